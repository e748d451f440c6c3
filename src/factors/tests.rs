//! Planted products of polynomials that are known to be irreducible.

use dashu_int::IBig;

use super::irreducible_factors;
use super::lattice::Lattice;
use crate::control::{Control, Random};
use crate::univariate::Integral;

fn product(f: &Integral, g: &Integral) -> Integral {
    let mut sums = vec![IBig::ZERO; f.0.len() + g.0.len() - 1];
    for (i, a) in f.0.iter().enumerate() {
        g.0.iter().enumerate().for_each(|(j, b)| sums[i + j] += a * b);
    }
    Integral(sums)
}

/// The minimal polynomial of the sum of the square roots of some primes. Modulo every prime, its
/// factors have degree 1 or 2.
fn swinnerton_dyer(primes: &[u32]) -> Integral {
    primes.iter().fold(Integral(vec![0.into(), 1.into()]), |f, &p| {
        // f(T + √p) is a + b√p, by Horner's rule.
        let (mut a, mut b) = (vec![IBig::ZERO; f.0.len()], vec![IBig::ZERO; f.0.len()]);
        for c in f.0.iter().rev() {
            let shifted =
                |f: &[IBig], k: usize| k.checked_sub(1).map_or(IBig::ZERO, |k| f[k].clone());
            (a, b) =
                (0..a.len()).map(|k| (shifted(&a, k) + &b[k] * p, shifted(&b, k) + &a[k])).unzip();
            a[0] += c;
        }
        let [a, b] = [a, b].map(|f| product(&Integral(f.clone()), &Integral(f)));
        Integral(a.0.iter().zip(b.0).map(|(a, b)| a - b * p).collect())
    })
}

/// Irreducible by Eisenstein's criterion at 3, and primitive by its leading coefficient.
fn eisenstein(degree: usize, bits: usize, random: &mut Random) -> Integral {
    let mut draw = || {
        (IBig::from(random.below(1 << 20)) - (1 << 19))
            * (IBig::from(7).pow(bits / 3) + random.below(99))
    };
    let mut f: Vec<IBig> = (0..degree).map(|_| 3 * draw()).collect();
    f[0] = 6 * &f[0] + 3;
    f.push(IBig::ONE << random.below(bits as u64) as usize);
    Integral(f)
}

fn assert_found(mut planted: Vec<Integral>) {
    let f = planted.iter().fold(Integral(vec![IBig::ONE]), |all, f| product(&all, f));
    planted.sort_by(|f, g| (f.degree(), &f.0).cmp(&(g.degree(), &g.0)));
    assert_eq!(irreducible_factors(&f, &Control::default()).unwrap(), planted);
}

#[test]
fn planted_factors_come_back() {
    for seed in 0..40 {
        let random = &mut Random::for_tests(seed);
        let (most, bits) = [(3, 2), (12, 10), (7, 300), (30, 40)][seed as usize % 4];
        assert_found(
            (0..=random.below(6))
                .map(|_| eisenstein(1 + random.below(most) as usize, bits, random))
                .collect(),
        );
    }
    let random = &mut Random::for_tests(1);
    assert_found([70, 66, 75].map(|degree| eisenstein(degree, 8, random)).into());
    assert_found((0..40).map(|_| eisenstein(2, 4, random)).collect());
}

#[test]
fn sums_of_square_roots_are_recombined() {
    assert_found(vec![swinnerton_dyer(&[2, 3, 5, 7, 11, 13])]);
    assert_found(vec![
        swinnerton_dyer(&[2, 3, 5, 7]),
        swinnerton_dyer(&[2, 3, 5, 11]),
        swinnerton_dyer(&[2, 3]),
    ]);
}

#[test]
fn polynomials_in_a_power_are_recombined() {
    let spread = |coefficients: &[i32], step: usize| {
        let coefficient =
            |k: usize| if k.is_multiple_of(step) { coefficients[k / step] } else { 0 }.into();
        Integral((0..=step * (coefficients.len() - 1)).map(coefficient).collect())
    };
    // Cyclotomic polynomials, of the orders 64, 81, 96 and 50.
    assert_found(vec![
        spread(&[1, 1], 32),
        spread(&[1, 1, 1], 27),
        spread(&[1, -1, 1], 16),
        spread(&[1, -1, 1, -1, 1], 5),
    ]);
    // T⁴ + 4 and T⁶ − 8 split, though neither has a rational root.
    assert_found(vec![spread(&[2, 2, 1], 1), spread(&[2, -2, 1], 1), spread(&[0, 1], 1)]);
    assert_found(vec![spread(&[-2, 1], 2), spread(&[4, 2, 1], 2)]);
    assert_found(vec![spread(&[-2, 1], 24), spread(&[-3, 5], 24), spread(&[6, 1], 24)]);
}

#[test]
fn a_row_is_dropped_only_if_no_short_vector_needs_it() {
    // The second row is at a distance of 5 from the line of the first, and the third at 100 from their plane.
    let rows = vec![vec![1e3, 0.0, 0.0], vec![400.0, 5.0, 0.0], vec![3.0, 2.0, 100.0]];
    for (bound, kept) in [(24.0, 0), (25.0, 2), (9990.0, 2), (1e4, 3)] {
        let mut lattice = Lattice { rows: rows.clone() };
        lattice.keep_short(bound, &Control::default()).unwrap();
        assert_eq!(lattice.rows.len(), kept, "{bound}");
    }
}
