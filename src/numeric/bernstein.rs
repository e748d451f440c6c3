//! De Casteljau's halving of an interval, on long integers.
//!
//! It is a triangle of additions, and nearly all the time of isolating real roots. Numbers are cut
//! into limbs with as many spare bits, and each limb goes through that many rows of the triangle on
//! its own, in vectors and without a carry. Then the carries are made, and dropping the lowest limb
//! halves all those rows at once.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, UnsignedAbs};

use crate::control::Control;
use crate::error::Result;
use crate::linalg::kernel::Kernel;

/// The bits of a limb, and the rows between two carries.
const LIMB: usize = 31;
const MASK: i64 = (1 << LIMB) - 1;
const _: () = assert!(2 * LIMB < 63);

/// The Bernstein coefficients on the two halves of the interval.
pub(super) fn halves(coefficients: &[IBig], control: &Control) -> Result<[Vec<IBig>; 2]> {
    let count = coefficients.len();
    let limbs = coefficients.iter().map(BitTest::bit_len).max().unwrap_or(0) / LIMB + 1;
    control.reserve(16 * count * (limbs + 8))?;
    let mut planes = vec![0i64; limbs * count];
    for (j, coefficient) in coefficients.iter().enumerate() {
        split(coefficient, planes[j..].iter_mut().step_by(count));
    }
    let mut edges = [vec![coefficients[0].clone()], vec![coefficients[count - 1].clone()]];
    let (mut spare, mut carries) = (vec![0; count], vec![0; count]);
    // For each row and each edge, the limbs.
    let mut ends = vec![0; LIMB * 2 * limbs];
    let mut length = count;
    while length > 1 {
        control.check()?;
        let rows = LIMB.min(length - 1);
        Kernel::best().vectorize(
            #[inline(always)]
            || {
                for (limb, plane) in planes.chunks_mut(count).enumerate() {
                    let (mut from, mut to) = (&mut *plane, &mut spare[..]);
                    for row in 0..rows {
                        let end = length - 1 - row;
                        for ((sum, a), b) in to[..end].iter_mut().zip(&*from).zip(&from[1..]) {
                            *sum = a.wrapping_add(*b);
                        }
                        ends[2 * row * limbs + limb] = to[0];
                        ends[(2 * row + 1) * limbs + limb] = to[end - 1];
                        std::mem::swap(&mut from, &mut to);
                    }
                    if rows % 2 == 1 {
                        to[..length - rows].copy_from_slice(&from[..length - rows]);
                    }
                }
                length -= rows;
                carry_and_drop(&mut planes, &mut carries[..length], count);
            },
        );
        for (i, limbs) in ends.chunks(limbs).take(2 * rows).enumerate() {
            edges[i % 2].push(join(limbs) >> (i / 2 + 1));
        }
    }
    edges[1].reverse();
    Ok(edges)
}

/// What [`halves`] adds to the error of so many coefficients, in units.
pub(super) fn rounding(count: usize) -> usize {
    count / LIMB + 2
}

#[inline(always)]
fn carry_and_drop(planes: &mut [i64], carries: &mut [i64], count: usize) {
    let mut planes = planes.chunks_mut(count);
    let Some(mut lower) = planes.next() else { return };
    carries.iter_mut().zip(&*lower).for_each(|(carry, limb)| *carry = limb >> LIMB);
    for plane in planes {
        for ((carry, limb), target) in carries.iter_mut().zip(&*plane).zip(lower) {
            let sum = carry.wrapping_add(*limb);
            (*target, *carry) = (sum & MASK, sum >> LIMB);
        }
        lower = plane;
    }
    lower[..carries.len()].copy_from_slice(carries);
}

/// Writes the limbs of the absolute value, each with the sign of the value.
fn split<'a>(value: &IBig, limbs: impl Iterator<Item = &'a mut i64>) {
    let mut bytes = value.unsigned_abs().to_le_bytes().into_vec();
    bytes.extend([0; 8]);
    let sign = if *value < IBig::ZERO { -1 } else { 1 };
    for (start, limb) in (0..value.bit_len()).step_by(LIMB).zip(limbs) {
        let word = u64::from_le_bytes(*bytes[start / 8..].first_chunk().expect("it is padded"));
        *limb = sign * ((word >> (start % 8)) as i64 & MASK);
    }
}

/// The number with these limbs, which may have outgrown their bits.
fn join(limbs: &[i64]) -> IBig {
    let (mut bytes, mut pending, mut filled) = (Vec::with_capacity(4 * limbs.len() + 24), 0i128, 0);
    for &limb in limbs {
        pending += i128::from(limb) << filled;
        filled += LIMB;
        if filled >= 64 {
            bytes.extend((pending as u64).to_le_bytes());
            (pending, filled) = (pending >> 64, filled - 64);
        }
    }
    bytes.extend(pending.to_le_bytes());
    IBig::from_le_bytes(&bytes)
}
