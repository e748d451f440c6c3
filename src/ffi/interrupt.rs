//! Ctrl-C for hosts that cannot interrupt a foreign call: a handler that is installed
//! while at least one call asks for it.
//!
//! Each such call has a token of its own, so a signal cancels the calls that run when it comes and
//! no later one. The tokens form a list that only grows, which the handler can walk without a lock.

use std::iter::successors;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, OnceLock, PoisonError};

use super::system::Handler;
use crate::control::CancelToken;
use crate::error::{Error, ErrorKind, Result};

#[derive(Default)]
struct Slot {
    token: CancelToken,
    taken: AtomicBool,
    next: OnceLock<Box<Slot>>,
}

static FIRST: OnceLock<Box<Slot>> = OnceLock::new();

/// The lock also orders the taking and the freeing of slots.
static HANDLER: Mutex<Handler> = Mutex::new(Handler::ABSENT);

fn slots() -> impl Iterator<Item = &'static Slot> {
    successors(FIRST.get(), |slot| slot.next.get()).map(Box::as_ref)
}

fn cancel_all() {
    slots().for_each(|slot| slot.token.cancel());
}

/// One call's claim on the handler.
pub(super) struct Interrupt(&'static Slot);

impl Interrupt {
    pub(super) fn claim() -> Self {
        let mut handler = HANDLER.lock().unwrap_or_else(PoisonError::into_inner);
        let mut slot: &Slot = FIRST.get_or_init(Box::default);
        while slot.taken.swap(true, SeqCst) {
            slot = slot.next.get_or_init(Box::default);
        }
        slot.token.reset();
        handler.install(cancel_all);
        Self(slot)
    }

    /// What Ctrl-C cancels.
    pub(super) fn token(&self) -> CancelToken {
        self.0.token.clone()
    }

    /// A signal that came after the last check point still cancels the call, since the host never
    /// saw it.
    pub(super) fn end(self) -> Result<()> {
        if self.0.token.is_cancelled() {
            return Err(Error::new(ErrorKind::Cancelled, "the call was interrupted"));
        }
        Ok(())
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        let mut handler = HANDLER.lock().unwrap_or_else(PoisonError::into_inner);
        self.0.taken.store(false, SeqCst);
        if slots().all(|slot| !slot.taken.load(SeqCst)) {
            handler.remove();
        }
    }
}
