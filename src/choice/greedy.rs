//! The greedy choice: degree by degree, go through the unmarked terms whose divisors are all
//! chosen, and keep each that is independent of those before it.

use std::cmp::Ordering;

use crate::control::{Control, Phase, Steps};
use crate::error::Result;
use crate::linalg::{Linear, Row};
use crate::poly::{TermOrder, TermSet, Terms};
use crate::quotient::{Quotient, Table};
use crate::sort::Sort;

/// The order in which the terms of one degree are tried.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Priority {
    order: TermOrder,
    descending: bool,
}

impl Priority {
    pub(super) fn of(order: TermOrder) -> Self {
        Self { order, descending: false }
    }

    /// The priorities to try after a dead end. Descending is ascending with the variables reversed.
    pub(super) fn others(order: TermOrder) -> impl Iterator<Item = Self> {
        use TermOrder::{DegLex, DegRevLex};
        let all = [(DegLex, false), (DegRevLex, false), (DegRevLex, true), (DegLex, true)];
        let all = all.into_iter().map(|(order, descending)| Self { order, descending });
        all.filter(move |&priority| priority != Self::of(order))
    }

    fn compare(self, a: &[u32], b: &[u32]) -> Ordering {
        if self.descending { self.order.compare(b, a) } else { self.order.compare(a, b) }
    }
}

/// The chosen terms of a graded quotient, or `None` at a dead end.
pub(super) fn choose(
    graded: &Quotient,
    marks: &Terms,
    priority: Priority,
    steps: &mut Steps,
    control: &Control,
) -> Result<Option<Terms>> {
    let (nvars, marks) = (marks.nvars(), TermSet::of(marks));
    let (mut chosen, mut table) = (TermSet::new(nvars), Table::new(nvars, control));
    let mut last = None;
    for dimension in graded.hilbert_function() {
        control.report(Phase::Search, steps.taken(), 0)?;
        let candidates = chosen.successors(last, control)?;
        let mut candidates: Vec<&[u32]> =
            candidates.iter().filter(|term| marks.position(term).is_none()).collect();
        candidates.sort_with(|a, b| priority.compare(a, b));
        steps.take(candidates.len())?;
        let rows = table.rows(graded, candidates.iter().copied(), control)?;
        let rows: Vec<&Row> = rows.iter().map(AsRef::as_ref).collect();
        let independent = graded.field.independent(&rows, dimension, control)?;
        if independent.len() < dimension {
            return Ok(None);
        }
        last = Some(chosen.len());
        independent.into_iter().for_each(|i| _ = chosen.insert(candidates[i]));
    }
    Ok(Some(chosen.into_terms()))
}
