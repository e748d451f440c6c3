//! Wrong results, offered to the proofs.

use dashu_int::IBig;

use super::*;
use crate::algebraic::Coordinates;
use crate::control::Control;
use crate::field::{Field, Fraction, Rationals};
use crate::lifting::Primes;
use crate::linalg::{Entrywise, Linear, Support};
use crate::poly::Ideal;
use crate::questions::{Components, Lifted, Parametrize};
use crate::quotient::Quotient;
use crate::sources::Source;
use crate::sources::tests::{CURVES, exact, ideal};
use crate::univariate::Integral;

#[test]
fn only_the_true_basis_is_certified() {
    let certified =
        |ideal: &Ideal, basis: &Quotient| certify(ideal, basis, &Control::default()).unwrap();
    let curves = ideal("x^3 + 2/3*x*y - 7*y + 1, 5*y^3 - x^2*y + x - 11");
    let basis = exact(&curves);
    assert!(certified(&curves, &basis));
    for index in 0..basis.rules.len() {
        let mut wrong = basis.clone();
        let mut values = Rationals.values(&basis.rules[index]);
        values[0] = Rationals.add(&values[0], &Rationals.one());
        wrong.rules[index] = Rationals.row(basis.rules[index].columns().zip(values).collect());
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

#[test]
fn only_the_true_parametrization_is_proved() {
    let control = &Control::default();
    let parametrize = |ideal: &Ideal| Source::Ideal(ideal).ask(&Parametrize, control).unwrap();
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

fn integral(coefficients: &[i64]) -> Integral {
    Integral(coefficients.iter().map(|&c| c.into()).collect())
}

#[test]
fn only_solutions_vanish() {
    let curves = ideal("x^3*y^2 - 9/2*y, x*y - 2, x*(y - 4/3)");
    let vanishes = |points: &[[i64; 4]]| {
        let point = |&[a, b, c, d]: &[i64; 4]| {
            (vec![Fraction::new(a.into(), b.into()), Fraction::new(c.into(), d.into())], 1)
        };
        let points: Vec<_> = points.iter().map(point).collect();
        [0..1, 0..3]
            .map(|some| vanish(&curves.generators()[some], &points, &Control::default()).unwrap())
    };
    assert_eq!(vanishes(&[[3, 2, 4, 3]]), [true, true]);
    assert_eq!(vanishes(&[[3, 2, 4, 3], [5, 1, 0, 1]]), [true, false]);
    assert_eq!(vanishes(&[[3, 2, 4, 3], [0, 1, 4, 3]]), [false, false]);
}

#[test]
fn only_radicals_and_nilpotents_are_proved_so() {
    let (control, basis) = (&Control::default(), exact(&ideal("x^4*(x - 1), y - x")));
    assert!(
        !is_radical(&basis, control).unwrap()
            && is_radical(&exact(&ideal("x^2 - x, y^2 - 2")), control).unwrap()
    );
    for (polynomials, expected) in
        [("y - x, x^2 - y", true), ("y - x, x", false), ("x^2 - x, x - 1", false)]
    {
        assert_eq!(
            are_nilpotent(&basis, ideal(polynomials).generators(), control).unwrap(),
            expected,
            "{polynomials}"
        );
    }
}

#[test]
fn a_dimension_is_bounded_only_from_above() {
    // The first has no solution at infinity, and the second has.
    for (generators, dimension) in [("x^2 - y, y^2 - 3", 4), ("x*y - 1, x*y^2 - x", 2)] {
        let bounds =
            |most| has_dimension_at_most(&ideal(generators), most, &Control::default()).unwrap();
        assert_eq!([dimension - 1, dimension].map(bounds), [false, true], "{generators}");
    }
    assert!(!has_dimension_at_most(&ideal("x*y, x*y^2"), 9, &Control::default()).unwrap());
}

#[test]
fn only_the_minimal_polynomial_is_proved() {
    let control = &Control::default();
    let fractions = &Source::Ideal(&ideal("y^4 - 2, 3*x - y^2"))
        .ask(&Parametrize, control)
        .unwrap()
        .fractions(control)
        .unwrap();
    let coordinates =
        Coordinates { fractions, factors: vec![&fractions.factors[0].1], variables: vec![0] };
    let is_proved = |m: Integral| are_minimal(&coordinates, &[m], control).unwrap();
    assert!(is_proved(integral(&[-2, 0, 9])));
    assert!(!is_proved(integral(&[-2, 0, 8])) && !is_proved(integral(&[0, -2, 0, 9])));
    // This one is right modulo the first primes that the proof will meet.
    let mut primes = Primes::new(&Control::default());
    let product: IBig = (0..40).map(|_| IBig::from(primes.narrow().modulus())).product();
    let forged = Integral(vec![product - 2, 0.into(), 9.into()]);
    assert!(!are_minimal(&coordinates, &[forged], &Control::default()).unwrap());
}

#[test]
fn only_the_true_components_are_proved() {
    let (control, whole) = (&Control::default(), ideal("y^2*(y^2 - 2), x - y"));
    let factors = vec![(2, integral(&[0, 1])), (1, integral(&[-2, 0, 1]))];
    let question =
        Components { form: ideal("y").generators()[0].clone(), factors, takes_radical: false };
    let is_proved = |parts: &[&str]| {
        let bases: Vec<_> = parts.iter().map(|part| exact(&ideal(part))).collect();
        are_components(whole.generators(), &question, &bases, control).unwrap()
    };
    let (double, pair) = ("y^2, x - y", "y^2 - 2, x - y");
    assert!(is_proved(&[double, pair]));
    for wrong in
        [&[pair, double][..], &[double], &["x, y", pair], &["y^2, x + y", pair], &[double, double]]
    {
        assert!(!is_proved(wrong), "{wrong:?}");
    }
}

#[test]
fn a_parametrization_of_the_wrong_shape_is_not_proved() {
    let control = &Control::default();
    let (whole, radical) = (ideal("x - y^2, y^2*(y^2 - 2)"), exact(&ideal("x - y^2, y*(y^2 - 2)")));
    let truth = Source::Ideal(&whole).ask(&Parametrize, control).unwrap();
    let row = |values: &[i64]| {
        Rationals.integer_row(&values.iter().copied().enumerate().collect::<Vec<_>>())
    };
    let spoilers: [&dyn Fn(&mut Lifted); 6] = [
        &|lifted| lifted.dimension += 1,
        &|lifted| lifted.polynomial = row(&[0, -4, 0, 2]),
        &|lifted| lifted.factors[0].1 = row(&[-4, 0, 2]),
        &|lifted| lifted.factors[0].1 = row(&[-3, 0, 1]),
        &|lifted| lifted.factors[1].0 = 3,
        &|lifted| lifted.numerators[0] = row(&[0, 0, 0, 1]),
    ];
    assert!(
        truth.is_well_formed(4, control).unwrap()
            && truth.is_proved_by([&exact(&whole), &radical], control).unwrap()
    );
    for (index, spoil) in spoilers.iter().enumerate() {
        let mut wrong = truth.clone();
        spoil(&mut wrong);
        assert!(!wrong.is_well_formed(4, control).unwrap(), "spoiler {index}");
    }
    // The coordinates are those of solutions, but the form does not give back t.
    let solves = |lifted: &Lifted| {
        Substitution::new(lifted, whole.generators(), control)
            .unwrap()
            .gives_solutions(control)
            .unwrap()
    };
    assert!(solves(&truth) && !solves(&Lifted { form: vec![1, 1], ..truth.clone() }));
    let wrong = Lifted { numerators: vec![row(&[0, 5]), truth.numerators[1].clone()], ..truth };
    assert!(!wrong.is_proved_by([&exact(&whole), &radical], control).unwrap());
}

#[test]
fn a_parametrization_in_fractions_is_that_from_primes() {
    let control = &Control::default();
    let (simple, multiple) = (exact(&ideal(CURVES)), exact(&ideal("x^2, y - 1")));
    let (exact, lifted) = (
        Lifted::in_fractions(&simple, control).unwrap().unwrap(),
        Source::Basis(&simple).ask(&Parametrize, control).unwrap(),
    );
    let values = |found: &Lifted| {
        found
            .numerators
            .iter()
            .chain([&found.polynomial])
            .map(|row| Rationals.dense_values(row))
            .collect::<Vec<_>>()
    };
    assert_eq!(values(&exact), values(&lifted));
    assert!(Lifted::in_fractions(&multiple, control).unwrap().is_none());
}

#[test]
fn a_polynomial_that_differs_only_in_its_constant_is_not_proved() {
    // The derivative is the same, and so every numerator still fits.
    let (control, basis) = (&Control::default(), exact(&ideal("x, y^2 - 2")));
    let truth = Source::Basis(&basis).ask(&Parametrize, control).unwrap();
    let polynomial = Rationals.integer_row(&[(0, -3), (2, 1)]);
    let wrong = Lifted { factors: vec![(1, polynomial.clone())], polynomial, ..truth.clone() };
    let is_proved = |lifted: Lifted| lifted.is_proved_by([&basis; 2], control).unwrap();
    assert_eq!([truth, wrong].map(is_proved), [true, false]);
}

#[test]
fn a_square_is_not_squarefree() {
    let is_squarefree = |f| substitution::is_squarefree(&integral(f), &Control::default()).unwrap();
    assert!(is_squarefree(&[-4, 0, 1]) && !is_squarefree(&[4, -4, 1]));
}
