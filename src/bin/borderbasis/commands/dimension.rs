//! `dimension`: the size of the set of solutions, finite or not.

use std::io::Write;
use std::path::PathBuf;

use borderbasis::Format;
use clap::Args;

use crate::failure::Outcome;
use crate::flags::PLAIN_FORMATS;
use crate::object::Object;
use crate::session::Session;

#[derive(Args)]
pub struct Dimension {
    /// The ideal file, whose marks play no part, or - for standard input
    file: PathBuf,
}

impl Dimension {
    pub fn run(&self, session: &mut Session) -> Outcome {
        session.allow(PLAIN_FORMATS)?;
        let ideal = session.ideal(&self.file)?;
        let answer = ideal.dimension(&session.options())?;
        let (certainty, found) = (answer.certainty.name(), answer.value);
        let free: Vec<&str> =
            found.free_variables.iter().map(|&x| ideal.ring().variables()[x].as_str()).collect();
        if session.format == Format::Json {
            return Ok(Object::new(session.out(), "ok")?
                .member("certainty", certainty)?
                .member("krull_dimension", i128::from(found.krull_dimension))?
                .member("degree", found.degree)?
                .member("free_variables", free)?
                .close()?);
        }
        let (out, free) =
            (session.out(), if free.is_empty() { "none".into() } else { free.join(", ") });
        writeln!(out, "certainty: {certainty}\nkrull dimension: {}", found.krull_dimension)?;
        Ok(writeln!(out, "degree: {}\nfree variables: {free}", found.degree)?)
    }
}
