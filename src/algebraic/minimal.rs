//! The minimal polynomials of the coordinates, lifted from primes.
//!
//! For an irreducible factor h of w, Q[T]/h is a field, in which a coordinate is the element v/w′. Its
//! characteristic polynomial is a power of its minimal polynomial.

use crate::control::Control;
use crate::error::Result;
use crate::field::{PrimeField, Rationals};
use crate::lifting::{CUTS, Image, Primes, Problem, cut, lift};
use crate::linalg::{Linear, refs};
use crate::questions::Fractions;
use crate::univariate::{Integral, Univariate};

/// Some coordinates at the roots of some irreducible factors of w.
pub(crate) struct Coordinates<'a> {
    pub(crate) fractions: &'a Fractions,
    pub(crate) factors: Vec<&'a Integral>,
    pub(crate) variables: Vec<usize>,
}

/// A monic factor modulo a prime, and the coordinates as residues modulo it.
type Residual = (Vec<u64>, Vec<Vec<u64>>);

impl Coordinates<'_> {
    /// Their images, unless the prime divides the leading coefficient of a factor, or makes w′ a zero divisor.
    pub(crate) fn modulo(
        &self,
        field: &PrimeField,
        control: &Control,
    ) -> Result<Option<Vec<Residual>>> {
        let (ring, slope) =
            (Univariate::new(field, control), self.fractions.denominator.modulo(field));
        let numerators: Vec<_> =
            self.variables.iter().map(|&x| self.fractions.numerators[x].modulo(field)).collect();
        let mut images = Vec::new();
        for factor in &self.factors {
            control.check()?;
            let image = ring.monic(&factor.modulo(field));
            if image.len() < factor.0.len() {
                return Ok(None);
            }
            let residues = ring.modulo(&image)?;
            let Some(inverse) = ring.inverse(&residues.reduce(&slope)?, &image)? else {
                return Ok(None);
            };
            let values = numerators.iter().map(|v| residues.times(&residues.reduce(v)?, &inverse));
            images.push((image, values.collect::<Result<_>>()?));
        }
        Ok(Some(images))
    }
}

impl Problem for Coordinates<'_> {
    /// The degree of each. Modulo a prime it can only fall.
    type Shape = Vec<usize>;

    fn solve(&self, field: &PrimeField, control: &Control) -> Result<Option<Image<Vec<usize>>>> {
        let Some(images) = self.modulo(field, control)? else { return Ok(None) };
        let (ring, mut degrees, mut rows) =
            (Univariate::new(field, control), Vec::new(), Vec::new());
        for (factor, values) in images {
            let residues = ring.modulo(&factor)?;
            for value in values {
                let minimal = ring.squarefree_part(&residues.characteristic_polynomial(&value)?)?;
                degrees.push(minimal.len() - 1);
                rows.extend(cut(field, &minimal));
            }
        }
        Ok(Some((degrees, rows)))
    }
}

/// The primitive minimal polynomials, factor by factor and variable by variable. They are probable.
pub(crate) fn minimal_polynomials(
    coordinates: &mut Coordinates,
    control: &Control,
) -> Result<Vec<Integral>> {
    if coordinates.factors.is_empty() || coordinates.variables.is_empty() {
        return Ok(Vec::new());
    }
    let (_, rows) = lift(coordinates, &mut Primes::new(control), control)?;
    rows.chunks(CUTS)
        .map(|cuts| Integral::primitive_of(&Rationals.sum(&refs(cuts), control)?, control))
        .collect()
}
