//! Lists of numbers as callers see them. Inside the library they are [`super::Values`].

use std::hash::{Hash, Hasher};

use num_bigint::BigInt;
use num_rational::BigRational;

/// A list of elements of one field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Coefficients {
    /// Elements of F_p for p below 2⁶³, each in `0..p`.
    Residues(Vec<u64>),
    /// Elements of Q, each in lowest terms; or those of a larger F_p, as integers in `0..p`.
    Rationals(Vec<BigRational>),
}

impl Coefficients {
    /// The number of elements.
    pub fn len(&self) -> usize {
        match self {
            Self::Residues(values) => values.len(),
            Self::Rationals(values) => values.len(),
        }
    }

    /// Whether there is no element.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Appends a list over the same field.
    pub(crate) fn append(&mut self, more: Self) {
        match (self, more) {
            (Self::Residues(all), Self::Residues(more)) => all.extend(more),
            (Self::Rationals(all), Self::Rationals(more)) => all.extend(more),
            _ => unreachable!("the field is the same"),
        }
    }

    /// One element, a residue as its integer in `0..p`.
    pub fn get(&self, index: usize) -> Option<BigRational> {
        match self {
            Self::Residues(values) => Some(BigRational::from_integer((*values.get(index)?).into())),
            Self::Rationals(values) => values.get(index).cloned(),
        }
    }
}

// `BigRational` compares and hashes by recursion on a continued fraction, which a small stack does
// not survive. In lowest terms, the two integers serve.
impl PartialEq for Coefficients {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Residues(ours), Self::Residues(theirs)) => ours == theirs,
            (Self::Rationals(ours), Self::Rationals(theirs)) => {
                ours.iter().map(parts).eq(theirs.iter().map(parts))
            }
            _ => false,
        }
    }
}

impl Eq for Coefficients {}

impl Hash for Coefficients {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        match self {
            Self::Residues(values) => values.hash(hasher),
            Self::Rationals(values) => values.iter().for_each(|value| parts(value).hash(hasher)),
        }
    }
}

fn parts(value: &BigRational) -> (&BigInt, &BigInt) {
    (value.numer(), value.denom())
}
