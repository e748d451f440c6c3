//! The solutions in the field, by splitting the quotient by the values of one variable after another.

use super::points::Point;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::Field;
use crate::linalg::{Echelon, Finite, Linear, Row, Support, refs, total_bytes};
use crate::quotient::{Algebra, Multiples, Quotient, short_relation};
use crate::univariate::{Dense, Univariate};

/// All solutions, ascending, if they lie in the field, pass a test in each coordinate, and share few
/// values of the last variable. Such points are found much sooner than a separating form.
pub(crate) fn points_by_splitting<F: Finite>(
    field: &F,
    quotient: &Quotient,
    accepts: &dyn Fn(&F::Element) -> bool,
    control: &Control,
) -> Result<Option<Vec<Point<F>>>> {
    let Some(mut points) = Splitting { field, quotient, accepts: Some(accepts) }.run(control)?
    else {
        return Ok(None);
    };
    control.sort(&mut points, Ord::cmp)?;
    Ok(Some(points))
}

/// The solutions in the field, by a method that works in every field.
pub(super) fn split<F: Finite>(
    field: &F,
    quotient: &Quotient,
    control: &Control,
) -> Result<Vec<Point<F>>> {
    Ok(Splitting { field, quotient, accepts: None }
        .run(control)?
        .expect("only a test ends it early"))
}

/// Parts are split together while a variable takes at most this many values on them all.
const SHARED_VALUES: usize = 8;

/// The most parts that are split together.
const BATCH: usize = 256;

/// A test of the values of a variable.
type Test<'a, F> = &'a dyn Fn(&<F as Field>::Element) -> bool;

/// Splits the quotient by the values of one variable after another, from the last.
struct Splitting<'a, F: Finite> {
    field: &'a F,
    quotient: &'a Quotient,
    /// If there is a test, the splitting ends at a value that fails it or lies outside the field.
    accepts: Option<Test<'a, F>>,
}

/// The solutions that share the values of some last variables.
struct Part<F: Finite> {
    values: Dense<F>,
    /// The quotient is a product of local rings. This vector is a unit in the rings of the part's
    /// solutions, and zero in the others.
    vector: Row,
    /// Whether each of those variables multiplies the vector by its value.
    is_simple: bool,
}

impl<F: Finite> Splitting<'_, F> {
    fn run(&self, control: &Control) -> Result<Option<Vec<Point<F>>>> {
        let Self { quotient, accepts, .. } = *self;
        let (dimension, nvars) = (quotient.dimension(), quotient.order_ideal.ring().nvars());
        let whole = Part { values: Vec::new(), vector: quotient.field.unit(0), is_simple: true };
        let (mut points, mut pending) =
            (Vec::new(), Vec::<Vec<Part<F>>>::from_iter((dimension > 0).then(|| vec![whole])));
        let (mut lease, mut multiples) = (control.lease(), None::<Multiples>);
        while let Some(mut parts) = pending.pop() {
            control.report(Phase::Solving, points.len(), 0)?;
            let Some(variable) = (nvars - parts[0].values.len()).checked_sub(1) else {
                for Part { mut values, vector, is_simple } in parts {
                    values.reverse();
                    lease.shrink(vector.bytes());
                    lease.grow(64 + size_of_val(&values[..]))?;
                    let mut local_ring = Echelon::default();
                    if !is_simple {
                        multiples.get_or_insert_with(|| Multiples::new(quotient)).adjoin(
                            &mut local_ring,
                            vector,
                            control,
                        )?;
                    }
                    points.push((values, local_ring.rank().max(1)));
                }
                continue;
            };
            let is_trial = accepts.is_some() && variable == nvars - 1;
            let most = match parts.len() {
                1 if is_trial => 2 * dimension.isqrt(),
                1 => dimension,
                _ => SHARED_VALUES,
            };
            let relation = || self.relation(&parts, variable, most, control);
            match (parts.len() <= BATCH).then(relation).transpose()?.flatten() {
                None if is_trial => return Ok(None),
                None => pending.extend([parts.split_off(parts.len() / 2), parts]),
                Some(minimal) => {
                    let Some(smaller) = self.refine(&parts, variable, &minimal, control)? else {
                        return Ok(None);
                    };
                    lease.grow(smaller.iter().map(|part| part.vector.bytes()).sum())?;
                    lease.shrink(parts.iter().map(|part| part.vector.bytes()).sum());
                    pending.extend((!smaller.is_empty()).then_some(smaller));
                }
            }
        }
        Ok(Some(points))
    }

    /// The minimal polynomial of a variable on some parts, if its degree is at most `most`.
    fn relation(
        &self,
        parts: &[Part<F>],
        variable: usize,
        most: usize,
        control: &Control,
    ) -> Result<Option<Dense<F>>> {
        let (quotient, field) = (self.quotient, self.field);
        let vectors: Vec<&Row> = parts.iter().map(|part| &part.vector).collect();
        let sum = field.sum(&vectors, control)?;
        let map = |column| quotient.product(column, variable);
        let found = control.within(|| {
            short_relation(
                field,
                &map,
                sum,
                &Echelon::default(),
                [quotient.dimension(), most],
                control,
            )
        })?;
        Ok(found.map(|(minimal, _)| minimal))
    }

    /// Splits each part by the values of a variable that has this minimal polynomial on them.
    fn refine(
        &self,
        parts: &[Part<F>],
        variable: usize,
        minimal: &[F::Element],
        control: &Control,
    ) -> Result<Option<Vec<Part<F>>>> {
        let (field, ring) = (self.field, Univariate::new(self.field, control));
        // For each root: the root, whether it is simple, and the minimal polynomial with that root divided out.
        let mut cofactors = Vec::new();
        for (multiplicity, factor) in ring.squarefree_factors(minimal)? {
            let roots = ring.roots(&factor)?;
            if self
                .accepts
                .is_some_and(|accepts| roots.len() + 1 < factor.len() || !roots.iter().all(accepts))
            {
                return Ok(None);
            }
            for root in roots {
                let power = ring.power(&[field.neg(&root), field.one()], multiplicity)?;
                cofactors.push((
                    root,
                    multiplicity == 1,
                    field.dense_row(&ring.quotient(minimal, &power)?),
                ));
            }
        }
        let (mut powers, mut lease) = (
            vec![parts.iter().map(|part| part.vector.clone()).collect::<Vec<_>>()],
            control.lease(),
        );
        for k in 0..minimal.len() - 2 {
            control.check()?;
            powers.push(self.quotient.times(&refs(&powers[k]), variable, control)?);
            lease.grow(total_bytes(&powers[k + 1]))?;
        }
        let (weights, mut smaller): (Vec<_>, _) =
            (cofactors.iter().map(|found| found.2.clone()).collect(), Vec::new());
        for (i, part) in parts.iter().enumerate() {
            control.check()?;
            let vectors = field.combine(
                &weights,
                &powers.iter().map(|power| &power[i]).collect::<Vec<_>>(),
                control,
            )?;
            for ((root, is_simple, _), vector) in
                cofactors.iter().zip(vectors).filter(|(_, vector)| !vector.is_zero())
            {
                let values = [&part.values[..], std::slice::from_ref(root)].concat();
                smaller.push(Part { values, vector, is_simple: part.is_simple && *is_simple });
            }
        }
        Ok(Some(smaller))
    }
}
