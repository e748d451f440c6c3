//! The questions whose answers are polynomials. Each is as probable as any lifting.

use super::driver::Image;
use super::source::{Kind, Modular, Question, Reply};
use super::{Primes, RationalRow, Source};
use crate::choice::Target;
use crate::control::Control;
use crate::engine::Goal;
use crate::error::Result;
use crate::field::{Field, PrimeField, Rationals};
use crate::linalg::{Entries, Linear, Word, refs};
use crate::poly::{OrderIdeal, Place, Polynomial, TermOrder, Terms};
use crate::quotient::{Algebra, Corners, GroebnerBasis, Krylov, Quotient};
use crate::variety::radical;

/// The rows into which a polynomial in one variable is cut. The denominators of its coefficients
/// tend to grow from the top down, so each row passes most of its denominator on to the next, and
/// the last needs about half of the primes that it would need on its own.
pub(super) const CUTS: usize = 12;

/// The coefficients of a polynomial, from the top down, as rows whose sum they are.
pub(super) fn cut<W: Word>(field: &PrimeField<W>, polynomial: &[u64]) -> Vec<Entries<W>> {
    let end = |piece: usize| polynomial.len() * piece / CUTS;
    let piece = |piece| field.row((end(piece)..end(piece + 1)).map(|k| (k, polynomial[k])));
    (0..CUTS).rev().map(piece).collect()
}

/// The polynomial that was cut into these rows.
pub(super) fn join(rows: &[RationalRow], control: &Control) -> Result<RationalRow> {
    let ones = Rationals.dense_row(&vec![Rationals.one(); rows.len()]);
    Ok(Rationals.combine(&[ones], &refs(rows), control)?.remove(0))
}

/// The rules in the matrices of these variables.
pub(super) fn rules_of(order_ideal: &OrderIdeal, variables: &[usize]) -> Vec<usize> {
    let products =
        variables.iter().flat_map(|&x| (0..order_ideal.terms().len()).map(move |t| (t, x)));
    rules_at(order_ideal, products)
}

/// The rules of these products, each of a term of the order ideal and a variable.
pub(super) fn rules_at(
    order_ideal: &OrderIdeal,
    products: impl Iterator<Item = (usize, usize)>,
) -> Vec<usize> {
    let rule = |(term, variable)| match order_ideal.staircase().product(term, variable) {
        Place::Border(position) => Some(position),
        Place::Inside(_) => None,
    };
    products.filter_map(rule).collect()
}

/// Whether the prime divides no denominator.
pub(super) fn is_integral<W: Word>(field: &PrimeField<W>, polynomials: &[Polynomial]) -> bool {
    polynomials.iter().all(|polynomial| field.import(polynomial.coefficients()).is_some())
}

/// The name of rules over the terms of an order ideal, which ascend in this order.
fn name_of_rules(kind: Kind, order: TermOrder, terms: &Terms) -> Vec<u64> {
    let order = match order {
        TermOrder::DegRevLex => 0,
        TermOrder::DegLex => 1,
        TermOrder::Lex => 2,
    };
    let exponents = terms.as_flat().iter().map(|&exponent| exponent.into());
    [kind as u64, order].into_iter().chain(exponents).collect()
}

/// The basis for a target; or, for some polynomials, only their normal forms in it.
struct BasisFor<'a>(&'a Target<'a>, Option<&'a [Polynomial]>);

impl Question for BasisFor<'_> {
    type Shape = OrderIdeal;

    fn ask<W: Word>(
        &self,
        quotient: Modular<W>,
        control: &Control,
    ) -> Result<Option<Image<OrderIdeal, W>>> {
        let quotient = quotient.into_quotient(control)?;
        if !is_integral(&quotient.field, self.1.unwrap_or_default()) {
            return Ok(None);
        }
        let basis = self.0.reach(quotient, control)?;
        let forms = self.1.map(|polynomials| basis.reduce(polynomials, control)).transpose()?;
        Ok(Some((basis.order_ideal, forms.unwrap_or(basis.rules))))
    }

    fn ask_again(
        &self,
        quotient: Modular<u32>,
        order_ideal: &OrderIdeal,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        let chosen = BasisFor(&Target::Given(order_ideal), self.1);
        Ok(chosen.ask(quotient, control)?.map(|(_, rows)| rows))
    }

    fn name(&self, order_ideal: &OrderIdeal) -> Option<Vec<u64>> {
        self.1
            .is_none()
            .then(|| name_of_rules(Kind::Basis, order_ideal.order(), order_ideal.terms()))
    }
}

/// The reduced Gröbner basis.
pub(super) struct Groebner {
    pub(super) order: TermOrder,
    /// Stored images have a column for each term of the order ideal, which is listed only for them.
    pub(super) is_stored: bool,
}

impl Reply<Corners> {
    pub(super) fn into_groebner(self) -> GroebnerBasis<Rationals> {
        GroebnerBasis { field: Rationals, corners: self.shape, rules: self.rows }
    }
}

impl Question for Groebner {
    type Shape = Corners;

    fn ask<W: Word>(
        &self,
        found: Modular<W>,
        control: &Control,
    ) -> Result<Option<Image<Corners, W>>> {
        let basis = found.into_groebner(self.order, control)?;
        let corners = if self.is_stored {
            basis.corners.with_all_terms(control)?
        } else {
            basis.corners.clone()
        };
        Ok(basis.rules_over(&corners, control)?.map(|rules| (corners, rules)))
    }

    fn ask_again(
        &self,
        found: Modular<u32>,
        corners: &Corners,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        found.into_groebner(self.order, control)?.rules_over(corners, control)
    }

    fn goal(&self) -> Goal {
        if self.order == TermOrder::DegRevLex { Goal::Groebner } else { Goal::AnyBorder }
    }

    fn name(&self, corners: &Corners) -> Option<Vec<u64>> {
        self.is_stored.then(|| name_of_rules(Kind::Groebner, self.order, &corners.terms))
    }
}

/// The degrevlex Gröbner basis of the radical.
struct Radical;

impl Question for Radical {
    /// `None` if the ideal is radical.
    type Shape = Option<Corners>;

    fn ask<W: Word>(
        &self,
        found: Modular<W>,
        control: &Control,
    ) -> Result<Option<Image<Self::Shape, W>>> {
        let quotient = found.into_quotient(control)?;
        let radical = radical(&quotient, control)?;
        if radical.dimension() == quotient.dimension() {
            return Ok(Some((None, Vec::new())));
        }
        let GroebnerBasis { corners, rules, .. } = radical.corner_rules();
        Ok(Some((Some(corners), rules)))
    }
}

struct MinimalPolynomial<'a>(&'a Polynomial);

impl MinimalPolynomial<'_> {
    fn krylov<'q, W: Word>(
        &self,
        quotient: &'q Quotient<PrimeField<W>>,
        control: &Control,
    ) -> Result<Option<Krylov<'q, PrimeField<W>>>> {
        let krylov = || Krylov::new(&quotient.field, quotient.matrix_of(self.0, control)?, control);
        is_integral(&quotient.field, std::slice::from_ref(self.0)).then(krylov).transpose()
    }
}

impl Question for MinimalPolynomial<'_> {
    /// The degree.
    type Shape = usize;

    fn ask<W: Word>(
        &self,
        quotient: Modular<W>,
        control: &Control,
    ) -> Result<Option<Image<usize, W>>> {
        let quotient = quotient.into_quotient(control)?;
        let Some(krylov) = self.krylov(&quotient, control)? else { return Ok(None) };
        let minimal = krylov.minimal_polynomial(control)?;
        Ok(Some((minimal.len() - 1, cut(&quotient.field, &minimal))))
    }

    /// The degree can only fall modulo a prime, so a factor that has it is the whole.
    fn ask_again(
        &self,
        quotient: Modular<u32>,
        &degree: &usize,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        let quotient = quotient.into_quotient(control)?;
        let Some(krylov) = self.krylov(&quotient, control)? else { return Ok(None) };
        let found = krylov.divisor(degree, control)?;
        Ok((found.len() == degree + 1).then(|| cut(&quotient.field, &found)))
    }

    fn goal(&self) -> Goal {
        Goal::AnyBorder
    }

    fn reads(&self, order_ideal: &OrderIdeal, _: &usize) -> Option<Vec<usize>> {
        Some(rules_of(order_ideal, &self.0.linear_variables()?))
    }
}

impl Source<'_> {
    pub(crate) fn basis(
        self,
        target: &Target,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<Quotient<Rationals>> {
        let Reply { shape, rows } = self.ask(&BasisFor(target, None), primes, control)?;
        Ok(Quotient { field: Rationals, order_ideal: shape, rules: rows })
    }

    /// The order ideal that the target reaches, and the normal forms as rows over it.
    pub(crate) fn normal_forms(
        self,
        (target, polynomials): (&Target, &[Polynomial]),
        primes: &mut Primes,
        control: &Control,
    ) -> Result<(OrderIdeal, Vec<RationalRow>)> {
        let reply = self.ask(&BasisFor(target, Some(polynomials)), primes, control)?;
        Ok((reply.shape, reply.rows))
    }

    pub(crate) fn groebner(
        self,
        order: TermOrder,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<GroebnerBasis<Rationals>> {
        let question = &Groebner { order, is_stored: control.checkpoint().is_some() };
        Ok(self.ask(question, primes, control)?.into_groebner())
    }

    /// A Gröbner basis of the radical, or nothing if that is the ideal.
    pub(crate) fn radical(self, primes: &mut Primes, control: &Control) -> Result<Vec<Polynomial>> {
        let Reply { shape, rows } = self.ask(&Radical, primes, control)?;
        let Some(shape) = shape else { return Ok(Vec::new()) };
        Reply { shape, rows }.into_groebner().polynomials(control)
    }

    /// The coefficients, the constant one first.
    pub(crate) fn minimal_polynomial(
        self,
        element: &Polynomial,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<RationalRow> {
        join(&self.ask(&MinimalPolynomial(element), primes, control)?.rows, control)
    }
}
