//! Whether a prebasis is a border basis: its multiplication matrices must commute.
//!
//! Row s of MᵢMⱼ − MⱼMᵢ is the remainder of the S-polynomial of a neighbour pair: xᵢs and xⱼs if
//! both are border terms, or xᵢs and xᵢxⱼs if xⱼs lies inside.

use super::{Algebra, Quotient};
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Linear, Row, Support, refs};
use crate::poly::Place::{self, Border, Inside};

/// Two border terms, by position, and the remainder of their S-polynomial.
pub(crate) type Failure = ([usize; 2], Row);

impl Quotient {
    /// The first neighbour pair whose S-polynomial does not reduce to zero.
    pub(crate) fn failing_pair(&self, control: &Control) -> Result<Option<Failure>> {
        let nvars = self.order_ideal.ring().nvars();
        for i in 0..nvars {
            for j in 0..i {
                control.check()?;
                if let Some(failure) = self.failing_pair_of(i, j, control)? {
                    return Ok(Some(failure));
                }
            }
        }
        Ok(None)
    }

    fn failing_pair_of(&self, i: usize, j: usize, control: &Control) -> Result<Option<Failure>> {
        let staircase = self.order_ideal.staircase();
        let places =
            (0..self.dimension()).map(|s| [staircase.product(s, i), staircase.product(s, j)]);
        let places: Vec<[Place; 2]> =
            places.filter(|pair| !matches!(pair, [Inside(_), Inside(_)])).collect();
        let side = |side: usize, variable: usize| {
            let rule = |pair: &[Place; 2]| {
                if let Border(b) = pair[side] { Some(&self.rules[b]) } else { None }
            };
            self.times(&places.iter().filter_map(rule).collect::<Vec<_>>(), variable, control)
        };
        let products = [side(0, j)?, side(1, i)?];
        let mut products = products.each_ref().map(|products| refs(products).into_iter());
        let mut member = |side: usize, place: Place, variable: usize| match place {
            Border(b) => (b, products[side].next().expect("one product for each border term")),
            Inside(term) => match staircase.product(term, variable) {
                Border(b) => (b, &self.rules[b]),
                Inside(_) => unreachable!("a multiple of a border term does not lie inside"),
            },
        };
        let (pairs, rows): (Vec<[usize; 2]>, Vec<[&Row; 2]>) = places
            .iter()
            .map(|pair| (member(0, pair[0], j), member(1, pair[1], i)))
            .map(|(first, second)| ([first.0, second.0], [second.1, first.1]))
            .filter(|(_, [a, b])| a != b)
            .unzip();
        let remainders = self.field.differences(&rows, control)?;
        Ok(pairs.into_iter().zip(remainders).find(|(_, remainder)| !remainder.is_zero()))
    }
}
