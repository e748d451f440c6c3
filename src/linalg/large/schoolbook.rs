//! The product of one row at a time, with one reduction for each entry of the result.

use super::LargeRow;
use crate::control::Control;
use crate::error::Result;
use crate::field::{LargeField, add_product};
use crate::linalg::{Map, Support, Typed, Vector};

/// The rows that one thread takes at a time.
const CHUNK: usize = 16;

/// The products between two check points.
const STRETCH: usize = 1 << 14;

/// The sums of the columns that one row has reached. It is empty between two rows.
#[derive(Default)]
struct Sums {
    /// For each column, 1 more than its place among the sums, or 0.
    places: Vec<u32>,
    columns: Vec<usize>,
    limbs: Vec<u64>,
}

impl Sums {
    #[inline(always)]
    fn at(&mut self, column: usize, width: usize) -> &mut [u64] {
        if column >= self.places.len() {
            self.places = [&self.places[..], &vec![0; column + 1]].concat();
        }
        if self.places[column] == 0 {
            self.columns.push(column);
            self.places[column] = self.columns.len() as u32;
            self.limbs.resize(self.columns.len() * width, 0);
        }
        &mut self.limbs[(self.places[column] as usize - 1) * width..][..width]
    }
}

pub(super) fn apply(
    field: &LargeField,
    rows: &[&LargeRow],
    map: Map<'_, '_>,
    nanoseconds: usize,
    control: &Control,
) -> Result<Vec<LargeRow>> {
    let chunks: Vec<_> = rows.chunks(CHUNK).collect();
    let products = control.map(chunks.len(), nanoseconds, |chunk, control| {
        let mut sums = Sums::default();
        chunks[chunk]
            .iter()
            .map(|row| multiply(field, row, map, &mut sums, control))
            .collect::<Result<Vec<_>>>()
    })?;
    Ok(products.into_iter().flatten().collect())
}

fn multiply(
    field: &LargeField,
    row: &LargeRow,
    map: Map<'_, '_>,
    sums: &mut Sums,
    control: &Control,
) -> Result<LargeRow> {
    let (width, mut scratch, mut factor) = (field.sum_limbs(), Vec::new(), Vec::new());
    let (mut units, mut unchecked) = (Vec::new(), 0);
    for (column, value) in row.iter(field) {
        match map(column).map(LargeRow::of) {
            Vector::Zero => {}
            Vector::Unit(column) => units.push((column, value)),
            Vector::Row(image) => {
                factor.clear();
                field.prepare(value, &mut scratch, &mut factor);
                image.iter(field).for_each(|(column, value)| {
                    add_product(sums.at(column, width), &factor, value)
                });
                unchecked += image.shape.stored();
                if unchecked > STRETCH {
                    control.reserve(std::mem::take(&mut unchecked))?;
                }
            }
        }
    }
    // An entry that meets no product is only copied.
    let mut entries = Vec::with_capacity(units.len() + sums.columns.len());
    for (column, value) in units {
        match sums.places.get(column) {
            Some(1..) => field.add_plain(sums.at(column, width), value),
            _ => entries.push((column, value)),
        }
    }
    entries.extend(
        sums.columns
            .iter()
            .copied()
            .zip(sums.limbs.chunks_exact_mut(width).map(|sum| field.reduce(sum))),
    );
    entries.sort_by_key(|entry| entry.0);
    let product = LargeRow::collect(field, entries.into_iter());
    sums.columns.drain(..).for_each(|column| sums.places[column] = 0);
    sums.limbs.clear();
    control.reserve(product.bytes()).map(|()| product)
}
