//! The engine's random checks and shortcuts, which small ideals never reach.

use borderbasis::{
    Certainty, ErrorKind, Method, Options, Points, TermOrder, compute, vanishing_ideal,
};

use crate::support::random::{Random, streams};
use crate::support::*;

/// Quadrics through the origin in x0, x1, …, with the products that `has` admits.
fn quadrics(
    random: &mut Random,
    p: usize,
    (nvars, count): (usize, usize),
    has: fn(usize, usize) -> bool,
) -> String {
    let mut quadric = |_| {
        let pairs =
            (0..nvars).flat_map(|i| (0..i).map(move |j| (i, j))).filter(|&(i, j)| has(i, j));
        let terms =
            pairs.map(|(i, j)| format!("x{i}*x{j}")).chain((0..nvars).map(|i| format!("x{i}")));
        let terms =
            terms.map(|term| format!("{}*{term}", random.below(if p == 0 { 9 } else { p })));
        terms.collect::<Vec<_>>().join("+")
    };
    let generators: Vec<String> = (0..count).map(&mut quadric).collect();
    let names: Vec<String> = (0..nvars).map(|i| format!("x{i}")).collect();
    format!("{}\n{p}\n{}", names.join(","), generators.join(","))
}

#[test]
fn random_checks_find_what_reducing_every_pair_finds() {
    for mut random in streams(2) {
        let field_equations = |p, nvars| (0..nvars).map(move |i| format!(",x{i}^{p}-x{i}"));
        let mut boolean = quadrics(&mut random, 2, (13, 11), |_, _| true);
        boolean.extend(field_equations(2, 13));
        let mut ternary = quadrics(&mut random, 3, (9, 8), |_, _| true);
        ternary.extend(field_equations(3, 9));
        // Both have many degree falls.
        let bilinear = quadrics(&mut random, 1_073_741_827, (8, 8), |i, j| (i + j) % 2 == 1);
        let overdetermined = quadrics(&mut random, 32003, (9, 10), |_, _| true);
        for text in [boolean, ternary, bilinear, overdetermined] {
            let [quick, proved] =
                [Options::new().cheap_proofs(false), Options::new().certify(true)]
                    .map(|options| compute(&ideal(&text), &options).unwrap());
            assert_eq!(quick.certainty(), Certainty::Probable, "{text}");
            assert!(quick.dimension() > 0 && polynomials(&quick) == polynomials(&proved), "{text}");
        }
    }
}

#[test]
fn too_few_generators_are_proved_to_leave_a_curve() {
    let mut random = streams(1).next().unwrap();
    let shifted =
        quadrics(&mut random, 0, (6, 5), |_, _| true) + "+x0^2+x1^2+x2^2+x3^2+x4^2+x5^2+1";
    let unused_variable = "a,b,c,d\n32003\nd^43 + 1, a^57*b^55 + 2, 2*a^31*b^34 + a^32";
    for text in [&shifted, unused_variable] {
        let no = compute(&ideal(text), &Options::new().certify(true)).unwrap_err();
        assert_eq!(no.kind(), ErrorKind::NotZeroDimensional);
        assert_eq!(no.certainty(), Some(Certainty::Proved));
    }
    // As few generators, whose forms are no regular sequence, can give the unit ideal.
    let unit = ideal("x,y,z\n0\nx*y*z - 1, x*y");
    assert_eq!(compute(&unit, &Options::new().certify(true)).unwrap().dimension(), 0);
}

#[test]
fn long_coefficients_and_another_order_give_the_papers_basis() {
    let long = ideal("x,y\n0\nx^2 - 3^9000*y - 1, y^3 - x - 1/7^4000");
    let same_terms = ideal("x,y,z\n101\nx^3 - y^2 - x*z, y^3 - x*z - 1, z^3 - x*y");
    for (ideal, order) in [(long, TermOrder::DegRevLex), (same_terms, TermOrder::DegLex)] {
        let [ours, papers] = [Method::Search, Method::Marking]
            .map(|method| compute(&ideal, &with_method(method).order(order)).unwrap());
        assert_eq!(ours.certainty(), Certainty::Proved);
        assert_eq!(ours.order_ideal(), papers.order_ideal());
        assert_eq!(polynomials(&ours), polynomials(&papers));
    }
}

#[test]
fn what_grows_as_a_square_counts_against_the_budget() {
    let tight = Options::new().memory_limit(Some(3 << 20));
    let row = |i: usize| (0..600).map(|j| (i * j % 7).to_string()).collect::<Vec<_>>().join(",");
    let wide = Points::parse_csv([1, 2, 3].map(row).join("\n"), 7, &Options::new()).unwrap();
    let nothing = wide.ring().parse_terms("").unwrap();
    assert_eq!(kind(vanishing_ideal(&wide, &nothing, &tight)), Some(ErrorKind::Limit));

    let basis = basis("x\n0\nx^2");
    let terms: Vec<String> = (1..6000).map(|i| format!("x^{i}/{i}")).collect();
    let harmonic = polynomial(basis.ring(), &terms.join("+"));
    assert_eq!(kind(basis.normal_form(&harmonic, &tight)), Some(ErrorKind::Limit));
    assert_eq!(basis.normal_form(&harmonic, &Options::new()).unwrap().to_string(), "x");
}
