//! The innermost product, once for each instruction set, chosen at run time.
//!
//! A kernel multiplies signed 32-bit integers and sums in 64 bits, so it serves every prime, and
//! the Chinese remainders too: wide numbers come in limbs. [`Fold`] keeps the sums from overflowing.

#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
#[cfg(target_arch = "aarch64")]
mod neon;
mod portable;

/// The rows of a tile. A product with a single vector takes fewer.
pub(crate) const HEIGHT: usize = 6;
/// The columns of a tile.
pub(crate) const WIDTH: usize = 32;

/// One column of the left factor.
pub(crate) type Left<const H: usize = HEIGHT> = [i32; H];

/// One row of the right factor.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(crate) struct Right(pub(crate) [i32; WIDTH]);

pub(crate) type Tile<const H: usize = HEIGHT> = [[i64; WIDTH]; H];

/// After every `interval` products, a sum 2³²h + l is replaced by `radix`·h + l.
///
/// With `radix` ≡ 2³² that keeps its residue, and brings it below 2³¹|`radix`| + 2³². The interval
/// must be short enough that this and as many products stay below 2⁶³.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fold {
    pub(crate) interval: usize,
    pub(crate) radix: i32,
}

impl Fold {
    /// For sums that cannot overflow.
    pub(crate) const NEVER: Self = Self { interval: usize::MAX, radix: 0 };
}

/// Asks for these values to be brought into the cache. Rows lie scattered over the heap, so the
/// processor cannot foresee the next one.
#[inline(always)]
pub(crate) fn prefetch<T>(values: &[T]) {
    #[cfg(target_arch = "x86_64")]
    for line in values.chunks(64 / size_of::<T>()) {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        // SAFETY: every x86-64 has the instruction, and it reads nothing.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(line.as_ptr().cast()) };
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = values;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Instructions {
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "aarch64")]
    Neon,
    Portable,
}

/// An instruction set that this processor has. A `Kernel` cannot be constructed for any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kernel(Instructions);

impl Kernel {
    /// The kernels that this processor can run, the fastest first.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        let sets = [
            #[cfg(target_arch = "x86_64")]
            avx512::detected().then_some(Instructions::Avx512),
            #[cfg(target_arch = "x86_64")]
            avx2::detected().then_some(Instructions::Avx2),
            #[cfg(target_arch = "aarch64")]
            std::arch::is_aarch64_feature_detected!("neon").then_some(Instructions::Neon),
            Some(Instructions::Portable),
        ];
        sets.into_iter().flatten().map(Self)
    }

    pub(crate) fn best() -> Self {
        Self::available().next().unwrap_or(Self(Instructions::Portable))
    }

    /// About how many times slower this kernel's products are than those of AVX-512 on full-width execution units.
    /// `benches/kernels.rs` gives the ratio of the portable kernel to AVX2. The others go by the width
    /// of their registers, which flatters a processor that splits its 512 bits in two.
    pub(crate) fn slowdown(self) -> usize {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => 1,
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => 2,
            #[cfg(target_arch = "aarch64")]
            Instructions::Neon => 4,
            Instructions::Portable => 24,
        }
    }

    /// Sets the tile to the sum of the products of each left column and its right row.
    #[inline(always)]
    pub(crate) fn multiply<const H: usize>(
        self,
        left: &[Left<H>],
        right: &[Right],
        fold: Fold,
        tile: &mut Tile<H>,
    ) {
        match self.0 {
            // SAFETY: `available` has detected the instructions.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => unsafe { avx512::multiply(left, right, fold, tile) },
            // SAFETY: likewise.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => unsafe { avx2::multiply(left, right, fold, tile) },
            // SAFETY: likewise.
            #[cfg(target_arch = "aarch64")]
            Instructions::Neon => unsafe { neon::multiply(left, right, fold, tile) },
            Instructions::Portable => portable::multiply(left, right, fold, tile),
        }
    }

    /// The fold with which [`Self::multiply_halves`] works modulo `p`, or `None` if it cannot or would be
    /// no faster.
    pub(crate) fn fold_for_halves(self, p: u64) -> Option<Fold> {
        #[cfg(target_arch = "x86_64")]
        if self.0 != Instructions::Portable && p < 1 << 15 {
            let radix = ((1 << 16) + p / 2) as i32 % p as i32 - (p / 2) as i32;
            let room = (1 << 31) - ((u64::from(radix.unsigned_abs()) + 3) << 15);
            return Some(Fold { interval: (room / (2 * (p / 2).pow(2))) as usize, radix });
        }
        _ = p;
        None
    }

    /// Like [`Self::multiply`], but each integer packs two 16-bit values from two inner columns. Sums have
    /// 32 bits here, and the fold's radix stands for 2¹⁶.
    #[inline(always)]
    pub(crate) fn multiply_halves(
        self,
        left: &[Left],
        right: &[Right],
        fold: Fold,
        tile: &mut Tile,
    ) {
        #[cfg(target_arch = "x86_64")]
        if self.0 != Instructions::Portable {
            // SAFETY: `available` has detected AVX2, which AVX-512 includes.
            return unsafe { avx2::multiply_halves(left, right, fold, tile) };
        }
        _ = (left, right, fold, tile);
        unreachable!("no fold was given");
    }

    /// Runs plain loops, compiled for this instruction set. That reaches only code that is
    /// inlined, so the closure and what it calls are marked `#[inline(always)]`.
    #[inline(always)]
    pub(crate) fn vectorize<T>(self, loops: impl FnOnce() -> T) -> T {
        match self.0 {
            // SAFETY: `available` has detected the instructions.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => unsafe { avx512::vectorize(loops) },
            // SAFETY: likewise.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => unsafe { avx2::vectorize(loops) },
            // The compiler uses NEON everywhere.
            #[cfg(target_arch = "aarch64")]
            Instructions::Neon => loops(),
            Instructions::Portable => loops(),
        }
    }
}
