//! The minimal polynomial of an element.

use super::{Question, is_integral, rules_of};
use crate::control::Control;
use crate::engine::{Found, Goal};
use crate::error::Result;
use crate::field::{Fraction, PrimeField, Rationals};
use crate::lifting::{Image, cut};
use crate::linalg::{Linear, Row, refs};
use crate::poly::{OrderIdeal, Polynomial};
use crate::quotient::{Krylov, Quotient};

pub(crate) struct MinimalPolynomial<'a>(pub(crate) &'a Polynomial);

impl MinimalPolynomial<'_> {
    fn krylov<'q>(
        &self,
        field: &'q PrimeField,
        quotient: &Quotient,
        control: &Control,
    ) -> Result<Option<Krylov<'q, PrimeField>>> {
        let krylov = || Krylov::new(field, quotient.matrix_of(self.0, control)?, control);
        is_integral(field, std::slice::from_ref(self.0)).then(krylov).transpose()
    }
}

impl Question for MinimalPolynomial<'_> {
    /// The degree.
    type Shape = usize;
    /// The coefficients, the constant one first.
    type Answer = Vec<Fraction>;

    fn ask(
        &self,
        field: &PrimeField,
        quotient: Found,
        control: &Control,
    ) -> Result<Option<Image<usize>>> {
        let quotient = quotient.into_quotient(control)?;
        let Some(krylov) = self.krylov(field, &quotient, control)? else { return Ok(None) };
        let minimal = krylov.minimal_polynomial(control)?;
        Ok(Some((minimal.len() - 1, cut(field, &minimal))))
    }

    /// The degree can only fall modulo a prime, so a factor that has it is the whole.
    fn ask_again(
        &self,
        field: &PrimeField,
        quotient: Found,
        &degree: &usize,
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
        let quotient = quotient.into_quotient(control)?;
        let Some(krylov) = self.krylov(field, &quotient, control)? else { return Ok(None) };
        let found = krylov.divisor(degree, control)?;
        Ok((found.len() == degree + 1).then(|| cut(field, &found)))
    }

    fn answer(&self, _: usize, cuts: Vec<Row>, control: &Control) -> Result<Vec<Fraction>> {
        Rationals.sum(&refs(&cuts), control)?.rational().dense_fractions(control)
    }

    fn goal(&self) -> Goal {
        Goal::AnyBorder
    }

    fn reads(&self, order_ideal: &OrderIdeal, _: &usize) -> Option<Vec<usize>> {
        Some(rules_of(order_ideal, &self.0.linear_variables()?))
    }
}
