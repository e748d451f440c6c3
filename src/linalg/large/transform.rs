//! Products of polynomials by number-theoretic transforms, modulo several narrow primes at once.

use std::array::from_fn;

use crate::field::{Channel, Field, keep_lanes, reduce_narrow};

/// The primes that share a vector register.
pub(super) const LANES: usize = 8;

/// One residue for each of those primes.
type Lanes = [u32; LANES];

struct Moduli {
    primes: Lanes,
    inverses: Lanes,
}

impl Moduli {
    /// The product divided by 2³².
    #[inline(always)]
    fn mul(&self, a: Lanes, b: Lanes) -> Lanes {
        let mut product = [0; LANES];
        for i in 0..LANES {
            let whole = u64::from(a[i]) * u64::from(b[i]);
            product[i] = reduce_narrow(whole, self.primes[i], self.inverses[i]);
        }
        product
    }

    /// The sum and the difference.
    #[inline(always)]
    fn butterfly(&self, a: Lanes, b: Lanes) -> (Lanes, Lanes) {
        let (mut sums, mut differences) = ([0; LANES], [0; LANES]);
        for i in 0..LANES {
            let (sum, difference) = (a[i].wrapping_add(b[i]), a[i].wrapping_sub(b[i]));
            sums[i] = sum.min(sum.wrapping_sub(self.primes[i]));
            differences[i] = difference.min(difference.wrapping_add(self.primes[i]));
        }
        (sums, differences)
    }

    /// 2³² times the first `size / 2` powers of roots of unity of order `size`, in bit-reversed order.
    #[inline(always)]
    fn twiddles(&self, one: Lanes, root: Lanes, size: usize) -> Vec<Lanes> {
        let squares = std::iter::successors(Some(root), |&root| Some(self.mul(root, root)));
        let squares: Vec<Lanes> = squares.take(size.ilog2() as usize - 1).collect();
        let mut powers = vec![one];
        for &factor in squares.iter().rev() {
            for i in 0..powers.len() {
                powers.push(self.mul(powers[i], factor));
            }
        }
        powers
    }

    /// From coefficients to values (Cooley and Tukey).
    #[inline(always)]
    fn forward(&self, data: &mut [Lanes], twiddles: &[Lanes]) {
        for level in (0..data.len().ilog2()).rev() {
            for (block, &twiddle) in data.chunks_exact_mut(2 << level).zip(twiddles) {
                let (low, high) = block.split_at_mut(1 << level);
                for (a, b) in low.iter_mut().zip(high) {
                    (*a, *b) = self.butterfly(*a, self.mul(*b, twiddle));
                    keep_lanes();
                }
            }
        }
    }

    /// From values to the coefficients times their number (Gentleman and Sande).
    #[inline(always)]
    fn backward(&self, data: &mut [Lanes], twiddles: &[Lanes]) {
        for level in 0..data.len().ilog2() {
            for (block, &twiddle) in data.chunks_exact_mut(2 << level).zip(twiddles) {
                let (low, high) = block.split_at_mut(1 << level);
                for (a, b) in low.iter_mut().zip(high) {
                    let (sum, difference) = self.butterfly(*a, *b);
                    (*a, *b) = (sum, self.mul(difference, twiddle));
                    keep_lanes();
                }
            }
        }
    }
}

/// The product of two polynomials, of at least two coefficients each, for each of at most [`LANES`]
/// primes.
#[inline(always)]
pub(super) fn products(channels: &[Channel], f: &[Vec<u32>], g: &[Vec<u32>]) -> Vec<Vec<u32>> {
    let length = f[0].len() + g[0].len() - 1;
    let size = length.next_power_of_two();
    // Spare lanes repeat the last prime.
    let lane = |i: usize| i.min(channels.len() - 1);
    let constants: [[u32; 4]; LANES] = from_fn(|i| constants(&channels[lane(i)], size as u64));
    let [one, root, inverse_root, scale] = from_fn(|k| from_fn(|i| constants[i][k]));
    let moduli = Moduli {
        primes: from_fn(|i| channels[lane(i)].field.modulus() as u32),
        inverses: from_fn(|i| channels[lane(i)].inverse),
    };
    let [mut a, mut b] = [f, g].map(|residues| {
        let mut data = vec![[0; LANES]; size];
        for (i, values) in residues.iter().enumerate() {
            data.iter_mut().zip(values).for_each(|(lanes, &value)| lanes[i] = value);
        }
        data
    });
    let twiddles = moduli.twiddles(one, root, size);
    for data in [&mut a, &mut b] {
        moduli.forward(data, &twiddles);
    }
    for (a, b) in a.iter_mut().zip(b) {
        *a = moduli.mul(moduli.mul(*a, b), scale);
        keep_lanes();
    }
    moduli.backward(&mut a, &moduli.twiddles(one, inverse_root, size));
    (0..channels.len()).map(|i| a[..length].iter().map(|lanes| lanes[i]).collect()).collect()
}

/// 2³² times each of: 1, a root of unity of this order, its inverse, and 2³² over the order.
fn constants(channel: &Channel, order: u64) -> [u32; 4] {
    let (field, q) = (&channel.field, channel.field.modulus());
    let mut roots = (2..).map(|base| field.power(base, (q - 1) / order));
    let root =
        roots.find(|&root| field.power(root, order / 2) != 1).expect("the order divides q - 1");
    let radix = (1 << 32) % q;
    let values = [1, root, field.inverse(&root), field.mul(&radix, &field.inverse(&order))];
    values.map(|value| field.mul(&value, &radix) as u32)
}
