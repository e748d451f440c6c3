//! The quotient by the vanishing ideal of points: a polynomial's vector is its values there.

use super::Algebra;
use crate::any_field::AnyField;
use crate::control::{Control, Lease};
use crate::error::Result;
use crate::field::Values;
use crate::linalg::{Linear, Row, Vector};
use crate::poly::{Points, degree};

/// The functions on a set of points. A variable acts by a diagonal matrix.
pub(crate) struct Evaluation {
    field: AnyField,
    nvars: usize,
    one: Row,
    /// The diagonal rows, point after point.
    diagonals: Vec<Row>,
    _lease: Lease,
}

impl Evaluation {
    /// For points over the field itself.
    pub(crate) fn new(field: &AnyField, points: &Points, control: &Control) -> Result<Self> {
        let (nvars, count) = (points.ring().nvars(), points.coordinates().len());
        let mut lease = control.lease();
        lease.resize(count * nvars * 4 * size_of::<Row>())?;
        let mut diagonals = Vec::with_capacity(count * nvars);
        for (column, point) in points.coordinates().iter().enumerate() {
            let (point, variables): (_, Vec<_>) =
                (Values::from_public(point), (0..nvars).collect());
            let point = field.import(&variables, &point, control)?;
            for variable in variables {
                let place = |x| if x == variable { Vector::Unit(column) } else { Vector::Zero };
                diagonals.extend(field.apply(&[&point], &place, control)?);
            }
        }
        let one = field.integer_row(&(0..count).map(|column| (column, 1)).collect::<Vec<_>>());
        Ok(Self { field: field.clone(), nvars, one, diagonals, _lease: lease })
    }
}

impl Algebra for Evaluation {
    fn field(&self) -> &AnyField {
        &self.field
    }

    fn dimension(&self) -> usize {
        self.diagonals.len() / self.nvars
    }

    fn known(&self, term: &[u32]) -> Option<Vector<'_>> {
        (degree(term) == 0).then_some(Vector::Row(&self.one))
    }

    fn product(&self, column: usize, variable: usize) -> Vector<'_> {
        Vector::Row(&self.diagonals[column * self.nvars + variable])
    }
}
