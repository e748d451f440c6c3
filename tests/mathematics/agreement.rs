//! The engine against the paper's algorithm, and each against itself under other settings.

use borderbasis::{Certainty, ErrorKind, Method, Options, compute};

use crate::support::random::{FIELDS, streams};
use crate::support::*;

const METHODS: [Method; 3] = [Method::Auto, Method::Marking, Method::Search];

#[test]
fn the_engine_and_the_paper_agree_on_unmarked_ideals() {
    let (mut bases, mut units, mut curves) = (0, 0, 0);
    for mut random in streams(700) {
        let ring = random.ring(&[1, 2, 2, 2, 3, 3, 3, 4], &FIELDS);
        let (ideal, options) = (random.ideal(&ring), Options::new().order(random.order()));
        let paper = outcome(compute(&ideal, &options.clone().method(Method::Marking)));
        assert_eq!(paper, outcome(compute(&ideal, &options.method(Method::Search))), "{ideal}");
        match paper {
            Ok(polynomials) if polynomials == ["1"] => units += 1,
            Ok(_) => bases += 1,
            Err(ErrorKind::NotZeroDimensional) => curves += 1,
            Err(other) => panic!("{other:?}\n{ideal}"),
        }
    }
    assert!(bases > 300 && units > 20 && curves > 20, "{bases}, {units}, {curves}");
}

#[test]
fn a_change_of_basis_finds_the_papers_polynomials_for_its_order_ideal() {
    let mut compared = 0;
    for mut random in streams(200) {
        let (ideal, _) = random.small(&[2, 3, 3, 4], &FIELDS, 40);
        let options = Options::new().order(random.order());
        let Some(paper) = unless(
            ErrorKind::NotOrderIdeal,
            compute(&ideal, &options.clone().method(Method::Marking)),
        ) else {
            continue;
        };
        compared += 1;
        let given = options.order_ideal(Some(paper.order_ideal().clone()));
        assert_eq!(outcome(Ok(paper)), outcome(compute(&ideal, &given)), "{ideal}");
    }
    assert!(compared >= 150, "{compared}");
}

#[test]
fn seed_threads_and_certifying_change_no_result() {
    for mut random in streams(150) {
        let ring = random.ring(&[2, 3, 4], &FIELDS);
        let (ideal, options) = (random.marked_ideal(&ring), with_method(random.pick(&METHODS)));
        let expected = outcome(compute(&ideal, &options.clone().threads(1)));
        let other = options.seed(random.below(1 << 30) as u64).threads(3);
        assert_eq!(expected, outcome(compute(&ideal, &other)), "{other:?}\n{ideal}");
        let certified = compute(&ideal, &other.certify(true));
        assert!(certified.iter().all(|basis| basis.certainty() == Certainty::Proved), "{ideal}");
        assert_eq!(expected, outcome(certified), "{ideal}");
    }
}

#[test]
fn every_method_knows_the_unit_ideal_and_positive_dimension() {
    for method in METHODS {
        for p in [0, 2, 32003] {
            let on = |generators: &str| {
                outcome(compute(&ideal(&format!("x,y,z\n{p}\n{generators}")), &with_method(method)))
            };
            for unit in ["1", "[x], x + 1", "x^2 + [x*y] + 1, x + y, x*z"] {
                let expected = Ok(vec!["1".to_owned()]);
                assert_eq!(on(unit), expected, "{method:?} modulo {p}: {unit}");
            }
            for curve in ["0", "x*y", "x^2 + [x*y] + y^2, x^3, y^3", "x*y, y*z, x*z, x*y*z - x*y"] {
                let expected = Err(ErrorKind::NotZeroDimensional);
                assert_eq!(on(curve), expected, "{method:?} modulo {p}: {curve}");
            }
        }
    }
}

#[test]
fn fractions_that_swell_give_the_basis_of_the_exact_run() {
    let long = "(10^40 + 7)";
    let text = format!("x,y\n0\n{long}*x^2 + [x*y] - 1/{long}, y^2 - ({long} + 1)/3*x - y");
    let (ideal, options) = (ideal(&text), with_method(Method::Marking));
    let by_primes = compute(&ideal, &options.clone().cheap_proofs(false)).unwrap();
    let exact = compute(&ideal, &options.on_trace(|_| {})).unwrap();
    assert_eq!(
        (by_primes.certainty(), exact.certainty()),
        (Certainty::Probable, Certainty::Proved)
    );
    assert_eq!(polynomials(&by_primes), polynomials(&exact));
}

#[test]
fn auto_keeps_to_the_paper_exactly_while_its_universe_is_small() {
    let (mut large, mut nearly) = (0, 0);
    let mut compared = 0;
    for mut random in streams(150) {
        let ring = random.ring(&[4, 5], &[0, 3, 32003, 32003]);
        let ideal = random.marked_ideal(&ring);
        let paper = match compute(&ideal, &with_method(Method::Marking)) {
            Err(no) if no.kind().is_mathematical() => continue,
            paper => paper.unwrap(),
        };
        compared += 1;
        let (auto, size) =
            (compute(&ideal, &Options::new()).unwrap(), paper.universe_size().unwrap());
        if size > 512 {
            assert_eq!(auto.method(), Method::Search, "{ideal}");
            large += 1;
        } else {
            assert_eq!(polynomials(&auto), polynomials(&paper), "{ideal}");
            nearly += usize::from(size > 256 && auto.method() == Method::Marking);
        }
    }
    assert!(compared >= 40, "{compared}");
    assert!(large > 0 && nearly > 0, "{large} and {nearly}");
}
