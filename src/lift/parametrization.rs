//! The parametrization over Q, and the proof of it from a basis.

use super::driver::Image;
use super::questions::{CUTS, cut, join, rules_at, rules_of};
use super::rational::{common_multiple, reduce};
use super::source::{Kind, Modular, Question, Reply};
use super::substitution::is_squarefree;
use super::{Primes, RationalRow, Source};
use crate::control::{Control, Lease, Phase};
use crate::engine::Goal;
use crate::error::Result;
use crate::field::{Field, PrimeField, Rationals};
use crate::linalg::{Entries, Image as Column, Linear, Row, Word, refs};
use crate::poly::{OrderIdeal, Polynomial};
use crate::quotient::{Algebra, Quotient, matrix_of_form};
use crate::univariate::{Integral, Univariate};
use crate::variety::{Representation, parametrize, parametrize_by, radical};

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
    pub(super) fn dimension(&self) -> usize {
        self.factors.iter().map(|&(multiplicity, degree)| multiplicity * degree).sum()
    }
    pub(super) fn distinct(&self) -> usize {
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
        let quotient = quotient.into_quotient(control)?;
        Ok(Some(self.image(&quotient.field, parametrize(&quotient, u64::MAX, control)?)))
    }

    fn ask_again(
        &self,
        quotient: Modular<u32>,
        shape: &Shape,
        control: &Control,
    ) -> Result<Option<Vec<Entries<u32>>>> {
        let quotient = quotient.into_quotient(control)?;
        let found = parametrize_by(&quotient, &shape.form, shape.distinct(), control)?;
        let image = found.map(|found| self.image(&quotient.field, found));
        Ok(image.filter(|(found, _)| found == shape).map(|(_, rows)| rows))
    }

    fn goal(&self) -> Goal {
        Goal::AnyBorder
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
}

impl Lifted {
    pub(super) fn new(reply: Reply<Shape>, control: &Control) -> Result<Self> {
        let Reply { shape, rows } = reply;
        // A spare factor depends on the primes, and would show in the last bits of a box.
        let primitive = |row: RationalRow| row.into_primitive(control);
        let mut rows = rows.into_iter().map(primitive).collect::<Result<Vec<_>>>()?;
        let mut factors = rows.split_off(CUTS + shape.form.len());
        let (numerators, polynomial) = (rows.split_off(CUTS), join(&rows, control)?);
        if factors.is_empty() {
            factors.push(polynomial.clone());
        }
        let factors = shape.factors.iter().map(|factor| factor.0).zip(factors).collect();
        Ok(Self { dimension: shape.dimension(), form: shape.form, polynomial, numerators, factors })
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
        control.report(Phase::Certifying, 0, 0)?;
        let (powers, _lease) = powers_of_form(basis, &self.form, control)?;
        let mut polynomials = vec![self.polynomial.clone(), self.polynomial.derivative()];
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

    /// Whether it has the degrees of a parametrization in this dimension, and its factors multiply to w.
    pub(super) fn is_well_formed(&self, dimension: usize, control: &Control) -> Result<bool> {
        let is_monic = |f: &RationalRow| f.entries().values().last() == Some(f.denominator());
        let degrees = self
            .factors
            .iter()
            .map(|(multiplicity, f)| multiplicity * f.entries().span().end.saturating_sub(1));
        if !(is_monic(&self.polynomial)
            && self.factors.iter().all(|(_, factor)| is_monic(factor))
            && self.numerators.iter().all(|v| v.entries().span().end <= self.distinct())
            && [self.dimension, degrees.sum()] == [dimension; 2])
        {
            return Ok(false);
        }
        if let [(_, factor)] = &self.factors[..] {
            return Ok(*factor == self.polynomial);
        }
        let fractions = self.fractions(control)?;
        let divide = |rest: Option<Integral>, (_, factor): &(usize, Integral)| {
            rest.map_or(Ok(None), |rest| rest.divided_by(factor, control))
        };
        let rest = fractions.factors.iter().try_fold(Some(fractions.polynomial.clone()), divide)?;
        Ok(rest.is_some_and(|rest| rest.degree() == 0))
    }

    /// Whether it is proved to be the parametrization of an ideal, from its basis and that of its radical.
    pub(crate) fn is_proved_by(
        &self,
        [basis, radical]: [&Quotient<Rationals>; 2],
        control: &Control,
    ) -> Result<bool> {
        if !(self.is_well_formed(basis.dimension(), control)?
            && self.distinct() == radical.dimension()
            && self.holds_in(radical, control)?)
        {
            return Ok(false);
        }
        if self.distinct() == basis.dimension() {
            // The degrees leave no room for a multiplicity above 1.
            return Ok(true);
        }
        // Modulo a prime at which the solutions stay distinct, they keep their multiplicities.
        let field = Primes::new(control).narrow();
        let Some(image) = reduce(basis, field, control)? else { return Ok(false) };
        let Some(found) = parametrize_by(&image, &self.form, self.distinct(), control)? else {
            return Ok(false);
        };
        let (ring, factors) = (Univariate::new(&field, control), self.fractions(control)?.factors);
        let images =
            factors.iter().map(|(multiplicity, f)| (*multiplicity, ring.monic(&f.modulo(&field))));
        Ok(images.eq(found.factors))
    }

    /// The parametrization from a basis in exact arithmetic, unless the ideal has a multiple solution.
    /// It is as sure as the basis.
    pub(crate) fn in_fractions(
        basis: &Quotient<Rationals>,
        control: &Control,
    ) -> Result<Option<Self>> {
        let (question, dimension) = (&Parametrize { has_rows: false }, basis.dimension());
        let shape = Source::Basis(basis).ask(question, &mut Primes::new(control), control)?.shape;
        if dimension == 0 || shape.distinct() < dimension {
            return Ok(None);
        }
        // Modulo a prime the lower powers are independent and w is squarefree, so both hold over Q.
        let (powers, _lease) = powers_of_form(basis, &shape.form, control)?;
        let express = |targets: &[RationalRow]| {
            let found = Rationals.dependencies(
                &refs(&powers[..dimension]),
                &refs(targets),
                dimension,
                control,
            )?;
            found
                .combinations
                .into_iter()
                .map(|row| row.into_primitive(control))
                .collect::<Result<Vec<_>>>()
        };
        let pair = [&Rationals.unit(dimension), &express(&powers[dimension..])?[0]];
        let polynomial =
            Rationals.differences(&[pair], control)?.remove(0).into_primitive(control)?;
        let slope = Rationals.combine(&[polynomial.derivative()], &refs(&powers), control)?;
        let times = |variable| Ok(basis.times(&refs(&slope), variable, control)?.remove(0));
        let numerators = express(&(0..shape.form.len()).map(times).collect::<Result<Vec<_>>>()?)?;
        Ok(Some(Self {
            dimension,
            form: shape.form,
            factors: vec![(1, polynomial.clone())],
            polynomial,
            numerators,
        }))
    }
}

/// The vectors of the powers of a linear form up to the dimension, and their claim on memory.
fn powers_of_form(
    basis: &Quotient<Rationals>,
    form: &[u64],
    control: &Control,
) -> Result<(Vec<RationalRow>, Lease)> {
    let form: Vec<_> = form.iter().map(|&c| Rationals.integer(c as i64)).collect();
    let (matrix, mut powers) = (matrix_of_form(basis, &form, control)?, vec![Rationals.unit(0)]);
    let mut lease = control.lease();
    for k in 0..basis.dimension() {
        control.advance(k, basis.dimension())?;
        powers.extend(Rationals.apply(&[&powers[k]], &|i| Column::Row(&matrix[i]), control)?);
        lease.grow(powers[k + 1].bytes())?;
    }
    Ok((powers, lease))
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
            if power.is_zero() {
                break;
            }
            control.check()?;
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
pub(crate) fn is_radical(basis: &Quotient<Rationals>, control: &Control) -> Result<bool> {
    let Some(image) = reduce(basis, Primes::new(control).narrow(), control)? else {
        return Ok(false);
    };
    Ok(radical(&image, control)?.dimension() == image.dimension())
}
