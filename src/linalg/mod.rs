//! Linear algebra on rows: products, echelon forms and dependencies.
//!
//! Everything above this folder computes through [`Linear`], whose one heavy operation is
//! [`Linear::apply`]: rows times a matrix that is given column by column. The prime fields
//! implement it here, and the rationals in `rational`.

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
mod rational;
mod row;
mod scalar;
#[cfg(test)]
mod tests;
mod vector;
mod word;

pub(crate) use echelon::{Dependencies, Echelon, by_halves, dependencies};
pub(crate) use entries::{Entries, joint_span};
pub(crate) use macaulay::{Column, Macaulay, Multiple, NOWHERE, Pick};
pub(crate) use rational::{LONG_COEFFICIENT, RationalRow, reduce_rows};
pub(crate) use row::{Row, Support, Typed, total_bytes, typed, untyped, used_columns};
pub(crate) use vector::Finite;
pub(crate) use word::{Modulus, Word};

use std::borrow::Cow;
use std::fmt::Debug;

use crate::control::Control;
use crate::error::Result;
use crate::field::Field;

/// A vector, such as the image of a column under a linear map. Unit vectors are not spelled out.
#[derive(Debug)]
pub(crate) enum Vector<'a, R = Row> {
    Zero,
    Unit(usize),
    Row(&'a R),
}

impl<R> Clone for Vector<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Vector<'_, R> {}

impl<'a, R> Vector<'a, R> {
    #[inline(always)]
    pub(crate) fn map<S>(self, convert: impl FnOnce(&'a R) -> &'a S) -> Vector<'a, S> {
        match self {
            Self::Zero => Vector::Zero,
            Self::Unit(column) => Vector::Unit(column),
            Self::Row(row) => Vector::Row(convert(row)),
        }
    }
}

/// A linear map, by the image of each column. No two columns have the same unit image.
///
/// It may be asked for any column between the first and the last that the rows use.
pub(crate) type Map<'m, 'a> = &'m (dyn Fn(usize) -> Vector<'a> + Sync);

/// A field with linear algebra on rows. It is chosen at run time, since a call does a row's work or more.
pub(crate) trait Linear: AsLinear + Debug + Send + Sync {
    /// The row with these integers as its entries. The columns ascend.
    fn integer_row(&self, entries: &[(usize, i64)]) -> Row;

    /// The image of each row under the map.
    fn apply(&self, rows: &[&Row], map: Map<'_, '_>, control: &Control) -> Result<Vec<Row>>;

    /// The reduced echelon form, with each pivot in the last column of its row.
    fn echelon(&self, rows: &[&Row], control: &Control) -> Result<Echelon>;

    /// Whether [`Self::remainders`] is fast, and takes combinations.
    fn suits_f4(&self) -> bool {
        false
    }

    /// The remainders of a matrix's rows under its reducers, as rows over its free columns.
    fn remainders(
        &self,
        matrix: &Macaulay,
        rules: &[&Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>>;

    /// The rows that are independent of those before them. They span at most `rank` dimensions.
    fn independent(&self, rows: &[&Row], rank: usize, control: &Control) -> Result<Vec<usize>> {
        Echelon::default().absorb_up_to(self.as_linear(), rows, rank, control)
    }

    /// Like [`Self::independent`], but also expresses the dependent rows and the targets in terms of the
    /// independent rows. The space has `width` columns.
    fn dependencies(
        &self,
        rows: &[&Row],
        targets: &[&Row],
        width: usize,
        control: &Control,
    ) -> Result<Dependencies> {
        echelon::dependencies(self.as_linear(), rows, targets, width, control)
    }

    /// Applies in place a map that leaves the columns before `first` as they are.
    fn substitute(
        &self,
        rows: &mut [Row],
        first: usize,
        map: Map<'_, '_>,
        control: &Control,
    ) -> Result<()> {
        substitute(self.as_linear(), rows, first, map, control)
    }

    fn unit(&self, column: usize) -> Row {
        self.integer_row(&[(column, 1)])
    }

    /// A vector as a row of its own.
    fn spell_out(&self, vector: Vector<'_>) -> Row {
        match vector {
            Vector::Zero => Row::Zero,
            Vector::Unit(column) => self.unit(column),
            Vector::Row(row) => row.clone(),
        }
    }

    /// The combinations of the `rows` that the `weights` give.
    fn combine(&self, weights: &[Row], rows: &[&Row], control: &Control) -> Result<Vec<Row>> {
        self.apply(&refs(weights), &|i| Vector::Row(rows[i]), control)
    }

    /// The sum of the rows.
    fn sum(&self, rows: &[&Row], control: &Control) -> Result<Row> {
        let ones: Vec<_> = (0..rows.len()).map(|i| (i, 1)).collect();
        Ok(self.combine(&[self.integer_row(&ones)], rows, control)?.remove(0))
    }

    /// The first row of each pair less the second.
    fn differences(&self, pairs: &[[&Row; 2]], control: &Control) -> Result<Vec<Row>> {
        let weights: Vec<_> =
            (0..pairs.len()).map(|i| self.integer_row(&[(2 * i, 1), (2 * i + 1, -1)])).collect();
        self.combine(&weights, pairs.as_flattened(), control)
    }
}

/// Lets the provided methods of [`Linear`] call code that is compiled once for all fields.
pub(crate) trait AsLinear {
    fn as_linear(&self) -> &dyn Linear;
}

impl<F: Linear> AsLinear for F {
    fn as_linear(&self) -> &dyn Linear {
        self
    }
}

fn substitute(
    field: &dyn Linear,
    rows: &mut [Row],
    first: usize,
    map: Map<'_, '_>,
    control: &Control,
) -> Result<()> {
    let mut stale: Vec<_> = rows.iter_mut().filter(|row| row.span().end > first).collect();
    // In pieces, so that old and new rows are never all there at once.
    for stale in stale.chunks_mut(1536) {
        let rows: Vec<&Row> = stale.iter().map(|row| &**row).collect();
        let images = field.apply(&rows, map, control)?;
        stale.iter_mut().zip(images).for_each(|(row, image)| **row = image);
    }
    Ok(())
}

/// A field whose type is known, so that rows can be made from its elements and read as elements.
pub(crate) trait Entrywise: Field + Linear {
    /// The row with these entries, whose columns ascend.
    fn row(&self, entries: Vec<(usize, Self::Element)>) -> Row;

    /// Like [`Self::row`], but under the call's limits, since the common denominator of a caller's entries
    /// can be long.
    fn checked_row(&self, entries: Vec<(usize, Self::Element)>, control: &Control) -> Result<Row> {
        control.reserve(size_of_val(&entries[..]))?;
        Ok(self.row(entries))
    }

    /// The non-zero entries, in the order of [`Support::columns`].
    fn values(&self, row: &Row) -> Vec<Self::Element>;

    /// The row with these entries from column 0 on.
    fn dense_row(&self, values: &[Self::Element]) -> Row {
        self.row(
            values.iter().cloned().enumerate().filter(|(_, value)| !self.is_zero(value)).collect(),
        )
    }

    /// The entries of a row from column 0 to its last, zeros included.
    fn dense_values(&self, row: &Row) -> Vec<Self::Element> {
        let mut values = vec![self.zero(); row.span().end];
        row.columns().zip(self.values(row)).for_each(|(column, value)| values[column] = value);
        values
    }
}

pub(crate) fn refs<R>(rows: &[R]) -> Vec<&R> {
    rows.iter().collect()
}

/// Columns that hold every entry of the images, and the values of each image in them.
pub(crate) fn align(images: &[Row]) -> (Vec<usize>, Vec<Cow<'_, [u32]>>) {
    let images: Vec<&Entries<u32>> = images.iter().map(Typed::of).collect();
    let first = images[0];
    if images.iter().all(|image| {
        image.span() == first.span() && image.sparse_columns() == first.sparse_columns()
    }) {
        let columns = match first.sparse_columns() {
            Some(columns) => columns.iter().map(|&column| column as usize).collect(),
            None => first.span().collect(),
        };
        return (columns, images.iter().map(|image| Cow::Borrowed(image.values())).collect());
    }
    let columns = used_columns(&images);
    let spread = |image: &&Entries<u32>| {
        let mut entries = image.iter().peekable();
        let value = |&column: &usize| {
            entries.next_if(|entry| entry.0 == column).map_or(0, |entry| *entry.1)
        };
        columns.iter().map(value).collect()
    };
    let values = images.iter().map(spread).collect();
    (columns, values)
}
