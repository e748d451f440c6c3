//! The prime fields F_p for p below 2⁶³. An element is its residue in `0..p`.

use std::borrow::Cow;
use std::fmt::Debug;
use std::marker::PhantomData;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::{Coefficients, Field, Shoup};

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

/// F_p, whose matrices are kept in words `W`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PrimeField<W = u64> {
    p: u64,
    word: PhantomData<W>,
}

impl<W: Storage> PrimeField<W> {
    pub(crate) fn new(p: u64) -> Self {
        debug_assert!((2..W::BOUND).contains(&p));
        Self { p, word: PhantomData }
    }

    pub(crate) fn modulus(&self) -> u64 {
        self.p
    }

    /// The product with a factor that serves many values.
    #[inline(always)]
    pub(crate) fn prepared(&self, factor: u64) -> impl Fn(u64) -> u64 + use<W> {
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

    pub(crate) fn residue(&self, value: &BigInt) -> u64 {
        let p = u128::from(self.p);
        let magnitude = if value.bits() <= 64 {
            value.iter_u64_digits().next().unwrap_or(0) % self.p
        } else {
            // Horner's rule on two words, which a product by these powers of 2⁶⁴ keeps from growing.
            let word = (1 << 64) % p;
            let double = word * word % p;
            let shift_in = |sum: u128, limb| {
                (sum >> 64) * double + u128::from(sum as u64) * word + u128::from(limb)
            };
            (value.iter_u64_digits().rev().fold(0, shift_in) % p) as u64
        };
        if value.sign() == Sign::Minus { self.neg(&magnitude) } else { magnitude }
    }
}

impl<W: Storage> Field for PrimeField<W> {
    type Element = u64;

    fn characteristic(&self) -> u64 {
        self.p
    }

    #[inline]
    fn integer(&self, value: i64) -> u64 {
        match value {
            0 | 1 => value as u64,
            _ => value.rem_euclid(self.p as i64) as u64,
        }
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

    fn fraction(&self, value: &BigRational) -> Option<u64> {
        let numerator = self.residue(value.numer());
        match self.residue(value.denom()) {
            0 => None,
            1 => Some(numerator),
            denominator => Some(self.mul(&numerator, &self.inverse(&denominator))),
        }
    }

    fn import<'a>(&self, values: &'a Coefficients) -> Option<Cow<'a, [u64]>> {
        match values {
            Coefficients::Residues(values) => Some(Cow::Borrowed(values)),
            Coefficients::Rationals(values) => values.iter().map(|v| self.fraction(v)).collect(),
        }
    }

    fn export(&self, values: Vec<u64>) -> Coefficients {
        Coefficients::Residues(values)
    }
}

/// Whether a number below 2⁶³ is prime. Miller and Rabin's test is exact on the first four bases
/// below 3,215,031,751, and on the first twelve for all 64-bit numbers.
pub(crate) fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return BASES.contains(&n);
    }
    let ring = PrimeField::<u64>::new(n);
    let twos = (n - 1).trailing_zeros();
    let bases = if n < 3_215_031_751 { &BASES[..4] } else { &BASES };
    bases.iter().all(|&base| {
        let odd_power = ring.power(base, (n - 1) >> twos);
        let squares = std::iter::successors(Some(odd_power), |x| Some(ring.mul(x, x)));
        odd_power == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_trial_division_and_sees_through_pseudoprimes() {
        for n in 0..3000u64 {
            assert_eq!(is_prime(n), n >= 2 && (2..n).all(|d| n % d != 0), "{n}");
        }
        for n in [25_326_001, 3_215_031_751, 3_825_123_056_546_413_051] {
            assert!(!is_prime(n), "{n}");
        }
        assert!(is_prime((1 << 63) - 25));
    }

    #[test]
    fn inverses_invert() {
        for p in [2, 3, 32003, 4_294_967_311, (1 << 63) - 25] {
            let field = PrimeField::<u64>::new(p);
            for a in [1, p / 2, p / 3 + 1, p - 1] {
                assert_eq!(field.mul(&a, &field.inverse(&a)), 1, "{a} modulo {p}");
            }
        }
    }
}
