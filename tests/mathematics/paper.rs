//! The paper's worked examples, its trace, and the caller's pivots.

use std::sync::{Arc, Mutex};

use borderbasis::{
    ErrorKind, Method, Options, Orders, Scope, Step, TermOrder, Trace, compute, interreduce,
};

use crate::support::random::{FIELDS, streams};
use crate::support::*;

const WORKED: &str = "x,y,z\n0\n[x*y^2] + x^3 + z, [x*y^2] - y*z, [x*y^2] + 1,
    [y^5] - x*y^2 - y^2 + y*z + z, [z^3]";

/// The paper's algorithm stops on this, and other pivots lead to a basis.
const RESCUED: &str = "x,y\n2\n[x*y^2] + x^3 + y^3 + x^2, [y^2] + x^2 + x*y";

fn traced(text: &str, options: Options) -> Vec<Trace> {
    let traces = Arc::new(Mutex::new(Vec::new()));
    let sink = Arc::clone(&traces);
    _ = compute(&ideal(text), &options.on_trace(move |t| sink.lock().unwrap().push(t.clone())));
    traces.lock().unwrap().clone()
}

#[test]
fn the_worked_interreduction_ends_fully_reduced() {
    let generators = ideal(WORKED);
    let terms = generators.ring().parse_terms("y^5, z^3, x^3, x*y^2, y*z, y^2, z, 1").unwrap();
    let expected = "x,y,z\n0\n[x*y^2] + 1, [x^3] + z - 1, [y*z] + 1, [y^5] - y^2 + z, [z^3]";
    assert_eq!(interreduce(&generators, Some(&terms), &Options::new()).unwrap(), ideal(expected));
}

#[test]
fn an_enumeration_must_list_each_term_once_by_falling_degree() {
    let generators = ideal("x,y\n7\n[x^2] + x*y, [x^2] + y^2 + 1");
    let reduce = |terms: &str| {
        interreduce(&generators, Some(&generators.ring().parse_terms(terms)?), &Options::new())
    };
    assert_eq!(reduce("y^2, x*y, x^2, x, 1").unwrap().mark(1), Some(&[0, 2][..]));
    assert_eq!(reduce("x*y, y^2, x^2, 1").unwrap().mark(1), Some(&[1, 1][..]));
    for (terms, cause) in [
        ("x^2, x*y, 1", "lacks the term y^2"),
        ("x^2, x*y, x^2, y^2, 1", "x^2 twice"),
        ("x^2, x*y, 1, y^2", "y^2 after a term of lower degree"),
        ("", "lacks"),
    ] {
        let error = reduce(terms).unwrap_err();
        assert!(
            error.kind() == ErrorKind::InvalidInput && error.message().contains(cause),
            "{error}"
        );
    }
    let foreign = ideal(WORKED).ring().parse_terms("z").unwrap();
    let lex = Options::new().order(TermOrder::Lex);
    assert_eq!(
        kind(interreduce(&generators, Some(&foreign), &Options::new())),
        Some(ErrorKind::InvalidInput)
    );
    assert_eq!(kind(interreduce(&generators, None, &lex)), Some(ErrorKind::InvalidInput));
}

#[test]
fn the_trace_follows_the_worked_example() {
    for method in [Method::Marking, Method::Auto] {
        let traces = traced(FIVE_POINTS, with_method(method).order(TermOrder::DegLex));
        let steps: Vec<u32> = traces.iter().map(|trace| trace.step.number()).collect();
        assert_eq!(steps, [1, 2, 3, 4, 5, 6, 7, 8, 3, 4, 5, 6, 3, 4, 5, 6, 7, 8, 9]);
        assert!(traces.windows(2).all(|pair| pair[0].next == Some(pair[1].step)));
        let shown = |index: usize| traces[index].to_string();
        assert_eq!(shown(0), "(T1) U = {1, y, x, y^2, x*y, x^2, y^3, x*y^2}");
        assert!(shown(1).contains("[x*y^2] + x^2 - 1/2*y^2 - x - 1/2*y"));
        let marks: Vec<&[u32]> = traces[2].w.iter().map(|f| f.mark()).collect();
        assert_eq!(marks, [[2, 1], [3, 0], [1, 3], [0, 4], [2, 2]]);
        assert_eq!(shown(3), "(T4) W = {}");
        assert_eq!(shown(6), "(T7) O = {1, y, x, y^2, x^2}");
        assert_eq!((traces[7].universe.len(), &traces[9].w), (13, &traces[2].w));
        assert_eq!((traces[11].v.len(), traces[18].v.len()), (8, 5));
    }
}

#[test]
fn the_trace_ends_with_a_stop_in_t7() {
    let traces = traced("x,y\n0\n[x^3], [y^3], x^2 + [x*y] + y^2", with_method(Method::Marking));
    let last = traces.last().unwrap();
    assert_eq!((last.step, last.next), (Step::T7, None));
    assert_eq!(last.to_string(), "(T7) O = {1, y, x, y^2, x^2, x*y^2} is not an order ideal");
}

#[test]
fn marks_that_t2_cancels_are_reported_as_moved() {
    let found = basis("x,y\n0\n0, [x^2] - y, 2*[x^2] + y^2, [x^2] - y, x^2*y - y^2");
    assert_eq!(found.moved_marks(), [2, 3]);
    assert_eq!(texts(found.ring(), found.binding_marks()), ["x^2"]);
}

#[test]
fn the_caller_picks_among_the_pivots() {
    let generators = ideal("x,y\n0\n[x^2] + x*y, [x^2] + y^2 + 1");
    let pick = |position: usize| {
        let options = Options::new().on_pivot(move |choice| {
            assert_eq!(choice.row.to_string(), "[x*y] - y^2 - 1");
            assert_eq!(choice.candidates.as_flat(), [1, 1, 0, 2]);
            position
        });
        interreduce(&generators, None, &options)
    };
    assert_eq!(pick(0).unwrap(), interreduce(&generators, None, &Options::new()).unwrap());
    assert_eq!(pick(1).unwrap(), ideal("x,y\n0\n[x^2] + x*y, [y^2] - x*y + 1"));
    assert_eq!(kind(pick(2)), Some(ErrorKind::InvalidInput));
}

#[test]
fn any_pivots_give_a_basis_that_meets_the_contract_or_none() {
    let mut changed = 0;
    let mut compared = 0;
    for mut random in streams(150) {
        let (ideal, plain) = random.small(&[2, 3], &FIELDS, 12);
        let (options, salt) = (with_method(Method::Marking), random.below(100));
        let picking = options.clone().on_pivot(move |choice| {
            (salt + choice.row.polynomial().terms().len()) % choice.candidates.len()
        });
        let Some(found) = unless(ErrorKind::NotOrderIdeal, compute(&ideal, &picking)) else {
            continue;
        };
        compared += 1;
        let o = found.order_ideal();
        assert!(oracle::has_degrees_of(&oracle::set(o.terms()), &plain), "{ideal}");
        assert!(!found.binding_marks().iter().any(|mark| o.contains(mark)), "{ideal}");
        assert_eq!(polynomials(&found), polynomials(&plain.for_order_ideal(o, &options).unwrap()));
        changed += usize::from(outcome(Ok(found)) != outcome(compute(&ideal, &options)));
    }
    assert!(compared >= 40, "{compared}");
    assert!(changed > 10, "{changed}");
}

#[test]
fn pivots_in_t2_cannot_put_a_binding_mark_into_the_order_ideal() {
    // By default the second row moves to y^2, which the third row's caller marked.
    let marked = ideal("x,y,z\n0\n[x^2], [x^2] + y^2 + z^2, [y^2] + z^2, x*y, x*z, y*z");
    let last = with_method(Method::Marking).on_pivot(|choice| choice.candidates.len() - 1);
    let error = compute(&marked, &last).unwrap_err();
    assert!(error.message().contains("binding mark y^2"), "{error}");
    assert!(!compute(&marked, &last.backtrack(true)).unwrap().order_ideal().contains(&[0, 2, 0]));
}

#[test]
fn backtracking_has_a_budget_that_the_first_run_does_not_touch() {
    let (plain, rescued) = (with_method(Method::Marking), ideal(RESCUED));
    let backtracking = plain.clone().backtrack(true);
    assert_eq!(kind(compute(&rescued, &plain)), Some(ErrorKind::NotOrderIdeal));
    assert_eq!(compute(&rescued, &backtracking).unwrap().dimension(), 6);
    let broke = backtracking.steps(0);
    assert_eq!(kind(compute(&rescued, &broke)), Some(ErrorKind::Undecided));
    assert_eq!(compute(&ideal(FIVE_POINTS), &broke).unwrap().dimension(), 5);
}

#[test]
fn the_last_example_has_three_order_ideals_and_the_lex_ones_among_them() {
    let generators = ideal(LAST_EXAMPLE);
    let (ring, options) = (generators.ring(), Options::new());
    let count = |scope| Orders::new(&generators, scope, &options).unwrap().total().unwrap();
    assert_eq!((count(Scope::DegreeCompatible), count(Scope::All)), (1, 3));
    for (terms, groebner_basis) in [
        ("1, y, y^2, y^3, y^4, y^5", ["x - y^3 - y^2 + y", "y^6 + 2*y^5 - y^4 - 2*y^3 + y^2 - y"]),
        ("1, x, x^2, x^3, x^4, x^5", ["y - x^2", "x^6 + x^4 - x^2 - x"]),
    ] {
        let o = order_ideal(ring, terms);
        let mut all = Orders::new(&generators, Scope::All, &options).unwrap();
        assert!(all.any(|listed| listed.unwrap() == o));
        let found =
            polynomials(&compute(&generators, &Options::new().order_ideal(Some(o))).unwrap());
        assert!(groebner_basis.iter().all(|text| found.contains(&polynomial(ring, text))));
    }
}
