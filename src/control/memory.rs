//! The memory budget.
//!
//! Rust aborts when an allocation fails, so a call must stop before one does. Two guards see to
//! that. The first adds up what the call's large structures hold, against the budget. The second
//! asks the system what is left, and so also sees the host, other processes and the many small
//! allocations. A small call reads no file.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use super::system::System;
use crate::error::{Error, Result};

/// The process is measured whenever this much more has been announced.
const STRIDE: usize = 4 << 20;

/// Kept free for what is allocated between two measurements.
const HEADROOM: usize = 32 << 20;

/// The address space that a thread must find free. The C library reserves up to 128 MB for the heap
/// of each, and their allocations can coincide.
const THREAD_ROOM: usize = 512 << 20;

pub(super) struct Memory {
    budget: Option<usize>,
    held: AtomicUsize,
    unmeasured: AtomicUsize,
    system: OnceLock<System>,
}

impl Memory {
    pub(super) fn new(budget: Option<usize>) -> Self {
        Self { budget, held: 0.into(), unmeasured: 0.into(), system: OnceLock::new() }
    }

    fn system(&self) -> &System {
        self.system.get_or_init(System::read)
    }

    /// Fails unless this many more bytes may be allocated.
    pub(super) fn admit(&self, bytes: usize) -> Result<()> {
        let total = self.held.load(Relaxed).saturating_add(bytes);
        let budget = match self.budget {
            Some(budget) => budget,
            None if total < STRIDE => STRIDE,
            None => self.system().limit() / 4 * 3,
        };
        if total > budget {
            let message = format!("the call needs more memory than its budget of {budget} bytes");
            return Err(Error::out_of_memory(message));
        }
        if bytes < STRIDE && self.unmeasured.fetch_add(bytes, Relaxed) + bytes < STRIDE {
            return Ok(());
        }
        self.unmeasured.store(0, Relaxed);
        self.check_process(bytes)
    }

    /// Fails unless the process has room for this many more bytes.
    pub(super) fn check_process(&self, bytes: usize) -> Result<()> {
        if self.system().room() >= bytes.saturating_add(HEADROOM) {
            return Ok(());
        }
        Err(Error::out_of_memory("the call needs more memory than the system allows this process"))
    }

    /// How many threads the address space has room for.
    pub(super) fn room_for_threads(&self) -> usize {
        let system = self.system();
        if system.bounds_address_space() { system.room() / THREAD_ROOM } else { usize::MAX }
    }
}

/// A claim on the budget, given back when it is dropped.
pub(crate) struct Lease {
    memory: Arc<Memory>,
    bytes: usize,
}

impl Lease {
    pub(super) fn new(memory: &Arc<Memory>) -> Self {
        Self { memory: Arc::clone(memory), bytes: 0 }
    }

    /// Declares what the structure holds now, or is about to.
    pub(crate) fn resize(&mut self, bytes: usize) -> Result<()> {
        if bytes > self.bytes {
            self.memory.admit(bytes - self.bytes)?;
        }
        self.memory.held.fetch_add(bytes.wrapping_sub(self.bytes), Relaxed);
        self.bytes = bytes;
        Ok(())
    }

    pub(crate) fn shrink(&mut self, bytes: usize) {
        let bytes = bytes.min(self.bytes);
        self.memory.held.fetch_sub(bytes, Relaxed);
        self.bytes -= bytes;
    }

    pub(crate) fn grow(&mut self, bytes: usize) -> Result<()> {
        self.resize(self.bytes.saturating_add(bytes))
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.memory.held.fetch_sub(self.bytes, Relaxed);
    }
}
