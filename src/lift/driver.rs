//! The loop over primes.
//!
//! A wide prime and a narrow one must agree on the *shape* of the answer, such as its order ideal.
//! Narrow primes then supply images of that shape until every row is reconstructed. The wide
//! prime's image takes no part in that, and so confirms the result. If it does not, or if most
//! primes disagree with the shape, everything starts again on fresh primes.

use std::time::Instant;

use super::reconstruct::Reconstruction;
use super::{Primes, RationalRow, rational::Reducer};
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::PrimeField;
use crate::linalg::{Entries, Word, total_bytes};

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

    /// The rows modulo a further prime, if they have this shape. They depend on nothing else.
    fn follow(
        &self,
        field: &PrimeField<u32>,
        shape: &Self::Shape,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        Ok(self.solve(field, control)?.filter(|(found, _)| found == shape).map(|(_, rows)| rows))
    }

    /// Called before each batch of primes, for work that makes [`Self::follow`] quicker.
    fn prepare(&mut self, _: &Self::Shape, _: &mut Primes, _: &Control) -> Result<()> {
        Ok(())
    }
}

/// This many primes suffice for small numbers, so they are taken in small batches.
const SHORT: usize = 5;

pub(super) fn lift<P: Problem>(
    problem: &mut P,
    primes: &mut Primes,
    control: &Control,
) -> Result<(P::Shape, Vec<RationalRow>)> {
    loop {
        control.check()?;
        if let Some(answer) = attempt(problem, primes, control)? {
            return Ok(answer);
        }
    }
}

fn attempt<P: Problem>(
    problem: &mut P,
    primes: &mut Primes,
    control: &Control,
) -> Result<Option<(P::Shape, Vec<RationalRow>)>> {
    let (wide, narrow) = (primes.wide(), primes.narrow());
    let Some((shape, reference)) = problem.solve(&wide, control)? else { return Ok(None) };
    let mut lease = control.lease();
    lease.resize(total_bytes(&reference))?;
    problem.prepare(&shape, primes, control)?;
    let start = Instant::now();
    let Some(first) = control.within(|| problem.follow(&narrow, &shape, control))? else {
        return Ok(None);
    };
    let effort = start.elapsed().as_nanos() as usize;
    let mut reconstruction = Reconstruction::new(first.len(), control);
    reconstruction.add(narrow, first)?;

    let (mut kept, mut dropped) = (1, 0);
    while !reconstruction.advance(control)? {
        control.report(Phase::Lifting, reconstruction.finished(), reference.len())?;
        if dropped > kept + 2 {
            return Ok(None);
        }
        problem.prepare(&shape, primes, control)?;
        let count = if kept < SHORT { 2 } else { (kept / 12).max(4) };
        let count = count.next_multiple_of(control.threads_for(effort * count));
        let fields: Vec<_> = (0..count).map(|_| primes.narrow()).collect();
        let problem = &*problem;
        let image = |i: usize, control: &Control| {
            control.within(|| problem.follow(&fields[i], &shape, control))
        };
        for (field, image) in fields.iter().zip(control.map(count, effort * count, image)?) {
            match image {
                Some(rows) => {
                    reconstruction.add(*field, rows)?;
                    kept += 1;
                }
                None => dropped += 1,
            }
        }
    }
    let rows = reconstruction.into_rows();
    let confirmed = Reducer::rows(&wide, &rows.iter().collect::<Vec<_>>(), control)?
        .is_some_and(|image| image == reference);
    Ok(confirmed.then_some((shape, rows)))
}
