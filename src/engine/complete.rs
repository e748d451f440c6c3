//! The loop over the degrees: when it ends, and when F4 or a change of order takes its place.

use super::degrees::Engine;
use super::relations::Checks;
use super::state::{Generators, as_generators};
use super::{Found, Goal, dimension, f4, lex};
use crate::any_field::AnyField;
use crate::control::{Control, Phase};
use crate::error::{Certainty, Result};
use crate::linalg::{Linear, Row, Vector};
use crate::poly::{OrderIdeal, Ring, TermOrder, Terms, degree};
use crate::quotient::{Algebra, GroebnerBasis, Polynomials, Quotient, basis_for, standard_terms};

/// The rules of the ideal that these rows generate.
pub(crate) fn complete(
    field: &AnyField,
    ring: &Ring,
    mut generators: Generators,
    goal: Goal,
    checks: &mut Checks,
    control: &Control,
) -> Result<(Found, Certainty)> {
    if goal == Goal::AnyDimension {
        let (basis, certainty) = f4::run(field, ring, generators, checks, control)?;
        return Ok((Found::Groebner(basis.compact(control)?), certainty));
    }
    if let Some((quotient, is_all)) = lex::recognize(field, ring, &generators, control)? {
        if is_all && goal == Goal::AnyBorder {
            return Ok((Found::Border(quotient), Certainty::Proved));
        }
        let standard = standard_terms(&quotient, ring, TermOrder::DegRevLex, control)?;
        let converted = basis_for(&quotient, &standard, control)?;
        if is_all {
            return Ok((Found::Border(converted).for_goal(goal, control)?, Certainty::Proved));
        }
        let GroebnerBasis { corners, rules, .. } = converted.corner_rules();
        generators.extend(as_generators(
            field,
            &corners.terms,
            &[],
            corners.leads.iter().zip(&rules),
            control,
        )?);
    }
    let (found, certainty) = by_degrees(field, ring, generators, checks, control)?;
    Ok((found.for_goal(goal, control)?, certainty))
}

/// Goes up the degrees, and ends with the border basis, or with a Gröbner basis if F4 takes over.
fn by_degrees(
    field: &AnyField,
    ring: &Ring,
    generators: Generators,
    checks: &mut Checks,
    control: &Control,
) -> Result<(Found, Certainty)> {
    let mut engine = Engine::new(field, ring.nvars(), generators, control);
    let mut certainty = Certainty::Proved;
    let mut horizon = 0;
    loop {
        control.report(Phase::Engine, engine.state.frontier.degree() as usize, 0)?;
        if engine.is_better_left_to_f4() {
            let (basis, sure) =
                f4::run(field, ring, engine.into_generators(control)?, checks, control)?;
            if basis.is_unit() {
                return unit_ideal(field, ring, basis.rules, control);
            }
            let certainty = certainty.and(sure);
            dimension::check_bounded(basis.corners.leads.iter(), ring, control)
                .map_err(|no| no.resting_on(certainty))?;
            return Ok((Found::Groebner(basis), certainty));
        }
        let frontier = &engine.state.frontier;
        match engine.waiting.first_key_value() {
            Some((0, constants)) => {
                let rules = field.echelon(&[&constants[0].rows[0]], control)?.rules;
                return unit_ideal(field, ring, rules, control);
            }
            Some((&next, _)) => OrderIdeal::check_size(frontier.reach(next))?,
            None if frontier.is_closed() => {
                return Ok((Found::Border(engine.state.finish(ring)), certainty));
            }
            None if frontier.is_quiet()
                && !frontier.is_bounded()
                && frontier.degree() >= horizon =>
            {
                match dimension::pending_degree(frontier, control)? {
                    Some(pending) => horizon = pending,
                    None => dimension::check_bounded(frontier.corners(), ring, control)
                        .map_err(|no| no.resting_on(certainty))?,
                }
            }
            None => {}
        }
        let before = engine.state.frontier.degree();
        certainty = certainty.and(engine.step(checks, control)?);
        if engine.state.frontier.degree() <= before || !engine.state.frontier.is_quiet() {
            horizon = 0;
        }
    }
}

/// Whether the quotient by the generators' top-degree forms is not zero, and has at most this dimension.
/// Every rule lies in the ideal of those forms, so a "yes" is proved whatever the checks have missed.
pub(crate) fn forms_leave_at_most(
    field: &AnyField,
    ring: &Ring,
    mut generators: Generators,
    dimension: usize,
    checks: &mut Checks,
    control: &Control,
) -> Result<bool> {
    for (top, Polynomials { terms, rows }) in &mut generators {
        if *top == 0 {
            return Ok(false);
        }
        let keep =
            |c: usize| if degree(&terms[c]) == *top { Vector::Unit(c) } else { Vector::Zero };
        field.substitute(rows, 0, &keep, control)?;
    }
    let mut engine = Engine::new(field, ring.nvars(), generators, control);
    while engine.state.dimension() <= dimension {
        if engine.state.frontier.top().is_empty() {
            return Ok(true);
        }
        engine.step(checks, control)?;
    }
    Ok(false)
}

/// The answer for the unit ideal. The rule of 1 comes from the echelon form of the constant that was found,
/// so that a recording of the run keeps the derivation of that constant.
fn unit_ideal(
    field: &AnyField,
    ring: &Ring,
    rules: Vec<Row>,
    control: &Control,
) -> Result<(Found, Certainty)> {
    let order_ideal =
        OrderIdeal::build(ring, &Terms::new(ring.nvars()), TermOrder::DegRevLex, control)?;
    Ok((Found::Border(Quotient { field: field.clone(), order_ideal, rules }), Certainty::Proved))
}
