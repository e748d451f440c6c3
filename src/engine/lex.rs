//! A shortcut for generators that contain a lex Gröbner basis, such as the output of an elimination.
//!
//! Their degrees are as high as the dimension, and any method that goes by degree would run through
//! Euclid's algorithm on them. But they give the quotient at once. That is all that solving needs, and
//! a change of order (Faugère, Gianni, Lazard and Mora) gives the degrevlex basis.

use super::state::Generators;
use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Linear, Row, Support, Vector};
use crate::poly::{
    OrderIdeal, Place, Ring, TermOrder, TermSet, Terms, count_up_to, degree, divides, support,
};
use crate::quotient::{Algebra, Polynomials, Quotient, Table};
use crate::sort::Sort;

/// The change of order is dense. It pays if the terms up to the generators' degree outnumber the dimension
/// of the quotient by this factor.
const ADVANTAGE: usize = 64;

/// Beyond this dimension, the matrices of the change of order would not fit in memory.
const MOST_TERMS: usize = 1 << 15;

/// A generator with its lex leading term, whose exponents are listed in the order of the ranking.
struct Led<'a> {
    terms: &'a Terms,
    row: &'a Row,
    column: usize,
    lead: Vec<u32>,
}

fn ranked(term: &[u32], ranking: &[usize]) -> Vec<u32> {
    ranking.iter().map(|&variable| term[variable]).collect()
}

/// A border basis of the ideal of those generators that form a lex basis, and whether these are all the
/// generators. `None` if there is no lex basis worth using. The variables may be ranked otherwise than in
/// the ring.
pub(super) fn recognize(
    field: &AnyField,
    ring: &Ring,
    generators: &Generators,
    control: &Control,
) -> Result<Option<(Quotient, bool)>> {
    let top = generators.iter().map(|group| group.0).max().unwrap_or(0);
    let most = (count_up_to(top, ring.nvars()) / ADVANTAGE).min(MOST_TERMS);
    let rows = || {
        generators
            .iter()
            .flat_map(|(_, Polynomials { terms, rows })| rows.iter().map(|row| (&**terms, row)))
    };
    if most < top as usize || top == 0 {
        return Ok(None);
    }
    let Some(ranking) = ranking(ring.nvars(), &rows().collect::<Vec<_>>(), control)? else {
        return Ok(None);
    };
    let mut all = Vec::new();
    for (terms, row) in rows() {
        control.check()?;
        let leads = row.columns().map(|column| (ranked(&terms[column], &ranking), column));
        all.extend(leads.max().map(|(lead, column)| Led { terms, row, column, lead }));
    }
    // Where each leading term has the top degree, going by degree is as quick.
    let has_top_degree =
        |f: &Led| f.row.columns().all(|column| degree(&f.terms[column]) <= degree(&f.lead));
    if all.iter().all(has_top_degree) {
        return Ok(None);
    }
    all.sort_with(|a, b| a.lead.cmp(&b.lead));
    let (count, mut basis) = (all.len(), Vec::<Led>::new());
    for generator in all {
        control.check()?;
        if !basis.iter().any(|earlier| divides(&earlier.lead, &generator.lead)) {
            basis.push(generator);
        }
    }
    if basis.iter().all(has_top_degree) {
        return Ok(None);
    }
    let leads = Terms::collect(ring.nvars(), basis.iter().map(|f| &f.terms[f.column]));
    let Some(inside) = TermSet::below(&leads, most, control)? else { return Ok(None) };
    let order_ideal = OrderIdeal::build(ring, inside.terms(), TermOrder::DegRevLex, control)?;
    let quotient = rules(field, order_ideal, &basis, &ranking, control)?;
    // With just one leading term for each variable, the leading terms are coprime and no pair needs a check.
    if basis.len() > ring.nvars() && quotient.failing_pair(control)?.is_some() {
        return Ok(None);
    }
    Ok(Some((quotient, basis.len() == count)))
}

/// A ranking of the variables, the largest first, under which the system is triangular: each variable has a
/// generator that is led by a power of it and involves no larger variable.
fn ranking(nvars: usize, rows: &[(&Terms, &Row)], control: &Control) -> Result<Option<Vec<usize>>> {
    let mut uses = Vec::new();
    for (terms, row) in rows {
        control.check()?;
        let mut used: Vec<usize> =
            row.columns().flat_map(|column| support(&terms[column])).collect();
        used.sort_unstable();
        used.dedup();
        uses.push(used);
    }
    let (mut ranking, mut is_ranked) = (Vec::new(), vec![false; nvars]);
    while ranking.len() < nvars {
        control.check()?;
        let bounds = |((terms, row), used): (&(&Terms, &Row), &Vec<usize>)| {
            let mut open = used.iter().copied().filter(|&variable| !is_ranked[variable]);
            let variable = open.next().filter(|_| open.next().is_none())?;
            let lead = row
                .columns()
                .map(|c| &terms[c])
                .max_by_key(|term| (term[variable], degree(term)))?;
            (lead[variable] == degree(lead)).then_some(variable)
        };
        let Some(next) = rows.iter().zip(&uses).filter_map(bounds).max() else { return Ok(None) };
        is_ranked[next] = true;
        ranking.push(next);
    }
    ranking.reverse();
    Ok(Some(ranking))
}

/// The prebasis, built in ascending lex order: a rule, or the reduction of a generator's tail, needs only
/// the rules of smaller terms.
fn rules(
    field: &AnyField,
    order_ideal: OrderIdeal,
    basis: &[Led],
    ranking: &[usize],
    control: &Control,
) -> Result<Quotient> {
    let (mut quotient, mut lease) = (Quotient::blank(field, &order_ideal), control.lease());
    let (border, table) = (order_ideal.border(), &mut Table::new(ranking.len(), control));
    let mut ascending: Vec<usize> = (0..border.len()).collect();
    let exponents =
        |position: usize| ranking.iter().map(move |&variable| border[position][variable]);
    control.sort(&mut ascending, |&a, &b| exponents(a).cmp(exponents(b)))?;
    for position in ascending {
        control.check()?;
        let term = &border[position];
        let below = |&variable: &usize| {
            let mut divisor = term.to_vec();
            divisor[variable] = divisor[variable].checked_sub(1)?;
            if let Place::Border(border) = order_ideal.find(&divisor)? {
                Some((border, variable))
            } else {
                None
            }
        };
        let rule = if let Some((border, variable)) = ranking.iter().rev().find_map(below) {
            quotient.times(&[&quotient.rules[border]], variable, control)?
        } else {
            let f = basis
                .iter()
                .find(|f| f.terms[f.column] == *term)
                .expect("a corner is a leading term");
            let tail: Vec<usize> = f.row.columns().filter(|&column| column != f.column).collect();
            let images =
                table.images(&quotient, tail.iter().map(|&column| &f.terms[column]), control)?;
            // The leading term goes to a column after all others, and so becomes the pivot.
            let place = |column| match tail.binary_search(&column) {
                Ok(i) => images[i],
                Err(_) if column == f.column => Vector::Unit(order_ideal.terms().len()),
                Err(_) => Vector::Zero,
            };
            field.echelon(&[&field.apply(&[f.row], &place, control)?[0]], control)?.rules
        };
        lease.grow(rule[0].bytes())?;
        quotient.rules.splice(position..=position, rule);
    }
    Ok(quotient)
}
