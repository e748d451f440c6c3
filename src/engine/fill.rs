//! The border basis from a reduced Gröbner basis, in one pass up the degrees.

use super::forced;
use super::frontier::Frontier;
use super::state::State;
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::linalg::{Linear, Vector, refs, total_bytes};
use crate::poly::{OrderIdeal, Place, TermOrder, Terms, degree};
use crate::quotient::{Corners, GroebnerBasis, Quotient};

/// The quotient by a degrevlex Gröbner basis of a zero-dimensional ideal.
pub(super) fn border(basis: GroebnerBasis, control: &Control) -> Result<Quotient> {
    let GroebnerBasis { field, corners: Corners { ring, .. }, rules: tails } = &basis;
    if basis.is_unit() {
        let order_ideal =
            OrderIdeal::build(ring, &Terms::new(ring.nvars()), TermOrder::DegRevLex, control)?;
        return Ok(Quotient { field: field.clone(), order_ideal, rules: tails.clone() });
    }
    Ok(up_to(&basis, u32::MAX, control)?.finish(ring))
}

/// The standard terms and the rules of the border up to a degree, for a proper ideal of any dimension.
pub(super) fn up_to(basis: &GroebnerBasis, highest: u32, control: &Control) -> Result<State> {
    let GroebnerBasis { field, corners: Corners { ring, leads, terms, .. }, rules: tails } = basis;
    let (frontier, mut lease) = (Frontier::new(ring.nvars(), control), control.lease());
    let (mut state, mut done) = (State { field: field.clone(), frontier, rules: Vec::new() }, 0);
    // The position in the order ideal of each term of the tails, up to the degree reached so far.
    let mut columns = vec![0; terms.iter().take_while(|term| degree(term) == 0).count()];
    while !state.frontier.is_closed() && state.frontier.degree() < highest {
        let frontier = &mut state.frontier;
        control.report(Phase::Engine, frontier.degree() as usize, 0)?;
        let mut origins = frontier.grow(control)?.into_iter();
        let top = frontier.degree();
        let inside = |frontier: &Frontier, term| match frontier.find(term) {
            Some(Place::Inside(position)) => position,
            _ => unreachable!("the basis is reduced"),
        };
        let due = leads.iter().skip(done).take_while(|lead| degree(lead) == top);
        let pivots: Vec<usize> = due.map(|lead| inside(frontier, lead)).collect();
        let is_corner = frontier.settle(&pivots);
        let arrived = terms.iter().skip(columns.len()).take_while(|term| degree(term) == top);
        columns.extend(arrived.map(|term| inside(frontier, term)));

        let due = refs(&tails[done..][..pivots.len()]);
        let corners = field.apply(&due, &|column| Vector::Unit(columns[column]), control)?;
        lease.grow(total_bytes(&corners))?;
        done += corners.len();
        let (mut corners, first) = (corners.into_iter(), state.rules.len());
        state.rules.extend(
            is_corner.iter().map(|&is| is.then(|| corners.next()).flatten().unwrap_or_default()),
        );
        let origins: Vec<_> =
            is_corner.iter().map(|&is| if is { None } else { origins.next() }).collect();
        forced::make_rules(&mut state, first, &origins, &mut lease, control)?;
    }
    Ok(state)
}
