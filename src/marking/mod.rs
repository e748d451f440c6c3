//! The paper's algorithm, pivot for pivot: S. Kaspar, *Computing border bases without using a term
//! ordering*. `algorithm.rs` reads beside its steps T1 to T9, and `echelon.rs` beside its Marked
//! Interreduction. `docs/marking.md` says where we settle what it leaves open.
//!
//! Everything here is exact in the field that it is given, and makes no random choice.

mod algorithm;
mod backtrack;
mod columns;
mod echelon;
mod generators;
#[cfg(test)]
mod model;
mod pivots;
mod polynomial;
mod row;
mod scale;
mod span;
#[cfg(test)]
mod tests;
mod trace;
mod universe;

pub(crate) use generators::{Marks, binding_marks};
pub use polynomial::MarkedPolynomial;
use scale::Scale;
pub(crate) use trace::{PivotCallback, TraceCallback};
pub use trace::{PivotChoice, Step, Trace};

use crate::control::{Control, Phase};
use crate::error::{Error, Result};
use crate::field::{Field, with_field};
use crate::options::Options;
use crate::poly::{Ideal, OrderIdeal, TermOrder, Terms};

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

impl Settings {
    /// What the caller asked for, without a bound on the universe or the fractions.
    pub(crate) fn of(options: &Options) -> Self {
        Self {
            order: options.order,
            backtrack: options.backtrack,
            steps: options.steps,
            on_trace: options.on_trace.clone(),
            on_pivot: options.on_pivot.clone(),
            max_universe: None,
            max_bits: None,
        }
    }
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
enum Halt {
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
    fn into_error(self) -> Error {
        match self {
            Self::Failed(error) | Self::Stopped(error) | Self::Unbound(error) => error,
            Self::Outgrown | Self::Swollen | Self::Repeated => {
                Error::limit("the paper's algorithm has outgrown its bounds")
            }
        }
    }
}

/// Steps T1 to T9 over a field: the ideal's own, or for an ideal over Q one whose characteristic
/// divides no coefficient. On an ideal of positive dimension only a bound or a budget ends it.
pub(crate) fn run<F: Scale>(
    field: &F,
    ideal: &Ideal,
    settings: &Settings,
    control: &Control,
) -> Result<Outcome<F>> {
    match algorithm::Run::new(field, ideal, settings, control)?.complete() {
        Err(Halt::Outgrown) => Ok(Outcome::Outgrown),
        Err(Halt::Swollen) => Ok(Outcome::Swollen),
        end => end.map_err(Halt::into_error),
    }
}

/// The paper's Marked Interreduction: generators of the same vector space, each monic in a mark
/// that occurs in no other. They keep their order, and those that become zero are left out.
///
/// A generator without a mark, or whose mark is cancelled, is marked at its first term in the
/// enumeration. That must list every term of the generators once, with no rise in degree; by
/// default it descends in the options' order. [`Options::on_pivot`] can pick other marks.
///
/// ```
/// use borderbasis::{Ideal, Options, interreduce};
/// let ideal = Ideal::parse("x, y, z\n0\n[x] + y, [x] + z")?;
/// let enumeration = ideal.ring().parse_terms("x, z, y")?;
/// let reduced = interreduce(&ideal, Some(&enumeration), &Options::new())?;
/// assert_eq!(reduced, Ideal::parse("x, y, z\n0\n[x] + y, [z] - y")?);
/// # Ok::<(), borderbasis::Error>(())
/// ```
pub fn interreduce(ideal: &Ideal, enumeration: Option<&Terms>, options: &Options) -> Result<Ideal> {
    let control = options.control();
    control.report(Phase::Marking, 0, 0)?;
    with_field!(ideal.ring(), field => {
        let space = row::Workspace::new(field, ideal.ring(), options.order, &control)?;
        let result = generators::interreduce(ideal, enumeration, options.on_pivot.as_ref(), space);
        result.map_err(Halt::into_error)
    })
}
