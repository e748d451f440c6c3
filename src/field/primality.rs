//! The test of Baillie, Pomerance, Selfridge and Wagstaff, which no composite is known to pass.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// Whether a number above 2 is a strong probable prime to base 2, and in Lucas's sense.
pub(crate) fn is_probable_prime(n: &BigUint) -> bool {
    n.is_odd() && passes_base_two(n) && passes_lucas(&n.clone().into())
}

fn passes_base_two(n: &BigUint) -> bool {
    let minus_one = n - 1u8;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    let odd_power = BigUint::from(2u8).modpow(&(&minus_one >> twos), n);
    odd_power.is_one()
        || std::iter::successors(Some(odd_power), |x| Some(x * x % n))
            .take(twos as usize)
            .any(|x| x == minus_one)
}

/// Jacobi's symbol (a/n), for an odd n.
fn jacobi(a: &BigInt, n: &BigInt) -> i8 {
    let low = |x: &BigInt| (x % 8u8).to_u8().unwrap_or(0);
    let (mut a, mut n, mut is_negative) = (a.mod_floor(n), n.clone(), false);
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        is_negative ^=
            (twos % 2 == 1 && matches!(low(&n), 3 | 5)) != (low(&a) % 4 == 3 && low(&n) % 4 == 3);
        (a, n) = (n % &a, a);
    }
    if n.is_one() { 1 - 2 * i8::from(is_negative) } else { 0 }
}

/// The strong test, with P = 1 and the first of 5, −7, 9, −11, … that is no square as discriminant.
fn passes_lucas(n: &BigInt) -> bool {
    if n.sqrt().pow(2) == *n {
        return false;
    }
    let candidates =
        (5i64..).step_by(2).map(|size| BigInt::from(if size % 4 == 1 { size } else { -size }));
    let d = candidates.into_iter().find(|d| jacobi(d, n) < 0).expect("n is no square");
    let (q, next): (BigInt, BigInt) = ((1 - &d) / 4, n + 1);
    let twos = next.trailing_zeros().unwrap_or(0);
    let half = |x: BigInt| (if x.is_odd() { x + n } else { x } >> 1u8).mod_floor(n);
    let (mut u, mut v, mut power) = (BigInt::ZERO, BigInt::from(2), BigInt::one());
    for bit in (0..next.bits()).rev() {
        if bit < twos && (v.is_zero() || bit + 1 == twos && u.is_zero()) {
            return true;
        }
        (u, v, power) = (&u * &v % n, (&v * &v - &power * 2u8).mod_floor(n), &power * &power % n);
        if next.bit(bit) {
            (u, v, power) = (half(&u + &v), half(&d * &u + &v), power * &q % n);
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::is_prime;

    #[test]
    fn each_half_is_fooled_where_the_tables_say_and_the_whole_never() {
        let composites = || (3..12_000u64).step_by(2).filter(|&n| !is_prime(n));
        assert!(
            composites().filter(|&n| passes_base_two(&n.into())).eq([2047, 3277, 4033, 4681, 8321])
        );
        assert!(composites().filter(|&n| passes_lucas(&n.into())).eq([5459, 5777, 10877]));
        assert!((3..12_000u64).all(|n| is_probable_prime(&n.into()) == is_prime(n)));
        // Every Mersenne number of a prime exponent passes base 2.
        let mersenne = (64..700).filter(|&k| is_probable_prime(&((BigUint::one() << k) - 1u8)));
        assert!(mersenne.eq([89, 107, 127, 521, 607]));
    }
}
