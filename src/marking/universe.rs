//! The computing universe U: an order ideal that only grows, and remembers in which sequence.

use super::columns::{Column, Columns, NONE};
use super::outcome::Halt;
use crate::control::Control;
use crate::poly::{OrderIdeal, support};

/// The terms that are visited between two check points.
const TERMS_PER_CHECK: usize = 256;

#[derive(Clone)]
pub(super) struct Universe {
    members: Vec<Column>,
    /// For each column its position among the members.
    positions: Vec<u32>,
    capacity: Option<usize>,
}

impl Universe {
    /// The empty universe, which halts the run when it outgrows its capacity.
    pub(super) fn new(capacity: Option<usize>) -> Self {
        Self { members: Vec::new(), positions: Vec::new(), capacity }
    }

    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    /// The terms, in the sequence in which they joined.
    pub(super) fn members(&self) -> &[Column] {
        &self.members
    }

    pub(super) fn contains(&self, column: Column) -> bool {
        self.contained(column, self.len())
    }

    /// Whether it held this term when it had this size.
    #[inline]
    pub(super) fn contained(&self, column: Column, size: usize) -> bool {
        self.positions.get(column as usize).is_some_and(|&position| (position as usize) < size)
    }

    fn admit(&mut self, column: Column) -> Result<(), Halt> {
        if self.contains(column) {
            return Ok(());
        }
        if self.capacity.is_some_and(|capacity| self.len() >= capacity) {
            return Err(Halt::Outgrown);
        }
        OrderIdeal::check_size(self.len() + 1)?;
        if self.positions.len() <= column as usize {
            self.positions.resize(column as usize + 1, NONE);
        }
        self.positions[column as usize] = self.len() as u32;
        self.members.push(column);
        Ok(())
    }

    /// Becomes the order ideal spanned by itself and these terms. Says whether it has grown.
    pub(super) fn span(
        &mut self,
        terms: impl IntoIterator<Item = Column>,
        columns: &mut Columns,
        control: &Control,
    ) -> Result<bool, Halt> {
        let before = self.len();
        terms.into_iter().try_for_each(|column| self.admit(column))?;
        let (mut next, mut divisor) = (before, vec![0; columns.nvars()]);
        while let Some(&column) = self.members.get(next) {
            let term = columns.term(column).to_vec();
            for variable in support(&term) {
                divisor.copy_from_slice(&term);
                divisor[variable] -= 1;
                self.admit(columns.insert(&divisor, control)?)?;
            }
            next += 1;
            if next % TERMS_PER_CHECK == 0 {
                control.check()?;
            }
        }
        Ok(self.len() > before)
    }

    /// Becomes U⁺.
    pub(super) fn extend_by_variables(
        &mut self,
        columns: &mut Columns,
        control: &Control,
    ) -> Result<(), Halt> {
        for position in 0..self.len() {
            if position % TERMS_PER_CHECK == 0 {
                control.check()?;
            }
            columns.multiply(self.members[position], control)?;
            for variable in 0..columns.nvars() {
                self.admit(columns.product(self.members[position], variable))?;
            }
        }
        Ok(())
    }
}
