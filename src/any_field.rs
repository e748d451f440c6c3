//! The field of a computation, chosen at run time.

use std::sync::Arc;

use crate::control::Control;
use crate::error::Result;
use crate::field::{Field, LARGE_CHARACTERISTIC, LargeField, PrimeField, Rationals, Values};
use crate::linalg::{Dependencies, Echelon, Entrywise, Linear, Macaulay, Map, Pick, Row};
use crate::poly::Ring;
use crate::sort::Sort;

#[derive(Clone, Debug)]
pub(crate) enum AnyField {
    Prime(PrimeField),
    Large(LargeField),
    Rationals,
    /// A prime field whose operations on rows are recorded. Its elements cannot be read.
    Recording(PrimeField, Arc<dyn Linear>),
}

/// Over a prime field, runs a block that returns, with a name bound to the field. Over Q, does nothing.
macro_rules! if_finite {
    ($any:expr, $field:ident => $body:block) => {
        match $any {
            $crate::any_field::AnyField::Prime($field) => $body,
            $crate::any_field::AnyField::Large($field) => $body,
            $crate::any_field::AnyField::Rationals => {}
            $crate::any_field::AnyField::Recording(..) => {
                unreachable!("a recording has no elements")
            }
        }
    };
}
pub(crate) use if_finite;

/// Evaluates an expression with a name bound to the field.
macro_rules! with_elements {
    ($any:expr, $field:ident => $body:expr) => {{
        $crate::any_field::if_finite!($any, $field => { return $body });
        let $field = &$crate::field::Rationals;
        $body
    }};
}

impl AnyField {
    pub(crate) fn of(ring: &Ring) -> Self {
        match ring.characteristic() {
            0 => Self::Rationals,
            LARGE_CHARACTERISTIC => Self::Large(ring.large_field().clone()),
            p => Self::Prime(PrimeField::new(p)),
        }
    }

    /// 0, a prime below 2⁶³, or [`LARGE_CHARACTERISTIC`].
    pub(crate) fn characteristic(&self) -> u64 {
        match self {
            Self::Prime(field) | Self::Recording(field, _) => field.modulus(),
            Self::Large(_) => LARGE_CHARACTERISTIC,
            Self::Rationals => 0,
        }
    }

    fn linear(&self) -> &dyn Linear {
        match self {
            Self::Prime(field) => field,
            Self::Large(field) => field,
            Self::Rationals => &Rationals,
            Self::Recording(_, recorder) => &**recorder,
        }
    }

    /// The row with these values in these distinct columns, which may come in any order. The values lie
    /// in this field, or in Q with denominators that do not vanish here.
    pub(crate) fn import(
        &self,
        columns: &[usize],
        values: &Values,
        control: &Control,
    ) -> Result<Row> {
        fn import<F: Entrywise>(
            field: &F,
            columns: &[usize],
            values: &Values,
            control: &Control,
        ) -> Result<Row> {
            let values = field.import(values).expect("no denominator vanishes").into_owned();
            let mut entries: Vec<_> = columns.iter().copied().zip(values).collect();
            entries.sort_on(|entry| entry.0);
            field.checked_row(entries, control)
        }
        with_elements!(self, field => import(field, columns, values, control))
    }

    /// The non-zero entries of a row.
    pub(crate) fn export(&self, row: &Row) -> Values {
        with_elements!(self, field => field.export(field.values(row)))
    }

    /// The negatives of the non-zero entries of a row.
    pub(crate) fn export_negated(&self, row: &Row) -> Values {
        with_elements!(self, field => field.export(negated(field, row)))
    }

    /// The non-zero entries of a row from its last on; or if it is a rule, 1 and then their negatives.
    pub(crate) fn export_descending(&self, row: &Row, is_rule: bool) -> Values {
        fn descending<F: Entrywise>(field: &F, row: &Row, is_rule: bool) -> Values {
            let mut values = if is_rule { negated(field, row) } else { field.values(row) };
            values.extend(is_rule.then(|| field.one()));
            values.reverse();
            field.export(values)
        }
        with_elements!(self, field => descending(field, row, is_rule))
    }
}

fn negated<F: Entrywise>(field: &F, row: &Row) -> Vec<F::Element> {
    let mut values = field.values(row);
    values.iter_mut().for_each(|value| *value = field.neg(value));
    values
}

impl From<PrimeField> for AnyField {
    fn from(field: PrimeField) -> Self {
        Self::Prime(field)
    }
}

impl Linear for AnyField {
    fn integer_row(&self, entries: &[(usize, i64)]) -> Row {
        self.linear().integer_row(entries)
    }

    fn apply(&self, rows: &[&Row], map: Map<'_, '_>, control: &Control) -> Result<Vec<Row>> {
        self.linear().apply(rows, map, control)
    }

    fn echelon(&self, rows: &[&Row], control: &Control) -> Result<Echelon> {
        self.linear().echelon(rows, control)
    }

    fn suits_f4(&self) -> bool {
        self.linear().suits_f4()
    }

    fn remainders(
        &self,
        matrix: &Macaulay,
        rules: &[&Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>> {
        self.linear().remainders(matrix, rules, pick, control)
    }

    fn independent(&self, rows: &[&Row], rank: usize, control: &Control) -> Result<Vec<usize>> {
        self.linear().independent(rows, rank, control)
    }

    fn dependencies(
        &self,
        rows: &[&Row],
        targets: &[&Row],
        width: usize,
        control: &Control,
    ) -> Result<Dependencies> {
        self.linear().dependencies(rows, targets, width, control)
    }
}
