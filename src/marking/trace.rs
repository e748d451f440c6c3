//! What a caller sees of the paper's algorithm: the state after each step, and the open pivots.

use std::fmt;
use std::sync::Arc;

use super::polynomial::MarkedPolynomial;
use crate::poly::{Ring, Terms};

pub(crate) type TraceCallback = Arc<dyn Fn(&Trace) + Send + Sync>;
pub(crate) type PivotCallback = Arc<dyn Fn(&PivotChoice) -> usize + Send + Sync>;

/// A step of the paper's algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// U becomes the order ideal spanned by the terms of the generators.
    T1 = 1,
    /// V becomes the Marked Interreduction of the generators.
    T2,
    /// V and its products with the variables are interreduced, to V′ and W′.
    T3,
    /// W becomes those of W′ whose marks lie in U.
    T4,
    /// U grows to hold the terms of W.
    T5,
    /// V becomes V′ and W.
    T6,
    /// O becomes U without the marks of V, and must be an order ideal.
    T7,
    /// U grows by one degree unless it holds the border of O.
    T8,
    /// The basis is selected from V.
    T9,
}

impl Step {
    /// 1 for T1, and so on.
    pub fn number(self) -> u32 {
        self as u32
    }
}

/// The state of the paper's algorithm after one step.
///
/// It prints what that step has changed, in the manner of the paper's worked example.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    /// The ring of the terms and polynomials.
    pub ring: Ring,
    /// The step that has just been taken.
    pub step: Step,
    /// The step that follows. There is none after T9 or a stop in T7.
    pub next: Option<Step>,
    /// The universe U, ascending.
    pub universe: Terms,
    /// V. From T3 to T5 this is the paper's V′, and after T9 the basis.
    pub v: Vec<MarkedPolynomial>,
    /// W′ after T3, W from T4 to T6, and otherwise empty.
    pub w: Vec<MarkedPolynomial>,
    /// O from T7 to T9, ascending, and otherwise empty. At a stop in T7 it is no order ideal.
    pub order_ideal: Terms,
}

impl Trace {
    fn set(&self, terms: &Terms) -> String {
        let terms: Vec<String> = terms.iter().map(|term| self.ring.term_text(term)).collect();
        format!("{{{}}}", terms.join(", "))
    }
}

/// A set of polynomials, one on each line.
fn list(polynomials: &[MarkedPolynomial]) -> String {
    if polynomials.is_empty() {
        return "{}".into();
    }
    let lines: Vec<String> = polynomials.iter().map(|f| format!("\n       {f}")).collect();
    format!("{{{}\n     }}", lines.join(","))
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Step::*;
        let (u, o) = (|| self.set(&self.universe), || self.set(&self.order_ideal));
        let (v, w) = (|| list(&self.v), || list(&self.w));
        write!(f, "({:?}) ", self.step)?;
        match (self.step, self.next) {
            (T1, _) => write!(f, "U = {}", u()),
            (T2, _) => write!(f, "V = {}", v()),
            (T3, _) => write!(f, "V' = {}\n     W' = {}", v(), w()),
            (T4, _) => write!(f, "W = {}", w()),
            (T5, Some(T4)) => write!(f, "W has terms outside U: back to T4 with U = {}", u()),
            (T5, _) => write!(f, "U holds every term of W"),
            (T6, Some(T3)) => write!(f, "W is not empty: back to T3 with V = {}", v()),
            (T6, _) => write!(f, "W is empty"),
            (T7, None) => write!(f, "O = {} is not an order ideal", o()),
            (T7, _) => write!(f, "O = {}", o()),
            (T8, Some(T3)) => write!(f, "the border of O leaves U: back to T3 with U = {}", u()),
            (T8, _) => write!(f, "U holds the border of O"),
            (T9, _) => write!(f, "O = {}\n     G = {}", o(), list(&self.v)),
        }
    }
}

/// A row of Marked Interreduction that has lost its mark, and can end with one of several others.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PivotChoice {
    /// The row, reduced by the rows before it, with the mark that it gets by default.
    pub row: MarkedPolynomial,
    /// The marks that it can end with: the default, then the others descending. At least two.
    pub candidates: Terms,
}
