//! Polynomials as rows over a list of terms, which is how they enter linear algebra.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Algebra, Table};
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Image, Linear, refs, used_columns};
use crate::poly::{Polynomial, TermSet, Terms};
use crate::sort::Sort;

/// Polynomials whose terms all stand in one list, each once.
#[derive(Clone, Debug)]
pub(crate) struct Polynomials<R> {
    pub(crate) terms: Arc<Terms>,
    pub(crate) rows: Vec<R>,
}

impl<R: crate::linalg::Row> Polynomials<R> {
    /// Polynomials over the field, or over Q with denominators that do not vanish in it.
    pub(crate) fn new<'a, F: Linear<Row = R>>(
        field: &F,
        nvars: usize,
        polynomials: impl IntoIterator<Item = &'a Polynomial>,
        control: &Control,
    ) -> Result<Self> {
        let (mut terms, mut rows) = (TermSet::new(nvars), Vec::new());
        for polynomial in polynomials {
            control.reserve(2 * polynomial.terms().bytes() + 64 * polynomial.terms().len())?;
            let values = field.import(polynomial.coefficients()).expect("no denominator vanishes");
            let columns = polynomial.terms().iter().map(|term| terms.insert(term));
            let mut entries: Vec<_> = columns.zip(values.into_owned()).collect();
            entries.sort_on(|entry| entry.0);
            rows.push(field.checked_row(entries, control)?);
        }
        Ok(Self { terms: Arc::new(terms.into_terms()), rows })
    }

    /// The non-zero polynomials, degree by degree.
    pub(crate) fn by_degree<F: Linear<Row = R>>(
        field: &F,
        polynomials: &[Polynomial],
        control: &Control,
    ) -> Result<Vec<(u32, Self)>> {
        let mut degrees = BTreeMap::<u32, Vec<&Polynomial>>::new();
        for polynomial in polynomials {
            polynomial
                .degree()
                .inspect(|&degree| degrees.entry(degree).or_default().push(polynomial));
        }
        let group = |(degree, group): (u32, Vec<&Polynomial>)| {
            Ok((degree, Self::new(field, group[0].ring().nvars(), group, control)?))
        };
        degrees.into_iter().map(group).collect()
    }

    /// Their vectors in an algebra. The table keeps those of their terms.
    pub(crate) fn reduce<F: Linear<Row = R>>(
        &self,
        algebra: &dyn Algebra<F>,
        table: &mut Table<R>,
        control: &Control,
    ) -> Result<Vec<R>> {
        let rows = refs(&self.rows);
        let used = used_columns(&rows);
        let images =
            table.images(algebra, used.iter().map(|&column| &self.terms[column]), control)?;
        let image = |column| used.binary_search(&column).map_or(Image::Zero, |i| images[i]);
        algebra.field().apply(&rows, &image, control)
    }
}
