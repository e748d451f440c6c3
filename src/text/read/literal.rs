//! Numbers and exponents as they stand in a polynomial.

use dashu_int::ops::Gcd;

use super::expansion::check_degree;
use super::number::{Decimal, saturating_value, small_value, split_digits};
use super::scanner::{Scanner, Token};
use super::variables::Variables;
use crate::error::{Error, Result};
use crate::poly::Ring;
use crate::text::name::{name_length, superscript};

/// An exponent no larger than a degree may be.
#[derive(Clone, Copy)]
pub(super) struct Exponent {
    pub(super) negative: bool,
    pub(super) size: u32,
    /// The denominator, in lowest terms.
    pub(super) root: u32,
}

impl Exponent {
    pub(super) fn whole(size: u32) -> Self {
        Self { negative: false, size, root: 1 }
    }
}

/// Reads `Rational(1, 2)`, as SymPy and others write a fraction, if the scanner stands on it.
pub(super) fn called_fraction<'a>(scanner: &mut Scanner<'a>) -> Option<[(bool, Decimal<'a>); 2]> {
    if !scanner.rest().starts_with(['R', 'F', 'Q'])
        || !["Rational", "Fraction", "QQ"].contains(&scanner.word())
    {
        return None;
    }
    let (word, call) = (scanner.word(), &scanner.rest()[..name_length(scanner.rest())]);
    let (above, below) = call.get(word.len() + 1..call.len() - 1)?.split_once(',')?;
    let integer = |text: &'a str| {
        let (number, rest) = Decimal::split(text.trim().trim_start_matches('-'))?;
        rest.is_empty().then_some((text.contains('-'), number))
    };
    let fraction = [integer(above)?, integer(below)?];
    scanner.skip(call.len());
    Some(fraction)
}

/// Reads the number at the scanner. Also returns whether an `e` after it was left to be a variable, where
/// it could have started a power of ten.
pub(super) fn number<'a>(
    scanner: &mut Scanner<'a>,
    variables: &Variables,
    ring: &Ring,
) -> Result<(Decimal<'a>, bool)> {
    let (mut number, mut rest) =
        Decimal::split(scanner.rest()).ok_or_else(|| scanner.expected("a number"))?;
    let mut is_doubtful = false;
    if let Some((exponent, after)) = Decimal::split_exponent(rest) {
        // Singular prints 2*e - 3 as `2e-3`, so a variable e takes precedence.
        if variables.find(rest).is_none() {
            (number.exponent, rest) = (exponent, after);
        } else if scanner.rest()[number.whole.len()..].starts_with('.') {
            return Err(Error::invalid(
                "this can be a power of ten or a product with a variable: write * or 10^",
            ));
        } else {
            is_doubtful = true;
        }
    }
    // SymPy prints the elements of F_7 as `3 mod 7`.
    if let Some((modulus, after)) = rest.strip_prefix(" mod ").map(split_digits)
        && !modulus.is_empty()
    {
        let p = ring.exact_characteristic().to_string();
        if modulus.trim_start_matches('0') != p {
            return Err(Error::invalid(format!("the modulus is not the characteristic {p}")));
        }
        rest = after;
    }
    scanner.skip_to(rest);
    Ok((number, is_doubtful))
}

/// Reads `^2`, `**2`, `^(2)`, `^{2}`, `²` or `^(1/2)`. Where there is none of them, the exponent is 1.
#[inline]
pub(super) fn exponent(scanner: &mut Scanner) -> Result<Exponent> {
    let start = scanner.offset();
    let (negative, [size, root]) = match scanner.token {
        Token::Power => after_caret(scanner)?,
        Token::Superscript if !scanner.on_new_line => raised(scanner)?,
        _ => return Ok(Exponent::whole(1)),
    };
    refuse_tower(scanner)?;
    let common = size.gcd(root);
    let [size, root] = [size, root]
        .map(|part| check_degree(part / common).map_err(|error| scanner.place(start, error)));
    let (size, root) = (size?, root?);
    Ok(Exponent { negative: negative && size > 0, size, root })
}

/// Reads the 2 of Singular's `x2`, unless the digits are `1` or start with `0`.
pub(super) fn short_exponent(scanner: &mut Scanner) -> Result<Option<u32>> {
    if scanner.rest().starts_with('0') {
        return Ok(None);
    }
    let size = check_degree(whole_number(scanner)?)?;
    refuse_tower(scanner)?;
    Ok(Some(size).filter(|&size| size > 1))
}

fn refuse_tower(scanner: &Scanner) -> Result<()> {
    if !matches!(scanner.token, Token::Power | Token::Superscript) {
        return Ok(());
    }
    let message = "a tower of powers has two readings: write (a^b)^c, or work out the exponent";
    Err(scanner.invalid(scanner.offset(), message))
}

fn after_caret(scanner: &mut Scanner) -> Result<(bool, [u64; 2])> {
    scanner.step();
    let closer = match scanner.token {
        Token::Open(closer @ (')' | '}')) => Some(closer),
        _ => None,
    };
    if closer.is_some() {
        scanner.step();
    }
    let negative = !scanner.take(Token::Plus) && scanner.take(Token::Minus);
    let (size, start) = (whole_number(scanner)?, scanner.offset());
    let root =
        if closer.is_some() && scanner.take(Token::Over) { whole_number(scanner)? } else { 1 };
    if root == 0 {
        return Err(scanner.invalid(start, "division by zero"));
    }
    match closer {
        Some(closer) if !scanner.take(Token::Close(closer)) => Err(scanner
            .expected(&format!("\"{closer}\", as an exponent is one whole number or fraction"))),
        _ => Ok((negative, [size, root])),
    }
}

fn whole_number(scanner: &mut Scanner) -> Result<u64> {
    let (digits, rest) = split_digits(scanner.rest());
    if scanner.token != Token::Digit {
        return Err(scanner.expected("a whole number as the exponent"));
    }
    if rest.starts_with('.') {
        return Err(scanner.invalid(scanner.offset(), "an exponent must be a whole number"));
    }
    scanner.skip_to(rest);
    Ok(small_value(digits))
}

fn raised(scanner: &mut Scanner) -> Result<(bool, [u64; 2])> {
    let signed = scanner.rest();
    let digits = signed.strip_prefix('⁻').unwrap_or(signed);
    let rest = digits.trim_start_matches(|c| superscript(c).is_some());
    if rest.len() == digits.len() {
        return Err(scanner.expected("a whole number as the exponent"));
    }
    scanner.skip_to(rest);
    Ok((digits.len() < signed.len(), [saturating_value(digits.chars().map_while(superscript)), 1]))
}
