//! Marked Interreduction of the caller's generators, as step T2 and as an operation of its own.

use super::columns::Column;
use super::echelon::{Echelon, Fate};
use super::outcome::Halt;
use super::pivots::Pivots;
use super::row::Workspace;
use super::scale::Scale;
use super::trace::PivotCallback;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::field::{Field, with_field};
use crate::poly::{Ideal, TermOrder, Terms};
use crate::sort::Sort;

/// What step T2 makes of the caller's marks.
#[derive(Clone, Debug)]
pub(crate) struct Marks {
    /// The terms that the caller marked and that are marked after T2, ascending.
    pub(crate) binding: Terms,
    /// The generators that T2 marks elsewhere or reduces to zero, of those that the caller marked.
    pub(crate) moved: Vec<usize>,
}

/// A non-zero generator.
struct Generator<F: Field> {
    index: usize,
    monomials: Vec<(Column, F::Element)>,
    mark: Option<Column>,
}

/// The generators of an ideal as rows of a workspace.
pub(super) struct Generators<F: Field>(Vec<Generator<F>>);

impl<F: Scale> Generators<F> {
    pub(super) fn read(ideal: &Ideal, space: &mut Workspace<F>) -> Result<Self> {
        let (field, control) = (space.field, space.control);
        let unlucky = || Error::invalid("the characteristic divides a coefficient");
        let mut generators = Vec::new();
        for (index, f) in ideal.generators().iter().enumerate().filter(|(_, f)| !f.is_zero()) {
            control.reserve(2 * f.terms().len() * size_of::<(Column, F::Element)>())?;
            let values = field.import(f.values()).ok_or_else(unlucky)?;
            if values.iter().any(|value| field.is_zero(value)) {
                return Err(unlucky());
            }
            let columns = f.terms().iter().map(|term| space.columns.insert(term, control));
            let monomials = columns.zip(values.iter()).map(|(c, value)| Ok((c?, value.clone())));
            let monomials = monomials.collect::<Result<_>>()?;
            let mark = ideal.mark(index).and_then(|mark| space.columns.find(mark));
            generators.push(Generator { index, monomials, mark });
        }
        Ok(Self(generators))
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// Their terms, with repeats.
    pub(super) fn support(&self) -> impl Iterator<Item = Column> {
        self.0.iter().flat_map(|generator| &generator.monomials).map(|&(column, _)| column)
    }

    /// Puts the generators in echelon form, and returns what became of each.
    pub(super) fn reduce<'a>(
        &self,
        space: &'a Workspace<F>,
        pivots: &mut Pivots,
    ) -> Result<(Echelon<'a, F>, Vec<Fate>), Halt> {
        let mut echelon = Echelon::new(space, Vec::new())?;
        let mut fates = Vec::new();
        for Generator { monomials, mark, .. } in &self.0 {
            let monomials = || monomials.iter().map(|(column, value)| (*column, value));
            let leading = || monomials().map(|m| m.0).max_by_key(|&c| space.columns.rank(c));
            if let Some(mark) = mark.or_else(leading) {
                fates.push(echelon.insert(monomials(), mark, pivots)?);
            }
        }
        Ok((echelon, fates))
    }

    /// The binding and the moved marks. The default pivots decide them, whichever a run takes.
    pub(super) fn marks(&self, space: &Workspace<F>) -> Result<Marks, Halt> {
        let (echelon, fates) = self.reduce(space, &mut Pivots::default())?;
        let mut binding: Vec<Column> = self.0.iter().filter_map(|f| f.mark).collect();
        binding.retain(|&mark| echelon.owner(mark).is_some());
        binding.sort_on(|&mark| space.columns.rank(mark));
        binding.dedup();
        let moved = self.0.iter().zip(fates);
        let moved = moved.filter(|(f, fate)| f.mark.is_some_and(|m| *fate != Fate::Marked(m)));
        let moved = moved.map(|(generator, _)| generator.index).collect();
        Ok(Marks { binding: space.columns.terms(binding), moved })
    }
}

/// Step T2, exactly, in the ideal's own field.
pub(crate) fn binding_marks(ideal: &Ideal, order: TermOrder, control: &Control) -> Result<Marks> {
    let ring = ideal.ring();
    if (0..ideal.generators().len()).all(|generator| ideal.mark(generator).is_none()) {
        return Ok(Marks { binding: Terms::new(ring.nvars()), moved: Vec::new() });
    }
    with_field!(ring, field => {
        let mut space = Workspace::new(field, ring, order, control)?;
        let generators = Generators::read(ideal, &mut space)?;
        space.columns.enumerate(space.control)?;
        generators.marks(&space).map_err(Halt::into_error)
    })
}

/// Marked Interreduction in the ideal's own field, for [`crate::interreduce`].
pub(super) fn interreduce<F: Scale>(
    ideal: &Ideal,
    enumeration: Option<&Terms>,
    callback: Option<&PivotCallback>,
    mut space: Workspace<F>,
) -> Result<Ideal, Halt> {
    if let Some(terms) = enumeration {
        space.columns.adopt(ideal.ring(), terms, space.control)?;
    }
    let generators = Generators::read(ideal, &mut space)?;
    if let Some(listed) = enumeration.map(Terms::len).filter(|&len| len < space.columns.len()) {
        let term = ideal.ring().term_text(space.columns.term(listed as Column));
        return Err(Error::invalid(format!("the enumeration lacks the term {term}")).into());
    }
    space.columns.enumerate(space.control)?;
    let (echelon, _) = generators.reduce(&space, &mut Pivots { callback, log: None })?;
    let mut result = Ideal::new(ideal.ring());
    for row in echelon.finish()? {
        space.polynomial(&row)?.append_to(&mut result)?;
    }
    Ok(result)
}
