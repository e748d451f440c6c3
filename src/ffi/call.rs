//! What goes out to C. Every function that returns a status is one call of [`run`] or of a wrapper
//! of it, so that no panic escapes, a failure clears `*out`, and `*err` is always set.

use super::interrupt::Interrupt;
use super::prelude::*;
use super::status::BB_OK;
use super::{error, panic};
use crate::{Answer, Options};

/// The library does not measure the process in a small call, so this much must be free beforehand.
const SMALL_CALL_BYTES: usize = 24 << 20;

/// Whether a small call is sure to get its memory. Only a resource limit makes a small allocation
/// fail, and without one nothing is tried.
fn has_room() -> bool {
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

/// Writes to an output that the caller may have declined.
pub(super) unsafe fn write_optional<T>(out: *mut T, value: T) {
    if !out.is_null() {
        out.write_unaligned(value);
    }
}

/// Runs a body that has no result.
pub(super) unsafe fn run(err: *mut *mut bb_error, body: impl FnOnce() -> Result<()>) -> bb_status {
    write_optional(err, std::ptr::null_mut());
    if !has_room() {
        return error::report_exhaustion(err);
    }
    match panic::catch(body) {
        Ok(Ok(())) => BB_OK,
        Ok(Err(error)) => bb_error::new(error).report(err),
        Err(message) => bb_error::of_panic(&message).report(err),
    }
}

/// A result as C receives it.
pub(super) trait Output {
    type Raw: Default;
    fn into_raw(self) -> Self::Raw;
}

impl<T> Output for Box<T> {
    type Raw = *mut T;
    fn into_raw(self) -> *mut T {
        Box::into_raw(self)
    }
}

impl<T: Output> Output for Option<T> {
    type Raw = T::Raw;
    fn into_raw(self) -> T::Raw {
        self.map(T::into_raw).unwrap_or_default()
    }
}

impl Output for bool {
    type Raw = c_int;
    fn into_raw(self) -> c_int {
        self.into()
    }
}

impl Output for u64 {
    type Raw = u64;
    fn into_raw(self) -> u64 {
        self
    }
}

/// Runs a body and puts its result in `*out`, which is NULL or 0 after a failure.
pub(super) unsafe fn store<T: Output>(
    out: *mut T::Raw,
    err: *mut *mut bb_error,
    body: impl FnOnce() -> Result<T>,
) -> bb_status {
    write_optional(out, T::Raw::default());
    run(err, || {
        if out.is_null() {
            return Err(argument::is_null("out"));
        }
        out.write_unaligned(body()?.into_raw());
        Ok(())
    })
}

/// The same for a body that makes a new handle.
pub(super) unsafe fn give<T>(
    out: *mut *mut T,
    err: *mut *mut bb_error,
    body: impl FnOnce() -> Result<T>,
) -> bb_status {
    store(out, err, || body().map(Box::new))
}

/// Runs a body under a copy of the caller's options, which its callbacks are thus free to change.
pub(super) unsafe fn under<T>(
    options: *const bb_options,
    body: impl FnOnce(&Options) -> Result<T>,
) -> Result<T> {
    let bb_options { mut settings, sigint } = options.as_ref().cloned().unwrap_or_default();
    if !sigint {
        return body(&settings);
    }
    Interrupt::during(|token| {
        settings.allowance.tokens.push(token.clone());
        body(&settings)
    })
}

/// [`store`] for a call that takes options.
pub(super) unsafe fn store_with<T: Output>(
    options: *const bb_options,
    out: *mut T::Raw,
    err: *mut *mut bb_error,
    body: impl FnOnce(&Options) -> Result<T>,
) -> bb_status {
    store(out, err, || under(options, body))
}

/// [`give`] for a call that takes options.
pub(super) unsafe fn give_with<T>(
    options: *const bb_options,
    out: *mut *mut T,
    err: *mut *mut bb_error,
    body: impl FnOnce(&Options) -> Result<T>,
) -> bb_status {
    give(out, err, || under(options, body))
}

/// The value of an answer, whose certainty goes to an output that the caller may have declined.
pub(super) unsafe fn value_of<T>(answer: Answer<T>, certainty: *mut bb_certainty) -> T {
    write_optional(certainty, certainty_number(Some(answer.certainty)));
    answer.value
}
