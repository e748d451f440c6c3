//! What each format writes, and that names stay text in all of them.

use std::io::{self, Write};

use borderbasis::{
    Basis, ErrorKind, Format, Ideal, Method, Options, OrderIdeal, Polynomial, Ring, TermOrder,
    compute,
};

use crate::support::{FIVE_POINTS, Random, STOPS_IN_T7, basis, json, ring, written};

fn polynomials(basis: &Basis) -> Vec<Polynomial> {
    (0..).map_while(|index| basis.polynomial(index)).collect()
}

/// The same polynomial with its terms in the reader's order.
fn sorted(f: &Polynomial) -> Polynomial {
    Polynomial::new(f.ring(), f.terms(), f.coefficients()).unwrap()
}

/// The basis of the squares of the variables, less 1.
fn squares(names: &[&str]) -> Basis {
    let (ring, n) = (Ring::new(names.iter().copied(), 0).unwrap(), names.len());
    let values = Polynomial::parse(&crate::support::ring("x", 0), "x - 1").unwrap();
    let mut ideal = Ideal::new(&ring);
    for i in 0..n {
        let square = (0..n).map(|j| if i == j { 2 } else { 0 }).collect();
        let terms = ring.terms([square, vec![0; n]]).unwrap();
        ideal.add(Polynomial::new(&ring, &terms, values.coefficients()).unwrap()).unwrap();
    }
    compute(&ideal, &Options::new()).unwrap()
}

#[test]
fn a_written_basis_reads_back_as_text_and_as_json() {
    let mut random = Random::new(7);
    let long = "a_name_that_is_longer_than_the_blocks_in_which_terms_are_copied y";
    for round in 0..120 {
        let p = [0, 2, 7, 32003, 1073741827, 99999999977, (1 << 63) - 25][round % 7];
        let ring = ring(["x y", "e E", "x[1] x[2]", "α β1", long][round % 5], p);
        let [x, y] = [0, 1].map(|i| &ring.variables()[i]);
        let mut number = || format!("({}/11^{})", random.below(5) as i64 - 2, random.below(30));
        let [a, b, c, d] = [(); 4].map(|()| number());
        let file = format!("{x},{y}\n{p}\n{x}^3 + {a}{x}*{y} + {b}, {y}^3 + {c}{x}^2 + {y} + {d}");
        let basis = basis(&file);
        let expected: Vec<Polynomial> = polynomials(&basis).iter().map(sorted).collect();

        let text = Ideal::parse(written(&basis, Format::Text)).unwrap();
        assert_eq!(text.generators(), expected, "{file}");
        let marks = (0..expected.len()).map(|index| text.mark(index).unwrap());
        assert!(marks.eq(basis.order_ideal().border()), "{file}");

        let object = json(written(&basis, Format::Json));
        let plain: Vec<String> = polynomials(&basis).iter().map(ToString::to_string).collect();
        assert_eq!(object["basis"], serde_json::json!(plain), "{file}");
    }
}

#[test]
fn residues_of_every_length_keep_their_digits() {
    let p: u64 = (1 << 63) - 25;
    let around = |power: u64| [power - 1, power, power + 1, 2 * power + 7];
    for value in (1..19).flat_map(|digits| around(10u64.pow(digits))).chain([2, p - 1]) {
        let text = written(&basis(&format!("x\n{p}\nx^2 + {value}*x + {value}")), Format::Text);
        assert!(text.ends_with(&format!("\n[x^2] + {value}*x + {value}\n")), "{text}");
    }
}

#[test]
fn long_fractions_keep_their_digits() {
    let mut random = Random::new(8);
    for length in (1..120).chain([500, 1300, 2600, 9000]) {
        let digit = |_| char::from(b"000999123"[random.below(9) as usize]);
        let digits: String = (0..length).map(digit).collect();
        let fraction = format!("1{digits}7/1{}", "0".repeat(length));
        let f = Polynomial::parse(&ring("x", 0), &fraction).unwrap();
        assert_eq!(f.to_string(), fraction);
    }
}

#[test]
fn a_basis_that_is_not_degree_compatible_reads_back_without_marks() {
    let ideal = Ideal::parse("x,y\n0\nx^2 - y, y^2 - 2").unwrap();
    let terms = ideal.ring().parse_terms("1, x, x^2, x^3").unwrap();
    let given = OrderIdeal::new(ideal.ring(), &terms, TermOrder::DegRevLex).unwrap();
    let basis = compute(&ideal, &Options::new().order_ideal(Some(given))).unwrap();
    let read = Ideal::parse(written(&basis, Format::Text)).unwrap();
    assert_eq!(read.generators(), polynomials(&basis).iter().map(sorted).collect::<Vec<_>>());
    assert_eq!(read.mark(0), None);
}

/// Keeps what it is given, and the size of the largest piece.
#[derive(Default)]
struct Pieces(Vec<u8>, usize);

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1 = self.1.max(bytes.len());
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_large_basis_streams_and_is_the_same_on_any_threads() {
    let basis = basis("x,y,z\n1073741827\n(x+y+z+1)^11, (x-y+2z+3)^11 + x, (x+3y-z+5)^11 + y");
    let [one, three] = [1, 3].map(|threads| {
        let mut pieces = Pieces::default();
        basis.write(&mut pieces, Format::Json, &Options::new().threads(threads)).unwrap();
        assert!(pieces.1 < pieces.0.len() / 20, "{} of {}", pieces.1, pieces.0.len());
        pieces.0
    });
    assert!(one == three);
    let last = basis.border_len() - 1;
    assert_eq!(json(one)["basis"][last], basis.polynomial(last).unwrap().to_string());
}

#[test]
fn a_writer_that_fails_is_reported() {
    let error = basis(FIVE_POINTS).write(&mut &mut [0; 10][..], Format::Text, &Options::new());
    assert_eq!(error.unwrap_err().kind(), ErrorKind::WriteFailed);
}

#[test]
fn cocoa_gets_its_own_syntax() {
    let text = written(&basis("x_1, y(2)\n0\nx_1 - 1/2, y(2)^2 + x_1*y(2)"), Format::Cocoa);
    let expected = "use R ::= QQ[x_1, y[2]], DegRevLex;\nO := [ one(R), y[2] ];\n\
        B := [ x_1, y[2]^2, x_1*y[2] ];\nG := [\n  x_1 - (1/2),\n  y[2]^2 + (1/2)*y[2],\n  \
        x_1*y[2] - (1/2)*y[2] ];\n";
    assert!(text.ends_with(expected), "{text}");
}

#[test]
fn latex_sets_indices_fractions_and_marks() {
    let text = written(&basis("x1, alpha\n0\nx1^10 - alpha/3, alpha^2"), Format::Latex);
    assert!(text.contains(r"&= \underline{x_{1}^{10}} - \frac{1}{3} \alpha \\"), "{text}");
    assert_eq!(text.matches('{').count(), text.matches('}').count());
    let long = written(&basis("x\n7\n(x^20 - 1) + (x + 2)^19"), Format::Latex);
    assert!(long.lines().all(|line| line.len() < 130), "{long}");
}

#[test]
fn names_stay_text_in_json_latex_and_svg() {
    let names = ["a\"b\\", "</text><script>&", "\\input{f}%$^~"];
    let basis = squares(&names);
    let object = json(written(&basis, Format::Json));
    assert_eq!(object["variables"], serde_json::json!(names));
    assert_eq!(object["basis"][0], format!("{}^2 - 1", names[2]));

    let latex = written(&basis, Format::Latex);
    let escaped = r"\text{\textbackslash{}input\{f\}\%\$\textasciicircum{}\textasciitilde{}}";
    assert!(latex.contains(escaped) && !latex.contains(r"\input"), "{latex}");

    let picture = written(&basis, Format::Svg);
    assert!(picture.contains("&lt;/text&gt;&lt;script&gt;&amp;") && !picture.contains("<script"));
}

#[test]
fn names_that_a_host_would_run_are_refused_before_any_output() {
    for (format, names, cause) in [
        (Format::Singular, &["x", "quit"][..], "reserved word"),
        (Format::Cocoa, &["x", "deg"], "reserved word"),
        (Format::Cocoa, &["sum"], "reserved word"),
        (Format::Macaulay2, &["sign"], "reserved word"),
        (Format::Singular, &["x;quit"], "is no name"),
        (Format::Singular, &["x[1]", "x(1)"], "clashes"),
        (Format::Singular, &["α"], "is no name"),
        (Format::Macaulay2, &["exit"], "reserved word"),
        (Format::Macaulay2, &["exit_1"], "reserved word"),
        (Format::Macaulay2, &["e_xit"], "reserved word"),
        (Format::Macaulay2, &["x", "x_1"], "clashes"),
        (Format::Macaulay2, &["x];exit[0"], "is no name"),
        (Format::Cocoa, &["Ciao"], "reserved word"),
        (Format::Cocoa, &["x'"], "is no name"),
        (Format::Svg, &["a", "b", "c", "d"], "at most 3 variables"),
    ] {
        let mut text = Vec::new();
        let error = squares(names).write(&mut text, format, &Options::new()).expect_err(cause);
        assert!(error.message().contains(cause), "{names:?}: {error}");
        assert_eq!((error.kind(), text.len()), (ErrorKind::InvalidInput, 0));
    }
}

/// The terms whose tiles have this role.
fn tiles<'a>(picture: &'a str, role: &str) -> Vec<&'a str> {
    let titles = picture.split("<title>").filter_map(|rest| rest.split_once("</title></rect>"));
    titles.filter_map(|(title, _)| title.strip_suffix(role)?.strip_suffix(": ")).collect()
}

#[test]
fn a_picture_has_one_tile_for_each_term() {
    let picture = written(&basis(FIVE_POINTS), Format::Svg);
    assert_eq!(tiles(&picture, "order ideal"), ["1", "y", "y²", "x", "x²"]);
    assert_eq!(tiles(&picture, "mark"), ["y³", "xy", "xy²"]);
    assert_eq!(tiles(&picture, "border"), ["x²y", "x³"]);
    assert_eq!(picture, include_str!("../../docs/five-points.svg"), "the manual's is stale");
    let cube = written(&squares(&["x", "y", "z"]), Format::Svg);
    assert_eq!([tiles(&cube, "order ideal").len(), tiles(&cube, "border").len()], [8, 12]);
}

#[test]
fn a_stop_in_t7_is_drawn_with_its_witness() {
    let ideal = Ideal::parse(STOPS_IN_T7).unwrap();
    let error = compute(&ideal, &Options::new().method(Method::Marking)).unwrap_err();
    let mut picture = Vec::new();
    error.write(&mut picture, Some(ideal.ring()), Format::Svg).unwrap();
    let picture = String::from_utf8(picture).unwrap();
    assert_eq!(tiles(&picture, "its missing divisor"), ["xy"]);
    assert!([["xy²"], ["x²y"]].iter().any(|term| tiles(&picture, "witness") == term));
    assert_eq!(tiles(&picture, "the set"), ["1", "y", "y²", "x", "x²"]);
}
