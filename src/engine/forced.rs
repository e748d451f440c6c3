//! The rules of the forced terms: that of xⱼb is the rule of b times Mⱼ.
//!
//! That product can need the rules of smaller forced terms of the same degree, so they are made in
//! waves. In each wave, the terms with the same j make one matrix product.

use super::frontier::Origin;
use super::state::State;
use crate::control::{Control, Lease};
use crate::error::Result;
use crate::linalg::{Row, Support, total_bytes};
use crate::poly::Place;
use crate::quotient::Algebra;
use crate::sort::Sort;

/// Makes the rules of the top degree, which start at `first`. A term without an origin has its rule already.
pub(super) fn make_rules(
    state: &mut State,
    first: usize,
    origins: &[Option<Origin>],
    lease: &mut Lease,
    control: &Control,
) -> Result<()> {
    let waves = waves(state, first, origins, control)?;
    let batch = |&(i, origin): &(usize, Origin)| (waves[i], origin.variable);
    let mut order: Vec<_> =
        origins.iter().enumerate().filter_map(|(i, origin)| Some((i, (*origin)?))).collect();
    order.sort_on(batch);
    lease.grow(origins.len() * size_of::<Row>())?;
    state.rules.resize(first + origins.len(), Row::default());
    for terms in order.chunk_by(|a, b| batch(a) == batch(b)) {
        control.check()?;
        let factors: Vec<&Row> =
            terms.iter().map(|(_, origin)| &state.rules[origin.border]).collect();
        let rules = state.times(&factors, terms[0].1.variable, control)?;
        lease.grow(total_bytes(&rules))?;
        terms.iter().zip(rules).for_each(|(&(i, _), rule)| state.rules[first + i] = rule);
    }
    Ok(())
}

/// For each forced term, the first wave after those of the rules that it needs.
fn waves(
    state: &State,
    first: usize,
    origins: &[Option<Origin>],
    control: &Control,
) -> Result<Vec<u32>> {
    let (staircase, below) = (&state.frontier.staircase, state.frontier.below(1));
    // For each variable in use, the terms of the last degree whose products are forced.
    let mut needs: Vec<Option<Vec<(usize, usize)>>> = vec![None; staircase.nvars()];
    let mut waves = Vec::with_capacity(origins.len());
    for &origin in origins {
        let Some(Origin { border, variable }) = origin else {
            waves.push(0);
            continue;
        };
        if waves.len() % 1024 == 1023 {
            control.check()?;
        }
        let forced = |column| match staircase.product(column, variable) {
            Place::Border(position) => origins[position - first].map(|_| position - first),
            Place::Inside(_) => None,
        };
        let rule = &state.rules[border];
        let latest = if !rule.is_sparse() && rule.stored() > below.len() / 8 {
            let all =
                || below.clone().filter_map(|column| Some((column, forced(column)?))).collect();
            let needs = needs[variable].get_or_insert_with(all);
            // Treating the zeros of a dense rule as entries is safe: it can only put the term in a later wave.
            let within = |column| needs.partition_point(|&(c, _)| c < column);
            let needs = &needs[within(rule.span().start)..within(rule.span().end)];
            needs.iter().map(|&(_, need)| waves[need]).max()
        } else {
            rule.columns_from(below.start).filter_map(|column| Some(waves[forced(column)?])).max()
        };
        waves.push(latest.map_or(0, |wave: u32| wave + 1));
    }
    Ok(waves)
}
