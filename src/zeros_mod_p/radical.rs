//! The radical, by Seidenberg's lemma: over a perfect field, an ideal that holds a squarefree
//! polynomial in each variable is radical.

use std::borrow::Cow;

use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Echelon, Finite, Support, total_bytes};
use crate::poly::TermOrder;
use crate::quotient::{Algebra, Krylov, Multiples, Quotient};
use crate::univariate::Univariate;

/// The quotient itself if the ideal is radical, and else the degrevlex basis of the radical.
pub(crate) fn radical<'a, F: Finite>(
    field: &F,
    quotient: &'a Quotient,
    control: &Control,
) -> Result<Cow<'a, Quotient>> {
    let mut lease = control.lease();
    let (mut standard, mut nilradical) = (None, Echelon::default());
    let mut values = 0;
    for variable in (0..quotient.order_ideal.ring().nvars()).rev() {
        // If the last variable tried has as many distinct values as the remaining dimension, no solution is
        // multiple.
        if values + nilradical.rank() == quotient.dimension() {
            break;
        }
        let krylov = Krylov::new(field, quotient.matrix(variable, control)?, control)?;
        let minimal = krylov.minimal_polynomial(control)?;
        let squarefree = Univariate::new(field, control).squarefree_part(&minimal)?;
        values = squarefree.len() - 1;
        if squarefree.len() == minimal.len() {
            continue;
        }
        let nilpotent =
            quotient.spelling().element(&krylov.evaluate(&squarefree, &field.unit(0), control)?);
        let standard = match standard {
            Some(ref known) => known,
            None => standard.insert(quotient.standard(TermOrder::DegRevLex, control)?),
        };
        let nilpotent = standard.reduce(&[nilpotent], control)?.remove(0);
        if !field.apply(&[&nilpotent], &nilradical.substitution(), control)?[0].is_zero() {
            Multiples::new(standard).adjoin(&mut nilradical, nilpotent, control)?;
            lease.resize(total_bytes(&nilradical.rules))?;
        }
    }
    standard.map_or(Ok(Cow::Borrowed(quotient)), |all| {
        all.factor_ring(&nilradical, control).map(Cow::Owned)
    })
}
