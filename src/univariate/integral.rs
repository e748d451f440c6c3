//! Polynomials in one variable over the integers.

use dashu_int::ops::{BitTest, DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::control::Control;
use crate::error::Result;
use crate::field::{PrimeField, Size};
use crate::linalg::Row;

/// The coefficients, the constant one first. The last is not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Integral(pub(crate) Vec<IBig>);

impl Integral {
    /// The polynomial whose coefficients are a row over Q, times a multiple of its denominator.
    pub(crate) fn of_row(row: &Row, multiple: &IBig, control: &Control) -> Result<Self> {
        let row = row.rational();
        let factor = multiple / row.denominator();
        control.reserve(
            row.entries().stored() * (32 + (row.height() + multiple.bits()) as usize / 8),
        )?;
        let mut coefficients = vec![Default::default(); row.entries().span().end];
        for (power, numerator) in row.entries().iter() {
            control.check()?;
            coefficients[power] = numerator * &factor;
        }
        Ok(Self(coefficients))
    }

    /// The primitive polynomial with the same roots as that of a row.
    pub(crate) fn primitive_of(row: &Row, control: &Control) -> Result<Self> {
        Self::of_row(row, row.rational().denominator(), control)?.primitive(control)
    }

    /// The degree, or 0 for zero.
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// A number of bits that holds the size of every coefficient.
    pub(crate) fn height(&self) -> usize {
        self.0.iter().map(|c| c.bit_len() + 1).max().unwrap_or(0)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.0.len() * (32 + self.height() / 8)
    }

    pub(crate) fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(k, c)| c * k).collect())
    }

    /// The polynomial in −T.
    pub(crate) fn mirrored(&self) -> Self {
        Self(
            self.0
                .iter()
                .enumerate()
                .map(|(k, c)| if k % 2 == 0 { c.clone() } else { -c })
                .collect(),
        )
    }

    /// The same without a factor common to all coefficients.
    pub(crate) fn primitive(self, control: &Control) -> Result<Self> {
        let mut content = UBig::ZERO;
        for c in self.0.iter().rev().filter(|c| !c.is_zero()) {
            control.check()?;
            content = c.unsigned_abs().gcd(content);
            if content.is_one() {
                return Ok(self);
            }
        }
        self.0
            .iter()
            .map(|c| control.check().map(|()| c / &content))
            .collect::<Result<_>>()
            .map(Self)
    }

    /// The image modulo a prime.
    pub(crate) fn modulo(&self, field: &PrimeField) -> Vec<u64> {
        let mut image: Vec<u64> = self.0.iter().map(|c| field.residue(c)).collect();
        image.truncate(image.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1));
        image
    }

    /// The quotient by a primitive polynomial, if that divides it.
    pub(crate) fn divided_by(&self, divisor: &Self, control: &Control) -> Result<Option<Self>> {
        control.reserve(2 * self.bytes())?;
        let (mut rest, degree) = (self.0.clone(), divisor.degree());
        let mut quotient = vec![IBig::ZERO; self.0.len().saturating_sub(degree)];
        // Mignotte's bound on a factor stops a division that cannot come out even.
        let most = self.height() + 2 * self.0.len();
        for k in (0..quotient.len()).rev() {
            let (factor, left) = std::mem::take(&mut rest[k + degree]).div_rem(&divisor.0[degree]);
            if !left.is_zero() || factor.bit_len() > most {
                return Ok(None);
            }
            for (count, (c, d)) in rest[k..].iter_mut().zip(&divisor.0[..degree]).enumerate() {
                if count % 16 == 0 {
                    control.check()?;
                }
                *c -= &factor * d;
            }
            quotient[k] = factor;
        }
        Ok(rest.iter().all(IBig::is_zero).then_some(Self(quotient)))
    }

    /// The value at a/b, times b to a power that is at least the degree.
    pub(crate) fn value(
        &self,
        [a, b]: [&IBig; 2],
        power: usize,
        control: &Control,
    ) -> Result<IBig> {
        let (mut value, mut scale) = (IBig::ZERO, b.pow(power - self.degree()));
        for (count, c) in self.0.iter().rev().enumerate() {
            if count % 16 == 15 {
                control.check()?;
            }
            value *= a;
            if b.is_one() {
                value += c;
            } else {
                value += c * &scale;
                scale *= b;
            }
        }
        Ok(value)
    }
}
