//! The relations that the neighbour pairs of one degree give.
//!
//! A pair on its own costs far less than a random combination of all, but most pairs reduce to
//! zero. So pairs are taken one by one for as long as they bring something new: first the cheapest,
//! then a sample of all. Random combinations find the rest, and show that nothing is left.

use std::collections::BTreeMap;

use super::pairs::{Pair, Route, minimal_pairs};
use super::state::State;
use crate::any_field::AnyField;
use crate::control::Control;
use crate::control::Random;
use crate::error::{Certainty, Result};
use crate::linalg::kernel::HEIGHT;
use crate::linalg::{Echelon, Linear, Row, Support, refs};
use crate::quotient::Algebra;

/// One degree's random check misses a relation with a chance below 8 / 2^`SECURITY`.
const SECURITY: u32 = 90;

/// The most pairs that are reduced together.
pub(super) const BATCH: usize = 1024;

/// A schedule for reducing pairs individually. Batches start at `size` and double, as long as at least one
/// pair in `share` brings a relation.
#[derive(Clone, Copy)]
struct Batches {
    size: usize,
    share: usize,
}

// These schedules and the constants below were tuned on the benchmark's section `summary`.
const CHEAPEST: Batches = Batches { size: 24, share: 2 };
const SAMPLE: Batches = Batches { size: 96, share: 4 };
const AFTER_PROBE: Batches = Batches { size: 48, share: 8 };

/// How many rules below the top degree count towards the mean length of a rule.
const EARLIER_RULES: usize = 64;

/// Drawing a weight and applying it costs about as much as this many multiply-adds.
const WEIGHT_COST: usize = 8;

/// A round of k random combinations costs about as much as reducing 2k + `ROUND_COST` pairs.
const ROUND_COST: usize = 32;

/// The first round gets one extra combination for each relation left over in the degree before, unless
/// there were more than this many.
const MOST_SPARE: usize = 32;

/// Many relations probably remain after a round if all but one in this many of its rows brought a new one.
const NEARLY_ALL: usize = 8;

/// The factor by which a round that was too small grows.
const GROWTH: usize = 3;

/// Threads divide the variables among them if a variable has fewer than `FEW_ROWS` rows on average, and
/// each thread gets at least `VARIABLES_PER_THREAD` variables.
const FEW_ROWS: usize = 16;
const VARIABLES_PER_THREAD: usize = 4;

/// How many entries of rules a product with few rows reads in a nanosecond.
const ENTRIES_PER_NANOSECOND: usize = 4;

/// What becomes of the remaining pairs once reducing them individually brings few new relations.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rest {
    /// Every pair is reduced anyway, which proves the result. Over Q this is always done.
    Reduced,
    /// They are taken in random combinations.
    Combined,
    /// They are reduced until random combinations show that nothing is left. So no rule depends on
    /// more than a few pairs.
    Probed,
}

/// How the neighbour pairs are checked.
pub(crate) struct Checks {
    rest: Rest,
    pub(super) random: Random,
    /// How many relations remained after the cheapest pairs, the last time that combinations were taken.
    leftover: usize,
}

impl Checks {
    pub(crate) fn new(rest: Rest, control: &Control) -> Self {
        Self { rest, random: control.random(), leftover: 0 }
    }

    /// Checks that reduce every pair if `proves` is set, and else take random combinations.
    pub(crate) fn proving(proves: bool, control: &Control) -> Self {
        Self::new(if proves { Rest::Reduced } else { Rest::Combined }, control)
    }

    /// How many random combinations must reduce to zero, or `None` if F4 is to reduce each row.
    pub(super) fn trials_of_f4(&self, field: &AnyField) -> Option<usize> {
        (self.rest == Rest::Combined && field.suits_f4())
            .then(|| SECURITY.div_ceil(field.characteristic().ilog2()) as usize)
    }

    /// Adds the relations that the pairs of the top degree give, and returns how certain it is that none is
    /// missing.
    pub(super) fn find_relations(
        &mut self,
        state: &State,
        relations: &mut Echelon,
        control: &Control,
    ) -> Result<Certainty> {
        // Among monomials alone every pair reduces to zero, and in many variables the pairs are very many.
        if state.rules.iter().rev().all(Row::is_zero) {
            return Ok(Certainty::Proved);
        }
        let pairs = minimal_pairs(&state.frontier, control)?;
        let p = state.field.characteristic();
        let trials = if self.rest == Rest::Reduced || p == 0 {
            pairs.len()
        } else {
            SECURITY.div_ceil(p.ilog2()) as usize
        };
        // On short rules, a pair costs less than its weights in the combinations.
        let stored = |rule: &Row| rule.stored();
        let top = &state.rules[state.frontier.top_border().start.saturating_sub(EARLIER_RULES)..];
        let length = top.iter().map(stored).sum::<usize>() / top.len().max(1);
        let small = if length.pow(2) < WEIGHT_COST * trials {
            pairs.len()
        } else {
            2 * trials + ROUND_COST
        };
        let mut pending = Pending { state, pairs, small };
        pending.reduce_while_fruitful(CHEAPEST, relations, control)?;
        if pending.pairs.is_empty() {
            return Ok(Certainty::Proved);
        }
        match self.rest {
            Rest::Probed => self.probe(pending, trials, relations, control)?,
            _ => self.combine(pending, trials, relations, control)?,
        }
        Ok(Certainty::Probable)
    }

    fn probe(
        &mut self,
        mut pending: Pending,
        trials: usize,
        relations: &mut Echelon,
        control: &Control,
    ) -> Result<()> {
        let (state, mut size) = (pending.state, AFTER_PROBE.size);
        while !pending.pairs.is_empty() {
            let rows = self.combinations(state, &pending.pairs, trials, control)?;
            if state
                .field
                .apply(&refs(&rows), &relations.substitution(), control)?
                .iter()
                .all(Row::is_zero)
            {
                break;
            }
            pending.reduce_while_fruitful(Batches { size, ..AFTER_PROBE }, relations, control)?;
            size = (GROWTH * size).min(BATCH);
        }
        Ok(())
    }

    fn combine(
        &mut self,
        mut pending: Pending,
        trials: usize,
        relations: &mut Echelon,
        control: &Control,
    ) -> Result<()> {
        let state = pending.state;
        // A round is one pass over all rules, so a few more rows cost less than another round.
        let spare = if self.leftover <= MOST_SPARE { self.leftover } else { 0 };
        let (mut count, mut sampled) = ((trials + spare).next_multiple_of(HEIGHT), false);
        let before = relations.rank();
        while !pending.pairs.is_empty() {
            let rows = self.combinations(state, &pending.pairs, count, control)?;
            let found = relations.absorb(&state.field, &refs(&rows), control)?.len();
            // k uniform vectors of a space fall short of spanning it, and yet have a rank of at
            // most k − trials, with a chance below 8 / p^trials.
            if found + trials <= count {
                break;
            }
            let many_remain = NEARLY_ALL * found >= (NEARLY_ALL - 1) * count;
            if many_remain && !std::mem::replace(&mut sampled, true) {
                self.random.shuffle(&mut pending.pairs);
                pending.reduce_while_fruitful(SAMPLE, relations, control)?;
            } else if many_remain {
                count = (GROWTH * count).min(BATCH);
            }
        }
        self.leftover = relations.rank() - before;
        Ok(())
    }

    /// Uniform combinations of the differences of the pairs. The rules that one variable
    /// multiplies are combined first, so that each matrix is applied to `count` rows only.
    fn combinations(
        &mut self,
        state: &State,
        pairs: &[Pair],
        count: usize,
        control: &Control,
    ) -> Result<Vec<Row>> {
        let field = &state.field;
        let groups = by_variable(pairs.as_flattened());
        // Each combination stores a weight and its column for both routes of every pair.
        control.reserve(count * pairs.len() * 2 * size_of::<(usize, i64)>())?;
        let mut weights = vec![Vec::new(); groups.len()];
        for _ in 0..count {
            let draw = |_| self.random.below(field.characteristic().min(1 << 63)) as i64;
            let drawn: Vec<i64> = (0..pairs.len()).map(draw).collect();
            let signed =
                |&route: &usize| if route % 2 == 0 { drawn[route / 2] } else { -drawn[route / 2] };
            for ((_, routes), weights) in groups.iter().zip(&mut weights) {
                weights.push(
                    field.integer_row(&routes.iter().map(signed).enumerate().collect::<Vec<_>>()),
                );
            }
        }
        let parts =
            for_each_variable(&state.rules, (groups.len(), count), control, |group, control| {
                let (variable, routes) = &groups[group];
                let combined =
                    field.combine(&weights[group], &rules(&state.rules, pairs, routes), control)?;
                match *variable {
                    Some(variable) => state.times(&refs(&combined), variable, control),
                    None => Ok(combined),
                }
            })?;
        let sum = |i| {
            field.integer_row(
                &(0..parts.len()).map(|part| (part * count + i, 1)).collect::<Vec<_>>(),
            )
        };
        let sums: Vec<Row> = (0..count).map(sum).collect();
        field.combine(&sums, &parts.iter().flatten().collect::<Vec<_>>(), control)
    }
}

/// The pairs that have not been reduced on their own.
struct Pending<'a> {
    state: &'a State,
    pairs: Vec<Pair>,
    /// Up to this many pairs cost no more to reduce individually than in random combinations.
    small: usize,
}

impl Pending<'_> {
    /// Reduces and removes pairs from the front, while enough of them bring relations or only few remain.
    fn reduce_while_fruitful(
        &mut self,
        Batches { mut size, share }: Batches,
        relations: &mut Echelon,
        control: &Control,
    ) -> Result<()> {
        let (mut rest, mut fruitful) = (&self.pairs[..], true);
        while !rest.is_empty() && (fruitful || rest.len() <= self.small) {
            let (batch, later) = rest.split_at(rest.len().min(size));
            let remainders = differences(self.state, &self.state.rules, batch, control)?;
            let found = relations.absorb(&self.state.field, &refs(&remainders), control)?.len();
            (rest, size, fruitful) = (later, (2 * size).min(BATCH), share * found >= batch.len());
        }
        self.pairs.drain(..self.pairs.len() - rest.len());
        Ok(())
    }
}

/// The difference of the two normal forms of each pair.
pub(super) fn differences(
    algebra: &dyn Algebra,
    all: &[Row],
    pairs: &[Pair],
    control: &Control,
) -> Result<Vec<Row>> {
    control.check()?;
    let routes = pairs.as_flattened();
    let groups = by_variable(routes);
    let products =
        for_each_variable(all, (groups.len(), pairs.len()), control, |group, control| {
            let (Some(variable), routes) = &groups[group] else { return Ok(Vec::new()) };
            algebra.times(&rules(all, pairs, routes), *variable, control)
        })?;
    let mut ends: Vec<&Row> = routes.iter().map(|route| &all[route.border]).collect();
    for ((_, routes), products) in groups.iter().zip(&products) {
        routes.iter().zip(products).for_each(|(&route, product)| ends[route] = product);
    }
    algebra.field().differences(ends.as_chunks().0, control)
}

/// Runs one task for each of `count` variables, on about `rows` rows in all. If the variables are many and
/// the rows few, the threads divide the variables among them. Otherwise they divide each product.
fn for_each_variable<T: Send>(
    rules: &[Row],
    (count, rows): (usize, usize),
    control: &Control,
    task: impl Fn(usize, &Control) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let pass = rules.last().map_or(0, |rule| rule.stored()) * rules.len() / ENTRIES_PER_NANOSECOND;
    let is_fair =
        rows < FEW_ROWS * count && count >= VARIABLES_PER_THREAD * control.threads_for(pass);
    control.map(count, if is_fair { pass } else { 0 }, task)
}

/// The positions of the routes, grouped by their variable.
fn by_variable(routes: &[Route]) -> Vec<(Option<usize>, Vec<usize>)> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    routes
        .iter()
        .enumerate()
        .for_each(|(i, route)| groups.entry(route.variable).or_default().push(i));
    groups.into_iter().collect()
}

/// The rules at which these routes start.
fn rules<'a>(all: &'a [Row], pairs: &[Pair], routes: &[usize]) -> Vec<&'a Row> {
    routes.iter().map(|&route| &all[pairs.as_flattened()[route].border]).collect()
}
