//! Unlucky primes, forced on the loop over primes. The tests of recordings and proofs share its ideals.

use super::*;
use crate::any_field::AnyField;
use crate::choice::Target;
use crate::field::Field;
use crate::lifting::{Problem, begin};
use crate::poly::{TermOrder, Terms};
use crate::questions::{BorderBasis, Groebner};

pub(crate) const UNLUCKY: [u64; 4] = [1_073_741_789, 1_073_741_783, 1_073_741_741, 1_073_741_723];

pub(crate) const CURVES: &str = "x^3 + 2/3*x*y - 7*y + 1, 5*y^3 - x^2*y + x - 11, x^2*y^2*(x^3 + 2/3*x*y - 7*y + 1) + 5*y^3 - x^2*y + x - 11";

/// An ideal in x and y, in which N stands for the product of the unlucky primes.
pub(crate) fn ideal(generators: &str) -> Ideal {
    let product = UNLUCKY.map(|p| p.to_string()).join("*");
    Ideal::parse(format!("x,y\n0\n{}", generators.replace('N', &format!("({product})")))).unwrap()
}

/// The engine in exact fractions, which meets no prime at this size.
pub(crate) fn exact(ideal: &Ideal) -> Quotient {
    border(AnyField::Rationals, ideal).unwrap()
}

pub(crate) fn border(field: impl Into<AnyField>, ideal: &Ideal) -> crate::Result<Quotient> {
    let control = &Control::default();
    engine::run(&field.into(), ideal, Goal::Border, &mut Checks::proving(true, control), control)?
        .0
        .into_quotient(control)
}

fn polynomials(basis: &Quotient) -> Vec<String> {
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
        let unlucky = PrimeField::new(a);
        let image = border(unlucky, &ideal);
        let reduced = expected.modulo(unlucky, control).unwrap();
        assert!(
            reduced.is_none_or(|true_image| image.ok().is_none_or(|q| q.rules != true_image.rules))
        );
        for forced in schedules {
            let mut primes = Primes::new(control);
            primes.forced.extend(forced);
            let lifted =
                Source::Ideal(&ideal).ask_on(&BorderBasis(&target), &mut primes, control).unwrap();
            assert_eq!(
                polynomials(&lifted),
                polynomials(&expected),
                "{generators} with {forced:?}"
            );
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
    let (control, question) =
        (&Control::default(), Groebner { order: TermOrder::DegRevLex, is_stored: false });
    for ideal in RECORDED.map(|text| Ideal::parse(text).unwrap()) {
        let primes = &mut Primes::new(control);
        let mut asking = Asking::new(Source::Ideal(&ideal), &question, None);
        let (shape, _) = begin(&mut asking, primes, control).unwrap();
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

#[test]
fn no_input_can_be_built_from_the_primes_that_another_meets() {
    let cubics = "x^3, x^2*y, x^2*z, x*y^2, x*y*z, x*z^2, y^3, y^2*z, y*z^2, z^3";
    let with =
        |c: &str| Ideal::parse(format!("x,y,z\n0\nx^2 + x*y + {c}*y^2 + z^2, {cubics}")).unwrap();
    for seed in 0..4 {
        let (options, mut planted) =
            (crate::Options::new().seed(seed).cheap_proofs(false), "1".to_owned());
        // Each round plants the primes that the input so far meets. Modulo those, an order ideal is lost.
        for _ in 0..3 {
            let control = &options.control_for(&with(&planted));
            (0..4).for_each(|_| planted += &format!("*{}", Primes::new(control).wide().modulus()));
            let orders =
                crate::Orders::new(&with(&planted), crate::Scope::DegreeCompatible, &options);
            assert_eq!(orders.unwrap().total().unwrap(), 4, "{planted}");
        }
    }
}
