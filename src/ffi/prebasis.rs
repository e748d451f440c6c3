//! Border prebases.

use super::division::Multiple;
use super::prelude::*;
use crate::Prebasis;

/// One polynomial for each border term of an order ideal, with its other terms inside. It never
/// changes.
pub struct bb_prebasis {
    pub(super) monic: Prebasis,
    /// The caller's polynomials, in the caller's order.
    pub(super) given: Vec<Multiple>,
}

/// Makes a prebasis of `count` polynomials, which may come in any order and with any non-zero
/// coefficient at their border terms. They are made monic, and numbered as the border is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_prebasis_new(
    order_ideal: Option<&bb_order_ideal>,
    polys: *const *const bb_poly,
    count: usize,
    options: *const bb_options,
    out: *mut *mut bb_prebasis,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| {
        let polys = poly::copies(polys, count, &options.control())?;
        let monic = Prebasis::new(need!(order_ideal)?, &polys, options)?;
        let given = polys.iter().filter_map(|poly| Multiple::of(poly, monic.order_ideal()));
        Ok(bb_prebasis { given: given.collect(), monic })
    })
}

/// Frees a prebasis.
#[unsafe(no_mangle)]
pub extern "C" fn bb_prebasis_free(prebasis: Option<Box<bb_prebasis>>) {
    drop(prebasis);
}

/// Its order ideal.
#[unsafe(no_mangle)]
pub extern "C" fn bb_prebasis_order_ideal(
    prebasis: Option<&bb_prebasis>,
) -> Option<&bb_order_ideal> {
    Some(prebasis?.monic.order_ideal())
}

/// The monic polynomial of a border term, that term first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_prebasis_polynomial(
    prebasis: Option<&bb_prebasis>,
    index: usize,
    out: *mut *mut bb_poly,
    err: *mut *mut bb_error,
) -> bb_status {
    give(out, err, || {
        let prebasis = &need!(prebasis)?.monic;
        let count = prebasis.order_ideal().border().len();
        prebasis.polynomial(index).ok_or_else(|| argument::no_index(index, count))
    })
}

/// Decides, with proof, whether this is a border basis. If it is, the status is `BB_OK` and `*out`
/// is NULL. If not, the status is `BB_OK` too: `*first` and `*second` get the indices of two
/// neighbours, and `*out` what remains of their S-polynomial. `first` and `second` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_prebasis_failing_pair(
    prebasis: Option<&bb_prebasis>,
    options: *const bb_options,
    out: *mut *mut bb_poly,
    first: *mut usize,
    second: *mut usize,
    err: *mut *mut bb_error,
) -> bb_status {
    write_optional(first, 0);
    write_optional(second, 0);
    store(out, err, || {
        let pair = under(options, |options| need!(prebasis)?.monic.failing_pair(options))?;
        Ok(pair.map(|pair| {
            write_optional(first, pair.first);
            write_optional(second, pair.second);
            Box::new(pair.remainder)
        }))
    })
}

/// The prebasis as a proved basis of the ideal that it generates, or else `BB_NO_BASIS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_prebasis_to_basis(
    prebasis: Option<&bb_prebasis>,
    options: *const bb_options,
    out: *mut *mut bb_basis,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| need!(prebasis)?.monic.to_basis(options))
}
