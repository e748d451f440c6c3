//! The count of a call's work, by which a proof is tried where it is cheap.
//!
//! The heavy loops charge what they do, in about nanoseconds of one thread. The count follows from
//! the input alone, so the same results are proved on every machine and with any threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::Control;
use crate::error::{Error, Result};

/// What any proof may take: about twenty milliseconds.
const FREE: usize = 20_000_000;

/// Or the work so far, divided by this.
const SHARE: usize = 5;

const UNLIMITED: usize = usize::MAX;

pub(super) struct Work {
    done: AtomicUsize,
    /// The count at which the proof that is being tried ends.
    limit: AtomicUsize,
}

impl Work {
    pub(super) fn new() -> Self {
        Self { done: 0.into(), limit: UNLIMITED.into() }
    }

    /// Fails if a proof is being tried, and has no room for this much more.
    pub(super) fn afford(&self, work: usize) -> Result<()> {
        if self.done.load(Relaxed).saturating_add(work) <= self.limit.load(Relaxed) {
            return Ok(());
        }
        self.limit.store(0, Relaxed);
        Err(Error::limit("the proof is not cheap"))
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

    /// Ends a proof at once that has this much ahead and no room for it.
    pub(crate) fn afford(&self, work: usize) -> Result<()> {
        self.call.work.afford(work)
    }

    /// Whether a proof is being tried.
    pub(crate) fn is_rationed(&self) -> bool {
        self.call.work.limit.load(Relaxed) != UNLIMITED
    }

    /// The outcome of a proof, or `None` if it is not cheap or meets any other limit.
    pub(crate) fn if_cheap<T>(&self, proof: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        self.within_budget(FREE.max(self.work() / SHARE), proof)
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
        // With one thread, its end stops no other.
        let threads = self.threads.replace(1);
        let outcome = self.with_own_streams(attempt);
        self.threads.set(threads);
        limit.store(outer, Relaxed);
        match outcome {
            Err(error) if error.kind().is_surrender() => Ok(None),
            outcome => outcome.map(Some),
        }
    }
}
