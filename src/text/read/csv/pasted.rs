//! Tables that were pasted and not saved: tuples, nested lists, Markdown and full-width digits.
//!
//! Each character is replaced by one other, so that a fault keeps its line and column.

use super::rows::END_OF_ROW;
use crate::text::read::source::{is_blank, is_line_break};

const OPENERS: [char; 3] = ['(', '[', '{'];
const CLOSERS: [char; 3] = [')', ']', '}'];

/// The text as a plain table.
pub(super) fn plain(text: &str) -> String {
    let mut table = String::with_capacity(text.len());
    for line in text.split_inclusive(is_line_break) {
        let content = line.trim_matches(is_blank);
        let is_rule = content.contains("--") && content.chars().all(|c| "|-:+= ".contains(c));
        let edge = line.find('|').filter(|_| content.starts_with('|'));
        let is_dropped = |at, c| {
            !is_line_break(c) && (is_rule || content.starts_with("```") || edge == Some(at))
        };
        table.extend(
            line.char_indices().map(|(at, c)| if is_dropped(at, c) { ' ' } else { half_width(c) }),
        );
    }
    without_brackets(&table).unwrap_or(table)
}

/// The ASCII digit or sign for a full-width one.
fn half_width(c: char) -> char {
    match c {
        '０'..='９' | '＋'..='／' | '％' | '（' | '）' | '；' => {
            char::from((c as u32 - 0xFEE0) as u8)
        }
        '、' => ',',
        '\u{3000}' => ' ',
        _ => c,
    }
}

/// The rows of a text in which each point stands in brackets, perhaps under a header or a name.
fn without_brackets(text: &str) -> Option<String> {
    let starts_list = |line: &&str| {
        let after_name =
            line.split_once('=').map_or(*line, |(_, list)| list).trim_matches(is_blank);
        let list = ["np.", "numpy.", "array", "Matrix", "matrix"]
            .iter()
            .fold(after_name, |rest, word| rest.trim_start_matches(word));
        list.starts_with(OPENERS)
    };
    let start = text
        .split_inclusive(is_line_break)
        .take_while(|line| !starts_list(line))
        .map(str::len)
        .sum();
    let (header, list) = text.split_at(start);
    let first = list.find(OPENERS)?;
    // Letters or digits outside all brackets mean that this is no list of points: the brackets may hold units.
    let mut depth = 0usize;
    for c in list[first..].chars() {
        depth =
            (depth + usize::from(OPENERS.contains(&c))).saturating_sub(CLOSERS.contains(&c).into());
        if depth == 0 && c.is_alphanumeric() {
            return None;
        }
    }
    // MATLAB has one pair of brackets, and semicolons between the rows.
    let is_matrix = list.matches(OPENERS).count() == 1;
    let (mut table, mut is_inside) = (String::from(header), false);
    for (at, c) in list.char_indices() {
        let next_bracket =
            || list[at + 1..].chars().find(|c| OPENERS.contains(c) || CLOSERS.contains(c));
        table.push(match c {
            _ if OPENERS.contains(&c) => {
                is_inside = next_bracket().is_some_and(|c| CLOSERS.contains(&c));
                ' '
            }
            _ if CLOSERS.contains(&c) && std::mem::take(&mut is_inside) => END_OF_ROW,
            _ if CLOSERS.contains(&c) => ' ',
            ';' if is_matrix => END_OF_ROW,
            // A digit between the points is kept, so that it gives an error.
            _ if is_inside || is_line_break(c) || c.is_ascii_digit() && at > first => c,
            _ => ' ',
        });
    }
    Some(table)
}
