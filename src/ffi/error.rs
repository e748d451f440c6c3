//! Error objects: the cause of a failure, and its place in a text.

use std::borrow::Cow;
use std::ffi::{CStr, CString, c_char};

use super::argument::write_optional;
use super::status::{
    BB_LIMIT, BB_OK, BB_PANIC, bb_certainty, bb_status, certainty_number, status_number,
};
use crate::error::{Error, Result};

/// Why a call failed. It never changes.
pub struct bb_error {
    status: bb_status,
    message: Cow<'static, CStr>,
    cause: Option<Error>,
}

/// The error for when not even an error could be allocated. It is never freed.
static EXHAUSTION: bb_error = bb_error {
    status: BB_LIMIT,
    message: Cow::Borrowed(c"the process has used up the memory that the system allows it"),
    cause: None,
};

pub(super) unsafe fn report_exhaustion(err: *mut *mut bb_error) -> bb_status {
    write_optional(err, (&raw const EXHAUSTION).cast_mut());
    EXHAUSTION.status
}

fn c_string(message: &str) -> Cow<'static, CStr> {
    CString::new(message.replace('\0', "\\0")).unwrap_or_default().into()
}

impl bb_error {
    pub(super) fn new(error: Error) -> Self {
        let (status, message) = (status_number(error.kind()), c_string(error.message()));
        Self { status, message, cause: Some(error) }
    }

    pub(super) fn of_panic(message: &str) -> Self {
        let message = c_string(&format!("a fault in borderbasis: {message}"));
        Self { status: BB_PANIC, message, cause: None }
    }

    /// The same error as the crate knows it.
    pub(super) fn to_error(&self) -> Result<Cow<'_, Error>> {
        match &self.cause {
            Some(cause) => Ok(Cow::Borrowed(cause)),
            None if self.status == BB_PANIC => Err(Error::invalid("a panic has only its message")),
            None => Ok(Cow::Owned(Error::limit(self.message.to_string_lossy()))),
        }
    }

    /// Hands the error to a caller who asked for it.
    pub(super) unsafe fn report(self, err: *mut *mut bb_error) -> bb_status {
        let status = self.status;
        if !err.is_null() {
            err.write_unaligned(Box::into_raw(Box::new(self)));
        }
        status
    }
}

pub(super) fn cause(error: Option<&bb_error>) -> Option<&Error> {
    error?.cause.as_ref()
}

/// Frees an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_error_free(error: *mut bb_error) {
    if !error.is_null() && !std::ptr::eq(error, &EXHAUSTION) {
        drop(Box::from_raw(error));
    }
}

/// The status that the failed call returned.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_status(error: Option<&bb_error>) -> bb_status {
    error.map_or(BB_OK, |error| error.status)
}

/// The cause in words, after the line and column if there are any. For NULL it is "".
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_message(error: Option<&bb_error>) -> *const c_char {
    error.map_or(c"", |error| &error.message).as_ptr()
}

/// The line of the fault in a text, from 1, or 0 if it has no place.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_line(error: Option<&bb_error>) -> usize {
    cause(error).and_then(Error::position).map_or(0, |position| position.line)
}

/// The character in that line, from 1, or 0.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_column(error: Option<&bb_error>) -> usize {
    cause(error).and_then(Error::position).map_or(0, |position| position.column)
}

/// How sure a mathematical "no" is. For other failures it is `BB_CERTAINTY_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn bb_error_certainty(error: Option<&bb_error>) -> bb_certainty {
    certainty_number(cause(error).and_then(Error::certainty))
}
