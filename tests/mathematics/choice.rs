//! The search, the list of order ideals and the best of them, against trying every order ideal.

use borderbasis::{
    Basis, ErrorKind, Ideal, Method, Options, OrderIdeal, Orders, Scope, TermOrder, Witness,
    compute,
};

use crate::support::oracle::{
    TermSet, admissible, binding_marks, carriers, normal_vector, rank, set,
};
use crate::support::random::{FIELDS, Random, streams};
use crate::support::*;

/// Small enough for brute force.
fn tiny(random: &mut Random) -> (Ideal, Basis) {
    let (nvars, most) = random.pick(&[(2, 12), (2, 12), (3, 8), (4, 6)]);
    random.small(&[nvars], &FIELDS, most)
}

/// Marked at mixed terms wherever it can be, which often leaves no room for an order ideal.
fn cramped(random: &mut Random) -> (Ideal, Basis) {
    loop {
        let (mut ideal, plain) = tiny(random);
        for (index, f) in ideal.generators().to_vec().iter().enumerate() {
            let is_mixed = |t: &&[u32]| Some(degree(t)) == f.degree() && !t.contains(&degree(t));
            ideal.set_mark(index, f.terms().iter().find(is_mixed)).unwrap();
        }
        // Members of the ideal as further generators, each of which forbids one more term.
        for g in polynomials(&plain) {
            let mut top = g.terms().iter().filter(|t| Some(degree(t)) == g.degree());
            if let Some(mark) =
                top.next_back().filter(|&t| *t != g.terms()[0] && random.below(2) == 0)
            {
                ideal.add(g.clone()).unwrap();
                ideal.set_mark(ideal.generators().len() - 1, Some(mark)).unwrap();
            }
        }
        if plain.dimension() > 3 {
            return (ideal, plain);
        }
    }
}

/// The terms of this degree that no mark divides span `rank` of that degree's `dimension`.
fn check_span(plain: &Basis, marks: &TermSet, witness: &Witness) {
    let &Witness::Span { degree: d, rank: claimed, dimension, .. } = witness else { return };
    let mut terms = TermSet::from([vec![0; plain.ring().nvars()]]);
    for _ in 0..d {
        let times =
            |term: &Vec<u32>, x| term.iter().zip(0..).map(|(e, y)| e + u32::from(x == y)).collect();
        terms = terms.iter().flat_map(|t| (0..t.len()).map(move |x| times(t, x))).collect();
    }
    terms.retain(|term| !marks.iter().any(|mark| divides(mark, term)));
    let inside = plain.order_ideal().terms();
    let top_part = |term: &Vec<u32>| {
        let entries = normal_vector(plain, term).into_iter().zip(inside);
        entries.filter(|(_, term)| degree(term) == d).map(|(entry, _)| entry).collect()
    };
    assert_eq!(claimed, rank(plain.ring(), terms.iter().map(top_part).collect()));
    assert_eq!(dimension, inside.iter().filter(|term| degree(term) == d).count());
    assert!(claimed < dimension);
}

#[test]
fn a_marking_is_refused_exactly_when_no_order_ideal_avoids_it() {
    let mut refusals = 0;
    for mut random in streams(300) {
        let (ideal, plain) =
            if random.below(2) == 0 { tiny(&mut random) } else { cramped(&mut random) };
        let options = Options::new().order(random.order());
        let marks = binding_marks(&ideal, &options);
        let expected = admissible(&plain, &marks, Scope::DegreeCompatible);
        for method in [Method::Auto, Method::Search] {
            match compute(&ideal, &options.clone().method(method)) {
                Ok(basis) => {
                    assert!(expected.contains(&set(basis.order_ideal().terms())), "{ideal}");
                    assert_eq!(set(basis.binding_marks()), marks, "{ideal}");
                }
                Err(no) => {
                    assert!(
                        no.kind() == ErrorKind::NoBasis && expected.is_empty(),
                        "{no}\n{ideal}"
                    );
                    no.witness()
                        .into_iter()
                        .for_each(|witness| check_span(&plain, &marks, witness));
                    refusals += 1;
                }
            }
        }
    }
    assert!(refusals >= 4, "{refusals}");
}

#[test]
fn every_order_ideal_is_listed_once_with_its_basis() {
    for mut random in streams(160) {
        let (ideal, plain) = tiny(&mut random);
        let ideal = if random.below(2) == 0 { unmarked(&ideal) } else { ideal };
        let options = Options::new().order(random.order());
        let scope = random.pick(&[Scope::DegreeCompatible, Scope::All]);
        let expected = admissible(&plain, &binding_marks(&ideal, &options), scope);
        let mut orders = Orders::new(&ideal, scope, &options).unwrap();
        assert_eq!(orders.total().unwrap(), expected.len() as u64, "{scope:?}\n{ideal}");
        let listed: Vec<OrderIdeal> = orders.by_ref().map(Result::unwrap).collect();
        assert_eq!(listed.len(), expected.len(), "{scope:?}\n{ideal}");
        assert_eq!(expected, listed.iter().map(|o| set(o.terms())).collect(), "{ideal}");
        for o in listed.iter().step_by(1 + listed.len() / 3) {
            let basis = orders.basis(o).unwrap();
            assert_eq!(basis.order_ideal(), o);
            let reduced = plain.normal_forms(&polynomials(&basis), &options).unwrap();
            assert!(reduced.iter().all(|f| f.is_zero()), "{ideal}");
        }
    }
}

#[test]
fn the_best_order_ideal_is_the_heaviest() {
    for mut random in streams(170) {
        let (ideal, plain) = tiny(&mut random);
        let (ring, scope) = (ideal.ring(), random.pick(&[Scope::DegreeCompatible, Scope::All]));
        let mut draw = |count| -> TermSet {
            (0..count).map(|i| random.term(ring, 1 + (i + count) % 4)).collect()
        };
        let (avoid, weighted) = (draw(1), draw(14));
        let weights: Vec<i64> = weighted.iter().map(|_| random.below(21) as i64 - 10).collect();
        let weigh = |o: &TermSet| -> i128 {
            let inside = weighted.iter().zip(&weights).filter(|(term, _)| o.contains(*term));
            inside.map(|(_, &weight)| i128::from(weight)).sum()
        };
        // Any basis of the ideal will do as the start, degree compatible or not.
        let start = carriers(&plain).pop_last().unwrap();
        let start =
            OrderIdeal::new(ring, &ring.terms(&start).unwrap(), TermOrder::DegRevLex).unwrap();
        let start = plain.for_order_ideal(&start, &Options::new()).unwrap();
        let orders = Orders::of_basis(&start, &ring.terms(&avoid).unwrap(), scope, &Options::new());
        let expected = admissible(&plain, &avoid, scope);
        match orders.unwrap().best(&ring.terms(&weighted).unwrap(), &weights) {
            Ok(best) => {
                let o = set(best.order_ideal.terms());
                assert!(best.optimal && expected.contains(&o), "{scope:?}\n{ideal}");
                assert_eq!(best.weight, weigh(&o), "{ideal}");
                assert_eq!(Some(best.weight), expected.iter().map(weigh).max(), "{ideal}");
            }
            Err(no) => {
                assert!(no.kind() == ErrorKind::NoBasis && expected.is_empty(), "{no}\n{ideal}")
            }
        }
    }
}

#[test]
fn a_given_order_ideal_gets_its_basis_or_the_relation_that_forbids_it() {
    let (mut bases, mut relations) = (0, 0);
    for mut random in streams(60) {
        let (ideal, plain) = tiny(&mut random);
        let (ring, expected) = (ideal.ring(), carriers(&plain));
        let all = oracle::order_ideals(ring.nvars(), plain.dimension());
        for terms in all.iter().step_by(1 + all.len() / 6) {
            let order = random.pick(&[TermOrder::DegRevLex, TermOrder::DegLex, TermOrder::Lex]);
            let o = OrderIdeal::new(ring, &ring.terms(terms).unwrap(), order).unwrap();
            let found = compute(&ideal, &Options::new().order_ideal(Some(o.clone())));
            assert_eq!(found.is_ok(), expected.contains(terms), "{terms:?}\n{ideal}");
            let members = match found {
                Ok(basis) => {
                    assert_eq!(&set(basis.order_ideal().terms()), terms);
                    bases += 1;
                    polynomials(&basis)
                }
                Err(no) => {
                    let Some(Witness::Relation(f)) = no.witness() else { panic!("{no}\n{ideal}") };
                    assert!(!f.is_zero() && f.terms().iter().all(|term| o.contains(term)));
                    relations += 1;
                    vec![f.clone()]
                }
            };
            assert!(members.iter().all(|f| plain.contains(f, &Options::new()).unwrap()), "{ideal}");
        }
    }
    assert!(bases > 30 && relations > 30, "{bases}, {relations}");
}

#[test]
fn an_order_ideal_of_the_wrong_size_is_refused_with_both_sizes() {
    let found = basis(FIVE_POINTS);
    let no =
        found.for_order_ideal(&order_ideal(found.ring(), "1, x"), &Options::new()).unwrap_err();
    assert_eq!(no.kind(), ErrorKind::NoBasis);
    assert!(matches!(no.witness(), Some(Witness::Size { terms: 2, dimension: 5, .. })));
}
