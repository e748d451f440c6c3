//! Rouillier's rational univariate representation, from one Krylov sequence.

use std::borrow::Cow;

use super::form::{self, Form, Separation, krylov_of};
use super::radical;
use crate::control::Control;
use crate::error::Result;

use crate::linalg::Finite;
use crate::quotient::{
    Algebra, Degree, Ground, Quotient, characteristic_polynomial, matrix_of_form,
};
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
    pub(super) radical: Cow<'a, Quotient<F>>,
    pub(super) separation: Option<Separation<F>>,
}

/// In the usual case, the form itself shows that the ideal is radical.
pub(super) fn reduce<'a, F: Finite + Ground>(
    quotient: &'a Quotient<F>,
    control: &Control,
) -> Result<Reduced<'a, F>> {
    if let separation @ Some(_) = form::search(quotient, control)? {
        return Ok(Reduced { radical: Cow::Borrowed(quotient), separation });
    }
    let radical = radical(quotient, control)?;
    let has_shrunk = radical.dimension() < quotient.dimension();
    let separation = if has_shrunk { form::search(&radical, control)? } else { None };
    Ok(Reduced { radical, separation })
}

/// The representation for the first form that is found within these steps.
pub(crate) fn parametrize<F: Finite + Ground>(
    quotient: &Quotient<F>,
    steps: u64,
    control: &Control,
) -> Result<Representation<F>> {
    let nvars = quotient.order_ideal.ring().nvars();
    if quotient.dimension() == 0 {
        let form = (1..=nvars).map(|count| u64::from(count == nvars)).collect();
        let (polynomial, numerators) = (vec![quotient.field.one()], vec![Vec::new(); nvars]);
        return Ok(Representation { form, polynomial, numerators, factors: Vec::new() });
    }
    let Reduced { radical, separation } = reduce(quotient, control)?;
    if let Some(separation) = separation {
        return represent(quotient, separation, control);
    }
    let form = form::exhaust(&radical, steps, control)?;
    let (krylov, random) = (krylov_of(&radical, &form, control)?, &mut control.random());
    loop {
        let found = krylov.project(
            &radical.coordinates(nvars),
            Degree::AtMost(radical.dimension()),
            random,
            control,
        )?;
        if found.degree() == radical.dimension() {
            return represent(quotient, (form, found), control);
        }
    }
}

/// The representation for a form that is expected to separate this many solutions, or `None` if it
/// is not seen to. If they are as many as the dimension, it reads only the rules of the variables
/// and of the form's matrix, and takes on trust that w is squarefree.
pub(crate) fn parametrize_by<F: Finite + Ground>(
    quotient: &Quotient<F>,
    form: &[u64],
    distinct: usize,
    control: &Control,
) -> Result<Option<Representation<F>>> {
    if distinct == 0 {
        return parametrize(quotient, 0, control).map(Some);
    }
    let is_radical = distinct == quotient.dimension();
    let radical = if is_radical { Cow::Borrowed(quotient) } else { radical(quotient, control)? };
    if radical.dimension() != distinct {
        return Ok(None);
    }
    let (probes, random) = (radical.coordinates(form.len()), &mut control.random());
    let found = krylov_of(&radical, form, control)?.project(
        &probes,
        Degree::AtMost(distinct),
        random,
        control,
    )?;
    (found.degree() == distinct)
        .then(|| represent(quotient, (form.to_vec(), found), control))
        .transpose()
}

pub(super) fn represent<F: Finite>(
    quotient: &Quotient<F>,
    (form, found): Separation<F>,
    control: &Control,
) -> Result<Representation<F>> {
    let (field, dimension) = (&quotient.field, quotient.dimension());
    let ring = Univariate::new(field, control);
    let derivative = ring.derivative(&found.polynomial);
    let numerators = found.express(field, 1..1 + form.len(), &derivative, control)?;
    let factors = if found.degree() == dimension || found.degree() == 1 {
        vec![(dimension / found.degree(), found.polynomial.clone())]
    } else {
        // The multiplicities are those of the characteristic polynomial (Stickelberger).
        let mut characteristic =
            krylov_of(quotient, &form, control)?.minimal_polynomial(control)?;
        if characteristic.len() <= dimension {
            let form: Vec<_> = form.iter().map(|&c| field.integer(c as i64)).collect();
            let matrix = matrix_of_form(quotient, &form, control)?;
            characteristic = characteristic_polynomial(field, &matrix, control)?;
        }
        ring.squarefree_factors(&characteristic)?
    };
    Ok(Representation { form, polynomial: found.polynomial, numerators, factors })
}
