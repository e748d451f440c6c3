//! Calls that take options, and so can be cancelled.

use super::call::{Output, give, store};
use super::error::bb_error;
use super::interrupt::Interrupt;
use super::options::bb_options;
use super::status::bb_status;
use crate::Options;
use crate::error::Result;

/// Runs a body under a copy of the caller's options, which its callbacks are thus free to change.
pub(super) unsafe fn under<T>(
    options: *const bb_options,
    body: impl FnOnce(&Options) -> Result<T>,
) -> Result<T> {
    let (settings, interrupt) = begin(options);
    let outcome = body(&settings);
    interrupt.map_or(Ok(()), Interrupt::end).and(outcome)
}

unsafe fn begin(options: *const bb_options) -> (Options, Option<Interrupt>) {
    let bb_options { mut settings, sigint } = options.as_ref().cloned().unwrap_or_default();
    let interrupt = sigint.then(Interrupt::claim);
    settings.allowance.tokens.extend(interrupt.as_ref().map(Interrupt::token));
    (settings, interrupt)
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
