//! The linear algebra of Q. Elimination would make fractions swell, so all but the smallest is
//! lifted, and then checked by an exact product. A wrong lift costs time, never truth.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::rational::{Reducer, common_multiple};
use super::{Primes, Problem, RationalRow, lift, product};
use crate::control::Control;
use crate::error::Result;
use crate::field::{PrimeField, Rationals, lcm};
use crate::linalg::{self, Dependencies, Echelon, Entries, Image, Linear, Map, Row, Word, refs};
use crate::poly::{Ring, TermOrder, degree};
use crate::quotient::{Algebra, Ground, Quotient, basis_for, standard_terms};

/// So few rows are eliminated in fractions. Those of two entries do not count, since they fill no other.
const FEW: usize = 6;

/// The same for rows of long numbers, which lifting would reduce modulo very many primes.
const FEW_LONG: usize = 16;

/// A number of more bits than this is long.
pub(crate) const LONG_COEFFICIENT: u64 = 1 << 13;

fn suits_fractions(rows: &[&RationalRow]) -> bool {
    let is_long = rows.iter().any(|row| row.is_long());
    rows.iter().filter(|row| row.entries().stored() > 2).count()
        <= if is_long { FEW_LONG } else { FEW }
}

impl Linear for Rationals {
    type Row = RationalRow;

    fn row(&self, entries: impl IntoIterator<Item = (usize, BigRational)>) -> RationalRow {
        let entries: Vec<_> = entries.into_iter().collect();
        let denominator =
            entries.iter().fold(BigInt::one(), |d, (_, value)| lcm(&d, value.denom()));
        let numerator = |(column, value)| (column, numerator_over(&denominator, value));
        RationalRow::new(Entries::collect(entries.into_iter().map(numerator)), denominator)
    }

    fn checked_row(
        &self,
        entries: Vec<(usize, BigRational)>,
        control: &Control,
    ) -> Result<RationalRow> {
        let denominator = common_multiple(entries.iter().map(|(_, value)| value.denom()), control)?;
        let bytes = 64 + denominator.bits() as usize / 8;
        control.reserve(entries.len() * bytes)?;
        let numerator = |(column, value)| {
            if bytes > 256 {
                control.check()?;
            }
            Ok((column, numerator_over(&denominator, value)))
        };
        let numerators = entries.into_iter().map(numerator).collect::<Result<Vec<_>>>()?;
        Ok(RationalRow::new(Entries::collect(numerators), denominator))
    }

    fn values(&self, row: &RationalRow) -> Vec<BigRational> {
        row.fractions()
    }

    fn apply(
        &self,
        rows: &[&RationalRow],
        map: Map<'_, '_, RationalRow>,
        control: &Control,
    ) -> Result<Vec<RationalRow>> {
        product::apply(rows, map, control)
    }

    /// The rank modulo a prime is at most the true one, so rules that reduce every row to zero span
    /// exactly the rows. The sources are independent, and are the first such rows but by bad luck.
    fn echelon(&self, rows: &[&RationalRow], control: &Control) -> Result<Echelon<RationalRow>> {
        if suits_fractions(rows) {
            return linalg::by_halves(self, rows, control);
        }
        let mut primes = Primes::new(control);
        loop {
            let ((pivots, sources), rules) = lift(&mut Eliminate(rows), &mut primes, control)?;
            let echelon = Echelon { pivots, rules, sources };
            if self.apply(rows, &echelon.substitution(), control)?.iter().all(Row::is_zero) {
                return Ok(echelon);
            }
        }
    }

    fn independent(
        &self,
        rows: &[&RationalRow],
        rank: usize,
        control: &Control,
    ) -> Result<Vec<usize>> {
        let field = Primes::new(control).narrow();
        let mut doubtful = rows.len();
        if let Some(images) = Reducer::rows(&field, rows, control)? {
            // Independence modulo a prime is a proof. Only the rows passed over are in doubt.
            let found = field.independent(&refs(&images), rank, control)?;
            if found.len() == rank {
                doubtful = found.last().map_or(0, |last| last + 1);
            }
            if found.len() == doubtful {
                return Ok(found);
            }
        }
        Ok(self.dependencies(&rows[..doubtful], &[], rank, control)?.independent)
    }

    fn dependencies(
        &self,
        rows: &[&RationalRow],
        targets: &[&RationalRow],
        width: usize,
        control: &Control,
    ) -> Result<Dependencies<RationalRow>> {
        if suits_fractions(rows) {
            return linalg::dependencies(self, rows, targets, width, control);
        }
        let mut primes = Primes::new(control);
        loop {
            let (independent, combinations) =
                lift(&mut Express { rows, targets, width }, &mut primes, control)?;
            let basis: Vec<&RationalRow> = independent.iter().map(|&i| rows[i]).collect();
            let others =
                (0..rows.len()).filter(|i| independent.binary_search(i).is_err()).map(|i| rows[i]);
            let sums = self.combine(&combinations, &basis, control)?;
            let pairs: Vec<_> = sums
                .iter()
                .zip(others.chain(targets.iter().copied()))
                .map(<[_; 2]>::from)
                .collect();
            if self.differences(&pairs, control)?.iter().all(Row::is_zero) {
                return Ok(Dependencies { independent, combinations });
            }
        }
    }
}

/// The numerator of a fraction over a multiple of its denominator.
fn numerator_over(denominator: &BigInt, value: BigRational) -> BigInt {
    match value.into_raw() {
        (numerator, own) if own == *denominator => numerator,
        (numerator, own) => numerator * (denominator / own),
    }
}

struct Eliminate<'a>(&'a [&'a RationalRow]);

impl Problem for Eliminate<'_> {
    /// The pivots and their sources.
    type Shape = (Vec<usize>, Vec<usize>);

    fn solve<W: Word>(
        &self,
        field: &PrimeField<W>,
        control: &Control,
    ) -> Result<Option<(Self::Shape, Vec<Entries<W>>)>> {
        let Some(rows) = Reducer::rows(field, self.0, control)? else { return Ok(None) };
        let Echelon { pivots, rules, sources } = field.echelon(&refs(&rows), control)?;
        Ok(Some(((pivots, sources), rules)))
    }
}

struct Express<'a> {
    rows: &'a [&'a RationalRow],
    targets: &'a [&'a RationalRow],
    width: usize,
}

impl Problem for Express<'_> {
    /// The independent rows.
    type Shape = Vec<usize>;

    fn solve<W: Word>(
        &self,
        field: &PrimeField<W>,
        control: &Control,
    ) -> Result<Option<(Self::Shape, Vec<Entries<W>>)>> {
        let Some(rows) = Reducer::rows(field, self.rows, control)? else { return Ok(None) };
        let Some(targets) = Reducer::rows(field, self.targets, control)? else { return Ok(None) };
        let found = field.dependencies(&refs(&rows), &refs(&targets), self.width, control)?;
        Ok(Some((found.independent, found.combinations)))
    }
}

impl Ground for Rationals {
    /// The terms are chosen modulo a prime. They are the right ones if each border term leads its
    /// exact rule.
    fn standard_basis(
        algebra: &dyn Algebra<Self>,
        ring: &Ring,
        order: TermOrder,
        control: &Control,
    ) -> Result<Quotient<Self>> {
        let mut primes = Primes::new(control);
        loop {
            let Some(image) = Reduced::new(algebra, ring.nvars(), primes.narrow(), control)? else {
                continue;
            };
            let order_ideal = standard_terms(&image, ring, order, control)?;
            if order_ideal.terms().len() == algebra.dimension() {
                let quotient = basis_for(algebra, &order_ideal, control)?;
                if quotient.is_standard(order) {
                    return Ok(quotient);
                }
            }
        }
    }
}

/// An algebra over Q, modulo a prime.
struct Reduced<'a> {
    algebra: &'a dyn Algebra<Rationals>,
    field: PrimeField<u32>,
    nvars: usize,
    /// The row of each product, where it has one, and last that of 1.
    rows: Vec<Entries<u32>>,
}

impl<'a> Reduced<'a> {
    fn new(
        algebra: &'a dyn Algebra<Rationals>,
        nvars: usize,
        field: PrimeField<u32>,
        control: &Control,
    ) -> Result<Option<Self>> {
        let zero = RationalRow::default();
        let products =
            (0..algebra.dimension() * nvars).map(|i| algebra.product(i / nvars, i % nvars));
        let row = |image| if let Image::Row(row) = image { row } else { &zero };
        let rows: Vec<_> = products.chain(algebra.known(&vec![0; nvars])).map(row).collect();
        Ok(Reducer::rows(&field, &rows, control)?.map(|rows| Self { algebra, field, nvars, rows }))
    }
}

impl Algebra<PrimeField<u32>> for Reduced<'_> {
    fn field(&self) -> &PrimeField<u32> {
        &self.field
    }

    fn dimension(&self) -> usize {
        self.algebra.dimension()
    }

    fn known(&self, term: &[u32]) -> Option<Image<'_, Entries<u32>>> {
        let one = self.algebra.known(term).filter(|_| degree(term) == 0)?;
        Some(one.map(|_| &self.rows[self.rows.len() - 1]))
    }

    fn product(&self, column: usize, variable: usize) -> Image<'_, Entries<u32>> {
        self.algebra.product(column, variable).map(|_| &self.rows[column * self.nvars + variable])
    }
}
