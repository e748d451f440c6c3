//! Why a call ended without a result, and how sure an answer is.

use std::any::Any;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

/// The result of any call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// How sure an answer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    /// The answer rests on random choices. `docs/certainty.md` bounds the chance that it is wrong.
    Probable,
    /// The answer was computed or checked exactly.
    Proved,
}

impl Certainty {
    /// `"proved"` or `"probable"`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Probable => "probable",
            Self::Proved => "proved",
        }
    }

    pub(crate) fn proved_if(proved: bool) -> Self {
        if proved { Self::Proved } else { Self::Probable }
    }

    /// The certainty of a conclusion drawn from both.
    pub(crate) fn and(self, other: Self) -> Self {
        Self::proved_if(self == Self::Proved && other == Self::Proved)
    }
}

/// A result that was computed from an ideal, with how sure it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer<T> {
    /// The result.
    pub value: T,
    /// How sure it is.
    pub certainty: Certainty,
}

/// The kinds of failure: the caller's mistake, a mathematical "no", and giving up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or does not fit the ring.
    InvalidInput,
    /// A set of terms is not closed under divisors, as when the paper's algorithm stops in T7.
    NotOrderIdeal,
    /// The ideal has no border basis of the kind that was asked for.
    NoBasis,
    /// The ideal has infinitely many zeros.
    NotZeroDimensional,
    /// A search used up its steps.
    Undecided,
    /// The caller's callback, token or time limit stopped the call.
    Cancelled,
    /// The memory budget or one of the stated limits was reached.
    Limit,
    /// The caller's writer did not take the output, or a checkpoint could not be kept.
    WriteFailed,
    /// The field is so small that no linear form takes distinct values on all solutions.
    NoSeparatingForm,
}

impl ErrorKind {
    /// The name that stands as `status` in JSON, such as `"no_basis"`.
    pub fn name(self) -> &'static str {
        match self {
            Self::InvalidInput => "invalid_input",
            Self::NotOrderIdeal => "not_order_ideal",
            Self::NoBasis => "no_basis",
            Self::NotZeroDimensional => "not_zero_dimensional",
            Self::Undecided => "undecided",
            Self::Cancelled => "cancelled",
            Self::Limit => "limit",
            Self::WriteFailed => "write_failed",
            Self::NoSeparatingForm => "no_separating_form",
        }
    }

    /// Whether a budget or a limit has ended the work, and not the caller.
    pub(crate) fn is_resource_limit(self) -> bool {
        matches!(self, Self::Limit | Self::Undecided)
    }

    /// Whether this is an answer about the mathematics, and not a mistake in the input or a call that gave up.
    pub fn is_mathematical(self) -> bool {
        matches!(
            self,
            Self::NotOrderIdeal | Self::NoBasis | Self::NotZeroDimensional | Self::NoSeparatingForm
        )
    }
}

/// A place in a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
}

/// Data that other modules attach to an error, such as a witness, with the bounds that a public type should meet.
pub(crate) trait Evidence: Any + fmt::Debug + Send + Sync + RefUnwindSafe {}

#[derive(Debug)]
struct OutOfMemory;

impl Evidence for OutOfMemory {}

/// A failure, with its cause in words.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<Position>,
    evidence: Option<Arc<dyn Evidence>>,
    certainty: Certainty,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            position: None,
            evidence: None,
            certainty: Certainty::Proved,
        }))
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidInput, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    /// A limit that the input is not to blame for.
    pub(crate) fn out_of_memory(message: impl Into<String>) -> Self {
        Self::limit(message).with_witness(OutOfMemory)
    }

    pub(crate) fn is_out_of_memory(&self) -> bool {
        self.evidence().is_some_and(<dyn Any>::is::<OutOfMemory>)
    }

    /// Places the error in a text, unless it has a place already.
    pub(crate) fn at(mut self, position: Position) -> Self {
        if self.0.position.is_none() {
            let Position { line, column } = position;
            self.0.message = format!("line {line}, column {column}: {}", self.0.message);
            self.0.position = Some(position);
        }
        self
    }

    pub(crate) fn with_witness(mut self, witness: impl Evidence) -> Self {
        self.0.evidence = Some(Arc::new(witness));
        self
    }

    /// Appends a sentence to the message.
    pub(crate) fn with_advice(mut self, advice: &str) -> Self {
        self.0.message = format!("{}; {advice}", self.0.message);
        self
    }

    /// Records that the conclusion also rests on something of this certainty.
    pub(crate) fn resting_on(mut self, certainty: Certainty) -> Self {
        self.0.certainty = self.0.certainty.and(certainty);
        self
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause in words, after the line and column if there are any.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where in a text the fault lies.
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    pub(crate) fn evidence(&self) -> Option<&dyn Any> {
        self.0.evidence.as_deref().map(|evidence| evidence as _)
    }

    /// How sure a mathematical "no" is; `None` for the other kinds.
    pub fn certainty(&self) -> Option<Certainty> {
        self.0.kind.is_mathematical().then_some(self.0.certainty)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl std::error::Error for Error {}
