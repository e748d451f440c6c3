//! The shortest linear recurrence that several sequences share, value by value.
//!
//! This is Berlekamp and Massey's algorithm, as Feng and Tzeng extend it. A recurrence of length ℓ
//! takes 2ℓ values of one sequence, but only about ℓ + ℓ/m of each of m.

use super::Dense;
use crate::field::Size;
use crate::linalg::Finite;

/// A recurrence is believed once it has predicted this many bits of further values.
const MARGIN_BITS: u64 = 40;

pub(crate) struct Recurrence<'a, F: Finite> {
    field: &'a F,
    sequences: Vec<Sequence<F>>,
    count: usize,
    margin: usize,
    /// The connection polynomial. It has one coefficient more than the length of the recurrence.
    current: Dense<F>,
}

struct Sequence<F: Finite> {
    /// The values so far, the latest first, at the end of a buffer for all that can be needed.
    buffer: Dense<F>,
    /// The connection polynomial before this sequence last made it longer, the inverse of its miss,
    /// and the count at that time.
    previous: (Dense<F>, F::Element, usize),
}

impl<'a, F: Finite> Recurrence<'a, F> {
    /// For this many sequences, which share a recurrence of at most this length.
    pub(crate) fn new(field: &'a F, sequences: usize, bound: usize) -> Self {
        let sequence = |_| Sequence {
            buffer: vec![field.zero(); 2 * bound],
            previous: (vec![field.zero()], field.one(), 0),
        };
        Self {
            field,
            sequences: (0..sequences).map(sequence).collect(),
            count: 0,
            margin: 1 + MARGIN_BITS.div_ceil(field.order().bits() - 1) as usize,
            current: vec![field.one()],
        }
    }

    pub(crate) fn length(&self) -> usize {
        self.current.len() - 1
    }

    /// The values that leave no other recurrence of this length. Any other differs from it by
    /// shifts of the previous ones whose misses lie beyond the end (Schmidt and Sidorenko).
    fn needed(&self) -> usize {
        let reach = |Sequence { previous: (polynomial, _, then), .. }: &Sequence<F>| {
            then + 1 - polynomial.len()
        };
        self.length() + self.sequences.iter().map(reach).max().unwrap_or(0)
    }

    /// Whether no other recurrence of at most this length fits the values.
    pub(crate) fn is_unique(&self) -> bool {
        self.count >= self.needed()
    }

    /// Whether further values are very unlikely to change it.
    pub(crate) fn is_settled(&self) -> bool {
        self.count >= self.needed() + self.margin
    }

    /// Takes the next value of each sequence.
    pub(crate) fn push(&mut self, values: impl IntoIterator<Item = F::Element>) {
        self.count += 1;
        let Self { field, count, ref mut current, .. } = *self;
        for (Sequence { buffer, previous }, value) in self.sequences.iter_mut().zip(values) {
            let start = buffer.len() - count;
            buffer[start] = value;
            let miss = field.dot(current, &buffer[start..]);
            if current.len() > count || field.is_zero(&miss) {
                continue;
            }
            let (polynomial, inverse, then) = &*previous;
            let grows = count - then + polynomial.len() > current.len();
            let before = grows.then(|| (current.clone(), field.inverse(&miss), count));
            if grows {
                current.resize(count - then + polynomial.len(), field.zero());
            }
            let factor = field.neg(&field.mul(&miss, inverse));
            field.add_multiple(&mut current[count - then..], &factor, polynomial);
            if let Some(before) = before {
                *previous = before;
            }
        }
    }

    /// The monic minimal polynomial of the sequences.
    pub(crate) fn into_polynomial(mut self) -> Dense<F> {
        self.current.reverse();
        self.current
    }
}
