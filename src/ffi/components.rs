//! The primary decomposition.

use super::prelude::*;
use crate::{Component, Decomposition, Parts};

/// The components of an ideal over its ground field. They ascend by degree, then by multiplicity,
/// and then by their bases. It never changes.
pub type bb_decomposition = Decomposition;

/// Which ideal a decomposition gives for each component.
pub type bb_parts = i32;
/// The primary ideal. The ideal that was decomposed is the intersection of these.
pub const BB_PARTS_PRIMARY: bb_parts = 0;
/// The prime ideal, which is the radical of the primary one.
pub const BB_PARTS_PRIME: bb_parts = 1;
/// None. Over Q, the degrees and multiplicities alone take far less time.
pub const BB_PARTS_SUMMARY: bb_parts = 2;

fn parts_of(number: bb_parts) -> Result<Parts> {
    match number {
        BB_PARTS_PRIMARY => Ok(Parts::Primary),
        BB_PARTS_PRIME => Ok(Parts::Prime),
        BB_PARTS_SUMMARY => Ok(Parts::Summary),
        _ => Err(Error::invalid(format!("{number} is no value of `parts`"))),
    }
}

/// Finds the components of an ideal. Marks play no part. The unit ideal has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_ideal_decompose(
    ideal: Option<&bb_ideal>,
    parts: bb_parts,
    options: *const bb_options,
    out: *mut *mut bb_decomposition,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| {
        crate::decompose(need!(ideal)?, parts_of(parts)?, options)
    })
}

/// The same for the ideal of a basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_basis_decompose(
    basis: Option<&bb_basis>,
    parts: bb_parts,
    options: *const bb_options,
    out: *mut *mut bb_decomposition,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| need!(basis)?.decompose(parts_of(parts)?, options))
}

/// Frees a decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn bb_decomposition_free(decomposition: Option<Box<bb_decomposition>>) {
    drop(decomposition);
}

/// The number of components.
#[unsafe(no_mangle)]
pub extern "C" fn bb_decomposition_length(decomposition: Option<&bb_decomposition>) -> usize {
    decomposition.map_or(0, |found| found.len())
}

/// How sure the components and their bases are.
#[unsafe(no_mangle)]
pub extern "C" fn bb_decomposition_certainty(
    decomposition: Option<&bb_decomposition>,
) -> bb_certainty {
    certainty_number(decomposition.map(Decomposition::certainty))
}

/// The degree of a component's residue field, which is the number of its solutions, or 0 if there
/// is none with this index.
#[unsafe(no_mangle)]
pub extern "C" fn bb_decomposition_degree(
    decomposition: Option<&bb_decomposition>,
    index: usize,
) -> usize {
    decomposition.and_then(|found| found.get(index)).map_or(0, Component::degree)
}

/// The multiplicity of each of its solutions in the ideal that was decomposed, or 0 if there is
/// none with this index.
#[unsafe(no_mangle)]
pub extern "C" fn bb_decomposition_multiplicity(
    decomposition: Option<&bb_decomposition>,
    index: usize,
) -> usize {
    decomposition.and_then(|found| found.get(index)).map_or(0, Component::multiplicity)
}

/// Makes a handle on the degrevlex border basis of a component, which outlives the decomposition.
/// Under `BB_PARTS_SUMMARY` there is none, and the status is `BB_INVALID_INPUT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_decomposition_basis(
    decomposition: Option<&bb_decomposition>,
    index: usize,
    out: *mut *mut bb_basis,
    err: *mut *mut bb_error,
) -> bb_status {
    give(out, err, || {
        let found = need!(decomposition)?;
        let component = found.get(index).ok_or_else(|| argument::no_index(index, found.len()))?;
        component.basis().cloned().ok_or_else(|| Error::invalid("a summary has no bases"))
    })
}
