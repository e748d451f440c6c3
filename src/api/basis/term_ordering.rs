//! Whether some term ordering has this order ideal as the complement of its leading terms.
//!
//! It does exactly when each corner is larger than the other terms of its polynomial: the corners
//! are then leading terms, and they leave no more than dim P/I terms. On finitely many terms every
//! term ordering agrees with some positive weight vector, so this is a linear program. It has one
//! inequality for each entry of those polynomials, and only violated ones are ever written down.

use dashu_int::IBig;

use super::Basis;
use super::simplex::{Contradiction, Form, Simplex, make_coprime};
use crate::api::Options;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::field::Size;
use crate::poly::support;
use crate::sort::Sort;

/// Whether a term ordering gives an order ideal, with the evidence either way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Weighting {
    /// Yes: one positive weight for each variable, under which each corner is heavier than the
    /// other terms of its polynomial. Any term ordering that compares these weights first gives it.
    Weights(Vec<u64>),
    /// No: these inequalities would all have to hold. But the product of their corners divides the
    /// product of their terms, each to the power of its multiplier, and so cannot be larger.
    Contradiction(Vec<Inequality>),
}

/// A corner that would have to be larger than another term of its basis polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Inequality {
    /// The corner.
    pub corner: Vec<u32>,
    /// The other term, which lies in the order ideal.
    pub term: Vec<u32>,
    /// How often the inequality is used. It is positive.
    pub multiplier: u64,
}

/// The position of a corner in the border, and of a term of its tail in the order ideal.
type Pair = (usize, usize);

impl Basis {
    /// Whether a term ordering gives this order ideal. The evidence is checked exactly, so the
    /// answer is as certain as the basis.
    ///
    /// ```
    /// use borderbasis::{Ideal, Options, Weighting, compute};
    /// let options = Options::new();
    /// let basis = compute(&Ideal::parse("x, y\n0\nx^2 + [y^2], x^3")?, &options)?;
    /// let Weighting::Weights(weights) = basis.term_ordering(&options)? else { panic!() };
    /// assert!(weights[1] > weights[0]);
    /// # Ok::<(), borderbasis::Error>(())
    /// ```
    pub fn term_ordering(&self, options: &Options) -> Result<Weighting> {
        let control = &options.control();
        let corners = self.order_ideal().corner_positions();
        let mut simplex = Simplex::new(self.ring().nvars(), control)?;
        loop {
            let mut weights = simplex.point().to_vec();
            make_coprime(&mut weights);
            let violated = self.violated(&weights, &corners, control)?;
            if violated.is_empty() {
                let weights = weights.iter().map(word).collect::<Result<_>>()?;
                return Ok(Weighting::Weights(weights));
            }
            for (form, pair) in violated {
                control.check()?;
                if let Some(contradiction) = simplex.offer(form, pair, control)? {
                    return self.checked(contradiction).map(Weighting::Contradiction);
                }
            }
        }
    }

    /// The violated inequalities: the weights that are not positive, and each corner that is not heavier
    /// than the heaviest term of its tail. An empty list proves the weight vector right.
    fn violated(
        &self,
        weights: &[IBig],
        corners: &[usize],
        control: &Control,
    ) -> Result<Vec<(Form, Option<Pair>)>> {
        let (terms, border) = (self.order_ideal().terms(), self.order_ideal().border());
        let digits = weights.iter().map(IBig::bits).max().unwrap_or(0) as usize / 8;
        control.reserve(terms.len() * (80 + digits) + 4 * border.bytes())?;
        let weigh = |term: &[u32]| -> IBig { support(term).map(|x| &weights[x] * term[x]).sum() };
        let mut heft = Vec::with_capacity(terms.len());
        for (position, term) in terms.iter().enumerate() {
            if position % 1024 == 0 {
                control.check()?;
            }
            heft.push(weigh(term));
        }

        let light = (0..weights.len()).filter(|&x| weights[x] <= IBig::ZERO);
        let mut violated: Vec<_> = light.map(|x| (vec![(x, 1)], None)).collect();
        for &corner in corners {
            control.check()?;
            let tail = self.tail_positions(corner).into_iter().map(|position| position as usize);
            if let Some(term) = tail.max_by_key(|&position| &heft[position])
                && heft[term] >= weigh(&border[corner])
            {
                let exponents = border[corner].iter().zip(&terms[term]);
                let form = exponents.map(|(&a, &b)| i64::from(a) - i64::from(b)).enumerate();
                violated.push((form.filter(|&(_, a)| a != 0).collect(), Some((corner, term))));
            }
        }
        Ok(violated)
    }

    /// The inequalities of a contradiction, after an exact check that it is one.
    fn checked(&self, mut contradiction: Contradiction<Pair>) -> Result<Vec<Inequality>> {
        let (terms, border) = (self.order_ideal().terms(), self.order_ideal().border());
        let excess = |x: usize| -> IBig {
            let difference = |(b, t): Pair| i64::from(border[b][x]) - i64::from(terms[t][x]);
            contradiction.iter().map(|(pair, multiplier)| multiplier * difference(*pair)).sum()
        };
        if contradiction.is_empty()
            || contradiction.iter().any(|(_, multiplier)| *multiplier <= IBig::ZERO)
            || (0..self.ring().nvars()).any(|x| excess(x) > IBig::ZERO)
        {
            let message = "the evidence against a term ordering has failed its check";
            return Err(Error::new(ErrorKind::Undecided, message));
        }
        contradiction.sort_on(|&(pair, _)| pair);
        let inequality = |((corner, term), multiplier): &(Pair, IBig)| {
            let (corner, term) = (border[*corner].to_vec(), terms[*term].to_vec());
            Ok(Inequality { corner, term, multiplier: word(multiplier)? })
        };
        contradiction.iter().map(inequality).collect()
    }
}

fn word(value: &IBig) -> Result<u64> {
    u64::try_from(value)
        .ok()
        .ok_or_else(|| Error::limit("a weight or a multiplier does not fit 64 bits"))
}
