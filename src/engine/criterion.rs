//! Buchberger's criterion for a finished degrevlex prebasis, on the fewest pairs.
//!
//! The pairs depend on the order ideal alone, so they are found once for all fields. They are some
//! of the entries of the commutators of the multiplication matrices, and imply the others.

use super::frontier::Frontier;
use super::pairs::{Pair, Route, minimal_pairs};
use super::relations::{BATCH, differences};
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Row, Support};
use crate::poly::{OrderIdeal, Place};
use crate::quotient::Quotient;
use crate::sort::Sort;

pub(crate) struct Criterion(Vec<Pair>);

impl Criterion {
    /// Walks up the degrees as the engine did. The order ideal must be listed in degrevlex.
    pub(crate) fn new(order_ideal: &OrderIdeal, control: &Control) -> Result<Self> {
        let (mut frontier, mut pairs) =
            (Frontier::new(order_ideal.ring().nvars(), control), Vec::new());
        while !order_ideal.terms().is_empty() && !frontier.is_closed() {
            control.check()?;
            let origins = frontier.grow(control)?;
            let is_corner = |&term: &usize| {
                matches!(order_ideal.find(&frontier.staircase.inside[term]), Some(Place::Border(_)))
            };
            let pivots: Vec<usize> = frontier.top().filter(is_corner).collect();
            let is_corner = frontier.settle(&pivots);
            let forced = frontier.top_border().zip(is_corner).filter(|(_, is_corner)| !is_corner);
            pairs.extend(forced.zip(origins).map(|((border, _), origin)| {
                [
                    Route { border: origin.border, variable: Some(origin.variable) },
                    Route { border, variable: None },
                ]
            }));
            pairs.extend(minimal_pairs(&frontier, control)?);
        }
        pairs.sort_on(|pair| (pair[0].variable, pair[1].variable));
        Ok(Self(pairs))
    }

    /// Whether a prebasis on that order ideal, in which each border term leads its rule, is a basis.
    pub(crate) fn holds(&self, prebasis: &Quotient, control: &Control) -> Result<bool> {
        for pairs in self.0.chunks(4 * BATCH) {
            if !differences(prebasis, &prebasis.rules, pairs, control)?.iter().all(Row::is_zero) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
