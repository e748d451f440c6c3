//! Images that outlive a call: a directory with one file for each.
//!
//! A file is written once and in place, and its checksum tells whether that was finished. So a kill
//! at any moment loses only the images under way. No intact file is ever changed or removed.

mod image;

use std::fs;
use std::io::{self, ErrorKind::NotFound};
use std::path::{Path, PathBuf};

use image::intact;
pub(crate) use image::{Key, Portable, decode, encode};

use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::field::PrimeField;
use crate::linalg::Row;

const EXTENSION: &str = ".image";

#[derive(Clone)]
pub(crate) struct Checkpoint {
    directory: PathBuf,
    key: Key,
}

fn failure(action: &str, path: &Path) -> impl FnOnce(io::Error) -> Error {
    move |cause| {
        let message = format!("the checkpoint {} cannot be {action}: {cause}", path.display());
        Error::new(ErrorKind::WriteFailed, message)
    }
}

/// Makes the call's directory, if it has one, so that a wrong path is refused before any work.
pub(crate) fn make_directory(control: &Control) -> Result<()> {
    control.checkpoint().map_or(Ok(()), |at| fs::create_dir_all(at).map_err(failure("made", at)))
}

/// The bytes of a plain file, or none if there is no such file.
fn read(path: &Path, control: &Control) -> Result<Vec<u8>> {
    match fs::metadata(path) {
        Ok(file) if file.is_file() => control.reserve(file.len() as usize)?,
        Err(cause) if cause.kind() != NotFound => return Err(failure("read", path)(cause)),
        _ => return Ok(Vec::new()),
    }
    fs::read(path).map_err(failure("read", path))
}

impl Checkpoint {
    pub(crate) fn new(directory: &Path, key: Key) -> Self {
        Self { directory: directory.into(), key }
    }

    pub(crate) fn store(
        &self,
        field: &PrimeField,
        rows: Option<&[Row]>,
        control: &Control,
    ) -> Result<()> {
        let path = self.directory.join(format!("{}-{}{EXTENSION}", self.key, field.modulus()));
        if intact(&read(&path, control)?).is_some() {
            return Ok(());
        }
        let written = fs::write(&path, encode(self.key, field, rows, control)?);
        written.inspect_err(|_| _ = fs::remove_file(&path)).map_err(failure("written", &path))
    }

    /// Visits the stored images that have this key, in the order of their names.
    pub(crate) fn for_each_image(
        &self,
        control: &Control,
        visit: &mut dyn FnMut(Portable) -> Result<()>,
    ) -> Result<()> {
        let (directory, key, mut names) = (&self.directory, self.key.to_string(), Vec::new());
        for entry in fs::read_dir(directory).map_err(failure("read", directory))? {
            control.check()?;
            let name = entry.map_err(failure("read", directory))?.file_name().into_string();
            names.extend(name.ok().filter(|n| n.starts_with(&key) && n.ends_with(EXTENSION)));
        }
        names.sort_unstable();
        for name in names {
            match decode(&read(&directory.join(name), control)?, control) {
                Ok(image) if image.key == self.key => visit(image)?,
                Err(error) if error.kind() != ErrorKind::InvalidInput => return Err(error),
                _ => {}
            }
        }
        Ok(())
    }
}
