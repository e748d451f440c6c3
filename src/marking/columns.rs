//! The terms of a run as the columns of its matrices.
//!
//! A term keeps its column for the whole run. Its rank, the place in the paper's enumeration
//! t₁, …, t_l counted from the end, never falls as the degree rises.

use crate::control::{Control, Lease};
use crate::error::{Error, Result};
use crate::poly::{Ring, TermOrder, TermSet, Terms, degree};

pub(super) type Column = u32;

/// Stands for a column or a row that does not exist.
pub(super) const NONE: u32 = u32::MAX;

/// Memory is announced for this many columns at a time.
const BATCH: usize = 32;

pub(super) struct Columns {
    terms: TermSet,
    degrees: Vec<u32>,
    /// For each column and variable the column of their product, once it has been asked for.
    products: Vec<Column>,
    ascending: Vec<Column>,
    ranks: Vec<u32>,
    order: TermOrder,
    nvars: usize,
    lease: Lease,
}

impl Columns {
    pub(super) fn new(ring: &Ring, order: TermOrder, control: &Control) -> Self {
        Self {
            terms: TermSet::new(ring.nvars()),
            degrees: Vec::new(),
            products: Vec::new(),
            ascending: Vec::new(),
            ranks: Vec::new(),
            order,
            nvars: ring.nvars(),
            lease: control.lease(),
        }
    }

    /// Takes the caller's enumeration t₁, …, t_l for the first columns and their ranks.
    pub(super) fn adopt(&mut self, ring: &Ring, terms: &Terms, control: &Control) -> Result<()> {
        ring.check_terms(terms)?;
        for (position, term) in terms.iter().enumerate() {
            let fault = if self.insert(term, control)? as usize != position {
                "twice"
            } else if position > 0 && self.degrees[position] > self.degrees[position - 1] {
                "after a term of lower degree"
            } else {
                continue;
            };
            let term = ring.term_text(term);
            return Err(Error::invalid(format!("the enumeration lists {term} {fault}")));
        }
        self.ascending = (0..self.len() as Column).rev().collect();
        self.ranks = self.ascending.clone();
        Ok(())
    }

    pub(super) fn len(&self) -> usize {
        self.degrees.len()
    }

    pub(super) fn nvars(&self) -> usize {
        self.nvars
    }

    pub(super) fn term(&self, column: Column) -> &[u32] {
        &self.terms.terms()[column as usize]
    }

    pub(super) fn terms(&self, columns: impl IntoIterator<Item = Column>) -> Terms {
        self.terms.terms().select(columns.into_iter().map(|column| column as usize))
    }

    pub(super) fn degree(&self, column: Column) -> u32 {
        self.degrees[column as usize]
    }

    /// The rank of a column, as of the last [`Self::enumerate`]. The larger term has the higher rank.
    #[inline]
    pub(super) fn rank(&self, column: Column) -> u32 {
        self.ranks[column as usize]
    }

    /// The product of a term that has been through [`Self::multiply`] with a variable.
    #[inline]
    pub(super) fn product(&self, column: Column, variable: usize) -> Column {
        self.products[column as usize * self.nvars + variable]
    }

    pub(super) fn find(&self, term: &[u32]) -> Option<Column> {
        self.terms.position(term).map(|column| column as Column)
    }

    /// The column of a term, which gets one if it has none.
    pub(super) fn insert(&mut self, term: &[u32], control: &Control) -> Result<Column> {
        let column = self.terms.insert(term);
        if column == self.len() {
            if column % BATCH == BATCH - 1 {
                if column >= NONE as usize / 2 {
                    return Err(Error::limit("the paper's algorithm needs too many terms"));
                }
                // Twice the contents, since these lists grow by doubling.
                self.lease.grow(2 * BATCH * (8 * self.nvars + 32))?;
                control.check()?;
            }
            self.degrees.push(degree(term));
            self.products.resize(self.products.len() + self.nvars, NONE);
        }
        Ok(column as Column)
    }

    /// Gives columns to the products of a term with each variable.
    pub(super) fn multiply(&mut self, column: Column, control: &Control) -> Result<()> {
        if self.product(column, self.nvars - 1) != NONE {
            return Ok(());
        }
        let mut term = self.term(column).to_vec();
        for variable in 0..self.nvars {
            term[variable] += 1;
            self.products[column as usize * self.nvars + variable] = self.insert(&term, control)?;
            term[variable] -= 1;
        }
        Ok(())
    }

    /// Ranks the columns by the term order, if there are new ones.
    pub(super) fn enumerate(&mut self, control: &Control) -> Result<()> {
        if self.ranks.len() == self.len() {
            return Ok(());
        }
        let mut ascending = std::mem::take(&mut self.ascending);
        ascending.extend(self.ranks.len() as Column..self.len() as Column);
        let compare = |&a: &Column, &b: &Column| {
            let by_degree = self.degree(a).cmp(&self.degree(b));
            by_degree.then_with(|| self.order.compare(self.term(a), self.term(b)))
        };
        control.sort(&mut ascending, compare)?;
        self.ranks.resize(ascending.len(), 0);
        (0..).zip(&ascending).for_each(|(rank, &column)| self.ranks[column as usize] = rank);
        self.ascending = ascending;
        Ok(())
    }
}
