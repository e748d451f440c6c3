//! Wrong results, offered to the proofs.

use super::*;
use crate::control::Control;
use crate::field::{Field, Rationals};
use crate::linalg::{Entrywise, Support};
use crate::poly::Ideal;
use crate::questions::{Lifted, Parametrize};
use crate::quotient::Quotient;
use crate::sources::Source;
use crate::sources::tests::{CURVES, exact, ideal};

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
