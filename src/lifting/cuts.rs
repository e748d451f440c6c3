//! A polynomial in one variable as several rows, which takes fewer primes than one row would.

use crate::field::PrimeField;
use crate::linalg::{Entrywise, Row};

/// The number of rows into which a polynomial in one variable is cut. The denominators of its coefficients
/// tend to grow from the top down, so each row passes most of its denominator on to the next, and
/// the last needs about half of the primes that it would need on its own.
pub(crate) const CUTS: usize = 12;

/// The coefficients of a polynomial, from the top down, as rows whose sum they are.
pub(crate) fn cut(field: &PrimeField, polynomial: &[u64]) -> Vec<Row> {
    let end = |piece: usize| polynomial.len() * piece / CUTS;
    let piece =
        |piece| field.row((end(piece)..end(piece + 1)).map(|k| (k, polynomial[k])).collect());
    (0..CUTS).rev().map(piece).collect()
}
