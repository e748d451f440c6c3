//! A long computation over Q in pieces: a plan, its image for each prime, and the lifting of those.

use std::fmt;
use std::sync::Arc;

use crate::api::Computation;
use crate::api::Options;
use crate::api::{Parametrization, Solutions, System};
use crate::control::Control;
use crate::engine;
use crate::error::{Answer, Error, Result};
use crate::poly::{Ideal, Polynomial, TermOrder};
use crate::questions::{Groebner, Parametrize};
use crate::sources::{Gathering, SharedStart};

/// What is needed to answer one question about an ideal over Q modulo any prime.
///
/// Plans for the same generators and question give the same images, in any process and on any
/// platform. So each worker makes its own, and only primes and images travel.
///
/// ```
/// use borderbasis::{Ideal, Lifting, Options, Plan};
/// let (ideal, options) = (Ideal::parse("x, y\n0\nx^2 - 10^99*y, y^2 - 3")?, Options::new());
/// let plan = Plan::for_solutions(&ideal, &options)?;
/// let mut lifting = Lifting::new(&plan, &options)?;
/// while let Some(prime) = lifting.next_prime(&options)? {
///     lifting.add(&plan.image(prime, &options)?, &options)?;
/// }
/// assert_eq!(lifting.solve(&options)?.len(), 4);
/// # Ok::<(), borderbasis::Error>(())
/// ```
#[derive(Clone)]
pub struct Plan(Arc<Planned>);

enum Planned {
    Solutions(SharedStart<Parametrize>),
    Groebner(SharedStart<Groebner>),
}

/// Evaluates an expression with a name bound to the shared start of a plan.
macro_rules! with_start {
    ($plan:expr, $start:ident => $body:expr) => {
        match &*$plan.0 {
            Planned::Solutions($start) => $body,
            Planned::Groebner($start) => $body,
        }
    };
}

impl Plan {
    /// For the solutions, and for their parametrization. It takes as long as several images.
    pub fn for_solutions(ideal: &Ideal, options: &Options) -> Result<Self> {
        Self::new(ideal, None, options)
    }

    /// For the reduced Gröbner basis.
    pub fn for_groebner_basis(ideal: &Ideal, order: TermOrder, options: &Options) -> Result<Self> {
        Self::new(ideal, Some(order), options)
    }

    fn new(ideal: &Ideal, order: Option<TermOrder>, options: &Options) -> Result<Self> {
        if ideal.ring().characteristic() != 0 {
            return Err(Error::invalid(
                "a plan is for an ideal over Q: a prime field has no images",
            ));
        }
        engine::precheck(ideal)?;
        let control = &options.control_for(ideal);
        Ok(Self(Arc::new(match order {
            Some(order) => Planned::Groebner(SharedStart::new(
                ideal,
                Groebner { order, is_stored: true },
                control,
            )?),
            None => Planned::Solutions(SharedStart::new(ideal, Parametrize, control)?),
        })))
    }

    fn control(&self, options: &Options) -> Control {
        options.control_by(with_start!(self, start => start.input))
    }

    /// The answer modulo a prime between 2²⁹ and 2³⁰, as bytes for [`Lifting::add`].
    pub fn image(&self, prime: u64, options: &Options) -> Result<Vec<u8>> {
        with_start!(self, start => start.image(prime, &self.control(options)))
    }
}

/// The images of a plan so far, from which the answer over Q is reconstructed.
///
/// The last three methods compute any images that are still missing. Then they judge the result as
/// the ordinary calls do, by a prime that took no part in it, and by a proof where one is asked for
/// or cheap. So a wrong image costs time, and never gives a wrong answer.
pub struct Lifting {
    plan: Plan,
    gathering: Gathering,
}

impl Lifting {
    /// Starts with three images, which it computes, and with those in [`Options::checkpoint`]. It
    /// keeps all later ones there too.
    pub fn new(plan: &Plan, options: &Options) -> Result<Self> {
        let gathering = with_start!(plan, start => Gathering::new(start, &plan.control(options)))?;
        Ok(Self { plan: plan.clone(), gathering })
    }

    /// A prime that it has not named before, or `None` once it wants no more images. An image that
    /// is lost needs no remedy but to ask again.
    pub fn next_prime(&mut self, options: &Options) -> Result<Option<u64>> {
        self.gathering.next_prime(&self.plan.control(options))
    }

    /// Takes an image, in any order. One that it has already, or no longer needs, is passed over.
    /// One that is damaged or of another plan is `InvalidInput`, and changes nothing.
    pub fn add(&mut self, image: &[u8], options: &Options) -> Result<()> {
        self.gathering.add(image, &self.plan.control(options))
    }

    /// How many images it has put to use.
    pub fn image_count(&self) -> usize {
        self.gathering.images()
    }

    /// What [`crate::solve`] gives, for a plan [`Plan::for_solutions`].
    pub fn solve(&mut self, options: &Options) -> Result<Solutions> {
        self.with_system(options, |system, control| system.solve(options, control))
    }

    /// What [`crate::parametrize`] gives, for the same plan.
    pub fn parametrize(&mut self, options: &Options) -> Result<Parametrization> {
        self.with_system(options, |system, control| system.parametrize(options, control))
    }

    /// What [`Ideal::groebner_basis`] gives, for a plan [`Plan::for_groebner_basis`]. A proof needs
    /// the whole border basis, which is lifted within this call.
    pub fn groebner_basis(&mut self, options: &Options) -> Result<Answer<Vec<Polynomial>>> {
        let Planned::Groebner(start) = &*self.plan.0 else {
            return Err(Error::invalid("the plan is for solutions"));
        };
        let control = &self.plan.control(options);
        let gathered = self.gathering.answer(start, control).transpose();
        Computation::new(&start.ideal, options, control)
            .groebner_basis(start.question.order, gathered)
    }

    fn with_system<T>(
        &mut self,
        options: &Options,
        call: impl FnOnce(System, &Control) -> Result<T>,
    ) -> Result<T> {
        let Planned::Solutions(start) = &*self.plan.0 else {
            return Err(Error::invalid("the plan is for a Gröbner basis"));
        };
        let control = &self.plan.control(options);
        let gathered = self.gathering.answer(start, control).transpose();
        call(System::Ideal(&start.ideal, gathered.as_ref()), control)
    }
}

impl fmt::Debug for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Plan")
            .field("ideal", with_start!(self, start => &start.ideal))
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Lifting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lifting").field("images", &self.image_count()).finish_non_exhaustive()
    }
}
