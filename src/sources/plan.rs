//! The loop over primes in separate steps, for a caller who computes the images elsewhere.

use std::sync::Arc;

use super::Source;
use super::asking::{Asking, Verdict};
use crate::checkpoint::{decode, encode, make_directory};
use crate::control::{Control, Fingerprint};
use crate::error::{Error, Result};
use crate::field::{NARROW, PrimeField};
use crate::lifting::{Attempt, Primes, Problem, Reference, begin, is_coprime};
use crate::linalg::Support;
use crate::poly::Ideal;
use crate::questions::Question;
use crate::recording::Tape;

/// What all primes share: the shape of the answer, the wide prime's image, and the recorded run.
pub(crate) struct SharedStart<Q: Question> {
    pub(crate) ideal: Ideal,
    pub(crate) input: Fingerprint,
    pub(crate) question: Q,
    verdict: Verdict<Q::Shape>,
    reference: Arc<Reference>,
    tape: Option<Arc<Tape>>,
    /// The state of the primes and the count of work before the first round.
    primes: Primes,
    work: usize,
}

impl<Q: Question> SharedStart<Q> {
    pub(crate) fn new(ideal: &Ideal, question: Q, control: &Control) -> Result<Self> {
        let (mut asking, mut primes) =
            (Asking::new(Source::Ideal(ideal), &question, None), Primes::new(control));
        let (verdict, reference) = begin(&mut asking, &mut primes, control)?;
        let (tape, input, work) = (asking.tape, control.input(), control.work());
        Ok(Self { ideal: ideal.clone(), input, question, verdict, reference, tape, primes, work })
    }

    fn asking(&self) -> Asking<'_, Q> {
        Asking::new(Source::Ideal(&self.ideal), &self.question, self.tape.clone())
    }

    /// The image modulo a prime, as bytes.
    pub(crate) fn image(&self, prime: u64, control: &Control) -> Result<Vec<u8>> {
        let field = PrimeField::narrow(prime).ok_or_else(|| {
            let [low, high] = [NARROW.start, NARROW.end].map(u64::ilog2);
            Error::invalid(format!("{prime} is not a prime between 2^{low} and 2^{high}"))
        })?;
        let rows = match is_coprime(&self.ideal, prime) {
            true => self.asking().follow(&[field], &self.verdict, control)?.remove(0),
            false => None,
        };
        encode(
            self.reference.key.expect("the questions of a plan have keys"),
            &field,
            rows.as_deref(),
            control,
        )
    }
}

/// The images that have come in since a shared start.
pub(crate) struct Gathering {
    attempt: Attempt,
    primes: Primes,
}

impl Gathering {
    pub(crate) fn new<Q: Question>(start: &SharedStart<Q>, control: &Control) -> Result<Self> {
        make_directory(control)?;
        control.recount(start.work);
        let (mut attempt, mut primes) =
            (Attempt::new(Arc::clone(&start.reference), true, control), start.primes.clone());
        attempt.advance(&mut start.asking(), &start.verdict, &mut primes, control)?;
        Ok(Self { attempt, primes })
    }

    pub(crate) fn images(&self) -> usize {
        self.attempt.kept()
    }

    pub(crate) fn next_prime(&mut self, control: &Control) -> Result<Option<u64>> {
        let wants_more = self.attempt.wants_more(control)?;
        Ok(wants_more.then(|| self.attempt.next_prime(&mut self.primes, None).modulus()))
    }

    pub(crate) fn add(&mut self, image: &[u8], control: &Control) -> Result<()> {
        self.attempt.receive(decode(image, control)?, control)
    }

    /// Computes the images that are missing, and returns the answer, or `None` if it is not confirmed.
    pub(crate) fn answer<Q: Question>(
        &mut self,
        start: &SharedStart<Q>,
        control: &Control,
    ) -> Result<Option<Q::Answer>> {
        if !self.attempt.finish(&mut start.asking(), &start.verdict, &mut self.primes, control)? {
            return Ok(None);
        }
        control.reserve(self.attempt.rows().map(Support::bytes).sum())?;
        let rows = self.attempt.rows().cloned().collect();
        start.question.answer(start.verdict.clone().into_shape()?, rows, control).map(Some)
    }
}
