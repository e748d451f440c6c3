//! Rational reconstruction, a row at a time and with one denominator for each row.
//!
//! A random combination of a row's entries has the row's denominator, so Wang's form of Euclid's
//! algorithm runs once for the row, and starts from the denominator of the row before. The entries
//! times that denominator are integers, which need only about half of the primes.
//!
//! A prime with a wrong image does no harm: it turns up as a factor of numerators and denominator.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::remainders::Remainders;
use crate::control::Random;
use crate::control::{Control, Lease};
use crate::error::Result;
use crate::field::{Euclid, Field, NARROW, PrimeField, Size, check_height, common_factor};
use crate::linalg::{Entries, RationalRow, Row, Support, Typed, align, total_bytes};

/// A fraction is accepted if its numerator and denominator together are this many bits shorter than the modulus.
const FRACTION_MARGIN: u64 = 62;

/// A numerator over a known denominator is accepted if it is this many bits shorter than the modulus.
const INTEGER_MARGIN: u64 = 36;

/// The weights of a combination have this many bits, so that its sum over a row fits a word.
const WEIGHT_BITS: u32 = 10;

/// A factor that the combination's numerator shares with the hinted denominator is cancelled if it has at
/// least this many bits. A smaller factor is more likely to belong to the row's denominator.
const CANCELLED_BITS: u64 = 128;

/// The product of the primes may exceed twice the size limit of a number by this many bits, which allows
/// for the margins and a last round.
const SPARE_BITS: u64 = 256;

// How rows are shared out, as the profile of katsura-9 over Q suggests. A batch grows by `GROWTH`
// up to `LARGE_BATCH` rows, and then takes one in `LATE_SHARE` of the rest. It falls into about
// `RUNS` runs of at most `LONGEST_RUN` rows.
const GROWTH: usize = 4;
const LARGE_BATCH: usize = 256;
const LATE_SHARE: usize = 16;
const RUNS: usize = 8;
const LONGEST_RUN: usize = 16;

/// The tables for the first k primes are cached for this many values of k between two powers of two.
const PREFIXES_PER_DOUBLING: usize = 8;

/// From this many bits on, a step of Euclid's algorithm is long enough for a check point.
const LONG_MODULUS: u64 = 1 << 15;

/// The images of some rows, and the rows that are known already.
pub(super) struct Reconstruction {
    fields: Vec<PrimeField>,
    /// For each row, its image modulo each prime, until it is known.
    images: Vec<Vec<Row>>,
    rows: Vec<Option<Row>>,
    /// The tables for the first k primes, for each k that has been needed.
    prefixes: Mutex<BTreeMap<usize, Arc<Remainders>>>,
    /// The source of the weights in the random combinations. Each call of `advance` draws new weights.
    weights: Random,
    lease: Lease,
}

impl Reconstruction {
    pub(super) fn new(count: usize, control: &Control) -> Self {
        let (images, rows) = (vec![Vec::new(); count], vec![None; count]);
        Self {
            fields: Vec::new(),
            images,
            rows,
            prefixes: Mutex::default(),
            weights: control.random(),
            lease: control.lease(),
        }
    }

    pub(super) fn add(&mut self, field: PrimeField, image: Vec<Row>) -> Result<()> {
        self.fields.push(field);
        let mut bytes = 0;
        for ((images, row), image) in self.images.iter_mut().zip(&self.rows).zip(image) {
            if row.is_none() {
                bytes += image.bytes();
                images.push(image);
            }
        }
        // A fraction at the limit on both sides needs twice the bits.
        check_height(
            (self.fields.len() as u64 * u64::from(NARROW.start.ilog2())).saturating_sub(SPARE_BITS)
                / 2,
        )?;
        self.lease.grow(bytes)
    }

    /// Whether there are `count` primes, and each row that is not known has its image for all of them.
    pub(super) fn has_images(&self, count: usize) -> bool {
        let mut rows = self.rows.iter().zip(&self.images);
        self.fields.len() == count
            && rows.all(|(row, images)| images.len() == if row.is_some() { 0 } else { count })
    }

    /// The rows that are known.
    pub(super) fn rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().flatten()
    }

    pub(super) fn into_rows(self) -> Vec<Row> {
        self.rows.into_iter().flatten().collect()
    }

    /// Reconstructs rows in order until one needs more primes, and says whether all are known.
    pub(super) fn advance(&mut self, control: &Control) -> Result<bool> {
        self.weights = self.weights.branch(0);
        let mut size = 1;
        let mut open: Vec<usize> =
            (0..self.rows.len()).filter(|&row| self.rows[row].is_none()).collect();

        let all = Remainders::new(&self.fields, control)?;
        while !open.is_empty() {
            // Batches start small and grow, so that a failure wastes little work, and few rows are held
            // both as images and as fractions.
            let batch: Vec<usize> = open.drain(..size.min(open.len())).collect();
            let before =
                batch[0].checked_sub(1).and_then(|row| self.rows[row].as_ref()).map(Row::rational);
            let one = IBig::ONE;
            // Within a run, each row hints its denominator to the next. Runs are kept short enough that
            // even a small batch occupies all threads.
            let runs: Vec<&[usize]> =
                batch.chunks((batch.len() / RUNS).clamp(1, LONGEST_RUN)).collect();
            let bytes = batch.iter().map(|&row| total_bytes(&self.images[row])).sum();
            let found = control.map(runs.len(), bytes, |run, control| {
                let mut found: Vec<RationalRow> = Vec::new();
                for &row in runs[run] {
                    let hint = found.last().or(before).map_or(&one, RationalRow::denominator);
                    let Some(row) = self.reconstruct(&self.images[row], hint, &all, control)?
                    else {
                        break;
                    };
                    found.push(row);
                }
                Ok(found)
            })?;
            let complete = found.iter().map(Vec::len).sum::<usize>() == batch.len();
            for (&row, found) in
                runs.iter().zip(found).flat_map(|(run, found)| run.iter().zip(found))
            {
                self.lease.grow(found.bytes())?;
                self.lease.shrink(total_bytes(&std::mem::take(&mut self.images[row])));
                self.rows[row] = Some(found.into_row());
            }
            if self.rows[batch[0]].is_none() {
                return Ok(false);
            }
            if !complete {
                // The rows that failed may succeed with the denominators that are now known, so they are
                // tried again.
                open.splice(..0, batch.into_iter().filter(|&row| self.rows[row].is_none()));
                size = 1;
                continue;
            }
            let late = if size >= LARGE_BATCH { open.len() / LATE_SHARE } else { 0 };
            size = (GROWTH * size).min(LARGE_BATCH).max(late);
        }
        Ok(true)
    }

    fn reconstruct(
        &self,
        images: &[Row],
        hint: &IBig,
        all: &Remainders,
        control: &Control,
    ) -> Result<Option<RationalRow>> {
        let (columns, residues) = align(images);
        if columns.is_empty() {
            return Ok(Some(RationalRow::default()));
        }
        let residues: Vec<&[u32]> = residues.iter().map(AsRef::as_ref).collect();
        let mut random = self.weights.branch(columns.len());
        let weights: Vec<u32> =
            columns.iter().map(|_| (random.next() >> (64 - WEIGHT_BITS)) as u32 + 1).collect();
        let combination = |i: usize| {
            let sum = residues[i]
                .iter()
                .zip(&weights)
                .map(|(&r, &w)| u64::from(r) * u64::from(w))
                .sum::<u64>();
            sum % self.fields[i].characteristic()
        };
        let combination = all.combine_one(&vec![1; images.len()], combination, control)?;
        let Some((mut denominator, mut bits)) =
            denominator_of(&combination, hint, all.product(), control)?
        else {
            return Ok(None);
        };
        loop {
            let prefix = self.prefix(bits + INTEGER_MARGIN + 2, control)?;
            let remainders = prefix.as_deref().unwrap_or(all);
            let scales = remainders.residues(&denominator, control)?;
            let numerators = remainders.combine(&scales, &residues, control)?;
            let room = remainders.product().bits().saturating_sub(INTEGER_MARGIN);
            let Some(large) = numerators.iter().position(|numerator| numerator.bits() > room)
            else {
                let numerators = Entries::collect(columns.into_iter().zip(numerators));
                return Ok(Some(RationalRow::new(numerators, denominator)));
            };
            // An entry is too large: by cancellation, the combination has missed a factor of the
            // denominator or understated the entries' size. Reconstructing that entry corrects both.
            let scales = all.residues(&denominator, control)?;
            let entry = all.combine_one(&scales, |i| residues[i][large].into(), control)?;
            let Some((numerator, factor)) = small_fraction(entry, all.product(), control)? else {
                return Ok(None);
            };
            bits = (bits + factor.bits()).max(numerator.bits());
            denominator *= IBig::from(factor);
            if bits + FRACTION_MARGIN > all.product().bits() {
                return Ok(None);
            }
        }
    }

    /// The tables for the first primes whose product has this many bits, or `None` if about all primes are needed.
    fn prefix(&self, bits: u64, control: &Control) -> Result<Option<Arc<Remainders>>> {
        let least = bits.div_ceil(NARROW.start.ilog2().into()) as usize;
        let count =
            least.next_multiple_of((least.next_power_of_two() / 2 / PREFIXES_PER_DOUBLING).max(1));
        if count >= self.fields.len() {
            return Ok(None);
        }
        let lock = || self.prefixes.lock().expect("nothing panics under this lock");
        if let Some(known) = lock().get(&count) {
            return Ok(Some(Arc::clone(known)));
        }
        let made = Arc::new(Remainders::new(&self.fields[..count], control)?);
        lock().insert(count, Arc::clone(&made));
        Ok(Some(made))
    }
}

/// A denominator of the combination, found from the hint if possible, and the bits of its numerator.
fn denominator_of(
    combination: &UBig,
    hint: &IBig,
    modulus: &UBig,
    control: &Control,
) -> Result<Option<(IBig, u64)>> {
    if !hint.is_one()
        && let Some((numerator, factor)) =
            small_fraction(combination * hint.unsigned_abs() % modulus, modulus, control)?
    {
        let (numerator, denominator) = (IBig::from(numerator), hint * IBig::from(factor));
        let common = common_factor(&numerator, &denominator, control)?;
        return Ok(Some(match common.bits() {
            ..CANCELLED_BITS => (denominator, numerator.bits()),
            _ => (denominator / &common, (numerator / &common).bits()),
        }));
    }
    Ok(small_fraction(combination.clone(), modulus, control)?.map(|(n, d)| (d.into(), n.bits())))
}

/// The absolute values of the numerator and denominator of a small fraction with this residue, if there is one.
pub(crate) fn small_fraction(
    residue: UBig,
    modulus: &UBig,
    control: &Control,
) -> Result<Option<(UBig, UBig)>> {
    // The cost in nanoseconds: one step for each byte of the modulus, at 100 plus 1 for every 32 bits.
    control.charge((modulus.bits() / 8 * (100 + modulus.bits() / 32)) as usize);
    let mut euclid = Euclid::extended(modulus.clone(), residue);
    loop {
        let ([_, numerator], [_, denominator]) = (&euclid.remainders, &euclid.cofactors);
        if numerator.bits() + denominator.bits() + FRACTION_MARGIN <= modulus.bits() {
            return Ok(Some((numerator.clone(), denominator.clone())));
        }
        if numerator.is_zero() {
            return Ok(None);
        }
        if modulus.bits() > LONG_MODULUS {
            control.check()?;
        }
        euclid.advance();
    }
}
