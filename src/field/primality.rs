//! Tests of primality: an exact one for words, and beyond them that of Baillie, Pomerance, Selfridge
//! and Wagstaff, which no composite is known to pass.

use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, RemEuclid, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{Field, PrimeField};

/// Whether a number below 2⁶³ is prime. Miller and Rabin's test is exact on the first four bases
/// below 3,215,031,751, and on the first twelve for all 64-bit numbers.
pub(crate) fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return BASES.contains(&n);
    }
    let ring = PrimeField::new(n);
    let twos = (n - 1).trailing_zeros();
    let bases = if n < 3_215_031_751 { &BASES[..4] } else { &BASES };
    bases.iter().all(|&base| {
        let odd_power = ring.power(base, (n - 1) >> twos);
        let squares = std::iter::successors(Some(odd_power), |x| Some(ring.mul(x, x)));
        odd_power == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

/// Whether a number above 2 is a strong probable prime to base 2, and in Lucas's sense.
pub(crate) fn is_probable_prime(n: &UBig) -> bool {
    n.bit(0) && passes_base_two(n) && passes_lucas(n.as_ibig())
}

fn passes_base_two(n: &UBig) -> bool {
    let minus_one = n - 1u8;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    let odd_power = ConstDivisor::new(n.clone()).reduce(2u8).pow(&(&minus_one >> twos)).residue();
    odd_power.is_one()
        || std::iter::successors(Some(odd_power), |x| Some(x * x % n))
            .take(twos)
            .any(|x| x == minus_one)
}

/// Jacobi's symbol (a/n), for an odd n.
fn jacobi(a: &IBig, n: &IBig) -> i8 {
    let (mut a, mut n, mut is_negative) = (a.rem_euclid(n), n.unsigned_abs(), false);
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        is_negative ^=
            (twos % 2 == 1 && matches!(&n % 8u8, 3 | 5)) != (&a % 4u8 == 3 && &n % 4u8 == 3);
        (a, n) = (n % &a, a);
    }
    if n.is_one() { 1 - 2 * i8::from(is_negative) } else { 0 }
}

/// The strong test, with P = 1 and the first of 5, −7, 9, −11, … that is no square as discriminant.
fn passes_lucas(n: &IBig) -> bool {
    if IBig::from(n.sqrt().sqr()) == *n {
        return false;
    }
    let candidates =
        (5i64..).step_by(2).map(|size| IBig::from(if size % 4 == 1 { size } else { -size }));
    let d = candidates.into_iter().find(|d| jacobi(d, n) < 0).expect("n is no square");
    let (q, next): (IBig, IBig) = ((1 - &d) / 4, n + 1);
    let twos = next.trailing_zeros().unwrap_or(0);
    let half = |x: IBig| IBig::from((if x.bit(0) { x + n } else { x } >> 1).rem_euclid(n));
    let (mut u, mut v, mut power) = (IBig::ZERO, IBig::from(2), IBig::ONE);
    for bit in (0..next.bit_len()).rev() {
        if bit < twos && (v.is_zero() || bit + 1 == twos && u.is_zero()) {
            return true;
        }
        (u, v, power) =
            (&u * &v % n, (&v * &v - &power * 2u8).rem_euclid(n).into(), &power * &power % n);
        if next.bit(bit) {
            (u, v, power) = (half(&u + &v), half(&d * &u + &v), power * &q % n);
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_trial_division_and_sees_through_pseudoprimes() {
        for n in 0..3000u64 {
            assert_eq!(is_prime(n), n >= 2 && (2..n).all(|d| n % d != 0), "{n}");
        }
        for n in [25_326_001, 3_215_031_751, 3_825_123_056_546_413_051] {
            assert!(!is_prime(n), "{n}");
        }
        assert!(is_prime((1 << 63) - 25));
    }

    #[test]
    fn each_half_is_fooled_where_the_tables_say_and_the_whole_never() {
        let composites = || (3..12_000u64).step_by(2).filter(|&n| !is_prime(n));
        assert!(
            composites().filter(|&n| passes_base_two(&n.into())).eq([2047, 3277, 4033, 4681, 8321])
        );
        assert!(composites().filter(|&n| passes_lucas(&n.into())).eq([5459, 5777, 10877]));
        assert!((3..12_000u64).all(|n| is_probable_prime(&n.into()) == is_prime(n)));
        // Every Mersenne number of a prime exponent passes base 2.
        let mersenne = (64..700).filter(|&k| is_probable_prime(&((UBig::ONE << k) - 1u8)));
        assert!(mersenne.eq([89, 107, 127, 521, 607]));
    }
}
