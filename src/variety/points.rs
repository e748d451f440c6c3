//! The solutions whose coordinates lie in the prime field.

use super::parametrization::{Reduced, Representation, reduce, represent};
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::linalg::{Echelon, Finite, Row, refs, total_bytes};
use crate::quotient::{Algebra, Ground, Quotient, first_relation};
use crate::univariate::{Dense, Univariate};

/// The coordinates of a solution, and its multiplicity.
pub(crate) type Point<F> = (Dense<F>, usize);

/// The solutions in the field, ascending, and the number of those in its algebraic closure.
pub(crate) fn points_in_field<F: Finite + Ground>(
    quotient: &Quotient<F>,
    control: &Control,
) -> Result<(Vec<Point<F>>, usize)> {
    if quotient.dimension() == 0 {
        return Ok((Vec::new(), 0));
    }
    let Reduced { radical, separation } = reduce(quotient, control)?;
    let mut points = match separation {
        Some(found) => by_roots(&quotient.field, &represent(quotient, found, control)?, control)?,
        None => split(quotient, radical.dimension() == quotient.dimension(), control)?,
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

/// Splits the quotient by the values of one variable after another, which works in every field.
///
/// The quotient is a product of local rings, one for each solution. A vector stands for those in
/// which it is a unit; it is zero in the others.
pub(super) fn split<F: Finite>(
    quotient: &Quotient<F>,
    is_radical: bool,
    control: &Control,
) -> Result<Vec<Point<F>>> {
    let (field, nvars) = (&quotient.field, quotient.order_ideal.ring().nvars());
    let (ring, mut lease) = (Univariate::new(field, control), control.lease());
    let (mut points, mut pending) = (Vec::new(), vec![(Vec::new(), field.unit(0))]);
    while let Some((mut values, vector)) = pending.pop() {
        control.report(Phase::Solving, points.len(), 0)?;
        lease.shrink(vector.bytes());
        let Some(variable) = (nvars - values.len()).checked_sub(1) else {
            values.reverse();
            lease.grow(64 + size_of_val(&values[..]))?;
            points.push((values, if is_radical { 1 } else { spanned(quotient, vector, control)? }));
            continue;
        };
        let (map, zero) = (|column| quotient.product(column, variable), Echelon::default());
        let (minimal, powers) = control
            .within(|| first_relation(field, &map, vector, &zero, quotient.dimension(), control))?;
        let roots = ring.roots(&minimal)?;
        let cofactor = |root: &F::Element| {
            let (_, others) = ring.by_multiplicity(&minimal, &[field.neg(root), field.one()])?;
            Ok(field.dense_row(&others))
        };
        let cofactors = roots.iter().map(cofactor).collect::<Result<Vec<_>>>()?;
        let parts = field.combine(&cofactors, &refs(&powers), control)?;
        lease.grow(total_bytes(&parts))?;
        pending.extend(roots.into_iter().map(|root| [&values[..], &[root]].concat()).zip(parts));
    }
    Ok(points)
}

/// The dimension of the ideal that a vector generates.
fn spanned<F: Finite>(quotient: &Quotient<F>, vector: F::Row, control: &Control) -> Result<usize> {
    let (field, nvars) = (&quotient.field, quotient.order_ideal.ring().nvars());
    let (mut span, mut lease) = (Echelon::default(), control.lease());
    let mut latest = vec![vector];
    span.absorb(field, &refs(&latest), control)?;
    while !latest.is_empty() {
        let mut next = Vec::new();
        for variable in 0..nvars {
            let mut products = quotient.times(&refs(&latest), variable, control)?;
            let new = span.absorb(field, &refs(&products), control)?;
            next.extend(new.into_iter().map(|i| std::mem::take(&mut products[i])));
            lease.resize(2 * total_bytes(&span.rules))?;
        }
        latest = next;
    }
    Ok(span.rank())
}
