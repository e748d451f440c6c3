//! A hash of a call's input (SipHash-1-3), which is the same on every platform and with every compiler.

use std::hash::Hasher;

use siphasher::sip::SipHasher13;

pub(crate) struct Digest {
    hasher: SipHasher13,
    /// Words go to the hasher many at a time.
    pending: Vec<u8>,
}

impl Digest {
    pub(crate) fn new(key: u64) -> Self {
        Self { hasher: SipHasher13::new_with_keys(key, 0), pending: Vec::new() }
    }

    pub(crate) fn word(&mut self, word: u64) {
        self.pending.extend(word.to_le_bytes());
        if self.pending.len() >= 1024 {
            self.hasher.write(&self.pending);
            self.pending.clear();
        }
    }

    pub(crate) fn finish(mut self) -> u64 {
        self.hasher.write(&self.pending);
        self.hasher.finish()
    }
}

/// The input of a call. The random choices depend on its hash, so that no input can be tailored to them.
pub(crate) trait Input {
    /// Adds all of its numbers to a hash.
    fn digest(&self, digest: &mut Digest);
}

impl<T: Input> Input for &[T] {
    fn digest(&self, digest: &mut Digest) {
        digest.word(self.len() as u64);
        self.iter().for_each(|item| item.digest(digest));
    }
}

/// The hash of all the input of a call. A result keeps it, and is then input to further calls
/// without being hashed again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fingerprint(pub(super) u64);

impl Fingerprint {
    pub(crate) fn of(input: &dyn Input) -> Self {
        Self(0).and(input)
    }

    /// The fingerprint of both inputs together.
    pub(crate) fn and(self, input: &dyn Input) -> Self {
        let mut digest = Digest::new(self.0);
        input.digest(&mut digest);
        Self(digest.finish())
    }
}
