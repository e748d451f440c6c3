//! Slow and plain second opinions, which share no code with the library.

use std::collections::{BTreeMap, BTreeSet};

use borderbasis::{
    Basis, BigInt, BigRational, Ideal, Options, Polynomial, Ring, Scope, Terms, interreduce,
};

use super::{degree, monomial};

pub type TermSet = BTreeSet<Vec<u32>>;

pub fn set(terms: &Terms) -> TermSet {
    terms.iter().map(<[u32]>::to_vec).collect()
}

/// Whether an integer, or over Q any fraction, is zero in a ring's field.
pub fn vanishes(ring: &Ring, value: &BigRational) -> bool {
    match ring.characteristic() {
        0 => *value.numer() == BigInt::ZERO,
        p => value.numer() % p == BigInt::ZERO,
    }
}

/// The coefficients of a polynomial at these terms, which must be all that it has.
pub fn coordinates(f: &Polynomial, terms: &Terms) -> Vec<BigRational> {
    let mut row = vec![BigRational::default(); terms.len()];
    for (index, term) in f.terms().iter().enumerate() {
        let position = terms.iter().position(|other| other == term);
        let position = position.unwrap_or_else(|| panic!("{f} has the stray term {term:?}"));
        row[position] = f.coefficients().get(index).unwrap();
    }
    row
}

pub fn value_at(term: &[u32], point: &[BigRational]) -> BigRational {
    point.iter().zip(term).map(|(x, &exponent)| x.pow(exponent as i32)).product()
}

/// The rank over a ring's field, by Gaussian elimination. Over F_p the entries are integers.
pub fn rank(ring: &Ring, mut rows: Vec<Vec<BigRational>>) -> usize {
    let mut rank = 0;
    while let Some(pivot) = rows.pop() {
        let Some(column) = pivot.iter().position(|entry| !vanishes(ring, entry)) else { continue };
        rank += 1;
        for row in rows.iter_mut().filter(|row| !vanishes(ring, &row[column])) {
            let factor = row[column].clone();
            for (x, y) in row.iter_mut().zip(&pivot) {
                *x = match ring.characteristic() {
                    0 => &*x - &factor * y / &pivot[column],
                    p => ((x.numer() * pivot[column].numer() - factor.numer() * y.numer()) % p)
                        .into(),
                };
            }
        }
    }
    rank
}

/// Every order ideal with this many terms.
pub fn order_ideals(nvars: usize, size: usize) -> BTreeSet<TermSet> {
    let shifted = |term: &[u32], x: usize, by: i32| {
        let mut term = term.to_vec();
        term[x] = term[x].checked_add_signed(by)?;
        Some(term)
    };
    let mut level = BTreeSet::from([TermSet::new()]);
    for _ in 0..size {
        let mut next = BTreeSet::new();
        for o in &level {
            let products = o.iter().flat_map(|t| (0..nvars).filter_map(|x| shifted(t, x, 1)));
            for term in products.chain([vec![0; nvars]]).filter(|term| !o.contains(term)) {
                if (0..nvars).filter_map(|x| shifted(&term, x, -1)).all(|d| o.contains(&d)) {
                    next.insert(o.iter().cloned().chain([term]).collect());
                }
            }
        }
        level = next;
    }
    level
}

/// The order ideals of the right size whose terms have independent vectors.
pub fn independent(
    ring: &Ring,
    size: usize,
    vector: impl Fn(&[u32]) -> Vec<BigRational>,
) -> BTreeSet<TermSet> {
    let mut known = BTreeMap::new();
    let mut all = order_ideals(ring.nvars(), size);
    all.retain(|o| {
        let rows = o.iter().map(|t| known.entry(t.clone()).or_insert_with(|| vector(t)).clone());
        rank(ring, rows.collect()) == size
    });
    all
}

pub fn normal_vector(basis: &Basis, term: &[u32]) -> Vec<BigRational> {
    let normal_form = basis.normal_form(&monomial(basis.ring(), term), &Options::new()).unwrap();
    coordinates(&normal_form, basis.order_ideal().terms())
}

/// Every order ideal that carries a basis of the same ideal.
pub fn carriers(basis: &Basis) -> BTreeSet<TermSet> {
    independent(basis.ring(), basis.dimension(), |term| normal_vector(basis, term))
}

/// Whether a carrier is degree compatible, given one that is: its terms have the same degrees.
pub fn has_degrees_of(o: &TermSet, compatible: &Basis) -> bool {
    let mut degrees: Vec<u32> = o.iter().map(|term| degree(term)).collect();
    degrees.sort_unstable();
    degrees.into_iter().eq(compatible.order_ideal().terms().iter().map(degree))
}

/// The marks that interreduction leaves in place.
pub fn binding_marks(ideal: &Ideal, options: &Options) -> TermSet {
    let marks = |ideal: &Ideal| -> TermSet {
        (0..ideal.generators().len()).filter_map(|i| Some(ideal.mark(i)?.to_vec())).collect()
    };
    &marks(ideal) & &marks(&interreduce(ideal, None, options).unwrap())
}

/// Every order ideal in the scope that carries a basis and avoids these terms.
pub fn admissible(plain: &Basis, avoid: &TermSet, scope: Scope) -> BTreeSet<TermSet> {
    let mut all = carriers(plain);
    all.retain(|o| o.is_disjoint(avoid) && (scope == Scope::All || has_degrees_of(o, plain)));
    all
}
