//! Finding a ring's variables in text.

use rustc_hash::FxHashMap;

use super::markup::command;
use super::source::{is_blank, is_minus, listed, quote};
use crate::error::Error;
use crate::poly::Ring;
use crate::sort::Sort;
use crate::text::name::{greek, is_name, name_length, starts_word, word_length};

pub(super) struct Variables<'a> {
    all: &'a [String],
    by_name: FxHashMap<&'a str, usize>,
    /// The variables by their [`bare`] spelling, with `None` where several share a spelling.
    by_spelling: FxHashMap<String, Option<usize>>,
    /// Names that no file could declare, but that cannot be taken for anything else. The longest
    /// comes first.
    unusual: Vec<usize>,
    /// Whether every variable is one letter, so that `xy` is a product and `x2` a power.
    pub(super) are_letters: bool,
}

impl<'a> Variables<'a> {
    pub(super) fn new(ring: &'a Ring) -> Self {
        let all = ring.variables();
        let stands_out = |name: &str| {
            !name.starts_with(|c: char| c.is_numeric() || is_blank(c) || ".([{".contains(c))
                && !name.contains(|c| is_minus(c) || "+*/^,;#".contains(c))
        };
        let mut unusual: Vec<usize> = (0..all.len()).collect();
        unusual.retain(|&i| !is_name(&all[i]) && stands_out(&all[i]));
        unusual.sort_on(|&i| std::cmp::Reverse(all[i].len()));
        let is_letter = |name: &String| name.chars().count() == 1 && name.starts_with(starts_word);
        let mut by_spelling = FxHashMap::default();
        for (variable, name) in all.iter().enumerate() {
            by_spelling
                .entry(bare(name))
                .and_modify(|clash| *clash = None)
                .or_insert(Some(variable));
        }
        Self {
            all,
            by_spelling,
            by_name: all.iter().map(String::as_str).zip(0..).collect(),
            unusual,
            are_letters: all.iter().all(is_letter),
        }
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    pub(super) fn has_unusual(&self) -> bool {
        !self.unusual.is_empty()
    }

    /// The variable that the text starts with, and its length in bytes.
    pub(super) fn find(&self, text: &str) -> Option<(usize, usize)> {
        self.as_declared(text).or_else(|| {
            let name = latex_name(text)?;
            Some(((*self.by_spelling.get(&bare(name))?)?, name.len()))
        })
    }

    /// Whether the first `length` bytes of a text are a variable, or a product in Singular's short form,
    /// such as `x2y`.
    pub(super) fn spell(&self, text: &str, length: usize) -> bool {
        let mut rest = text;
        while text.len() - rest.len() < length {
            let Some((_, own)) = self.find(rest) else { return false };
            rest = rest[own..].trim_start_matches(|c: char| self.are_letters && c.is_ascii_digit());
        }
        true
    }

    fn as_declared(&self, text: &str) -> Option<(usize, usize)> {
        if self.are_letters {
            let (letter, rest) = text.split_at(text.chars().next()?.len_utf8());
            // `x(2)` and `x[2]` look like other variables, and are not taken for products.
            let is_indexed = rest.starts_with(['(', '[']) && name_length(text) > letter.len();
            return Some((*self.by_name.get(letter).filter(|_| !is_indexed)?, letter.len()));
        }
        let name = &text[..name_length(text)];
        let fits = |&&i: &&usize| self.all[i].len() >= name.len() && text.starts_with(&self.all[i]);
        if let Some(&variable) = self.unusual.iter().find(fits) {
            return Some((variable, self.all[variable].len()));
        }
        let found = self.by_name.get(name).or_else(|| self.by_name.get(&*name.replace(' ', "")));
        Some((*found?, name.len()))
    }

    /// The error for a text that starts with a name which is no variable.
    pub(super) fn unknown(&self, text: &str) -> Error {
        let name = latex_name(text).unwrap_or(&text[..name_length(text)]);
        if let Some(refusal) = no_polynomial(text) {
            return refusal;
        }
        if self.by_name.keys().all(|known| !known.eq_ignore_ascii_case(name))
            && ["i", "I", "ii", "im"].contains(&name)
        {
            let advice = "in a system over Q, the imaginary unit is I or %i";
            return Error::invalid(format!("{} is no variable: {advice}", quote(name)));
        }
        let known = listed(self.all, 12);
        let is_run_together = |variable: &String| {
            let rest = name.strip_prefix(variable.as_str()).unwrap_or_default();
            !self.are_letters
                && word_length(rest) > 0
                && self.all.iter().any(|v| rest.starts_with(v))
        };
        let advice =
            if self.all.iter().any(is_run_together) { "; write * between factors" } else { "" };
        Error::invalid(format!("{} is not one of the variables {known}{advice}", quote(name)))
    }
}

/// The name that a text starts with, if it is spelled as only LaTeX does: `x_{1}`, `\alpha_2`.
pub(super) fn latex_name(text: &str) -> Option<&str> {
    let Some(command) = command(text) else {
        return Some(&text[..name_length(text)]).filter(|name| name.contains("_{"));
    };
    let has_index = text[1 + command.len()..].starts_with('_');
    let length = 1 + if has_index { name_length(&text[1..]) } else { command.len() };
    greek().any(|(_, name)| name == command).then(|| &text[..length])
}

/// A name without backslashes, underscores, brackets and blanks, and with Greek letters spelled out.
fn bare(name: &str) -> String {
    let spell = |c: char| greek().find(|(letter, _)| !c.is_ascii() && letter.starts_with(c));
    let kept = name.chars().filter(|&c| !r"\_{}[]() ".contains(c));
    kept.map(|c| spell(c).map_or(c.to_string(), |(_, name)| name.into())).collect()
}

/// The refusal of a function, a constant or a command of LaTeX that the text starts with.
pub(super) fn no_polynomial(text: &str) -> Option<Error> {
    const FUNCTIONS: [&str; 16] = [
        "sqrt", "cbrt", "root", "sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "ln",
        "abs", "diff", "conj", "poly",
    ];
    let word = command(text).unwrap_or(&text[..word_length(text)]);
    let is_called = text.starts_with('\\')
        || text[word.len()..].trim_start_matches(' ').starts_with(['(', '[']);
    let cause = if is_called && FUNCTIONS.iter().any(|known| known.eq_ignore_ascii_case(word)) {
        match word.to_ascii_lowercase().as_str() {
            "sqrt" | "cbrt" | "abs" => {
                "is a function, which only an equation of a system can hold, with its argument in brackets"
            }
            "sin" | "cos" | "tan" => {
                "is a function that is not algebraic: if its argument occurs nowhere else, write s and c for its sine and cosine, and add s^2 + c^2 = 1"
            }
            "exp" | "sinh" | "cosh" | "tanh" | "log" | "ln" => {
                "is a function that is not algebraic: if its argument occurs nowhere else, give its value a variable"
            }
            _ => "is a function that is not read",
        }
    } else if ["pi", "Pi", "π"].contains(&word) {
        "is not algebraic, and no declared variable: write a decimal for it"
    } else if text.starts_with('\\') && latex_name(text).is_none() {
        "is a command of LaTeX that is not read"
    } else {
        return None;
    };
    Some(Error::invalid(format!("{} {cause}", quote(word))))
}
