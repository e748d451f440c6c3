//! What an error shows of the terms and polynomials that caused it.

use super::{Polynomial, Terms};
use crate::error::{Error, Evidence};

/// The evidence for a mathematical "no".
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Witness {
    /// A set of terms that is no order ideal.
    #[non_exhaustive]
    MissingDivisor {
        /// The set, ascending.
        set: Terms,
        /// A term of the set.
        term: Vec<u32>,
        /// A divisor of that term which is not in the set.
        divisor: Vec<u32>,
        /// The size of the paper's universe at a stop in T7.
        universe_size: Option<usize>,
    },
    /// A degree in which the terms that no mark divides span too little of the quotient.
    #[non_exhaustive]
    Span {
        /// The degree.
        degree: u32,
        /// The dimension that those terms span.
        rank: usize,
        /// The dimension that they would have to span.
        dimension: usize,
    },
    /// An order ideal of the wrong size.
    #[non_exhaustive]
    Size {
        /// The number of its terms.
        terms: usize,
        /// The dimension of the quotient.
        dimension: usize,
    },
    /// A non-zero polynomial of the ideal whose terms all lie in the proposed order ideal.
    Relation(Polynomial),
}

impl Evidence for Witness {}

impl Error {
    /// The evidence for a mathematical "no".
    pub fn witness(&self) -> Option<&Witness> {
        self.evidence()?.downcast_ref()
    }
}
