//! The ground set of the matroid: all terms that an order ideal could hold, with their vectors.
//!
//! These are the terms that no mark divides and whose vector is not zero. They fall into blocks, one for
//! each degree or a single one for all. An order ideal must contain a basis of each block.

use std::ops::Range;

use crate::control::{Control, Lease, Phase, Steps};
use crate::error::{Error, ErrorKind, Result};
use crate::linalg::{Linear, Row, Support};
use crate::poly::{OrderIdeal, Ring, TermOrder, TermSet, Terms, Witness, support};
use crate::quotient::{Algebra, Quotient, Table};

/// Given some terms by position and a bound on their rank, returns which are independent of those before them.
type Oracle = dyn Fn(&[usize], usize, &Control) -> Result<Vec<usize>> + Send + Sync;

pub(super) struct Block {
    pub(super) terms: Range<usize>,
    pub(super) dimension: usize,
}

pub(crate) struct GroundSet {
    ring: Ring,
    order: TermOrder,
    /// Ascending by degree, and by the order in each degree.
    pub(super) terms: TermSet,
    pub(super) blocks: Vec<Block>,
    /// For each term, its quotients by a variable and its products with one.
    pub(super) divisors: Vec<Vec<u32>>,
    pub(super) multiples: Vec<Vec<u32>>,
    pub(super) independent: Box<Oracle>,
}

/// A ground set under construction, a degree at a time.
struct Builder<'a> {
    quotient: &'a Quotient,
    marks: TermSet,
    order: TermOrder,
    terms: TermSet,
    vectors: Vec<Row>,
    /// Where the last degree begins.
    last: Option<usize>,
    table: Table,
    lease: Lease,
}

impl GroundSet {
    /// The ground set for degree compatible order ideals, from a graded quotient. If the terms of some
    /// degree do not span it, there is no such order ideal, and the error says so.
    pub(crate) fn by_degree(
        graded: &Quotient,
        marks: &Terms,
        order: TermOrder,
        steps: &mut Steps,
        control: &Control,
    ) -> Result<Self> {
        let mut builder = Builder::new(graded, marks, order, control);
        let mut blocks = Vec::new();
        for (degree, dimension) in (0..).zip(graded.hilbert_function()) {
            let terms = builder.grow(|_| true, steps, control)?;
            let rows: Vec<&Row> = builder.vectors[terms.clone()].iter().collect();
            let rank = graded.field.independent(&rows, dimension, control)?.len();
            if rank < dimension {
                let message = format!(
                    "no order ideal avoids the marks: in degree {degree} the terms that no mark \
                     divides span {rank} of {dimension} dimensions"
                );
                return Err(Error::new(ErrorKind::NoBasis, message).with_witness(Witness::Span {
                    degree,
                    rank,
                    dimension,
                }));
            }
            blocks.push(Block { terms, dimension });
        }
        builder.finish(blocks, control)
    }

    /// The ground set for all order ideals, degree compatible or not.
    pub(crate) fn whole(
        quotient: &Quotient,
        marks: &Terms,
        order: TermOrder,
        steps: &mut Steps,
        control: &Control,
    ) -> Result<Self> {
        let mut builder = Builder::new(quotient, marks, order, control);
        // An order ideal holds all divisors of a term, so it has at least as many terms.
        let divisors = |term: &[u32]| {
            term.iter().fold(1usize, |count, &e| count.saturating_mul(e as usize + 1))
        };
        while !builder
            .grow(|term| divisors(term) <= quotient.dimension(), steps, control)?
            .is_empty()
        {}
        let block = Block { terms: 0..builder.terms.len(), dimension: quotient.dimension() };
        builder.finish(vec![block], control)
    }

    /// The order ideal of the terms at these positions.
    pub(crate) fn order_ideal(&self, terms: &[usize], control: &Control) -> Result<OrderIdeal> {
        OrderIdeal::build(
            &self.ring,
            &self.terms.terms().select(terms.iter().copied()),
            self.order,
            control,
        )
    }

    /// The weight of each term of the ground set. A term that is listed twice gets the sum of its weights.
    pub(crate) fn weigh(&self, terms: &Terms, weights: &[i64]) -> Vec<i128> {
        let mut all = vec![0; self.terms.len()];
        for (term, &weight) in terms.iter().zip(weights) {
            self.terms.position(term).inspect(|&position| all[position] += i128::from(weight));
        }
        all
    }
}

impl<'a> Builder<'a> {
    fn new(quotient: &'a Quotient, marks: &Terms, order: TermOrder, control: &Control) -> Self {
        let (terms, table) = (TermSet::new(marks.nvars()), Table::new(marks.nvars(), control));
        let (marks, lease) = (TermSet::of(marks), control.lease());
        Self { quotient, marks, order, terms, vectors: Vec::new(), last: None, table, lease }
    }

    /// Adds the terms of the next degree that pass `fits`, and returns their positions.
    fn grow(
        &mut self,
        fits: impl Fn(&[u32]) -> bool,
        steps: &mut Steps,
        control: &Control,
    ) -> Result<Range<usize>> {
        control.report(Phase::Search, steps.taken(), 0)?;
        let candidates = self.terms.successors(self.last, control)?.sorted(self.order);
        let candidates: Vec<&[u32]> = candidates
            .iter()
            .filter(|term| fits(term) && self.marks.position(term).is_none())
            .collect();
        steps.take(candidates.len())?;
        let first = self.terms.len();
        self.last = Some(first);
        let rows = self.table.rows(self.quotient, candidates.iter().copied(), control)?;
        for (term, row) in candidates.into_iter().zip(rows) {
            if !row.is_zero() {
                self.lease.grow(row.bytes() + 128 + 16 * term.len())?;
                self.terms.insert(term);
                self.vectors.push(row.into_owned());
            }
        }
        Ok(first..self.terms.len())
    }

    fn finish(self, blocks: Vec<Block>, control: &Control) -> Result<GroundSet> {
        let Self { quotient, order, terms, vectors, .. } = self;
        let (mut divisors, mut multiples) =
            (vec![Vec::new(); terms.len()], vec![Vec::new(); terms.len()]);
        for (position, term) in terms.terms().iter().enumerate() {
            if position % 1024 == 1023 {
                control.check()?;
            }
            for variable in support(term) {
                let mut divisor = term.to_vec();
                divisor[variable] -= 1;
                let divisor =
                    terms.position(&divisor).expect("the ground_set is closed under divisors");
                divisors[position].push(divisor as u32);
                multiples[divisor].push(position as u32);
            }
        }
        let field = quotient.field.clone();
        let independent = Box::new(move |terms: &[usize], rank: usize, control: &Control| {
            field.independent(
                &terms.iter().map(|&term| &vectors[term]).collect::<Vec<_>>(),
                rank,
                control,
            )
        });
        let ring = quotient.order_ideal.ring().clone();
        Ok(GroundSet { ring, order, terms, blocks, divisors, multiples, independent })
    }
}
