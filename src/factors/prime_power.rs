//! Polynomials in one variable modulo a power of a prime.

use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::control::Control;
use crate::error::Result;
use crate::field::{Size, is_negative};

/// The coefficients, the constant one first. Zeros at the end are allowed.
pub(super) type Poly = Vec<UBig>;

/// From this length on, one product of long integers is faster than the schoolbook's many short ones.
const KRONECKER: usize = 12;

/// From this length of both the divisor and the quotient on, a division is faster by Newton's iteration.
const NEWTON: usize = 64;

/// The most limbs in an integer that stands for a polynomial. A product of two cannot be cancelled.
const MOST_LIMBS: usize = 1 << 17;

pub(super) struct PrimePower<'a> {
    pub(super) modulus: UBig,
    divisor: ConstDivisor,
    control: &'a Control,
}

impl<'a> PrimePower<'a> {
    pub(super) fn new(p: u64, exponent: usize, control: &'a Control) -> Self {
        let modulus = UBig::from(p).pow(exponent);
        Self { divisor: ConstDivisor::new(modulus.clone()), modulus, control }
    }

    pub(super) fn reduce(&self, value: UBig) -> UBig {
        value % &self.divisor
    }

    pub(super) fn residue(&self, value: &IBig) -> UBig {
        if is_negative(value) {
            self.negative(value.unsigned_abs())
        } else {
            self.reduce(value.unsigned_abs())
        }
    }

    /// The residue of −value.
    pub(super) fn negative(&self, value: UBig) -> UBig {
        let residue = self.reduce(value);
        if residue.is_zero() { residue } else { &self.modulus - residue }
    }

    /// The integer of least size with this residue.
    pub(super) fn centred(&self, residue: UBig) -> IBig {
        if &residue << 1 > self.modulus {
            IBig::from(residue) - &self.modulus
        } else {
            residue.into()
        }
    }

    /// A check point before about this many products of residues.
    fn pace(&self, products: usize) -> Result<()> {
        let limbs = self.modulus.limbs().len();
        self.control.charge(products * (20 + limbs * limbs.isqrt() * 3));
        self.control.check()
    }

    pub(super) fn map<T>(&self, f: &[T], residue: impl Fn(&T) -> UBig) -> Result<Poly> {
        self.control.reserve(f.len() * (32 + size_of_val(self.modulus.limbs())))?;
        f.iter().map(|c| self.pace(1).map(|()| residue(c))).collect()
    }

    pub(super) fn reduced(&self, f: &[UBig]) -> Result<Poly> {
        self.map(f, |c| c % &self.divisor)
    }

    pub(super) fn derivative(&self, f: &[UBig]) -> Poly {
        f.iter().enumerate().skip(1).map(|(k, c)| self.reduce(c * k)).collect()
    }

    /// The sum of the products, which is not reduced.
    pub(super) fn dot<'c>(
        &self,
        pairs: impl ExactSizeIterator<Item = (&'c UBig, &'c UBig)>,
    ) -> Result<UBig> {
        self.pace(pairs.len())?;
        Ok(pairs.map(|(a, b)| a * b).sum())
    }

    /// The first `length` coefficients of a product of reduced polynomials, or all if they are fewer.
    pub(super) fn low_product(&self, f: &[UBig], g: &[UBig], length: usize) -> Result<Poly> {
        let (f, g) = (&f[..f.len().min(length)], &g[..g.len().min(length)]);
        let (f, g) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        let length = if f.is_empty() { 0 } else { length.min(f.len() + g.len() - 1) };
        if f.len() < KRONECKER {
            let coefficient = |k: usize| {
                let first = (k + 1).saturating_sub(g.len());
                Ok(self.reduce(self.dot(f[first..].iter().zip(g[..=k - first].iter().rev()))?))
            };
            return (0..length).map(coefficient).collect();
        }
        // Kronecker's substitution: each coefficient gets a slot that is wide enough for those of the product.
        let slot = (2 * self.modulus.bit_len() + f.len().bit_len()).div_ceil(64);
        let pack = |f: &[UBig]| {
            let mut limbs = vec![0; slot * f.len()];
            limbs
                .chunks_mut(slot)
                .zip(f)
                .for_each(|(slot, c)| slot[..c.limbs().len()].copy_from_slice(c.limbs()));
            UBig::from_words(&limbs)
        };
        let (block, mut sums) = ((MOST_LIMBS / slot).max(1), vec![UBig::ZERO; length]);
        for (i, f) in f.chunks(block).enumerate() {
            for (j, g) in g.chunks(block).enumerate().take_while(|(j, _)| (i + j) * block < length)
            {
                self.control.reserve(8 * slot * (12 * (f.len() + g.len()) + length))?;
                self.pace(8 * (f.len() + g.len()))?;
                let product = pack(f) * pack(g);
                sums[(i + j) * block..]
                    .iter_mut()
                    .zip(product.limbs().chunks(slot))
                    .for_each(|(sum, c)| *sum += UBig::from_words(c));
            }
        }
        self.reduced(&sums)
    }

    pub(super) fn product(&self, f: &[UBig], g: &[UBig]) -> Result<Poly> {
        self.low_product(f, g, usize::MAX)
    }

    /// The product of some polynomials, by halves.
    pub(super) fn product_of(&self, factors: &[&Poly]) -> Result<Poly> {
        match factors {
            [] => Ok(vec![UBig::ONE]),
            [only] => self.reduced(only),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                self.product(&self.product_of(left)?, &self.product_of(right)?)
            }
        }
    }

    /// The remainder of a reduced polynomial by a monic one.
    pub(super) fn remainder(&self, f: &[UBig], g: &[UBig]) -> Result<Poly> {
        let degree = g.len() - 1;
        if f.len() <= degree {
            return Ok(f.to_vec());
        }
        let top: Poly = f[degree..].iter().rev().cloned().collect();
        let reversed: Poly = g.iter().rev().cloned().collect();
        let mut quotient = Vec::with_capacity(top.len());
        if top.len().min(degree) < NEWTON {
            for c in top {
                let known = self.dot(quotient.iter().rev().zip(&reversed[1..]))?;
                quotient.push(self.reduce(c + self.negative(known)));
            }
        } else {
            quotient =
                self.low_product(&top, &self.reciprocal(&reversed, top.len())?, top.len())?;
        }
        quotient.reverse();
        let taken = self.low_product(&quotient, g, degree)?;
        Ok(f.iter().zip(taken).map(|(c, taken)| self.reduce(c + &self.modulus - taken)).collect())
    }

    /// The first coefficients of the power series 1/g, where g begins with 1.
    fn reciprocal(&self, g: &[UBig], length: usize) -> Result<Poly> {
        if length == 1 {
            return Ok(vec![UBig::ONE]);
        }
        let mut series = self.reciprocal(g, length.div_ceil(2))?;
        let (known, error) = (series.len(), self.low_product(g, &series, length)?);
        let correction =
            self.low_product(&error[known.min(error.len())..], &series, length - known)?;
        series.extend(correction.into_iter().map(|c| self.negative(c)));
        series.resize(length, UBig::ZERO);
        Ok(series)
    }

    pub(super) fn product_modulo(&self, f: &[UBig], g: &[UBig], modulus: &[UBig]) -> Result<Poly> {
        self.remainder(&self.product(f, g)?, modulus)
    }

    /// The remainders of a reduced polynomial by each of some monic ones, down a tree of their products.
    pub(super) fn remainders(&self, f: &[UBig], moduli: &[&Poly]) -> Result<Vec<Poly>> {
        let degree: usize = moduli.iter().map(|g| g.len() - 1).sum();
        if moduli.len() < 2 || degree < NEWTON {
            return moduli.iter().map(|g| self.remainder(f, g)).collect();
        }
        if 3 * degree < 2 * f.len() {
            return self.remainders(&self.remainder(f, &self.product_of(moduli)?)?, moduli);
        }
        let (left, right) = moduli.split_at(moduli.len() / 2);
        Ok([self.remainders(f, left)?, self.remainders(f, right)?].concat())
    }
}
