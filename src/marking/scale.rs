//! Many products with one factor, which is most of the work of Marked Interreduction.

use crate::field::{Field, LargeField, PrimeField, Rationals};

/// A field that can prepare a factor for a whole row.
pub(crate) trait Scale: Field {
    /// The multiplication by a factor.
    fn times(&self, factor: Self::Element) -> impl Fn(&Self::Element) -> Self::Element {
        move |value| self.mul(&factor, value)
    }
}

impl Scale for Rationals {}

impl Scale for LargeField {}

impl Scale for PrimeField {
    fn times(&self, factor: u64) -> impl Fn(&u64) -> u64 {
        let factor = self.prepared(factor);
        move |&value| factor(value)
    }
}
