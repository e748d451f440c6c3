//! The loop over primes.
//!
//! A wide prime and a narrow one must agree on the *shape* of the answer, such as its order ideal.
//! Narrow primes then supply images of that shape until every row is reconstructed. The wide
//! prime's image takes no part in that, and so confirms the result. If it does not, or if most
//! primes disagree with the shape, everything starts again on fresh primes.

use std::time::Instant;

use super::primes::NARROW;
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

    /// The rows modulo each further prime, if they have this shape. They depend on that prime alone.
    fn follow(
        &self,
        fields: &[PrimeField<u32>],
        shape: &Self::Shape,
        control: &Control,
    ) -> Result<Vec<Option<Vec<Entries<u32>>>>> {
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
}

/// No fraction fits fewer primes, and an answer without rows should rest on as many.
const FEWEST: usize = 3;

/// A round adds this share of the primes so far, which bounds the waste of the last.
const ROUND_SHARE: usize = 16;

/// A wide prime takes about as long as this many narrow ones.
const WIDE_COST: usize = 6;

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
    let (wide, start) = (primes.wide(), Instant::now());
    let Some((shape, reference)) = problem.solve(&wide, control)? else { return Ok(None) };
    let effort = start.elapsed().as_nanos() as usize / WIDE_COST;
    let mut lease = control.lease();
    lease.resize(total_bytes(&reference))?;
    let mut reconstruction = Reconstruction::new(reference.len(), control);

    let (mut kept, mut dropped) = (0, 0);
    // The count of work after the first round, and that of one of its primes.
    let (mut first_round, mut each) = (0, 0);
    while kept < FEWEST || !reconstruction.advance(control)? {
        control.report(Phase::Lifting, reconstruction.finished(), reference.len())?;
        if dropped > kept + 2 {
            return Ok(None);
        }
        let Some(batch) = problem.prepare(&shape, primes, control)? else { return Ok(None) };
        let (count, batch) = match kept {
            ..FEWEST => (FEWEST, batch.min(FEWEST)),
            _ => ((kept / ROUND_SHARE).max(if kept > FEWEST { 4 } else { 2 }), batch),
        };
        let batches = count.div_ceil(batch);
        let effort = effort * batches * batch;
        let threads = if kept < FEWEST { 1 } else { control.threads_for(effort) };
        let batches = batches.next_multiple_of(threads);
        let fields: Vec<_> = (0..batches * batch).map(|_| primes.narrow()).collect();
        let (problem, before) = (&*problem, control.work());
        let images = control.map(batches, effort, |i, control| {
            control.within(|| problem.follow(&fields[i * batch..][..batch], &shape, control))
        })?;
        if kept + dropped == 0 {
            (first_round, each) = (control.work(), (control.work() - before) / FEWEST);
        }
        for (field, image) in fields.iter().zip(images.into_iter().flatten()) {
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
    if !control.is_rationed() {
        // More threads take more primes, so only those count that the answer needs.
        let bits = rows.iter().map(|row| row.height().max(row.denominator().bits())).max();
        control.recount(
            first_round + each * (bits.unwrap_or(0) / u64::from(NARROW.start.ilog2())) as usize,
        );
    }
    let confirmed = Reducer::rows(&wide, &rows.iter().collect::<Vec<_>>(), control)?
        .is_some_and(|image| image == reference);
    Ok(confirmed.then_some((shape, rows)))
}
