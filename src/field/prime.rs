//! The prime fields F_p for p below 2⁶³. An element is its residue in `0..p`.

use std::borrow::Cow;
use std::fmt::Debug;
use std::ops::Range;

use dashu_int::IBig;

use super::{Field, Fraction, Shoup, Size, Values, is_negative, is_prime};

/// The primes that carry the work over Q. Their residues of least size fit 29 bits.
pub(crate) const NARROW: Range<u64> = 1 << 29..1 << 30;

/// A machine word in which rows of a matrix keep their residues.
pub(crate) trait Storage:
    Copy + Debug + Default + Eq + Into<u64> + Send + Sync + 'static
{
    /// The primes that this word serves lie below this bound, so a sum of two residues fits.
    const BOUND: u64;

    fn store(residue: u64) -> Self;
}

impl Storage for u32 {
    const BOUND: u64 = 1 << 31;

    fn store(residue: u64) -> Self {
        residue as u32
    }
}

impl Storage for u64 {
    const BOUND: u64 = 1 << 63;

    fn store(residue: u64) -> Self {
        residue
    }
}

/// F_p, for a prime that fits a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PrimeField {
    p: u64,
}

impl PrimeField {
    pub(crate) fn new(p: u64) -> Self {
        debug_assert!((2..u64::BOUND).contains(&p));
        Self { p }
    }

    /// The field of a number, if that is a narrow prime.
    pub(crate) fn narrow(p: u64) -> Option<Self> {
        (NARROW.contains(&p) && is_prime(p)).then(|| Self::new(p))
    }

    /// Whether its rows are kept in half words.
    #[inline(always)]
    pub(crate) fn has_short_residues(&self) -> bool {
        self.p < u32::BOUND
    }

    pub(crate) fn modulus(&self) -> u64 {
        self.p
    }

    /// The product with a factor that serves many values.
    #[inline(always)]
    pub(crate) fn prepared(&self, factor: u64) -> impl Fn(u64) -> u64 + use<> {
        let (p, factor) = (self.p, Shoup::<u64>::new(factor, self.p));
        move |value| factor.times(value, p)
    }

    pub(crate) fn power(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(&power, &base);
            }
            base = self.mul(&base, &base);
            exponent >>= 1;
        }
        power
    }

    pub(crate) fn residue(&self, value: &IBig) -> u64 {
        let p = u128::from(self.p);
        let magnitude = if value.bits() <= 64 {
            value.limbs().first().unwrap_or(&0) % self.p
        } else {
            // Horner's rule on two words, which a product by these powers of 2⁶⁴ keeps from growing.
            let word = (1 << 64) % p;
            let double = word * word % p;
            let shift_in = |sum: u128, &limb| {
                (sum >> 64) * double + u128::from(sum as u64) * word + u128::from(limb)
            };
            (value.limbs().iter().rev().fold(0, shift_in) % p) as u64
        };
        if is_negative(value) { self.neg(&magnitude) } else { magnitude }
    }
}

impl Field for PrimeField {
    type Element = u64;

    fn characteristic(&self) -> u64 {
        self.p
    }

    #[inline]
    fn integer(&self, value: i64) -> u64 {
        let size = value.unsigned_abs();
        let size = if size < self.p { size } else { size % self.p };
        if value < 0 { self.neg(&size) } else { size }
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        let sum = a + b;
        sum.min(sum.wrapping_sub(self.p))
    }

    #[inline]
    fn neg(&self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.p - a }
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        if self.p >> 32 == 0 {
            a * b % self.p
        } else {
            (u128::from(*a) * u128::from(*b) % u128::from(self.p)) as u64
        }
    }

    fn inverse(&self, a: &u64) -> u64 {
        debug_assert_ne!(*a, 0);
        // The cofactors alternate in sign and stay below p in size.
        let (mut r, mut s) = ((self.p, *a), (0i64, 1i64));
        while r.1 > 1 {
            s = (s.1, s.0 - (r.0 / r.1) as i64 * s.1);
            r = (r.1, r.0 % r.1);
        }
        self.integer(s.1)
    }

    fn fraction(&self, value: &Fraction) -> Option<u64> {
        let numerator = self.residue(value.numer());
        match self.residue(value.denom()) {
            0 => None,
            1 => Some(numerator),
            denominator => Some(self.mul(&numerator, &self.inverse(&denominator))),
        }
    }

    fn import<'a>(&self, values: &'a Values) -> Option<Cow<'a, [u64]>> {
        match values {
            Values::Residues(values) => Some(Cow::Borrowed(values)),
            Values::Fractions(values) => values.iter().map(|v| self.fraction(v)).collect(),
            Values::LargeResidues(_) => None,
        }
    }

    fn export(&self, values: Vec<u64>) -> Values {
        Values::Residues(values)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inverses_invert() {
        for p in [2, 3, 32003, 4_294_967_311, (1 << 63) - 25] {
            let field = PrimeField::new(p);
            for a in [1, p / 2, p / 3 + 1, p - 1] {
                assert_eq!(field.mul(&a, &field.inverse(&a)), 1, "{a} modulo {p}");
            }
        }
    }
}
