//! The values of a polynomial on a ball, in fixed point and with a bound on the error.
//!
//! An error in step k of Horner's rule acts as a change of coefficient k. So that step rounds to a
//! unit that is the wanted one divided by |z|ᵏ, and no number is longer than it needs to be. At a
//! complex point the rule divides by the real (T − z)(T − z̄), for which the same holds.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::ball::{Ball, Point, TINY, shifted};
use super::limbs::Sum;
use super::wide::{Wide, power_of_two};
use crate::control::Control;
use crate::error::Result;
use crate::univariate::Integral;

/// The bits by which a value may fall short of its expected size, and need no second try.
const SLACK: i64 = 24;

/// The bits of all steps between two check points.
const STRETCH: i64 = 1 << 17;

/// A bit of an exponent costs repeated squaring as much as this many steps cost Horner's rule.
const SQUARING_COST: usize = 8;

const LIMB: i64 = u64::BITS as i64;

/// A polynomial, with the sizes of its terms on a ball and on all balls inside it.
pub(super) struct Horner<'a> {
    coefficients: &'a [IBig],
    method: Method,
    /// 2 to this power bounds the variable.
    reach: i64,
    /// 2 to this power bounds every term of the polynomial.
    pub(super) top: i64,
    /// The bits of the number of coefficients.
    spread: i64,
}

enum Method {
    /// Horner's rule. 2 to these powers bounds the powers of the variable.
    Dense(Vec<i64>),
    /// Each term on its own, by repeated squaring. These are their degrees.
    Sparse(Vec<usize>),
}

impl<'a> Horner<'a> {
    pub(super) fn new(polynomial: &'a Integral, ball: &Ball) -> Self {
        let norm = ball.centre.to_wide().norm();
        let root = (norm.mantissa * power_of_two(norm.exponent & 1)).sqrt();
        let reach = Wide::new(root, norm.exponent >> 1) + Wide::new(1.0, ball.radius);
        // This covers the roundings here, and those in the powers.
        let reach = reach * Wide::new(1.0 + power_of_two(-40), 0);
        let is_zero = reach.exponent <= TINY / 2;
        let coefficients =
            &polynomial.0[..if is_zero { polynomial.0.len().min(1) } else { polynomial.0.len() }];
        let (one, spread) = (Wide::new(1.0, 0), coefficients.len().bit_len());
        let few = coefficients.len() / (SQUARING_COST * spread.max(1));
        let degrees = (0..coefficients.len()).filter(|&k| !coefficients[k].is_zero());
        let first: Vec<usize> = degrees.clone().take(few + 1).collect();
        let top = |bound: &dyn Fn(usize) -> i64| {
            degrees.clone().map(|k| coefficients[k].bit_len() as i64 + bound(k)).max().unwrap_or(0)
        };
        let (top, method) = if first.len() <= few {
            (
                top(&|k| raise(one, k, |&x| x * x, |&x| x * reach).exponent + 1),
                Method::Sparse(first),
            )
        } else {
            let powers = std::iter::successors(Some(one), |&power| Some(power * reach));
            let powers: Vec<i64> =
                powers.map(|power| power.exponent + 1).take(coefficients.len()).collect();
            (top(&|k| powers[k]), Method::Dense(powers))
        };
        let reach = if coefficients.len() > 1 { reach.exponent + 1 } else { 1 };
        Self { coefficients, method, reach, top, spread: spread as i64 }
    }

    /// The radius of a ball on which the values vary by at most this power of two.
    pub(super) fn radius_for(&self, error: i64) -> i64 {
        // With ρ for the bound on |z|, the derivative is at most Σ k·|cₖ|·ρᵏ⁻¹.
        error - self.top - 2 * self.spread + self.reach - 1
    }

    /// The value at a point of the ball, within 2^`error`.
    pub(super) fn at(&self, point: &Point, error: i64, control: &Control) -> Result<Ball> {
        // Each step rounds three times, and the imaginary part once more.
        let unit = error - self.spread - 2;
        let length = (self.top - unit).max(64);
        if length > STRETCH {
            control.reserve(length as usize)?;
        }
        let powers = match &self.method {
            Method::Dense(powers) => powers,
            Method::Sparse(degrees) => {
                return Ok(Ball {
                    centre: self.sum_of_terms(degrees, point, unit, control)?,
                    radius: error,
                });
            }
        };
        // From here on, units are counted in limbs.
        let place = point.unit.div_euclid(LIMB);
        let Point { re, im, .. } = &point.in_units(place * LIMB);
        let (twice, norm) = match im.is_zero() {
            true => (re.clone(), IBig::ZERO),
            false => (re << 1, -IBig::from(re.sqr() + im.sqr())),
        };
        // The last two numbers of the recurrence and room for the next, each with its unit.
        let [mut before, mut last, mut next] = [(); 3].map(|()| (Sum::default(), 0));
        let stride = (STRETCH / length).max(1) as usize;
        for (k, (c, power)) in self.coefficients.iter().zip(powers).enumerate().rev() {
            if k % stride == 0 {
                control.check()?;
            }
            let (own, factor) = ((unit - power).div_euclid(LIMB), if k > 0 { &twice } else { re });
            next.0.set(c.as_sign_words(), -own);
            next.0.add_product(last.0.signed(), factor.as_sign_words(), last.1 + place - own);
            next.0.add_product(before.0.signed(), norm.as_sign_words(), before.1 + 2 * place - own);
            next.1 = own;
            std::mem::swap(&mut before, &mut last);
            std::mem::swap(&mut last, &mut next);
        }
        let im = shifted(&(before.0.to_integer() * im), (before.1 + place - last.1) * LIMB);
        let centre = Point { re: last.0.to_integer(), im, unit: last.1 * LIMB };
        Ok(Ball { centre, radius: error })
    }

    /// The value, in which each term is off by less than three units.
    fn sum_of_terms(
        &self,
        degrees: &[usize],
        point: &Point,
        unit: i64,
        control: &Control,
    ) -> Result<Point> {
        // A rounding is off by less than 2^(2 − bits) of its number, and a power zᵏ by 4k times that.
        let bits = (self.top - unit).max(0) + self.spread + 6;
        let product = |a: &Point, b: &Point| {
            let product = a.times(b);
            product.in_units(product.unit.max(product.size() - bits))
        };
        let mut sum = Point::real(IBig::ZERO, unit);
        for &k in degrees {
            control.check()?;
            let power =
                raise(Point::real(IBig::ONE, 0), k, |x| product(x, x), |x| product(x, point));
            let term = power.times(&Point::real(self.coefficients[k].clone(), 0)).in_units(unit);
            (sum.re, sum.im) = (sum.re + term.re, sum.im + term.im);
        }
        Ok(sum)
    }

    /// Asks for the value within ever smaller errors, until it is accurate to `bits` or the error is down
    /// to `floor`. A good `expected` size saves tries.
    pub(super) fn tighten(
        &self,
        [bits, expected, floor]: [i64; 3],
        mut value: impl FnMut(i64) -> Result<Ball>,
    ) -> Result<Ball> {
        let mut error = expected.min(self.top) - bits - SLACK;
        loop {
            let ball = value(error.max(floor))?;
            if ball.accuracy() >= bits || error <= floor {
                return Ok(ball);
            }
            error -= match ball.accuracy() {
                known @ 2.. => bits - known + 2,
                _ => ((self.top - error) / 2).max(64),
            };
        }
    }
}

/// A power by repeated squaring, where `times` multiplies by the base.
fn raise<T>(one: T, exponent: usize, square: impl Fn(&T) -> T, times: impl Fn(&T) -> T) -> T {
    let step = |power: T, bit: usize| {
        if exponent.bit(bit) { times(&square(&power)) } else { square(&power) }
    };
    (0..exponent.bit_len()).rev().fold(one, step)
}

/// The value at a point where it is not zero, with this accuracy.
pub(super) fn accurate_value(
    polynomial: &Integral,
    point: &Point,
    [bits, expected]: [i64; 2],
    control: &Control,
) -> Result<Ball> {
    let horner = Horner::new(polynomial, &Ball::exact(point.clone()));
    horner.tighten([bits, expected, TINY], |error| horner.at(point, error, control))
}
