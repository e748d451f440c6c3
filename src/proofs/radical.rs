//! The two halves of the proof that one ideal is the radical of another.

use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::Rationals;
use crate::lifting::Primes;
use crate::linalg::{Linear, Support, Vector};
use crate::poly::Polynomial;
use crate::quotient::{Algebra, Quotient};
use crate::zeros_mod_p::radical;

/// Whether a power of each polynomial lies in the ideal, in exact arithmetic.
pub(crate) fn are_nilpotent(
    basis: &Quotient,
    polynomials: &[Polynomial],
    control: &Control,
) -> Result<bool> {
    for (done, (polynomial, form)) in
        polynomials.iter().zip(basis.reduce(polynomials, control)?).enumerate()
    {
        control.report(Phase::Certifying, done, polynomials.len())?;
        if form.is_zero() {
            continue;
        }
        let (matrix, mut power) = (control.within(|| basis.matrix_of(polynomial, control))?, form);
        for _ in 0..basis.dimension() {
            if power.is_zero() {
                break;
            }
            control.check()?;
            power = Rationals.apply(&[&power], &|i| Vector::Row(&matrix[i]), control)?.remove(0);
        }
        if !power.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether the ideal of a basis is proved radical: it is if its image modulo a prime is, since the
/// discriminant of the trace form is then not zero.
pub(crate) fn is_radical(basis: &Quotient, control: &Control) -> Result<bool> {
    let field = Primes::new(control).narrow();
    let Some(image) = basis.modulo(field, control)? else {
        return Ok(false);
    };
    Ok(radical(&field, &image, control)?.dimension() == image.dimension())
}
