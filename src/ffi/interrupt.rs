//! Ctrl-C for hosts that cannot interrupt a foreign call: a handler of SIGINT that is installed
//! while at least one call asks for it.
//!
//! Each such call has a token of its own, so a signal cancels the calls that run when it comes and
//! no later one. The tokens form a list that only grows, which the handler can walk without a lock.

use std::ffi::c_int;
use std::iter::successors;
use std::ptr::null;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, OnceLock, PoisonError};

use crate::control::CancelToken;
use crate::error::{Error, ErrorKind, Result};

#[derive(Default)]
struct Slot {
    token: CancelToken,
    taken: AtomicBool,
    next: OnceLock<Box<Slot>>,
}

static FIRST: OnceLock<Box<Slot>> = OnceLock::new();

/// What the host does on SIGINT, while our handler stands in its place. The lock also orders the
/// taking and the freeing of slots.
static HOSTS_ACTION: Mutex<Option<libc::sigaction>> = Mutex::new(None);

fn slots() -> impl Iterator<Item = &'static Slot> {
    successors(FIRST.get(), |slot| slot.next.get()).map(Box::as_ref)
}

extern "C" fn cancel_all(_: c_int) {
    slots().for_each(|slot| slot.token.cancel());
}

fn handler() -> libc::sighandler_t {
    cancel_all as extern "C" fn(c_int) as libc::sighandler_t
}

/// Returns the action on SIGINT, and replaces it if another is given.
fn exchange(action: Option<&libc::sigaction>) -> libc::sigaction {
    // SAFETY: all zeros are a valid `sigaction`, and both pointers are valid or null.
    unsafe {
        let mut old = std::mem::zeroed();
        libc::sigaction(libc::SIGINT, action.map_or(null(), |action| action), &mut old);
        old
    }
}

/// One call's claim on the handler.
pub(super) struct Interrupt(&'static Slot);

impl Interrupt {
    /// Runs a body with a token that SIGINT cancels. A signal that comes after the body's last
    /// check point still cancels the call, since the host never saw it.
    pub(super) fn during<T>(body: impl FnOnce(&CancelToken) -> Result<T>) -> Result<T> {
        let claim = Self::claim();
        let outcome = body(&claim.0.token);
        if claim.0.token.is_cancelled() {
            return Err(Error::new(ErrorKind::Cancelled, "the call was interrupted"));
        }
        outcome
    }

    fn claim() -> Self {
        let mut hosts = HOSTS_ACTION.lock().unwrap_or_else(PoisonError::into_inner);
        let mut slot: &Slot = FIRST.get_or_init(Box::default);
        while slot.taken.swap(true, SeqCst) {
            slot = slot.next.get_or_init(Box::default);
        }
        slot.token.reset();
        let current = exchange(None);
        // A host that ignores the signal, as a background job does, wants no call cancelled.
        if ![handler(), libc::SIG_IGN].contains(&current.sa_sigaction) {
            let mut ours = current;
            (ours.sa_sigaction, ours.sa_flags) = (handler(), libc::SA_RESTART | libc::SA_ONSTACK);
            *hosts = Some(exchange(Some(&ours)));
        }
        Self(slot)
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        let hosts = HOSTS_ACTION.lock().unwrap_or_else(PoisonError::into_inner);
        self.0.taken.store(false, SeqCst);
        // A handler that the host has installed in the meantime stays.
        if slots().all(|slot| !slot.taken.load(SeqCst)) && exchange(None).sa_sigaction == handler()
        {
            exchange(hosts.as_ref());
        }
    }
}
