//! Reading, writing and the command.

#[path = "../common/mod.rs"]
mod common;

#[cfg(all(unix, feature = "cli"))]
mod checkpoint;
#[cfg(feature = "cli")]
mod command;
mod formats;
mod hosts;
mod ideal_file;
mod limits;
mod pasted;
mod points;
mod polynomials;
mod support;
