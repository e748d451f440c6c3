//! A literal model of the paper, for the tests: dense matrices, every row, and no short cut.

use std::collections::{BTreeMap, BTreeSet};

use crate::field::Field;
use crate::poly::{Ideal, Polynomial, TermOrder, degree, support};

type Term = Vec<u32>;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Marked<E> {
    pub(super) mark: Term,
    pub(super) monomials: BTreeMap<Term, E>,
}

impl<E: Clone> Marked<E> {
    pub(super) fn new<F: Field<Element = E>>(field: &F, f: &Polynomial, mark: &[u32]) -> Self {
        let values = field.import(f.values()).unwrap();
        let terms = f.terms().iter().map(<[u32]>::to_vec);
        Self { mark: mark.to_vec(), monomials: terms.zip(values.iter().cloned()).collect() }
    }

    fn times(&self, variable: usize) -> Self {
        let monomials = self.monomials.iter().map(|(t, c)| (times(t, variable), c.clone()));
        Self { mark: times(&self.mark, variable), monomials: monomials.collect() }
    }
}

fn times(term: &[u32], variable: usize) -> Term {
    let mut product = term.to_vec();
    product[variable] += 1;
    product
}

fn divisors(term: &[u32]) -> impl Iterator<Item = Term> {
    support(term).map(|variable| {
        let mut divisor = term.to_vec();
        divisor[variable] -= 1;
        divisor
    })
}

fn plus(terms: &BTreeSet<Term>) -> BTreeSet<Term> {
    let products = terms.iter().flat_map(|t| (0..t.len()).map(|variable| times(t, variable)));
    products.chain(terms.iter().cloned()).collect()
}

fn spanned<E>(universe: &BTreeSet<Term>, polynomials: &[Marked<E>]) -> BTreeSet<Term> {
    let mut waiting: Vec<Term> =
        polynomials.iter().flat_map(|f| f.monomials.keys().cloned()).collect();
    let mut spanned = universe.clone();
    while let Some(term) = waiting.pop() {
        if spanned.insert(term.clone()) {
            waiting.extend(divisors(&term));
        }
    }
    spanned
}

/// The number of a step, with U, V and W after it.
pub(super) type Event<E> = (u32, BTreeSet<Term>, Vec<Marked<E>>, Vec<Marked<E>>);

#[derive(Debug, PartialEq)]
pub(super) enum End {
    Basis(BTreeSet<Term>),
    Stop,
    Outgrown,
}

pub(super) struct Model<F: Field> {
    field: F,
    order: TermOrder,
    /// The paper's log: the pivot taken at each update of step (6), and how many there were.
    log: Vec<(usize, usize)>,
    cursor: usize,
    pub(super) events: Vec<Event<F::Element>>,
}

impl<F: Field> Model<F> {
    pub(super) fn new(field: &F, order: TermOrder) -> Self {
        Self { field: field.clone(), order, log: Vec::new(), cursor: 0, events: Vec::new() }
    }

    pub(super) fn generators(&self, ideal: &Ideal) -> Vec<Marked<F::Element>> {
        let marked = ideal.generators().iter().enumerate().filter_map(|(index, f)| {
            Some(Marked::new(&self.field, f, ideal.mark(index).or(f.leading_term(self.order))?))
        });
        marked.collect()
    }

    /// Takes another pivot at the last entry of the log that has one.
    pub(super) fn backtrack(&mut self) -> bool {
        while let Some((taken, count)) = self.log.pop() {
            if taken + 1 < count {
                self.log.push((taken + 1, count));
                return true;
            }
        }
        false
    }

    fn choose(&mut self, pivots: &[usize]) -> usize {
        if self.cursor == self.log.len() {
            self.log.push((0, pivots.len()));
        }
        self.cursor += 1;
        pivots[self.log[self.cursor - 1].0]
    }

    pub(super) fn interreduce(&mut self, fs: &[Marked<F::Element>]) -> Vec<Marked<F::Element>> {
        let field = self.field.clone();
        let mut t: Vec<Term> = fs.iter().flat_map(|f| f.monomials.keys().cloned()).collect();
        t.sort_by(|a, b| self.order.compare(b, a));
        t.dedup();
        let entry = |f: &Marked<_>, term| f.monomials.get(term).cloned().unwrap_or(field.zero());
        let mut a: Vec<Vec<_>> =
            fs.iter().map(|f| t.iter().map(|t| entry(f, t)).collect()).collect();
        let mut p: Vec<usize> =
            fs.iter().flat_map(|f| t.iter().position(|t| *t == f.mark)).collect();
        for i in 0..a.len() {
            if field.is_zero(&a[i][p[i]]) {
                continue;
            }
            let inverse = field.inverse(&a[i][p[i]]);
            a[i] = a[i].iter().map(|x| field.mul(x, &inverse)).collect();
            for k in (0..a.len()).filter(|&k| k != i) {
                let factor = a[k][p[i]].clone();
                if !field.is_zero(&factor) {
                    let subtract = |(x, y)| field.add(x, &field.neg(&field.mul(&factor, y)));
                    a[k] = a[k].iter().zip(&a[i]).map(subtract).collect();
                }
            }
            for k in i + 1..a.len() {
                if field.is_zero(&a[k][p[k]]) {
                    let mut open: Vec<_> =
                        (0..t.len()).filter(|&j| !field.is_zero(&a[k][j])).collect();
                    if let Some(&first) = open.first() {
                        open.retain(|&j| degree(&t[j]) == degree(&t[first]));
                        p[k] = self.choose(&open);
                    }
                }
            }
        }
        let rows = a.into_iter().zip(p).map(|(row, pivot)| Marked {
            mark: t[pivot].clone(),
            monomials: t.iter().cloned().zip(row).filter(|(_, x)| !field.is_zero(x)).collect(),
        });
        rows.filter(|f| !f.monomials.is_empty()).collect()
    }

    pub(super) fn run(&mut self, ideal: &Ideal, max_universe: usize) -> End {
        (self.cursor, self.events) = (0, Vec::new());
        let generators = self.generators(ideal);
        let mut u = spanned(&BTreeSet::new(), &generators);
        let mut v = self.interreduce(&generators);
        self.events.push((2, u.clone(), v.clone(), Vec::new()));
        while u.len() <= max_universe {
            let products = v.iter().flat_map(|f| (0..f.mark.len()).map(|x| f.times(x)));
            let all = self.interreduce(&v.iter().cloned().chain(products).collect::<Vec<_>>());
            let (old, new): (Vec<_>, Vec<_>) =
                all.into_iter().partition(|f| v.iter().any(|g| g.mark == f.mark));
            self.events.push((3, u.clone(), old.clone(), new.clone()));
            let w = loop {
                let w: Vec<_> = new.iter().filter(|f| u.contains(&f.mark)).cloned().collect();
                match spanned(&u, &w) {
                    same if same == u => break w,
                    larger => u = larger,
                }
            };
            if u.len() > max_universe {
                break;
            }
            if !w.is_empty() {
                v = [old, w.clone()].concat();
            }
            self.events.push((6, u.clone(), v.clone(), w.clone()));
            if !w.is_empty() {
                continue;
            }
            let mut o = u.clone();
            v.iter().for_each(|f| _ = o.remove(&f.mark));
            if !o.iter().all(|term| divisors(term).all(|divisor| o.contains(&divisor))) {
                return End::Stop;
            }
            if plus(&o).is_subset(&u) {
                return End::Basis(o);
            }
            u = plus(&u);
        }
        End::Outgrown
    }
}
