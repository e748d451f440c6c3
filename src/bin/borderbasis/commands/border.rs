//! `border`: an order ideal on its own.

use std::io::Write;

use borderbasis::{Format, OrderIdeal, TermOrder};
use clap::Args;

use crate::failure::{Failure, Outcome};
use crate::flags::{PLAIN_FORMATS, any_order};
use crate::object::Object;
use crate::session::Session;

#[derive(Args)]
pub struct Border {
    /// The terms of the order ideal, such as "1,x,y"
    terms: String,
    /// The order that sorts the terms
    #[arg(long, default_value = "degrevlex", value_parser = any_order())]
    order: TermOrder,
    /// Print only the index of this term: 0 inside, 1 on the border, and so on
    #[arg(long, value_name = "TERM")]
    index: Option<String>,
}

impl Border {
    pub fn run(&self, session: &mut Session) -> Outcome {
        let ring = &session.given_ring()?;
        let terms = session.terms(ring, Some(&self.terms), "the terms")?;
        let order_ideal = OrderIdeal::new(ring, &terms, self.order)?;
        let (format, options) = (session.format, session.options());
        let Some(term) = &self.index else {
            return Ok(order_ideal.write(session.out(), format, &options)?);
        };
        session.allow(PLAIN_FORMATS)?;
        let term = session.terms(ring, Some(term), "--index")?;
        if term.len() != 1 {
            return Err(Failure::invalid("--index takes one term"));
        }
        let index = order_ideal.index(&term[0])?;
        if format == Format::Json {
            return Ok(Object::new(session.out(), "ok")?.member("index", index)?.close()?);
        }
        Ok(writeln!(session.out(), "{index}")?)
    }
}
