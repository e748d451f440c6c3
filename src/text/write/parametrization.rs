//! A parametrization: its form, and its polynomials in one new variable.

use super::document::Document;
use super::notation::Notation;
use super::sink::Sink;
use super::{Format, json};
use crate::api::Parametrization;
use crate::error::Result;
use crate::field::{Coefficients, Field, Values, with_field};
use crate::poly::{Polynomial, Ring, TermOrder};

/// What a polynomial is called, in plain text and in LaTeX.
type Label = [String; 2];

pub(super) fn write(found: &Parametrization, format: Format, sink: &mut Sink) -> Result<()> {
    let own = Notation::new(found.ring(), format)?;
    // The ring has one more variable, which stands for the form.
    let name = Notation::text(found.ring()).identifier(&own.identifier("t"));
    let ring = found.ring().with_variable(&name);
    let (notation, nvars) = (Notation::new(&ring, format)?, found.ring().nvars());
    let mut document = Document::new(&own, sink).commented();
    document.word("certainty", found.certainty().name());
    document.fact("dimension", found.dimension());
    document.fact("distinct", found.distinct());
    if format == Format::Json {
        document.variables();
        return as_json(found, sink);
    }
    let t = &notation.names[nvars];
    if format == Format::Text {
        document.fact(
            "at_each_solution",
            format_args!("w({t}) = 0, and each variable is its v({t})/w'({t})"),
        );
    }
    Document::new(&notation, sink).ring(TermOrder::DegRevLex, found.distinct() as u32);

    let in_t = |coefficients| spread(&ring, coefficients, |k| (nvars, k as u32));
    let label = |plain: &str, latex: &str, index: &dyn std::fmt::Display| {
        [format!("{plain}[{index}]"), format!("{latex}_{{{index}}}")]
    };
    let numerators = found.numerators().iter().zip(notation.names.iter());
    let numerators = numerators.map(|(v, name)| (label("v", "v", name), v)).collect();
    let factors = found
        .factors()
        .iter()
        .filter(|_| found.distinct() < found.dimension() || !is_for_people(format));
    let factors =
        factors.map(|f| (label("multiplicity", "w", &f.multiplicity), &f.polynomial)).collect();

    let mut sheet = Sheet { notation: &notation, sink, lines: 0 };
    sheet.assign("L", [t.clone(), t.clone()], &spread(&ring, found.form(), |x| (x, 1)))?;
    sheet.assign("w", ["w".into(), "w".into()], &in_t(found.polynomial()))?;
    sheet.list("V", numerators, &in_t)?;
    sheet.list("F", factors, &in_t)?;
    sheet.sink.push(
        &notation.assign_list("M", found.factors().iter().map(|f| f.multiplicity.to_string())),
    );
    sheet.sink.push(if format == Format::Latex { "\n\\end{align*}}\n" } else { "" });
    Ok(())
}

fn is_for_people(format: Format) -> bool {
    matches!(format, Format::Text | Format::Latex)
}

/// The polynomial in which each coefficient stands at the power of a variable that its index gives.
fn spread(
    ring: &Ring,
    coefficients: &Coefficients,
    place: impl Fn(usize) -> (usize, u32),
) -> Polynomial {
    let term = |index: usize| {
        let (mut term, (variable, exponent)) = (vec![0; ring.nvars()], place(index));
        term[variable] = exponent;
        term
    };
    let coefficients = Values::from_public(coefficients);
    with_field!(ring, field => {
        let values = field.import(&coefficients).unwrap_or_default();
        Polynomial::sum(ring, field, (0..).map(term).zip(values.iter().cloned()))
    })
}

/// Named polynomials: equations for people, and assignments for other systems.
struct Sheet<'a, 'b> {
    notation: &'a Notation<'a>,
    sink: &'a mut Sink<'b>,
    lines: usize,
}

impl Sheet<'_, '_> {
    fn assign(
        &mut self,
        letter: &str,
        [plain, latex]: Label,
        polynomial: &Polynomial,
    ) -> Result<()> {
        let name = self.notation.identifier(letter);
        let (before, after) = match self.notation.format {
            Format::Singular => (format!("poly {name} = "), ";\n"),
            Format::Macaulay2 => (format!("{name} = "), ";\n"),
            Format::Cocoa => (format!("{name} := "), ";\n"),
            Format::Latex if self.lines == 0 => {
                (format!("{{\\allowdisplaybreaks\n\\begin{{align*}}\n{latex} &= "), "")
            }
            Format::Latex => (format!(" \\\\\n{latex} &= "), ""),
            _ => (format!("{plain} = "), "\n"),
        };
        self.lines += 1;
        self.sink.push(&before);
        self.sink.polynomial(self.notation, polynomial, None)?;
        self.sink.push(after);
        Ok(())
    }

    fn list<'c>(
        &mut self,
        letter: &str,
        members: Vec<(Label, &'c Coefficients)>,
        spell: &dyn Fn(&'c Coefficients) -> Polynomial,
    ) -> Result<()> {
        if is_for_people(self.notation.format) {
            return members
                .into_iter()
                .try_for_each(|(label, f)| self.assign(letter, label, &spell(f)));
        }
        let notation = self.notation;
        Document::new(notation, self.sink).named(letter, members.len(), |layout, sink| {
            members.iter().enumerate().try_for_each(|(i, (_, f))| {
                layout.before(i, &mut sink.text);
                sink.polynomial(notation, &spell(f), None)
            })
        })
    }
}

fn as_json(found: &Parametrization, sink: &mut Sink) -> Result<()> {
    let mut array = |before: &str, values: &Coefficients, after: &str| {
        sink.push(before);
        for (i, value) in (0..).map_while(|i| values.get(i)).enumerate() {
            sink.push(if i == 0 { "[" } else { ", " });
            sink.push(&json::string(&value.to_string()));
            sink.pass()?;
        }
        sink.push(if values.is_empty() { "[]" } else { "]" });
        sink.push(after);
        Ok(())
    };
    array(",\n \"form\": ", found.form(), "")?;
    array(",\n \"polynomial\": ", found.polynomial(), ",\n \"numerators\": [")?;
    for (i, numerator) in found.numerators().iter().enumerate() {
        let is_last = i + 1 == found.numerators().len();
        array("\n  ", numerator, if is_last { "],\n \"factors\": [" } else { "," })?;
    }
    for (i, factor) in found.factors().iter().enumerate() {
        let before = format!("\n  {{\"multiplicity\": {}, \"polynomial\": ", factor.multiplicity);
        array(
            &before,
            &factor.polynomial,
            if i + 1 == found.factors().len() { "}" } else { "}," },
        )?;
    }
    sink.push("]}\n");
    Ok(())
}
