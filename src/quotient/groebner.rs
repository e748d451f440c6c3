//! The reduced Gröbner basis for another term order (Faugère, Gianni, Lazard and Mora).

use std::borrow::Cow;

use super::change::corners_for;
use super::{Algebra, Degree, Ground, Krylov, Quotient, standard_terms};
use crate::control::Control;
use crate::error::Result;
use crate::field::Random;
use crate::linalg::{Finite, Row};
use crate::poly::{OrderIdeal, Place, TermOrder, Terms};

/// A functional shows all of a minimal polynomial with a chance of about 1 − 1/p, so one is drawn
/// for each bit by which p falls short of this many.
const AMPLE_BITS: u64 = 9;

impl<F: Finite + Ground> Quotient<F> {
    /// A quotient on the complement of the leading terms, in which at least the corners have rules.
    pub(crate) fn groebner(&self, order: TermOrder, control: &Control) -> Result<Cow<'_, Self>> {
        if self.is_standard(order) {
            return self.standard(order, control);
        }
        if order == TermOrder::Lex
            && let Some(shape) = self.in_shape_position(control)?
        {
            return Ok(Cow::Owned(shape));
        }
        let order_ideal = standard_terms(self, self.order_ideal.ring(), order, control)?;
        corners_for(self, &order_ideal, control).map(Cow::Owned)
    }

    /// The lex basis, if a Krylov sequence shows that the last variable generates the quotient.
    fn in_shape_position(&self, control: &Control) -> Result<Option<Self>> {
        let (field, ring, dimension) = (&self.field, self.order_ideal.ring(), self.dimension());
        let (nvars, last) = (ring.nvars(), ring.nvars() - 1);
        let krylov = Krylov::new(field, self.matrix(last, control)?, control)?;
        let (probes, random) = (self.coordinates(last), &mut Random::new(0));
        for _ in field.order().bits().min(AMPLE_BITS)..=AMPLE_BITS {
            let found = krylov.project(&probes, Degree::Unknown(dimension), random, control)?;
            if found.degree() < dimension {
                continue;
            }
            let mut powers = Terms::from_flat(nvars, vec![0; nvars]);
            for k in 1..dimension {
                let lower = powers[k - 1].to_vec();
                powers.push_product(&lower, last);
            }
            let mut shape =
                Self::blank(field, &OrderIdeal::build(ring, &powers, TermOrder::Lex, control)?);
            let mut tails = found.express(field, 1..nvars, &[field.one()], control)?;
            tails.push(found.polynomial[..dimension].iter().map(|c| field.neg(c)).collect());
            for (variable, tail) in tails.iter().enumerate() {
                let divisor = if variable == last { dimension - 1 } else { 0 };
                if let Place::Border(corner) =
                    shape.order_ideal.staircase().product(divisor, variable)
                {
                    shape.rules[corner] = field.dense_row(tail);
                    control.reserve(shape.rules[corner].bytes())?;
                }
            }
            return Ok(Some(shape));
        }
        Ok(None)
    }
}
