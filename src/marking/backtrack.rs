//! The paper's backtracking: a depth-first search over the pivots, on a stack of its own.
//!
//! The stack has a frame for each Marked Interreduction on the way to the present state. Two kinds
//! of choice are left out, because they lead to a state that is searched anyway:
//!
//! - The marks of one degree depend on the choices in that degree alone, and W has no row above
//!   the top degree of the unmarked terms of U. Choices above it are not logged.
//! - T6 leaves V with the span V⁺ ∩ ⟨U⟩. So two runs from one frame that reach the same U and the
//!   same list of marks have reached the same rows.
//!
//! One early choice is often to blame, and a plain depth-first search would try exponentially many later
//! ones first. So the search goes in passes: the first may change one choice, and each later pass may
//! change more. The search ends with a pass that this bound never cut short.

use rustc_hash::FxHashSet;

use super::columns::Column;
use super::outcome::Halt;
use super::pivots::Log;
use super::row::Workspace;
use super::scale::Scale;
use super::state::State;
use crate::control::{Lease, Steps};
use crate::error::Result;
use crate::field::Field;

/// The bytes that a frame's copy of the state holds for each column.
const BYTES_PER_COLUMN: usize = 20;

/// The bytes of an entry of `seen`, beside its columns: two vectors, their blocks, and spare slots.
const BYTES_PER_ENTRY: usize = 160;

struct Frame<F: Field> {
    state: State<F>,
    log: Log,
    /// What the runs from here have added to the marks and to U.
    seen: FxHashSet<[Vec<Column>; 2]>,
    lease: Lease,
}

pub(super) struct Backtracking<F: Field> {
    frames: Vec<Frame<F>>,
    /// Whether the next Marked Interreduction repeats that of the top frame.
    resuming: bool,
    /// Only what follows the first dead end counts against the budget.
    has_retreated: bool,
    steps: Steps,
    /// How many choices this pass may change. `is_cut` says whether that bound has excluded a choice.
    allowed: usize,
    is_cut: bool,
}

impl<F: Scale> Backtracking<F> {
    pub(super) fn new(steps: u64) -> Self {
        Self {
            frames: Vec::new(),
            resuming: false,
            has_retreated: false,
            steps: Steps::new(steps),
            allowed: 1,
            is_cut: false,
        }
    }

    /// The log for the Marked Interreduction of this many rows that starts from a state.
    pub(super) fn enter(
        &mut self,
        state: &State<F>,
        rows: usize,
        space: &Workspace<F>,
    ) -> Result<Option<&mut Log>, Halt> {
        if !std::mem::take(&mut self.resuming) {
            if let Some(parent) = self.frames.last_mut()
                && !parent.is_first_to_reach(state)?
            {
                return Err(Halt::Repeated);
            }
            let unmarked = state.span.complement(&state.universe, space);
            let top_degree = unmarked.iter().map(|&column| space.columns.degree(column)).max();
            let log = Log::new(top_degree.unwrap_or(0));
            let mut lease = space.control.lease();
            lease.resize(BYTES_PER_COLUMN * space.columns.len())?;
            self.frames.push(Frame { state: state.clone(), log, seen: Default::default(), lease });
        }
        if self.has_retreated {
            self.steps.take(rows)?;
        }
        Ok(self.frames.last_mut().map(|frame| &mut frame.log))
    }

    /// Goes back to the last state from which other pivots can be taken.
    pub(super) fn retreat(&mut self) -> Option<State<F>> {
        (self.resuming, self.has_retreated) = (true, true);
        loop {
            let (top, earlier) = self.frames.split_last_mut()?;
            let changes: usize = earlier.iter().map(|frame| frame.log.changes()).sum();
            if top.log.advance(self.allowed - changes, &mut self.is_cut) {
                return Some(top.state.clone());
            }
            let finished = self.frames.pop()?;
            if self.frames.is_empty() && self.is_cut {
                self.allowed += self.allowed.div_ceil(2);
                (self.resuming, self.is_cut) = (false, false);
                return Some(finished.state);
            }
        }
    }
}

impl<F: Scale> Frame<F> {
    fn is_first_to_reach(&mut self, state: &State<F>) -> Result<bool> {
        let rows = &state.span.rows()[self.state.span.rows().len()..];
        let marks: Vec<Column> = rows.iter().map(|row| row.mark).collect();
        let mut terms = state.universe.members()[self.state.universe.len()..].to_vec();
        terms.sort_unstable();
        let bytes = size_of::<Column>() * (marks.len() + terms.len()) + BYTES_PER_ENTRY;
        let is_first = self.seen.insert([marks, terms]);
        self.lease.grow(if is_first { bytes } else { 0 })?;
        Ok(is_first)
    }
}
