//! One sum while it is being read: its last product takes factor after factor.

use std::mem::take;

use super::expansion::{Sum, check_degree};
use super::expression::{Mark, Parser};
use super::literal::{Exponent, exponent};
use super::scalar::Scalar;
use crate::error::{Error, Result};

/// A sum that is being read, and the factors so far of its last product.
pub(super) struct Level<F: Scalar> {
    pub(super) sum: Sum<F>,
    pub(super) negative: bool,
    /// The product of the numbers, if there are any.
    value: Option<F::Element>,
    /// Variables with their exponents.
    powers: Vec<(usize, u32)>,
    degree: u32,
    /// The product of the bracketed sums, if there are any.
    brackets: Option<Sum<F>>,
    /// Whether the next factor divides.
    pub(super) dividing: bool,
    /// Whether the parser is on the right side of an equation, which is subtracted.
    pub(super) is_right_side: bool,
}

impl<F: Scalar> Parser<'_, F> {
    pub(super) fn level(&self) -> Level<F> {
        Level {
            sum: self.expander.zero(),
            negative: false,
            value: None,
            powers: Vec::new(),
            degree: 0,
            brackets: None,
            dividing: false,
            is_right_side: false,
        }
    }

    pub(super) fn multiply_by_power(
        &mut self,
        level: &mut Level<F>,
        variable: usize,
        exponent: Exponent,
    ) -> Result<()> {
        if level.dividing || exponent.negative || exponent.root > 1 {
            let base = self.monomial(Some(variable), self.expander.field.one())?;
            return self.multiply_by_power_of(level, base, exponent);
        }
        let power = exponent.size;
        level.degree = check_degree(u64::from(level.degree) + u64::from(power))?;
        // Repeated factors are merged, so that the list stays short however long the product is.
        if level.powers.len() > 2 * self.term.len() {
            self.gather(level);
            level.powers.extend(self.term.iter().copied().enumerate().filter(|&(_, e)| e > 0));
        }
        level.powers.push((variable, power));
        Ok(())
    }

    pub(super) fn multiply_by_number(
        &mut self,
        level: &mut Level<F>,
        mut value: F::Element,
        exponent: Exponent,
    ) -> Result<()> {
        if exponent.root > 1 {
            let base = self.monomial(None, value)?;
            return self.multiply_by_power_of(level, base, exponent);
        }
        if exponent.negative {
            value = self.expander.inverse(&value)?;
        }
        if exponent.size != 1 {
            value = self.expander.raise(&value, exponent.size)?;
        }
        if take(&mut level.dividing) {
            value = self.expander.inverse(&value)?;
        }
        if let Some(others) = &level.value {
            value = self.expander.times(others, &value)?;
        }
        level.value = Some(value);
        Ok(())
    }

    /// Multiplies or divides by a sum, to the exponent that follows it.
    pub(super) fn multiply_by_sum(&mut self, level: &mut Level<F>, sum: Sum<F>) -> Result<()> {
        let exponent = exponent(&mut self.scanner)?;
        self.multiply_by_power_of(level, sum, exponent)
    }

    pub(super) fn multiply_by_bracket(
        &mut self,
        level: &mut Level<F>,
        mut sum: Sum<F>,
    ) -> Result<()> {
        if let Some(others) = &level.brackets {
            sum = self.expander.product(others, &sum)?;
        }
        level.brackets = Some(sum);
        Ok(())
    }

    /// Moves the level's powers into `self.term`.
    fn gather(&mut self, level: &mut Level<F>) {
        self.term.fill(0);
        level.powers.drain(..).for_each(|(variable, power)| self.term[variable] += power);
    }

    /// Adds the level's product to its sum.
    pub(super) fn end_product(&mut self, level: &mut Level<F>) -> Result<()> {
        let field = self.expander.field;
        let mut value = level.value.take().unwrap_or_else(|| field.one());
        if take(&mut level.negative) != level.is_right_side {
            value = field.neg(&value);
        }
        self.gather(level);
        let degree = take(&mut level.degree);
        let Some(brackets) = level.brackets.take() else {
            return self.expander.add(&mut level.sum, &self.term, value);
        };
        check_degree(u64::from(degree) + self.expander.degree(&brackets)?)?;
        if degree == 0 && level.sum.is_blank() && value == field.one() {
            level.sum = brackets;
            return Ok(());
        }
        self.expander.add_multiple(&mut level.sum, (&self.term, &value), &brackets)
    }

    pub(super) fn note_mark(&self, inner: &Sum<F>, mark: &mut Option<Mark>) -> Result<()> {
        let mut monomials = self.expander.monomials(inner);
        let fault = match (monomials.next(), monomials.next()) {
            _ if mark.is_some() => "a generator has at most one mark",
            (Some((term, _)), None) => {
                *mark = Some(Mark { term: term.to_vec(), offset: self.factor_start });
                return Ok(());
            }
            (None, _) => "the marked term has the coefficient zero",
            _ => "square brackets mark one term: use round ones for a sum",
        };
        Err(Error::invalid(fault))
    }
}
