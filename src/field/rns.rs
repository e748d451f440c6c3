//! A residue number system for a large prime p: narrow primes whose product M exceeds any sum of
//! products modulo p, so that such sums can be made on the matrix kernel or by transforms.
//!
//! The conversion back is the explicit Chinese remainder theorem, reduced modulo p: with yᵢ the residue
//! divided by M/qᵢ, the sum is Σ yᵢ·M/qᵢ minus M times the whole part of Σ yᵢ/qᵢ. Both conversions are small
//! matrix products on digits, for a strip of numbers at a time, which compilers vectorize.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::{Field, PrimeField, is_prime, word_inverse};
use crate::limits::MAX_CHARACTERISTIC_BITS;

const DIGIT: usize = 27;
const MASK: u64 = (1 << DIGIT) - 1;
const PRIME_BITS: usize = 30;

/// The number of digits by which Montgomery's reduction shortens a sum in [`Rns::join`].
const EXTRA_DIGITS: usize = 2;

// A word holds a product of a digit and a residue for each prime, and a few more.
const MOST_PRIMES: usize = (2 * MAX_CHARACTERISTIC_BITS as usize + 22).div_ceil(PRIME_BITS - 1);
const _: () = assert!(((MOST_PRIMES + 8) as u128) << (DIGIT + PRIME_BITS) < 1 << 64);

/// How many numbers are converted together. Their sums fit the vector registers.
const STRIP: usize = 16;

/// One word of each number in a strip.
type Plane = [u64; STRIP];

#[derive(Debug)]
pub(crate) struct Rns {
    pub(crate) primes: Vec<Channel>,
    limbs: Vec<u64>,
    digits: Vec<u32>,
    /// −1/p modulo a digit.
    inverse: u32,
    /// For each place, the digit of M/q for each q and then of −M. These numbers are taken modulo p, after
    /// a shift by `EXTRA_DIGITS` digits.
    cofactors: Vec<Vec<u32>>,
    /// 1/q for each q, in units of 2^−(DIGIT + PRIME_BITS − 1).
    reciprocals: Vec<u32>,
}

/// One narrow prime q.
#[derive(Debug)]
pub(crate) struct Channel {
    pub(crate) field: PrimeField,
    /// −1/q modulo 2³².
    pub(crate) inverse: u32,
    /// 2³² times the place value of each digit, for each [`Side`].
    places: [Vec<u32>; 2],
}

/// Which factor of a product a number is. A left factor is divided by M/q, as [`Rns::join`] expects of the product.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    Right,
    Left,
}

/// A sum below 2⁶³ divided by 2³², modulo a prime of the system (Montgomery's reduction).
#[inline(always)]
pub(crate) fn reduce_narrow(sum: u64, q: u32, inverse: u32) -> u32 {
    let multiple = u64::from((sum as u32).wrapping_mul(inverse)) * u64::from(q);
    let rest = (sum.wrapping_add(multiple) >> 32) as u32;
    let rest = rest.min(rest.wrapping_sub(q << 1));
    rest.min(rest.wrapping_sub(q))
}

/// Stops the compiler from vectorizing across the steps of a loop, which would transpose the lanes.
#[inline(always)]
pub(crate) fn keep_lanes() {
    std::hint::black_box(());
}

#[inline(always)]
fn add_multiple(sums: &mut Plane, factor: u32, plane: &Plane) {
    for (sum, &word) in sums.iter_mut().zip(plane) {
        *sum = sum.wrapping_add(u64::from(word as u32) * u64::from(factor));
    }
}

#[inline(always)]
fn combination(factors: &[u32], planes: &[Plane]) -> Plane {
    let mut sums = [0; STRIP];
    for (&factor, plane) in factors.iter().zip(planes) {
        add_multiple(&mut sums, factor, plane);
        keep_lanes();
    }
    sums
}

impl Rns {
    /// The most products in a sum.
    pub(crate) const DEPTH: usize = 1 << 20;

    /// Each prime has a root of unity of this order.
    pub(crate) const LONGEST_TRANSFORM: usize = 1 << 17;

    pub(super) fn new(p: &UBig) -> Self {
        let (bound, mut product, mut primes) = (p.sqr() * (2 * Self::DEPTH), UBig::ONE, Vec::new());
        let candidates = (1..1 << PRIME_BITS).step_by(Self::LONGEST_TRANSFORM).rev();
        for q in candidates.map(|q: u32| u64::from(q)).filter(|&q| is_prime(q)) {
            product *= q;
            primes.push(q);
            if product > bound {
                break;
            }
        }
        let length = p.bit_len().div_ceil(DIGIT);
        let digit = |number: &UBig, place: usize| ((number >> (place * DIGIT)) & MASK) as u32;
        let channel = |&q: &u64| {
            let field = PrimeField::new(q);
            let places = [1, field.inverse(&(&product / q % q))].map(|scale| {
                let next = |place: &u64| Some((place << DIGIT) % q);
                let places = std::iter::successors(Some((scale << 32) % q), next);
                places.take(length).map(|place| place as u32).collect()
            });
            Channel { field, inverse: word_inverse(q).wrapping_neg() as u32, places }
        };
        let cofactors = primes.iter().map(|&q| &product / q).chain([p - &product % p]);
        let cofactors: Vec<UBig> = cofactors.map(|c| (c << (EXTRA_DIGITS * DIGIT)) % p).collect();
        Self {
            primes: primes.iter().map(channel).collect(),
            limbs: p.as_words().to_vec(),
            digits: (0..length).map(|place| digit(p, place)).collect(),
            inverse: (word_inverse(p.as_words()[0]).wrapping_neg() & MASK) as u32,
            cofactors: (0..length)
                .map(|place| cofactors.iter().map(|c| digit(c, place)).collect())
                .collect(),
            reciprocals: primes
                .iter()
                .map(|q| ((1 << (DIGIT + PRIME_BITS - 1)) / q) as u32)
                .collect(),
        }
    }

    /// For each narrow prime, the residues of numbers that have as many limbs as p each.
    #[inline(always)]
    pub(crate) fn split(&self, numbers: &[u64], side: Side) -> Vec<Vec<u32>> {
        let (width, count) = (self.limbs.len(), numbers.len() / self.limbs.len());
        let mut residues: Vec<Vec<u32>> =
            self.primes.iter().map(|_| Vec::with_capacity(count)).collect();
        let mut planes = vec![[0; STRIP]; width + 1 + self.digits.len()];
        let (limbs, digits) = planes.split_at_mut(width + 1);
        for strip in numbers.chunks(STRIP * width) {
            for (j, plane) in limbs[..width].iter_mut().enumerate() {
                for (word, number) in plane.iter_mut().zip(strip.chunks_exact(width)) {
                    *word = number[j];
                }
            }
            for (place, digits) in digits.iter_mut().enumerate() {
                let (limb, shift) = (place * DIGIT / 64, place * DIGIT % 64);
                let (low, high) = (limbs[limb], limbs[limb + 1]);
                for i in 0..STRIP {
                    digits[i] = (low[i] >> shift | high[i] << 1 << (63 - shift)) & MASK;
                }
                keep_lanes();
            }
            for (prime, residues) in self.primes.iter().zip(&mut residues) {
                let (sums, mut reduced) =
                    (combination(&prime.places[side as usize], digits), [0; STRIP]);
                for (residue, &sum) in reduced.iter_mut().zip(&sums) {
                    *residue = reduce_narrow(sum, prime.field.modulus() as u32, prime.inverse);
                }
                if strip.len() == STRIP * width {
                    residues.extend_from_slice(&reduced);
                } else {
                    residues.extend_from_slice(&reduced[..count % STRIP]);
                }
            }
        }
        residues
    }

    /// The limbs of the sums, modulo p, that have these yᵢ for each narrow prime.
    #[inline(always)]
    pub(crate) fn join(&self, residues: &[&[u32]]) -> Vec<u64> {
        let (width, count, length) = (self.limbs.len(), residues[0].len(), self.digits.len());
        let mut numbers = vec![0; count * width];
        let mut planes = vec![[0; STRIP]; residues.len() + 1];
        let mut digits = vec![[0; STRIP]; length + EXTRA_DIGITS + 1];
        let mut limbs = vec![[0; STRIP]; width + 2];
        for (strip, numbers) in numbers.chunks_mut(STRIP * width).enumerate() {
            for (plane, residues) in planes.iter_mut().zip(residues) {
                let rest = &residues[strip * STRIP..];
                match rest.first_chunk::<STRIP>() {
                    Some(whole) => (0..STRIP).for_each(|i| plane[i] = whole[i].into()),
                    None => plane.iter_mut().zip(rest).for_each(|(word, &y)| *word = y.into()),
                }
            }
            // The true sum is below M/2, so a quarter more makes up for the rounding.
            let shares = combination(&self.reciprocals, &planes);
            for (whole, share) in planes[residues.len()].iter_mut().zip(shares) {
                *whole = ((share >> (DIGIT + PRIME_BITS - 3)) + 1) >> 2;
            }
            for (digit, cofactors) in digits.iter_mut().zip(&self.cofactors) {
                *digit = combination(cofactors, &planes);
            }
            digits[length..].fill([0; STRIP]);
            self.reduce(&mut digits, &mut limbs);
            for (j, plane) in limbs[..width].iter().enumerate() {
                for (number, &word) in numbers.chunks_exact_mut(width).zip(plane) {
                    number[j] = word;
                }
            }
            for (number, &excess) in numbers.chunks_exact_mut(width).zip(&limbs[width]) {
                if excess != 0 || number.iter().rev().ge(self.limbs.iter().rev()) {
                    subtract(number, &self.limbs);
                }
            }
        }
        numbers
    }

    /// Divides sums of digits by the extra digits modulo p, which leaves limbs of less than 2p.
    #[inline(always)]
    fn reduce(&self, digits: &mut [Plane], limbs: &mut [Plane]) {
        limbs.fill([0; STRIP]);
        let mut carries = [0; STRIP];
        for place in 0..digits.len() {
            let mut own: Plane = std::array::from_fn(|i| digits[place][i].wrapping_add(carries[i]));
            if place < EXTRA_DIGITS {
                let quotients: Plane =
                    std::array::from_fn(|i| ((own[i] & MASK) * u64::from(self.inverse)) & MASK);
                add_multiple(&mut own, self.digits[0], &quotients);
                for (sums, &digit) in digits[place..].iter_mut().zip(&self.digits).skip(1) {
                    add_multiple(sums, digit, &quotients);
                    keep_lanes();
                }
            } else {
                let bit = (place - EXTRA_DIGITS) * DIGIT;
                let (mut low, mut high) = (limbs[bit / 64], limbs[bit / 64 + 1]);
                for i in 0..STRIP {
                    low[i] |= (own[i] & MASK) << (bit % 64);
                    high[i] |= (own[i] & MASK) >> 1 >> (63 - bit % 64);
                }
                (limbs[bit / 64], limbs[bit / 64 + 1]) = (low, high);
            }
            carries = std::array::from_fn(|i| own[i] >> DIGIT);
        }
    }
}

/// Subtracts limbs from as many, and returns the borrow.
#[inline(always)]
pub(super) fn subtract(number: &mut [u64], limbs: &[u64]) -> u64 {
    let mut borrow = 0;
    for (x, &limb) in number.iter_mut().zip(limbs) {
        let difference = u128::from(*x).wrapping_sub(u128::from(limb) + u128::from(borrow));
        (*x, borrow) = (difference as u64, (difference >> 127) as u64);
    }
    borrow
}
