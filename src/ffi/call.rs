//! What goes out to C. Every function that returns a status is one call of [`run`] or of a wrapper
//! of it, so that no panic escapes, a failure clears `*out`, and `*err` is always set.

use std::ffi::c_int;

use super::argument::{self, write_optional};
use super::error::{self, bb_error};
use super::status::{BB_OK, bb_certainty, bb_status, certainty_number};
use super::{panic, system};
use crate::error::{Answer, Result};

/// Runs a body that has no result.
pub(super) unsafe fn run(err: *mut *mut bb_error, body: impl FnOnce() -> Result<()>) -> bb_status {
    let mut body = Some(body);
    guard(err, &mut || body.take().map_or(Ok(()), |body| body()))
}

/// It is not generic, so that it is compiled once.
unsafe fn guard(err: *mut *mut bb_error, body: &mut dyn FnMut() -> Result<()>) -> bb_status {
    write_optional(err, std::ptr::null_mut());
    if !system::has_room() {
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

impl Output for i64 {
    type Raw = i64;
    fn into_raw(self) -> i64 {
        self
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

/// The value of an answer, whose certainty goes to an output that the caller may have declined.
pub(super) unsafe fn value_of<T>(answer: Answer<T>, certainty: *mut bb_certainty) -> T {
    write_optional(certainty, certainty_number(Some(answer.certainty)));
    answer.value
}
