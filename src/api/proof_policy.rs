//! When a probable result is proved: always with `certify`, by default where that is cheap, or never.
//!
//! What is cheap is decided by a count of work and not by the clock, so the same results are proved on
//! every machine and with any threads.

use super::Options;
use crate::control::Control;
use crate::error::{Certainty, Error, Result};

/// The work that any proof may take: about twenty milliseconds.
const FREE: usize = 20_000_000;

/// A proof may also take the work so far, divided by this.
const SHARE: usize = 5;

/// A computation, which gets the options that it is to run under.
type Call<'a, T> = &'a dyn Fn(&Options) -> Result<T>;

impl Options {
    /// The outcome of a proof, if one is demanded, or wanted and cheap. It runs with `certify`.
    pub(crate) fn prove<T>(&self, control: &Control, proof: Call<T>) -> Result<Option<T>> {
        if self.certify { proof(self).map(Some) } else { self.prove_if_cheap(control, proof) }
    }

    /// The same for a proof that even `certify` does not demand.
    pub(crate) fn prove_if_cheap<T>(&self, control: &Control, proof: Call<T>) -> Result<Option<T>> {
        if !self.certify && !self.cheap_proofs {
            return Ok(None);
        }
        control
            .within_budget(FREE.max(control.work() / SHARE), || proof(&self.clone().certify(true)))
    }

    /// An outcome; or, if that is probable and a proof is cheap, the outcome of repeating the call with
    /// `certify`. That takes at least the work so far.
    pub(crate) fn prove_by_repeating<T>(
        &self,
        outcome: Result<T>,
        certainty: fn(&T) -> Certainty,
        control: &Control,
        call: Call<T>,
    ) -> Result<T> {
        if outcome.as_ref().map_or_else(Error::certainty, |found| Some(certainty(found)))
            != Some(Certainty::Probable)
        {
            return outcome;
        }
        let work = control.work();
        self.prove_if_cheap(control, &|certify| control.afford(work).and_then(|()| call(certify)))?
            .map_or(outcome, Ok)
    }

    /// Makes a call without trying proofs on its way, and then tries one for the whole.
    pub(crate) fn with_cheap_proof<T>(
        &self,
        control: &Control,
        certainty: fn(&T) -> Certainty,
        call: Call<T>,
    ) -> Result<T> {
        self.prove_by_repeating(call(&self.clone().cheap_proofs(false)), certainty, control, call)
    }
}
