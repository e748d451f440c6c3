//! The engine and F4 against each other, and on ideals that need both.

use super::*;
use crate::control::Random;
use crate::field::PrimeField;
use crate::{ErrorKind, Options, Polynomial, compute};

fn random_ideal(p: u64, random: &mut Random) -> Ideal {
    let count = 2 + random.below(3);
    let mut generator = |_| {
        let length = 1 + random.below(4);
        let mut term = |_| {
            let [x, y, z] = [(); 3].map(|()| random.below(6).saturating_sub(2));
            format!("{}*x^{x}*y^{y}*z^{z}", 1 + random.below(p - 1))
        };
        (0..length).map(&mut term).collect::<Vec<_>>().join(" + ")
    };
    let generators: Vec<String> = (0..count).map(&mut generator).collect();
    Ideal::parse(format!("x,y,z\n{p}\n{}", generators.join(","))).unwrap()
}

#[test]
fn both_algorithms_find_the_same_basis() {
    let (control, random) = (&Control::default(), &mut Random::for_tests(1));
    let (mut finite, mut infinite) = (0, 0);
    for p in [2, 7, 32003].repeat(150) {
        let (field, ideal) = (&PrimeField::new(p).into(), random_ideal(p, random));
        let generators = Polynomials::by_degree(field, ideal.generators(), control).unwrap();
        let checks = &mut Checks::new(Rest::Reduced, control);
        let (basis, _) = f4::run(field, ideal.ring(), generators.clone(), checks, control).unwrap();
        let leads = || basis.corners.leads.iter();
        let bounded = if basis.is_unit() {
            Ok(())
        } else {
            dimension::check_bounded(leads(), ideal.ring(), control)
        };
        let by_f4 = bounded.and_then(|()| fill::border(basis, control));
        let by_degrees = complete(field, ideal.ring(), generators, Goal::Border, checks, control)
            .and_then(|found| found.0.into_quotient(control));
        *(if by_f4.is_ok() { &mut finite } else { &mut infinite }) += 1;
        let [a, b] = [by_f4, by_degrees]
            .map(|found| found.map(|q| (q.order_ideal, q.rules)).map_err(|no| no.to_string()));
        assert_eq!(a, b, "{ideal}");
    }
    assert!(finite > 50 && infinite > 50, "{finite} and {infinite}");
}

#[test]
fn a_lex_basis_of_high_degree_comes_back() {
    // The terms up to degree 29 in eight variables are far beyond the limit.
    let tail = |i: u64| {
        (1..30).map(|k| format!("{}*t^{k}", (i * k * k + i * i) % 5)).collect::<Vec<_>>().join("+")
    };
    let mut generators = vec!["t^30 - t - 1".to_string()];
    generators.extend((1..8).rev().map(|i| format!("x{i} + t^{i} + {}", tail(i))));
    for (p, certify) in [(32003, false), (0, false), (0, true)] {
        let text = format!("x1,x2,x3,x4,x5,x6,x7,t\n{p}\n{}", generators.join(","));
        let (ideal, options) = (Ideal::parse(text).unwrap(), Options::new().certify(certify));
        let (field, control) = (&PrimeField::new(32003).into(), &Control::default());
        if p != 0 {
            let rows = Polynomials::by_degree(field, ideal.generators(), control).unwrap();
            assert!(lex::recognize(field, ideal.ring(), &rows, control).unwrap().is_some());
        }
        let basis = compute(&ideal, &options).unwrap();
        assert_eq!(basis.dimension(), 30);
        assert!(
            basis
                .normal_forms(ideal.generators(), &options)
                .unwrap()
                .iter()
                .all(Polynomial::is_zero)
        );
    }
}

#[test]
fn a_curve_of_high_degree_is_recognized() {
    let text = "x,y,z\n0\nx^900*y - z - 1, y^700 - z^2, (x^900*y - z - 1)*z + (y^700 - z^2)*x";
    let no = compute(&Ideal::parse(text).unwrap(), &Options::new()).unwrap_err();
    assert_eq!(no.kind(), ErrorKind::NotZeroDimensional);
}

#[test]
fn only_a_vast_staircase_is_left_to_f4() {
    let (field, control) = (&PrimeField::new(32003).into(), &Control::default());
    for (generators, is_vast) in
        [("x^70*y - z, y^80 - x, x*z^60 - 7", true), ("x^2, y^2, z^2", false)]
    {
        let ideal = Ideal::parse(format!("x,y,z\n32003\n{generators}")).unwrap();
        let rows = Polynomials::by_degree(field, ideal.generators(), control).unwrap();
        assert_eq!(degrees::Engine::new(field, 3, rows, control).is_better_left_to_f4(), is_vast);
    }
}
