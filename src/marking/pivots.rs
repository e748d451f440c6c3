//! Who picks a row's mark when step (6) of Marked Interreduction leaves a choice.
//!
//! A row's values do not depend on its own mark, so only the mark that it ends with matters. One
//! choice among those stands for all of the row's entries in the paper's log.

use std::rc::Rc;

use super::columns::Column;
use super::outcome::Halt;
use super::row::{Row, Workspace};
use super::trace::{PivotCallback, PivotChoice};
use crate::error::Error;
use crate::field::Field;

/// A row that had several candidates, which are tried in rotation.
#[derive(Clone, Copy)]
struct Entry {
    candidates: usize,
    first: usize,
    retries: usize,
}

/// The choices of one Marked Interreduction. Running it again repeats them.
#[derive(Default)]
pub(super) struct Log {
    entries: Vec<Entry>,
    cursor: usize,
    /// Choices above this degree cannot change what follows, and are not logged.
    top_degree: u32,
}

impl Log {
    pub(super) fn new(top_degree: u32) -> Self {
        Self { top_degree, ..Self::default() }
    }

    /// How many of its choices differ from the first that was made.
    pub(super) fn changes(&self) -> usize {
        self.entries.iter().filter(|entry| entry.retries > 0).count()
    }

    /// Changes the last choice that has a candidate left, and says whether there was one. A choice
    /// that would make more changes than allowed is passed over, which sets `is_cut`.
    pub(super) fn advance(&mut self, allowed: usize, is_cut: &mut bool) -> bool {
        self.cursor = 0;
        let mut changes = self.changes();
        while let Some(entry) = self.entries.pop() {
            changes -= usize::from(entry.retries > 0);
            if changes >= allowed {
                *is_cut = true;
            } else if entry.retries + 1 < entry.candidates {
                self.entries.push(Entry { retries: entry.retries + 1, ..entry });
                return true;
            }
        }
        false
    }

    fn replay(&mut self) -> Option<usize> {
        let entry = self.entries.get(self.cursor)?;
        self.cursor += 1;
        Some((entry.first + entry.retries) % entry.candidates)
    }
}

/// Who picks a pivot: the log where it has an entry, else the caller's callback, else the enumeration of the terms.
#[derive(Default)]
pub(super) struct Pivots<'a> {
    pub(super) callback: Option<&'a PivotCallback>,
    pub(super) log: Option<&'a mut Log>,
}

impl Pivots<'_> {
    /// Whether any pivot but the default one can be taken.
    pub(super) fn is_open(&self) -> bool {
        self.callback.is_some() || self.log.is_some()
    }

    /// One of several candidates, of which the first is the default.
    pub(super) fn choose<F: Field>(
        &mut self,
        space: &Workspace<F>,
        candidates: &[Column],
        row: impl FnOnce() -> Result<Rc<Row<F>>, Halt>,
    ) -> Result<Column, Halt> {
        let degree = space.columns.degree(candidates[0]);
        let mut log = self.log.as_deref_mut().filter(|log| degree <= log.top_degree);
        if let Some(position) = log.as_mut().and_then(|log| log.replay()) {
            return Ok(candidates[position]);
        }
        let first = match self.callback {
            None => 0,
            Some(callback) => callback(&PivotChoice {
                row: space.polynomial(&*row()?)?,
                candidates: space.columns.terms(candidates.iter().copied()),
            }),
        };
        // A callback that cancels the call need not pick a pivot as well.
        if self.callback.is_some() {
            space.control.check()?;
        }
        let Some(&mark) = candidates.get(first) else {
            let count = candidates.len();
            let message = format!("the callback picked pivot {first}, of {count} counted from 0");
            return Err(Error::invalid(message).into());
        };
        if let Some(log) = log {
            log.entries.push(Entry { candidates: candidates.len(), first, retries: 0 });
            log.cursor += 1;
        }
        Ok(mark)
    }
}
