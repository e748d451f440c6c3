//! The solutions over Q, as points where they are all small fractions, and else as a parametrization.
//!
//! Many solutions make a long parametrization, however short their coordinates are. But one wide prime
//! shows such coordinates, and putting them into the generators confirms them.

use super::{Lifted, Parametrize, Question, Separation};
use crate::control::Control;
use crate::engine::{Found, Goal};
use crate::error::Result;
use crate::field::{Fraction, PrimeField};
use crate::lifting::Image;
use crate::linalg::Row;
use crate::poly::OrderIdeal;
use crate::quotient::Algebra;
use crate::zeros_mod_p::points_by_splitting;

/// Fewer solutions have a parametrization that costs next to nothing.
const MANY: usize = 32;

/// The numerator and the denominator of a coordinate together have at most this many bits.
const COORDINATE_BITS: u32 = 48;

/// The coordinates of a solution, and its multiplicity.
pub(crate) type RationalPoint = (Vec<Fraction>, usize);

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

/// The shape of the answer, which for points is all of it.
#[derive(Clone, PartialEq)]
pub(crate) enum Layout {
    Points(Vec<RationalPoint>),
    Parametrized(Separation),
}

impl Layout {
    pub(crate) fn distinct(&self) -> usize {
        match self {
            Self::Points(points) => points.len(),
            Self::Parametrized(separation) => separation.distinct(),
        }
    }
}

/// All solutions. Points are only candidates until they have been put into the generators.
pub(crate) struct Solve;

impl Question for Solve {
    type Shape = Layout;
    type Answer = Variety;

    fn ask(
        &self,
        field: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<Layout>>> {
        let quotient = found.into_quotient(control)?;
        let fraction = |&residue: &u64| short_fraction(residue, field.modulus());
        if quotient.dimension() >= MANY
            && let Some(points) =
                points_by_splitting(field, &quotient, &|value| fraction(value).is_some(), control)?
        {
            let point = |(values, count): (Vec<u64>, _)| {
                (values.iter().filter_map(fraction).collect(), count)
            };
            return Ok(Some((Layout::Points(points.into_iter().map(point).collect()), Vec::new())));
        }
        Ok(Parametrize
            .ask(field, Found::Border(quotient), control)?
            .map(|(shape, rows)| (Layout::Parametrized(shape), rows)))
    }

    fn ask_again(
        &self,
        field: &PrimeField,
        found: Found,
        layout: &Layout,
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
        match layout {
            Layout::Points(_) => Ok(Some(Vec::new())),
            Layout::Parametrized(shape) => Parametrize.ask_again(field, found, shape, control),
        }
    }

    fn answer(&self, layout: Layout, rows: Vec<Row>, control: &Control) -> Result<Variety> {
        match layout {
            Layout::Points(points) => Ok(Variety::Points(points)),
            Layout::Parametrized(shape) => {
                Parametrize.answer(shape, rows, control).map(Variety::Parametrized)
            }
        }
    }

    fn goal(&self) -> Goal {
        Parametrize.goal()
    }

    fn reads(&self, order_ideal: &OrderIdeal, layout: &Layout) -> Option<Vec<usize>> {
        match layout {
            Layout::Points(_) => Some(Vec::new()),
            Layout::Parametrized(shape) => Parametrize.reads(order_ideal, shape),
        }
    }

    fn name(&self, layout: &Layout) -> Option<Vec<u64>> {
        if let Layout::Parametrized(shape) = layout { Parametrize.name(shape) } else { None }
    }
}

/// The fraction with this residue, if it is small. Euclid's algorithm passes it on its way (Wang).
fn short_fraction(residue: u64, p: u64) -> Option<Fraction> {
    let (mut remainders, mut cofactors) = ([i128::from(p), residue.into()], [0, 1i128]);
    while (remainders[1] * cofactors[1]).unsigned_abs() >> COORDINATE_BITS != 0 {
        let quotient = remainders[0] / remainders[1];
        for pair in [&mut remainders, &mut cofactors] {
            *pair = [pair[1], pair[0] - quotient * pair[1]];
        }
    }
    (remainders[1] != 0 || residue == 0)
        .then(|| Fraction::new(remainders[1].into(), cofactors[1].into()))
}
