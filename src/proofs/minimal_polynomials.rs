//! The proof that polynomials are the minimal ones of coordinates.
//!
//! Let h be an irreducible factor of w, and m a polynomial of degree e. Then m(v/w′) vanishes at the roots
//! of h if the resultant of h and N = w′ᵉ·m(v/w′) is zero. Each prime modulo which h divides N divides that
//! resultant deg h times, and Hadamard's inequality bounds it. No smaller degree will do if the coordinate
//! takes e values modulo one prime.

use dashu_int::ops::BitTest;

use crate::algebraic::Coordinates;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::lifting::{Outcome, Primes, Problem, modulo_enough};
use crate::univariate::{Integral, Univariate};

/// Whether these polynomials, factor by factor and variable by variable, are proved to be minimal.
pub(crate) fn are_minimal(
    coordinates: &Coordinates,
    polynomials: &[Integral],
    control: &Control,
) -> Result<bool> {
    if polynomials.is_empty() {
        return Ok(true);
    }
    control.report(Phase::Certifying, 0, 0)?;
    let Coordinates { fractions, factors, variables } = coordinates;
    let norm = |f: &Integral| f.height() + f.0.len().bit_len();
    let largest = variables
        .iter()
        .map(|&x| norm(&fractions.numerators[x]))
        .fold(norm(&fractions.denominator), usize::max);
    let bits = |(h, own): (&&Integral, &[Integral])| {
        let each = largest + (fractions.polynomial.degree() * norm(h)).div_ceil(h.degree());
        own.iter().map(|m| norm(m) + m.degree() * each).max()
    };
    let bits =
        factors.iter().zip(polynomials.chunks(variables.len())).filter_map(bits).max().unwrap_or(0);
    let check = |field: &_, control: &Control| {
        let Some(images) = coordinates.modulo(field, control)? else {
            return Ok(Outcome::Unusable);
        };
        for ((factor, values), own) in images.iter().zip(polynomials.chunks(variables.len())) {
            let residues = Univariate::new(field, control).modulo(factor)?;
            for (value, m) in values.iter().zip(own) {
                if !residues.composition(value, 1)?.of(&m.modulo(field))?.is_empty() {
                    return Ok(Outcome::Refuted);
                }
            }
        }
        Ok(Outcome::Image(()))
    };
    let effort =
        variables.len() * fractions.denominator.bytes() * fractions.polynomial.degree().isqrt();
    Ok(modulo_enough(bits as u64 + 1, effort, control, check)?.is_some()
        && coordinates
            .solve(&Primes::new(control).narrow(), control)?
            .is_some_and(|(degrees, _)| polynomials.iter().map(Integral::degree).eq(degrees)))
}
