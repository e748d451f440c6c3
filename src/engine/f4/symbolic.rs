//! Symbolic preprocessing: the terms that a reduction will meet, and a reducer for each that has one.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::basis::{Basis, Rule};
use super::packed::Packed;
use crate::any_field::AnyField;
use crate::control::{Control, Lease};
use crate::error::Result;
use crate::linalg::{Column, Linear, Macaulay, Multiple, NOWHERE, Pick, Row, Support};
use crate::poly::{OrderIdeal, TermOrder, Terms, lcm};

/// What is to be reduced.
pub(super) enum Task<'a> {
    /// The S-polynomial of two rules of the basis.
    Pair([usize; 2]),
    Tail(&'a Rule),
}

pub(super) struct Matrix<'a> {
    shape: Macaulay,
    rules: Vec<&'a Row>,
    /// The terms of the free columns, ascending.
    free: Terms,
    _lease: Lease,
}

/// A list of terms, packed, and the number of its shift for each factor that it has been multiplied by.
type List = (Vec<u64>, FxHashMap<Vec<u64>, u32>);

/// A matrix under construction, whose columns are numbered as their terms arrive.
struct Builder<'a> {
    basis: &'a Basis,
    set: Packed,
    shifts: Vec<Vec<u32>>,
    rules: Vec<&'a Row>,
    /// The rules' lists of terms, by address.
    lists: FxHashMap<usize, List>,
    /// The position in `rules` of each rule, by the rule's address.
    numbers: FxHashMap<usize, u32>,
    bytes: usize,
}

impl<'a> Builder<'a> {
    /// A rule's tail times a term, whose terms join the set.
    fn multiple(&mut self, rule: &'a Rule, factor: &[u32], control: &Control) -> Multiple {
        let Self { set, shifts, rules, bytes, .. } = self;
        let (packed, known) =
            self.lists.entry(Arc::as_ptr(&rule.terms).addr()).or_insert_with(|| {
                let mut packed = Vec::new();
                rule.terms.iter().for_each(|term| set.pack(term, &mut packed));
                control.charge(rule.terms.as_flat().len());
                *bytes += size_of_val(&packed[..]);
                (packed, FxHashMap::default())
            });
        let mut key = Vec::new();
        set.pack(factor, &mut key);
        let shift = *known.entry(key.clone()).or_insert_with(|| {
            shifts.push(vec![NOWHERE; rule.terms.len()]);
            *bytes += 128 + 4 * rule.terms.len();
            shifts.len() as u32 - 1
        });
        let (places, words) = (&mut shifts[shift as usize], set.words);
        control.charge(200 + rule.tail.stored() * (2 + words));
        for column in rule.tail.columns() {
            if places[column] == NOWHERE {
                places[column] = set.product([&key, &packed[column * words..][..words]], || {
                    [factor, &rule.terms[column]]
                });
            }
        }
        let rule = *self.numbers.entry(std::ptr::from_ref(rule).addr()).or_insert_with(|| {
            rules.push(&rule.tail);
            rules.len() as u32 - 1
        });
        Multiple { rule, shift }
    }

    /// The multiple of a rule of the basis that rewrites a term of the set.
    fn rewriting(&mut self, rule: usize, term: u32, control: &Control) -> Multiple {
        let exponents = self.set.terms[term as usize].iter().zip(&self.basis.leads[rule]);
        let factor: Vec<u32> = exponents.map(|(a, b)| a - b).collect();
        self.multiple(&self.basis.rules[rule], &factor, control)
    }

    fn enter(&mut self, term: &[u32]) -> u32 {
        let (mut key, one) = (Vec::new(), vec![0; term.len()]);
        self.set.pack(term, &mut key);
        self.set.product([&key, &vec![0; key.len()]], || [term, &one])
    }
}

impl<'a> Matrix<'a> {
    /// The matrix for tasks of at most this degree.
    pub(super) fn new(
        basis: &'a Basis,
        tasks: Vec<Task<'a>>,
        degree: u32,
        control: &Control,
    ) -> Result<Self> {
        let (nvars, mut lease) = (basis.leads.nvars(), control.lease());
        let (set, shifts, rules) = (Packed::new(nvars, degree), Vec::new(), Vec::new());
        let mut builder = Builder {
            basis,
            set,
            shifts,
            rules,
            lists: FxHashMap::default(),
            numbers: FxHashMap::default(),
            bytes: 0,
        };
        let mut announce = |builder: &Builder| {
            OrderIdeal::check_size(builder.set.terms.len() / 4)?;
            lease.resize(builder.bytes + 3 * builder.set.bytes())?;
            control.check()
        };
        // The first rule of a pair with a given lcm becomes the reducer of that term. The other rules give rows.
        let (mut reducers, mut rows, mut met) =
            (FxHashMap::default(), Vec::new(), FxHashSet::default());
        for task in tasks {
            announce(&builder)?;
            match task {
                Task::Tail(rule) => {
                    rows.push((builder.multiple(rule, &vec![0; nvars], control), None))
                }
                Task::Pair(pair) => {
                    let term = builder.enter(&lcm(&basis.leads[pair[0]], &basis.leads[pair[1]]));
                    for rule in pair.into_iter().filter(|&rule| met.insert((term, rule))) {
                        let multiple = builder.rewriting(rule, term, control);
                        let first = *reducers.entry(term).or_insert((rule, multiple));
                        rows.extend((first.0 != rule).then_some((multiple, Some(term))));
                    }
                }
            }
        }
        let mut found = vec![None];
        while found.len() < builder.set.terms.len() {
            if found.len() % 64 == 0 {
                announce(&builder)?;
            }
            let term = found.len() as u32;
            control.charge(100 + 4 * nvars + basis.rules.len() / 4);
            found.push(match reducers.get(&term) {
                Some(&(_, multiple)) => Some(multiple),
                None => basis
                    .divisor(&builder.set.terms[term as usize])
                    .map(|rule| builder.rewriting(rule, term, control)),
            });
        }

        let Builder { set: Packed { terms, .. }, mut shifts, rules, .. } = builder;
        let (mut places, mut columns, mut free) =
            (vec![NOWHERE; terms.len()], vec![Column::Unused], Terms::new(nvars));
        for term in terms
            .ascending_with(TermOrder::DegRevLex, control)?
            .into_iter()
            .filter(|&term| term > 0)
        {
            places[term] = columns.len() as u32;
            columns.push(found[term].map_or(Column::Free(free.len() as u32), Column::Reducible));
            if found[term].is_none() {
                free.push(&terms[term]);
            }
        }
        let leads = rows.iter_mut().flat_map(|row| &mut row.1);
        shifts.iter_mut().flatten().chain(leads).for_each(|place| *place = places[*place as usize]);
        Ok(Self { shape: Macaulay { shifts, columns, rows }, rules, free, _lease: lease })
    }

    /// The number of rows.
    pub(super) fn len(&self) -> usize {
        self.shape.rows.len()
    }

    /// The mean number of entries of its rules.
    pub(super) fn mean_rule(&self) -> Option<usize> {
        self.rules.iter().map(|rule| rule.stored()).sum::<usize>().checked_div(self.rules.len())
    }

    pub(super) fn remainders(
        &self,
        field: &AnyField,
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>> {
        field.remainders(&self.shape, &self.rules, pick, control)
    }

    pub(super) fn into_free_terms(self) -> Terms {
        self.free
    }
}
