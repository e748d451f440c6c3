//! A row over any field. The algorithms above the kernels know only this type, and so are compiled once.

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use dashu_int::IBig;

use super::entries::joint_span;
use super::large::LargeRow;
use super::{Entries, RationalRow};

/// A row in the form that suits its field. The rows of one product are all of one kind, or zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Row {
    /// The only form of the zero row, except in a recording.
    #[default]
    Zero,
    Short(Entries<u32>),
    Wide(Entries<u64>),
    Large(Box<LargeRow>),
    Rational(Box<RationalRow>),
    /// A row with its number in a recording.
    Recorded(Arc<Row>, usize),
}

/// A row of one kind, as the kernels see it.
pub(crate) trait Typed: Support + Sized + 'static {
    /// The row, which must be of this kind or zero.
    fn of(row: &Row) -> &Self;

    fn into_row(self) -> Row;
}

macro_rules! typed {
    ($type:ty, $variant:ident) => {
        impl Typed for $type {
            #[inline(always)]
            fn of(row: &Row) -> &Self {
                static ZERO: LazyLock<$type> = LazyLock::new(Default::default);
                match row {
                    Row::$variant(row) => row,
                    Row::Zero => &ZERO,
                    _ => unreachable!("the row lies over another field"),
                }
            }

            #[inline]
            fn into_row(self) -> Row {
                if self.is_zero() { Row::Zero } else { Row::$variant(self.into()) }
            }
        }
    };
}

typed!(Entries<u32>, Short);
typed!(Entries<u64>, Wide);
typed!(LargeRow, Large);
typed!(RationalRow, Rational);

pub(crate) fn typed<'a, T: Typed>(rows: &[&'a Row]) -> Vec<&'a T> {
    rows.iter().map(|row| T::of(row)).collect()
}

pub(crate) fn untyped<T: Typed>(rows: Vec<T>) -> Vec<Row> {
    rows.into_iter().map(T::into_row).collect()
}

impl Row {
    pub(crate) fn rational(&self) -> &RationalRow {
        Typed::of(self)
    }

    /// Whether the row is a unit vector.
    pub(crate) fn is_unit(&self) -> bool {
        match self {
            Self::Zero => false,
            Self::Short(row) => row.values() == [1],
            Self::Wide(row) => row.values() == [1],
            Self::Large(row) => row.is_unit(),
            Self::Rational(row) => {
                row.entries().values() == std::slice::from_ref(row.denominator())
            }
            Self::Recorded(row, _) => row.is_unit(),
        }
    }
}

/// Where a row has entries, whatever they are.
#[derive(Clone, Copy)]
pub(crate) struct Pattern<'a> {
    pub(super) start: usize,
    /// The columns of a sparse row. A dense row has none: its values stand from `start` on.
    pub(super) columns: &'a [u32],
    pub(super) values: Stored<'a>,
}

/// The stored values of a row, or numbers that are zero where those are.
#[derive(Clone, Copy)]
pub(crate) enum Stored<'a> {
    Flags(&'a [u8]),
    Short(&'a [u32]),
    Wide(&'a [u64]),
    Integers(&'a [IBig]),
}

/// Evaluates an expression with a name bound to the slice of the values.
macro_rules! with_slice {
    ($stored:expr, $values:ident => $body:expr) => {
        match $stored {
            Stored::Flags($values) => $body,
            Stored::Short($values) => $body,
            Stored::Wide($values) => $body,
            Stored::Integers($values) => $body,
        }
    };
}

#[inline(always)]
fn is_nonzero<V: Default + PartialEq>(value: &V) -> bool {
    *value != V::default()
}

/// The columns of the non-zero entries of a row, ascending.
#[derive(Clone)]
pub(crate) struct Columns<'a> {
    pattern: Pattern<'a>,
    next: usize,
}

impl Iterator for Columns<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let Pattern { start, columns, values } = self.pattern;
        loop {
            let at = self.next;
            self.next += 1;
            if !columns.is_empty() {
                return columns.get(at).map(|&column| column as usize);
            }
            if with_slice!(values, values => is_nonzero(values.get(at)?)) {
                return Some(start + at);
            }
        }
    }
}

/// What can be asked of any row without its field.
pub(crate) trait Support {
    fn pattern(&self) -> Pattern<'_>;

    /// The memory that it holds.
    fn bytes(&self) -> usize;

    /// The number of stored values, which is what a pass over the row costs.
    #[inline]
    fn stored(&self) -> usize {
        with_slice!(self.pattern().values, values => values.len())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.stored() == 0
    }

    #[inline]
    fn is_sparse(&self) -> bool {
        !self.pattern().columns.is_empty()
    }

    /// The columns from the first non-zero entry to the last.
    #[inline]
    fn span(&self) -> Range<usize> {
        let Pattern { start, columns, .. } = self.pattern();
        start..columns.last().map_or_else(|| start + self.stored(), |&last| last as usize + 1)
    }

    #[inline]
    fn columns(&self) -> Columns<'_> {
        Columns { pattern: self.pattern(), next: 0 }
    }

    /// The columns from this one on.
    fn columns_from(&self, column: usize) -> Columns<'_> {
        let pattern = self.pattern();
        let next = match pattern.columns {
            [] => column.saturating_sub(pattern.start),
            columns => columns.partition_point(|&c| (c as usize) < column),
        };
        Columns { pattern, next }
    }

    fn column_list(&self) -> Vec<u32> {
        let Pattern { start, columns, values } = self.pattern();
        match columns {
            [] if with_slice!(values, values => values.iter().all(is_nonzero)) => {
                (start as u32..).take(self.stored()).collect()
            }
            _ => self.columns().map(|column| column as u32).collect(),
        }
    }
}

impl Support for Row {
    #[inline]
    fn pattern(&self) -> Pattern<'_> {
        match if let Self::Recorded(row, _) = self { row } else { self } {
            Self::Short(row) => row.pattern(),
            Self::Wide(row) => row.pattern(),
            Self::Large(row) => row.pattern(),
            Self::Rational(row) => row.pattern(),
            Self::Zero | Self::Recorded(..) => {
                Pattern { start: 0, columns: &[], values: Stored::Flags(&[]) }
            }
        }
    }

    fn bytes(&self) -> usize {
        match self {
            Self::Zero => size_of::<Self>(),
            Self::Short(row) => row.bytes(),
            Self::Wide(row) => row.bytes(),
            Self::Large(row) => size_of::<Self>() + row.bytes(),
            Self::Rational(row) => size_of::<Self>() + row.bytes(),
            Self::Recorded(row, _) => row.bytes(),
        }
    }
}

pub(crate) fn total_bytes(rows: &[impl Support]) -> usize {
    rows.iter().map(Support::bytes).sum()
}

/// The columns in which some row has a non-zero entry, ascending.
pub(crate) fn used_columns(rows: &[&impl Support]) -> Vec<usize> {
    let span = joint_span(rows.iter().map(|row| row.span()));
    if rows.iter().map(|row| row.stored()).sum::<usize>() * 16 < span.len() {
        let mut columns = Vec::new();
        rows.iter().for_each(|row| columns.extend(row.columns()));
        columns.sort_unstable();
        columns.dedup();
        return columns;
    }
    let mut is_used = vec![false; span.len()];
    rows.iter()
        .filter(|row| !row.is_zero())
        .for_each(|row| row.pattern().mark(&mut is_used, span.start));
    span.clone().filter(|column| is_used[column - span.start]).collect()
}

impl Pattern<'_> {
    /// Sets the flags of the non-zero columns. The flags begin at column `origin`.
    fn mark(self, flags: &mut [bool], origin: usize) {
        if !self.columns.is_empty() {
            return self.columns.iter().for_each(|&column| flags[column as usize - origin] = true);
        }
        let flags = &mut flags[self.start - origin..];
        with_slice!(self.values, values => {
            flags.iter_mut().zip(values).for_each(|(flag, value)| *flag |= is_nonzero(value))
        });
    }
}
