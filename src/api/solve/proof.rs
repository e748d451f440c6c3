//! The proof of the solutions over Q: by substitution into the generators, or from the proved basis.

use super::System;
use crate::api::Options;
use crate::control::Control;
use crate::error::Result;
use crate::proofs::{Substitution, has_dimension_at_most};
use crate::questions::{Lifted, Parametrize, Variety};
use crate::sources::Source;

/// A substitution is made at once if it costs at most this many times the work so far.
const AFFORDABLE: usize = 4;

impl System<'_> {
    /// Proves the candidate and gives `None`, or else gives the parametrization that is proved.
    pub(super) fn prove(
        self,
        candidate: Option<&Variety>,
        certify: &Options,
        control: &Control,
    ) -> Result<Option<Lifted>> {
        let lifted =
            if let Some(Variety::Parametrized(lifted)) = candidate { Some(lifted) } else { None };
        let by_basis = || self.prove_by_basis(lifted, certify, control);
        // As many solutions as the dimension leave room for no other, and the basis is not needed.
        let Some(dimension) = candidate
            .map(Variety::dimension)
            .filter(|&all| Some(all) == candidate.map(Variety::distinct))
        else {
            return by_basis();
        };
        let ideal = match (self, lifted) {
            (Self::Ideal(ideal, _), _) => ideal,
            (Self::Basis(basis), None) if basis.dimension() == dimension => return Ok(None),
            (Self::Basis(_) | Self::Derived(_), _) => return by_basis(),
        };
        // Points have been put into the generators already.
        if let Some(lifted) = lifted {
            // Its cost is known beforehand, and grows with the cube of the degrees. That of the basis
            // is not known, so the basis gets as much work first.
            let substitution = Substitution::new(lifted, ideal.generators(), control)?;
            if substitution.cost() > AFFORDABLE * control.work()
                && let Some(proved) = control.within_budget(substitution.cost(), by_basis)?
            {
                return Ok(proved);
            }
            if !substitution.gives_solutions(control)? {
                return by_basis();
            }
        }
        if has_dimension_at_most(ideal, dimension, control)? { Ok(None) } else { by_basis() }
    }

    fn prove_by_basis(
        self,
        candidate: Option<&Lifted>,
        certify: &Options,
        control: &Control,
    ) -> Result<Option<Lifted>> {
        let basis = self.basis(certify, control)?;
        let (mut radical, mut other) = (None, None);
        loop {
            if let Some(lifted) = other.as_ref().or(candidate) {
                // A squarefree w of the full degree shows by itself that the ideal is radical.
                if radical.is_none() && lifted.distinct() < basis.dimension() {
                    radical = Some(basis.radical_within(certify, control)?);
                }
                if lifted.is_proved_by(
                    [&basis, radical.as_ref().unwrap_or(&basis)].map(|basis| &*basis.quotient),
                    control,
                )? {
                    return Ok(other);
                }
            }
            other = Some(Source::Basis(&basis.quotient).ask(&Parametrize, control)?);
        }
    }
}
