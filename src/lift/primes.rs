//! Random primes, none of them twice.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::RationalRow;
use crate::engine::{Checks, Rest};
use crate::field::{Coefficients, Digest, PrimeField, Random, Storage, is_prime};
use crate::linalg::Row;
use crate::poly::{Ideal, Polynomial};

/// The primes that carry the work. Their residues of least size fit 29 bits.
pub(super) const NARROW: Range<u64> = 1 << 29..1 << 30;

/// The primes that decide and confirm. There are more than 10¹⁷ of them.
const WIDE: Range<u64> = 1 << 62..1 << 63;

#[derive(Clone)]
pub(crate) struct Primes<'a> {
    random: Random,
    used: FxHashSet<u64>,
    /// No prime is drawn that divides a numerator or a denominator of this ideal.
    ideal: Option<&'a Ideal>,
    /// Tests put unlucky primes here, in place of those to come. A 0 leaves one to chance.
    #[cfg(test)]
    pub(super) forced: std::collections::VecDeque<u64>,
}

impl<'a> Primes<'a> {
    pub(crate) fn new(seed: u64) -> Self {
        Self {
            random: Random::new(seed),
            used: FxHashSet::default(),
            ideal: None,
            #[cfg(test)]
            forced: Default::default(),
        }
    }

    /// The primes depend on all of the input, so that none is built from those that it will meet.
    pub(crate) fn for_ideal(ideal: &'a Ideal, seed: u64) -> Self {
        Self { ideal: Some(ideal), ..Self::new(seed).and(ideal.generators()) }
    }

    /// The same for rows.
    pub(crate) fn for_rows(rows: &[&RationalRow], seed: u64) -> Self {
        let mut digest = Digest::new(seed);
        for row in rows {
            digest.integer(row.denominator());
            digest.word(row.entries().stored() as u64);
            for (column, numerator) in row.entries().iter() {
                digest.word(column as u64);
                digest.integer(numerator);
            }
        }
        Self::new(digest.finish())
    }

    /// The primes for input that also holds these polynomials.
    pub(crate) fn and(mut self, polynomials: &[Polynomial]) -> Self {
        let mut digest = Digest::new(self.random.next());
        polynomials.iter().for_each(|polynomial| polynomial.digest(&mut digest));
        Self { random: Random::new(digest.finish()), ..self }
    }

    /// The same primes, and among them those that divide a coefficient.
    pub(super) fn for_any_ideal(self) -> Primes<'static> {
        Primes { random: self.random, used: self.used, ..Primes::new(0) }
    }

    pub(crate) fn narrow(&mut self) -> PrimeField<u32> {
        self.draw(NARROW)
    }

    pub(crate) fn wide(&mut self) -> PrimeField<u64> {
        self.draw(WIDE)
    }

    /// The engine's random checks, from the same seed.
    pub(crate) fn checks(&mut self, exhaustive: bool) -> Checks {
        Checks::new(
            if exhaustive { Rest::Reduced } else { Rest::Combined },
            Random::new(self.random.next()),
        )
    }

    fn draw<W: Storage>(&mut self, range: Range<u64>) -> PrimeField<W> {
        loop {
            let p = (range.start + self.random.below(range.end - range.start)) | 1;
            #[cfg(test)]
            let p = if is_prime(p) {
                self.forced.pop_front().filter(|&p| p != 0).unwrap_or(p)
            } else {
                p
            };
            if is_prime(p)
                && self.used.insert(p)
                && self.ideal.is_none_or(|ideal| is_coprime(ideal, p))
            {
                return PrimeField::new(p);
            }
        }
    }
}

/// The field of a number, if that is a narrow prime.
pub(super) fn narrow_field(p: u64) -> Option<PrimeField<u32>> {
    (NARROW.contains(&p) && is_prime(p)).then(|| PrimeField::new(p))
}

/// Whether a prime divides no numerator and no denominator of the generators.
pub(super) fn is_coprime(ideal: &Ideal, p: u64) -> bool {
    let field = PrimeField::<u64>::new(p);
    ideal.generators().iter().all(|f| match f.coefficients() {
        Coefficients::Rationals(values) => {
            values.iter().all(|v| field.residue(v.numer()) != 0 && field.residue(v.denom()) != 0)
        }
        Coefficients::Residues(_) => true,
    })
}
