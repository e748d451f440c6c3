//! Systems that fall into blocks with no variable in common.
//!
//! Their solutions are all combinations of the blocks' solutions. One parametrization for all of them
//! would have the product of the blocks' degrees.

use num_rational::BigRational;

use super::{Solution, Solutions, System, boxes};
use crate::basis::with_quotient;
use crate::control::Control;
use crate::engine;
use crate::error::Result;
use crate::field::{Field, with_field};
use crate::linalg::Row;
use crate::poly::{Ideal, Polynomial, Ring, Terms, bezout_number, support};

/// A system with at most this many solutions is solved as a whole.
const FEW: usize = 16;

/// The variables of a block, ascending, and an answer about it.
type Block<T> = (Vec<usize>, T);

/// The variables, in classes that no generator connects.
struct Partition {
    /// For each variable, the first of its class.
    first: Vec<usize>,
    classes: usize,
}

impl Partition {
    /// Joins the variables of these terms.
    fn join<'a>(&mut self, terms: impl Iterator<Item = &'a [u32]>) {
        let mut variables = terms.flat_map(support);
        let Some(one) = variables.next() else { return };
        for other in variables {
            let (a, b) = (self.first[one], self.first[other]);
            if a != b {
                self.first
                    .iter_mut()
                    .filter(|first| **first == a.max(b))
                    .for_each(|first| *first = a.min(b));
                self.classes -= 1;
            }
            if self.classes == 1 {
                return;
            }
        }
    }
}

impl System<'_> {
    /// The answer about each block. It is `None` if splitting gains nothing, or if a block has a "no"
    /// for its answer, since that need not hold of the whole.
    pub(super) fn by_blocks<T>(
        self,
        ask: &dyn Fn(System) -> Result<T>,
        control: &Control,
    ) -> Result<Option<Vec<Block<T>>>> {
        let (ring, nvars) = (self.ring(), self.ring().nvars());
        let mut partition = Partition { first: (0..nvars).collect(), classes: nvars };
        let spelled;
        let generators = match self {
            Self::Ideal(ideal, _) => {
                engine::precheck(ideal)?;
                for generator in ideal.generators() {
                    control.check()?;
                    partition.join(generator.terms().iter());
                }
                ideal.generators()
            }
            Self::Basis(basis) => with_quotient!(&*basis.stored, quotient => {
                let (inside, border) = (basis.order_ideal().terms(), basis.order_ideal().border());
                for corner in basis.order_ideal().corner_positions() {
                    control.check()?;
                    partition.join(quotient.rules[corner].columns().map(|c| &inside[c]).chain([&border[corner]]));
                }
                // Only under a term order do the corners generate the ideal.
                if partition.classes == 1 || !quotient.is_standard(basis.order_ideal().order()) {
                    return Ok(None);
                }
                spelled = quotient.generators(control)?;
                &spelled[..]
            }),
        };
        if partition.classes == 1 {
            return Ok(None);
        }
        let mut members = vec![Vec::new(); nvars];
        for generator in generators {
            members[generator
                .terms()
                .iter()
                .flat_map(support)
                .next()
                .map_or(0, |x| partition.first[x])]
            .push(generator);
        }
        let sizes = members.iter().map(|block| bezout_number(block.iter().copied()));
        if sizes.filter(|&size| size > 1).count() < 2 || bezout_number(generators) <= FEW {
            return Ok(None);
        }
        let mut blocks = Vec::new();
        for first in (0..nvars).filter(|&x| partition.first[x] == x) {
            let variables: Vec<usize> =
                (first..nvars).filter(|&x| partition.first[x] == first).collect();
            match ask(System::Ideal(&restricted(ring, &variables, &members[first], control)?, None))
            {
                Err(no) if no.kind().is_mathematical() => return Ok(None),
                answer => blocks.push((variables, answer?)),
            }
        }
        Ok(Some(blocks))
    }
}

/// The ideal of some generators in the ring of the variables that they use.
fn restricted(
    ring: &Ring,
    variables: &[usize],
    generators: &[&Polynomial],
    control: &Control,
) -> Result<Ideal> {
    let ring =
        ring.with_variables(variables.iter().map(|&x| ring.variables()[x].clone()).collect());
    let mut ideal = Ideal::new(&ring);
    for generator in generators {
        control.reserve(generator.terms().bytes())?;
        let exponents =
            generator.terms().iter().flat_map(|term| variables.iter().map(|&x| term[x]));
        let terms = Terms::from_flat(variables.len(), exponents.collect());
        ideal.add(Polynomial::from_parts(&ring, terms, generator.coefficients().clone()))?;
    }
    Ok(ideal)
}

/// All combinations of one solution from each block, in the order of the contract. Two of them differ
/// in some block, and so their boxes do not meet.
pub(super) fn product(
    ring: &Ring,
    blocks: &[Block<Solutions>],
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
        let exact: Option<Vec<BigRational>> =
            coordinates().map(|(part, x)| part.exact.as_ref()?.get(x)).collect();
        let bounds = coordinates()
            .flat_map(|(part, x)| (4 * x..4 * x + 4).map(|i| part.bounds.as_ref()?.get(i)));
        let decimals = coordinates()
            .filter(|_| exact.is_none())
            .map(|(part, x)| boxes::decimals(part, x, digits));
        list.push(Solution {
            multiplicity: parts.iter().map(|part| part.multiplicity).product(),
            is_real: parts.iter().all(|part| part.is_real),
            bounds: bounds.collect::<Option<_>>().map(crate::field::Coefficients::Rationals),
            decimals: decimals.collect(),
            exact: exact.map(|values| {
                with_field!(ring, field => field.export(values.iter().filter_map(|value| field.fraction(value)).collect()))
            }),
        });
    }
    boxes::sorted(list, control)
}
