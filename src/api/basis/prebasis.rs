//! Border prebases that the caller supplies, and whether they are border bases.

use super::{Basis, Provenance};
use crate::any_field::AnyField;
use crate::api::Options;
use crate::control::Control;
use crate::error::{Certainty, Error, ErrorKind, Result};
use crate::linalg::Linear;
use crate::poly::{OrderIdeal, Place, Polynomial, Witness};
use crate::quotient::Quotient;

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
        let quotient = read(&AnyField::of(ring), order_ideal, polynomials, &mut listed, control)?;
        Ok(Self {
            rules: Basis::new(quotient, Certainty::Proved, Provenance::unmarked(ring), control),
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
        let failure = self.rules.quotient.failing_pair(&options.control_by(self.rules.input))?;
        Ok(failure.map(|([first, second], remainder)| NeighbourPair {
            first,
            second,
            remainder: self.rules.quotient.spelling().element(&remainder),
        }))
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

fn read(
    field: &AnyField,
    order_ideal: &OrderIdeal,
    polynomials: &[Polynomial],
    listed: &mut Vec<usize>,
    control: &Control,
) -> Result<Quotient> {
    let ring = order_ideal.ring();
    let border_text = |position: usize| ring.term_text(&order_ideal.border()[position]);
    let mut rules = vec![None; order_ideal.border().len()];
    for (index, polynomial) in polynomials.iter().enumerate() {
        ring.check_same(polynomial.ring())?;
        let fault = |fault: String| {
            Error::invalid(format!("not a prebasis: polynomial {} {fault}", index + 1))
        };

        // The border term gets a column after all others, and so becomes the pivot.
        let (mut lead, mut columns) = (None, Vec::new());
        for term in polynomial.terms() {
            match (order_ideal.find(term), lead) {
                (Some(Place::Inside(position)), _) => columns.push(position),
                (Some(Place::Border(position)), None) => {
                    lead = Some(position);
                    columns.push(order_ideal.terms().len());
                }
                (Some(Place::Border(position)), Some(other)) => {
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
        let position = lead.ok_or_else(|| fault("has no border term".into()))?;
        listed.push(position);
        let rule = field
            .echelon(&[&field.import(&columns, polynomial.values(), control)?], control)?
            .rules
            .remove(0);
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
