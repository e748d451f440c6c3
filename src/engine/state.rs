//! What the engine knows: rules, and generators that have not become rules yet.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::frontier::Frontier;
use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Linear, Row, Support, Vector};
use crate::poly::{OrderIdeal, Ring, Staircase, TermOrder, Terms, degree};
use crate::quotient::{Algebra, Polynomials, Quotient, image_of};

/// The order ideal so far, with a rule for each border term so far.
pub(super) struct State {
    pub(super) field: AnyField,
    pub(super) frontier: Frontier,
    pub(super) rules: Vec<Row>,
}

impl Algebra for State {
    fn field(&self) -> &AnyField {
        &self.field
    }

    fn dimension(&self) -> usize {
        self.frontier.staircase.inside.len()
    }

    fn known(&self, term: &[u32]) -> Option<Vector<'_>> {
        self.frontier.find(term).map(|place| image_of(place, &self.rules))
    }

    fn product(&self, column: usize, variable: usize) -> Vector<'_> {
        image_of(self.frontier.staircase.product(column, variable), &self.rules)
    }

    fn staircase(&self) -> Option<&Staircase> {
        Some(&self.frontier.staircase)
    }
}

impl State {
    /// The invariant between two steps: one rule for each border term, over the terms inside.
    pub(super) fn is_valid(&self) -> bool {
        self.rules.len() == self.frontier.staircase.border.len()
            && self.rules.iter().all(|rule| rule.span().end <= self.dimension())
    }

    pub(super) fn finish(self, ring: &Ring) -> Quotient {
        let order_ideal =
            OrderIdeal::from_staircase(ring, TermOrder::DegRevLex, self.frontier.staircase);
        Quotient { field: self.field, order_ideal, rules: self.rules }
    }
}

/// Groups of polynomials, each with its degree.
pub(super) type Generators = Vec<(u32, Polynomials)>;

/// Turns rules back into generators, each a term minus its rule. The terms of `relations` lie inside and
/// are given by position; those of `corners` are given by their exponents.
pub(super) fn as_generators<'a>(
    field: &AnyField,
    inside: &Terms,
    relations: &'a [(usize, Row)],
    corners: impl Iterator<Item = (&'a [u32], &'a Row)>,
    control: &Control,
) -> Result<Generators> {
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
    let (terms, mut groups) = (Arc::new(terms), BTreeMap::<u32, Vec<Row>>::new());
    for ((degree, _), row) in units.iter().zip(field.differences(&pairs, control)?) {
        groups.entry(*degree).or_default().push(row);
    }
    Ok(groups
        .into_iter()
        .map(|(degree, rows)| (degree, Polynomials { terms: Arc::clone(&terms), rows }))
        .collect())
}
