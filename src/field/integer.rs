//! Between the integers of `num-bigint`, which callers see, and those of `dashu`, whose long
//! products, quotients and common divisors are far faster.

use dashu_int::{IBig, Sign, UBig};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

pub(crate) fn to_dashu(value: &BigInt) -> IBig {
    let size = UBig::from_words(&value.magnitude().to_u64_digits());
    IBig::from_parts(Sign::from(value.is_negative()), size)
}

pub(crate) fn from_dashu(value: &IBig) -> BigInt {
    let (sign, words) = value.as_sign_words();
    let size = BigInt::from(from_words(words));
    if sign == Sign::Negative { -size } else { size }
}

/// The number with these limbs, the lowest first.
pub(crate) fn from_words(words: &[u64]) -> BigUint {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
}
