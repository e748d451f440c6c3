//! A cursor in a text, which passes over blanks and comments and knows the signs in all their
//! spellings.

use super::markup;
use super::source::{is_blank, is_line_break, is_minus, place, position, quote};
use crate::error::Error;
use crate::text::name::{name_length, superscript, word_length};

/// What stands next in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Plus,
    Minus,
    Times,
    Over,
    /// `^` or `**`.
    Power,
    /// A raised digit or minus.
    Superscript,
    /// An opening bracket, with the one that closes it.
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    /// `=`, `==` or `~`.
    Equals,
    /// `<=`, `≠` and their like. `<` and `>` are brackets.
    Inequality,
    /// LaTeX's `\frac`.
    Fraction,
    /// The start of a number.
    Digit,
    /// The start of a name, or a character with no meaning.
    Other,
    End,
}

/// The cursor always stands on a token.
#[derive(Clone)]
pub(super) struct Scanner<'a> {
    text: &'a str,
    offset: usize,
    /// Where the last token ended.
    behind: usize,
    pub(super) token: Token,
    width: usize,
    /// Whether a line break lies between the last token and this one.
    pub(super) on_new_line: bool,
    /// Whether the signs of equations, of LaTeX and of Markdown are known.
    has_markup: bool,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self::at(text, 0)
    }

    /// The cursor at the first token from an offset on.
    pub(super) fn at(text: &'a str, offset: usize) -> Self {
        let token = Token::End;
        let mut scanner =
            Self { text, offset, behind: 0, token, width: 0, on_new_line: false, has_markup: true };
        scanner.skip(0);
        scanner
    }

    /// A cursor at the same place that ignores markup, for a ring whose names may contain those signs.
    pub(super) fn without_markup(self) -> Self {
        let mut scanner = Self { offset: self.behind, has_markup: false, ..self };
        scanner.skip(0);
        scanner
    }

    /// The word at the cursor, which may be empty.
    pub(super) fn word(&self) -> &'a str {
        &self.rest()[..word_length(self.rest())]
    }

    /// Moves past `text` if it is at the cursor, and says whether it was.
    pub(super) fn take_text(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        if found {
            self.skip(text.len());
        }
        found
    }

    /// The number of a line, for a note.
    pub(super) fn line_of(&self, offset: usize) -> usize {
        position(self.text, offset).line
    }

    pub(super) fn text(&self) -> &'a str {
        self.text
    }

    pub(super) fn offset(&self) -> usize {
        self.offset
    }

    pub(super) fn behind(&self) -> usize {
        self.behind
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// Moves past the token at the cursor.
    pub(super) fn step(&mut self) {
        self.skip(self.width);
    }

    /// Moves past `token` if it is at the cursor, and says whether it was.
    pub(super) fn take(&mut self, token: Token) -> bool {
        let found = self.token == token;
        if found {
            self.step();
        }
        found
    }

    /// Moves to the start of `rest`, which is a suffix of the text.
    pub(super) fn skip_to(&mut self, rest: &str) {
        self.skip(self.rest().len() - rest.len());
    }

    /// Moves forward by this many bytes, and on to the next token.
    pub(super) fn skip(&mut self, bytes: usize) {
        self.offset += bytes;
        self.behind = self.offset;
        self.on_new_line = false;
        loop {
            let rest = self.rest();
            let Some(c) = rest.chars().next() else {
                (self.token, self.width) = (Token::End, 0);
                return;
            };
            if c == '#' {
                self.offset += rest.find(is_line_break).unwrap_or(rest.len());
            } else if !c.is_ascii_graphic() && is_blank(c) {
                self.on_new_line |= is_line_break(c);
                self.offset += c.len_utf8();
            } else if let Some((token, width)) = markup::sign(c, rest).filter(|_| self.has_markup) {
                let Some(token) = token else {
                    self.offset += width;
                    continue;
                };
                (self.token, self.width) = (token, width);
                return;
            } else {
                (self.token, self.width) = match rest.as_bytes() {
                    [b'*', b'*', ..] => (Token::Power, 2),
                    [b'/', b'/', ..] => (Token::Over, 2),
                    [b'.', b'0'..=b'9', ..] => (Token::Digit, 1),
                    _ => (classify(c), c.len_utf8()),
                };
                return;
            }
        }
    }

    /// The token in words, for a message.
    pub(super) fn found(&self) -> String {
        let rest = self.rest();
        match self.token {
            Token::End => "the end of the text".into(),
            Token::Digit => quote(&rest[..super::number::split_digits(rest).0.len().max(1)]),
            _ => quote(&rest[..name_length(rest).max(self.width)]),
        }
    }

    /// Says what should stand here in place of the token.
    pub(super) fn expected(&self, what: &str) -> Error {
        let offset = if self.token == Token::End { self.behind } else { self.offset };
        self.invalid(offset, format!("expected {what}, but found {}", self.found()))
    }

    pub(super) fn invalid(&self, offset: usize, message: impl Into<String>) -> Error {
        self.place(offset, Error::invalid(message))
    }

    pub(super) fn place(&self, offset: usize, error: Error) -> Error {
        place(self.text, offset, error)
    }
}

fn classify(c: char) -> Token {
    match c {
        'a'..='z' | 'A'..='Z' => Token::Other,
        '0'..='9' => Token::Digit,
        '+' => Token::Plus,
        '*' | '·' | '×' | '⋅' | '∗' | '∙' | '\u{2062}' => Token::Times,
        '/' | '÷' | '⁄' | '∕' => Token::Over,
        '^' => Token::Power,
        '(' => Token::Open(')'),
        '[' => Token::Open(']'),
        '{' => Token::Open('}'),
        ')' | ']' | '}' => Token::Close(c),
        ',' => Token::Comma,
        ';' => Token::Semicolon,
        _ if is_minus(c) => Token::Minus,
        _ if c == '⁻' || superscript(c).is_some() => Token::Superscript,
        _ => Token::Other,
    }
}
