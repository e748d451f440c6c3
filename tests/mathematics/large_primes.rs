//! Primes beyond a word, against the images of results over Q and against planted solutions.

use borderbasis::{
    BigInt, BigRational, Certainty, ErrorKind, Ideal, Method, Options, Orders, Points, Polynomial,
    Ring, Scope, TermOrder, compute, solve, vanishing_ideal,
};

use crate::support::random::{LARGE_PRIMES, Random, streams};
use crate::support::*;

/// The element of this field that a random integer of 1100 bits gives.
fn element(random: &mut Random, ring: &Ring) -> BigRational {
    let integer = (0..40).fold(BigInt::ZERO, |high, _| (high << 28) + random.below(1 << 28));
    (integer % ring.exact_characteristic()).into()
}

fn solutions(ideal: &Ideal) -> Vec<(Vec<BigRational>, usize)> {
    let found = solve(ideal, &Options::new()).unwrap();
    let point = |x: &borderbasis::Coefficients| (0..x.len()).map(|i| x.get(i).unwrap()).collect();
    found.iter().map(|s| (point(s.exact().unwrap()), s.multiplicity())).collect()
}

#[test]
fn results_are_the_images_of_those_over_q() {
    let mut compared = 0;
    for mut random in streams(60) {
        let (over_q, _) = random.small(&[2, 3, 4], &[0], 24);
        let modular = modulo(&over_q, random.pick(&LARGE_PRIMES));
        let image = |f: &Polynomial| polynomial(modular.ring(), &f.to_string()).to_string();
        let images = |list: Vec<Polynomial>| list.iter().map(image).collect::<Vec<_>>();

        let method = random.pick(&[Method::Auto, Method::Marking, Method::Search]);
        let options = with_method(method).certify(random.below(2) == 0);
        let [a, b] = [&over_q, &modular]
            .map(|ideal| compute(ideal, &options).map(|basis| images(polynomials(&basis))));
        compared += usize::from(a.is_ok());
        assert_eq!(a.map_err(|no| no.kind()), b.map_err(|no| no.kind()), "{modular}");

        let [a, b] = [&over_q, &modular]
            .map(|ideal| images(ideal.groebner_basis(TermOrder::Lex, &options).unwrap().value));
        assert_eq!(a, b, "{modular}");
        let [a, b] = [&over_q, &modular]
            .map(|ideal| Orders::new(ideal, Scope::DegreeCompatible, &options).unwrap())
            .map(|orders| orders.take(20).map(|o| o.unwrap().terms().clone()).collect::<Vec<_>>());
        assert_eq!(a, b, "{modular}");
    }
    assert!(compared >= 40, "{compared}");
}

#[test]
fn planted_points_come_back_from_their_ideal() {
    // A hundred points make products that are large enough for the residues and the kernel.
    for (mut random, p) in streams(6).zip(LARGE_PRIMES) {
        let ring = ideal(&format!("x,y,z\n{p}\nx")).ring().clone();
        let count = if ring.exact_characteristic().bits() < 300 { 100 } else { 12 };
        let mut point = |_| (0..3).map(|_| element(&mut random, &ring)).collect::<Vec<_>>();
        let (mut planted, mut points) =
            ((0..count).map(&mut point).collect::<Vec<_>>(), Points::new(&ring));
        planted.iter().for_each(|point| points.add(point).unwrap());
        let nothing = ring.parse_terms("").unwrap();
        let basis = vanishing_ideal(&points, &nothing, &Options::new()).unwrap();
        assert_eq!((basis.dimension(), basis.certainty()), (count, Certainty::Proved));

        let mut generated = Ideal::new(&ring);
        let groebner = basis.groebner_basis(TermOrder::DegLex, &Options::new()).unwrap();
        groebner.into_iter().for_each(|f| generated.add(f).unwrap());
        planted.sort();
        let expected: Vec<_> = planted.into_iter().map(|point| (point, 1)).collect();
        assert_eq!(solutions(&generated), expected, "{p}");
    }
}

#[test]
fn roots_outside_the_field_are_left_out_and_multiple_ones_counted() {
    // 2 is no square modulo this prime, which is 5 modulo 8.
    let file = "x,y\n2^255 - 19\n(x^2 - 2)*(x - 3)^2*(x + 1), y - x^2";
    let minus_one = ideal(file).ring().exact_characteristic() - 1;
    let point = |x: BigInt, y: i32| vec![x.into(), BigInt::from(y).into()];
    assert_eq!(solutions(&ideal(file)), [(point(3.into(), 9), 2), (point(minus_one, 1), 1)]);
}

#[test]
fn a_large_characteristic_is_taken_for_no_other_field() {
    let ring = ideal("x\n2^64 - 2^32 + 1\nx").ring().clone();
    assert_eq!(ring.characteristic(), Ring::LARGE_CHARACTERISTIC);
    assert_eq!(ring.exact_characteristic(), 0xffff_ffff_0000_0001u64.into());
    assert_eq!(kind(Ring::new(["x"], ring.characteristic())), Some(ErrorKind::InvalidInput));
    assert_ne!(&ring, ideal("x\n2^255 - 19\nx").ring());
}

#[test]
fn composites_and_larger_primes_are_refused() {
    // The first is a strong pseudoprime to the first twelve prime bases, and the second to base 2.
    for p in ["318665857834031151167461", "2^128 + 1", "(2^127 - 1)^2", "(2^89 - 1)*(2^107 - 1)"] {
        let no = Ideal::parse(format!("x\n{p}\nx")).unwrap_err();
        assert!(no.kind() == ErrorKind::InvalidInput && no.message().contains("prime"), "{no}");
    }
    for p in ["2^1279 - 1", "2^1024 + 643", "9^999999"] {
        let no = Ideal::parse(format!("x\n{p}\nx")).unwrap_err();
        assert!(no.message().contains("2^1024"), "{no}");
    }
}
