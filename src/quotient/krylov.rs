//! Wiedemann's method: a random functional L, taken on the powers of one element t.
//!
//! The functional moves, u ← M·u, so that after k steps it is f ↦ L(f·tᵏ). One sequence then serves
//! every f at once. For the minimal polynomial m of the values on tᵏ, the series Σ L(f·tᵏ)/Tᵏ⁺¹ is a
//! fraction N_f/m. If t generates the algebra, f is N_f/N₁ at t (Bostan, Salvy and Schost).

use super::element::first_relation;
use crate::control::Random;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::linalg::{Echelon, Finite, Row, Support, Vector, refs};
use crate::univariate::{Dense, Recurrence, Univariate};

/// One more sequence adds as much to the cost of the recurrence as this many dense rows add to that of the
/// products.
const SEQUENCE_COST: usize = 10;

/// The multiplication by one element.
pub(crate) struct Krylov<'a, F: Finite> {
    field: &'a F,
    matrix: Vec<Row>,
    operator: F::Operator,
}

/// What is known of the degree of a minimal polynomial.
#[derive(Clone, Copy)]
pub(crate) enum Degree {
    /// The sequences run until their recurrence is certain.
    AtMost(usize),
    /// The degree may be far below this bound, so the sequence ends when its recurrence seems settled.
    Unknown(usize),
}

/// What one functional shows.
pub(crate) struct Projection<F: Finite> {
    /// The minimal polynomial of the functional's values. Unless the sequence ended early, it divides the
    /// minimal polynomial of the element.
    pub(crate) polynomial: Dense<F>,
    probes: Probes<F>,
    /// The inverse of N₁ modulo `polynomial`, if that has the dimension of the algebra as its degree.
    inverse: Option<Dense<F>>,
}

/// What a projection knows of each probe f.
enum Probes<F: Finite> {
    /// The first values L(f·tᵏ).
    Sequences(Vec<Dense<F>>),
    /// N_f itself.
    Numerators(Vec<Dense<F>>),
}

impl<'a, F: Finite> Krylov<'a, F> {
    /// For the matrix of an element of a quotient whose first term is 1.
    pub(crate) fn new(field: &'a F, matrix: Vec<Row>, control: &Control) -> Result<Self> {
        Ok(Self { field, operator: field.operator(&refs(&matrix), control)?, matrix })
    }

    /// Draws a functional L, and computes L(f·tᵏ) for each probe f. The first probe must be 1.
    pub(crate) fn project(
        &self,
        probes: &[Row],
        degree: Degree,
        random: &mut Random,
        control: &Control,
    ) -> Result<Projection<F>> {
        let (field, ring) = (self.field, Univariate::new(self.field, control));
        if let Some(polynomial) = self.companion_polynomial() {
            // For the functional that reads the last coefficient, N_f is f.
            let probes = Probes::Numerators(probes.iter().map(|f| field.dense_values(f)).collect());
            return Ok(Projection { polynomial, probes, inverse: Some(vec![field.one()]) });
        }
        loop {
            let mut found = self.follow(probes, self.width(), degree, random, control)?;
            if found.degree() < self.matrix.len() {
                return Ok(found);
            }
            // The element generates the algebra, so most functionals give a unit here.
            found.inverse =
                ring.inverse(&found.numerator(field, 0, control)?, &found.polynomial)?;
            if found.inverse.is_some() {
                return Ok(found);
            }
        }
    }

    /// The minimal polynomial, if the basis of the algebra is 1, t, t², and so on.
    fn companion_polynomial(&self) -> Option<Dense<F>> {
        let (field, (last, others)) = (self.field, self.matrix.split_last()?);
        others.iter().zip(1..).all(|(row, next)| *row == field.unit(next)).then(|| {
            let mut polynomial: Dense<F> =
                field.dense_values(last).iter().map(|c| field.neg(c)).collect();
            polynomial.resize(self.matrix.len(), field.zero());
            polynomial.push(field.one());
            polynomial
        })
    }

    /// The number of sequences at which the products that they save just pay for their recurrence.
    fn width(&self) -> usize {
        let entries: usize = self.matrix.iter().map(|row| row.stored()).sum();
        (entries / (SEQUENCE_COST * self.field.cost().isqrt() * self.matrix.len())).isqrt().max(1)
    }

    /// Computes the sequences of one random functional. The recurrence is fitted to the sequences of the
    /// first probe and of `width` − 1 terms of the order ideal.
    fn follow(
        &self,
        probes: &[Row],
        width: usize,
        degree: Degree,
        random: &mut Random,
        control: &Control,
    ) -> Result<Projection<F>> {
        let (field, Degree::AtMost(bound) | Degree::Unknown(bound)) = (self.field, degree);
        let (dimension, mut lease) = (self.matrix.len(), control.lease());
        lease.grow((probes.len() + 4 * width + 4) * dimension * size_of::<F::Element>())?;
        let probing = field.operator(&refs(probes), control)?;
        let first = field.operator(&[&probes[0]], control)?;
        let mut functional: Dense<F> = self.matrix.iter().map(|_| field.random(random)).collect();
        let mut recurrence = Recurrence::new(field, width, bound);
        let mut sequences = vec![Vec::new(); probes.len()];
        for step in 0.. {
            let values = field.operate(
                if step < bound { &probing } else { &first },
                &functional,
                control,
            )?;
            let terms = (1..width).map(|i| functional[i * dimension / width].clone());
            recurrence.push([values[0].clone()].into_iter().chain(terms));
            if step < bound {
                sequences.iter_mut().zip(values).for_each(|(sequence, value)| sequence.push(value));
            }
            if step + 1 == 2 * bound
                || recurrence.length() >= bound && recurrence.is_unique()
                || matches!(degree, Degree::Unknown(_)) && recurrence.is_settled()
            {
                break;
            }
            control.report(Phase::Algebra, step, bound + bound / width)?;
            functional = field.operate(&self.operator, &functional, control)?;
        }
        Ok(Projection {
            polynomial: recurrence.into_polynomial(),
            probes: Probes::Sequences(sequences),
            inverse: None,
        })
    }

    /// A polynomial in the element, times a vector.
    pub(crate) fn evaluate(
        &self,
        polynomial: &[F::Element],
        vector: &Row,
        control: &Control,
    ) -> Result<Row> {
        super::element::evaluate(self.field, &self.matrix, polynomial, vector, control)
    }

    /// The minimal polynomial of the element. Chance decides only how long this takes.
    pub(crate) fn minimal_polynomial(&self, control: &Control) -> Result<Dense<F>> {
        let (field, dimension) = (self.field, self.matrix.len());
        if dimension == 0 {
            return Ok(vec![field.one()]);
        }
        if let Some(polynomial) = self.companion_polynomial() {
            return Ok(polynomial);
        }
        if self.has_sparse_powers() {
            let (map, zero) = (|column| Vector::Row(&self.matrix[column]), Echelon::default());
            return Ok(first_relation(field, &map, field.unit(0), &zero, dimension, control)?.0);
        }
        // A sequence that ends early has at most the true degree, but need not give a true factor.
        match self.annihilator(Degree::Unknown(dimension), control)? {
            (minimal, 1) => Ok(minimal),
            (multiple, _) => {
                let bound = Degree::AtMost(dimension.min(multiple.len() - 1));
                Ok(self.annihilator(bound, control)?.0)
            }
        }
    }

    /// A factor of the minimal polynomial, which over a large field is nearly always all of it.
    pub(crate) fn divisor(&self, degree: usize, control: &Control) -> Result<Dense<F>> {
        if self.has_sparse_powers() {
            return self.minimal_polynomial(control);
        }
        let (one, random) = ([self.field.unit(0)], &mut control.random());
        Ok(self.follow(&one, self.width(), Degree::AtMost(degree), random, control)?.polynomial)
    }

    /// Whether the element's powers are likely to be sparse. Elimination then beats a dense functional,
    /// which gains nothing from that.
    fn has_sparse_powers(&self) -> bool {
        self.matrix.iter().filter(|row| row.stored() > 1).count() <= 1
    }

    /// A polynomial that annihilates the element, and the number of functionals used. Starting from the
    /// vector 1, each functional gives a factor, which is applied to the vector until that is zero.
    fn annihilator(&self, degree: Degree, control: &Control) -> Result<(Dense<F>, usize)> {
        let (field, random) = (self.field, &mut control.random());
        let (mut product, mut rest, mut count) = (vec![field.one()], [field.unit(0)], 0);
        while !rest[0].is_zero() {
            let width = if count == 0 { self.width() } else { 1 };
            let found = self.follow(&rest, width, degree, random, control)?.polynomial;
            (product, count) =
                (Univariate::new(field, control).product(&product, &found)?, count + 1);
            if product.len() > self.matrix.len() {
                break;
            }
            rest[0] = self.evaluate(&found, &rest[0], control)?;
        }
        Ok((product, count))
    }
}

impl<F: Finite> Projection<F> {
    pub(crate) fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    /// The numerator N_f of a probe.
    pub(crate) fn numerator(&self, field: &F, probe: usize, control: &Control) -> Result<Dense<F>> {
        let (degree, ring) = (self.degree(), Univariate::new(field, control));
        let sequence = match &self.probes {
            Probes::Numerators(numerators) => return Ok(numerators[probe].clone()),
            Probes::Sequences(sequences) => &sequences[probe],
        };
        if field.multiplies_fast(degree) {
            let reversed: Dense<F> = sequence[..degree].iter().rev().cloned().collect();
            return Ok(ring.trimmed(ring.product(&self.polynomial, &reversed)?.split_off(degree)));
        }
        let coefficient = |k: usize| {
            if k % 128 == 127 {
                control.check()?;
            }
            Ok(field.dot(&self.polynomial[k + 1..], sequence))
        };
        let numerator = (0..degree).map(coefficient).collect::<Result<_>>()?;
        Ok(ring.trimmed(numerator))
    }

    /// These probes as polynomials in the element, each times a factor. The degree must be the
    /// dimension.
    pub(crate) fn express(
        &self,
        field: &F,
        probes: std::ops::Range<usize>,
        factor: &[F::Element],
        control: &Control,
    ) -> Result<Vec<Dense<F>>> {
        let (ring, modulus) = (Univariate::new(field, control), &self.polynomial);
        let inverse = self.inverse.as_ref().expect("the degree is the dimension");
        let scale = ring.product_modulo(inverse, factor, modulus)?;
        control.map(probes.len(), probes.len() * self.degree().pow(2) / 4, |i, control| {
            let numerator = self.numerator(field, probes.start + i, control)?;
            Univariate::new(field, control).product_modulo(&numerator, &scale, modulus)
        })
    }
}
