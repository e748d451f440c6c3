//! Ideals of the quotient, as subspaces in echelon form, and the quotients by them.

use super::element::divisor_steps;
use super::{Algebra, Quotient};
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Echelon, Linear, Row, Support, Vector, refs, total_bytes};
use crate::poly::{OrderIdeal, degree};
use crate::sort::Sort;

/// The products of an element with the terms of the order ideal, which span the ideal of that element.
pub(crate) struct Multiples<'a> {
    quotient: &'a Quotient,
    /// For each term but 1, a divisor and the variable that leads from it to the term.
    steps: Vec<(usize, usize)>,
    /// Under a term order, once a product depends on earlier ones, so do all its multiples.
    skips_multiples: bool,
}

impl<'a> Multiples<'a> {
    pub(crate) fn new(quotient: &'a Quotient) -> Self {
        let steps = divisor_steps(quotient.order_ideal.staircase());
        Self {
            quotient,
            steps,
            skips_multiples: quotient.is_standard(quotient.order_ideal.order()),
        }
    }

    /// Enlarges `ideal` to the ideal that it generates together with `element`.
    pub(crate) fn adjoin(
        &self,
        ideal: &mut Echelon,
        element: Row,
        control: &Control,
    ) -> Result<()> {
        let Self { quotient, steps, skips_multiples } = self;
        let (terms, mut lease) = (quotient.order_ideal.terms(), control.lease());
        // The product with each term, as long as its multiples can bring something new.
        let mut products: Vec<Option<Row>> = vec![Some(element)];
        let mut batch = vec![0];
        while !batch.is_empty() {
            let rows: Vec<&Row> = batch.iter().flat_map(|&term| &products[term]).collect();
            lease.grow(2 * rows.iter().map(|row| row.bytes()).sum::<usize>())?;
            let mut independent =
                ideal.absorb(&quotient.field, &rows, control)?.into_iter().peekable();
            for (position, &term) in batch.iter().enumerate() {
                if independent.next_if_eq(&position).is_none() && *skips_multiples {
                    products[term] = None;
                }
            }
            let size = 2 * batch.len();
            batch.clear();
            while batch.len() < size && products.len() < terms.len() && ideal.rank() < terms.len() {
                let is_needed = products[steps[products.len()].0].is_some();
                batch.extend(is_needed.then_some(products.len()));
                products.push(is_needed.then(Row::default));
            }
            let (mut order, group) =
                (batch.clone(), |&term: &usize| (degree(&terms[term]), steps[term].1));
            order.sort_on(group);
            for members in order.chunk_by(|a, b| group(a) == group(b)) {
                control.check()?;
                let divisors: Vec<&Row> =
                    members.iter().flat_map(|&term| &products[steps[term].0]).collect();
                let made = quotient.times(&divisors, steps[members[0]].1, control)?;
                members.iter().zip(made).for_each(|(&term, row)| products[term] = Some(row));
            }
        }
        Ok(())
    }
}

impl Quotient {
    /// The quotient by an ideal of this one. The order ideal must be standard in its own order: the
    /// pivots are then the new leading terms, and the result is standard too.
    pub(crate) fn factor_ring(&self, ideal: &Echelon, control: &Control) -> Result<Self> {
        let (field, old) = (&self.field, &self.order_ideal);
        let mut images = vec![Vector::Unit(0); self.dimension()];
        ideal.pivots.iter().for_each(|&pivot| images[pivot] = Vector::Zero);
        let kept: Vec<usize> =
            (0..images.len()).filter(|&c| matches!(images[c], Vector::Unit(_))).collect();
        kept.iter().enumerate().for_each(|(new, &column)| images[column] = Vector::Unit(new));
        let pivots = field.apply(&refs(&ideal.rules), &|column| images[column], control)?;
        ideal
            .pivots
            .iter()
            .zip(&pivots)
            .for_each(|(&pivot, rule)| images[pivot] = Vector::Row(rule));

        let order_ideal =
            OrderIdeal::build(old.ring(), &old.terms().select(kept), old.order(), control)?;
        let before =
            |term| field.spell_out(self.known(term).expect("it lies inside or on the border"));
        control.reserve(2 * total_bytes(&self.rules))?;
        let before: Vec<Row> = order_ideal.border().iter().map(before).collect();
        let rules = field.apply(&refs(&before), &|column| images[column], control)?;
        let smaller = Self { field: field.clone(), order_ideal, rules };
        debug_assert!(smaller.is_valid());
        Ok(smaller)
    }
}
