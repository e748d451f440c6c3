//! The engine over Q: lifted from primes where that is quick and proves enough, and else exact.

use super::Computation;
use crate::basis::Stored;
use crate::choice::Target;
use crate::engine;
use crate::error::{Certainty, Result};
use crate::field::{Coefficients, Rationals};
use crate::lift::{Primes, Source, certify};
use crate::poly::{Polynomial, Witness};
use crate::quotient::Quotient;

/// A coefficient of more bits than this is long.
pub(super) const LONG_COEFFICIENT: u64 = 1 << 13;

impl Computation<'_> {
    /// Whether the basis is as long as the input, which lifting would reduce modulo very many primes.
    fn is_plain(&self) -> bool {
        height(self.ideal.generators()) > LONG_COEFFICIENT
            && engine::coprime_size(self.ideal).is_some()
    }

    /// A probable answer over Q straight from the primes, or `None` where it must come from the basis.
    pub(crate) fn lifted<T>(&self, ask: impl FnOnce(Source) -> Result<T>) -> Result<Option<T>> {
        if self.ideal.ring().characteristic() != 0 || self.options.certify || self.is_plain() {
            return Ok(None);
        }
        match ask(Source::Ideal(self.ideal)) {
            // A relation modulo a prime is no witness, so it is found again over Q.
            Err(no) if matches!(no.witness(), Some(Witness::Relation(_))) => Ok(None),
            lifted => lifted.map(Some),
        }
    }

    pub(super) fn search_over_q(&self, target: &Target) -> Result<(Stored, Certainty)> {
        let Self { ideal, options, control, .. } = *self;
        let primes = &mut self.primes();
        if let Some(lifted) = self.lifted(|source| source.basis(target, primes, control))? {
            return Ok((lifted.into(), Certainty::Probable));
        }
        let lifted = if self.is_plain() { None } else { self.lift_standard(primes)? };
        let (quotient, certainty) = match lifted {
            Some(lifted) => (lifted, Certainty::proved_if(options.certify)),
            None => engine::run(&Rationals, ideal, &mut primes.checks(true), control)?,
        };
        let reached = target.reach(quotient, control).map_err(|no| no.resting_on(certainty))?;
        Ok((reached.into(), certainty))
    }

    /// The degrevlex basis from primes, or `None` if they cannot give the proof that was asked for.
    fn lift_standard(&self, primes: &mut Primes) -> Result<Option<Quotient<Rationals>>> {
        let Self { ideal, options, control, .. } = *self;
        match Source::Ideal(ideal).basis(&Target::Standard, primes, control) {
            Ok(lifted) if !options.certify || certify(ideal, &lifted, primes, control)? => {
                Ok(Some(lifted))
            }
            Ok(_) => Ok(None),
            Err(no) if options.certify && no.kind().is_mathematical() => {
                let (field, checks) = (&primes.narrow(), &mut primes.checks(false));
                engine::try_regularity(field, ideal, checks, control)?;
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }
}

/// The bits of the largest numerator or denominator.
pub(super) fn height(polynomials: &[Polynomial]) -> u64 {
    let heights = polynomials.iter().map(|polynomial| match polynomial.coefficients() {
        Coefficients::Rationals(values) => {
            values.iter().map(|v| v.numer().bits().max(v.denom().bits())).max()
        }
        Coefficients::Residues(_) => None,
    });
    heights.flatten().max().unwrap_or(0)
}
