//! The product of one row at a time, at a cost that follows its non-zero entries alone.

use super::{Entries, Modulus, Vector, Word};

/// Scratch space, kept from one row to the next.
pub(super) struct Scalar<'a, W: Word> {
    modulus: &'a Modulus<W>,
    units: Vec<(u32, W)>,
    multiples: Vec<(W, &'a Entries<W>)>,
    sums: Vec<W::Sum>,
}

impl<'a, W: Word> Scalar<'a, W> {
    pub(super) fn new(modulus: &'a Modulus<W>) -> Self {
        Self { modulus, units: Vec::new(), multiples: Vec::new(), sums: Vec::new() }
    }

    /// The image of a row, and the number of entries that it took.
    pub(super) fn multiply(
        &mut self,
        row: &Entries<W>,
        map: impl Fn(usize) -> Vector<'a, Entries<W>>,
    ) -> (Entries<W>, usize) {
        self.units.clear();
        self.multiples.clear();
        let (mut start, mut end, mut work) = (usize::MAX, 0, 0);
        for (column, &value) in row.iter() {
            let (span, stored) = match map(column) {
                Vector::Unit(column) => {
                    self.units.push((column as u32, value));
                    (column..column + 1, 1)
                }
                Vector::Row(image) if image.stored() > 0 => {
                    self.multiples.push((value, image));
                    (image.span(), image.stored())
                }
                _ => continue,
            };
            (start, end, work) = (start.min(span.start), end.max(span.end), work + stored);
        }
        let product = match work {
            0 => Entries::default(),
            _ if work * 24 < end - start => self.merge(),
            _ => self.modulus.kernel.vectorize(
                #[inline(always)]
                || self.accumulate(start, end),
            ),
        };
        (product, work)
    }

    /// Sorts the few products, and adds those that share a column.
    fn merge(&mut self) -> Entries<W> {
        let constants = &self.modulus.constants;
        let units = self.units.iter().map(|&(column, value)| (column as usize, value, W::store(1)));
        let multiples = self.multiples.iter();
        let multiples =
            multiples.flat_map(|&(a, image)| image.iter().map(move |(c, &b)| (c, a, b)));
        let mut products: Vec<_> = units.chain(multiples).collect();
        products.sort_unstable_by_key(|product| product.0);
        Entries::collect(products.chunk_by(|a, b| a.0 == b.0).map(|products| {
            let add = |sum, &(_, a, b): &(usize, W, W)| W::multiply_add(constants, sum, a, b);
            (products[0].0, W::reduce(constants, products.iter().fold(W::Sum::default(), add)))
        }))
    }

    /// Adds the products into a dense row.
    #[inline(always)]
    fn accumulate(&mut self, start: usize, end: usize) -> Entries<W> {
        let constants = self.modulus.constants;
        self.sums.clear();
        self.sums.resize(end - start, W::Sum::default());
        let sums = &mut self.sums[..];
        for &(column, value) in &self.units {
            sums[column as usize - start] = W::Sum::from(value);
        }
        for &(a, image) in &self.multiples {
            if let Some(columns) = image.sparse_columns() {
                for (&column, &b) in columns.iter().zip(image.values()) {
                    let sum = &mut sums[column as usize - start];
                    *sum = W::multiply_add(&constants, *sum, a, b);
                }
            } else {
                for (sum, &b) in sums[image.span().start - start..].iter_mut().zip(image.values()) {
                    *sum = W::multiply_add(&constants, *sum, a, b);
                }
            }
        }
        let mut values = vec![W::default(); sums.len()];
        for (value, &sum) in values.iter_mut().zip(&*sums) {
            *value = W::reduce(&constants, sum);
        }
        Entries::from_dense(start, values)
    }
}
