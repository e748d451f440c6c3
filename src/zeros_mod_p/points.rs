//! The solutions whose coordinates lie in the prime field.

use super::parametrization::{Reduced, Representation, reduce, represent};
use super::splitting::{points_by_splitting, split};
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::linalg::Finite;
use crate::quotient::{Algebra, Quotient};
use crate::univariate::{Dense, Univariate};

/// The coordinates of a solution, and its multiplicity.
pub(crate) type Point<F> = (Dense<F>, usize);

/// The solutions in the field, ascending, and the number of those in its algebraic closure.
pub(crate) fn points_in_field<F: Finite>(
    field: &F,
    quotient: &Quotient,
    control: &Control,
) -> Result<(Vec<Point<F>>, usize)> {
    if let Some(points) = points_by_splitting(field, quotient, &|_| true, control)? {
        let count = points.len();
        return Ok((points, count));
    }
    let Reduced { radical, separation } = reduce(field, quotient, control)?;
    let mut points = match separation {
        Some(found) => by_roots(field, &represent(field, quotient, found, control)?, control)?,
        None => split(field, quotient, control)?,
    };
    control.sort(&mut points, Ord::cmp)?;
    Ok((points, radical.dimension()))
}

fn by_roots<F: Finite>(
    field: &F,
    found: &Representation<F>,
    control: &Control,
) -> Result<Vec<Point<F>>> {
    let (ring, mut points) = (Univariate::new(field, control), Vec::new());
    let derivative = ring.derivative(&found.polynomial);
    for (multiplicity, factor) in &found.factors {
        control.report(Phase::Solving, points.len(), 0)?;
        for root in ring.roots(factor)? {
            control.report(Phase::Solving, points.len(), 0)?;
            let values = ring.values([&derivative].into_iter().chain(&found.numerators), &root);
            let scale = field.inverse(&values[0]);
            points
                .push((values[1..].iter().map(|v| field.mul(v, &scale)).collect(), *multiplicity));
        }
    }
    Ok(points)
}
