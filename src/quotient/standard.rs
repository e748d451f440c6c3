//! The complement of the leading terms for a term order, by the method of Buchberger and Möller:
//! go through the terms ascending, and keep each that is independent of those before it.
//!
//! Terms are tested in batches, as if all before them in the batch were kept. That is harmless,
//! since in a term order a multiple of a dependent term is dependent too.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::{Algebra, Quotient, Table, basis_for};
use crate::any_field::AnyField;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::PrimeField;
use crate::lifting::Primes;
use crate::linalg::{Echelon, Row, Vector, reduce_rows, total_bytes};
use crate::poly::{OrderIdeal, Ring, TermOrder, TermSet, all_divisors, degree, support};

#[derive(PartialEq, Eq)]
struct Ordered(Vec<u32>, TermOrder);

impl Ord for Ordered {
    fn cmp(&self, other: &Self) -> Ordering {
        self.1.compare(&self.0, &other.0)
    }
}

impl PartialOrd for Ordered {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub(crate) fn standard_terms(
    algebra: &dyn Algebra,
    ring: &Ring,
    order: TermOrder,
    control: &Control,
) -> Result<OrderIdeal> {
    let (nvars, dimension) = (ring.nvars(), algebra.dimension());
    let mut queue = BTreeSet::from([Ordered(vec![0; nvars], order)]);
    let mut kept = TermSet::new(nvars);
    let (mut table, mut span, mut lease) =
        (Table::new(nvars, control), Echelon::default(), control.lease());
    let mut size = 16;
    while kept.len() < dimension && !queue.is_empty() {
        control.report(Phase::Algebra, kept.len(), dimension)?;
        let mut batch = TermSet::new(nvars);
        while batch.len() < size.min(dimension - kept.len() + 8)
            && let Some(Ordered(term, _)) = queue.pop_first()
        {
            if all_divisors(&term, |divisor| {
                kept.position(divisor).or(batch.position(divisor)).is_some()
            }) {
                batch.insert(&term);
                // Each term enters once, by its last variable.
                let variables = support(&term).next_back().unwrap_or(0)..nvars;
                lease.grow(variables.len() * (64 + 4 * nvars))?;
                control.check()?;
                queue.extend(variables.map(|variable| {
                    let mut multiple = term.clone();
                    multiple[variable] += 1;
                    Ordered(multiple, order)
                }));
            }
        }
        let rows = table.rows(algebra, batch.terms().iter(), control)?;
        let rows: Vec<&Row> = rows.iter().map(AsRef::as_ref).collect();
        let independent = span.absorb(algebra.field(), &rows, control)?;
        independent.iter().for_each(|&i| _ = kept.insert(&batch.terms()[i]));
        lease.resize(total_bytes(&span.rules) + queue.len() * (64 + 4 * nvars))?;

        let needed = |term: &&[u32]| all_divisors(term, |divisor| kept.position(divisor).is_some());
        let was_needed = 2 * batch.terms().iter().filter(needed).count() > batch.len();
        size = if was_needed { (2 * size).min(512) } else { (size / 2).max(4) };
    }
    OrderIdeal::build(ring, kept.terms(), order, control)
}

/// The border basis whose order ideal is the complement of the leading terms.
pub(crate) fn standard_basis(
    algebra: &dyn Algebra,
    ring: &Ring,
    order: TermOrder,
    control: &Control,
) -> Result<Quotient> {
    if algebra.field().characteristic() != 0 {
        return basis_for(algebra, &standard_terms(algebra, ring, order, control)?, control);
    }
    // The terms are chosen modulo a prime. They are the right ones if each corner leads its exact rule.
    let mut primes = Primes::new(control);
    loop {
        let Some(image) = Reduced::new(algebra, ring.nvars(), primes.narrow(), control)? else {
            continue;
        };
        let order_ideal = standard_terms(&image, ring, order, control)?;
        if order_ideal.terms().len() == algebra.dimension() {
            let quotient = basis_for(algebra, &order_ideal, control)?;
            if quotient.is_standard(order) {
                return Ok(quotient);
            }
        }
    }
}

/// An algebra over Q, modulo a prime.
struct Reduced<'a> {
    algebra: &'a dyn Algebra,
    field: AnyField,
    nvars: usize,
    /// The reduced row of each product of a basis vector and a variable (zero where the product is no row),
    /// and last the row of 1.
    rows: Vec<Row>,
}

impl<'a> Reduced<'a> {
    fn new(
        algebra: &'a dyn Algebra,
        nvars: usize,
        field: PrimeField,
        control: &Control,
    ) -> Result<Option<Self>> {
        let zero = Row::Zero;
        let products =
            (0..algebra.dimension() * nvars).map(|i| algebra.product(i / nvars, i % nvars));
        let row = |image| if let Vector::Row(row) = image { row } else { &zero };
        let rows: Vec<_> = products.chain(algebra.known(&vec![0; nvars])).map(row).collect();
        Ok(reduce_rows(&field, &rows, control)?.map(|rows| Self {
            algebra,
            field: field.into(),
            nvars,
            rows,
        }))
    }
}

impl Algebra for Reduced<'_> {
    fn field(&self) -> &AnyField {
        &self.field
    }

    fn dimension(&self) -> usize {
        self.algebra.dimension()
    }

    fn known(&self, term: &[u32]) -> Option<Vector<'_>> {
        let one = self.algebra.known(term).filter(|_| degree(term) == 0)?;
        Some(one.map(|_| &self.rows[self.rows.len() - 1]))
    }

    fn product(&self, column: usize, variable: usize) -> Vector<'_> {
        self.algebra.product(column, variable).map(|_| &self.rows[column * self.nvars + variable])
    }
}
