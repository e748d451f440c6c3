//! Coefficients: the rationals and the prime fields, one element at a time.

mod euclid;
mod integer;
mod large;
mod primality;
mod prime;

mod rational;
mod rns;
mod shoup;

use std::borrow::Cow;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use crate::control::{Digest, Input};

pub(crate) use euclid::{Euclid, gcd, lcm};
pub(crate) use integer::{from_dashu, from_words, to_dashu};
pub(crate) use large::{LARGE_CHARACTERISTIC, LargeField, add_product, word_inverse};
pub(crate) use primality::is_probable_prime;
pub(crate) use prime::{PrimeField, Storage, is_prime};

pub(crate) use rational::{Rationals, lowest_terms};
pub(crate) use rns::{Channel, Rns, Side, keep_lanes, reduce_narrow};
pub(crate) use shoup::Shoup;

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

impl Input for BigInt {
    fn digest(&self, digest: &mut Digest) {
        digest.word(2 * self.bits() + u64::from(self.is_negative()));
        self.iter_u64_digits().for_each(|digit| digest.word(digit));
    }
}

impl Input for Coefficients {
    fn digest(&self, digest: &mut Digest) {
        match self {
            Self::Residues(values) => values.iter().for_each(|&value| digest.word(value)),
            Self::Rationals(values) => {
                values.iter().flat_map(|v| [v.numer(), v.denom()]).for_each(|n| n.digest(digest));
            }
        }
    }
}

fn parts(value: &BigRational) -> (&BigInt, &BigInt) {
    (value.numer(), value.denom())
}

/// The arithmetic of a field. The value is the field; its elements do not know it.
pub(crate) trait Field: Clone + Debug + Send + Sync + 'static {
    type Element: Clone + Debug + PartialEq + Send + Sync;

    /// 0, a prime below 2⁶³, or [`LARGE_CHARACTERISTIC`].
    fn characteristic(&self) -> u64;
    fn integer(&self, value: i64) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn neg(&self, a: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The inverse of a non-zero element.
    fn inverse(&self, a: &Self::Element) -> Self::Element;

    /// The image of a fraction, unless its denominator vanishes here.
    fn fraction(&self, value: &BigRational) -> Option<Self::Element>;
    /// The images of a list over this field or over Q, unless a denominator vanishes here.
    fn import<'a>(&self, values: &'a Coefficients) -> Option<Cow<'a, [Self::Element]>>;
    fn export(&self, values: Vec<Self::Element>) -> Coefficients;

    fn exact_characteristic(&self) -> BigInt {
        self.characteristic().into()
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    fn zero(&self) -> Self::Element {
        self.integer(0)
    }

    fn one(&self) -> Self::Element {
        self.integer(1)
    }
}

/// Evaluates an expression with a name bound to the field of a ring.
macro_rules! with_field {
    ($ring:expr, $field:ident => $body:expr) => {
        match $ring.characteristic() {
            0 => {
                let $field = &$crate::field::Rationals;
                $body
            }
            $crate::field::LARGE_CHARACTERISTIC => {
                let $field = $ring.large_field();
                $body
            }
            p => {
                let $field = &$crate::field::PrimeField::<u64>::new(p);
                $body
            }
        }
    };
}
pub(crate) use with_field;
