//! What solutions gain from algebraic coordinates: radicals, and minimal polynomials that are listed once.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::notation::Notation;
use super::sink::Sink;
use super::{Format, json};
use crate::algebraic::{Algebraic, Style};
use crate::api::Solutions;
use crate::error::Result;
use crate::field::{Field, LentValues, with_field};
use crate::poly::Polynomial;

/// The polynomials that a text refers to, in the order of their first use.
#[derive(Default)]
pub(super) struct Listed<'a> {
    polynomials: Vec<&'a LentValues>,
    numbers: FxHashMap<&'a LentValues, usize>,
    /// The same by address, which spares hashing a long polynomial for each of its roots.
    known: FxHashMap<*const LentValues, usize>,
}

impl<'a> Listed<'a> {
    /// For people, only the polynomials whose roots have no radicals.
    pub(super) fn new(solutions: &'a Solutions, format: Format) -> Self {
        let (mut listed, is_for_people) =
            (Self::default(), matches!(format, Format::Text | Format::Latex));
        let numbers = solutions.iter().flat_map(|solution| &solution.algebraic);
        for number in numbers.filter(|number| !(is_for_people && number.radicals.is_some())) {
            listed.known.entry(Arc::as_ptr(&number.polynomial)).or_insert_with(|| {
                *listed.numbers.entry(&number.polynomial).or_insert_with(|| {
                    listed.polynomials.push(&number.polynomial);
                    listed.polynomials.len()
                })
            });
        }
        listed
    }

    /// The position of a number's polynomial, from 1.
    fn position(&self, number: &Algebraic) -> usize {
        self.known[&Arc::as_ptr(&number.polynomial)]
    }

    /// A coordinate in text or LaTeX: its radicals, or else its decimal and the name of its polynomial.
    pub(super) fn coordinate(
        &self,
        number: &Algebraic,
        decimal: String,
        unit: &str,
        notation: &Notation,
    ) -> String {
        let is_latex = notation.format == Format::Latex;
        match &number.radicals {
            Some(radicals) => {
                radicals.text(&Style { is_latex, unit: if is_latex { unit } else { "I" } })
            }
            None if is_latex => format!(
                r"{decimal} \text{{ (root of ${}$)}}",
                name(self.position(number), notation)
            ),
            None => format!("{decimal} (root of {})", name(self.position(number), notation)),
        }
    }

    /// What follows the solutions.
    pub(super) fn write(
        &self,
        solutions: &Solutions,
        notation: &Notation,
        sink: &mut Sink,
    ) -> Result<()> {
        if self.polynomials.is_empty() {
            return Ok(());
        }
        match notation.format {
            Format::Text | Format::Latex => self.write_equations(solutions, notation, sink),
            Format::Singular | Format::Macaulay2 | Format::Cocoa => {
                self.write_lists(solutions, notation, sink)
            }
            _ => Ok(()),
        }
    }

    fn write_equations(
        &self,
        solutions: &Solutions,
        own: &Notation,
        sink: &mut Sink,
    ) -> Result<()> {
        let ring = solutions.ring().with_variables(vec![
            Notation::text(solutions.ring()).identifier(&own.identifier("t")),
        ]);
        let (notation, is_latex) = (Notation::new(&ring, own.format)?, own.format == Format::Latex);
        for (position, values) in (1..).zip(&self.polynomials) {
            let polynomial = with_field!(ring, field => {
                let values = field.import(&values.values).unwrap_or_default();
                Polynomial::sum(&ring, field, (0..).map(|k| [k]).zip(values.iter().cloned()))
            });
            let name = name(position, own);
            sink.push(&if is_latex {
                format!("{{\\allowdisplaybreaks\n\\begin{{align*}}\n{name} &= ")
            } else {
                format!("{name} = ")
            });
            sink.polynomial(&notation, &polynomial, None)?;
            sink.push(if is_latex { "\n\\end{align*}}\n" } else { "\n" });
        }
        Ok(())
    }

    /// Lists of integers and strings, which belong to no ring and so lose no digit in one of floating point.
    fn write_lists(
        &self,
        solutions: &Solutions,
        notation: &Notation,
        sink: &mut Sink,
    ) -> Result<()> {
        sink.control.reserve(self.polynomials.iter().map(|f| 8 * f.values.bytes()).sum())?;
        let integer = |c| {
            if notation.format == Format::Singular {
                format!("bigint({c})")
            } else {
                format!("{c}")
            }
        };
        sink.push(&notation.assign_list(
            "P",
            self.polynomials.iter().map(|f| notation.list(f.values.iter().map(integer))),
        ));
        let table = |letter, cell: &dyn Fn(&Algebraic) -> String| {
            notation.assign_list(
                letter,
                solutions.iter().map(|solution| notation.list(solution.algebraic.iter().map(cell))),
            )
        };
        let is_macaulay2 = notation.format == Format::Macaulay2;
        sink.push(&table("A", &|number| {
            (self.position(number) - usize::from(is_macaulay2)).to_string()
        }));
        let style = Style { is_latex: false, unit: if is_macaulay2 { "ii" } else { "I" } };
        sink.push(&table("E", &|number| {
            json::string(
                &number.radicals.as_ref().map_or(String::new(), |radicals| radicals.text(&style)),
            )
        }));
        sink.pass()
    }
}

/// The name of a listed polynomial, which no variable has.
fn name(position: usize, notation: &Notation) -> String {
    let stem = |letter: &String| {
        notation.ring.variables().iter().all(|variable| {
            variable.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_') != letter
        })
    };
    let letter = (1..)
        .map(|length| "p".repeat(length))
        .find(stem)
        .expect("there are finitely many variables");
    if notation.format == Format::Latex {
        format!("{letter}_{{{position}}}")
    } else {
        format!("{letter}{position}")
    }
}

/// The value of `algebraic` in JSON.
pub(super) fn as_json(numbers: &[Algebraic], sink: &Sink) -> Result<String> {
    let object = |number: &Algebraic| {
        sink.control.reserve(8 * number.polynomial.values.bytes())?;
        let polynomial = json::array(number.polynomial.values.iter().map(|c| format!("\"{c}\"")));
        Ok(json::object([
            ("polynomial", polynomial),
            ("radicals", number.radicals().map_or("null".into(), |text| json::string(&text))),
        ]))
    };
    Ok(json::array(numbers.iter().map(object).collect::<Result<Vec<_>>>()?))
}
