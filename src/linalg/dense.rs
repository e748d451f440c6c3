//! The dense product: blocks packed for the kernel, with one reduction for each block.
//!
//! ```text
//!        inner columns              a block: `depth` images, a few panels wide
//!      +---------------+          +------+------+------+
//! tile | packed once   |    x     |panel |panel |panel |   packed into the second cache,
//!      +---------------+          |      |      |      |   and met by every tile of rows
//! tile |               |          +------+------+------+
//! ```
//!
//! Unit images are copied, not multiplied. Each tile of rows and each panel knows the inner range
//! outside which it is zero, so triangular factors cost only their triangle.

use std::ops::Range;

use super::entries::joint_span;
use super::kernel::{HEIGHT, Left, Right, Tile, WIDTH, prefetch};
use super::word::DEPTH;
use super::{Entries, Modulus, Vector, Word};
use crate::control::Control;
use crate::error::Result;

/// The rows of the kernel's right factor that one block holds: 384 kB.
const BLOCK: usize = 3072;

/// How many bytes ahead of the packing the images are fetched.
const PREFETCH: usize = 8192;

/// The rows of a product, each with all output columns.
pub(super) type Lines<W> = Vec<Vec<W>>;

/// The right factor of a dense product.
pub(super) struct Factor<'a, W> {
    pub(super) input: Range<usize>,
    pub(super) output: Range<usize>,
    /// Where each unit image takes its column from and puts it, as offsets.
    pub(super) units: Vec<(u32, u32)>,
    /// Long runs of unit images in consecutive columns, each as source offset, target offset and length.
    pub(super) runs: Vec<(usize, usize, usize)>,
    /// The offsets of the inner columns, whose images are rows.
    pub(super) inner: Vec<u32>,
    pub(super) images: Vec<&'a Entries<W>>,
}

impl<'a, W: Word> Factor<'a, W> {
    pub(super) fn new(
        input: Range<usize>,
        output: Range<usize>,
        table: &[Vector<'a, Entries<W>>],
    ) -> Self {
        let (mut units, mut inner, mut images) = (Vec::new(), Vec::new(), Vec::new());
        for (offset, &image) in (0..).zip(table) {
            match image {
                Vector::Zero => {}
                Vector::Unit(column) => units.push((offset, (column - output.start) as u32)),
                Vector::Row(row) => {
                    inner.push(offset);
                    images.push(row);
                }
            }
        }
        let (long, short): (Vec<_>, Vec<_>) =
            units.chunk_by(|a, b| (a.0 + 1, a.1 + 1) == *b).partition(|run| run.len() >= 32);
        let runs =
            long.iter().map(|run| (run[0].0 as usize, run[0].1 as usize, run.len())).collect();
        Self { input, output, units: short.concat(), runs, inner, images }
    }

    /// The number of images that are rows.
    pub(super) fn depth(&self) -> usize {
        self.inner.len()
    }

    /// Factors of about equal cost whose sum is this one.
    pub(super) fn split(mut self, count: usize) -> Vec<Self> {
        let length = |image: &&Entries<W>| image.span().len();
        let share = self.images.iter().map(length).sum::<usize>() / count;
        let mut parts = Vec::new();
        for _ in 1..count {
            let mut taken = 0;
            let fits = |image: &&&Entries<W>| {
                taken += length(image);
                taken <= share
            };
            let start = self.images.len() - self.images.iter().rev().take_while(fits).count();
            parts.push(Self {
                input: self.input.clone(),
                output: self.output.clone(),
                units: Vec::new(),
                runs: Vec::new(),
                inner: self.inner.split_off(start),
                images: self.images.split_off(start),
            });
        }
        parts.push(self);
        parts
    }

    /// The rows that are the sums of these products, of which there is at least one.
    pub(super) fn add_up(
        &self,
        modulus: &Modulus<W>,
        mut products: Vec<Lines<W>>,
    ) -> Vec<Entries<W>> {
        let lines = products.pop().unwrap_or_default();
        modulus.kernel.vectorize(
            #[inline(always)]
            || {
                let mut rows = Vec::with_capacity(lines.len());
                for (i, mut line) in lines.into_iter().enumerate() {
                    for other in &products {
                        W::add_multiple(&modulus.constants, &mut line, W::store(1), &other[i]);
                    }
                    rows.push(Entries::from_dense(self.output.start, line));
                }
                rows
            },
        )
    }

    pub(super) fn multiply(
        &self,
        modulus: &Modulus<W>,
        rows: &[&Entries<W>],
        control: &Control,
    ) -> Result<Lines<W>> {
        if modulus.field.modulus() == 2 {
            return self.multiply_bits(modulus.kernel, rows, control);
        }
        let ((height, width), stride) = (W::TILE, modulus.stride());
        let panels = self.output.len().div_ceil(width);
        let steps = self.inner.len().div_ceil(stride);
        let packed = rows.len().div_ceil(height) * steps;
        control
            .reserve(packed * size_of::<Left>() + rows.len() * panels * width * size_of::<W>())?;
        let mut product = Product {
            factor: self,
            modulus,
            left: vec![[0; HEIGHT]; packed],
            reach: Vec::new(),
            sums: rows.iter().map(|_| vec![W::default(); panels * width]).collect(),
        };
        modulus.kernel.vectorize(
            #[inline(always)]
            || product.pack_left(rows),
        );

        // Few rows hardly repay the packing, which goes faster in a small block.
        let (deepest, room) = if rows.len() < 48 { (64, BLOCK / 3) } else { (DEPTH, BLOCK) };
        let depth = steps.div_ceil(steps.div_ceil(deepest).max(1)).max(1);
        let breadth = (room / depth).min(panels).max(1);
        let mut block = Block::new(depth, breadth, width);
        for first in (0..self.inner.len()).step_by(depth * stride) {
            let inner = first..self.inner.len().min(first + depth * stride);
            for panel in (0..panels).step_by(breadth) {
                control.check()?;
                let panels = panel..panels.min(panel + breadth);
                modulus.kernel.vectorize(
                    #[inline(always)]
                    || {
                        block.pack(self, modulus, inner.clone(), panels.clone());
                        product.add(&block, first, panels);
                    },
                );
            }
        }
        Ok(product.sums)
    }
}

/// A part of the right factor, packed panel by panel.
struct Block<W> {
    depth: usize,
    panels: Vec<Right>,
    /// For each panel, the inner range outside which it is zero.
    starts: Vec<u32>,
    ends: Vec<u32>,
    line: Vec<W>,
}

impl<W: Word> Block<W> {
    fn new(depth: usize, breadth: usize, width: usize) -> Self {
        Self {
            depth,
            panels: vec![Right::default(); depth * breadth],
            starts: vec![0; breadth],
            ends: vec![0; breadth],
            line: vec![W::default(); breadth * width],
        }
    }

    #[inline(always)]
    fn pack(
        &mut self,
        factor: &Factor<W>,
        modulus: &Modulus<W>,
        inner: Range<usize>,
        panels: Range<usize>,
    ) {
        let (width, constants) = (W::TILE.1, modulus.constants);
        let origin = factor.output.start + panels.start * width;
        let end = origin + panels.len() * width;
        self.starts.fill(u32::MAX);
        self.ends.fill(0);
        let ahead = PREFETCH.div_ceil((end - origin) * size_of::<W>());
        let meets = |k: &usize| {
            let span = factor.images[*k].span();
            span.start < end && span.end > origin
        };
        let Some(first) = inner.clone().find(meets) else { return };
        let has_halves = modulus.halves.is_some();
        for k in first - first % modulus.stride()..=inner.clone().rfind(meets).unwrap_or(first) {
            if let Some(next) =
                factor.images.get(k + ahead).filter(|next| next.sparse_columns().is_none())
            {
                prefetch(&next.values()[next.seek(origin)..next.seek(end)]);
            }
            let (image, span) = (factor.images[k], factor.images[k].span());
            let stored = image.seek(origin)..image.seek(end);
            let values = &image.values()[stored.clone()];
            let line = &mut self.line[..end - origin];
            let line = match image.sparse_columns() {
                None if values.len() == line.len() => values,
                None => {
                    line.fill(W::default());
                    let offset = span.start.clamp(origin, end) - origin;
                    line[offset..][..values.len()].copy_from_slice(values);
                    line
                }
                Some(columns) => {
                    line.fill(W::default());
                    for (&column, &value) in columns[stored].iter().zip(values) {
                        line[column as usize - origin] = value;
                    }
                    line
                }
            };
            let step = (k - inner.start) >> usize::from(has_halves);
            for (panel, values) in line.chunks_exact(width).enumerate() {
                let right = &mut self.panels[panel * self.depth + step];
                if !has_halves {
                    W::pack_right(&constants, values, right);
                    continue;
                }
                let mut whole = Right::default();
                W::pack_right(&constants, values, &mut whole);
                let kept = if k % 2 == 0 { 0 } else { 0xffff };
                for (halves, value) in right.0.iter_mut().zip(whole.0) {
                    *halves = *halves & kept | half(value, k);
                }
            }
            let panel = |column: usize| column.clamp(origin, end) - origin;
            let met = panel(span.start) / width..panel(span.end).div_ceil(width);
            self.starts[met.clone()].iter_mut().for_each(|start| *start = (k as u32).min(*start));
            self.ends[met].fill(k as u32 + 1);
        }
    }
}

/// A 16-bit integer, placed in the low half of a word for an even inner column and in the high half for an odd one.
#[inline(always)]
fn half(value: i32, column: usize) -> i32 {
    (value & 0xffff) << (16 * (column % 2))
}

/// A product being accumulated.
struct Product<'p, W: Word> {
    factor: &'p Factor<'p, W>,
    modulus: &'p Modulus<W>,
    left: Vec<Left>,
    /// For each tile of rows, the inner range outside which it is zero.
    reach: Vec<Range<usize>>,
    sums: Lines<W>,
}

impl<W: Word> Product<'_, W> {
    #[inline(always)]
    fn pack_left(&mut self, rows: &[&Entries<W>]) {
        let Factor { input, units, runs, inner, .. } = self.factor;
        let constants = self.modulus.constants;
        let mut line = vec![W::default(); input.len()];
        let mut upcoming = rows.iter().skip(1);
        let tiles = rows.chunks(W::TILE.0).zip(self.sums.chunks_mut(W::TILE.0));
        for (tile, (rows, sums)) in tiles.enumerate() {
            let span = joint_span(rows.iter().map(|row| row.span()));
            let span = span.start.saturating_sub(input.start)..span.end.saturating_sub(input.start);
            let [reach, copied] = [
                [span.start, span.end].map(|c| inner.partition_point(|&i| (i as usize) < c)),
                [span.start, span.end].map(|c| units.partition_point(|&(i, _)| (i as usize) < c)),
            ]
            .map(|[start, end]| start..end);
            let left = &mut self.left[tile * inner.len().div_ceil(self.modulus.stride())..];
            for (r, (row, sums)) in rows.iter().zip(sums).enumerate() {
                if let Some(next) = upcoming.next() {
                    prefetch(&next.values()[..next.stored().min(512)]);
                }
                let line = if row.sparse_columns().is_none() && row.span() == *input {
                    row.values()
                } else {
                    line[span.clone()].fill(W::default());
                    row.scatter(&mut line, input.start);
                    &line[..]
                };
                let sums = &mut sums[..];
                for &(from, to, length) in runs {
                    let (start, end) = (from.max(span.start), (from + length).min(span.end));
                    if start < end {
                        sums[to + start - from..][..end - start].copy_from_slice(&line[start..end]);
                    }
                }
                for &(from, to) in &units[copied.clone()] {
                    sums[to as usize] = line[from as usize];
                }
                if self.modulus.halves.is_none() {
                    for (left, &from) in left[reach.clone()].iter_mut().zip(&inner[reach.clone()]) {
                        W::pack_left(&constants, line[from as usize], r, left);
                    }
                    continue;
                }
                for (k, &from) in reach.clone().zip(&inner[reach.clone()]) {
                    let mut whole = [0; HEIGHT];
                    W::pack_left(&constants, line[from as usize], 0, &mut whole);
                    left[k / 2][r] |= half(whole[0], k);
                }
            }
            self.reach.push(reach);
        }
    }

    /// Adds the product with a block, whose inner columns begin at `first`.
    #[inline(always)]
    fn add(&mut self, block: &Block<W>, first: usize, panels: Range<usize>) {
        let (Modulus { constants, kernel, halves, .. }, (height, width)) = (*self.modulus, W::TILE);
        let mut tile: Tile = [[0; WIDTH]; HEIGHT];
        let lefts = self
            .left
            .chunks(self.factor.inner.len().div_ceil(self.modulus.stride()))
            .zip(&self.reach);
        for ((left, reach), sums) in lefts.zip(self.sums.chunks_mut(height)) {
            let rights = block.panels.chunks(block.depth).zip(block.starts.iter().zip(&block.ends));
            for (panel, (right, (&start, &end))) in panels.clone().zip(rights) {
                let (start, end) = (reach.start.max(start as usize), reach.end.min(end as usize));
                if start >= end {
                    continue;
                }
                let shift = usize::from(halves.is_some());
                let [first, start, end] = [first >> shift, start >> shift, (end + shift) >> shift];
                let (left, right) = (&left[start..end], &right[start - first..end - first]);
                // The sums are fetched into the cache while the kernel runs. They can straddle one more cache line.
                for sums in &*sums {
                    prefetch(&sums[panel * width..sums.len().min((panel + 1) * width + 1)]);
                }
                match halves {
                    Some(fold) => kernel.multiply_halves(left, right, fold, &mut tile),
                    None => kernel.multiply(left, right, W::fold(&constants), &mut tile),
                }
                for (r, sums) in sums.iter_mut().enumerate() {
                    W::add_tile(&constants, &tile, r, &mut sums[panel * width..]);
                }
            }
        }
    }
}
