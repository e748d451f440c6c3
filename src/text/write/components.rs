//! A decomposition: its components one after another.

use super::document::{Document, highest_exponent};
use super::notation::Notation;
use super::sink::Sink;
use super::{Format, basis};
use crate::api::Decomposition;
use crate::error::Result;
use crate::poly::TermOrder;

pub(super) fn write(found: &Decomposition, format: Format, sink: &mut Sink) -> Result<()> {
    let (notation, control) = (Notation::new(found.ring(), format)?, sink.control);
    let bases = || found.iter().filter_map(|component| component.basis());
    let mut document = Document::new(&notation, sink);
    if bases().next().is_some() {
        document = document.commented();
    }
    document.word("certainty", found.certainty().name());
    document.fact("dimension", found.dimension());
    document.fact("count", found.len());
    document.ring(
        TermOrder::DegRevLex,
        bases().map(|basis| highest_exponent(basis.order_ideal().border())).max().unwrap_or(0),
    );
    if format == Format::Json {
        document.fact("components", "[");
    }
    for (number, component) in (1..).zip(found.iter()) {
        control.check()?;
        document.part(number, "degree", component.degree());
        document.fact("multiplicity", component.multiplicity());
        if let Some(own) = component.basis() {
            basis::lists(own, &notation, true, &mut document)?;
        }
    }
    if format == Format::Json {
        sink.push(if found.is_empty() { "]}\n" } else { "}]}\n" });
    }
    sink.push(&notation.assign_list(
        "C",
        (1..=bases().count()).map(|number| notation.identifier(&format!("G{number}"))),
    ));
    sink.push(
        &notation.assign_list("D", found.iter().map(|component| component.degree().to_string())),
    );
    sink.push(
        &notation
            .assign_list("M", found.iter().map(|component| component.multiplicity().to_string())),
    );
    Ok(())
}
