//! JSON objects that are written as they grow.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::json;
use crate::output::Output;

/// What can be the value of a member.
pub trait Value {
    fn to_json(&self) -> String;
}

/// A value that is JSON already.
pub struct Verbatim(pub String);

impl Value for Verbatim {
    fn to_json(&self) -> String {
        self.0.clone()
    }
}

macro_rules! values {
    ($write:expr => $($kind:ty),*) => {$(
        impl Value for $kind {
            fn to_json(&self) -> String {
                $write(self)
            }
        }
    )*};
}

values!(ToString::to_string => bool, u32, u64, usize, i128);
values!(json::string => &str, String, Cow<'_, str>);

impl<T: Value> Value for Vec<T> {
    fn to_json(&self) -> String {
        json::array(self.iter().map(T::to_json))
    }
}

/// An object with one member on each line.
pub struct Object<'a> {
    out: &'a mut Output,
    is_empty: bool,
}

impl<'a> Object<'a> {
    /// An object whose status is not known yet.
    pub fn open(out: &'a mut Output) -> Self {
        Self { out, is_empty: true }
    }

    pub fn new(out: &'a mut Output, status: &str) -> io::Result<Self> {
        Self::open(out).member("status", status)
    }

    fn key(&mut self, key: &str) -> io::Result<()> {
        if std::mem::take(&mut self.is_empty) {
            return write!(self.out, "{{{}: ", json::string(key));
        }
        write!(self.out, "{}", json::next_key(key))
    }

    pub fn member(mut self, key: &str, value: impl Value) -> io::Result<Self> {
        self.key(key)?;
        write!(self.out, "{}", value.to_json()).map(|()| self)
    }

    /// A member that is a long array, with one value on each line.
    pub fn array(mut self, key: &str, values: impl IntoIterator<Item: Value>) -> io::Result<Self> {
        self.key(key)?;
        write!(self.out, "[")?;
        for (count, value) in values.into_iter().enumerate() {
            write!(self.out, "{}\n  {}", if count == 0 { "" } else { "," }, value.to_json())?;
        }
        write!(self.out, "]").map(|()| self)
    }

    pub fn close(self) -> io::Result<()> {
        writeln!(self.out, "}}")
    }
}
