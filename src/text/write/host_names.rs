//! Variables as Singular, Macaulay2 and CoCoA spell them.
//!
//! What comes out is an ASCII word that the system does not know, with integer indices in the
//! system's own brackets. So it cannot run as code there.

use rustc_hash::FxHashMap;

use super::Format;
use crate::error::{Error, Result};
use crate::poly::Ring;
use crate::text::name::{Parts, parts};

/// The words that each system has taken when it starts.
const SINGULAR: &str = include_str!("reserved/singular.txt");
const MACAULAY2: &str = include_str!("reserved/macaulay2.txt");
const COCOA: &str = include_str!("reserved/cocoa-functions.txt");
/// These are taken whatever their case.
const COCOA_KEYWORDS: &str = include_str!("reserved/cocoa.txt");

/// A system's name for a variable, without its indices.
pub(super) fn stem(name: &str) -> &str {
    let word = name.split(['(', '[']).next().unwrap_or(name);
    word.trim_end_matches(|c: char| c.is_ascii_digit()).strip_suffix('_').unwrap_or(word)
}

pub(super) fn of(ring: &Ring, format: Format) -> Result<Vec<String>> {
    let (system, reserved) = match format {
        Format::Singular => ("Singular", SINGULAR),
        Format::Macaulay2 => ("Macaulay2", MACAULAY2),
        _ => ("CoCoA", COCOA),
    };
    let reserved: Vec<&str> = reserved.split_ascii_whitespace().collect();
    let is_keyword = |word: &str| {
        COCOA_KEYWORDS.split_ascii_whitespace().any(|known| known.eq_ignore_ascii_case(word))
    };
    let is_reserved =
        |word: &str| reserved.contains(&word) || format == Format::Cocoa && is_keyword(word);
    let (mut names, mut spelled, mut ranks) = (vec![], FxHashMap::default(), FxHashMap::default());
    for name in ring.variables() {
        let refuse = |why: &str| {
            Error::invalid(format!("the variable {name:?} {why} in {system}: give it another name"))
        };
        let Parts { word, indices } = admit(name, format).ok_or_else(|| refuse("is no name"))?;
        if is_reserved(&word) {
            return Err(refuse("is a reserved word"));
        }
        let spelling = spell(&word, &indices, format);
        let (rank, relative) = *ranks.entry(word).or_insert((indices.len(), name));
        let twin = spelled.insert(spelling.clone(), name);
        if let Some(other) = twin.or((rank != indices.len()).then_some(relative)) {
            return Err(refuse(&format!("clashes with {other:?}")));
        }
        names.push(spelling);
    }
    Ok(names)
}

fn admit(name: &str, format: Format) -> Option<Parts> {
    let mut parts = parts(name)?;
    if format == Format::Macaulay2 {
        // There an underscore always starts an index.
        parts = parts.with_lowered_numbers();
        parts.word.retain(|c| c != '_');
    }
    let is_plain = parts.word.starts_with(|c: char| c.is_ascii_alphabetic())
        && parts.word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    is_plain.then_some(parts)
}

fn spell(word: &str, indices: &[i32], format: Format) -> String {
    let joined = |sign| indices.iter().map(i32::to_string).collect::<Vec<_>>().join(sign);
    match (format, indices) {
        (_, []) => word.into(),
        (Format::Singular, _) => format!("{word}({})", joined(")(")),
        (Format::Macaulay2, [index]) if *index >= 0 => format!("{word}_{index}"),
        (Format::Macaulay2, _) => format!("{word}_({})", joined(",")),
        _ => format!("{word}[{}]", joined(",")),
    }
}
