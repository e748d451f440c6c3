//! The factor that two polynomials over the integers share.

use dashu_int::IBig;

use crate::control::Control;
use crate::error::Result;
use crate::field::{PrimeField, Rationals};
use crate::lifting::{Image, Primes, Problem, cut, lift};
use crate::linalg::{Linear, refs};
use crate::univariate::{Integral, Univariate};

struct CommonDivisor<'a>([&'a Integral; 2]);

impl Problem for CommonDivisor<'_> {
    /// The degree. Modulo a prime it can only rise.
    type Shape = usize;

    fn solve(&self, field: &PrimeField, control: &Control) -> Result<Option<Image<usize>>> {
        let [f, g] = self.0.map(|f| f.modulo(field));
        if f.len() < self.0[0].0.len() {
            return Ok(None);
        }
        let common = Univariate::new(field, control).gcd(&f, &g)?;
        Ok(Some((common.len() - 1, cut(field, &common))))
    }
}

/// The greatest common divisor of f and g, and f divided by it.
pub(crate) fn split_common(f: Integral, g: &Integral, control: &Control) -> Result<[Integral; 2]> {
    let (primes, one) = (&mut Primes::new(control), Integral(vec![IBig::ONE]));
    let problem = &mut CommonDivisor([&f, g]);
    match problem.solve(&primes.narrow(), control)? {
        Some((0, _)) => return Ok([one, f]),
        Some((degree, _)) if degree == f.degree() && g.divided_by(&f, control)?.is_some() => {
            return Ok([f, one]);
        }
        _ => {}
    }
    loop {
        let monic =
            Rationals.sum(&refs(&control.within(|| lift(problem, primes, control))?.1), control)?;
        let common = Integral::primitive_of(&monic, control)?;
        if let Some(rest) = f.divided_by(&common, control)?
            && g.divided_by(&common, control)?.is_some()
        {
            return Ok([common, rest]);
        }
    }
}
