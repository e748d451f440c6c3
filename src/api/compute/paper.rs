//! The paper's algorithm over the ideal's field, and over Q where its fractions swell.

use super::Computation;
use super::rationals::height;
use crate::any_field::AnyField;
use crate::api::Method;
use crate::choice::Target;
use crate::error::{Certainty, Error, Result};
use crate::field::{Rationals, with_field};
use crate::lifting::Primes;
use crate::linalg::Entrywise;
use crate::marking::{self, Outcome, Settings};
use crate::poly::{OrderIdeal, Terms};
use crate::quotient::Quotient;

/// Fractions count as swollen once their bits exceed `SWELL_FACTOR` times the input's by `SWELL_BITS`.
const SWELL_BITS: u64 = 128;
const SWELL_FACTOR: u64 = 4;

/// A basis by the paper's algorithm.
pub(super) struct Marked {
    pub(super) quotient: Quotient,
    pub(super) certainty: Certainty,
    pub(super) universe_size: usize,
    /// Whether the order ideal and the universe were found only modulo primes, and so are probably the paper's.
    pub(super) is_by_primes: bool,
}

impl Computation<'_> {
    /// Whether the caller has a trace or pivot callback. The paper's algorithm must then run once, in the
    /// ideal's own field.
    pub(super) fn is_watched(&self) -> bool {
        self.options.on_trace.is_some() || self.options.on_pivot.is_some()
    }

    /// The paper's algorithm, or `None` if its universe outgrows the bound.
    pub(super) fn marking(
        &self,
        marks: &Terms,
        max_universe: Option<usize>,
    ) -> Result<Option<Marked>> {
        let Self { ideal, options, control, .. } = *self;
        let exact = Settings { max_universe, ..options.for_marking() };
        let max_bits =
            (!self.is_watched()).then(|| SWELL_BITS + SWELL_FACTOR * height(ideal.generators()));
        let bounded = Settings { max_bits, ..exact.clone() };
        with_field!(ideal.ring(), field => {
            match marking::run(field, ideal, &bounded, control)? {
                Outcome::Swollen => {}
                outcome => return Ok(marked(field, AnyField::of(ideal.ring()), outcome)),
            }
        });
        let in_fractions = || {
            Ok(marked(
                &Rationals,
                AnyField::Rationals,
                marking::run(&Rationals, ideal, &exact, control)?,
            ))
        };
        let by_primes = match self.marking_by_primes(&exact) {
            Ok(None) => return Ok(None),
            // Under `auto`, the search takes over after a stop in T7, so the stop needs no proof.
            Err(stop) if max_universe.is_some() || !stop.kind().is_mathematical() => {
                return Err(stop);
            }
            Ok(Some(found)) => Ok(found),
            Err(stop) => Err(stop.resting_on(Certainty::Probable)),
        };
        // Only a run in fractions proves that the order ideal and the universe are the paper's.
        if options.certify && options.method == Method::Marking {
            return in_fractions();
        }
        if let Some(proved) = options.prove_if_cheap(control, &|_| in_fractions())? {
            return Ok(proved);
        }
        let (order_ideal, universe_size) = by_primes?;
        // Even if the primes were unlucky, the result must avoid the marks and be degree compatible.
        let avoids = !marks.iter().any(|mark| order_ideal.contains(mark));
        match self.search_once(&Target::Given(&order_ideal), None) {
            Ok((quotient, certainty)) if avoids && quotient.is_degree_compatible() => {
                Ok(Some(Marked { quotient, certainty, universe_size, is_by_primes: true }))
            }
            Err(error) if !error.kind().is_mathematical() => Err(error),
            _ => in_fractions(),
        }
    }

    /// Where fractions swell, the paper's order ideal is that on which two wide primes agree.
    fn marking_by_primes(&self, settings: &Settings) -> Result<Option<(OrderIdeal, usize)>> {
        let Self { ideal, options, control, .. } = *self;
        let mut primes = Primes::new(control);
        let mut run =
            || match marking::run(&primes.wide_for(Some(ideal)), ideal, settings, control)? {
                Outcome::Basis { order_ideal, universe_size, .. } => {
                    let over_q = OrderIdeal::build(
                        ideal.ring(),
                        order_ideal.terms(),
                        options.order,
                        control,
                    )?;
                    Ok(Some((over_q, universe_size)))
                }
                Outcome::Outgrown | Outcome::Swollen => Ok(None),
            };
        let is_answer = |outcome: &Result<Option<_>>| {
            outcome.as_ref().map_or_else(|stop| stop.kind().is_mathematical(), Option::is_some)
        };
        let mut last = run();
        while is_answer(&last) {
            let before = std::mem::replace(&mut last, run());
            if before.as_ref().map_err(Error::message) == last.as_ref().map_err(Error::message) {
                break;
            }
        }
        last
    }
}

fn marked<F: Entrywise>(field: &F, any: AnyField, outcome: Outcome<F>) -> Option<Marked> {
    let Outcome::Basis { order_ideal, rules, universe_size } = outcome else { return None };
    let row = |rule: Vec<(u32, F::Element)>| {
        field.row(rule.into_iter().map(|(column, value)| (column as usize, value)).collect())
    };
    let quotient =
        Quotient { field: any, order_ideal, rules: rules.into_iter().map(row).collect() };
    Some(Marked { quotient, certainty: Certainty::Proved, universe_size, is_by_primes: false })
}
