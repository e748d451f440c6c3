//! The loop over primes in pieces, for a caller who computes the images where it likes.

use std::sync::Arc;

use super::checkpoint::make_directory;
use super::driver::{Problem, begin};
use super::image::{Rows, decode, encode};
use super::lifting::{Lifting, Reference};
use super::parametrization::Parametrize;
use super::primes::{NARROW, is_coprime, narrow_field};
use super::questions::Groebner;
use super::source::{Asking, Question, Reply, Verdict};
use super::tape::Tape;
use super::{Lifted, Primes, RationalRow, Source};
use crate::control::{Control, Fingerprint};
use crate::error::{Error, Result};
use crate::field::{PrimeField, Rationals};
use crate::poly::{Ideal, TermOrder};
use crate::quotient::GroebnerBasis;

/// What all primes share: the shape of the answer, and the recorded run.
pub(crate) struct Plan {
    pub(crate) ideal: Ideal,
    pub(crate) input: Fingerprint,
    question: Planned,
    start: Start,
}

enum Planned {
    Parametrization(Prepared<Parametrize>),
    Groebner(Prepared<Groebner>),
}

/// Where the ordinary loop stands before its first round.
struct Start {
    reference: Arc<Reference>,
    batch: usize,
    primes: Primes<'static>,
    work: usize,
}

struct Prepared<Q: Question> {
    question: Q,
    verdict: Verdict<Q::Shape>,
    tape: Option<Arc<Tape>>,
}

impl<Q: Question<Shape: Clone>> Prepared<Q> {
    fn new(ideal: &Ideal, question: Q, control: &Control) -> Result<(Self, Start)> {
        let mut primes = Primes::for_ideal(ideal, control);
        loop {
            let mut asking = Asking::new(Source::Ideal(ideal), &question, None);
            if let Some((verdict, reference)) = begin(&asking, &mut primes, control)?
                && let Some(batch) = asking.prepare(&verdict, &mut primes, control)?
            {
                let (tape, primes, work) = (asking.tape, primes.for_any_ideal(), control.work());
                return Ok((
                    Self { question, verdict, tape },
                    Start { reference, batch, primes, work },
                ));
            }
        }
    }

    fn follow(
        &self,
        ideal: &Ideal,
        fields: &[PrimeField<u32>],
        control: &Control,
    ) -> Result<Vec<Option<Rows>>> {
        let asking = Asking::new(Source::Ideal(ideal), &self.question, self.tape.clone());
        asking.follow(fields, &self.verdict, control)
    }

    fn reply(&self, rows: Vec<RationalRow>) -> Result<Reply<Q::Shape>> {
        self.verdict.clone().reply(rows)
    }
}

impl Plan {
    /// For the Gröbner basis of a term order, or without one for the parametrization.
    pub(crate) fn new(ideal: &Ideal, order: Option<TermOrder>, control: &Control) -> Result<Self> {
        let (question, start) = match order {
            Some(order) => Prepared::new(ideal, Groebner { order, is_stored: true }, control)
                .map(|(prepared, start)| (Planned::Groebner(prepared), start))?,
            None => Prepared::new(ideal, Parametrize { has_rows: true }, control)
                .map(|(prepared, start)| (Planned::Parametrization(prepared), start))?,
        };
        Ok(Self { ideal: ideal.clone(), input: control.input(), question, start })
    }

    /// The term order, if it is for a Gröbner basis.
    pub(crate) fn order(&self) -> Option<TermOrder> {
        match &self.question {
            Planned::Groebner(prepared) => Some(prepared.question.order),
            Planned::Parametrization(_) => None,
        }
    }

    fn follow(&self, fields: &[PrimeField<u32>], control: &Control) -> Result<Vec<Option<Rows>>> {
        if !fields.iter().all(|field| is_coprime(&self.ideal, field.modulus())) {
            return Ok(vec![None; fields.len()]);
        }
        match &self.question {
            Planned::Parametrization(prepared) => prepared.follow(&self.ideal, fields, control),
            Planned::Groebner(prepared) => prepared.follow(&self.ideal, fields, control),
        }
    }

    pub(crate) fn image(&self, prime: u64, control: &Control) -> Result<Vec<u8>> {
        let field = narrow_field(prime).ok_or_else(|| {
            let [low, high] = [NARROW.start, NARROW.end].map(u64::ilog2);
            Error::invalid(format!("{prime} is not a prime between 2^{low} and 2^{high}"))
        })?;
        let key = self.start.reference.key.expect("the questions of a plan have keys");
        encode(key, &field, self.follow(&[field], control)?.remove(0).as_ref(), control)
    }
}

/// A plan, and the images that have come in for it.
pub(crate) struct Gathering {
    pub(crate) plan: Arc<Plan>,
    lifting: Lifting,
    primes: Primes<'static>,
}

impl Gathering {
    pub(crate) fn new(plan: &Arc<Plan>, control: &Control) -> Result<Self> {
        make_directory(control)?;
        control.recount(plan.start.work);
        let lifting = Lifting::new(Arc::clone(&plan.start.reference), true, control);
        let mut gathering =
            Self { plan: Arc::clone(plan), lifting, primes: plan.start.primes.clone() };
        gathering.round(control).map(|()| gathering)
    }

    fn round(&mut self, control: &Control) -> Result<()> {
        let Self { plan, lifting, primes } = self;
        let follow = |fields: &[_], control: &Control| plan.follow(fields, control);
        lifting.round(&follow, plan.start.batch, primes, control)
    }

    pub(crate) fn images(&self) -> usize {
        self.lifting.kept()
    }

    pub(crate) fn next_prime(&mut self, control: &Control) -> Result<Option<u64>> {
        let wants_more = self.lifting.wants_more(control)?;
        Ok(wants_more.then(|| self.lifting.next_prime(&mut self.primes).modulus()))
    }

    pub(crate) fn add(&mut self, image: &[u8], control: &Control) -> Result<()> {
        self.lifting.receive(decode(image, control)?, control)
    }

    /// The rows, for which it computes the missing images, or `None` if they are not confirmed.
    fn rows(&mut self, control: &Control) -> Result<Option<Vec<RationalRow>>> {
        while self.lifting.wants_more(control)? {
            self.round(control)?;
        }
        control.reserve(self.lifting.rows().map(crate::linalg::Row::bytes).sum())?;
        Ok(self.lifting.is_confirmed(control)?.then(|| self.lifting.rows().cloned().collect()))
    }

    /// The parametrization, or `None` if the images or the plan do not give it.
    pub(crate) fn parametrization(&mut self, control: &Control) -> Result<Option<Lifted>> {
        let plan = Arc::clone(&self.plan);
        let Planned::Parametrization(prepared) = &plan.question else { return Ok(None) };
        self.rows(control)?.map(|rows| Lifted::new(prepared.reply(rows)?, control)).transpose()
    }

    /// The same for the Gröbner basis.
    pub(crate) fn groebner(
        &mut self,
        control: &Control,
    ) -> Result<Option<GroebnerBasis<Rationals>>> {
        let plan = Arc::clone(&self.plan);
        let Planned::Groebner(prepared) = &plan.question else { return Ok(None) };
        self.rows(control)?.map(|rows| prepared.reply(rows).map(Reply::into_groebner)).transpose()
    }
}
