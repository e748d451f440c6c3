//! Systems that are solved without one long parametrization or without primes, and proofs that once
//! had no end. A count of check points stands for the work, since it is the same on every machine.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use borderbasis::{
    Certainty, Ideal, Options, Over, Phase, Solution, Solutions, TermOrder, compute, parametrize,
    solve,
};

use crate::solving::check_boxes;
use crate::support::random::streams;
use crate::support::*;

fn system(nvars: usize, p: u64, generators: impl IntoIterator<Item = String>) -> Ideal {
    ideal(&format!("x1..x{nvars}\n{p}\n{}", generators.into_iter().collect::<Vec<_>>().join(",")))
}

fn products(nvars: usize, squares: impl Fn(usize) -> String) -> Ideal {
    let mixed = (1..=nvars).flat_map(|i| (1..i).map(move |j| format!("x{i}*x{j}")));
    system(nvars, 0, mixed.chain((1..=nvars).map(squares)))
}

/// Options that count the check points in one phase, or in all.
fn counting(options: Options, phase: Option<Phase>) -> (Options, Arc<AtomicUsize>) {
    let count = Arc::new(AtomicUsize::new(0));
    let seen = count.clone();
    let options = options.threads(1).on_progress(move |progress| {
        seen.fetch_add(usize::from(phase.is_none_or(|phase| phase == progress.phase)), Relaxed);
        ControlFlow::Continue(())
    });
    (options, count)
}

/// The solutions, which must come within so many check points.
fn solved_within(most: usize, ideal: &Ideal, options: Options) -> Solutions {
    let seen = AtomicUsize::new(0);
    let stops = move |_: &_| {
        if seen.fetch_add(1, Relaxed) < most {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    };
    solve(ideal, &options.threads(1).on_progress(stops)).unwrap()
}

fn rows(solutions: &Solutions) -> Vec<(Vec<String>, usize)> {
    let row = |s: &Solution| ((0..).map_while(|x| s.text(x)).collect(), s.multiplicity());
    solutions.iter().map(row).collect()
}

#[test]
fn no_input_foresees_the_primes_of_a_proof() {
    let trap =
        ideal("x^2 - 3499831093405369628780806895268109185366110817827761243541910144051807877862");
    let found = solved_within(20_000, &trap, Options::new().certify(true));
    assert_eq!((found.len(), found.certainty()), (2, Certainty::Proved));
}

#[test]
fn generators_of_high_degree_are_proved_from_the_basis() {
    for (text, distinct) in [
        ("y^101-1, x^2-y, x^606-1", 202),
        ("y^70-y-1, x^2-y^69-3", 140),
        ("y^53-1, (x^2-y)^2", 106),
    ] {
        let options = Options::new().certify(true).over(Over::Real).memory_limit(Some(200 << 20));
        let found = solved_within(300_000, &ideal(text), options);
        assert_eq!((found.distinct(), found.certainty()), (distinct, Certainty::Proved), "{text}");
    }
}

#[test]
fn the_form_does_not_depend_on_the_seed() {
    let over_q = products(17, |i| format!("x{i}^2 - x{i}"));
    for ideal in [modulo(&over_q, "101"), modulo(&over_q, "32003"), over_q] {
        let by_seed =
            |seed| parametrize(&ideal, &Options::new().seed(seed).cheap_proofs(false)).unwrap();
        assert_eq!(by_seed(0).distinct(), 18);
        assert_eq!([by_seed(1), by_seed(2)], [by_seed(0), by_seed(0)]);
    }
}

#[test]
fn a_lex_basis_is_recognized_with_tails_that_are_not_reduced() {
    let mut random = streams(1).next().unwrap();
    let mut tail =
        || (0..150).map(|k| format!("{}*z^{k}", random.below(32003))).collect::<Vec<_>>().join("+");
    let ideal =
        ideal(&format!("x,y,z\n32003\n(z - 5)*(z^149 + z + 1), y - ({}), x - y^2 - z", tail()));
    let (options, steps) = counting(Options::new(), Some(Phase::Engine));
    let (found, basis) = (solve(&ideal, &options).unwrap(), compute(&ideal, &options).unwrap());
    assert_eq!((found.dimension(), steps.load(Relaxed)), (150, 0));
    assert!(found.iter().any(|solution| solution.text(2).unwrap() == "5"));
    assert_eq!(rows(&found), rows(&basis.solve(&options).unwrap()));
    assert!(basis.normal_forms(ideal.generators(), &options).unwrap().iter().all(|f| f.is_zero()));
}

#[test]
fn long_numbers_are_not_lifted() {
    for (text, first) in [
        ("x^2 - 2*10^10000", "-1.4142e5000"),
        ("x*y - 2*10^10000, x - y", "-1.4142e5000"),
        ("10^10000*x^2 - 3", "-1.7321e-5000"),
    ] {
        let found = solved_within(2_000, &ideal(text), Options::new().digits(5));
        assert_eq!(
            (found[0].text(0).unwrap().as_str(), found.certainty()),
            (first, Certainty::Proved)
        );
    }
    let found = solved_within(2_000, &ideal("(3*x - 10^10000)*(x + 1)"), Options::new());
    assert_eq!(
        rows(&found),
        [(vec!["-1".into()], 1), (vec![format!("1{}/3", "0".repeat(10000))], 1)]
    );
}

#[test]
fn a_high_multiplicity_takes_few_steps() {
    for p in [0, 2, 7, 32003] {
        let found = solve(&system(1, p, ["x1^700*(x1 - 1)^15".into()]), &Options::new()).unwrap();
        assert_eq!(rows(&found), [(vec!["0".into()], 700), (vec!["1".into()], 15)]);
    }
    let origin =
        solve(&products(20, |i| format!("x{i}^2")), &Options::new().certify(true)).unwrap();
    assert_eq!(rows(&origin), [(vec!["0".into(); 20], 21)]);
}

#[test]
fn real_roots_on_far_scales_and_in_clusters_are_separated() {
    let options = Options::new().over(Over::Real).digits(4);
    let found =
        solved_within(5_000, &ideal("(x^2-3*x+1)*(x^2-2*10^6000)*(x^2+1)"), options.clone());
    let texts: Vec<_> = found.iter().map(|s| s.text(0).unwrap()).collect();
    assert_eq!(texts, ["-1.414e3000", "0.3820", "2.618", "1.414e3000"]);
    // On both sides of the depth at which halving gives way.
    for digits in [100, 130, 1300] {
        let found = solve(
            &ideal(&format!("(10^{digits}*(3*x-1)^2 - 2)*(10^{digits}*(3*x-2)^2 + 2)")),
            &options,
        )
        .unwrap();
        assert_eq!(found.len(), 2);
        check_boxes(&found);
    }
}

#[test]
fn the_roots_of_a_sparse_polynomial_lie_on_their_circle() {
    // The first is evaluated by Horner's rule, and the second term by term.
    for degree in [60, 200] {
        let found = solve(&ideal(&format!("x^{degree} - 2")), &Options::new()).unwrap();
        let mut turns = Vec::new();
        for [re, im] in found.iter().map(|s| s.approximate(0).unwrap()) {
            let turn = im.atan2(re) / std::f64::consts::TAU * f64::from(degree);
            assert!(
                (re.hypot(im).powi(degree) - 2.0).abs() < 1e-11
                    && (turn - turn.round()).abs() < 1e-11
            );
            turns.push(turn.round() as i32);
        }
        turns.sort();
        assert!(turns.into_iter().eq(1 - degree / 2..=degree / 2));
    }
}

#[test]
fn blocks_give_what_the_whole_system_gives() {
    for p in [0, 7, 32003] {
        let blocks =
            ["(x1^2 - 2)*(x1 - 1/3)", "x2^2*(x2 + 1)", "x3^3 - 1", "x4 - x2 - 5"].map(String::from);
        // A sum of two generators hides that they have no variable in common.
        let joined = blocks.iter().cloned().chain([blocks.join(" + ")]);
        let (split, whole) = (system(4, p, blocks.clone()), system(4, p, joined));
        for over in
            [None, Some(Over::Field)].into_iter().chain((p == 0).then_some(Some(Over::Real)))
        {
            let options = Options::new().over(over).digits(6);
            let expected = solve(&whole, &options).unwrap();
            for found in
                [solve(&split, &options), compute(&split, &options).unwrap().solve(&options)]
            {
                let found = found.unwrap();
                assert_eq!(
                    (rows(&found), found.dimension(), found.distinct()),
                    (rows(&expected), 27, 18)
                );
                assert_eq!(split.count_solutions(&options).unwrap().value, found.len());
                if p == 0 {
                    check_boxes(&found);
                }
            }
        }
    }
    let roots = system(8, 0, (1..=8).map(|i| format!("x{i}^2 - 2")));
    assert_eq!(solved_within(30_000, &roots, Options::new()).len(), 256);
    // One block is a curve, but another has no solution.
    assert!(
        solve(&ideal("a^5 - 1, b^5 - 1, c*d - 1, e, e - 1"), &Options::new()).unwrap().is_empty()
    );
}

#[test]
fn many_rational_points_come_from_one_prime() {
    // Those of 0/1-vectors with four ones, shifted and scaled; with a double one; and with a root beside them.
    let base = || {
        (1..=8)
            .map(|i| format!("(3*x{i} + 1)*(3*x{i} - 2)"))
            .chain(["x1+x2+x3+x4+x5+x6+x7+x8 - 4/3".into()])
    };
    for (last, dimension, rational) in
        [("x9 - x1", 70, 70), ("(x9 - x1)^2", 140, 70), ("x9^2 - 3*x1 - 3", 140, 0)]
    {
        let ideal = system(9, 0, base().chain([last.to_string()]));
        let (options, lifting) =
            counting(Options::new().over(Over::Field).cheap_proofs(false), Some(Phase::Lifting));
        let found = solve(&ideal, &options).unwrap();
        assert_eq!((found.dimension(), found.len()), (dimension, rational), "{last}");
        assert!(found.iter().all(|s| s.multiplicity() * 70 == dimension && s.text(0) == s.text(8)));
        assert!(rational == 0 || lifting.load(Relaxed) < 20_000, "{lifting:?}");
    }
    let ideal = system(9, 0, base().chain(["x9".into()]));
    assert_eq!(
        solved_within(50_000, &ideal, Options::new().certify(true)).certainty(),
        Certainty::Proved
    );
}

#[test]
fn a_groebner_basis_needs_no_list_of_its_order_ideal() {
    // The order ideal has 27 million terms, which is beyond the limit.
    for p in [0, 32003] {
        let ideal =
            ideal(&format!("x,y,z\n{p}\nx^300 - y, y^300 - z, z^300 - 2, x^300 + z^300 - y - 2"));
        let basis = ideal.groebner_basis(TermOrder::DegRevLex, &Options::new()).unwrap().value;
        assert_eq!(
            basis.iter().rev().collect::<Vec<_>>(),
            ideal.generators()[..3].iter().collect::<Vec<_>>()
        );
    }
}
