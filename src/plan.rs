//! A long computation over Q in pieces: a plan, its image for each prime, and the lifting of those.

use std::fmt;
use std::sync::Arc;

use crate::compute::Computation;
use crate::control::Control;
use crate::engine;
use crate::error::{Answer, Error, Result};
use crate::lift::{self, Gathering};
use crate::options::Options;
use crate::poly::{Ideal, Polynomial, TermOrder};
use crate::solve::{Parametrization, Solutions, System};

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
pub struct Plan(Arc<lift::Plan>);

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
        Ok(Self(Arc::new(lift::Plan::new(ideal, order, &options.control_for(ideal))?)))
    }

    /// The answer modulo a prime between 2²⁹ and 2³⁰, as bytes for [`Lifting::add`].
    pub fn image(&self, prime: u64, options: &Options) -> Result<Vec<u8>> {
        self.0.image(prime, &options.control_by(self.0.input))
    }
}

/// The images of a plan so far, from which the answer over Q is reconstructed.
///
/// The last three methods compute any images that are still missing. Then they judge the result as
/// the ordinary calls do, by a prime that took no part in it, and by a proof where one is asked for
/// or cheap. So a wrong image costs time, and never gives a wrong answer.
pub struct Lifting(Gathering);

impl Lifting {
    /// Starts with three images, which it computes, and with those in [`Options::checkpoint`]. It
    /// keeps all later ones there too.
    pub fn new(plan: &Plan, options: &Options) -> Result<Self> {
        Gathering::new(&plan.0, &options.control_by(plan.0.input)).map(Self)
    }

    /// A prime that it has not named before, or `None` once it wants no more images. An image that
    /// is lost needs no remedy but to ask again.
    pub fn next_prime(&mut self, options: &Options) -> Result<Option<u64>> {
        self.0.next_prime(&options.control_by(self.0.plan.input))
    }

    /// Takes an image, in any order. One that it has already, or no longer needs, is passed over.
    /// One that is damaged or of another plan is `InvalidInput`, and changes nothing.
    pub fn add(&mut self, image: &[u8], options: &Options) -> Result<()> {
        self.0.add(image, &options.control_by(self.0.plan.input))
    }

    /// How many images it has put to use.
    pub fn image_count(&self) -> usize {
        self.0.images()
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
        let (plan, control) = (Arc::clone(&self.0.plan), &options.control_by(self.0.plan.input));
        let order = plan.order().ok_or_else(|| Error::invalid("the plan is for solutions"))?;
        let gathered = self.0.groebner(control).transpose();
        Computation::new(&plan.ideal, options, control).groebner_basis(order, gathered)
    }

    fn with_system<T>(
        &mut self,
        options: &Options,
        call: impl FnOnce(System, &Control) -> Result<T>,
    ) -> Result<T> {
        let (plan, control) = (Arc::clone(&self.0.plan), &options.control_by(self.0.plan.input));
        if plan.order().is_some() {
            return Err(Error::invalid("the plan is for a Gröbner basis"));
        }
        let gathered = self.0.parametrization(control).transpose();
        call(System::Ideal(&plan.ideal, gathered.as_ref()), control)
    }
}

impl fmt::Debug for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Plan").field("ideal", &self.0.ideal).finish_non_exhaustive()
    }
}

impl fmt::Debug for Lifting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lifting").field("images", &self.image_count()).finish_non_exhaustive()
    }
}
