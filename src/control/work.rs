//! The count of a call's work, by which an attempt, such as a cheap proof, gets a budget.
//!
//! The heavy loops charge what they do, in about nanoseconds of one thread. The count follows from
//! the input alone, so the same results are proved on every machine and with any threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::Control;
use crate::error::{Error, Result};

const UNLIMITED: usize = usize::MAX;

pub(super) struct Work {
    done: AtomicUsize,
    /// The count at which the running attempt ends.
    limit: AtomicUsize,
}

impl Work {
    pub(super) fn new() -> Self {
        Self { done: 0.into(), limit: UNLIMITED.into() }
    }

    /// Fails if an attempt is running, and has no room for this much more.
    pub(super) fn afford(&self, work: usize) -> Result<()> {
        if self.done.load(Relaxed).saturating_add(work) <= self.limit.load(Relaxed) {
            return Ok(());
        }
        self.limit.store(0, Relaxed);
        Err(Error::limit("the attempt has used up its budget of work"))
    }
}

impl Control {
    pub(crate) fn charge(&self, work: usize) {
        self.call.work.done.fetch_add(work, Relaxed);
    }

    pub(crate) fn work(&self) -> usize {
        self.call.work.done.load(Relaxed)
    }

    /// Replaces the count, after work whose amount depended on the threads.
    pub(crate) fn recount(&self, work: usize) {
        self.call.work.done.store(work, Relaxed);
    }

    /// Ends a running attempt at once if its budget has no room for this much more work.
    pub(crate) fn afford(&self, work: usize) -> Result<()> {
        self.call.work.afford(work)
    }

    /// Whether an attempt with a budget is running.
    pub(crate) fn is_within_budget(&self) -> bool {
        self.call.work.limit.load(Relaxed) != UNLIMITED
    }

    /// The outcome of an attempt, or `None` if it takes more than this work or meets any other limit.
    pub(crate) fn within_budget<T>(
        &self,
        budget: usize,
        attempt: impl FnOnce() -> Result<T>,
    ) -> Result<Option<T>> {
        let limit = &self.call.work.limit;
        let outer = limit.load(Relaxed);
        limit.store(outer.min(self.work().saturating_add(budget)).min(UNLIMITED - 1), Relaxed);
        // The attempt runs on one thread, since a failure in shared work would stop the whole call.
        let threads = self.threads.replace(1);
        let outcome = self.with_own_streams(attempt);
        self.threads.set(threads);
        limit.store(outer, Relaxed);
        match outcome {
            Err(error) if error.kind().is_resource_limit() => Ok(None),
            outcome => outcome.map(Some),
        }
    }
}
