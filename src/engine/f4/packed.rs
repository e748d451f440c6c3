//! A set of terms of bounded degree, packed into words so that a product is a sum.

use crate::poly::Terms;

/// The terms are numbered from 1, in the order of their arrival.
pub(super) struct Packed {
    /// The bits of an exponent, and the words of a term.
    bits: usize,
    pub(super) words: usize,
    keys: Vec<u64>,
    /// An open-addressing hash table of the terms' numbers, with 0 for an empty slot. It is at most a quarter full.
    slots: Vec<u32>,
    /// The terms unpacked, by number. Position 0 holds a placeholder.
    pub(super) terms: Terms,
}

impl Packed {
    pub(super) fn new(nvars: usize, degree: u32) -> Self {
        let bits = degree.max(1).ilog2() as usize + 1;
        let words = nvars.div_ceil(64 / bits);
        Self {
            bits,
            words,
            keys: vec![0; words],
            slots: vec![0; 1 << 8],
            terms: Terms::from_flat(nvars, vec![0; nvars]),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.keys[..]) + size_of_val(&self.slots[..]) + self.terms.bytes()
    }

    /// Appends the words of a term.
    pub(super) fn pack(&self, term: &[u32], words: &mut Vec<u64>) {
        let word = |exponents: &[u32]| {
            exponents.iter().fold(0, |word, &e| word << self.bits | u64::from(e))
        };
        words.extend(term.chunks(64 / self.bits).map(word));
    }

    #[inline(always)]
    fn slot(&self, words: impl Iterator<Item = u64>) -> usize {
        let hash = words.fold(0u64, |hash, word| {
            (hash.rotate_left(29) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        });
        (hash >> (64 - self.slots.len().ilog2())) as usize
    }

    /// The number of the product of two terms, each given packed and unpacked.
    #[inline(always)]
    pub(super) fn product<'a>(
        &mut self,
        [a, b]: [&[u64]; 2],
        unpacked: impl FnOnce() -> [&'a [u32]; 2],
    ) -> u32 {
        let sum = || a.iter().zip(b).map(|(a, b)| a + b);
        let mut slot = self.slot(sum());
        loop {
            match self.slots[slot] {
                0 => break,
                found
                    if self.keys[found as usize * self.words..]
                        .iter()
                        .zip(sum())
                        .all(|(key, word)| *key == word) =>
                {
                    return found;
                }
                _ => slot = (slot + 1) & (self.slots.len() - 1),
            }
        }
        let number = self.terms.len() as u32;
        self.slots[slot] = number;
        self.keys.extend(sum());
        self.terms.push_sum(unpacked());
        if 4 * self.terms.len() > self.slots.len() {
            self.grow();
        }
        number
    }

    fn grow(&mut self) {
        self.slots = vec![0; 4 * self.slots.len()];
        for (number, key) in (0..).zip(self.keys.chunks(self.words)).skip(1) {
            let mut slot = self.slot(key.iter().copied());
            while self.slots[slot] != 0 {
                slot = (slot + 1) & (self.slots.len() - 1);
            }
            self.slots[slot] = number;
        }
    }
}
