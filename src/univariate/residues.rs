//! The ring F[T]/h: products, powers, and the composition with one element.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::{Dense, Univariate};
use crate::control::Lease;
use crate::error::Result;
use crate::linalg::Finite;

/// The residues modulo a polynomial of positive degree.
pub(crate) struct Residues<'a, F: Finite> {
    pub(super) ring: Univariate<'a, F>,
    pub(super) modulus: Dense<F>,
    /// The series by which a long modulus divides in two products.
    reciprocal: Option<Dense<F>>,
}

impl<'a, F: Finite> Univariate<'a, F> {
    pub(crate) fn modulo(&self, modulus: &[F::Element]) -> Result<Residues<'a, F>> {
        let is_long = self.field.multiplies_fast(modulus.len());
        let reciprocal = is_long.then(|| self.reciprocal(modulus, modulus.len())).transpose()?;
        Ok(Residues {
            ring: Self::new(self.field, self.control),
            modulus: modulus.to_vec(),
            reciprocal,
        })
    }
}

impl<F: Finite> Residues<'_, F> {
    pub(super) fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub(crate) fn reduce(&self, f: &[F::Element]) -> Result<Dense<F>> {
        let [_, rest] = match &self.reciprocal {
            Some(series) if f.len() < 2 * self.modulus.len() => {
                self.ring.divide_by_reciprocal(f, &self.modulus, series)?
            }
            _ => self.ring.divide(f, &self.modulus)?,
        };
        Ok(self.ring.trimmed(rest))
    }

    pub(crate) fn times(&self, f: &[F::Element], g: &[F::Element]) -> Result<Dense<F>> {
        self.reduce(&self.ring.product(f, g)?)
    }

    pub(super) fn power(&self, base: &[F::Element], exponent: &UBig) -> Result<Dense<F>> {
        (0..exponent.bit_len()).rev().try_fold(vec![self.ring.field.one()], |power, bit| {
            self.ring.control.check()?;
            let square = self.times(&power, &power)?;
            if exponent.bit(bit) { self.times(&square, base) } else { Ok(square) }
        })
    }

    /// The powers of an element from the 0th to the one with this exponent, and their claim on memory.
    fn powers(&self, element: &[F::Element], last: usize) -> Result<(Vec<Dense<F>>, Lease)> {
        let (mut powers, mut lease) =
            (vec![vec![self.ring.field.one()]], self.ring.control.lease());
        for k in 0..last {
            lease.grow(size_of_val(&self.modulus[..]))?;
            self.ring.control.check()?;
            powers.push(self.times(&powers[k], element)?);
        }
        Ok((powers, lease))
    }

    /// Prepares to put an element into about this many polynomials.
    pub(crate) fn composition(
        &self,
        element: &[F::Element],
        uses: usize,
    ) -> Result<Composition<'_, F>> {
        let (mut powers, _lease) =
            self.powers(element, (self.degree() * uses.max(1)).isqrt().min(self.degree()))?;
        Ok(Composition {
            residues: self,
            stride: powers.pop().expect("there is a 0th power"),
            powers,
            _lease,
        })
    }

    /// The characteristic polynomial of an element, from the traces of its powers (Le Verrier). The
    /// modulus must be monic, and its degree below the characteristic.
    pub(crate) fn characteristic_polynomial(&self, element: &[F::Element]) -> Result<Dense<F>> {
        let (field, degree) = (self.ring.field, self.degree());
        // The trace of f·g is the sum of fᵢ·gⱼ·sᵢ₊ⱼ, where s holds the power sums of the modulus.
        // So the traces of all powers come from about 2√degree of them, as in Shoup's power projection.
        let mut sums = vec![field.integer(degree as i64)];
        for k in 1..2 * degree {
            self.ring.pace(k)?;
            let own = degree
                .checked_sub(k)
                .map_or(field.zero(), |at| field.mul(&field.integer(k as i64), &self.modulus[at]));
            let known = (k - 1).min(degree);
            sums.push(field.neg(
                &field.add(
                    &own,
                    &field.dot(&self.modulus[degree - known..degree], &sums[k - known..]),
                ),
            ));
        }
        let (mut powers, _lease) = self.powers(element, (3 * degree / 2).isqrt() + 1)?;
        let (stride, mut giant) = (powers.pop().expect("there is a 0th power"), vec![field.one()]);
        let mut traces = Vec::new();
        loop {
            self.ring.control.check()?;
            self.ring.charge(degree, giant.len());
            let functional: Dense<F> = (0..degree).map(|i| field.dot(&giant, &sums[i..])).collect();
            traces.extend(powers.iter().map(|power| field.dot(&functional, power)));
            if traces.len() > degree {
                break;
            }
            giant = self.times(&giant, &stride)?;
        }
        // Newton's identities give the coefficients from the top down.
        let mut polynomial = vec![field.one(); degree + 1];
        for (k, inverse) in (1..).zip(inverses_up_to(field, degree)) {
            self.ring.pace(k)?;
            let sum = field.dot(&polynomial[degree + 1 - k..], &traces[1..]);
            polynomial[degree - k] = field.neg(&field.mul(&sum, &inverse));
        }
        Ok(polynomial)
    }
}

/// 1/1, 1/2, …, 1/n, by one inversion.
fn inverses_up_to<F: Finite>(field: &F, n: usize) -> Dense<F> {
    let (mut factorial, mut inverses) = (field.one(), Vec::with_capacity(n));
    for k in 1..=n {
        inverses.push(factorial.clone());
        factorial = field.mul(&factorial, &field.integer(k as i64));
    }
    let mut inverse = field.inverse(&factorial);
    for k in (1..=n).rev() {
        inverses[k - 1] = field.mul(&inverses[k - 1], &inverse);
        inverse = field.mul(&inverse, &field.integer(k as i64));
    }
    inverses
}

/// The map f ↦ f(g) for one residue g, by the method of Brent and Kung.
pub(crate) struct Composition<'a, F: Finite> {
    residues: &'a Residues<'a, F>,
    /// The first powers of g.
    powers: Vec<Dense<F>>,
    /// The power that follows them.
    stride: Dense<F>,
    _lease: Lease,
}

impl<F: Finite> Composition<'_, F> {
    pub(crate) fn of(&self, f: &[F::Element]) -> Result<Dense<F>> {
        let Residues { ring, modulus, .. } = self.residues;
        f.chunks(self.powers.len()).rev().try_fold(Vec::new(), |sum, block| {
            ring.control.check()?;
            ring.charge(block.len(), modulus.len());
            let mut sum = self.residues.times(&sum, &self.stride)?;
            sum.resize(modulus.len(), ring.field.zero());
            block
                .iter()
                .zip(&self.powers)
                .for_each(|(c, power)| ring.field.add_multiple(&mut sum, c, power));
            Ok(ring.trimmed(sum))
        })
    }
}
