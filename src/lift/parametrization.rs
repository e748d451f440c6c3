//! The parametrization over Q, and the proof of it from a basis.

use super::driver::Image;
use super::questions::{CUTS, cut, join, rules_at, rules_of};
use super::rational::{common_multiple, reduce};
use super::source::{Kind, Modular, Question, Reply};
use super::substitution::is_squarefree;
use super::{Primes, RationalRow, Source};
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::{Field, PrimeField, Rationals};
use crate::linalg::{Entries, Image as Column, Linear, Row, Word, refs};
use crate::poly::{OrderIdeal, Polynomial};
use crate::quotient::{Algebra, Quotient, matrix_of_form};
use crate::univariate::{Integral, Univariate};
use crate::variety::{Representation, factor_ring, parametrize, parametrize_by, radical};

/// A [`Representation`] over Q. Each polynomial is a row of its coefficients.
#[derive(Clone)]
pub(crate) struct Lifted {
    pub(crate) dimension: usize,
    pub(crate) form: Vec<u64>,
    pub(crate) polynomial: RationalRow,
    pub(crate) numerators: Vec<RationalRow>,
    pub(crate) factors: Vec<(usize, RationalRow)>,
}

/// The same over the integers: at a root of a factor, a variable is its numerator over `denominator`.
pub(crate) struct Fractions {
    /// The multiple of w whose derivative is the denominator.
    pub(super) polynomial: Integral,
    pub(crate) denominator: Integral,
    pub(crate) numerators: Vec<Integral>,
    /// They are primitive.
    pub(crate) factors: Vec<(usize, Integral)>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Shape {
    form: Vec<u64>,
    /// The multiplicity and the degree of each factor.
    factors: Vec<(usize, usize)>,
}

impl Shape {
    fn distinct(&self) -> usize {
        self.factors.iter().map(|&(_, degree)| degree).sum()
    }
}

/// The parametrization, or without `has_rows` only its shape.
pub(super) struct Parametrize {
    pub(super) has_rows: bool,
}

impl Parametrize {
    /// The cuts of w, the numerators, and the factors if there are several.
    fn image<W: Word>(
        &self,
        field: &PrimeField<W>,
        found: Representation<PrimeField<W>>,
    ) -> Image<Shape, W> {
        let Representation { form, polynomial, numerators, factors } = found;
        let mut rows = Vec::new();
        if self.has_rows {
            let proper = factors.iter().filter(|_| factors.len() > 1).map(|(_, factor)| factor);
            rows = cut(field, &polynomial);
            rows.extend(numerators.iter().chain(proper).map(|f| field.dense_row(f)));
        }
        let factors =
            factors.iter().map(|(multiplicity, f)| (*multiplicity, f.len() - 1)).collect();
        (Shape { form, factors }, rows)
    }
}

impl Question for Parametrize {
    type Shape = Shape;

    /// Modulo a wide prime a form exists, so the search needs no budget.
    fn ask<W: Word>(
        &self,
        quotient: Modular<W>,
        control: &Control,
    ) -> Result<Option<Image<Shape, W>>> {
        Ok(Some(self.image(&quotient.field, parametrize(&quotient, u64::MAX, control)?)))
    }

    fn ask_again(
        &self,
        quotient: Modular<u32>,
        shape: &Shape,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        let found = parametrize_by(&quotient, &shape.form, shape.distinct(), control)?;
        let image = found.map(|found| self.image(&quotient.field, found));
        Ok(image.filter(|(found, _)| found == shape).map(|(_, rows)| rows))
    }

    fn reads(&self, order_ideal: &OrderIdeal, shape: &Shape) -> Option<Vec<usize>> {
        let dimension = order_ideal.terms().len();
        (dimension > 0 && shape.distinct() == dimension).then(|| {
            let variables = 0..shape.form.len();
            let used: Vec<usize> = variables.clone().filter(|&x| shape.form[x] != 0).collect();
            [rules_of(order_ideal, &used), rules_at(order_ideal, variables.map(|x| (0, x)))]
                .concat()
        })
    }

    fn name(&self, Shape { form, factors }: &Shape) -> Option<Vec<u64>> {
        let factors = factors.iter().flat_map(|&(multiplicity, degree)| [multiplicity, degree]);
        let words = form.iter().copied().chain(factors.map(|word| word as u64));
        self.has_rows.then(|| [Kind::Parametrization as u64].into_iter().chain(words).collect())
    }
}

impl Source<'_> {
    pub(crate) fn parametrize(self, primes: &mut Primes, control: &Control) -> Result<Lifted> {
        Lifted::new(self.ask(&Parametrize { has_rows: true }, primes, control)?, control)
    }

    /// The number of distinct solutions, which takes only a few primes.
    pub(crate) fn distinct(self, primes: &mut Primes, control: &Control) -> Result<usize> {
        Ok(self.ask(&Parametrize { has_rows: false }, primes, control)?.shape.distinct())
    }
}

impl Lifted {
    pub(super) fn new(reply: Reply<Shape>, control: &Control) -> Result<Self> {
        let Reply { order_ideal, shape, rows } = reply;
        // A spare factor depends on the primes, and would show in the last bits of a box.
        let primitive = |row: RationalRow| row.into_primitive(control);
        let mut rows = rows.into_iter().map(primitive).collect::<Result<Vec<_>>>()?;
        let mut factors = rows.split_off(CUTS + shape.form.len());
        let (numerators, polynomial) = (rows.split_off(CUTS), join(&rows, control)?);
        if factors.is_empty() {
            factors.push(polynomial.clone());
        }
        let factors = shape.factors.iter().map(|factor| factor.0).zip(factors).collect();
        let dimension = order_ideal.terms().len();
        Ok(Self { dimension, form: shape.form, polynomial, numerators, factors })
    }

    pub(crate) fn distinct(&self) -> usize {
        self.polynomial.entries().span().end - 1
    }

    pub(crate) fn fractions(&self, control: &Control) -> Result<Fractions> {
        let rows = [&self.polynomial].into_iter().chain(&self.numerators);
        let common = common_multiple(rows.map(RationalRow::denominator), control)?;
        let polynomial = self.polynomial.integral(&common, control)?;
        let numerators = self.numerators.iter().map(|row| row.integral(&common, control));
        let factor = |(multiplicity, row): &(usize, RationalRow)| {
            Ok((*multiplicity, row.integral(row.denominator(), control)?.primitive(control)?))
        };
        Ok(Fractions {
            denominator: polynomial.derivative(),
            polynomial,
            numerators: numerators.collect::<Result<_>>()?,
            factors: self.factors.iter().map(factor).collect::<Result<_>>()?,
        })
    }

    /// Whether w(t) and each xᵢw′(t) − vᵢ(t) vanish in a quotient of dimension δ, and w is
    /// squarefree. The quotient is then generated by t, and so is Q[T]/w.
    fn holds_in(&self, basis: &Quotient<Rationals>, control: &Control) -> Result<bool> {
        if self.distinct() == 0 {
            return Ok(true);
        }
        let form: Vec<_> = self.form.iter().map(|&c| Rationals.integer(c as i64)).collect();
        let (matrix, mut powers) =
            (matrix_of_form(basis, &form, control)?, vec![Rationals.unit(0)]);
        let mut lease = control.lease();
        for k in 0..self.distinct() {
            control.report(Phase::Certifying, k, self.distinct())?;
            powers.extend(Rationals.apply(&[&powers[k]], &|i| Column::Row(&matrix[i]), control)?);
            lease.grow(powers[k + 1].bytes())?;
        }
        let w = self.polynomial.dense_fractions(control)?;
        let derivative =
            w.iter().zip(0..).skip(1).map(|(c, k)| Rationals.mul(c, &Rationals.integer(k)));
        let mut polynomials =
            vec![self.polynomial.clone(), Rationals.dense_row(&derivative.collect::<Vec<_>>())];
        polynomials.extend_from_slice(&self.numerators);
        let values = Rationals.combine(&polynomials, &refs(&powers), control)?;
        for (variable, numerator) in values[2..].iter().enumerate() {
            let product = basis.times(&[&values[1]], variable, control)?;
            if !Rationals.differences(&[[&product[0], numerator]], control)?[0].is_zero() {
                return Ok(false);
            }
        }
        let w = self.polynomial.integral(self.polynomial.denominator(), control)?;
        Ok(values[0].is_zero() && is_squarefree(&w, control)?)
    }

    /// Whether it is proved to be the parametrization of the ideal of this basis.
    pub(crate) fn is_proved_by(
        &self,
        basis: &Quotient<Rationals>,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<bool> {
        if self.distinct() == basis.dimension() {
            return self.holds_in(basis, control);
        }
        if !self.solves(&basis.generators(control)?, control)? {
            return Ok(false);
        }
        let nilpotents = Source::Basis(basis).radical(primes, control)?;
        if !are_nilpotent(basis, &nilpotents, control)? {
            return Ok(false);
        }
        let field = primes.narrow();
        let Some(image) = reduce(basis, field, control)? else { return Ok(false) };
        // A rank can only fall modulo a prime, so over Q the nilpotents leave no more solutions.
        if !super::questions::is_integral(&field, &nilpotents)
            || factor_ring(&image, &nilpotents, control)?.dimension() > self.distinct()
        {
            return Ok(false);
        }
        // The solutions stay distinct modulo the prime, and so keep their multiplicities.
        let Some(found) = parametrize_by(&image, &self.form, self.distinct(), control)? else {
            return Ok(false);
        };
        let (ring, fractions) = (Univariate::new(&field, control), self.fractions(control)?);
        let mut rest = Some(fractions.polynomial);
        for ((multiplicity, factor), expected) in fractions.factors.iter().zip(&found.factors) {
            let is_same = (*multiplicity, ring.monic(&factor.modulo(&field))) == *expected;
            rest = rest.filter(|_| is_same).map_or(Ok(None), |f| f.divided_by(factor, control))?;
        }
        Ok(rest.is_some_and(|rest| rest.degree() == 0))
    }
}

/// Whether a power of each polynomial lies in the ideal, in exact arithmetic.
pub(crate) fn are_nilpotent(
    basis: &Quotient<Rationals>,
    polynomials: &[Polynomial],
    control: &Control,
) -> Result<bool> {
    for (done, (polynomial, form)) in
        polynomials.iter().zip(basis.reduce(polynomials, control)?).enumerate()
    {
        control.report(Phase::Certifying, done, polynomials.len())?;
        if form.is_zero() {
            continue;
        }
        let (matrix, mut power) = (control.within(|| basis.matrix_of(polynomial, control))?, form);
        for _ in 0..basis.dimension() {
            power = Rationals.apply(&[&power], &|i| Column::Row(&matrix[i]), control)?.remove(0);
        }
        if !power.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether the ideal of a basis is proved radical: it is if its image modulo a prime is, since the
/// discriminant of the trace form is then not zero.
pub(crate) fn is_radical(
    basis: &Quotient<Rationals>,
    primes: &mut Primes,
    control: &Control,
) -> Result<bool> {
    let Some(image) = reduce(basis, primes.narrow(), control)? else { return Ok(false) };
    Ok(radical(&image, control)?.dimension() == image.dimension())
}
