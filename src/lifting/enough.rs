//! Work modulo enough primes that their product exceeds a bound. That determines an integer within the
//! bound, or proves it zero.

use super::Primes;
use crate::control::Control;
use crate::error::Result;
use crate::field::{NARROW, PrimeField};

/// The most primes in one round. The results are inspected between rounds.
const ROUND: usize = 16;

/// What the work at one prime gave.
pub(crate) enum Outcome<T> {
    Image(T),
    /// The prime divides a denominator, and another takes its place.
    Unusable,
    /// The claim that was being checked is false.
    Refuted,
}

type Images<T> = Vec<(PrimeField, T)>;

/// Narrow primes whose product has more than `bits` bits, each with its image, or `None` if a prime refutes
/// the claim. The work for one prime takes about `nanoseconds`.
pub(crate) fn modulo_enough<T: Send>(
    bits: u64,
    nanoseconds: usize,
    control: &Control,
    work: impl Fn(&PrimeField, &Control) -> Result<Outcome<T>> + Sync,
) -> Result<Option<Images<T>>> {
    let needed = bits.div_ceil(NARROW.start.ilog2().into()) as usize;
    // Any primes will do, since their product exceeds the bound.
    let (mut primes, mut images) = (Primes::new(control), Vec::new());
    while images.len() < needed {
        let round = if control.is_within_budget() { 1 } else { ROUND };
        let fields: Vec<_> = (images.len()..needed).take(round).map(|_| primes.narrow()).collect();
        let before = control.work();
        control.advance(images.len(), needed)?;
        let effort = fields.len() * nanoseconds;
        let outcomes = control
            .map(fields.len(), effort, |i, control| control.within(|| work(&fields[i], control)))?;
        for (field, outcome) in fields.into_iter().zip(outcomes) {
            match outcome {
                Outcome::Image(image) => images.push((field, image)),
                Outcome::Unusable => {}
                Outcome::Refuted => return Ok(None),
            }
        }
        control.afford((control.work() - before).saturating_mul(needed - images.len()))?;
    }
    Ok(Some(images))
}
