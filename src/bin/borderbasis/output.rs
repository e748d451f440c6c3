//! Standard output, and notes on standard error.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use borderbasis::{Format, Ring, Terms};

/// Standard output, which remembers whether it has been used and whether its reader has left.
pub struct Output {
    out: BufWriter<Box<dyn Write>>,
    pub is_used: bool,
    pub is_abandoned: bool,
}

/// The standard library's handle searches all output for line ends, which a file does not.
fn unbuffered() -> Box<dyn Write> {
    #[cfg(unix)]
    if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return Box::new(std::fs::File::from(descriptor));
    }
    Box::new(io::stdout())
}

impl Output {
    pub fn new() -> Self {
        Self { out: BufWriter::new(unbuffered()), is_used: false, is_abandoned: false }
    }

    fn watch<T>(&mut self, result: io::Result<T>) -> io::Result<T> {
        result.inspect_err(|error| self.is_abandoned |= error.kind() == io::ErrorKind::BrokenPipe)
    }

    /// A line that the reader of this format passes over.
    pub fn comment(&mut self, format: Format, text: impl Display) -> io::Result<()> {
        let sign = match format {
            Format::Singular => "//",
            Format::Macaulay2 | Format::Cocoa => "--",
            Format::Latex => "%",
            _ => "#",
        };
        writeln!(self, "{sign} {text}")
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.is_used |= !bytes.is_empty();
        let result = self.out.write(bytes);
        self.watch(result)
    }

    fn flush(&mut self) -> io::Result<()> {
        let result = self.out.flush();
        self.watch(result)
    }
}

/// A line on standard error. If that is closed, there is nobody to tell.
pub fn note(text: impl Display) {
    _ = writeln!(io::stderr(), "borderbasis: {text}");
}

pub fn term_texts(ring: &Ring, terms: &Terms) -> Vec<String> {
    terms.iter().map(|term| ring.term_text(term)).collect()
}
