//! The entries of a row, kept densely or sparsely as its fill suggests.

use std::fmt::Debug;
use std::ops::Range;

use dashu_int::IBig;

use super::row::{Pattern, Stored, Support};

/// A row is dense if at least one in this many of the entries in its span is not zero.
const DENSE_FILL: usize = 3;

/// A value of which the default is zero.
pub(crate) trait Value: Clone + Debug + Default + PartialEq + Send + Sync {
    fn stored(values: &[Self]) -> Stored<'_>;
}

macro_rules! value {
    ($($type:ty => $variant:ident),*) => {$(
        impl Value for $type {
            #[inline(always)]
            fn stored(values: &[Self]) -> Stored<'_> {
                Stored::$variant(values)
            }
        }
    )*};
}

value!(u8 => Flags, u32 => Short, u64 => Wide, IBig => Integers);

/// The first and the last value are not zero, and the entries alone decide between dense and sparse
/// storage. So `==` is equality of vectors.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Entries<V> {
    start: u32,
    /// The columns of a sparse row. A dense row has none: its values stand from `start` on.
    columns: Box<[u32]>,
    values: Box<[V]>,
}

impl<V: Value> Entries<V> {
    /// The row whose entries from column `start` on are these.
    #[inline(always)]
    pub(crate) fn from_dense(start: usize, mut values: Vec<V>) -> Self {
        let zero = V::default();
        let Some(last) = values.iter().rposition(|value| *value != zero) else {
            return Self::default();
        };
        values.truncate(last + 1);
        let first = values.iter().position(|value| *value != zero).unwrap_or(last);
        let count = values.iter().map(|value| u32::from(*value != zero)).sum::<u32>() as usize;
        if count * DENSE_FILL >= values.len() - first {
            values.drain(..first);
            let start = (start + first) as u32;
            return Self { start, columns: Box::default(), values: values.into() };
        }
        // No branch: a zero's column is overwritten by the next one.
        let mut columns = vec![0; count];
        let mut next = 0;
        for (offset, value) in values.iter().enumerate().skip(first) {
            columns[next] = (start + offset) as u32;
            next += usize::from(*value != zero);
        }
        let take = |&column: &u32| std::mem::take(&mut values[column as usize - start]);
        Self {
            start: columns[0],
            values: columns.iter().map(take).collect(),
            columns: columns.into(),
        }
    }

    /// The row with these non-zero values in these ascending columns.
    pub(crate) fn from_sparse(columns: Vec<u32>, values: Vec<V>) -> Self {
        let (Some(&start), Some(&last)) = (columns.first(), columns.last()) else {
            return Self::default();
        };
        let span = (last - start) as usize + 1;
        if values.len() == span {
            return Self { start, columns: Box::default(), values: values.into() };
        }
        if values.len() * DENSE_FILL < span {
            return Self { start, columns: columns.into(), values: values.into() };
        }
        let mut dense = vec![V::default(); span];
        for (column, value) in columns.into_iter().zip(values) {
            dense[(column - start) as usize] = value;
        }
        Self { start, columns: Box::default(), values: dense.into() }
    }

    /// The row with these entries, whose columns ascend. Zeros are dropped.
    pub(crate) fn collect(entries: impl IntoIterator<Item = (usize, V)>) -> Self {
        let nonzero = entries.into_iter().filter(|(_, value)| *value != V::default());
        let (columns, values) = nonzero.map(|(column, value)| (column as u32, value)).unzip();
        Self::from_sparse(columns, values)
    }

    /// The row with each entry converted. Zero must become zero.
    pub(crate) fn map<U: Value>(&self, convert: impl FnMut(&V) -> U) -> Entries<U> {
        let values = self.values.iter().map(convert);
        match self.sparse_columns() {
            None => Entries::from_dense(self.start as usize, values.collect()),
            Some(columns) => Entries::collect(columns.iter().map(|&c| c as usize).zip(values)),
        }
    }

    /// A row with the same columns and a new value for each stored one. The new values may be zero, which
    /// breaks the invariant, so the result may only be used as a factor in a product.
    pub(crate) fn refilled<U: Value>(&self, values: Vec<U>) -> Entries<U> {
        Entries { start: self.start, columns: self.columns.clone(), values: values.into() }
    }

    /// The columns from the first non-zero entry to the last.
    #[inline]
    pub(crate) fn span(&self) -> Range<usize> {
        let start = self.start as usize;
        start..self.columns.last().map_or(start + self.values.len(), |&last| last as usize + 1)
    }

    /// The number of stored values, which is what a pass over the row costs.
    #[inline]
    pub(crate) fn stored(&self) -> usize {
        self.values.len()
    }

    /// The stored values, among them the zeros of a dense row.
    #[inline]
    pub(crate) fn values(&self) -> &[V] {
        &self.values
    }

    #[inline]
    pub(crate) fn sparse_columns(&self) -> Option<&[u32]> {
        (!self.columns.is_empty()).then_some(&self.columns)
    }

    /// The index of the first stored value at or after a column.
    #[inline]
    pub(crate) fn seek(&self, column: usize) -> usize {
        match self.sparse_columns() {
            Some(columns) => columns.partition_point(|&c| (c as usize) < column),
            None => column.saturating_sub(self.start as usize).min(self.values.len()),
        }
    }

    /// The non-zero entries, ascending.
    #[inline]
    pub(crate) fn iter(&self) -> impl Iterator<Item = (usize, &V)> {
        self.iter_from(0)
    }

    /// The non-zero entries from a column on.
    #[inline]
    pub(crate) fn iter_from(&self, column: usize) -> impl Iterator<Item = (usize, &V)> {
        let first = if column == 0 { 0 } else { self.seek(column) };
        let column = |i| self.columns.get(i).map_or(self.start as usize + i, |&c| c as usize);
        let entries = (first..).zip(&self.values[first..]);
        entries.filter(|(_, value)| **value != V::default()).map(move |(i, v)| (column(i), v))
    }
}

impl<V: Value + Copy> Entries<V> {
    /// Visits the stored entries, among them the zeros of a dense row.
    #[inline(always)]
    pub(crate) fn for_each_stored(&self, mut visit: impl FnMut(usize, V)) {
        match self.sparse_columns() {
            Some(columns) => {
                for (&column, &value) in columns.iter().zip(&self.values) {
                    visit(column as usize, value);
                }
            }
            None => {
                for (column, &value) in self.span().zip(&self.values) {
                    visit(column, value);
                }
            }
        }
    }

    /// Writes the row into zeros that begin at column `origin`.
    #[inline(always)]
    pub(crate) fn scatter(&self, dense: &mut [V], origin: usize) {
        match self.sparse_columns() {
            Some(columns) => {
                columns.iter().zip(&self.values).for_each(|(&c, &v)| dense[c as usize - origin] = v)
            }
            None if self.values.is_empty() => {}
            None => {
                dense[self.start as usize - origin..][..self.stored()].copy_from_slice(&self.values)
            }
        }
    }
}

impl<V: Value> Support for Entries<V> {
    #[inline(always)]
    fn pattern(&self) -> Pattern<'_> {
        Pattern {
            start: self.start as usize,
            columns: &self.columns,
            values: V::stored(&self.values),
        }
    }

    fn bytes(&self) -> usize {
        size_of::<super::Row>() + size_of_val(&*self.columns) + size_of_val(&*self.values)
    }
}

/// The least range that contains all these spans.
pub(crate) fn joint_span(spans: impl IntoIterator<Item = Range<usize>>) -> Range<usize> {
    let spans = spans.into_iter().filter(|span| !span.is_empty());
    spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0)
}
