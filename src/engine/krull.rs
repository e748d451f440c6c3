//! The Krull dimension and the degree of a monomial ideal L.
//!
//! For a term m, P/L is P/(L + m) and a shifted copy of P/(L : m). Splitting so ends at ideals with coprime
//! generators (Bigatti's pivots). The pieces of the highest dimension add their degrees.

use crate::control::Control;
use crate::error::{Error, Result};
use crate::poly::{Terms, degree, divides, support};

/// The size of the set of solutions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dimension {
    /// The Krull dimension: 0 for finitely many solutions, 1 for a curve, and −1 for the unit ideal.
    pub krull_dimension: i64,
    /// The degree of the components of that dimension, with their multiplicities. For dimension 0 it is μ.
    pub degree: u64,
    /// A largest set of variables among which the ideal has no relation, by their indices, ascending.
    pub free_variables: Vec<usize>,
}

/// That of every ideal with these leading terms in a degree compatible order.
pub(crate) fn dimension_of(leads: &Terms, control: &Control) -> Result<Dimension> {
    let nvars = leads.nvars();
    let (mut best, mut lease) =
        (Dimension { krull_dimension: -1, degree: 0, free_variables: Vec::new() }, control.lease());
    let mut pending: Vec<Vec<Vec<u32>>> = vec![leads.iter().map(<[u32]>::to_vec).collect()];
    let mut is_too_large = false;
    while let Some(mut terms) = pending.pop() {
        control.charge(terms.len() * terms.len() * 4 + terms.len() * nvars);
        control.check()?;
        lease.resize((pending.len() + 2) * (leads.len() + nvars) * (24 + 4 * nvars))?;
        terms.sort_by_cached_key(|term| (support(term).count(), degree(term)));
        let mut minimal = Vec::<Vec<u32>>::new();
        for term in terms {
            if !minimal.iter().any(|other| divides(other, &term)) {
                minimal.push(term);
            }
        }
        // Each of some coprime generators lowers the dimension by one.
        let (mut uses, mut is_taken, mut coprime) = (vec![0; nvars], vec![false; nvars], 0);
        for term in &minimal {
            support(term).for_each(|x| uses[x] += 1);
            if support(term).all(|x| !is_taken[x]) {
                support(term).for_each(|x| is_taken[x] = true);
                coprime += 1;
            }
        }
        let most = nvars as i64 - coprime as i64;
        if most < best.krull_dimension || minimal.first().is_some_and(|term| degree(term) == 0) {
            continue;
        }
        if coprime == minimal.len() {
            let bound: Vec<usize> =
                minimal.iter().filter_map(|term| support(term).next()).collect();
            if most > best.krull_dimension {
                best = Dimension {
                    krull_dimension: most,
                    degree: 0,
                    free_variables: (0..nvars).filter(|x| !bound.contains(x)).collect(),
                };
                is_too_large = false;
            }
            let own = minimal
                .iter()
                .try_fold(1u64, |product, term| product.checked_mul(degree(term).into()));
            let sum = own.and_then(|own| own.checked_add(best.degree));
            (best.degree, is_too_large) = (sum.unwrap_or(0), is_too_large || sum.is_none());
            continue;
        }
        let x = (0..nvars)
            .max_by_key(|&x| (uses[x], std::cmp::Reverse(x)))
            .expect("two terms share a variable");
        let mut exponents: Vec<u32> = minimal
            .iter()
            .filter(|term| term[x] > 0 && term[x] < degree(term))
            .map(|term| term[x])
            .collect();
        exponents.sort_unstable();
        let mut pivot = vec![0; nvars];
        pivot[x] = exponents[exponents.len() / 2];
        let mut quotient = minimal.clone();
        quotient.iter_mut().for_each(|term| term[x] = term[x].saturating_sub(pivot[x]));
        minimal.push(pivot);
        pending.extend([quotient, minimal]);
    }
    if is_too_large { Err(Error::limit("the degree outgrows 64 bits")) } else { Ok(best) }
}
