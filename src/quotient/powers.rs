//! The vectors of terms of very high degree, by squaring the multiplication matrices.

use super::{Algebra, matrix_of};
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Linear, Row, refs, total_bytes};
use crate::poly::Terms;

/// Whether squaring, at μ row products for each bit, beats one row product for each degree.
pub(super) fn repay(algebra: &dyn Algebra, degree: u32) -> bool {
    degree as usize > (4 + degree.max(1).ilog2() as usize / 4) * algebra.dimension() + 64
}

pub(super) fn vectors(algebra: &dyn Algebra, terms: &Terms, control: &Control) -> Result<Vec<Row>> {
    let field = algebra.field();
    let one = algebra.known(&vec![0; terms.nvars()]).expect("the vector of 1 is known");
    let mut vectors = vec![field.spell_out(one); terms.len()];
    let mut lease = control.lease();
    for variable in 0..terms.nvars() {
        let highest = terms.iter().map(|term| term[variable]).max().unwrap_or(0);
        let mut matrix = Vec::new();
        for bit in 0..u32::BITS - highest.leading_zeros() {
            control.check()?;
            matrix = if bit == 0 {
                algebra.matrix(variable, control)?
            } else {
                square(algebra, &matrix, control)?
            };
            lease.resize(total_bytes(&matrix) + total_bytes(&vectors))?;
            let due: Vec<usize> =
                (0..terms.len()).filter(|&i| terms[i][variable] >> bit & 1 == 1).collect();
            let factors: Vec<Row> = due.iter().map(|&i| std::mem::take(&mut vectors[i])).collect();
            let products = field.combine(&factors, &refs(&matrix), control)?;
            due.into_iter().zip(products).for_each(|(i, product)| vectors[i] = product);
        }
    }
    Ok(vectors)
}

/// The square of a multiplication matrix. The variables' matrices are mostly unit rows and their
/// powers are not, so it is built from its first row where the basis consists of terms.
fn square(algebra: &dyn Algebra, matrix: &[Row], control: &Control) -> Result<Vec<Row>> {
    let (field, rows) = (algebra.field(), &refs(matrix));
    match algebra.staircase().filter(|_| !matrix.is_empty()) {
        Some(staircase) => {
            let element = field.combine(&matrix[..1], rows, control)?.remove(0);
            control.within(|| matrix_of(algebra, staircase, element, control))
        }
        None => field.combine(matrix, rows, control),
    }
}
