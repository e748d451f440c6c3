//! One isolated root, refined on demand, and the values of other polynomials there.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::ball::{Ball, Point, TINY};
use super::descartes::Interval;
use super::horner::{Horner, accurate_value};
use crate::control::Control;
use crate::error::Result;
use crate::univariate::Integral;

/// The bits that a narrowing goes beyond what was asked, since the next request tends to be close.
const SURPLUS: i64 = 32;

#[derive(Clone, Debug)]
pub(crate) struct Root<'a> {
    polynomial: &'a Integral,
    enclosure: Enclosure,
    /// About the size of the derivative there, once that is known.
    slope: Option<i64>,
}

#[derive(Clone, Debug)]
enum Enclosure {
    /// An interval that holds no other real root.
    Interval {
        interval: Interval,
        values: Option<[Ball; 2]>,
        /// The bits that the next secant is expected to gain.
        gain: i64,
    },
    /// No other root comes within 2^`distance` of any later centre.
    Disc { ball: Ball, distance: i64 },
}

impl<'a> Root<'a> {
    pub(super) fn in_interval(polynomial: &'a Integral, interval: Interval) -> Self {
        let enclosure = Enclosure::Interval { interval, values: None, gain: 1 };
        Self { polynomial, enclosure, slope: None }
    }

    /// The root in a disc. The radius must be smaller than the distance by 20 bits plus the bits of the
    /// degree. The centre must be real if the root is.
    pub(super) fn in_disc(polynomial: &'a Integral, ball: Ball, distance: i64, slope: i64) -> Self {
        Self { polynomial, enclosure: Enclosure::Disc { ball, distance }, slope: Some(slope) }
    }

    pub(crate) fn is_real(&self) -> bool {
        self.ball().centre.im.is_zero()
    }

    pub(super) fn ball(&self) -> Ball {
        match &self.enclosure {
            Enclosure::Disc { ball, .. } => ball.clone(),
            Enclosure::Interval { interval: Interval { index, unit }, .. } => {
                Ball { centre: Point::real((index << 1) + 1u8, unit - 1), radius: unit - 1 }
            }
        }
    }

    /// The value of a polynomial that does not vanish at the root, accurate to `bits`. An `expected` size
    /// of the value saves tries.
    pub(crate) fn value(
        &mut self,
        polynomial: &Integral,
        bits: i64,
        expected: Option<i64>,
        control: &Control,
    ) -> Result<Ball> {
        // On so small a ball, the highest power varies little.
        let close = 4 + polynomial.degree().bit_len() as i64;
        while self.ball().accuracy() < close || self.slope.is_none() {
            self.step(self.ball().size().min(self.ball().radius) - 4 * SURPLUS, control)?;
        }
        let ball = self.ball();
        // The centres to come lie within twice the radius of the root.
        let horner = Horner::new(polynomial, &Ball { radius: ball.radius + 2, ..ball.clone() });
        // The polynomial's terms are likely to cancel as much as those in the derivative of the root's own
        // polynomial.
        let own_top = || Horner::new(self.polynomial, &ball).top - ball.size();
        let expected = expected.or(self.slope.map(|slope| horner.top - own_top() + slope));
        horner.tighten([bits, expected.unwrap_or(i64::MAX), TINY], |error| {
            let radius = horner.radius_for(error - 1);
            while self.ball().radius >= radius {
                self.step(radius - SURPLUS, control)?;
            }
            let point = self.ball().centre.in_units(radius.min(ball.radius) - 2);
            Ok(Ball { radius: error, ..horner.at(&point, error - 1, control)? })
        })
    }

    /// One step of refinement, which aims at a radius no smaller than about 2^`goal`.
    fn step(&mut self, goal: i64, control: &Control) -> Result<()> {
        let (polynomial, slope) = (self.polynomial, self.slope.unwrap_or(i64::MAX));
        self.slope = Some(match &mut self.enclosure {
            Enclosure::Disc { ball, distance } => {
                newton(polynomial, ball, [*distance, slope, goal], control)?
            }
            Enclosure::Interval { interval, values, gain } => {
                *gain = (*gain).min(interval.unit - goal).max(1);
                secant(polynomial, interval, values, gain, goal, control)?
            }
        });
        Ok(())
    }
}

/// One step of Newton's iteration, which returns the size of the derivative.
///
/// With N the correction and S the sum of 1/(z − θ) over the other roots, the root is
/// z − N/(1 − NS). That is within 2|N|²|S| of z − N, as long as |NS| ≤ 1/2.
fn newton(
    polynomial: &Integral,
    ball: &mut Ball,
    [distance, slope, goal]: [i64; 3],
    control: &Control,
) -> Result<i64> {
    let others = polynomial.degree().bit_len() as i64 - distance;
    let aim = (2 * ball.radius + others).max(goal).min(ball.radius - 8) - 4;
    let bits = ball.radius - aim + 8;
    let slope = accurate_value(&polynomial.derivative(), &ball.centre, [bits, slope], control)?;
    let horner = Horner::new(polynomial, &Ball::exact(ball.centre.clone()));
    let correction = horner.at(&ball.centre, slope.size() + aim - 3, control)?.over(&slope);
    // The correction is at most twice the distance from the root.
    let size = correction.bound().min(ball.radius + 1);
    let radius = (2 * size + others + 1).max(correction.radius).max(aim) + 2;
    *ball = Ball { centre: ball.centre.minus(&correction.centre).in_units(aim - 1), radius };
    Ok(slope.size())
}

/// One step of Abbott's quadratic interval refinement, which returns the size of the slope.
///
/// The secant picks one of 2^`gain` parts of the interval, and the signs at its ends confirm it.
fn secant(
    polynomial: &Integral,
    interval: &mut Interval,
    values: &mut Option<[Ball; 2]>,
    gain: &mut i64,
    goal: i64,
    control: &Control,
) -> Result<i64> {
    let bits = *gain;
    let mut known = values.take().map_or([None, None], |values| values.map(Some)).into_iter();
    let [low, high] = interval.ends().map(|end| match known.next().flatten() {
        Some(value) if value.accuracy() >= bits + 2 => Ok(value),
        value => accurate_value(
            polynomial,
            &end,
            [bits + 2, value.map_or(i64::MAX, |v| v.size())],
            control,
        ),
    });
    let (low, high) = (low?, high?);
    let rise = low.centre.minus(&high.centre);
    let (unit, parts) = (rise.size() - bits - 8, IBig::ONE << bits as usize);
    let twice = (low.centre.in_units(unit).re << (bits as usize + 1)) / rise.in_units(unit).re;
    let guess = ((twice + 1u8) >> 1).clamp(IBig::ONE, &parts - 1u8);

    let (origin, next_unit) = (&interval.index << bits as usize, interval.unit - bits);
    let wanted = [(2 * bits).min(next_unit - goal).max(0) + 2, rise.size() - bits];
    let value = |part: &IBig| match part {
        part if part.is_zero() => Ok(low.clone()),
        part if *part == parts => Ok(high.clone()),
        part => {
            accurate_value(polynomial, &Point::real(&origin + part, next_unit), wanted, control)
        }
    };
    let is_left = |value: &Ball| value.centre.re.sign() == low.centre.re.sign();
    let at_guess = value(&guess)?;
    let (part, ends) = match is_left(&at_guess) {
        true => (guess.clone(), [at_guess, value(&(guess + 1u8))?]),
        false => (&guess - 1u8, [value(&(guess - 1u8))?, at_guess]),
    };
    let slope = rise.size() - interval.unit;
    if is_left(&ends[0]) && !is_left(&ends[1]) {
        *interval = Interval { index: origin + part, unit: next_unit };
        (*values, *gain) = (Some(ends), 2 * bits);
    } else {
        (*values, *gain) = (Some([low, high]), bits / 2);
    }
    Ok(slope)
}
