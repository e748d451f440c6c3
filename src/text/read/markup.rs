//! The signs that come with pasted text: those of equations, of LaTeX and of Markdown.

use super::scanner::Token;
use super::source::first_line;

/// The token and the length of the markup sign that a text starts with. A sign without a token counts as a blank.
#[inline]
pub(super) fn sign(first: char, text: &str) -> Option<(Option<Token>, usize)> {
    let token = match (first, text.as_bytes().get(1)) {
        ('\\', _) => return latex(text),
        ('`', _) if text.starts_with("```") => return Some((None, first_line(text).len())),
        ('&', Some(b'&')) => return Some((Some(Token::Comma), 2)),
        ('$' | '&', _) => return Some((None, 1)),
        ('=', Some(b'=')) => return Some((Some(Token::Equals), 2)),
        ('<' | '>' | '!', Some(b'=')) => return Some((Some(Token::Inequality), 2)),
        ('=' | '~', _) => Token::Equals,
        ('≤' | '≥' | '⩽' | '⩾' | '≠', _) => Token::Inequality,
        ('<' | '⟨' | '〈', _) => Token::Open('>'),
        ('>' | '⟩' | '〉', _) => Token::Close('>'),
        _ => return None,
    };
    Some((Some(token), first.len_utf8()))
}

/// The name of the command that a text starts with.
pub(super) fn command(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    rest.get(..letters.max(1))
}

fn latex(text: &str) -> Option<(Option<Token>, usize)> {
    let name = command(text)?;
    let (length, rest) = (1 + name.len(), &text[1 + name.len()..]);
    let token = match name {
        "cdot" | "times" => Token::Times,
        "frac" | "dfrac" | "tfrac" => Token::Fraction,
        "\\" => Token::Semicolon,
        "{" => Token::Open('}'),
        "}" => Token::Close('}'),
        // `\right.` closes the brace on the left of a system of equations.
        "right" if rest.starts_with('.') => return Some((Some(Token::Close('}')), length + 1)),
        "langle" => Token::Open('>'),
        "rangle" => Token::Close('>'),
        "le" | "leq" | "ge" | "geq" | "ne" | "neq" | "lt" | "gt" | "leqslant" | "geqslant" => {
            Token::Inequality
        }
        "begin" | "end" => {
            let environment = argument(rest)?;
            let has_columns = name == "begin" && rest.starts_with("{array}");
            let columns = if has_columns { argument(&rest[environment..])? } else { 0 };
            return Some((None, length + environment + columns));
        }
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "quad" | "qquad"
        | "displaystyle" | "," | ";" | ":" | "!" | " " | "[" | "]" | "(" | ")" => {
            return Some((None, length));
        }
        _ => return None,
    };
    Some((Some(token), length))
}

/// The length of a short argument in braces.
fn argument(text: &str) -> Option<usize> {
    const LONGEST: usize = 40;
    Some(2 + text.strip_prefix('{')?.bytes().take(LONGEST).position(|c| c == b'}')?)
}
