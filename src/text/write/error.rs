//! A failure, with its witness where the format has room for one.

use super::document::comment;
use super::sink::Sink;
use super::{Format, json, svg};
use crate::error::{Error, Result};
use crate::poly::{Ring, Witness};

pub(super) fn write(
    error: &Error,
    ring: Option<&Ring>,
    format: Format,
    sink: &mut Sink,
) -> Result<()> {
    // The terms of a witness mean nothing in a ring of another size.
    let fits = |ring: &&Ring| match error.witness() {
        Some(Witness::MissingDivisor { term, .. }) => term.len() == ring.nvars(),
        _ => true,
    };
    let ring = ring.filter(fits);
    match format {
        Format::Json => return write_json(error, ring, sink),
        Format::Svg => return svg::failure(error, ring, sink),
        Format::Text => {}
        _ => sink.push(&format!("{} ", comment(format))),
    }
    // A line break would end the comment.
    let message = error.message().replace(|c: char| c.is_whitespace(), " ");
    let doubt = error.certainty().map_or(String::new(), |c| format!(" ({})", c.name()));
    sink.push(&format!("{}{doubt}: {message}\n", error.kind().name()));
    Ok(())
}

fn write_json(error: &Error, ring: Option<&Ring>, sink: &mut Sink) -> Result<()> {
    let member = |key: &str, value: String| format!(",\n \"{key}\": {value}");
    sink.push(&format!("{{\"status\": \"{}\"", error.kind().name()));
    sink.push(&member("message", json::string(error.message())));
    if let Some(certainty) = error.certainty() {
        sink.push(&member("certainty", json::string(certainty.name())));
    }
    if let Some(at) = error.position() {
        sink.push(&member("line", at.line.to_string()));
        sink.push(&member("column", at.column.to_string()));
    }
    let kind = |name| ("kind", json::string(name));
    let witness = match (error.witness(), ring) {
        (Some(Witness::MissingDivisor { set, term, divisor, universe_size }), Some(ring)) => {
            sink.push(&member("order_ideal", "[".into()));
            for (count, term) in set.iter().enumerate() {
                sink.push(if count == 0 { "" } else { ", " });
                sink.push(&json::string(&ring.term_text(term)));
                sink.pass()?;
            }
            sink.push("]");
            if let Some(size) = universe_size {
                sink.push(&member("universe_size", size.to_string()));
            }
            let [term, divisor] = [term, divisor].map(|term| json::string(&ring.term_text(term)));
            vec![kind("missing_divisor"), ("term", term), ("divisor", divisor)]
        }
        (Some(Witness::Span { degree, rank, dimension }), _) => vec![
            kind("span"),
            ("degree", degree.to_string()),
            ("rank", rank.to_string()),
            ("dimension", dimension.to_string()),
        ],
        (Some(Witness::Size { terms, dimension }), _) => {
            vec![kind("size"), ("terms", terms.to_string()), ("dimension", dimension.to_string())]
        }
        (Some(Witness::Relation(relation)), _) => {
            vec![kind("relation"), ("polynomial", json::string(&relation.to_string()))]
        }
        _ => Vec::new(),
    };
    if !witness.is_empty() {
        sink.push(&member("witness", json::object(witness)));
    }
    sink.push("}\n");
    Ok(())
}
