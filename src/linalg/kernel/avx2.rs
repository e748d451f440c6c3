//! The AVX2 kernel: as many columns of the tile at a time as 12 registers hold. [`Fold`] gives the
//! bound on its sums.

use std::arch::x86_64::*;

use super::{Fold, HEIGHT, Left, Right, Tile, WIDTH};

pub(super) fn detected() -> bool {
    is_x86_feature_detected!("avx2")
}

#[target_feature(enable = "avx2")]
pub(super) fn vectorize<T>(loops: impl FnOnce() -> T) -> T {
    loops()
}

/// Adds the products of the low halves of the lanes, with one register to spare.
#[inline]
#[target_feature(enable = "avx2")]
fn multiply_add(mut sum: __m256i, a: __m256i, b: __m256i) -> __m256i {
    // SAFETY: the instructions touch these registers alone.
    unsafe {
        std::arch::asm!(
            "vpmuldq {product}, {a}, {b}",
            "vpaddq {sum}, {sum}, {product}",
            sum = inout(ymm_reg) sum, a = in(ymm_reg) a, b = in(ymm_reg) b, product = out(ymm_reg) _,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    sum
}

#[inline(never)]
#[target_feature(enable = "avx2")]
pub(super) fn multiply<const H: usize>(
    left: &[Left<H>],
    right: &[Right],
    fold: Fold,
    tile: &mut Tile<H>,
) {
    match H {
        1 => strips::<H, 4>(left, right, fold, tile),
        2 | 3 => strips::<H, 2>(left, right, fold, tile),
        _ => strips::<H, 1>(left, right, fold, tile),
    }
}

/// The product in passes over `S` strips of eight columns.
#[inline]
#[target_feature(enable = "avx2")]
fn strips<const H: usize, const S: usize>(
    left: &[Left<H>],
    right: &[Right],
    fold: Fold,
    tile: &mut Tile<H>,
) {
    for first in (0..WIDTH / 8).step_by(S) {
        // For each strip and row: the even and the odd columns.
        let mut sums = [[[_mm256_setzero_si256(); 2]; H]; S];
        let steps = left.chunks(fold.interval).zip(right.chunks(fold.interval));
        for (round, (left, right)) in steps.enumerate() {
            if round > 0 {
                let radix = _mm256_set1_epi32(fold.radix);
                for sum in sums.as_flattened_mut().as_flattened_mut() {
                    let high = _mm256_shuffle_epi32::<0xf5>(*sum);
                    let low = _mm256_blend_epi32::<0xaa>(*sum, _mm256_setzero_si256());
                    *sum = multiply_add(low, high, radix);
                }
            }
            for (a, b) in left.iter().zip(right) {
                for (sums, b) in sums.iter_mut().zip(&b.0.as_chunks::<8>().0[first..]) {
                    // SAFETY: both are 8 plain integers.
                    let even: __m256i = unsafe { std::mem::transmute(*b) };
                    let odd = _mm256_castps_si256(_mm256_movehdup_ps(_mm256_castsi256_ps(even)));
                    for (row, &a) in sums.iter_mut().zip(a) {
                        let a = _mm256_set1_epi32(a);
                        *row = [multiply_add(row[0], a, even), multiply_add(row[1], a, odd)];
                    }
                }
            }
        }
        for (strip, sums) in (first..).zip(sums) {
            for (row, [even, odd]) in tile.iter_mut().zip(sums) {
                let (low, high) =
                    (_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd));
                let ordered = [
                    _mm256_permute2x128_si256::<0x20>(low, high),
                    _mm256_permute2x128_si256::<0x31>(low, high),
                ];
                // SAFETY: both are 8 plain integers.
                row.as_chunks_mut().0[strip] =
                    unsafe { std::mem::transmute::<[__m256i; 2], [i64; 8]>(ordered) };
            }
        }
    }
}

/// Adds the sums of the products of neighbouring halves, with one register to spare.
#[inline]
#[target_feature(enable = "avx2")]
fn multiply_add_halves(mut sum: __m256i, a: __m256i, b: __m256i) -> __m256i {
    // SAFETY: the instructions touch these registers alone.
    unsafe {
        std::arch::asm!(
            "vpmaddwd {product}, {a}, {b}",
            "vpaddd {sum}, {sum}, {product}",
            sum = inout(ymm_reg) sum, a = in(ymm_reg) a, b = in(ymm_reg) b, product = out(ymm_reg) _,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    sum
}

#[inline(never)]
#[target_feature(enable = "avx2")]
pub(super) fn multiply_halves(left: &[Left], right: &[Right], fold: Fold, tile: &mut Tile) {
    // The fold reads both halves of a sum as signed. With this bias added, flipping the top bit of the low
    // half makes that reading exact.
    let bias = _mm256_set1_epi32(1 << 15);
    for strip in 0..WIDTH / 16 {
        let mut sums = [[bias; 2]; HEIGHT];
        let steps = left.chunks(fold.interval).zip(right.chunks(fold.interval));
        for (round, (left, right)) in steps.enumerate() {
            if round > 0 {
                let places = _mm256_set1_epi32(fold.radix << 16 | 1);
                for sum in sums.as_flattened_mut() {
                    *sum = _mm256_add_epi32(
                        _mm256_madd_epi16(_mm256_xor_si256(*sum, bias), places),
                        bias,
                    );
                }
            }
            for (a, b) in left.iter().zip(right) {
                // SAFETY: both are 16 plain integers.
                let b: [__m256i; 2] =
                    unsafe { std::mem::transmute(b.0.as_chunks::<16>().0[strip]) };
                for (row, &a) in sums.iter_mut().zip(a) {
                    let a = _mm256_set1_epi32(a);
                    *row = [
                        multiply_add_halves(row[0], a, b[0]),
                        multiply_add_halves(row[1], a, b[1]),
                    ];
                }
            }
        }
        for (row, [first, second]) in tile.iter_mut().zip(sums) {
            let sums = [_mm256_sub_epi32(first, bias), _mm256_sub_epi32(second, bias)];
            // SAFETY: both are 16 plain integers.
            let sums: [i32; 16] = unsafe { std::mem::transmute(sums) };
            row.as_chunks_mut::<16>().0[strip]
                .iter_mut()
                .zip(sums)
                .for_each(|(wide, sum)| *wide = sum.into());
        }
    }
}
