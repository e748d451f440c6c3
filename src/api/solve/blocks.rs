//! Systems that fall into blocks with no variable in common.
//!
//! Their solutions are all combinations of the blocks' solutions. One parametrization for all of them
//! would have the product of the blocks' degrees.

use super::System;
use crate::control::Control;
use crate::engine;
use crate::error::Result;
use crate::linalg::Support;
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
            Self::Derived(_) => return Ok(None),
            Self::Ideal(ideal, _) => {
                engine::precheck(ideal)?;
                for generator in ideal.generators() {
                    control.check()?;
                    partition.join(generator.terms().iter());
                }
                ideal.generators()
            }
            Self::Basis(basis) => {
                let (inside, border) = (basis.order_ideal().terms(), basis.order_ideal().border());
                for corner in basis.order_ideal().corner_positions() {
                    control.check()?;
                    partition.join(
                        basis.quotient.rules[corner]
                            .columns()
                            .map(|c| &inside[c])
                            .chain([&border[corner]]),
                    );
                }
                // Only under a term order do the corners generate the ideal.
                if partition.classes == 1
                    || !basis.quotient.is_standard(basis.order_ideal().order())
                {
                    return Ok(None);
                }
                spelled = basis.quotient.generators(control)?;
                &spelled[..]
            }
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
        ideal.add(Polynomial::from_parts(&ring, terms, generator.values().clone()))?;
    }
    Ok(ideal)
}
