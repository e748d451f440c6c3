//! The complete search: branch on a term, which is either in with its divisors or out with its
//! multiples.
//!
//! At each node we drop the demand for divisors, and take in each block the heaviest basis that
//! respects the decisions; the greedy algorithm finds it, as this is a matroid. If some block has none,
//! the node is dead. If the bases happen to form an order ideal, it is the heaviest of the node.
//! Otherwise a term of theirs lacks a divisor, and we branch on that term.

use std::cmp::Reverse;

use super::GroundSet;
use crate::control::{Control, Phase, Steps};
use crate::error::{Error, ErrorKind, Result};
use crate::sort::Sort;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum State {
    In,
    Open,
    Out,
}

/// A term that was decided in. The branch in which it is out has yet to be searched.
struct Branch {
    term: usize,
    /// The length of the trail before that decision.
    trail: usize,
}

/// Bases of all blocks, which need not be closed under divisors.
struct Relaxation {
    terms: Vec<usize>,
    /// The first of `terms` that has a divisor outside `terms`.
    lacking: Option<usize>,
}

/// The heaviest order ideal that was found, by the positions of its terms.
pub(crate) struct Heaviest {
    pub(crate) terms: Vec<usize>,
    pub(crate) weight: i128,
    pub(crate) optimal: bool,
}

/// A position in the search tree of one ground set. An error leaves the position unchanged.
pub(crate) struct Search {
    states: Vec<State>,
    /// The terms that are not open, in the order of their decision.
    trail: Vec<usize>,
    branches: Vec<Branch>,
    is_exhausted: bool,
    /// The highest block that has lacked a basis at some node.
    deepest: usize,
}

impl Search {
    pub(crate) fn new(ground_set: &GroundSet) -> Self {
        let states = vec![State::Open; ground_set.terms.len()];
        Self { states, trail: Vec::new(), branches: Vec::new(), is_exhausted: false, deepest: 0 }
    }

    /// The next order ideal. Each comes exactly once.
    pub(crate) fn next(
        &mut self,
        ground_set: &GroundSet,
        steps: &mut Steps,
        control: &Control,
    ) -> Result<Option<Vec<usize>>> {
        while !self.is_exhausted {
            match self.relax(ground_set, &[], steps, control)? {
                None => self.backtrack(ground_set),
                Some(Relaxation { lacking: Some(term), .. }) => self.branch(ground_set, term),
                Some(Relaxation { terms, lacking: None }) => {
                    // Every other order ideal of this node omits one of these terms, so we branch on each.
                    terms.iter().rev().for_each(|&term| self.branch(ground_set, term));
                    self.backtrack(ground_set);
                    return Ok(Some(terms));
                }
            }
        }
        Ok(None)
    }

    /// The heaviest order ideal, or the heaviest found before the steps ran out.
    pub(crate) fn heaviest(
        ground_set: &GroundSet,
        weights: &[i128],
        steps: &mut Steps,
        control: &Control,
    ) -> Result<Heaviest> {
        let weigh = |terms: &[usize]| terms.iter().map(|&term| weights[term]).sum::<i128>();
        let mut search = Self::new(ground_set);
        let terms =
            search.next(ground_set, steps, control)?.ok_or_else(|| search.refusal(ground_set))?;
        let mut best = Heaviest { weight: weigh(&terms), terms, optimal: true };
        let mut search = Self::new(ground_set);
        while !search.is_exhausted {
            let relaxation = match search.relax(ground_set, weights, steps, control) {
                Err(error) if error.kind() == ErrorKind::Undecided => {
                    return Ok(Heaviest { optimal: false, ..best });
                }
                relaxation => relaxation?,
            };
            match relaxation.filter(|relaxation| weigh(&relaxation.terms) > best.weight) {
                None => search.backtrack(ground_set),
                Some(Relaxation { lacking: Some(term), .. }) => search.branch(ground_set, term),
                Some(Relaxation { terms, lacking: None }) => {
                    (best.weight, best.terms) = (weigh(&terms), terms);
                    search.backtrack(ground_set);
                }
            }
        }
        Ok(best)
    }

    /// The error for a search that has found no order ideal.
    pub(crate) fn refusal(&self, ground_set: &GroundSet) -> Error {
        let reason = match ground_set.blocks.len() {
            1 => "no basis among the terms that no mark divides is closed under divisors".into(),
            _ => format!(
                "the terms that no mark divides span each degree, but no choice of bases in the \
                 degrees up to {} is closed under divisors",
                self.deepest
            ),
        };
        Error::new(
            ErrorKind::NoBasis,
            format!("no order ideal avoids the marks: {reason}, as a complete search shows"),
        )
    }

    fn relax(
        &mut self,
        ground_set: &GroundSet,
        weights: &[i128],
        steps: &mut Steps,
        control: &Control,
    ) -> Result<Option<Relaxation>> {
        control.report(Phase::Search, steps.taken(), 0)?;
        let mut taken = vec![false; self.states.len()];
        let mut terms = Vec::new();
        for (index, block) in ground_set.blocks.iter().enumerate() {
            let mut offered: Vec<usize> =
                block.terms.clone().filter(|&term| self.states[term] != State::Out).collect();
            steps.take(offered.len().max(1))?;
            // Among terms of equal weight, those whose divisors were taken come first, which saves a branch.
            offered.sort_on(|&term| {
                let divisors = ground_set.divisors[term].iter().map(|&divisor| divisor as usize);
                let missing = divisors
                    .filter(|&divisor| divisor < block.terms.start && !taken[divisor])
                    .count();
                (self.states[term], Reverse(weights.get(term)), missing)
            });
            let required = offered.partition_point(|&term| self.states[term] == State::In);
            let basis = match required <= block.dimension && block.dimension <= offered.len() {
                true => (ground_set.independent)(&offered, block.dimension, control)?,
                false => Vec::new(),
            };
            if basis.len() < block.dimension || basis.partition_point(|&i| i < required) < required
            {
                self.deepest = self.deepest.max(index);
                return Ok(None);
            }
            for term in basis.into_iter().map(|i| offered[i]) {
                taken[term] = true;
                terms.push(term);
            }
        }
        terms.sort_unstable();
        let lacks = |&term: &usize| {
            ground_set.divisors[term].iter().any(|&divisor| !taken[divisor as usize])
        };
        Ok(Some(Relaxation { lacking: terms.iter().copied().find(lacks), terms }))
    }

    fn branch(&mut self, ground_set: &GroundSet, term: usize) {
        if self.states[term] == State::Open {
            self.branches.push(Branch { term, trail: self.trail.len() });
            self.decide(term, State::In, &ground_set.divisors);
        }
    }

    fn backtrack(&mut self, ground_set: &GroundSet) {
        let Some(Branch { term, trail }) = self.branches.pop() else {
            self.is_exhausted = true;
            return;
        };
        self.trail.drain(trail..).for_each(|term| self.states[term] = State::Open);
        self.decide(term, State::Out, &ground_set.multiples);
    }

    /// Decides an open term and all the terms that follow from it. No decision can conflict, since the
    /// terms that are in are closed under divisors, and those that are out under multiples.
    fn decide(&mut self, term: usize, state: State, consequences: &[Vec<u32>]) {
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            if self.states[term] == State::Open {
                self.states[term] = state;
                self.trail.push(term);
                pending.extend(consequences[term].iter().map(|&next| next as usize));
            }
        }
    }
}
