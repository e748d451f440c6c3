//! The roots of a polynomial in its prime field, by the method of Cantor and Zassenhaus.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::{Dense, Univariate};
use crate::error::Result;

use crate::field::Size;
use crate::linalg::Finite;

impl<F: Finite> Univariate<'_, F> {
    /// The product of T − a over the roots a in the field, which is gcd(f, Tᵖ − T).
    pub(crate) fn linear_part(&self, f: &[F::Element]) -> Result<Dense<F>> {
        let field = self.field;
        let power = self.power_of_linear(field.zero(), &field.order(), f)?;
        self.gcd(f, &self.add(power, &field.integer(-1), &[field.zero(), field.one()]))
    }

    /// The distinct roots in the field, ascending.
    pub(crate) fn roots(&self, f: &[F::Element]) -> Result<Vec<F::Element>> {
        let (field, half) = (self.field, self.field.order() / 2u8);
        let (mut roots, mut pending) = (Vec::new(), vec![self.linear_part(f)?]);
        let mut random = self.control.random();
        while let Some(f) = pending.pop() {
            if f.len() <= 2 {
                roots.extend((f.len() == 2).then(|| field.neg(&f[0])));
                continue;
            }
            // About half of the roots a make a + shift a square. In F₂, one of the two makes it 1.
            let power = self.power_of_linear(field.random(&mut random), &half, &f)?;
            let squares = self.gcd(&f, &self.add(power, &field.integer(-1), &[field.one()]))?;
            pending.extend([self.quotient(&f, &squares)?, squares]);
        }
        roots.sort_unstable();
        Ok(roots)
    }

    /// (T + shift) to a power, modulo a polynomial.
    fn power_of_linear(
        &self,
        shift: F::Element,
        exponent: &UBig,
        modulus: &[F::Element],
    ) -> Result<Dense<F>> {
        let (base, mut power) = ([shift, self.field.one()], vec![self.field.one()]);
        let is_long = self.field.multiplies_fast(modulus.len());
        let reciprocal = is_long.then(|| self.reciprocal(modulus, modulus.len())).transpose()?;
        for bit in (0..exponent.bits()).rev() {
            let square = self.product(&power, &power)?;
            [_, power] = match &reciprocal {
                Some(reciprocal) => self.divide_by_reciprocal(&square, modulus, reciprocal)?,
                None => self.divide(&square, modulus)?,
            };
            if exponent.bit(bit as usize) {
                power = self.product_modulo(&power, &base, modulus)?;
            }
        }
        Ok(power)
    }
}
