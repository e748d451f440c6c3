//! What other systems print around a list of polynomials.

use super::label::Label;
use super::relation::relation_at;
use super::scanner::{Scanner, Token};
use crate::text::name::name_length;

/// The most brackets around a list. No system prints more than in `I = ideal(R, [...])`.
const DEEPEST: usize = 3;

/// The words that make a list of their arguments.
const CONSTRUCTORS: [&str; 5] = ["ideal", "Ideal", "list", "matrix", "Matrix"];

type IsVariable<'a> = &'a dyn Fn(&str) -> bool;

/// Moves over the name that a list is given, unless that is a variable.
fn assignment<'a>(scanner: &mut Scanner<'a>, is_variable: IsVariable) -> Option<&'a str> {
    let Label { name, after, .. } = Label::at(scanner).filter(|label| !is_variable(label.name))?;
    *scanner = after;
    Some(name)
}

/// Moves over all that opens a whole list. Returns the brackets that will close it, the outermost
/// first, each with the place of its opener.
pub(super) fn open_list(scanner: &mut Scanner, is_variable: IsVariable) -> Vec<(char, usize)> {
    let mut ahead = scanner.clone();
    let is_declared = ahead.word() == "ideal" && !is_variable("ideal") && {
        ahead.skip("ideal".len());
        assignment(&mut ahead, &|_| false).is_some()
    };
    if is_declared {
        *scanner = ahead.clone();
    } else {
        ahead = scanner.clone();
    }
    let is_assigned = !is_declared && assignment(&mut ahead, is_variable).is_some();
    let mut wrappers = Vec::new();
    while wrappers.len() < DEEPEST
        && let Some(wrapper) = open(&mut ahead, wrappers.is_empty() && !is_assigned, is_variable)
    {
        wrappers.push(wrapper);
        *scanner = ahead.clone();
    }
    wrappers
}

/// Moves past one opening bracket of a list. A bracket can also start a polynomial, so its contents must
/// show that it is a list.
fn open(scanner: &mut Scanner, is_first: bool, is_variable: IsVariable) -> Option<(char, usize)> {
    let mut ahead = scanner.clone();
    // Sage has `R.ideal(`.
    if ahead.rest()[ahead.word().len()..].starts_with(".ideal") {
        ahead.skip(ahead.word().len() + 1);
    }
    let is_named = CONSTRUCTORS.contains(&ahead.word()) && !is_variable(ahead.word());
    if is_named {
        ahead.skip(ahead.word().len());
    }
    let (Token::Open(closer), offset) = (ahead.token, ahead.offset()) else { return None };
    ahead.step();
    let is_plain = is_named || closer == '>' || closer == '}' && is_first;
    if !is_plain && !is_list(ahead.clone(), closer) {
        return None;
    }
    *scanner = ahead.clone();
    // OSCAR names the ring first, and Magma too.
    let ring = ahead.word();
    ahead.skip(ring.len());
    let names_ring = ahead.take_text("|")
        || ahead.take(Token::Comma) && ahead.token == Token::Open(']') && {
            let mut inside = ahead.clone();
            inside.step();
            is_list(inside, ']')
        };
    if is_named
        && names_ring
        && ring.starts_with(char::is_uppercase)
        && !ring.chars().any(|c| is_variable(&c.to_string()))
        && !is_variable(ring)
    {
        *scanner = ahead;
    }
    Some((closer, offset))
}

/// The cursor at the bracket's end or at its first top-level separator, and whether a sum or an equation
/// came before.
fn survey<'a>(mut inside: Scanner<'a>) -> (Scanner<'a>, bool) {
    let (mut depth, mut has_sum, start) = (0usize, false, inside.offset());
    loop {
        match inside.token {
            _ if inside.offset() > start && relation_at(&inside).is_some() => has_sum = true,
            Token::Comma | Token::Semicolon | Token::Close(_) if depth == 0 => break,
            Token::End => break,
            Token::Close(_) => depth -= 1,
            Token::Open(_) => depth += 1,
            Token::Plus | Token::Minus | Token::Equals => has_sum |= inside.offset() > start,
            _ => {}
        }
        match name_length(inside.rest()) {
            0 => inside.step(),
            length => inside.skip(length),
        }
    }
    (inside, has_sum)
}

pub(super) fn has_own_comma(inside: Scanner) -> bool {
    survey(inside).0.token == Token::Comma
}

/// Whether a bracket holds a list: it is empty, has a separator, ends in msolve's `]:`, or holds a sum and
/// ends the text, which rules out a mark.
fn is_list(inside: Scanner, closer: char) -> bool {
    let start = inside.offset();
    let (mut end, has_sum) = survey(inside);
    if end.token != Token::Close(closer) {
        return matches!(end.token, Token::Comma | Token::Semicolon);
    }
    if end.offset() == start || end.rest().starts_with("]:") {
        return true;
    }
    end.step();
    end.take(Token::Semicolon);
    closer != ')' && has_sum && matches!(end.token, Token::End | Token::Close(_))
}
