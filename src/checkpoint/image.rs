//! An image modulo one prime as bytes, the same on every platform. `docs/long-solves.md` has the
//! format, which stored files rely on.

use std::fmt;
use std::hash::Hasher;

use siphasher::sip::SipHasher13;

use crate::control::{Control, Digest, Input};
use crate::error::{Error, Result};
use crate::field::PrimeField;
use crate::linalg::{Entries, Row, Support, Typed};
use crate::poly::Ideal;

const MAGIC: &[u8; 8] = b"BBIMAGE\n";
const VERSION: u32 = 1;

/// Stands for the number of rows where the prime is unlucky, and for the first column of a row
/// whose columns are listed.
const NONE: u32 = u32::MAX;

/// A hash of an ideal, a question and the shape of its answer, which together fix the rows over Q.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Key([u8; 16]);

impl Key {
    pub(crate) fn new(ideal: &Ideal, question: &[u64]) -> Self {
        let [low, high] = [0, 1].map(|seed| {
            let mut digest = Digest::new(seed);
            let sizes = [ideal.ring().nvars(), ideal.generators().len(), question.len()];
            sizes.into_iter().for_each(|size| digest.word(size as u64));
            question.iter().for_each(|&word| digest.word(word));
            ideal.generators().iter().for_each(|generator| generator.digest(&mut digest));
            u128::from(digest.finish())
        });
        Self((low | high << 64).to_le_bytes())
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}

/// An image that has been read from bytes.
pub(crate) struct Portable {
    pub(crate) key: Key,
    pub(crate) field: PrimeField,
    /// `None` if the prime is unlucky.
    pub(crate) rows: Option<Vec<Row>>,
}

fn checksum(bytes: &[u8]) -> [u8; 8] {
    let mut hasher = SipHasher13::new_with_keys(0, 0);
    hasher.write(bytes);
    hasher.finish().to_le_bytes()
}

pub(crate) fn encode(
    key: Key,
    field: &PrimeField,
    rows: Option<&[Row]>,
    control: &Control,
) -> Result<Vec<u8>> {
    let words: usize = rows.into_iter().flatten().map(|row| 2 + 2 * row.stored()).sum();
    control.reserve(2 * words * size_of::<u32>())?;
    let mut bytes = MAGIC.to_vec();
    let put = |bytes: &mut Vec<u8>, words: &[u32]| {
        bytes.extend(words.iter().flat_map(|word| word.to_le_bytes()));
    };
    put(&mut bytes, &[VERSION, field.modulus() as u32]);
    bytes.extend(key.0);
    put(&mut bytes, &[rows.map_or(NONE, |rows| rows.len() as u32)]);
    for row in rows.into_iter().flatten().map(Entries::<u32>::of) {
        let first = row.sparse_columns().map_or(row.span().start as u32, |_| NONE);
        put(&mut bytes, &[row.stored() as u32, first]);
        put(&mut bytes, row.sparse_columns().unwrap_or_default());
        put(&mut bytes, row.values());
    }
    bytes.extend(checksum(&bytes));
    Ok(bytes)
}

/// The bytes between the magic and the checksum, if the checksum holds. This framing is the same in every version.
pub(super) fn intact(bytes: &[u8]) -> Option<&[u8]> {
    let (contents, sum) = bytes.split_last_chunk()?;
    contents.strip_prefix(MAGIC).filter(|_| checksum(contents) == *sum)
}

pub(crate) fn decode(bytes: &[u8], control: &Control) -> Result<Portable> {
    control.reserve(bytes.len().saturating_mul(size_of::<Row>() / 4))?;
    let damaged = || Error::invalid("the image is damaged or incomplete");
    let mut reader = Reader(intact(bytes).ok_or_else(damaged)?);
    match reader.word().ok_or_else(damaged)? {
        VERSION => reader.image().filter(|_| reader.0.is_empty()).ok_or_else(damaged),
        other => Err(Error::invalid(format!(
            "the image has format {other}, and this version of the library reads format {VERSION}"
        ))),
    }
}

/// The bytes that are left. Each method gives `None` if they are malformed.
struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.0.split_off(..N)?.try_into().ok()
    }

    fn word(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    fn words(&mut self, count: u32) -> Option<Vec<u32>> {
        let words = self.0.split_off(..count as usize * size_of::<u32>())?.as_chunks().0;
        Some(words.iter().copied().map(u32::from_le_bytes).collect())
    }

    fn image(&mut self) -> Option<Portable> {
        let (field, key) = (PrimeField::narrow(self.word()?.into())?, Key(self.bytes()?));
        let rows = match self.word()? {
            NONE => None,
            count => Some((0..count).map(|_| self.row(&field)).collect::<Option<_>>()?),
        };
        Some(Portable { key, field, rows })
    }

    fn row(&mut self, field: &PrimeField) -> Option<Row> {
        let (count, first) = (self.word()?, self.word()?);
        let listed = if first == NONE { Some(self.words(count)?) } else { None };
        let values = self.words(count)?;
        let columns = listed.or_else(|| Some((first..first.checked_add(count)?).collect()))?;
        let is_valid = columns.is_sorted_by(|a, b| a < b)
            && values.iter().all(|&value| u64::from(value) < field.modulus());
        is_valid.then(|| {
            Entries::collect(columns.into_iter().map(|c| c as usize).zip(values)).into_row()
        })
    }
}
