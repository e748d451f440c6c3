//! The variables of a list of polynomials that declares none.

use rustc_hash::FxHashMap;

use super::functions::function_at;
use super::label::{Items, Label};
use super::literal::called_fraction;
use super::number::{Decimal, split_digits};
use super::scanner::{Scanner, Token};
use super::source::quote;
use super::variables::{latex_name, no_polynomial};
use super::wrapper::open_list;
use crate::control::Control;
use crate::error::Result;
use crate::limits::MAX_VARIABLES;
use crate::sort::Sort;
use crate::text::name::name_length;

/// The tokens between two check points.
const STRETCH: usize = 1 << 14;

/// What a list without a header shows of its ring.
pub(super) struct Discovery {
    /// The variables in natural order. The search stops early if they are far more than a ring can have.
    pub(super) variables: Vec<String>,
    /// The first variable that could be a label instead.
    pub(super) possible_label: Option<String>,
}

/// How a name is used. A name that occurs twice is a variable.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Variable,
    Label,
    /// Alone on the left of `=`, and with a name that generators often get.
    UsualLabel,
    /// Alone on the left of `=`, with any other name.
    PossibleLabel,
}

/// Finds the variables. `labels` is the caller's choice, if any, of whether `name =` is a label.
pub(super) fn discover(
    mut scanner: Scanner,
    labels: Option<bool>,
    control: &Control,
) -> Result<Discovery> {
    open_list(&mut scanner, &|_| false);
    let is_latex = ["\\frac", "\\cdot", "\\begin", "^{", "_{", "$"]
        .iter()
        .any(|sign| scanner.rest().contains(sign));
    let (mut names, mut items) = (FxHashMap::<String, Role>::default(), Items::default());
    // How many generators there are, how many start with a possible label, and whether some generator is an
    // equation.
    let (mut generators, mut named, mut has_equation, mut is_labelled) = (0, 0, false, false);
    for count in 1.. {
        if count % STRETCH == 0 {
            control.check()?;
        }
        let (token, rest) = (scanner.token, scanner.rest());
        if token == Token::End || names.len() > 2 * MAX_VARIABLES {
            break;
        }
        let mut enter = |name: String, role| {
            names.entry(name).and_modify(|known| *known = Role::Variable).or_insert(role);
        };
        let starts_item = items.pass(&scanner);
        generators += usize::from(starts_item);
        is_labelled &= !starts_item;
        if let Some(label) = starts_item
            .then(|| Label::at(&scanner))
            .flatten()
            .filter(|label| label.is_certain || !is_latex || label.is_usual())
        {
            let role = match (label.is_certain, label.is_usual()) {
                (true, _) => Role::Label,
                (false, true) => Role::UsualLabel,
                (false, false) => Role::PossibleLabel,
            };
            has_equation |= role == Role::PossibleLabel;
            if let Some(refusal) = no_polynomial(rest).filter(|_| role == Role::PossibleLabel) {
                return Err(scanner.place(scanner.offset(), refusal));
            }
            enter(declared(label.name), role);
            items.pass_label();
            (named, is_labelled, scanner) = (named + 1, label.is_certain, label.after);
        } else if let Some((_, after)) = Decimal::split(rest).filter(|_| token == Token::Digit) {
            let after = Decimal::split_exponent(after).map_or(after, |(_, after)| after);
            scanner.skip_to(
                after.strip_prefix(" mod ").map_or(after, |modulus| split_digits(modulus).1),
            );
        } else if token != Token::Other {
            has_equation |= token == Token::Equals && !is_labelled;
            scanner.step();
        } else if let Some((_, bracket)) = function_at(&scanner) {
            scanner = bracket;
        } else if rest.starts_with("%i") {
            scanner.skip("%i".len());
        } else if let Some(refusal) = no_polynomial(rest) {
            return Err(scanner.place(scanner.offset(), refusal));
        } else if rest.starts_with("Eq(") || rest.starts_with("Ne(") {
            scanner.skip("Eq".len());
        } else if called_fraction(&mut scanner).is_none() {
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
                    name.chars().for_each(|letter| enter(letter.into(), Role::Variable))
                }
                _ => enter(declared(name), Role::Variable),
            }
            scanner.skip(name.len());
        }
    }
    // The names are variables in `f = 1, g = 2`, in `f = x, x^2 = 2` and in `h = 2*r, r - 1`.
    let others = names.values().filter(|&&role| role == Role::Variable).count();
    let are_usual_labels =
        !has_equation && others > 0 && (named == generators || generators <= others);
    let is_variable = |role| match role {
        Role::Variable | Role::Label => role == Role::Variable,
        Role::UsualLabel => !labels.unwrap_or(are_usual_labels),
        Role::PossibleLabel => labels != Some(true),
    };
    let mut names: Vec<(String, Role)> =
        names.into_iter().filter(|name| is_variable(name.1)).collect();
    names.sort_on(|(name, _)| (natural_key(name), name.clone()));
    let possible_label = names
        .iter()
        .find(|name| name.1 != Role::Variable && labels.is_none())
        .map(|name| name.0.clone());
    Ok(Discovery { variables: names.into_iter().map(|name| name.0).collect(), possible_label })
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
