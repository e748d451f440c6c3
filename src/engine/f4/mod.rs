//! Faugère's F4: a Gröbner basis, with rules only for the terms that occur.
//!
//! It takes over where the staircase is sparse: where most rules of the border would never be read,
//! or be lost again in a degree fall.

mod basis;
mod packed;
mod symbolic;

use std::collections::BTreeMap;

use basis::{Basis, Rule, compact};
use symbolic::{Matrix, Task};

use super::relations::Checks;
use super::state::Generators;
use crate::any_field::AnyField;
use crate::control::{Control, Phase};
use crate::error::{Certainty, Result};
use crate::linalg::{Echelon, Pick, Row, refs, total_bytes};
use crate::poly::{Ring, TermOrder, Terms, degree};
use crate::quotient::{Corners, GroebnerBasis, Polynomials};
use crate::sort::Sort;

/// The most rows that are reduced before their echelon form is brought up to date.
const BATCH: usize = 512;

/// The fewest random combinations in a round, which fill the lanes of one vector.
const ROUND: usize = 16;

/// Rules of fewer entries leave sparse remainders, which random combinations would fill in.
const SHORT_RULE: usize = 24;

/// The reduced Gröbner basis for degrevlex, and how sure it is. A constant among the relations ends
/// the run, and is the one rule.
pub(super) fn run(
    field: &AnyField,
    ring: &Ring,
    generators: Generators,
    checks: &mut Checks,
    control: &Control,
) -> Result<(GroebnerBasis, Certainty)> {
    let nvars = ring.nvars();
    let finish = |leads, terms, rules| GroebnerBasis {
        field: field.clone(),
        corners: Corners::new(ring, TermOrder::DegRevLex, leads, terms),
        rules,
    };
    let mut waiting = BTreeMap::<u32, Vec<Rule>>::new();
    for (degree, Polynomials { terms, rows }) in generators {
        waiting.entry(degree).or_default().extend(compact(field, &terms, rows, control)?);
    }
    let (mut basis, mut certainty) = (Basis::new(nvars, control), Certainty::Proved);
    while let Some(lowest) =
        basis.lowest_degree().into_iter().chain(waiting.keys().next().copied()).min()
    {
        control.report(Phase::Engine, lowest as usize, 0)?;
        let (pairs, generators) =
            (basis.take_pairs(lowest, control)?, waiting.remove(&lowest).unwrap_or_default());
        let tasks = pairs.into_iter().map(Task::Pair).chain(generators.iter().map(Task::Tail));
        let matrix = Matrix::new(&basis, tasks.collect(), lowest, control)?;
        let (relations, sure) = relations(field, &matrix, checks, control)?;
        let terms = matrix.into_free_terms();
        certainty = certainty.and(sure);
        let rules = compact(field, &terms, relations.rules, control)?;
        let mut found: Vec<_> = relations.pivots.into_iter().zip(rules).collect();
        // From the largest down, so that no leading term divides a later one.
        found.sort_on(|&(pivot, _)| std::cmp::Reverse(pivot));
        if let Some((pivot, rule)) = found.pop_if(|(pivot, _)| degree(&terms[*pivot]) == 0) {
            return Ok((
                finish(terms.select([pivot]), Terms::new(nvars), vec![rule.tail]),
                Certainty::Proved,
            ));
        }
        found
            .into_iter()
            .try_for_each(|(pivot, rule)| basis.insert(&terms[pivot], rule, control))?;
        debug_assert!(basis.is_valid());
    }
    let (leads, rules) = basis.minimal();
    let top = leads.iter().map(degree).max().unwrap_or(0);
    let matrix = Matrix::new(&basis, rules.into_iter().map(Task::Tail).collect(), top, control)?;
    let rows = matrix.remainders(field, Pick::Rows(0..leads.len()), control)?;
    Ok((finish(leads, matrix.into_free_terms(), rows), certainty))
}

/// The echelon form of the remainders of all rows, and how certain it is that no relation is missing.
fn relations(
    field: &AnyField,
    matrix: &Matrix,
    checks: &mut Checks,
    control: &Control,
) -> Result<(Echelon, Certainty)> {
    let (mut found, mut lease, count) = (Echelon::default(), control.lease(), matrix.len());
    let mut absorb = |pick, found: &mut Echelon| {
        let remainders = matrix.remainders(field, pick, control)?;
        let new = found.absorb(field, &refs(&remainders), control)?.len();
        lease.resize(total_bytes(&found.rules)).map(|()| new)
    };
    let is_long = matrix.mean_rule().is_some_and(|entries| entries >= SHORT_RULE);
    let trials =
        checks.trials_of_f4(field).filter(|trials| is_long && count > 2 * (trials + ROUND));
    let Some(trials) = trials else {
        for first in (0..count).step_by(BATCH) {
            absorb(Pick::Rows(first..count.min(first + BATCH)), &mut found)?;
        }
        return Ok((found, Certainty::Proved));
    };
    // The rounds grow with the rank until a combination reduces to zero. After that, a round only supplies
    // the trials that are still missing.
    let mut zeros = 0;
    while zeros < trials {
        let size = if zeros == 0 { (found.rank() / 3).clamp(1, BATCH) } else { trials - zeros }
            .next_multiple_of(ROUND);
        let new = absorb(Pick::Combinations(0..count, size, control.random()), &mut found)?;
        zeros += size - new;
    }
    Ok((found, Certainty::Probable))
}

/// The normal forms of some polynomials by a degrevlex Gröbner basis of any dimension.
pub(crate) fn normal_forms(
    groebner: &GroebnerBasis,
    polynomials: Polynomials,
    control: &Control,
) -> Result<Polynomials> {
    let (field, Corners { leads, terms, .. }) = (&groebner.field, &groebner.corners);
    if groebner.is_unit() {
        return Ok(Polynomials { rows: vec![Row::Zero; polynomials.rows.len()], ..polynomials });
    }
    let mut basis = Basis::new(leads.nvars(), control);
    for (lead, rule) in leads.iter().zip(compact(field, terms, groebner.rules.clone(), control)?) {
        basis.insert(lead, rule, control)?;
    }
    let top = polynomials.terms.iter().chain(leads.iter()).map(degree).max().unwrap_or(0);
    let tasks = compact(field, &polynomials.terms, polynomials.rows, control)?;
    let matrix = Matrix::new(&basis, tasks.iter().map(Task::Tail).collect(), top, control)?;
    let rows = matrix.remainders(field, Pick::Rows(0..tasks.len()), control)?;
    Ok(Polynomials { terms: matrix.into_free_terms().into(), rows })
}
