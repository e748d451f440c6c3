//! The list V of interreduced rows, and step T3, which multiplies it by the variables.
//!
//! Most rows of V⁺ reduce to zero, and such a row leaves no trace in Marked Interreduction. Two
//! exact criteria skip them:
//!
//! - After T6 the span of V is V⁺ ∩ ⟨U⟩ for the previous V. It holds x·v if the row v has not
//!   changed and the terms of x·v lie in U.
//! - If x·v and y·v both lie in the span of V, then y(x·v) = x(y·v) is a linear relation between
//!   rows of V⁺. The last row in it is a combination of earlier ones.

use std::rc::Rc;

use super::columns::Column;
use super::echelon::{Echelon, Fate};
use super::outcome::Halt;
use super::pivots::Pivots;
use super::row::{Rows, Workspace};
use super::scale::Scale;
use super::universe::Universe;
use crate::field::Field;

#[derive(Clone)]
pub(super) struct Span<F: Field> {
    rows: Rows<F>,
    /// For each row, whether the last T6 left it as it was.
    unchanged: Vec<bool>,
    /// The size of the universe at that T6.
    universe_size: usize,
}

/// The result of T3.
#[derive(Clone)]
pub(super) struct Extension<F: Field> {
    /// V′, with the marks of V in their order.
    pub(super) old: Rows<F>,
    /// W′.
    pub(super) new: Rows<F>,
}

impl<F: Scale> Span<F> {
    pub(super) fn new(rows: Rows<F>) -> Self {
        Self { unchanged: vec![false; rows.len()], rows, universe_size: 0 }
    }

    pub(super) fn rows(&self) -> &Rows<F> {
        &self.rows
    }

    /// T3: interreduces V, then x₁v₁, …, xₙv₁, x₁v₂ and so on. The terms of U⁺ must have been ranked.
    pub(super) fn extension(
        &self,
        universe: &Universe,
        space: &Workspace<F>,
        pivots: &mut Pivots,
    ) -> Result<Extension<F>, Halt> {
        let (nvars, one) = (space.columns.nvars(), space.field.one());
        space.control.reserve(self.rows.len() * (nvars + 16))?;
        let mut echelon = Echelon::new(space, self.rows.clone())?;
        let mut dependent = vec![false; self.rows.len() * nvars];
        // The variables x with x·v in the span of V, each with the last row of V that x·v needs.
        let mut inside: Vec<(usize, usize)> = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            inside.clear();
            for x in 0..nvars {
                echelon.spend(size_of_val(&row.columns[..]) + 4 * inside.len() + 16)?;
                let times_x = |column| space.columns.product(column, x);
                let was_in_universe = |c| universe.contained(times_x(c), self.universe_size);
                let last = if self.unchanged[index] && row.support().all(was_in_universe) {
                    let owners = row.support().filter_map(|column| echelon.owner(times_x(column)));
                    owners.filter(|&owner| owner < self.rows.len()).max()
                } else if dependent[index * nvars + x] {
                    None
                } else {
                    let monomials = std::iter::once((row.mark, &one)).chain(row.tail());
                    let product = monomials.map(|(column, value)| (times_x(column), value));
                    match echelon.insert(product, times_x(row.mark), pivots)? {
                        Fate::Vanished(rows) if rows <= self.rows.len() => Some(rows - 1),
                        _ => None,
                    }
                };
                let Some(last) = last else { continue };
                for &(y, other) in &inside {
                    dependent[(last * nvars + y).max(other * nvars + x)] = true;
                }
                inside.push((x, last));
            }
        }
        let mut old = echelon.finish()?;
        let new = old.split_off(self.rows.len());
        Ok(Extension { old, new })
    }

    /// T6: V becomes V′ followed by W.
    pub(super) fn replace(&mut self, old: &Rows<F>, w: &Rows<F>, universe: &Universe) {
        self.unchanged = self.rows.iter().zip(old).map(|(a, b)| Rc::ptr_eq(a, b)).collect();
        self.rows = old.iter().chain(w).cloned().collect();
        self.unchanged.resize(self.rows.len(), false);
        self.universe_size = universe.len();
    }

    /// The terms of U that are not marked.
    pub(super) fn complement(&self, universe: &Universe, space: &Workspace<F>) -> Vec<Column> {
        let mut is_marked = vec![false; space.columns.len()];
        self.rows.iter().for_each(|row| is_marked[row.mark as usize] = true);
        universe.members().iter().copied().filter(|&column| !is_marked[column as usize]).collect()
    }
}
