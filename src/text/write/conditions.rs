//! The conditions of a system as items of an ideal file.

use crate::poly::{Condition, Function, Hidden, Ideal, Polynomial};

/// Each hidden variable has an item of its own, so that it still counts where it has cancelled.
pub(super) fn items(ideal: &Ideal) -> Vec<String> {
    let (conditions, ring) = (&ideal.conditions, ideal.conditions.spelled_ring(ideal.ring()));
    let text = |f: &Polynomial| f.renumbered(&ring, &|x| x).to_string();
    let hidden = |(Hidden { function, argument }, name): (&Hidden, &String)| match function {
        Function::Inverse => format!("{} != 0", text(argument)),
        _ => format!("0*{name}"),
    };
    let inequality = |(f, condition): &(Polynomial, Condition)| {
        format!("{} {} 0", text(f), if *condition == Condition::Positive { ">" } else { ">=" })
    };
    let hidden =
        conditions.hidden.iter().zip(&ring.variables()[ideal.ring().nvars()..]).map(hidden);
    hidden
        .chain(conditions.equations.iter().map(text))
        .chain(conditions.inequalities.iter().map(inequality))
        .collect()
}
