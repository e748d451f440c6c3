//! The parametrization as callers see it.

use crate::api::Basis;
use crate::control::Control;
use crate::error::{Answer, Certainty, Result};
use crate::field::{Coefficients, Field, Rationals};
use crate::linalg::{Finite, Row};
use crate::poly::Ring;
use crate::questions::Lifted;
use crate::zeros_mod_p::Representation;

/// All solutions at once: a linear form t takes a different value at each, those values are the
/// roots of a polynomial w, and each variable is vᵢ(t)/w′(t).
///
/// A polynomial in t is its coefficients, the constant one first, and the last is not zero.
///
/// ```
/// use borderbasis::{Ideal, Options, parametrize};
/// let found = parametrize(&Ideal::parse("x, y\n0\nx - y^2, y^3 - 2")?, &Options::new())?;
/// assert_eq!((found.distinct(), found.polynomial().len()), (3, 4));
/// // With t = y and w = t³ − 2, x is 6t/3t².
/// assert_eq!(found.numerators()[0].get(1).unwrap().to_string(), "6");
/// # Ok::<(), borderbasis::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parametrization {
    ring: Ring,
    certainty: Certainty,
    dimension: usize,
    form: Coefficients,
    polynomial: Coefficients,
    numerators: Vec<Coefficients>,
    factors: Vec<Factor>,
}

/// The factor of w whose roots belong to the solutions of one multiplicity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factor {
    /// That multiplicity.
    pub multiplicity: usize,
    /// The factor, which is monic.
    pub polynomial: Coefficients,
}

impl Parametrization {
    pub(super) fn modular<F: Finite>(basis: &Basis, field: &F, found: Representation<F>) -> Self {
        let factor = |(multiplicity, f)| Factor { multiplicity, polynomial: public(field, f) };
        Self {
            ring: basis.ring().clone(),
            certainty: basis.certainty(),
            dimension: basis.dimension(),
            form: public(field, found.form.iter().map(|&c| field.integer(c as i64)).collect()),
            polynomial: public(field, found.polynomial),
            numerators: found.numerators.into_iter().map(|v| public(field, v)).collect(),
            factors: found.factors.into_iter().map(factor).collect(),
        }
    }

    pub(super) fn rational(ring: &Ring, found: Answer<Lifted>, control: &Control) -> Result<Self> {
        let Answer { value: lifted, certainty } = found;
        let export = |row: &Row| Ok(public(&Rationals, row.rational().dense_fractions(control)?));
        let polynomial = export(&lifted.polynomial)?;
        let factor = |(multiplicity, row): &(usize, Row)| {
            let polynomial =
                if lifted.factors.len() == 1 { polynomial.clone() } else { export(row)? };
            Ok(Factor { multiplicity: *multiplicity, polynomial })
        };
        Ok(Self {
            ring: ring.clone(),
            certainty,
            dimension: lifted.dimension,
            form: public(
                &Rationals,
                lifted.form.iter().map(|&c| Rationals.integer(c as i64)).collect(),
            ),
            numerators: lifted.numerators.iter().map(export).collect::<Result<_>>()?,
            factors: lifted.factors.iter().map(factor).collect::<Result<_>>()?,
            polynomial,
        })
    }

    /// The ring of the ideal.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// How sure it is.
    pub fn certainty(&self) -> Certainty {
        self.certainty
    }

    /// The dimension of the quotient, which is the sum of the multiplicities.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number of solutions, which is the degree of w.
    pub fn distinct(&self) -> usize {
        self.polynomial.len() - 1
    }

    /// The coefficient of each variable in t.
    pub fn form(&self) -> &Coefficients {
        &self.form
    }

    /// The polynomial w, which is monic and squarefree.
    pub fn polynomial(&self) -> &Coefficients {
        &self.polynomial
    }

    /// The numerator vᵢ of each variable. Its degree is below that of w.
    pub fn numerators(&self) -> &[Coefficients] {
        &self.numerators
    }

    /// The factors of w, by ascending multiplicity.
    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }
}

fn public<F: Field>(field: &F, values: Vec<F::Element>) -> Coefficients {
    field.export(values).into_public()
}
