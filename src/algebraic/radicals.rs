//! Nested radicals in a normal form, and their spelling.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, Sign};

use super::powers::split_power;
use crate::control::Control;
use crate::error::Result;
use crate::field::{Fraction, gcd, is_negative};

/// (`constant` + `factor` · `surd`) / `denominator`, in lowest terms. Without a surd, the factor is 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Radicals {
    constant: IBig,
    factor: IBig,
    denominator: IBig,
    surd: Option<Box<Surd>>,
}

/// The principal root of a number that is positive or not real, perhaps times the imaginary unit.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Surd {
    radicand: Radicals,
    index: usize,
    is_imaginary: bool,
}

/// How radicals are written.
pub(crate) struct Style<'a> {
    pub(crate) is_latex: bool,
    /// The imaginary unit.
    pub(crate) unit: &'a str,
}

impl Style<'_> {
    pub(crate) const PLAIN: Self = Self { is_latex: false, unit: "I" };
}

impl Radicals {
    pub(super) fn rational(value: &Fraction) -> Self {
        Self {
            constant: value.numer().clone(),
            factor: IBig::ZERO,
            denominator: value.denom().clone(),
            surd: None,
        }
    }

    fn multiple(factor: Fraction, surd: Surd) -> Self {
        let (factor, denominator) = factor.into_raw();
        Self { constant: IBig::ZERO, factor, denominator, surd: Some(Box::new(surd)) }
    }

    /// The positive root of the absolute value of a fraction.
    pub(super) fn real_root(value: &Fraction, index: usize, control: &Control) -> Result<Self> {
        let ([above, numerator], [below, denominator]) = (
            split_power(value.numer(), index, control)?,
            split_power(value.denom(), index, control)?,
        );
        let radicand = Self::rational(&Fraction::new(numerator, denominator));
        Ok(Self::multiple(
            Fraction::new(above, below),
            Surd { radicand, index, is_imaginary: false },
        ))
    }

    /// The principal square root of a number that has this sign, or else is not real and is given as positive.
    pub(super) fn sqrt(self, sign: Sign, control: &Control) -> Result<Self> {
        let content = gcd(&self.constant, &self.factor);
        let ([above, numerator], [below, denominator]) =
            (split_power(&content, 2, control)?, split_power(&self.denominator, 2, control)?);
        let scale = sign * (numerator * &denominator);
        let [constant, factor] = [self.constant, self.factor].map(|c| c / &content * &scale);
        let radicand = Self { constant, factor, denominator: IBig::ONE, surd: self.surd };
        Ok(Self::multiple(
            Fraction::new(above, below * denominator),
            Surd { radicand, index: 2, is_imaginary: sign == Sign::Negative },
        ))
    }

    /// (a ± z)/b, for a multiple z of a surd and the fraction a/b.
    pub(super) fn moved(self, sign: Sign, mean: &Fraction) -> Self {
        let parts = [
            mean.numer() * &self.denominator,
            sign * self.factor,
            mean.denom() * &self.denominator,
        ];
        let common = gcd(&gcd(&parts[1], &parts[2]), &parts[0]);
        let [constant, factor, denominator] = parts.map(|part| part / &common);
        Self { constant, factor, denominator, surd: self.surd }
    }

    pub(super) fn is_real(&self) -> bool {
        self.surd.as_ref().is_none_or(|surd| !surd.is_imaginary && surd.radicand.is_real())
    }

    pub(crate) fn text(&self, style: &Style) -> String {
        let is_sum = self.surd.is_some() && !self.constant.is_zero();
        let signed = if self.surd.is_some() { &self.factor } else { &self.constant };
        let (size, sign) = (signed.unsigned_abs(), if is_negative(signed) { "-" } else { "" });
        let mut factors = self.surd.as_ref().map_or(Vec::new(), |surd| surd.factors(style));
        if !size.is_one() || factors.is_empty() {
            factors.insert(0, size.to_string());
        }
        let product = factors.join(if style.is_latex { " " } else { "*" });
        let (sign, numerator) = match is_sum {
            true => (
                "",
                format!("{} {} {product}", self.constant, if sign.is_empty() { "+" } else { "-" }),
            ),
            false => (sign, product),
        };
        match &self.denominator {
            one if one.is_one() => format!("{sign}{numerator}"),
            denominator if style.is_latex => {
                format!(r"{sign}\tfrac{{{numerator}}}{{{denominator}}}")
            }
            denominator if is_sum => format!("({numerator})/{denominator}"),
            denominator => format!("{sign}{numerator}/{denominator}"),
        }
    }
}

impl Surd {
    /// The root, unless it is 1, and the imaginary unit if there is one.
    fn factors(&self, style: &Style) -> Vec<String> {
        let radicand = self.radicand.text(style);
        let root = match (self.index, style.is_latex) {
            (2, true) => format!(r"\sqrt{{{radicand}}}"),
            (index, true) => format!(r"\sqrt[{index}]{{{radicand}}}"),
            (2, false) => format!("sqrt({radicand})"),
            (index, false) if self.radicand.denominator.is_one() => {
                format!("{radicand}^(1/{index})")
            }
            (index, false) => format!("({radicand})^(1/{index})"),
        };
        (radicand != "1")
            .then_some(root)
            .into_iter()
            .chain(self.is_imaginary.then(|| style.unit.into()))
            .collect()
    }
}
