//! The ideal file: its header, marks, lists and encodings.

use borderbasis::{ErrorKind, Ideal, Options, compute};

use crate::common::cases;
use crate::support::{FIVE_POINTS, Random, ring};

#[test]
fn awkward_files_get_their_status_and_dimension() {
    for case in cases("awkward") {
        let (name, ideal) = (&case["name"], Ideal::parse(case["input"].as_str().unwrap()));
        if let Some(plain) = case["same_as"].as_str() {
            let (ideal, plain) = (ideal.as_ref().unwrap(), Ideal::parse(plain).unwrap());
            let contents = |ideal: &Ideal| -> Vec<_> {
                let generators = ideal.generators().iter();
                generators.map(|f| (f.terms().clone(), f.coefficients().clone())).collect()
            };
            assert_eq!(contents(ideal), contents(&plain), "{name}");
        }
        assert!(ideal.as_ref().err().is_none_or(|error| error.position().is_some()), "{name}");
        match ideal.and_then(|ideal| compute(&ideal, &Options::new())) {
            Ok(basis) => assert_eq!(case["dimension"], basis.dimension(), "{name}"),
            Err(error) => assert_eq!(case["status"], error.kind().name(), "{name}: {error}"),
        }
    }
}

#[test]
fn marks_stand_inside_or_outside_their_coefficient() {
    for marked in
        ["3*[x*y]", "[3*x*y]", "-[x*y]", "[-xy]/2", "2([y x] + 1)", "3[xy]", "x*y + [x*y]"]
    {
        let ideal = Ideal::parse(format!("x,y\n0\n{marked} + x^2")).unwrap();
        assert_eq!(ideal.mark(0), Some(&[1, 1][..]), "{marked}");
    }
    let ideal = Ideal::parse("x[1], x[2]\n0\n[x[2]] + x[1], [1]").unwrap();
    assert_eq!([ideal.mark(0), ideal.mark(1)], [Some(&[0, 1][..]), Some(&[0, 0][..])]);
}

#[test]
fn lists_may_come_as_other_systems_print_them() {
    let plain = Ideal::parse("x,y\n7\nx^2 - y, y^2 - 1").unwrap();
    for list in [
        "x2-y,\ny2-1;",
        "x^2 - y, y^2 - 1,\n# the end",
        "(x^2 - y), (y^2 - 1)",
        "[x**2 - y, y**2 - 1]",
        "#---\n[1*x^2+6*y^1,\n1*y^2+6]:\n",
        "{x^2-y, y^2-1}",
        "ideal(x^2-y,y^2-1);",
    ] {
        assert_eq!(Ideal::parse(format!("x,\n y # names\n7\n{list}")).unwrap(), plain, "{list}");
    }
    assert_eq!(Ideal::parse("x\n7\n[1*x^2+6]:").unwrap(), Ideal::parse("x\n7\nx2-1").unwrap());
    assert!(Ideal::parse("x\n0\n").unwrap().generators().is_empty());
}

#[test]
fn every_encoding_and_line_end_gives_the_same_ideal() {
    let plain = Ideal::parse(FIVE_POINTS).unwrap();
    for (start, end) in [("", "\n"), ("\u{feff}", "\r\n"), ("", "\r")] {
        let text = start.to_owned() + &FIVE_POINTS.replace('\n', end).replace("^2", "²");
        let utf32 = || text.chars().map(u32::from);
        for bytes in [
            text.clone().into_bytes(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            utf32().flat_map(u32::to_le_bytes).collect(),
            utf32().flat_map(u32::to_be_bytes).collect(),
        ] {
            assert_eq!(Ideal::parse(bytes).unwrap(), plain);
        }
    }
    let windows = Ideal::parse(b"# Gr\xf6bner\nx\n0\nx\xb2 \x96 1").unwrap();
    assert_eq!(windows.to_string(), "x\n0\nx^2 - 1\n");
}

#[test]
fn faults_have_their_place_and_cause() {
    let cases: &[(&[u8], usize, usize, &str)] = &[
        (b" # nothing", 1, 1, "empty"),
        (b"x y\n0\nx", 1, 3, "a comma between variables"),
        (b"0\nx", 1, 1, "the names of the variables"),
        (b"x,y,x\n0", 1, 5, "named twice"),
        (b"x,y", 1, 4, "the characteristic"),
        (b"x,y\n2*x, y", 2, 1, "the characteristic"),
        (b"x\n-7\nx", 2, 1, "the characteristic"),
        (b"x\n1\nx", 2, 1, "1 is not"),
        (b"x\n2^1279 - 1\nx", 2, 1, "below 2^"),
        (b"x,y\n0\nx^2 - 1\ny, x", 3, 8, "a comma or an operator is missing"),
        (b"x,y\n0\nx,,y", 3, 3, "found \",\""),
        (b"x,y\n0\nx - 0,5*y", 3, 6, "decimals with a point"),
        (b"x,y\n0\nx - 1,000", 3, 6, "thousands"),
        (b"x,y\n0\n(x + 1,\ny", 3, 1, "never closed"),
        (b"x,y\n0\ny, x^2 + xy + [y]", 3, 15, "can be marked are x^2, x*y"),
        (b"x,y\n0\n[x] + [y]", 3, 7, "at most one mark"),
        (b"x,y\n0\n[x + y] + 1", 3, 1, "mark one term"),
        (b"x,y\n7\n[7x] + x + y", 3, 1, "coefficient zero"),
        (b"\xff\xfex\0\n\x000", 2, 1, "cut short"),
        (b"PK\x03\x04\x14\0", 1, 1, "not text"),
    ];
    for &(bytes, line, column, cause) in cases {
        let error = Ideal::parse(bytes).expect_err(cause);
        let at = error.position().expect(cause);
        assert_eq!(
            (error.kind(), at.line, at.column),
            (ErrorKind::InvalidInput, line, column),
            "{error}"
        );
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn our_own_output_reads_back() {
    let mut random = Random::new(2);
    let names = ["x y z", "e E", "x x2 e1", "x[1,2] x[2,1]", "y(1) y(2)(3) ideal", "α mod"];
    for round in 0..900 {
        let ring = ring(names[round % 6], [0, 0, 2, 32003, (1 << 63) - 25][round % 5]);
        let mut ideal = Ideal::new(&ring);
        for index in 0..random.below(4) as usize {
            let f = random.polynomial(&ring);
            let mark = f.terms().iter().next().filter(|_| random.below(2) == 0).map(Vec::from);
            ideal.add(f).unwrap();
            ideal.set_mark(index, mark.as_deref()).unwrap();
        }
        assert_eq!(Ideal::parse(ideal.to_string()).unwrap(), ideal, "{ideal}");
    }
}

#[test]
fn damaged_files_are_read_or_refused_with_a_place() {
    let mut random = Random::new(3);
    let pieces: Vec<&str> =
        "x|y|e|2|0|.|^|*|/|-|+|(|)|[|]|{|}|,|;|:|#|\n|²|⁻|é| | mod ".split('|').collect();
    for _ in 0..20_000 {
        let mut text = String::from(FIVE_POINTS);
        for _ in 0..=random.below(4) {
            let at = random.below(text.len() as u64) as usize;
            let end = at + random.below(3) as usize;
            if text.get(at..end).is_some() {
                text.replace_range(at..end, pieces[random.below(pieces.len() as u64) as usize]);
            }
        }
        match Ideal::parse(&text) {
            Ok(ideal) => assert_eq!(Ideal::parse(ideal.to_string()).unwrap(), ideal, "{text}"),
            Err(error) => assert!(error.position().is_some(), "{text}: {error}"),
        }
    }
}
