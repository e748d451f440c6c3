//! Radicals for the roots of an irreducible polynomial, where a shift makes it even or a binomial.
//!
//! A root is then the shift plus a square root of a root of half the degree, or plus a real n-th root.
//! What is real, and so which part of a square root is not zero, follows from the formula. A ball around
//! the root only has to show the sign of that part.

use dashu_int::ops::BitTest;
use dashu_int::{IBig, Sign};

use super::Radicals;
use crate::control::Control;
use crate::error::Result;
use crate::field::Fraction;
use crate::numeric::Ball;
use crate::univariate::Integral;

pub(super) struct Formula {
    degree: usize,
    /// The mean of the roots, a/b. The other fields speak of z = b·x − a, for a root x.
    mean: Fraction,
    /// z to the power of the degree, if that is rational.
    power: Option<Fraction>,
    /// The formula for z², if that has half the degree.
    square: Option<Box<Formula>>,
}

/// What a ball tells about the root in it.
pub(super) enum Reading {
    Found(Radicals),
    NoRadicals,
    TooWide,
}

impl Formula {
    pub(super) fn of(f: &Integral, control: &Control) -> Result<Self> {
        let degree = f.degree();
        let mean = Fraction::new(-&f.0[degree - 1], &f.0[degree] * degree);
        if degree == 1 || is_skew(f) {
            return Ok(Self { degree, mean, power: None, square: None });
        }
        let Integral(g) = centred(f, &mean, control)?;
        let power = g[1..degree]
            .iter()
            .all(IBig::is_zero)
            .then(|| Fraction::new(-&g[0], g[degree].clone()));
        let is_even = g.iter().skip(1).step_by(2).all(IBig::is_zero);
        let half =
            || Self::of(&Integral(g.into_iter().step_by(2).collect()), control).map(Box::new);
        Ok(Self { degree, mean, power, square: is_even.then(half).transpose()? })
    }

    pub(super) fn read(&self, ball: &Ball, control: &Control) -> Result<Reading> {
        if self.degree == 1 {
            return Ok(Reading::Found(Radicals::rational(&self.mean)));
        }
        let z = ball.affine(self.mean.denom(), &-self.mean.numer());
        let [re, im] = z.signs();
        let found = |root: Radicals, sign: Option<Sign>| {
            sign.map_or(Reading::TooWide, |sign| Reading::Found(root.moved(sign, &self.mean)))
        };
        if let Some(power) = self.power.as_ref().filter(|_| self.degree > 2 && im.is_none()) {
            // A root that is not real has an imaginary part of at least 2|z| over the degree.
            if z.accuracy() < self.degree.bit_len() as i64 + 2 {
                return Ok(Reading::TooWide);
            }
            return Ok(found(Radicals::real_root(power, self.degree, control)?, re));
        }
        let Some(formula) = &self.square else { return Ok(Reading::NoRadicals) };
        let square = z.square();
        Ok(match (formula.read(&square, control)?, square.signs()[0]) {
            (Reading::Found(radicand), _) if !radicand.is_real() => {
                found(radicand.sqrt(Sign::Positive, control)?, re)
            }
            (Reading::Found(radicand), Some(sign)) => {
                found(radicand.sqrt(sign, control)?, if sign == Sign::Positive { re } else { im })
            }
            (Reading::Found(_), None) => Reading::TooWide,
            (other, _) => other,
        })
    }
}

/// Whether the cubes of the roots, taken from their mean, have a sum other than 0. That quickly rules out
/// both kinds of formula, except in degree 3.
fn is_skew(f: &Integral) -> bool {
    let (n, [.., d, c, b, a]) = (f.degree(), &f.0[..]) else { return false };
    n > 3 && 3 * n * n * (a * a * d) + (n - 1) * (n - 2) * b.pow(3) != 3 * n * (n - 2) * (a * b * c)
}

/// The primitive polynomial whose roots are b·x − a, for the roots x of f and the fraction a/b.
fn centred(f: &Integral, mean: &Fraction, control: &Control) -> Result<Integral> {
    if mean.is_zero() {
        return Ok(f.clone());
    }
    control.reserve(f.bytes() + f.0.len().pow(2) * mean.bits() as usize / 4)?;
    let (mut g, mut scale) = (f.0.clone(), IBig::ONE);
    for c in g.iter_mut().rev() {
        *c *= &scale;
        scale *= mean.denom();
    }
    for first in 0..f.degree() {
        for k in (first..f.degree()).rev() {
            control.check()?;
            let carried = &g[k + 1] * mean.numer();
            g[k] += carried;
        }
    }
    Integral(g).primitive(control)
}
