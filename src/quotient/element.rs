//! One element of the quotient: its multiplication matrix, and its powers by elimination.

use super::Algebra;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::linalg::{
    Echelon, Entrywise, Finite, Linear, Map, Row, Support, Vector, refs, total_bytes,
};
use crate::poly::{Place, Staircase, degree};
use crate::univariate::{Dense, Univariate};

/// For each term but 1, its divisor by its last variable, and that variable. Late variables have the
/// fewest rules.
pub(super) fn divisor_steps(staircase: &Staircase) -> Vec<(usize, usize)> {
    let mut steps = vec![(0, 0); staircase.inside.len()];
    for divisor in 0..steps.len() {
        for variable in 0..staircase.nvars() {
            if let Place::Inside(term) = staircase.product(divisor, variable)
                && variable >= steps[term].1
            {
                steps[term] = (divisor, variable);
            }
        }
    }
    steps
}

/// The matrix whose row i is the element times term i of the order ideal.
pub(crate) fn matrix_of(
    algebra: &dyn Algebra,
    staircase: &Staircase,
    element: Row,
    control: &Control,
) -> Result<Vec<Row>> {
    let dimension = algebra.dimension();
    if dimension == 0 {
        return Ok(Vec::new());
    }
    let step =
        |(term, (divisor, variable))| (degree(&staircase.inside[term]), variable, divisor, term);
    let mut steps: Vec<_> = divisor_steps(staircase).into_iter().enumerate().map(step).collect();
    steps.sort_unstable();
    let mut matrix = vec![Row::default(); dimension];
    matrix[0] = element;
    let mut lease = control.lease();
    for steps in steps[1..].chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
        control.report(Phase::Algebra, steps[0].3, dimension)?;
        let divisors: Vec<&Row> = steps.iter().map(|step| &matrix[step.2]).collect();
        let products = algebra.times(&divisors, steps[0].1, control)?;
        lease.grow(total_bytes(&products))?;
        steps.iter().zip(products).for_each(|(step, product)| matrix[step.3] = product);
    }
    Ok(matrix)
}

/// The matrix of a linear form, given as a row with a column for each variable. Only the rules of the
/// variables that occur in the form are read.
pub(super) fn matrix_of_form(
    algebra: &dyn Algebra,
    form: &Row,
    control: &Control,
) -> Result<Vec<Row>> {
    let (field, dimension) = (algebra.field(), algebra.dimension());
    if form.is_unit() {
        return algebra.matrix(form.span().start, control);
    }
    let (units, mut lease): (Vec<Row>, _) =
        ((0..dimension).map(|column| field.unit(column)).collect(), control.lease());
    let row = |column| {
        let product = |variable| match algebra.product(column, variable) {
            Vector::Unit(column) => Vector::Row(&units[column]),
            other => other,
        };
        let row = field.apply(&[form], &product, control)?.remove(0);
        lease.grow(row.bytes()).and_then(|()| control.check()).map(|()| row)
    };
    (0..dimension).map(row).collect()
}

/// A polynomial in the element that has this matrix, times a vector.
pub(crate) fn evaluate<F: Entrywise>(
    field: &F,
    matrix: &[Row],
    polynomial: &[F::Element],
    vector: &Row,
    control: &Control,
) -> Result<Row> {
    /// How many powers are held at a time.
    const BATCH: usize = 32;
    let (mut sum, mut last) = (Row::default(), None);
    for (batch, coefficients) in polynomial.chunks(BATCH).enumerate() {
        let mut rows = Vec::with_capacity(BATCH + 1);
        for k in 0..coefficients.len() {
            control.report(Phase::Algebra, batch * BATCH + k, polynomial.len())?;
            rows.push(match rows.last().or(last.as_ref()) {
                Some(power) => {
                    field.apply(&[power], &|i| Vector::Row(&matrix[i]), control)?.remove(0)
                }
                None => vector.clone(),
            });
        }
        last = rows.last().cloned();
        rows.push(sum);
        let weights = field.dense_row(&[coefficients, &[field.one()]].concat());
        sum = field.combine(&[weights], &refs(&rows), control)?.remove(0);
    }
    Ok(sum)
}

/// The monic polynomial p of least degree for which p(`map`) takes `vector` into an invariant subspace, and
/// the images of `vector` under the lower powers of `map`. The whole space has this `dimension`.
pub(crate) fn first_relation<F: Entrywise>(
    field: &F,
    map: Map<'_, '_>,
    vector: Row,
    subspace: &Echelon,
    dimension: usize,
    control: &Control,
) -> Result<Relation<F>> {
    let found = short_relation(field, map, vector, subspace, [dimension; 2], control)?;
    Ok(found.expect("no more vectors are independent than the dimension"))
}

/// A polynomial in a map, and the images of a vector under the powers of the map below the polynomial's degree.
type Relation<F> = (Dense<F>, Vec<Row>);

/// Like [`first_relation`], but gives `None` if the degree exceeds `most`.
pub(crate) fn short_relation<F: Entrywise>(
    field: &F,
    map: Map<'_, '_>,
    vector: Row,
    subspace: &Echelon,
    [dimension, most]: [usize; 2],
    control: &Control,
) -> Result<Option<Relation<F>>> {
    let (reduce, room) = (subspace.substitution(), dimension - subspace.rank());
    let most = most.min(room);
    let (mut powers, mut lease) = (vec![vector], control.lease());
    let degree = loop {
        for _ in powers.len()..(2 * powers.len()).min(most + 1) {
            control.report(Phase::Algebra, powers.len(), most)?;
            let mut next = field.apply(&[&powers[powers.len() - 1]], map, control)?;
            if subspace.rank() > 0 {
                next = field.apply(&refs(&next), &reduce, control)?;
            }
            lease.grow(total_bytes(&next))?;
            powers.extend(next);
        }
        let rank = field.independent(&refs(&powers), room, control)?.len();
        if rank < powers.len() {
            break rank;
        }
        if rank > most {
            return Ok(None);
        }
    };
    let relation = field.dependencies(&refs(&powers[..=degree]), &[], dimension, control)?;
    let lower = field.dense_values(&relation.combinations[0]);
    let mut polynomial: Dense<F> = lower.iter().map(|c| field.neg(c)).collect();
    polynomial.resize(degree, field.zero());
    polynomial.push(field.one());
    powers.truncate(degree);
    Ok(Some((polynomial, powers)))
}

/// The characteristic polynomial of a matrix: the product of the relations of one cyclic subspace
/// after another, each modulo those before it.
pub(crate) fn characteristic_polynomial<F: Finite>(
    field: &F,
    matrix: &[Row],
    control: &Control,
) -> Result<Dense<F>> {
    let (mut span, mut product) = (Echelon::default(), vec![field.one()]);
    let (mut is_pivot, mut lease) = (vec![false; matrix.len()], control.lease());
    for column in 0..matrix.len() {
        if is_pivot[column] {
            continue;
        }
        let (map, start) = (|i| Vector::Row(&matrix[i]), field.unit(column));
        let (factor, powers) = first_relation(field, &map, start, &span, matrix.len(), control)?;
        product = Univariate::new(field, control).product(&product, &factor)?;
        span.absorb(field, &refs(&powers), control)?;
        lease.resize(total_bytes(&span.rules))?;
        span.pivots.iter().rev().take(powers.len()).for_each(|&pivot| is_pivot[pivot] = true);
    }
    Ok(product)
}
