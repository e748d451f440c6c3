//! The AVX-512 kernel: the whole tile in 24 registers. [`Fold`] gives the bound on its sums.
//!
//! A multiplication and an addition run on different ports, so together they cost what one IFMA
//! instruction does, and IFMA would need two for a product above 52 bits.

use std::arch::x86_64::*;

use super::{Fold, Left, Right, Tile};

pub(super) fn detected() -> bool {
    is_x86_feature_detected!("avx512f")
        && is_x86_feature_detected!("avx512dq")
        && is_x86_feature_detected!("avx512bw")
        && is_x86_feature_detected!("avx512vl")
}

#[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512vl")]
pub(super) fn vectorize<T>(loops: impl FnOnce() -> T) -> T {
    loops()
}

/// Adds the products of the low halves of the lanes. Written in assembly, because the compiler
/// otherwise gathers the products of a step before it adds them, and runs out of registers.
#[inline]
#[target_feature(enable = "avx512f")]
fn multiply_add(mut sum: __m512i, a: __m512i, b: __m512i) -> __m512i {
    // SAFETY: the instructions touch these registers alone.
    unsafe {
        std::arch::asm!(
            "vpmuldq {product}, {a}, {b}",
            "vpaddq {sum}, {sum}, {product}",
            sum = inout(zmm_reg) sum, a = in(zmm_reg) a, b = in(zmm_reg) b, product = out(zmm_reg) _,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    sum
}

/// The odd values, in the low halves of the lanes. As a load, this leaves the arithmetic ports free.
#[inline]
#[target_feature(enable = "avx512f")]
fn odd(values: &[i32; 16]) -> __m512i {
    let lanes;
    // SAFETY: the instruction reads these 64 bytes.
    unsafe {
        std::arch::asm!(
            "vmovshdup {lanes}, [{values}]",
            lanes = out(zmm_reg) lanes, values = in(reg) values,
            options(pure, readonly, nostack, preserves_flags),
        );
    }
    lanes
}

#[inline(never)]
#[target_feature(enable = "avx512f")]
pub(super) fn multiply<const H: usize>(
    left: &[Left<H>],
    right: &[Right],
    fold: Fold,
    tile: &mut Tile<H>,
) {
    // For each row: the even and the odd columns of the first half, then of the second.
    let mut sums = [[_mm512_setzero_si512(); 4]; H];
    let steps = left.chunks(fold.interval).zip(right.chunks(fold.interval));
    for (round, (left, right)) in steps.enumerate() {
        if round > 0 {
            let radix = _mm512_set1_epi32(fold.radix);
            for sum in sums.as_flattened_mut() {
                let high = _mm512_shuffle_epi32::<0xf5>(*sum);
                *sum = multiply_add(_mm512_maskz_mov_epi32(0x5555, *sum), high, radix);
            }
        }
        for (a, b) in left.iter().zip(right) {
            // SAFETY: both are 32 plain integers.
            let [first, second]: [__m512i; 2] = unsafe { std::mem::transmute(b.0) };
            let halves = b.0.as_chunks().0;
            let b = [first, odd(&halves[0]), second, odd(&halves[1])];
            for (row, &a) in sums.iter_mut().zip(a) {
                let a = _mm512_set1_epi32(a);
                for (sum, b) in row.iter_mut().zip(b) {
                    *sum = multiply_add(*sum, a, b);
                }
            }
        }
    }
    let low = _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11);
    let high = _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15);
    for (row, sums) in tile.iter_mut().zip(sums) {
        let zip = |even: usize, half| _mm512_permutex2var_epi64(sums[even], half, sums[even + 1]);
        let ordered = [zip(0, low), zip(0, high), zip(2, low), zip(2, high)];
        // SAFETY: both are 32 plain integers.
        *row = unsafe { std::mem::transmute::<[__m512i; 4], [i64; 32]>(ordered) };
    }
}
