//! From rows over a list of terms back to polynomials.

use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Linear, Row};
use crate::poly::{Polynomial, Ring, Terms};

/// The terms that the columns of some rows stand for. They ascend.
pub(crate) struct Spelling<'a, F> {
    field: &'a F,
    ring: &'a Ring,
    terms: &'a Terms,
}

impl<'a, F: Linear> Spelling<'a, F> {
    pub(crate) fn new(field: &'a F, ring: &'a Ring, terms: &'a Terms) -> Self {
        Self { field, ring, terms }
    }

    /// The polynomial that a row stands for, descending.
    pub(crate) fn element(&self, row: &F::Row) -> Polynomial {
        self.spell(None, row, self.field.values(row))
    }

    /// A term less a row, with that term first and the others descending.
    pub(crate) fn relation(&self, term: &[u32], row: &F::Row) -> Polynomial {
        let mut values = self.field.negated_values(row);
        values.push(self.field.one());
        self.spell(Some(term), row, values)
    }

    /// The element of each row, or its relation where it comes with a term.
    pub(crate) fn all<'r>(
        &self,
        rows: &mut dyn Iterator<Item = (Option<&'r [u32]>, &'r F::Row)>,
        control: &Control,
    ) -> Result<Vec<Polynomial>> {
        let mut lease = control.lease();
        let spell = |(term, row): (Option<&[u32]>, &F::Row)| {
            lease.grow(2 * row.bytes() + 4 * self.ring.nvars() * row.entries().stored())?;
            control.check()?;
            Ok(term.map_or_else(|| self.element(row), |term| self.relation(term, row)))
        };
        rows.map(spell).collect()
    }

    /// The elements of these rows.
    pub(crate) fn elements(&self, rows: &[F::Row], control: &Control) -> Result<Vec<Polynomial>> {
        self.all(&mut rows.iter().map(|row| (None, row)), control)
    }

    fn spell(
        &self,
        first: Option<&[u32]>,
        row: &F::Row,
        mut values: Vec<F::Element>,
    ) -> Polynomial {
        let columns: Vec<usize> = row.columns().collect();
        let terms =
            first.into_iter().chain(columns.into_iter().rev().map(|column| &self.terms[column]));
        values.reverse();
        Polynomial::from_parts(
            self.ring,
            Terms::collect(self.ring.nvars(), terms),
            self.field.export(values),
        )
    }
}
