//! One step of the engine: the next degree, and the falls back to earlier ones.
//!
//! The state is the order ideal O up to a degree, with one rule for each border term up to that
//! degree. Every rule lies in the ideal. Every generator has reduced to zero or is waiting, and
//! every neighbour pair up to that degree has reduced to zero. So when nothing waits and no pair is
//! left, Mourrain's criterion makes the rules a border basis.

use std::collections::BTreeMap;

use super::forced;
use super::frontier::Frontier;
use super::relations::Checks;
use super::state::{Generators, State, as_generators};
use crate::any_field::AnyField;
use crate::control::{Control, Lease};
use crate::error::{Certainty, Result};
use crate::linalg::{Echelon, Linear, Row, Support, Vector, refs, total_bytes};
use crate::poly::degree;
use crate::quotient::{Polynomials, Table};
use crate::sort::Sort;

// Thresholds at which F4 takes over. The benchmark's section `summary` has a system for each of them.

/// A staircase of fewer terms is not worth avoiding.
const LARGE: usize = 1 << 15;

/// Rules that use at most one in this many terms of the staircase gain nothing from the matrix kernel.
const SPARSE: usize = 100;

/// From this many entries in one degree on, sparse rules cost more than F4's matrices.
const MANY_SPARSE: usize = 1 << 17;

/// A fall that keeps at most one in this many terms of the staircase has undone most of the work so far.
const COLLAPSE: usize = 4;

/// A fall counts as a collapse only if the sparse rules of the top degree have at least this many entries.
const COSTLY_FALL: usize = 1 << 12;

pub(super) struct Engine {
    pub(super) state: State,
    /// The generators that have not been reduced yet, by degree.
    pub(super) waiting: BTreeMap<u32, Vec<Polynomials>>,
    /// The normal forms of their terms beyond the border.
    table: Table,
    /// Whether a fall has thrown away many sparse rules. More such falls are then likely.
    has_collapsed: bool,
    /// Accounts for the memory of the rules.
    lease: Lease,
}

impl Engine {
    pub(super) fn new(
        field: &AnyField,
        nvars: usize,
        generators: Generators,
        control: &Control,
    ) -> Self {
        let state = State {
            field: field.clone(),
            frontier: Frontier::new(nvars, control),
            rules: Vec::new(),
        };
        let (table, lease) = (Table::new(nvars, control), control.lease());
        let mut engine =
            Self { state, waiting: BTreeMap::new(), table, has_collapsed: false, lease };
        engine.enqueue(generators);
        engine
    }

    fn enqueue(&mut self, generators: impl IntoIterator<Item = (u32, Polynomials)>) {
        for (degree, group) in generators {
            self.waiting.entry(degree).or_default().push(group);
        }
    }

    /// Whether the staircase is large, and its rules and next generators use hardly any of it.
    fn is_vast(&self) -> bool {
        let State { frontier, rules, .. } = &self.state;
        let (next, generators) =
            self.waiting.first_key_value().map_or((0, &[][..]), |(d, groups)| (*d, groups));
        let terms = frontier.reach(next);
        // So many generators take nearly all of those terms away again.
        if 10 * generators.iter().map(|group| group.rows.len()).sum::<usize>()
            > terms.saturating_mul(9)
            && frontier.corners().next().is_none()
        {
            return false;
        }
        let rows = rules[frontier.top_border().start..]
            .iter()
            .chain(generators.iter().flat_map(|group| &group.rows));
        terms.max(frontier.top().len() * frontier.staircase.nvars()) >= LARGE
            && rows.clone().map(|row| row.stored()).sum::<usize>()
                <= rows.count().saturating_mul(terms / SPARSE)
    }

    /// The number of entries in the top degree's rules if nearly all of them are stored sparsely, and else 0.
    fn sparse_entries(&self) -> usize {
        let top = self.state.rules[self.state.frontier.top_border().start..].iter();
        let sparse: usize = top.clone().filter(|row| row.is_sparse()).map(|row| row.stored()).sum();
        if 10 * sparse >= 9 * top.map(|row| row.stored()).sum::<usize>() { sparse } else { 0 }
    }

    /// Whether most rules would never be read, or would not be made on the matrix kernel anyway.
    pub(super) fn is_better_left_to_f4(&self) -> bool {
        let is_sparse = || self.has_collapsed || self.sparse_entries() >= MANY_SPARSE;
        !self.waiting.contains_key(&0)
            && (self.is_vast() || self.state.field.suits_f4() && is_sparse())
    }

    /// The polynomials of the corners and the waiting generators, which together generate the ideal.
    pub(super) fn into_generators(self, control: &Control) -> Result<Generators> {
        let State { field, frontier, rules } = &self.state;
        let corners = frontier.corners().zip(frontier.corners_from(0).map(|corner| &rules[corner]));
        let mut generators =
            as_generators(field, &frontier.staircase.inside, &[], corners, control)?;
        for (degree, groups) in self.waiting {
            generators.extend(groups.into_iter().map(|group| (degree, group)));
        }
        Ok(generators)
    }

    /// Processes the next degree, and returns how certain it is that all its relations were found.
    pub(super) fn step(&mut self, checks: &mut Checks, control: &Control) -> Result<Certainty> {
        // A closed order ideal has all its rules, so generators of any degree can be reduced.
        let is_closed = self.state.frontier.is_closed();
        let origins: Vec<_> = self.state.frontier.grow(control)?.into_iter().map(Some).collect();
        let first = self.state.rules.len();
        forced::make_rules(&mut self.state, first, &origins, &mut self.lease, control)?;

        let degree = self.state.frontier.degree();
        let mut relations = Echelon::default();
        let due = self.waiting.first_entry().filter(|next| is_closed || *next.key() <= degree);
        let had_generators = due.is_some();
        for generators in due.map(|due| due.remove()).unwrap_or_default() {
            let normal_forms = generators.reduce(&self.state, &mut self.table, control)?;
            relations.absorb(&self.state.field, &refs(&normal_forms), control)?;
        }
        let certainty = checks.find_relations(&self.state, &mut relations, control)?;

        match relations.pivots.iter().min() {
            None => {}
            Some(&first) if first < self.state.frontier.top().start => {
                self.fall(relations, first, control)?
            }
            Some(_) => {
                self.settle(relations.pivots.into_iter().zip(relations.rules).collect(), control)?;
                if had_generators {
                    self.table.forget(|stale| stale >= degree)?;
                }
            }
        }
        debug_assert!(self.state.is_valid());
        Ok(certainty)
    }

    /// The pivots leave the top degree and get rules, which are substituted into its other rules.
    fn settle(&mut self, mut pivots: Vec<(usize, Row)>, control: &Control) -> Result<()> {
        let State { field, frontier, rules } = &mut self.state;

        pivots.sort_on(|&(pivot, _)| pivot);
        let (pivots, mut corners): (Vec<usize>, Vec<Row>) = pivots.into_iter().unzip();

        let renumber = |column| pivots.binary_search(&column).map_err(|before| column - before);
        let keep = |column| renumber(column).map_or_else(Vector::Unit, |_| Vector::Zero);
        field.substitute(&mut corners, pivots[0], &keep, control)?;
        let mut forced = rules.split_off(frontier.top_border().start);
        let before = total_bytes(&forced);
        let replace =
            |column| renumber(column).map_or_else(Vector::Unit, |i| Vector::Row(&corners[i]));
        field.substitute(&mut forced, pivots[0], &replace, control)?;
        self.lease.grow((total_bytes(&forced) + total_bytes(&corners)).saturating_sub(before))?;

        let (mut forced, mut corners) = (forced.into_iter(), corners.into_iter());
        let next = |is_new| if is_new { corners.next() } else { forced.next() };
        rules.extend(frontier.settle(&pivots).into_iter().filter_map(next));
        Ok(())
    }

    /// Goes back to the degree of the first pivot, and settles the relations of that degree. The other
    /// relations and the rules of the corners above that degree return as generators, so the ideal is
    /// unchanged.
    fn fall(&mut self, relations: Echelon, first: usize, control: &Control) -> Result<()> {
        let is_sparse = self.sparse_entries() >= COSTLY_FALL;
        let State { field, frontier, rules } = &mut self.state;
        let inside = &frontier.staircase.inside;
        let lowest = degree(&inside[first]);
        // A constant waits as a generator, and ends the run.
        let is_due = |(pivot, _): &(usize, Row)| lowest > 0 && degree(&inside[*pivot]) == lowest;
        let (due, later): (Vec<_>, Vec<_>) =
            relations.pivots.into_iter().zip(relations.rules).partition(is_due);
        let corners = frontier
            .corners_from(lowest + 1)
            .map(|corner| (&frontier.staircase.border[corner], &rules[corner]));
        let generators = as_generators(field, inside, &later, corners, control)?;
        self.has_collapsed = is_sparse && COLLAPSE * first <= inside.len();
        frontier.retreat(lowest);
        rules.truncate(frontier.staircase.border.len());
        self.enqueue(generators);
        self.table.forget(|stale| stale >= lowest)?;
        let waiting = self.waiting.values().flatten().flat_map(|group| &group.rows);
        self.lease.resize(self.state.rules.iter().chain(waiting).map(Support::bytes).sum())?;
        if due.is_empty() { Ok(()) } else { self.settle(due, control) }
    }
}
