//! Proofs that too few generators leave a positive dimension, from sections by random planes.

use std::cmp::Reverse;
use std::sync::Arc;

use super::complete::{complete, forms_leave_at_most};
use super::dimension::{TOO_FEW, nonzero, positive};
use super::relations::Checks;
use super::{Found, Goal};
use crate::any_field::AnyField;
use crate::control::Control;
use crate::control::Random;
use crate::error::Result;
use crate::linalg::Linear;
use crate::poly::{Ideal, Terms, support};
use crate::quotient::Polynomials;
use crate::sort::Sort;

/// The planes have coefficients below this, so that they stay short over Q.
const COEFFICIENTS: u64 = 1000;

/// With fewer generators than variables, one common zero proves a positive dimension (Krull).
/// Looks for one on random affine subspaces of the complementary dimension: first with fixed
/// coordinates, which keeps the generators sparse, then in general position.
pub(super) fn try_sections(
    field: &AnyField,
    ideal: &Ideal,
    checks: &mut Checks,
    control: &Control,
) -> Result<()> {
    let (ring, count) = (ideal.ring(), nonzero(ideal).len());
    let nvars = ring.nvars();
    if count >= nvars {
        return Ok(());
    }
    for free in [0, count, count, count] {
        let planes = planes(field, ideal, free, &mut checks.random, control)?;
        let mut generators = Polynomials::by_degree(field, ideal.generators(), control)?;
        generators.push((1, planes));
        match complete(field, ring, generators, Goal::Groebner, checks, control) {
            Ok((Found::Groebner(section), _)) if section.is_unit() => {}
            Ok((_, certainty)) => return Err(positive(TOO_FEW).resting_on(certainty)),
            Err(error) => {
                return Err(error
                    .certainty()
                    .map_or(error, |sure| positive(TOO_FEW).resting_on(sure)));
            }
        }
    }
    Ok(())
}

/// Random affine forms, as many as the variables outnumber the generators. Each expresses one variable in
/// terms of `free` others. The variables expressed are those that the generators constrain least.
fn planes(
    field: &AnyField,
    ideal: &Ideal,
    free: usize,
    random: &mut Random,
    control: &Control,
) -> Result<Polynomials> {
    let (nvars, generators) = (ideal.ring().nvars(), nonzero(ideal));
    control.reserve(size_of::<u64>() * nvars * nvars)?;
    let mut bound = vec![0; nvars];
    for term in generators.iter().flat_map(|generator| generator.terms()) {
        let strength = if support(term).count() == 1 { 2 } else { 1 };
        support(term).for_each(|variable| bound[variable] = strength.max(bound[variable]));
    }
    let mut variables: Vec<usize> = (0..nvars).collect();
    variables.sort_on(|&variable| Reverse(bound[variable]));
    let mut terms = Terms::from_flat(nvars, vec![0; nvars]);
    variables.into_iter().for_each(|variable| terms.push_product(&vec![0; nvars], variable));
    let mut draw = |column| (column, random.below(COEFFICIENTS) as i64);
    let plane =
        |i| field.integer_row(&(0..=free).map(&mut draw).chain([(1 + i, 1)]).collect::<Vec<_>>());
    Ok(Polynomials { terms: Arc::new(terms), rows: (generators.len()..nvars).map(plane).collect() })
}

/// Fails if the generators are fewer than the variables and their top-degree forms are a regular sequence,
/// since the ideal is then proper and of positive dimension. Forms that are regular modulo a prime are
/// regular over Q.
pub(crate) fn try_regularity(
    field: &AnyField,
    ideal: &Ideal,
    checks: &mut Checks,
    control: &Control,
) -> Result<()> {
    let degrees: Vec<usize> =
        ideal.generators().iter().filter_map(|f| Some(f.degree()? as usize)).collect();
    if degrees.len() >= ideal.ring().nvars() {
        return Ok(());
    }
    let mut generators = Polynomials::by_degree(field, ideal.generators(), control)?;
    generators.push((1, planes(field, ideal, degrees.len(), &mut checks.random, control)?));
    let bezout = degrees.into_iter().fold(1, usize::saturating_mul);
    if forms_leave_at_most(field, ideal.ring(), generators, bezout, checks, control)? {
        return Err(ideal.advise(positive(TOO_FEW)));
    }
    Ok(())
}
