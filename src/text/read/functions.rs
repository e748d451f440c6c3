//! What makes an expression no polynomial: denominators, roots, absolute values and the imaginary unit.
//!
//! Each becomes a hidden variable. Terms have a fixed length, so the parser starts without room for any, and
//! reads the text again with more room where it runs out.

use super::expansion::Sum;
use super::expression::Parser;
use super::level::Level;
use super::literal::Exponent;
use super::number::{small_value, split_digits};
use super::scalar::Scalar;
use super::scanner::{Scanner, Token};
use crate::error::{Error, Result};
use crate::poly::{Conditions, Function, Ring};

/// The hidden variables of a system that is being read.
pub(super) struct Room {
    pub(super) conditions: Conditions,
    /// The ring with all variables that terms have room for.
    pub(super) ring: Ring,
    /// Set when a hidden variable has found no room.
    pub(super) is_full: bool,
    /// Whether `i` is the imaginary unit, as `I` is wherever it is no variable.
    pub(super) has_small_i: bool,
}

/// The function whose call starts at the cursor, and the cursor at its opening bracket.
pub(super) fn function_at<'a>(scanner: &Scanner<'a>) -> Option<(Function, Scanner<'a>)> {
    let (rest, mut after) = (scanner.rest(), scanner.clone());
    let function = match scanner.word() {
        "sqrt" | "Sqrt" => Function::Root(2),
        "cbrt" => Function::Root(3),
        "abs" | "Abs" => Function::Absolute,
        _ if rest.starts_with('√') => Function::Root(2),
        _ => match split_digits(rest.strip_prefix("\\sqrt")?.trim_start_matches('[')) {
            (index, closed) if rest.starts_with("\\sqrt[") && closed.starts_with(']') => {
                after.skip_to(&closed[1..]);
                let index = u32::try_from(small_value(index)).ok().filter(|&index| index > 0)?;
                return (after.token == Token::Open('}')).then_some((Function::Root(index), after));
            }
            _ => Function::Root(2),
        },
    };
    after.skip(scanner.word().len().max(if rest.starts_with('√') {
        '√'.len_utf8()
    } else if rest.starts_with('\\') {
        "\\sqrt".len()
    } else {
        0
    }));
    matches!(after.token, Token::Open(')' | ']' | '}')).then_some((function, after))
}

impl<'a, F: Scalar> Parser<'a, F> {
    /// The same in a system, unless the variables spell the function's name.
    pub(super) fn function(&self) -> Option<(Function, Scanner<'a>)> {
        let (rest, word) = (self.scanner.rest(), self.scanner.word());
        let is_product = || self.variables.spell(rest, word.len().max(1));
        self.room.as_ref().and_then(|_| function_at(&self.scanner)).filter(|_| !is_product())
    }

    /// Whether the cursor is on the root of a number without brackets in a system, as in `√2`.
    pub(super) fn starts_bare_root(&self) -> bool {
        let rest = self.scanner.rest();
        self.room.is_some()
            && rest
                .strip_prefix('√')
                .is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()))
            && self.variables.find(rest).is_none()
    }

    /// The length of the imaginary unit, if the cursor is on it in a system. No variable may start there.
    pub(super) fn imaginary_unit(&self) -> Option<usize> {
        let (room, rest) = (self.room.as_ref()?, self.scanner.rest());
        match self.scanner.word() {
            "I" => Some(1),
            "i" if room.has_small_i => Some(1),
            _ => rest
                .strip_prefix("%i")
                .filter(|after| !after.starts_with(char::is_alphanumeric))
                .map(|_| 2),
        }
    }

    pub(super) fn monomial(
        &mut self,
        variable: Option<usize>,
        value: F::Element,
    ) -> Result<Sum<F>> {
        let mut sum = self.expander.zero();
        self.term.fill(0);
        variable.into_iter().for_each(|variable| self.term[variable] = 1);
        self.expander.add(&mut sum, &self.term, value).map(|()| sum)
    }

    /// The hidden variable for a function of a sum.
    pub(super) fn hide(&mut self, function: Function, argument: Sum<F>) -> Result<Sum<F>> {
        let argument = if function == Function::Absolute {
            self.expander.power(&argument, 2)?
        } else {
            argument
        };
        let Some(room) = &mut self.room else {
            return Err(Error::invalid(match function {
                Function::Inverse => {
                    "only a number can divide or have a negative exponent: this is not a polynomial"
                }
                _ => "an exponent must be a whole number: this is not a polynomial",
            }));
        };
        let argument = self.expander.finish(&room.ring, argument, &mut self.lease)?;
        let variable = self.ring.nvars() + room.conditions.hide(function, argument)?;
        if variable >= room.ring.nvars() {
            room.is_full = true;
            return Err(Error::limit("there is no room for a hidden variable"));
        }
        self.monomial(Some(variable), self.expander.field.one())
    }

    /// Multiplies or divides the level's product by a sum to a power, which may be negative or a fraction.
    pub(super) fn multiply_by_power_of(
        &mut self,
        level: &mut Level<F>,
        mut base: Sum<F>,
        exponent: Exponent,
    ) -> Result<()> {
        if exponent.root > 1 {
            base = self.hide(Function::Root(exponent.root), base)?;
        } else if self.expander.degree(&base)? == 0 {
            let constant = self.expander.monomials(&base).next().map(|(_, value)| value.clone());
            return self.multiply_by_number(
                level,
                constant.unwrap_or_else(|| self.expander.field.zero()),
                exponent,
            );
        }
        // Each of the two needs its argument to be non-zero, even where they cancel.
        for _ in
            0..usize::from(exponent.negative) + usize::from(std::mem::take(&mut level.dividing))
        {
            base = self.hide(Function::Inverse, base)?;
        }
        if exponent.size != 1 {
            base = self.expander.power(&base, exponent.size)?;
        }
        self.multiply_by_bracket(level, base)
    }
}
