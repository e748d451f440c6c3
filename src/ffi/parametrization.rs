//! The parametrization of all solutions.

use super::prelude::*;
use crate::Parametrization;

/// All solutions over the algebraic closure: a linear form t takes a different value at each, those
/// values are the roots of a polynomial w, and variable i is v_i(t)/w'(t). A polynomial in t is its
/// coefficients, the constant one first, and the last is not zero. It never changes.
pub type bb_parametrization = Parametrization;

/// Finds the parametrization of an ideal. Marks play no part. Over a small field the status can be
/// `BB_NO_SEPARATING_FORM`, or `BB_UNDECIDED` if the search for a form uses up its steps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_ideal_parametrize(
    ideal: Option<&bb_ideal>,
    options: *const bb_options,
    out: *mut *mut bb_parametrization,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| crate::parametrize(need!(ideal)?, options))
}

/// The same for the ideal of a basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_basis_parametrize(
    basis: Option<&bb_basis>,
    options: *const bb_options,
    out: *mut *mut bb_parametrization,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| need!(basis)?.parametrize(options))
}

/// Frees a parametrization.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_free(parametrization: Option<Box<bb_parametrization>>) {
    drop(parametrization);
}

/// The ring of the ideal.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_ring(
    parametrization: Option<&bb_parametrization>,
) -> Option<&bb_ring> {
    parametrization.map(Parametrization::ring)
}

/// How sure it is.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_certainty(
    parametrization: Option<&bb_parametrization>,
) -> bb_certainty {
    certainty_number(parametrization.map(Parametrization::certainty))
}

/// The dimension of the quotient, which is the sum of the multiplicities.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_dimension(
    parametrization: Option<&bb_parametrization>,
) -> usize {
    parametrization.map_or(0, Parametrization::dimension)
}

/// The coefficient of each variable in t.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_form(
    parametrization: Option<&bb_parametrization>,
) -> Option<&bb_coefficients> {
    parametrization.map(Parametrization::form)
}

/// The polynomial w, which is monic and squarefree. Its degree is the number of solutions.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_polynomial(
    parametrization: Option<&bb_parametrization>,
) -> Option<&bb_coefficients> {
    parametrization.map(Parametrization::polynomial)
}

/// The numerator of a variable, or NULL if there is none with this index.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_numerator(
    parametrization: Option<&bb_parametrization>,
    variable: usize,
) -> Option<&bb_coefficients> {
    parametrization?.numerators().get(variable)
}

/// The number of different multiplicities.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_factor_count(
    parametrization: Option<&bb_parametrization>,
) -> usize {
    parametrization.map_or(0, |found| found.factors().len())
}

/// One of them, ascending, or 0 if there is none with this index.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_multiplicity(
    parametrization: Option<&bb_parametrization>,
    index: usize,
) -> usize {
    parametrization.and_then(|found| found.factors().get(index)).map_or(0, |f| f.multiplicity)
}

/// The monic factor of w whose roots belong to the solutions of that multiplicity, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn bb_parametrization_factor(
    parametrization: Option<&bb_parametrization>,
    index: usize,
) -> Option<&bb_coefficients> {
    Some(&parametrization?.factors().get(index)?.polynomial)
}
