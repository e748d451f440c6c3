//! The solutions as callers see them.

use std::ops::Deref;

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Decimal;
use crate::error::Certainty;
use crate::field::Coefficients;
use crate::options::Over;
use crate::poly::{Polynomial, Ring};

/// The solutions that were asked for, as a slice of [`Solution`]s. The real ones come first, and
/// then the order is that of the printed coordinates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solutions {
    pub(super) ring: Ring,
    pub(super) over: Over,
    pub(super) digits: u64,
    pub(super) certainty: Certainty,
    pub(super) dimension: usize,
    pub(super) distinct: usize,
    pub(super) list: Vec<Solution>,
    /// The generators, if they are curves in a plane.
    pub(crate) curves: Vec<Polynomial>,
}

impl Solutions {
    /// The ring of the ideal.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Which solutions these are.
    pub fn over(&self) -> Over {
        self.over
    }

    /// The digits that were asked for.
    pub fn digits(&self) -> u64 {
        self.digits
    }

    /// How sure the parametrization behind them is. All that follows it is rigorous.
    pub fn certainty(&self) -> Certainty {
        self.certainty
    }

    /// The dimension of the quotient, which is the sum of the multiplicities of all solutions.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number of solutions over the algebraic closure, listed or not.
    pub fn distinct(&self) -> usize {
        self.distinct
    }
}

impl Deref for Solutions {
    type Target = [Solution];

    fn deref(&self) -> &[Solution] {
        &self.list
    }
}

impl<'a> IntoIterator for &'a Solutions {
    type Item = &'a Solution;
    type IntoIter = std::slice::Iter<'a, Solution>;

    fn into_iter(self) -> Self::IntoIter {
        self.list.iter()
    }
}

/// One solution.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Solution {
    pub(super) multiplicity: usize,
    pub(super) is_real: bool,
    pub(super) exact: Option<Coefficients>,
    pub(super) bounds: Option<Coefficients>,
    /// The real and the imaginary part of each coordinate, unless they are exact.
    pub(super) decimals: Vec<[Decimal; 2]>,
}

/// A coordinate as it is printed.
pub(crate) enum Coordinate<'a> {
    Exact(BigRational),
    Decimal(&'a [Decimal; 2]),
}

impl Solution {
    pub(super) fn in_prime_field(coordinates: Coefficients, multiplicity: usize) -> Self {
        Self {
            multiplicity,
            is_real: false,
            exact: Some(coordinates),
            bounds: None,
            decimals: Vec::new(),
        }
    }

    /// About the memory that it holds.
    pub(super) fn bytes(&self) -> usize {
        let fraction =
            |value: &BigRational| 96 + (value.numer().bits() + value.denom().bits()) as usize / 4;
        let list = |list: &Coefficients| match list {
            Coefficients::Rationals(values) => values.iter().map(fraction).sum(),
            Coefficients::Residues(values) => size_of_val(&values[..]),
        };
        size_of::<Self>() + self.exact.iter().chain(&self.bounds).map(list).sum::<usize>()
    }

    /// The dimension of its local ring.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// Whether every coordinate is a real number, which over a prime field none is.
    pub fn is_real(&self) -> bool {
        self.is_real
    }

    /// The coordinates, if they all lie in the ground field.
    pub fn exact(&self) -> Option<&Coefficients> {
        self.exact.as_ref()
    }

    /// Over Q, a box that holds this solution and no other. It has four bounds for each variable:
    /// the real part's lower and upper one, and then the imaginary part's.
    pub fn bounds(&self) -> Option<&Coefficients> {
        self.bounds.as_ref()
    }

    /// The middle of a variable's bounds as the nearest doubles, the real part first. A part whose
    /// bounds hold 0 is given as 0, and a residue as its integer.
    pub fn approximate(&self, variable: usize) -> Option<[f64; 2]> {
        let double = |value: BigRational| value.to_f64().unwrap_or(f64::NAN);
        let part = |part: usize| {
            if self.decimals.get(variable)?[part].is_zero() {
                return Some(0.0);
            }
            let [low, high] =
                [0, 1].map(|end| self.bounds.as_ref()?.get(4 * variable + 2 * part + end));
            let ((a, b), (c, d)) = (low?.into_raw(), high?.into_raw());
            Some(double(BigRational::new_raw(a * &d + c * &b, 2 * b * d)))
        };
        match &self.exact {
            Some(exact) => Some([double(exact.get(variable)?), 0.0]),
            None => Some([part(0)?, part(1)?]),
        }
    }

    /// A coordinate as text, such as `-1/3`, `1.41421356237310` or `0.500 - 0.866i`. Each decimal
    /// is within one unit of its last digit.
    pub fn text(&self, variable: usize) -> Option<String> {
        Some(match self.coordinate(variable)? {
            Coordinate::Exact(value) => value.to_string(),
            Coordinate::Decimal(parts) => Decimal::complex(parts, "i", &Decimal::to_string),
        })
    }

    pub(crate) fn coordinate(&self, variable: usize) -> Option<Coordinate<'_>> {
        match &self.exact {
            Some(exact) => exact.get(variable).map(Coordinate::Exact),
            None => self.decimals.get(variable).map(Coordinate::Decimal),
        }
    }
}
