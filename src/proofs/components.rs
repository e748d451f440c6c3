//! The proof that some bases over Q are the components of an ideal I whose parametrization is proved.
//!
//! Each is the border basis of an ideal J that holds I. So on P/J the form t has a product of factors of w
//! as its characteristic polynomial. Modulo a prime at which those factors stay coprime, a power of one of
//! them vanishes, and so J has the solutions of that factor alone. Its dimension then tells which ideal it is.

use super::basis::is_basis_above;
use crate::control::Control;
use crate::error::Result;
use crate::lifting::Primes;
use crate::linalg::{Linear, Support};
use crate::poly::Polynomial;
use crate::questions::Components;
use crate::quotient::{Algebra, Quotient, evaluate};

/// Whether the proof goes through. It can fail for true components only if a prime is unlucky.
pub(crate) fn are_components(
    generators: &[Polynomial],
    question: &Components,
    bases: &[Quotient],
    control: &Control,
) -> Result<bool> {
    let field = Primes::new(control).narrow();
    let Some(powers) = question.powers(&field, control)? else { return Ok(false) };
    for (basis, power) in bases.iter().zip(&powers) {
        let Some(image) = basis.modulo(field, control)? else { return Ok(false) };
        if !(basis.dimension() == power.len() - 1
            && evaluate(
                &field,
                &image.matrix_of(&question.form, control)?,
                power,
                &field.unit(0),
                control,
            )?
            .is_zero()
            && is_basis_above(generators, basis, control)?)
        {
            return Ok(false);
        }
    }
    Ok(bases.len() == powers.len())
}
