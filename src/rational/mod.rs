//! Linear algebra over Q. Elimination would make fractions swell, so all but the smallest problems are
//! lifted from primes, and then checked by an exact product. A wrong lift costs time, but never gives a
//! wrong result.

mod product;

use dashu_int::IBig;

use crate::control::Control;
use crate::error::Result;
use crate::field::{Fraction, PrimeField, Rationals, Size, common_multiple, lcm};
use crate::lifting::{Image, Primes, Problem, lift};
use crate::linalg::{
    self, Dependencies, Echelon, Entries, Entrywise, Linear, Macaulay, Map, Pick, RationalRow, Row,
    Support, Typed, reduce_rows, refs,
};

/// Up to this many rows are eliminated in fractions. Rows of at most two entries do not count, since they
/// cause no fill-in.
const FEW: usize = 6;

/// The limit for rows of long numbers, which lifting would reduce modulo very many primes.
const FEW_LONG: usize = 16;

fn suits_fractions(rows: &[&Row]) -> bool {
    let is_long = rows.iter().any(|row| row.rational().is_long());
    rows.iter().filter(|row| row.stored() > 2).count() <= if is_long { FEW_LONG } else { FEW }
}

impl Entrywise for Rationals {
    fn row(&self, entries: Vec<(usize, Fraction)>) -> Row {
        let denominator = entries.iter().fold(IBig::ONE, |d, (_, value)| lcm(&d, value.denom()));
        let numerator = |(column, value)| (column, numerator_over(&denominator, value));
        RationalRow::new(Entries::collect(entries.into_iter().map(numerator)), denominator)
            .into_row()
    }

    fn checked_row(&self, entries: Vec<(usize, Fraction)>, control: &Control) -> Result<Row> {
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
        Ok(RationalRow::new(Entries::collect(numerators), denominator).into_row())
    }

    fn values(&self, row: &Row) -> Vec<Fraction> {
        row.rational().fractions()
    }
}

impl Linear for Rationals {
    fn integer_row(&self, entries: &[(usize, i64)]) -> Row {
        let entries = entries.iter().map(|&(column, value)| (column, value.into()));
        RationalRow::new(Entries::collect(entries), IBig::ONE).into_row()
    }

    fn remainders(
        &self,
        matrix: &Macaulay,
        rules: &[&Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>> {
        matrix.reduce_by_elements(self, rules, pick, control)
    }

    fn apply(&self, rows: &[&Row], map: Map<'_, '_>, control: &Control) -> Result<Vec<Row>> {
        product::apply(rows, map, control)
    }

    /// The rank modulo a prime is at most the true one, so rules that reduce every row to zero span exactly
    /// the rows. The sources are independent, and they are the first such rows unless the primes were
    /// unlucky.
    fn echelon(&self, rows: &[&Row], control: &Control) -> Result<Echelon> {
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

    fn independent(&self, rows: &[&Row], rank: usize, control: &Control) -> Result<Vec<usize>> {
        let field = Primes::new(control).narrow();
        let mut doubtful = rows.len();
        if let Some(images) = reduce_rows(&field, rows, control)? {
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
        rows: &[&Row],
        targets: &[&Row],
        width: usize,
        control: &Control,
    ) -> Result<Dependencies> {
        if suits_fractions(rows) {
            return linalg::dependencies(self, rows, targets, width, control);
        }
        let mut primes = Primes::new(control);
        loop {
            let (independent, combinations) =
                lift(&mut Express { rows, targets, width }, &mut primes, control)?;
            let basis: Vec<&Row> = independent.iter().map(|&i| rows[i]).collect();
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
fn numerator_over(denominator: &IBig, value: Fraction) -> IBig {
    match value.into_raw() {
        (numerator, own) if own == *denominator => numerator,
        (numerator, own) => numerator * (denominator / own),
    }
}

struct Eliminate<'a>(&'a [&'a Row]);

impl Problem for Eliminate<'_> {
    /// The pivots and their sources.
    type Shape = (Vec<usize>, Vec<usize>);

    fn solve(&self, field: &PrimeField, control: &Control) -> Result<Option<Image<Self::Shape>>> {
        let Some(rows) = reduce_rows(field, self.0, control)? else { return Ok(None) };
        let Echelon { pivots, rules, sources } = field.echelon(&refs(&rows), control)?;
        Ok(Some(((pivots, sources), rules)))
    }
}

struct Express<'a> {
    rows: &'a [&'a Row],
    targets: &'a [&'a Row],
    width: usize,
}

impl Problem for Express<'_> {
    /// The independent rows.
    type Shape = Vec<usize>;

    fn solve(&self, field: &PrimeField, control: &Control) -> Result<Option<Image<Self::Shape>>> {
        let Some(rows) = reduce_rows(field, self.rows, control)? else { return Ok(None) };
        let Some(targets) = reduce_rows(field, self.targets, control)? else { return Ok(None) };
        let found = field.dependencies(&refs(&rows), &refs(&targets), self.width, control)?;
        Ok(Some((found.independent, found.combinations)))
    }
}
