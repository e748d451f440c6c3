//! The shortest linear recurrence of a sequence, value by value (Berlekamp and Massey).

use super::Dense;
use crate::linalg::Finite;

/// A recurrence is believed once it has predicted this many bits of further values.
const MARGIN_BITS: u64 = 40;

pub(crate) struct Recurrence<'a, F: Finite> {
    field: &'a F,
    /// The values so far, the latest first, at the end of a buffer for all that can be needed.
    buffer: Dense<F>,
    count: usize,
    margin: usize,
    /// The connection polynomial. It has one coefficient more than the length of the recurrence.
    current: Dense<F>,
    /// The same before the length last grew, the inverse of its miss, and the count at that time.
    previous: (Dense<F>, F::Element, usize),
}

impl<'a, F: Finite> Recurrence<'a, F> {
    /// For a sequence that has a recurrence of at most this length.
    pub(crate) fn new(field: &'a F, bound: usize) -> Self {
        Self {
            field,
            buffer: vec![field.zero(); 2 * bound],
            count: 0,
            margin: 1 + MARGIN_BITS.div_ceil(field.order().bits() - 1) as usize,
            current: vec![field.one()],
            previous: (vec![field.one()], field.one(), 0),
        }
    }

    fn length(&self) -> usize {
        self.current.len() - 1
    }

    /// Whether further values are very unlikely to change it.
    pub(crate) fn is_settled(&self) -> bool {
        self.count >= 2 * self.length() + self.margin
    }

    pub(crate) fn push(&mut self, value: F::Element) {
        self.count += 1;
        let (field, start) = (self.field, self.buffer.len() - self.count);
        self.buffer[start] = value;
        let miss = field.dot(&self.current, &self.buffer[start..]);
        if field.is_zero(&miss) {
            return;
        }
        let grows = 2 * self.length() < self.count;
        let before = grows.then(|| (self.current.clone(), field.inverse(&miss), self.count));
        if grows {
            self.current.resize(self.count - self.length() + 1, field.zero());
        }
        let (previous, inverse, then) = &self.previous;
        let factor = field.neg(&field.mul(&miss, inverse));
        field.add_multiple(&mut self.current[self.count - then..], &factor, previous);
        if let Some(before) = before {
            self.previous = before;
        }
    }

    /// The monic minimal polynomial of the sequence.
    pub(crate) fn into_polynomial(mut self) -> Dense<F> {
        self.current.reverse();
        self.current
    }
}
