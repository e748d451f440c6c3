//! The border bases of the components of an ideal over Q, once w has been factored.

use super::Question;
use crate::any_field::AnyField;
use crate::control::Control;
use crate::engine::Found;
use crate::error::Result;
use crate::field::PrimeField;
use crate::lifting::Image;
use crate::linalg::Row;
use crate::poly::{OrderIdeal, Polynomial, TermOrder};
use crate::quotient::Quotient;
use crate::univariate::{Integral, Univariate};
use crate::zeros_mod_p::{radical, split_by};

/// For each factor h of w, the degrevlex basis of the ideal together with a power of h(t).
pub(crate) struct Components {
    /// The linear form t, which separates the solutions.
    pub(crate) form: Polynomial,
    /// Each irreducible factor, after its exponent: the multiplicity for a primary component, and 1 for a prime.
    pub(crate) factors: Vec<(usize, Integral)>,
    /// Whether the primes are asked for, of an ideal that is not radical.
    pub(crate) takes_radical: bool,
}

impl Components {
    /// The powers of the factors modulo a prime, unless that lowers a degree or makes two roots equal.
    pub(crate) fn powers(
        &self,
        field: &PrimeField,
        control: &Control,
    ) -> Result<Option<Vec<Vec<u64>>>> {
        let (ring, mut product, mut powers) =
            (Univariate::new(field, control), vec![1], Vec::new());
        for (exponent, factor) in &self.factors {
            let image = factor.modulo(field);
            if image.len() < factor.0.len() {
                return Ok(None);
            }
            product = ring.product(&product, &image)?;
            powers.push(ring.power(&image, *exponent)?);
        }
        Ok(ring.is_squarefree(&product)?.then_some(powers))
    }
}

impl Question for Components {
    type Shape = Vec<OrderIdeal>;
    type Answer = Vec<Quotient>;

    fn ask(
        &self,
        field: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<Self::Shape>>> {
        let Some(powers) = self.powers(field, control)? else { return Ok(None) };
        let mut quotient =
            found.into_quotient(control)?.standard(TermOrder::DegRevLex, control)?.into_owned();
        if self.takes_radical {
            quotient = radical(field, &quotient, control)?.into_owned();
        }
        let (mut shape, mut rules) = (Vec::new(), Vec::new());
        for part in split_by(field, quotient, &self.form, &powers, control)? {
            shape.push(part.order_ideal);
            rules.extend(part.rules);
        }
        Ok(Some((shape, rules)))
    }

    fn answer(&self, shape: Self::Shape, rules: Vec<Row>, _: &Control) -> Result<Vec<Quotient>> {
        let mut rules = rules.into_iter();
        let basis = |order_ideal: OrderIdeal| Quotient {
            field: AnyField::Rationals,
            rules: rules.by_ref().take(order_ideal.border().len()).collect(),
            order_ideal,
        };
        Ok(shape.into_iter().map(basis).collect())
    }
}
