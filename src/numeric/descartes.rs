//! The real roots, by Descartes' rule of signs and bisection in the Bernstein basis.
//!
//! The coefficients on an interval change sign at least as often as it has roots, and with the same
//! parity. They are kept to a limited precision, with a bound on their error (the bitstream method
//! of Eigenwillig and others). Where the precision runs out, they are made again with more.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::ball::{Point, shifted};
use super::horner::accurate_value;
use super::{Root, bernstein, complex_roots};
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::sort::Sort;
use crate::univariate::Integral;

/// The intervals that are halved at a time.
const BATCH: usize = 16;

/// The bits by which the values at both ends must exceed the error, for halving to go on.
const RESERVE: usize = 16;

/// Roots that this many halvings do not separate lie in a cluster or on very different scales. Halving
/// gains one bit at a time there, and Aberth's iteration dozens.
const MOST_HALVINGS: i64 = 200;

/// The interval from `index` to `index` + 1, times 2^`unit`.
#[derive(Clone, Debug)]
pub(super) struct Interval {
    pub(super) index: IBig,
    pub(super) unit: i64,
}

impl Interval {
    pub(super) fn ends(&self) -> [Point; 2] {
        [0u8, 1].map(|end| Point::real(&self.index + end, self.unit))
    }
}

struct Node {
    interval: Interval,
    /// The Bernstein coefficients, times a positive number.
    coefficients: Vec<IBig>,
    /// No coefficient is further from its true value.
    error: usize,
    /// The bits that are kept below the smaller of the values at the two ends.
    guard: usize,
}

enum Verdict {
    NoRoot,
    OneRoot,
    Halve,
}

/// The real roots, ascending.
pub(crate) fn real_roots<'a>(polynomial: &'a Integral, control: &Control) -> Result<Vec<Root<'a>>> {
    let mirror = |Interval { index, unit }| Interval { index: -index - 1u8, unit };
    if let Some(negative) = positive_roots(&polynomial.mirrored(), control)?
        && let Some(positive) = positive_roots(polynomial, control)?
    {
        let intervals = negative.into_iter().rev().map(mirror).chain(positive);
        return Ok(intervals.map(|interval| Root::in_interval(polynomial, interval)).collect());
    }
    let mut roots = complex_roots(polynomial, control)?;
    roots.retain(Root::is_real);
    roots.sort_with(|a, b| a.ball().centre.minus(&b.ball().centre).re.cmp(&IBig::ZERO));
    Ok(roots)
}

/// An isolating interval for each positive root, ascending, or `None` if that takes too many halvings.
fn positive_roots(polynomial: &Integral, control: &Control) -> Result<Option<Vec<Interval>>> {
    let all = Interval { index: IBig::ZERO, unit: root_bound(polynomial) };
    let signs = polynomial.0.iter().filter(|c| !c.is_zero()).map(IBig::sign);
    match signs.clone().zip(signs.skip(1)).filter(|(a, b)| a != b).count() {
        0 => return Ok(Some(Vec::new())),
        1 => return Ok(Some(vec![all])),
        _ => {}
    }
    let finest = all.unit - MOST_HALVINGS;
    let mut pending = vec![Node::new(polynomial, all, polynomial.degree() / 4 + 64, control)?];
    let (mut roots, mut lease) = (Vec::new(), control.lease());
    while !pending.is_empty() {
        control.report(Phase::Solving, roots.len(), 0)?;
        lease.resize(pending.iter().map(Node::bytes).sum())?;
        let mut batch = Vec::new();
        while batch.len() < BATCH
            && let Some(node) = pending.pop()
        {
            match node.verdict() {
                Verdict::NoRoot => {}
                Verdict::OneRoot => roots.push(node.interval),
                Verdict::Halve if node.interval.unit <= finest => return Ok(None),
                Verdict::Halve => batch.push(node),
            }
        }
        let effort = batch.iter().map(Node::bytes).sum::<usize>() * (8 + polynomial.degree() / 100);
        let halves =
            control.map(batch.len(), effort, |i, control| batch[i].halves(polynomial, control))?;
        pending.extend(halves.into_iter().flatten());
    }
    roots.sort_with(|a: &Interval, b| {
        let ([a, _], [b, _]) = (a.ends(), b.ends());
        a.minus(&b).re.cmp(&IBig::ZERO)
    });
    Ok(Some(roots))
}

/// A power of two above the positive roots (Kioustelidis's bound).
fn root_bound(polynomial: &Integral) -> i64 {
    let (lead, lower) = polynomial.0.split_last().expect("it is not zero");
    let opposed =
        lower.iter().rev().zip(1..).filter(|(c, _)| !c.is_zero() && c.sign() != lead.sign());
    let bound = |(c, distance): (&IBig, i64)| {
        (c.bit_len() as i64 - lead.bit_len() as i64).div_euclid(distance) + 2
    };
    opposed.map(bound).max().unwrap_or(0)
}

impl Node {
    /// The node for an interval. The coefficients are computed on a larger interval that starts at 0, which
    /// is then halved down to this one.
    fn new(
        polynomial: &Integral,
        interval: Interval,
        guard: usize,
        control: &Control,
    ) -> Result<Self> {
        let [low, high] =
            interval.ends().map(|end| accurate_value(polynomial, &end, [2, i64::MAX], control));
        let (degree, depth) = (polynomial.degree(), interval.index.bit_len());
        // `halves` divides by 2 in each row of its triangle, so the precision gets one more bit for each row.
        let unit = low?.size().min(high?.size()) - (guard + degree) as i64;
        let (scale, mut binomial) = (interval.unit + depth as i64, IBig::ONE);
        let mut coefficients = Vec::new();
        for (k, c) in polynomial.0.iter().enumerate() {
            let shift = scale * k as i64 - unit;
            control.reserve((c.bit_len() as i64 + shift).max(0) as usize / 8)?;
            coefficients.push(shifted(c, shift) / &binomial);
            binomial = binomial * (degree - k) / (k + 1);
        }
        let [sums, _] = bernstein::halves(&coefficients, control)?;
        coefficients = sums.into_iter().enumerate().map(|(j, sum)| sum >> (degree - j)).collect();
        for bit in (0..depth).rev() {
            let [left, right] = bernstein::halves(&coefficients, control)?;
            coefficients = if interval.index.bit(bit) { right } else { left };
        }
        let error = 3 + (1 + depth) * bernstein::rounding(degree + 1);
        Ok(Self { interval, coefficients, error, guard })
    }

    fn bytes(&self) -> usize {
        self.coefficients.iter().map(|c| 32 + c.bit_len() / 8).sum()
    }

    /// The bits of the smaller of the values at the two ends.
    fn precision(&self) -> usize {
        self.coefficients[0].bit_len().min(self.coefficients[self.coefficients.len() - 1].bit_len())
    }

    fn verdict(&self) -> Verdict {
        let known = self.error.bit_len();
        if self.coefficients.iter().any(|c| c.bit_len() <= known) {
            return Verdict::Halve;
        }
        let changes = self.coefficients.windows(2).filter(|pair| pair[0].sign() != pair[1].sign());
        match changes.count().cmp(&1) {
            Ordering::Less => Verdict::NoRoot,
            Ordering::Equal => Verdict::OneRoot,
            Ordering::Greater => Verdict::Halve,
        }
    }

    /// The two halves, or the same interval with more precision.
    fn halves(&self, polynomial: &Integral, control: &Control) -> Result<Vec<Self>> {
        let Self { interval, guard, .. } = self;
        if self.precision() < self.error.bit_len() + RESERVE {
            return Ok(vec![Self::new(polynomial, interval.clone(), 2 * guard, control)?]);
        }
        let error = self.error + bernstein::rounding(self.coefficients.len());
        let half = |(coefficients, side): (Vec<IBig>, u8)| {
            let interval =
                Interval { index: (&interval.index << 1) + side, unit: interval.unit - 1 };
            let mut half = Self { interval, coefficients, error, guard: *guard };
            if let excess @ 64.. = half.precision().saturating_sub(*guard) {
                half.coefficients.iter_mut().for_each(|c| *c >>= excess);
                half.error = 2;
            }
            half
        };
        Ok(bernstein::halves(&self.coefficients, control)?.into_iter().zip(0..).map(half).collect())
    }
}
