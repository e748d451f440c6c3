//! The product of a bundle of rows with sparse images, one row in each lane of a vector.
//!
//! Each entry of an image then costs one vector operation for the whole bundle. That pays where
//! the rows use much the same columns, as those of a graded or symmetric system do.

use std::ops::Range;

use super::{Entries, Modulus, Vector, Word};

/// The rows in a bundle.
pub(super) const LANES: usize = 16;

/// What one step on a bundle costs, in steps on a single row.
const STEP_COST: usize = 2;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Lanes<T>(pub(super) [T; LANES]);

impl<S: Copy> Lanes<S> {
    #[inline(always)]
    pub(super) fn add<W: Word<Sum = S>>(
        &mut self,
        constants: &W::Constants,
        factors: &[W; LANES],
        b: W,
    ) {
        let mut sums = self.0;
        for lane in 0..LANES {
            sums[lane] = W::multiply_add(constants, sums[lane], factors[lane], b);
        }
        self.0 = sums;
    }
}

/// Scratch space for the product. It is all zero between two bundles.
pub(super) struct Bundle<'a, W: Word> {
    modulus: &'a Modulus<W>,
    input: Range<usize>,
    output: Range<usize>,
    table: &'a [Vector<'a, Entries<W>>],
    factors: Vec<Lanes<W>>,
    /// For each input column, the number of rows that use it.
    uses: Vec<u8>,
    sums: Vec<Lanes<W::Sum>>,
    touched: Vec<bool>,
}

/// A sort key that tends to bring rows with similar columns together: the least hash of a column (MinHash).
/// Two rows get the same hash with the probability that a column of either is in both.
pub(super) fn likeness<W: Word>(row: &Entries<W>) -> (u32, usize) {
    let hash = |column: u32| (column ^ column >> 7).wrapping_add(1).wrapping_mul(0x9e37_79b1);
    let least = row.sparse_columns().and_then(|columns| columns.iter().copied().map(hash).min());
    (least.unwrap_or(0), row.stored())
}

impl<'a, W: Word> Bundle<'a, W> {
    pub(super) fn bytes(input: &Range<usize>, output: &Range<usize>) -> usize {
        input.len() * size_of::<Lanes<W>>() + output.len() * size_of::<Lanes<W::Sum>>()
    }

    pub(super) fn new(
        modulus: &'a Modulus<W>,
        input: Range<usize>,
        output: Range<usize>,
        table: &'a [Vector<'a, Entries<W>>],
    ) -> Self {
        let (factors, uses) = (vec![Lanes::default(); input.len()], vec![0; input.len()]);
        let (sums, touched) = (vec![Lanes::default(); output.len()], vec![false; output.len()]);
        Self { modulus, input, output, table, factors, uses, sums, touched }
    }

    /// The images of the rows, or `None` if they share too little to gain by going together.
    pub(super) fn multiply(&mut self, rows: &[&Entries<W>]) -> Option<Vec<Entries<W>>> {
        let (origin, factors) = (self.input.start, &mut self.factors[..]);
        let uses = &mut self.uses[..factors.len()];
        for (lane, row) in (0..LANES).zip(rows) {
            row.for_each_stored(|column, value| {
                factors[column - origin].0[lane] = value;
                uses[column - origin] += u8::from(value != W::default());
            });
        }
        let used = set_positions(&self.uses, |uses| uses > 0);
        let (mut together, mut apart) = (0, rows.len() * self.output.len() / 4);
        for &offset in &used {
            let stored =
                if let Vector::Row(row) = self.table[offset as usize] { row.stored() } else { 1 };
            together += STEP_COST * stored;
            apart += usize::from(self.uses[offset as usize]) * stored;
        }
        let products = (together <= apart).then(|| {
            self.modulus.kernel.vectorize(
                #[inline(always)]
                || self.accumulate(&used),
            );
            self.modulus.kernel.vectorize(
                #[inline(always)]
                || self.drain(rows.len()),
            )
        });
        for offset in used {
            (self.factors[offset as usize], self.uses[offset as usize]) = Default::default();
        }
        products
    }

    #[inline(always)]
    fn accumulate(&mut self, used: &[u32]) {
        let (constants, origin) = (self.modulus.constants, self.output.start);
        let sums = &mut self.sums[..];
        let touched = &mut self.touched[..sums.len()];
        for &offset in used {
            let factors = self.factors[offset as usize].0;

            let image = match self.table[offset as usize] {
                Vector::Zero => continue,
                Vector::Unit(column) => {
                    touched[column - origin] = true;
                    sums[column - origin].add(&constants, &factors, W::store(1));
                    continue;
                }
                Vector::Row(image) => image,
            };
            image.for_each_stored(
                #[inline(always)]
                |column, b| {
                    touched[column - origin] = true;
                    sums[column - origin].add(&constants, &factors, b);
                },
            );
        }
    }

    #[inline(always)]
    fn drain(&mut self, count: usize) -> Vec<Entries<W>> {
        let constants = self.modulus.constants;
        let touched = set_positions(&self.touched, |touched| touched);
        self.touched.fill(false);
        let mut reduced = vec![Lanes::<W>::default(); touched.len()];
        for (values, &offset) in reduced.iter_mut().zip(&touched) {
            let sums = std::mem::take(&mut self.sums[offset as usize]).0;
            for (value, sum) in values.0.iter_mut().zip(sums) {
                *value = W::reduce(&constants, sum);
            }
        }
        let (mut columns, mut values) = (vec![0; touched.len()], vec![W::default(); touched.len()]);
        let row = |lane: usize| {
            let mut next = 0;
            for (lanes, &offset) in reduced.iter().zip(&touched) {
                (columns[next], values[next]) = (self.output.start as u32 + offset, lanes.0[lane]);
                next += usize::from(lanes.0[lane] != W::default());
            }
            Entries::from_sparse(columns[..next].to_vec(), values[..next].to_vec())
        };
        (0..count.min(LANES)).map(row).collect()
    }
}

/// The positions of the flags that are set, found without a branch.
fn set_positions<T: Copy>(flags: &[T], is_set: impl Fn(T) -> bool) -> Vec<u32> {
    let mut positions = vec![0; flags.len()];
    let mut next = 0;
    for (position, &flag) in (0..).zip(flags) {
        positions[next] = position;
        next += usize::from(is_set(flag));
    }
    positions.truncate(next);
    positions
}
