//! Which columns of a table are coordinates: those that the caller names, or all that hold a number.

use std::collections::BTreeMap;

use super::cell::looks_numeric;
use super::header::variable_name;
use super::rows::{Row, Rows};
use crate::error::{Error, Result};
use crate::text::read::source::{listed, quote};

/// A column under the header.
#[derive(Default)]
struct Column<'a> {
    heading: Option<&'a str>,
    /// Whether the column holds a number. A heading beyond the end of every row counts too, so that it
    /// gives an error.
    is_coordinate: bool,
}

/// The columns by their positions. The header is the row above the first that is wide and has a number.
fn survey<'a>(rows: Rows<'a>) -> Result<BTreeMap<usize, Column<'a>>> {
    let has_number = |row: &Row| row.cells.iter().any(|cell| looks_numeric(cell.text));
    let cells = |row: Row| if has_number(&row) { row.cells.len() } else { 0 };
    let widest = rows.clone().try_fold(0, |widest, row| Ok(cells(row?).max(widest)))?;
    let (mut columns, mut header, mut has_begun) = (BTreeMap::<usize, Column>::new(), None, false);
    let mut width = 0;
    for row in rows {
        let row = row?;
        let is_wide = row.cells.len() >= widest.min(2);
        has_begun |= is_wide && has_number(&row);
        if has_begun {
            width = width.max(row.width);
            row.cells.iter().for_each(|cell| {
                columns.entry(cell.column).or_default().is_coordinate |= looks_numeric(cell.text)
            });
        } else if is_wide && !(header.is_some() && super::header::is_units(&row)) {
            header = Some(row);
        }
    }
    for cell in header.into_iter().flat_map(|row| row.cells) {
        let column = columns.entry(cell.column).or_default();
        column.heading = Some(cell.text);
        column.is_coordinate |= cell.column >= width;
    }
    Ok(columns)
}

fn title((position, column): (&usize, &Column)) -> String {
    column.heading.map_or((position + 1).to_string(), quote)
}

/// The columns that hold a number, with a note on the others. `None` if all columns hold one, or none does.
pub(super) fn numeric(rows: Rows) -> Result<Option<(Vec<usize>, String)>> {
    let columns = survey(rows)?;
    let (kept, others): (Vec<_>, Vec<_>) =
        columns.iter().partition(|(_, column)| column.is_coordinate);
    let others: Vec<String> = others.into_iter().map(title).collect();
    let note = match others.len() {
        1 => format!("the column {} holds no number, and is passed over", others[0]),
        _ => format!("the columns {} hold no number, and are passed over", listed(&others, 12)),
    };
    Ok((!kept.is_empty() && !others.is_empty())
        .then(|| (kept.iter().map(|kept| *kept.0).collect(), note)))
}

/// The columns in a list of names and numbers.
pub(super) fn chosen(rows: Rows, list: &str) -> Result<Vec<usize>> {
    let (columns, mut chosen) = (survey(rows)?, Vec::new());
    for word in list.split(',').map(str::trim) {
        let is_named = |&(&position, column): &(&usize, &Column)| {
            column
                .heading
                .is_some_and(|heading| heading == word || variable_name(heading, position) == word)
        };
        let numbered = || {
            word.parse::<usize>()
                .ok()?
                .checked_sub(1)
                .filter(|position| columns.contains_key(position))
        };
        let Some(position) = columns.iter().find(is_named).map(|found| *found.0).or_else(numbered)
        else {
            let known = listed(&columns.iter().map(title).collect::<Vec<_>>(), 12);
            return Err(Error::invalid(format!(
                "the table has no column {}, only {known}",
                quote(word)
            )));
        };
        if chosen.contains(&position) {
            return Err(Error::invalid(format!("the column {} is chosen twice", quote(word))));
        }
        chosen.push(position);
    }
    Ok(chosen)
}
