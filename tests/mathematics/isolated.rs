//! Ideals of positive dimension: solutions planted beside curves and embedded points.

use borderbasis::{Certainty, ErrorKind, Ideal, Options, Polynomial, TermOrder, compute, solve};

use crate::support::random::{FIELDS, streams};
use crate::support::*;

#[test]
fn planted_solutions_come_back_from_beside_a_curve_with_embedded_points() {
    let mut compared = 0;
    for mut random in streams(120) {
        let (points, basis) = random.small(&[2, 3], &FIELDS, 10);
        let (ring, names) = (points.ring(), points.ring().variables());
        let (line, last) =
            (format!("({} + {})", names[0], random.below(3)), &names[names.len() - 1]);
        let others =
            random.pick(&[&["L"][..], &["L^2", "L*Z"], &["L^2", "L*Z*(Z + 1)"], &["L^3", "L*Z^2"]]);
        let mut cut = unmarked(&points);
        cut.add(polynomial(ring, &line)).unwrap();
        if compute(&cut, &Options::new()).unwrap().dimension() > 0 {
            continue;
        }
        compared += 1;
        // The two ideals have no common solution, so their product is their intersection.
        let mut whole = Ideal::new(ring);
        for (f, g) in points.generators().iter().flat_map(|f| others.iter().map(move |g| (f, g))) {
            whole
                .add(polynomial(
                    ring,
                    &format!("({f})*{}", g.replace('L', &line).replace('Z', last)),
                ))
                .unwrap();
        }
        let certify = random.below(2) == 0;
        let options = &Options::new().isolated(true).certify(certify);
        let found = compute(&whole, options).unwrap();
        assert!(found.has_left_out() && (!certify || found.certainty() == Certainty::Proved));
        assert_eq!(outcome(Ok(found)), outcome(compute(&unmarked(&points), options)), "{whole}");
        let [ours, theirs] = [&whole, &points].map(|ideal| solve(ideal, options).unwrap());
        assert_eq!(
            (ours.len(), ours.dimension(), ours.has_left_out(), theirs.has_left_out()),
            (theirs.len(), basis.dimension(), true, false)
        );
        assert_eq!(kind(solve(&whole, &Options::new())), Some(ErrorKind::NotZeroDimensional));
    }
    assert!(compared >= 40, "{compared}");
}

#[test]
fn the_edges_of_any_dimension() {
    let options = &Options::new().any_dimension(true);
    for p in [0, 2] {
        for (generators, size, isolated) in [
            ("0", (2, 1), 0),
            ("1", (-1, 0), 0),
            ("x^3", (1, 3), 0),
            ("x^2, x*y", (1, 1), 0),
            ("x^2 - x, x*y", (1, 1), 1),
        ] {
            let system = ideal(&format!("x,y\n{p}\n{generators}"));
            let found = system.dimension(options).unwrap().value;
            assert_eq!((found.krull_dimension, found.degree), size, "{generators}");
            assert_eq!(
                compute(&system, &Options::new().isolated(true)).unwrap().dimension(),
                isolated,
                "{generators}"
            );
            assert!(
                system
                    .normal_forms(system.generators(), options)
                    .unwrap()
                    .value
                    .iter()
                    .all(Polynomial::is_zero)
            );
            assert_eq!(
                kind(system.groebner_basis(TermOrder::Lex, options)),
                Some(ErrorKind::InvalidInput)
            );
        }
    }
    let with_condition =
        solve(&ideal("x*y, x*(x^2 - 4), x > 0"), &Options::new().isolated(true)).unwrap();
    assert_eq!((with_condition.len(), with_condition.has_left_out()), (1, true));
}

#[test]
fn multiple_solutions_in_a_small_field_come_back_whatever_the_seed() {
    let system = ideal("x,y\n2\nx^2*(x + 1)^2, x*y^2*(y + 1)^2*(x + y)*(y^2 + y + 1)");
    let expected = outcome(compute(
        &ideal("x,y\n2\n(x + 1)^2, y^2*(y + 1)^2*(x + y)*(y^2 + y + 1)"),
        &Options::new(),
    ));
    for seed in 0..200 {
        assert_eq!(
            outcome(compute(&system, &Options::new().isolated(true).seed(seed))),
            expected,
            "{seed}"
        );
    }
}
