//! Polynomials in one variable T: over a finite field here, and over the integers in [`Integral`].
//!
//! A polynomial is its coefficients, the constant one first, and the last is not zero.

mod factor;
mod integral;
mod recurrence;
mod residues;
mod roots;
mod squarefree;
#[cfg(test)]
mod tests;

pub(crate) use factor::ByDegree;
pub(crate) use integral::Integral;
pub(crate) use recurrence::Recurrence;

use crate::control::Control;
use crate::error::Result;
use crate::field::Field;
use crate::linalg::Finite;

/// The coefficients of a polynomial over this field.
pub(crate) type Dense<F> = Vec<<F as Field>::Element>;

/// The steps, each a pass over a polynomial, between two check points.
const STRETCH: usize = 128;

/// A division by fast products takes about this many.
const NEWTON_COST: usize = 6;

/// The polynomial ring over a finite field, within one call.
pub(crate) struct Univariate<'a, F> {
    field: &'a F,
    control: &'a Control,
}

impl<'a, F: Finite> Univariate<'a, F> {
    pub(crate) fn new(field: &'a F, control: &'a Control) -> Self {
        Self { field, control }
    }

    fn pace(&self, step: usize) -> Result<()> {
        if step % STRETCH == STRETCH - 1 || self.field.cost() > 1 {
            self.control.check()
        } else {
            Ok(())
        }
    }

    /// Counts the work of a product of these lengths.
    fn charge(&self, a: usize, b: usize) {
        self.control.charge(self.field.cost() * a * b / 4 + 20 * (a + b).min(2 * a));
    }

    pub(crate) fn trimmed(&self, mut f: Dense<F>) -> Dense<F> {
        f.truncate(f.iter().rposition(|c| !self.field.is_zero(c)).map_or(0, |last| last + 1));
        f
    }

    /// f + factor · g.
    pub(crate) fn add(&self, mut f: Dense<F>, factor: &F::Element, g: &[F::Element]) -> Dense<F> {
        f.resize(f.len().max(g.len()), self.field.zero());
        self.field.add_multiple(&mut f, factor, g);
        self.trimmed(f)
    }

    pub(crate) fn monic(&self, f: &[F::Element]) -> Dense<F> {
        f.last().map_or(Vec::new(), |lead| self.add(Vec::new(), &self.field.inverse(lead), f))
    }

    pub(crate) fn derivative(&self, f: &[F::Element]) -> Dense<F> {
        let term = |(k, c)| self.field.mul(&self.field.integer(k), c);
        self.trimmed((0..).zip(f).skip(1).map(term).collect())
    }

    /// The value of each polynomial at a point.
    pub(crate) fn values<'f>(
        &self,
        polynomials: impl IntoIterator<Item = &'f Dense<F>>,
        point: &F::Element,
    ) -> Vec<F::Element> {
        let mut powers = vec![self.field.one()];
        let value = |f: &Dense<F>| {
            while powers.len() < f.len() {
                powers.push(self.field.mul(&powers[powers.len() - 1], point));
            }
            self.field.dot(f, &powers)
        };
        polynomials.into_iter().map(value).collect()
    }

    pub(crate) fn product(&self, f: &[F::Element], g: &[F::Element]) -> Result<Dense<F>> {
        if f.is_empty() || g.is_empty() {
            return Ok(Vec::new());
        }
        self.control.reserve(2 * (size_of_val(f) + size_of_val(g)))?;
        self.charge(f.len(), g.len());
        if self.field.multiplies_fast(f.len().min(g.len())) {
            self.control.reserve(8 * self.field.cost() * (f.len() + g.len()))?;
            return Ok(self.field.fast_product(f, g));
        }
        let reversed: Dense<F> = g.iter().rev().cloned().collect();
        let coefficient = |k: usize| {
            self.pace(k)?;
            let first = (k + 1).saturating_sub(g.len());
            Ok(self.field.dot(&f[first..], &reversed[g.len() - 1 - (k - first)..]))
        };
        (0..f.len() + g.len() - 1).map(coefficient).collect()
    }

    /// The quotient and the remainder by a polynomial that is not zero.
    pub(crate) fn divide(&self, f: &[F::Element], g: &[F::Element]) -> Result<[Dense<F>; 2]> {
        let (field, degree) = (self.field, g.len() - 1);
        if f.len() <= degree {
            return Ok([Vec::new(), f.to_vec()]);
        }
        let (inverse, mut quotient) = (field.inverse(&g[degree]), f[degree..].to_vec());
        self.charge(quotient.len(), g.len());
        if field.multiplies_fast(quotient.len().min(degree) / NEWTON_COST) {
            return self.divide_by_reciprocal(f, g, &self.reciprocal(g, quotient.len())?);
        }
        // A short quotient is quicker by rows, as Euclid's algorithm has it.
        if quotient.len() <= 4 {
            let mut rest = f.to_vec();
            for k in (0..quotient.len()).rev() {
                quotient[k] = field.mul(&rest[k + degree], &inverse);
                field.add_multiple(&mut rest[k..], &field.neg(&quotient[k]), g);
            }
            return Ok([quotient, self.trimmed(rest)]);
        }
        let reversed: Dense<F> = g.iter().rev().cloned().collect();
        for k in (0..quotient.len()).rev() {
            self.pace(k)?;
            let known = field.dot(&quotient[k + 1..], &reversed[1..]);
            quotient[k] = field.mul(&field.sub(&quotient[k], &known), &inverse);
        }
        let rest = |k: usize| {
            self.pace(k)?;
            Ok(field.sub(&f[k], &field.dot(&quotient, &reversed[degree - k..])))
        };
        let rest = (0..degree).map(rest).collect::<Result<_>>()?;
        Ok([quotient, self.trimmed(rest)])
    }

    /// The first coefficients of the power series 1/g, for g reversed, by Newton's iteration.
    fn reciprocal(&self, g: &[F::Element], length: usize) -> Result<Dense<F>> {
        let (field, mut reversed): (_, Dense<F>) = (self.field, g.iter().rev().cloned().collect());
        reversed.resize(length.max(1), field.zero());
        let mut series = vec![field.inverse(&reversed[0])];
        while series.len() < length {
            let (known, next) = (series.len(), length.min(2 * series.len()));
            let error = self.product(&reversed[..next], &series)?;
            let correction = self.product(&error[known..next], &series)?;
            series.extend(correction[..next - known].iter().map(|c| field.neg(c)));
        }
        Ok(series)
    }

    /// [`Self::divide`] in two products, with a reciprocal as long as the quotient.
    fn divide_by_reciprocal(
        &self,
        f: &[F::Element],
        g: &[F::Element],
        reciprocal: &[F::Element],
    ) -> Result<[Dense<F>; 2]> {
        let degree = g.len() - 1;
        let top: Dense<F> = f.iter().skip(degree).rev().cloned().collect();
        let mut quotient = self.product(&top, &reciprocal[..top.len()])?;
        quotient.truncate(top.len());
        quotient.reverse();
        let mut rest: Dense<F> = f.iter().take(degree).cloned().collect();
        rest.iter_mut()
            .zip(self.product(&quotient, g)?)
            .for_each(|(c, taken)| *c = self.field.sub(c, &taken));
        Ok([quotient, self.trimmed(rest)])
    }

    pub(crate) fn quotient(&self, f: &[F::Element], g: &[F::Element]) -> Result<Dense<F>> {
        self.divide(f, g).map(|[quotient, _]| quotient)
    }

    pub(crate) fn product_modulo(
        &self,
        f: &[F::Element],
        g: &[F::Element],
        modulus: &[F::Element],
    ) -> Result<Dense<F>> {
        self.divide(&self.product(f, g)?, modulus).map(|[_, rest]| rest)
    }

    /// The monic greatest common divisor.
    pub(crate) fn gcd(&self, f: &[F::Element], g: &[F::Element]) -> Result<Dense<F>> {
        let (mut f, mut g) = (f.to_vec(), g.to_vec());
        while !g.is_empty() {
            self.pace(g.len())?;
            let [_, rest] = self.divide(&f, &g)?;
            (f, g) = (g, rest);
        }
        Ok(self.monic(&f))
    }

    /// The inverse of a polynomial, if it is coprime to the modulus.
    pub(crate) fn inverse(
        &self,
        f: &[F::Element],
        modulus: &[F::Element],
    ) -> Result<Option<Dense<F>>> {
        let field = self.field;
        let (mut rests, mut cofactors) =
            ((modulus.to_vec(), f.to_vec()), (vec![], vec![field.one()]));
        while rests.1.len() > 1 {
            self.pace(rests.1.len())?;
            let [quotient, rest] = self.divide(&rests.0, &rests.1)?;
            let (mut next, last) = cofactors;
            next.resize(quotient.len() + last.len() - 1, field.zero());
            for (k, c) in quotient.iter().enumerate() {
                self.pace(k)?;
                field.add_multiple(&mut next[k..], &field.neg(c), &last);
            }
            (rests, cofactors) = ((rests.1, rest), (last, next));
        }
        Ok(rests.1.first().map(|c| self.add(Vec::new(), &field.inverse(c), &cofactors.1)))
    }

    pub(crate) fn is_squarefree(&self, f: &[F::Element]) -> Result<bool> {
        Ok(self.gcd(f, &self.derivative(f))?.len() == 1)
    }
}

/// Polynomials, each with the multiplicity of its roots.
pub(crate) type Factors<F> = Vec<(usize, Dense<F>)>;
