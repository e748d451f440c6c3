//! Dense vectors modulo a large prime.

use dashu_int::UBig;

use super::LargeRow;
use super::residues::{images, join, split};
use super::transform::{LANES, products};
use crate::control::Control;
use crate::control::Random;
use crate::error::Result;
use crate::field::{LargeField, Rns, Side, add_product};
use crate::linalg::kernel::Kernel;
use crate::linalg::operator::Operator;
use crate::linalg::{Finite, Modulus, Row, Support, Typed, typed};

/// A row of fewer entries than this is multiplied by schoolbook. So are all rows, if fewer than this many are long.
const SHORT: usize = 8;

/// Polynomials of fewer coefficients are multiplied by schoolbook.
const LONG: usize = 64;

pub(crate) struct LargeOperator {
    short: Vec<(usize, LargeRow)>,
    long: Vec<usize>,
    /// The long rows modulo each narrow prime. `entries` counts their stored entries.
    narrow: Vec<Operator<u32>>,
    entries: usize,
}

impl LargeField {
    fn residues(&self, values: &[UBig], side: Side) -> Vec<Vec<u32>> {
        let mut limbs = vec![0; values.len() * self.limbs()];
        for (limbs, value) in limbs.chunks_exact_mut(self.limbs()).zip(values) {
            limbs[..value.as_words().len()].copy_from_slice(value.as_words());
        }
        split(self, &limbs, side)
    }

    fn elements(&self, residues: &[Vec<u32>]) -> Vec<UBig> {
        join(self, residues).chunks_exact(self.limbs()).map(UBig::from_words).collect()
    }

    fn sum_of_products<'a>(&self, pairs: impl Iterator<Item = [&'a [u64]; 2]>) -> UBig {
        let mut sum = vec![0; self.sum_limbs()];
        pairs.for_each(|[a, b]| add_product(&mut sum, a, b));
        UBig::from_words(&sum) % self.modulus()
    }
}

impl Finite for LargeField {
    type Operator = LargeOperator;

    fn order(&self) -> UBig {
        self.modulus().clone()
    }

    fn random(&self, random: &mut Random) -> UBig {
        UBig::from_words(&(0..=self.limbs()).map(|_| random.next()).collect::<Vec<_>>())
            % self.modulus()
    }

    fn add_multiple(&self, target: &mut [UBig], factor: &UBig, source: &[UBig]) {
        let (mut sum, mut prepared) = (Vec::new(), Vec::new());
        self.prepare(factor.as_words(), &mut sum, &mut prepared);
        for (x, y) in target.iter_mut().zip(source).filter(|(_, y)| !y.is_zero()) {
            sum.fill(0);
            add_product(&mut sum, &prepared, y.as_words());
            self.add_plain(&mut sum, x.as_words());
            *x = UBig::from_words(self.reduce(&mut sum));
        }
    }

    fn dot(&self, a: &[UBig], b: &[UBig]) -> UBig {
        self.sum_of_products(a.iter().zip(b).map(|(a, b)| [a.as_words(), b.as_words()]))
    }

    fn cost(&self) -> usize {
        16 * (2 + self.limbs().pow(2) / 4)
    }

    fn multiplies_fast(&self, length: usize) -> bool {
        length >= LONG
    }

    fn fast_product(&self, f: &[UBig], g: &[UBig]) -> Vec<UBig> {
        let (f, g) = if f.len() < g.len() { (g, f) } else { (f, g) };
        if f.len() + g.len() > Rns::LONGEST_TRANSFORM {
            let (low, high) = f.split_at(f.len() / 2);
            let mut product = self.fast_product(low, g);
            product.resize(f.len() + g.len() - 1, UBig::ZERO);
            self.add_multiple(&mut product[low.len()..], &UBig::ONE, &self.fast_product(high, g));
            return product;
        }
        let (f, g) = (self.residues(f, Side::Left), self.residues(g, Side::Right));
        let groups = self.rns().primes.chunks(LANES).zip(f.chunks(LANES).zip(g.chunks(LANES)));
        let residues = groups.flat_map(|(primes, (f, g))| {
            Kernel::best().vectorize(
                #[inline(always)]
                || products(primes, f, g),
            )
        });
        self.elements(&residues.collect::<Vec<_>>())
    }

    fn operator(&self, rows: &[&Row], control: &Control) -> Result<LargeOperator> {
        let rows = &typed::<LargeRow>(rows);
        let is_long = |row: &LargeRow| (SHORT..=Rns::DEPTH).contains(&row.shape.stored());
        let has_long = rows.iter().filter(|row| is_long(row)).count() >= SHORT;
        let (long, short): (Vec<usize>, Vec<usize>) =
            (0..rows.len()).partition(|&i| has_long && is_long(rows[i]));
        let images =
            images(self, &long.iter().map(|&i| rows[i]).collect::<Vec<_>>(), Side::Right, control)?;
        let primes = self.rns().primes.iter().enumerate().filter(|_| has_long);
        let narrow = primes.map(|(i, prime)| {
            let rows: Vec<_> = images.iter().map(|all| Typed::of(&all[i])).collect();
            Operator::new(Modulus::new(prime.field, Kernel::best()), &rows, control)
        });
        control.reserve(short.iter().map(|&i| rows[i].bytes()).sum())?;
        Ok(LargeOperator {
            short: short.into_iter().map(|i| (i, rows[i].clone())).collect(),
            narrow: narrow.collect::<Result<_>>()?,
            entries: long.iter().map(|&i| rows[i].shape.stored()).sum(),
            long,
        })
    }

    fn operate(
        &self,
        operator: &LargeOperator,
        vector: &[UBig],
        control: &Control,
    ) -> Result<Vec<UBig>> {
        let LargeOperator { short, long, narrow, entries } = operator;
        let mut image = vec![UBig::ZERO; short.len() + long.len()];
        for (position, row) in short {
            image[*position] = match (row.shape.stored(), row.limbs.split_first()) {
                (1, Some((1, rest))) if rest.iter().all(|&limb| limb == 0) => {
                    vector[row.shape.span().start].clone()
                }
                _ => self.sum_of_products(
                    row.iter(self).map(|(column, value)| [value, vector[column].as_words()]),
                ),
            };
        }
        control.charge(short.len() * self.cost());
        if long.is_empty() {
            return Ok(image);
        }
        let left = self.residues(vector, Side::Left);
        let product = |prime: usize, control: &Control| {
            let vector: Vec<u64> = left[prime].iter().map(|&residue| residue.into()).collect();
            Ok(narrow[prime].times(&vector, control)?.into_iter().map(|y| y as u32).collect())
        };
        let products = control.map(narrow.len(), narrow.len() * entries / 16, product)?;
        for (&position, value) in long.iter().zip(self.elements(&products)) {
            image[position] = value;
        }
        Ok(image)
    }
}
