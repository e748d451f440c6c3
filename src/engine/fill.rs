//! The border basis from a reduced Gröbner basis, in one pass up the degrees.

use super::f4::Groebner;
use super::frontier::Frontier;
use super::state::State;
use super::{dimension, forced};
use crate::control::{Control, Phase};
use crate::error::Result;
use crate::linalg::{Image, Linear, refs, total_bytes};
use crate::poly::{Place, Ring, degree};
use crate::quotient::Quotient;

/// The quotient, in which without `whole_border` only the corners have rules.
pub(super) fn border<F: Linear>(
    field: &F,
    ring: &Ring,
    Groebner { leads, tails, certainty }: Groebner<F::Row>,
    whole_border: bool,
    control: &Control,
) -> Result<Quotient<F>> {
    dimension::check_bounded(leads.iter(), ring).map_err(|no| no.resting_on(certainty))?;
    let (frontier, mut lease) = (Frontier::new(ring.nvars(), control), control.lease());
    let (mut state, mut done) = (State { field: field.clone(), frontier, rules: Vec::new() }, 0);
    // The position in the order ideal of each term of the tails, as far as it has grown.
    let mut columns = vec![0; tails.terms.iter().take_while(|term| degree(term) == 0).count()];
    while !state.frontier.is_closed() {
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
        let arrived = tails.terms.iter().skip(columns.len()).take_while(|term| degree(term) == top);
        columns.extend(arrived.map(|term| inside(frontier, term)));

        let due = refs(&tails.rows[done..][..pivots.len()]);
        let corners = field.apply(&due, &|column| Image::Unit(columns[column]), control)?;
        lease.grow(total_bytes(&corners))?;
        done += corners.len();
        let (mut corners, first) = (corners.into_iter(), state.rules.len());
        state.rules.extend(
            is_corner.iter().map(|&is| is.then(|| corners.next()).flatten().unwrap_or_default()),
        );
        if whole_border {
            let origins: Vec<_> =
                is_corner.iter().map(|&is| if is { None } else { origins.next() }).collect();
            forced::make_rules(&mut state, first, &origins, &mut lease, control)?;
        }
    }
    Ok(state.finish(ring))
}
