//! One loop over primes for any answer over Q.
//!
//! A *source* gives the quotient modulo a prime, and a *question* turns that into a few rows. Only
//! those rows are lifted, and only the rules that the question reads are computed.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::checkpoint::make_directory;
use super::driver::Image;
use super::image::Key;
use super::rational::{Reducer, reduce};
use super::tape::{BATCH, Purpose, Tape};
use super::{Primes, Problem, RationalRow, lift};
use crate::control::Control;
use crate::engine::{self, Checks, Found, Frame, Goal};
use crate::error::{Certainty, Error, Result};
use crate::field::{PrimeField, Rationals};

use crate::linalg::{Entries, Word};
use crate::poly::{Ideal, OrderIdeal};
use crate::quotient::Quotient;

/// A tape that has failed more often than this was recorded at an unlucky prime.
const MOST_MISSES: usize = 2;

/// Where the quotient comes from.
#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    /// The engine, and its recorded run.
    Ideal(&'a Ideal),
    Basis(&'a Quotient<Rationals>),
}

pub(super) type Modular<W> = Found<PrimeField<W>>;

/// Rows that a quotient determines, and that reduce modulo all but a few primes as it does.
pub(super) trait Question: Sync {
    /// What fixes the number of the rows and their meaning.
    type Shape: PartialEq + Sync;

    /// The answer, or `None` if the prime divides a denominator of the question.
    fn ask<W: Word>(
        &self,
        quotient: Modular<W>,
        control: &Control,
    ) -> Result<Option<Image<Self::Shape, W>>>;

    /// The rows modulo a further prime, if they have this shape.
    fn ask_again(
        &self,
        quotient: Modular<u32>,
        shape: &Self::Shape,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        Ok(self.ask(quotient, control)?.filter(|(found, _)| found == shape).map(|(_, rows)| rows))
    }

    /// What it needs from the engine.
    fn goal(&self) -> Goal {
        Goal::Border
    }

    /// The rules that [`Self::ask_again`] reads, by their positions in the border, or `None` for all.
    fn reads(&self, _order_ideal: &OrderIdeal, _shape: &Self::Shape) -> Option<Vec<usize>> {
        None
    }

    /// Words that tell the question and the shape from all others, if its images may be stored.
    /// Stored images rely on them, and on the meaning of the rows.
    fn name(&self, _shape: &Self::Shape) -> Option<Vec<u64>> {
        None
    }
}

/// The first word of a question's name.
pub(super) enum Kind {
    Refusal = 0,
    Parametrization = 1,
    Groebner = 2,
    Basis = 3,
}

/// An answer over Q.
pub(super) struct Reply<S> {
    pub(super) shape: S,
    pub(super) rows: Vec<RationalRow>,
}

impl Source<'_> {
    /// The answer, or a mathematical "no". Either is probable.
    pub(super) fn ask<Q: Question>(
        self,
        question: &Q,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<Reply<Q::Shape>> {
        make_directory(control)?;
        let (verdict, rows) = lift(&mut Asking::new(self, question, None), primes, control)?;
        verdict.reply(rows)
    }

    /// The quotient, unless the prime divides a denominator.
    fn modulo<W: Word>(
        self,
        field: &PrimeField<W>,
        goal: Goal,
        control: &Control,
    ) -> Result<Option<Modular<W>>> {
        match self {
            Self::Basis(basis) => Ok(reduce(basis, *field, control)?.map(Found::Border)),
            Self::Ideal(ideal) => {
                let checks = &mut Checks::proving(false, control);
                Ok(Some(engine::run(field, ideal, goal, checks, control)?.0))
            }
        }
    }
}

/// The source's terms modulo a prime and the shape of the answer, or why there is none.
#[derive(Clone)]
pub(super) struct Verdict<S>(Result<(Frame, S)>);

impl<S> Verdict<S> {
    pub(super) fn reply(self, rows: Vec<RationalRow>) -> Result<Reply<S>> {
        let (_, shape) = self.0.map_err(|no| no.resting_on(Certainty::Probable))?;
        Ok(Reply { shape, rows })
    }
}

impl<S: PartialEq> PartialEq for Verdict<S> {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Ok(ours), Ok(theirs)) => ours == theirs,
            (Err(ours), Err(theirs)) => ours.kind() == theirs.kind(),
            _ => false,
        }
    }
}

/// Tells a mathematical "no", which another prime may not share, from a failure of the call.
fn answer<T>(result: Result<T>) -> Result<Result<T, Error>> {
    match result {
        Err(error) if !error.kind().is_mathematical() => Err(error),
        result => Ok(result),
    }
}

pub(super) struct Asking<'a, Q> {
    source: Source<'a>,
    question: &'a Q,
    pub(super) tape: Option<Arc<Tape>>,
    /// How often the tape has failed.
    pub(super) misses: AtomicUsize,
}

impl<'a, Q: Question> Asking<'a, Q> {
    pub(super) fn new(source: Source<'a>, question: &'a Q, tape: Option<Arc<Tape>>) -> Self {
        Self { source, question, tape, misses: 0.into() }
    }

    /// For each rule, whether it is read.
    fn wanted(&self, frame: &Frame, shape: &Q::Shape) -> Vec<bool> {
        let order_ideal = match frame {
            Frame::Border(order_ideal) => order_ideal,
            Frame::Groebner(corners) => return vec![true; corners.leads.len()],
        };
        let reads = self.question.reads(order_ideal, shape);
        let mut wanted = vec![reads.is_none(); order_ideal.border().len()];
        reads.into_iter().flatten().for_each(|position| wanted[position] = true);
        wanted
    }

    /// Modulo each further prime, a quotient that has at least the wanted rules.
    fn further(
        &self,
        fields: &[PrimeField<u32>],
        (frame, shape): &(Frame, Q::Shape),
        control: &Control,
    ) -> Result<Vec<Option<Modular<u32>>>> {
        let replayed = match (self.source, &self.tape) {
            (Source::Basis(basis), _) => {
                let zero = RationalRow::default();
                let rules = basis.rules.iter().zip(self.wanted(frame, shape));
                let rules: Vec<_> =
                    rules.map(|(rule, read)| if read { rule } else { &zero }).collect();
                let image = |&field| {
                    let rules = Reducer::rows(&field, &rules, control)?;
                    Ok(rules.map(|rules| Found::new(field, frame.clone(), rules)))
                };
                return fields.iter().map(image).collect();
            }
            (Source::Ideal(ideal), Some(tape)) if tape.frame == *frame => match fields {
                [field] => vec![tape.replay(field, ideal, control)?],
                _ => tape.replay_batch(fields, ideal, control)?,
            },
            _ => vec![None; fields.len()],
        };
        let or_afresh = |(replayed, field): (Option<_>, _)| {
            if replayed.is_some() {
                return Ok(replayed);
            }
            self.misses.fetch_add(1, Relaxed);
            let quotient =
                answer(self.source.modulo(field, self.question.goal(), control))?.ok().flatten();
            Ok(quotient.filter(|quotient| quotient.frame() == *frame))
        };
        replayed.into_iter().zip(fields).map(or_afresh).collect()
    }
}

impl<Q: Question> Problem for Asking<'_, Q> {
    type Shape = Verdict<Q::Shape>;

    fn solve<W: Word>(
        &self,
        field: &PrimeField<W>,
        control: &Control,
    ) -> Result<Option<Image<Self::Shape, W>>> {
        let ask = |quotient: Option<Modular<W>>| {
            let Some(quotient) = quotient else { return Ok(None) };
            let frame = quotient.frame();
            let found = self.question.ask(quotient, control)?;
            Ok(found.map(|(shape, rows)| (Verdict(Ok((frame, shape))), rows)))
        };
        let found = answer(self.source.modulo(field, self.question.goal(), control).and_then(ask))?;
        Ok(found.unwrap_or_else(|no| Some((Verdict(Err(no)), Vec::new()))))
    }

    fn follow(
        &self,
        fields: &[PrimeField<u32>],
        verdict: &Self::Shape,
        control: &Control,
    ) -> Result<Vec<Option<Vec<Entries<u32>>>>> {
        let Ok(known) = &verdict.0 else {
            let agrees = |field| {
                Ok(self
                    .solve(field, control)?
                    .is_some_and(|(found, _)| found == *verdict)
                    .then(Vec::new))
            };
            return fields.iter().map(agrees).collect();
        };
        let ask = |quotient: Option<_>| {
            let Some(quotient) = quotient else { return Ok(None) };
            Ok(answer(self.question.ask_again(quotient, &known.1, control))?.ok().flatten())
        };
        self.further(fields, known, control)?.into_iter().map(ask).collect()
    }

    fn prepare(
        &mut self,
        verdict: &Self::Shape,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<Option<usize>> {
        let (Source::Ideal(ideal), Ok((frame, shape))) = (self.source, &verdict.0) else {
            return Ok(Some(1));
        };
        if self.tape.is_none() || *self.misses.get_mut() > MOST_MISSES {
            let wanted = self.wanted(frame, shape);
            let wanted = |position| wanted.get(position) == Some(&true);
            let goal = self.question.goal();
            let record =
                || Tape::record(ideal, primes.narrow(), goal, Purpose::Primes, &wanted, control);
            self.tape = answer(control.within(record))?.ok().map(Arc::new);
            *self.misses.get_mut() = 0;
        }
        let tape = self.tape.as_ref().filter(|tape| tape.frame == *frame);
        Ok(tape.map(|tape| if tape.suits_batches() { BATCH } else { 1 }))
    }

    fn forget(&mut self) {
        self.tape = None;
    }

    fn key(&self, verdict: &Self::Shape) -> Option<Key> {
        let Source::Ideal(ideal) = self.source else { return None };
        let name = match &verdict.0 {
            Ok((_, shape)) => self.question.name(shape)?,
            Err(_) => vec![Kind::Refusal as u64],
        };
        Some(Key::new(ideal, &name))
    }
}
