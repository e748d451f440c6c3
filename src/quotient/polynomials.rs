//! Polynomials as rows over a list of terms, which is how they enter linear algebra.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Algebra, Table};
use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Linear, Row, Vector, refs, used_columns};
use crate::poly::{Polynomial, TermSet, Terms};

/// Polynomials whose terms all stand in one list, each once.
#[derive(Clone, Debug)]
pub(crate) struct Polynomials {
    pub(crate) terms: Arc<Terms>,
    pub(crate) rows: Vec<Row>,
}

impl Polynomials {
    /// Polynomials over the field, or over Q with denominators that do not vanish in it.
    pub(crate) fn new<'a>(
        field: &AnyField,
        nvars: usize,
        polynomials: impl IntoIterator<Item = &'a Polynomial>,
        control: &Control,
    ) -> Result<Self> {
        let (mut terms, mut rows) = (TermSet::new(nvars), Vec::new());
        for polynomial in polynomials {
            control.reserve(2 * polynomial.terms().bytes() + 64 * polynomial.terms().len())?;
            let columns: Vec<_> =
                polynomial.terms().iter().map(|term| terms.insert(term)).collect();
            rows.push(field.import(&columns, polynomial.values(), control)?);
        }
        Ok(Self { terms: Arc::new(terms.into_terms()), rows })
    }

    /// The non-zero polynomials, degree by degree.
    pub(crate) fn by_degree(
        field: &AnyField,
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

    /// The vectors of the polynomials in an algebra. The table caches the vectors of their terms.
    pub(crate) fn reduce(
        &self,
        algebra: &dyn Algebra,
        table: &mut Table,
        control: &Control,
    ) -> Result<Vec<Row>> {
        let rows = refs(&self.rows);
        let used = used_columns(&rows);
        let images =
            table.images(algebra, used.iter().map(|&column| &self.terms[column]), control)?;
        let image = |column| used.binary_search(&column).map_or(Vector::Zero, |i| images[i]);
        algebra.field().apply(&rows, &image, control)
    }
}
