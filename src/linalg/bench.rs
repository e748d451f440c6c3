//! The dense product on each kernel, for `benches/kernels.rs`. This is no part of the API.

use super::kernel::Kernel;
use super::{Entrywise, Modulus, Vector, Word};
use crate::control::Random;
use crate::control::{Allowance, Control};
use crate::field::{PrimeField, Storage};

/// Calls `measure` for each kernel, with its name and a closure that multiplies two random matrices of this size.
pub fn products(p: u64, size: usize, measure: impl FnMut(&str, &dyn Fn())) {
    if p < u32::BOUND {
        in_words::<u32>(p, size, measure)
    } else {
        in_words::<u64>(p, size, measure)
    }
}

fn in_words<W: Word>(p: u64, size: usize, mut measure: impl FnMut(&str, &dyn Fn())) {
    let (field, mut random) = (PrimeField::new(p), Random::for_tests(p));
    let row = |_| field.row((0..size).map(|column| (column, random.below(p))).collect());
    let rows: Vec<_> = (0..2 * size).map(row).collect();
    let (left, right) = (rows[..size].iter().map(W::entries).collect::<Vec<_>>(), &rows[size..]);
    let control = Control::new(Allowance { threads: 1, ..Allowance::default() }, None);
    for kernel in Kernel::available() {
        let modulus = Modulus::new(field, kernel);
        measure(&format!("{kernel:?}"), &|| {
            let product = modulus.apply(&left, &|k| Vector::Row(&right[k]), &control);
            std::hint::black_box(product).expect("nothing limits the product");
        });
    }
}
