//! Rouillier's rational univariate representation, from one Krylov sequence.

use std::borrow::Cow;

use super::form::{self, Form, Separation, krylov_of};
use super::radical;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::Finite;
use crate::quotient::{Algebra, Degree, Quotient, characteristic_polynomial};
use crate::univariate::{Dense, Factors, Univariate};

/// At each solution the form takes a root t of w, and variable i the value vᵢ(t)/w′(t).
pub(crate) struct Representation<F: Finite> {
    pub(crate) form: Form,
    /// The monic squarefree w.
    pub(crate) polynomial: Dense<F>,
    /// The vᵢ.
    pub(crate) numerators: Vec<Dense<F>>,
    /// The monic factors of w, by the multiplicity of their solutions.
    pub(crate) factors: Factors<F>,
}

/// The radical, and a separating form if the guided search finds one.
pub(super) struct Reduced<'a, F: Finite> {
    pub(super) radical: Cow<'a, Quotient>,
    pub(super) separation: Option<Separation<F>>,
}

/// Finds the radical and looks for a separating form. In the usual case, the form itself shows that the
/// ideal is radical.
pub(super) fn reduce<'a, F: Finite>(
    field: &F,
    quotient: &'a Quotient,
    control: &Control,
) -> Result<Reduced<'a, F>> {
    if let separation @ Some(_) = form::search(field, quotient, control)? {
        return Ok(Reduced { radical: Cow::Borrowed(quotient), separation });
    }
    let radical = radical(field, quotient, control)?;
    let has_shrunk = radical.dimension() < quotient.dimension();
    let separation = if has_shrunk { form::search(field, &radical, control)? } else { None };
    Ok(Reduced { radical, separation })
}

/// The representation for the first form that is found within these steps.
pub(crate) fn parametrize<F: Finite>(
    field: &F,
    quotient: &Quotient,
    steps: u64,
    control: &Control,
) -> Result<Representation<F>> {
    let nvars = quotient.order_ideal.ring().nvars();
    if quotient.dimension() == 0 {
        let form = (1..=nvars).map(|count| u64::from(count == nvars)).collect();
        let (polynomial, numerators) = (vec![field.one()], vec![Vec::new(); nvars]);
        return Ok(Representation { form, polynomial, numerators, factors: Vec::new() });
    }
    let Reduced { radical, separation } = reduce(field, quotient, control)?;
    if let Some(separation) = separation {
        return represent(field, quotient, separation, control);
    }
    let form = form::exhaust(field, &radical, steps, control)?;
    let (krylov, random) = (krylov_of(field, &radical, &form, control)?, &mut control.random());
    loop {
        let found = krylov.project(
            &radical.coordinates(nvars),
            Degree::AtMost(radical.dimension()),
            random,
            control,
        )?;
        if found.degree() == radical.dimension() {
            return represent(field, quotient, (form, found), control);
        }
    }
}

/// The representation for a form that is expected to separate `distinct` solutions, or `None` if that is
/// not confirmed. If `distinct` is the dimension, only the rules of the variables and of the form's matrix
/// are read, and w is assumed to be squarefree.
pub(crate) fn parametrize_by<F: Finite>(
    field: &F,
    quotient: &Quotient,
    form: &[u64],
    distinct: usize,
    control: &Control,
) -> Result<Option<Representation<F>>> {
    if distinct == 0 {
        return parametrize(field, quotient, 0, control).map(Some);
    }
    let is_radical = distinct == quotient.dimension();
    let radical =
        if is_radical { Cow::Borrowed(quotient) } else { radical(field, quotient, control)? };
    if radical.dimension() != distinct {
        return Ok(None);
    }
    let (probes, random) = (radical.coordinates(form.len()), &mut control.random());
    let found = krylov_of(field, &radical, form, control)?.project(
        &probes,
        Degree::AtMost(distinct),
        random,
        control,
    )?;
    (found.degree() == distinct)
        .then(|| represent(field, quotient, (form.to_vec(), found), control))
        .transpose()
}

pub(super) fn represent<F: Finite>(
    field: &F,
    quotient: &Quotient,
    (form, found): Separation<F>,
    control: &Control,
) -> Result<Representation<F>> {
    let dimension = quotient.dimension();
    let ring = Univariate::new(field, control);
    let derivative = ring.derivative(&found.polynomial);
    let numerators = found.express(field, 1..1 + form.len(), &derivative, control)?;
    let factors = if found.degree() == dimension || found.degree() == 1 {
        vec![(dimension / found.degree(), found.polynomial.clone())]
    } else {
        // The multiplicities are those of the characteristic polynomial (Stickelberger).
        let mut characteristic =
            krylov_of(field, quotient, &form, control)?.minimal_polynomial(control)?;
        if characteristic.len() <= dimension {
            let matrix = quotient.matrix_of_integers(&form, control)?;
            characteristic = characteristic_polynomial(field, &matrix, control)?;
        }
        ring.squarefree_factors(&characteristic)?
    };
    Ok(Representation { form, polynomial: found.polynomial, numerators, factors })
}
