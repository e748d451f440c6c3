//! The engine: the degrevlex border basis, one degree at a time, by matrix products.
//!
//! The state is the order ideal O up to a degree, with one rule for each border term up to that
//! degree. Every rule lies in the ideal. Every generator has reduced to zero or is waiting, and
//! every neighbour pair up to that degree has reduced to zero. So when nothing waits and no pair is
//! left, Buchberger's criterion makes the rules a border basis. `docs/architecture.md` has more.

mod criterion;
mod dimension;
mod f4;
mod fill;
mod forced;
mod frontier;
mod lex;
mod pairs;
mod relations;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) use criterion::Criterion;
pub(crate) use dimension::{coprime_size, foresee, try_regularity};
use frontier::Frontier;
pub(crate) use relations::{Checks, Rest};

use crate::control::{Control, Lease, Phase};
use crate::error::{Certainty, Result};
use crate::linalg::{Echelon, Image, Linear, Row, refs, total_bytes};
use crate::poly::{Ideal, OrderIdeal, Ring, Staircase, TermOrder, Terms, degree};
use crate::quotient::{Algebra, Polynomials, Quotient, Table, image_of};

/// A staircase of fewer terms is not worth avoiding.
const LARGE: usize = 1 << 15;

/// Rules that use one term in this many gain nothing from the matrix kernel.
const SPARSE: usize = 100;

/// From this many entries in one degree on, sparse rules cost more than F4's matrices.
const MANY_SPARSE: usize = 1 << 17;

/// A fall that leaves one term in this many has undone most of the work so far.
const COLLAPSE: usize = 4;

/// Groups of polynomials, each with its degree.
type Generators<R> = Vec<(u32, Polynomials<R>)>;

/// The degrevlex border basis of an ideal over the field, or over Q with coefficients that are
/// units in the field. [`foresee`] should have passed it.
pub(crate) fn run<F: Linear>(
    field: &F,
    ideal: &Ideal,
    checks: &mut Checks,
    control: &Control,
) -> Result<(Quotient<F>, Certainty)> {
    dimension::try_sections(field, ideal, checks, control)?;
    let generators = Polynomials::by_degree(field, ideal.generators(), control)?;
    complete(field, ideal.ring(), generators, checks, control)
}

/// The same for generators that are rows already.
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
fn unit_ideal<F: Linear>(
    field: &F,
    ring: &Ring,
    rules: Vec<F::Row>,
    control: &Control,
) -> Result<Quotient<F>> {
    let order_ideal =
        OrderIdeal::build(ring, &Terms::new(ring.nvars()), TermOrder::DegRevLex, control)?;
    Ok(Quotient { field: field.clone(), order_ideal, rules })
}

/// The polynomials of rules over the terms inside: some for such terms, and some for corners.
fn as_generators<'a, F: Linear>(
    field: &F,
    inside: &Terms,
    relations: &'a [(usize, F::Row)],
    corners: impl Iterator<Item = (&'a [u32], &'a F::Row)>,
    control: &Control,
) -> Result<Generators<F::Row>> {
    let (mut terms, mut units, mut tails) = (inside.clone(), Vec::new(), Vec::new());
    for (pivot, tail) in relations {
        units.push((degree(&inside[*pivot]), field.unit(*pivot)));
        tails.push(tail);
    }
    for (lead, tail) in corners {
        units.push((degree(lead), field.unit(terms.len())));
        terms.push(lead);
        tails.push(tail);
    }
    let pairs: Vec<_> = units.iter().zip(tails).map(|((_, unit), tail)| [unit, tail]).collect();
    let (terms, mut groups) = (Arc::new(terms), BTreeMap::<u32, Vec<F::Row>>::new());
    for ((degree, _), row) in units.iter().zip(field.differences(&pairs, control)?) {
        groups.entry(*degree).or_default().push(row);
    }
    Ok(groups
        .into_iter()
        .map(|(degree, rows)| (degree, Polynomials { terms: Arc::clone(&terms), rows }))
        .collect())
}

/// The order ideal so far, with a rule for each border term so far.
struct State<F: Linear> {
    field: F,
    frontier: Frontier,
    rules: Vec<F::Row>,
}

impl<F: Linear> Algebra<F> for State<F> {
    fn field(&self) -> &F {
        &self.field
    }

    fn dimension(&self) -> usize {
        self.frontier.staircase.inside.len()
    }

    fn known(&self, term: &[u32]) -> Option<Image<'_, F::Row>> {
        self.frontier.find(term).map(|place| image_of(place, &self.rules))
    }

    fn product(&self, column: usize, variable: usize) -> Image<'_, F::Row> {
        image_of(self.frontier.staircase.product(column, variable), &self.rules)
    }

    fn staircase(&self) -> Option<&Staircase> {
        Some(&self.frontier.staircase)
    }
}

impl<F: Linear> State<F> {
    fn finish(self, ring: &Ring) -> Quotient<F> {
        let order_ideal =
            OrderIdeal::from_staircase(ring, TermOrder::DegRevLex, self.frontier.staircase);
        Quotient { field: self.field, order_ideal, rules: self.rules }
    }
}

struct Engine<F: Linear> {
    state: State<F>,
    /// The generators that have not had their turn, by degree.
    waiting: BTreeMap<u32, Vec<Polynomials<F::Row>>>,
    /// The normal forms of their terms beyond the border.
    table: Table<F::Row>,
    /// Whether a fall has thrown away many sparse rules. More such falls are then likely.
    has_collapsed: bool,
    /// What the rules hold.
    lease: Lease,
}

impl<F: Linear> Engine<F> {
    fn new(field: &F, nvars: usize, generators: Generators<F::Row>, control: &Control) -> Self {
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

    fn enqueue(&mut self, generators: impl IntoIterator<Item = (u32, Polynomials<F::Row>)>) {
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
        let rows = rules[frontier.top_border().start..]
            .iter()
            .chain(generators.iter().flat_map(|group| &group.rows));
        terms.max(frontier.top().len() * frontier.staircase.nvars()) >= LARGE
            && rows.clone().map(|row| row.entries().stored()).sum::<usize>()
                <= rows.count().saturating_mul(terms / SPARSE)
    }

    /// The entries of the top degree's rules if nearly all are stored sparsely, and else 0.
    fn sparse_entries(&self) -> usize {
        let top =
            self.state.rules[self.state.frontier.top_border().start..].iter().map(Row::entries);
        let sparse: usize =
            top.clone().filter(|row| row.sparse_columns().is_some()).map(|row| row.stored()).sum();
        if 10 * sparse >= 9 * top.map(|row| row.stored()).sum::<usize>() { sparse } else { 0 }
    }

    /// Whether most rules would never be read, or would not be made on the matrix kernel anyway.
    fn is_better_left_to_f4(&self) -> bool {
        let is_sparse = || self.has_collapsed || self.sparse_entries() >= MANY_SPARSE;
        !self.waiting.contains_key(&0)
            && (self.is_vast() || self.state.field.suits_f4() && is_sparse())
    }

    /// The corners and what is waiting, which generate the ideal.
    fn into_generators(self, control: &Control) -> Result<Generators<F::Row>> {
        let State { field, frontier, rules } = &self.state;
        let corners = frontier.corners().zip(frontier.corners_from(0).map(|corner| &rules[corner]));
        let mut generators =
            as_generators(field, &frontier.staircase.inside, &[], corners, control)?;
        for (degree, groups) in self.waiting {
            generators.extend(groups.into_iter().map(|group| (degree, group)));
        }
        Ok(generators)
    }

    /// Does the next degree, and says how sure it is to have found all its relations.
    fn step(&mut self, checks: &mut Checks, control: &Control) -> Result<Certainty> {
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
        Ok(certainty)
    }

    /// The pivots leave the top degree and get rules, which are substituted into its other rules.
    fn settle(&mut self, mut pivots: Vec<(usize, F::Row)>, control: &Control) -> Result<()> {
        let State { field, frontier, rules } = &mut self.state;

        pivots.sort_unstable_by_key(|&(pivot, _)| pivot);
        let (pivots, mut corners): (Vec<usize>, Vec<F::Row>) = pivots.into_iter().unzip();

        let renumber = |column| pivots.binary_search(&column).map_err(|before| column - before);
        let keep = |column| renumber(column).map_or_else(Image::Unit, |_| Image::Zero);
        field.substitute(&mut corners, pivots[0], &keep, control)?;
        let mut forced = rules.split_off(frontier.top_border().start);
        let before = total_bytes(&forced);
        let replace =
            |column| renumber(column).map_or_else(Image::Unit, |i| Image::Row(&corners[i]));
        field.substitute(&mut forced, pivots[0], &replace, control)?;
        self.lease.grow((total_bytes(&forced) + total_bytes(&corners)).saturating_sub(before))?;

        let (mut forced, mut corners) = (forced.into_iter(), corners.into_iter());
        let next = |is_new| if is_new { corners.next() } else { forced.next() };
        rules.extend(frontier.settle(&pivots).into_iter().filter_map(next));
        Ok(())
    }

    /// Goes back to the degree of the first pivot, and settles the relations of that degree. The
    /// others return as generators, and so do the rules of the corners above it, which keeps the
    /// ideal what it was.
    fn fall(&mut self, relations: Echelon<F::Row>, first: usize, control: &Control) -> Result<()> {
        let is_sparse = self.sparse_entries() >= LARGE / 8;
        let State { field, frontier, rules } = &mut self.state;
        let inside = &frontier.staircase.inside;
        let lowest = degree(&inside[first]);
        // A constant waits as a generator, and ends the run.
        let is_due = |(pivot, _): &(usize, F::Row)| lowest > 0 && degree(&inside[*pivot]) == lowest;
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
        self.lease.resize(self.state.rules.iter().chain(waiting).map(Row::bytes).sum())?;
        if due.is_empty() { Ok(()) } else { self.settle(due, control) }
    }
}
