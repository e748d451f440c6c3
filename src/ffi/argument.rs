//! What comes in from C. Nothing is read before its pointer and its length have been checked, and
//! nothing is copied before the copy has been announced.

use std::ffi::{CStr, c_char};

use crate::control::Control;
use crate::error::{Error, Result};
use crate::poly::{Ring, Terms};

/// No array is longer than this, in bytes: it is the address space of a 64-bit process.
const MAX_ARRAY_BYTES: u64 = 1 << 47;

pub(super) fn is_null(name: &str) -> Error {
    Error::invalid(format!("the argument `{name}` is NULL"))
}

/// The handle in an argument, or else an error that names the argument.
macro_rules! need {
    ($handle:ident) => {
        $handle.ok_or_else(|| $crate::ffi::argument::is_null(stringify!($handle)))
    };
}
pub(super) use need;

pub(super) fn no_index(index: usize, count: usize) -> Error {
    Error::invalid(format!("the index {index} is not below {count}"))
}

pub(super) fn unknown(kind: &str, number: i32) -> Error {
    Error::invalid(format!("no {kind} has the number {number}"))
}

fn check_array<T>(name: &str, start: *const T, length: usize) -> Result<()> {
    if (length as u64).saturating_mul(size_of::<T>() as u64) >= MAX_ARRAY_BYTES {
        return Err(Error::invalid(format!("the array `{name}` cannot be that long")));
    }
    if start.is_null() {
        return Err(is_null(name));
    }
    if !start.is_aligned() {
        return Err(Error::invalid(format!("the array `{name}` is not aligned")));
    }
    Ok(())
}

/// An array to read. With length 0, any pointer will do.
pub(super) unsafe fn array<'a, T>(name: &str, start: *const T, length: usize) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    check_array(name, start, length)?;
    Ok(std::slice::from_raw_parts(start, length))
}

/// An array to fill, which is zeroed first.
pub(super) unsafe fn buffer<'a, T: Copy + From<u8>>(
    name: &str,
    start: *mut T,
    length: usize,
) -> Result<&'a mut [T]> {
    if length == 0 {
        return Ok(&mut []);
    }
    check_array(name, start, length)?;
    (0..length).for_each(|i| start.add(i).write(0.into()));
    Ok(std::slice::from_raw_parts_mut(start, length))
}

/// A string in UTF-8 that ends in NUL.
pub(super) unsafe fn string<'a>(name: &str, text: *const c_char) -> Result<&'a str> {
    check_array(name, text, 1)?;
    let not_text = |_| Error::invalid(format!("the argument `{name}` is not UTF-8"));
    CStr::from_ptr(text).to_str().map_err(not_text)
}

/// The bytes of a file.
pub(super) unsafe fn file<'a>(bytes: *const c_char, length: usize) -> Result<&'a [u8]> {
    array("bytes", bytes.cast(), length)
}

/// One term of a ring.
pub(super) unsafe fn term<'a>(ring: &Ring, exponents: *const u32) -> Result<&'a [u32]> {
    array("exponents", exponents, ring.nvars())
}

/// A copy of `count` terms of a ring.
pub(super) unsafe fn terms(
    ring: &Ring,
    exponents: *const u32,
    count: usize,
    control: &Control,
) -> Result<Terms> {
    let flat = array("exponents", exponents, count.saturating_mul(ring.nvars()))?;
    control.reserve(size_of_val(flat))?;
    let terms = Terms::from_flat(ring.nvars(), flat.to_vec());
    ring.check_terms(&terms)?;
    Ok(terms)
}

/// Writes to an output that the caller may have declined.
pub(super) unsafe fn write_optional<T>(out: *mut T, value: T) {
    if !out.is_null() {
        out.write_unaligned(value);
    }
}
