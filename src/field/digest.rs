//! A hash of numbers (SipHash-1-3), which is the same on every platform and with every compiler.

use std::hash::Hasher;

use num_bigint::BigInt;
use num_traits::Signed;
use siphasher::sip::SipHasher13;

use super::Coefficients;

pub(crate) struct Digest {
    hasher: SipHasher13,
    /// Words go to the hasher many at a time.
    pending: Vec<u8>,
}

impl Digest {
    pub(crate) fn new(seed: u64) -> Self {
        Self { hasher: SipHasher13::new_with_keys(seed, 0), pending: Vec::new() }
    }

    pub(crate) fn word(&mut self, word: u64) {
        self.pending.extend(word.to_le_bytes());
        if self.pending.len() >= 1024 {
            self.hasher.write(&self.pending);
            self.pending.clear();
        }
    }

    pub(crate) fn integer(&mut self, value: &BigInt) {
        self.word(2 * value.bits() + u64::from(value.is_negative()));
        value.iter_u64_digits().for_each(|digit| self.word(digit));
    }

    pub(crate) fn coefficients(&mut self, coefficients: &Coefficients) {
        match coefficients {
            Coefficients::Residues(values) => values.iter().for_each(|&value| self.word(value)),
            Coefficients::Rationals(values) => {
                values.iter().flat_map(|v| [v.numer(), v.denom()]).for_each(|n| self.integer(n));
            }
        }
    }

    pub(crate) fn finish(mut self) -> u64 {
        self.hasher.write(&self.pending);
        self.hasher.finish()
    }
}
