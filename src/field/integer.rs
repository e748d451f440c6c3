//! The integers of `dashu`, which are the only ones inside the library, and the way to and from those
//! of `num-bigint`, which callers see. Long products, quotients and common divisors are far faster in `dashu`.

use dashu_int::{IBig, Sign, UBig};
use num_bigint::{BigInt, BigUint};

/// The size of an integer.
pub(crate) trait Size {
    /// The limbs of the absolute value, the lowest first. Zero has none.
    fn limbs(&self) -> &[u64];

    /// The bits of the absolute value.
    #[inline]
    fn bits(&self) -> u64 {
        let limbs = self.limbs();
        limbs.last().map_or(0, |last| 64 * limbs.len() as u64 - u64::from(last.leading_zeros()))
    }
}

impl Size for IBig {
    #[inline]
    fn limbs(&self) -> &[u64] {
        self.as_sign_words().1
    }
}

impl Size for UBig {
    #[inline]
    fn limbs(&self) -> &[u64] {
        self.as_words()
    }
}

pub(crate) fn is_negative(value: &IBig) -> bool {
    value.sign() == Sign::Negative
}

pub(crate) fn from_public(value: &BigInt) -> IBig {
    let size = UBig::from_words(&value.magnitude().to_u64_digits());
    IBig::from_parts(Sign::from(value.sign() == num_bigint::Sign::Minus), size)
}

pub(crate) fn to_public(value: &IBig) -> BigInt {
    let halves = value.limbs().iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]);
    let size = BigInt::from(BigUint::new(halves.collect()));
    if is_negative(value) { -size } else { size }
}
