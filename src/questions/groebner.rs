//! Reduced Gröbner bases: of the ideal, and of its radical.

use super::{Kind, Question, name_of_rules};
use crate::any_field::AnyField;
use crate::control::Control;
use crate::engine::{Found, Goal};
use crate::error::Result;
use crate::field::PrimeField;
use crate::lifting::Image;
use crate::linalg::Row;
use crate::poly::{Polynomial, TermOrder};
use crate::quotient::{Algebra, Corners, GroebnerBasis};
use crate::zeros_mod_p::radical;

/// The reduced Gröbner basis.
pub(crate) struct Groebner {
    pub(crate) order: TermOrder,
    /// Stored images have a column for each term of the order ideal, which is listed only for them.
    pub(crate) is_stored: bool,
}

impl Question for Groebner {
    type Shape = Corners;
    type Answer = GroebnerBasis;

    fn ask(
        &self,
        _: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<Corners>>> {
        let basis = found.into_groebner(self.order, control)?;
        let corners = if self.is_stored {
            basis.corners.with_all_terms(control)?
        } else {
            basis.corners.clone()
        };
        Ok(basis.rules_over(&corners, control)?.map(|rules| (corners, rules)))
    }

    fn ask_again(
        &self,
        _: &PrimeField,
        found: Found,
        corners: &Corners,
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
        found.into_groebner(self.order, control)?.rules_over(corners, control)
    }

    fn answer(&self, corners: Corners, rules: Vec<Row>, _: &Control) -> Result<GroebnerBasis> {
        Ok(GroebnerBasis { field: AnyField::Rationals, corners, rules })
    }

    fn goal(&self) -> Goal {
        if self.order == TermOrder::DegRevLex { Goal::Groebner } else { Goal::AnyBorder }
    }

    fn name(&self, corners: &Corners) -> Option<Vec<u64>> {
        self.is_stored.then(|| name_of_rules(Kind::Groebner, self.order, &corners.terms))
    }
}

/// The degrevlex Gröbner basis of the radical.
pub(crate) struct Radical;

impl Question for Radical {
    /// `None` if the ideal is radical.
    type Shape = Option<Corners>;
    /// No polynomial if the ideal is radical.
    type Answer = Vec<Polynomial>;

    fn ask(
        &self,
        field: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<Self::Shape>>> {
        let quotient = found.into_quotient(control)?;
        let radical = radical(field, &quotient, control)?;
        if radical.dimension() == quotient.dimension() {
            return Ok(Some((None, Vec::new())));
        }
        let GroebnerBasis { corners, rules, .. } = radical.corner_rules();
        Ok(Some((Some(corners), rules)))
    }

    fn answer(
        &self,
        corners: Option<Corners>,
        rules: Vec<Row>,
        control: &Control,
    ) -> Result<Vec<Polynomial>> {
        corners.map_or(Ok(Vec::new()), |corners| {
            GroebnerBasis { field: AnyField::Rationals, corners, rules }.polynomials(control)
        })
    }
}

/// The degrevlex Gröbner basis of an ideal of any dimension, or only its leading terms.
pub(crate) struct AnyGroebner {
    pub(crate) has_rules: bool,
}

impl Question for AnyGroebner {
    type Shape = Corners;
    type Answer = GroebnerBasis;

    fn ask(
        &self,
        _: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<Corners>>> {
        let GroebnerBasis { corners, rules, .. } =
            found.into_groebner(TermOrder::DegRevLex, control)?;
        Ok(Some((corners, if self.has_rules { rules } else { Vec::new() })))
    }

    fn answer(&self, corners: Corners, rules: Vec<Row>, _: &Control) -> Result<GroebnerBasis> {
        Ok(GroebnerBasis { field: AnyField::Rationals, corners, rules })
    }

    fn goal(&self) -> Goal {
        Goal::AnyDimension
    }
}
