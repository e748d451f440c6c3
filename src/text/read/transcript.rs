//! Text that was copied from an interactive session, with its prompts.
//!
//! What is passed over becomes as many blanks, so that all else keeps its line and its column.

use std::borrow::Cow;

use super::label::Label;
use super::scanner::Scanner;
use super::source::{is_blank, is_line_break};
use crate::control::Control;
use crate::error::Result;

/// The input prompts. In all prompts, `#` stands for a number and a blank for any number of blanks.
const INPUT: [&str; 9] =
    ["sage:", ">>>", "julia>", "In [#] :=", "In [#]:", "(%i#)", "i# :", "oscar>", ">"];
const CONTINUATION: [&str; 4] = ["....:", "...:", "...", ". "];
const OUTPUT: [&str; 5] = ["Out[#] =", "Out[#]:", "(%o#)", "o# =", "o# :"];

/// The length of one of these prompts at the start of a line.
fn prompt(line: &str, prompts: &[&str]) -> Option<usize> {
    let matches = |prompt: &&str| {
        let step = |rest: &'_ str, c: char| -> Option<usize> {
            Some(match c {
                ' ' if prompt.ends_with(' ') => rest.strip_prefix(' ')?.len(),
                ' ' => rest.trim_start_matches(' ').len(),
                '#' => rest
                    .strip_prefix(|c: char| c.is_ascii_digit())?
                    .trim_start_matches(|c: char| c.is_ascii_digit())
                    .len(),
                _ => rest.strip_prefix(c)?.len(),
            })
        };
        let start = line.trim_start_matches(is_blank).len();
        let left = prompt.chars().try_fold(start, |left, c| step(&line[line.len() - left..], c))?;
        // `i1 := x` assigns, and `>=` compares.
        (!line[line.len() - left..].starts_with('=')).then_some(line.len() - left)
    };
    prompts.iter().find_map(matches)
}

fn blanks(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|c| if is_line_break(c) { c } else { ' ' })
}

/// The text without its prompts, and without the output that echoes the input. A text has prompts only if
/// it starts with one. Maxima's `$` becomes the semicolon that it stands for.
pub(super) fn strip<'a>(text: &'a str, control: &Control) -> Result<Cow<'a, str>> {
    let start = Scanner::new(text);
    let has_input = prompt(start.rest(), &INPUT).is_some();
    // `o1 = x` alone is an equation.
    let has_prompts = has_input || prompt(start.rest(), &OUTPUT[..3]).is_some();
    let has_colon = |label: Label| text[..label.after.behind()].ends_with(':');
    let is_maxima =
        start.rest().starts_with("(%") || !has_prompts && Label::at(&start).is_some_and(has_colon);
    if !has_prompts && !is_maxima {
        return Ok(Cow::Borrowed(text));
    }
    control.reserve(2 * text.len())?;
    let (mut code, mut is_output, mut has_assigned) =
        (String::with_capacity(text.len()), false, false);
    for line in text.split_inclusive(is_line_break) {
        control.check()?;
        let mut length = 0;
        if let Some(own) = prompt(line, &INPUT).filter(|_| has_prompts) {
            (length, is_output, has_assigned) =
                (own, false, Label::at(&Scanner::new(&line[own..])).is_some());
        } else if let Some(own) = prompt(line, &OUTPUT).filter(|_| has_prompts) {
            (length, is_output) = (own, has_input);
        } else if let Some(own) = prompt(line, &CONTINUATION).filter(|_| has_input) {
            length = own;
        } else if start.rest().starts_with("julia>") || start.rest().starts_with("oscar>") {
            // Julia indents the further lines of its input, and prints an assigned value without a prompt.
            is_output |= has_assigned && !line.starts_with(is_blank);
        }
        let (passed, kept) = line.split_at(if is_output { line.len() } else { length });
        code.extend(
            blanks(passed).chain(kept.chars().map(|c| if is_maxima && c == '$' { ';' } else { c })),
        );
    }
    Ok(Cow::Owned(code))
}
