//! The part of an ideal that was asked for: what its denominators leave, or its isolated solutions, or both.

use crate::any_field::AnyField;
use crate::control::Control;
use crate::engine::{self, Checks, Found, Goal};
use crate::error::{Certainty, Result};
use crate::linalg::Vector;
use crate::poly::{Ideal, Ring, TermOrder, degree};
use crate::quotient::{Algebra, Quotient, standard_basis};

pub(crate) struct Derived {
    /// An ideal without conditions. Its first variables may be hidden inverses.
    pub(crate) extended: Ideal,
    /// The ring of its other variables.
    pub(crate) ring: Ring,
    /// Whether components of positive dimension are left out.
    pub(crate) isolates: bool,
}

impl Derived {
    /// The quotient of the whole extended ideal, or of its isolated part. Only a field of 29 bits or more may trust chance.
    pub(crate) fn quotient(
        &self,
        field: &AnyField,
        checks: &mut Checks,
        trusts_chance: bool,
        control: &Control,
    ) -> Result<(Quotient, Certainty)> {
        let (found, certainty) = engine::run(field, &self.extended, self.goal(), checks, control)?;
        Ok((self.part_of(found, trusts_chance, control)?, certainty))
    }

    /// What it needs from the engine.
    pub(super) fn goal(&self) -> Goal {
        if self.isolates { Goal::AnyDimension } else { Goal::AnyBorder }
    }

    /// The same from the engine's result.
    pub(super) fn part_of(
        &self,
        found: Found,
        trusts_chance: bool,
        control: &Control,
    ) -> Result<Quotient> {
        let quotient = match self.isolates {
            true => engine::isolated(
                found.into_groebner(TermOrder::DegRevLex, control)?,
                trusts_chance,
                control,
            )?,
            false => found.into_quotient(control)?,
        };
        self.visible_part(quotient, control)
    }

    /// The degrevlex basis in the visible variables. Those generate the whole quotient: an inverse in an
    /// algebra of finite dimension is a polynomial in its argument.
    pub(crate) fn visible_part(&self, quotient: Quotient, control: &Control) -> Result<Quotient> {
        match self.extended.ring().nvars() - self.ring.nvars() {
            0 => Ok(quotient),
            hidden => standard_basis(
                &Visible { quotient: &quotient, hidden },
                &self.ring,
                TermOrder::DegRevLex,
                control,
            ),
        }
    }
}

/// A quotient on which only the last variables act.
struct Visible<'a> {
    quotient: &'a Quotient,
    hidden: usize,
}

impl Algebra for Visible<'_> {
    fn field(&self) -> &AnyField {
        &self.quotient.field
    }

    fn dimension(&self) -> usize {
        self.quotient.dimension()
    }

    fn known(&self, term: &[u32]) -> Option<Vector<'_>> {
        (degree(term) == 0)
            .then(|| if self.dimension() == 0 { Vector::Zero } else { Vector::Unit(0) })
    }

    fn product(&self, column: usize, variable: usize) -> Vector<'_> {
        self.quotient.product(column, self.hidden + variable)
    }
}
