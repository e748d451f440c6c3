//! The solutions of an ideal over a prime field: its radical, its parametrization, and its points.
//!
//! All of it is exact. Random choices decide only how long it takes, and they are drawn from a fixed
//! seed, so that the result is a function of the quotient alone.

mod form;
mod parametrization;
mod points;
mod radical;

pub(crate) use parametrization::{Representation, parametrize, parametrize_by};
pub(crate) use points::points_in_field;
pub(crate) use radical::{factor_ring, radical};
