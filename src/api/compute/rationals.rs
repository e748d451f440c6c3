//! The engine over Q: lifted from primes where that is quick and proves enough, and else exact.

use super::Computation;
use crate::any_field::AnyField;
use crate::choice::Target;
use crate::engine::{self, Checks};
use crate::error::{Certainty, Result};
use crate::lifting::Primes;
use crate::linalg::LONG_COEFFICIENT;
use crate::poly::{Polynomial, Witness, bezout_number};
use crate::proofs::certify;
use crate::questions::BorderBasis;
use crate::quotient::Quotient;
use crate::sources::Source;

/// The most variables, and the largest product of degrees, of a system that is small enough for the
/// engine to run in fractions.
const FEW_VARIABLES: usize = 8;
const SMALL_BEZOUT_NUMBER: usize = 16;

impl Computation<'_> {
    /// Whether the input has long numbers, and the basis is not much longer. Lifting would then reduce
    /// those numbers modulo very many primes, only to find them again.
    pub(crate) fn prefers_fractions(&self) -> bool {
        let is_small = || {
            self.ideal.ring().nvars() <= FEW_VARIABLES
                && bezout_number(self.ideal.generators()) <= SMALL_BEZOUT_NUMBER
        };
        height(self.ideal.generators()) > LONG_COEFFICIENT
            && (is_small() || engine::coprime_size(self.ideal).is_some())
    }

    /// A probable answer over Q straight from the primes, or `None` where it must come from the basis.
    pub(crate) fn lifted<T>(&self, ask: impl FnOnce(Source) -> Result<T>) -> Result<Option<T>> {
        if self.ideal.ring().characteristic() != 0
            || self.options.certify
            || self.prefers_fractions()
        {
            return Ok(None);
        }
        match ask(Source::Ideal(self.ideal)) {
            // A relation modulo a prime is no witness, so it is found again over Q.
            Err(no) if matches!(no.witness(), Some(Witness::Relation(_))) => Ok(None),
            lifted => lifted.map(Some),
        }
    }

    pub(super) fn search_over_q(&self, target: &Target) -> Result<(Quotient, Certainty)> {
        let Self { ideal, options, control, .. } = *self;

        if let Some(lifted) = self.lifted(|source| source.ask(&BorderBasis(target), control))? {
            return Ok((lifted, Certainty::Probable));
        }
        let lifted = if self.prefers_fractions() { None } else { self.lift_standard()? };
        let (quotient, certainty) = match lifted {
            Some(lifted) => (lifted, Certainty::proved_if(options.certify)),
            None => {
                let (found, certainty) = engine::run(
                    &AnyField::Rationals,
                    ideal,
                    target.goal(),
                    &mut Checks::proving(true, control),
                    control,
                )?;
                (found.into_quotient(control)?, certainty)
            }
        };
        let reached = target.reach(quotient, control).map_err(|no| no.resting_on(certainty))?;
        Ok((reached, certainty))
    }

    /// The degrevlex basis from primes, or `None` if they cannot give the proof that was asked for.
    fn lift_standard(&self) -> Result<Option<Quotient>> {
        let Self { ideal, options, control, .. } = *self;
        match Source::Ideal(ideal).ask(&BorderBasis(&Target::Standard), control) {
            Ok(lifted) if !options.certify || certify(ideal, &lifted, control)? => Ok(Some(lifted)),
            Ok(_) => Ok(None),
            Err(no) if options.certify && no.kind().is_mathematical() => {
                let (field, checks) = (
                    &Primes::new(control).narrow_for(Some(ideal)).into(),
                    &mut Checks::proving(false, control),
                );
                engine::try_regularity(field, ideal, checks, control)?;
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }
}

/// The bits of the largest numerator or denominator.
pub(super) fn height(polynomials: &[Polynomial]) -> u64 {
    polynomials.iter().map(|polynomial| polynomial.values().height()).max().unwrap_or(0)
}
