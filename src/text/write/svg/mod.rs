//! Pictures of terms, each a tile at its exponents. With three variables there is one panel for
//! each power of the third, so that no tile hides another.

mod contour;
mod drawing;
mod layout;
pub(super) mod plot;

use std::collections::BTreeMap;

use super::sink::Sink;
use crate::error::{Error, Result};
use crate::limits::MAX_PICTURE;
use crate::poly::{OrderIdeal, Ring, Terms, Witness};

/// What a term is in the picture. The legend lists them in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    OrderIdeal,
    /// A term of a set that is no order ideal.
    Set,
    Border,
    Mark,
    Witness,
    MissingDivisor,
}

/// The exponents of a term, filled up with zeros.
type Point = [u32; 3];

struct Picture<'a> {
    ring: &'a Ring,
    tiles: BTreeMap<Point, Role>,
}

impl Picture<'_> {
    /// Gives terms a role, in place of any that they had.
    fn add<'t>(&mut self, role: Role, terms: impl IntoIterator<Item = &'t [u32]>) -> Result<()> {
        for term in terms {
            self.tiles.insert(std::array::from_fn(|i| term.get(i).copied().unwrap_or(0)), role);
            if self.tiles.len() > MAX_PICTURE {
                return Err(Error::limit(format!("a picture shows at most {MAX_PICTURE} terms")));
            }
        }
        Ok(())
    }
}

pub(super) fn check(ring: &Ring) -> Result<()> {
    match ring.nvars() {
        ..=3 => Ok(()),
        n => Err(Error::invalid(format!("a picture shows at most 3 variables, and there are {n}"))),
    }
}

pub(super) fn order_ideal(
    terms: &OrderIdeal,
    marks: Option<&Terms>,
    sink: &mut Sink,
) -> Result<()> {
    check(terms.ring())?;
    let mut picture = Picture { ring: terms.ring(), tiles: BTreeMap::new() };
    picture.add(Role::OrderIdeal, terms.terms())?;
    picture.add(Role::Border, terms.border())?;
    picture.add(Role::Mark, marks.into_iter().flatten())?;
    let (inside, border) = (terms.terms().len(), terms.border().len());
    drawing::draw(Some(&picture), &format!("Dimension {inside}, border of size {border}"), sink)
}

/// The set that is no order ideal, where it can be drawn, and in any case the message.
pub(super) fn failure(error: &Error, ring: Option<&Ring>, sink: &mut Sink) -> Result<()> {
    let draw = || {
        let Witness::MissingDivisor { set, term, divisor, .. } = error.witness()? else {
            return None;
        };
        let ring = ring.filter(|ring| check(ring).is_ok())?;
        let mut picture = Picture { ring, tiles: BTreeMap::new() };
        picture.add(Role::Set, set).ok()?;
        picture.add(Role::Witness, [&term[..]]).ok()?;
        picture.add(Role::MissingDivisor, [&divisor[..]]).ok()?;
        Some(picture)
    };
    drawing::draw(draw().as_ref(), error.message(), sink)
}
