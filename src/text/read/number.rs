//! Decimal numbers, read exactly.

use dashu_int::IBig;

use super::source::is_minus;
use crate::error::{Error, Result};
use crate::field::{Fraction, Size, gcd};
use crate::limits::MAX_COEFFICIENT_BITS;

/// The digits of the largest number, by log₁₀ 2 < 0.30103.
const MAX_DIGITS: u64 = MAX_COEFFICIENT_BITS * 30_103 / 100_000 + 1;

pub(super) fn too_large() -> Error {
    Error::limit(format!("a number outgrows the limit of {MAX_COEFFICIENT_BITS} bits"))
}

/// Splits off the digits that a text starts with.
pub(super) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().position(|c| !c.is_ascii_digit()).unwrap_or(text.len()))
}

/// The value of digits, or `u64::MAX` if it is more.
pub(super) fn saturating_value(digits: impl Iterator<Item = u32>) -> u64 {
    digits.fold(0, |value, digit| value.saturating_mul(10).saturating_add(digit.into()))
}

pub(super) fn small_value(digits: &str) -> u64 {
    saturating_value(digits.bytes().map(|digit| u32::from(digit - b'0')))
}

/// A number without a sign: `whole.fraction` times a power of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Decimal<'a> {
    pub(super) whole: &'a str,
    pub(super) fraction: &'a str,
    pub(super) exponent: i32,
}

impl<'a> Decimal<'a> {
    /// Reads `12`, `1.5`, `1.` or `.5`, and returns the rest of the text.
    pub(super) fn split(text: &'a str) -> Option<(Self, &'a str)> {
        let (whole, rest) = split_digits(text);
        let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
        (whole.len() + fraction.len() > 0).then_some((Self { whole, fraction, exponent: 0 }, rest))
    }

    /// Reads a power of ten such as `e-3`, and returns the rest of the text.
    pub(super) fn split_exponent(text: &str) -> Option<(i32, &str)> {
        let signed = text.strip_prefix(['e', 'E'])?;
        let unsigned = signed.strip_prefix(|c| c == '+' || is_minus(c)).unwrap_or(signed);
        let (digits, rest) = split_digits(unsigned);
        let size = i32::try_from(small_value(digits)).unwrap_or(i32::MAX);
        let exponent = if signed.starts_with(is_minus) { -size } else { size };
        (!digits.is_empty()).then_some((exponent, rest))
    }

    /// The value, if it is written as an integer that fits a word.
    pub(super) fn small(&self) -> Option<i64> {
        let fits = self.whole.len() <= 18 && self.fraction.is_empty() && self.exponent == 0;
        fits.then(|| small_value(self.whole) as i64)
    }

    /// About how many word operations its value takes.
    pub(super) fn cost(&self) -> u64 {
        let digits = (self.whole.len() + self.fraction.len()) as u64;
        let words = (digits + u64::from(self.exponent.unsigned_abs())).min(MAX_DIGITS) / 19 + 1;
        let is_integer = i64::from(self.exponent) >= self.fraction.len() as i64;
        words * if is_integer { 16 * words.isqrt() } else { 16 * words.isqrt() + 4 * digits / 19 }
    }

    pub(super) fn value(&self) -> Result<Fraction> {
        if let Some(small) = self.small() {
            return Ok(Fraction::integer(small.into()));
        }
        let (whole, fraction) = (self.whole.trim_start_matches('0'), self.fraction);
        let fraction = fraction.trim_end_matches('0');
        let (digits, shift) = (whole.len() + fraction.len(), fraction.len());
        let shift = i64::from(self.exponent) - shift as i64;
        if (digits as u64 + shift.max(0) as u64).max(shift.unsigned_abs()) > MAX_DIGITS {
            return Err(too_large());
        }
        let mut numerator: IBig = [whole, fraction].concat().parse().unwrap_or_default();
        let mut denominator = IBig::from(1);
        if shift >= 0 {
            numerator *= IBig::from(10).pow(shift.unsigned_abs() as usize);
        } else if !numerator.is_zero() {
            denominator = IBig::from(10).pow(shift.unsigned_abs() as usize);
            let common = gcd(&numerator, &denominator);
            numerator /= &common;
            denominator /= common;
        }
        if numerator.bits().max(denominator.bits()) > MAX_COEFFICIENT_BITS {
            return Err(too_large());
        }
        Ok(Fraction::new_raw(numerator, denominator))
    }
}
