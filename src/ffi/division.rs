//! Border division.

use super::prebasis::bb_prebasis;
use super::prelude::*;
use crate::field::{Field, Fraction, Values, with_field};
use crate::poly::Place;
use crate::{Division, Options, OrderIdeal, Polynomial};

/// How one of the caller's polynomials stands to the monic one of its border term.
pub(super) struct Multiple {
    /// The position of that term in the border.
    position: usize,
    /// Its coefficient.
    factor: Fraction,
}

impl Multiple {
    /// `None` if the polynomial has no border term.
    pub(super) fn of(polynomial: &Polynomial, order_ideal: &OrderIdeal) -> Option<Self> {
        polynomial.terms().iter().enumerate().find_map(|(i, term)| {
            let Place::Border(position) = order_ideal.find(term)? else { return None };
            Some(Self { position, factor: polynomial.values().get(i)? })
        })
    }

    /// The quotient of the caller's polynomial, from those of the monic ones.
    fn quotient(&self, of_monic: &[Polynomial], control: &Control) -> Result<Polynomial> {
        let quotient = &of_monic[self.position];
        let (ring, terms) = (quotient.ring(), quotient.terms());
        let factor = Values::Fractions(vec![self.factor.clone()]);
        let growth = terms.len() * factor.bytes();
        control.reserve(terms.bytes() + quotient.values().bytes() + growth)?;
        with_field!(ring, field => {
            let [factor, values] = [&factor, quotient.values()]
                .map(|list| field.import(list).expect("it lies over the field"));
            let inverse = field.inverse(&factor[0]);
            let scaled = values.iter().map(|c| control.check().map(|()| field.mul(c, &inverse)));
            let scaled = field.export(scaled.collect::<Result<_>>()?);
            Ok(Polynomial::from_parts(ring, terms.clone(), scaled))
        })
    }
}

/// Runs a body that divides, and hands out both parts of its result, or neither.
unsafe fn give_division(
    options: *const bb_options,
    out: *mut *mut bb_polys,
    remainder: *mut *mut bb_poly,
    err: *mut *mut bb_error,
    body: impl FnOnce(&Options) -> Result<Division>,
) -> bb_status {
    write_optional(remainder, std::ptr::null_mut());
    give(out, err, || {
        let division = under(options, body)?;
        if !remainder.is_null() {
            remainder.write_unaligned(Box::into_raw(Box::new(division.remainder)));
        }
        Ok(bb_polys(division.quotients))
    })
}

/// Border division. `*out` gets one quotient for each polynomial of the basis, and `*remainder`,
/// which may be NULL, the normal form. The caller frees both. For the normal form alone,
/// `bb_basis_normal_form` is much faster.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_basis_divide(
    basis: Option<&bb_basis>,
    poly: Option<&bb_poly>,
    options: *const bb_options,
    out: *mut *mut bb_polys,
    remainder: *mut *mut bb_poly,
    err: *mut *mut bb_error,
) -> bb_status {
    give_division(options, out, remainder, err, |options| {
        need!(basis)?.divide(need!(poly)?, options)
    })
}

/// The same for a prebasis. The quotients go with the polynomials as `bb_prebasis_new` was given
/// them, in that order and with those coefficients. Where several border terms could rewrite a
/// term, the smallest does; unless this is a basis, the remainder depends on that rule.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_prebasis_divide(
    prebasis: Option<&bb_prebasis>,
    poly: Option<&bb_poly>,
    options: *const bb_options,
    out: *mut *mut bb_polys,
    remainder: *mut *mut bb_poly,
    err: *mut *mut bb_error,
) -> bb_status {
    give_division(options, out, remainder, err, |options| {
        let prebasis = need!(prebasis)?;
        prebasis.as_given(prebasis.monic.divide(need!(poly)?, options)?, options)
    })
}

/// The same by the rule of ApCoCoA's `BorderDivAlg`: of the border terms that could rewrite a term,
/// the one whose polynomial was given first does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_prebasis_divide_as_listed(
    prebasis: Option<&bb_prebasis>,
    poly: Option<&bb_poly>,
    options: *const bb_options,
    out: *mut *mut bb_polys,
    remainder: *mut *mut bb_poly,
    err: *mut *mut bb_error,
) -> bb_status {
    give_division(options, out, remainder, err, |options| {
        let prebasis = need!(prebasis)?;
        prebasis.as_given(prebasis.monic.divide_as_listed(need!(poly)?, options)?, options)
    })
}

impl bb_prebasis {
    /// A division by the monic polynomials, as one by the caller's.
    fn as_given(&self, division: Division, options: &Options) -> Result<Division> {
        let control = options.control();
        let quotients =
            self.given.iter().map(|given| given.quotient(&division.quotients, &control));
        Ok(Division { quotients: quotients.collect::<Result<_>>()?, remainder: division.remainder })
    }
}
