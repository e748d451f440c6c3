//! Unlucky primes, forced on the lifting, and wrong bases, offered to the certification.

use super::*;
use crate::choice::Target;
use crate::control::Control;
use crate::engine::{self, Checks, Goal};
use crate::field::{Field, PrimeField, Rationals};
use crate::linalg::{Linear, Row};
use crate::poly::{Ideal, TermOrder, Terms};
use crate::quotient::Quotient;

const UNLUCKY: [u64; 4] = [1_073_741_789, 1_073_741_783, 1_073_741_741, 1_073_741_723];

/// An ideal in x and y, in which N stands for the product of the unlucky primes.
fn ideal(generators: &str) -> Ideal {
    let product = UNLUCKY.map(|p| p.to_string()).join("*");
    Ideal::parse(format!("x,y\n0\n{}", generators.replace('N', &format!("({product})")))).unwrap()
}

/// The engine in exact fractions, which meets no prime at this size.
fn exact(ideal: &Ideal) -> Quotient<Rationals> {
    border(&Rationals, ideal).unwrap()
}

fn border<F: Linear>(field: &F, ideal: &Ideal) -> crate::Result<Quotient<F>> {
    let control = &Control::default();
    engine::run(field, ideal, Goal::Border, &mut Checks::proving(true, control), control)?
        .0
        .into_quotient(control)
}

fn polynomials(basis: &Quotient<Rationals>) -> Vec<String> {
    basis
        .order_ideal
        .border()
        .iter()
        .zip(&basis.rules)
        .map(|(term, rule)| basis.spelling().relation(term, rule).to_string())
        .collect()
}

#[test]
fn unlucky_primes_are_dropped_wherever_they_come() {
    // Each has its dimension over Q, and what an unlucky prime makes of it.
    let cases = [
        // A vanishing leading coefficient.
        ("N*x^2 - x, y - 1", 2),
        // A larger quotient.
        ("x^2 - y, y^2 - 2*x + 1, y^2 + (N - 2)*x + 1 - N", 1),
        // A smaller one.
        ("x^2 + x - y, (N + 1)*x^2 + 2*x - y", 2),
        // Another order ideal.
        ("x^2 + x*y + y^2 - 1, x^2 + (N + 1)*x*y + 2*y^2 - 3*x", 4),
        // The unit ideal.
        ("x + y - 1, (N + 1)*x + y - 2", 1),
        // A curve.
        ("x^2 + y^2 - 1, (N + 1)*x^2 + y^2 - 1", 4),
        // The same order ideal, with x = 0 in place of x = 1/N.
        ("y - N - 1, x*((y - 1)*x - 1), (y - 1)*((y - 1)*x - 1)", 1),
    ];
    let [a, b, c, d] = UNLUCKY;
    // In each attempt the first is the wide prime, and the second makes the recording. The bound on
    // the error rests on one of those two being lucky.
    let schedules: [&[u64]; 7] = [
        &[a],
        &[0, a],
        &[a, 0, b],
        &[a, 0, b, 0, c],
        &[0, a, 0, b, c, 0, d],
        &[0, 0, a, b, c, d],
        &[0, 0, 0, 0, 0, 0, a, b, c, d],
    ];
    let control = &Control::default();
    for (generators, dimension) in cases {
        let (ideal, marks) = (ideal(generators), Terms::new(2));
        let target = Target::Avoiding { marks: &marks, order: TermOrder::DegRevLex, steps: 1000 };
        let expected = exact(&ideal);
        assert_eq!(expected.order_ideal.terms().len(), dimension, "{generators}");
        let unlucky = PrimeField::<u32>::new(a);
        let image = border(&unlucky, &ideal);
        let reduced = super::rational::reduce(&expected, unlucky, control).unwrap();
        assert!(
            reduced.is_none_or(|true_image| image.ok().is_none_or(|q| q.rules != true_image.rules))
        );
        for forced in schedules {
            let mut primes = Primes::for_ideal(&ideal, control);
            primes.forced.extend(forced);
            let lifted = Source::Ideal(&ideal).basis(&target, &mut primes, control).unwrap();
            assert_eq!(
                polynomials(&lifted),
                polynomials(&expected),
                "{generators} with {forced:?}"
            );
        }
    }
}

#[test]
fn only_the_true_basis_is_certified() {
    let certified = |ideal: &Ideal, basis: &Quotient<Rationals>| {
        certify(ideal, basis, &Control::default()).unwrap()
    };
    let curves = ideal("x^3 + 2/3*x*y - 7*y + 1, 5*y^3 - x^2*y + x - 11");
    let basis = exact(&curves);
    assert!(certified(&curves, &basis));
    for index in 0..basis.rules.len() {
        let mut wrong = basis.clone();
        let mut values = Rationals.values(&basis.rules[index]);
        values[0] = Rationals.add(&values[0], &Rationals.one());
        wrong.rules[index] = Rationals.row(basis.rules[index].columns().zip(values));
        assert!(!certified(&curves, &wrong), "rule {index}");
    }
    // These commute and reduce the generators to zero, but belong to larger ideals.
    let two_points = ideal("N*x^2 - x, y");
    assert!(certified(&two_points, &exact(&two_points)));
    assert!(!certified(&two_points, &exact(&ideal("x, y"))));
    assert!(!certified(&two_points, &exact(&ideal("1"))));
    let unit = ideal("x - N, x^3, y");
    assert!(certified(&unit, &exact(&ideal("1"))));
}

const CURVES: &str = "x^3 + 2/3*x*y - 7*y + 1, 5*y^3 - x^2*y + x - 11, x^2*y^2*(x^3 + 2/3*x*y - 7*y + 1) + 5*y^3 - x^2*y + x - 11";

#[test]
fn a_recording_gives_the_engines_rules_one_prime_at_a_time_and_in_batches() {
    let control = &Control::default();
    let falls = "x,y,z,w\n0\nx*w + x*y*w + y*z*w - 1, y*w + x*z*w - 2, z*w - 3, x + y + z + 1";
    let dense = "x,y,z\n0\n(x+y+z+1)^4 - x, (x-y+2z+3)^4 + z, (x+3y-z+5)^4 + y";
    let sparse = "x,y,z\n0\nx^9*y - z^2, y^8 - 3*x*z + 1, z^7 - x^2";
    for ideal in [falls, dense, sparse]
        .map(|text| Ideal::parse(text).unwrap())
        .iter()
        .chain([&ideal(CURVES)])
    {
        let primes = &mut Primes::for_ideal(ideal, control);
        let tape = tape::Tape::record(
            ideal,
            primes.narrow(),
            Goal::Border,
            tape::Purpose::Primes,
            &|_| true,
            control,
        )
        .unwrap();
        assert!(tape.suits_batches());
        let fields = [(); 5].map(|()| primes.narrow());
        for (field, batched) in
            fields.iter().zip(tape.replay_batch(&fields, ideal, control).unwrap())
        {
            let expected = border(field, ideal).unwrap();
            assert_eq!(batched.unwrap().rules(), expected.rules);
            assert_eq!(
                tape.replay(field, ideal, control).unwrap().unwrap().rules(),
                expected.rules
            );
        }
    }
}

#[test]
fn a_replay_fails_where_the_recording_or_the_prime_is_unlucky() {
    let control = &Control::default();
    let [unlucky, lucky] = [UNLUCKY[0], 1_000_000_007].map(PrimeField::new);
    // Modulo the unlucky prime, a pivot vanishes in the first and a rule is shorter in the second.
    for (generators, fails_at_unlucky) in
        [("x + y - 1, (N + 1)*x + y - 2", true), ("x + y - 1, 2*x + y - N - 1", false)]
    {
        let ideal = ideal(generators);
        let (recorded, fields) =
            if fails_at_unlucky { (lucky, [unlucky, lucky]) } else { (unlucky, [lucky, unlucky]) };
        let tape = tape::Tape::record(
            &ideal,
            recorded,
            Goal::Border,
            tape::Purpose::Primes,
            &|_| true,
            control,
        )
        .unwrap();
        let batched = tape.replay_batch(&fields, &ideal, control).unwrap();
        assert!(batched[0].is_none() && batched[1].is_some(), "{generators}");
        assert!(tape.replay(&fields[0], &ideal, control).unwrap().is_none());
    }
}

#[test]
fn only_the_true_parametrization_is_proved() {
    let control = &Control::default();
    let parametrize = |ideal: &Ideal| {
        Source::Ideal(ideal).parametrize(&mut Primes::new(control), control).unwrap()
    };
    let curves = ideal(CURVES);
    let solves = |lifted: &Lifted| {
        Substitution::new(lifted, curves.generators(), control)
            .unwrap()
            .gives_solutions(control)
            .unwrap()
    };
    assert!(solves(&parametrize(&curves)));
    for index in 0..3 {
        let mut wrong = parametrize(&curves);
        let row = wrong.numerators.get_mut(index).unwrap_or(&mut wrong.polynomial);
        let mut values = Rationals.dense_values(row);
        values[1] = Rationals.add(&values[1], &Rationals.one());
        *row = Rationals.dense_row(&values);
        assert!(!solves(&wrong), "polynomial {index}");
    }
    // These give solutions, but too few or with other multiplicities.
    let is_proved = |candidate: &str, truth: &str| {
        let [basis, radical] = [truth, "x, y*(y - 1)"].map(|generators| exact(&ideal(generators)));
        parametrize(&ideal(candidate)).is_proved_by([&basis, &radical], control).unwrap()
    };
    let ideals = ["x, y^2*(y - 1)^3", "x, y^3*(y - 1)^2", "x, y^2*(y - 1)^2", "x, y*(y - 1)"];
    for truth in ideals {
        for candidate in ideals.into_iter().chain(["x, y^5", "x, y*(y - 2)"]) {
            assert_eq!(is_proved(candidate, truth), candidate == truth, "{candidate} for {truth}");
        }
    }
}

#[test]
fn the_primes_depend_on_all_input_and_on_no_platform_and_are_never_drawn_again() {
    let draws = |text: &str, seed| {
        let control = &crate::Options::new().seed(seed).control_for(&Ideal::parse(text).unwrap());
        [(); 2].map(|()| Primes::new(control).wide().characteristic())
    };
    let first = draws("x\n0\nx^4 + 3*x^2 + 5", 0);
    assert_eq!(first, [5_356_652_895_032_429_701, 6_722_415_968_444_675_801]);
    for (text, seed) in [
        ("x\n0\nx^4 + 6*x^2 + 5", 0),
        ("x\n0\nx^4 + 3*x + 5", 0),
        ("x\n7\nx^4 + 3*x^2 + 5", 0),
        ("x\n0\nx^4 + 3*x^2 + 5", 1),
    ] {
        assert!(draws(text, seed).iter().all(|prime| !first.contains(prime)), "{text}");
    }
}

/// Quadrics with long rules, a sparse system that is left to F4, and one with degree falls.
const RECORDED: [&str; 3] = [
    "x,y,z\n0\nx^2 + 2*y*z - 3*x + 1, y^2 - 5*x*z + z - 7, z^2 + x*y + 11*y - 2",
    "x,y,z\n0\nx^70*y - 2*z, y^3 - 3*x, z^2 - 5*y, x*z - 7",
    "x,y,z\n0\nx + y + z, x*y + y*z + z*x - 3, x^2*y*z - 5*x + 1",
];

#[test]
fn further_primes_replay_the_recording_and_agree_with_the_engine() {
    let (control, question) = (
        &Control::default(),
        questions::Groebner { order: TermOrder::DegRevLex, is_stored: false },
    );
    for ideal in RECORDED.map(|text| Ideal::parse(text).unwrap()) {
        let primes = &mut Primes::for_ideal(&ideal, control);
        let mut asking = source::Asking::new(Source::Ideal(&ideal), &question, None);
        let (shape, _) = driver::begin(&asking, primes, control).unwrap().unwrap();
        let batch = asking.prepare(&shape, primes, control).unwrap().unwrap();
        for count in [1, batch] {
            let fields: Vec<_> = (0..count).map(|_| primes.narrow()).collect();
            let afresh = |field| asking.solve(field, control).unwrap().map(|(_, rows)| rows);
            let afresh: Vec<_> = fields.iter().map(afresh).collect();
            assert!(asking.follow(&fields, &shape, control).unwrap() == afresh, "{ideal}");
        }
        assert_eq!(asking.misses.into_inner(), 0, "{ideal}");
    }
}
