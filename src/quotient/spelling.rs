//! From rows over a list of terms back to polynomials.

use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Row, Support};
use crate::poly::{Polynomial, Ring, Terms};

/// The terms that the columns of some rows stand for. They ascend.
pub(crate) struct Spelling<'a> {
    field: &'a AnyField,
    ring: &'a Ring,
    terms: &'a Terms,
}

impl<'a> Spelling<'a> {
    pub(crate) fn new(field: &'a AnyField, ring: &'a Ring, terms: &'a Terms) -> Self {
        Self { field, ring, terms }
    }

    /// The polynomial that a row stands for, descending.
    pub(crate) fn element(&self, row: &Row) -> Polynomial {
        self.spell(None, row)
    }

    /// The polynomial `term` minus `row`, with `term` first and the other terms descending.
    pub(crate) fn relation(&self, term: &[u32], row: &Row) -> Polynomial {
        self.spell(Some(term), row)
    }

    /// One polynomial for each row: [`Self::relation`] if the row comes with a term, and else [`Self::element`].
    pub(crate) fn all<'r>(
        &self,
        rows: &mut dyn Iterator<Item = (Option<&'r [u32]>, &'r Row)>,
        control: &Control,
    ) -> Result<Vec<Polynomial>> {
        let mut lease = control.lease();
        let spell = |(term, row): (Option<&[u32]>, &Row)| {
            lease.grow(2 * row.bytes() + 4 * self.ring.nvars() * row.stored())?;
            control.check()?;
            Ok(term.map_or_else(|| self.element(row), |term| self.relation(term, row)))
        };
        rows.map(spell).collect()
    }

    /// The elements of these rows.
    pub(crate) fn elements(&self, rows: &[Row], control: &Control) -> Result<Vec<Polynomial>> {
        self.all(&mut rows.iter().map(|row| (None, row)), control)
    }

    fn spell(&self, first: Option<&[u32]>, row: &Row) -> Polynomial {
        let columns: Vec<usize> = row.columns().collect();
        let terms =
            first.into_iter().chain(columns.into_iter().rev().map(|column| &self.terms[column]));

        Polynomial::from_parts(
            self.ring,
            Terms::collect(self.ring.nvars(), terms),
            self.field.export_descending(row, first.is_some()),
        )
    }
}
