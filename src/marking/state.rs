//! What the paper's algorithm knows between two steps, and backtracking returns to.

use super::span::Span;
use super::universe::Universe;
use crate::field::Field;

/// U and V before a Marked Interreduction. Before that of T2, V is empty.
#[derive(Clone)]
pub(super) struct State<F: Field> {
    pub(super) universe: Universe,
    pub(super) span: Span<F>,
}
