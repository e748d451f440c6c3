//! A border basis as rules: the normal form of each border term, as a row over the order ideal.

use std::borrow::Cow;

use super::element::matrix_of_form;
use super::{
    Algebra, Corners, GroebnerBasis, Polynomials, Spelling, Table, matrix_of, standard_basis,
};
use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::Result;
use crate::field::PrimeField;
use crate::linalg::{Linear, Row, Support, Vector, reduce_rows, refs};
use crate::poly::{OrderIdeal, Place, Polynomial, Staircase, TermOrder, degree};

/// An order ideal with one rule for each border term. The rules are the rows of the
/// multiplication matrices that are not unit vectors.
#[derive(Clone, Debug)]
pub(crate) struct Quotient {
    pub(crate) field: AnyField,
    pub(crate) order_ideal: OrderIdeal,
    pub(crate) rules: Vec<Row>,
}

/// The normal form of a term of the order ideal or of its border.
#[inline]
pub(crate) fn image_of(place: Place, rules: &[Row]) -> Vector<'_> {
    match place {
        Place::Inside(position) => Vector::Unit(position),
        Place::Border(position) => Vector::Row(&rules[position]),
    }
}

impl Algebra for Quotient {
    fn field(&self) -> &AnyField {
        &self.field
    }

    fn dimension(&self) -> usize {
        self.order_ideal.terms().len()
    }

    fn known(&self, term: &[u32]) -> Option<Vector<'_>> {
        self.order_ideal.find(term).map(|place| image_of(place, &self.rules))
    }

    fn product(&self, column: usize, variable: usize) -> Vector<'_> {
        image_of(self.order_ideal.staircase().product(column, variable), &self.rules)
    }

    fn staircase(&self) -> Option<&Staircase> {
        Some(self.order_ideal.staircase())
    }
}

impl Quotient {
    /// The invariant: the order ideal is whole, and each border term has a rule over it.
    pub(crate) fn is_valid(&self) -> bool {
        self.order_ideal.staircase().is_valid(self.dimension())
            && self.rules.len() == self.order_ideal.border().len()
            && self.rules.iter().all(|rule| rule.span().end <= self.dimension())
    }

    /// The image of a quotient over Q, unless the prime divides a denominator.
    pub(crate) fn modulo(&self, field: PrimeField, control: &Control) -> Result<Option<Self>> {
        let rules = reduce_rows(&field, &refs(&self.rules), control)?;
        Ok(rules.map(|rules| Self {
            field: field.into(),
            order_ideal: self.order_ideal.clone(),
            rules,
        }))
    }

    /// The matrix of the linear form with these coefficients.
    pub(crate) fn matrix_of_integers(&self, form: &[u64], control: &Control) -> Result<Vec<Row>> {
        let entries: Vec<_> = form.iter().map(|&c| c as i64).enumerate().collect();
        matrix_of_form(self, &self.field.integer_row(&entries), control)
    }

    pub(crate) fn spelling(&self) -> Spelling<'_> {
        Spelling::new(&self.field, self.order_ideal.ring(), self.order_ideal.terms())
    }

    /// The normal forms of polynomials over the field, or over Q with denominators that are units.
    pub(crate) fn reduce(&self, polynomials: &[Polynomial], control: &Control) -> Result<Vec<Row>> {
        let nvars = self.order_ideal.ring().nvars();
        let polynomials = Polynomials::new(&self.field, nvars, polynomials, control)?;
        polynomials.reduce(self, &mut Table::new(nvars, control), control)
    }

    /// The matrix of multiplication by a polynomial, which must be one that [`Self::reduce`] accepts.
    pub(crate) fn matrix_of(&self, polynomial: &Polynomial, control: &Control) -> Result<Vec<Row>> {
        let Some(variables) = polynomial.linear_variables() else {
            let element = self.reduce(std::slice::from_ref(polynomial), control)?.remove(0);
            return matrix_of(self, self.order_ideal.staircase(), element, control);
        };
        matrix_of_form(self, &self.field.import(&variables, polynomial.values(), control)?, control)
    }

    /// The reduced Gröbner basis, for an order ideal that is standard in its own order.
    pub(crate) fn corner_rules(&self) -> GroebnerBasis {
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
                rule.span().end.saturating_sub(1)
            } else {
                0
            };
            rule.columns_from(first).all(|c| order.compare(&border[corner], &inside[c]).is_gt())
        })
    }

    /// Whether no rule has a higher degree than its border term, and the terms ascend by degree.
    pub(crate) fn is_degree_compatible(&self) -> bool {
        let last = |rule: &Row| Some(&self.order_ideal.terms()[rule.span().last()?]);
        let mut rules = self.order_ideal.border().iter().zip(&self.rules);
        self.order_ideal.order() != TermOrder::Lex
            && rules.all(|(term, rule)| last(rule).is_none_or(|last| degree(term) >= degree(last)))
    }

    /// The basis of the same ideal for the complement of the leading terms.
    pub(crate) fn standard(&self, order: TermOrder, control: &Control) -> Result<Cow<'_, Self>> {
        if !self.is_standard(order) {
            return standard_basis(self, self.order_ideal.ring(), order, control).map(Cow::Owned);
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
            let keep = |column| if column < first { Vector::Zero } else { Vector::Unit(column) };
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
