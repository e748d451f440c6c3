//! What the C API needs of Linux and macOS: resource limits, and SIGINT.

use std::ffi::c_int;
use std::ptr::null;
use std::sync::OnceLock;

/// The library does not measure the process in a small call, so this much must be free beforehand.
const SMALL_CALL_BYTES: usize = 24 << 20;

/// Whether a small call is sure to get its memory. Only a resource limit makes a small allocation
/// fail, and without one nothing is tried.
pub(super) fn has_room() -> bool {
    let is_limited = |resource| {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: the pointer is to a local.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur != libc::RLIM_INFINITY
    };
    if !is_limited(libc::RLIMIT_AS) && !is_limited(libc::RLIMIT_DATA) {
        return true;
    }
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
    // SAFETY: the mapping is new, and is removed untouched.
    unsafe {
        let probe = libc::mmap(std::ptr::null_mut(), SMALL_CALL_BYTES, access, kind, -1, 0);
        probe != libc::MAP_FAILED && libc::munmap(probe, SMALL_CALL_BYTES) == 0
    }
}

static ON_INTERRUPT: OnceLock<fn()> = OnceLock::new();

extern "C" fn on_signal(_: c_int) {
    ON_INTERRUPT.get().inspect(|action| action());
}

fn handler() -> libc::sighandler_t {
    on_signal as extern "C" fn(c_int) as libc::sighandler_t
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

/// Our handler of SIGINT, with the action of the host in whose place it stands.
pub(super) struct Handler(Option<libc::sigaction>);

impl Handler {
    pub(super) const ABSENT: Self = Self(None);

    /// A host that ignores the signal, as a background job does, wants no call cancelled.
    pub(super) fn install(&mut self, action: fn()) {
        ON_INTERRUPT.get_or_init(|| action);
        let mut ours = exchange(None);
        if ![handler(), libc::SIG_IGN].contains(&ours.sa_sigaction) {
            (ours.sa_sigaction, ours.sa_flags) = (handler(), libc::SA_RESTART | libc::SA_ONSTACK);
            self.0 = Some(exchange(Some(&ours)));
        }
    }

    /// A handler that the host has installed in the meantime stays.
    pub(super) fn remove(&mut self) {
        if exchange(None).sa_sigaction == handler() {
            exchange(self.0.as_ref());
        }
    }
}
