//! Multiplying out, within a budget.
//!
//! Every operation is paid for before it is done, from one budget for the whole text. No degree
//! passes `MAX_DEGREE`, so no exponent wraps.

use std::mem::replace;

use super::number::{Decimal, too_large};
use super::scalar::Scalar;
use crate::control::{Control, Lease};
use crate::error::{Error, Result};
use crate::field::LARGE_CHARACTERISTIC;
use crate::limits::{EXPANSION_PER_BYTE, MAX_COEFFICIENT_BITS, MAX_DEGREE, MAX_EXPANSION};
use crate::poly::{Polynomial, Ring, TermOrder, TermSet, degree};

/// The work between two check points.
const STRETCH: u64 = 1 << 20;

/// The price of looking a term up, and that of storing and later sorting a new one.
const LOOKUP_COST: u64 = 40;
const NEW_TERM_COST: u64 = 400;

pub(super) fn check_degree(degree: u64) -> Result<u32> {
    u32::try_from(degree).ok().filter(|&degree| degree <= MAX_DEGREE).ok_or_else(|| {
        Error::invalid(format!("an exponent or a degree is above the limit of {MAX_DEGREE}"))
    })
}

/// A polynomial that is being added up. Terms that cancelled stay, with the coefficient zero.
pub(super) struct Sum<F: Scalar> {
    terms: TermSet,
    values: Vec<F::Element>,
    bytes: usize,
    leased: usize,
    lease: Lease,
}

impl<F: Scalar> Sum<F> {
    /// Whether nothing has been added.
    pub(super) fn is_blank(&self) -> bool {
        self.values.is_empty()
    }
}

/// Arithmetic on sums, and the budget that pays for it.
pub(super) struct Expander<'a, F: Scalar> {
    pub(super) field: &'a F,
    nvars: usize,
    control: &'a Control,
    budget: u64,
    unchecked: u64,
}

impl<'a, F: Scalar> Expander<'a, F> {
    /// The expander for a text of this many bytes.
    pub(super) fn new(field: &'a F, nvars: usize, length: usize, control: &'a Control) -> Self {
        let budget = MAX_EXPANSION.saturating_add(EXPANSION_PER_BYTE.saturating_mul(length as u64));
        Self { field, nvars, control, budget, unchecked: 0 }
    }

    fn afford(&self, cost: u64) -> Result<()> {
        if cost <= self.budget {
            return Ok(());
        }
        Err(Error::limit("multiplying this out is beyond the limit on expansion"))
    }

    fn spend(&mut self, cost: u64) -> Result<()> {
        self.afford(cost)?;
        self.budget -= cost;
        self.pass(cost)
    }

    /// Counts work towards the next check point.
    fn pass(&mut self, cost: u64) -> Result<()> {
        self.unchecked += cost;
        if self.unchecked < STRETCH {
            return Ok(());
        }
        self.unchecked = 0;
        self.control.check()
    }

    fn bounded(&self, value: F::Element) -> Result<F::Element> {
        if self.field.bits(&value) > MAX_COEFFICIENT_BITS { Err(too_large()) } else { Ok(value) }
    }

    pub(super) fn number(&mut self, number: &Decimal) -> Result<F::Element> {
        if let Some(small) = number.small() {
            return Ok(self.field.integer(small));
        }
        self.spend(number.cost())?;
        self.field.image(number.value()?).ok_or_else(|| self.vanishing_denominator())
    }

    fn vanishing_denominator(&self) -> Error {
        Error::invalid(match self.field.characteristic() {
            0 => "division by zero".into(),
            _ => format!(
                "a denominator is divisible by the characteristic {}",
                self.field.exact_characteristic()
            ),
        })
    }

    pub(super) fn times(&mut self, a: &F::Element, b: &F::Element) -> Result<F::Element> {
        self.spend(self.field.cost(a, b))?;
        self.bounded(self.field.mul(a, b))
    }

    pub(super) fn inverse(&mut self, a: &F::Element) -> Result<F::Element> {
        if self.field.is_zero(a) {
            return Err(self.vanishing_denominator());
        }
        self.spend(if self.field.characteristic() == LARGE_CHARACTERISTIC {
            20 * self.field.cost(a, a)
        } else {
            200
        })?;
        Ok(self.field.inverse(a))
    }

    pub(super) fn raise(&mut self, a: &F::Element, exponent: u32) -> Result<F::Element> {
        self.spend(self.field.power_cost(a, exponent)?)?;
        self.bounded(self.field.raise(a, exponent))
    }

    pub(super) fn zero(&self) -> Sum<F> {
        let terms = TermSet::new(self.nvars);
        Sum { terms, values: Vec::new(), bytes: 0, leased: 0, lease: self.control.lease() }
    }

    /// The terms that have not cancelled, with their coefficients.
    pub(super) fn monomials<'s>(
        &self,
        sum: &'s Sum<F>,
    ) -> impl Iterator<Item = (&'s [u32], &'s F::Element)> + Clone + use<'a, 's, F> {
        let field = self.field;
        sum.terms.terms().iter().zip(&sum.values).filter(|(_, value)| !field.is_zero(value))
    }

    pub(super) fn degree(&mut self, sum: &Sum<F>) -> Result<u64> {
        self.spend((sum.values.len() * (4 + self.nvars / 4)) as u64)?;
        Ok(self.monomials(sum).map(|(term, _)| degree(term)).max().unwrap_or(0).into())
    }

    /// Adds a monomial that is written in the text, so that its exponents are not charged to the budget.
    pub(super) fn add(&mut self, sum: &mut Sum<F>, term: &[u32], value: F::Element) -> Result<()> {
        self.pass(LOOKUP_COST + self.nvars as u64)?;
        if sum.bytes >= sum.leased {
            // A vector that doubles holds its old and its new storage at once.
            sum.leased = 2 * sum.bytes + 1;
            sum.lease.resize(2 * sum.leased)?;
        }
        let position = sum.terms.insert(term);
        if let Some(old) = sum.values.get_mut(position) {
            self.spend(self.field.cost(old, &value))?;
            let new = self.bounded(self.field.add(old, &value))?;
            sum.bytes = sum.bytes + self.field.bytes(&new) - self.field.bytes(old);
            *old = new;
        } else {
            sum.bytes += 4 * self.nvars + 16 + self.field.bytes(&value);
            sum.values.push(value);
        }
        Ok(())
    }

    /// Adds a monomial that multiplying out has made.
    fn add_made(&mut self, sum: &mut Sum<F>, term: &[u32], value: F::Element) -> Result<()> {
        let known = sum.values.len();
        self.add(sum, term, value)?;
        let new = (sum.values.len() - known) as u64;
        self.spend(LOOKUP_COST + self.nvars as u64 + new * (NEW_TERM_COST + 4 * self.nvars as u64))
    }

    /// Adds a monomial times a sum. The caller has checked the degree.
    pub(super) fn add_multiple(
        &mut self,
        sum: &mut Sum<F>,
        (term, value): (&[u32], &F::Element),
        other: &Sum<F>,
    ) -> Result<()> {
        self.spend(10 * other.values.len() as u64)?;
        let mut product = vec![0; self.nvars];
        for (other_term, other_value) in self.monomials(other) {
            product.iter_mut().zip(term).zip(other_term).for_each(|((p, a), b)| *p = a + b);
            let value = self.times(value, other_value)?;
            self.add_made(sum, &product, value)?;
        }
        Ok(())
    }

    /// The least that a product costs.
    fn least_cost(&self, a: &Sum<F>, b: &Sum<F>) -> u64 {
        let one = self.field.one();
        let each = LOOKUP_COST + self.nvars as u64 + 2 * self.field.cost(&one, &one);
        let [m, n] = [a, b].map(|sum| self.monomials(sum).count() as u64);
        m.saturating_mul(n).saturating_mul(each)
    }

    pub(super) fn product(&mut self, a: &Sum<F>, b: &Sum<F>) -> Result<Sum<F>> {
        check_degree(self.degree(a)? + self.degree(b)?)?;
        self.afford(self.least_cost(a, b))?;
        let (short, long) = if a.values.len() < b.values.len() { (a, b) } else { (b, a) };
        let mut product = self.zero();
        for monomial in self.monomials(short) {
            self.add_multiple(&mut product, monomial, long)?;
        }
        Ok(product)
    }

    pub(super) fn power(&mut self, base: &Sum<F>, exponent: u32) -> Result<Sum<F>> {
        check_degree(self.degree(base)? * u64::from(exponent))?;
        let Some(p) = u32::try_from(self.field.characteristic()).ok().filter(|&p| p > 0) else {
            return self.low_power(base, exponent);
        };
        // Over F_p the p-th power only scales the exponents, so go by the digits to base p.
        let mut power = self.low_power(base, exponent % p)?;
        let (mut rest, mut place) = (exponent / p, 1);
        while rest > 0 {
            place *= p;
            let (digit, mut scaled) = (self.low_power(base, rest % p)?, self.zero());
            for (term, value) in self.monomials(&digit) {
                let term: Vec<u32> = term.iter().map(|e| e * place).collect();
                self.add_made(&mut scaled, &term, value.clone())?;
            }
            power = self.product(&power, &scaled)?;
            rest /= p;
        }
        Ok(power)
    }

    /// A power whose exponent is below the characteristic, or any over Q.
    fn low_power(&mut self, base: &Sum<F>, exponent: u32) -> Result<Sum<F>> {
        let mut power = self.zero();
        match self.monomials(base).take(3).collect::<Vec<_>>()[..] {
            [] if exponent > 0 => {}
            [(term, value)] => {
                let term: Vec<u32> = term.iter().map(|e| e * exponent).collect();
                let value = self.raise(value, exponent)?;
                self.add_made(&mut power, &term, value)?;
            }
            [first, second] => self.add_binomial_power(&mut power, first, second, exponent)?,
            _ => {
                self.add_made(&mut power, &vec![0; self.nvars], self.field.one())?;
                for remaining in (1..=u64::from(exponent)).rev() {
                    self.afford(self.least_cost(&power, base).saturating_mul(remaining))?;
                    power = self.product(&power, base)?;
                }
            }
        }
        Ok(power)
    }

    /// Adds (as + bt)ⁿ by the binomial theorem, each coefficient from the one before.
    fn add_binomial_power(
        &mut self,
        sum: &mut Sum<F>,
        (s, a): (&[u32], &F::Element),
        (t, b): (&[u32], &F::Element),
        n: u32,
    ) -> Result<()> {
        self.afford(u64::from(n) * NEW_TERM_COST)?;
        let inverse = self.inverse(a)?;
        let ratio = self.times(b, &inverse)?;
        let mut value = self.raise(a, n)?;
        for k in 0..=n {
            if k > 0 {
                let inverse = self.inverse(&self.field.integer(k.into()))?;
                let step = self.times(&self.field.integer((n - k + 1).into()), &inverse)?;
                let step = self.times(&step, &ratio)?;
                value = self.times(&value, &step)?;
            }
            let term: Vec<u32> = s.iter().zip(t).map(|(s, t)| s * (n - k) + t * k).collect();
            self.add_made(sum, &term, value.clone())?;
        }
        Ok(())
    }

    /// The polynomial, descending in degrevlex. Its memory goes on the lease.
    pub(super) fn finish(
        &mut self,
        ring: &Ring,
        sum: Sum<F>,
        lease: &mut Lease,
    ) -> Result<Polynomial> {
        const FIRST_RUN: usize = 1 << 14;
        let Sum { terms, mut values, bytes, lease: _held, .. } = sum;
        lease.grow(bytes + 4 * size_of::<Polynomial>())?;
        let terms = terms.into_terms();
        let mut kept: Vec<usize> = (0..values.len()).collect();
        kept.retain(|&i| !self.field.is_zero(&values[i]));
        // The sort merges runs that it finds, so doubling them leaves room for check points.
        let mut run = FIRST_RUN;
        while run == FIRST_RUN || run / 2 < kept.len() {
            for part in kept.chunks_mut(run) {
                self.pass(LOOKUP_COST * part.len() as u64)?;
                part.sort_by(|&a, &b| TermOrder::DegRevLex.compare(&terms[b], &terms[a]));
            }
            run *= 2;
        }
        let values = kept.iter().map(|&i| replace(&mut values[i], self.field.zero())).collect();
        Ok(Polynomial::from_parts(ring, terms.select(kept), self.field.export(values)))
    }
}
