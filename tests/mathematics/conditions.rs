//! Denominators, inequalities and roots: stored answers, and solutions planted on and off each boundary.

use borderbasis::{
    Certainty, ErrorKind, Ideal, Options, Over, Solutions, TermOrder, compute, interreduce,
    parametrize, solve,
};

use crate::common::cases;
use crate::support::random::{FIELDS, streams};
use crate::support::*;

#[test]
fn stored_cases_have_their_answers() {
    for case in cases("conditions") {
        let (name, command) = (&case["name"], case["command"].as_str().unwrap());
        let options = Options::new()
            .isolated(command.contains("--isolated"))
            .variables(command.split_once("--variables ").map(|parts| parts.1));
        let system = Ideal::parse_with(case["input"].as_str().unwrap(), &options).unwrap();
        assert_eq!(
            Ideal::parse(system.to_string()).unwrap().has_conditions(),
            system.has_conditions()
        );
        for options in [options.clone().cheap_proofs(false), options.certify(true)] {
            if command == "dimension" {
                let found = system.dimension(&options).unwrap().value;
                assert!(
                    case["krull_dimension"] == found.krull_dimension
                        && case["degree"] == found.degree,
                    "{name}"
                );
                continue;
            }
            let expected = case["solutions"].as_array().unwrap();
            for found in [&system, &Ideal::parse(system.to_string()).unwrap()]
                .map(|system| solve(system, &options).unwrap())
            {
                assert_eq!(found.len(), expected.len(), "{name}");
                for wanted in expected {
                    let is_near = |x: usize, value: [f64; 2]| {
                        (0..2).all(|part| {
                            (wanted["near"][x][part].as_str().unwrap().parse::<f64>().unwrap()
                                - value[part])
                                .abs()
                                < 1e-12
                        })
                    };
                    let ours = found.iter().find(|s| {
                        (0..system.ring().nvars()).all(|x| is_near(x, s.approximate(x).unwrap()))
                    });
                    assert!(
                        ours.is_some_and(|s| wanted["multiplicity"] == s.multiplicity()
                            && wanted["real"] == s.is_real()),
                        "{name}"
                    );
                }
            }
            assert_eq!(system.count_solutions(&options).unwrap().value, expected.len(), "{name}");
        }
    }
}

fn lines(solutions: &Solutions) -> Vec<String> {
    let coordinate = |s: &borderbasis::Solution, x: usize| {
        s.algebraic().and_then(|numbers| numbers[x].radicals()).or(s.text(x))
    };
    let line = |s| {
        (0..solutions.ring().nvars()).filter_map(|x| coordinate(s, x)).collect::<Vec<_>>().join(" ")
    };
    solutions.iter().map(line).collect()
}

#[test]
fn every_spelling_is_read() {
    for (text, expected) in [
        ("x^2 = 4, Ne(x, 2)", "-2"),
        ("x^2 = 4, x <> 2", "-2"),
        (r"x^2 = 4, x \neq -2", "2"),
        (r"x^3 = x, x \geq 0, x \lt 1", "0"),
        ("[x^2 = 4, x > 0]", "2"),
        ("{x < 0, x^2 == 4}", "-2"),
        ("<x^2 - 4, x > 0>", "2"),
        ("x^2 = 4\nx > 0", "2"),
        ("x^3 = x, 1 ≥ x > -1", "0, 1"),
        (r"\frac{1}{x} = \sqrt[3]{8}", "1/2"),
        (r"x = \sqrt{8}", "2*sqrt(2)"),
        ("x = 2√(3)", "2*sqrt(3)"),
        ("√2x = 3√8", "6"),
        ("x = 1/sqrt(2)", "sqrt(2)/2"),
        ("x = sqrt(3 + 2*sqrt(2)) - sqrt(2)", "1"),
        ("x = (-8)^(1/3)", "1 + sqrt(3)*I"),
        ("x = sqrt(-%i)*sqrt(2)", "1 - I"),
        ("x = sqrt(sqrt(4) - 2) + abs(1 - sqrt(2))", "-1 + sqrt(2)"),
        ("1\nx^2 - 2*i;", "-1 - I, 1 + I"),
        ("x^(3/2) = 8", "4"),
        ("x^(-1/2) = 2", "1/4"),
        ("sqrt(x) = sqrt(2)", "2"),
        ("Abs(x) + Sqrt[x^2] = 1", "-1/2, 1/2"),
        ("x^2 = 1, 0*sqrt(x) = 0", "1"),
        ("x^2 = x, x/x = 1", "1"),
        ("x = 1, 0 != 0", ""),
        ("a,b,s\n0\nabs(a) = 4, a = 1, b = 2", "1 2 2"),
        ("I^2 = 4, I > 0", "2"),
        ("x\n7\n1/x = 3", "5"),
    ] {
        let found = solve(&ideal(text), &Options::new().exact(true)).unwrap();
        assert_eq!(
            (lines(&found).join(", ").as_str(), found.certainty()),
            (expected, Certainty::Proved),
            "{text}"
        );
    }
}

#[test]
fn what_cannot_be_meant_is_refused_with_its_cause() {
    for (text, cause) in [
        ("x\n7\nx^2 = 1, x > 0", "no order"),
        ("x\n7\nx = sqrt(2)", "no principal root"),
        ("x = 1/(sqrt(4) - 2)", "division by zero"),
        ("x = abs(1 + %i)", "only of a real number"),
        ("x^2 = %i, x > 0", "not real"),
        ("x = 2^(1/300)", "limit of 256"),
        ("x = 1, 0 != x != 2", "two readings"),
        ("x = 1 < 2", "inequality"),
        ("[x^2] + 1/x", "mark"),
        ("x = sin(1)", "not algebraic"),
    ] {
        let error =
            Ideal::parse(text).and_then(|system| solve(&system, &Options::new())).unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
    let (options, signed) = (&Options::new(), &ideal("x^2 = 2, x > 0"));
    let refusals = [
        kind(solve(signed, &options.clone().over(Over::Complex))),
        kind(compute(signed, options)),
        kind(parametrize(&ideal("x = sqrt(2)"), options)),
        kind(interreduce(&ideal("1/x = 2"), None, options)),
        kind(borderbasis::Plan::for_solutions(&ideal("1/x = 2"), options)),
    ];
    assert_eq!(refusals, [Some(ErrorKind::InvalidInput); 5]);
}

/// The solutions are (a, ±√2 + a) for some integers a, and each condition has some on its boundary.
#[test]
fn planted_solutions_are_kept_on_the_right_side_of_each_boundary() {
    for mut random in streams(40) {
        let roots: Vec<i32> = (-3..4).filter(|_| random.below(2) == 0).chain([4]).collect();
        let product: Vec<String> = roots.iter().map(|a| format!("(x - ({a}))")).collect();
        let (bound, relation) = (random.pick(&roots), random.pick(&["<", "<=", ">", ">=", "!="]));
        let (side, is_irrational) =
            random.pick(&[("x", false), ("y - sqrt(2)", true), ("(x*y - x)/(y - 1)", false)]);
        let system =
            ideal(&format!("{}, (y - x)^2 = 2, {side} {relation} {bound}", product.join("*")));
        let holds = |&(a, sign): &(i32, f64)| {
            let value =
                f64::from(a - bound) + if is_irrational { (sign - 1.0) * 2f64.sqrt() } else { 0.0 };
            relation.contains('=') != (relation == "!=") && value == 0.0
                || relation.contains(['<', '!']) && value < 0.0
                || relation.contains(['>', '!']) && value > 0.0
        };
        let expected: Vec<_> =
            roots.iter().flat_map(|&a| [(a, -1.0), (a, 1.0)]).filter(holds).collect();
        let found = solve(&system, &Options::new().digits(random.pick(&[1, 15]))).unwrap();
        assert_eq!(found.len(), expected.len(), "{system}");
        for (a, sign) in expected {
            let is_near = |s: &&borderbasis::Solution| {
                [(0, 0.0), (1, sign * 2f64.sqrt())].iter().all(|&(x, offset)| {
                    (s.approximate(x).unwrap()[0] - f64::from(a) - offset).abs() < 1e-3
                })
            };
            assert_eq!(found.iter().filter(is_near).count(), 1, "{system}");
        }
    }
}

#[test]
fn boxes_stay_apart_where_only_a_hidden_coordinate_differs_much() {
    let found =
        solve(&ideal("(x - 1)^2 = 2/10^80, 1/(x - 1) != 0"), &Options::new().digits(3)).unwrap();
    assert!(found[0].bounds().unwrap().get(1) < found[1].bounds().unwrap().get(0));
    let rational =
        solve(&ideal("(x - 5)*(x - sqrt(2))"), &Options::new().over(Over::Field)).unwrap();
    assert_eq!(
        (lines(&rational), rational.dimension(), rational.distinct()),
        (vec!["5".to_owned()], 2, 2)
    );
}

#[test]
fn every_call_works_on_the_saturated_ideal() {
    let mut compared = 0;
    for mut random in streams(60) {
        // The planted factor adds a hypersurface, which the condition takes away with the solutions on it.
        let (system, _) = random.small(&[2, 3], &FIELDS, 12);
        let (ring, options) = (system.ring(), &Options::new().certify(random.below(2) == 0));
        let factor = polynomial(ring, &format!("{} + {}", ring.variables()[0], random.below(3)));
        let (mut spoilt, mut cut) = (Ideal::new(ring), unmarked(&system));
        system
            .generators()
            .iter()
            .for_each(|f| spoilt.add(polynomial(ring, &format!("({f})*({factor})^2"))).unwrap());
        spoilt.require(factor.clone(), borderbasis::Condition::NonZero).unwrap();
        cut.add(factor).unwrap();
        if compute(&cut, options).unwrap().dimension() > 0 {
            continue;
        }
        compared += 1;
        let plain = &unmarked(&system);
        assert_eq!(
            outcome(compute(&spoilt, options)),
            outcome(compute(plain, options)),
            "{spoilt}"
        );
        let [ours, theirs] = [&spoilt, plain].map(|ideal| {
            let (sizes, found) = (
                borderbasis::decompose(ideal, borderbasis::Parts::Summary, options).unwrap(),
                solve(ideal, options).unwrap(),
            );
            let form = parametrize(ideal, options).ok().map(|found| found.polynomial().clone());
            (
                ideal.groebner_basis(TermOrder::Lex, options).unwrap().value,
                sizes.len(),
                found.len(),
                found.dimension(),
                form,
            )
        });
        assert_eq!(ours, theirs, "{spoilt}");
    }
    assert!(compared >= 20, "{compared}");
}
