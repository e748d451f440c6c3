//! Border division, as in Kreuzer and Robbiano, *Computational Commutative Algebra 2*, 6.4.
//!
//! A term t of index k is t′·b with deg t′ = k − 1 for some border terms b, and the first of them
//! is used. Subtracting a multiple of t′·g brings in only terms of lower index. So, taken by
//! falling index, each term is rewritten once, and the result does not depend on the sequence.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;
use std::mem::replace;

use rustc_hash::FxHashMap;

use super::{Basis, Prebasis};
use crate::api::Options;
use crate::control::{Control, Lease};
use crate::error::{Error, Result};
use crate::field::{Field, Values, with_field};
use crate::limits::MAX_COEFFICIENT_BITS;
use crate::poly::{OrderIdeal, Polynomial, TermSet, degree, divides};
use crate::sort::Sort;

/// A polynomial f written as f₁g₁ + … + f_νg_ν + r, with the terms of r in the order ideal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Division {
    /// The factor of each border term's monic polynomial, in the order of the border. Its degree
    /// is below the highest index of a term of f.
    pub quotients: Vec<Polynomial>,
    /// The remainder r. For a basis it is the normal form.
    pub remainder: Polynomial,
}

impl Basis {
    /// Border division. For the remainder alone, [`Basis::normal_form`] is much faster.
    ///
    /// ```
    /// use borderbasis::{Ideal, Options, Polynomial, compute};
    /// let options = Options::new();
    /// let basis = compute(&Ideal::parse("x\n0\nx^2 - 2")?, &options)?;
    /// let division = basis.divide(&Polynomial::parse(basis.ring(), "x^3 + 1")?, &options)?;
    /// assert_eq!(division.quotients[0].to_string(), "x");
    /// assert_eq!(division.remainder.to_string(), "2*x + 1");
    /// # Ok::<(), borderbasis::Error>(())
    /// ```
    pub fn divide(&self, polynomial: &Polynomial, options: &Options) -> Result<Division> {
        divide(self.order_ideal(), None, &|index| self.polynomial(index), polynomial, options)
    }
}

impl Prebasis {
    /// Border division. Where several border terms could rewrite a term, the smallest does; unless
    /// this is a basis, the remainder depends on that rule.
    pub fn divide(&self, polynomial: &Polynomial, options: &Options) -> Result<Division> {
        divide(self.order_ideal(), None, &|index| self.polynomial(index), polynomial, options)
    }

    /// Border division by ApCoCoA's rule: where several border terms could rewrite a term, the one whose
    /// polynomial was given first does.
    pub fn divide_as_listed(&self, polynomial: &Polynomial, options: &Options) -> Result<Division> {
        let listed = Some(&self.listed[..]);
        divide(self.order_ideal(), listed, &|index| self.polynomial(index), polynomial, options)
    }
}

/// The monic polynomial of a border term, that term first.
type Divisors<'a> = &'a dyn Fn(usize) -> Option<Polynomial>;

fn divide(
    order_ideal: &OrderIdeal,
    listed: Option<&[usize]>,
    divisors: Divisors,
    polynomial: &Polynomial,
    options: &Options,
) -> Result<Division> {
    order_ideal.ring().check_same(polynomial.ring())?;
    let control = &options.control();
    with_field!(order_ideal.ring(), field => {
        let mut dividend = Dividend::new(field, order_ideal, listed, control)?;
        dividend.add(polynomial, 0, &field.one(), &vec![0; order_ideal.ring().nvars()])?;
        dividend.divide(divisors)
    })
}

/// What is still to be divided.
struct Dividend<'a, F: Field> {
    field: &'a F,
    order_ideal: &'a OrderIdeal,
    /// The positions in the border, by falling degree and then by preference.
    border: Vec<usize>,
    terms: TermSet,
    values: Vec<F::Element>,
    /// The terms outside the order ideal: the index, the term, and the border term to rewrite it.
    waiting: BinaryHeap<(u32, usize, usize)>,
    control: &'a Control,
    lease: Lease,
    /// The bytes that the longest coefficient so far takes, which each term is charged.
    value_bytes: usize,
}

impl<'a, F: Field> Dividend<'a, F> {
    fn new(
        field: &'a F,
        order_ideal: &'a OrderIdeal,
        listed: Option<&[usize]>,
        control: &'a Control,
    ) -> Result<Self> {
        let border_terms = order_ideal.border();
        control.reserve(border_terms.len() * (32 + size_of::<Polynomial>()))?;
        let mut border = listed.map_or_else(|| (0..border_terms.len()).collect(), <[_]>::to_vec);
        border.sort_on(|&position| Reverse(degree(&border_terms[position])));
        Ok(Self {
            field,
            order_ideal,
            border,
            terms: TermSet::new(order_ideal.ring().nvars()),
            values: Vec::new(),
            waiting: BinaryHeap::new(),
            control,
            lease: control.lease(),
            value_bytes: 0,
        })
    }

    /// Adds a coefficient times a term times a polynomial, without its first `skipped` terms.
    fn add(
        &mut self,
        polynomial: &Polynomial,
        skipped: usize,
        factor: &F::Element,
        shift: &[u32],
    ) -> Result<()> {
        let field = self.field;
        let values = field.import(polynomial.values()).unwrap_or_default();
        self.value_bytes = digits(polynomial.values())?.max(self.value_bytes);
        let mut product = shift.to_vec();
        for (term, value) in polynomial.terms().iter().zip(values.iter()).skip(skipped) {
            product.iter_mut().zip(term.iter().zip(shift)).for_each(|(sum, (a, b))| *sum = a + b);
            let position = self.position(&product)?;
            self.values[position] = field.add(&self.values[position], &field.mul(factor, value));
            if field.characteristic() == 0 {
                self.control.check()?;
            }
        }
        self.control.check()
    }

    /// The position of a term. A new term outside the order ideal is added to `waiting`.
    fn position(&mut self, term: &[u32]) -> Result<usize> {
        let position = self.terms.insert(term);
        if position < self.values.len() {
            return Ok(position);
        }
        self.control.check()?;
        self.lease.grow(4 * size_of_val(term) + 128 + 2 * self.value_bytes)?;
        self.values.push(self.field.zero());
        let border = self.order_ideal.border();
        let higher = self.border.partition_point(|&b| degree(&border[b]) > degree(term));
        if !self.order_ideal.contains(term)
            && let Some(&b) = self.border[higher..].iter().find(|&&b| divides(&border[b], term))
        {
            self.waiting.push((1 + degree(term) - degree(&border[b]), position, b));
        }
        Ok(position)
    }

    fn divide(mut self, divisors: Divisors) -> Result<Division> {
        let (field, ring, border) =
            (self.field, self.order_ideal.ring(), self.order_ideal.border());
        let mut quotients = vec![Vec::new(); border.len()];
        let mut fetched = FxHashMap::default();
        while let Some((_, position, b)) = self.waiting.pop() {
            let value = replace(&mut self.values[position], field.zero());
            if field.is_zero(&value) {
                continue;
            }
            self.value_bytes = digits(&field.export(vec![value.clone()]))?.max(self.value_bytes);
            let divisor = match fetched.entry(b) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(free) => {
                    let Some(divisor) = divisors(b) else { continue };
                    let each = size_of::<F::Element>() + digits(divisor.values())?;
                    self.lease.grow(divisor.terms().bytes() + divisor.terms().len() * each)?;
                    free.insert(divisor)
                }
            };
            let term = self.terms.terms()[position].iter();
            let shift: Vec<u32> = term.zip(&border[b]).map(|(a, b)| a - b).collect();
            self.add(divisor, 1, &field.neg(&value), &shift)?;
            quotients[b].push((shift, value));
        }
        let quotients = quotients.into_iter().map(|monomials| {
            self.control.check().map(|()| Polynomial::sum(ring, field, monomials))
        });
        let quotients = quotients.collect::<Result<_>>()?;
        let rest = self.terms.terms().iter().zip(self.values).filter(|(_, c)| !field.is_zero(c));
        Ok(Division { quotients, remainder: Polynomial::sum(ring, field, rest) })
    }
}

/// The bytes that the digits of the longest fraction take, which must be within the limit.
fn digits(values: &Values) -> Result<usize> {
    if matches!(values, Values::Residues(_)) {
        return Ok(0);
    }
    let bits = values.iter().map(|value| value.height()).max();
    match bits.unwrap_or(0) {
        bits @ ..=MAX_COEFFICIENT_BITS => Ok(bits as usize / 4),
        _ => Err(Error::limit(format!("a quotient outgrows {MAX_COEFFICIENT_BITS} bits"))),
    }
}
