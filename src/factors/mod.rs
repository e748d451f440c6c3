//! Factors of a squarefree primitive polynomial over the integers. Each is found by primes, and proved
//! by an exact division.

mod common;
mod hensel;
mod irreducible;
mod knapsack;
mod lattice;
mod linear;
mod prime_power;
#[cfg(test)]
mod tests;

pub(crate) use common::split_common;
pub(crate) use irreducible::irreducible_factors;
pub(crate) use linear::split_rational;
