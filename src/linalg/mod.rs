//! Linear algebra on rows: products, echelon forms and dependencies.
//!
//! Everything above this folder computes through [`Linear`], whose one heavy operation is
//! [`Linear::apply`]: rows times a matrix that is given column by column. The prime fields
//! implement it here, and the rationals in `lift`.

#[cfg(feature = "bench")]
pub mod bench;
mod bits;
mod dense;
mod echelon;
mod entries;
pub(crate) mod kernel;
mod lanes;
mod large;
mod macaulay;
mod modular;
mod operator;
mod scalar;
#[cfg(test)]
mod tests;
mod vector;
mod word;

pub(crate) use echelon::{Dependencies, Echelon, by_halves, dependencies};
pub(crate) use entries::{Entries, Row, joint_span, total_bytes};
pub(crate) use macaulay::{Column, Macaulay, Multiple, NOWHERE, Pick};
pub(crate) use vector::Finite;
pub(crate) use word::{Modulus, Word};

use std::borrow::Cow;

use crate::control::Control;
use crate::error::Result;
use crate::field::Field;

/// What a linear map makes of one basis vector. Unit rows are never spelled out.
#[derive(Debug)]
pub(crate) enum Image<'a, R> {
    Zero,
    Unit(usize),
    Row(&'a R),
}

impl<R> Clone for Image<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Image<'_, R> {}

impl<'a, R> Image<'a, R> {
    pub(crate) fn map<S>(self, convert: impl FnOnce(&'a R) -> &'a S) -> Image<'a, S> {
        match self {
            Self::Zero => Image::Zero,
            Self::Unit(column) => Image::Unit(column),
            Self::Row(row) => Image::Row(convert(row)),
        }
    }
}

/// A linear map, by the image of each column. No two columns have the same unit image.
///
/// It may be asked for any column between the first and the last that the rows use.
pub(crate) type Map<'m, 'a, R> = &'m (dyn Fn(usize) -> Image<'a, R> + Sync);

/// A field with linear algebra on its rows.
pub(crate) trait Linear: Field {
    type Row: Row;

    /// The row with these entries, whose columns ascend.
    fn row(&self, entries: impl IntoIterator<Item = (usize, Self::Element)>) -> Self::Row;

    /// The same for a caller's entries, whose common denominator can be long.
    fn checked_row(
        &self,
        entries: Vec<(usize, Self::Element)>,
        control: &Control,
    ) -> Result<Self::Row> {
        control.reserve(size_of_val(&entries[..]))?;
        Ok(self.row(entries))
    }

    /// The non-zero entries, in the order of [`Row::columns`].
    fn values(&self, row: &Self::Row) -> Vec<Self::Element>;

    /// The image of each row under the map.
    fn apply(
        &self,
        rows: &[&Self::Row],
        map: Map<'_, '_, Self::Row>,
        control: &Control,
    ) -> Result<Vec<Self::Row>>;

    /// The reduced echelon form, with each pivot in the last column of its row.
    fn echelon(&self, rows: &[&Self::Row], control: &Control) -> Result<Echelon<Self::Row>>;

    /// Whether [`Self::remainders`] is fast, and takes combinations.
    fn suits_f4(&self) -> bool {
        false
    }

    /// What the reducers of a matrix leave of its rows, over its free columns.
    fn remainders(
        &self,
        matrix: &Macaulay,
        rules: &[&Self::Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Self::Row>> {
        let Pick::Rows(rows) = pick else { unreachable!("this field does not suit F4") };
        matrix.reduce_plainly(self, rules, rows, control)
    }

    /// The rows that are independent of those before them. They span at most `rank` dimensions.
    fn independent(
        &self,
        rows: &[&Self::Row],
        rank: usize,
        control: &Control,
    ) -> Result<Vec<usize>> {
        Echelon::default().absorb_up_to(self, rows, rank, control)
    }

    /// The same, with the other rows and the targets as their combinations, in a space of `width`
    /// columns.
    fn dependencies(
        &self,
        rows: &[&Self::Row],
        targets: &[&Self::Row],
        width: usize,
        control: &Control,
    ) -> Result<Dependencies<Self::Row>> {
        echelon::dependencies(self, rows, targets, width, control)
    }

    /// Applies in place a map that leaves the columns before `first` as they are.
    fn substitute(
        &self,
        rows: &mut [Self::Row],
        first: usize,
        map: Map<'_, '_, Self::Row>,
        control: &Control,
    ) -> Result<()> {
        let mut stale: Vec<_> =
            rows.iter_mut().filter(|row| row.entries().span().end > first).collect();
        // In pieces, so that old and new rows are never all there at once.
        for stale in stale.chunks_mut(1536) {
            let rows: Vec<&Self::Row> = stale.iter().map(|row| &**row).collect();
            let images = self.apply(&rows, map, control)?;
            stale.iter_mut().zip(images).for_each(|(row, image)| **row = image);
        }
        Ok(())
    }

    fn unit(&self, column: usize) -> Self::Row {
        self.row([(column, self.one())])
    }

    /// The row with these entries from column 0 on.
    fn dense_row(&self, values: &[Self::Element]) -> Self::Row {
        self.row(values.iter().cloned().enumerate().filter(|(_, value)| !self.is_zero(value)))
    }

    /// The entries of a row from column 0 to its last, zeros included.
    fn dense_values(&self, row: &Self::Row) -> Vec<Self::Element> {
        let mut values = vec![self.zero(); row.entries().span().end];
        row.columns().zip(self.values(row)).for_each(|(column, value)| values[column] = value);
        values
    }

    /// The negatives of the non-zero entries of a row.
    fn negated_values(&self, row: &Self::Row) -> Vec<Self::Element> {
        let mut values = self.values(row);
        values.iter_mut().for_each(|value| *value = self.neg(value));
        values
    }

    /// An image as a row of its own.
    fn spell_out(&self, image: Image<'_, Self::Row>) -> Self::Row {
        match image {
            Image::Zero => Self::Row::default(),
            Image::Unit(column) => self.unit(column),
            Image::Row(row) => row.clone(),
        }
    }

    /// The combinations of the `rows` that the `weights` give.
    fn combine(
        &self,
        weights: &[Self::Row],
        rows: &[&Self::Row],
        control: &Control,
    ) -> Result<Vec<Self::Row>> {
        self.apply(&refs(weights), &|i| Image::Row(rows[i]), control)
    }

    /// The first row of each pair less the second.
    fn differences(&self, pairs: &[[&Self::Row; 2]], control: &Control) -> Result<Vec<Self::Row>> {
        let weights = |i| self.row([(2 * i, self.one()), (2 * i + 1, self.integer(-1))]);
        let weights: Vec<_> = (0..pairs.len()).map(weights).collect();
        self.combine(&weights, pairs.as_flattened(), control)
    }
}

pub(crate) fn refs<R>(rows: &[R]) -> Vec<&R> {
    rows.iter().collect()
}

/// The columns in which some row has a non-zero entry, ascending.
pub(crate) fn used_columns<R: Row>(rows: &[&R]) -> Vec<usize> {
    let span = joint_span(rows.iter().map(|row| row.entries().span()));
    if rows.iter().map(|row| row.entries().stored()).sum::<usize>() * 16 < span.len() {
        let mut columns: Vec<usize> = rows.iter().flat_map(|row| row.columns()).collect();
        columns.sort_unstable();
        columns.dedup();
        return columns;
    }
    let mut used = vec![false; span.len()];
    rows.iter().for_each(|row| row.entries().mark(&mut used, span.start));
    span.clone().filter(|column| used[column - span.start]).collect()
}

/// Columns that hold every entry of the images, and the values of each image in them.
pub(crate) fn align(images: &[Entries<u32>]) -> (Vec<usize>, Vec<Cow<'_, [u32]>>) {
    let first = &images[0];
    if images.iter().all(|image| {
        image.span() == first.span() && image.sparse_columns() == first.sparse_columns()
    }) {
        let columns = match first.sparse_columns() {
            Some(columns) => columns.iter().map(|&column| column as usize).collect(),
            None => first.span().collect(),
        };
        return (columns, images.iter().map(|image| Cow::Borrowed(image.values())).collect());
    }
    let columns = used_columns(&images.iter().collect::<Vec<_>>());
    let spread = |image: &Entries<u32>| {
        let mut entries = image.iter().peekable();
        let value = |&column: &usize| {
            entries.next_if(|entry| entry.0 == column).map_or(0, |entry| *entry.1)
        };
        columns.iter().map(value).collect()
    };
    let values = images.iter().map(spread).collect();
    (columns, values)
}
