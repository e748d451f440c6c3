//! The solutions of a system from those of its blocks.

use super::order::sorted;
use super::{Coordinate, Decimal, Solution, bits_for};
use crate::control::Control;
use crate::error::Result;
use crate::field::{Field, Fraction, Values, with_field};
use crate::numeric::Ball;
use crate::poly::Ring;

/// All combinations of one solution from each block, which comes with its variables, in the order of the contract. Two of them differ
/// in some block, and so their boxes do not meet.
pub(crate) fn product(
    ring: &Ring,
    blocks: &[(&[usize], &[Solution])],
    digits: u64,
    control: &Control,
) -> Result<Vec<Solution>> {
    let mut places = vec![(0, 0); ring.nvars()];
    for (block, (variables, _)) in blocks.iter().enumerate() {
        variables.iter().enumerate().for_each(|(position, &x)| places[x] = (block, position));
    }
    let (mut list, mut lease) = (Vec::new(), control.lease());
    for mut index in 0..blocks.iter().map(|block| block.1.len()).product() {
        let mut parts = Vec::new();
        for (_, solutions) in blocks {
            parts.push(&solutions[index % solutions.len()]);
            index /= solutions.len();
        }
        lease.grow(3 * parts.iter().map(|part| part.bytes()).sum::<usize>())?;
        control.check()?;
        let coordinates = || places.iter().map(|&(block, position)| (parts[block], position));
        let exact: Option<Vec<Fraction>> =
            coordinates().map(|(part, x)| part.exact.as_ref()?.values.get(x)).collect();
        let bounds = coordinates()
            .flat_map(|(part, x)| (4 * x..4 * x + 4).map(|i| part.bounds.as_ref()?.values.get(i)));
        let decimals =
            coordinates().filter(|_| exact.is_none()).map(|(part, x)| decimals(part, x, digits));
        list.push(Solution {
            multiplicity: parts.iter().map(|part| part.multiplicity).product(),
            is_real: parts.iter().all(|part| part.is_real),
            bounds: bounds.collect::<Option<_>>().map(|bounds| Values::Fractions(bounds).into()),
            decimals: decimals.collect(),
algebraic: coordinates().filter_map(|(part, x)| part.algebraic.get(x).cloned()).collect(),
            exact: exact.map(|values| {
                with_field!(ring, field => field.export(values.iter().filter_map(|value| field.fraction(value)).collect()).into())
            }),
        });
    }
    sorted(list, control)
}

/// The two parts of a coordinate as decimals, even if it is exact.
fn decimals(solution: &Solution, variable: usize, digits: u64) -> [Decimal; 2] {
    match solution.coordinate(variable) {
        Some(Coordinate::Decimal(parts)) => parts.clone(),
        Some(Coordinate::Exact(value)) if !value.is_zero() => {
            Decimal::parts(&Ball::around(&value, bits_for(digits)), digits)
        }
        _ => Default::default(),
    }
}
