//! One matrix times one vector after another, as a Krylov sequence asks.
//!
//! Unit rows are kept as indices. Rows that are full enough are packed once, in panels, with one
//! row in each lane of the kernel. A product is then a single pass over memory.

use std::ops::Range;

use super::entries::joint_span;
use super::kernel::{HEIGHT, Right, Tile, WIDTH};
use super::word::DEPTH;
use super::{Entries, Modulus, Row, Word, total_bytes};
use crate::control::{Control, Lease};
use crate::error::Result;

/// The kernel passes over about this many narrow entries in the time that one sparse entry takes.
const LANE_GAIN: usize = 12;

/// The bytes of panels that one thread passes over in a nanosecond, from the last cache.
const BYTES_PER_NANOSECOND: usize = 64;

pub(crate) struct Operator<W: Word> {
    modulus: Modulus<W>,
    /// For each row, its column if it is a unit vector, and else any column.
    units: Vec<u32>,
    sparse: Vec<(usize, Entries<W>)>,
    panels: Vec<Panel>,
    /// The columns up to the last that a panel uses.
    reach: usize,
    nanoseconds: usize,
    _lease: Lease,
}

/// Some rows, column after column.
struct Panel {
    rows: Vec<usize>,
    span: Range<usize>,
    columns: Vec<Right>,
}

impl<W: Word> Operator<W> {
    pub(super) fn new(
        modulus: Modulus<W>,
        rows: &[&Entries<W>],
        control: &Control,
    ) -> Result<Self> {
        let is_unit = |row: &Entries<W>| row.values() == [W::store(1)];
        let units = rows.iter().map(|row| row.span().start as u32).collect();
        let mut others: Vec<usize> = (0..rows.len()).filter(|&i| !is_unit(rows[i])).collect();
        others.sort_by_key(|&i| std::cmp::Reverse(rows[i].span().end));
        let (mut sparse, mut panels, mut lease) = (Vec::new(), Vec::new(), control.lease());
        for group in others.chunks(W::TILE.1) {
            control.check()?;
            let members: Vec<&Entries<W>> = group.iter().map(|&i| rows[i]).collect();
            let span = joint_span(members.iter().map(|row| row.span()));
            let stored: usize = members.iter().map(|row| row.stored()).sum();
            if stored * LANE_GAIN > span.len() * WIDTH * modulus.kernel.slowdown() {
                lease.grow(span.len() * size_of::<Right>())?;
                let columns = pack(&modulus, &members, span.clone());
                panels.push(Panel { rows: group.to_vec(), span, columns });
            } else {
                let copies: Vec<Entries<W>> = members.into_iter().cloned().collect();
                lease.grow(total_bytes(&copies))?;
                sparse.extend(group.iter().copied().zip(copies));
            }
        }
        let reach = panels.iter().map(|panel| panel.span.end).max().unwrap_or(0);
        let bytes: usize = panels.iter().map(|panel| size_of_val(&panel.columns[..])).sum();
        let nanoseconds = bytes / BYTES_PER_NANOSECOND;
        // The products will be many, and together they repay threads that one would not.
        control.threads_for(nanoseconds.saturating_mul(rows.len()));
        Ok(Self { modulus, units, sparse, panels, reach, nanoseconds, _lease: lease })
    }

    pub(super) fn times(&self, vector: &[u64], control: &Control) -> Result<Vec<u64>> {
        control.check()?;
        let constants = &self.modulus.constants;
        let mut image: Vec<u64> = self.units.iter().map(|&unit| vector[unit as usize]).collect();
        for (position, row) in &self.sparse {
            let mut sum = W::Sum::default();
            row.entries().for_each_stored(|column, value| {
                sum = W::multiply_add(constants, sum, value, W::store(vector[column]));
            });
            image[*position] = W::reduce(constants, sum).into();
        }
        match HEIGHT / W::TILE.0 {
            1 => self.panels_times::<1>(vector, &mut image, control)?,
            _ => self.panels_times::<3>(vector, &mut image, control)?,
        }
        Ok(image)
    }

    fn panels_times<const LIMBS: usize>(
        &self,
        vector: &[u64],
        image: &mut [u64],
        control: &Control,
    ) -> Result<()> {
        let Modulus { constants, kernel, .. } = self.modulus;
        let mut left = vec![[0; LIMBS]; self.reach];
        kernel.vectorize(
            #[inline(always)]
            || {
                for (limbs, &value) in left.iter_mut().zip(vector) {
                    W::pack_left(&constants, W::store(value), 0, limbs);
                }
            },
        );
        let product = |Panel { span, columns, .. }: &Panel| {
            let (mut sums, mut tile): (_, Tile<LIMBS>) =
                ([W::default(); WIDTH], [[0; WIDTH]; LIMBS]);
            kernel.vectorize(
                #[inline(always)]
                || {
                    for (left, right) in left[span.clone()].chunks(DEPTH).zip(columns.chunks(DEPTH))
                    {
                        kernel.multiply(left, right, W::fold(&constants), &mut tile);
                        W::add_tile(&constants, &tile, 0, &mut sums);
                    }
                },
            );
            sums
        };
        // The panels descend in length, so threads that take them in turns get equal shares.
        let threads = control.threads_for(self.nanoseconds);
        let share = |thread: usize| self.panels.iter().skip(thread).step_by(threads);
        let sums = control.map(threads, self.nanoseconds, |thread, _| {
            Ok(share(thread).map(product).collect::<Vec<_>>())
        })?;
        for (panel, sums) in (0..threads).flat_map(share).zip(sums.iter().flatten()) {
            panel.rows.iter().zip(sums).for_each(|(&row, &sum)| image[row] = sum.into());
        }
        Ok(())
    }
}

fn pack<W: Word>(modulus: &Modulus<W>, rows: &[&Entries<W>], span: Range<usize>) -> Vec<Right> {
    let mut lanes = vec![[W::default(); WIDTH]; span.len()];
    for (lane, row) in rows.iter().enumerate() {
        row.for_each_stored(|column, value| lanes[column - span.start][lane] = value);
    }
    let mut columns = vec![Right::default(); span.len()];
    for (values, right) in lanes.iter().zip(&mut columns) {
        W::pack_right(&modulus.constants, values, right);
    }
    columns
}
