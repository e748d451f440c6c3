//! Polynomials over prime fields, on planted answers.

use super::{Dense, Recurrence, Univariate};
use crate::control::Control;
use crate::control::Random;
use crate::field::{Field, PrimeField};
use crate::linalg::Finite;

type Ring<'a> = Univariate<'a, PrimeField>;

fn in_each_field(check: impl Fn(&PrimeField, &Ring, &mut Random)) {
    let (control, random) = (&Control::default(), &mut Random::for_tests(1));
    for p in [2, 3, 7, 32003, (1 << 31) - 1, (1 << 63) - 25].repeat(20) {
        let field = &PrimeField::new(p);
        check(field, &Univariate::new(field, control), random);
    }
}

fn monic(field: &PrimeField, degree: u64, random: &mut Random) -> Dense<PrimeField> {
    (0..degree).map(|_| field.random(random)).chain([1]).collect()
}

#[test]
fn division_and_inversion_undo_products() {
    in_each_field(|field, ring, random| {
        let [f, g] = [40, 20].map(|most| monic(field, 2 + random.below(most), random));
        let rest = monic(field, g.len() as u64 - 2, random);
        let sum = ring.add(ring.product(&f, &g).unwrap(), &1, &rest);
        assert_eq!(ring.divide(&sum, &g).unwrap(), [f, rest.clone()]);
        let unit =
            ring.inverse(&rest, &g).unwrap().map(|i| ring.product_modulo(&i, &rest, &g).unwrap());
        assert_eq!(unit, (ring.gcd(&rest, &g).unwrap() == [1]).then(|| vec![1]));
    });
}

#[test]
fn planted_roots_come_back_with_their_multiplicities() {
    in_each_field(|field, ring, random| {
        let mut planted = std::collections::BTreeMap::new();
        let mut f = vec![1];
        for _ in 0..8 {
            let (root, times) = (field.random(random), 1 + random.below(11) as usize);
            *planted.entry(root).or_insert(0) += times;
            (0..times).for_each(|_| f = ring.product(&f, &[field.neg(&root), 1]).unwrap());
        }
        assert!(ring.roots(&f).unwrap().iter().eq(planted.keys()));
        let part = ring.squarefree_part(&f).unwrap();
        assert_eq!(part.len(), planted.len() + 1);
        let factors = ring.squarefree_factors(&f).unwrap();
        let roots = |(times, f): &(usize, Vec<u64>)| {
            ring.roots(f).unwrap().into_iter().map(|root| (root, *times)).collect::<Vec<_>>()
        };
        assert_eq!(planted, factors.iter().flat_map(roots).collect());
    });
}

#[test]
fn a_unique_recurrence_of_full_length_is_the_planted_one() {
    let early = std::cell::Cell::new(0);
    in_each_field(|field, ring, random| {
        let (length, width) = (1 + random.below(30) as usize, 1 + random.below(5) as usize);
        let planted = monic(field, length as u64, random);
        let mut sequences: Vec<Vec<u64>> =
            (0..width).map(|_| (0..length).map(|_| field.random(random)).collect()).collect();
        let mut recurrence = Recurrence::new(field, width, length);
        for k in 0..2 * length {
            recurrence.push(sequences.iter().map(|sequence| sequence[k]));
            if recurrence.length() == length && recurrence.is_unique() {
                early.set(early.get() + usize::from(k < 3 * length / 2));
                return assert_eq!(recurrence.into_polynomial(), planted);
            }
            sequences.iter_mut().for_each(|s| s.push(field.neg(&field.dot(&planted, &s[k..]))));
        }
        assert!(ring.divide(&planted, &recurrence.into_polynomial()).unwrap()[1].is_empty());
    });
    assert!(early.get() > 40, "{}", early.get());
}

/// Rabin's test: the degree is the least k for which T to the power pᵏ is T on some factor.
fn is_irreducible(field: &PrimeField, ring: &Ring, f: &[u64]) -> bool {
    let (residues, mut power) = (ring.modulo(f).unwrap(), vec![0, 1]);
    (0..(f.len() - 1) / 2).all(|_| {
        power = residues.power(&power, &field.order()).unwrap();
        ring.gcd(f, &ring.add(power.clone(), &field.integer(-1), &[0, 1])).unwrap().len() == 1
    })
}

#[test]
fn factors_are_irreducible_and_distinct_and_multiply_back() {
    in_each_field(|field, ring, random| {
        let mut f = vec![1];
        for _ in 0..=random.below(5) {
            let factor = monic(field, 1 + random.below(9), random);
            f = ring
                .product(&f, &ring.power(&factor, 1 + random.below(7) as usize / 4).unwrap())
                .unwrap();
        }
        let (factors, mut product) = (ring.irreducible_factors(&f).unwrap(), vec![1]);
        for (i, (exponent, factor)) in factors.iter().enumerate() {
            assert!(
                is_irreducible(field, ring, factor)
                    && factors[..i].iter().all(|other| other.1 != *factor)
            );
            product = ring.product(&product, &ring.power(factor, *exponent).unwrap()).unwrap();
        }
        assert_eq!(product, f);
    });
}

#[test]
fn an_element_is_a_root_of_its_characteristic_polynomial() {
    let (field, control, random) =
        (&PrimeField::new(32003), &Control::default(), &mut Random::for_tests(2));
    let ring = Univariate::new(field, control);
    for degree in 1..30 {
        let (residues, element) =
            (ring.modulo(&monic(field, degree, random)).unwrap(), monic(field, degree - 1, random));
        let polynomial = residues.characteristic_polynomial(&element).unwrap();
        assert_eq!(polynomial.len() as u64, degree + 1);
        assert!(residues.composition(&element, 1).unwrap().of(&polynomial).unwrap().is_empty());
    }
}
