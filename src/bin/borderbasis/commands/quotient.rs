//! `reduce`, `matrix` and `minpoly`: computing in the quotient ring.

use std::borrow::Cow;
use std::io::Write;
use std::path::PathBuf;

use borderbasis::{Answer, Certainty, Format, Matrix, Polynomial, Ring};
use clap::Args;

use crate::failure::{Failure, Outcome};
use crate::flags::{Choice, EXPRESSION_FORMATS, PLAIN_FORMATS};
use crate::json;
use crate::object::{Object, Value, Verbatim};
use crate::output::term_texts;
use crate::session::Session;

/// The start of a result in JSON.
fn object(certainty: Certainty, session: &mut Session) -> Outcome<Object<'_>> {
    Ok(Object::new(session.out(), "ok")?.member("certainty", certainty.name())?)
}

fn print_line(polynomial: &Polynomial, session: &mut Session) -> Outcome {
    let (format, options) = (session.format, session.options());
    polynomial.write(session.out(), format, &options)?;
    Ok(writeln!(session.out())?)
}

#[derive(Args)]
pub struct Reduce {
    #[command(flatten)]
    choice: Choice,
    /// The polynomial, or several between commas, or - to read them from standard input
    #[arg(allow_hyphen_values = true)]
    polynomial: String,
    /// Take an ideal of any dimension, and reduce by its degrevlex Gröbner basis
    #[arg(long)]
    any_dimension: bool,
}

impl Reduce {
    pub fn run(&self, session: &mut Session) -> Outcome {
        session.allow(EXPRESSION_FORMATS)?;
        if self.polynomial == "-" && self.choice.file.as_os_str() == "-" {
            return Err(Failure::invalid(
                "standard input can hold the ideal or the polynomials, not both",
            ));
        }
        let ideal = session.ideal(&self.choice.file)?;
        let polynomials = session.polynomials(ideal.ring(), &self.polynomial)?;
        let Answer { value: forms, certainty, .. } =
            session.under(&ideal, &self.choice, |options| {
                ideal.normal_forms(&polynomials, &options.clone().any_dimension(self.any_dimension))
            })?;
        if session.format != Format::Json {
            session.doubt(certainty);
            return forms.iter().try_for_each(|form| print_line(form, session));
        }
        let mut object = object(certainty, session)?;
        if let [form] = &forms[..] {
            object = object.member("normal_form", form.to_string())?;
        }
        Ok(object.array("normal_forms", forms.iter().map(ToString::to_string))?.close()?)
    }
}

#[derive(Args)]
pub struct Multiplication {
    #[command(flatten)]
    choice: Choice,
    /// A variable, or any polynomial. Row i is its product with term i of the order ideal
    #[arg(allow_hyphen_values = true)]
    polynomial: String,
    /// Print the row, the column and the value of each non-zero entry, counted from 0
    #[arg(long)]
    sparse: bool,
}

/// The columns and the values of the non-zero entries in a row.
fn entries(matrix: &Matrix, row: usize) -> impl Iterator<Item = (usize, String)> {
    let entry = |at| Some((matrix.columns[at] as usize, matrix.values.get(at)?.to_string()));
    (matrix.row_starts[row]..matrix.row_starts[row + 1]).filter_map(entry)
}

fn dense_row(matrix: &Matrix, row: usize) -> Vec<Cow<'static, str>> {
    let mut values = vec![Cow::Borrowed("0"); matrix.size()];
    entries(matrix, row).for_each(|(column, value)| values[column] = value.into());
    values
}

impl Multiplication {
    pub fn run(&self, session: &mut Session) -> Outcome {
        session.allow(PLAIN_FORMATS)?;
        let ideal = session.ideal(&self.choice.file)?;
        let polynomial = session.polynomial(ideal.ring(), &self.polynomial)?;
        let basis = session.basis(&ideal, &self.choice)?;
        let matrix = &basis.multiplication_matrix(&polynomial, &session.options())?;
        let terms = term_texts(basis.ring(), basis.order_ideal().terms());
        // A dense print can take far longer than the computation.
        let settings = session.settings.clone();
        let in_time = || (0..matrix.size()).take_while(|_| settings.check_time().is_ok());
        let mut rows = in_time().map(|row| dense_row(matrix, row));
        let mut triples = in_time()
            .flat_map(|row| entries(matrix, row).map(move |(column, value)| (row, column, value)));
        if session.format == Format::Json {
            let object = object(basis.certainty(), session)?.member("order_ideal", terms)?;
            let object = if self.sparse {
                let entry = |(row, column, value): (usize, usize, String)| {
                    [row.to_json(), column.to_json(), value.to_json()]
                };
                object.array("entries", triples.map(entry).map(json::array).map(Verbatim))?
            } else {
                object.array("matrix", rows)?
            };
            settings.check_time()?;
            return Ok(object.close()?);
        }
        let out = session.out();
        out.comment(Format::Text, format_args!("certainty: {}", basis.certainty().name()))?;
        out.comment(Format::Text, format_args!("rows and columns: {}", terms.join(", ")))?;
        if self.sparse {
            triples.try_for_each(|(row, column, value)| writeln!(out, "{row} {column} {value}"))?;
        } else {
            rows.try_for_each(|row| writeln!(out, "{}", row.join(" ")))?;
        }
        settings.check_time()
    }
}

#[derive(Args)]
pub struct Minpoly {
    /// The ideal file, whose marks play no part, or - for standard input
    file: PathBuf,
    /// The element
    #[arg(allow_hyphen_values = true)]
    polynomial: String,
}

impl Minpoly {
    pub fn run(&self, session: &mut Session) -> Outcome {
        session.allow(EXPRESSION_FORMATS)?;
        let ideal = session.ideal(&self.file)?;
        let element = session.polynomial(ideal.ring(), &self.polynomial)?;
        let Answer { value: coefficients, certainty, .. } =
            ideal.minimal_polynomial(&element, &session.options())?;
        let line = Ring::with_characteristic(["t"], &ideal.ring().exact_characteristic())?;
        let powers = line.terms((0..).take(coefficients.len()).map(|exponent| [exponent]))?;
        let minimal = Polynomial::new(&line, &powers, &coefficients)?;
        if session.format != Format::Json {
            session.doubt(certainty);
            return print_line(&minimal, session);
        }
        let values = (0..).map_while(|power| coefficients.get(power)).map(|c| c.to_string());
        Ok(object(certainty, session)?
            .member("minimal_polynomial", minimal.to_string())?
            .member("coefficients", values.collect::<Vec<_>>())?
            .close()?)
    }
}
