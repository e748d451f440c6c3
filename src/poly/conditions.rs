//! What a system holds beside polynomial equations: denominators, roots and inequalities.
//!
//! Each inverse and each root is a *hidden* variable, numbered after the visible ones, so that all
//! expressions are polynomials again. A stored polynomial may lie in any ring that has enough variables.

use super::{Polynomial, Ring, support};
use crate::control::{Digest, Input};
use crate::error::{Error, Result};
use crate::limits::{MAX_HIDDEN, MAX_ROOT_DEGREE};

/// What a solution must make of a polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Condition {
    /// It is not zero. This is for every field, and makes every call work on the saturated ideal.
    NonZero,
    /// It is above zero. This is for solving over Q, and makes the problem real.
    Positive,
    /// It is not below zero. The same holds as for `Positive`.
    NonNegative,
}

/// What a hidden variable is of its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Inverse,
    /// The principal root with this index.
    Root(u32),
    /// The absolute value of a real number whose square is the argument.
    Absolute,
}

impl Function {
    /// How many values its equation allows.
    pub(crate) fn degree(self) -> u32 {
        match self {
            Self::Inverse => 1,
            Self::Root(index) => index,
            Self::Absolute => 2,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Hidden {
    pub(crate) function: Function,
    /// It has only visible variables, and hidden ones before this.
    pub(crate) argument: Polynomial,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Conditions {
    pub(crate) hidden: Vec<Hidden>,
    /// The equations in which a hidden variable occurs.
    pub(crate) equations: Vec<Polynomial>,
    pub(crate) inequalities: Vec<(Polynomial, Condition)>,
}

/// Whether two polynomials are the same but for unused variables of their rings.
fn agree(f: &Polynomial, g: &Polynomial) -> bool {
    let same =
        |(s, t): (&[u32], &[u32])| support(s).map(|x| (x, s[x])).eq(support(t).map(|x| (x, t[x])));
    f.values() == g.values() && f.terms().iter().zip(g.terms()).all(same)
}

impl Conditions {
    pub(crate) fn is_empty(&self) -> bool {
        self.hidden.is_empty() && self.inequalities.is_empty()
    }

    pub(crate) fn has_roots(&self) -> bool {
        self.hidden.iter().any(|hidden| hidden.function != Function::Inverse)
    }

    /// The number of the hidden variable for this value, which is new unless the value has occurred before.
    pub(crate) fn hide(&mut self, function: Function, argument: Polynomial) -> Result<usize> {
        if function != Function::Inverse && argument.ring().characteristic() != 0 {
            return Err(Error::invalid(
                "a prime field has no principal root or absolute value: give it a variable and an equation",
            ));
        }
        if let Some(known) = self
            .hidden
            .iter()
            .position(|known| known.function == function && agree(&known.argument, &argument))
        {
            return Ok(known);
        }
        if self.hidden.iter().map(|known| u64::from(known.function.degree())).product::<u64>()
            * u64::from(function.degree())
            > MAX_ROOT_DEGREE
        {
            return Err(Error::limit(format!(
                "the indices of all different roots multiply to more than the limit of {MAX_ROOT_DEGREE}"
            )));
        }
        self.check_room()?;
        self.hidden.push(Hidden { function, argument });
        Ok(self.hidden.len() - 1)
    }

    pub(crate) fn require(&mut self, polynomial: Polynomial, condition: Condition) -> Result<()> {
        if condition == Condition::NonZero {
            return self.hide(Function::Inverse, polynomial).map(drop);
        }
        if polynomial.ring().characteristic() != 0 {
            return Err(Error::invalid(
                "a prime field has no order, so the only inequality there is !=",
            ));
        }
        self.check_room()?;
        self.inequalities.push((polynomial, condition));
        Ok(())
    }

    fn check_room(&self) -> Result<()> {
        if self.hidden.len() + self.inequalities.len() < MAX_HIDDEN {
            return Ok(());
        }
        Err(Error::limit(format!(
            "a system has at most {MAX_HIDDEN} different denominators, roots and conditions"
        )))
    }

    /// For each hidden variable, whether it depends on none of this many visible ones.
    pub(crate) fn are_constant(&self, visible: usize) -> Vec<bool> {
        self.hidden.iter().fold(Vec::new(), |mut are_constant, Hidden { argument, .. }| {
            let mut variables = argument.terms().iter().flat_map(support);
            let is_constant = variables.all(|x| x >= visible && are_constant[x - visible]);
            are_constant.push(is_constant);
            are_constant
        })
    }

    /// The ring in which each hidden variable has its own expression as its name.
    pub(crate) fn spelled_ring(&self, visible: &Ring) -> Ring {
        self.hidden.iter().fold(visible.clone(), |ring, Hidden { function, argument }| {
            let argument = argument.renumbered(&ring, &|x| x);
            ring.with_variable(&match function {
                Function::Inverse => format!("(1/({argument}))"),
                Function::Root(2) | Function::Absolute => format!("sqrt({argument})"),
                Function::Root(index) => format!("(({argument})^(1/{index}))"),
            })
        })
    }
}

impl PartialEq for Conditions {
    fn eq(&self, other: &Self) -> bool {
        let all = |ours: &[Polynomial], theirs: &[Polynomial]| {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(f, g)| agree(f, g))
        };
        all(&self.equations, &other.equations)
            && [self.hidden.len(), self.inequalities.len()]
                == [other.hidden.len(), other.inequalities.len()]
            && self
                .hidden
                .iter()
                .zip(&other.hidden)
                .all(|(a, b)| a.function == b.function && agree(&a.argument, &b.argument))
            && self
                .inequalities
                .iter()
                .zip(&other.inequalities)
                .all(|(a, b)| a.1 == b.1 && agree(&a.0, &b.0))
    }
}

impl Eq for Conditions {}

impl Input for Conditions {
    fn digest(&self, digest: &mut Digest) {
        for Hidden { function, argument } in &self.hidden {
            digest.word(function.degree().into());
            argument.digest(digest);
        }
        self.equations
            .iter()
            .chain(self.inequalities.iter().map(|(f, _)| f))
            .for_each(|f| f.digest(digest));
    }
}
