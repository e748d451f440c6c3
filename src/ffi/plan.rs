//! The loop over primes in pieces.

use super::parametrization::bb_parametrization;
use super::prelude::*;
use super::solutions::bb_solutions;
use crate::{Lifting, Plan};

/// What is needed to answer one question about an ideal over Q modulo any prime. It never changes.
/// Plans for the same generators and question give the same images, in any process and on any
/// platform. So each worker makes its own, and only primes and images travel. docs/long-solves.md
/// has an example.
pub type bb_plan = Plan;

/// The answer of a plan modulo one prime, as bytes with a version and a checksum.
pub struct bb_image(Vec<u8>);

/// The images of a plan so far, from which the answer over Q is reconstructed.
pub type bb_lifting = Lifting;

/// Makes the plan for the solutions of an ideal over Q, and for their parametrization. It takes as
/// long as several images.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_plan_for_solutions(
    ideal: Option<&bb_ideal>,
    options: *const bb_options,
    out: *mut *mut bb_plan,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| Plan::for_solutions(need!(ideal)?, options))
}

/// The same for the reduced Groebner basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_plan_for_groebner_basis(
    ideal: Option<&bb_ideal>,
    order: bb_order,
    options: *const bb_options,
    out: *mut *mut bb_plan,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| {
        Plan::for_groebner_basis(need!(ideal)?, term_order(order)?, options)
    })
}

/// Frees a plan.
#[unsafe(no_mangle)]
pub extern "C" fn bb_plan_free(plan: Option<Box<bb_plan>>) {
    drop(plan);
}

/// The image for a prime between 2^29 and 2^30, such as `bb_lifting_next_prime` names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_plan_image(
    plan: Option<&bb_plan>,
    prime: u64,
    options: *const bb_options,
    out: *mut *mut bb_image,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| need!(plan)?.image(prime, options).map(bb_image))
}

/// Frees an image.
#[unsafe(no_mangle)]
pub extern "C" fn bb_image_free(image: Option<Box<bb_image>>) {
    drop(image);
}

/// Its bytes, which are not text.
#[unsafe(no_mangle)]
pub extern "C" fn bb_image_bytes(image: Option<&bb_image>) -> *const c_char {
    image.map_or(c"".as_ptr(), |image| image.0.as_ptr().cast())
}

/// The number of its bytes.
#[unsafe(no_mangle)]
pub extern "C" fn bb_image_length(image: Option<&bb_image>) -> usize {
    image.map_or(0, |image| image.0.len())
}

/// Starts a lifting with three images, which it computes, and with those in the directory of
/// `bb_options_set_checkpoint`. It keeps all later ones there too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_lifting_new(
    plan: Option<&bb_plan>,
    options: *const bb_options,
    out: *mut *mut bb_lifting,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| Lifting::new(need!(plan)?, options))
}

/// Frees a lifting.
#[unsafe(no_mangle)]
pub extern "C" fn bb_lifting_free(lifting: Option<Box<bb_lifting>>) {
    drop(lifting);
}

/// A prime that the lifting has not named before, or 0 once it wants no more images. Ask for as
/// many as there are idle workers. An image that is lost needs no remedy but to ask again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_lifting_next_prime(
    lifting: Option<&mut bb_lifting>,
    options: *const bb_options,
    out: *mut u64,
    err: *mut *mut bb_error,
) -> bb_status {
    store_with(options, out, err, |options| Ok(need!(lifting)?.next_prime(options)?.unwrap_or(0)))
}

/// Takes the bytes of an image, in any order. One that the lifting has already, or no longer needs,
/// is passed over. One that is damaged or of another plan is `BB_INVALID_INPUT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_lifting_add(
    lifting: Option<&mut bb_lifting>,
    bytes: *const c_char,
    length: usize,
    options: *const bb_options,
    err: *mut *mut bb_error,
) -> bb_status {
    run(err, || {
        under(options, |options| need!(lifting)?.add(argument::file(bytes, length)?, options))
    })
}

/// How many images it has put to use.
#[unsafe(no_mangle)]
pub extern "C" fn bb_lifting_image_count(lifting: Option<&bb_lifting>) -> usize {
    lifting.map_or(0, Lifting::image_count)
}

/// What `bb_ideal_solve` gives, for a plan for solutions. This and the next two compute any images
/// that are still missing. Then they judge the result as the ordinary calls do, by a prime that took
/// no part in it, and by a proof where one is asked for or cheap. So a wrong image costs time, and
/// never gives a wrong answer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_lifting_solve(
    lifting: Option<&mut bb_lifting>,
    options: *const bb_options,
    out: *mut *mut bb_solutions,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| need!(lifting)?.solve(options))
}

/// What `bb_ideal_parametrize` gives, for the same plan.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_lifting_parametrize(
    lifting: Option<&mut bb_lifting>,
    options: *const bb_options,
    out: *mut *mut bb_parametrization,
    err: *mut *mut bb_error,
) -> bb_status {
    give_with(options, out, err, |options| need!(lifting)?.parametrize(options))
}

/// What `bb_ideal_groebner_basis` gives, for a plan for a Groebner basis. A proof needs the whole
/// border basis, which is lifted within this call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bb_lifting_groebner_basis(
    lifting: Option<&mut bb_lifting>,
    options: *const bb_options,
    out: *mut *mut bb_polys,
    certainty: *mut bb_certainty,
    err: *mut *mut bb_error,
) -> bb_status {
    write_optional(certainty, certainty_number(None));
    give_with(options, out, err, |options| {
        Ok(bb_polys(value_of(need!(lifting)?.groebner_basis(options)?, certainty)))
    })
}
