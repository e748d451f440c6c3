//! All that is exact about the solutions: which are rational, and which coordinates are zero.
//!
//! The polynomial w is cut into factors on whose roots those facts are the same, so that numbers
//! never have to decide whether something vanishes.

use dashu_int::IBig;

use super::Over;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::factors::{split_common, split_rational};
use crate::field::Fraction;
use crate::numeric::real_roots;
use crate::questions::{Fractions, Lifted};
use crate::univariate::Integral;

/// A squarefree factor of w without a rational root.
pub(super) struct Piece {
    pub(super) polynomial: Integral,
    pub(super) multiplicity: usize,
    /// For each variable so far, whether it vanishes at all these solutions. If not, it does at none.
    pub(super) is_zero: Vec<bool>,
}

/// A rational root of w as a fraction, with its multiplicity.
type RationalRoot = ([IBig; 2], usize);

pub(super) fn rational_roots(
    fractions: &Fractions,
    control: &Control,
) -> Result<(Vec<RationalRoot>, Vec<Piece>)> {
    let (mut roots, mut pieces) = (Vec::new(), Vec::new());
    for &(multiplicity, ref factor) in &fractions.factors {
        control.report(Phase::Solving, 0, 0)?;
        let (found, polynomial) = split_rational(factor.clone(), control)?;
        roots.extend(found.into_iter().map(|root| (root, multiplicity)));
        if polynomial.degree() > 0 {
            pieces.push(Piece { polynomial, multiplicity, is_zero: Vec::new() });
        }
    }
    Ok((roots, pieces))
}

/// The coordinates at a rational root.
pub(super) fn exact(
    fractions: &Fractions,
    [a, b]: &[IBig; 2],
    control: &Control,
) -> Result<Vec<Fraction>> {
    let value = |f: &Integral| f.value([a, b], fractions.denominator.degree(), control);
    let denominator = value(&fractions.denominator)?;
    fractions.numerators.iter().map(|v| Ok(Fraction::new(value(v)?, denominator.clone()))).collect()
}

/// Cuts the pieces further, by each variable.
pub(super) fn by_zeros(
    mut pieces: Vec<Piece>,
    fractions: &Fractions,
    control: &Control,
) -> Result<Vec<Piece>> {
    for numerator in &fractions.numerators {
        for Piece { polynomial, multiplicity, is_zero } in std::mem::take(&mut pieces) {
            control.check()?;
            let parts =
                split_common(polynomial, numerator, control)?.into_iter().zip([true, false]);
            pieces.extend(parts.filter(|(part, _)| part.degree() > 0).map(
                |(polynomial, vanishes)| Piece {
                    polynomial,
                    multiplicity,
                    is_zero: [&is_zero[..], &[vanishes]].concat(),
                },
            ));
        }
    }
    Ok(pieces)
}

/// The number of solutions, which needs no coordinate.
pub(crate) fn count(lifted: &Lifted, over: Over, control: &Control) -> Result<usize> {
    if over == Over::Complex {
        return Ok(lifted.distinct());
    }
    let (roots, pieces) = rational_roots(&lifted.fractions(control)?, control)?;
    let real = pieces.iter().filter(|_| over == Over::Real);
    real.map(|piece| Ok(real_roots(&piece.polynomial, control)?.len()))
        .chain([Ok(roots.len())])
        .sum()
}
