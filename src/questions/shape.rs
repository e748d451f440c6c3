//! The shape of an answer without its rows, which takes only a few primes.

use super::Question;
use crate::control::Control;
use crate::engine::{Found, Goal};
use crate::error::Result;
use crate::field::PrimeField;
use crate::lifting::Image;
use crate::linalg::Row;
use crate::poly::OrderIdeal;

pub(crate) struct ShapeOf<Q>(pub(crate) Q);

impl<Q: Question> Question for ShapeOf<Q> {
    type Shape = Q::Shape;
    type Answer = Q::Shape;

    fn ask(
        &self,
        field: &PrimeField,
        found: Found,
        control: &Control,
    ) -> Result<Option<Image<Q::Shape>>> {
        Ok(self.0.ask(field, found, control)?.map(|(shape, _)| (shape, Vec::new())))
    }

    fn ask_again(
        &self,
        field: &PrimeField,
        found: Found,
        shape: &Q::Shape,
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
        Ok(self.0.ask_again(field, found, shape, control)?.map(|_| Vec::new()))
    }

    fn answer(&self, shape: Q::Shape, _: Vec<Row>, _: &Control) -> Result<Q::Shape> {
        Ok(shape)
    }

    fn goal(&self) -> Goal {
        self.0.goal()
    }

    fn reads(&self, order_ideal: &OrderIdeal, shape: &Q::Shape) -> Option<Vec<usize>> {
        self.0.reads(order_ideal, shape)
    }
}
