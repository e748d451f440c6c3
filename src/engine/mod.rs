//! The engine: the degrevlex border basis, one degree at a time, by matrix products.
//!
//! `degrees.rs` takes the steps, and `complete.rs` decides when they end, or are better left to
//! Faugère's F4. `docs/architecture.md` has more.

mod complete;
mod criterion;
mod degrees;
mod dimension;
mod f4;
mod fill;
mod forced;
mod found;
mod frontier;
mod isolated;
mod krull;
mod lex;
mod pairs;
mod relations;
mod sections;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use complete::{complete, forms_leave_at_most};
pub(crate) use criterion::Criterion;
pub(crate) use dimension::{coprime_size, precheck};
pub(crate) use f4::normal_forms;
pub(crate) use found::{Found, Frame, Goal};
pub(crate) use isolated::isolated;
pub use krull::Dimension;
pub(crate) use krull::dimension_of;
pub(crate) use relations::{Checks, Rest};
pub(crate) use sections::try_regularity;

use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::{Certainty, Result};
use crate::poly::Ideal;
use crate::quotient::Polynomials;

/// The rules of an ideal over the field, or over Q with coefficients that are units in the field. The ideal
/// should have passed [`precheck`].
pub(crate) fn run(
    field: &AnyField,
    ideal: &Ideal,
    goal: Goal,
    checks: &mut Checks,
    control: &Control,
) -> Result<(Found, Certainty)> {
    debug_assert!(!ideal.has_conditions());
    if goal != Goal::AnyDimension {
        sections::try_sections(field, ideal, checks, control).map_err(|no| ideal.advise(no))?;
    }
    let generators = Polynomials::by_degree(field, ideal.generators(), control)?;
    complete(field, ideal.ring(), generators, goal, checks, control).map_err(|no| ideal.advise(no))
}
