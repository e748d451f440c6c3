//! Marked polynomials as sparse rows, and the workspace in which a run's rows make sense.

use std::cmp::Reverse;
use std::rc::Rc;

use super::columns::{Column, Columns};
use super::outcome::Halt;
use super::polynomial::MarkedPolynomial;
use crate::control::{Control, Lease};
use crate::error::{Error, Result};
use crate::field::{Field, Size, Values};
use crate::limits::MAX_COEFFICIENT_BITS;
use crate::poly::{Polynomial, Ring, TermOrder};
use crate::sort::Sort;

/// The nanoseconds of a multiply-add: on residues, on short fractions, and for each bit of a
/// fraction, whose gcds take most of the time.
const RESIDUE_WORK: usize = 3;
const FRACTION_WORK: usize = 400;
const WORK_PER_BIT: usize = 8;

/// The bytes that the allocator takes for a numerator and a denominator, beside their digits.
const FRACTION_BYTES: usize = 64;

/// A polynomial that is monic in its mark. Its other terms stand in no particular order.
pub(super) struct Row<F: Field> {
    pub(super) mark: Column,
    pub(super) columns: Vec<Column>,
    pub(super) values: Vec<F::Element>,
    pub(super) bytes: usize,
    /// About the nanoseconds that it takes to subtract a multiple of it.
    pub(super) work: usize,
    _lease: Lease,
}

/// Rows never change, so the states of a run share them.
pub(super) type Rows<F> = Vec<Rc<Row<F>>>;

impl<F: Field> Row<F> {
    /// The mark, then the other terms.
    pub(super) fn support(&self) -> impl Iterator<Item = Column> {
        std::iter::once(self.mark).chain(self.columns.iter().copied())
    }

    /// The terms other than the mark, with their coefficients.
    pub(super) fn tail(&self) -> impl Iterator<Item = (Column, &F::Element)> {
        self.columns.iter().copied().zip(&self.values)
    }
}

/// What all the rows of a run share.
pub(super) struct Workspace<'a, F> {
    pub(super) field: &'a F,
    /// The caller's variables over `field`.
    pub(super) ring: Ring,
    pub(super) columns: Columns,
    pub(super) control: &'a Control,
    /// The size of a numerator or denominator at which the run halts.
    pub(super) max_bits: Option<u64>,
}

impl<'a, F: Field> Workspace<'a, F> {
    pub(super) fn new(
        field: &'a F,
        ring: &Ring,
        order: TermOrder,
        control: &'a Control,
    ) -> Result<Self> {
        if order == TermOrder::Lex {
            return Err(Error::invalid("marks need a degree compatible order, and lex is not one"));
        }
        let ring = match field.characteristic() {
            same if same == ring.characteristic() => ring.clone(),
            p => Ring::new(ring.variables(), p)?,
        };
        let columns = Columns::new(&ring, order, control);
        Ok(Self { field, ring, columns, control, max_bits: None })
    }

    /// The row with this mark and this tail, charged to the budgets.
    pub(super) fn row(
        &self,
        mark: Column,
        columns: Vec<Column>,
        values: Vec<F::Element>,
    ) -> Result<Rc<Row<F>>, Halt> {
        let bytes = size_of::<Row<F>>() + size_of_val(&columns[..]) + size_of_val(&values[..]);
        let count = 1 + values.len();
        let (bytes, work) = match self.bits(&values)? {
            Some(bits) => (
                bytes + FRACTION_BYTES * count + bits / 8,
                FRACTION_WORK * count + WORK_PER_BIT * bits,
            ),
            None => (bytes, RESIDUE_WORK * count),
        };
        let mut lease = self.control.lease();
        lease.resize(bytes)?;
        Ok(Rc::new(Row { mark, columns, values, bytes, work, _lease: lease }))
    }

    /// The bits of all numerators and denominators, or `None` for residues.
    fn bits(&self, values: &[F::Element]) -> Result<Option<usize>, Halt> {
        let exact = (self.field.characteristic() == 0).then(|| self.field.export(values.to_vec()));
        let Some(Values::Fractions(fractions)) = exact else { return Ok(None) };
        let sizes =
            || fractions.iter().flat_map(|value| [value.numer().bits(), value.denom().bits()]);
        let longest = sizes().max().unwrap_or(0);
        if self.max_bits.is_some_and(|bits| longest > bits) {
            return Err(Halt::Swollen);
        }
        if longest > MAX_COEFFICIENT_BITS {
            let message = format!("a fraction outgrows the limit of {MAX_COEFFICIENT_BITS} bits");
            return Err(Error::limit(message).into());
        }
        Ok(Some(sizes().sum::<u64>() as usize))
    }

    /// A row as the caller sees it: the mark first, then the other terms descending.
    pub(super) fn polynomial(&self, row: &Row<F>) -> Result<MarkedPolynomial> {
        self.control.reserve(row.bytes + 4 * self.ring.nvars() * (1 + row.columns.len()))?;
        let one = self.field.one();
        let mut monomials: Vec<_> = std::iter::once((row.mark, &one)).chain(row.tail()).collect();
        monomials[1..].sort_on(|&(column, _)| Reverse(self.columns.rank(column)));
        let terms = self.columns.terms(monomials.iter().map(|&(column, _)| column));
        let values = monomials.into_iter().map(|(_, value)| value.clone()).collect();
        let polynomial = Polynomial::from_parts(&self.ring, terms, self.field.export(values));
        Ok(MarkedPolynomial::at_first_term(polynomial))
    }
}
