//! The loop over primes.
//!
//! A wide prime and a narrow one must agree on the *shape* of the answer, such as its order ideal.
//! Narrow primes then supply images of that shape until every row is reconstructed. The wide
//! prime's image takes no part in that, and so confirms the result. If it does not, or if most
//! primes disagree with the shape, everything starts again on fresh primes.

use std::sync::Arc;
use std::time::Instant;

use super::image::{Key, Rows};
use super::lifting::{Lifting, Reference};
use super::{Primes, RationalRow};
use crate::control::Control;
use crate::error::Result;
use crate::field::PrimeField;
use crate::linalg::{Entries, Word};

/// A shape with its rows modulo a prime.
pub(super) type Image<S, W> = (S, Vec<Entries<W>>);

/// Rows over Q that can be computed modulo primes.
pub(super) trait Problem: Sync {
    /// What all but a few primes agree on. It fixes the number of rows and what they mean.
    type Shape: PartialEq + Sync;

    /// The answer modulo a prime, or `None` if the prime divides a denominator.
    fn solve<W: Word>(
        &self,
        field: &PrimeField<W>,
        control: &Control,
    ) -> Result<Option<Image<Self::Shape, W>>>;

    /// The rows modulo each further prime, if they have this shape. They depend on that prime alone.
    fn follow(
        &self,
        fields: &[PrimeField<u32>],
        shape: &Self::Shape,
        control: &Control,
    ) -> Result<Vec<Option<Rows>>> {
        let rows = |field| {
            Ok(self
                .solve(field, control)?
                .filter(|(found, _)| found == shape)
                .map(|(_, rows)| rows))
        };
        fields.iter().map(rows).collect()
    }

    /// Does what makes [`Self::follow`] quicker, and says how many primes that should get at once.
    /// `None` means that a prime has contradicted the shape.
    fn prepare(&mut self, _: &Self::Shape, _: &mut Primes, _: &Control) -> Result<Option<usize>> {
        Ok(Some(1))
    }

    /// Drops what [`Self::prepare`] has made, which serves one shape alone.
    fn forget(&mut self) {}

    /// The name of the images of this shape, if they may outlive the call.
    fn key(&self, _: &Self::Shape) -> Option<Key> {
        None
    }
}

/// A wide prime takes about as long as this many narrow ones.
const WIDE_COST: usize = 6;

pub(super) fn lift<P: Problem>(
    problem: &mut P,
    primes: &mut Primes,
    control: &Control,
) -> Result<(P::Shape, Vec<RationalRow>)> {
    // Stored images get one chance, since they may be what spoils an attempt.
    let mut resumes = true;
    loop {
        control.check()?;
        let Some((shape, reference)) = begin(problem, primes, control)? else { continue };
        let mut lifting = Lifting::new(reference, std::mem::take(&mut resumes), control);
        while lifting.wants_more(control)? {
            let Some(batch) = problem.prepare(&shape, primes, control)? else { break };
            let follow = |fields: &[_], control: &Control| problem.follow(fields, &shape, control);
            lifting.round(&follow, batch, primes, control)?;
        }
        if lifting.is_confirmed(control)? {
            return Ok((shape, lifting.into_rows()));
        }
        problem.forget();
    }
}

/// The shape and the image modulo a wide prime, unless that divides a denominator.
pub(super) fn begin<P: Problem>(
    problem: &P,
    primes: &mut Primes,
    control: &Control,
) -> Result<Option<(P::Shape, Arc<Reference>)>> {
    let (field, start) = (primes.wide(), Instant::now());
    let Some((shape, rows)) = problem.solve(&field, control)? else { return Ok(None) };
    let nanoseconds = start.elapsed().as_nanos() as usize / WIDE_COST;
    let reference = Reference::new(field, rows, nanoseconds, problem.key(&shape), control)?;
    Ok(Some((shape, Arc::new(reference))))
}
