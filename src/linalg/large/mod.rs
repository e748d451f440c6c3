//! Linear algebra modulo a large prime: by schoolbook on limbs where few numbers meet, and else
//! modulo narrow primes, on the matrix kernel.

mod residues;
mod schoolbook;
mod transform;
mod vector;

use dashu_int::UBig;

use super::row::Pattern;
use super::{Echelon, Entries, Linear, Map, Row, Vector, by_halves, used_columns};
use crate::control::Control;
use crate::error::Result;
use crate::field::{Field, LargeField, Rns};
use crate::linalg::{Entrywise, Macaulay, Pick, Support, Typed, typed, untyped};

// The model that picks a product, in nanoseconds. It fits the benchmark's section `costs`.
/// The cost of one schoolbook product of two numbers, apart from its products of limbs.
const PRODUCT_COST: usize = 8;
/// Products on the kernel in one nanosecond.
const KERNEL_RATE: usize = 4;
/// The fixed cost of each narrow prime.
const PRIME_COST: usize = 2000;
/// The cost for each narrow prime of converting four numbers, apart from the cost of their limbs.
const NUMBER_COST: usize = 4;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct LargeRow {
    /// 1 for each entry that is not zero.
    shape: Entries<u8>,
    /// The stored entries, each with as many limbs as the prime.
    limbs: Box<[u64]>,
}

impl Support for LargeRow {
    fn pattern(&self) -> Pattern<'_> {
        self.shape.pattern()
    }

    fn bytes(&self) -> usize {
        self.shape.bytes() + size_of_val(&self.limbs) + size_of_val(&*self.limbs)
    }
}

impl LargeRow {
    pub(super) fn is_unit(&self) -> bool {
        self.shape.stored() == 1
            && self.limbs[0] == 1
            && self.limbs[1..].iter().all(|&limb| limb == 0)
    }
    /// The row with the numbers that have these limbs in these ascending columns.
    fn new(field: &LargeField, columns: &[usize], limbs: Vec<u64>) -> Self {
        let (width, numbers) = (field.limbs(), limbs.chunks_exact(field.limbs()));
        let flags = numbers.clone().map(|number| u8::from(number.iter().any(|&limb| limb != 0)));
        let is_run = columns.last().is_some_and(|last| last - columns[0] + 1 == columns.len());
        let shape = match is_run {
            true => Entries::from_dense(columns[0], flags.collect()),
            false => Entries::collect(columns.iter().copied().zip(flags)),
        };
        if shape.stored() == columns.len() && (is_run || !shape.values().contains(&0)) {
            return Self { shape, limbs: limbs.into() };
        }
        let (mut stored, mut given) =
            (vec![0; shape.stored() * width], columns.iter().zip(numbers));
        let mut places = stored.chunks_exact_mut(width);
        shape.for_each_stored(|column, flag| {
            if let (Some(place), 1) = (places.next(), flag) {
                place.copy_from_slice(
                    given.find(|entry| *entry.0 == column).expect("it is given").1,
                );
            }
        });
        Self { shape, limbs: stored.into() }
    }

    /// The row with these entries, whose columns ascend.
    fn collect<L: AsRef<[u64]>>(
        field: &LargeField,
        entries: impl Iterator<Item = (usize, L)>,
    ) -> Self {
        let most = entries.size_hint().0;
        let (mut columns, mut limbs) =
            (Vec::with_capacity(most), Vec::with_capacity(most * field.limbs()));
        for (column, value) in entries {
            columns.push(column);
            limbs.extend_from_slice(value.as_ref());
            limbs.resize(columns.len() * field.limbs(), 0);
        }
        Self::new(field, &columns, limbs)
    }

    /// The non-zero entries.
    fn iter(&self, field: &LargeField) -> impl Iterator<Item = (usize, &[u64])> {
        let stored = self.shape.values().iter().zip(self.limbs.chunks_exact(field.limbs()));
        self.columns().zip(stored.filter(|(flag, _)| **flag != 0).map(|(_, limbs)| limbs))
    }
}

/// An element as its limbs.
struct Limbs(UBig);

impl AsRef<[u64]> for Limbs {
    fn as_ref(&self) -> &[u64] {
        self.0.as_words()
    }
}

impl Entrywise for LargeField {
    fn row(&self, entries: Vec<(usize, UBig)>) -> Row {
        LargeRow::collect(self, entries.into_iter().map(|(column, value)| (column, Limbs(value))))
            .into_row()
    }

    fn values(&self, row: &Row) -> Vec<UBig> {
        LargeRow::of(row).iter(self).map(|(_, limbs)| UBig::from_words(limbs)).collect()
    }
}

impl Linear for LargeField {
    fn integer_row(&self, entries: &[(usize, i64)]) -> Row {
        self.row(entries.iter().map(|&(column, value)| (column, self.integer(value))).collect())
    }

    fn remainders(
        &self,
        matrix: &Macaulay,
        rules: &[&Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>> {
        matrix.reduce_by_elements(self, rules, pick, control)
    }

    fn apply(&self, rows: &[&Row], map: Map<'_, '_>, control: &Control) -> Result<Vec<Row>> {
        let rows = &typed::<LargeRow>(rows);
        let length = |column| if let Vector::Row(image) = map(column) { image.stored() } else { 0 };
        let (limbs, columns) = (self.limbs(), used_columns(rows));
        let entries: usize = rows.iter().map(|row| row.shape.stored()).sum();
        let lengths = columns.iter().map(|&column| length(column));
        let right: usize = lengths.clone().sum();
        let products = entries * right / columns.len().max(1);
        let by_schoolbook = (products + entries) * (PRODUCT_COST + limbs * limbs);
        if products > 0 && rows.len() > 1 && columns.len() <= Rns::DEPTH {
            let numbers = entries + right + rows.len() * lengths.max().unwrap_or(0);
            let each = PRIME_COST + products / KERNEL_RATE + numbers * (NUMBER_COST + limbs) / 4;
            if self.rns().primes.len() * each < by_schoolbook {
                return residues::apply(self, rows, &columns, map, control).map(untyped);
            }
        }
        control.charge(by_schoolbook);
        schoolbook::apply(self, rows, map, by_schoolbook, control).map(untyped)
    }

    fn echelon(&self, rows: &[&Row], control: &Control) -> Result<Echelon> {
        by_halves(self, rows, control)
    }
}
