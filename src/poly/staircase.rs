//! An order ideal and its border as a table: where each term goes when a variable multiplies it.

use super::Terms;

/// Where a term lies: at a position of the order ideal, or at one of its border.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Inside(usize),
    Border(usize),
}

const BORDER: u32 = 1 << 31;

impl Place {
    #[inline]
    fn pack(self) -> u32 {
        match self {
            Self::Inside(position) => position as u32,
            Self::Border(position) => position as u32 | BORDER,
        }
    }

    #[inline]
    fn unpack(word: u32) -> Self {
        let position = (word & !BORDER) as usize;
        if word & BORDER == 0 { Self::Inside(position) } else { Self::Border(position) }
    }
}

/// The terms of an order ideal, each after its divisors, with their border and their products.
///
/// The engine grows one degree by degree; the terms of its top degree have no products yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Staircase {
    pub(crate) inside: Terms,
    pub(crate) border: Terms,
    products: Vec<u32>,
}

impl Staircase {
    /// The staircase whose products are still to be set.
    pub(crate) fn new(inside: Terms, border: Terms) -> Self {
        Self { inside, border, products: Vec::new() }
    }

    pub(crate) fn nvars(&self) -> usize {
        self.inside.nvars()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.inside.bytes() + self.border.bytes() + size_of_val(&self.products[..])
    }

    /// The invariant: the first terms have their products, and each product lies where the table says.
    pub(crate) fn is_valid(&self, with_products: usize) -> bool {
        let is_right = |(i, &packed): (usize, &u32)| {
            let (term, variable) = (&self.inside[i / self.nvars()], i % self.nvars());
            let found = match Place::unpack(packed) {
                Place::Inside(position) => self.inside.iter().nth(position),
                Place::Border(position) => self.border.iter().nth(position),
            };
            found.is_some_and(|found| {
                found[variable] == term[variable] + 1
                    && found[..variable] == term[..variable]
                    && found[variable + 1..] == term[variable + 1..]
            })
        };
        self.products.len() == with_products * self.nvars()
            && self.products.iter().enumerate().all(is_right)
    }

    /// Keeps, or makes room for, the products of this many terms.
    pub(crate) fn resize_products(&mut self, terms: usize) {
        self.products.resize(terms * self.nvars(), 0);
    }

    /// The place of a term of the order ideal times a variable.
    #[inline]
    pub(crate) fn product(&self, position: usize, variable: usize) -> Place {
        Place::unpack(self.products[position * self.nvars() + variable])
    }

    #[inline]
    pub(crate) fn set_product(&mut self, position: usize, variable: usize, place: Place) {
        let nvars = self.nvars();
        self.products[position * nvars + variable] = place.pack();
    }

    /// The place of a term, by bisection in lists that ascend under `compare`.
    pub(crate) fn find(
        &self,
        term: &[u32],
        compare: impl Fn(&[u32], &[u32]) -> std::cmp::Ordering,
    ) -> Option<Place> {
        let bisect = |terms: &Terms| {
            let (mut low, mut high) = (0, terms.len());
            while low < high {
                let middle = low.midpoint(high);
                match compare(&terms[middle], term) {
                    std::cmp::Ordering::Less => low = middle + 1,
                    std::cmp::Ordering::Equal => return Some(middle),
                    std::cmp::Ordering::Greater => high = middle,
                }
            }
            None
        };
        bisect(&self.inside).map(Place::Inside).or_else(|| bisect(&self.border).map(Place::Border))
    }
}
