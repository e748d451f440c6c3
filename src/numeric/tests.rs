//! The error bounds against exact arithmetic, and the two root finders against each other.

use dashu_int::IBig;
use dashu_int::ops::{Abs, SquareRoot};

use super::ball::{Ball, Point, shifted};
use super::bernstein::{halves, rounding};
use super::horner::Horner;
use super::{complex_roots, real_roots};
use crate::control::Control;
use crate::control::Random;
use crate::field::Fraction;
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

/// Whether a ball holds a point, in exact arithmetic.
fn holds(ball: &Ball, point: &Point) -> bool {
    let Point { re, im, unit } = point.minus(&ball.centre);
    IBig::from(re.sqr() + im.sqr()) <= shifted(&IBig::ONE, 2 * (ball.radius - unit))
}

/// A ball with an accuracy of 1 or more, and the points at which its edge meets its axes.
fn ball_with_edge(random: &mut Random) -> (Ball, [Point; 4]) {
    let im = if random.below(2) == 0 { IBig::ZERO } else { integer(2, random) };
    let centre = Point { re: integer(2, random) * 2 + 1, im, unit: random.below(200) as i64 - 150 };
    let most = 1 << random.below(8);
    let radius = centre.size() - 1 - random.below(most) as i64;
    let edge = [(1, 0), (-1, 0), (0, 1), (0, -1)]
        .map(|(re, im)| centre.minus(&Point { re: re.into(), im: im.into(), unit: radius }));
    (Ball { centre, radius }, edge)
}

#[test]
fn balls_hold_the_results_for_the_points_on_their_edges() {
    let (random, mut decided) = (&mut Random::for_tests(3), 0);
    for _ in 0..400 {
        let ((a, a_edge), (b, b_edge)) = (ball_with_edge(random), ball_with_edge(random));
        let (quotient, factor, summand): (_, IBig, _) =
            (a.over(&b), integer(1, random) * 2 + 1, integer(2, random));
        assert!(
            quotient.accuracy() >= a.accuracy().min(b.accuracy()) - 8 || quotient.accuracy() < 0
        );
        assert!(a.square().accuracy() >= a.accuracy() - 6);
        for x in &a_edge {
            assert!(holds(&Ball { centre: Point::real(IBig::ZERO, 0), radius: a.bound() }, x));
            assert!(holds(&a.square(), &x.times(x)));
            assert!(holds(&a.conjugate(), &Point { im: -&x.im, ..x.clone() }));
            let moved = x.times(&Point::real(factor.clone(), 0)).minus(&Point::real(-&summand, 0));
            assert!(holds(&a.affine(&factor, &summand), &moved));
            for (sign, part) in a.signs().into_iter().zip([&x.re, &x.im]) {
                assert!(sign.is_none_or(|sign| !part.is_zero() && part.sign() == sign));
                decided += usize::from(sign.is_some());
            }
            // |x/y − c| ≤ r, multiplied by |y|.
            for y in &b_edge {
                let error = x.minus(&quotient.centre.times(y));
                let [left, right] = [&error, y].map(|z| IBig::from(z.re.sqr() + z.im.sqr()));
                assert!(left <= shifted(&right, 2 * (quotient.radius + y.unit - error.unit)));
            }
        }
    }
    assert!(decided > 1200, "{decided}");
}

#[test]
fn a_ball_around_a_fraction_holds_it_tightly() {
    let random = &mut Random::for_tests(4);
    for _ in 0..200 {
        let (value, bits) = (
            Fraction::new(2 * integer(3, random) + 1, 2 * integer(3, random) + 1),
            1 + random.below(90) as i64,
        );
        let ball = Ball::around(&value, bits);
        let error = ball
            .centre
            .times(&Point::real(value.denom().clone(), 0))
            .minus(&Point::real(value.numer().clone(), 0));
        assert!(error.re.abs() <= shifted(value.denom(), ball.radius - error.unit));
        assert!((bits..bits + 4).contains(&ball.accuracy()));
    }
}

/// The roots of (bT − a)² − d are (a ± √d)/b, so a ball can be checked against them exactly.
#[test]
fn planted_roots_lie_in_their_balls_however_close_they_are() {
    let (control, random) = (&Control::default(), &mut Random::for_tests(5));
    let variable = Integral(vec![IBig::ZERO, IBig::ONE]);
    for case in 0..36 {
        let (a, b) =
            (integer(case % 4, random), IBig::from(3).pow([0, 5, 60, 200][case as usize / 9]));
        let squares = &[2, -1, 3, -5, 7, -2][case as usize % 3..][..2 + case as usize % 2];
        let mut f = vec![IBig::ONE];
        for d in squares {
            let (factor, mut product) =
                ([&a * &a - d, -2 * &a * &b, &b * &b], vec![IBig::ZERO; f.len() + 2]);
            for (i, c) in f.iter().enumerate() {
                (0..3).for_each(|j| product[i + j] += c * &factor[j]);
            }
            f = product;
        }
        let (polynomial, bits) = (Integral(f), 400 + 50 * case as i64);
        for (roots, is_complex) in
            [(real_roots(&polynomial, control), false), (complex_roots(&polynomial, control), true)]
        {
            let balls: Vec<Ball> = roots
                .unwrap()
                .iter_mut()
                .map(|root| root.value(&variable, bits, None, control).unwrap())
                .collect();
            assert!(balls.iter().all(|ball| ball.accuracy() >= bits));
            let mut expected = 0;
            for (&d, sign) in squares
                .iter()
                .flat_map(|d| [(d, 1), (d, -1)])
                .filter(|(d, _)| **d > 0 || is_complex)
            {
                let shift = 3 * bits as usize;
                let root = sign * IBig::from((IBig::from(d).abs() << (2 * shift)).sqrt());
                let (re, im) =
                    if d > 0 { ((&a << shift) + root, IBig::ZERO) } else { (&a << shift, root) };
                let point = Point { re: re / &b, im: im / &b, unit: -(shift as i64) };
                assert_eq!(
                    balls
                        .iter()
                        .filter(|ball| holds(ball, &point) || holds(&ball.conjugate(), &point))
                        .count(),
                    1,
                    "case {case}"
                );
                expected += if d > 0 { 2 } else { 1 };
            }
            assert_eq!(2 * balls.len(), expected, "case {case}");
        }
    }
}

#[test]
fn halving_is_that_of_de_casteljau_within_its_rounding() {
    let (control, random) = (&Control::default(), &mut Random::for_tests(6));
    for count in [2, 3, 31, 32, 33, 64, 100, 200] {
        let coefficients: Vec<IBig> = (0..count).map(|_| integer(3, random)).collect();
        let [left, right] = halves(&coefficients, control).unwrap();
        // Row k of the triangle of sums is 2ᵏ times the true one.
        let mut sums = coefficients;
        for k in 0..count {
            for (ours, exact) in
                [(&left[k], &sums[0]), (&right[count - 1 - k], &sums[count - 1 - k])]
            {
                assert!(
                    ((ours << k) - exact).abs() <= IBig::from(rounding(count)) << k,
                    "{k} of {count}"
                );
            }
            sums = sums.windows(2).map(|pair| &pair[0] + &pair[1]).collect();
        }
    }
}
