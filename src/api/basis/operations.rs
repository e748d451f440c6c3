//! Normal forms, minimal polynomials, and other bases of the same ideal.

use super::{Basis, Provenance};
use crate::any_field::if_finite;
use crate::api::Options;
use crate::control::{Control, Phase};
use crate::error::{Certainty, Result};
use crate::field::{Coefficients, Field, Rationals};
use crate::linalg::{Finite, Linear, Row, Support};
use crate::poly::{OrderIdeal, Polynomial, TermOrder, TermSet};
use crate::questions::{Groebner, MinimalPolynomial};
use crate::quotient::{Algebra, Krylov, Quotient, evaluate};
use crate::sources::Source;

fn minimal_polynomial<F: Finite>(
    field: &F,
    quotient: &Quotient,
    element: &Polynomial,
    control: &Control,
) -> Result<Coefficients> {
    let krylov = Krylov::new(field, quotient.matrix_of(element, control)?, control)?;
    Ok(field.export(krylov.minimal_polynomial(control)?).into_public())
}

/// Over Q, minimal polynomials and Gröbner bases are lifted from primes, which makes them as sure as a
/// probable basis. For a proved basis they are then checked exactly.
impl Basis {
    pub(crate) fn reduce(
        &self,
        polynomials: &[Polynomial],
        control: &Control,
    ) -> Result<Vec<Polynomial>> {
        polynomials.iter().try_for_each(|polynomial| self.ring().check_same(polynomial.ring()))?;
        control.report(Phase::Algebra, 0, 0)?;
        self.quotient.spelling().elements(&self.quotient.reduce(polynomials, control)?, control)
    }

    /// The minimal polynomial. Its degree modulo a prime is at most the true one, so the exact check need
    /// only show that the lifted polynomial vanishes at the element.
    pub(crate) fn minimal(&self, element: &Polynomial, control: &Control) -> Result<Coefficients> {
        self.ring().check_same(element.ring())?;
        control.report(Phase::Algebra, 0, 0)?;
        let quotient = &*self.quotient;
        if_finite!(&quotient.field, field => { return minimal_polynomial(field, quotient, element, control);
        });

        loop {
            let minimal = Source::Basis(quotient).ask(&MinimalPolynomial(element), control)?;
            let vanishes = || {
                let matrix = quotient.matrix_of(element, control)?;
                evaluate(&Rationals, &matrix, &minimal, &Rationals.unit(0), control)
                    .map(|v| v.is_zero())
            };
            if self.certainty == Certainty::Probable || quotient.dimension() == 0 || vanishes()? {
                return Ok(Rationals.export(minimal).into_public());
            }
        }
    }

    /// The reduced Gröbner basis. The exact check uses that polynomials of the ideal whose leading terms
    /// leave only μ terms are a Gröbner basis.
    pub(crate) fn groebner(&self, order: TermOrder, control: &Control) -> Result<Vec<Polynomial>> {
        let quotient = &*self.quotient;
        if self.ring().characteristic() != 0 || quotient.is_standard(order) {
            return quotient.groebner(order, control)?.polynomials(control);
        }

        loop {
            let lifted =
                Source::Basis(quotient).ask(&Groebner { order, is_stored: false }, control)?;
            let polynomials = lifted.polynomials(control)?;
            if self.certainty == Certainty::Probable
                || polynomials.iter().all(|f| f.leading_term(order) == Some(&f.terms()[0]))
                    && TermSet::below(&lifted.corners.leads, quotient.dimension(), control)?
                        .is_some()
                    && quotient.reduce(&polynomials, control)?.iter().all(Row::is_zero)
            {
                return Ok(polynomials);
            }
        }
    }
}

impl Basis {
    /// The normal forms, each with its terms descending. They share the work on their terms.
    pub fn normal_forms(
        &self,
        polynomials: &[Polynomial],
        options: &Options,
    ) -> Result<Vec<Polynomial>> {
        self.reduce(polynomials, &options.control_by(self.input.and(&polynomials)))
    }

    /// The one polynomial on the order ideal that equals this one modulo the ideal.
    ///
    /// ```
    /// use borderbasis::{Ideal, Options, Polynomial, compute};
    /// let options = Options::new();
    /// let basis = compute(&Ideal::parse("x\n0\nx^2 + 1")?, &options)?;
    /// let power = Polynomial::parse(basis.ring(), "x^1000000003")?;
    /// assert_eq!(basis.normal_form(&power, &options)?.to_string(), "-x");
    /// # Ok::<(), borderbasis::Error>(())
    /// ```
    pub fn normal_form(&self, polynomial: &Polynomial, options: &Options) -> Result<Polynomial> {
        Ok(self.normal_forms(std::slice::from_ref(polynomial), options)?.remove(0))
    }

    /// Whether the polynomial lies in the ideal.
    pub fn contains(&self, polynomial: &Polynomial, options: &Options) -> Result<bool> {
        self.ring().check_same(polynomial.ring())?;
        Ok(self.quotient.reduce(
            std::slice::from_ref(polynomial),
            &options.control_by(self.input.and(polynomial)),
        )?[0]
            .is_zero())
    }

    /// The coefficients of the monic minimal polynomial of an element, the constant one first.
    pub fn minimal_polynomial(
        &self,
        element: &Polynomial,
        options: &Options,
    ) -> Result<Coefficients> {
        self.minimal(element, &options.control_by(self.input.and(element)))
    }

    /// The basis of the same ideal for another order ideal, degree compatible or not. If there is
    /// none, the error is `NoBasis`, and its witness the size or the relation that forbids it.
    pub fn for_order_ideal(&self, order_ideal: &OrderIdeal, options: &Options) -> Result<Basis> {
        self.ring().check_same(order_ideal.ring())?;
        let provenance = Provenance::unmarked(self.ring());
        if order_ideal == self.order_ideal() {
            return Ok(Self { provenance, ..self.clone() });
        }
        let control = &options.control_by(self.input);
        let changed = self.quotient.change_to(order_ideal, control);
        Ok(Self::new(
            changed.map_err(|no| no.resting_on(self.certainty))?,
            self.certainty,
            provenance,
            control,
        ))
    }

    /// The reduced Gröbner basis, ascending by leading terms, each polynomial descending.
    pub fn groebner_basis(&self, order: TermOrder, options: &Options) -> Result<Vec<Polynomial>> {
        self.groebner(order, &options.control_by(self.input))
    }
}
