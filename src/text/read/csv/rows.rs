//! Cutting a table into rows and cells, at the separator that its numbers show.

use crate::control::Control;
use crate::error::{Error, Result};
use crate::limits::MAX_VARIABLES;
use crate::text::read::number::split_digits;
use crate::text::read::source::{is_blank, is_minus, place};

/// A character that ends a row without ending a line, for a line that holds a list of points.
pub(super) const END_OF_ROW: char = '\u{1e}';

fn is_line_break(c: char) -> bool {
    c == END_OF_ROW || crate::text::read::source::is_line_break(c)
}

/// A cell that is not empty, without its quotes and the blanks around it.
pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    pub(super) offset: usize,
    /// Where the separator after it stands.
    pub(super) end: usize,
    pub(super) column: usize,
}

/// A row with at least one such cell.
pub(super) struct Row<'a> {
    pub(super) cells: Vec<Cell<'a>>,
    pub(super) offset: usize,
    pub(super) follows_blank: bool,
    /// The number of its cells, the empty ones included.
    pub(super) width: usize,
}

/// The rows that are neither blank nor comments. Each is a check point.
#[derive(Clone)]
pub(super) struct Rows<'a> {
    pub(super) text: &'a str,
    /// A space stands for any run of blanks.
    pub(super) separator: char,
    /// The columns that are read, in their new order, or `None` for all.
    pub(super) columns: Option<&'a [usize]>,
    rest: &'a str,
    control: &'a Control,
}

impl<'a> Rows<'a> {
    pub(super) fn new(text: &'a str, control: &'a Control) -> Result<Self> {
        // Excel's way to declare the separator.
        let mut declared = text.strip_prefix("sep=").unwrap_or_default().chars();
        if let Some(separator) = declared.next().filter(|c| ",;|\t ".contains(*c)) {
            return Ok(Self { text, separator, columns: None, rest: declared.as_str(), control });
        }
        Ok(Self { text, separator: separator(text), columns: None, rest: text, control })
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn skip_blanks(&mut self) {
        let separator = self.separator;
        let is_padding = |c| is_blank(c) && !is_line_break(c) && (c != separator || c == ' ');
        self.rest = self.rest.trim_start_matches(is_padding);
    }

    fn cell(&mut self) -> Result<&'a str> {
        let (start, separator) = (self.offset(), self.separator);
        let ends_cell = |c| c == separator || is_line_break(c) || separator == ' ' && c == '\t';
        let Some(inside) = self.rest.strip_prefix('"') else {
            let (cell, rest) =
                self.rest.split_at(self.rest.find(ends_cell).unwrap_or(self.rest.len()));
            self.rest = rest;
            return Ok(cell);
        };
        let mut length = 0;
        loop {
            let Some(quote) = inside[length..].find('"') else {
                return Err(place(self.text, start, Error::invalid("this quote is never closed")));
            };
            length += quote;
            if !inside[length..].starts_with("\"\"") {
                break;
            }
            length += 2;
        }
        // With more text after the closing quote, as in a title, the quotes are part of the cell.
        let after = &inside[length + 1..];
        let (tail, rest) = after.split_at(after.find(ends_cell).unwrap_or(after.len()));
        self.rest = rest;
        let is_clean = tail.chars().all(is_blank);
        Ok(if is_clean { &inside[..length] } else { &self.text[start..self.offset()] })
    }

    /// Reads the cells and the width of one line, or of more if a quoted cell spans them.
    fn line(&mut self) -> Result<(Vec<Cell<'a>>, usize)> {
        let (mut cells, mut width) = (Vec::new(), 0);
        self.skip_blanks();
        if is_comment(self.rest) {
            self.rest = self.rest.trim_start_matches(|c| !is_line_break(c));
        }
        for column in 0.. {
            self.skip_blanks();
            let offset = self.offset();
            let text = self.cell()?.trim_matches(is_blank);
            if !text.is_empty() {
                cells.push(Cell { text, offset, end: self.offset(), column });
            }
            if cells.len() > MAX_VARIABLES + 1 {
                let message = format!("a table has at most {MAX_VARIABLES} columns");
                return Err(place(self.text, offset, Error::limit(message)));
            }
            let mut rest = self.rest.chars();
            let end = rest.next();
            self.rest = self.rest.strip_prefix("\r\n").unwrap_or(rest.as_str());
            width += 1;
            if end.is_none_or(is_line_break) {
                break;
            }
        }
        let Some(columns) = self.columns else { return Ok((cells, width)) };
        let pick = |(column, old): (usize, &usize)| {
            let found = cells.binary_search_by_key(old, |cell| cell.column).ok()?;
            Some(Cell { column, ..cells[found] })
        };
        Ok((columns.iter().enumerate().filter_map(pick).collect(), columns.len()))
    }

    fn row(&mut self) -> Result<Option<Row<'a>>> {
        let start = self.offset();
        while !self.rest.is_empty() {
            self.control.check()?;
            let offset = self.offset();
            let (cells, width) = self.line()?;
            if !cells.is_empty() {
                return Ok(Some(Row { cells, offset, follows_blank: offset > start, width }));
            }
        }
        Ok(None)
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.row().transpose()
    }
}

/// A comment needs a blank after its `#`, since `#N/A` and `####` are cells that went wrong.
fn is_comment(line: &str) -> bool {
    line.strip_prefix('#').is_some_and(|rest| rest.chars().next().is_none_or(is_blank))
}

/// The separator that the first rows of numbers use. A title or a header can hold any character, so it is ignored.
fn separator(text: &str) -> char {
    const SAMPLE: usize = 100;
    let is_numeric = |line: &&str| {
        line.contains(|c: char| c.is_ascii_digit())
            && !line.contains(|c: char| c.is_alphabetic() && !matches!(c, 'e' | 'E') || c == '#')
    };
    let mut sample: Vec<&str> = text.split(is_line_break).filter(is_numeric).take(SAMPLE).collect();
    if sample.is_empty() {
        sample = text.split(is_line_break).take(SAMPLE).collect();
    }
    let unquoted = || sample.iter().flat_map(|line| line.split('"').step_by(2));
    let holds = |sign: char| unquoted().any(|part| part.contains(sign));
    // A comma that is not between two digits is no decimal comma.
    let is_separating = |line: &&str| {
        line.match_indices(',')
            .any(|(at, _)| !line[at + 1..].starts_with(|c: char| c.is_ascii_digit()))
    };
    let has_gap = |line: &&str| {
        let starts_number = |c: char| c.is_ascii_digit() || is_minus(c) || "+.\"".contains(c);
        line.split_ascii_whitespace().skip(1).any(|word| word.starts_with(starts_number))
    };
    let is_tabbed = |line: &&str| line.trim().contains('\t');
    let has_blanks = match (holds(','), holds('/')) {
        (false, false) => sample.iter().any(has_gap),
        // The gap in `1 1/2` or in `1 000,5` may lie inside a number.
        (false, true) => sample.iter().all(has_gap),
        (true, false) => sample.iter().all(has_gap) && !sample.iter().all(may_group_thousands),
        (true, true) => false,
    };
    if let Some(sign) = [';', '|'].into_iter().find(|&sign| holds(sign)) {
        sign
    } else if sample.iter().any(is_separating) {
        ','
    } else if sample.iter().any(is_tabbed) && sample.iter().all(|l| is_tabbed(l) || !has_gap(l)) {
        '\t'
    } else if has_blanks {
        ' '
    } else {
        ','
    }
}

/// Whether every gap in the line comes before exactly three digits.
fn may_group_thousands(line: &&str) -> bool {
    line.split_ascii_whitespace().skip(1).all(|word| split_digits(word).0.len() == 3)
}
