//! Euclid's algorithm on big integers, a word of quotients at a time (Lehmer's method), so that
//! a caller can stop it on the way.

use dashu_int::ops::{DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::Size;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::limits::MAX_COEFFICIENT_BITS;

/// Two consecutive remainders, the larger first.
pub(crate) struct Euclid {
    pub(crate) remainders: [UBig; 2],
    /// The absolute values of the cofactors of the second input, whose signs alternate. They stay zero
    /// unless the algorithm is the extended one.
    pub(crate) cofactors: [UBig; 2],
}

impl Euclid {
    /// Starts the algorithm without cofactors.
    fn without_cofactors(a: &IBig, b: &IBig) -> Self {
        let (a, b) = (a.unsigned_abs(), b.unsigned_abs());
        Self { remainders: if a < b { [b, a] } else { [a, b] }, cofactors: Default::default() }
    }

    /// Starts the extended algorithm on `larger` ≥ `smaller`.
    pub(crate) fn extended(larger: UBig, smaller: UBig) -> Self {
        Self { remainders: [larger, smaller], cofactors: [UBig::ZERO, UBig::ONE] }
    }

    /// Takes one or more steps. A quotient of 2⁶² or more is always taken on its own.
    pub(crate) fn advance(&mut self) {
        let [a, b] = &self.remainders;
        let [s, t] = &self.cofactors;
        let Some(([u, v], odd)) = leading_steps(a, b) else {
            let (quotient, remainder) = a.div_rem(b);
            self.cofactors[0] += quotient * &self.cofactors[1];
            self.remainders[0] = remainder;
            self.cofactors.swap(0, 1);
            self.remainders.swap(0, 1);
            return;
        };
        let remainder = |[x, y]: [u64; 2], odd| if odd { b * y - a * x } else { a * x - b * y };
        self.cofactors = [s * u[0] + t * u[1], s * v[0] + t * v[1]];
        self.remainders = [remainder(u, odd), remainder(v, !odd)];
    }
}

/// The steps that the leading 126 bits decide: the absolute values of their cofactors, and whether their
/// number is odd.
fn leading_steps(a: &UBig, b: &UBig) -> Option<([[u64; 2]; 2], bool)> {
    let shift = a.bits().saturating_sub(126) as usize;
    let (mut x, mut y) = (u128::try_from(a >> shift).ok()?, u128::try_from(b >> shift).ok()?);
    let (mut u, mut v) = ([1u128, 0], [0u128, 1]);
    let mut steps = 0;
    while y > 0 {
        let (quotient, remainder) = (x / y, x % y);
        let w = [u[0] + quotient * v[0], u[1] + quotient * v[1]];
        // Jebelean's condition: the quotient is also that of the whole numbers.
        if w[1] >> 62 != 0 || remainder < w[1] || y - remainder < v[1] + w[1] {
            break;
        }
        (x, y, u, v) = (y, remainder, v, w);
        steps += 1;
    }
    (steps > 0).then(|| ([u, v].map(|row| row.map(|c| c as u64)), steps % 2 == 1))
}

/// The greatest common divisor, which is never negative.
pub(crate) fn gcd(a: &IBig, b: &IBig) -> IBig {
    if a.is_zero() && b.is_zero() { IBig::ZERO } else { a.gcd(b).into() }
}

pub(crate) fn check_height(bits: u64) -> Result<()> {
    if bits <= MAX_COEFFICIENT_BITS {
        return Ok(());
    }
    Err(Error::limit(format!("a number outgrows the limit of {MAX_COEFFICIENT_BITS} bits")))
}

/// The greatest common divisor, with check points where it takes long.
pub(crate) fn common_factor(a: &IBig, b: &IBig, control: &Control) -> Result<IBig> {
    control.charge(100 + (a.bits() / 32 * (4 + b.bits() / 32)) as usize);
    if a.bits().min(b.bits()) < 1 << 15 {
        return Ok(gcd(a, b));
    }
    let mut euclid = Euclid::without_cofactors(a, b);
    while !euclid.remainders[1].is_zero() {
        control.check()?;
        euclid.advance();
    }
    Ok(std::mem::take(&mut euclid.remainders[0]).into())
}

/// The least common multiple of positive integers.
pub(crate) fn common_multiple<'a>(
    numbers: impl Iterator<Item = &'a IBig>,
    control: &Control,
) -> Result<IBig> {
    let mut common = IBig::ONE;
    for number in numbers {
        if !number.is_one() && *number != common {
            common *= number / common_factor(&common, number, control)?;
            check_height(common.bits() / 4)?;
            control.check()?;
        }
    }
    Ok(common)
}

/// The least common multiple of two positive integers.
pub(crate) fn lcm(a: &IBig, b: &IBig) -> IBig {
    if a == b || b.is_one() { a.clone() } else { a * (b / gcd(a, b)) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Random;

    #[test]
    fn lehmers_steps_find_the_divisor_and_keep_the_cofactors() {
        let mut random = Random::for_tests(1);
        let mut draw = |limbs| (0..limbs).fold(UBig::ONE, |n, _| (n << 61) + random.next());
        for size in 0..300 {
            let common = draw(size % 5);
            let (smaller, rest) = (draw(size % 13) * &common, draw(size % 11) * &common);
            let larger = &smaller + rest;
            let mut euclid = Euclid::extended(larger.clone(), smaller.clone());
            while !euclid.remainders[1].is_zero() {
                euclid.advance();
                let (remainder, product) =
                    (&euclid.remainders[1], &euclid.cofactors[1] * &smaller % &larger);
                assert!(product == *remainder || product + remainder == larger);
            }
            assert_eq!(euclid.remainders[0], smaller.gcd(larger));
        }
        // From this length on, `common_factor` takes those steps.
        let common = IBig::from(draw(300));
        let [a, b] = [600, 500].map(|limbs| &common * draw(limbs));
        assert_eq!(common_factor(&a, &-&b, &Control::default()).unwrap(), gcd(&a, &b));
    }
}
