//! The proof that some rational points are solutions.

use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::{Field, Rationals, check_height};
use crate::poly::{Polynomial, support};
use crate::questions::RationalPoint;

/// Whether every polynomial is zero at every point, in exact arithmetic.
pub(crate) fn vanish(
    polynomials: &[Polynomial],
    points: &[RationalPoint],
    control: &Control,
) -> Result<bool> {
    for (done, polynomial) in polynomials.iter().enumerate() {
        let values = Rationals.import(polynomial.values()).expect("it lies over Q");
        for (point, _) in points {
            control.report(Phase::Solving, done, polynomials.len())?;
            let power = |x: usize, exponent: u32| {
                check_height((point[x].height() - 1) * u64::from(exponent))
                    .map(|()| point[x].pow(exponent))
            };
            let mut sum = Rationals.zero();
            for (term, value) in polynomial.terms().iter().zip(values.iter()) {
                if support(term).all(|x| !Rationals.is_zero(&point[x])) {
                    let times =
                        |product, x| power(x, term[x]).map(|power| Rationals.mul(&product, &power));
                    sum = Rationals.add(&sum, &support(term).try_fold(value.clone(), times)?);
                }
            }
            if !Rationals.is_zero(&sum) {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
