//! The primary decomposition.

use std::cmp::Ordering;
use std::ops::Deref;

use super::System;
use crate::any_field::{AnyField, if_finite};
use crate::api::{Basis, Options, Provenance};
use crate::control::Control;
use crate::error::{Answer, Certainty, Result};
use crate::factors::irreducible_factors;
use crate::field::{Field, Fraction, Rationals};
use crate::linalg::{Entrywise, total_bytes};
use crate::poly::{Ideal, OrderIdeal, Polynomial, Ring, TermOrder, support};
use crate::proofs::are_components;
use crate::questions::{Components, Lifted, Variety};
use crate::quotient::{Algebra, Quotient};
use crate::univariate::Integral;
use crate::zeros_mod_p;

/// Which ideal a decomposition gives for each component.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Parts {
    /// The primary ideal. The ideal that was decomposed is the intersection of these.
    #[default]
    Primary,
    /// The prime ideal, which is the radical of the primary one.
    Prime,
    /// None. Over Q, the degrees and multiplicities alone take far less time.
    Summary,
}

/// One set of solutions that are conjugate over the ground field.
#[derive(Clone, Debug)]
pub struct Component {
    degree: usize,
    multiplicity: usize,
    basis: Option<Basis>,
}

impl Component {
    /// The degree of its residue field, which is the number of its solutions.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The multiplicity of each of those in the ideal that was decomposed.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// The degrevlex border basis of the ideal that [`Parts`] asked for.
    pub fn basis(&self) -> Option<&Basis> {
        self.basis.as_ref()
    }

    fn compare(&self, other: &Self) -> Ordering {
        let sizes = (self.degree, self.multiplicity).cmp(&(other.degree, other.multiplicity));
        let (Ordering::Equal, Some(a), Some(b)) = (sizes, self.basis(), other.basis()) else {
            return sizes;
        };
        let rule = |i: usize| {
            let [ours, theirs] =
                [a, b].map(|basis| basis.quotient.field.export(&basis.quotient.rules[i]));
            let entry = |basis: &Basis, values| {
                basis.tail_positions(i).into_iter().zip(values).collect::<Vec<(u32, Fraction)>>()
            };
            compare_rows(
                &entry(a, ours.iter().collect::<Vec<_>>()),
                &entry(b, theirs.iter().collect()),
            )
        };
        let terms = a.order_ideal().terms().as_flat().cmp(b.order_ideal().terms().as_flat());
        terms.then_with(|| {
            (0..a.border_len())
                .rev()
                .map(rule)
                .find(|order| order.is_ne())
                .unwrap_or(Ordering::Equal)
        })
    }
}

/// Compares two sparse rows by their first entries that differ.
fn compare_rows(a: &[(u32, Fraction)], b: &[(u32, Fraction)]) -> Ordering {
    let Some(at) = (0..a.len().max(b.len())).find(|&i| a.get(i) != b.get(i)) else {
        return Ordering::Equal;
    };
    let column = [a, b].iter().filter_map(|row| Some(row.get(at)?.0)).min();
    let value = |row: &[(u32, Fraction)]| {
        row.get(at)
            .filter(|entry| Some(entry.0) == column)
            .map_or(Fraction::ZERO, |entry| entry.1.clone())
    };
    value(a).compare(&value(b))
}

/// The components of an ideal, as a slice. They ascend by degree, then by multiplicity, and then by their bases.
#[derive(Clone, Debug)]
pub struct Decomposition {
    ring: Ring,
    certainty: Certainty,
    components: Vec<Component>,
}

impl Decomposition {
    /// The ring of the ideal.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// How sure the components and their bases are.
    pub fn certainty(&self) -> Certainty {
        self.certainty
    }

    /// The dimension of the quotient by the ideal, which is the sum of degree times multiplicity.
    pub fn dimension(&self) -> usize {
        self.iter().map(|component| component.degree * component.multiplicity).sum()
    }
}

impl Deref for Decomposition {
    type Target = [Component];

    fn deref(&self) -> &[Component] {
        &self.components
    }
}

/// The primary decomposition of an ideal over its ground field. Marks play no part.
///
/// ```
/// use borderbasis::{Ideal, Options, Parts, decompose};
/// let ideal = Ideal::parse("x, y\n0\nx^2*(x^2 - 2), y - x")?;
/// let found = decompose(&ideal, Parts::Primary, &Options::new())?;
/// let sizes: Vec<_> = found.iter().map(|c| (c.degree(), c.multiplicity())).collect();
/// assert_eq!(sizes, [(1, 2), (2, 1)]);
/// # Ok::<(), borderbasis::Error>(())
/// ```
pub fn decompose(ideal: &Ideal, parts: Parts, options: &Options) -> Result<Decomposition> {
    let control = &options.control_for(ideal);
    match ideal.derived(options, control)? {
        Some(derived) => {
            System::Basis(&derived.basis(options, control)?).decompose(parts, options, control)
        }
        None => System::Ideal(ideal, None).decompose(parts, options, control),
    }
}

impl Basis {
    /// [`decompose`] for the ideal of this basis.
    pub fn decompose(&self, parts: Parts, options: &Options) -> Result<Decomposition> {
        System::Basis(self).decompose(parts, options, &options.control_by(self.input))
    }
}

/// The degree, the multiplicity and perhaps the basis of a component.
type Found = (usize, usize, Option<Quotient>);

impl System<'_> {
    pub(super) fn decompose(
        self,
        parts: Parts,
        options: &Options,
        control: &Control,
    ) -> Result<Decomposition> {
        let Answer { value, certainty } = match self.ring().characteristic() {
            0 => self.components_over_q(parts, options, control)?,
            _ => self.components_over_prime_field(parts, options, control)?,
        };
        let component = |(degree, multiplicity, quotient): Found| {
            let basis = quotient.map(|quotient| {
                Basis::new(quotient, certainty, Provenance::unmarked(self.ring()), control)
            });
            Component { degree, multiplicity, basis }
        };
        let mut components: Vec<_> = value.into_iter().map(component).collect();
        control.sort(&mut components, Component::compare)?;
        Ok(Decomposition { ring: self.ring().clone(), certainty, components })
    }

    fn components_over_prime_field(
        self,
        parts: Parts,
        options: &Options,
        control: &Control,
    ) -> Result<Answer<Vec<Found>>> {
        let basis = self.basis(options, control)?;
        control.reserve(total_bytes(&basis.quotient.rules))?;
        let (standard, mut value) =
            (basis.quotient.standard(TermOrder::DegRevLex, control)?.into_owned(), Vec::new());
        if_finite!(&basis.quotient.field, field => {
            for (degree, primary) in zeros_mod_p::components(field, standard, control)? {
                let multiplicity = primary.dimension() / degree;
                let ideal = match parts {
                    Parts::Prime if multiplicity > 1 => zeros_mod_p::radical(field, &primary, control)?.into_owned(),
                    _ => primary,
                };
                value.push((degree, multiplicity, (parts != Parts::Summary).then_some(ideal)));
            }
        });
        Ok(Answer { value, certainty: basis.certainty() })
    }

    fn components_over_q(
        self,
        parts: Parts,
        options: &Options,
        control: &Control,
    ) -> Result<Answer<Vec<Found>>> {
        let mut found = self.variety(true, options, control)?;
        if parts == Parts::Primary
            && matches!(&found.value, Variety::Points(points) if points.iter().any(|point| point.1 > 1))
        {
            found = self.variety(false, options, control)?;
        }
        let points = match found.value {
            Variety::Parametrized(lifted) => {
                return self.components_of(&lifted, found.certainty, parts, options, control);
            }
            Variety::Points(points) => points,
        };
        let (ring, one) = (self.ring(), self.ring().terms([vec![0; self.ring().nvars()]])?);
        let order_ideal = OrderIdeal::build(ring, &one, TermOrder::DegRevLex, control)?;
        let component = |(point, multiplicity): (Vec<Fraction>, usize)| {
            let rules: Vec<_> = order_ideal
                .border()
                .iter()
                .flat_map(support)
                .map(|x| Rationals.dense_row(&point[x..=x]))
                .collect();
            control.reserve(total_bytes(&rules))?;
            let basis =
                Quotient { field: AnyField::Rationals, order_ideal: order_ideal.clone(), rules };
            Ok((1, multiplicity, (parts != Parts::Summary).then_some(basis)))
        };
        Ok(Answer {
            value: points.into_iter().map(component).collect::<Result<_>>()?,
            certainty: found.certainty,
        })
    }

    /// The components that the irreducible factors of w stand for.
    fn components_of(
        self,
        lifted: &Lifted,
        certainty: Certainty,
        parts: Parts,
        options: &Options,
        control: &Control,
    ) -> Result<Answer<Vec<Found>>> {
        let mut factors = Vec::new();
        for (multiplicity, factor) in &lifted.factors {
            let irreducible =
                irreducible_factors(&Integral::primitive_of(factor, control)?, control)?;
            factors.extend(irreducible.into_iter().map(|h| (*multiplicity, h)));
        }
        let sizes: Vec<_> =
            factors.iter().map(|(multiplicity, h)| (h.degree(), *multiplicity)).collect();
        if parts == Parts::Summary || factors.is_empty() {
            return Ok(Answer {
                value: sizes
                    .into_iter()
                    .map(|(degree, multiplicity)| (degree, multiplicity, None))
                    .collect(),
                certainty,
            });
        }
        let takes_radical = parts == Parts::Prime && lifted.distinct() < lifted.dimension;
        factors.iter_mut().filter(|_| takes_radical).for_each(|factor| factor.0 = 1);
        let form = Polynomial::linear(
            self.ring(),
            &Rationals,
            lifted.form.iter().map(|&c| Rationals.integer(c as i64)).enumerate(),
        );
        let question = Components { form, factors, takes_radical };
        loop {
            let bases = self.source().ask(&question, control)?;
            let prove = |_: &Options| {
                are_components(&self.generators(control)?, &question, &bases, control)
            };
            let proved =
                if certainty == Certainty::Proved { options.prove(control, &prove)? } else { None };
            if proved != Some(false) {
                let value = sizes
                    .into_iter()
                    .zip(bases)
                    .map(|((degree, multiplicity), basis)| (degree, multiplicity, Some(basis)));
                return Ok(Answer {
                    value: value.collect(),
                    certainty: Certainty::proved_if(proved.is_some()),
                });
            }
        }
    }
}
