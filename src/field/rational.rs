//! The field of the rationals.

use std::borrow::Cow;

use dashu_int::IBig;

use super::{Field, Fraction, Values, gcd};

/// The field Q. Its elements are in lowest terms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rationals;

/// The quotient by a divisor, which is mostly 1.
fn exactly<'a>(number: &'a IBig, divisor: &IBig) -> Cow<'a, IBig> {
    if divisor.is_one() { Cow::Borrowed(number) } else { Cow::Owned(number / divisor) }
}

impl Field for Rationals {
    type Element = Fraction;

    fn characteristic(&self) -> u64 {
        0
    }

    fn integer(&self, value: i64) -> Fraction {
        Fraction::integer(value.into())
    }

    fn is_zero(&self, a: &Fraction) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Fraction, b: &Fraction) -> Fraction {
        if a.denom() == b.denom() {
            return Fraction::new(a.numer() + b.numer(), a.denom().clone());
        }
        // Henrici's method: only what the denominators share can cancel.
        let shared = gcd(a.denom(), b.denom());
        let (own, other) = (exactly(a.denom(), &shared), exactly(b.denom(), &shared));
        let numerator = a.numer() * &*other + b.numer() * &*own;
        let common = gcd(&numerator, &shared);
        Fraction::new_raw(
            exactly(&numerator, &common).into_owned(),
            &*own * &*exactly(b.denom(), &common),
        )
    }

    fn neg(&self, a: &Fraction) -> Fraction {
        a.negated()
    }

    fn mul(&self, a: &Fraction, b: &Fraction) -> Fraction {
        if a.denom().is_one() && b.denom().is_one() {
            return Fraction::integer(a.numer() * b.numer());
        }
        let (first, second) = (gcd(a.numer(), b.denom()), gcd(b.numer(), a.denom()));
        let numerator = &*exactly(a.numer(), &first) * &*exactly(b.numer(), &second);
        Fraction::new_raw(numerator, &*exactly(a.denom(), &second) * &*exactly(b.denom(), &first))
    }

    fn inverse(&self, a: &Fraction) -> Fraction {
        Fraction::new_raw(a.denom() * a.numer().signum(), a.numer() * a.numer().signum())
    }

    fn fraction(&self, value: &Fraction) -> Option<Fraction> {
        let (numerator, denominator) = value.clone().into_raw();
        (!denominator.is_zero()).then(|| Fraction::new(numerator, denominator))
    }

    fn import<'a>(&self, values: &'a Values) -> Option<Cow<'a, [Fraction]>> {
        match values {
            Values::Fractions(values) => Some(Cow::Borrowed(values)),
            _ => None,
        }
    }

    fn export(&self, values: Vec<Fraction>) -> Values {
        Values::Fractions(values)
    }
}
