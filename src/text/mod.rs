//! Reading and writing. What is written as text reads back as the same thing.

mod name;
mod read;
mod write;

pub(crate) use read::characteristic;
pub use write::Format;
