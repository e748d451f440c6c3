//! A lattice of short integer vectors: the reduction of Lenstra, Lenstra and Lovász (LLL), and a proved
//! bound on which basis vectors a short vector can involve.
//!
//! The entries are integers, held exactly in doubles. The reduction is guided by rounded numbers, but
//! always leaves a basis of the same lattice. Only [`Lattice::keep_short`] relies on a bound of the rounding.

use crate::control::Control;
use crate::error::Result;
use crate::linalg::kernel::Kernel;

/// Integers below this are exact in doubles, and so is a sum of two.
const EXACT: f64 = (1u64 << 51) as f64;

/// Two vectors are swapped if that shrinks the square of a Gram–Schmidt length to less than this part.
const LOVASZ: f64 = 0.9;

#[derive(Clone)]
pub(super) struct Lattice {
    pub(super) rows: Vec<Vec<f64>>,
}

#[inline(always)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b[..a.len()].as_chunks::<8>());
    let mut sums = [0.0; 8];
    a.iter().zip(b).for_each(|(a, b)| (0..8).for_each(|lane| sums[lane] += a[lane] * b[lane]));
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

#[inline(always)]
fn subtract(target: &mut [f64], factor: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(x, y)| *x -= factor * y);
}

fn largest(row: &[f64]) -> f64 {
    row.iter().fold(0.0, |most, x| x.abs().max(most))
}

impl Lattice {
    /// Makes the basis reduced, and drops the last rows as [`Self::keep_short`] does. If a number outgrows the
    /// exact range of doubles it says `false`, and the rows are spoilt.
    pub(super) fn reduce(&mut self, bound: f64, control: &Control) -> Result<bool> {
        Kernel::best().vectorize(
            #[inline(always)]
            || {
                let mut triangle = self.triangle(control)?;
                if !self.reduce_by(&mut triangle, control)? {
                    return Ok(false);
                }
                if triangle
                    .last()
                    .and_then(|row| row.last())
                    .is_some_and(|length| length * length > bound)
                {
                    self.keep_short(bound, control)?;
                }
                Ok(true)
            },
        )
    }

    /// Each row in the coordinates of Gram and Schmidt's orthonormal basis. Row k has k + 1 of them.
    #[inline(always)]
    fn triangle(&self, control: &Control) -> Result<Vec<Vec<f64>>> {
        let (mut units, mut triangle) = (Vec::<Vec<f64>>::new(), Vec::new());
        for row in &self.rows {
            control.charge(units.len() * row.len() / 2);
            control.reserve(16 * row.len())?;
            let (mut rest, mut coordinates) = (row.clone(), Vec::with_capacity(self.rows.len()));
            for unit in &units {
                let coordinate = dot(&rest, unit);
                subtract(&mut rest, coordinate, unit);
                coordinates.push(coordinate);
            }
            let length = dot(&rest, &rest).sqrt();
            rest.iter_mut().for_each(|x| *x /= length);
            coordinates.push(length);
            units.push(rest);
            triangle.push(coordinates);
        }
        Ok(triangle)
    }

    #[inline(always)]
    fn reduce_by(&mut self, triangle: &mut [Vec<f64>], control: &Control) -> Result<bool> {
        let (rows, mut k, mut steps) = (&mut self.rows, 1, 0usize);
        // For each row, a bound on its entries.
        let mut sizes: Vec<f64> = rows.iter().map(|row| largest(row)).collect();
        while k < rows.len() {
            steps += 1;
            if steps % 64 == 0 {
                control.charge(256 * rows.len());
                control.check()?;
            }
            let ((before, after), (known, later)) =
                (rows.split_at_mut(k), triangle.split_at_mut(k));
            let own = &mut later[0];
            for j in (0..k).rev() {
                if own[j].abs() <= 0.51 * known[j][j].abs() {
                    continue;
                }
                let factor = (own[j] / known[j][j]).round_ties_even();
                let is_exact = |sizes: &[f64]| sizes[k] + factor.abs() * sizes[j] < EXACT;
                if !is_exact(&sizes) {
                    (sizes[k], sizes[j]) = (largest(&after[0]), largest(&before[j]));
                    if !is_exact(&sizes) {
                        return Ok(false);
                    }
                }
                sizes[k] += factor.abs() * sizes[j];
                subtract(&mut after[0], factor, &before[j]);
                subtract(own, factor, &known[j]);
            }
            let (a, b, previous) = (own[k - 1], own[k], known[k - 1][k - 1]);
            if a * a + b * b >= LOVASZ * previous * previous {
                k += 1;
                continue;
            }
            // After the swap, a rotation of Givens restores the triangle.
            let length = (a * a + b * b).sqrt();
            let (cos, sin) = (a / length, b / length);
            own.pop();
            own[k - 1] = length;
            known[k - 1].push(0.0);
            rows.swap(k - 1, k);
            sizes.swap(k - 1, k);
            triangle.swap(k - 1, k);
            for row in &mut triangle[k..] {
                (row[k - 1], row[k]) =
                    (cos * row[k - 1] + sin * row[k], cos * row[k] - sin * row[k - 1]);
            }
            k = (k - 1).max(1);
        }
        Ok(true)
    }

    /// Drops the last rows, as far as no vector whose square length is at most `bound` involves them.
    ///
    /// The Gram matrix G has its diagonal lowered by more than the errors of forming and decomposing it, as
    /// in Rump's test of positive definiteness. For its computed Cholesky factor L, then, G − LLᵀ is positive
    /// semidefinite. So a vector whose last non-zero coefficient is that of row k is no shorter than Lₖₖ.
    #[inline(always)]
    pub(super) fn keep_short(&mut self, bound: f64, control: &Control) -> Result<()> {
        let (count, width) = (self.rows.len(), self.rows.first().map_or(0, Vec::len));
        let lowered = 1.0 - 2.0 * (count * (count + width + 4)) as f64 * f64::EPSILON;
        let mut factor = Vec::<Vec<f64>>::new();
        for row in &self.rows {
            control.charge(factor.len() * width / 2);
            control.check()?;
            let mut own = Vec::with_capacity(factor.len() + 1);
            for (other, known) in self.rows.iter().zip(&factor) {
                own.push((dot(row, other) - dot(&own, known)) / known[own.len()]);
            }
            let square = lowered * dot(row, row) - dot(&own, &own);
            if square.is_nan() || square <= 0.0 {
                return Ok(());
            }
            own.push(square.sqrt());
            factor.push(own);
        }
        let is_needed = |k: &usize| factor[*k][*k] * factor[*k][*k] <= 1.0001 * bound;
        self.rows.truncate((0..count).rfind(is_needed).map_or(0, |last| last + 1));
        Ok(())
    }
}
