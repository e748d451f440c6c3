//! The ways in which a command ends without its result, and their exit codes.

use std::io::{self, Write};
use std::process::ExitCode;

use borderbasis::{Error, ErrorKind, Format, Ring, Witness};

use crate::object::Object;
use crate::output::{Output, note};

pub type Outcome<T = ()> = Result<T, Failure>;

pub const NO: u8 = 1;
const BAD_INPUT: u8 = 2;
const GAVE_UP: u8 = 3;

pub enum Failure {
    /// The library's error, with the file or the flag that it concerns.
    Library(Error, Option<String>),
    /// The command's own.
    Command(ErrorKind, String),
    /// The output tells of it already, and this is the exit code.
    Printed(u8),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Library(error, None)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Command(ErrorKind::WriteFailed, format!("the output cannot be written: {error}"))
    }
}

/// The `status` in JSON. Only its time limit cancels the command, so that counts as a limit.
pub fn status(kind: ErrorKind) -> &'static str {
    if kind == ErrorKind::Cancelled { ErrorKind::Limit.name() } else { kind.name() }
}

pub fn exit_code(kind: ErrorKind) -> u8 {
    match kind {
        ErrorKind::InvalidInput => BAD_INPUT,
        _ if kind.is_mathematical() => NO,
        _ => GAVE_UP,
    }
}

impl Failure {
    pub fn invalid(message: impl Into<String>) -> Self {
        Self::Command(ErrorKind::InvalidInput, message.into())
    }

    /// Makes the failure of an error in the text from this source.
    pub fn within(source: impl ToString) -> impl FnOnce(Error) -> Self {
        move |error| Self::Library(error, Some(source.to_string()))
    }

    /// Tells the user, in JSON on standard output and otherwise on standard error.
    pub fn report(self, out: &mut Output, format: Format, ring: Option<&Ring>) -> ExitCode {
        let (kind, message) = match &self {
            Self::Printed(code) => return (*code).into(),
            Self::Command(kind, message) => (*kind, message.clone()),
            Self::Library(error, _) => (error.kind(), error.message().into()),
        };
        // Half a result has gone out, and an object behind it would be of no use to anybody.
        let is_json = format == Format::Json && !out.is_used;
        let written = match &self {
            Self::Library(error, _) if is_json && kind != ErrorKind::Cancelled => {
                error.write(out, ring, format).is_ok()
            }
            _ if is_json => Object::new(out, status(kind))
                .and_then(|object| object.member("message", &*message)?.close())
                .is_ok(),
            _ => false,
        };
        if !(out.flush().is_ok() && written) {
            self.tell(out, format, ring, &message);
        }
        exit_code(kind).into()
    }

    fn tell(&self, out: &mut Output, format: Format, ring: Option<&Ring>, message: &str) {
        let Self::Library(error, source) = self else { return note(message) };
        let source = source.as_ref().map_or(String::new(), |source| format!("{source}: "));
        let Some(certainty) = error.certainty() else { return note(format!("{source}{message}")) };
        note(format!("{source}{message} ({})", certainty.name()));
        if let (Some(Witness::MissingDivisor { set, .. }), Some(ring)) = (error.witness(), ring) {
            if format == Format::Svg {
                _ = error.write(out, Some(ring), format);
            } else {
                note(format!("the set is {}", crate::output::term_texts(ring, set).join(", ")));
            }
        }
    }
}
