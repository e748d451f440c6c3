//! Points from a table, as spreadsheets save it.
//!
//! Above the points there may be a title and a header. From the first point on, every row that is
//! not blank must be a point: none is dropped in silence.

mod cell;
mod columns;
mod header;
mod pasted;
mod rows;

use num_bigint::BigInt;

use super::source::{place, position, quote};
use crate::control::{Control, Phase};
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Points, Ring};
use cell::Notation;
use header::Layout;
use rows::{Row, Rows};

/// Reads the points. If the text is no valid table as it stands, it is tried as a pasted table, and without
/// its columns of words.
pub(super) fn read(
    text: &str,
    characteristic: &BigInt,
    chosen: Option<&str>,
    control: &Control,
) -> Result<Points> {
    let is_fault =
        |read: &Result<Points>| read.as_ref().is_err_and(|e| e.kind() == ErrorKind::InvalidInput);
    if chosen.is_none() {
        let saved = Rows::new(text, control).and_then(|rows| points(rows, characteristic, control));
        if !is_fault(&saved) {
            return saved;
        }
    }
    control.reserve(2 * text.len())?;
    let text = pasted::plain(text);
    let mut rows = Rows::new(&text, control)?;
    let (columns, note) = match chosen {
        Some(list) => (Some(columns::chosen(rows.clone(), list)?), None),
        None => columns::numeric(rows.clone())?.unzip(),
    };
    rows.columns = columns.as_deref();
    let mut points = points(rows, characteristic, control)?;
    points.notes.extend(note);
    Ok(points)
}

fn points(rows: Rows, characteristic: &BigInt, control: &Control) -> Result<Points> {
    let (text, layout) = (rows.text, Layout::find(rows)?);
    let ring = Ring::with_characteristic(&layout.names, characteristic);
    let ring = ring.map_err(|error| place(text, layout.offset, error))?;
    let notation = Notation::of(layout.points.clone())?;
    let (mut points, mut lease) = (Points::new(&ring), control.lease());
    for (count, row) in layout.points.clone().enumerate() {
        let row = row?;
        control.report(Phase::Parsing, row.offset, text.len())?;
        check_shape(&row, &layout, count).map_err(|error| place(text, row.offset, error))?;
        let mut coordinates = Vec::with_capacity(ring.nvars());
        for cell in &row.cells[usize::from(layout.is_numbered)..] {
            let value = notation.value(cell.text, control);
            let value = value.map_err(|error| place(text, cell.offset, error))?;
            lease.grow(400 + value.bits() as usize / 4)?;
            coordinates.push(value);
        }
        points.insert(&coordinates).map_err(|error| place(text, row.offset, error))?;
    }
    let units = layout.units.map(|offset| position(text, offset).line);
    points.notes.extend(units.map(|line| format!("line {line} holds units, and is passed over")));
    Ok(points)
}

/// Checks that a row fills the table's columns and no other.
fn check_shape(row: &Row, layout: &Layout, count: usize) -> Result<()> {
    let (found, wanted) = (row.cells.len(), layout.columns.len());
    if found != wanted {
        let values = if found == 1 { "value" } else { "values" };
        let message = format!("this row has {found} {values}, but the table has {wanted} columns");
        let is_empty = |column: usize| row.cells.iter().all(|cell| cell.column != column);
        let mut named = layout.columns[usize::from(layout.is_numbered)..].iter().zip(&layout.names);
        return Err(Error::invalid(match named.find(|&(&column, _)| is_empty(column)) {
            Some((_, name)) => format!("{message}: {} has no value", quote(name)),
            None => message,
        }));
    }
    if let Some((_, column)) = row.cells.iter().zip(&layout.columns).find(|(a, b)| a.column != **b)
    {
        return Err(Error::invalid(format!("this row is out of line in column {}", column + 1)));
    }
    let label = row.cells[0].text;
    if layout.is_numbered && !label.parse().is_ok_and(|n: usize| n == count || n == count + 1) {
        let message =
            format!("the column of {} has no name, and does not number the rows", quote(label));
        return Err(Error::invalid(message));
    }
    Ok(())
}
