//! Random primes, none of them twice.

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::control::{Control, Random};
use crate::field::{Coefficients, PrimeField, Storage, is_prime};

use crate::poly::Ideal;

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
    pub(crate) fn new(control: &Control) -> Self {
        Self {
            random: control.random(),
            used: FxHashSet::default(),
            ideal: None,
            #[cfg(test)]
            forced: Default::default(),
        }
    }

    pub(crate) fn for_ideal(ideal: &'a Ideal, control: &Control) -> Self {
        Self { ideal: Some(ideal), ..Self::new(control) }
    }

    /// The same primes, and among them those that divide a coefficient.
    pub(super) fn for_any_ideal(self) -> Primes<'static> {
        Primes {
            random: self.random,
            used: self.used,
            ideal: None,
            #[cfg(test)]
            forced: self.forced,
        }
    }

    pub(crate) fn narrow(&mut self) -> PrimeField<u32> {
        self.draw(NARROW)
    }

    pub(crate) fn wide(&mut self) -> PrimeField<u64> {
        self.draw(WIDE)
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
