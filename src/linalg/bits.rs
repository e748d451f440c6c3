//! The dense product over F₂, on rows of bits: a sum of images is their exclusive or.

use super::dense::{Factor, Lines};
use super::kernel::Kernel;
use super::{Entries, Word};
use crate::control::Control;
use crate::error::Result;

/// The columns that are summed in registers, in words. Column c of a strip is bit c/`WORDS` of word
/// c%`WORDS`, so that packing and unpacking are plain operations on vectors.
const WORDS: usize = 32;
const STRIP: usize = WORDS * u32::BITS as usize;

/// The rows between two check points.
const STRETCH: usize = 64;

type Bits = [u32; WORDS];

impl<W: Word> Factor<'_, W> {
    pub(super) fn multiply_bits(
        &self,
        kernel: Kernel,
        rows: &[&Entries<W>],
        control: &Control,
    ) -> Result<Lines<W>> {
        let (strips, depth) = (self.output.len().div_ceil(STRIP), self.inner.len());
        control.reserve(
            strips * depth * size_of::<Bits>() + rows.len() * strips * STRIP * size_of::<W>(),
        )?;
        let mut packed = vec![[0; WORDS]; strips * depth];
        for (first, images) in (0..).step_by(STRETCH).zip(self.images.chunks(STRETCH)) {
            control.check()?;
            kernel.vectorize(
                #[inline(always)]
                || {
                    for (k, image) in (first..).zip(images) {
                        pack(image, self.output.start, &mut packed[k..], depth);
                    }
                },
            );
        }
        let (mut lines, mut line, mut picked) =
            (Vec::new(), vec![W::default(); self.input.len()], vec![0; depth + 1]);
        for rows in rows.chunks(STRETCH) {
            control.check()?;
            kernel.vectorize(
                #[inline(always)]
                || {
                    for row in rows {
                        line.fill(W::default());
                        row.scatter(&mut line, self.input.start);
                        lines.push(self.row_times(&line, &packed, &mut picked));
                    }
                },
            );
        }
        Ok(lines)
    }

    #[inline(always)]
    fn row_times(&self, line: &[W], packed: &[Bits], picked: &mut [u32]) -> Vec<W> {
        let mut sums = vec![W::default(); self.output.len().next_multiple_of(WORDS)];
        for &(from, to, length) in &self.runs {
            sums[to..][..length].copy_from_slice(&line[from..][..length]);
        }
        for &(from, to) in &self.units {
            sums[to as usize] = line[from as usize];
        }
        // No branch: an image that is not picked is overwritten by the next.
        let mut count = 0;
        for (k, &from) in (0..).zip(&self.inner) {
            picked[count] = k;
            count += line[from as usize].into() as usize;
        }
        for (images, sums) in packed.chunks(self.inner.len().max(1)).zip(sums.chunks_mut(STRIP)) {
            let mut bits = [0; WORDS];
            for &k in &picked[..count] {
                let image = &images[k as usize];
                bits = std::array::from_fn(|word| bits[word] ^ image[word]);
            }
            for (bit, sums) in sums.as_chunks_mut::<WORDS>().0.iter_mut().enumerate() {
                for (sum, word) in sums.iter_mut().zip(bits) {
                    *sum = W::store((*sum).into() ^ u64::from(word >> bit & 1));
                }
            }
        }
        sums
    }
}

/// Sets the bits of an image, whose strips lie `depth` apart.
#[inline(always)]
fn pack<W: Word>(image: &Entries<W>, origin: usize, strips: &mut [Bits], depth: usize) {
    if image.sparse_columns().is_some() {
        return image.for_each_stored(|column, _| {
            let offset = column - origin;
            strips[offset / STRIP * depth][offset % WORDS] |= 1 << (offset % STRIP / WORDS);
        });
    }
    let (mut offset, mut values) = (image.span().start.saturating_sub(origin), image.values());
    while !values.is_empty() {
        let (words, bit) = (&mut strips[offset / STRIP * depth], offset % STRIP / WORDS);
        let length = match values.first_chunk::<WORDS>().filter(|_| offset % WORDS == 0) {
            Some(values) => {
                *words =
                    std::array::from_fn(|word| words[word] | (values[word].into() as u32) << bit);
                WORDS
            }
            None => {
                words[offset % WORDS] |= (values[0].into() as u32) << bit;
                1
            }
        };
        (offset, values) = (offset + length, &values[length..]);
    }
}
