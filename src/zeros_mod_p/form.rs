//! The search for a linear form t that takes distinct values on all solutions.
//!
//! It starts from the last variable, and adds late variables with small coefficients, as Demin,
//! Rouillier and Ruiz do. Such forms keep the matrix sparse and the numbers short.

use super::splitting::split;
use crate::control::{Control, Steps, spread};
use crate::error::{Error, ErrorKind, Result};
use crate::linalg::Finite;
use crate::quotient::{Algebra, Degree, Krylov, Projection, Quotient};
use crate::univariate::Univariate;

/// How often a variable may fail with a coefficient that should serve, before the guided search ends.
const PATIENCE: usize = 4;

/// The coefficient of each variable.
pub(crate) type Form = Vec<u64>;

/// A form whose minimal polynomial is squarefree, and has the dimension as its degree. So the ideal
/// is radical. The probes of the projection begin with 1 and the variables.
pub(super) type Separation<F> = (Form, Projection<F>);

pub(super) fn krylov_of<'a, F: Finite>(
    field: &'a F,
    quotient: &Quotient,
    form: &[u64],
    control: &Control,
) -> Result<Krylov<'a, F>> {
    Krylov::new(field, quotient.matrix_of_integers(form, control)?, control)
}

/// A bound for the coefficients of a form, at most the size of the field. Most coefficients below it
/// separate the solutions, since each pair of solutions rules out at most one.
fn ample_size(quotient: &Quotient) -> u64 {
    quotient.field.characteristic().min(4 * (quotient.dimension() as u64).pow(2))
}

/// The guided search, which nearly always succeeds for a radical ideal over a large field.
pub(super) fn search<F: Finite>(
    field: &F,
    quotient: &Quotient,
    control: &Control,
) -> Result<Option<Separation<F>>> {
    let dimension = quotient.dimension();
    let (nvars, ring) = (quotient.order_ideal.ring().nvars(), Univariate::new(field, control));
    let mut probes = quotient.coordinates(nvars);
    for variable in 0..nvars {
        probes.extend(quotient.times(&[&probes[1 + variable]], variable, control)?);
    }
    // Over a small field, the functionals influence which variable joins the form, so they must not depend
    // on the seed.
    let ample = ample_size(quotient);
    let (mut form, random) = (vec![0; nvars], &mut control.unseeded_random(field.characteristic()));
    form[nvars - 1] = 1;
    let (mut latest, mut size, mut failures) = (None, 1, 0);
    for attempt in 0..64 + 2 * dimension.min(nvars) * PATIENCE {
        let found = krylov_of(field, quotient, &form, control)?.project(
            &probes,
            Degree::Unknown(dimension),
            random,
            control,
        )?;
        if !ring.is_squarefree(&found.polynomial)? {
            return Ok(None);
        }
        if found.degree() == dimension {
            return Ok(Some((form, found)));
        }
        // N_x/N₁ is a random mean of x over the solutions that share a value of t. Where x varies
        // among them, the mean of its square is not the square of its mean.
        let one = found.numerator(field, 0, control)?;
        let varies = |x: usize| {
            let [mean, square] = [1 + x, 1 + nvars + x].map(|i| found.numerator(field, i, control));
            let (mean, modulus) = (mean?, &found.polynomial);
            Ok(ring.product_modulo(&mean, &mean, modulus)?
                != ring.product_modulo(&square?, &one, modulus)?)
        };
        let mut candidates = latest.into_iter().chain((0..nvars).rev());
        let Some(variable) = candidates.find_map(|x| varies(x).map(|v| v.then_some(x)).transpose())
        else {
            continue;
        };
        let variable = variable?;
        if latest.replace(variable) == Some(variable) {
            failures += usize::from(size >= ample);
            size = (2 * size + 1).min(ample);
        } else {
            (size, failures) = ((size + 1 + size / 2).min(ample), 0);
        }
        if failures == PATIENCE {
            break;
        }
        // No random number is taken, so that an ideal over Q gets the same form modulo every prime.
        form[variable] =
            if size < ample { size } else { 1 + spread(attempt as u64 + 1, ample - 1) };
    }
    Ok(None)
}

/// The search through all forms, or through random ones if they are too many, for a radical ideal.
/// A form costs as many steps as its matrix has entries.
pub(super) fn exhaust<F: Finite>(
    field: &F,
    quotient: &Quotient,
    budget: u64,
    control: &Control,
) -> Result<Form> {
    let (dimension, nvars) = (quotient.dimension(), quotient.order_ideal.ring().nvars());
    let p = u64::try_from(field.order()).unwrap_or(u64::MAX >> 1);
    let none = |why: String| {
        let message = format!("no linear form over the field of {p} elements separates {why}");
        Error::new(ErrorKind::NoSeparatingForm, message)
    };
    if p < dimension as u64 {
        let points = split(field, quotient, control)?.len();
        if p < points as u64 {
            return Err(none(format!("{points} solutions in that field")));
        }
    }
    let (mut steps, mut random, cost) =
        (Steps::new(budget), control.unseeded_random(0), dimension.pow(2));
    let all = p.checked_pow(nvars as u32).filter(|&all| all / (p - 1) <= budget / cost as u64);
    let mut index = 0;
    loop {
        let form: Form = match all {
            None => (0..nvars).map(|_| random.below(ample_size(quotient))).collect(),
            Some(all) => {
                // In base p, the forms whose first coefficient is 1 are pᵏ to 2pᵏ − 1.
                index += 1;
                if index == 2 * p.pow(u64::ilog(index, p)) {
                    index = index / 2 * p;
                }
                if index >= all {
                    return Err(none(format!("the {dimension} solutions")));
                }
                (0..nvars as u32).rev().map(|place| index / p.pow(place) % p).collect()
            }
        };
        steps.take(cost)?;
        if krylov_of(field, quotient, &form, control)?.minimal_polynomial(control)?.len()
            > dimension
        {
            return Ok(form);
        }
    }
}
