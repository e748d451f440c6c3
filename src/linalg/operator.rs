//! One matrix times one vector after another, as a Krylov sequence asks.
//!
//! Unit rows are kept as indices. Rows that use much the same columns are packed once, in panels,
//! with one row in each lane of the kernel. A product is then a single pass over memory.

use super::kernel::{HEIGHT, Right, Tile, WIDTH};
use super::lanes::likeness;
use super::word::DEPTH;
use super::{Entries, Modulus, Word, used_columns};
use crate::control::{Control, Lease};
use crate::error::Result;
use crate::sort::Sort;

/// A column of a panel takes the fastest kernel as long as this many sparse entries take.
const ENTRIES_PER_COLUMN: usize = 2;

/// A row of fewer entries never joins a panel.
const SHORT: usize = 12;

/// The bytes of panels that one thread passes over in a nanosecond, from the last cache.
const BYTES_PER_NANOSECOND: usize = 64;

pub(crate) struct Operator<W: Word> {
    modulus: Modulus<W>,
    /// For each row, its column if it is a unit vector, and else any column.
    units: Vec<u32>,
    /// The rows that are in no panel, each with its number of entries.
    sparse: Vec<(u32, u32)>,
    /// Their columns and values, one row after the other.
    entries: Vec<(u32, W)>,
    panels: Vec<Panel>,
    /// The columns up to the last that a panel uses.
    reach: usize,
    nanoseconds: usize,
    _lease: Lease,
}

/// Some rows, column after column.
struct Panel {
    rows: Vec<usize>,
    columns: Vec<usize>,
    values: Vec<Right>,
}

impl<W: Word> Operator<W> {
    pub(super) fn new(
        modulus: Modulus<W>,
        rows: &[&Entries<W>],
        control: &Control,
    ) -> Result<Self> {
        let is_unit = |row: &Entries<W>| row.values() == [W::store(1)];
        let units = rows.iter().map(|row| row.span().start as u32).collect();
        let (mut apart, mut long): (Vec<usize>, Vec<usize>) =
            (0..rows.len()).filter(|&i| !is_unit(rows[i])).partition(|&i| rows[i].stored() < SHORT);
        long.sort_on(|&i| std::cmp::Reverse(likeness(rows[i])));
        let (mut panels, mut lease) = (Vec::new(), control.lease());
        for group in long.chunks(W::TILE.1) {
            control.check()?;
            let members: Vec<&Entries<W>> = group.iter().map(|&i| rows[i]).collect();
            let columns = used_columns(&members);
            let stored: usize = members.iter().map(|row| row.stored()).sum();
            if stored > columns.len() * (1 + ENTRIES_PER_COLUMN * modulus.kernel.slowdown()) {
                lease.grow(columns.len() * size_of::<Right>())?;
                panels.push(Panel::new(&modulus, group, &members, columns));
            } else {
                apart.extend(group);
            }
        }
        // Rows of one length follow each other, so that the ends of the loops can be predicted.
        apart.sort_on(|&i| rows[i].stored());
        lease.grow(apart.iter().map(|&i| rows[i].stored() * size_of::<(u32, W)>()).sum())?;
        let (mut sparse, mut entries) = (Vec::new(), Vec::new());
        for i in apart {
            let before = entries.len();
            entries.extend(rows[i].iter().map(|(column, &value)| (column as u32, value)));
            sparse.push((i as u32, (entries.len() - before) as u32));
        }
        let reach =
            panels.iter().filter_map(|panel| panel.columns.last()).max().map_or(0, |c| c + 1);
        let bytes: usize = panels.iter().map(|panel| size_of_val(&panel.values[..])).sum();
        let nanoseconds = bytes / BYTES_PER_NANOSECOND;
        // The products will be many, and together they repay threads that one would not.
        control.threads_for(nanoseconds.saturating_mul(rows.len()));
        Ok(Self { modulus, units, sparse, entries, panels, reach, nanoseconds, _lease: lease })
    }

    pub(super) fn times(&self, vector: &[u64], control: &Control) -> Result<Vec<u64>> {
        control.charge(100 + self.units.len() + self.entries.len() + 2 * self.nanoseconds);
        let mut image: Vec<u64> = self.units.iter().map(|&unit| vector[unit as usize]).collect();
        let mut rest = &self.entries[..];
        for &(position, length) in &self.sparse {
            let entries;
            (entries, rest) = rest.split_at(length as usize);
            let pairs = entries.iter().map(|&(c, value)| [value, W::store(vector[c as usize])]);
            image[position as usize] = W::sum_of_products(&self.modulus.constants, pairs).into();
        }
        match HEIGHT / W::TILE.0 {
            _ if self.panels.is_empty() => {}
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
        let mut left = vec![[0; LIMBS]; self.reach];
        self.modulus.kernel.vectorize(
            #[inline(always)]
            || {
                for (limbs, &value) in left.iter_mut().zip(vector) {
                    W::pack_left(&self.modulus.constants, W::store(value), 0, limbs);
                }
            },
        );
        // Neighbouring panels have similar lengths, so threads that take them in turn get equal shares.
        let threads = control.threads_for(self.nanoseconds);
        let share = |thread: usize| self.panels.iter().skip(thread).step_by(threads);
        let sums = control.map(threads, self.nanoseconds, |thread, _| {
            let mut gathered = Vec::new();
            let product = |panel: &Panel| panel.times(&self.modulus, &left, &mut gathered);
            Ok(share(thread).map(product).collect::<Vec<_>>())
        })?;
        for (panel, sums) in (0..threads).flat_map(share).zip(sums.iter().flatten()) {
            panel.rows.iter().zip(sums).for_each(|(&row, &sum)| image[row] = sum.into());
        }
        Ok(())
    }
}

impl Panel {
    fn new<W: Word>(
        modulus: &Modulus<W>,
        positions: &[usize],
        rows: &[&Entries<W>],
        mut columns: Vec<usize>,
    ) -> Self {
        // A few gaps cost less than gathering the vector.
        let span = columns[0]..columns[columns.len() - 1] + 1;
        if 8 * columns.len() >= 7 * span.len() {
            columns = span.clone().collect();
        }
        let mut places = vec![0; span.len()];
        (0u32..).zip(&columns).for_each(|(place, column)| places[column - span.start] = place);
        let mut lanes = vec![[W::default(); WIDTH]; columns.len()];
        for (lane, row) in rows.iter().enumerate() {
            for (column, &value) in row.iter() {
                lanes[places[column - span.start] as usize][lane] = value;
            }
        }
        let mut values = vec![Right::default(); columns.len()];
        for (lanes, right) in lanes.iter().zip(&mut values) {
            W::pack_right(&modulus.constants, lanes, right);
        }
        Self { rows: positions.to_vec(), columns, values }
    }

    fn times<W: Word, const LIMBS: usize>(
        &self,
        &Modulus { constants, kernel, .. }: &Modulus<W>,
        vector: &[[i32; LIMBS]],
        gathered: &mut Vec<[i32; LIMBS]>,
    ) -> [W; WIDTH] {
        let mut left = &vector[self.columns[0]..=self.columns[self.columns.len() - 1]];
        if left.len() > self.columns.len() {
            gathered.clear();
            gathered.extend(self.columns.iter().map(|&column| vector[column]));
            left = gathered;
        }
        let (mut sums, mut tile): (_, Tile<LIMBS>) = ([W::default(); WIDTH], [[0; WIDTH]; LIMBS]);
        kernel.vectorize(
            #[inline(always)]
            || {
                for (left, right) in left.chunks(DEPTH).zip(self.values.chunks(DEPTH)) {
                    kernel.multiply(left, right, W::fold(&constants), &mut tile);
                    W::add_tile(&constants, &tile, 0, &mut sums);
                }
            },
        );
        sums
    }
}
