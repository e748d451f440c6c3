//! Marked Interreduction, one row at a time.
//!
//! The paper clears a pivot's column in all rows at once. Here a new row is reduced by the earlier
//! ones in their order, each as it was when it became a pivot. It passes through the same values
//! as in the paper's matrix, and so loses and takes the same marks. Each row is free of the marks
//! before it; [`Echelon::finish`] clears the later ones.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::replace;
use std::rc::Rc;

use super::columns::{Column, NONE};
use super::outcome::Halt;
use super::pivots::Pivots;
use super::row::{Row, Rows, Workspace};
use super::scale::Scale;
use crate::control::Lease;
use crate::error::Result;
use crate::field::Field;
use crate::sort::Sort;

/// The nanoseconds of work between two check points.
const WORK_PER_CHECK: usize = 1 << 14;

/// What became of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fate {
    Marked(Column),
    /// The row reduced to zero: it is a combination of this many of the first rows.
    Vanished(usize),
}

pub(super) struct Echelon<'a, F: Field> {
    space: &'a Workspace<'a, F>,
    rows: Rows<F>,
    /// For each column the row that is marked there.
    owners: Vec<u32>,
    /// The row under reduction: its value in each column, and the columns that it has used.
    values: Vec<F::Element>,
    is_used: Vec<bool>,
    used: Vec<Column>,
    /// The rows whose marks occur in the row under reduction, and which are still to be subtracted.
    pending: BinaryHeap<Reverse<u32>>,
    work: usize,
    _lease: Lease,
}

impl<'a, F: Scale> Echelon<'a, F> {
    /// Starts from rows that are interreduced already.
    pub(super) fn new(space: &'a Workspace<'a, F>, rows: Rows<F>) -> Result<Self> {
        let width = space.columns.len();
        let mut lease = space.control.lease();
        lease.resize(width * (size_of::<F::Element>() + 32))?;
        let mut owners = vec![NONE; width];
        (0..).zip(&rows).for_each(|(index, row)| owners[row.mark as usize] = index);
        Ok(Self {
            space,
            rows,
            owners,
            values: vec![space.field.zero(); width],
            is_used: vec![false; width],
            used: Vec::new(),
            pending: BinaryHeap::new(),
            work: 0,
            _lease: lease,
        })
    }

    /// The row that is marked at a column.
    #[inline]
    pub(super) fn owner(&self, column: Column) -> Option<usize> {
        Some(self.owners[column as usize]).filter(|&row| row != NONE).map(|row| row as usize)
    }

    /// Counts work, and passes a check point when there has been enough of it.
    pub(super) fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work;
        if self.work < WORK_PER_CHECK {
            return Ok(());
        }
        self.space.control.charge(std::mem::take(&mut self.work));
        self.space.control.check()
    }

    /// Steps (4) to (6) of Marked Interreduction for one more row, given by its distinct terms.
    pub(super) fn insert<'v>(
        &mut self,
        monomials: impl Iterator<Item = (Column, &'v F::Element)>,
        mut mark: Column,
        pivots: &mut Pivots,
    ) -> Result<Fate, Halt> {
        self.load(monomials);
        // The marks that other pivots in step (6) could have given the row by now.
        let mut possible = if pivots.is_open() { vec![mark] } else { Vec::new() };
        while let Some(pivot) = self.subtract_next()? {
            if self.is_zero(mark) {
                let Some(largest) = self.support().max_by_key(|&c| self.space.columns.rank(c))
                else {
                    self.clear();
                    return Ok(Fate::Vanished(pivot + 1));
                };
                mark = largest;
            }
            if possible.iter().any(|&column| self.is_zero(column)) {
                let degree = |column| self.space.columns.degree(column);
                possible = self.support().filter(|&c| degree(c) == degree(mark)).collect();
            }
        }
        if possible.len() > 1 {
            possible.sort_on(|&c| (c != mark, Reverse(self.space.columns.rank(c))));
            mark = pivots.choose(self.space, &possible, || self.monic(mark))?;
        }
        let row = self.monic(mark)?;
        self.clear();
        self.spend(row.work)?;
        self.owners[mark as usize] = self.rows.len() as u32;
        self.rows.push(row);
        Ok(Fate::Marked(mark))
    }

    /// The interreduced rows. One that did not have to change is the same allocation as before.
    pub(super) fn finish(mut self) -> Result<Rows<F>, Halt> {
        let one = self.space.field.one();
        for index in (0..self.rows.len()).rev() {
            let row = Rc::clone(&self.rows[index]);
            self.spend(size_of_val(&row.columns[..]))?;
            if row.columns.iter().any(|&column| self.owner(column).is_some()) {
                self.load(row.tail());
                while self.subtract_next()?.is_some() {}
                self.values[row.mark as usize] = one.clone();
                self.rows[index] = self.monic(row.mark)?;
                self.values[row.mark as usize] = self.space.field.zero();
                self.clear();
            }
        }
        Ok(self.rows)
    }

    fn load<'v>(&mut self, monomials: impl Iterator<Item = (Column, &'v F::Element)>) {
        for (column, value) in monomials {
            self.start_using(column);
            self.values[column as usize] = value.clone();
        }
    }

    fn start_using(&mut self, column: Column) {
        self.is_used[column as usize] = true;
        self.used.push(column);
        self.pending.extend(self.owner(column).map(|row| Reverse(row as u32)));
    }

    /// Clears the first pivot's column in which the row is not zero, and says which pivot it was.
    fn subtract_next(&mut self) -> Result<Option<usize>> {
        let field = self.space.field;
        while let Some(Reverse(index)) = self.pending.pop() {
            let pivot = Rc::clone(&self.rows[index as usize]);
            if self.is_zero(pivot.mark) {
                continue;
            }
            let factor = field.neg(&replace(&mut self.values[pivot.mark as usize], field.zero()));
            let mut rest = &pivot.columns[..];
            while let Some(new) = rest.iter().position(|&column| !self.is_used[column as usize]) {
                self.start_using(rest[new]);
                rest = &rest[new + 1..];
            }
            add_multiple(field, &mut self.values, factor, &pivot);
            self.spend(pivot.work)?;
            return Ok(Some(index as usize));
        }
        Ok(None)
    }

    fn is_zero(&self, column: Column) -> bool {
        self.space.field.is_zero(&self.values[column as usize])
    }

    fn support(&self) -> impl Iterator<Item = Column> {
        self.used.iter().copied().filter(|&column| !self.is_zero(column))
    }

    /// The row under reduction, divided by its coefficient at a mark.
    fn monic(&self, mark: Column) -> Result<Rc<Row<F>>, Halt> {
        let field = self.space.field;
        let mut columns: Vec<Column> = self.support().filter(|&column| column != mark).collect();
        columns.shrink_to_fit();
        let mut values: Vec<_> = columns.iter().map(|&c| self.values[c as usize].clone()).collect();
        if self.values[mark as usize] != field.one() {
            let divide = field.times(field.inverse(&self.values[mark as usize]));
            values.iter_mut().for_each(|value| *value = divide(value));
        }
        self.space.row(mark, columns, values)
    }

    fn clear(&mut self) {
        self.pending.clear();
        for column in self.used.drain(..) {
            self.is_used[column as usize] = false;
            self.values[column as usize] = self.space.field.zero();
        }
    }
}

/// Adds a multiple of a row's tail. Out of line, its loop keeps everything in registers.
#[inline(never)]
fn add_multiple<F: Scale>(field: &F, values: &mut [F::Element], factor: F::Element, row: &Row<F>) {
    let times = field.times(factor);
    for (column, value) in row.tail() {
        let sum = &mut values[column as usize];
        *sum = field.add(sum, &times(value));
    }
}
