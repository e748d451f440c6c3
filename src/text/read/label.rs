//! The names that generators are given, as in `f1 = x^2 - 1` or `eq1: x^2 = 1`.

use super::functions::function_at;
use super::scanner::{Scanner, Token};
use super::variables::Variables;
use crate::text::name::name_length;

/// The usual names of generators, without their numbers.
const USUAL: [&str; 13] = ["_", "f", "g", "h", "p", "F", "G", "I", "J", "i", "j", "eq", "poly"];

/// A name at the start of a generator that is followed by `=`, `:=` or `:`.
pub(super) struct Label<'a> {
    pub(super) name: &'a str,
    /// Whether the name must be a label, because it cannot be the left side of an equation.
    pub(super) is_certain: bool,
    /// The cursor on what the name stands for.
    pub(super) after: Scanner<'a>,
}

impl<'a> Label<'a> {
    pub(super) fn at(scanner: &Scanner<'a>) -> Option<Self> {
        if function_at(scanner).is_some() {
            return None;
        }
        let (mut after, name) = (scanner.clone(), &scanner.rest()[..name_length(scanner.rest())]);
        after.skip(name.len());
        let has_colon = after.take_text(":=") || after.take_text(":");
        let assigns = has_colon || !equates_plainly(&after) && after.take(Token::Equals);
        (assigns && !name.is_empty()).then(|| Self {
            name,
            is_certain: has_colon || holds_equation(after.clone()),
            after,
        })
    }

    /// The name without its number.
    fn stem(&self) -> &'a str {
        let stem = self
            .name
            .split(['[', '('])
            .next()
            .unwrap_or_default()
            .trim_end_matches(|c: char| c.is_ascii_digit());
        stem.strip_suffix('_').filter(|stem| !stem.is_empty()).unwrap_or(stem)
    }

    pub(super) fn is_usual(&self) -> bool {
        USUAL.contains(&self.stem())
    }

    /// Whether this is a label in a ring with these variables, where `text` starts with the name. With
    /// `labels` set to `Some(false)`, only a certain label counts.
    pub(super) fn holds(&self, text: &str, variables: &Variables, labels: Option<bool>) -> bool {
        // Where variables are letters, `xy` is a product and `f2` a power.
        let is_polynomial = variables.spell(text, self.name.len());
        let overrides = self.is_certain && !variables.has_unusual()
            || self.is_usual() && !variables.has(self.stem());
        (self.is_certain || labels != Some(false))
            && (!is_polynomial || overrides && !variables.has(self.name))
    }
}

/// Whether the cursor is on `==` or `~`, which never assign.
fn equates_plainly(scanner: &Scanner) -> bool {
    scanner.rest().starts_with("==") || scanner.rest().starts_with('~')
}

/// Whether the generator from here on is an equation with `==` or `~`, or SymPy's `Eq(...)`.
fn holds_equation(mut scanner: Scanner) -> bool {
    let mut items = Items::default();
    items.pass(&scanner);
    if scanner.rest().starts_with("Eq(") {
        return true;
    }
    while !matches!(scanner.token, Token::Equals | Token::End) {
        scanner.step();
        if items.pass(&scanner) {
            return false;
        }
    }
    equates_plainly(&scanner)
}

/// Follows the tokens of a list, without reading its polynomials, to tell where each generator starts.
#[derive(Default)]
pub(super) struct Items {
    depth: usize,
    last: Option<Token>,
}

impl Items {
    /// Takes the token at the cursor, and says whether a generator starts there.
    pub(super) fn pass(&mut self, scanner: &Scanner) -> bool {
        use Token::*;
        let starts_factor = matches!(scanner.token, Digit | Other | Fraction | Open(_));
        let starts = self.depth == 0
            && !matches!(scanner.token, Comma | Semicolon | Close(_) | End)
            && match self.last {
                None | Some(Comma | Semicolon) => true,
                Some(Digit | Other | Superscript | Close(_)) => {
                    scanner.on_new_line && starts_factor
                }
                _ => false,
            };
        // Inside a list, an angle bracket is a relation.
        self.last = Some(if matches!(scanner.token, Open('>') | Close('>')) {
            Inequality
        } else {
            scanner.token
        });
        match scanner.token {
            Open('>') | Close('>') => {}
            Open(_) => self.depth += 1,
            Close(_) => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        starts
    }

    /// Takes a label, after which the same generator goes on.
    pub(super) fn pass_label(&mut self) {
        self.last = Some(Token::Equals);
    }
}
