//! Inputs, independent checks, and short ways to write things down.

pub mod oracle;
pub mod random;

use borderbasis::{
    Basis, ErrorKind, Ideal, Method, Options, OrderIdeal, Polynomial, Result, Ring, TermOrder,
    Terms, compute,
};

pub const FIVE_POINTS: &str = "x,y\n0\nx^2 + [x*y] - 1/2*y^2 - x - 1/2*y, [y^3] - y, [x*y^2] - x*y";
pub const DIMENSION_18: &str =
    "x,y,z\n0\n[x^3] + x - 1, y^2 + y*z + z^2 + [x*z] + x^2, z^3 + [x^2*z] + x*y*z - y";
pub const LAST_EXAMPLE: &str = "x,y\n0\nx^2 - y, x^2*y + y^3 - x - y";

pub fn ideal(text: &str) -> Ideal {
    Ideal::parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// An ideal over Q, with its marks, modulo a prime that is given as text.
pub fn modulo(over_q: &Ideal, prime: &str) -> Ideal {
    ideal(&over_q.to_string().replacen("\n0\n", &format!("\n{prime}\n"), 1))
}

pub fn basis(text: &str) -> Basis {
    compute(&ideal(text), &Options::new()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// The result of a call, or `None` if it says "no" in this way. Any other failure fails the test.
pub fn unless<T>(no: ErrorKind, result: Result<T>) -> Option<T> {
    result.inspect_err(|error| assert_eq!(error.kind(), no, "{error}")).ok()
}

/// The basis for the marks, or the plain one if they admit none.
pub fn basis_or(plain: Basis, ideal: &Ideal, options: &Options) -> Basis {
    unless(ErrorKind::NoBasis, compute(ideal, options)).unwrap_or(plain)
}

pub fn polynomial(ring: &Ring, text: &str) -> Polynomial {
    Polynomial::parse(ring, text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

pub fn monomial(ring: &Ring, term: &[u32]) -> Polynomial {
    polynomial(ring, &ring.term_text(term))
}

pub fn order_ideal(ring: &Ring, terms: &str) -> OrderIdeal {
    OrderIdeal::new(ring, &ring.parse_terms(terms).unwrap(), TermOrder::DegRevLex).unwrap()
}

pub fn with_method(method: Method) -> Options {
    Options::new().method(method)
}

pub fn kind<T>(result: Result<T>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

pub fn texts(ring: &Ring, terms: &Terms) -> Vec<String> {
    terms.iter().map(|term| ring.term_text(term)).collect()
}

pub fn polynomials(basis: &Basis) -> Vec<Polynomial> {
    (0..basis.border_len()).map(|index| basis.polynomial(index).unwrap()).collect()
}

/// The polynomials as they print, or the kind of failure.
pub fn outcome(result: Result<Basis>) -> Result<Vec<String>, ErrorKind> {
    let basis = result.map_err(|error| error.kind())?;
    Ok(polynomials(&basis).iter().map(Polynomial::to_string).collect())
}

pub fn unmarked(ideal: &Ideal) -> Ideal {
    let mut plain = ideal.clone();
    (0..ideal.generators().len()).for_each(|index| plain.set_mark(index, None).unwrap());
    plain
}

pub fn degree(term: &[u32]) -> u32 {
    term.iter().sum()
}

pub fn divides(divisor: &[u32], term: &[u32]) -> bool {
    divisor.iter().zip(term).all(|(a, b)| a <= b)
}
