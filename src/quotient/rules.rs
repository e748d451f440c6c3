//! A border basis as rules: the normal form of each border term, as a row over the order ideal.

use std::borrow::Cow;

use super::{
    Algebra, Corners, GroebnerBasis, Ground, Polynomials, Spelling, Table, matrix_of,
    matrix_of_form,
};
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Image, Linear, Row, refs};
use crate::poly::{OrderIdeal, Place, Polynomial, Staircase, TermOrder, degree};

/// An order ideal with one rule for each border term. The rules are the rows of the
/// multiplication matrices that are not unit vectors.
#[derive(Clone, Debug)]
pub(crate) struct Quotient<F: Linear> {
    pub(crate) field: F,
    pub(crate) order_ideal: OrderIdeal,
    pub(crate) rules: Vec<F::Row>,
}

/// The normal form of a term of the order ideal or of its border.
#[inline]
pub(crate) fn image_of<R>(place: Place, rules: &[R]) -> Image<'_, R> {
    match place {
        Place::Inside(position) => Image::Unit(position),
        Place::Border(position) => Image::Row(&rules[position]),
    }
}

impl<F: Linear> Algebra<F> for Quotient<F> {
    fn field(&self) -> &F {
        &self.field
    }

    fn dimension(&self) -> usize {
        self.order_ideal.terms().len()
    }

    fn known(&self, term: &[u32]) -> Option<Image<'_, F::Row>> {
        self.order_ideal.find(term).map(|place| image_of(place, &self.rules))
    }

    fn product(&self, column: usize, variable: usize) -> Image<'_, F::Row> {
        image_of(self.order_ideal.staircase().product(column, variable), &self.rules)
    }

    fn staircase(&self) -> Option<&Staircase> {
        Some(self.order_ideal.staircase())
    }
}

impl<F: Linear> Quotient<F> {
    pub(crate) fn spelling(&self) -> Spelling<'_, F> {
        Spelling::new(&self.field, self.order_ideal.ring(), self.order_ideal.terms())
    }

    /// The normal forms of polynomials over the field, or over Q with denominators that are units.
    pub(crate) fn reduce(
        &self,
        polynomials: &[Polynomial],
        control: &Control,
    ) -> Result<Vec<F::Row>> {
        let nvars = self.order_ideal.ring().nvars();
        let polynomials = Polynomials::new(&self.field, nvars, polynomials, control)?;
        polynomials.reduce(self, &mut Table::new(nvars, control), control)
    }

    /// The matrix of multiplication by such a polynomial.
    pub(crate) fn matrix_of(
        &self,
        polynomial: &Polynomial,
        control: &Control,
    ) -> Result<Vec<F::Row>> {
        let Some(variables) = polynomial.linear_variables() else {
            let element = self.reduce(std::slice::from_ref(polynomial), control)?.remove(0);
            return matrix_of(self, self.order_ideal.staircase(), element, control);
        };
        let mut form = vec![self.field.zero(); polynomial.ring().nvars()];
        let values = self.field.import(polynomial.coefficients()).expect("no denominator vanishes");
        variables.into_iter().zip(values.iter()).for_each(|(x, value)| form[x] = value.clone());
        matrix_of_form(self, &form, control)
    }

    /// The reduced Gröbner basis, for an order ideal that is standard in its own order.
    pub(crate) fn corner_rules(&self) -> GroebnerBasis<F> {
        let corners = self.order_ideal.corner_positions().into_iter();
        let rules = corners.map(|corner| self.rules[corner].clone()).collect();
        GroebnerBasis { field: self.field.clone(), corners: Corners::of(&self.order_ideal), rules }
    }

    /// Polynomials that generate the ideal. Without a term order, the corners need not suffice.
    pub(crate) fn generators(&self, control: &Control) -> Result<Vec<Polynomial>> {
        let positions = match self.is_standard(self.order_ideal.order()) {
            true => self.order_ideal.corner_positions(),
            false => (0..self.rules.len()).collect(),
        };
        let rule =
            |position: usize| (Some(&self.order_ideal.border()[position]), &self.rules[position]);
        self.spelling().all(&mut positions.into_iter().map(rule), control)
    }

    /// Whether the order ideal is the complement of the leading terms in this order: then, and only
    /// then, each corner leads its polynomial.
    pub(crate) fn is_standard(&self, order: TermOrder) -> bool {
        let (inside, border) = (self.order_ideal.terms(), self.order_ideal.border());
        self.order_ideal.corner_positions().into_iter().all(|corner| {
            let rule = &self.rules[corner];
            // In the order ideal's own order, the last term is the largest.
            let first = if order == self.order_ideal.order() {
                rule.entries().span().end.saturating_sub(1)
            } else {
                0
            };
            rule.entries()
                .iter_from(first)
                .all(|(c, _)| order.compare(&border[corner], &inside[c]).is_gt())
        })
    }

    /// Whether no rule has a higher degree than its border term, and the terms ascend by degree.
    pub(crate) fn is_degree_compatible(&self) -> bool {
        let last = |rule: &F::Row| Some(&self.order_ideal.terms()[rule.entries().span().last()?]);
        let mut rules = self.order_ideal.border().iter().zip(&self.rules);
        self.order_ideal.order() != TermOrder::Lex
            && rules.all(|(term, rule)| last(rule).is_none_or(|last| degree(term) >= degree(last)))
    }

    /// The basis of the same ideal for the complement of the leading terms.
    pub(crate) fn standard(&self, order: TermOrder, control: &Control) -> Result<Cow<'_, Self>>
    where
        F: Ground,
    {
        if !self.is_standard(order) {
            return F::standard_basis(self, self.order_ideal.ring(), order, control)
                .map(Cow::Owned);
        }
        if self.order_ideal.order() == order {
            return Ok(Cow::Borrowed(self));
        }
        self.change_to(&self.order_ideal.listed_in(order, control)?, control).map(Cow::Owned)
    }

    /// The number of terms of the order ideal in each degree.
    pub(crate) fn hilbert_function(&self) -> Vec<usize> {
        let mut counts = Vec::new();
        for degree in self.order_ideal.terms().iter().map(|term| degree(term) as usize) {
            counts.resize(counts.len().max(degree + 1), 0);
            counts[degree] += 1;
        }
        counts
    }

    /// The basis of the ideal of top-degree forms, from one that is degree compatible.
    pub(crate) fn graded(&self, control: &Control) -> Result<Self> {
        let (inside, border) = (self.order_ideal.terms(), self.order_ideal.border());
        let mut rules = Vec::with_capacity(self.rules.len());
        let mut first = 0;
        while rules.len() < border.len() {
            let top = degree(&border[rules.len()]);
            let count =
                border.iter().skip(rules.len()).take_while(|term| degree(term) == top).count();
            first += inside.iter().skip(first).take_while(|term| degree(term) < top).count();
            let keep = |column| if column < first { Image::Zero } else { Image::Unit(column) };
            control.check()?;
            rules.extend(self.field.apply(
                &refs(&self.rules[rules.len()..][..count]),
                &keep,
                control,
            )?);
        }
        Ok(Self { field: self.field.clone(), order_ideal: self.order_ideal.clone(), rules })
    }
}
