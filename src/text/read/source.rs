//! From bytes to characters, and from a place in them to its line and column.

use std::borrow::Cow;

use crate::control::Control;
use crate::error::{Error, ErrorKind, Position, Result};

/// The bytes that are decoded between two check points.
const STRETCH: usize = 1 << 20;

/// The characters of Windows-1252 at 0x80 to 0x9F. Above those it agrees with Unicode.
const WINDOWS: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', '�', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

/// The text of a file in UTF-8, UTF-16 or UTF-32, without its byte-order mark. A byte that is
/// not UTF-8 is taken as Windows-1252.
pub(super) fn decode<'a>(bytes: &'a [u8], control: &Control) -> Result<Cow<'a, str>> {
    let mut text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] | [0x1F, 0x8B, ..] => {
            let message = "this is a workbook or an archive, not text: save or unpack it as text";
            return Err(place("", 0, Error::invalid(message)));
        }
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes, control)?,
        [0, 0, ..] => utf32(bytes, u32::from_be_bytes, control)?,
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes, control)?,
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes, control)?,
        _ => match str::from_utf8(bytes) {
            Ok(text) => return Ok(Cow::Borrowed(text.trim_start_matches('\u{feff}'))),
            Err(_) => windows(bytes, control)?,
        },
    };
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    Ok(Cow::Owned(text))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16, control: &Control) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let characters = char::decode_utf16(units.iter().map(|&pair| unit(pair))).map(|c| c.ok());
    collect(characters.chain(rest.first().map(|_| None)), units.len(), control)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32, control: &Control) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let characters = units.iter().map(|&four| char::from_u32(unit(four)));
    collect(characters.chain(rest.first().map(|_| None)), units.len(), control)
}

fn windows(bytes: &[u8], control: &Control) -> Result<String> {
    let legacy = |&byte: &u8| *WINDOWS.get(usize::from(byte & 0x7F)).unwrap_or(&char::from(byte));
    let chunks = bytes.utf8_chunks();
    let characters = chunks.flat_map(|c| c.valid().chars().chain(c.invalid().iter().map(legacy)));
    collect(characters.map(Some), bytes.len(), control)
}

/// Gathers at most `count` characters, where `None` is one that could not be decoded.
fn collect(
    characters: impl Iterator<Item = Option<char>>,
    count: usize,
    control: &Control,
) -> Result<String> {
    control.reserve(count.saturating_mul(4))?;
    let mut text = String::with_capacity(count);
    for (done, character) in characters.enumerate() {
        if done % STRETCH == STRETCH - 1 {
            control.check()?;
        }
        let Some(character) = character else {
            let message = "the file is cut short or is not text: save it as UTF-8";
            return Err(place(&text, text.len(), Error::invalid(message)));
        };
        text.push(character);
    }
    Ok(text)
}

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// White space, and the invisible characters that come along when text is pasted.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{1a}' | '\u{ad}')
}

/// The hyphen, and the signs that typesetting puts in its place.
pub(super) fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '\u{2010}'..='\u{2013}' | '﹣' | '－')
}

/// Gives an error the line and column of a byte offset. A cancellation has no place.
pub(super) fn place(text: &str, offset: usize, error: Error) -> Error {
    if error.kind() == ErrorKind::Cancelled || error.position().is_some() {
        return error;
    }
    error.at(position(text, offset))
}

pub(super) fn position(text: &str, offset: usize) -> Position {
    let (mut position, mut previous) = (Position { line: 1, column: 1 }, ' ');
    for c in text[..offset].chars() {
        if !is_line_break(c) {
            position.column += 1;
        } else if (previous, c) != ('\r', '\n') {
            position = Position { line: position.line + 1, column: 1 };
        }
        previous = c;
    }
    position
}

/// The text up to the end of its first line.
pub(super) fn first_line(text: &str) -> &str {
    &text[..text.find(is_line_break).unwrap_or(text.len())]
}

/// The first few of some names, for a message.
pub(super) fn listed(names: &[String], most: usize) -> String {
    let more = if names.len() > most { ", ..." } else { "" };
    names[..names.len().min(most)].join(", ") + more
}

/// A piece of the input for a message: in quotes, short, and without control characters.
pub(super) fn quote(text: &str) -> String {
    const SHOWN: usize = 40;
    let mut quoted = String::from('"');
    for c in text.chars().take(SHOWN) {
        if c.is_control() { quoted.extend(c.escape_default()) } else { quoted.push(c) }
    }
    quoted + if text.chars().nth(SHOWN).is_some() { "...\"" } else { "\"" }
}
