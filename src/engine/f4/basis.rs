//! The rules so far, and their critical pairs under the criteria of Gebauer and Möller.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::any_field::AnyField;
use crate::control::{Control, Lease};
use crate::error::{Error, Result};
use crate::limits::MAX_DEGREE;
use crate::linalg::{Linear, Row, Support, Vector, used_columns};
use crate::poly::{TermOrder, Terms, degree, divides, lcm};
use crate::sort::Sort;

/// Rules share a list of terms as long as each uses, on average, at least one in this many of its terms.
const FILL: usize = 2;

/// The tail of a rule, or a whole generator, as a row over a list of terms of which it uses a large part.
pub(super) struct Rule {
    pub(super) terms: Arc<Terms>,
    pub(super) tail: Row,
}

/// Gives each row a list of terms, which it shares with the rows that use much the same terms.
pub(super) fn compact(
    field: &AnyField,
    terms: &Terms,
    rows: Vec<Row>,
    control: &Control,
) -> Result<Vec<Rule>> {
    // Rows of one grade of a symmetric system start in the same column.
    let mut order: Vec<usize> = (0..rows.len()).collect();
    order.sort_on(|&i| (rows[i].span().start, rows[i].span().end));
    let (mut rules, mut groups) = (Vec::with_capacity(rows.len()), vec![0; terms.len()]);
    let (mut rest, mut number) = (&order[..], 0);
    while !rest.is_empty() {
        control.check()?;
        number += 1;
        let (mut used, mut entries, mut size) = (0, 0, 0);
        for &i in rest {
            for column in rows[i].columns() {
                used += usize::from(std::mem::replace(&mut groups[column], number) != number);
                entries += 1;
            }
            if size > 0 && used * (size + 1) > FILL * entries {
                break;
            }
            size += 1;
        }
        let group: Vec<&Row> = rest[..size].iter().map(|&i| &rows[i]).collect();
        let columns = used_columns(&group);
        let tails = field.apply(
            &group,
            &|column| columns.binary_search(&column).map_or(Vector::Zero, Vector::Unit),
            control,
        )?;
        let terms = Arc::new(terms.select(columns));
        rules.extend(
            rest.iter().zip(tails).map(|(&i, tail)| (i, Rule { terms: Arc::clone(&terms), tail })),
        );
        rest = &rest[size..];
    }
    rules.sort_on(|rule| rule.0);
    Ok(rules.into_iter().map(|rule| rule.1).collect())
}

/// The divisibility mask: every bit that is set for a term is also set for its multiples.
fn mask(term: &[u32]) -> u64 {
    let each = (64 / term.len()).clamp(1, 32) as u32;
    let bits = |(variable, &exponent): (u32, &u32)| {
        ((1u64 << exponent.min(each)) - 1).rotate_left(variable * each)
    };
    (0..).zip(term).map(bits).fold(0, |all, bits| all | bits)
}

pub(super) struct Basis {
    pub(super) leads: Terms,
    pub(super) rules: Vec<Rule>,
    masks: Vec<u64>,
    /// The rules whose leading terms no later one divides, each with its mask, the shortest first.
    minimal: Vec<(u64, usize)>,
    /// The critical pairs, by the degree of their least common multiple. The later rule comes second.
    pairs: BTreeMap<u32, Vec<[u32; 2]>>,
    lease: Lease,
}

impl Basis {
    pub(super) fn new(nvars: usize, control: &Control) -> Self {
        Self {
            leads: Terms::new(nvars),
            rules: Vec::new(),
            masks: Vec::new(),
            minimal: Vec::new(),
            pairs: BTreeMap::new(),
            lease: control.lease(),
        }
    }

    /// The invariant: each rule has its leading term and its mask; the minimal rules are sorted by length,
    /// and no earlier one's leading term divides the latest; and each pair is filed under its own degree.
    pub(super) fn is_valid(&self) -> bool {
        let lead = |rule: u32| &self.leads[rule as usize];
        let is_filed = |(&top, pairs): (&u32, &Vec<[u32; 2]>)| {
            pairs.last().is_some_and(|&[a, b]| a < b && degree(&lcm(lead(a), lead(b))) == top)
        };
        let latest = self.rules.len().saturating_sub(1);
        [self.leads.len(), self.masks.len()] == [self.rules.len(); 2]
            && self.minimal.is_sorted_by_key(|&(_, rule)| self.rules[rule].tail.stored())
            && self.minimal.iter().all(|&(mask, rule)| {
                mask == self.masks[rule]
                    && (rule == latest || !divides(&self.leads[rule], &self.leads[latest]))
            })
            && self.pairs.iter().all(is_filed)
    }

    pub(super) fn lowest_degree(&self) -> Option<u32> {
        self.pairs.keys().next().copied()
    }

    /// The shortest rule that rewrites a term.
    pub(super) fn divisor(&self, term: &[u32]) -> Option<usize> {
        let lacking = !mask(term);
        let fits = |&&(mask, rule): &&(u64, usize)| {
            mask & lacking == 0 && divides(&self.leads[rule], term)
        };
        self.minimal.iter().find(fits).map(|found| found.1)
    }

    /// The minimal leading terms, ascending, and their rules.
    pub(super) fn minimal(&self) -> (Terms, Vec<&Rule>) {
        let mut rules: Vec<usize> = self.minimal.iter().map(|found| found.1).collect();
        rules.sort_with(|&a, &b| TermOrder::DegRevLex.compare(&self.leads[a], &self.leads[b]));
        (
            self.leads.select(rules.iter().copied()),
            rules.iter().map(|&rule| &self.rules[rule]).collect(),
        )
    }

    /// Removes the pairs of a degree, and returns those that the chain criterion with a later rule does not
    /// discard.
    pub(super) fn take_pairs(&mut self, degree: u32, control: &Control) -> Result<Vec<[usize; 2]>> {
        let (mut kept, mut lcm) = (Vec::new(), Vec::new());
        for pair in self.pairs.remove(&degree).unwrap_or_default() {
            control.check()?;
            let [a, b] = pair.map(|rule| &self.leads[rule as usize]);
            lcm.clear();
            lcm.extend(a.iter().zip(b).map(|(a, b)| *a.max(b)));
            let (lacking, later) = (!mask(&lcm), pair[1] as usize + 1..self.rules.len());
            control.charge(50 + later.len() / 2);
            let is_lower = |a: &[u32], c: &[u32]| {
                a.iter().zip(c).zip(&lcm).any(|((a, c), top)| a.max(c) < top)
            };
            let chains = |(c, mask): (usize, &u64)| {
                mask & lacking == 0
                    && divides(&self.leads[c], &lcm)
                    && is_lower(a, &self.leads[c])
                    && is_lower(b, &self.leads[c])
            };
            if !later.clone().zip(&self.masks[later]).any(chains) {
                kept.push(pair.map(|rule| rule as usize));
            }
        }
        Ok(kept)
    }

    /// Adds a rule, with one pair for each minimal generator of the colon ideal (old leading terms) :
    /// `lead`. A generator that is itself an old leading term gives no pair, since that term is coprime to
    /// `lead`.
    pub(super) fn insert(&mut self, lead: &[u32], rule: Rule, control: &Control) -> Result<()> {
        let (nvars, new) = (lead.len(), self.rules.len());
        control.charge(self.minimal.len() * (10 + nvars / 2));
        control.reserve(4 * nvars * self.minimal.len())?;
        // For each old rule: the degree of its leading term divided by the gcd with `lead`, whether that
        // gcd is not 1, and the rule's position.
        let (mut quotients, mut candidates) =
            (Vec::with_capacity(nvars * self.minimal.len()), Vec::new());
        for (position, &(_, old)) in self.minimal.iter().enumerate() {
            quotients.extend(self.leads[old].iter().zip(lead).map(|(a, b)| a.saturating_sub(*b)));
            let own = degree(&quotients[position * nvars..]);
            candidates.push((own, own < degree(&self.leads[old]), position));
        }
        candidates.sort_unstable();
        let (mut generators, mut covered) = (Vec::<(u64, &[u32])>::new(), FxHashSet::default());
        let mut variables = Vec::new();
        for &(own, shares, position) in &candidates {
            let (quotient, old) =
                (&quotients[position * nvars..][..nvars], self.minimal[position].1);
            if own + degree(lead) == degree(&self.leads[old]) {
                covered.insert(old);
            }
            // Most quotients are multiples of one that is a variable.
            if variables.iter().any(|&variable| quotient[variable] > 0) {
                continue;
            }
            let own_mask = mask(quotient);
            if generators
                .iter()
                .any(|&(mask, known)| mask & !own_mask == 0 && divides(known, quotient))
            {
                continue;
            }
            match own {
                1 => variables.extend(quotient.iter().position(|&exponent| exponent == 1)),
                _ => generators.push((own_mask, quotient)),
            }
            if shares {
                let Some(top) = own.checked_add(degree(lead)).filter(|&top| top <= MAX_DEGREE)
                else {
                    return Err(Error::limit(format!("a term's degree is at most {MAX_DEGREE}")));
                };
                self.pairs.entry(top).or_default().push([old as u32, new as u32]);
            }
        }
        let own_terms = if Arc::strong_count(&rule.terms) == 1 {
            rule.terms.bytes()
        } else {
            rule.terms.bytes() / FILL / 8
        };
        self.lease.grow(rule.tail.bytes() + own_terms + 8 * (nvars + generators.len() + 16))?;
        self.minimal.retain(|(_, old)| !covered.contains(old));
        let length = |rule: &Rule| rule.tail.stored();
        let place =
            self.minimal.partition_point(|&(_, old)| length(&self.rules[old]) < length(&rule));
        self.minimal.insert(place, (mask(lead), new));
        self.masks.push(mask(lead));
        self.leads.push(lead);
        self.rules.push(rule);
        Ok(())
    }
}
