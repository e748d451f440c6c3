//! Unlucky primes, forced on the lifting, and wrong bases, offered to the certification.

use super::*;
use crate::choice::Target;
use crate::control::Control;
use crate::engine;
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
    engine::run(&Rationals, ideal, &mut Primes::new(0).checks(true), &Control::default()).unwrap().0
}

fn polynomials(basis: &Quotient<Rationals>) -> Vec<String> {
    basis
        .order_ideal
        .border()
        .iter()
        .zip(&basis.rules)
        .map(|(term, rule)| basis.relation(term, rule).to_string())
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
    let schedules: [&[u64]; 7] = [
        &[a],
        &[0, a],
        &[a, b],
        &[a, b, c],
        &[0, a, b, c, d],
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
        let image = engine::run(&unlucky, &ideal, &mut Primes::new(0).checks(true), control);
        let reduced = super::rational::reduce(&expected, unlucky, control).unwrap();
        assert!(
            reduced.is_none_or(|true_image| image
                .ok()
                .is_none_or(|(q, _)| q.rules != true_image.rules))
        );
        for forced in schedules {
            let mut primes = Primes::for_ideal(&ideal, 0);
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
        certify(ideal, basis, &mut Primes::for_ideal(ideal, 0), &Control::default()).unwrap()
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
