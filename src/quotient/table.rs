//! The vectors of arbitrary terms: each is that of a divisor times a variable.
//!
//! All terms of one degree that use the same variable make one matrix product.

use std::borrow::Cow;

use super::{Algebra, powers};
use crate::any_field::AnyField;
use crate::control::{Control, Lease};
use crate::error::Result;
use crate::linalg::{Linear, Row, Support, Vector, total_bytes};
use crate::poly::{TermSet, degree, support};
use crate::sort::Sort;

/// The vectors that were computed so far, in one algebra.
pub(crate) struct Table {
    terms: TermSet,
    vectors: Vec<Option<Row>>,
    lease: Lease,
}

/// Where the vector of a term is, or is going to be.
enum Source<'a> {
    Algebra(Vector<'a>),
    Table(usize),
}

/// The entry `target` is `divisor` times `variable`.
struct Step<'a> {
    degree: u32,
    variable: usize,
    divisor: Source<'a>,
    target: usize,
}

impl Table {
    pub(crate) fn new(nvars: usize, control: &Control) -> Self {
        Self { terms: TermSet::new(nvars), vectors: Vec::new(), lease: control.lease() }
    }

    /// Forgets the vectors of the terms whose degree satisfies `stale`.
    pub(crate) fn forget(&mut self, stale: impl Fn(u32) -> bool) -> Result<()> {
        for (term, vector) in self.terms.terms().iter().zip(&mut self.vectors) {
            vector.take_if(|_| stale(degree(term)));
        }
        let kept = self.vectors.iter().flatten().map(Row::bytes).sum::<usize>();
        self.lease.resize(kept + 2 * self.terms.terms().bytes())
    }

    /// The vectors of the terms, as rows.
    pub(crate) fn rows<'a, 't>(
        &'a mut self,
        algebra: &'a dyn Algebra,
        terms: impl Iterator<Item = &'t [u32]>,
        control: &Control,
    ) -> Result<Vec<Cow<'a, Row>>> {
        let images = self.images(algebra, terms, control)?;
        Ok(images.into_iter().map(|image| as_row(algebra.field(), image)).collect())
    }

    /// The vectors of the terms.
    pub(crate) fn images<'a, 't>(
        &'a mut self,
        algebra: &'a dyn Algebra,
        terms: impl Iterator<Item = &'t [u32]>,
        control: &Control,
    ) -> Result<Vec<Vector<'a>>> {
        let (mut sources, mut missing) = (Vec::new(), Vec::new());
        for term in terms {
            if sources.len() % 1024 == 1023 {
                control.check()?;
            }
            sources
                .push(self.find(algebra, term).unwrap_or_else(|| self.enter(term, &mut missing)));
        }
        let (far, near) = missing.into_iter().partition::<Vec<_>, _>(|&entry| {
            powers::repay(algebra, degree(&self.terms.terms()[entry]))
        });
        if !far.is_empty() {
            let vectors =
                powers::vectors(algebra, &self.terms.terms().select(far.iter().copied()), control)?;
            self.store(far, vectors)?;
        }
        let mut steps = self.plan(algebra, near, control)?;
        steps.sort_on(|step| (step.degree, step.variable, step.target));
        for steps in steps.chunk_by(|a, b| (a.degree, a.variable) == (b.degree, b.variable)) {
            control.check()?;
            let divisors: Vec<_> = steps
                .iter()
                .map(|step| as_row(algebra.field(), self.image(&step.divisor)))
                .collect();
            let divisors: Vec<&Row> = divisors.iter().map(AsRef::as_ref).collect();
            let vectors = algebra.times(&divisors, steps[0].variable, control)?;
            self.store(steps.iter().map(|step| step.target), vectors)?;
        }
        let table = &*self;
        Ok(sources.iter().map(|source| table.image(source)).collect())
    }

    /// Chooses for each missing entry the variable to divide by: the last one that gives a known divisor,
    /// or else the term's last variable, since late variables have the fewest rules.
    fn plan<'a>(
        &mut self,
        algebra: &'a dyn Algebra,
        mut missing: Vec<usize>,
        control: &Control,
    ) -> Result<Vec<Step<'a>>> {
        let mut steps = Vec::with_capacity(missing.len());
        while let Some(target) = missing.pop() {
            if steps.len() % 1024 == 1023 {
                self.lease.grow(1024 * (128 + 8 * self.terms.terms().nvars()))?;
                control.check()?;
            }
            let term = self.terms.terms()[target].to_vec();
            let divisor = |variable: usize| {
                let mut divisor = term.clone();
                divisor[variable] -= 1;
                divisor
            };
            let at_hand = |variable| Some((variable, self.find(algebra, &divisor(variable))?));
            let (variable, divisor) = support(&term).rev().find_map(at_hand).unwrap_or_else(|| {
                let last = support(&term).next_back().expect("the vector of 1 is known");
                (last, self.enter(&divisor(last), &mut missing))
            });
            steps.push(Step { degree: degree(&term), variable, divisor, target });
        }
        Ok(steps)
    }

    fn find<'a>(&self, algebra: &'a dyn Algebra, term: &[u32]) -> Option<Source<'a>> {
        let entry = self.terms.position(term).filter(|&entry| self.vectors[entry].is_some());
        entry.map(Source::Table).or_else(|| algebra.known(term).map(Source::Algebra))
    }

    /// Makes an entry, with a zero in place of the vector to come.
    fn enter<'a>(&mut self, term: &[u32], missing: &mut Vec<usize>) -> Source<'a> {
        let entry = self.terms.insert(term);
        self.vectors.resize_with(self.terms.len(), || None);
        self.vectors[entry] = Some(Row::default());
        missing.push(entry);
        Source::Table(entry)
    }

    fn store(&mut self, entries: impl IntoIterator<Item = usize>, vectors: Vec<Row>) -> Result<()> {
        self.lease.grow(total_bytes(&vectors))?;
        entries
            .into_iter()
            .zip(vectors)
            .for_each(|(entry, vector)| self.vectors[entry] = Some(vector));
        Ok(())
    }

    fn image<'a>(&'a self, source: &Source<'a>) -> Vector<'a> {
        match *source {
            Source::Algebra(image) => image,
            Source::Table(entry) => self.vectors[entry].as_ref().map_or(Vector::Zero, Vector::Row),
        }
    }
}

fn as_row<'a>(field: &AnyField, image: Vector<'a>) -> Cow<'a, Row> {
    match image {
        Vector::Row(row) => Cow::Borrowed(row),
        other => Cow::Owned(field.spell_out(other)),
    }
}
