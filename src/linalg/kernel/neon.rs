//! The NEON kernel: eight columns of the tile at a time, in 24 of the 32 registers. [`Fold`] gives
//! the bound on its sums.

use std::arch::aarch64::*;

use super::{Fold, Left, Right, Tile, WIDTH};

#[inline(never)]
#[target_feature(enable = "neon")]
pub(super) fn multiply<const H: usize>(
    left: &[Left<H>],
    right: &[Right],
    fold: Fold,
    tile: &mut Tile<H>,
) {
    for strip in 0..WIDTH / 8 {
        let mut sums = [[vdupq_n_s64(0); 4]; H];
        let steps = left.chunks(fold.interval).zip(right.chunks(fold.interval));
        for (round, (left, right)) in steps.enumerate() {
            if round > 0 {
                for sum in sums.as_flattened_mut() {
                    let low = vandq_s64(*sum, vdupq_n_s64(0xffff_ffff));
                    *sum = vmlal_n_s32(low, vshrn_n_s64::<32>(*sum), fold.radix);
                }
            }
            for (a, b) in left.iter().zip(right) {
                // SAFETY: both are 8 plain integers.
                let [first, second]: [int32x4_t; 2] =
                    unsafe { std::mem::transmute(b.0.as_chunks::<8>().0[strip]) };
                for (row, &a) in sums.iter_mut().zip(a) {
                    *row = [
                        vmlal_n_s32(row[0], vget_low_s32(first), a),
                        vmlal_high_n_s32(row[1], first, a),
                        vmlal_n_s32(row[2], vget_low_s32(second), a),
                        vmlal_high_n_s32(row[3], second, a),
                    ];
                }
            }
        }
        for (row, sums) in tile.iter_mut().zip(sums) {
            // SAFETY: both are 8 plain integers.
            row.as_chunks_mut().0[strip] =
                unsafe { std::mem::transmute::<[int64x2_t; 4], [i64; 8]>(sums) };
        }
    }
}
