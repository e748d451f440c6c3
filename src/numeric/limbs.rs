//! The arithmetic of one step of Horner's rule, in place.
//!
//! Its numbers have a dozen limbs or so, where a library spends most of its time on allocating and
//! shifting. Here every shift is by whole limbs, and the lowest limbs of a product are never made.

use dashu_int::{IBig, Sign, UBig};

/// From this many limbs in both factors on, the library's product is faster than the schoolbook's.
const LONG: usize = 96;

/// A sign and the limbs of an absolute value, the lowest first. The highest limb is not zero.
pub(super) type Signed<'a> = (Sign, &'a [u64]);

/// An integer accumulator that reuses its allocations.
#[derive(Default)]
pub(super) struct Sum {
    is_negative: bool,
    limbs: Vec<u64>,
    product: Vec<u64>,
}

impl Sum {
    pub(super) fn signed(&self) -> Signed<'_> {
        (Sign::from(self.is_negative), &self.limbs)
    }

    pub(super) fn to_integer(&self) -> IBig {
        IBig::from_parts(self.signed().0, UBig::from_words(&self.limbs))
    }

    /// Sets the sum to a number shifted up by `shift` limbs, with an error below 1.
    pub(super) fn set(&mut self, (sign, limbs): Signed, shift: i64) {
        self.is_negative = sign == Sign::Negative;
        self.limbs.clear();
        if !limbs.is_empty() {
            self.limbs.resize(shift.max(0) as usize, 0);
            self.limbs.extend_from_slice(limbs.get((-shift).max(0) as usize..).unwrap_or(&[]));
        }
    }

    /// Adds a product shifted up by `shift` limbs, with an error below 1 + 2⁻⁵⁰.
    pub(super) fn add_product(&mut self, a: Signed, b: Signed, shift: i64) {
        let (long, short) = if a.1.len() < b.1.len() { (b.1, a.1) } else { (a.1, b.1) };
        let (length, dropped) = (long.len() + short.len(), (-shift).max(0) as usize);
        if short.is_empty() || dropped >= length {
            return;
        }
        let (raised, mut product) = (shift.max(0) as usize, std::mem::take(&mut self.product));
        product.clear();
        if short.len() < LONG {
            product.resize(raised + length, 0);
            add_high_product(&mut product[raised..], long, short, dropped.saturating_sub(2));
        } else {
            product.resize(raised, 0);
            product.extend((UBig::from_words(long) * UBig::from_words(short)).as_words());
        }
        self.add(a.0 != b.0, product.get(dropped..).unwrap_or(&[]));
        self.product = product;
    }

    fn add(&mut self, is_negative: bool, limbs: &[u64]) {
        let own = &mut self.limbs;
        own.resize(own.len().max(limbs.len()) + 1, 0);
        let (low, high) = own.split_at_mut(limbs.len());
        // Subtraction adds the complement and 1.
        let subtracts = is_negative != self.is_negative;
        let (mask, mut carry) = (if subtracts { u64::MAX } else { 0 }, subtracts);
        for (x, &y) in low.iter_mut().zip(limbs) {
            (*x, carry) = add_with_carry(*x, y ^ mask, carry);
        }
        for x in high {
            (*x, carry) = add_with_carry(*x, mask, carry);
        }
        if subtracts && !carry {
            (self.is_negative, carry) = (is_negative, true);
            own.iter_mut().for_each(|x| (*x, carry) = (!*x).overflowing_add(carry.into()));
        }
        while own.last() == Some(&0) {
            own.pop();
        }
    }
}

#[inline(always)]
fn add_with_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let sum = u128::from(a) + u128::from(b) + u128::from(carry);
    (sum as u64, sum >> 64 != 0)
}

/// The schoolbook's product into zeros, without the products of limbs that land below `first`.
fn add_high_product(product: &mut [u64], long: &[u64], short: &[u64], first: usize) {
    for (i, &a) in short.iter().enumerate() {
        let (skipped, mut carry) = (first.saturating_sub(i).min(long.len()), 0);
        for (x, &b) in product[i + skipped..].iter_mut().zip(&long[skipped..]) {
            let sum = u128::from(a) * u128::from(b) + u128::from(*x) + u128::from(carry);
            (*x, carry) = (sum as u64, (sum >> 64) as u64);
        }
        product[i + long.len()] = carry;
    }
}
