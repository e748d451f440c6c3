//! Reduced echelon forms, built from products.
//!
//! A row stands for the relation "its entries times their columns sum to zero". Solved for its last
//! column, the pivot, it becomes a rule: the pivot equals a row over columns that are no pivots.

use rustc_hash::FxHashMap;

use super::entries::joint_span;
use super::{Entries, Entrywise, Linear, Modulus, Row, Support, Vector, Word, refs};
use crate::control::Control;
use crate::error::Result;
use crate::field::Field;

/// The most rows that are eliminated one by one in a dense array.
const BASE: usize = 24;

/// A reduced echelon form. The three lists are parallel.
#[derive(Clone, Debug, Default)]
pub(crate) struct Echelon {
    pub(crate) pivots: Vec<usize>,
    pub(crate) rules: Vec<Row>,
    /// The rows that brought the pivots, numbered in the order in which they were offered.
    pub(crate) sources: Vec<usize>,
}

/// `independent` lists the rows that are independent of those before them. `combinations` expresses in
/// terms of these rows first each dependent row and then, if the rows span the whole space, each target.
#[derive(Debug)]
pub(crate) struct Dependencies {
    pub(crate) independent: Vec<usize>,
    pub(crate) combinations: Vec<Row>,
}

impl Echelon {
    pub(crate) fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The map that replaces each pivot by its rule.
    pub(crate) fn substitution<'a>(&'a self) -> impl Fn(usize) -> Vector<'a> + Sync {
        let rules: FxHashMap<usize, &Row> = self.pivots.iter().copied().zip(&self.rules).collect();
        move |column| rules.get(&column).map_or(Vector::Unit(column), |&rule| Vector::Row(rule))
    }

    /// Takes in more rows, and returns the positions of those that raised the rank.
    pub(crate) fn absorb(
        &mut self,
        field: &dyn Linear,
        rows: &[&Row],
        control: &Control,
    ) -> Result<Vec<usize>> {
        if self.rank() == 0 {
            *self = field.echelon(rows, control)?;
            return Ok(self.sources.clone());
        }
        let new =
            field.echelon(&refs(&field.apply(rows, &self.substitution(), control)?), control)?;
        if let Some(&first) = new.pivots.iter().min() {
            field.substitute(&mut self.rules, first, &new.substitution(), control)?;
        }
        self.pivots.extend(new.pivots);
        self.rules.extend(new.rules);
        self.sources.extend(&new.sources);
        Ok(new.sources)
    }

    /// Like [`Self::absorb`], but looks at no more rows once the rank has come to `rank`.
    pub(crate) fn absorb_up_to(
        &mut self,
        field: &dyn Linear,
        rows: &[&Row],
        rank: usize,
        control: &Control,
    ) -> Result<Vec<usize>> {
        let (mut independent, mut done) = (Vec::new(), 0);
        while done < rows.len() && self.rank() < rank {
            let end = rows.len().min(done + (rank - self.rank()).max(done / 2).max(BASE / 2));
            let more = self.absorb(field, &rows[done..end], control)?;
            independent.extend(more.into_iter().map(|i| done + i));
            done = end;
        }
        Ok(independent)
    }
}

/// The echelon form by recursion: that of the first half of the rows absorbs the second half.
pub(crate) fn by_halves<F: Entrywise>(
    field: &F,
    rows: &[&Row],
    control: &Control,
) -> Result<Echelon> {
    let nonzero: Vec<usize> = (0..rows.len()).filter(|&i| !rows[i].is_zero()).collect();
    match nonzero[..] {
        [] => Ok(Echelon::default()),
        [source] => {
            let (pivot, mut values) = (rows[source].span().end - 1, field.values(rows[source]));
            let factor = field.neg(&field.inverse(&values.pop().expect("the row is not zero")));
            let rule = field.row(
                rows[source].columns().zip(values.iter().map(|v| field.mul(v, &factor))).collect(),
            );
            Ok(Echelon { pivots: vec![pivot], rules: vec![rule], sources: vec![source] })
        }
        _ => {
            control.check()?;
            let rows: Vec<&Row> = nonzero.iter().map(|&i| rows[i]).collect();
            let (first, second) = rows.split_at(rows.len() / 2);
            let mut echelon = field.echelon(first, control)?;
            let rank = echelon.rank();
            echelon.absorb(field, second, control)?;
            for (i, source) in echelon.sources.iter_mut().enumerate() {
                *source = nonzero[*source + if i < rank { 0 } else { first.len() }];
            }
            Ok(echelon)
        }
    }
}

/// Gauss and Jordan's elimination in a dense array, or `None` for rows too many or too sparse.
pub(super) fn in_place<W: Word>(
    modulus: &Modulus<W>,
    rows: &[&Entries<W>],
    control: &Control,
) -> Result<Option<Echelon>> {
    let span = joint_span(rows.iter().map(|row| row.span()));
    let count = rows.iter().filter(|row| !row.is_zero()).count();
    let stored: usize = rows.iter().map(|row| row.stored()).sum();
    if count > BASE || count * span.len() > 64 * stored {
        return Ok(None);
    }
    if count * span.len() > 1 << 12 {
        control.reserve(count * span.len() * size_of::<W>())?;
    }
    control.charge(count * (200 + count * span.len() / 4));
    let Modulus { field, constants, kernel, .. } = *modulus;
    Ok(Some(kernel.vectorize(
        #[inline(always)]
        || {
            // Each line has -1 at its pivot, so adding a multiple of it clears that column.
            let (mut lines, mut echelon) = (Vec::<Vec<W>>::new(), Echelon::default());
            for (source, row) in rows.iter().enumerate().filter(|(_, row)| !row.is_zero()) {
                let mut line = vec![W::default(); span.len()];
                row.scatter(&mut line, span.start);
                for (earlier, &pivot) in lines.iter().zip(&echelon.pivots) {
                    let factor = line[pivot - span.start];
                    if factor != W::default() {
                        W::add_multiple(&constants, &mut line, factor, earlier);
                    }
                }
                let Some(last) = line.iter().rposition(|&value| value != W::default()) else {
                    continue;
                };
                let factor = W::store(field.neg(&field.inverse(&line[last].into())));
                let mut solved = vec![W::default(); last + 1];
                W::add_multiple(&constants, &mut solved, factor, &line);
                for earlier in &mut lines {
                    if let Some(&factor) = earlier.get(last).filter(|&&f| f != W::default()) {
                        W::add_multiple(&constants, earlier, factor, &solved);
                    }
                }
                lines.push(solved);
                echelon.pivots.push(span.start + last);
                echelon.sources.push(source);
            }
            for mut line in lines {
                line.pop();
                echelon.rules.push(W::row(Entries::from_dense(span.start, line)));
            }
            echelon
        },
    )))
}

/// Finds dependencies by giving row i a column i of its own, before all others. A row that depends
/// on earlier ones then has its pivot there; and at full rank the rules are the inverse matrix.
pub(crate) fn dependencies(
    field: &dyn Linear,
    rows: &[&Row],
    targets: &[&Row],
    width: usize,
    control: &Control,
) -> Result<Dependencies> {
    let count = rows.len();
    let shifted = field.apply(rows, &|column| Vector::Unit(count + column), control)?;
    let tags: Vec<Row> = (0..count).map(|i| field.unit(i)).collect();
    let pairs: Vec<_> = shifted.iter().zip(&tags).map(|(row, tag)| [row, tag]).collect();
    let Echelon { pivots, mut rules, .. } =
        field.echelon(&refs(&field.differences(&pairs, control)?), control)?;

    let independent: Vec<usize> = (0..count).filter(|&i| pivots[i] >= count).collect();
    let spans = independent.len() == width && !targets.is_empty();
    let (mut combinations, mut inverse) =
        (Vec::new(), vec![Vector::Zero; if spans { width } else { 0 }]);
    if independent.len() < count {
        let renumber = |i| independent.binary_search(&i).map_or(Vector::Zero, Vector::Unit);
        rules = field.apply(&refs(&rules), &renumber, control)?;
    }
    for (&pivot, rule) in pivots.iter().zip(&rules) {
        if pivot < count {
            combinations.push(rule.clone());
        } else if spans {
            inverse[pivot - count] =
                if rule.is_unit() { Vector::Unit(rule.span().start) } else { Vector::Row(rule) };
        }
    }
    if independent.len() == width {
        combinations.extend(field.apply(targets, &|column| inverse[column], control)?);
    }
    Ok(Dependencies { independent, combinations })
}
