//! Linear algebra over a prime field: the choice between the three products, and their threads.

use std::ops::Range;

use super::dense::Factor;
use super::entries::joint_span;
use super::kernel::{HEIGHT, Kernel, WIDTH};
use super::lanes::{Bundle, LANES, likeness};
use super::scalar::Scalar;
use super::word::with_word;
use super::{
    Echelon, Entries, Entrywise, Linear, Macaulay, Map, Modulus, Pick, Row, Vector, Word, echelon,
    total_bytes, typed, untyped,
};
use crate::control::Control;
use crate::error::Result;
use crate::field::{Field, PrimeField, Storage};
use crate::sort::Sort;

/// The most rows that go through a product together.
const CHUNK: usize = 768;

/// The most room that a bundle may take, in bytes.
const BUNDLE_ROOM: usize = 16 << 20;

/// The entries between two check points of a sparse product.
const STRETCH: usize = 1 << 18;

// The model that picks a product. A cost is in processor cycles and a rate in entries a cycle. They
// fit the profiles of the benchmark's section `summary`, and only their ratios matter.
const CYCLES_PER_NANOSECOND: usize = 3;
/// Multiply-adds per cycle of the fastest kernel.
const TILE_RATE: usize = 13;
/// Products of bits are `GAIN_OF_BITS` times as fast as that, and products of 16-bit halves 1 +
/// `GAIN_OF_HALVES` times.
const GAIN_OF_BITS: usize = 40;
const GAIN_OF_HALVES: usize = 2;
/// Entries of the images packed for the kernel.
const PACKING_RATE: usize = 3;
/// Entries of a dense image added to one row.
const VECTOR_RATE: usize = 4;
/// An entry of a sparse image added to one row, and to a bundle.
const SCATTER_COST: usize = 2;
const BUNDLE_COST: usize = 3;
/// Looking at an entry of a row, and starting on its image.
const ENTRY_COST: usize = 4;
const IMAGE_COST: usize = 8;

/// Starting on a row that is multiplied alone, in entries.
const ROW_COST: usize = 32;

/// Rows with fewer entries in all do not repay a plan.
const FEWEST_PLANNED: usize = 16;

/// A thread that takes a part of the inner columns should get this many.
const LEAST_DEPTH: usize = 24;

/// The work charged for a product: `CALL_WORK` to start, and one unit for every `PRODUCTS_PER_NANOSECOND`
/// multiply-adds.
const CALL_WORK: usize = 300;
const PRODUCTS_PER_NANOSECOND: usize = 8;

impl Entrywise for PrimeField {
    fn row(&self, entries: Vec<(usize, u64)>) -> Row {
        with_word!(self, W => {
            W::row(Entries::collect(entries.into_iter().map(|(column, value)| (column, W::store(value)))))
        })
    }

    fn values(&self, row: &Row) -> Vec<u64> {
        fn nonzero<W: Word>(row: &Entries<W>) -> Vec<u64> {
            let mut values = Vec::with_capacity(row.stored());
            values.extend(
                row.values().iter().map(|&value| value.into()).filter(|&value: &u64| value != 0),
            );
            values
        }
        with_word!(self, W => nonzero(W::entries(row)))
    }
}

impl Linear for PrimeField {
    fn integer_row(&self, entries: &[(usize, i64)]) -> Row {
        with_word!(self, W => {
            W::row(Entries::collect(entries.iter().map(|&(column, value)| (column, W::store(self.integer(value))))))
        })
    }

    fn apply(&self, rows: &[&Row], map: Map<'_, '_>, control: &Control) -> Result<Vec<Row>> {
        with_word!(self, W => Modulus::<W>::new(*self, Kernel::best()).apply(&typed(rows), map, control).map(untyped))
    }

    fn echelon(&self, rows: &[&Row], control: &Control) -> Result<Echelon> {
        match with_word!(self, W => {
            echelon::in_place(&Modulus::<W>::new(*self, Kernel::best()), &typed(rows), control)?
        }) {
            Some(echelon) => Ok(echelon),
            None => echelon::by_halves(self, rows, control),
        }
    }

    fn suits_f4(&self) -> bool {
        true
    }

    fn remainders(
        &self,
        matrix: &Macaulay,
        rules: &[&Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>> {
        with_word!(self, W => matrix.reduce_in_lanes::<W>(self, &typed(rules), pick, control).map(untyped))
    }
}

/// A product to be done: the columns that go in and come out, and the image of each that goes in.
pub(super) struct Product<'a, W> {
    input: Range<usize>,
    output: Range<usize>,
    table: Vec<Vector<'a, Entries<W>>>,
    /// Estimates in processor cycles.
    dense_cost: usize,
    sparse_cost: usize,
    pub(super) bundles: bool,
    /// The work that is charged, which does not depend on the method or the kernel.
    work: usize,
}

impl<W: Word> Modulus<W> {
    pub(crate) fn apply(
        &self,
        rows: &[&Entries<W>],
        map: Map<'_, '_>,
        control: &Control,
    ) -> Result<Vec<Entries<W>>> {
        let input = joint_span(rows.iter().map(|row| row.span()));
        let stored: usize = rows.iter().map(|row| row.stored()).sum();
        // A plan costs a pass over the input columns, which these rows would not repay.
        if rows.len() < 2 || stored < FEWEST_PLANNED || 2 * stored < input.len() {
            let (products, work) =
                self.one_by_one(rows, |column| map(column).map(W::entries), control)?;
            control.charge(CALL_WORK + 2 * work);
            return Ok(products);
        }
        control.reserve(input.len() * size_of::<(Vector<Entries<W>>, [i32; 3])>())?;
        let plan = self.plan(rows, input, map);
        control.charge(CALL_WORK + plan.work);
        if plan.dense_cost <= plan.sparse_cost {
            self.dense(rows, &plan, control)
        } else {
            self.sparse(rows, &plan, control)
        }
    }

    pub(super) fn plan<'a>(
        &self,
        rows: &[&Entries<W>],
        input: Range<usize>,
        map: Map<'_, 'a>,
    ) -> Product<'a, W> {
        // For each column: how many sparse rows use it, and the change in how many rows, and how
        // many dense ones, span it.
        let mut counts = vec![[0i32; 3]; input.len() + 1];
        for row in rows.iter().filter(|row| row.stored() > 0) {
            let columns = row.sparse_columns().unwrap_or_default();
            columns.iter().for_each(|&column| counts[column as usize - input.start][0] += 1);
            for (column, change) in [(row.span().start, 1), (row.span().end, -1)] {
                counts[column - input.start][1] += change;
                counts[column - input.start][2] += change * i32::from(columns.is_empty());
            }
        }
        let (mut spanning, mut dense, mut output) = (0, 0, 0..0);
        let (mut tiled, mut packed, mut products, mut apart, mut stored) = (0, 0, 0, 0, 0);
        let image = |(column, counts): (usize, [i32; 3])| {
            (spanning, dense) = (spanning + counts[1], dense + counts[2]);
            let uses = (counts[0] + dense) as usize;
            let image = if uses == 0 { Vector::Zero } else { map(column).map(W::entries) };
            let (span, length) = match image {
                Vector::Unit(column) => (column..column + 1, 1),
                Vector::Row(row) if row.stored() > 0 => {
                    tiled += (spanning as usize).next_multiple_of(W::TILE.0) * row.span().len();
                    packed += row.span().len();
                    let cycles = if row.sparse_columns().is_some() {
                        SCATTER_COST * row.stored()
                    } else {
                        row.stored() / VECTOR_RATE
                    };
                    apart += uses * (cycles + IMAGE_COST);
                    (row.span(), row.stored())
                }
                _ => return Vector::Zero,
            };
            (products, stored) = (products + uses * length, stored + length);
            output = joint_span([output.clone(), span]);
            image
        };
        let table = input.clone().zip(counts).map(image).collect();

        let limbs = HEIGHT * WIDTH / (W::TILE.0 * W::TILE.1);
        let entries: usize = rows.iter().map(|row| row.stored()).sum();
        let lines = rows.len() * (input.len() + output.len());
        let gain = if self.field.modulus() == 2 {
            GAIN_OF_BITS
        } else {
            1 + GAIN_OF_HALVES * (self.stride() - 1)
        };
        let dense_cost = tiled * limbs * self.kernel.slowdown() / (TILE_RATE * gain)
            + packed / PACKING_RATE
            + lines;
        let apart =
            apart * limbs.min(VECTOR_RATE) + ENTRY_COST * entries + rows.len() * output.len() / 2;
        // Sorting by likeness fills about half of the lanes, if there are rows enough.
        let bundled = (rows.len().div_ceil(LANES) * stored * BUNDLE_COST)
            .min((products * BUNDLE_COST * 2 / LANES).max(stored * BUNDLE_COST));
        let bundled = bundled * self.kernel.slowdown()
            + (ENTRY_COST + 1) * entries
            + lines / (2 * VECTOR_RATE);
        let bundles =
            limbs == 1 && bundled < apart && Bundle::<W>::bytes(&input, &output) <= BUNDLE_ROOM;
        let sparse_cost = if bundles { bundled } else { apart };
        let work = products * limbs / PRODUCTS_PER_NANOSECOND + stored + lines;
        Product { input, output, table, dense_cost, sparse_cost, bundles, work }
    }

    pub(super) fn dense(
        &self,
        rows: &[&Entries<W>],
        plan: &Product<W>,
        control: &Control,
    ) -> Result<Vec<Entries<W>>> {
        let mut lease = control.lease();
        lease.resize(rows.len() * plan.output.len() * size_of::<W>())?;
        let factor = Factor::new(plan.input.clone(), plan.output.clone(), &plan.table);
        // Threads that share out the rows would each pack all of a deep factor.
        let nanoseconds = plan.dense_cost / CYCLES_PER_NANOSECOND;
        let threads = control.threads_for(nanoseconds).min(factor.depth() / LEAST_DEPTH);
        if threads > 1 && 3 * rows.len() < 2 * factor.depth().min(CHUNK) {
            let parts = factor.split(threads);
            let products = control
                .map(threads, nanoseconds, |i, control| parts[i].multiply(self, rows, control))?;
            return Ok(parts[0].add_up(self, products));
        }
        let multiply = |rows: &[&Entries<W>], control: &Control| {
            Ok(factor.add_up(self, vec![factor.multiply(self, rows, control)?]))
        };
        in_chunks(rows, W::TILE.0, plan.dense_cost, control, multiply)
    }

    pub(super) fn sparse(
        &self,
        rows: &[&Entries<W>],
        plan: &Product<W>,
        control: &Control,
    ) -> Result<Vec<Entries<W>>> {
        let map = |column: usize| plan.table[column - plan.input.start];
        if !plan.bundles {
            let multiply = |rows: &[&Entries<W>], control: &Control| {
                Ok(self.one_by_one(rows, map, control)?.0)
            };
            return in_chunks(rows, 1, plan.sparse_cost, control, multiply);
        }
        let mut order: Vec<usize> = (0..rows.len()).collect();
        order.sort_on(|&i| likeness(rows[i]));
        let sorted: Vec<_> = order.iter().map(|&i| rows[i]).collect();
        let products = in_chunks(&sorted, LANES, plan.sparse_cost, control, |rows, control| {
            control.reserve(Bundle::<W>::bytes(&plan.input, &plan.output))?;
            let mut bundle =
                Bundle::new(self, plan.input.clone(), plan.output.clone(), &plan.table);
            let mut products = Vec::with_capacity(rows.len());
            for rows in rows.chunks(LANES) {
                let more = bundle
                    .multiply(rows)
                    .map_or_else(|| self.one_by_one(rows, map, control).map(|found| found.0), Ok)?;
                control.reserve(total_bytes(&more))?;
                products.extend(more);
            }
            Ok(products)
        })?;
        let mut unsorted = vec![Entries::default(); rows.len()];
        order.into_iter().zip(products).for_each(|(i, product)| unsorted[i] = product);
        Ok(unsorted)
    }

    /// The products, and about how many entries they took.
    pub(super) fn one_by_one<'a>(
        &self,
        rows: &[&Entries<W>],
        map: impl Fn(usize) -> Vector<'a, Entries<W>>,
        control: &Control,
    ) -> Result<(Vec<Entries<W>>, usize)> {
        let (mut scalar, mut products) = (Scalar::new(self), Vec::with_capacity(rows.len()));
        let (mut checked, mut done, mut next_check) = (0, 0, STRETCH);
        for row in rows {
            #[allow(clippy::redundant_closure)] // It shortens the lifetime of the image.
            let (product, work) = scalar.multiply(row, |column| map(column));
            products.push(product);
            done += work + ROW_COST;
            if done > next_check {
                control.reserve(total_bytes(&products[checked..]))?;
                (checked, next_check) = (products.len(), done + STRETCH);
            }
        }
        Ok((products, done))
    }
}

/// Multiplies the rows in chunks, whose length is a multiple of `grain`, on as many threads as `cycles` of
/// work justify.
fn in_chunks<W: Word>(
    rows: &[&Entries<W>],
    grain: usize,
    cycles: usize,
    control: &Control,
    multiply: impl Fn(&[&Entries<W>], &Control) -> Result<Vec<Entries<W>>> + Sync,
) -> Result<Vec<Entries<W>>> {
    let nanoseconds = cycles / CYCLES_PER_NANOSECOND;
    let threads = control.threads_for(nanoseconds);
    // Cores are not equally fast, and with smaller chunks the faster one takes more.
    let most = if threads == 1 { CHUNK } else { CHUNK / 4 };
    let chunks = rows.len().div_ceil(most).next_multiple_of(threads);
    if chunks <= 1 {
        return multiply(rows, control);
    }
    let chunks = cut(rows, chunks, grain);
    let products =
        control.map(chunks.len(), nanoseconds, |i, control| multiply(chunks[i], control))?;
    Ok(products.into_iter().flatten().collect())
}

/// Cuts the rows into at most `count` chunks with about equally many entries. Equally many rows would not
/// do, since the rows of a triangular matrix grow.
fn cut<'r, 'a, W: Word>(
    mut rows: &'r [&'a Entries<W>],
    count: usize,
    grain: usize,
) -> Vec<&'r [&'a Entries<W>]> {
    let weight =
        |rows: &[&Entries<W>]| rows.iter().map(|row| row.stored() + ROW_COST / 2).sum::<usize>();
    let (share, mut chunks) = (weight(rows).div_ceil(count), Vec::new());
    while !rows.is_empty() {
        let mut taken = 0;
        let is_short = |grains: &&[&Entries<W>]| {
            let before = taken;
            taken += weight(grains);
            before < share
        };
        let chunk;
        (chunk, rows) =
            rows.split_at(rows.chunks(grain).take_while(is_short).map(<[_]>::len).sum());
        chunks.push(chunk);
    }
    chunks
}
