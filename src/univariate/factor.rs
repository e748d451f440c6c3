//! The irreducible factors of a polynomial over a prime field.
//!
//! The factors of each degree are gathered by the baby steps and giant steps of Kaltofen and Shoup.
//! Those of one degree are then told apart by the traces of random elements, as von zur Gathen and Shoup do.

use super::{Dense, Factors, Univariate};
use crate::error::Result;
use crate::linalg::Finite;
use crate::sort::Sort;

/// A squarefree polynomial, cut into the products of its irreducible factors of each degree.
pub(crate) struct ByDegree<F: Finite> {
    /// A degree, and the monic product of the factors that have it.
    parts: Vec<(usize, Dense<F>)>,
    /// Tᵖ modulo the polynomial.
    frobenius: Dense<F>,
}

impl<F: Finite> ByDegree<F> {
    /// The degree of each irreducible factor.
    pub(crate) fn degrees(&self) -> impl Iterator<Item = usize> {
        self.parts
            .iter()
            .flat_map(|(degree, part)| std::iter::repeat_n(*degree, (part.len() - 1) / degree))
    }
}

impl<F: Finite> Univariate<'_, F> {
    /// The monic irreducible factors of a monic polynomial, each with its exponent.
    pub(crate) fn irreducible_factors(&self, f: &[F::Element]) -> Result<Factors<F>> {
        let mut factors = Vec::new();
        for (exponent, part) in self.squarefree_factors(f)? {
            factors.extend(
                self.split_parts(self.by_degree(&part)?)?
                    .into_iter()
                    .map(|factor| (exponent, factor)),
            );
        }
        Ok(factors)
    }

    /// The distinct-degree factorization of a monic squarefree polynomial of positive degree.
    ///
    /// With Tₖ for T to the power pᵏ, an irreducible polynomial divides Tₐ − T_b exactly if its degree divides a − b.
    pub(crate) fn by_degree(&self, f: &[F::Element]) -> Result<ByDegree<F>> {
        let (field, minus_one) = (self.field, self.field.integer(-1));
        let (all, variable) = (self.modulo(f)?, vec![field.zero(), field.one()]);
        let frobenius = all.power(&variable, &field.order())?;
        let linear = self.gcd(f, &self.add(frobenius.clone(), &minus_one, &variable))?;
        let mut rest = self.quotient(f, &linear)?;
        let mut parts = vec![(1, linear)];
        // Every factor of `rest` has a degree above `done`.
        let mut done = 1;
        if rest.len() > 4 {
            let mut residues = self.modulo(&rest)?;
            let (width, mut lease) = ((rest.len() / 2).isqrt(), self.control.lease());
            lease.grow(width * size_of_val(f))?;
            let mut babies = vec![variable, residues.reduce(&frobenius)?];
            let baby_step = residues.composition(&babies[1], width)?;
            (1..width).try_for_each(|k| baby_step.of(&babies[k]).map(|next| babies.push(next)))?;
            drop(baby_step);
            let mut stride = babies.pop().expect("there are two or more");
            let mut giant = stride.clone();
            done = 0;
            while 2 * (done + 1) < rest.len() {
                let mut giant_step = None;
                // A modulus is kept until a third of it has been found, since its table of powers is costly.
                while 2 * (done + 1) < rest.len() && 3 * rest.len() > 2 * residues.modulus.len() {
                    if done > 0 {
                        let step =
                            match &giant_step {
                                Some(step) => step,
                                None => giant_step.insert(residues.composition(
                                    &stride,
                                    (rest.len() / 2 - done).div_ceil(width),
                                )?),
                            };
                        giant = step.of(&giant)?;
                    }
                    let differences =
                        babies.iter().rev().map(|baby| self.add(giant.clone(), &minus_one, baby));
                    let product = differences
                        .clone()
                        .try_fold(vec![field.one()], |all, next| residues.times(&all, &next))?;
                    let mut found = self.gcd(&rest, &product)?;
                    rest = self.quotient(&rest, &found)?;
                    for (degree, difference) in (done + 1..).zip(differences) {
                        if found.len() <= 2 * degree {
                            break;
                        }
                        let part = self.gcd(&found, &difference)?;
                        found = self.quotient(&found, &part)?;
                        parts.push((degree, part));
                    }
                    parts.push((found.len() - 1, found));
                    done += width;
                }
                drop(giant_step);
                if 2 * (done + 1) < rest.len() {
                    residues = self.modulo(&rest)?;
                    for power in babies.iter_mut().chain([&mut stride, &mut giant]) {
                        *power = residues.reduce(power)?;
                    }
                }
            }
        }
        debug_assert!(rest.len() <= 2 * (done + 1));
        parts.push((rest.len() - 1, rest));
        parts.retain(|(_, part)| part.len() > 1);
        Ok(ByDegree { parts, frobenius })
    }

    /// The irreducible factors themselves, by ascending degree and then by their coefficients.
    pub(crate) fn split_parts(
        &self,
        ByDegree { parts, frobenius }: ByDegree<F>,
    ) -> Result<Vec<Dense<F>>> {
        let mut factors = Vec::new();
        for (degree, part) in parts {
            factors.extend(self.split_equal_degree(part, degree, &frobenius)?);
        }
        factors.sort_with(|f, g| (f.len(), f).cmp(&(g.len(), g)));
        Ok(factors)
    }

    /// The factors of a monic squarefree polynomial, which all have this degree. `frobenius` is Tᵖ modulo a
    /// multiple of it, and is not read for degree 1.
    pub(super) fn split_equal_degree(
        &self,
        f: Dense<F>,
        degree: usize,
        frobenius: &[F::Element],
    ) -> Result<Vec<Dense<F>>> {
        let (field, half, mut random) =
            (self.field, self.field.order() / 2u8, self.control.random());
        // Each product comes with an element that lies in the prime field modulo each of its factors.
        let (mut factors, mut pending) = (Vec::new(), vec![(f, Vec::new())]);
        while let Some((f, trace)) = pending.pop() {
            if f.len() <= degree + 1 {
                factors.extend((f.len() > 1).then_some(f));
                continue;
            }
            let residues = self.modulo(&f)?;
            let mut trace = residues.reduce(&trace)?;
            if degree == 1 {
                trace = vec![field.zero(), field.one()];
            } else if trace.len() < 2 {
                let element =
                    self.trimmed((1..f.len()).map(|_| field.random(&mut random)).collect());
                let conjugate = residues.composition(&residues.reduce(frobenius)?, degree - 1)?;
                trace = (1..degree).try_fold(element.clone(), |sum, _| {
                    Ok::<_, crate::Error>(self.add(conjugate.of(&sum)?, &field.one(), &element))
                })?;
            }
            // For about half of the factors, the shifted trace is a square. In F₂, for about half it is 1.
            let power = residues.power(
                &self.add(trace.clone(), &field.random(&mut random), &[field.one()]),
                &half,
            )?;
            let squares = self.gcd(&f, &self.add(power, &field.integer(-1), &[field.one()]))?;
            pending.extend([(self.quotient(&f, &squares)?, trace.clone()), (squares, trace)]);
        }
        Ok(factors)
    }
}
