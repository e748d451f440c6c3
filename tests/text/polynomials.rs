//! Polynomials as people type them and as systems print them.

use borderbasis::{BigInt, BigRational, Coefficients, ErrorKind, Polynomial, Ring};

use crate::support::{Random, ring};

fn read(names: &str, p: u64, text: &str) -> String {
    let polynomial = Polynomial::parse(&ring(names, p), text);
    polynomial.unwrap_or_else(|error| panic!("{text}: {error}")).to_string()
}

#[test]
fn spellings_mean_what_people_expect() {
    for (text, plain) in [
        ("2x", "2*x"),
        ("2 x y", "2*x*y"),
        ("xy^2", "x*y^2"),
        ("x2y-1/2y3+x", "x^2*y - 1/2*y^3 + x"),
        ("x^2y", "x^2*y"),
        ("1/2x", "1/2*x"),
        ("x/2/3", "1/6*x"),
        ("x/(1 + 2)y", "1/3*x*y"),
        ("x**2/2 - 3*x*y/4", "1/2*x^2 - 3/4*x*y"),
        ("x^2 +(-1/2)*y", "x^2 - 1/2*y"),
        ("1*x^2+3*y^1", "x^2 + 3*y"),
        ("-x^2", "-x^2"),
        ("-2^2", "-4"),
        ("(-x)^2 - -y + +1", "x^2 + y + 1"),
        ("x*-y", "-x*y"),
        ("2/3^2", "2/9"),
        ("x(x + 1)(x - 1)", "x^3 - x"),
        ("2(x + y)²", "2*x^2 + 4*x*y + 2*y^2"),
        ("x¹⁰ − 2·y × 3 – 1", "x^10 - 6*y - 1"),
        ("x^{2} + y^(3) + x ^ 0", "y^3 + x^2 + 1"),
        ("0.25x + .5y + 3. + 1.50", "1/4*x + 1/2*y + 9/2"),
        ("1e3x + 2.5E-2y + 1e+1", "1000*x + 1/40*y + 10"),
        ("1.5*10^-3 + 2⁻¹x", "1/2*x + 3/2000"),
        ("x\u{a0}+\u{200b}\ty # a comment\n + 1;", "x + y + 1"),
        ("(x - x)^0 + (y - y)^3 + 0^0", "2"),
        ("x*y*x*y*x*y*x*y*x*y*x", "x^6*y^5"),
        ("0*x", "0"),
        ("007", "7"),
    ] {
        assert_eq!(read("x y", 0, text), plain, "{text}");
    }
}

#[test]
fn what_sympy_msolve_and_cocoa_print_reads_back() {
    let ring = "x y x_1";
    let sympy = "x**2/9 - 4*x*x_1*y/3 + 10*x/21 + 4*x_1**2*y**2 - 20*x_1*y/7 + 25/49";
    assert_eq!(read(ring, 0, sympy), read(ring, 0, "(x/3 - 2*x_1*y + 5/7)**2"));
    assert_eq!(read(ring, 0, "1.0e-20*x"), "1/100000000000000000000*x");
    let msolve = "1*x^2+16002*x^1*y^1+16001";
    assert_eq!(read(ring, 32003, msolve), read(ring, 32003, "x^2 + x*y/2 - 1/2"));
    let (ring, factored) = ("x[1] x[2]", "(x[1] - x[2]/2)*(x[1] - 1)");
    for cocoa in
        ["x[1]^2 +(-1/2)*x[1]*x[2] -x[1] +(1/2)*x[2]", "x[1]^2 - 1/2x[1]x[2] - x[1] + 1/2x[2]"]
    {
        assert_eq!(read(ring, 0, cocoa), read(ring, 0, factored));
    }
}

#[test]
fn names_are_read_whole() {
    for (names, text, plain) in [
        ("x1 x12", "x12*x1 x1", "x1^2*x12"),
        ("x x2", "x2^2*x", "x*x2^2"),
        ("x_1 x_2", "2x_1^2 x_2", "2*x_1^2*x_2"),
        ("x[1] x[2]", "x[1]^2x[2]x[1]", "x[1]^3*x[2]"),
        ("x[1,2] x[2,1]", "x[1, 2]*x[2,1]", "x[1,2]*x[2,1]"),
        ("x(1)(2) x(-1)", "x(1)(2)(x(-1) + 1)", "x(1)(2)*x(-1) + x(1)(2)"),
        ("x_(1,2) y'", "x_(1,2)^2*y'", "x_(1,2)^2*y'"),
        ("α β", "αβ2", "α*β^2"),
        ("x₁ x₂", "x₁² x₂", "x₁^2*x₂"),
        ("d e", "2e-3 + 5e2", "5*e^2 + 2*e - 3"),
        ("a<b $c", "a<b^2 - 2$c", "a<b^2 - 2*$c"),
    ] {
        assert_eq!(read(names, 0, text), plain, "{text}");
    }
}

#[test]
fn prime_fields_reduce_every_number() {
    assert_eq!(read("x", 7, "-x/2 + 0.5 + 14x^2"), "3*x + 4");
    assert_eq!(read("x y", 7, "3 mod 7*x**2 + 5 mod 7*y + 1 mod 7"), "3*x^2 + 5*y + 1");
    assert_eq!(read("x", 65521, "340282366920938463463374607431768211457"), "36711");
    assert_eq!(read("x y", 2, "(x + y + 1)^1048576"), "x^1048576 + y^1048576 + 1");
    assert_eq!(read("x", (1 << 63) - 25, "-1"), "9223372036854775782");
}

#[test]
fn faults_have_their_place_and_cause() {
    for (text, line, column, cause) in [
        ("", 1, 1, "expected a number"),
        ("x +", 1, 4, "the end of the text"),
        ("x + z", 1, 5, "\"z\" is not one of the variables x, y"),
        ("x1 + y", 1, 1, "\"x1\" is not one of"),
        ("x(2)", 1, 1, "\"x(2)\" is not one of"),
        ("sqrt(2)", 1, 1, "is a function"),
        ("x\ny", 1, 2, "missing"),
        ("x +\r\n  y y\r(x)", 2, 6, "missing"),
        ("x 2", 1, 3, "an operator before a number"),
        ("1 000", 1, 3, "an operator before a number"),
        ("1.2.3", 1, 4, "an operator before a number"),
        ("x^2^3", 1, 4, "two readings"),
        ("x2^3", 1, 3, "two readings"),
        ("x^-1", 1, 1, "negative exponent"),
        ("x^1.5", 1, 3, "whole number"),
        ("x^y", 1, 3, "whole number"),
        ("x^(1/2)", 1, 1, "whole number"),
        ("1/x", 1, 3, "only a number can divide"),
        ("1/(x + 1)", 1, 3, "only a number can divide"),
        ("x/(1 - 1)", 1, 3, "division by zero"),
        ("y² * (x + 1", 1, 6, "never closed"),
        ("x + 1)", 1, 6, "never opened"),
        ("(x + 1]", 1, 7, "expected \")\""),
        ("x^2 = 1", 1, 5, "equation"),
        ("x ? y", 1, 3, "expected an operator"),
        ("x + \0", 1, 5, "\\u{0}"),
        ("x, y", 1, 4, "one polynomial only"),
        ("x + [y]", 1, 5, "only a generator"),
        ("2 mod 7*x", 1, 1, "modulus"),
    ] {
        let error = Polynomial::parse(&ring("x y", 0), text).expect_err(text);
        let at = error.position().expect(text);
        assert_eq!(
            (error.kind(), at.line, at.column),
            (ErrorKind::InvalidInput, line, column),
            "{error}"
        );
        assert!(error.message().contains(cause), "{text}: {error}");
    }
    let message = |names, text| Polynomial::parse(&ring(names, 5), text).unwrap_err().to_string();
    assert!(message("x1 x2", "x1x2").contains("write * between factors"));
    assert!(message("x1 x2", "x13").contains("\"x13\" is not one of"));
    assert!(message("e", "1.5e-3").contains("power of ten"));
    assert!(message("x", "0.2x").contains("divisible by the characteristic 5"));
}

#[test]
fn long_numbers_keep_every_digit() {
    let number = BigInt::from(3).pow(30_000u32) + 1u32;
    assert_eq!(read("x", 0, &format!("{number}x/7")), format!("{number}/7*x"));
}

#[test]
fn terms_are_listed_as_written() {
    let ring = ring("x y", 2);
    for text in ["1, y, x*y", "{1,y,xy}", "[1, y, y x]", "1,\ny,\nx y,"] {
        assert_eq!(ring.parse_terms(text).unwrap(), ring.terms([[0, 0], [0, 1], [1, 1]]).unwrap());
    }
    assert!(["", " ", "{}"].iter().all(|text| ring.parse_terms(text).unwrap().is_empty()));
    for text in ["1, 3x", "x + y", "0", "1,,x", "-x"] {
        assert_eq!(ring.parse_terms(text).unwrap_err().kind(), ErrorKind::InvalidInput, "{text}");
    }
}

/// A random expression, with its value at the point.
fn expression(random: &mut Random, point: &[BigRational; 2], depth: u32) -> (String, BigRational) {
    if depth == 0 {
        return match random.below(3) as usize {
            2 => {
                let number = random.below(30);
                (number.to_string(), BigRational::from_integer(number.into()))
            }
            variable => (["x", "y"][variable].into(), point[variable].clone()),
        };
    }
    let ((a, u), (b, v)) =
        (expression(random, point, depth - 1), expression(random, point, depth - 1));
    match random.below(6) {
        0 => (format!("{a} + {b}"), u + v),
        1 => (format!("{a} - ({b})"), u - v),
        2 => (format!("({a})({b})"), u * v),
        3 => (format!("-({a})/11*x + {b}"), v - u * &point[0] / BigInt::from(11)),
        _ => {
            let exponent = random.below(if depth == 2 { 9 } else { 3 }) as i32;
            (format!("({a})^{exponent} + {b}"), u.pow(exponent) + v)
        }
    }
}

#[test]
fn multiplying_out_keeps_the_value_at_a_point() {
    let mut random = Random::new(1);
    let constant = |ring: &Ring, value: BigRational| {
        Polynomial::new(ring, &ring.terms([[0, 0]]).unwrap(), &Coefficients::Rationals(vec![value]))
    };
    for round in 0..600 {
        let ring = ring("x y", [0, 2, 3, 5, 32003, (1 << 63) - 25][round % 6]);
        let point = [0, 1].map(|_| BigRational::from_integer((random.below(2000) + 2).into()));
        let (text, value) = expression(&mut random, &point, 4);
        let f = Polynomial::parse(&ring, &text).unwrap();
        let monomials = f.terms().iter().enumerate().map(|(i, term)| {
            let powers = point[0].pow(term[0] as i32) * point[1].pow(term[1] as i32);
            powers * f.coefficients().get(i).unwrap()
        });
        let found = constant(&ring, monomials.sum()).unwrap();
        assert_eq!(found, constant(&ring, value).unwrap(), "{text} in {ring:?}");
    }
}

#[test]
fn terms_descend_however_many_there_are() {
    let f = Polynomial::parse(&ring("x y z", 32003), "(1 + z)^40 (1 + y)^40 (1 + x)^40").unwrap();
    assert_eq!(f.terms().len(), 41 * 41 * 41);
    let sorted = Polynomial::new(f.ring(), f.terms(), f.coefficients()).unwrap();
    assert!(f.terms() == sorted.terms());
}
