//! The order in which solutions are listed.

use std::cmp::Ordering;

use super::{Decimal, Solution};
use crate::control::Control;
use crate::error::Result;
use crate::field::{Fraction, LentValues};

/// The real solutions first, and then by the printed parts. Where those agree, the boxes decide.
pub(super) fn sorted(solutions: Vec<Solution>, control: &Control) -> Result<Vec<Solution>> {
    let fractions = |list: &LentValues| list.values.iter().collect::<Vec<_>>();
    let printed = |solution: &Solution| -> Result<Vec<Fraction>> {
        control.check()?;
        Ok(match &solution.exact {
            Some(exact) => fractions(exact).into_iter().flat_map(|x| [x, Fraction::ZERO]).collect(),
            None => solution.decimals.as_flattened().iter().map(Decimal::fraction).collect(),
        })
    };
    let printed = solutions.iter().map(printed).collect::<Result<Vec<_>>>()?;
    let lexicographic = |a: &[Fraction], b: &[Fraction]| {
        a.iter()
            .zip(b)
            .map(|(a, b)| a.compare(b))
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    };
    let bounds = |i: usize| solutions[i].bounds.as_ref().map(fractions).unwrap_or_default();
    let order = |i: usize, j: usize| {
        (solutions[j].is_real.cmp(&solutions[i].is_real))
            .then_with(|| lexicographic(&printed[i], &printed[j]))
            .then_with(|| lexicographic(&bounds(i), &bounds(j)))
    };
    // By merging, since long numbers make comparisons so slow that check points must lie between.
    let mut sorted: Vec<usize> = (0..solutions.len()).collect();
    for width in (0..solutions.len().next_power_of_two().ilog2()).map(|level| 1 << level) {
        for run in sorted.chunks_mut(2 * width).filter(|run| run.len() > width) {
            let (left, mut right) = (run[..width].to_vec(), width);
            for (taken, &i) in left.iter().enumerate() {
                while right < run.len() && control.check().map(|()| order(run[right], i).is_lt())? {
                    run[taken + right - width] = run[right];
                    right += 1;
                }
                run[taken + right - width] = i;
            }
        }
    }
    let mut solutions: Vec<_> = solutions.into_iter().map(Some).collect();
    Ok(sorted.into_iter().filter_map(|i| solutions[i].take()).collect())
}
