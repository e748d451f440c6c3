//! The kernel for every processor, in plain integers. [`Fold`] gives the bound on its sums.

use super::{Fold, Left, Right, Tile};

/// As many sums as a processor keeps in registers.
const STRIP: usize = 8;

#[inline(never)]
pub(super) fn multiply<const H: usize>(
    left: &[Left<H>],
    right: &[Right],
    fold: Fold,
    tile: &mut Tile<H>,
) {
    for (r, row) in tile.iter_mut().enumerate() {
        for (strip, out) in row.as_chunks_mut::<STRIP>().0.iter_mut().enumerate() {
            let mut sums = [0i64; STRIP];
            let steps = left.chunks(fold.interval).zip(right.chunks(fold.interval));
            for (round, (left, right)) in steps.enumerate() {
                if round > 0 {
                    sums =
                        sums.map(|sum| (sum >> 32) * i64::from(fold.radix) + (sum & 0xffff_ffff));
                }
                for (a, b) in left.iter().zip(right) {
                    for (sum, &b) in sums.iter_mut().zip(&b.0.as_chunks::<STRIP>().0[strip]) {
                        *sum += i64::from(a[r]) * i64::from(b);
                    }
                }
            }
            *out = sums;
        }
    }
}
