//! Which factors modulo a power P of a prime belong together: van Hoeij's knapsack, with the logarithmic
//! derivatives and the gradual feeding of Hart, van Hoeij and Novocin.
//!
//! For a true factor g of f, the polynomial f·g′/g has small integer coefficients, and it is the sum of
//! the same polynomials for the modular factors of g. Divided by P, each coefficient thus gives *weights*,
//! one for each modular factor, of which those of g sum to nearly an integer. A lattice takes in the
//! weights a few bits at a time, and always holds the vector of zeros and ones that stands for g.

use dashu_int::UBig;
use dashu_int::ops::BitTest;
use rustc_hash::FxHashMap;

use super::lattice::Lattice;
use super::prime_power::{Poly, PrimePower};
use crate::control::Control;
use crate::error::Result;
use crate::field::Size;
use crate::univariate::Integral;

/// The bits that the lattice takes in at a time. With more, the rounding in its reduction goes astray.
const FEED: usize = 20;

/// The coefficients of f·g′/g for each modular factor g, from the top down.
pub(super) struct Weights<'a> {
    ring: &'a PrimePower<'a>,
    polynomial: &'a Integral,
    factors: &'a [Poly],
    /// The first coefficients of f, from the top down.
    top: Poly,
    /// For each factor, the first power sums of its roots.
    sums: Vec<Poly>,
}

impl<'a> Weights<'a> {
    pub(super) fn new(ring: &'a PrimePower, polynomial: &'a Integral, factors: &'a [Poly]) -> Self {
        Self { ring, polynomial, factors, top: Vec::new(), sums: vec![Vec::new(); factors.len()] }
    }

    /// The coefficients at this distance from the top. As a series in 1/T, g′/g has the power sums as its coefficients.
    pub(super) fn column(&mut self, depth: usize) -> Result<Vec<UBig>> {
        let ring = self.ring;
        for k in self.top.len()..=depth {
            self.top.push(ring.residue(&self.polynomial.0[self.polynomial.degree() - k]));
            for (g, sums) in self.factors.iter().zip(&mut self.sums) {
                let degree = g.len() - 1;
                let own = degree.checked_sub(k).map_or(UBig::ZERO, |at| &g[at] * k);
                let known = ring.dot(g[..degree].iter().rev().zip(sums.iter().skip(1).rev()))?;
                sums.push(if k == 0 { degree.into() } else { ring.negative(own + known) });
            }
        }
        self.sums
            .iter()
            .map(|sums| Ok(ring.reduce(ring.dot(self.top[..=depth].iter().rev().zip(sums))?)))
            .collect()
    }
}

/// A number of bits that holds the coefficient of f·g′/g at this distance from the top, for every factor g.
///
/// It is a sum of coefficients of f/(T − α), over roots α. Such a coefficient is a sum over the higher
/// terms of f, which grows with |α|, and also one over the lower terms, which falls. So for any radius,
/// the larger of the two sums there bounds it.
pub(super) fn weight_bits(f: &Integral, depth: usize) -> usize {
    let split = f.degree() - depth;
    let largest = |terms: std::ops::Range<usize>, radius: f64| {
        let size = |k: usize| f.0[k].bits() as f64 + radius * (k as f64 - split as f64);
        terms.filter(|&k| !f.0[k].is_zero()).map(size).fold(0.0, f64::max)
    };
    let (mut low, mut high) = (-(f.height() as f64), f.height() as f64);
    while high - low > 0.5 / f.degree() as f64 {
        let middle = (low + high) / 2.0;
        *(if largest(split..f.0.len(), middle) < largest(0..split, middle) {
            &mut low
        } else {
            &mut high
        }) = middle;
    }
    largest(0..f.0.len(), low) as usize + 2 * f.degree().bit_len() + 2
}

/// A lattice that holds the vector of every true factor.
pub(super) struct Knapsack {
    /// The first columns say how often each modular factor is taken. Each further one is a sum of weights.
    lattice: Lattice,
    count: usize,
    /// The first columns are scaled by 2 to this power, so that the rounding of the weights is small beside them.
    scale: usize,
}

impl Knapsack {
    pub(super) fn new(count: usize, control: &Control) -> Result<Self> {
        control.reserve(32 * count * count)?;
        let scale = count.bit_len() + 2;
        let row =
            |i| (0..count).map(|j| if i == j { (1u64 << scale) as f64 } else { 0.0 }).collect();
        Ok(Self { lattice: Lattice { rows: (0..count).map(row).collect() }, count, scale })
    }

    /// Takes in the weights `residues`/`modulus`, whose sum for a true factor is within 2^−`bits` of an
    /// integer. It says whether they told anything new.
    pub(super) fn absorb(
        &mut self,
        residues: &[UBig],
        modulus: &UBig,
        bits: usize,
        control: &Control,
    ) -> Result<bool> {
        let (unit, before) = ((1u64 << self.scale) as f64, self.lattice.clone());
        // The entry of a true factor stays below half the unit: a quarter from its sum, and a quarter from rounding.
        let precision = bits + self.scale - 2;
        let weights: Vec<UBig> =
            residues.iter().map(|residue| (residue << precision) / modulus).collect();
        let width = before.rows[0].len() + 1;
        let bound = unit * unit * (self.count as f64 + (width - self.count) as f64 / 4.0);
        self.lattice.rows.iter_mut().for_each(|row| row.push(0.0));
        self.lattice.rows.insert(0, (1..=width).map(|j| f64::from(j == width)).collect());
        let (mut left, mut feed) = (precision, FEED);
        while left > 0 && !self.is_empty() {
            let (step, saved) = (feed.min(left), self.lattice.clone());
            let digit = |weight: &UBig| {
                (0..step).filter(|bit| weight.bit(left - step + bit)).map(|bit| 1i64 << bit).sum()
            };
            let digits: Vec<i64> = weights.iter().map(digit).collect();
            let mut is_exact = true;
            for row in &mut self.lattice.rows {
                let sum: i128 = row
                    .iter()
                    .zip(&digits)
                    .map(|(x, &digit)| i128::from(*x as i64 >> self.scale) * i128::from(digit))
                    .sum();
                let entry = (i128::from(row[width - 1] as i64) << step) + sum;
                is_exact &= entry.unsigned_abs() < 1 << 50;
                row[width - 1] = entry as f64;
            }
            if !(is_exact && self.lattice.reduce(bound, control)?) {
                (self.lattice, feed) = (saved, step / 2);
                if feed == 0 {
                    break;
                }
                continue;
            }
            left -= step;

            // Once all vectors have sums that small, further bits are unlikely to tell more.
            let is_settled = |row: &Vec<f64>| {
                row[width - 1].abs() * unit <= row[..self.count].iter().map(|x| x.abs()).sum()
            };
            if precision - left >= 2 * FEED && self.lattice.rows.iter().all(is_settled) {
                break;
            }
        }
        let is_new = self.lattice.rows.len() != before.rows.len()
            || self.lattice.rows.iter().any(|row| row[width - 1].abs() > unit);
        if !is_new {
            self.lattice = before;
        }
        Ok(is_new)
    }

    /// The classes of modular factors that no vector tells apart, if they are few enough to be the true factors.
    /// Every true factor is a union of classes. A class that all vectors leave out is not listed.
    pub(super) fn classes(&self) -> Option<Vec<Vec<usize>>> {
        let (mut numbers, mut classes) = (FxHashMap::default(), Vec::<Vec<usize>>::new());
        for factor in 0..self.count {
            let column: Vec<i64> = self.lattice.rows.iter().map(|row| row[factor] as i64).collect();
            if column.iter().any(|&x| x != 0) {
                let number = *numbers.entry(column).or_insert(classes.len());
                classes.resize(classes.len().max(number + 1), Vec::new());
                classes[number].push(factor);
            }
        }
        (classes.len() <= self.lattice.rows.len()).then_some(classes)
    }

    /// Whether the lattice has no vector left.
    pub(super) fn is_empty(&self) -> bool {
        self.lattice.rows.is_empty()
    }
}
