//! The rationals. The operators of `num-rational` reduce by a slow gcd, so ours are used instead.

use std::borrow::Cow;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Coefficients, Field, gcd};

/// The field Q. Its elements are in lowest terms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rationals;

/// The fraction with this numerator and this non-zero denominator.
pub(crate) fn lowest_terms(numerator: BigInt, denominator: BigInt) -> BigRational {
    if denominator.is_one() {
        return BigRational::new_raw(numerator, denominator);
    }
    let common = gcd(&numerator, &denominator);
    let common = if denominator.is_negative() { -common } else { common };
    if common.is_one() {
        BigRational::new_raw(numerator, denominator)
    } else {
        BigRational::new_raw(numerator / &common, denominator / &common)
    }
}

/// The quotient by a divisor, which is mostly 1.
fn exactly<'a>(number: &'a BigInt, divisor: &BigInt) -> Cow<'a, BigInt> {
    if divisor.is_one() { Cow::Borrowed(number) } else { Cow::Owned(number / divisor) }
}

impl Field for Rationals {
    type Element = BigRational;

    fn characteristic(&self) -> u64 {
        0
    }

    fn integer(&self, value: i64) -> BigRational {
        BigRational::from_integer(value.into())
    }

    fn is_zero(&self, a: &BigRational) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.denom() == b.denom() {
            return lowest_terms(a.numer() + b.numer(), a.denom().clone());
        }
        // Henrici's method: only what the denominators share can cancel.
        let shared = gcd(a.denom(), b.denom());
        let (own, other) = (exactly(a.denom(), &shared), exactly(b.denom(), &shared));
        let numerator = a.numer() * &*other + b.numer() * &*own;
        let common = gcd(&numerator, &shared);
        BigRational::new_raw(
            exactly(&numerator, &common).into_owned(),
            &*own * &*exactly(b.denom(), &common),
        )
    }

    fn neg(&self, a: &BigRational) -> BigRational {
        -a
    }

    fn mul(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.denom().is_one() && b.denom().is_one() {
            return BigRational::from_integer(a.numer() * b.numer());
        }
        let (first, second) = (gcd(a.numer(), b.denom()), gcd(b.numer(), a.denom()));
        let numerator = &*exactly(a.numer(), &first) * &*exactly(b.numer(), &second);
        BigRational::new_raw(
            numerator,
            &*exactly(a.denom(), &second) * &*exactly(b.denom(), &first),
        )
    }

    fn inverse(&self, a: &BigRational) -> BigRational {
        a.recip()
    }

    fn fraction(&self, value: &BigRational) -> Option<BigRational> {
        let (numerator, denominator) = value.clone().into_raw();
        (!denominator.is_zero()).then(|| lowest_terms(numerator, denominator))
    }

    fn import<'a>(&self, values: &'a Coefficients) -> Option<Cow<'a, [BigRational]>> {
        match values {
            Coefficients::Rationals(values) => Some(Cow::Borrowed(values)),
            Coefficients::Residues(_) => None,
        }
    }

    fn export(&self, values: Vec<BigRational>) -> Coefficients {
        Coefficients::Rationals(values)
    }
}
