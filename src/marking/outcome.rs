//! What a run of the paper's algorithm is told, and how it can end.

use super::trace::{PivotCallback, TraceCallback};
use crate::error::Error;
use crate::field::Field;
use crate::poly::{OrderIdeal, TermOrder};

/// How the paper's algorithm is to run.
#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub(crate) order: TermOrder,
    pub(crate) backtrack: bool,
    /// The budget of backtracking. A step is one row of a Marked Interreduction.
    pub(crate) steps: u64,
    pub(crate) on_trace: Option<TraceCallback>,
    pub(crate) on_pivot: Option<PivotCallback>,
    /// Give up when the universe has more terms.
    pub(crate) max_universe: Option<usize>,
    /// Give up when a numerator or a denominator has more bits.
    pub(crate) max_bits: Option<u64>,
}

/// How a run ends, other than by an error. A stop in T7 is an error.
#[derive(Debug)]
pub(crate) enum Outcome<F: Field> {
    Basis {
        order_ideal: OrderIdeal,
        /// The normal form of each border term, as ascending positions in O with coefficients.
        rules: Vec<Vec<(u32, F::Element)>>,
        universe_size: usize,
    },
    /// The universe passed `max_universe`.
    Outgrown,
    /// A fraction passed `max_bits`.
    Swollen,
}

/// Why a run does not go on.
pub(super) enum Halt {
    Failed(Error),
    Outgrown,
    Swollen,
    /// The stop in T7.
    Stopped(Error),
    /// Other pivots in T2 have let a binding mark into O.
    Unbound(Error),
    /// Backtracking has been in this state before.
    Repeated,
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl Halt {
    pub(super) fn into_error(self) -> Error {
        match self {
            Self::Failed(error) | Self::Stopped(error) | Self::Unbound(error) => error,
            Self::Outgrown | Self::Swollen | Self::Repeated => {
                Error::limit("the paper's algorithm has outgrown its bounds")
            }
        }
    }
}
