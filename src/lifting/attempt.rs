//! One attempt at lifting. Its images come in any order: computed here, stored, or handed in.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::reconstruct::Reconstruction;
use super::{Primes, Problem};
use crate::checkpoint::{Checkpoint, Key, Portable};
use crate::control::{Control, Lease, Phase};
use crate::error::{Error, Result};
use crate::field::{NARROW, PrimeField, Size};
use crate::linalg::{Row, Support, reduce_rows, total_bytes};
use crate::poly::Ideal;

/// The fewest primes for a reconstruction. No fraction fits in fewer, and an answer without rows should
/// rest on as many.
const FEWEST: usize = 3;

/// A round adds one prime for every this many so far, which bounds the work wasted in the last round.
const ROUND_SHARE: usize = 16;

/// Computes the image modulo each of some primes, with `None` for an unlucky prime.
type Follow<'a> = &'a (dyn Fn(&[PrimeField], &Control) -> Result<Vec<Option<Vec<Row>>>> + Sync);

/// The image modulo the wide prime, against which the reconstructed rows are checked.
pub(crate) struct Reference {
    field: PrimeField,
    rows: Vec<Row>,
    /// An estimate of the time for one image modulo a narrow prime.
    nanoseconds: usize,
    pub(crate) key: Option<Key>,
    _lease: Lease,
}

impl Reference {
    /// The images of the first round. If there is only a shape, one prime confirms it.
    fn fewest(&self) -> usize {
        if self.rows.is_empty() { 1 } else { FEWEST }
    }
    pub(crate) fn new(
        field: PrimeField,
        rows: Vec<Row>,
        nanoseconds: usize,
        key: Option<Key>,
        control: &Control,
    ) -> Result<Self> {
        let mut lease = control.lease();
        lease.resize(total_bytes(&rows))?;
        Ok(Self { field, rows, nanoseconds, key, _lease: lease })
    }

    /// Whether `rows` can be an image of the same answer: no row may end later than in the reference, where
    /// an entry hardly ever vanishes by chance.
    fn admits(&self, rows: &[Row]) -> bool {
        let is_within =
            |(row, wide): (&Row, &Row)| row.stored() == 0 || row.span().end <= wide.span().end;
        rows.len() == self.rows.len() && rows.iter().zip(&self.rows).all(is_within)
    }
}

pub(crate) struct Attempt {
    reference: Arc<Reference>,
    reconstruction: Reconstruction,
    /// The primes whose images have been added, or which were found unlucky.
    seen: FxHashSet<u64>,
    kept: usize,
    /// How many images the next reconstruction is tried with.
    next_try: usize,
    is_complete: bool,
    /// The work counted by the end of the first round, and the work for one prime of that round.
    work: Option<[usize; 2]>,
    checkpoint: Option<Checkpoint>,
    resumes: bool,
}

impl Attempt {
    /// An attempt that keeps its images in the call's checkpoint, and perhaps resumes from that.
    pub(crate) fn new(reference: Arc<Reference>, resumes: bool, control: &Control) -> Self {
        let checkpoint = control.checkpoint().zip(reference.key);
        Self {
            reconstruction: Reconstruction::new(reference.rows.len(), control),
            seen: FxHashSet::default(),
            kept: 0,
            next_try: reference.fewest(),
            reference,
            is_complete: false,
            work: None,
            checkpoint: checkpoint.map(|(directory, key)| Checkpoint::new(directory, key)),
            resumes,
        }
    }

    pub(crate) fn kept(&self) -> usize {
        self.kept
    }

    /// Whether further images would be of use: some row is unknown, and most primes were lucky.
    pub(crate) fn wants_more(&mut self, control: &Control) -> Result<bool> {
        if !self.is_complete && self.kept >= self.next_try {
            self.is_complete = self.reconstruction.advance(control)?;
            self.next_try = self.kept + (self.kept / ROUND_SHARE).max(1);
        }
        control.report(Phase::Lifting, self.rows().count(), self.reference.rows.len())?;
        // A bare shape rests on one further prime, so none may contradict it.
        let tolerated = if self.reference.rows.is_empty() { 0 } else { self.kept + 2 };
        Ok(!self.is_complete && self.seen.len() - self.kept <= tolerated)
    }

    /// A narrow prime that this attempt has not seen yet.
    pub(crate) fn next_prime(&self, primes: &mut Primes, ideal: Option<&Ideal>) -> PrimeField {
        let mut fields = std::iter::repeat_with(|| primes.narrow_for(ideal));
        fields.find(|field| !self.seen.contains(&field.modulus())).expect("they never end")
    }

    /// Computes the images that are still missing, and says whether the result is confirmed.
    pub(crate) fn finish<P: Problem>(
        &mut self,
        problem: &mut P,
        shape: &P::Shape,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<bool> {
        while self.wants_more(control)? && self.advance(problem, shape, primes, control)? {}
        self.is_confirmed(control)
    }

    /// Computes one round of images, unless a prime contradicts the shape.
    pub(crate) fn advance<P: Problem>(
        &mut self,
        problem: &mut P,
        shape: &P::Shape,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<bool> {
        let Some(batch) = problem.prepare(shape, primes, control)? else { return Ok(false) };
        let follow = |fields: &[_], control: &Control| problem.follow(fields, shape, control);
        self.round(&follow, batch, (primes, problem.ideal()), control)?;
        debug_assert!(self.is_valid());
        Ok(true)
    }

    /// The invariant: each image that is kept has its own prime, and each unknown row has all of them.
    fn is_valid(&self) -> bool {
        self.kept <= self.seen.len()
            && self.reconstruction.has_images(self.kept)
            && (!self.is_complete || self.rows().count() == self.reference.rows.len())
    }

    /// Computes some more images, `batch` at a time. The first round is never taken from the checkpoint: it
    /// measures the work, which must be alike on every run, since it decides whether a cheap proof is
    /// tried.
    fn round(
        &mut self,
        follow: Follow,
        batch: usize,
        (primes, ideal): (&mut Primes, Option<&Ideal>),
        control: &Control,
    ) -> Result<()> {
        let fewest = self.reference.fewest();
        let (count, batch) = match self.kept {
            kept if kept < fewest => (fewest, batch.min(fewest)),
            kept => ((kept / ROUND_SHARE).max(if kept > FEWEST { 4 } else { 2 }), batch),
        };
        let batches = count.div_ceil(batch);
        let effort = self.reference.nanoseconds * batches * batch;
        let threads = if self.kept < FEWEST { 1 } else { control.threads_for(effort) };
        let batches = batches.next_multiple_of(threads);
        let fields: Vec<_> = (0..batches * batch).map(|_| self.next_prime(primes, ideal)).collect();
        let (checkpoint, before) = (&self.checkpoint, control.work());
        let images = control.map(batches, effort, |i, control| {
            let fields = &fields[i * batch..][..batch];
            let images = control.within(|| follow(fields, control))?;
            if let Some(checkpoint) = checkpoint {
                for (field, rows) in fields.iter().zip(&images) {
                    checkpoint.store(field, rows.as_deref(), control)?;
                }
            }
            Ok(images)
        })?;
        self.work.get_or_insert([control.work(), (control.work() - before) / fewest]);
        for (field, rows) in fields.into_iter().zip(images.into_iter().flatten()) {
            self.add(field, rows)?;
        }
        self.resume(control)
    }

    fn resume(&mut self, control: &Control) -> Result<()> {
        let resumes = std::mem::take(&mut self.resumes);
        let Some(checkpoint) = self.checkpoint.clone().filter(|_| resumes) else { return Ok(()) };
        checkpoint.for_each_image(control, &mut |Portable { field, rows, .. }| {
            let rows = rows.filter(|rows| self.reference.admits(rows));
            // Only a prime of this run may count against the shape.
            rows.map_or(Ok(()), |rows| self.add(field, Some(rows)))
        })
    }

    /// Takes an image that was computed elsewhere.
    pub(crate) fn receive(&mut self, image: Portable, control: &Control) -> Result<()> {
        let Portable { key, field, rows } = image;
        if Some(key) != self.reference.key {
            return Err(Error::invalid("the image belongs to another ideal or question"));
        }
        let rows = rows.filter(|rows| self.reference.admits(rows));
        if let Some(checkpoint) = &self.checkpoint {
            checkpoint.store(&field, rows.as_deref(), control)?;
        }
        self.add(field, rows)
    }

    fn add(&mut self, field: PrimeField, rows: Option<Vec<Row>>) -> Result<()> {
        let is_new = !self.is_complete && self.seen.insert(field.modulus());
        let Some(rows) = rows.filter(|_| is_new) else { return Ok(()) };
        self.kept += 1;
        self.reconstruction.add(field, rows)
    }

    /// Whether all rows are known, and reduce to the reference modulo the wide prime.
    fn is_confirmed(&self, control: &Control) -> Result<bool> {
        let (true, Some([first_round, each])) = (self.is_complete, self.work) else {
            return Ok(false);
        };
        let rows: Vec<_> = self.rows().collect();
        if !control.is_on_a_budget() {
            // More threads compute more images, so the work is recounted for just the primes that the answer needs.
            let bits = rows
                .iter()
                .map(|row| row.rational())
                .map(|row| row.height().max(row.denominator().bits()))
                .max();
            let needed = bits.unwrap_or(0) / u64::from(NARROW.start.ilog2());
            control.recount(first_round + each * needed as usize);
        }
        let image = reduce_rows(&self.reference.field, &rows, control)?;
        Ok(image.is_some_and(|image| image == self.reference.rows))
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &Row> {
        self.reconstruction.rows()
    }

    pub(crate) fn into_rows(self) -> Vec<Row> {
        self.reconstruction.into_rows()
    }
}
