//! The variables of a list of polynomials that declares none.

use rustc_hash::FxHashMap;

use super::literal::called_fraction;
use super::number::{Decimal, split_digits};
use super::scanner::{Scanner, Token};
use super::source::quote;
use super::variables::{latex_name, no_polynomial};
use super::wrapper::{label, open_list};
use crate::control::Control;
use crate::error::Result;
use crate::limits::MAX_VARIABLES;
use crate::sort::Sort;
use crate::text::name::name_length;

/// The tokens between two check points.
const STRETCH: usize = 1 << 14;

/// The names in natural order, or one more than a ring can have.
pub(super) fn variables(mut scanner: Scanner, control: &Control) -> Result<Vec<String>> {
    open_list(&mut scanner, &|_| false);
    let is_latex = ["\\frac", "\\cdot", "\\begin", "^{", "_{", "$"]
        .iter()
        .any(|sign| scanner.rest().contains(sign));
    // For each name, whether it stands once, and as the label of a generator.
    let (mut names, mut has_equation, mut starts_item) =
        (FxHashMap::<String, bool>::default(), false, true);
    for count in 1.. {
        if count % STRETCH == 0 {
            control.check()?;
        }
        let (token, rest) = (scanner.token, scanner.rest());
        if token == Token::End || names.len() > 2 * MAX_VARIABLES {
            break;
        }
        let is_first =
            std::mem::replace(&mut starts_item, matches!(token, Token::Comma | Token::Semicolon));
        let mut enter = |name: String, is_label| {
            *names.entry(name).and_modify(|known| *known = false).or_insert(is_label)
        };
        if let Some(name) =
            (is_first || scanner.on_new_line).then(|| label(&mut scanner, &|_| false)).flatten()
        {
            enter(name.into(), true);
        } else if let Some((_, after)) = Decimal::split(rest).filter(|_| token == Token::Digit) {
            let after = Decimal::split_exponent(after).map_or(after, |(_, after)| after);
            scanner.skip_to(
                after.strip_prefix(" mod ").map_or(after, |modulus| split_digits(modulus).1),
            );
        } else if token != Token::Other {
            has_equation |= token == Token::Equals;
            scanner.step();
        } else if let Some(refusal) = no_polynomial(rest) {
            return Err(scanner.place(scanner.offset(), refusal));
        } else if called_fraction(&mut scanner).is_none() && !scanner.take_text("Eq(") {
            let name = latex_name(rest).unwrap_or(&rest[..name_length(rest)]);
            if name.len() > 1
                && rest[name.len()..].starts_with('(')
                && name.bytes().all(|c| c.is_ascii_alphabetic())
                && !is_latex
            {
                let message =
                    format!("{} looks like a function: for a product, write *", quote(name));
                return Err(scanner.invalid(scanner.offset(), message));
            }
            match name {
                "" => scanner.step(),
                // In LaTeX each letter is a symbol.
                _ if is_latex && name.chars().all(char::is_alphabetic) => {
                    name.chars().for_each(|letter| _ = enter(letter.into(), false))
                }
                _ => _ = enter(declared(name), false),
            }
            scanner.skip(name.len());
        }
    }
    // In `f = 1, g = 2` and in `f = x, x^2 = 2` the names are variables.
    let has_labels = !has_equation && names.values().any(|&is_label| !is_label);
    let mut names: Vec<String> =
        names.into_iter().filter(|name| !(has_labels && name.1)).map(|name| name.0).collect();
    names.sort_on(|name| (natural_key(name), name.clone()));
    Ok(names)
}

/// A name as a header would have it.
fn declared(name: &str) -> String {
    let is_list = name.contains(',');
    name.chars().filter(|&c| c != ' ' && c != '\\' && (is_list || !"{}".contains(c))).collect()
}

/// The pieces of a name, in which numbers compare by their value: x2 comes before x10.
fn natural_key(name: &str) -> Vec<(usize, Vec<u8>)> {
    let pieces = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    pieces
        .map(|piece| (if piece[0].is_ascii_digit() { piece.len() } else { 0 }, piece.to_vec()))
        .collect()
}

/// A name such as `xy` beside `x` and `y`, which was more likely meant as their product.
pub(super) fn run_together(names: &[String]) -> Option<&String> {
    let letters: String =
        names.iter().filter(|name| name.chars().count() == 1).map(String::as_str).collect();
    names.iter().find(|name| name.chars().count() > 1 && name.chars().all(|c| letters.contains(c)))
}
