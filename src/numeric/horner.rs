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

const LIMB: i64 = u64::BITS as i64;

/// A polynomial, with the sizes of its terms on a ball and on all balls inside it.
pub(super) struct Horner<'a> {
    coefficients: &'a [IBig],
    /// 2 to these powers bounds the powers of the variable.
    powers: Vec<i64>,
    /// The same for all terms.
    pub(super) top: i64,
    /// The bits of the number of terms.
    spread: i64,
}

impl<'a> Horner<'a> {
    pub(super) fn new(polynomial: &'a Integral, ball: &Ball) -> Self {
        let norm = ball.centre.to_wide().norm();
        let root = (norm.mantissa * power_of_two(norm.exponent & 1)).sqrt();
        let reach = Wide::new(root, norm.exponent >> 1) + Wide::new(1.0, ball.radius);
        // This covers the roundings here, and those in the powers.
        let reach = reach * Wide::new(1.0 + power_of_two(-40), 0);
        let powers = std::iter::successors(Some(Wide::new(1.0, 0)), |&power| Some(power * reach));
        let powers = powers.map(|power| power.exponent + 1).take_while(|&power| power > TINY / 2);
        let powers: Vec<i64> = powers.take(polynomial.0.len()).collect();
        let coefficients = &polynomial.0[..powers.len()];
        let terms = coefficients.iter().zip(&powers).filter(|(c, _)| !c.is_zero());
        let top = terms.map(|(c, power)| c.bit_len() as i64 + power).max().unwrap_or(0);
        Self { coefficients, top, spread: powers.len().bit_len() as i64, powers }
    }

    /// The radius of a ball on which the values vary by at most this power of two.
    pub(super) fn radius_for(&self, error: i64) -> i64 {
        // With ρ for the bound on |z|, the derivative is at most Σ k·|cₖ|·ρᵏ⁻¹.
        error - self.top - 2 * self.spread + self.powers.get(1).map_or(0, |power| power - 1)
    }

    /// The value at a point of the ball, within 2^`error`.
    pub(super) fn at(&self, point: &Point, error: i64, control: &Control) -> Result<Ball> {
        // Each step rounds three times, and the imaginary part once more.
        let unit = error - self.spread - 2;
        let length = (self.top - unit).max(64);
        if length > STRETCH {
            control.reserve(length as usize)?;
        }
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
        for (k, (c, power)) in self.coefficients.iter().zip(&self.powers).enumerate().rev() {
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

    /// Asks for the value within ever smaller errors, until it has this accuracy or the error is
    /// down to `floor`. The size that it is expected to have saves tries.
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
