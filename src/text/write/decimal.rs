//! Integers in decimal, eight digits at a time.

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;

use crate::field::Size;

const EIGHT_DIGITS: u64 = 10u64.pow(8);
const SIXTEEN_DIGITS: u64 = 10u64.pow(16);
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// Up to this many words, repeated division is faster than the general conversion.
const SHORT: usize = 32;

/// The digits of a number below 10⁸, one in each byte, the first in the lowest.
///
/// The word is cut into 2, 4 and then 8 lanes, and all lanes are divided at once: 10486/2²⁰ gives
/// n/100 exactly for n < 10⁴, and 103/2¹⁰ gives n/10 for n < 100. No product leaves its lane.
#[inline(always)]
fn digits(value: u64) -> u64 {
    let fours = (value / 10_000) | ((value % 10_000) << 32);
    let hundreds = ((fours * 10486) >> 20) & 0x0000_007f_0000_007f;
    let twos = hundreds | ((fours - 100 * hundreds) << 16);
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | ((twos - 10 * tens) << 8)
}

/// Appends a number below 10⁸ with its leading zeros.
#[inline(always)]
fn padded(value: u64, out: &mut Vec<u8>) {
    out.extend_from_slice(&(digits(value) | ZEROS).to_le_bytes());
}

/// Appends a number below 10⁸, by copying a whole word and cutting it back. The length does not
/// come from the digits, so that the next write need not wait for them.
#[inline(always)]
fn unpadded(value: u64, out: &mut Vec<u8>) {
    let zeros = 7 - (value as u32 | 1).ilog10();
    let end = out.len() + 8 - zeros as usize;
    out.extend_from_slice(&((digits(value) | ZEROS) >> (8 * zeros)).to_le_bytes());
    out.truncate(end);
}

#[inline(always)]
pub(super) fn word(value: u64, out: &mut Vec<u8>) {
    if value < EIGHT_DIGITS {
        return unpadded(value, out);
    }
    if value < SIXTEEN_DIGITS {
        unpadded(value / EIGHT_DIGITS, out);
    } else {
        unpadded(value / SIXTEEN_DIGITS, out);
        padded(value / EIGHT_DIGITS % EIGHT_DIGITS, out);
    }
    padded(value % EIGHT_DIGITS, out);
}

/// Appends the absolute value.
pub(super) fn integer(number: &IBig, out: &mut Vec<u8>) {
    let length = number.limbs().len();
    if length > SHORT {
        return out.extend_from_slice(number.unsigned_abs().to_string().as_bytes());
    }
    let mut words = [0; SHORT];
    words[..length].copy_from_slice(number.limbs());
    by_division(&mut words[..length.max(1)], out);
}

/// Appends the number with these words, the lowest first, and uses them up.
fn by_division(words: &mut [u64], out: &mut Vec<u8>) {
    if let [value] = words {
        return word(*value, out);
    }
    let mut rest = 0;
    for word in words.iter_mut().rev() {
        let wide = u128::from(rest) << 64 | u128::from(*word);
        let quotient = (wide / u128::from(SIXTEEN_DIGITS)) as u64;
        (rest, *word) = (word.wrapping_sub(quotient.wrapping_mul(SIXTEEN_DIGITS)), quotient);
    }
    let length = words.len() - usize::from(words.last() == Some(&0));
    by_division(&mut words[..length], out);
    padded(rest / EIGHT_DIGITS, out);
    padded(rest % EIGHT_DIGITS, out);
}
