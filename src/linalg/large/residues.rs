//! The product modulo each narrow prime of the field's residue number system, and the conversion back to the field.

use super::LargeRow;
use crate::control::Control;
use crate::error::Result;
use crate::field::{LargeField, Side};
use crate::linalg::kernel::Kernel;
use crate::linalg::{Linear, Map, Row, Typed, Vector, align, total_bytes};

/// The rows whose residues are held at a time.
const CHUNK: usize = 384;

/// For each narrow prime, the residues of the numbers with these limbs.
pub(super) fn split(field: &LargeField, limbs: &[u64], side: Side) -> Vec<Vec<u32>> {
    Kernel::best().vectorize(
        #[inline(always)]
        || field.rns().split(limbs, side),
    )
}

/// The limbs of the sums of products that have these residues.
pub(super) fn join(field: &LargeField, residues: &[impl AsRef<[u32]>]) -> Vec<u64> {
    fn slices(field: &LargeField, residues: &[&[u32]]) -> Vec<u64> {
        Kernel::best().vectorize(
            #[inline(always)]
            || field.rns().join(residues),
        )
    }
    slices(field, &residues.iter().map(AsRef::as_ref).collect::<Vec<_>>())
}

/// For each row, its image modulo each narrow prime.
pub(super) fn images(
    field: &LargeField,
    rows: &[&LargeRow],
    side: Side,
    control: &Control,
) -> Result<Vec<Vec<Row>>> {
    let effort =
        rows.iter().map(|row| row.limbs.len()).sum::<usize>() * field.rns().primes.len() / 4;
    control.charge(effort);
    control.map(rows.len(), effort, |i, control| {
        let residues = split(field, &rows[i].limbs, side);
        let images: Vec<_> =
            residues.into_iter().map(|values| rows[i].shape.refilled(values).into_row()).collect();
        control.reserve(total_bytes(&images)).map(|()| images)
    })
}

/// The images of the rows, which use these columns.
pub(super) fn apply(
    field: &LargeField,
    rows: &[&LargeRow],
    columns: &[usize],
    map: Map<'_, '_>,
    control: &Control,
) -> Result<Vec<LargeRow>> {
    let (primes, mut lease) = (&field.rns().primes, control.lease());
    let (mut right, mut places) =
        (Vec::new(), vec![u32::MAX; columns[columns.len() - 1] + 1 - columns[0]]);
    for &column in columns {
        if let Vector::Row(image) = map(column) {
            places[column - columns[0]] = right.len() as u32;
            right.push(LargeRow::of(image));
        }
    }
    let entries: usize = right.iter().map(|image| image.shape.stored()).sum();
    lease.grow(entries * primes.len() * size_of::<u32>())?;
    let (right, mut products) =
        (images(field, &right, Side::Right, control)?, Vec::with_capacity(rows.len()));
    for rows in rows.chunks(rows.len().div_ceil(rows.len().div_ceil(CHUNK))) {
        let left = images(field, rows, Side::Left, control)?;
        let narrow = control.map(
            primes.len(),
            primes.len() * entries * (1 + rows.len() / 16),
            |prime, control| {
                let image = |column: usize| match (
                    map(column),
                    right.get(places[column - columns[0]] as usize),
                ) {
                    (Vector::Unit(column), _) => Vector::Unit(column),
                    (Vector::Row(_), Some(images)) => Vector::Row(&images[prime]),
                    _ => Vector::Zero,
                };
                primes[prime].field.apply(
                    &left.iter().map(|images| &images[prime]).collect::<Vec<_>>(),
                    &image,
                    control,
                )
            },
        )?;
        drop(left);
        let mut by_row = vec![Vec::with_capacity(primes.len()); rows.len()];
        narrow.into_iter().for_each(|images| {
            by_row.iter_mut().zip(images).for_each(|(all, image)| all.push(image))
        });
        let effort = by_row.iter().map(|images| total_bytes(images)).sum::<usize>()
            * (2 + field.limbs())
            / 4;
        control.charge(effort);
        products.extend(control.map(rows.len(), effort, |i, control| {
            control.reserve(total_bytes(&by_row[i])).map(|()| combine(field, &by_row[i]))
        })?);
    }
    Ok(products)
}

fn combine(field: &LargeField, images: &[Row]) -> LargeRow {
    let (columns, residues) = align(images);
    LargeRow::new(field, &columns, join(field, &residues))
}
