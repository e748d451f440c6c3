//! The witness of a "no", which an error carries.

use super::error::cause;
use super::prelude::*;
use crate::poly::Witness;

/// What kind of evidence an error carries: one of `BB_WITNESS_...`.
pub type bb_witness = i32;
/// No evidence beyond the message.
pub const BB_WITNESS_NONE: bb_witness = 0;
/// A set of terms holds a term but not one of its divisors.
pub const BB_WITNESS_MISSING_DIVISOR: bb_witness = 1;
/// In some degree, the terms that no mark divides span too little of the quotient.
pub const BB_WITNESS_SPAN: bb_witness = 2;
/// The given order ideal has the wrong size.
pub const BB_WITNESS_SIZE: bb_witness = 3;
/// A polynomial of the ideal has all its terms in the given order ideal.
pub const BB_WITNESS_RELATION: bb_witness = 4;

fn witness(error: Option<&bb_error>) -> Option<&Witness> {
    cause(error)?.witness()
}

/// The kind of evidence for a "no". Each function below names the kinds that it serves, and gives
/// NULL or 0 for the others.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness(error: Option<&bb_error>) -> bb_witness {
    match witness(error) {
        None => BB_WITNESS_NONE,
        Some(Witness::MissingDivisor { .. }) => BB_WITNESS_MISSING_DIVISOR,
        Some(Witness::Span { .. }) => BB_WITNESS_SPAN,
        Some(Witness::Size { .. }) => BB_WITNESS_SIZE,
        Some(Witness::Relation(_)) => BB_WITNESS_RELATION,
    }
}

/// MISSING_DIVISOR: the set that is no order ideal, ascending.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_set(error: Option<&bb_error>) -> Option<&bb_terms> {
    if let Witness::MissingDivisor { set, .. } = witness(error)? { Some(set) } else { None }
}

/// MISSING_DIVISOR: the nvars exponents of a term of that set.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_term(error: Option<&bb_error>) -> *const u32 {
    match witness(error) {
        Some(Witness::MissingDivisor { term, .. }) => term.as_ptr(),
        _ => null(),
    }
}

/// MISSING_DIVISOR: the nvars exponents of a divisor of that term which is not in the set.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_divisor(error: Option<&bb_error>) -> *const u32 {
    match witness(error) {
        Some(Witness::MissingDivisor { divisor, .. }) => divisor.as_ptr(),
        _ => null(),
    }
}

/// MISSING_DIVISOR: the size of the paper's universe, if this is a stop in T7.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_universe_size(error: Option<&bb_error>) -> usize {
    match witness(error) {
        Some(&Witness::MissingDivisor { universe_size: Some(size), .. }) => size,
        _ => 0,
    }
}

/// SPAN: the degree.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_degree(error: Option<&bb_error>) -> u32 {
    if let Some(&Witness::Span { degree, .. }) = witness(error) { degree } else { 0 }
}

/// SPAN: the dimension that the terms span. SIZE: the number of terms.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_found(error: Option<&bb_error>) -> usize {
    match witness(error) {
        Some(&(Witness::Span { rank: found, .. } | Witness::Size { terms: found, .. })) => found,
        _ => 0,
    }
}

/// SPAN and SIZE: what that number would have to be.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_needed(error: Option<&bb_error>) -> usize {
    match witness(error) {
        Some(&(Witness::Span { dimension, .. } | Witness::Size { dimension, .. })) => dimension,
        _ => 0,
    }
}

/// RELATION: the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_witness_relation(error: Option<&bb_error>) -> Option<&bb_poly> {
    if let Witness::Relation(relation) = witness(error)? { Some(relation) } else { None }
}
