//! The reduced Gröbner basis for another term order (Faugère, Gianni, Lazard and Mora).

use super::change::corners_for;
use super::{Algebra, Corners, Degree, GroebnerBasis, Krylov, Quotient, standard_terms};
use crate::any_field::if_finite;
use crate::control::Control;
use crate::error::Result;
use crate::field::Size;
use crate::linalg::{Finite, Support};
use crate::poly::{TermOrder, Terms};

/// A functional reveals the whole minimal polynomial with a chance of about 1 − 1/p. So one more functional
/// is tried for each bit by which p is shorter than this.
const AMPLE_BITS: u64 = 9;

impl Quotient {
    /// The reduced Gröbner basis for a term order. Over Q, lifting it from primes is quicker than this
    /// method, unless the order ideal is standard for that order already.
    pub(crate) fn groebner(&self, order: TermOrder, control: &Control) -> Result<GroebnerBasis> {
        if self.is_standard(order) {
            return Ok(self.standard(order, control)?.corner_rules());
        }
        if order == TermOrder::Lex {
            if_finite!(&self.field, field => {
                if let Some(basis) = self.in_shape_position(field, control)? {
                    return Ok(basis);
                }
            });
        }
        corners_for(self, &standard_terms(self, self.order_ideal.ring(), order, control)?, control)
    }

    /// The lex basis, if a Krylov sequence shows that the last variable generates the quotient.
    fn in_shape_position<F: Finite>(
        &self,
        field: &F,
        control: &Control,
    ) -> Result<Option<GroebnerBasis>> {
        let (ring, dimension) = (self.order_ideal.ring(), self.dimension());
        let (nvars, last) = (ring.nvars(), ring.nvars() - 1);
        let krylov = Krylov::new(field, self.matrix(last, control)?, control)?;
        let (probes, random) = (self.coordinates(last), &mut control.random());
        for _ in field.order().bits().min(AMPLE_BITS)..=AMPLE_BITS {
            let found = krylov.project(&probes, Degree::Unknown(dimension), random, control)?;
            if found.degree() < dimension {
                continue;
            }
            let power = |variable: usize, exponent: usize| {
                (0..nvars)
                    .map(|x| if x == variable { exponent as u32 } else { 0 })
                    .collect::<Vec<_>>()
            };
            let leads = (0..nvars).rev().map(|x| power(x, if x == last { dimension } else { 1 }));
            let powers = Terms::collect(nvars, (0..dimension).map(|k| power(last, k)));
            let corners = Corners::new(ring, TermOrder::Lex, Terms::collect(nvars, leads), powers);
            let mut tails = found.express(field, 1..nvars, &[field.one()], control)?;
            tails.push(found.polynomial[..dimension].iter().map(|c| field.neg(c)).collect());
            let rule = |tail: &Vec<_>| {
                let rule = field.dense_row(tail);
                control.reserve(rule.bytes()).map(|()| rule)
            };
            let rules = tails.iter().rev().map(rule).collect::<Result<_>>()?;
            return Ok(Some(GroebnerBasis { field: self.field.clone(), corners, rules }));
        }
        Ok(None)
    }
}
