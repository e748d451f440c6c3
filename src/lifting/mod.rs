//! The one loop over primes: rows over Q from their images, by Chinese remainders and rational
//! reconstruction. Its result is right with high probability, as `docs/certainty.md` shows.
//!
//! A wide prime gives the *shape* of the answer, such as its order ideal. Narrow primes then supply
//! images of that shape until every row is reconstructed. The wide prime's image takes no part in that,
//! and so confirms the result. If it does not, or if most primes disagree with the shape, a new attempt
//! starts on fresh primes.

mod attempt;
mod cuts;
mod enough;
mod primes;
mod reconstruct;
mod remainders;

use std::sync::Arc;
use std::time::Instant;

pub(crate) use attempt::{Attempt, Reference};
pub(crate) use cuts::{CUTS, cut};
pub(crate) use enough::{Outcome, modulo_enough};
pub(crate) use primes::{Primes, is_coprime};
pub(crate) use reconstruct::small_fraction;
pub(crate) use remainders::Remainders;

use crate::checkpoint::Key;
use crate::control::Control;
use crate::error::Result;
use crate::field::PrimeField;
use crate::linalg::Row;
use crate::poly::Ideal;

/// A shape with its rows, modulo a prime.
pub(crate) type Image<S> = (S, Vec<Row>);

/// Rows over Q that can be computed modulo primes.
pub(crate) trait Problem: Sync {
    /// What all but a few primes agree on. It fixes the number of rows and what they mean.
    type Shape: PartialEq + Sync;

    /// The answer modulo a prime, or `None` if the prime divides a denominator.
    fn solve(&self, field: &PrimeField, control: &Control) -> Result<Option<Image<Self::Shape>>>;

    /// The rows modulo each further prime, or `None` where the shape differs. Each result depends on its
    /// prime alone.
    fn follow(
        &self,
        fields: &[PrimeField],
        shape: &Self::Shape,
        control: &Control,
    ) -> Result<Vec<Option<Vec<Row>>>> {
        solve_each(self, fields, shape, control)
    }

    /// Precomputes what makes [`Self::follow`] quicker, and returns how many primes `follow` should get at once.
    /// `None` means that a prime has contradicted the shape.
    fn prepare(&mut self, _: &Self::Shape, _: &mut Primes, _: &Control) -> Result<Option<usize>> {
        Ok(Some(1))
    }

    /// Drops what [`Self::prepare`] has made, which serves one shape alone.
    fn forget(&mut self) {}

    /// An ideal whose coefficients no prime may divide.
    fn ideal(&self) -> Option<&Ideal> {
        None
    }

    /// The key under which images of this shape are stored or exchanged, if they may outlive the call.
    fn key(&self, _: &Self::Shape) -> Option<Key> {
        None
    }
}

/// Solves a problem anew modulo each prime, and keeps the rows that have this shape.
pub(crate) fn solve_each<P: Problem + ?Sized>(
    problem: &P,
    fields: &[PrimeField],
    shape: &P::Shape,
    control: &Control,
) -> Result<Vec<Option<Vec<Row>>>> {
    let rows = |field| {
        Ok(problem.solve(field, control)?.filter(|(found, _)| found == shape).map(|(_, rows)| rows))
    };
    fields.iter().map(rows).collect()
}

/// The shape of the answer, and its rows over Q.
pub(crate) fn lift<P: Problem>(
    problem: &mut P,
    primes: &mut Primes,
    control: &Control,
) -> Result<(P::Shape, Vec<Row>)> {
    // Stored images get one chance, since they may be what spoils an attempt.
    let mut resumes = true;
    loop {
        let (shape, reference) = begin(problem, primes, control)?;
        let mut attempt = Attempt::new(reference, std::mem::take(&mut resumes), control);
        if attempt.finish(problem, &shape, primes, control)? {
            return Ok((shape, attempt.into_rows()));
        }
    }
}

/// The shape and the image modulo a wide prime. The problem is then prepared for that shape.
pub(crate) fn begin<P: Problem>(
    problem: &mut P,
    primes: &mut Primes,
    control: &Control,
) -> Result<(P::Shape, Arc<Reference>)> {
    /// A wide prime takes about as long as this many narrow ones.
    const WIDE_COST: usize = 6;
    loop {
        control.check()?;
        problem.forget();
        let (field, start) = (primes.wide_for(problem.ideal()), Instant::now());
        let Some((shape, rows)) = problem.solve(&field, control)? else { continue };
        let nanoseconds = start.elapsed().as_nanos() as usize / WIDE_COST;
        let reference = Reference::new(field, rows, nanoseconds, problem.key(&shape), control)?;
        if problem.prepare(&shape, primes, control)?.is_some() {
            return Ok((shape, Arc::new(reference)));
        }
    }
}
