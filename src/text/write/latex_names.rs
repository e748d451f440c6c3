//! Variables in LaTeX's mathematics: `x1` as `x_{1}`, `alpha` as `\alpha`, and the rest as text.

use rustc_hash::FxHashSet;

use crate::poly::Ring;
use crate::text::name::{Parts, greek, parts};

/// The letters beyond ASCII that LaTeX sets in its default font.
const ACCENTED: &str =
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿČčĚěŁłŃńŐőŒœŘřŚśŠšŰűŹźŻżŽž";

/// The names, all as text if two would otherwise look alike.
pub(super) fn of(ring: &Ring) -> Vec<String> {
    let variables = ring.variables().iter();
    let names: Vec<String> =
        variables.clone().map(|name| symbol(name).unwrap_or_else(|| as_text(name))).collect();
    if names.iter().collect::<FxHashSet<_>>().len() == names.len() {
        return names;
    }
    variables.map(|name| as_text(name)).collect()
}

fn symbol(name: &str) -> Option<String> {
    let Parts { word, indices } = parts(name)?.with_lowered_numbers();
    let letters = word.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = Some(word[letters.len()..].to_owned()).filter(|digits| !digits.is_empty());
    let indices: Vec<String> =
        number.into_iter().chain(indices.iter().map(i32::to_string)).collect();
    let symbol = match greek().find(|&(letter, command)| letters == letter || letters == command) {
        Some((_, command)) => format!("\\{command}"),
        None if letters.is_empty() || !letters.chars().all(|c| c.is_ascii_alphabetic()) => {
            return None;
        }
        None if letters.len() == 1 => letters.into(),
        None => format!("\\mathit{{{letters}}}"),
    };
    Some(if indices.is_empty() { symbol } else { format!("{symbol}_{{{}}}", indices.join(",")) })
}

fn as_text(name: &str) -> String {
    let mut text = String::from(r"\text{");
    for c in name.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => text.extend(['\\', c]),
            '\\' => text += r"\textbackslash{}",
            '^' => text += r"\textasciicircum{}",
            '~' => text += r"\textasciitilde{}",
            '<' => text += r"\textless{}",
            '>' => text += r"\textgreater{}",
            '|' => text += r"\textbar{}",
            _ if c.is_ascii() || ACCENTED.contains(c) => text.push(c),
            // Any other letter would need a font that not every LaTeX has.
            _ => match greek().find(|(letter, _)| letter.starts_with(c)) {
                Some((_, command)) => text += &format!("$\\{command}$"),
                None => text += &format!("[U+{:04X}]", u32::from(c)),
            },
        }
    }
    text + "}"
}
