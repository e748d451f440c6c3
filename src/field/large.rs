//! The prime fields F_p for p from 2⁶³ on. One type serves every size, which is chosen at run time.
//!
//! A single element is an integer of `dashu` in `0..p`. Sums of products are made on bare limbs, and
//! reduced once, by Montgomery's method.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use dashu_int::ops::{ExtendedGcd, RemEuclid};
use dashu_int::{IBig, UBig};

use super::rns::subtract;
use super::{Field, Fraction, Rns, Values};

/// What stands for such a characteristic where only a word will do. It is neither 0 nor a prime.
pub(crate) const LARGE_CHARACTERISTIC: u64 = u64::MAX;

#[derive(Clone, Debug)]
pub(crate) struct LargeField(Arc<Constants>);

#[derive(Debug)]
struct Constants {
    p: UBig,
    /// −1/p modulo 2⁶⁴.
    inverse: u64,
    /// R² modulo p, where R has one limb more than p.
    radix_squared: UBig,
    rns: OnceLock<Rns>,
}

impl PartialEq for LargeField {
    fn eq(&self, other: &Self) -> bool {
        self.modulus() == other.modulus()
    }
}

impl Eq for LargeField {}

impl std::hash::Hash for LargeField {
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        self.modulus().hash(hasher);
    }
}

/// The inverse of an odd word modulo 2⁶⁴. An odd number is its own inverse modulo 8, and each Newton step
/// doubles the number of correct bits.
pub(crate) fn word_inverse(odd: u64) -> u64 {
    (0..5).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x))))
}

/// Adds a word times some limbs to a sum that has room for it.
#[inline(always)]
fn add_word_multiple(sum: &mut [u64], word: u64, limbs: &[u64]) {
    let ((low, high), mut carry) = (sum.split_at_mut(limbs.len()), 0);
    for (x, &limb) in low.iter_mut().zip(limbs) {
        let total = u128::from(word) * u128::from(limb) + u128::from(*x) + u128::from(carry);
        (*x, carry) = (total as u64, (total >> 64) as u64);
    }
    for x in high {
        let overflows;
        (*x, overflows) = x.overflowing_add(carry);
        if !overflows {
            return;
        }
        carry = 1;
    }
}

/// Runs loops over some limbs, unrolled for the usual lengths.
#[inline(always)]
fn unrolled(limbs: &[u64], mut loops: impl FnMut(&[u64])) {
    match limbs.len() {
        1 => loops(&limbs[..1]),
        2 => loops(&limbs[..2]),
        4 => loops(&limbs[..4]),
        6 => loops(&limbs[..6]),
        _ => loops(limbs),
    }
}

pub(crate) fn add_product(sum: &mut [u64], a: &[u64], b: &[u64]) {
    unrolled(
        b,
        #[inline(always)]
        |b| {
            for (i, &word) in a.iter().enumerate() {
                add_word_multiple(&mut sum[i..], word, b);
            }
        },
    );
}

impl LargeField {
    pub(crate) fn new(p: UBig) -> Self {
        let (inverse, limbs) = (word_inverse(p.as_words()[0]).wrapping_neg(), p.as_words().len());
        let radix_squared = (UBig::ONE << (128 * (limbs + 1))) % &p;
        Self(Arc::new(Constants { p, inverse, radix_squared, rns: OnceLock::new() }))
    }

    pub(crate) fn modulus(&self) -> &UBig {
        &self.0.p
    }

    pub(crate) fn limbs(&self) -> usize {
        self.0.p.as_words().len()
    }

    /// The limbs of a sum of products.
    pub(crate) fn sum_limbs(&self) -> usize {
        2 * self.limbs() + 2
    }

    pub(crate) fn rns(&self) -> &Rns {
        self.0.rns.get_or_init(|| Rns::new(&self.0.p))
    }

    /// Montgomery's reduction: the residue of `sum` / 2^(64k), where `sum` has k + 1 more limbs than p.
    /// That quotient must be at most a small multiple of p.
    pub(crate) fn reduce<'a>(&self, sum: &'a mut [u64]) -> &'a [u64] {
        let p = self.0.p.as_words();
        let steps = sum.len() - p.len() - 1;
        unrolled(
            p,
            #[inline(always)]
            |p| {
                for step in 0..steps {
                    let quotient = sum[step].wrapping_mul(self.0.inverse);
                    add_word_multiple(&mut sum[step..], quotient, p);
                }
            },
        );
        let (top, rest) = sum[steps..].split_last_mut().expect("it is longer than p");
        while *top != 0 || rest.iter().rev().ge(p.iter().rev()) {
            *top -= subtract(rest, p);
        }
        rest
    }

    /// Appends a factor times R, so that [`Self::reduce`] gives plain sums of its products.
    pub(crate) fn prepare(&self, factor: &[u64], scratch: &mut Vec<u64>, prepared: &mut Vec<u64>) {
        scratch.clear();
        scratch.resize(self.sum_limbs(), 0);
        add_product(scratch, factor, self.0.radix_squared.as_words());
        prepared.extend_from_slice(self.reduce(scratch));
    }

    /// Adds an element times R to a sum of prepared products, so that [`Self::reduce`] gives the plain sum.
    #[inline(always)]
    pub(crate) fn add_plain(&self, sum: &mut [u64], limbs: &[u64]) {
        add_word_multiple(&mut sum[self.limbs() + 1..], 1, limbs);
    }

    fn residue(&self, value: IBig) -> UBig {
        match value.as_ubig() {
            Some(small) if small < self.modulus() => small.clone(),
            _ => value.rem_euclid(self.modulus().as_ibig()),
        }
    }
}

impl Field for LargeField {
    type Element = UBig;

    fn characteristic(&self) -> u64 {
        LARGE_CHARACTERISTIC
    }

    fn exact_characteristic(&self) -> IBig {
        self.modulus().clone().into()
    }

    fn integer(&self, value: i64) -> UBig {
        self.residue(value.into())
    }

    fn is_zero(&self, a: &UBig) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &UBig, b: &UBig) -> UBig {
        let sum = a + b;
        if sum < *self.modulus() { sum } else { sum - self.modulus() }
    }

    fn neg(&self, a: &UBig) -> UBig {
        if a.is_zero() { UBig::ZERO } else { self.modulus() - a }
    }

    fn mul(&self, a: &UBig, b: &UBig) -> UBig {
        a * b % self.modulus()
    }

    fn inverse(&self, a: &UBig) -> UBig {
        self.residue(a.gcd_ext(self.modulus()).1)
    }

    fn fraction(&self, value: &Fraction) -> Option<UBig> {
        let numerator = self.residue(value.numer().clone());
        if value.denom().is_one() {
            return Some(numerator);
        }
        let denominator = self.residue(value.denom().clone());
        (!denominator.is_zero()).then(|| self.mul(&numerator, &self.inverse(&denominator)))
    }

    fn import<'a>(&self, values: &'a Values) -> Option<Cow<'a, [UBig]>> {
        match values {
            Values::LargeResidues(values) => Some(Cow::Borrowed(values)),
            other => other.iter().map(|value| self.fraction(&value)).collect(),
        }
    }

    fn export(&self, values: Vec<UBig>) -> Values {
        Values::LargeResidues(values)
    }
}
