//! The Border Basis Algorithm with Term Marking Strategy, steps T1 to T9.
//!
//! Throughout, V is interreduced, its terms lie in U, and a mark of V is never lost.

use std::rc::Rc;

use super::backtrack::Backtracking;
use super::columns::Column;
use super::generators::Generators;
use super::outcome::{Halt, Outcome, Settings};
use super::pivots::Pivots;
use super::row::{Row, Rows, Workspace};
use super::scale::Scale;
use super::span::{Extension, Span};
use super::state::State;
use super::trace::Step::{self, *};
use super::trace::Trace;
use super::universe::Universe;
use crate::control::{Control, Phase};
use crate::error::{Error, ErrorKind, Result};
use crate::field::Field;
use crate::poly::{Ideal, OrderIdeal, Place, Terms, Witness};
use crate::sort::Sort;

pub(super) struct Run<'a, F: Field> {
    space: Workspace<'a, F>,
    settings: &'a Settings,
    generators: Generators<F>,
    backtracking: Option<Backtracking<F>>,
}

impl<'a, F: Scale> Run<'a, F> {
    pub(super) fn new(
        field: &'a F,
        ideal: &Ideal,
        settings: &'a Settings,
        control: &'a Control,
    ) -> Result<Self> {
        let mut space = Workspace::new(field, ideal.ring(), settings.order, control)?;
        space.max_bits = settings.max_bits;
        let generators = Generators::read(ideal, &mut space)?;
        if generators.len() == 0 {
            let message = "the ideal is not zero-dimensional: it is the zero ideal";
            return Err(Error::new(ErrorKind::NotZeroDimensional, message));
        }
        let backtracking = settings.backtrack.then(|| Backtracking::new(settings.steps));
        Ok(Self { space, settings, generators, backtracking })
    }

    /// The whole algorithm, and after each dead end the backtracking, if there is any.
    pub(super) fn complete(&mut self) -> Result<Outcome<F>, Halt> {
        let mut state = self.span_generators()?; // T1
        let mut first_stop = None;
        loop {
            let halt = match self.continue_from(state) {
                Err(halt) if self.backtracking.is_some() => halt,
                end => return end,
            };
            match halt {
                Halt::Stopped(stop) => _ = first_stop.get_or_insert(stop),
                Halt::Repeated | Halt::Unbound(_) => {}
                _ => return Err(halt),
            }
            match self.backtracking.as_mut().and_then(Backtracking::retreat) {
                Some(earlier) => state = earlier,
                None => return Err(exhausted(first_stop).into()),
            }
        }
    }

    /// T2 to T9.
    fn continue_from(&mut self, mut state: State<F>) -> Result<Outcome<F>, Halt> {
        if state.span.rows().is_empty() {
            self.interreduce_generators(&mut state)?; // T2
        }
        let mut extension = self.extend(&state, None)?; // T3
        loop {
            let w = self.select(&extension, &mut state.universe)?; // T4 and T5
            state.span.replace(&extension.old, &w, &state.universe); // T6
            let next = if w.is_empty() { T7 } else { T3 };
            self.trace(T6, Some(next), &state.universe, [state.span.rows(), &w], None)?;
            if !w.is_empty() {
                drop((extension, w));
                extension = self.extend(&state, None)?; // T3
                continue;
            }
            let order_ideal = self.order_ideal(&state)?; // T7
            if !self.enlarge_for_border(&order_ideal, &mut state)? {
                return self.select_basis(order_ideal, &state); // T9
            }
            extension = self.extend(&state, Some(extension))?; // T3, after T8
        }
    }

    /// T1.
    fn span_generators(&mut self) -> Result<State<F>, Halt> {
        self.space.control.report(Phase::Marking, 0, 0)?;
        let mut universe = Universe::new(self.settings.max_universe);
        universe.span(self.generators.support(), &mut self.space.columns, self.space.control)?;
        self.space.columns.enumerate(self.space.control)?;
        self.trace(T1, Some(T2), &universe, [&[], &[]], None)?;
        Ok(State { universe, span: Span::new(Vec::new()) })
    }

    /// T2.
    fn interreduce_generators(&mut self, state: &mut State<F>) -> Result<(), Halt> {
        let mut pivots = Pivots { callback: self.settings.on_pivot.as_ref(), log: None };
        if let Some(backtracking) = &mut self.backtracking {
            pivots.log = backtracking.enter(state, self.generators.len(), &self.space)?;
        }
        state.span = Span::new(self.generators.reduce(&self.space, &mut pivots)?.0.finish()?);
        self.trace(T2, Some(T3), &state.universe, [state.span.rows(), &[]], None)
    }

    /// T3. `known` is the result for this V from an earlier T3, and is reused unless backtracking has to
    /// log it anew.
    fn extend(
        &mut self,
        state: &State<F>,
        known: Option<Extension<F>>,
    ) -> Result<Extension<F>, Halt> {
        let State { universe, span } = state;
        self.space.control.report(Phase::Marking, universe.len(), 0)?;
        let mut pivots = Pivots { callback: self.settings.on_pivot.as_ref(), log: None };
        if let Some(backtracking) = &mut self.backtracking {
            let rows = span.rows().len() * self.space.columns.nvars();
            pivots.log = backtracking.enter(state, rows, &self.space)?;
        }
        let extension = match known.filter(|_| pivots.log.is_none()) {
            Some(extension) => extension,
            None => {
                for &column in universe.members() {
                    self.space.columns.multiply(column, self.space.control)?;
                }
                self.space.columns.enumerate(self.space.control)?;
                span.extension(universe, &self.space, &mut pivots)?
            }
        };
        self.trace(T3, Some(T4), universe, [&extension.old, &extension.new], None)?;
        Ok(extension)
    }

    /// T4 and T5, until U holds the terms of W.
    fn select(
        &mut self,
        extension: &Extension<F>,
        universe: &mut Universe,
    ) -> Result<Rows<F>, Halt> {
        loop {
            self.space.control.check()?;
            let w = extension.new.iter().filter(|row| universe.contains(row.mark));
            let w: Rows<F> = w.cloned().collect();
            self.trace(T4, Some(T5), universe, [&extension.old, &w], None)?;
            let terms = w.iter().flat_map(|row| row.support());
            let grown = universe.span(terms, &mut self.space.columns, self.space.control)?;
            let next = if grown { T4 } else { T6 };
            self.trace(T5, Some(next), universe, [&extension.old, &w], None)?;
            if !grown {
                return Ok(w);
            }
        }
    }

    /// T7.
    fn order_ideal(&self, State { universe, span }: &State<F>) -> Result<OrderIdeal, Halt> {
        let Workspace { ring, columns, control, .. } = &self.space;
        let set = columns.terms(span.complement(universe, &self.space));
        let built = match OrderIdeal::build(ring, &set, self.settings.order, control) {
            Err(error) if error.kind() != ErrorKind::NotOrderIdeal => return Err(error.into()),
            built => built,
        };
        self.trace(T7, built.is_ok().then_some(T8), universe, [span.rows(), &[]], Some(&set))?;
        built.map_err(|error| Halt::Stopped(self.stop(error, universe.len())))
    }

    fn stop(&self, error: Error, size: usize) -> Error {
        let Some(Witness::MissingDivisor { set, term, divisor, .. }) = error.witness().cloned()
        else {
            return error;
        };
        let message = format!(
            "O is not an order ideal in step T7: it holds {} but not its divisor {}",
            self.space.ring.term_text(&term),
            self.space.ring.term_text(&divisor)
        );
        let witness = Witness::MissingDivisor { set, term, divisor, universe_size: Some(size) };
        Error::new(ErrorKind::NotOrderIdeal, message).with_witness(witness)
    }

    /// T8. Says whether U had to grow.
    fn enlarge_for_border(&mut self, o: &OrderIdeal, state: &mut State<F>) -> Result<bool, Halt> {
        let (State { universe, span }, columns) = (state, &mut self.space.columns);
        let holds = |term| columns.find(term).is_some_and(|column| universe.contains(column));
        let grows = !o.border().iter().all(holds);
        if grows {
            universe.extend_by_variables(columns, self.space.control)?;
        }
        let next = if grows { T3 } else { T9 };
        self.trace(T8, Some(next), universe, [span.rows(), &[]], Some(o.terms()))?;
        Ok(grows)
    }

    /// T9.
    fn select_basis(&self, order_ideal: OrderIdeal, state: &State<F>) -> Result<Outcome<F>, Halt> {
        self.check_binding_marks(&order_ideal)?;
        let Workspace { field, columns, control, .. } = &self.space;
        let mut places = vec![None; columns.len()];
        let mut locate = |terms: &Terms, place: fn(usize) -> Place| {
            let found = terms.iter().enumerate().filter_map(|(i, t)| Some((i, columns.find(t)?)));
            found.for_each(|(position, column)| places[column as usize] = Some(place(position)));
        };
        locate(order_ideal.terms(), Place::Inside);
        locate(order_ideal.border(), Place::Border);
        let position = |column: Column| match places[column as usize] {
            Some(Place::Inside(position) | Place::Border(position)) => Some(position),
            None => None,
        };

        let mut basis = state.span.rows().clone();
        basis.retain(|row| position(row.mark).is_some());
        basis.sort_on(|row| position(row.mark));
        self.trace(T9, None, &state.universe, [&basis, &[]], Some(order_ideal.terms()))?;
        control.reserve(2 * basis.iter().map(|row| row.bytes).sum::<usize>())?;
        let rule = |row: &Rc<Row<F>>| {
            let tail =
                row.tail().filter_map(|(c, value)| Some((position(c)? as u32, field.neg(value))));
            let mut rule: Vec<_> = tail.collect();
            rule.sort_on(|&(position, _)| position);
            control.check().map(|()| rule)
        };
        let rules = basis.iter().map(rule).collect::<Result<_>>()?;
        Ok(Outcome::Basis { order_ideal, rules, universe_size: state.universe.len() })
    }

    /// Other pivots in T2 can cancel a binding mark, which must stay out of O all the same.
    fn check_binding_marks(&self, order_ideal: &OrderIdeal) -> Result<(), Halt> {
        if self.settings.on_pivot.is_none() && self.backtracking.is_none() {
            return Ok(());
        }
        let binding = self.generators.marks(&self.space)?.binding;
        let Some(mark) = binding.iter().find(|mark| order_ideal.contains(mark)) else {
            return Ok(());
        };
        let mark = self.space.ring.term_text(mark);
        let message = format!("the pivots picked in step T2 put the binding mark {mark} into O");
        Err(Halt::Unbound(Error::invalid(message)))
    }

    /// Shows the caller U, then V and W, then O.
    fn trace(
        &self,
        step: Step,
        next: Option<Step>,
        universe: &Universe,
        [v, w]: [&[Rc<Row<F>>]; 2],
        o: Option<&Terms>,
    ) -> Result<(), Halt> {
        let Some(callback) = &self.settings.on_trace else { return Ok(()) };
        let Workspace { ring, columns, control, .. } = &self.space;
        let polynomials = |rows: &[Rc<Row<F>>]| -> Result<_> {
            rows.iter().map(|row| self.space.polynomial(row)).collect()
        };
        control.reserve(16 * universe.len() * ring.nvars())?;
        callback(&Trace {
            ring: ring.clone(),
            step,
            next,
            universe: columns.terms(universe.members().iter().copied()).sorted(self.settings.order),
            v: polynomials(v)?,
            w: polynomials(w)?,
            order_ideal: o.map_or(Terms::new(ring.nvars()), |o| o.sorted(self.settings.order)),
        });
        Ok(control.check()?)
    }
}

/// The first stop in T7, once no other pivots have led to a basis.
fn exhausted(first_stop: Option<Error>) -> Error {
    const VERDICT: &str = "backtracking has tried every other pivot in vain";
    let Some(stop) = first_stop else { return Error::new(ErrorKind::NotOrderIdeal, VERDICT) };
    let error = Error::new(stop.kind(), format!("{stop}; {VERDICT}"));
    stop.witness().cloned().into_iter().fold(error, Error::with_witness)
}
