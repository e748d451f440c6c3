//! Exact products of rows over Q: by schoolbook where few numbers meet, and else modulo enough
//! primes to exceed a bound on the numerators.

use std::collections::BTreeMap;

use dashu_int::IBig;

use crate::control::Control;
use crate::error::Result;
use crate::field::{PrimeField, Size, check_height, common_multiple};
use crate::lifting::{Outcome, Remainders, modulo_enough};
use crate::linalg::{
    Entries, Linear, Map, RationalRow, Row, Support, Typed, Vector, align, reduce_rows, refs,
    total_bytes, used_columns,
};

pub(super) fn apply(rows: &[&Row], map: Map<'_, '_>, control: &Control) -> Result<Vec<Row>> {
    let stored = |column| if let Vector::Row(image) = map(column) { image.stored() } else { 1 };
    let columns = used_columns(rows);
    let lengths: Vec<usize> = columns.iter().map(|&column| stored(column)).collect();
    let length = |column| columns.binary_search(&column).map_or(0, |i| lengths[i]);
    let products: usize = rows.iter().flat_map(|row| row.columns()).map(length).sum();
    // Converting a number to or from residues costs about as much as six products.
    let longest = lengths.iter().max().unwrap_or(&0);
    let numbers = lengths.iter().sum::<usize>()
        + rows.iter().map(|row| row.stored() + longest).sum::<usize>();
    if products > 6 * numbers {
        return by_primes(rows, &columns, map, control);
    }
    control.map(rows.len(), 50 * products, |i, control| {
        schoolbook(rows[i].rational(), map, control).map(Typed::into_row)
    })
}

/// The least common denominator of the images of these columns.
fn common_denominator(
    columns: impl Iterator<Item = usize>,
    map: Map<'_, '_>,
    control: &Control,
) -> Result<IBig> {
    let denominator = |column| {
        if let Vector::Row(image) = map(column) {
            Some(image.rational().denominator())
        } else {
            None
        }
    };
    common_multiple(columns.filter_map(denominator), control)
}

fn schoolbook(row: &RationalRow, map: Map<'_, '_>, control: &Control) -> Result<RationalRow> {
    let common = common_denominator(row.columns(), map, control)?;
    let mut sums = BTreeMap::<usize, IBig>::new();
    let mut unannounced = 0;
    control.charge(400 + row.bytes());
    for (column, numerator) in row.entries().iter() {
        match map(column).map(Row::rational) {
            Vector::Zero => {}
            Vector::Unit(column) => *sums.entry(column).or_default() += numerator * &common,
            Vector::Row(image) => {
                let factor = numerator * (&common / image.denominator());
                let bits = factor.bits() + image.height();
                let words = (1 + factor.bits() / 64) * (1 + image.height() / 64);
                control.charge(image.entries().stored() * (60 + words as usize));
                check_height(
                    bits.saturating_sub(row.denominator().bits() + common.bits()).max(bits / 4),
                )?;
                for (column, entry) in image.entries().iter() {
                    *sums.entry(column).or_default() += &factor * entry;
                    unannounced += 64 + bits as usize / 8;
                    if unannounced > 1 << 17 {
                        control.reserve(std::mem::take(&mut unannounced))?;
                    }
                }
            }
        }
    }
    let product =
        RationalRow::primitive(Entries::collect(sums), row.denominator() * common, control)?;
    control.reserve(product.bytes())?;
    Ok(product)
}

fn by_primes(
    rows: &[&Row],
    columns: &[usize],
    map: Map<'_, '_>,
    control: &Control,
) -> Result<Vec<Row>> {
    let common = common_denominator(columns.iter().copied(), map, control)?;
    let (mut images, mut slots) = (Vec::new(), Vec::new());
    for &column in columns {
        slots.push(images.len());
        if let Vector::Row(image) = map(column) {
            images.push(image);
        }
    }
    // Over the denominator of its row times `common`, a product is a sum of as many terms as there
    // are columns: a numerator of the row, times `common`, times an entry of an image.
    let excess = images.iter().map(|image| image.rational().excess());
    let height = rows.iter().map(|row| row.rational().height()).max().unwrap_or(0);
    let bits =
        height + common.bits() + excess.max().unwrap_or(0) + u64::from(columns.len().ilog2()) + 1;
    check_height(bits / 4)?;

    let modulo = |field: &PrimeField, control: &Control| {
        let Some(rows) = reduce_rows(field, rows, control)? else { return Ok(Outcome::Unusable) };
        let Some(images) = reduce_rows(field, &images, control)? else {
            return Ok(Outcome::Unusable);
        };
        let image = |column| {
            columns
                .binary_search(&column)
                .map_or(Vector::Zero, |i| map(column).map(|_| &images[slots[i]]))
        };
        let (products, mut lease) = (field.apply(&refs(&rows), &image, control)?, control.lease());
        lease.grow(total_bytes(&products))?;
        Ok(Outcome::Image((products, lease)))
    };
    let effort = rows.iter().chain(&images).map(|row| row.bytes()).sum::<usize>();
    let (mut fields, mut leases, mut residues) =
        (Vec::new(), Vec::new(), vec![Vec::new(); rows.len()]);
    for (field, (products, lease)) in
        modulo_enough(bits + 2, effort, control, modulo)?.into_iter().flatten()
    {
        fields.push(field);
        leases.push(lease);
        residues.iter_mut().zip(products).for_each(|(images, image)| images.push(image));
    }
    let remainders = Remainders::new(&fields, control)?;
    control.map(rows.len(), effort, |i, control| {
        let denominator = rows[i].rational().denominator() * &common;
        let (columns, values) = align(&residues[i]);
        let values: Vec<&[u32]> = values.iter().map(AsRef::as_ref).collect();
        let numerators =
            remainders.combine(&remainders.residues(&denominator, control)?, &values, control)?;
        RationalRow::primitive(
            Entries::collect(columns.into_iter().zip(numerators)),
            denominator,
            control,
        )
        .map(Typed::into_row)
    })
}
