//! The solutions over Q, as points where they are all small fractions, and else as a parametrization.
//!
//! Many solutions make a long parametrization, however short their coordinates are. But one wide prime
//! shows such coordinates, and putting them into the generators confirms them.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::driver::Image;
use super::parametrization::{Parametrize, Shape};
use super::source::{Modular, Question, Reply};
use super::{Lifted, Primes, Source};
use crate::control::{Control, Phase};
use crate::engine::{Found, Goal};
use crate::error::Result;
use crate::field::{Field, Rationals};
use crate::linalg::{Entries, Word};
use crate::poly::{OrderIdeal, Polynomial, support};
use crate::quotient::Algebra;
use crate::variety::points_by_splitting;

/// Fewer solutions have a parametrization that costs next to nothing.
const MANY: usize = 32;

/// The numerator and the denominator of a coordinate together have at most this many bits.
const COORDINATE_BITS: u32 = 48;

/// The coordinates of a solution, and its multiplicity.
pub(crate) type RationalPoint = (Vec<BigRational>, usize);

/// All solutions over the algebraic closure.
#[derive(Clone)]
pub(crate) enum Variety {
    Points(Vec<RationalPoint>),
    Parametrized(Lifted),
}

impl Variety {
    pub(crate) fn distinct(&self) -> usize {
        match self {
            Self::Points(points) => points.len(),
            Self::Parametrized(lifted) => lifted.distinct(),
        }
    }

    pub(crate) fn dimension(&self) -> usize {
        match self {
            Self::Points(points) => points.iter().map(|point| point.1).sum(),
            Self::Parametrized(lifted) => lifted.dimension,
        }
    }
}

#[derive(PartialEq)]
enum Kind {
    Points(Vec<RationalPoint>),
    Parametrized(Shape),
}

struct Solve(Parametrize);

impl Question for Solve {
    type Shape = Kind;

    fn ask<W: Word>(&self, found: Modular<W>, control: &Control) -> Result<Option<Image<Kind, W>>> {
        let quotient = found.into_quotient(control)?;
        let fraction = |&residue: &u64| small_fraction(residue, quotient.field.modulus());
        if quotient.dimension() >= MANY
            && let Some(points) =
                points_by_splitting(&quotient, &|value| fraction(value).is_some(), control)?
        {
            let point = |(values, count): (Vec<u64>, _)| {
                (values.iter().filter_map(fraction).collect(), count)
            };
            return Ok(Some((Kind::Points(points.into_iter().map(point).collect()), Vec::new())));
        }
        Ok(self
            .0
            .ask(Found::Border(quotient), control)?
            .map(|(shape, rows)| (Kind::Parametrized(shape), rows)))
    }

    fn ask_again(
        &self,
        found: Modular<u32>,
        kind: &Kind,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        match kind {
            Kind::Points(_) => Ok(Some(Vec::new())),
            Kind::Parametrized(shape) => self.0.ask_again(found, shape, control),
        }
    }

    fn goal(&self) -> Goal {
        self.0.goal()
    }

    fn reads(&self, order_ideal: &OrderIdeal, kind: &Kind) -> Option<Vec<usize>> {
        match kind {
            Kind::Points(_) => Some(Vec::new()),
            Kind::Parametrized(shape) => self.0.reads(order_ideal, shape),
        }
    }

    fn name(&self, kind: &Kind) -> Option<Vec<u64>> {
        if let Kind::Parametrized(shape) = kind { self.0.name(shape) } else { None }
    }
}

/// The fraction with this residue, if it is small. Euclid's algorithm passes it on its way (Wang).
fn small_fraction(residue: u64, p: u64) -> Option<BigRational> {
    let (mut remainders, mut cofactors) = ([i128::from(p), residue.into()], [0, 1i128]);
    while (remainders[1] * cofactors[1]).unsigned_abs() >> COORDINATE_BITS != 0 {
        let quotient = remainders[0] / remainders[1];
        for pair in [&mut remainders, &mut cofactors] {
            *pair = [pair[1], pair[0] - quotient * pair[1]];
        }
    }
    (remainders[1] != 0 || residue == 0)
        .then(|| BigRational::new(remainders[1].into(), cofactors[1].into()))
}

/// Whether every polynomial is zero at every point, in exact arithmetic.
fn vanish(polynomials: &[Polynomial], points: &[RationalPoint], control: &Control) -> Result<bool> {
    for (done, polynomial) in polynomials.iter().enumerate() {
        let values = Rationals.import(polynomial.coefficients()).expect("it lies over Q");
        for (point, _) in points {
            control.report(Phase::Solving, done, polynomials.len())?;
            let power = |x: usize, exponent: u32| {
                let bits = point[x].numer().bits().max(point[x].denom().bits()) - 1;
                super::rational::check_height(bits * u64::from(exponent))?;
                let [above, below] =
                    [point[x].numer(), point[x].denom()].map(|n| BigInt::pow(n, exponent));
                Ok(BigRational::new_raw(above, below))
            };
            let mut sum = Rationals.zero();
            for (term, value) in polynomial.terms().iter().zip(values.iter()) {
                if support(term).all(|x| !Rationals.is_zero(&point[x])) {
                    let times =
                        |product, x| power(x, term[x]).map(|power| Rationals.mul(&product, &power));
                    sum = Rationals.add(&sum, &support(term).try_fold(value.clone(), times)?);
                }
            }
            if !Rationals.is_zero(&sum) {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

impl Source<'_> {
    /// All solutions. Points are proved to be solutions, and the rest is probable.
    pub(crate) fn solve(self, primes: &mut Primes, control: &Control) -> Result<Variety> {
        let Reply { shape, rows } =
            self.ask(&Solve(Parametrize { has_rows: true }), primes, control)?;
        let points = match shape {
            Kind::Parametrized(shape) => {
                return Lifted::new(Reply { shape, rows }, control).map(Variety::Parametrized);
            }
            Kind::Points(points) => points,
        };
        let are_solutions = match self {
            Self::Ideal(ideal) => vanish(ideal.generators(), &points, control)?,
            Self::Basis(basis) => vanish(&basis.generators(control)?, &points, control)?,
        };
        if are_solutions {
            Ok(Variety::Points(points))
        } else {
            self.parametrize(primes, control).map(Variety::Parametrized)
        }
    }

    /// The dimension and the number of distinct solutions, which take only a few primes.
    pub(crate) fn count(self, primes: &mut Primes, control: &Control) -> Result<[usize; 2]> {
        Ok(match self.ask(&Solve(Parametrize { has_rows: false }), primes, control)?.shape {
            Kind::Points(points) => [points.iter().map(|point| point.1).sum(), points.len()],
            Kind::Parametrized(shape) => [shape.dimension(), shape.distinct()],
        })
    }
}
