//! What is called proved, by default and on request.

use borderbasis::{Certainty, Method, Options, Orders, Scope, TermOrder, compute, radical, solve};

use crate::common::cases;
use crate::support::*;

const ECO_6: &str = "a,b,c,d,e,f\n0\n(a + a*b + b*c + c*d + d*e)*f - 1, (b + a*c + b*d + c*e)*f - 2, (c + a*d + b*e)*f - 3,
    (d + a*e)*f - 4, e*f - 5, a + b + c + d + e + 1";

/// Its fractions swell in the paper's algorithm.
const SWELLS: &str = "x,y\n0\n(10^40 + 7)*x^2 + [x*y] - 1/(10^40 + 7), y^2 - (10^40 + 8)/3*x - y";

#[test]
fn small_systems_are_proved_by_default_unless_that_is_turned_off() {
    let stored = cases("solutions")
        .into_iter()
        .filter(|case| case["name"] == "katsura-4" || case["name"] == "cyclic-5");
    let mut files: Vec<String> =
        stored.map(|case| case["input"].as_str().unwrap().into()).collect();
    files.extend([ECO_6, "x,y\n0\nx - 1, y - 2"].map(String::from));
    assert_eq!(files.len(), 4);
    for (ideal, (options, expected)) in files.iter().flat_map(|file| {
        [
            (Options::new(), Certainty::Proved),
            (Options::new().cheap_proofs(false), Certainty::Probable),
        ]
        .map(|run| (ideal(file), run))
    }) {
        assert_eq!(compute(&ideal, &options).unwrap().certainty(), expected, "{ideal}");
        assert_eq!(solve(&ideal, &options).unwrap().certainty(), expected, "{ideal}");
        assert_eq!(
            ideal.groebner_basis(TermOrder::DegRevLex, &options).unwrap().certainty,
            expected,
            "{ideal}"
        );
    }
    let (circle, options) = (&ideal("x,y\n0\nx^2 + y^2 - 5, (x*y - 2)^2"), &Options::new());
    let x = polynomial(circle.ring(), "x");
    let certainties = [
        radical(circle, options).unwrap().certainty(),
        circle.minimal_polynomial(&x, options).unwrap().certainty,
        circle.normal_forms(&[x], options).unwrap().certainty,
        circle.count_solutions(options).unwrap().certainty,
        Orders::new(circle, Scope::All, options).unwrap().certainty(),
        compute(&ideal("x,y\n0\n(x*y - 1)*(x + 2), (x*y - 1)*y"), options)
            .unwrap_err()
            .certainty()
            .unwrap(),
    ];
    assert_eq!(certainties, [Certainty::Proved; 6]);
}

#[test]
fn a_costly_proof_is_left_out_whatever_the_threads() {
    let ideal =
        ideal("x,y,z\n0\n(x+y+z+1)^6 - 17*x^6, (x-y+2z+3)^6 + 19*z^6, (x+3y-z+5)^6 + 23*y^6");
    for threads in [1, 4] {
        assert_eq!(
            compute(&ideal, &Options::new().threads(threads)).unwrap().certainty(),
            Certainty::Probable
        );
    }
}

#[test]
fn after_a_swell_the_papers_result_is_proved_by_a_run_in_fractions() {
    let (ideal, marking) = (ideal(SWELLS), with_method(Method::Marking));
    let by_primes = compute(&ideal, &marking.clone().cheap_proofs(false)).unwrap();
    assert_eq!(by_primes.certainty(), Certainty::Probable);
    let has_lifted = std::sync::Arc::new(std::sync::atomic::AtomicBool::new(false));
    let seen = has_lifted.clone();
    let watching = marking.certify(true).on_progress(move |progress| {
        seen.fetch_or(
            progress.phase == borderbasis::Phase::Lifting,
            std::sync::atomic::Ordering::Relaxed,
        );
        std::ops::ControlFlow::Continue(())
    });
    let proved = compute(&ideal, &watching).unwrap();
    assert_eq!(
        (proved.certainty(), proved.universe_size()),
        (Certainty::Proved, by_primes.universe_size())
    );
    assert!(!has_lifted.load(std::sync::atomic::Ordering::Relaxed));
}

#[test]
fn under_auto_a_proved_basis_says_where_its_method_is_only_probable() {
    let mut random = random::streams(1).next().unwrap();
    let terms = "a^2 a*b a*c a*d b^2 b*c b*d c^2 c*d d^2 a b c d 1";
    let mut dense = |mark: &str| {
        let term = |t| {
            format!(
                "{}*{}",
                1 + random.below(99),
                if t == mark { format!("[{t}]") } else { format!("({t})") }
            )
        };
        terms.split(' ').map(term).collect::<Vec<_>>().join("+")
    };
    let ideal = ideal(&format!("a,b,c,d\n0\n{}", ["a*b", "b*c", "", ""].map(&mut dense).join(",")));
    let basis = compute(&ideal, &Options::new().certify(true)).unwrap();
    let said = (basis.method(), basis.certainty(), basis.method_certainty());
    assert_eq!(said, (Method::Marking, Certainty::Proved, Certainty::Probable));
}
