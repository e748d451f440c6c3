//! A fraction in lowest terms. Its arithmetic is that of the field [`super::Rationals`].

use std::cmp::Ordering;
use std::fmt;

use dashu_int::IBig;
use num_rational::BigRational;

use super::{Size, from_public, gcd, is_negative, to_public};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fraction {
    numer: IBig,
    /// Positive.
    denom: IBig,
}

impl Fraction {
    pub(crate) const ZERO: Self = Self::integer(IBig::ZERO);

    pub(crate) const fn integer(value: IBig) -> Self {
        Self { numer: value, denom: IBig::ONE }
    }

    /// The quotient of an integer by one that is not zero.
    pub(crate) fn new(numer: IBig, denom: IBig) -> Self {
        if denom.is_one() {
            return Self { numer, denom };
        }
        let common = gcd(&numer, &denom);
        let common = if is_negative(&denom) { -common } else { common };
        if common.is_one() {
            Self { numer, denom }
        } else {
            Self { numer: numer / &common, denom: denom / &common }
        }
    }

    /// The fraction of two integers that are in lowest terms already.
    pub(crate) fn new_raw(numer: IBig, denom: IBig) -> Self {
        Self { numer, denom }
    }

    /// A caller's fraction as it stands. [`super::Field::fraction`] checks and reduces it.
    pub(crate) fn from_public(value: &BigRational) -> Self {
        Self { numer: from_public(value.numer()), denom: from_public(value.denom()) }
    }

    pub(crate) fn to_public(&self) -> BigRational {
        BigRational::new_raw(to_public(&self.numer), to_public(&self.denom))
    }

    pub(crate) fn numer(&self) -> &IBig {
        &self.numer
    }

    pub(crate) fn denom(&self) -> &IBig {
        &self.denom
    }

    pub(crate) fn into_raw(self) -> (IBig, IBig) {
        (self.numer, self.denom)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.numer.is_zero()
    }

    pub(crate) fn is_one(&self) -> bool {
        self.numer.is_one() && self.denom.is_one()
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.denom.is_one()
    }

    pub(crate) fn is_negative(&self) -> bool {
        is_negative(&self.numer)
    }

    pub(crate) fn negated(&self) -> Self {
        Self { numer: -&self.numer, denom: self.denom.clone() }
    }

    pub(crate) fn pow(&self, exponent: u32) -> Self {
        Self { numer: self.numer.pow(exponent as usize), denom: self.denom.pow(exponent as usize) }
    }

    /// The bits of the numerator or of the denominator, whichever are more.
    pub(crate) fn height(&self) -> u64 {
        self.numer.bits().max(self.denom.bits())
    }

    /// The bits of both together.
    pub(crate) fn bits(&self) -> u64 {
        self.numer.bits() + self.denom.bits()
    }

    /// The order of the values, which holds whether or not they are in lowest terms.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        if self.denom == other.denom {
            return self.numer.cmp(&other.numer);
        }
        (&self.numer * &other.denom).cmp(&(&other.numer * &self.denom))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denom.is_one() {
            true => write!(f, "{}", self.numer),
            false => write!(f, "{}/{}", self.numer, self.denom),
        }
    }
}
