//! The factors of a polynomial by the multiplicity of their roots (Yun's algorithm).
//!
//! After one greatest common divisor, every step works on the distinct roots alone. So a root of
//! high multiplicity costs little.

use super::{Dense, Factors, Univariate};
use crate::error::Result;
use crate::linalg::Finite;
use crate::sort::Sort;

impl<F: Finite> Univariate<'_, F> {
    /// The monic polynomial with the same roots, each once.
    pub(crate) fn squarefree_part(&self, f: &[F::Element]) -> Result<Dense<F>> {
        let factors = self.squarefree_factors(f)?;
        factors
            .iter()
            .try_fold(vec![self.field.one()], |part, (_, factor)| self.product(&part, factor))
    }

    /// Monic, squarefree and coprime factors, whose multiplicities ascend.
    pub(crate) fn squarefree_factors(&self, f: &[F::Element]) -> Result<Factors<F>> {
        let mut factors = self.by_multiplicity_modulo_p(f)?;
        if factors.iter().map(|(multiplicity, g)| multiplicity * (g.len() - 1)).sum::<usize>() + 1
            == f.len()
        {
            return Ok(factors);
        }
        // What is left is a polynomial in Tᵖ, and so the p-th power of the same one in T.
        let p = self.field.characteristic() as usize;
        let rest = factors.iter().try_fold(f.to_vec(), |rest, (multiplicity, factor)| {
            self.quotient(&rest, &self.power(factor, *multiplicity)?)
        })?;
        let mut merged = Vec::new();
        for (high, mut root) in
            self.squarefree_factors(&rest.into_iter().step_by(p).collect::<Vec<_>>())?
        {
            for (low, factor) in &mut factors {
                let common = self.gcd(factor, &root)?;
                (*factor, root) = (self.quotient(factor, &common)?, self.quotient(&root, &common)?);
                merged.push((high * p + *low, common));
            }
            merged.push((high * p, root));
        }
        factors.extend(merged);
        factors.retain(|(_, factor)| factor.len() > 1);
        factors.sort_on(|factor| factor.0);
        Ok(factors)
    }

    /// The derivative knows a multiplicity only modulo p, and misses the roots where that is 0.
    fn by_multiplicity_modulo_p(&self, f: &[F::Element]) -> Result<Factors<F>> {
        let (derivative, minus_one) = (self.derivative(f), self.field.integer(-1));
        let common = self.gcd(f, &derivative)?;
        // The fraction weights/roots is the sum of (m − done)/(T − a) over the roots a that are left.
        let (mut roots, mut weights) =
            (self.quotient(f, &common)?, self.quotient(&derivative, &common)?);
        let (mut factors, mut done) = (Vec::new(), 0);
        while roots.len() > 1 {
            self.pace(done)?;
            (weights, done) = (self.add(weights, &minus_one, &self.derivative(&roots)), done + 1);
            let factor = self.gcd(&roots, &weights)?;
            if factor.len() > 1 {
                (roots, weights) =
                    (self.quotient(&roots, &factor)?, self.quotient(&weights, &factor)?);
                factors.push((done, factor));
            }
        }
        Ok(factors)
    }

    pub(crate) fn power(&self, f: &[F::Element], exponent: usize) -> Result<Dense<F>> {
        (0..usize::BITS - exponent.leading_zeros()).rev().try_fold(
            vec![self.field.one()],
            |power, bit| {
                let square = self.product(&power, &power)?;
                if exponent >> bit & 1 == 1 { self.product(&square, f) } else { Ok(square) }
            },
        )
    }
}
