//! The roots of a polynomial in its prime field.

use super::{Dense, Univariate};
use crate::error::Result;
use crate::linalg::Finite;

impl<F: Finite> Univariate<'_, F> {
    /// The product of T − a over the roots a in the field, which is gcd(f, Tᵖ − T).
    pub(crate) fn linear_part(&self, f: &[F::Element]) -> Result<Dense<F>> {
        let (field, variable) = (self.field, [self.field.zero(), self.field.one()]);
        let power = self.modulo(f)?.power(&variable, &field.order())?;
        self.gcd(f, &self.add(power, &field.integer(-1), &variable))
    }

    /// The distinct roots in the field, ascending.
    pub(crate) fn roots(&self, f: &[F::Element]) -> Result<Vec<F::Element>> {
        let factors = self.split_equal_degree(self.linear_part(f)?, 1, &[])?;
        let mut roots: Dense<F> = factors.iter().map(|factor| self.field.neg(&factor[0])).collect();
        roots.sort_unstable();
        Ok(roots)
    }
}
