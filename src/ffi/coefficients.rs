//! Lists of numbers, and the four forms in which they cross: text, 64-bit integers, residues, limbs.

use dashu_int::{IBig, Sign, UBig};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::prelude::*;
use crate::field::{Coefficients, Fraction, Size};
use crate::limits::MAX_COEFFICIENT_BITS;

/// A list of fractions, or of residues. It never changes. One that the caller makes belongs to no
/// field yet: a ring of characteristic p reduces it when it takes it. One that the library makes
/// holds fractions in lowest terms with positive denominators over Q, and residues in 0..p-1 over
/// F_p. Any list can be read as text, integers or limbs; a residue has the denominator 1.
pub type bb_coefficients = Coefficients;

/// What a fraction of two small integers takes, with its blocks on the heap.
pub(super) const FRACTION_BYTES: usize = size_of::<BigRational>() + 64;

fn limbs_of(integer: &BigInt) -> usize {
    integer.iter_u64_digits().len()
}

fn limb_count(list: &Coefficients) -> usize {
    match list {
        Coefficients::Residues(values) => values.iter().map(|&v| 1 + usize::from(v != 0)).sum(),
        Coefficients::Rationals(values) => {
            values.iter().map(|value| limbs_of(value.numer()) + limbs_of(value.denom())).sum()
        }
    }
}

/// About how much memory a copy takes.
pub(super) fn bytes(list: &Coefficients) -> usize {
    match list {
        Coefficients::Residues(values) => size_of_val(values.as_slice()),
        Coefficients::Rationals(values) => values.len() * FRACTION_BYTES + 8 * limb_count(list),
    }
}

/// Collects `count` fractions, each given as its numerator and its denominator.
fn fractions(
    count: usize,
    control: &Control,
    mut next: impl FnMut(usize) -> Result<[IBig; 2]>,
) -> Result<Coefficients> {
    control.reserve(count.saturating_mul(FRACTION_BYTES))?;
    let mut values = Vec::with_capacity(count);
    for i in 0..count {
        let [numerator, denominator] = next(i)?;
        if denominator.is_zero() {
            return Err(Error::invalid(format!("the denominator at index {i} is zero")));
        }
        if i % 256 == 0 || numerator.limbs().len() + denominator.limbs().len() > 8 {
            control.check()?;
        }
        values.push(Fraction::new(numerator, denominator).to_public());
    }
    Ok(Coefficients::Rationals(values))
}

fn too_long() -> Error {
    Error::limit(format!("a number has at most {MAX_COEFFICIENT_BITS} bits"))
}

/// Takes an integer off the front of the limbs.
fn take_integer(size: i64, limbs: &mut &[u64]) -> Result<IBig> {
    let length = usize::try_from(size.unsigned_abs()).unwrap_or(usize::MAX);
    let own = limbs.split_off(..length);
    let own = own.ok_or_else(|| Error::invalid("the sizes add up to more limbs than there are"))?;
    if own.len() as u64 > MAX_COEFFICIENT_BITS / 64 {
        return Err(too_long());
    }
    Ok(IBig::from_parts(Sign::from(size < 0), UBig::from_words(own)))
}

fn parse_integer(text: &str) -> Result<IBig> {
    let text = text.trim();
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if digits.len() as u64 > MAX_COEFFICIENT_BITS * 30103 / 100_000 {
        return Err(too_long());
    }
    let integer = digits.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok());
    integer.flatten().ok_or_else(|| Error::invalid(format!("\"{text:.40}\" is not an integer")))
}

/// Makes `count` fractions from 64-bit integers. If `denominators` is NULL, they are all 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_coefficients_from_int64(
    numerators: *const i64,
    denominators: *const i64,
    count: usize,
    out: *mut *mut bb_coefficients,
    err: *mut *mut bb_error,
) -> bb_status {
    give(out, err, || {
        let numerators = argument::array("numerators", numerators, count)?;
        let given = if denominators.is_null() { 0 } else { count };
        let denominators = argument::array("denominators", denominators, given)?;
        fractions(count, &Control::default(), |i| {
            Ok([numerators[i], denominators.get(i).copied().unwrap_or(1)].map(IBig::from))
        })
    })
}

/// Makes a list of residues, which need not be reduced. Over Q they count as integers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_coefficients_from_residues(
    residues: *const u64,
    count: usize,
    out: *mut *mut bb_coefficients,
    err: *mut *mut bb_error,
) -> bb_status {
    give(out, err, || {
        let residues = argument::array("residues", residues, count)?;
        Control::default().reserve(size_of_val(residues))?;
        Ok(Coefficients::Residues(residues.to_vec()))
    })
}

/// Makes `count` fractions from signs and limbs. `sizes` has 2 x count entries: for each fraction,
/// that of its numerator and then that of its denominator. A size is the number of an integer's
/// limbs, negated if the integer is negative; 0 has none. `limbs` holds the limbs of all these
/// integers, one integer after the other, each with its least significant limb first, as
/// `mpz_export(limbs, &n, -1, 8, 0, 0, z)` writes them. `limb_count` is their total.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_coefficients_from_limbs(
    sizes: *const i64,
    count: usize,
    limbs: *const u64,
    limb_count: usize,
    options: *const bb_options,
    out: *mut *mut bb_coefficients,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| {
        let sizes = argument::array("sizes", sizes, count.saturating_mul(2))?;
        let mut limbs = argument::array("limbs", limbs, limb_count)?;
        let control = options.control();
        let mut lease = control.lease();
        lease.resize(size_of_val(limbs))?;
        let list = fractions(count, &control, |i| {
            Ok([
                take_integer(sizes[2 * i], &mut limbs)?,
                take_integer(sizes[2 * i + 1], &mut limbs)?,
            ])
        })?;
        if !limbs.is_empty() {
            return Err(Error::invalid("the sizes add up to fewer limbs than there are"));
        }
        Ok(list)
    })
}

/// Reads integers and fractions with commas between them, such as "7, -1/2". Blank text is the
/// empty list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_coefficients_parse(
    text: *const c_char,
    options: *const bb_options,
    out: *mut *mut bb_coefficients,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| {
        let (text, control) = (argument::string("text", text)?.trim(), options.control());
        control.report(crate::Phase::Parsing, 0, text.len())?;
        let mut lease = control.lease();
        lease.resize(text.len())?;
        let mut items = text.split(',');
        let count = if text.is_empty() { 0 } else { items.clone().count() };
        fractions(count, &control, |_| {
            let item = items.next().unwrap_or_default();
            let (numerator, denominator) = item.split_once('/').unwrap_or((item, "1"));
            Ok([parse_integer(numerator)?, parse_integer(denominator)?])
        })
    })
}

/// Frees a list of numbers.
#[unsafe(no_mangle)]
pub extern "C" fn bb_coefficients_free(list: Option<Box<bb_coefficients>>) {
    drop(list);
}

/// The number of numbers.
#[unsafe(no_mangle)]
pub extern "C" fn bb_coefficients_length(list: Option<&bb_coefficients>) -> usize {
    list.map_or(0, Coefficients::len)
}

/// The residues, or NULL if the list holds fractions.
#[unsafe(no_mangle)]
pub extern "C" fn bb_coefficients_residues(list: Option<&bb_coefficients>) -> *const u64 {
    if let Some(Coefficients::Residues(values)) = list { values.as_ptr() } else { null() }
}

pub(super) fn check_room(name: &str, given: usize, needed: usize) -> Result<()> {
    if given == needed {
        return Ok(());
    }
    Err(Error::invalid(format!("`{name}` must be {needed}, not {given}")))
}

/// Visits the numerators and the denominators in turn.
fn each_integer(list: &Coefficients, mut visit: impl FnMut(&BigInt) -> Result<()>) -> Result<()> {
    match list {
        Coefficients::Residues(values) => {
            let one = BigInt::from(1);
            values.iter().try_for_each(|&value| visit(&value.into()).and_then(|()| visit(&one)))
        }
        Coefficients::Rationals(values) => {
            values.iter().flat_map(|value| [value.numer(), value.denom()]).try_for_each(visit)
        }
    }
}

/// Fills two arrays of `count` entries, which must be the length of the list. If a number does not
/// fit, the status is `BB_LIMIT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_coefficients_to_int64(
    list: Option<&bb_coefficients>,
    numerators: *mut i64,
    denominators: *mut i64,
    count: usize,
    err: *mut *mut bb_error,
) -> bb_status {
    run(err, || {
        let list = need!(list)?;
        check_room("count", count, list.len())?;
        let numerators = argument::buffer("numerators", numerators, count)?;
        let denominators = argument::buffer("denominators", denominators, count)?;
        let mut places = numerators.iter_mut().zip(denominators).flat_map(<[_; 2]>::from);
        each_integer(list, |integer| {
            let small =
                integer.to_i64().ok_or_else(|| Error::limit("a number outgrows 64 bits"))?;
            places.next().into_iter().for_each(|place| *place = small);
            Ok(())
        })
    })
}

/// The total of limbs that `bb_coefficients_to_limbs` writes.
#[unsafe(no_mangle)]
pub extern "C" fn bb_coefficients_limb_count(list: Option<&bb_coefficients>) -> usize {
    list.map_or(0, limb_count)
}

/// Fills `sizes` (2 x count entries) and `limbs` as `bb_coefficients_from_limbs` reads them, so that
/// `mpz_import(z, labs(size), -1, 8, 0, 0, limbs)` gives an integer up to its sign. `count` must be
/// the length of the list, and `limb_count` its total of limbs. No integer's top limb is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_coefficients_to_limbs(
    list: Option<&bb_coefficients>,
    sizes: *mut i64,
    count: usize,
    limbs: *mut u64,
    limb_count: usize,
    err: *mut *mut bb_error,
) -> bb_status {
    run(err, || {
        let list = need!(list)?;
        check_room("count", count, list.len())?;
        check_room("limb_count", limb_count, self::limb_count(list))?;
        let mut sizes = argument::buffer("sizes", sizes, 2 * count)?.iter_mut();
        let mut limbs = argument::buffer("limbs", limbs, limb_count)?.iter_mut();
        each_integer(list, |integer| {
            let size = limbs_of(integer) as i64 * if integer.is_negative() { -1 } else { 1 };
            sizes.next().into_iter().for_each(|place| *place = size);
            integer.iter_u64_digits().zip(&mut limbs).for_each(|(limb, place)| *place = limb);
            Ok(())
        })
    })
}

/// The whole list as text, such as "7,-1/2".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_coefficients_text(
    list: Option<&bb_coefficients>,
    options: *const bb_options,
    out: *mut *mut c_char,
    err: *mut *mut bb_error,
) -> bb_status {
    store_with(options, out, err, |options| match need!(list)? {
        Coefficients::Residues(values) => Text::list(&options.control(), values),
        Coefficients::Rationals(values) => Text::list(&options.control(), values),
    })
}
