//! The few pieces of JSON that we write. The command includes this file too.

use std::fmt::Write;

/// The inside of a JSON string.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '"' | '\\' => escaped.extend(['\\', c]),
            '\0'..='\u{1f}' | '\u{2028}' | '\u{2029}' => _ = write!(escaped, "\\u{:04x}", c as u32),
            _ => escaped.push(c),
        }
    }
    escaped
}

pub(super) fn string(text: &str) -> String {
    format!("\"{}\"", escape(text))
}

pub(super) fn array(values: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", values.into_iter().collect::<Vec<_>>().join(", "))
}

pub(super) fn object<'a>(members: impl IntoIterator<Item = (&'a str, String)>) -> String {
    let members = members.into_iter().map(|(key, value)| format!("\"{key}\": {value}"));
    format!("{{{}}}", members.collect::<Vec<_>>().join(", "))
}

/// What follows a member of a document, which has one on each line, up to the next one's value.
pub(super) fn next_key(key: &str) -> String {
    format!(",\n \"{key}\": ")
}
