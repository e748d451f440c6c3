//! The proof that a parametrization of degree δ gives δ distinct solutions of some polynomials.
//!
//! Substitute vᵢ/w′ into a polynomial, and clear all denominators: that gives an F over the integers,
//! which w must divide. The quotient Q is found modulo primes whose product is M. Then F − Qw is a
//! multiple of M, and so is zero if F and Qw are both smaller than M/2.

use dashu_int::IBig;
use dashu_int::ops::BitTest;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::control::{Control, Phase};
use crate::error::Result;
use crate::field::{Field, NARROW, PrimeField, Rationals, Size};
use crate::lifting::{Outcome, Primes, Remainders, modulo_enough};
use crate::linalg::{Entrywise, Finite};
use crate::poly::{Polynomial, Terms, degree};
use crate::questions::{Fractions, Lifted};
use crate::univariate::{Integral, Univariate};

/// A polynomial over the integers, in which a last variable stands for the denominator.
struct Homogenized {
    terms: Terms,
    /// The power of T in each term.
    shifts: Vec<usize>,
    coefficients: Integral,
}

impl Homogenized {
    /// If the form is one variable, that variable is T, and needs no denominator.
    fn new(
        polynomial: &Polynomial,
        only_variable: Option<usize>,
        control: &Control,
    ) -> Result<Self> {
        let shift = |term: &[u32]| only_variable.map_or(0, |variable| term[variable]);
        let top = polynomial.terms().iter().map(|t| degree(t) - shift(t)).max().unwrap_or(0);
        let pad = |term: &[u32]| {
            let mut padded = [term, &[top + shift(term) - degree(term)]].concat();
            only_variable.inspect(|&variable| padded[variable] = 0);
            padded
        };
        let values = Rationals.import(polynomial.values()).expect("it lies over Q");
        let row = Rationals.checked_row(values.iter().cloned().enumerate().collect(), control)?;
        Ok(Self {
            terms: Terms::collect(
                polynomial.ring().nvars() + 1,
                polynomial.terms().iter().map(pad),
            ),
            shifts: polynomial.terms().iter().map(|term| shift(term) as usize).collect(),
            coefficients: Integral::of_row(&row, row.rational().denominator(), control)?,
        })
    }

    /// Bounds on the degree of F and on the bits of the sum of its coefficients' sizes, from those
    /// of what is substituted.
    fn bounds(&self, [each, bits]: [usize; 2]) -> [usize; 2] {
        let top = degree(&self.terms[0]) as usize;
        let shift = self.shifts.iter().copied().max().unwrap_or(0);
        [top * each + shift, top * bits + norm_bits(&self.coefficients)]
    }
}

/// The bits of the sum of the sizes of the coefficients.
fn norm_bits(polynomial: &Integral) -> usize {
    polynomial.height() + polynomial.0.len().bit_len()
}

/// The products of the numerators and the denominator, modulo a prime.
struct Products<'a> {
    ring: Univariate<'a, PrimeField>,
    known: FxHashMap<Vec<u32>, Vec<u64>>,
}

impl Products<'_> {
    /// Makes a product from its two halves.
    fn make(&mut self, term: &[u32]) -> Result<()> {
        if self.known.contains_key(term) {
            return Ok(());
        }
        let mut left = degree(term) / 2;
        let mut take = |&exponent: &u32| {
            let taken = exponent.min(left);
            left -= taken;
            (taken, exponent - taken)
        };
        let (first, second): (Vec<u32>, Vec<u32>) = term.iter().map(&mut take).unzip();
        self.make(&first)?;
        self.make(&second)?;
        let product = self.ring.product(&self.known[&first], &self.known[&second])?;
        self.known.insert(term.to_vec(), product);
        Ok(())
    }
}

pub(crate) struct Substitution<'a> {
    lifted: &'a Lifted,
    fractions: Fractions,
    modulus: Integral,
    polynomials: Vec<Homogenized>,
    /// The most coefficients of each quotient.
    lengths: Vec<usize>,
    /// The bits that M must have.
    bits: usize,
}

impl Substitution<'_> {
    /// All the quotients modulo a prime, one after the other, unless one leaves a remainder.
    fn quotients(&self, field: &PrimeField, control: &Control) -> Result<Option<Vec<u32>>> {
        let values = self.fractions.numerators.iter().chain([&self.fractions.denominator]);
        let count = values.clone().count();
        let unit = |one: usize| (0..count).map(|i| u32::from(i == one)).collect();
        let known = values.map(|value| value.modulo(field)).chain([vec![1]]);
        let known = (0..=count).map(unit).zip(known).collect();
        let mut products = Products { ring: Univariate::new(field, control), known };
        let (modulus, mut quotients) = (self.modulus.modulo(field), Vec::new());
        for (polynomial, &length) in self.polynomials.iter().zip(&self.lengths) {
            let mut sum = vec![0; length + modulus.len()];
            let monomials = polynomial.terms.iter().zip(&polynomial.shifts);
            for ((term, &shift), factor) in monomials.zip(polynomial.coefficients.modulo(field)) {
                products.make(term)?;
                field.add_multiple(&mut sum[shift..], &factor, &products.known[term]);
            }
            let [mut quotient, rest] =
                products.ring.divide(&products.ring.trimmed(sum), &modulus)?;
            if !rest.is_empty() {
                return Ok(None);
            }
            quotient.resize(length, 0);
            quotients.extend(quotient.into_iter().map(|c| c as u32));
        }
        Ok(Some(quotients))
    }

    /// Whether the modulus divides each F.
    fn divides(&self, control: &Control) -> Result<bool> {
        let bits = self.bits;
        let needed = bits.div_ceil(NARROW.start.ilog2() as usize);
        let (length, mut lease) = (self.lengths.iter().sum::<usize>(), control.lease());
        lease.grow(length.saturating_mul(4 * needed + 64))?;
        let quotients = |field: &_, control: &Control| {
            if self.modulus.modulo(field).len() < self.modulus.0.len() {
                return Ok(Outcome::Unusable);
            }
            Ok(self.quotients(field, control)?.map_or(Outcome::Refuted, Outcome::Image))
        };
        let effort = length * (100 + self.modulus.degree());
        let Some(found) = modulo_enough(bits as u64, effort, control, quotients)? else {
            return Ok(false);
        };
        let (fields, images): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        const STRIP: usize = 1024;
        let (remainders, most) =
            (Remainders::new(&fields, control)?, bits - 2 - norm_bits(&self.modulus));
        let are_small =
            control.map(length.div_ceil(STRIP), length * needed * 8, |strip, control| {
                let strips: Vec<&[u32]> =
                    images.iter().filter_map(|q| q.chunks(STRIP).nth(strip)).collect();
                let quotients = remainders.combine(&vec![1; needed], &strips, control)?;
                Ok(quotients.iter().all(|c| c.bits() <= most as u64))
            })?;
        Ok(!are_small.contains(&false))
    }
}

impl<'a> Substitution<'a> {
    /// Prepares the substitution into some polynomials, which costs little beside making it.
    pub(crate) fn new(
        lifted: &'a Lifted,
        polynomials: &[Polynomial],
        control: &Control,
    ) -> Result<Self> {
        let (distinct, fractions) = (lifted.distinct(), lifted.fractions(control)?);
        let only_variable = lifted
            .form
            .iter()
            .position(|&c| c == 1)
            .filter(|_| lifted.form.iter().sum::<u64>() == 1);
        let nonzero = polynomials.iter().filter(|polynomial| !polynomial.is_zero());
        let polynomials = nonzero
            .map(|f| Homogenized::new(f, only_variable, control))
            .collect::<Result<Vec<_>>>()?;
        let values: Vec<_> = fractions.numerators.iter().chain([&fractions.denominator]).collect();
        let each = [Integral::degree, norm_bits]
            .map(|size| values.iter().map(|f| size(f)).max().unwrap_or(0));
        let bounds: Vec<[usize; 2]> = polynomials.iter().map(|f| f.bounds(each)).collect();
        let modulus = fractions.polynomial.clone().primitive(control)?;
        // By Mignotte's bound, the sizes of two factors multiply to at most 2^(deg F) times that of F.
        let bits = bounds.iter().map(|[degree, bits]| degree + bits).max().unwrap_or(0);
        let bits = bits.max(norm_bits(&modulus)) + 2 * distinct.bit_len() + 8;
        let lengths =
            bounds.iter().map(|[degree, _]| (degree + 1).saturating_sub(distinct)).collect();
        Ok(Self { lifted, fractions, modulus, polynomials, lengths, bits })
    }

    /// About the work that [`Self::gives_solutions`] takes.
    pub(crate) fn cost(&self) -> usize {
        let distinct = self.lifted.distinct() as f64;
        let terms: FxHashSet<&[u32]> = self.polynomials.iter().flat_map(|f| &f.terms).collect();
        // A product of two halves, after those halves; and the division, whose quotient is then lifted.
        let products: f64 =
            terms.iter().map(|term| (f64::from(degree(term)) * distinct).powi(2) / 8.0).sum();
        let (length, primes) = (self.lengths.iter().sum::<usize>() as f64, self.bits as f64 / 29.0);
        (primes * (products + length * (distinct / 4.0 + 40.0 + primes / 8.0))) as usize
    }

    /// Whether the roots of w are proved to give distinct common zeros of the polynomials.
    pub(crate) fn gives_solutions(&self, control: &Control) -> Result<bool> {
        if self.lifted.distinct() == 0 {
            return Ok(true);
        }
        control.report(Phase::Certifying, 0, 0)?;
        control.afford(self.cost() / 4)?;
        Ok(self.lifted.is_well_formed(self.lifted.dimension, control)?
            && self.lifted.gives_back_form(&self.fractions)
            && is_squarefree(&self.fractions.polynomial, control)?
            && self.divides(control)?)
    }
}

impl Lifted {
    /// Whether the form of the numerators is Tw′ − δw. It then takes the value t at the zero that
    /// belongs to t, and so those zeros are distinct.
    fn gives_back_form(&self, fractions: &Fractions) -> bool {
        let terms = fractions.numerators.iter().zip(&self.form).filter(|(_, c)| **c != 0);
        let numerator =
            |k| terms.clone().filter_map(|(v, c)| Some(v.0.get(k)? as &IBig * c)).sum::<IBig>();
        let distinct = self.distinct();
        fractions.numerators.iter().all(|v| v.0.len() <= distinct)
            && fractions
                .polynomial
                .0
                .iter()
                .enumerate()
                .all(|(k, c)| numerator(k) == -(c * (distinct - k)))
    }
}

/// Whether one of a few primes shows it.
pub(super) fn is_squarefree(polynomial: &Integral, control: &Control) -> Result<bool> {
    let mut primes = Primes::new(control);
    for field in [(); 4].map(|()| primes.wide()) {
        let image = polynomial.modulo(&field);
        if image.len() == polynomial.0.len()
            && Univariate::new(&field, control).is_squarefree(&image)?
        {
            return Ok(true);
        }
    }
    Ok(false)
}
