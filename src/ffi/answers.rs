//! Answers straight from an ideal.

use super::prelude::*;

/// The reduced Groebner basis, as `bb_basis_groebner_basis` gives it. Over Q this and the next two
/// are faster than the way through a basis, since only the answer is lifted from the primes. Each
/// says how sure it is in `*certainty`, unless that is NULL. Marks play no part.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_ideal_groebner_basis(
    ideal: Option<&bb_ideal>,
    order: bb_order,
    options: *const bb_options,
    out: *mut *mut bb_polys,
    certainty: *mut bb_certainty,
    err: *mut *mut bb_error,
) -> bb_status {
    write_optional(certainty, certainty_number(None));
    give_with(options, out, err, |options| {
        Ok(bb_polys(value_of(
            need!(ideal)?.groebner_basis(term_order(order)?, options)?,
            certainty,
        )))
    })
}

/// The coefficients of the monic minimal polynomial of an element, the constant one first. Marks
/// play no part.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_ideal_minimal_polynomial(
    ideal: Option<&bb_ideal>,
    element: Option<&bb_poly>,
    options: *const bb_options,
    out: *mut *mut bb_coefficients,
    certainty: *mut bb_certainty,
    err: *mut *mut bb_error,
) -> bb_status {
    write_optional(certainty, certainty_number(None));
    give_with(options, out, err, |options| {
        Ok(value_of(need!(ideal)?.minimal_polynomial(need!(element)?, options)?, certainty))
    })
}

/// The normal forms of `count` polynomials, in the basis that `bb_compute` gives under these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_ideal_normal_forms(
    ideal: Option<&bb_ideal>,
    polys: *const *const bb_poly,
    count: usize,
    options: *const bb_options,
    out: *mut *mut bb_polys,
    certainty: *mut bb_certainty,
    err: *mut *mut bb_error,
) -> bb_status {
    write_optional(certainty, certainty_number(None));
    give_with(options, out, err, |options| {
        let polys = poly::copies(polys, count, &options.control())?;
        Ok(bb_polys(value_of(need!(ideal)?.normal_forms(&polys, options)?, certainty)))
    })
}

/// The border basis of the radical of an ideal, in which every solution is simple. Marks and options
/// apply as in `bb_compute`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_ideal_radical(
    ideal: Option<&bb_ideal>,
    options: *const bb_options,
    out: *mut *mut bb_basis,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| crate::radical(need!(ideal)?, options))
}
