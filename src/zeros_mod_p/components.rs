//! The primary components of a quotient.
//!
//! Coprime factors of an element's minimal polynomial split the quotient. The variables come first, since
//! their matrices are sparse. In a small field they may not suffice, and random elements follow: at least
//! half of those split a quotient that is not local, or generate the residue field of one that is.

use super::radical;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::linalg::{Echelon, Finite, total_bytes};
use crate::poly::Polynomial;
use crate::quotient::{Algebra, Krylov, Multiples, Quotient, evaluate};
use crate::univariate::{Dense, Univariate};

/// The local rings of a quotient whose order ideal is standard, each with the degree of its residue field.
pub(crate) fn components<F: Finite>(
    field: &F,
    quotient: Quotient,
    control: &Control,
) -> Result<Vec<(usize, Quotient)>> {
    let (ring, total) = (quotient.order_ideal.ring().clone(), quotient.dimension());
    let (univariate, mut random, mut lease) =
        (Univariate::new(field, control), control.random(), control.lease());
    let (mut found, mut done) = (Vec::new(), 0);
    // Each part comes with the number of variables that have not been tried on it.
    let mut pending = Vec::from_iter((total > 0).then_some((quotient, ring.nvars())));
    while let Some((part, untried)) = pending.pop() {
        control.report(Phase::Solving, done, total)?;
        let element = match untried.checked_sub(1) {
            Some(x) => Polynomial::linear(&ring, field, [(x, field.one())]),
            None => {
                let values: Dense<F> =
                    (0..part.dimension()).map(|_| field.random(&mut random)).collect();
                part.spelling().element(&field.dense_row(&values))
            }
        };
        let minimal = control.within(|| {
            Krylov::new(field, part.matrix_of(&element, control)?, control)?
                .minimal_polynomial(control)
        })?;
        let factors = univariate.irreducible_factors(&minimal)?;
        let powers = factors
            .iter()
            .map(|(exponent, f)| univariate.power(f, *exponent))
            .collect::<Result<Vec<_>>>()?;
        let parts = control.within(|| split_by(field, part, &element, &powers, control))?;
        for ((part, (_, factor)), power) in parts.into_iter().zip(&factors).zip(&powers) {
            // The part is local if the element generates it, or generates its quotient by the radical.
            let degree = factor.len() - 1;
            if part.dimension() == power.len() - 1
                || untried <= 1 && radical(field, &part, control)?.dimension() == degree
            {
                lease.grow(total_bytes(&part.rules))?;
                done += part.dimension();
                found.push((degree, part));
            } else {
                pending.push((part, untried.saturating_sub(1)));
            }
        }
    }
    Ok(found)
}

/// The quotients by each of some coprime polynomials in an element. Their product must vanish in the
/// given quotient, whose order ideal must be standard. Splitting by halves keeps most steps small.
pub(crate) fn split_by<F: Finite>(
    field: &F,
    quotient: Quotient,
    element: &Polynomial,
    factors: &[Dense<F>],
    control: &Control,
) -> Result<Vec<Quotient>> {
    if factors.len() == 1 || quotient.dimension() == 0 {
        return Ok(vec![quotient; factors.len()]);
    }
    let (ring, matrix, mut lease) =
        (Univariate::new(field, control), quotient.matrix_of(element, control)?, control.lease());
    lease.grow(total_bytes(&matrix) + 2 * total_bytes(&quotient.rules))?;
    let (left, right) = factors.split_at(factors.len() / 2);
    let (multiples, mut parts) = (Multiples::new(&quotient), Vec::new());
    for half in [left, right] {
        let product =
            half.iter().try_fold(vec![field.one()], |product, f| ring.product(&product, f))?;
        let mut ideal = Echelon::default();
        multiples.adjoin(
            &mut ideal,
            evaluate(field, &matrix, &product, &field.unit(0), control)?,
            control,
        )?;
        parts.extend(split_by(
            field,
            quotient.factor_ring(&ideal, control)?,
            element,
            half,
            control,
        )?);
    }
    Ok(parts)
}
