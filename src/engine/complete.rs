//! The loop over the degrees: when it ends, and what takes its place.

use super::degrees::Engine;
use super::relations::Checks;
use super::state::{Generators, as_generators};
use super::{dimension, f4, fill, lex};
use crate::control::{Control, Phase};
use crate::error::{Certainty, Result};
use crate::linalg::{Image, Linear};
use crate::poly::{OrderIdeal, Ring, TermOrder, Terms, degree};
use crate::quotient::{Algebra, Polynomials, Quotient};

/// The degrevlex border basis of the ideal that these rows generate.
pub(crate) fn complete<F: Linear>(
    field: &F,
    ring: &Ring,
    mut generators: Generators<F::Row>,
    checks: &mut Checks,
    control: &Control,
) -> Result<(Quotient<F>, Certainty)> {
    if let Some((converted, is_all)) = lex::convert(field, ring, &generators, control)? {
        if is_all {
            return Ok((converted, Certainty::Proved));
        }
        let Quotient { order_ideal, rules, .. } = converted;
        let corners = order_ideal.corner_positions().into_iter();
        let corners = corners.map(|corner| (&order_ideal.border()[corner], &rules[corner]));
        generators.extend(as_generators(field, order_ideal.terms(), &[], corners, control)?);
    }
    let mut engine = Engine::new(field, ring.nvars(), generators, control);
    let mut certainty = Certainty::Proved;
    let mut horizon = 0;
    loop {
        control.report(Phase::Engine, engine.state.frontier.degree() as usize, 0)?;
        if engine.is_better_left_to_f4() {
            let found =
                f4::run(field, ring.nvars(), engine.into_generators(control)?, checks, control)?;
            if found.is_unit() {
                return Ok((
                    unit_ideal(field, ring, found.tails.rows, control)?,
                    Certainty::Proved,
                ));
            }
            let certainty = certainty.and(found.certainty);
            let found = f4::Groebner { certainty, ..found };
            return Ok((
                fill::border(field, ring, found, checks.whole_border, control)?,
                certainty,
            ));
        }
        let frontier = &engine.state.frontier;
        match engine.waiting.first_key_value() {
            Some((0, constants)) => {
                let rules = field.echelon(&[&constants[0].rows[0]], control)?.rules;
                return Ok((unit_ideal(field, ring, rules, control)?, Certainty::Proved));
            }
            Some((&next, _)) => OrderIdeal::check_size(frontier.reach(next))?,
            None if frontier.is_closed() => return Ok((engine.state.finish(ring), certainty)),
            None if frontier.is_quiet()
                && !frontier.is_bounded()
                && frontier.degree() >= horizon =>
            {
                match dimension::pending_degree(frontier, control)? {
                    Some(pending) => horizon = pending,
                    None => dimension::check_bounded(frontier.corners(), ring)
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

/// Whether the top-degree forms leave a quotient of at most this dimension, and not of dimension 0.
/// Every rule lies in their ideal, so a "yes" is proved whatever the checks have missed.
pub(crate) fn forms_leave_at_most<F: Linear>(
    field: &F,
    ring: &Ring,
    mut generators: Generators<F::Row>,
    dimension: usize,
    checks: &mut Checks,
    control: &Control,
) -> Result<bool> {
    for (top, Polynomials { terms, rows }) in &mut generators {
        if *top == 0 {
            return Ok(false);
        }
        let keep = |c: usize| if degree(&terms[c]) == *top { Image::Unit(c) } else { Image::Zero };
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

/// The rule of 1 is the constant solved for it, so that a recording of the run keeps its derivation.
pub(super) fn unit_ideal<F: Linear>(
    field: &F,
    ring: &Ring,
    rules: Vec<F::Row>,
    control: &Control,
) -> Result<Quotient<F>> {
    let order_ideal =
        OrderIdeal::build(ring, &Terms::new(ring.nvars()), TermOrder::DegRevLex, control)?;
    Ok(Quotient { field: field.clone(), order_ideal, rules })
}
