//! The matrices of F4: multiples of rules, of which one rewrites each reducible column.
//!
//! ```text
//!   free and reducible columns, ascending
//!   . x . x x . [1]            a reducer: its column is the sum of those before it
//!   x . x . x x  . . [1]
//!   x x . x . x  x . x  x      a row to be reduced
//! ```
//!
//! A multiple is never stored as a row. It is a rule with a *shift*, which maps each column of the rule to
//! a column of the matrix. Rules over the same terms share the shift for a given factor.

use std::ops::Range;

use super::kernel::Kernel;
use super::lanes::{LANES, Lanes};
use super::{Entries, Entrywise, Modulus, Row, Support, Word};
use crate::control::Control;
use crate::control::Random;
use crate::error::Result;
use crate::field::PrimeField;

/// Where a shift puts the columns in which no rule has an entry. It is neither free nor reducible.
pub(crate) const NOWHERE: u32 = 0;

/// The entries between two check points.
const STRETCH: usize = 1 << 20;

/// One of the matrix's rules, under one of its shifts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Multiple {
    pub(crate) rule: u32,
    pub(crate) shift: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Column {
    /// A column without a reducer, and its position in the remainders.
    Free(u32),
    Reducible(Multiple),
    Unused,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Macaulay {
    pub(crate) shifts: Vec<Vec<u32>>,
    pub(crate) columns: Vec<Column>,
    /// Each row is a multiple, less the unit vector of a column if it has one.
    pub(crate) rows: Vec<(Multiple, Option<u32>)>,
}

/// What is to be reduced.
#[derive(Clone, Debug)]
pub(crate) enum Pick {
    Rows(Range<usize>),
    /// This many uniform combinations of these rows, drawn from this random stream.
    Combinations(Range<usize>, usize, Random),
}

impl Macaulay {
    /// Whether the shifts give a place to every entry of these rules.
    pub(crate) fn admits(&self, rules: &[&Row]) -> bool {
        self.multiples().all(|Multiple { rule, shift }| {
            let shift = &self.shifts[shift as usize];
            rules[rule as usize].columns().all(|c| shift.get(c).is_some_and(|&c| c != NOWHERE))
        })
    }

    pub(crate) fn multiples(&self) -> impl Iterator<Item = Multiple> {
        let reducer = |column: &Column| {
            if let Column::Reducible(found) = column { Some(*found) } else { None }
        };
        self.rows.iter().map(|row| row.0).chain(self.columns.iter().filter_map(reducer))
    }

    /// The remainders of some rows, one element at a time.
    pub(crate) fn reduce_by_elements<F: Entrywise>(
        &self,
        field: &F,
        rules: &[&Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>> {
        let Pick::Rows(rows) = pick else { unreachable!("this field does not suit F4") };
        let values =
            rules.iter().map(|rule| control.reserve(2 * rule.bytes()).map(|()| field.values(rule)));
        let values = values.collect::<Result<Vec<_>>>()?;
        control.map(rows.len(), 100 * rows.len() * self.columns.len(), |row, control| {
            let (first, lead) = self.rows[rows.start + row];
            let mut sums =
                std::collections::BTreeMap::from_iter(lead.map(|lead| (lead, field.integer(-1))));
            let (mut next, mut rest) = (Some((first, field.one())), Vec::new());
            loop {
                if let Some((Multiple { rule, shift }, factor)) = next.take() {
                    // Over Q each entry takes a greatest common divisor, which is quadratic in the factor's length.
                    let (own, long) =
                        (rules[rule as usize], field.row(vec![(0, factor.clone())]).bytes());
                    control.charge(4 * own.bytes() + own.stored() * long * (1 + long / 64));
                    for (column, value) in
                        rules[rule as usize].columns().zip(&values[rule as usize])
                    {
                        control.check()?;
                        let sum = sums
                            .entry(self.shifts[shift as usize][column])
                            .or_insert_with(|| field.zero());
                        *sum = field.add(sum, &field.mul(&factor, value));
                    }
                }
                match sums.pop_last().map(|(column, sum)| (self.columns[column as usize], sum)) {
                    Some((_, sum)) if field.is_zero(&sum) => {}
                    Some((Column::Reducible(reducer), sum)) => next = Some((reducer, sum)),
                    Some((Column::Free(position), sum)) => rest.push((position as usize, sum)),
                    _ => return field.checked_row(rest.into_iter().rev().collect(), control),
                }
            }
        })
    }

    /// The remainders modulo a word-sized prime, one in each lane of a vector.
    pub(super) fn reduce_in_lanes<W: Word>(
        &self,
        field: &PrimeField,
        rules: &[&Entries<W>],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Entries<W>>> {
        let count = match &pick {
            Pick::Rows(rows) => rows.len(),
            Pick::Combinations(_, count, _) => *count,
        };
        let entries: usize =
            self.multiples().map(|multiple| rules[multiple.rule as usize].stored()).sum();
        let (batches, modulus) = (count.div_ceil(LANES), Modulus::new(*field, Kernel::best()));
        let threads = control.threads_for(2 * batches * entries).min(batches);
        let shares = control.map(threads, 2 * batches * entries, |thread, control| {
            let mut lease = control.lease();
            lease.grow(self.columns.len() * size_of::<Lanes<W::Sum>>())?;
            let (sums, touched) =
                (vec![Lanes::default(); self.columns.len()], vec![false; self.columns.len()]);
            let (mut sweep, mut remainders) =
                (Sweep { matrix: self, rules, modulus, sums, touched, work: 0 }, Vec::new());
            for batch in batches * thread / threads..batches * (thread + 1) / threads {
                let lanes = LANES.min(count - batch * LANES);
                let found = modulus.kernel.vectorize(
                    #[inline(always)]
                    || {
                        sweep.load(&pick, batch, lanes);
                        sweep.reduce(lanes, control)
                    },
                )?;
                lease.grow(super::total_bytes(&found))?;
                remainders.extend(found);
            }
            Ok(remainders)
        })?;
        Ok(shares.into_iter().flatten().collect())
    }
}

/// A batch of rows being reduced, from the last column to the first. The sums are all zero between two batches.
struct Sweep<'a, W: Word> {
    matrix: &'a Macaulay,
    rules: &'a [&'a Entries<W>],
    modulus: Modulus<W>,
    sums: Vec<Lanes<W::Sum>>,
    touched: Vec<bool>,
    /// The entries since the last check point.
    work: usize,
}

impl<W: Word> Sweep<'_, W> {
    #[inline(always)]
    fn add(&mut self, Multiple { rule, shift }: Multiple, factors: &[W; LANES]) {
        let (rule, shift) = (self.rules[rule as usize], &self.matrix.shifts[shift as usize][..]);
        let (constants, sums) = (self.modulus.constants, &mut self.sums[..]);
        let touched = &mut self.touched[..sums.len()];
        self.work += rule.stored() + 8;
        rule.for_each_stored(
            #[inline(always)]
            |column, value| {
                let column = shift[column] as usize;
                touched[column] = true;
                sums[column].add(&constants, factors, value);
            },
        );
    }

    #[inline(always)]
    fn load(&mut self, pick: &Pick, batch: usize, lanes: usize) {
        let (Modulus { field, constants, .. }, one) = (self.modulus, W::store(1));
        let (rows, mut random) = match pick {
            Pick::Rows(rows) => {
                (rows.start + batch * LANES..rows.start + batch * LANES + lanes, None)
            }
            Pick::Combinations(rows, _, random) => (rows.clone(), Some(random.branch(batch))),
        };
        for (lane, &(multiple, lead)) in self.matrix.rows[rows].iter().enumerate() {
            let factors = std::array::from_fn(|i| match &mut random {
                Some(random) => W::store(random.below(field.modulus())),
                None => {
                    if i == lane {
                        one
                    } else {
                        W::default()
                    }
                }
            });
            self.add(multiple, &factors);
            if let Some(lead) = lead {
                self.touched[lead as usize] = true;
                self.sums[lead as usize].add(&constants, &factors, W::store(field.modulus() - 1));
            }
        }
    }

    #[inline(always)]
    fn reduce(&mut self, lanes: usize, control: &Control) -> Result<Vec<Entries<W>>> {
        let (constants, mut rest) = (self.modulus.constants, Vec::new());
        for column in (0..self.sums.len()).rev() {
            if !std::mem::take(&mut self.touched[column]) {
                continue;
            }
            let mut values = [W::default(); LANES];
            for (value, sum) in values.iter_mut().zip(std::mem::take(&mut self.sums[column]).0) {
                *value = W::reduce(&constants, sum);
            }
            match self.matrix.columns[column] {
                _ if values == [W::default(); LANES] => {}
                Column::Reducible(reducer) => self.add(reducer, &values),
                Column::Free(position) => rest.push((position, values)),
                Column::Unused => {}
            }
            if self.work > STRETCH {
                control.charge(2 * std::mem::take(&mut self.work));
                control.check()?;
            }
        }
        control.charge(2 * std::mem::take(&mut self.work) + self.sums.len() / 2 + 40 * rest.len());
        control.check()?;
        let row = |lane: usize| {
            Entries::collect(
                rest.iter().rev().map(|(position, values)| (*position as usize, values[lane])),
            )
        };
        Ok((0..lanes).map(row).collect())
    }
}
