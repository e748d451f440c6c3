//! Border division and the test of a prebasis, against the textbook's definitions.

use borderbasis::{ErrorKind, Ideal, Options, Polynomial, Prebasis, Ring, compute};

use crate::support::random::{FIELDS, Random, streams};
use crate::support::*;

/// The textbook's algorithm, one term at a time: the quotients, then the remainder.
fn divide_by_hand(prebasis: &Prebasis, f: &Polynomial) -> (Vec<Polynomial>, Polynomial) {
    let (o, ring) = (prebasis.order_ideal(), f.ring());
    let (mut quotients, mut rest) = (vec!["0".to_owned(); o.border().len()], f.clone());
    loop {
        let indices = rest.terms().iter().map(|term| o.index(term).unwrap());
        let Some((index @ 1.., position)) = indices.zip(0..).max() else {
            return (quotients.iter().map(|text| polynomial(ring, text)).collect(), rest);
        };
        let term = &rest.terms()[position];
        let fits = |b: &[u32]| divides(b, term) && degree(term) - degree(b) == index - 1;
        let b = o.border().iter().position(fits).unwrap();
        let shift: Vec<u32> = term.iter().zip(&o.border()[b]).map(|(t, b)| t - b).collect();
        let step =
            format!("({})*{}", rest.coefficients().get(position).unwrap(), ring.term_text(&shift));
        quotients[b] += &format!(" + {step}");
        rest = polynomial(ring, &format!("{rest} - {step}*({})", prebasis.polynomial(b).unwrap()));
    }
}

/// The polynomials of a basis, scaled and in reverse, and half of the time with one entry changed.
fn random_prebasis(random: &mut Random) -> (Prebasis, Ideal) {
    let (ideal, plain) = random.small(&[1, 2, 2, 3], &FIELDS, 10);
    let basis = basis_or(plain, &ideal, &Options::new());
    let (ring, inside) = (basis.ring(), basis.order_ideal().terms());
    let mut texts: Vec<String> = polynomials(&basis).iter().map(|g| format!("-5*({g})")).collect();
    texts.reverse();
    if !inside.is_empty() && random.below(2) == 0 {
        let term = ring.term_text(&inside[random.below(inside.len())]);
        texts[random.below(basis.border_len())] += &format!(" + {term}");
    }
    let mut generated = Ideal::new(ring);
    texts.iter().for_each(|text| generated.add(polynomial(ring, text)).unwrap());
    (
        Prebasis::new(basis.order_ideal(), generated.generators(), &Options::new()).unwrap(),
        generated,
    )
}

#[test]
fn division_by_a_prebasis_is_the_textbooks() {
    for mut random in streams(80) {
        let (prebasis, ideal) = random_prebasis(&mut random);
        let f = random.polynomial(ideal.ring(), 5);
        let division = prebasis.divide(&f, &Options::new()).unwrap();
        let expected = divide_by_hand(&prebasis, &f);
        assert_eq!((division.quotients, division.remainder), expected, "{f} by\n{ideal}");
    }
}

#[test]
fn division_by_a_basis_leaves_the_normal_form_and_adds_up() {
    for mut random in streams(81) {
        let (ideal, plain) = random.small(&[1, 2, 3], &FIELDS, 16);
        let (ring, options) = (ideal.ring(), Options::new());
        let (basis, f) = (basis_or(plain, &ideal, &options), random.polynomial(ring, 7));
        let division = basis.divide(&f, &options).unwrap();
        assert_eq!(division.remainder, basis.normal_form(&f, &options).unwrap(), "{ideal}");
        let products = division.quotients.iter().zip(polynomials(&basis));
        let products: Vec<String> = products.map(|(q, g)| format!(" + ({q})*({g})")).collect();
        assert_eq!(polynomial(ring, &format!("{}{}", division.remainder, products.concat())), f);
    }
}

#[test]
fn a_prebasis_is_a_basis_exactly_when_its_ideal_has_the_full_dimension() {
    let (mut passed, mut failed) = (0, 0);
    for mut random in streams(150) {
        let (prebasis, ideal) = random_prebasis(&mut random);
        let (o, options) = (prebasis.order_ideal(), Options::new());
        let generated = compute(&ideal, &options).unwrap();
        let Some(pair) = prebasis.failing_pair(&options).unwrap() else {
            assert_eq!(generated.dimension(), o.terms().len(), "{ideal}");
            assert_eq!(
                outcome(prebasis.to_basis(&options)),
                outcome(generated.for_order_ideal(o, &options))
            );
            passed += 1;
            continue;
        };
        assert!(generated.dimension() < o.terms().len(), "{ideal}");
        assert_eq!(kind(prebasis.to_basis(&options)), Some(ErrorKind::NoBasis));
        let (a, b) = (&o.border()[pair.first], &o.border()[pair.second]);
        let gap = |a: &[u32], b: &[u32]| -> u32 {
            a.iter().zip(b).map(|(a, b)| a.saturating_sub(*b)).sum()
        };
        assert!(a != b && gap(a, b) <= 1 && gap(b, a) <= 1, "{a:?} and {b:?} are no neighbours");
        assert!(!pair.remainder.is_zero() && pair.remainder.terms().iter().all(|t| o.contains(t)));
        assert!(generated.contains(&pair.remainder, &options).unwrap(), "{ideal}");
        failed += 1;
    }
    assert!(passed > 30 && failed > 20, "{passed}, {failed}");
}

#[test]
fn what_is_no_prebasis_is_refused() {
    let ring = Ring::new(["x", "y"], 0).unwrap();
    let o = order_ideal(&ring, "1, x");
    let prebasis = |texts: &[&str]| {
        Prebasis::new(
            &o,
            &texts.iter().map(|text| polynomial(&ring, text)).collect::<Vec<_>>(),
            &Options::new(),
        )
    };
    for texts in [
        &["y", "x*y"][..],
        &["y", "x*y", "x^2", "y - 1"],
        &["y", "x*y", "x^2 + y"],
        &["y", "x*y", "x^2 + x^3"],
        &["y", "x*y", "x - 1"],
    ] {
        assert_eq!(kind(prebasis(texts)), Some(ErrorKind::InvalidInput), "{texts:?}");
    }
    let foreign = polynomial(&Ring::new(["x", "y"], 7).unwrap(), "x");
    let division = prebasis(&["y", "x*y", "x^2"]).unwrap().divide(&foreign, &Options::new());
    assert_eq!(kind(division), Some(ErrorKind::InvalidInput));
}
