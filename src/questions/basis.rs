//! The border basis for a target, and normal forms in it.

use super::{Kind, Question, is_integral, name_of_rules};
use crate::any_field::AnyField;
use crate::choice::Target;
use crate::control::Control;
use crate::engine::{Found, Goal};
use crate::error::Result;
use crate::field::PrimeField;
use crate::lifting::Image;
use crate::linalg::Row;
use crate::poly::{OrderIdeal, Polynomial};
use crate::quotient::{Quotient, Spelling};

pub(crate) struct BorderBasis<'a>(pub(crate) &'a Target<'a>);

impl Question for BorderBasis<'_> {
    type Shape = OrderIdeal;
    type Answer = Quotient;

    fn ask(
        &self,
        _: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<OrderIdeal>>> {
        let basis = self.0.reach(found.into_quotient(control)?, control)?;
        Ok(Some((basis.order_ideal, basis.rules)))
    }

    fn ask_again(
        &self,
        _: &PrimeField,
        found: Found,
        order_ideal: &OrderIdeal,
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
        Ok(Some(Target::Given(order_ideal).reach(found.into_quotient(control)?, control)?.rules))
    }

    fn answer(&self, order_ideal: OrderIdeal, rules: Vec<Row>, _: &Control) -> Result<Quotient> {
        Ok(Quotient { field: AnyField::Rationals, order_ideal, rules })
    }

    fn goal(&self) -> Goal {
        self.0.goal()
    }

    fn name(&self, order_ideal: &OrderIdeal) -> Option<Vec<u64>> {
        Some(name_of_rules(Kind::Basis, order_ideal.order(), order_ideal.terms()))
    }
}

pub(crate) struct NormalForms<'a> {
    pub(crate) target: &'a Target<'a>,
    pub(crate) polynomials: &'a [Polynomial],
}

impl Question for NormalForms<'_> {
    type Shape = OrderIdeal;
    type Answer = Vec<Polynomial>;

    fn ask(
        &self,
        field: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<OrderIdeal>>> {
        if !is_integral(field, self.polynomials) {
            return Ok(None);
        }
        let basis = self.target.reach(found.into_quotient(control)?, control)?;
        let forms = basis.reduce(self.polynomials, control)?;
        Ok(Some((basis.order_ideal, forms)))
    }

    fn ask_again(
        &self,
        field: &PrimeField,
        found: Found,
        order_ideal: &OrderIdeal,
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
        let chosen = NormalForms { target: &Target::Given(order_ideal), ..*self };
        Ok(chosen.ask(field, found, control)?.map(|(_, rows)| rows))
    }

    fn answer(
        &self,
        order_ideal: OrderIdeal,
        rows: Vec<Row>,
        control: &Control,
    ) -> Result<Vec<Polynomial>> {
        Spelling::new(&AnyField::Rationals, order_ideal.ring(), order_ideal.terms())
            .elements(&rows, control)
    }
}
