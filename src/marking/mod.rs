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
mod outcome;
mod pivots;
mod polynomial;
mod row;
mod scale;
mod span;
mod state;
#[cfg(test)]
mod tests;
mod trace;
mod universe;

pub(crate) use generators::{Marks, binding_marks};
use outcome::Halt;
pub(crate) use outcome::{Outcome, Settings};
pub use polynomial::MarkedPolynomial;
use scale::Scale;
pub(crate) use trace::{PivotCallback, TraceCallback};
pub use trace::{PivotChoice, Step, Trace};

use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::with_field;
use crate::poly::{Ideal, Terms};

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

/// The Marked Interreduction of the generators, over their own field.
pub(crate) fn interreduce(
    ideal: &Ideal,
    enumeration: Option<&Terms>,
    settings: &Settings,
    control: &Control,
) -> Result<Ideal> {
    control.report(Phase::Marking, 0, 0)?;
    with_field!(ideal.ring(), field => {
        let space = row::Workspace::new(field, ideal.ring(), settings.order, control)?;
        let result = generators::interreduce(ideal, enumeration, settings.on_pivot.as_ref(), space);
        result.map_err(Halt::into_error)
    })
}
