//! Border prebases that the caller supplies, and whether they are border bases.

use super::{Basis, Provenance, Stored, with_quotient, with_storage};
use crate::control::Control;
use crate::error::{Certainty, Error, ErrorKind, Result};
use crate::linalg::Linear;
use crate::options::Options;
use crate::poly::{OrderIdeal, Place, Polynomial, Witness};
use crate::quotient::Quotient;
use crate::sort::Sort;

/// One polynomial for each border term of an order ideal, with its other terms inside.
///
/// ```
/// use borderbasis::{Ideal, Options, OrderIdeal, Prebasis, TermOrder};
/// let ideal = Ideal::parse("x, y\n0\nx^2 - 1, x*y - 1, y - 2*x")?;
/// let terms = ideal.ring().parse_terms("1, x")?;
/// let order_ideal = OrderIdeal::new(ideal.ring(), &terms, TermOrder::DegRevLex)?;
/// let prebasis = Prebasis::new(&order_ideal, ideal.generators(), &Options::new())?;
/// assert!(prebasis.failing_pair(&Options::new())?.is_some());
/// # Ok::<(), borderbasis::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Prebasis {
    /// The polynomials in the form of a basis, which they need not be.
    pub(super) rules: Basis,
    /// The position in the border of each of the caller's polynomials.
    pub(super) listed: Vec<usize>,
}

/// Two polynomials of a prebasis whose S-polynomial does not reduce to zero.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NeighbourPair {
    /// The position of one border term.
    pub first: usize,
    /// The position of the other.
    pub second: usize,
    /// What remains of their S-polynomial: a multiple of the first less a multiple of the second.
    pub remainder: Polynomial,
}

impl Prebasis {
    /// Takes the polynomials in any order and with any non-zero coefficient at their border terms.
    pub fn new(
        order_ideal: &OrderIdeal,
        polynomials: &[Polynomial],
        options: &Options,
    ) -> Result<Self> {
        let ring = order_ideal.ring();
        let (mut listed, control) = (Vec::new(), &options.control_for(&polynomials));
        let stored: Stored = with_storage!(ring, field => {
            read(field, order_ideal, polynomials, &mut listed, control)?.into()
        });
        Ok(Self {
            rules: Basis::new(stored, Certainty::Proved, Provenance::unmarked(ring), control),
            listed,
        })
    }

    /// The order ideal.
    pub fn order_ideal(&self) -> &OrderIdeal {
        self.rules.order_ideal()
    }

    /// The monic polynomial of a border term, that term first.
    pub fn polynomial(&self, index: usize) -> Option<Polynomial> {
        self.rules.polynomial(index)
    }

    /// `None` if this is a border basis, or else a pair that shows it is not. Either is proved.
    pub fn failing_pair(&self, options: &Options) -> Result<Option<NeighbourPair>> {
        with_quotient!(&*self.rules.stored, quotient => {
            let failure = quotient.failing_pair(&options.control_by(self.rules.input))?;
            Ok(failure.map(|([first, second], remainder)| {
                NeighbourPair { first, second, remainder: quotient.spelling().element(&remainder) }
            }))
        })
    }

    /// This prebasis as the proved basis of the ideal that it generates, or `NoBasis`, whose
    /// message names a failing pair and whose witness is that pair's remainder.
    pub fn to_basis(&self, options: &Options) -> Result<Basis> {
        let Some(pair) = self.failing_pair(options)? else { return Ok(self.rules.clone()) };
        let [first, second] = [pair.first, pair.second]
            .map(|i| self.rules.ring().term_text(&self.order_ideal().border()[i]));
        let message = format!(
            "the prebasis is not a border basis: the S-polynomial of the neighbours {first} and \
             {second} does not reduce to zero"
        );
        Err(Error::new(ErrorKind::NoBasis, message).with_witness(Witness::Relation(pair.remainder)))
    }
}

fn read<F: Linear>(
    field: &F,
    order_ideal: &OrderIdeal,
    polynomials: &[Polynomial],
    listed: &mut Vec<usize>,
    control: &Control,
) -> Result<Quotient<F>> {
    let ring = order_ideal.ring();
    let border_text = |position: usize| ring.term_text(&order_ideal.border()[position]);
    let mut rules = vec![None; order_ideal.border().len()];
    for (index, polynomial) in polynomials.iter().enumerate() {
        ring.check_same(polynomial.ring())?;
        let fault = |fault: String| {
            Error::invalid(format!("not a prebasis: polynomial {} {fault}", index + 1))
        };
        let values = field.import(polynomial.coefficients()).expect("it lies over the field");
        let (mut lead, mut tail) = (None, Vec::new());
        for (term, value) in polynomial.terms().iter().zip(values.iter()) {
            match (order_ideal.find(term), lead) {
                (Some(Place::Inside(position)), _) => tail.push((position, value)),
                (Some(Place::Border(position)), None) => lead = Some((position, value)),
                (Some(Place::Border(position)), Some((other, _))) => {
                    return Err(fault(format!(
                        "has two border terms, {} and {}",
                        border_text(other),
                        border_text(position)
                    )));
                }
                (None, _) => {
                    return Err(fault(format!(
                        "has the term {}, which lies beyond the border",
                        ring.term_text(term)
                    )));
                }
            }
        }
        let (position, lead) = lead.ok_or_else(|| fault("has no border term".into()))?;
        listed.push(position);
        let factor = field.neg(&field.inverse(lead));
        tail.sort_on(|entry| entry.0);
        let scaled = tail.into_iter().map(|(column, value)| (column, field.mul(value, &factor)));
        let rule = field.checked_row(scaled.collect(), control)?;
        if rules[position].replace(rule).is_some() {
            return Err(fault(format!(
                "is the second with the border term {}",
                border_text(position)
            )));
        }
    }
    let missing = |position| {
        Error::invalid(format!(
            "not a prebasis: no polynomial has the border term {}",
            border_text(position)
        ))
    };
    let rules =
        rules.into_iter().enumerate().map(|(position, rule)| rule.ok_or_else(|| missing(position)));
    Ok(Quotient {
        field: field.clone(),
        order_ideal: order_ideal.clone(),
        rules: rules.collect::<Result<_>>()?,
    })
}
