//! Solving: from an ideal or a basis to the parametrization, and from that to the solutions.

mod boxes;
mod decimal;
mod parametrization;
mod pieces;
mod solutions;

pub(crate) use decimal::Decimal;
pub use parametrization::{Factor, Parametrization};
pub(crate) use solutions::Coordinate;
pub use solutions::{Solution, Solutions};

use crate::basis::{Basis, Stored, with_finite};
use crate::compute::Computation;
use crate::control::Control;
use crate::engine;
use crate::error::{Answer, Certainty, Error, Result};
use crate::field::{Field, Rationals};
use crate::lift::{Lifted, Primes, Source, has_dimension_at_most};
use crate::limits::MAX_DIGITS;
use crate::linalg::refs;
use crate::options::{Options, Over};
use crate::poly::{Ideal, Ring};
use crate::quotient::Quotient;
use crate::variety;

/// The solutions of an ideal, each once and with its multiplicity. Marks play no part.
///
/// [`Options::over`] says which are listed, and [`Options::digits`] how small their boxes are.
///
/// ```
/// use borderbasis::{Ideal, Options, Over, solve};
/// let ideal = Ideal::parse("x, y\n0\nx^2 + y^2 - 4, x*y - 1")?;
/// let solutions = solve(&ideal, &Options::new().over(Over::Real).digits(8))?;
/// assert_eq!(solutions.len(), 4);
/// assert_eq!(solutions[0].text(0).as_deref(), Some("-1.9318517"));
/// # Ok::<(), borderbasis::Error>(())
/// ```
pub fn solve(ideal: &Ideal, options: &Options) -> Result<Solutions> {
    System::Ideal(ideal, None).solve(options, &options.control())
}

/// All solutions over the algebraic closure, as the roots of one polynomial. Marks play no part.
///
/// Over a small field the error can be `NoSeparatingForm`, or `Undecided` if the search for a form
/// uses up its steps.
pub fn parametrize(ideal: &Ideal, options: &Options) -> Result<Parametrization> {
    System::Ideal(ideal, None).parametrize(options, &options.control())
}

impl Ideal {
    /// The number of solutions that [`solve`] would list. It takes less time.
    pub fn count_solutions(&self, options: &Options) -> Result<Answer<usize>> {
        let (system, control) = (System::Ideal(self, None), &options.control());
        let over = domain(self.ring(), options)?;
        if self.ring().characteristic() != 0 {
            let solutions = system.solve(options, control)?;
            return Ok(Answer { value: solutions.len(), certainty: solutions.certainty() });
        }
        engine::precheck(self)?;
        let computation = Computation::new(self, options, control);
        let distinct = |source: Source| source.distinct(&mut computation.primes(), control);
        if over == Over::Complex
            && let Some(value) = computation.lifted(distinct)?
        {
            let lift = |certify: &Options| system.lift(certify, control);
            return Ok(match options.proved_again(Some(Certainty::Probable), control, &lift)? {
                Some(Answer { value, certainty }) => Answer { value: value.distinct(), certainty },
                None => Answer { value, certainty: Certainty::Probable },
            });
        }
        let Answer { value: lifted, certainty } = system.lift(options, control)?;
        Ok(Answer { value: pieces::count(&lifted, over, control)?, certainty })
    }
}

impl Basis {
    /// [`solve`] for the ideal of this basis.
    pub fn solve(&self, options: &Options) -> Result<Solutions> {
        System::Basis(self).solve(options, &options.control())
    }

    /// [`parametrize`] for the ideal of this basis.
    pub fn parametrize(&self, options: &Options) -> Result<Parametrization> {
        System::Basis(self).parametrize(options, &options.control())
    }
}

/// Which solutions are asked for, if the options make sense for this ring.
fn domain(ring: &Ring, options: &Options) -> Result<Over> {
    match (options.digits, ring.characteristic(), options.over) {
        (0, ..) => Err(Error::invalid("a solution needs at least 1 digit")),
        (digits, ..) if digits > MAX_DIGITS => {
            Err(Error::limit(format!("a solution has at most {MAX_DIGITS} digits, not {digits}")))
        }
        (_, 0, over) => Ok(over.unwrap_or(Over::Complex)),
        (_, _, None | Some(Over::Field)) => Ok(Over::Field),
        (_, _, Some(over)) => Err(Error::invalid(format!(
            "there are no {} solutions in a prime field: ask for those in the field",
            over.name()
        ))),
    }
}

#[derive(Clone, Copy)]
pub(crate) enum System<'a> {
    /// With the outcome of a lifting in pieces, if there was one.
    Ideal(&'a Ideal, Option<&'a Result<Lifted>>),
    Basis(&'a Basis),
}

impl System<'_> {
    fn ring(&self) -> &Ring {
        match self {
            Self::Ideal(ideal, _) => ideal.ring(),
            Self::Basis(basis) => basis.ring(),
        }
    }

    fn basis(self, options: &Options, control: &Control) -> Result<Basis> {
        match self {
            Self::Ideal(ideal, _) => engine::precheck(ideal)
                .and_then(|()| Computation::new(ideal, options, control).standard()),
            Self::Basis(basis) => Ok(basis.clone()),
        }
    }

    pub(crate) fn solve(self, options: &Options, control: &Control) -> Result<Solutions> {
        let (ring, over) = (self.ring().clone(), domain(self.ring(), options)?);
        let curves = match self {
            Self::Ideal(ideal, _) if ring.nvars() == 2 => ideal.generators().to_vec(),
            _ => Vec::new(),
        };
        let found = |list, [dimension, distinct]: [usize; 2], certainty| {
            let digits = options.digits;
            Ok(Solutions { ring, over, digits, certainty, dimension, distinct, list, curves })
        };
        if self.ring().characteristic() != 0 {
            let basis = self.basis(options, control)?;
            with_finite!(&*basis.stored, quotient => {
                let (points, distinct) = variety::points_in_field(quotient, control)?;
                let solution = |(values, count)| Solution::in_prime_field(quotient.field.export(values), count);
                let list = points.into_iter().map(solution).collect();
                return found(list, [basis.dimension(), distinct], basis.certainty());
            });
        }
        let Answer { value: lifted, certainty } = self.lift(options, control)?;
        let list = boxes::solutions(&lifted, over, options.digits, control)?;
        found(list, [lifted.dimension, lifted.distinct()], certainty)
    }

    pub(crate) fn parametrize(
        self,
        options: &Options,
        control: &Control,
    ) -> Result<Parametrization> {
        if self.ring().characteristic() != 0 {
            let basis = self.basis(options, control)?;
            with_finite!(&*basis.stored, quotient => {
                let found = variety::parametrize(quotient, options.steps, control);
                let found = found.map_err(|no| no.resting_on(basis.certainty()))?;
                return Ok(Parametrization::modular(&basis, &quotient.field, found));
            });
        }
        Parametrization::rational(self.ring(), self.lift(options, control)?, control)
    }

    /// The parametrization over Q.
    fn lift(self, options: &Options, control: &Control) -> Result<Answer<Lifted>> {
        let lifted = match self {
            Self::Ideal(_, Some(lifted)) => lifted.clone(),
            Self::Ideal(ideal, None) => {
                engine::precheck(ideal)?;
                let primes = &mut Primes::for_ideal(ideal, options.seed);
                Source::Ideal(ideal).parametrize(primes, control)
            }
            Self::Basis(basis) => {
                let (quotient, mut primes) = over_q(basis, options);
                Source::Basis(quotient).parametrize(&mut primes, control)
            }
        };
        let can_be_proved = match (&lifted, self) {
            (Err(error), _) => error.certainty() == Some(Certainty::Probable),
            (_, Self::Basis(basis)) => basis.certainty() == Certainty::Proved,
            (_, Self::Ideal(..)) => true,
        };
        let prove = || self.prove(lifted.as_ref().ok(), &options.clone().certify(true), control);
        let proved = match can_be_proved {
            true if options.certify => Some(prove()?),
            true if options.tries_proofs() => control.if_cheap(prove)?,
            _ => None,
        };
        let certainty = Certainty::proved_if(proved.is_some());
        Ok(Answer { value: proved.flatten().map_or(lifted, Ok)?, certainty })
    }

    /// Proves the candidate and gives `None`, or else gives the parametrization that is proved.
    fn prove(
        self,
        candidate: Option<&Lifted>,
        certify: &Options,
        control: &Control,
    ) -> Result<Option<Lifted>> {
        // So many solutions leave room for no other, and the basis is not needed.
        if let (Self::Ideal(ideal, _), Some(lifted)) = (self, candidate)
            && lifted.distinct() == lifted.dimension
            && !is_quicker_by_basis(ideal, lifted.dimension)
            && lifted.solves(ideal.generators(), control)?
            && has_dimension_at_most(
                ideal,
                lifted.dimension,
                &mut Primes::for_ideal(ideal, certify.seed),
                control,
            )?
        {
            return Ok(None);
        }
        let basis = self.basis(certify, control)?;
        let ((quotient, mut primes), mut other) = (over_q(&basis, certify), None);
        loop {
            if let Some(lifted) = other.as_ref().or(candidate)
                && lifted.is_proved_by(quotient, &mut primes, control)?
            {
                return Ok(other);
            }
            other = Some(Source::Basis(quotient).parametrize(&mut primes, control)?);
        }
    }
}

/// Substituting costs the cube of the generators' degree, and a small basis next to nothing.
fn is_quicker_by_basis(ideal: &Ideal, dimension: usize) -> bool {
    const SMALL: usize = 100;
    dimension <= SMALL && ideal.generators().iter().any(|f| f.degree() > Some(3))
}

/// The quotient of a basis over Q, and primes for it.
fn over_q<'a>(basis: &'a Basis, options: &Options) -> (&'a Quotient<Rationals>, Primes<'a>) {
    let Stored::Rational(quotient) = &*basis.stored else { unreachable!("the field is Q") };
    (quotient, Primes::for_rows(&refs(&quotient.rules), options.seed))
}
