//! Exact products of rows over Q: by schoolbook where few numbers meet, and else modulo enough
//! primes to exceed a bound on the numerators.

use std::collections::BTreeMap;

use num_bigint::BigInt;

use super::RationalRow;
use super::enough::{Outcome, modulo_enough};
use super::rational::{Reducer, check_height, common_multiple};
use super::remainders::Remainders;
use crate::control::Control;
use crate::error::Result;
use crate::field::PrimeField;
use crate::linalg::{Entries, Image, Linear, Map, Row, align, refs, total_bytes, used_columns};

pub(super) fn apply(
    rows: &[&RationalRow],
    map: Map<'_, '_, RationalRow>,
    control: &Control,
) -> Result<Vec<RationalRow>> {
    let stored =
        |column| if let Image::Row(image) = map(column) { image.entries().stored() } else { 1 };
    let columns = used_columns(rows);
    let lengths: Vec<usize> = columns.iter().map(|&column| stored(column)).collect();
    let length = |column| columns.binary_search(&column).map_or(0, |i| lengths[i]);
    let products: usize = rows.iter().flat_map(|row| row.columns()).map(length).sum();
    // Converting a number to or from residues costs about as much as six products.
    let longest = lengths.iter().max().unwrap_or(&0);
    let numbers = lengths.iter().sum::<usize>()
        + rows.iter().map(|row| row.entries().stored() + longest).sum::<usize>();
    if products > 6 * numbers {
        return by_primes(rows, &columns, map, control);
    }
    control.map(rows.len(), 50 * products, |i, control| schoolbook(rows[i], map, control))
}

/// The least common denominator of the images of these columns.
fn common_denominator(
    columns: impl Iterator<Item = usize>,
    map: Map<'_, '_, RationalRow>,
    control: &Control,
) -> Result<BigInt> {
    let denominator =
        |column| if let Image::Row(image) = map(column) { Some(image.denominator()) } else { None };
    common_multiple(columns.filter_map(denominator), control)
}

fn schoolbook(
    row: &RationalRow,
    map: Map<'_, '_, RationalRow>,
    control: &Control,
) -> Result<RationalRow> {
    let common = common_denominator(row.columns(), map, control)?;
    let mut sums = BTreeMap::<usize, BigInt>::new();
    let mut unannounced = 0;
    control.charge(400 + row.bytes());
    for (column, numerator) in row.entries().iter() {
        match map(column) {
            Image::Zero => {}
            Image::Unit(column) => *sums.entry(column).or_default() += numerator * &common,
            Image::Row(image) => {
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
    rows: &[&RationalRow],
    columns: &[usize],
    map: Map<'_, '_, RationalRow>,
    control: &Control,
) -> Result<Vec<RationalRow>> {
    let common = common_denominator(columns.iter().copied(), map, control)?;
    let (mut images, mut slots) = (Vec::new(), Vec::new());
    for &column in columns {
        slots.push(images.len());
        if let Image::Row(image) = map(column) {
            images.push(image);
        }
    }
    // Over the denominator of its row times `common`, a product is a sum of as many terms as there
    // are columns: a numerator of the row, times `common`, times an entry of an image.
    let excess = images.iter().map(|image| image.excess());
    let height = rows.iter().map(|row| row.height()).max().unwrap_or(0);
    let bits =
        height + common.bits() + excess.max().unwrap_or(0) + u64::from(columns.len().ilog2()) + 1;
    check_height(bits / 4)?;

    let modulo = |field: &PrimeField<u32>, control: &Control| {
        let Some(rows) = Reducer::rows(field, rows, control)? else { return Ok(Outcome::Unusable) };
        let Some(images) = Reducer::rows(field, &images, control)? else {
            return Ok(Outcome::Unusable);
        };
        let image = |column| {
            columns
                .binary_search(&column)
                .map_or(Image::Zero, |i| map(column).map(|_| &images[slots[i]]))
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
        let denominator = rows[i].denominator() * &common;
        let (columns, values) = align(&residues[i]);
        let values: Vec<&[u32]> = values.iter().map(AsRef::as_ref).collect();
        let numerators =
            remainders.combine(&remainders.residues(&denominator, control)?, &values, control)?;
        RationalRow::primitive(
            Entries::collect(columns.into_iter().zip(numerators)),
            denominator,
            control,
        )
    })
}
