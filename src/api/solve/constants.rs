//! The constants of a system, such as √2 and the imaginary unit, and which solution of their equations is meant.
//!
//! Constants may depend on each other, as √2, √3 and √6 do. So their ideal is decomposed, and the
//! component is taken that holds their principal values.

use std::f64::consts::PI;

use super::{Parts, Solutions, System};
use crate::api::Options;
use crate::boxes::{Over, Solution};
use crate::control::Control;
use crate::error::{Certainty, Error, Result};
use crate::poly::{Function, Hidden, Ideal, Polynomial};

pub(super) struct Constants {
    /// Their numbers among the hidden variables.
    pub(super) variables: Vec<usize>,
    /// Generators of the prime ideal of their values, in those variables alone.
    pub(super) generators: Vec<Polynomial>,
    /// The solutions of that ideal, with the arguments of the constants as further coordinates.
    conjugates: Solutions,
    /// The position of the principal values among them.
    principal: usize,
    pub(super) certainty: Certainty,
}

impl Constants {
    /// `None` if the system has no constant root.
    pub(super) fn of(ideal: &Ideal, options: &Options, control: &Control) -> Result<Option<Self>> {
        let (visible, hidden) = (ideal.ring().nvars(), &ideal.conditions.hidden);
        let are_constant = ideal.conditions.are_constant(visible);
        let variables: Vec<usize> = (0..hidden.len()).filter(|&x| are_constant[x]).collect();
        if variables.iter().all(|&x| hidden[x].function == Function::Inverse) {
            return Ok(None);
        }
        let count = variables.len();
        let [own, wide] = [count, 2 * count].map(|nvars| {
            ideal.ring().with_variables((0..nvars).map(|k| format!("#{k}")).collect())
        });
        let constants: Vec<&Hidden> = variables.iter().map(|&x| &hidden[x]).collect();
        let argument = |k: usize, ring| {
            constants[k]
                .argument
                .renumbered(ring, &|x| variables.partition_point(|&other| other < x - visible))
        };
        let equations = Ideal::of(
            &own,
            (0..count).map(|k| constants[k].function.equation(k, &argument(k, &own))),
        );
        let options = &options.clone().over(Over::Complex).exact(true).digits(15);
        let components =
            System::Ideal(&equations, None).decompose(Parts::Prime, options, control)?;
        for basis in components.iter().filter_map(|component| component.basis()) {
            let generators = basis.quotient.generators(control)?;
            let arguments =
                (0..count).map(|k| Function::Root(1).equation(count + k, &argument(k, &wide)));
            let with_arguments = Ideal::of(
                &wide,
                generators.iter().map(|f| f.renumbered(&wide, &|x| x)).chain(arguments),
            );
            let conjugates = System::Ideal(&with_arguments, None).solve(options, control)?;
            let is_principal = |values: &Solution| {
                // The roots of one number are a whole turn over the index apart, so doubles tell them.
                let is_near = |k: usize, index: f64| {
                    (values.angle(k) - values.angle(count + k) / index).abs() < PI / (2.0 * index)
                };
                (0..count).all(|k| {
                    constants[k].function == Function::Inverse
                        || is_near(k, constants[k].function.degree().into())
                })
            };
            let Some(principal) = conjugates.iter().position(is_principal) else { continue };
            if (0..count).any(|k| {
                constants[k].function == Function::Absolute && !conjugates[principal].is_real_in(k)
            }) {
                return Err(Error::invalid("abs is read only of a real number"));
            }
            let certainty = components.certainty().and(conjugates.certainty());
            return Ok(Some(Self { variables, generators, conjugates, principal, certainty }));
        }
        Err(Error::invalid("division by zero: a constant denominator vanishes"))
    }

    /// The degree of the field that they generate.
    pub(super) fn degree(&self) -> usize {
        self.conjugates.len()
    }

    pub(super) fn are_real(&self) -> bool {
        self.conjugates[self.principal].is_real()
    }

    /// Whether a solution has the principal values, or `None` if the boxes are too wide to tell.
    pub(super) fn hold_in(&self, solution: &Solution) -> Option<bool> {
        let meets = |values| solution.meets_in(&self.variables, values);
        if !meets(&self.conjugates[self.principal]) {
            return Some(false);
        }
        (self.conjugates.iter().filter(|values| meets(values)).count() == 1).then_some(true)
    }
}
