//! Coefficients: the rationals and the prime fields, one element at a time.

mod coefficients;
mod euclid;
mod fraction;
mod integer;
mod large;
mod primality;
mod prime;
mod rational;
mod rns;
mod shoup;
mod values;

use std::borrow::Cow;
use std::fmt::Debug;

use dashu_int::IBig;

pub use coefficients::Coefficients;
pub(crate) use euclid::{Euclid, check_height, common_factor, common_multiple, gcd, lcm};
pub(crate) use fraction::Fraction;
pub(crate) use integer::{Size, from_public, is_negative, to_public};
pub(crate) use large::{LARGE_CHARACTERISTIC, LargeField, add_product, word_inverse};
pub(crate) use primality::{is_prime, is_probable_prime};
pub(crate) use prime::{NARROW, PrimeField, Storage};
pub(crate) use rational::Rationals;
pub(crate) use rns::{Channel, Rns, Side, keep_lanes, reduce_narrow};
pub(crate) use shoup::Shoup;
pub(crate) use values::{LentValues, Values};

/// The arithmetic of a field. `self` is the field, and its elements carry no reference to it.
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
    fn fraction(&self, value: &Fraction) -> Option<Self::Element>;
    /// The images of a list over this field or over Q, unless a denominator vanishes here.
    fn import<'a>(&self, values: &'a Values) -> Option<Cow<'a, [Self::Element]>>;
    fn export(&self, values: Vec<Self::Element>) -> Values;

    fn exact_characteristic(&self) -> IBig {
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
                let $field = &$crate::field::PrimeField::new(p);
                $body
            }
        }
    };
}
pub(crate) use with_field;
