//! The rationals, by way of primes: Chinese remainders, rational reconstruction and proof.
//!
//! [`lift`] finds rows over Q from their images, and is right with high probability. What is built
//! on it here is exact: the linear algebra of Q checks each lifted result, and [`certify`] proves a
//! lifted basis. `docs/certainty.md` gives the arguments.

mod certify;
mod checkpoint;
mod driver;
mod enough;
mod exact;
mod factors;
mod image;
mod lifting;
mod parametrization;
mod plan;
mod points;
mod primes;
mod product;
mod questions;
mod rational;
mod reconstruct;
mod remainders;
mod source;
mod substitution;
mod tape;
#[cfg(test)]
mod tests;

pub(crate) use certify::{certify, has_dimension_at_most};
use driver::{Problem, lift};
pub(crate) use exact::LONG_COEFFICIENT;
pub(crate) use factors::{split_common, split_rational};
pub(crate) use parametrization::{Fractions, Lifted, are_nilpotent, is_radical};
pub(crate) use plan::{Gathering, Plan};
pub(crate) use points::{RationalPoint, Variety};
pub(crate) use primes::Primes;
pub(crate) use rational::{RationalRow, random_image};
pub(crate) use source::Source;
pub(crate) use substitution::Substitution;
