//! Sums of multiples of rows, modulo a batch of primes at once.

use std::ops::Range;

use super::Extent;
use super::residues::{Moduli, Residues, Sums, UNFOLDED};
use crate::linalg::kernel::Kernel;
use crate::linalg::{Column, Macaulay, joint_span};

/// How many dense rows are added in one pass over the sums.
const TOGETHER: usize = 4;

pub(super) type Values = Vec<Residues>;

/// A factor times a row.
type Multiple<'a> = (Residues, &'a Extent, &'a [Residues]);

/// The accumulator in which one row at a time is computed.
pub(super) struct Line {
    pub(super) moduli: Moduli,
    /// One sum for each column. All are zero between two rows.
    pub(super) sums: Vec<Sums>,
    /// Not zero in the lanes of the primes for which the computation has deviated from the recording.
    pub(super) failed_lanes: Residues,
}

impl Line {
    /// Takes a value that should be zero, and marks the lanes in which it is not as failed.
    #[inline(always)]
    pub(super) fn expect_zero(&mut self, value: &Residues) {
        self.failed_lanes
            .0
            .iter_mut()
            .zip(value.0)
            .for_each(|(has_failed, value)| *has_failed |= value);
    }

    /// Resets a sum that should be zero, and marks the lanes in which it was not as failed.
    #[inline(always)]
    fn clear(&mut self, sum: &mut Sums) {
        if !sum.is_untouched() {
            let value = self.moduli.reduce(&std::mem::take(sum));
            self.expect_zero(&value);
        }
    }

    /// Clears the pivots' columns, one after the other.
    pub(super) fn eliminate(
        &mut self,
        values: &mut [Residues],
        solved: &[Values],
        pivots: &[usize],
    ) {
        let (moduli, length) = (self.moduli, values.len());
        let sums = &mut self.sums[..length];
        Kernel::best().vectorize(
            #[inline(always)]
            || {
                add_dense(sums, [(moduli.one, values)]);
                let mut added = 0;
                for (row, &pivot) in solved.iter().zip(pivots).filter(|(_, pivot)| **pivot < length)
                {
                    let factor = moduli.reduce(&sums[pivot]);
                    if factor == Residues::default() {
                        continue;
                    }
                    add_dense(&mut sums[..row.len()], [(factor, row)]);
                    added += 1;
                    if added % UNFOLDED == 0 {
                        for sum in &mut *sums {
                            *sum = moduli.fold(sum);
                        }
                    }
                }
                for (value, sum) in values.iter_mut().zip(sums) {
                    *value = moduli.reduce(&std::mem::take(sum));
                }
            },
        );
    }

    /// The remainder of one row of a matrix under its reducers, in the columns of an extent.
    pub(super) fn remainder(
        &mut self,
        matrix: &Macaulay,
        rules: &[(&Extent, &[Residues])],
        row: usize,
        extent: &Extent,
    ) -> Values {
        let (moduli, mut sums) = (self.moduli, std::mem::take(&mut self.sums));
        sums.resize(sums.len().max(matrix.columns.len()), Sums::default());
        let (mut values, mut position) = (vec![Residues::default(); extent.len()], extent.len());
        Kernel::best().vectorize(
            #[inline(always)]
            || {
                let (first, lead) = matrix.rows[row];
                add_shifted(
                    &moduli,
                    &mut sums,
                    &moduli.one,
                    rules[first.rule as usize],
                    &matrix.shifts[first.shift as usize],
                );
                if let Some(lead) = lead {
                    sums[lead as usize].add(&moduli.one, &Residues(moduli.one.0.map(|x| -x)));
                }
                for (index, &column) in matrix.columns.iter().enumerate().rev() {
                    if sums[index].is_untouched() {
                        continue;
                    }
                    let value = moduli.reduce(&std::mem::take(&mut sums[index]));
                    match column {
                        _ if value == Residues::default() => {}
                        Column::Reducible(reducer) => {
                            add_shifted(
                                &moduli,
                                &mut sums,
                                &value,
                                rules[reducer.rule as usize],
                                &matrix.shifts[reducer.shift as usize],
                            );
                        }
                        Column::Free(free) => {
                            while position > 0 && extent.column(position - 1) > free as usize {
                                position -= 1;
                            }
                            match position
                                .checked_sub(1)
                                .filter(|&at| extent.column(at) == free as usize)
                            {
                                Some(at) => values[at] = value,
                                None => self.expect_zero(&value),
                            }
                        }
                        Column::Unused => self.expect_zero(&value),
                    }
                }
            },
        );
        self.sums = sums;
        values
    }

    /// The sum of single entries and of multiples of rows, in the columns of an extent.
    pub(super) fn combine(
        &mut self,
        units: &[(usize, &Residues)],
        multiples: &mut [Multiple],
        extent: &Extent,
    ) -> Values {
        let moduli = self.moduli;
        multiples
            .sort_unstable_by_key(|(_, extent, _)| (extent.columns.is_empty(), extent.span.start));
        Kernel::best().vectorize(
            #[inline(always)]
            || {
                let mut values = vec![Residues::default(); extent.len()];
                // In a dense row, what lies beyond the multiples is only copied.
                let is_dense = extent.columns.is_empty();
                let summed = if is_dense { span_of(multiples) } else { extent.span.clone() };
                for &(column, value) in units {
                    if extent.span.contains(&column) && !summed.contains(&column) {
                        values[column - extent.span.start] = *value;
                        continue;
                    }
                    if column >= self.sums.len() {
                        self.sums.resize(column + 1, Sums::default());
                    }
                    self.sums[column].add(value, &moduli.one);
                }
                let mut groups = multiples.chunks(UNFOLDED);
                while let Some(group) = groups.next() {
                    add_multiples(&mut self.sums, group);
                    if groups.len() > 0 {
                        touched(
                            &mut self.sums,
                            group,
                            #[inline(always)]
                            |sum| *sum = moduli.fold(sum),
                        );
                    }
                }
                let [start, end] = [summed.start, summed.end]
                    .map(|column| (column.saturating_sub(extent.span.start)).min(extent.len()));
                for (position, value) in (start..).zip(&mut values[start..end]) {
                    *value =
                        moduli.reduce(&std::mem::take(&mut self.sums[extent.column(position)]));
                }
                let mut sums = std::mem::take(&mut self.sums);
                let is_taken = |span: Range<usize>| {
                    extent.columns.is_empty()
                        && extent.span.start <= span.start
                        && span.end <= extent.span.end
                };
                for &(column, _) in units.iter().filter(|unit| !is_taken(unit.0..unit.0 + 1)) {
                    self.clear(&mut sums[column]);
                }
                if !is_taken(span_of(multiples)) {
                    touched(
                        &mut sums,
                        multiples,
                        #[inline(always)]
                        |sum| self.clear(sum),
                    );
                }
                self.sums = sums;
                values
            },
        )
    }
}

/// Adds a multiple of a rule in the columns of a shift. Each sum is folded first, so any number of
/// additions is safe.
#[inline(always)]
fn add_shifted(
    moduli: &Moduli,
    sums: &mut [Sums],
    factor: &Residues,
    (extent, values): (&Extent, &[Residues]),
    shift: &[u32],
) {
    for (position, value) in values.iter().enumerate() {
        let sum = &mut sums[shift[extent.column(position)] as usize];
        *sum = moduli.fold(sum);
        sum.add(factor, value);
    }
}

fn span_of(multiples: &[Multiple]) -> Range<usize> {
    joint_span(multiples.iter().map(|(_, extent, _)| extent.span.clone()))
}

/// Visits, at least once, each sum that these multiples have added to.
#[inline(always)]
fn touched(sums: &mut [Sums], multiples: &[Multiple], mut visit: impl FnMut(&mut Sums)) {
    let span = span_of(multiples);
    if span.len() <= multiples.iter().map(|(.., values)| values.len()).sum() {
        for sum in &mut sums[span] {
            visit(sum);
        }
        return;
    }
    for (_, extent, values) in multiples {
        for position in 0..values.len() {
            visit(&mut sums[extent.column(position)]);
        }
    }
}

/// Adds multiples, of which the dense ones come last.
#[inline(always)]
fn add_multiples(sums: &mut [Sums], multiples: &[Multiple]) {
    let (sparse, dense) =
        multiples.split_at(multiples.partition_point(|m| !m.1.columns.is_empty()));
    for (factor, extent, values) in sparse {
        for (&column, value) in extent.columns.iter().zip(*values) {
            sums[column as usize].add(factor, value);
        }
    }
    for group in dense.chunks(TOGETHER) {
        let spans = group.iter().map(|(_, extent, _)| extent.span.clone());
        let shared =
            spans.reduce(|a, b| a.start.max(b.start)..a.end.min(b.end)).unwrap_or_default();
        let shared = if group.len() < TOGETHER || shared.is_empty() { 0..0 } else { shared };
        for &(factor, Extent { span, .. }, values) in group {
            let [start, end] = [shared.start, shared.end].map(|column| column.max(span.start));
            add_dense(&mut sums[span.start..start], [(factor, values)]);
            add_dense(&mut sums[end..span.end], [(factor, &values[end - span.start..])]);
        }
        if !shared.is_empty() {
            let part = |i: usize| (group[i].0, &group[i].2[shared.start - group[i].1.span.start..]);
            let parts: [_; TOGETHER] = std::array::from_fn(part);
            add_dense(&mut sums[shared], parts);
        }
    }
}

#[inline(always)]
fn add_dense<const N: usize>(sums: &mut [Sums], multiples: [(Residues, &[Residues]); N]) {
    let multiples = multiples.map(|(factor, values)| (factor, &values[..sums.len()]));
    for (column, target) in sums.iter_mut().enumerate() {
        let mut sum = *target;
        for (factor, values) in &multiples {
            sum.add(factor, &values[column]);
        }
        *target = sum;
    }
}
