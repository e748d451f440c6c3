//! The algorithm against the literal model of the paper, on seeded random marked ideals.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use super::model::{End, Marked, Model};
use super::*;
use crate::control::Random;
use crate::error::ErrorKind;
use crate::field::{Field, PrimeField, Rationals};
use crate::poly::TermOrder;
use crate::poly::{Polynomial, Ring, degree};

const ORDERS: [TermOrder; 2] = [TermOrder::DegRevLex, TermOrder::DegLex];

/// A few short generators of low degree, most of them marked.
fn random_ideal(random: &mut Random, nvars: usize, characteristic: u64) -> Ideal {
    let ring = Ring::new(["x", "y", "z"][..nvars].iter().copied(), characteristic).unwrap();
    let mut ideal = Ideal::new(&ring);
    for index in 0..nvars + usize::from(random.below(4) == 0) {
        let top = 2 + random.below(if nvars == 2 { 3 } else { 2 });
        let mut monomials = Vec::new();
        for _ in 0..3 + random.below(8) {
            let mut term = vec![0; nvars];
            let lower = random.below(3 * top).saturating_sub(2 * top - 1);
            (lower..top).for_each(|_| term[random.below(nvars as u64) as usize] += 1);
            monomials.push((term, random.below(7) as i64 - 3));
        }
        let f = with_field!(ring, field => {
            Polynomial::sum(&ring, field, monomials.iter().map(|(t, c)| (t, field.integer(*c))))
        });
        let markable = f.terms().iter().filter(|term| Some(degree(term)) == f.degree());
        let mark = markable.max_by_key(|_| random.next()).filter(|_| random.below(8) > 0);
        ideal.add(f.clone()).unwrap();
        ideal.set_mark(index, mark).unwrap();
    }
    ideal
}

fn end<F: Field>(outcome: Result<Outcome<F>>) -> End {
    match outcome {
        Ok(Outcome::Basis { order_ideal, .. }) => End::Basis(set(order_ideal.terms())),
        Ok(Outcome::Outgrown) => End::Outgrown,
        Err(error) if error.kind() == ErrorKind::NotOrderIdeal => End::Stop,
        other => panic!("{other:?}"),
    }
}

fn set(terms: &Terms) -> BTreeSet<Vec<u32>> {
    terms.iter().map(<[u32]>::to_vec).collect()
}

/// Compares U, V and W after every T2, T3 and T6.
fn compare_steps<F: Scale>(field: &F, ideal: &Ideal, order: TermOrder) -> End {
    let traces = Arc::new(Mutex::new(Vec::new()));
    let sink = Arc::clone(&traces);
    let on_trace: TraceCallback = Arc::new(move |trace| sink.lock().unwrap().push(trace.clone()));
    let settings =
        Settings { order, on_trace: Some(on_trace), max_universe: Some(60), ..Settings::default() };
    let found = end(run(field, ideal, &settings, &Control::default()));

    let rows = |rows: &[MarkedPolynomial]| -> Vec<_> {
        rows.iter().map(|f| Marked::new(field, f.polynomial(), f.mark())).collect()
    };
    let mut traces = traces.lock().unwrap();
    traces.retain(|trace| matches!(trace.step, Step::T2 | Step::T3 | Step::T6));
    let events = traces.iter().map(|t| (t.step.number(), set(&t.universe), rows(&t.v), rows(&t.w)));
    let mut model = Model::new(field, order);
    assert_eq!(found, model.run(ideal, 60), "{ideal:?}");
    assert_eq!(events.collect::<Vec<_>>(), model.events, "{ideal:?}");
    found
}

#[test]
fn every_step_is_that_of_the_literal_model() {
    let (mut random, mut bases, mut stops) = (Random::for_tests(1), 0, 0);
    for case in 0..700 {
        let p = [2, 3, 0, 7, 32003, (1 << 63) - 25, 5][case % 7];
        let ideal = random_ideal(&mut random, if case % 3 == 0 && p != 0 { 3 } else { 2 }, p);
        if ideal.generators().iter().all(Polynomial::is_zero) {
            continue;
        }
        match with_field!(ideal.ring(), field => compare_steps(field, &ideal, ORDERS[case % 2])) {
            End::Basis(_) => bases += 1,
            End::Stop => stops += 1,
            End::Outgrown => {}
        }
    }
    assert!(bases > 200 && stops > 20, "{bases} bases and {stops} stops");
}

#[test]
fn backtracking_succeeds_exactly_where_the_papers_log_leads_to_a_basis() {
    let (mut random, mut rescued, mut refused) = (Random::for_tests(2), 0, 0);
    'cases: for case in 0..2500 {
        let (field, order) = (&PrimeField::new([2, 3, 7][case % 3]), ORDERS[case % 2]);
        let ideal = random_ideal(&mut random, 2, field.characteristic());
        let mut settings = Settings { order, max_universe: Some(36), ..Settings::default() };
        let control = Control::default();
        if !run(field, &ideal, &settings, &control).is_err_and(|e| e.witness().is_some()) {
            continue;
        }
        let binding = set(&binding_marks(&ideal, order, &control).unwrap().binding);
        let (mut model, mut reachable) = (Model::new(field, order), Vec::new());
        let mut is_exhausted = false;
        for _ in 0..100 {
            match model.run(&ideal, 36) {
                End::Basis(o) if o.is_disjoint(&binding) => reachable.push(End::Basis(o)),
                End::Outgrown => continue 'cases,
                _ => {}
            }
            is_exhausted = !model.backtrack();
            if is_exhausted {
                break;
            }
        }
        (settings.backtrack, settings.steps) = (true, 1_000_000);
        let found = || end(run(field, &ideal, &settings, &control));
        if !reachable.is_empty() {
            let found = found();
            assert!(matches!(found, End::Basis(_)), "{ideal:?}");
            assert!(reachable.contains(&found) || !is_exhausted, "{ideal:?}");
            rescued += 1;
        } else if is_exhausted {
            assert_eq!(found(), End::Stop, "{ideal:?}");
            refused += 1;
        }
    }
    assert!(rescued > 5 && refused > 5, "{rescued} rescued and {refused} refused");
}

#[test]
fn a_prime_field_can_stand_in_for_the_rationals_whose_fractions_swell() {
    let (mut random, mut swollen) = (Random::for_tests(3), 0);
    let (field, control) = (PrimeField::new((1 << 63) - 25), Control::default());
    for _ in 0..40 {
        let ideal = random_ideal(&mut random, 2, 0);
        let mut settings = Settings { max_universe: Some(60), ..Settings::default() };
        let exact = run(&Rationals, &ideal, &settings, &control);
        let modular = run(&field, &ideal, &settings, &control);
        if let (Ok(Outcome::Basis { rules, .. }), Ok(Outcome::Basis { rules: images, .. })) =
            (&exact, &modular)
        {
            let image = |(position, value): &(u32, _)| (*position, field.fraction(value).unwrap());
            let reduced = rules.iter().map(|rule| rule.iter().map(image).collect::<Vec<_>>());
            assert_eq!(&reduced.collect::<Vec<_>>(), images);
        }
        assert_eq!(end(exact), end(modular));
        settings.max_bits = Some(4);
        let bounded = run(&Rationals, &ideal, &settings, &control);
        swollen += usize::from(matches!(bounded, Ok(Outcome::Swollen)));
    }
    assert!((5..40).contains(&swollen), "{swollen}");
}
