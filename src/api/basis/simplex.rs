//! An exact dual simplex method for few unknowns and any number of constraints a·w ≥ 1.
//!
//! It keeps n constraints only, starting with wᵢ ≥ 1, and the vertex w of their cone that has the
//! least (Σwᵢ, w₁, …, wₙ) lexicographically. The caller offers others. One that w violates takes the
//! place of a kept one, and w rises in that order, so no set of constraints comes back.
//!
//! Vectors matter only up to a positive factor, and are kept as coprime integers. A last entry
//! holds the denominator of the vertex, and is 0 in a direction.

use std::cmp::Ordering;

use dashu_int::IBig;

use crate::control::{Control, Lease};
use crate::error::Result;
use crate::field::{Size, gcd, lcm};

/// The left side of a constraint: unknowns with their coefficients.
pub(super) type Form = Vec<(usize, i64)>;

/// Labels of constraints with positive multipliers. With bounds wᵢ ≥ 1, their forms add up to 0.
pub(super) type Contradiction<L> = Vec<(L, IBig)>;

/// A kept constraint. A bound has no label.
struct Facet<L> {
    form: Form,
    label: Option<L>,
    /// The direction that leaves this facet and stays on all the others.
    edge: Vec<IBig>,
}

pub(super) struct Simplex<L> {
    facets: Vec<Facet<L>>,
    vertex: Vec<IBig>,
    lease: Lease,
}

impl<L: Clone> Simplex<L> {
    pub(super) fn new(unknowns: usize, control: &Control) -> Result<Self> {
        let mut lease = control.lease();
        lease.resize((unknowns + 1).pow(2) * size_of::<IBig>())?;
        let bound = |i: usize| {
            let mut edge = vec![IBig::ZERO; unknowns + 1];
            edge[i] = IBig::ONE;
            control.check().map(|()| Facet { form: vec![(i, 1)], label: None, edge })
        };
        let facets = (0..unknowns).map(bound).collect::<Result<_>>()?;
        Ok(Self { facets, vertex: vec![IBig::ONE; unknowns + 1], lease })
    }

    /// A positive multiple of the vertex.
    pub(super) fn point(&self) -> &[IBig] {
        &self.vertex[..self.facets.len()]
    }

    /// Moves the vertex onto a constraint if it violates it, or shows that nothing satisfies it.
    pub(super) fn offer(
        &mut self,
        form: Form,
        label: Option<L>,
        control: &Control,
    ) -> Result<Option<Contradiction<L>>> {
        let slack = evaluate(&form, &self.vertex) - &self.vertex[self.facets.len()];
        if slack >= IBig::ZERO {
            return Ok(None);
        }
        let rates: Vec<IBig> = self.facets.iter().map(|f| evaluate(&form, &f.edge)).collect();
        let rising = (0..rates.len()).filter(|&j| rates[j] > IBig::ZERO);
        let cost = |j: usize| (&self.facets[j].edge[..], &rates[j]);
        let Some(leaving) = rising.min_by(|&j, &k| compare_costs(cost(j), cost(k))) else {
            return Ok(Some(self.contradiction(label, &rates)));
        };
        let (edge, rate) = (self.facets[leaving].edge.clone(), &rates[leaving]);
        for (j, facet) in self.facets.iter_mut().enumerate() {
            if j != leaving && !rates[j].is_zero() {
                let before = digits(&facet.edge);
                eliminate(&mut facet.edge, &rates[j], &edge, rate);
                self.lease.grow(digits(&facet.edge).saturating_sub(before))?;
                control.check()?;
            }
        }
        eliminate(&mut self.vertex, &slack, &edge, rate);
        self.facets[leaving] = Facet { form, label, edge };
        Ok(None)
    }

    /// The offered form rises along no edge, so it is minus a non-negative sum of the kept forms.
    fn contradiction(&self, label: Option<L>, rates: &[IBig]) -> Contradiction<L> {
        let own_rates: Vec<IBig> = self.facets.iter().map(|f| evaluate(&f.form, &f.edge)).collect();
        let scale = own_rates.iter().fold(IBig::ONE, |scale, rate| lcm(&scale, rate));
        let kept = self.facets.iter().zip(rates.iter().zip(&own_rates));
        let kept = kept.map(|(facet, (rate, own))| (facet.label.clone(), -rate * (&scale / own)));
        let all = kept.chain([(label, scale.clone())]).filter(|(_, factor)| !factor.is_zero());
        let (labels, mut multipliers): (Vec<L>, Vec<IBig>) =
            all.filter_map(|(label, factor)| Some((label?, factor))).unzip();
        make_coprime(&mut multipliers);
        labels.into_iter().zip(multipliers).collect()
    }
}

fn evaluate(form: &Form, vector: &[IBig]) -> IBig {
    form.iter().map(|&(unknown, coefficient)| &vector[unknown] * coefficient).sum()
}

/// Compares what two edges add to (Σwᵢ, w₁, …, wₙ) when each is divided by its positive rate.
fn compare_costs((a, rate_a): (&[IBig], &IBig), (b, rate_b): (&[IBig], &IBig)) -> Ordering {
    let by_sum = (a.iter().sum::<IBig>() * rate_b).cmp(&(b.iter().sum::<IBig>() * rate_a));
    by_sum.then_with(|| a.iter().map(|x| x * rate_b).cmp(b.iter().map(|x| x * rate_a)))
}

/// Moves `vector` along `edge` until a linear function vanishes on it, given the function's values on the two.
fn eliminate(vector: &mut [IBig], on_vector: &IBig, edge: &[IBig], on_edge: &IBig) {
    vector.iter_mut().zip(edge).for_each(|(x, y)| *x = &*x * on_edge - y * on_vector);
    make_coprime(vector);
}

pub(super) fn make_coprime(vector: &mut [IBig]) {
    let common = vector.iter().fold(IBig::ZERO, |common, entry| gcd(&common, entry));
    if common > IBig::ONE {
        vector.iter_mut().for_each(|entry| *entry /= &common);
    }
}

fn digits(vector: &[IBig]) -> usize {
    vector.iter().filter(|x| !x.is_zero()).map(|x| 32 + x.bits() as usize / 8).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Random;

    /// Each answer is a certificate, so checking it needs no second solver.
    #[test]
    fn random_systems_end_with_a_point_or_a_contradiction_that_holds() {
        let (mut random, control, mut contradictions) =
            (Random::for_tests(1), Control::default(), 0);
        for case in 0..400 {
            let n = 1 + case % 6;
            let mut forms: Vec<Form> = (0..n).map(|i| vec![(i, 1)]).collect();
            for _ in 0..random.below(3 * n as u64) {
                forms.push((0..n).map(|i| (i, random.below(6) as i64 - 2)).collect());
            }
            let mut simplex = Simplex::new(n, &control).unwrap();
            while let Some(i) =
                forms.iter().position(|f| evaluate(f, simplex.point()) <= IBig::ZERO)
            {
                let label = (i >= n).then_some(i);
                let Some(used) = simplex.offer(forms[i].clone(), label, &control).unwrap() else {
                    continue;
                };
                assert!(!used.is_empty() && used.iter().all(|(_, factor)| *factor > IBig::ZERO));
                for unknown in 0..n {
                    let parts = used.iter().map(|(i, factor)| factor * forms[*i][unknown].1);
                    assert!(parts.sum::<IBig>() <= IBig::ZERO, "{forms:?}");
                }
                contradictions += 1;
                break;
            }
        }
        assert!((50..350).contains(&contradictions), "{contradictions}");
    }
}
