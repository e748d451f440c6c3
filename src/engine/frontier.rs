//! The staircase under construction, a degree at a time. No coefficient enters here.
//!
//! A term of the next degree is a *candidate* if all its divisors lie inside, and *forced* into
//! the border if one does not. Candidates count as inside until [`Frontier::settle`] takes the
//! pivots out. The terms inside and the border terms both ascend in degrevlex throughout.

use std::ops::Range;

use crate::control::{Control, Lease};
use crate::error::Result;
use crate::poly::{OrderIdeal, Place, Staircase, TermOrder, Terms, count_up_to, support};

const ORDER: TermOrder = TermOrder::DegRevLex;

/// Where a degree begins in each list.
#[derive(Clone, Copy, Default)]
struct Layer {
    inside: usize,
    border: usize,
    corners: usize,
    /// How many variables have a pure power among the corners of at most this degree.
    bounded: usize,
}

/// A forced term as a border term times a variable. Of the variables that would do, the last is taken.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub(super) border: usize,
    pub(super) variable: usize,
}

pub(super) struct Frontier {
    pub(super) staircase: Staircase,
    layers: Vec<Layer>,
    /// The positions of the corners in the border.
    corners: Vec<usize>,
    /// For each border term b, a bit for each variable x such that b/x is a border term too.
    outer: Vec<u64>,
    lease: Lease,
}

impl Frontier {
    /// The order ideal {1}, at degree 0.
    pub(super) fn new(nvars: usize, control: &Control) -> Self {
        let staircase = Staircase::new(Terms::from_flat(nvars, vec![0; nvars]), Terms::new(nvars));
        let layers = vec![Layer::default()];
        Self { staircase, layers, corners: Vec::new(), outer: Vec::new(), lease: control.lease() }
    }

    pub(super) fn degree(&self) -> u32 {
        self.layers.len() as u32 - 1
    }

    fn layer(&self) -> Layer {
        self.layers[self.layers.len() - 1]
    }

    /// The terms inside that lie this many degrees below the top.
    pub(super) fn below(&self, depth: usize) -> Range<usize> {
        let Some(degree) = self.layers.len().checked_sub(depth + 1) else { return 0..0 };
        let end =
            self.layers.get(degree + 1).map_or(self.staircase.inside.len(), |next| next.inside);
        self.layers[degree].inside..end
    }

    pub(super) fn top(&self) -> Range<usize> {
        self.below(0)
    }

    pub(super) fn top_border(&self) -> Range<usize> {
        self.layer().border..self.staircase.border.len()
    }

    /// Whether the last two degrees are empty: a neighbour pair lies two degrees above a term.
    pub(super) fn is_closed(&self) -> bool {
        self.top().is_empty() && self.below(1).is_empty()
    }

    /// Whether the last degree brought no corner.
    pub(super) fn is_quiet(&self) -> bool {
        self.layer().corners == self.corners.len()
    }

    /// Whether the corners leave finitely many terms.
    pub(super) fn is_bounded(&self) -> bool {
        self.layer().bounded == self.staircase.nvars()
    }

    /// The positions in the border of the corners of this degree or more.
    pub(super) fn corners_from(&self, degree: u32) -> impl Iterator<Item = usize> {
        let first =
            self.layers.get(degree as usize).map_or(self.corners.len(), |layer| layer.corners);
        self.corners[first..].iter().copied()
    }

    pub(super) fn corners(&self) -> impl Iterator<Item = &[u32]> {
        self.corners.iter().map(|&corner| &self.staircase.border[corner])
    }

    fn words(&self) -> usize {
        self.staircase.nvars().div_ceil(64)
    }

    /// The variables x for which this border term divided by x is a border term too, as bits.
    pub(super) fn outer(&self, border: usize) -> &[u64] {
        &self.outer[border * self.words()..][..self.words()]
    }

    pub(super) fn find(&self, term: &[u32]) -> Option<Place> {
        self.staircase.find(term, |a, b| ORDER.compare(a, b))
    }

    /// A lower bound on the size of the staircase by the time a generator of this degree is reduced. While
    /// there is no corner, that is the number of all terms up to the degree.
    pub(super) fn reach(&self, degree: u32) -> usize {
        if self.corners.is_empty() {
            count_up_to(degree, self.staircase.nvars())
        } else {
            self.staircase.inside.len()
        }
    }

    /// Adds the next degree, and returns the origin of each forced term.
    pub(super) fn grow(&mut self, control: &Control) -> Result<Vec<Origin>> {
        const UNSET: Place = Place::Inside(0);
        let (nvars, words, top) = (self.staircase.nvars(), self.words(), self.top());
        self.lease.resize(2 * self.staircase.bytes() + 8 * top.len() * nvars)?;
        control.charge(top.len() * nvars * (30 + nvars));
        let divisors = self.top_divisors();
        let staircase = &mut self.staircase;
        let (inside, border) = (top.end, staircase.border.len());
        staircase.resize_products(top.end);

        let (mut forced, mut origins, mut outer) = (Terms::new(nvars), Vec::new(), Vec::new());
        let (mut factors, mut term, mut unannounced) = (Vec::new(), vec![0; nvars], 0);
        // A candidate is first met by its last variable, so in this order the candidates ascend.
        for variable in (0..nvars).rev() {
            for position in top.clone() {
                if staircase.product(position, variable) != UNSET {
                    continue;
                }
                term.copy_from_slice(&staircase.inside[position]);
                factors.clear();
                factors.push((position, variable));
                let mut origin = None;
                for other in support(&term).filter(|&other| other != variable) {
                    let divisor = divisors[(position - top.start) * nvars + other] as usize;
                    match staircase.product(divisor, variable) {
                        Place::Inside(factor) => factors.push((factor, other)),
                        Place::Border(border) => {
                            origin = Some(Origin { border, variable: other });
                            outer.resize((origins.len() + 1) * words, 0);
                            outer[origins.len() * words + other / 64] |= 1 << (other % 64);
                        }
                    }
                }
                let place = if let Some(origin) = origin {
                    origins.push(origin);
                    forced.push_product(&term, variable);
                    Place::Border(border + origins.len() - 1)
                } else {
                    staircase.inside.push_product(&term, variable);
                    Place::Inside(staircase.inside.len() - 1)
                };
                factors.iter().for_each(|&(factor, by)| staircase.set_product(factor, by, place));
                unannounced += 8 * nvars + 128;
                if unannounced > 1 << 20 {
                    OrderIdeal::check_size(staircase.inside.len())?;
                    self.lease.grow(std::mem::take(&mut unannounced))?;
                    control.reserve(staircase.inside.bytes() + 2 * forced.bytes())?;
                }
            }
        }
        OrderIdeal::check_size(staircase.inside.len())?;

        let ascending = forced.ascending_with(ORDER, control)?;
        let mut places = vec![UNSET; forced.len()];
        for &found in &ascending {
            places[found] = Place::Border(staircase.border.len());
            staircase.border.push(&forced[found]);
            self.outer.extend(&outer[found * words..][..words]);
        }
        self.layers.push(Layer { inside, border, corners: self.corners.len(), ..self.layer() });
        self.move_top(
            |place| if let Place::Border(b) = place { places[b - border] } else { place },
        );
        Ok(ascending.into_iter().map(|found| origins[found]).collect())
    }

    /// For each top term and each of its variables, the position of their quotient.
    fn top_divisors(&self) -> Vec<u32> {
        let (nvars, top) = (self.staircase.nvars(), self.top());
        let mut divisors = vec![0; top.len() * nvars];
        for divisor in self.below(1) {
            for variable in 0..nvars {
                if let Place::Inside(term) = self.staircase.product(divisor, variable) {
                    divisors[(term - top.start) * nvars + variable] = divisor as u32;
                }
            }
        }
        divisors
    }

    /// Updates the products that point to terms of the top degree, after those terms have moved.
    fn move_top(&mut self, moved: impl Fn(Place) -> Place) {
        for position in self.below(1) {
            for variable in 0..self.staircase.nvars() {
                let place = moved(self.staircase.product(position, variable));
                self.staircase.set_product(position, variable, place);
            }
        }
    }

    /// Turns the top terms at `pivots`, which ascend, into corners. Returns for each border term of the top
    /// degree whether it is one of the new corners.
    pub(super) fn settle(&mut self, pivots: &[usize]) -> Vec<bool> {
        let (top, top_border, words) = (self.top(), self.top_border(), self.words());
        self.corners.truncate(self.layer().corners);
        let Staircase { inside, border, .. } = &mut self.staircase;
        let (candidates, forced) = (inside.select(top.clone()), border.select(top_border.clone()));
        let outer = self.outer.split_off(top_border.start * words);
        inside.truncate(top.start);
        border.truncate(top_border.start);

        let (mut candidate_places, mut forced_places) = (Vec::new(), Vec::new());
        let (mut is_new, mut bounded) = (Vec::new(), 0);
        // Merges the new corners with the forced terms. The final `None` appends the forced terms that remain.
        for (offset, term) in candidates.iter().map(Some).chain([None]).enumerate() {
            if let Some(term) =
                term.filter(|_| pivots.binary_search(&(top.start + offset)).is_err())
            {
                candidate_places.push(Place::Inside(inside.len()));
                inside.push(term);
                continue;
            }
            for next in forced_places.len()..forced.len() {
                if term.is_some_and(|term| ORDER.compare(&forced[next], term).is_gt()) {
                    break;
                }
                // After a fall, the degree has corners already.
                let outer = &outer[next * words..][..words];
                if outer.iter().all(|&word| word == 0) {
                    self.corners.push(border.len());
                }
                forced_places.push(Place::Border(border.len()));
                border.push(&forced[next]);
                self.outer.extend(outer);
                is_new.push(false);
            }
            if let Some(term) = term {
                candidate_places.push(Place::Border(border.len()));
                self.corners.push(border.len());
                border.push(term);
                self.outer.resize(border.len() * words, 0);
                is_new.push(true);
                bounded += usize::from(support(term).count() == 1);
            }
        }
        self.layers.last_mut().expect("degree 0 is always there").bounded += bounded;
        self.move_top(|place| match place {
            Place::Inside(position) => candidate_places[position - top.start],
            Place::Border(position) => forced_places[position - top_border.start],
        });
        is_new
    }

    /// Drops the degrees above this one.
    pub(super) fn retreat(&mut self, degree: u32) {
        let dropped = self.layers[degree as usize + 1];
        self.layers.truncate(degree as usize + 1);
        self.staircase.inside.truncate(dropped.inside);
        self.staircase.border.truncate(dropped.border);
        self.staircase.resize_products(self.layer().inside);
        self.corners.truncate(dropped.corners);
        self.outer.truncate(dropped.border * self.words());
    }
}
