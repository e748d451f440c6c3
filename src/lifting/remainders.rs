//! Chinese remainders: the integers of least size with given residues.
//!
//! With M the product of the primes and yᵢ ≡ xᵢ (M/pᵢ)⁻¹ modulo pᵢ, the integer is Σ yᵢ M/pᵢ − qM,
//! where q is the integer nearest to Σ yᵢ/pᵢ. For many integers, both sums are one matrix product
//! of the limbs of the M/pᵢ with the yᵢ. For few, or for very many primes, a tree of products serves.

use std::sync::OnceLock;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::control::Control;
use crate::error::Result;
use crate::field::{Field, NARROW, PrimeField, Size};
use crate::linalg::kernel::{Fold, HEIGHT, Kernel, Left, Right, Tile, WIDTH};
use crate::linalg::{Modulus, Word};

/// Beyond this many primes, the table of limbs would take more than 20 MB.
const MOST_FOR_TABLE: usize = 1800;

/// The bits of a narrow residue of least size.
const RESIDUE_BITS: u32 = NARROW.start.ilog2();

/// A list of narrow primes, ready to combine residues.
pub(crate) struct Remainders {
    moduli: Vec<Modulus<u32>>,
    /// The primes, then the products of two, of four, and so on up to M.
    tree: Vec<Vec<UBig>>,
    /// (M/pᵢ)⁻¹ modulo pᵢ.
    inverses: Vec<u64>,
    table: OnceLock<LimbTable>,
}

/// Row 0 holds 2^(29 + `bits`)/pᵢ, and row l + 1 limb l of M/pᵢ, packed for the kernel. With limbs
/// of 33 − log₂ k bits, k products with residues of 29 bits stay below 2⁶².
struct LimbTable {
    bits: u32,
    left: Vec<Left>,
    /// The limbs of M.
    product: Vec<i64>,
}

impl Remainders {
    pub(crate) fn new(fields: &[PrimeField], control: &Control) -> Result<Self> {
        let mut tree =
            vec![fields.iter().map(|field| UBig::from(field.characteristic())).collect::<Vec<_>>()];
        while let Some(level) = tree.last().filter(|level| level.len() > 1) {
            control.check()?;
            tree.push(level.chunks(2).map(|pair| pair.iter().product()).collect());
        }
        // Down the tree: M divided by each node, modulo that node.
        let mut cofactors = vec![UBig::from(1u8)];
        for level in tree.iter().rev().skip(1) {
            let cofactor = |i: usize| {
                control.check()?;
                let above = &cofactors[i / 2];
                Ok(level
                    .get(i ^ 1)
                    .map_or_else(|| above.clone(), |other| above * other % &level[i]))
            };
            cofactors = (0..level.len()).map(cofactor).collect::<Result<_>>()?;
        }
        let inverse = |(field, cofactor): (&PrimeField, UBig)| {
            field.inverse(&field.residue(&cofactor.into()))
        };
        Ok(Self {
            moduli: fields.iter().map(|&field| Modulus::new(field, Kernel::best())).collect(),
            inverses: fields.iter().zip(cofactors).map(inverse).collect(),
            tree,
            table: OnceLock::new(),
        })
    }

    pub(crate) fn product(&self) -> &UBig {
        &self.tree[self.tree.len() - 1][0]
    }

    /// The residues of an integer.
    pub(crate) fn residues(&self, value: &IBig, control: &Control) -> Result<Vec<u64>> {
        let mut remainders = vec![value.unsigned_abs()];
        let levels = self.tree.len().saturating_sub(6);
        for level in self.tree.iter().rev().take(levels) {
            control.check()?;
            remainders =
                level.iter().enumerate().map(|(i, node)| &remainders[i / 2] % node).collect();
        }
        let signed: Vec<_> =
            remainders.into_iter().map(|r| IBig::from_parts(value.sign(), r)).collect();
        let shift = self.tree.len() - levels;
        Ok(self
            .moduli
            .iter()
            .enumerate()
            .map(|(i, m)| m.field.residue(&signed[i >> shift]))
            .collect())
    }

    /// The number in `0..M` that is `scales[i]` times `residue(i)` modulo each prime.
    pub(crate) fn combine_one(
        &self,
        scales: &[u64],
        residue: impl Fn(usize) -> u64,
        control: &Control,
    ) -> Result<UBig> {
        let weighted = |(i, Modulus { field, .. }): (usize, &Modulus<u32>)| {
            UBig::from(field.mul(&field.mul(&scales[i], &self.inverses[i]), &residue(i)))
        };
        let mut sums: Vec<UBig> = self.moduli.iter().enumerate().map(weighted).collect();
        for level in &self.tree[..self.tree.len() - 1] {
            if level[0].bits() > 1 << 10 {
                control.check()?;
            }
            let join = |(sums, nodes): (&[UBig], &[UBig])| match (sums, nodes) {
                ([a, b], [m, n]) => a * n + b * m,
                _ => sums[0].clone(),
            };
            sums = sums.chunks(2).zip(level.chunks(2)).map(join).collect();
        }
        Ok(&sums[0] % self.product())
    }

    /// For each position, an integer that is `scales[i]` times `residues[i]` modulo each prime. If
    /// there is one below M/4 in size, it is that one.
    pub(crate) fn combine(
        &self,
        scales: &[u64],
        residues: &[&[u32]],
        control: &Control,
    ) -> Result<Vec<IBig>> {
        let (primes, count) = (self.moduli.len(), residues[0].len());
        control.charge(count * (60 + 4 * primes + primes * primes / 16));
        control.reserve(count * (4 * primes + 48))?;
        if primes > MOST_FOR_TABLE || count < 4 {
            let centred = |j: usize| {
                let value = self.combine_one(scales, |i| residues[i][j].into(), control)?;
                let is_negative = &value << 1 > *self.product();
                Ok(if is_negative { -IBig::from(self.product() - value) } else { value.into() })
            };
            return (0..count).map(centred).collect();
        }
        let table = self.table.get_or_init(|| self.limb_table());
        let factor =
            |(i, m): (usize, &Modulus<u32>)| m.field.mul(&scales[i], &self.inverses[i]) as u32;
        let factors: Vec<u32> = self.moduli.iter().enumerate().map(factor).collect();
        let mut integers = Vec::with_capacity(count);
        let mut tiles: Vec<Tile> = vec![[[0; WIDTH]; HEIGHT]; table.left.len() / primes];
        // Enough positions at a time to amortize the division that scaling by each prime's factor needs.
        const STRIP: usize = 8 * WIDTH;
        let mut right = vec![Right::default(); primes * count.min(STRIP).div_ceil(WIDTH)];
        let kernel = Kernel::best();
        for start in (0..count).step_by(STRIP) {
            control.check()?;
            let end = count.min(start + STRIP);
            kernel.vectorize(
                #[inline(always)]
                || {
                    for (i, Modulus { constants, .. }) in self.moduli.iter().enumerate() {
                        let mut scaled = [0; STRIP];
                        u32::add_multiple(
                            constants,
                            &mut scaled,
                            factors[i],
                            &residues[i][start..end],
                        );
                        for (values, right) in scaled.chunks(WIDTH).zip(right.chunks_mut(primes)) {
                            u32::pack_right(constants, values, &mut right[i]);
                        }
                    }
                    for (first, right) in (start..end).step_by(WIDTH).zip(right.chunks(primes)) {
                        for (left, tile) in table.left.chunks(primes).zip(&mut tiles) {
                            kernel.multiply(left, right, Fold::NEVER, tile);
                        }
                        table.read(
                            tiles.as_flattened_mut(),
                            (end - first).min(WIDTH),
                            &mut integers,
                        );
                    }
                },
            );
        }
        Ok(integers)
    }

    fn limb_table(&self) -> LimbTable {
        let primes = self.moduli.len();
        let bits = (62 - RESIDUE_BITS - primes.next_power_of_two().ilog2()).min(30);
        let limbs = self.product().bits().div_ceil(bits.into()) as usize;
        let split = |value: &UBig| -> Vec<i64> {
            let digit = |i: usize| {
                value.limbs().get(i / 2).map_or(0, |limb| limb >> (32 * (i % 2)) & 0xffff_ffff)
            };
            let limb = |at: usize| {
                ((digit(at / 32) | digit(at / 32 + 1) << 32) >> (at % 32)) & ((1 << bits) - 1)
            };
            (0..limbs).map(|l| limb(l * bits as usize) as i64).collect()
        };
        let mut left = vec![[0; HEIGHT]; (limbs + 1).div_ceil(HEIGHT) * primes];
        for (i, p) in self.moduli.iter().map(|m| m.field.characteristic()).enumerate() {
            let reciprocal = ((1 << (RESIDUE_BITS + bits)) / p) as i64;
            for (row, value) in
                [reciprocal].into_iter().chain(split(&(self.product() / p))).enumerate()
            {
                left[row / HEIGHT * primes + i][row % HEIGHT] = value as i32;
            }
        }
        LimbTable { bits, left, product: split(self.product()) }
    }
}

impl LimbTable {
    /// Subtracts qM from the sums, propagates the carries, and reads the first `count` columns as integers.
    #[inline(always)]
    fn read(&self, sums: &mut [[i64; WIDTH]], count: usize, integers: &mut Vec<IBig>) {
        let (bits, scale) = (self.bits, RESIDUE_BITS + self.bits);
        let mask = (1 << bits) - 1;
        let quotients = sums[0].map(|sum| ((sum + (1 << (scale - 1))) >> scale) as i32);
        let limbs = &mut sums[1..=self.product.len()];
        let mut carries = [0i64; WIDTH];
        for (limb, &product) in limbs.iter_mut().zip(&self.product) {
            for j in 0..WIDTH {
                let sum = limb[j] - i64::from(quotients[j]) * product + carries[j];
                (limb[j], carries[j]) = (sum & mask, sum >> bits);
            }
        }
        // A final carry of -1 marks a negative number in two's complement. Flipping its limbs gives its
        // absolute value minus 1.
        let mut digits = vec![[0u32; WIDTH]; (limbs.len() * bits as usize).div_ceil(32)];
        let (mut pending, mut filled, mut next) = ([0u64; WIDTH], 0, 0);
        for limb in limbs.iter() {
            for j in 0..WIDTH {
                pending[j] |= (((limb[j] ^ carries[j]) & mask) as u64) << filled;
            }
            filled += bits;
            if filled >= 32 {
                for j in 0..WIDTH {
                    (digits[next][j], pending[j]) = (pending[j] as u32, pending[j] >> 32);
                }
                (filled, next) = (filled - 32, next + 1);
            }
        }
        if filled > 0 {
            digits[next] = pending.map(|rest| rest as u32);
        }
        let mut column = vec![0; digits.len().div_ceil(2)];
        for j in 0..count {
            for (limb, halves) in column.iter_mut().zip(digits.chunks(2)) {
                *limb = u64::from(halves[0][j])
                    | halves.get(1).map_or(0, |high| u64::from(high[j]) << 32);
            }
            let size = UBig::from_words(&column);
            integers.push(match carries[j] {
                0 => size.into(),
                _ => -IBig::from(size + 1u8),
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Random;
    use crate::lifting::Primes;

    #[test]
    fn planted_integers_come_back() {
        let (control, mut random, mut primes) =
            (&Control::default(), Random::for_tests(3), Primes::new(&Control::default()));
        for (count, length) in [(1, 5), (2, 3), (7, 33), (64, 300), (131, 2), (600, 9)] {
            let fields: Vec<_> = (0..count).map(|_| primes.narrow()).collect();
            let remainders = Remainders::new(&fields, control).unwrap();
            let draw = |j: usize| {
                let wide = (0..count).fold(IBig::ZERO, |n, _| (n << 64) + random.next());
                (wide >> (64 * count - (29 * count - 2) / (1 + j % 3)))
                    * (j as i64 % 4 - 1).signum()
            };
            let planted: Vec<IBig> = (0..length).map(draw).collect();
            let all: Vec<_> =
                planted.iter().map(|n| remainders.residues(n, control).unwrap()).collect();
            let residues: Vec<Vec<u32>> =
                (0..count).map(|i| all.iter().map(|r| r[i] as u32).collect()).collect();
            let residues: Vec<&[u32]> = residues.iter().map(Vec::as_slice).collect();
            assert_eq!(remainders.combine(&vec![1; count], &residues, control).unwrap(), planted);
        }
    }
}
