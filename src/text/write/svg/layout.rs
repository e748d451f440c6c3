//! Where the tiles and panels of a picture go. Lengths are in pixels, and y grows downwards.

use std::collections::BTreeMap;

use super::{Picture, Point};
use crate::poly::support;
use crate::text::name::raised;

/// The widest that a row of panels gets, unless one panel is wider.
const ROW_WIDTH: u64 = 900;

/// Tiles carry their terms if no exponent and no label is above these.
const LABELLED_EXPONENT: u32 = 20;
const LABELLED_LENGTH: usize = 14;

/// The room around a panel's tiles for its axes and its heading.
const LEFT: u64 = 44;
const ABOVE: u64 = 40;
const HEADING: u64 = 20;
const BELOW: u64 = 30;

/// About the width of a character.
pub(super) const LETTER: u64 = 8;

/// The tiles that share the third exponent.
pub(super) struct Panel {
    /// The corner where the axes meet.
    pub(super) origin: [u64; 2],
    pub(super) columns: u64,
    pub(super) rows: u64,
}

pub(super) struct Layout {
    pub(super) panels: BTreeMap<u32, Panel>,
    pub(super) tile: [u64; 2],
    pub(super) is_labelled: bool,
    pub(super) size: [u64; 2],
}

/// A term with raised exponents, not yet escaped.
pub(super) fn label(picture: &Picture, point: &Point) -> String {
    let names = picture.ring.variables();
    let factor = |variable: usize| match point[variable] {
        1 => names[variable].clone(),
        exponent => names[variable].clone() + &raised(exponent),
    };
    let are_letters = names.iter().all(|name| name.chars().count() == 1);
    let factors: Vec<String> = support(point).map(factor).collect();
    if factors.is_empty() { "1".into() } else { factors.join(if are_letters { "" } else { "·" }) }
}

impl Layout {
    /// Lays the panels out in rows, below this height.
    pub(super) fn new(picture: &Picture, top: u64) -> Self {
        let points = || picture.tiles.keys();
        let longest =
            points().map(|point| label(picture, point).chars().count()).max().unwrap_or(1);
        let is_labelled = longest <= LABELLED_LENGTH
            && points().all(|point| point[0].max(point[1]) <= LABELLED_EXPONENT);
        let tile =
            if is_labelled { [(LETTER * longest as u64 + 12).max(44), 36] } else { [12, 12] };

        let mut panels = BTreeMap::new();
        for &[x, y, z] in points() {
            let panel = panels.entry(z).or_insert(Panel { origin: [0, 0], columns: 0, rows: 0 });
            panel.columns = panel.columns.max(u64::from(x) + 1);
            panel.rows = panel.rows.max(u64::from(y) + 1);
        }
        let right = 24 + LETTER * picture.ring.variables()[0].chars().count() as u64;
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        let (mut x, mut size) = (0, [0, top]);
        for panel in panels.values_mut() {
            let width = LEFT + panel.columns * tile[0] + right;
            if x > 0 && x + width > ROW_WIDTH {
                rows.push(std::mem::take(&mut row));
                x = 0;
            }
            panel.origin[0] = x + LEFT;
            x += width;
            size[0] = size[0].max(x);
            row.push(panel);
        }
        let above = ABOVE + if picture.ring.nvars() == 3 { HEADING } else { 0 };
        for row in rows.into_iter().chain([row]) {
            let baseline =
                size[1] + above + row.iter().map(|p| p.rows * tile[1]).max().unwrap_or(0);
            row.into_iter().for_each(|panel| panel.origin[1] = baseline);
            size[1] = baseline + BELOW;
        }
        Self { panels, tile, is_labelled, size }
    }

    /// The upper left corner of a term's tile.
    pub(super) fn corner(&self, &[x, y, z]: &Point) -> [u64; 2] {
        let [left, baseline] = self.panels[&z].origin;
        [left + u64::from(x) * self.tile[0], baseline - (u64::from(y) + 1) * self.tile[1]]
    }
}
