//! A basis over whichever field, for the public types, which carry no type parameter.

use crate::field::{LargeField, PrimeField, Rationals};
use crate::poly::OrderIdeal;
use crate::quotient::Quotient;

#[derive(Clone, Debug)]
pub(crate) enum Stored {
    Narrow(Quotient<PrimeField<u32>>),
    Wide(Quotient<PrimeField<u64>>),
    Large(Quotient<LargeField>),
    Rational(Quotient<Rationals>),
}

/// Evaluates an expression with a name bound to the quotient.
macro_rules! with_quotient {
    ($stored:expr, $quotient:ident => $body:expr) => {
        match $stored {
            $crate::basis::Stored::Narrow($quotient) => $body,
            $crate::basis::Stored::Wide($quotient) => $body,
            $crate::basis::Stored::Large($quotient) => $body,
            $crate::basis::Stored::Rational($quotient) => $body,
        }
    };
}
pub(crate) use with_quotient;

/// Over a prime field, runs a block that returns, with a name bound to the quotient. Over Q, evaluates
/// to the quotient.
macro_rules! with_finite {
    ($stored:expr, $quotient:ident => $body:block) => {
        match $stored {
            $crate::basis::Stored::Narrow($quotient) => $body,
            $crate::basis::Stored::Wide($quotient) => $body,
            $crate::basis::Stored::Large($quotient) => $body,
            $crate::basis::Stored::Rational(quotient) => quotient,
        }
    };
}
pub(crate) use with_finite;

/// Evaluates an expression with a name bound to the field of a ring, in the smallest
/// words that hold it.
macro_rules! with_storage {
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
            p if p < <u32 as $crate::field::Storage>::BOUND => {
                let $field = &$crate::field::PrimeField::<u32>::new(p);
                $body
            }
            p => {
                let $field = &$crate::field::PrimeField::<u64>::new(p);
                $body
            }
        }
    };
}
pub(crate) use with_storage;

impl Stored {
    pub(crate) fn order_ideal(&self) -> &OrderIdeal {
        with_quotient!(self, quotient => &quotient.order_ideal)
    }

    pub(crate) fn is_degree_compatible(&self) -> bool {
        with_quotient!(self, quotient => quotient.is_degree_compatible())
    }
}

impl From<Quotient<PrimeField<u32>>> for Stored {
    fn from(quotient: Quotient<PrimeField<u32>>) -> Self {
        Self::Narrow(quotient)
    }
}

impl From<Quotient<PrimeField<u64>>> for Stored {
    fn from(quotient: Quotient<PrimeField<u64>>) -> Self {
        Self::Wide(quotient)
    }
}

impl From<Quotient<LargeField>> for Stored {
    fn from(quotient: Quotient<LargeField>) -> Self {
        Self::Large(quotient)
    }
}

impl From<Quotient<Rationals>> for Stored {
    fn from(quotient: Quotient<Rationals>) -> Self {
        Self::Rational(quotient)
    }
}
