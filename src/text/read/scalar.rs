//! What arithmetic in a field costs, so that the reader can refuse work before it does it.

use dashu_int::{IBig, UBig};

use super::number::too_large;
use crate::error::Result;
use crate::field::{Field, Fraction, LargeField, PrimeField, Rationals, Size};
use crate::limits::MAX_COEFFICIENT_BITS;

/// A field with prices. They count word operations, which take about a nanosecond each.
pub(super) trait Scalar: Field {
    /// The bits of the numerator or of the denominator, whichever are more.
    fn bits(&self, a: &Self::Element) -> u64;
    /// The memory of an element.
    fn bytes(&self, a: &Self::Element) -> usize;
    /// The price of a sum or of a product.
    fn cost(&self, a: &Self::Element, b: &Self::Element) -> u64;
    /// The price of a power, unless it is sure to outgrow the limit on numbers.
    fn power_cost(&self, a: &Self::Element, exponent: u32) -> Result<u64>;
    fn raise(&self, a: &Self::Element, exponent: u32) -> Self::Element;
    /// The image of a fraction in lowest terms, unless its denominator vanishes here.
    fn image(&self, value: Fraction) -> Option<Self::Element>;
}

impl Scalar for PrimeField {
    fn bits(&self, _: &u64) -> u64 {
        64
    }

    fn bytes(&self, _: &u64) -> usize {
        8
    }

    fn cost(&self, _: &u64, _: &u64) -> u64 {
        10
    }

    fn power_cost(&self, _: &u64, _: u32) -> Result<u64> {
        Ok(100)
    }

    fn raise(&self, a: &u64, exponent: u32) -> u64 {
        self.power(*a, exponent.into())
    }

    fn image(&self, value: Fraction) -> Option<u64> {
        self.fraction(&value)
    }
}

impl Scalar for LargeField {
    fn bits(&self, _: &UBig) -> u64 {
        64 * self.limbs() as u64
    }

    fn bytes(&self, _: &UBig) -> usize {
        size_of::<Fraction>() + 48 + 8 * self.limbs()
    }

    fn cost(&self, _: &UBig, _: &UBig) -> u64 {
        100 + 4 * self.limbs().pow(2) as u64
    }

    fn power_cost(&self, a: &UBig, _: u32) -> Result<u64> {
        Ok(64 * self.cost(a, a))
    }

    fn raise(&self, a: &UBig, exponent: u32) -> UBig {
        (0..u32::BITS).rev().fold(UBig::ONE, |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }

    fn image(&self, value: Fraction) -> Option<UBig> {
        self.fraction(&value)
    }
}

fn words(number: &IBig) -> u64 {
    number.bits() / 64 + 1
}

/// The price of a product of integers of these lengths: quadratic up to 32 words, then less.
fn product_cost(a: u64, b: u64) -> u64 {
    let (short, long) = (a.min(b), a.max(b));
    2 * long * if short <= 32 { short } else { (32 * short).isqrt() }
}

impl Scalar for Rationals {
    fn bits(&self, a: &Fraction) -> u64 {
        a.numer().bits().max(a.denom().bits())
    }

    fn bytes(&self, a: &Fraction) -> usize {
        size_of::<Fraction>() + 48 + 8 * (words(a.numer()) + words(a.denom())) as usize
    }

    fn cost(&self, a: &Fraction, b: &Fraction) -> u64 {
        let (m, n) = (words(a.numer()), words(b.numer()));
        if a.denom().is_one() && b.denom().is_one() {
            return 100 + product_cost(m, n);
        }
        // Lowest terms take a gcd, which is quadratic.
        let denominator = words(a.denom()) + words(b.denom());
        300 + product_cost(m, n) + 4 * (m + n) * denominator + 100 * denominator.min(m + n)
    }

    fn power_cost(&self, a: &Fraction, exponent: u32) -> Result<u64> {
        let least_bits = (self.bits(a) - 1) * u64::from(exponent);
        if least_bits > MAX_COEFFICIENT_BITS {
            return Err(too_large());
        }
        Ok(200 + product_cost(least_bits / 64 + 1, least_bits / 64 + 1))
    }

    fn raise(&self, a: &Fraction, exponent: u32) -> Fraction {
        a.pow(exponent)
    }

    fn image(&self, value: Fraction) -> Option<Fraction> {
        Some(value)
    }
}
