//! Arithmetic modulo several narrow primes at once, one in each lane of a vector.
//!
//! A residue is kept times 2³² (Montgomery's form), as the integer of least size.

use std::array::from_fn;

use crate::field::{Field, NARROW, PrimeField, word_inverse};

/// The number of primes in a batch.
pub(crate) const BATCH: usize = 8;

/// The products that may be added to a sum before it is folded.
pub(super) const UNFOLDED: usize = 24;

// A folded sum is below 2³¹ · p/2 + 2³², and one more product comes from a unit image.
const _: () = {
    let half = NARROW.end as u128 / 2;
    assert!((half << 31) + (1 << 32) + (UNFOLDED as u128 + 1) * half * half < 1 << 63);
};

#[derive(Clone, Copy, Default, PartialEq)]
#[repr(align(32))]
pub(super) struct Residues(pub(super) [i32; BATCH]);

/// Sums of products of residues.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Sums([i64; BATCH]);

impl Sums {
    #[inline(always)]
    pub(super) fn add(&mut self, a: &Residues, b: &Residues) {
        self.0 = from_fn(|i| self.0[i].wrapping_add(i64::from(a.0[i]) * i64::from(b.0[i])));
    }

    #[inline(always)]
    pub(super) fn is_untouched(&self) -> bool {
        self.0.iter().fold(0, |any, sum| any | sum) == 0
    }
}

#[derive(Clone, Copy)]
pub(super) struct Moduli {
    fields: [PrimeField; BATCH],
    primes: [i32; BATCH],
    /// The inverses of the primes modulo 2³².
    inverses: [i32; BATCH],
    /// The Montgomery form of 1, which is 2³² modulo each prime.
    pub(super) one: Residues,
}

impl Moduli {
    /// Lanes for which there is no prime repeat the last.
    pub(super) fn new(fields: &[PrimeField]) -> Self {
        let fields: [_; BATCH] = from_fn(|i| fields[i.min(fields.len() - 1)]);
        let primes = fields.map(|field| field.characteristic() as i32);
        let inverses = fields.map(|field| word_inverse(field.modulus()) as i32);
        let moduli = Self { fields, primes, inverses, one: Residues::default() };
        Self { one: moduli.import(|_| 1), ..moduli }
    }

    /// Converts to Montgomery form one integer for each lane, of absolute value below 2³¹.
    pub(super) fn import(&self, value: impl Fn(usize) -> i64) -> Residues {
        Residues(from_fn(|i| {
            let p = i64::from(self.primes[i]);
            (((value(i) << 32) + p / 2).rem_euclid(p) - p / 2) as i32
        }))
    }

    /// Converts from Montgomery form to the least non-negative residues.
    #[inline(always)]
    pub(super) fn export(&self, value: &Residues) -> [u32; BATCH] {
        let plain = self.reduce(&Sums(value.0.map(i64::from))).0;
        from_fn(|i| (plain[i] + (plain[i] >> 31 & self.primes[i])) as u32)
    }

    /// The inverses, with 0 for 0.
    pub(super) fn inverse(&self, value: &Residues) -> Residues {
        let plain = self.export(value).map(u64::from);
        self.import(|i| if plain[i] == 0 { 0 } else { self.fields[i].inverse(&plain[i]) as i64 })
    }

    /// Smaller sums with the same residues.
    #[inline(always)]
    pub(super) fn fold(&self, sums: &Sums) -> Sums {
        Sums(from_fn(|i| {
            let high = i64::from((sums.0[i] as u64 >> 32) as i32);
            (high * i64::from(self.one.0[i])).wrapping_add(sums.0[i] & 0xffff_ffff)
        }))
    }

    #[inline(always)]
    pub(super) fn reduce(&self, sums: &Sums) -> Residues {
        let folded = self.fold(sums).0;
        Residues(from_fn(|i| {
            let (p, quotient) = (self.primes[i], (folded[i] as i32).wrapping_mul(self.inverses[i]));
            let multiple = i64::from(quotient) * i64::from(p);
            // This is below 3p/4 + 1 in size.
            let near = (folded[i].wrapping_sub(multiple) as u64 >> 32) as i32;
            let above = if near > p >> 1 { p } else { 0 };
            let below = if near < -(p >> 1) { p } else { 0 };
            near.wrapping_sub(above).wrapping_add(below)
        }))
    }

    #[inline(always)]
    pub(super) fn product(&self, a: &Residues, b: &Residues) -> Residues {
        let mut sums = Sums::default();
        sums.add(a, b);
        self.reduce(&sums)
    }
}
