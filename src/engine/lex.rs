//! Generators that hold a lex Gröbner basis, as an elimination leaves them.
//!
//! Their degrees are as high as the dimension, and any method that goes by degree would run through
//! Euclid's algorithm on them. But they give the quotient at once, and a change of order (Faugère,
//! Gianni, Lazard and Mora) then gives the degrevlex basis.

use super::state::Generators;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Image, Linear, Row};
use crate::poly::{
    OrderIdeal, Place, Ring, TermOrder, TermSet, Terms, count_up_to, degree, divides, support,
};
use crate::quotient::{Algebra, Polynomials, Quotient, basis_for, standard_terms};
use crate::sort::Sort;

/// The change of order is dense, and pays if the terms up to the generators' degree are this many
/// times the dimension.
const ADVANTAGE: usize = 64;

/// Beyond this dimension its matrices would not fit.
const MOST_TERMS: usize = 1 << 15;

/// A generator, with its leading term in the variables as they are ranked.
struct Led<'a, R> {
    terms: &'a Terms,
    row: &'a R,
    column: usize,
    lead: Vec<u32>,
}

/// A lex quotient whose variables are those of the ring in another order.
struct Ranked<F: Linear> {
    quotient: Quotient<F>,
    /// The ring's variables, the largest first.
    ranking: Vec<usize>,
}

fn ranked(term: &[u32], ranking: &[usize]) -> Vec<u32> {
    ranking.iter().map(|&variable| term[variable]).collect()
}

impl<F: Linear> Algebra<F> for Ranked<F> {
    fn field(&self) -> &F {
        &self.quotient.field
    }

    fn dimension(&self) -> usize {
        self.quotient.dimension()
    }

    fn known(&self, term: &[u32]) -> Option<Image<'_, F::Row>> {
        self.quotient.known(&ranked(term, &self.ranking))
    }

    fn product(&self, column: usize, variable: usize) -> Image<'_, F::Row> {
        let rank = self.ranking.iter().position(|&x| x == variable).expect("all are ranked");
        self.quotient.product(column, rank)
    }
}

/// The degrevlex basis of the ideal of some of the generators, and whether they are all; or `None`
/// if none make a lex basis that is worth converting.
pub(super) fn convert<F: Linear>(
    field: &F,
    ring: &Ring,
    generators: &Generators<F::Row>,
    control: &Control,
) -> Result<Option<(Quotient<F>, bool)>> {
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
    all.sort_with(|a, b| a.lead.cmp(&b.lead));
    let (count, mut basis) = (all.len(), Vec::<Led<_>>::new());
    for generator in all {
        control.check()?;
        if !basis.iter().any(|earlier| divides(&earlier.lead, &generator.lead)) {
            basis.push(generator);
        }
    }
    // Where each leading term has the top degree, going by degree is as quick.
    if basis
        .iter()
        .all(|f| f.row.columns().all(|column| degree(&f.terms[column]) <= degree(&f.lead)))
    {
        return Ok(None);
    }
    let Some(order_ideal) = complement(ring, &basis, most, control)? else { return Ok(None) };
    let Some(quotient) = rules(field, order_ideal, &basis, &ranking, control)? else {
        return Ok(None);
    };
    // One leading term for each variable makes them coprime.
    if basis.len() > ring.nvars() && quotient.failing_pair(control)?.is_some() {
        return Ok(None);
    }
    let algebra = &Ranked { quotient, ranking };
    let standard = standard_terms(algebra, ring, TermOrder::DegRevLex, control)?;
    Ok(Some((basis_for(algebra, &standard, control)?, basis.len() == count)))
}

/// The variables, the largest first, if each has a generator in it and smaller ones alone that is
/// led by a power of it.
fn ranking<R: Row>(
    nvars: usize,
    rows: &[(&Terms, &R)],
    control: &Control,
) -> Result<Option<Vec<usize>>> {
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
        let bounds = |((terms, row), used): (&(&Terms, &R), &Vec<usize>)| {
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

/// The terms that no leading term divides, if they are at most so many.
fn complement<R>(
    ring: &Ring,
    basis: &[Led<R>],
    most: usize,
    control: &Control,
) -> Result<Option<OrderIdeal>> {
    let (mut inside, mut last) = (TermSet::new(ring.nvars()), None);
    while last != Some(inside.len()) {
        if inside.len() > most {
            return Ok(None);
        }
        let next = inside.successors(last, control)?;
        last = Some(inside.len());
        next.iter()
            .filter(|term| basis.iter().all(|f| f.lead != *term))
            .for_each(|term| _ = inside.insert(term));
    }
    OrderIdeal::build(ring, inside.terms(), TermOrder::Lex, control).map(Some)
}

/// The prebasis, unless a tail is not reduced. Each rule needs only those of smaller terms.
fn rules<F: Linear>(
    field: &F,
    order_ideal: OrderIdeal,
    basis: &[Led<F::Row>],
    ranking: &[usize],
    control: &Control,
) -> Result<Option<Quotient<F>>> {
    let (mut quotient, mut lease) = (Quotient::blank(field, &order_ideal), control.lease());
    for (position, term) in order_ideal.border().iter().enumerate() {
        control.check()?;
        let below = |variable: usize| {
            let mut divisor = term.to_vec();
            divisor[variable] -= 1;
            if let Place::Border(border) = order_ideal.find(&divisor)? {
                Some((border, variable))
            } else {
                None
            }
        };
        let rule = if let Some((border, variable)) = support(term).rev().find_map(below) {
            quotient.times(&[&quotient.rules[border]], variable, control)?
        } else {
            let f = basis.iter().find(|f| f.lead == term).expect("a corner is a leading term");
            let place = |column| match order_ideal.find(&ranked(&f.terms[column], ranking)) {
                Some(Place::Inside(position)) => Image::Unit(position),
                _ if column == f.column => Image::Unit(order_ideal.terms().len()),
                _ => Image::Zero,
            };
            if f.row.columns().any(|column| matches!(place(column), Image::Zero)) {
                return Ok(None);
            }
            field.echelon(&[&field.apply(&[f.row], &place, control)?[0]], control)?.rules
        };
        lease.grow(rule[0].bytes())?;
        quotient.rules.splice(position..=position, rule);
    }
    Ok(Some(quotient))
}
