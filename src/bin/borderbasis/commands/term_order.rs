//! `term-order`: whether some term ordering gives the order ideal of a basis.

use std::io::Write;

use borderbasis::{Basis, Format, Inequality, Weighting};
use clap::Args;

use crate::failure::{Failure, NO, Outcome};
use crate::flags::{Choice, PLAIN_FORMATS};
use crate::json;
use crate::object::{Object, Value, Verbatim};
use crate::output::term_texts;
use crate::session::Session;

#[derive(Args)]
pub struct Test {
    #[command(flatten)]
    choice: Choice,
}

impl Test {
    pub fn run(&self, session: &mut Session) -> Outcome {
        session.allow(PLAIN_FORMATS)?;
        let ideal = session.ideal(&self.choice.file)?;
        let basis = session.basis(&ideal, &self.choice)?;
        match basis.term_ordering(&session.options())? {
            Weighting::Weights(weights) => yes(&basis, &weights, session),
            Weighting::Contradiction(inequalities) => no(&basis, &inequalities, session),
        }
    }
}

fn object<'a>(status: &str, basis: &Basis, session: &'a mut Session) -> Outcome<Object<'a>> {
    Ok(Object::new(session.out(), status)?
        .member("certainty", basis.certainty().name())?
        .member("order_ideal", term_texts(basis.ring(), basis.order_ideal().terms()))?)
}

fn yes(basis: &Basis, weights: &[u64], session: &mut Session) -> Outcome {
    if session.format == Format::Json {
        return Ok(object("ok", basis, session)?.member("weights", weights.to_vec())?.close()?);
    }
    let named = basis.ring().variables().iter().zip(weights);
    let named: Vec<String> = named.map(|(name, weight)| format!("{name} = {weight}")).collect();
    let (certainty, named) = (basis.certainty().name(), named.join(", "));
    Ok(writeln!(session.out(), "yes ({certainty}): any ordering by the weights {named}")?)
}

fn no(basis: &Basis, inequalities: &[Inequality], session: &mut Session) -> Outcome {
    const MESSAGE: &str = "no term ordering gives this order ideal";
    let text = |term: &[u32]| basis.ring().term_text(term);
    let rows = inequalities.iter().map(|row| (text(&row.corner), text(&row.term), row.multiplier));
    if session.format == Format::Json {
        let rows = rows.map(|(c, t, times)| {
            let members =
                [("corner", c.to_json()), ("multiplier", times.to_json()), ("term", t.to_json())];
            Verbatim(json::object(members))
        });
        let object = object("no_term_order", basis, session)?.member("message", MESSAGE)?;
        object.array("inequalities", rows)?.close()?;
    } else {
        let out = session.out();
        writeln!(out, "no ({}): {MESSAGE}. It would need", basis.certainty().name())?;
        for (corner, term, multiplier) in rows {
            let times =
                if multiplier == 1 { String::new() } else { format!("  ({multiplier} times)") };
            writeln!(out, "  {corner} > {term}{times}")?;
        }
        writeln!(out, "but the product of the left sides divides that of the right sides.")?;
    }
    Err(Failure::Printed(NO))
}
