//! The irreducible factors of a polynomial over the integers.
//!
//! The degrees of its factors modulo a few primes show most irreducible polynomials to be so. Otherwise
//! the factors modulo one prime are lifted, and a [knapsack](super::knapsack) tells which belong together.
//! The largest is never lifted: the true factor that holds it is what remains after all others are divided out.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use super::hensel::Hensel;
use super::knapsack::{Knapsack, Weights, weight_bits};
use super::prime_power::{Poly, PrimePower};
use super::split_rational;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::{NARROW, PrimeField, Size, is_negative};
use crate::lifting::Primes;
use crate::sort::Sort;
use crate::univariate::{ByDegree, Integral, Univariate};

/// The primes whose degree patterns are compared.
const PATTERNS: usize = 3;

/// Weights that are accurate to fewer bits than this are not worth a column of the lattice.
const USEFUL_BITS: usize = 24;

/// Classes are tried as factors when this many columns in a row have told nothing new.
const QUIET_COLUMNS: usize = 4;

/// Coefficients that are this many bits below the modulus are unlikely to be so by chance.
const MARGIN: u64 = 8;

/// The irreducible factors of a squarefree primitive polynomial of positive degree. Each has a positive
/// leading coefficient. They ascend by degree, and then by their coefficients.
pub(crate) fn irreducible_factors(f: &Integral, control: &Control) -> Result<Vec<Integral>> {
    let has_zero = f.0[0].is_zero();
    let f = &f.0[usize::from(has_zero)..];
    // Symmetric systems give polynomials in a power of T. Those are factored in that power first, and then
    // each factor again in one lower power after another.
    let mut power = (1..f.len()).filter(|&k| !f[k].is_zero()).fold(0, |all, k| k.gcd(all)).max(1);
    let mut factors = factors_of(Integral(f.iter().step_by(power).cloned().collect()), control)?;
    while let Some(step) = (2..=power).find(|&step| power.is_multiple_of(step)) {
        power /= step;
        for factor in std::mem::take(&mut factors) {
            let spread = |k: usize| {
                if k.is_multiple_of(step) { factor.0[k / step].clone() } else { IBig::ZERO }
            };
            let in_power = Integral((0..=step * factor.degree()).map(spread).collect());
            // By Capelli's theorem it is irreducible unless a root of the factor is such a power, and then so is its norm.
            let is_power = |k: usize| {
                let size = (&factor.0[k]).unsigned_abs();
                size.nth_root(step).pow(step) == size
            };
            if is_power(0) && is_power(factor.degree()) {
                factors.extend(factors_of(in_power, control)?);
            } else {
                factors.push(in_power);
            }
        }
    }
    factors.extend(has_zero.then(|| Integral(vec![IBig::ZERO, IBig::ONE])));
    for f in factors.iter_mut().filter(|f| is_negative(&f.0[f.degree()])) {
        f.0.iter_mut().for_each(|c| *c = -&*c);
    }
    factors.sort_with(|f, g| (f.degree(), &f.0).cmp(&(g.degree(), &g.0)));
    Ok(factors)
}

/// The same in any order and with any signs, for a polynomial that does not vanish at 0.
fn factors_of(f: Integral, control: &Control) -> Result<Vec<Integral>> {
    if f.degree() == 0 {
        return Ok(Vec::new());
    }
    let (roots, mut f) = split_rational(f, control)?;
    // The weights come from the top coefficients, so the smaller end should be there.
    let is_reversed = f.0[0].bits() < f.0[f.degree()].bits();
    if is_reversed {
        f.0.reverse();
    }
    let mut factors = match f.degree() {
        0 => Vec::new(),
        _ => match few_factors(&f, control)? {
            Some((field, by_degree)) => recombine(&f, &field, by_degree, control)?,
            None => vec![f],
        },
    };
    factors.iter_mut().filter(|_| is_reversed).for_each(|factor| factor.0.reverse());
    factors.extend(roots.into_iter().map(|[a, b]| Integral(vec![-a, b])));
    Ok(factors)
}

/// A prime modulo which f has few factors, or `None` if the degrees of the factors prove f irreducible.
/// It must have no linear factor.
fn few_factors(
    f: &Integral,
    control: &Control,
) -> Result<Option<(PrimeField, ByDegree<PrimeField>)>> {
    let (mut primes, mut candidates) = (Primes::new(control), Vec::new());
    // For each degree, whether a true factor can have it.
    let mut is_possible: Vec<bool> =
        (0..f.0.len()).map(|degree| degree > 1 && degree + 1 < f.degree()).collect();
    while is_possible.contains(&true) {
        if candidates.len() == PATTERNS {
            return Ok(candidates
                .into_iter()
                .min_by_key(|(_, found): &(_, ByDegree<_>)| found.degrees().count()));
        }
        control.report(Phase::Solving, 0, 0)?;
        let field = primes.narrow();
        let (ring, image) = (Univariate::new(&field, control), f.modulo(&field));
        if image.len() < f.0.len() || !ring.is_squarefree(&image)? {
            continue;
        }
        let found = ring.by_degree(&ring.monic(&image))?;
        let mut is_sum = vec![false; f.0.len()];
        is_sum[0] = true;
        for degree in found.degrees() {
            (degree..f.0.len()).rev().for_each(|sum| is_sum[sum] |= is_sum[sum - degree]);
        }
        is_possible.iter_mut().zip(is_sum).for_each(|(is_possible, is_sum)| *is_possible &= is_sum);
        candidates.push((field, found));
    }
    Ok(None)
}

fn recombine(
    f: &Integral,
    field: &PrimeField,
    by_degree: ByDegree<PrimeField>,
    control: &Control,
) -> Result<Vec<Integral>> {
    let mut modular = Univariate::new(field, control).split_parts(by_degree)?;
    modular.pop();
    let (mut hensel, mut knapsack) =
        (Hensel::new(f, field, &modular, control)?, Knapsack::new(modular.len(), control)?);
    let (mut factors, mut rest) = (Vec::new(), f.clone());
    let mut bits = weight_bits(f, 1) + 4 * USEFUL_BITS + 2 * modular.len();
    loop {
        hensel.lift(f, bits.div_ceil(NARROW.start.ilog2() as usize), control)?;
        let (ring, mut lease) = (hensel.ring(control), control.lease());
        lease.grow(f.0.len() * (128 + bits / 2))?;
        let Some(classes) = find_classes(&mut knapsack, &rest, &ring, &hensel.factors, control)?
        else {
            bits *= 2;
            continue;
        };
        // A class that gives a factor gives an irreducible one, since every factor is a union of classes.
        let (mut is_open, known) = (vec![false; hensel.factors.len()], factors.len());
        for class in classes {
            let members: Vec<&Poly> = class.iter().map(|&i| &hensel.factors[i]).collect();
            match split_off(&rest, &members, &ring, control)? {
                Some([factor, quotient]) => {
                    factors.push(factor);
                    rest = quotient;
                }
                None => class.iter().for_each(|&i| is_open[i] = true),
            }
        }
        if !is_open.contains(&true) {
            factors.push(rest);
            return Ok(factors);
        }
        if factors.len() > known {
            hensel.retain(|i| is_open[i]);
            knapsack = Knapsack::new(hensel.factors.len(), control)?;
        }
        bits *= 2;
    }
}

/// Feeds the knapsack with what this modulus tells, until its classes seem to be the true factors.
fn find_classes(
    knapsack: &mut Knapsack,
    f: &Integral,
    ring: &PrimePower,
    factors: &[Poly],
    control: &Control,
) -> Result<Option<Vec<Vec<usize>>>> {
    let (mut weights, mut quiet) = (Weights::new(ring, f, factors), 0);
    for depth in 1..f.degree() {
        control.report(Phase::Solving, 0, 0)?;
        // More modulus buys more columns, and deeper ones are tried once there is more.
        let accuracy = (ring.modulus.bit_len() - 1).saturating_sub(weight_bits(f, depth));
        if knapsack.is_empty() || accuracy < USEFUL_BITS {
            break;
        }
        let column = weights.column(depth)?;
        if column.iter().any(|weight| !weight.is_zero()) {
            quiet = if knapsack.absorb(&column, &ring.modulus, accuracy, control)? {
                0
            } else {
                quiet + 1
            };
        }
        // Without a bound that grows, the same quiet columns could hide a telling one for ever.
        if quiet >= QUIET_COLUMNS + ring.modulus.bit_len() / 256 && knapsack.classes().is_some() {
            break;
        }
    }
    Ok(knapsack.classes())
}

/// The true factor of f that has these modular factors, and f divided by it, if the modulus shows one.
fn split_off(
    f: &Integral,
    members: &[&Poly],
    ring: &PrimePower,
    control: &Control,
) -> Result<Option<[Integral; 2]>> {
    let lead = ring.residue(&f.0[f.degree()]);
    let scaled = ring.map(&ring.product_of(members)?, |c| ring.reduce(c * &lead))?;
    let candidate: Vec<IBig> = scaled.into_iter().map(|c| ring.centred(c)).collect();
    if candidate.iter().any(|c| c.bits() + MARGIN > ring.modulus.bits()) {
        return Ok(None);
    }
    let factor = Integral(candidate).primitive(control)?;
    Ok(f.divided_by(&factor, control)?.map(|quotient| [factor, quotient]))
}
