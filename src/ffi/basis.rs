//! Border bases: computing one, and reading it.

use super::options::{BB_METHOD_AUTO, BB_METHOD_MARKING, BB_METHOD_SEARCH, bb_method};
use super::prelude::*;
use super::terms::bb_terms_exponents;
use crate::{Basis, Method, OrderIdeal};

/// The border basis of an ideal for one order ideal. It never changes.
pub type bb_basis = Basis;

/// Computes the border basis of an ideal, for an order ideal that is degree compatible and holds
/// none of the binding marks, or else for the order ideal in the options.
///
/// The unit ideal is a success, with dimension 0 and the basis {1}. An ideal of positive dimension
/// gets `BB_NOT_ZERO_DIMENSIONAL`. `BB_NO_BASIS` says that no such order ideal exists, and
/// `BB_UNDECIDED` that the search for one used up its steps. Only `BB_METHOD_MARKING` can end with
/// `BB_NOT_ORDER_IDEAL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_compute(
    ideal: Option<&bb_ideal>,
    options: *const bb_options,
    out: *mut *mut bb_basis,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| crate::compute(need!(ideal)?, options))
}

/// Frees a basis.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_free(basis: Option<Box<bb_basis>>) {
    drop(basis);
}

/// Its ring.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_ring(basis: Option<&bb_basis>) -> Option<&bb_ring> {
    basis.map(Basis::ring)
}

/// The dimension of the quotient, which is the number of terms in the order ideal.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_dimension(basis: Option<&bb_basis>) -> usize {
    basis.map_or(0, Basis::dimension)
}

/// The number of polynomials, one for each border term.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_length(basis: Option<&bb_basis>) -> usize {
    basis.map_or(0, Basis::border_len)
}

/// The exponents of the order ideal, ascending in the chosen order: dimension x nvars.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_order_ideal(basis: Option<&bb_basis>) -> *const u32 {
    bb_terms_exponents(basis.map(Basis::order_ideal).map(OrderIdeal::terms))
}

/// The exponents of the border, ascending in the chosen order: length x nvars.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_border(basis: Option<&bb_basis>) -> *const u32 {
    bb_terms_exponents(basis.map(Basis::order_ideal).map(OrderIdeal::border))
}

/// The order ideal as a handle.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_order_ideal_handle(basis: Option<&bb_basis>) -> Option<&bb_order_ideal> {
    basis.map(Basis::order_ideal)
}

/// The polynomial of a border term: that term first, with coefficient 1, then the others descending.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_basis_polynomial(
    basis: Option<&bb_basis>,
    index: usize,
    out: *mut *mut bb_poly,
    err: *mut *mut bb_error,
) -> bb_status {
    give(out, err, || {
        let basis = need!(basis)?;
        if index < basis.border_len() {
            let exponents = 4 * basis.ring().nvars() * (basis.tail_positions(index).len() + 1);
            Control::default().reserve(2 * (basis.tail_bytes(index) + exponents))?;
        }
        basis.polynomial(index).ok_or_else(|| argument::no_index(index, basis.border_len()))
    })
}

/// Reads `count` polynomials at once, from the index `first` on, as a matrix with one row for each
/// and one column for each term of the order ideal. Polynomial first + i is its border term plus
/// the sum, over the entries (i, j), of the entry times term j of the order ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_basis_tails(
    basis: Option<&bb_basis>,
    first: usize,
    count: usize,
    options: *const bb_options,
    out: *mut *mut bb_matrix,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| {
        let (basis, end) = (need!(basis)?, first.saturating_add(count));
        if end > basis.border_len() {
            return Err(argument::no_index(end - 1, basis.border_len()));
        }
        bb_matrix::of_tails(basis, first..end, &options.control())
    })
}

/// The method that found it: `BB_METHOD_MARKING` or `BB_METHOD_SEARCH`.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_method(basis: Option<&bb_basis>) -> bb_method {
    match basis.map_or(Method::Auto, Basis::method) {
        Method::Auto => BB_METHOD_AUTO,
        Method::Marking => BB_METHOD_MARKING,
        Method::Search => BB_METHOD_SEARCH,
    }
}

/// How sure it is.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_certainty(basis: Option<&bb_basis>) -> bb_certainty {
    certainty_number(basis.map(Basis::certainty))
}

/// The terms that the order ideal had to avoid, ascending.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_binding_marks(basis: Option<&bb_basis>) -> Option<&bb_terms> {
    basis.map(Basis::binding_marks)
}

/// The number of generators whose marks step T2 cancelled.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_moved_mark_count(basis: Option<&bb_basis>) -> usize {
    basis.map_or(0, |basis| basis.moved_marks().len())
}

/// The indices of those generators.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_moved_marks(basis: Option<&bb_basis>) -> *const usize {
    basis.map_or(null(), |basis| basis.moved_marks().as_ptr())
}

/// The size of the final universe if the paper's algorithm found the basis, or else 0.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_universe_size(basis: Option<&bb_basis>) -> usize {
    basis.and_then(Basis::universe_size).unwrap_or(0)
}

/// How sure it is that the order ideal and the universe size are those of its method. Under
/// `BB_METHOD_AUTO` this can be probable for a proved basis, where fractions swell.
#[unsafe(no_mangle)]
pub extern "C" fn bb_basis_method_certainty(basis: Option<&bb_basis>) -> bb_certainty {
    certainty_number(basis.map(crate::Basis::method_certainty))
}
