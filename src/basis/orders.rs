//! All order ideals that carry a basis of one ideal.

use std::borrow::Cow;
use std::fmt;

use super::{Basis, Provenance, Stored, with_quotient};
use crate::choice::{Heaviest, Search, Universe};
use crate::compute::Computation;
use crate::control::{Control, Steps};
use crate::error::{Certainty, Error, ErrorKind, Result};
use crate::lift::shadow;
use crate::options::Options;
use crate::poly::{Ideal, OrderIdeal, TermOrder, Terms};
use crate::quotient::{Ground, Quotient};

/// Which order ideals count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scope {
    /// Those that are degree compatible, as the results of [`crate::compute`] are.
    #[default]
    DegreeCompatible,
    /// Also those that are not.
    All,
}

/// The order ideals that carry a basis of an ideal and avoid its marks, found lazily.
///
/// Each `next` is a call of its own under the options, with the whole budget of steps. After an
/// error that gave up, `next` goes on where it stopped.
///
/// ```
/// use borderbasis::{Ideal, Options, Orders, Scope};
/// let ideal = Ideal::parse("x, y\n0\nx^2 - y, x^2*y + y^3 - x - y")?;
/// assert_eq!(Orders::new(&ideal, Scope::DegreeCompatible, &Options::new())?.total()?, 1);
/// let all = Orders::new(&ideal, Scope::All, &Options::new())?.collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(all.len(), 3);
/// # Ok::<(), borderbasis::Error>(())
/// ```
pub struct Orders {
    basis: Basis,
    options: Options,
    certainty: Certainty,
    /// The search, or the short proof that there is nothing to find.
    tree: Result<(Universe, Search)>,
}

/// The order ideal of the greatest weight that was found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Best {
    /// The order ideal.
    pub order_ideal: OrderIdeal,
    /// The sum of the weights of its terms.
    pub weight: i128,
    /// Whether the search ended within its budget, so that none is heavier.
    pub optimal: bool,
}

impl Orders {
    /// Those of an ideal, avoiding its binding marks.
    pub fn new(ideal: &Ideal, scope: Scope, options: &Options) -> Result<Self> {
        let control = &options.control();
        let computation = Computation::new(ideal, options, control);
        let marks = computation.marks()?;
        let provenance = Provenance { marks, ..Provenance::unmarked(ideal.ring()) };
        let basis = Basis { provenance, ..computation.standard()? };
        Self::start(basis, scope, options, control)
    }

    /// Those of the ideal of a finished basis, avoiding the given terms.
    pub fn of_basis(basis: &Basis, avoid: &Terms, scope: Scope, options: &Options) -> Result<Self> {
        let provenance = Provenance::avoiding(basis.ring().terms(avoid)?.sorted(options.order));
        Self::start(Basis { provenance, ..basis.clone() }, scope, options, &options.control())
    }

    fn start(basis: Basis, scope: Scope, options: &Options, control: &Control) -> Result<Self> {
        let marks = basis.binding_marks();
        let exact = || with_quotient!(&*basis.stored, quotient => universe(quotient, marks, scope, options, control));
        let (universe, certainty) = match &*basis.stored {
            Stored::Rational(quotient) if !options.certify => {
                let tries = options.tries_proofs() && basis.certainty == Certainty::Proved;
                match if tries { control.if_cheap(exact).transpose() } else { None } {
                    Some(proved) => (proved, Certainty::Proved),
                    None => {
                        let shadow = shadow(quotient, options.seed, control)?;
                        (universe(&shadow, marks, scope, options, control), Certainty::Probable)
                    }
                }
            }
            _ => (exact(), basis.certainty),
        };
        let tree = match universe {
            Err(error) if error.kind() != ErrorKind::NoBasis => return Err(error),
            universe => universe.map(|universe| {
                let search = Search::new(&universe);
                (universe, search)
            }),
        };
        Ok(Self { basis, options: options.clone(), certainty, tree })
    }

    /// Replaces the budgets, the token and the callback for the calls to come.
    pub fn set_options(&mut self, options: &Options) {
        self.options = options.clone();
    }

    /// How sure it is that the list is right and whole.
    pub fn certainty(&self) -> Certainty {
        self.certainty
    }

    /// The basis for one of them.
    pub fn basis(&self, order_ideal: &OrderIdeal) -> Result<Basis> {
        let mut basis = self.basis.for_order_ideal(order_ideal, &self.options)?;
        if !self.basis.binding_marks().iter().any(|mark| order_ideal.contains(mark)) {
            basis.provenance.marks = self.basis.provenance.marks.clone();
        }
        Ok(basis)
    }

    /// How many there are in all, with the whole budget of steps for each. The iterator stays
    /// where it is.
    pub fn total(&self) -> Result<u64> {
        let Ok((universe, _)) = &self.tree else { return Ok(0) };
        let (mut search, control) = (Search::new(universe), &self.options.control());
        let mut count = 0;
        while search.next(universe, &mut Steps::new(self.options.steps), control)?.is_some() {
            count += 1;
        }
        Ok(count)
    }

    /// The one whose terms have the greatest sum of weights, where the terms that are not listed
    /// weigh 0. If there is none at all, the error is `NoBasis`.
    pub fn best(&self, terms: &Terms, weights: &[i64]) -> Result<Best> {
        self.basis.ring().check_terms(terms)?;
        if terms.len() != weights.len() {
            return Err(Error::invalid("there must be one weight for each term"));
        }
        let (steps, control) = (&mut Steps::new(self.options.steps), &self.options.control());
        let best = self.tree.as_ref().map_err(Error::clone).and_then(|(universe, _)| {
            let Heaviest { terms, weight, optimal } =
                Search::heaviest(universe, &universe.weigh(terms, weights), steps, control)?;
            Ok(Best { order_ideal: universe.order_ideal(&terms, control)?, weight, optimal })
        });
        best.map_err(|no| no.resting_on(self.certainty))
    }
}

fn universe<F: Ground>(
    quotient: &Quotient<F>,
    marks: &Terms,
    scope: Scope,
    options: &Options,
    control: &Control,
) -> Result<Universe> {
    let steps = &mut Steps::new(options.steps);
    if scope == Scope::All {
        return Universe::whole(quotient, marks, options.order, steps, control);
    }
    let compatible = match quotient.is_degree_compatible() {
        true => Cow::Borrowed(quotient),
        false => quotient.standard(TermOrder::DegRevLex, control)?,
    };
    Universe::by_degree(&compatible.graded(control)?, marks, options.order, steps, control)
}

impl Iterator for Orders {
    type Item = Result<OrderIdeal>;

    fn next(&mut self) -> Option<Self::Item> {
        let (universe, search) = self.tree.as_mut().ok()?;
        let terms =
            search.next(universe, &mut Steps::new(self.options.steps), &self.options.control());
        // The search has moved on, so a cancellation now would lose this one.
        terms.transpose().map(|terms| universe.order_ideal(&terms?, &Control::default()))
    }
}

impl fmt::Debug for Orders {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Orders").field("basis", &self.basis).finish_non_exhaustive()
    }
}
