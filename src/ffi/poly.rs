//! Polynomials.

use super::prelude::*;
use super::terms::bb_terms_exponents;
use crate::Polynomial;

/// A polynomial: distinct terms with non-zero coefficients. It never changes. One that the caller
/// builds or parses lists its terms descending in degrevlex; one from a basis starts with its border
/// term.
pub type bb_poly = Polynomial;

pub(super) fn copy(poly: &Polynomial, control: &Control) -> Result<Polynomial> {
    control.reserve(poly.terms().bytes() + poly.values().bytes())?;
    Ok(poly.clone())
}

/// Copies of the polynomials in an array of handles.
pub(super) unsafe fn copies(
    polys: *const *const bb_poly,
    count: usize,
    control: &Control,
) -> Result<Vec<Polynomial>> {
    let handles = argument::array("polys", polys, count)?;
    control.reserve(count.saturating_mul(2 * size_of::<Polynomial>()))?;
    let copy = |(i, handle): (usize, &*const bb_poly)| {
        copy(handle.as_ref().ok_or_else(|| argument::is_null(&format!("polys[{i}]")))?, control)
    };
    handles.iter().enumerate().map(copy).collect()
}

/// Makes the sum of the coefficients times the terms. `exponents` is length x nvars, where `length`
/// must be that of the coefficients. Terms may repeat and come in any order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_poly_new(
    ring: Option<&bb_ring>,
    exponents: *const u32,
    length: usize,
    coefficients: Option<&bb_coefficients>,
    options: *const bb_options,
    out: *mut *mut bb_poly,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| {
        let (ring, values, control) = (need!(ring)?, need!(coefficients)?, options.control());
        if length != values.len() {
            return Err(Error::invalid("a polynomial needs one coefficient for each term"));
        }
        let terms = argument::terms(ring, exponents, length, &control)?;
        let each = if [0, crate::Ring::LARGE_CHARACTERISTIC].contains(&ring.characteristic()) {
            4 * coefficients::FRACTION_BYTES
        } else {
            80
        };
        control.reserve(4 * terms.bytes() + length * each + 2 * coefficients::bytes(values))?;
        Polynomial::new(ring, &terms, values)
    })
}

/// Makes a copy of a polynomial, such as a borrowed one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_poly_clone(
    poly: Option<&bb_poly>,
    out: *mut *mut bb_poly,
    err: *mut *mut bb_error,
) -> bb_status {
    give(out, err, || copy(need!(poly)?, &Control::default()))
}

/// Frees a polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn bb_poly_free(poly: Option<Box<bb_poly>>) {
    drop(poly);
}

/// Its ring.
#[unsafe(no_mangle)]
pub extern "C" fn bb_poly_ring(poly: Option<&bb_poly>) -> Option<&bb_ring> {
    poly.map(Polynomial::ring)
}

/// The number of its terms. Zero has none.
#[unsafe(no_mangle)]
pub extern "C" fn bb_poly_length(poly: Option<&bb_poly>) -> usize {
    poly.map_or(0, |poly| poly.terms().len())
}

/// Their exponents: length x nvars.
#[unsafe(no_mangle)]
pub extern "C" fn bb_poly_exponents(poly: Option<&bb_poly>) -> *const u32 {
    bb_terms_exponents(poly.map(Polynomial::terms))
}

/// Their coefficients.
#[unsafe(no_mangle)]
pub extern "C" fn bb_poly_coefficients(poly: Option<&bb_poly>) -> Option<&bb_coefficients> {
    poly.map(Polynomial::coefficients)
}

/// The coefficient of one term as text, such as "-1/2". A residue is in 0..p-1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_poly_coefficient_text(
    poly: Option<&bb_poly>,
    term: usize,
    out: *mut *mut c_char,
    err: *mut *mut bb_error,
) -> bb_status {
    store(out, err, || {
        let values = need!(poly)?.values();
        let value = values.get(term).ok_or_else(|| argument::no_index(term, values.len()))?;
        Text::list(&Control::default(), [value])
    })
}

/// Sets `*out` to 1 if the two have the same ring, terms and coefficients, or else to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_poly_equal(
    first: Option<&bb_poly>,
    second: Option<&bb_poly>,
    out: *mut c_int,
    err: *mut *mut bb_error,
) -> bb_status {
    store(out, err, || {
        let (first, second) = (need!(first)?, need!(second)?);
        Control::default().reserve(16 * (first.terms().len() + second.terms().len()))?;
        Ok(first == second)
    })
}
