//! The linear factors of a polynomial over the integers.

use dashu_int::ops::{BitTest, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::control::Control;
use crate::error::Result;
use crate::field::{Field, PrimeField};
use crate::lifting::{Primes, small_fraction};
use crate::univariate::{Integral, Univariate};

/// The primes among which one with few roots is sought. Each root costs more than a prime.
const CANDIDATES: usize = 4;

/// A number that is this many bits below the modulus is unlikely to be so by chance.
const MARGIN: usize = 24;

/// The rational roots, each as its numerator and its positive denominator, and f without them.
///
/// They are among the roots modulo a prime, which Newton's iteration lifts (Loos's method).
pub(crate) fn split_rational(f: Integral, control: &Control) -> Result<(Vec<[IBig; 2]>, Integral)> {
    if let [constant, lead] = &f.0[..] {
        return Ok((
            vec![[-constant * lead.signum(), lead * lead.signum()]],
            Integral(vec![IBig::ONE]),
        ));
    }
    let (field, roots) = few_roots(&f, control)?;
    let (derivative, lead) = (f.derivative(), f.0[f.degree()].clone());
    let slopes = [derivative.modulo(&field)];
    let start = |root: u64| {
        let slope = Univariate::new(&field, control).values(&slopes, &root)[0];
        control.check().map(|()| [root, field.inverse(&slope)].map(UBig::from))
    };
    let mut open: Vec<[UBig; 2]> = roots.into_iter().map(start).collect::<Result<_>>()?;
    let (mut modulus, mut found, mut rest) =
        (UBig::from(field.characteristic()), Vec::new(), f.clone());
    while !open.is_empty() {
        modulus = modulus.sqr();
        let reduce = |f: &Integral| -> Result<Vec<UBig>> {
            let modulus = IBig::from(modulus.clone());
            f.0.iter().map(|c| control.check().map(|()| c.rem_euclid(&modulus))).collect()
        };
        let (images, words) = ([reduce(&f)?, reduce(&derivative)?], modulus.bit_len() / 64 + 8);
        let effort = open.len() * f.degree() * words * words;
        // By Cauchy's bound, the leading coefficient times a root is below twice the height.
        let is_last = modulus.bit_len() > f.height() + 3;
        let lifted = control.map(open.len(), effort, |i, control| {
            let lifted = newton_step(&images, &open[i], &modulus, control)?;
            let guess = match over(&lead, &lifted[0], &modulus, is_last) {
                // Beyond this, the leading coefficient shows a root about as soon as Euclid's algorithm.
                None if modulus.bit_len() < 2 * lead.bit_len() + MARGIN => {
                    reconstructed(&lifted[0], &modulus, control)?
                }
                guess => guess,
            };
            Ok((lifted, guess))
        })?;
        open.clear();
        for (lifted, guess) in lifted {
            let linear = guess.map(|[a, b]| Integral(vec![-a, b]));
            match linear
                .as_ref()
                .map(|linear| rest.divided_by(linear, control))
                .transpose()?
                .flatten()
            {
                Some(quotient) => {
                    rest = quotient;
                    found.extend(linear.map(|Integral(c)| [-&c[0], c[1].clone()]));
                }
                None => open.extend((!is_last).then_some(lifted)),
            }
        }
    }
    Ok((found, rest))
}

/// A prime modulo which the degree stays and the roots are simple and few, with those roots.
fn few_roots(f: &Integral, control: &Control) -> Result<(PrimeField, Vec<u64>)> {
    let (mut primes, mut candidates) = (Primes::new(control), Vec::<(_, Vec<u64>)>::new());
    while candidates.len() < CANDIDATES && candidates.last().is_none_or(|last| last.1.len() > 1) {
        control.check()?;
        let field = primes.narrow();
        let (ring, image) = (Univariate::new(&field, control), f.modulo(&field));
        if image.len() == f.0.len() && ring.is_squarefree(&image)? {
            candidates.push((field, ring.linear_part(&image)?));
        }
    }
    let (field, linear) = candidates.into_iter().min_by_key(|c| c.1.len()).expect("there is one");
    Ok((field, Univariate::new(&field, control).roots(&linear)?))
}

/// A root and the inverse of the slope there, from those modulo the square root of the modulus.
fn newton_step(
    [f, derivative]: &[Vec<UBig>; 2],
    [root, inverse]: &[UBig; 2],
    modulus: &UBig,
    control: &Control,
) -> Result<[UBig; 2]> {
    let value = |f: &[UBig], x: &UBig| {
        let step = |sum: UBig, (k, c): (usize, &UBig)| {
            if k % 64 == 0 || modulus.bit_len() > 1 << 14 {
                control.check()?;
            }
            Ok((sum * x + c) % modulus)
        };
        f.iter().enumerate().rev().try_fold(UBig::ZERO, step).map(|value| modulus - value)
    };
    let root = (value(f, root)? * inverse + root) % modulus;
    let inverse = (value(derivative, &root)? * inverse + 2u8) % modulus * inverse % modulus;
    Ok([root, inverse])
}

/// The fraction with this residue whose denominator divides the given one, if its numerator is
/// small or the modulus is known to be large enough.
fn over(denominator: &IBig, residue: &UBig, modulus: &UBig, is_enough: bool) -> Option<[IBig; 2]> {
    let denominator = denominator.unsigned_abs();
    let product = residue * &denominator % modulus;
    let numerator =
        if &product << 1 > *modulus { IBig::from(product) - modulus } else { product.into() };
    if !is_enough && numerator.bit_len() + MARGIN > modulus.bit_len() {
        return None;
    }
    let common = (&numerator).unsigned_abs().gcd(&denominator);
    Some([numerator / &common, (denominator / common).into()])
}

/// The small fraction with this residue, if there is one.
fn reconstructed(residue: &UBig, modulus: &UBig, control: &Control) -> Result<Option<[IBig; 2]>> {
    let found = small_fraction(residue.clone(), modulus, control)?;
    Ok(found.and_then(|(_, denominator)| over(denominator.as_ibig(), residue, modulus, true)))
}
