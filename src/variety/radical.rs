//! The radical, by Seidenberg's lemma: over a perfect field, an ideal that holds a squarefree
//! polynomial in each variable is radical.

use std::borrow::Cow;

use crate::control::Control;
use crate::engine::{self, Checks, Rest};
use crate::error::Result;
use crate::field::Random;
use crate::linalg::Finite;
use crate::poly::{Polynomial, TermOrder};
use crate::quotient::{Algebra, Ground, Krylov, Polynomials, Quotient};
use crate::univariate::Univariate;

/// The quotient itself if the ideal is radical, and else the degrevlex basis of the radical.
pub(crate) fn radical<'a, F: Finite + Ground>(
    quotient: &'a Quotient<F>,
    control: &Control,
) -> Result<Cow<'a, Quotient<F>>> {
    let (field, mut current) = (&quotient.field, Cow::Borrowed(quotient));
    let mut degree = 0;
    for variable in (0..quotient.order_ideal.ring().nvars()).rev() {
        // A variable with as many values as the dimension leaves no room for a multiple solution.
        if degree == current.dimension() {
            break;
        }
        let krylov = Krylov::new(field, current.matrix(variable, control)?, control)?;
        let minimal = krylov.minimal_polynomial(control)?;
        let squarefree = Univariate::new(field, control).squarefree_part(&minimal)?;
        degree = squarefree.len() - 1;
        if squarefree.len() < minimal.len() {
            let nilpotent = krylov.evaluate(&squarefree, &field.unit(0), control)?;
            current = Cow::Owned(factor_ring(&current, &[current.element(&nilpotent)], control)?);
        }
    }
    Ok(current)
}

/// The degrevlex basis of the ideal with these further generators.
pub(crate) fn factor_ring<F: Finite + Ground>(
    quotient: &Quotient<F>,
    further: &[Polynomial],
    control: &Control,
) -> Result<Quotient<F>> {
    let (field, ring) = (&quotient.field, quotient.order_ideal.ring());
    let mut generators =
        quotient.groebner(TermOrder::DegRevLex, control)?.corner_polynomials(control)?;
    generators.extend_from_slice(further);
    let generators = Polynomials::by_degree(field, &generators, control)?;
    let checks = &mut Checks::new(Rest::Reduced, Random::new(0));
    Ok(control.within(|| engine::complete(field, ring, generators, checks, control))?.0)
}
