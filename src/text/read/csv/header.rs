//! Telling a table's title, header and points apart.

use super::cell::looks_numeric;
use super::rows::{Cell, Row, Rows};
use crate::error::{Error, Result};
use crate::text::name::{continues_word, is_name, starts_word};
use crate::text::read::number::split_digits;
use crate::text::read::source::{is_minus, place, quote};

pub(super) struct Layout<'a> {
    pub(super) names: Vec<String>,
    /// The columns that are filled.
    pub(super) columns: Vec<usize>,
    /// Whether the first column has no name, as when pandas or R numbers the rows.
    pub(super) is_numbered: bool,
    /// Where the row that fixes the columns starts.
    pub(super) offset: usize,
    pub(super) points: Rows<'a>,
    /// Where a row of units under the header starts.
    pub(super) units: Option<usize>,
}

impl<'a> Layout<'a> {
    pub(super) fn find(rows: Rows<'a>) -> Result<Self> {
        let mut ahead = rows.clone();
        let Some(first) = ahead.find(|row| row.as_ref().map_or(true, is_numeric)).transpose()?
        else {
            return Self::without_points(rows);
        };
        let width = first.cells.len();
        // The last header so far, and the rows after it, which must all be points.
        let (mut header, mut points): (Option<Row>, _) = (None, rows.clone());
        let (mut rest, mut title, mut units, mut is_top) = (rows, None, None, true);
        while let Some(row) = rest.next().transpose()?.filter(|row| row.offset < first.offset) {
            let is_words = !row.cells.iter().any(|cell| looks_numeric(cell.text));
            let is_wide = row.cells.len() > 1 || width == 1 || numbers_rows(&row, &first);
            // Words right under a full row of names are a faulty point, not a second header.
            let is_settled = header.as_ref().is_some_and(|header| {
                header.cells.len() == width && !may_be_title(header, rest.text)
            });
            if is_settled && !row.follows_blank {
                if is_units(&row) {
                    (units, points) = (Some(row.offset), rest.clone());
                }
                break;
            } else if is_words && is_wide {
                (header, points, is_top) = (Some(row), rest.clone(), false);
            } else if is_top && row.cells.len() == 1 && width > 1 {
                (title, points) = (Some(row), rest.clone());
            } else {
                is_top = false;
            }
        }
        if let Some(header) = header {
            return Ok(Self {
                units,
                ..Self::named(&header, numbers_rows(&header, &first), points)
            });
        }
        if let Some(title) = title.filter(|_| !first.follows_blank) {
            refuse_lone_column(&title, points.clone())?;
        }
        let names = match width {
            0..=3 => ["x", "y", "z"][..width].iter().map(|&name| name.into()).collect(),
            _ => (1..=width).map(|i| format!("x{i}")).collect(),
        };
        let columns = first.cells.iter().map(|cell| cell.column).collect();
        Ok(Self { names, columns, is_numbered: false, offset: first.offset, points, units: None })
    }

    fn named(header: &Row, is_numbered: bool, points: Rows<'a>) -> Self {
        let named = header.cells.iter().map(|cell| cell.column);
        Self {
            names: header.cells.iter().map(|cell| variable_name(cell.text, cell.column)).collect(),
            columns: is_numbered.then_some(0).into_iter().chain(named).collect(),
            is_numbered,
            offset: header.offset,
            points,
            units: None,
        }
    }

    /// The error for a table in which no row is all numbers. It points at the first row that holds a
    /// number, or else at the last row.
    fn without_points(rows: Rows<'a>) -> Result<Self> {
        let (text, mut last) = (rows.text, 0);
        for row in rows {
            let row = row?;
            last = row.offset;
            if row.cells.iter().any(|cell| looks_numeric(cell.text))
                && let Some(cell) = row.cells.iter().find(|cell| !looks_numeric(cell.text))
            {
                let advice = "a column is passed over only if it holds none";
                let message = format!("{} is not a number: {advice}", quote(cell.text));
                return Err(place(text, cell.offset, Error::invalid(message)));
            }
        }
        Err(place(text, last, Error::invalid("the table has no row of numbers")))
    }
}

fn is_numeric(row: &Row) -> bool {
    row.cells.iter().all(|cell| looks_numeric(cell.text))
}

/// Whether every cell is a unit: in brackets, or made of the usual symbols and names.
pub(super) fn is_units(row: &Row) -> bool {
    const PREFIXES: [&str; 12] = ["", "k", "M", "G", "h", "d", "c", "m", "µ", "μ", "u", "n"];
    const UNITS: &str = "m g s A K mol M L l Hz N Pa J W V Ω S T F C h min sec hr d day days week weeks y yr year \
        years bar atm psi rpm ppm ppb rad deg degC degF in ft lb oz cal eV B dB pH USD EUR percent count unit units \
        hours minutes seconds grams meters metres";
    let is_unit = |word: &str| {
        PREFIXES
            .iter()
            .filter_map(|prefix| word.strip_prefix(prefix))
            .any(|unit| UNITS.split(' ').any(|known| known == unit))
    };
    row.cells.iter().all(|Cell { text, .. }| {
        let mut words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        let is_missing = ["N/A", "NA", "n/a", "#N/A"].contains(text);
        !looks_numeric(text) && !is_missing && (text.starts_with(['(', '[']) || words.all(is_unit))
    })
}

/// Whether a row may be prose that the separator has cut up, as in `First trial, in spring`.
fn may_be_title(row: &Row, text: &str) -> bool {
    let follows_space = |cell: &Cell| text[..cell.offset].ends_with(' ');
    row.cells[1..].iter().all(follows_space) && !row.cells.iter().all(|cell| is_name(cell.text))
}

fn numbers_rows(header: &Row, first: &Row) -> bool {
    (header.cells[0].column, first.cells[0].column) == (1, 0)
        && header.cells.len() + 1 == first.cells.len()
}

/// One word above rows such as `1,5` or `1 500` can be a title above pairs, or a header above
/// single numbers.
fn refuse_lone_column(title: &Row, points: Rows) -> Result<()> {
    let (text, word) = (points.text, &title.cells[0]);
    let after_word = &text[word.end..];
    let (sign, has_fixed_length) = match points.separator {
        _ if !is_name(word.text) || after_word.starts_with(',') => return Ok(()),
        ',' => ("decimal commas", false),
        ' ' => ("blanks between thousands", true),
        _ => return Ok(()),
    };
    let is_digits = |text: &str| split_digits(text).1.is_empty();
    for row in points {
        match &row?.cells[..] {
            [whole, fraction]
                if is_digits(whole.text.trim_start_matches(is_minus))
                    && is_digits(fraction.text)
                    && (!has_fixed_length || fraction.text.len() == 3)
                    && fraction.offset == whole.offset + whole.text.len() + 1 => {}
            _ => return Ok(()),
        }
    }
    let message = format!(
        "{} can be a title above two columns, or name one column with {sign}: \
         name both columns, or write the numbers as in 1500.5",
        quote(word.text)
    );
    Err(place(text, word.offset, Error::invalid(message)))
}

/// A heading as a name that polynomials can hold: `Dose (mg)` becomes `Dose_mg`.
pub(super) fn variable_name(heading: &str, column: usize) -> String {
    if is_name(heading) {
        return heading.replace(' ', "");
    }
    let words: Vec<&str> =
        heading.split(|c| !continues_word(c)).filter(|w| !w.is_empty()).collect();
    match words.join("_") {
        name if name.starts_with(starts_word) => name,
        name if name.is_empty() => format!("x{}", column + 1),
        name => format!("x_{name}"),
    }
}
