//! Euclid's algorithm on big integers, a word of quotients at a time (Lehmer's method), so that
//! a caller can stop it on the way.

use dashu_int::ops::Gcd;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{from_dashu, to_dashu};

/// Two consecutive remainders, the larger first.
pub(crate) struct Euclid {
    pub(crate) remainders: [BigUint; 2],
    /// The sizes of the cofactors of the second input, whose signs alternate. They stay zero
    /// where nobody needs them.
    pub(crate) cofactors: [BigUint; 2],
}

impl Euclid {
    /// Starts the algorithm without cofactors.
    pub(crate) fn plain(a: &BigInt, b: &BigInt) -> Self {
        let (a, b) = (a.magnitude(), b.magnitude());
        Self { remainders: [a.max(b).clone(), a.min(b).clone()], cofactors: Default::default() }
    }

    /// Starts the extended algorithm on `larger` ≥ `smaller`.
    pub(crate) fn extended(larger: BigUint, smaller: BigUint) -> Self {
        Self { remainders: [larger, smaller], cofactors: [BigUint::ZERO, BigUint::one()] }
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

/// The steps that the leading 126 bits decide, as the sizes of their cofactors and their parity.
fn leading_steps(a: &BigUint, b: &BigUint) -> Option<([[u64; 2]; 2], bool)> {
    let shift = a.bits().saturating_sub(126);
    let (mut x, mut y) = ((a >> shift).to_u128()?, (b >> shift).to_u128()?);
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
pub(crate) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (larger, smaller) = (a.magnitude().max(b.magnitude()), a.magnitude().min(b.magnitude()));
    if let Some(word) = smaller.to_u64().filter(|&word| word != 0) {
        let rest = larger.to_u64().or_else(|| (larger % word).to_u64());
        return rest.map_or(word, |rest| Integer::gcd(&rest, &word)).into();
    }
    if smaller.is_zero() {
        return larger.clone().into();
    }
    from_dashu(&to_dashu(a).gcd(to_dashu(b)).into())
}

/// The least common multiple of two positive integers.
pub(crate) fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    if a == b || b.is_one() { a.clone() } else { a * (b / gcd(a, b)) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Random;

    #[test]
    fn gcd_agrees_with_the_binary_algorithm() {
        let mut random = Random::for_tests(1);
        let mut draw = |limbs| (0..limbs).fold(BigInt::ZERO, |n, _| (n << 61) + random.next());
        for size in 0..300 {
            let common = draw(size % 5) + 1;
            let (a, b) = (draw(size % 13) * &common, -draw(size % 11) * &common);
            assert_eq!(gcd(&a, &b), Integer::gcd(&a, &b));
        }
    }
}
