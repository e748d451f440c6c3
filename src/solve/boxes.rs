//! From the parametrization over Q to a box around each solution.
//!
//! Each box holds its solution, and they are refined until no two meet. So none holds another of
//! those listed. Nor can it hold one that is not: the box of a real solution has no imaginary width,
//! and that of a rational one is a point.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::BitTest;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::pieces::{self, Piece};
use super::{Coordinate, Decimal, Solution};
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::{Coefficients, from_dashu, to_dashu};
use crate::lift::{Fractions, Lifted, RationalPoint};
use crate::numeric::{Ball, Root, complex_roots, real_roots, shifted};
use crate::options::Over;

/// The bits beyond the digits that were asked for: 7 are lost on the way from the two values to the
/// box of their quotient, and the others make the last digit nearly always the nearest.
const GUARD: i64 = 18;

/// The accuracy that some imaginary part must have, so that a solution is seen not to be real.
const VISIBLE: i64 = 16;

/// The solutions whose boxes are made at a time.
const BATCH: usize = 64;

/// A numerator and a positive denominator.
type Fraction = [IBig; 2];

fn compare([a, b]: &Fraction, [c, d]: &Fraction) -> Ordering {
    if b == d { a.cmp(c) } else { (a * d).cmp(&(c * b)) }
}

fn fraction(value: &BigRational) -> Fraction {
    [value.numer(), value.denom()].map(to_dashu)
}

/// An irrational solution on its way, which if it is not real also stands for its conjugate.
#[derive(Clone)]
struct Candidate<'a> {
    root: Root<'a>,
    piece: &'a Piece,
    bits: i64,
}

/// A solution with its bounds as fractions, and the candidate that it is from.
struct Entry {
    solution: Solution,
    bounds: Vec<Fraction>,

    candidate: Option<usize>,
}

pub(super) fn solutions(
    lifted: &Lifted,
    over: Over,
    digits: u64,
    control: &Control,
) -> Result<Vec<Solution>> {
    let (fractions, mut lease) = (&lifted.fractions(control)?, control.lease());
    lease.grow(fractions.numerators.iter().map(|v| v.bytes()).sum())?;
    let (rational, mut pieces) = pieces::rational_roots(fractions, control)?;
    let effort = fractions.denominator.bytes() * fractions.numerators.len();
    let mut entries = control.map(rational.len(), rational.len() * effort, |i, control| {
        Ok(Entry::exact(pieces::exact(fractions, &rational[i].0, control)?, rational[i].1))
    })?;
    pieces.retain(|_| over != Over::Field);
    let pieces = pieces::by_zeros(pieces, fractions, control)?;

    let (isolate, bits) =
        (if over == Over::Real { real_roots } else { complex_roots }, bits_for(digits));
    let mut candidates = Vec::new();
    for piece in &pieces {
        let roots = isolate(&piece.polynomial, control)?;
        candidates.extend(roots.into_iter().map(|root| Candidate { root, piece, bits }));
    }
    let mut due: Vec<usize> = (0..candidates.len()).collect();
    while !due.is_empty() {
        for (done, batch) in due.chunks(BATCH).enumerate() {
            control.report(Phase::Solving, done * BATCH, due.len())?;
            let bits: i64 = batch.iter().map(|&i| candidates[i].bits + 256).sum();
            lease.grow(8 * bits as usize * fractions.numerators.len())?;
            let effort = effort.saturating_mul(bits as usize / 64);
            let made = control.map(batch.len(), effort, |i, control| {
                let mut candidate = candidates[batch[i]].clone();
                let balls = candidate.balls(fractions, control)?;
                let entries = candidate.entries(&balls, batch[i], digits, control)?;
                Ok((candidate, entries))
            })?;
            for (&i, (candidate, made)) in batch.iter().zip(made) {
                candidates[i] = Candidate { bits: 2 * candidate.bits, ..candidate };
                entries.extend(made);
            }
        }
        due = overlapping(&entries, &lifted.form, control)?;
        entries.retain(|entry| entry.candidate.is_none_or(|i| due.binary_search(&i).is_err()));
    }
    sorted(entries.into_iter().map(|entry| entry.solution).collect(), control)
}

/// The solutions that are these points.
pub(super) fn points(points: Vec<RationalPoint>, control: &Control) -> Result<Vec<Solution>> {
    let mut lease = control.lease();
    let solution = |(coordinates, multiplicity)| {
        let solution = Entry::exact(coordinates, multiplicity).solution;
        lease.grow(2 * solution.bytes()).and_then(|()| control.check()).map(|()| solution)
    };
    sorted(points.into_iter().map(solution).collect::<Result<_>>()?, control)
}

/// The two parts of a coordinate as decimals, even if it is exact.
pub(super) fn decimals(solution: &Solution, variable: usize, digits: u64) -> [Decimal; 2] {
    match solution.coordinate(variable) {
        Some(Coordinate::Decimal(parts)) => parts.clone(),
        Some(Coordinate::Exact(value)) if !value.is_zero() => {
            Decimal::parts(&Ball::around(&fraction(&value), bits_for(digits)), digits)
        }
        _ => Default::default(),
    }
}

fn bits_for(digits: u64) -> i64 {
    (digits as f64 * std::f64::consts::LOG2_10) as i64 + 1 + GUARD
}

impl Candidate<'_> {
    /// A ball around each coordinate that is not zero.
    fn balls(&mut self, fractions: &Fractions, control: &Control) -> Result<Vec<Option<Ball>>> {
        loop {
            let denominator = self.root.value(&fractions.denominator, self.bits, None, control)?;
            let ball = |(numerator, &is_zero): (_, &bool)| {
                let value =
                    || self.root.value(numerator, self.bits, Some(denominator.size()), control);
                Ok((!is_zero).then(value).transpose()?.map(|value| value.over(&denominator)))
            };
            let balls = fractions.numerators.iter().zip(&self.piece.is_zero).map(ball);
            let balls = balls.collect::<Result<Vec<_>>>()?;
            let shows = |Ball { centre, radius }: &Ball| {
                !centre.im.is_zero() && centre.im.bit_len() as i64 + centre.unit > radius + VISIBLE
            };
            if self.root.is_real() || balls.iter().flatten().any(shows) {
                return Ok(balls);
            }
            self.bits *= 2;
        }
    }

    /// The solution, and its conjugate if that is another.
    fn entries(
        &self,
        balls: &[Option<Ball>],
        index: usize,
        digits: u64,
        control: &Control,
    ) -> Result<Vec<Entry>> {
        let is_real = self.root.is_real();
        let (mut bounds, mut decimals) = (Vec::new(), Vec::new());
        for ball in balls {
            control.check()?;
            decimals
                .push(ball.as_ref().map(|ball| Decimal::parts(ball, digits)).unwrap_or_default());
            bounds.extend(match ball {
                Some(ball) => bounds_of(ball, is_real, self.bits),
                None => [(); 4].map(|()| BigRational::zero()),
            });
        }
        let entry = |bounds: Vec<BigRational>, decimals: Vec<[Decimal; 2]>| Entry {
            bounds: bounds.iter().map(fraction).collect(),

            candidate: Some(index),
            solution: Solution {
                multiplicity: self.piece.multiplicity,
                is_real,
                exact: None,
                bounds: Some(Coefficients::Rationals(bounds)),
                decimals,
            },
        };
        let conjugate = (!is_real).then(|| {
            let bounds =
                bounds.chunks(4).flat_map(|b| [b[0].clone(), b[1].clone(), -&b[3], -&b[2]]);
            entry(
                bounds.collect(),
                decimals.iter().map(|[re, im]| [re.clone(), im.negated()]).collect(),
            )
        });
        Ok([entry(bounds, decimals)].into_iter().chain(conjugate).collect())
    }
}

/// The square around a ball, rounded outwards to about these bits.
fn bounds_of(ball: &Ball, is_real: bool, bits: i64) -> [BigRational; 4] {
    let (centre, unit) = (&ball.centre, ball.radius.max(ball.size() - bits) - 1);
    let bound = |part: &IBig, offset: i8| {
        let numerator = shifted(part, centre.unit - unit) + offset;
        let twos = numerator.trailing_zeros().map_or(-unit, |twos| (twos as i64).min(-unit));
        BigRational::new_raw(
            from_dashu(&shifted(&numerator, -twos)),
            BigInt::one() << (-unit - twos),
        )
    };
    let im = |offset| if is_real { BigRational::zero() } else { bound(&centre.im, offset) };
    [bound(&centre.re, -2), bound(&centre.re, 3), im(-2), im(3)]
}

impl Entry {
    fn exact(coordinates: Vec<BigRational>, multiplicity: usize) -> Self {
        let zero = BigRational::zero();
        let bounds: Vec<_> =
            coordinates.iter().flat_map(|x| [x, x, &zero, &zero]).cloned().collect();
        Self {
            bounds: bounds.iter().map(fraction).collect(),
            candidate: None,
            solution: Solution {
                multiplicity,
                is_real: true,
                exact: Some(Coefficients::Rationals(coordinates)),
                bounds: Some(Coefficients::Rationals(bounds)),
                decimals: Vec::new(),
            },
        }
    }

    fn meets(&self, other: &Self) -> bool {
        let mut sides = self.bounds.chunks(2).zip(other.bounds.chunks(2));
        sides.all(|(a, b)| compare(&a[0], &b[1]).is_le() && compare(&b[0], &a[1]).is_le())
    }

    /// Bounds on the real part of the form plus twice the imaginary one, in units of 2⁻⁶⁴. Boxes that meet overlap in them.
    fn projection(&self, form: &[u64]) -> [IBig; 2] {
        [0, 1].map(|end| {
            let sides = self.bounds.iter().skip(end).step_by(2).enumerate();
            let term = |(side, [a, b]): (usize, &Fraction)| {
                ((a << 64) / b + (2 * end as i8 - 1)) * form[side / 2] * (1 + side % 2)
            };
            sides.filter(|(side, _)| form[side / 2] != 0).map(term).sum()
        })
    }
}

/// The candidates with a box that meets another, ascending.
fn overlapping(entries: &[Entry], form: &[u64], control: &Control) -> Result<Vec<usize>> {
    let project = |entry| control.check().map(|()| (Entry::projection(entry, form), entry));
    let mut spans = entries.iter().map(project).collect::<Result<Vec<_>>>()?;
    control.sort(&mut spans, |a, b| a.0.cmp(&b.0))?;
    let mut found = Vec::new();
    for (i, ([_, high], entry)) in spans.iter().enumerate() {
        for (_, other) in spans[i + 1..].iter().take_while(|([low, _], _)| low <= high) {
            control.check()?;
            if entry.meets(other) {
                found.extend(entry.candidate.into_iter().chain(other.candidate));
            }
        }
    }
    found.sort_unstable();
    found.dedup();
    Ok(found)
}

/// The real solutions first, and then by the printed parts. Where those agree, the boxes decide.
pub(super) fn sorted(solutions: Vec<Solution>, control: &Control) -> Result<Vec<Solution>> {
    let fractions = |list: &Coefficients| {
        (0..list.len()).filter_map(|i| list.get(i)).map(|x| fraction(&x)).collect::<Vec<_>>()
    };
    let printed = |solution: &Solution| -> Result<Vec<Fraction>> {
        control.check()?;
        Ok(match &solution.exact {
            Some(exact) => {
                fractions(exact).into_iter().flat_map(|x| [x, [IBig::ZERO, IBig::ONE]]).collect()
            }
            None => solution.decimals.as_flattened().iter().map(Decimal::fraction).collect(),
        })
    };
    let printed = solutions.iter().map(printed).collect::<Result<Vec<_>>>()?;
    let lexicographic = |a: &[Fraction], b: &[Fraction]| {
        a.iter()
            .zip(b)
            .map(|(a, b)| compare(a, b))
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    };
    let bounds = |i: usize| solutions[i].bounds.as_ref().map(fractions).unwrap_or_default();
    let order = |i: usize, j: usize| {
        (solutions[j].is_real.cmp(&solutions[i].is_real))
            .then_with(|| lexicographic(&printed[i], &printed[j]))
            .then_with(|| lexicographic(&bounds(i), &bounds(j)))
    };
    // By merging, since long numbers make comparisons so slow that check points must lie between.
    let mut sorted: Vec<usize> = (0..solutions.len()).collect();
    for width in (0..solutions.len().next_power_of_two().ilog2()).map(|level| 1 << level) {
        for run in sorted.chunks_mut(2 * width).filter(|run| run.len() > width) {
            let (left, mut right) = (run[..width].to_vec(), width);
            for (taken, &i) in left.iter().enumerate() {
                while right < run.len() && control.check().map(|()| order(run[right], i).is_lt())? {
                    run[taken + right - width] = run[right];
                    right += 1;
                }
                run[taken + right - width] = i;
            }
        }
    }
    let mut solutions: Vec<_> = solutions.into_iter().map(Some).collect();
    Ok(sorted.into_iter().filter_map(|i| solutions[i].take()).collect())
}
