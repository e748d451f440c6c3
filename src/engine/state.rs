//! What the engine knows: rules, and generators that have not become rules yet.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::frontier::Frontier;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Image, Linear, Row};
use crate::poly::{OrderIdeal, Ring, Staircase, TermOrder, Terms, degree};
use crate::quotient::{Algebra, Polynomials, Quotient, image_of};

/// The order ideal so far, with a rule for each border term so far.
pub(super) struct State<F: Linear> {
    pub(super) field: F,
    pub(super) frontier: Frontier,
    pub(super) rules: Vec<F::Row>,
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
    /// The invariant between two steps: one rule for each border term, over the terms inside.
    pub(super) fn is_valid(&self) -> bool {
        self.rules.len() == self.frontier.staircase.border.len()
            && self.rules.iter().all(|rule| rule.entries().span().end <= self.dimension())
    }

    pub(super) fn finish(self, ring: &Ring) -> Quotient<F> {
        let order_ideal =
            OrderIdeal::from_staircase(ring, TermOrder::DegRevLex, self.frontier.staircase);
        Quotient { field: self.field, order_ideal, rules: self.rules }
    }
}

/// Groups of polynomials, each with its degree.
pub(super) type Generators<R> = Vec<(u32, Polynomials<R>)>;

/// The polynomials of rules over the terms inside: some for such terms, and some for corners.
pub(super) fn as_generators<'a, F: Linear>(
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
