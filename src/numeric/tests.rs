//! The error bounds against exact arithmetic, and the two root finders against each other.

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::ball::{Ball, Point, shifted};
use super::horner::Horner;
use super::{complex_roots, real_roots};
use crate::control::Control;
use crate::control::Random;
use crate::univariate::Integral;

/// An integer of up to this many words, with either sign.
fn integer(words: u64, random: &mut Random) -> IBig {
    let size = (0..random.below(words + 1)).fold(IBig::ZERO, |n, _| (n << 64) + random.next());
    (size >> random.below(64) as usize) * (1 - 2 * random.below(2) as i8)
}

#[test]
fn a_value_lies_within_its_radius() {
    let (control, random) = (&Control::default(), &mut Random::for_tests(1));
    for case in 0..600 {
        let words = if case % 100 < 2 { 200 } else { 4 };
        let lower = (0..random.below(12)).map(|_| integer(words, random));
        let polynomial = Integral(lower.chain([IBig::from(3)]).collect());
        let im = if case % 2 == 0 { IBig::ZERO } else { integer(words, random) };
        let point =
            Point { re: integer(words, random) + 1, im, unit: -(random.below(64 * words) as i64) };
        let error = random.below(128 * words) as i64 - 96 * words as i64;
        let horner = Horner::new(&polynomial, &Ball::exact(point.clone()));
        let Ball { centre, radius } = horner.at(&point, error, control).unwrap();

        let mut exact = Point::real(IBig::ZERO, 0);
        for c in polynomial.0.iter().rev() {
            let (Point { re, im, .. }, unit) = (&exact, exact.unit + point.unit);
            let next = re * &point.re - im * &point.im + shifted(c, -unit);
            exact = Point { re: next, im: re * &point.im + im * &point.re, unit };
        }
        let Point { re, im, unit } = exact.minus(&centre);
        assert!(
            radius == error && re.abs() + im.abs() <= shifted(&IBig::ONE, radius - unit),
            "case {case}"
        );
    }
}

#[test]
fn both_methods_find_the_same_real_roots() {
    let (control, random) = (&Control::default(), &mut Random::for_tests(2));
    let (variable, mut count) = (Integral(vec![IBig::ZERO, IBig::ONE]), 0);
    for _ in 0..60 {
        // Eisenstein's criterion at 2 makes it irreducible.
        let middle: Vec<IBig> = (0..1 + random.below(20)).map(|_| 2 * integer(2, random)).collect();
        let ends = [4 * integer(2, random) + 2, 2 * integer(1, random) + 1];
        let polynomial = Integral([&ends[..1], &middle, &ends[1..]].concat());
        let all = complex_roots(&polynomial, control).unwrap();
        let (real, others): (Vec<_>, Vec<_>) = all.into_iter().partition(|root| root.is_real());
        assert_eq!(real.len() + 2 * others.len(), polynomial.degree());
        let [first, second] = [real, real_roots(&polynomial, control).unwrap()].map(|roots| {
            let ball = |mut root: super::Root| root.value(&variable, 200, None, control).unwrap();
            roots.into_iter().map(ball).collect::<Vec<_>>()
        });
        assert_eq!(first.len(), second.len());
        let meets =
            |a: &Ball, b: &Ball| a.centre.minus(&b.centre).size() <= a.radius.max(b.radius) + 1;
        assert!(first.iter().all(|a| second.iter().filter(|b| meets(a, b)).count() == 1));
        count += first.len();
    }
    assert!(count > 60);
}
