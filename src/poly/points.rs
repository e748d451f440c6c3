//! Finite sets of points with coordinates in a ring's field.

use num_rational::BigRational;
use rustc_hash::FxHashSet;

use super::Ring;
use super::polynomial::admit;
use crate::control::{Digest, Input};
use crate::error::{Error, Result};
use crate::field::{Coefficients, Field, Fraction, Values, with_field};

/// Distinct points, with one coordinate for each variable of a ring.
#[derive(Clone, Debug)]
pub struct Points {
    ring: Ring,
    points: Vec<Coefficients>,
    seen: FxHashSet<Coefficients>,
    repeats: usize,
    pub(crate) notes: Vec<String>,
}

impl Input for Points {
    fn digest(&self, digest: &mut Digest) {
        self.points.iter().for_each(|point| Values::from_public(point).digest(digest));
    }
}

impl Points {
    /// The empty set.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            points: Vec::new(),
            seen: FxHashSet::default(),
            repeats: 0,
            notes: Vec::new(),
        }
    }

    /// Adds a point, reduced modulo p over F_p. A point that is there already counts once.
    pub fn add(&mut self, coordinates: &[BigRational]) -> Result<()> {
        self.insert(&coordinates.iter().map(Fraction::from_public).collect::<Vec<_>>())
    }

    pub(crate) fn insert(&mut self, coordinates: &[Fraction]) -> Result<()> {
        if coordinates.len() != self.ring.nvars() {
            return Err(Error::invalid(format!(
                "a point has {} coordinates, but the ring has {} variables",
                coordinates.len(),
                self.ring.nvars()
            )));
        }
        let point = with_field!(self.ring, field => {
            field.export(coordinates.iter().map(|c| admit(field, c)).collect::<Result<_>>()?).into_public()
        });
        if self.seen.insert(point.clone()) {
            self.points.push(point);
        } else {
            self.repeats += 1;
        }
        Ok(())
    }

    /// The ring whose variables name the coordinates.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The coordinates of each distinct point.
    pub fn coordinates(&self) -> &[Coefficients] {
        &self.points
    }

    /// Notes for the user from parsing the table: the rows and columns that were left out.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// How often a point was added that was there already.
    pub fn repeats(&self) -> usize {
        self.repeats
    }
}
