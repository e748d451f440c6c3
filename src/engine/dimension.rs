//! Proofs that an ideal has positive dimension, the cheap ones first.

use std::cmp::Reverse;
use std::sync::Arc;

use super::frontier::Frontier;
use super::{Checks, complete, forms_leave_at_most};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::field::Random;
use crate::linalg::Linear;
use crate::poly::{Ideal, OrderIdeal, Polynomial, Ring, TermOrder, Terms, degree, support};
use crate::quotient::{Algebra, Polynomials};

const TOO_FEW: &str = "it has a zero, and fewer generators than variables";

fn positive(reason: impl std::fmt::Display) -> Error {
    Error::new(
        ErrorKind::NotZeroDimensional,
        format!("the ideal is not zero-dimensional: {reason}"),
    )
}

fn nonzero(ideal: &Ideal) -> Vec<&Polynomial> {
    ideal.generators().iter().filter(|generator| !generator.is_zero()).collect()
}

/// Fails where the generators' terms alone show a positive dimension, or too large a quotient.
pub(crate) fn foresee(ideal: &Ideal) -> Result<()> {
    let (ring, generators) = (ideal.ring(), nonzero(ideal));
    if generators.is_empty() {
        return Err(positive("it is the zero ideal"));
    }
    let terms = || generators.iter().flat_map(|generator| generator.terms());
    if terms().all(|term| degree(term) > 0) {
        if generators.len() < ring.nvars() {
            return Err(positive(TOO_FEW));
        }
        if let Some(axis) = variable_without_power(ring, terms()) {
            return Err(positive(format!("it vanishes on the whole {axis}-axis")));
        }
    }
    match coprime_size(ideal) {
        Some(_) if generators.len() < ring.nvars() => Err(positive(TOO_FEW)),
        Some(size) => OrderIdeal::check_size(size),
        None => Ok(()),
    }
}

/// The product of the degrees, if the leading terms are coprime, so that the generators are a
/// Gröbner basis.
pub(crate) fn coprime_size(ideal: &Ideal) -> Option<usize> {
    let mut used = vec![false; ideal.ring().nvars()];
    let mut leads = ideal.generators().iter().filter_map(|f| f.leading_term(TermOrder::DegRevLex));
    leads.try_fold(1usize, |size, lead| {
        let is_new = support(lead).all(|variable| !std::mem::replace(&mut used[variable], true));
        (is_new && degree(lead) > 0).then(|| size.saturating_mul(degree(lead) as usize))
    })
}

fn variable_without_power<'a, 't>(
    ring: &'a Ring,
    terms: impl Iterator<Item = &'t [u32]>,
) -> Option<&'a String> {
    let mut has_power = vec![false; ring.nvars()];
    for term in terms.filter(|term| support(term).count() == 1) {
        support(term).for_each(|variable| has_power[variable] = true);
    }
    ring.variables()
        .iter()
        .zip(has_power)
        .find_map(|(name, has_power)| (!has_power).then_some(name))
}

/// With fewer generators than variables, one common zero proves a positive dimension (Krull).
/// Looks for one on random affine subspaces of the complementary dimension: first with fixed
/// coordinates, which keeps the generators sparse, then in general position.
pub(super) fn try_sections<F: Linear>(
    field: &F,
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
        match complete(field, ring, generators, checks, control) {
            Ok((section, _)) if section.dimension() == 0 => {}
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

/// Random affine forms, one for each variable beyond the number of generators: each expresses one
/// in this many others. Those that the generators bind the least are taken.
fn planes<F: Linear>(
    field: &F,
    ideal: &Ideal,
    free: usize,
    random: &mut Random,
    control: &Control,
) -> Result<Polynomials<F::Row>> {
    let (nvars, generators) = (ideal.ring().nvars(), nonzero(ideal));
    control.reserve(8 * nvars * nvars)?;
    let mut bound = vec![0; nvars];
    for term in generators.iter().flat_map(|generator| generator.terms()) {
        let strength = if support(term).count() == 1 { 2 } else { 1 };
        support(term).for_each(|variable| bound[variable] = strength.max(bound[variable]));
    }
    let mut variables: Vec<usize> = (0..nvars).collect();
    variables.sort_by_key(|&variable| Reverse(bound[variable]));
    let mut terms = Terms::from_flat(nvars, vec![0; nvars]);
    variables.into_iter().for_each(|variable| terms.push_product(&vec![0; nvars], variable));
    let mut draw = |column| (column, field.integer(random.below(1000) as i64));
    let plane = |i| field.row((0..=free).map(&mut draw).chain([(1 + i, field.one())]));
    Ok(Polynomials { terms: Arc::new(terms), rows: (generators.len()..nvars).map(plane).collect() })
}

/// Fails if the generators are fewer than the variables, and their top-degree forms are a regular
/// sequence: the ideal is then proper. What holds of those forms modulo a prime holds over Q.
pub(crate) fn try_regularity<F: Linear>(
    field: &F,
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
        return Err(positive(TOO_FEW));
    }
    Ok(())
}

/// The degree of some pair of corners that lies ahead and that neither of Buchberger's criteria
/// spares. Without one, the corners are all that there will ever be.
pub(super) fn pending_degree(frontier: &Frontier, control: &Control) -> Result<Option<u32>> {
    let corners: Vec<&[u32]> = frontier.corners().collect();
    for (i, &a) in corners.iter().enumerate().rev() {
        control.check()?;
        for &b in corners[..i].iter().rev() {
            let top = lcm_degree(a, b);
            if top > frontier.degree() && !is_spared(a, b, corners.iter().copied()) {
                return Ok(Some(top));
            }
        }
    }
    Ok(None)
}

fn lcm_degree(a: &[u32], b: &[u32]) -> u32 {
    a.iter().zip(b).map(|(a, b)| a.max(b)).sum()
}

/// Buchberger's criteria: two leading terms are coprime, or a third chains them in lower degrees.
fn is_spared<'a>(a: &[u32], b: &[u32], mut leads: impl Iterator<Item = &'a [u32]>) -> bool {
    let top = lcm_degree(a, b);
    let divides_lcm = |c: &[u32]| c.iter().zip(a.iter().zip(b)).all(|(c, (a, b))| c <= a.max(b));
    top == degree(a) + degree(b)
        || leads.any(|c| divides_lcm(c) && lcm_degree(a, c) < top && lcm_degree(b, c) < top)
}

/// Fails if these terms, which generate all leading terms of the ideal, leave infinitely many.
pub(super) fn check_bounded<'a>(leads: impl Iterator<Item = &'a [u32]>, ring: &Ring) -> Result<()> {
    variable_without_power(ring, leads).map_or(Ok(()), |variable| {
        Err(positive(format!(
            "no power of {variable} is a leading term, so the powers of {variable} are independent"
        )))
    })
}
