//! Hensel lifting: from the factors of a polynomial f modulo p to those modulo a power of p.
//!
//! Each monic factor g is lifted on its own by Newton's iteration, g ← g + (f·g′/f′ mod g). So a factor
//! that is not needed costs nothing.

use dashu_int::UBig;

use super::prime_power::{Poly, PrimePower};
use crate::control::Control;
use crate::error::Result;
use crate::field::PrimeField;
use crate::univariate::{Integral, Univariate};

pub(super) struct Hensel {
    p: u64,
    /// The factors are right modulo p to this power.
    pub(super) exponent: usize,
    pub(super) factors: Vec<Poly>,
    /// The inverse of f′ modulo each factor, which is right to half of the exponent.
    inverses: Vec<Poly>,
}

impl Hensel {
    /// Starts from some monic factors of f modulo a prime at which it is squarefree.
    pub(super) fn new(
        f: &Integral,
        field: &PrimeField,
        factors: &[Vec<u64>],
        control: &Control,
    ) -> Result<Self> {
        let (ring, slope) = (Univariate::new(field, control), f.derivative().modulo(field));
        let widen = |f: &Vec<u64>| f.iter().map(|&c| UBig::from(c)).collect();
        let inverse = |g: &Vec<u64>| {
            let [_, slope] = ring.divide(&slope, g)?;
            Ok(widen(&ring.inverse(&slope, g)?.expect("the polynomial is squarefree")))
        };
        let inverses = factors.iter().map(inverse).collect::<Result<_>>()?;
        Ok(Self {
            p: field.modulus(),
            exponent: 1,
            factors: factors.iter().map(widen).collect(),
            inverses,
        })
    }

    pub(super) fn ring<'a>(&self, control: &'a Control) -> PrimePower<'a> {
        PrimePower::new(self.p, self.exponent, control)
    }

    /// Drops the factors that fail a test of their position.
    pub(super) fn retain(&mut self, keeps: impl Fn(usize) -> bool) {
        for list in [&mut self.factors, &mut self.inverses] {
            let mut positions = 0..;
            list.retain(|_| positions.next().is_some_and(&keeps));
        }
    }

    /// Lifts the factors of the polynomial that it started from, to this exponent.
    pub(super) fn lift(&mut self, f: &Integral, exponent: usize, control: &Control) -> Result<()> {
        if exponent <= self.exponent {
            return Ok(());
        }
        self.lift(f, exponent.div_ceil(2), control)?;
        let (known, wanted) = (self.ring(control), PrimePower::new(self.p, exponent, control));
        let (factors, f): (Vec<&Poly>, _) =
            (self.factors.iter().collect(), wanted.map(&f.0, |c| wanted.residue(c))?);
        let slopes = known.remainders(&known.derivative(&f), &factors)?;
        let errors = wanted.remainders(&f, &factors)?;
        for (((g, inverse), slope), error) in
            self.factors.iter_mut().zip(&mut self.inverses).zip(slopes).zip(errors)
        {
            let mut correction = known
                .map(&known.product_modulo(&slope, inverse, g)?, |c| known.negative(c.clone()))?;
            correction[0] = known.reduce(&correction[0] + 2u8);
            *inverse = known.product_modulo(inverse, &correction, g)?;
            let error = known.map(&error, |c| c / &known.modulus)?;
            let step = known.product_modulo(
                &known.product_modulo(&error, inverse, g)?,
                &known.derivative(g),
                g,
            )?;
            g.iter_mut()
                .zip(step)
                .for_each(|(c, step)| *c = wanted.reduce(step * &known.modulus + &*c));
        }
        self.exponent = exponent;
        Ok(())
    }
}
