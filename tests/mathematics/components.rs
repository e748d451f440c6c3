//! The primary decomposition, on planted answers and by its defining properties. `singular.rs` has a referee.

use borderbasis::{Certainty, Decomposition, ErrorKind, Options, Parts, Polynomial, decompose};

use crate::support::random::{FIELDS, streams};
use crate::support::*;

fn sizes(found: &Decomposition) -> Vec<(usize, usize)> {
    found.iter().map(|component| (component.degree(), component.multiplicity())).collect()
}

fn bases(found: &Decomposition) -> Vec<Vec<String>> {
    found
        .iter()
        .map(|component| {
            polynomials(component.basis().unwrap()).iter().map(Polynomial::to_string).collect()
        })
        .collect()
}

#[test]
fn planted_components_come_back() {
    for (file, expected) in [
        ("x,y\n0\nx^2 - 2, y^2 - 2", &[(2, 1), (2, 1)][..]),
        ("x,y\n0\n(x^2 - 2)^2, y^2 - 3", &[(4, 2)]),
        ("x,y\n0\nx^2*(x - 1), x*y, y^2", &[(1, 1), (1, 3)]),
        ("x,y\n0\nx, x - 1, y", &[]),
        // No linear form separates these.
        ("x,y\n2\nx^4 - x, y^4 - y", &[[(1, 1); 4].as_slice(), &[(2, 1); 6]].concat()),
        // No variable generates the residue field.
        ("x,y\n2\n(x^2 + x + 1)^2, y^3 + y + 1", &[(6, 2)]),
        ("x,y\n3\nx^9, y^3 - 1", &[(1, 27)]),
        ("x\n2^89 - 1\n(x^2 + 1)*(x^2 - 4)^3", &[(1, 3), (1, 3), (2, 1)]),
    ] {
        for parts in [Parts::Primary, Parts::Prime, Parts::Summary] {
            let found = decompose(&ideal(file), parts, &Options::new()).unwrap();
            assert_eq!(
                (sizes(&found).as_slice(), found.certainty()),
                (expected, Certainty::Proved),
                "{file}"
            );
            assert!(
                found
                    .iter()
                    .all(|component| component.basis().is_none() == (parts == Parts::Summary))
            );
        }
    }
    let curve = decompose(&ideal("x,y\n0\nx*y"), Parts::Primary, &Options::new());
    assert_eq!(kind(curve), Some(ErrorKind::NotZeroDimensional));
}

#[test]
fn many_rational_points_ascend_by_their_coordinates() {
    for (first, multiplicity) in [("a^2 - a", 1), ("(a^2 - a)^2", 2)] {
        let system = ideal(&format!("a,b,c,d,e\n0\n{first}, b^2 - b, c^2 - c, d^2 - d, e^2 - 1"));
        let primes = decompose(&system, Parts::Prime, &Options::new()).unwrap();
        assert_eq!(sizes(&primes), [(1, multiplicity); 32]);
        assert_eq!(
            bases(&primes)[..2],
            [["e + 1", "d", "c", "b", "a"], ["e - 1", "d", "c", "b", "a"]]
        );
        let primary = decompose(&system, Parts::Primary, &Options::new()).unwrap();
        assert!(
            primary.iter().all(|component| component.basis().unwrap().dimension() == multiplicity)
        );
    }
}

#[test]
fn components_hold_the_ideal_and_are_the_same_by_every_way() {
    let (options, mut multiple, mut split) = (&Options::new(), 0, 0);
    for mut random in streams(150) {
        let (system, plain) = random.small(&[1, 2, 3], &FIELDS, 14);
        let found = decompose(&system, Parts::Primary, &options.clone().certify(true)).unwrap();
        assert_eq!(
            (found.dimension(), found.certainty()),
            (plain.dimension(), Certainty::Proved),
            "{system}"
        );
        let mut radicals = Vec::new();
        for component in found.iter() {
            let basis = component.basis().unwrap();
            assert_eq!(
                basis.dimension(),
                component.degree() * component.multiplicity(),
                "{system}"
            );
            assert!(
                basis
                    .normal_forms(system.generators(), options)
                    .unwrap()
                    .iter()
                    .all(Polynomial::is_zero)
            );
            let radical = basis.radical(options).unwrap();
            assert_eq!(radical.dimension(), component.degree(), "{system}");
            radicals.push(outcome(Ok(radical)).unwrap());
            multiple += usize::from(component.multiplicity() > 1);
        }
        split += usize::from(found.len() > 1);
        let marked = basis_or(plain, &system, options);
        let again =
            marked.decompose(Parts::Primary, &options.clone().seed(3).cheap_proofs(false)).unwrap();
        assert_eq!(bases(&again), bases(&found), "{system}");
        let mut primes = bases(&decompose(&system, Parts::Prime, options).unwrap());
        primes.sort();
        radicals.sort();
        assert_eq!(primes, radicals, "{system}");
    }
    assert!(multiple > 20 && split > 40, "{multiple} and {split}");
}
