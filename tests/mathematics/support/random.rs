//! Seeded random ideals, of the kinds that take different paths through the code.

use borderbasis::{Basis, Ideal, Options, Polynomial, Ring, TermOrder, compute};

use super::{degree, polynomial, unmarked};

/// Q, and primes on both sides of each size at which arithmetic tends to change.
pub const FIELDS: [u64; 14] = [
    0,
    2,
    3,
    7,
    0,
    251,
    32003,
    67_108_859,
    1_073_741_827,
    (1 << 31) - 1,
    (1 << 32) - 5,
    (1 << 52) - 47,
    (1 << 61) - 1,
    (1 << 63) - 25,
];

/// Primes beyond a word: the first and the last, and some that end just short of a limb or past one.
pub const LARGE_PRIMES: [&str; 6] =
    ["2^63 + 29", "2^64 - 2^32 + 1", "2^64 + 13", "2^255 - 19", "2^521 - 1", "2^1024 - 105"];

/// Those that Singular has as its own fields.
pub const SMALL_FIELDS: [u64; 7] = [0, 2, 3, 7, 0, 32003, 536_870_909];

/// A stream of random choices (xorshift64*).
pub struct Random(u64);

/// One stream for each of this many cases, times the campaign's factor.
pub fn streams(count: u64) -> impl Iterator<Item = Random> {
    let factor = std::env::var("BORDERBASIS_CAMPAIGN").map_or(1, |text| text.parse().unwrap());
    (1..=count * factor)
        .map(move |case| Random((case + (count << 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)))
}

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 >> 12;
        self.0 ^= self.0 << 25;
        self.0 ^= self.0 >> 27;
        (self.0.wrapping_mul(0x2545_f491_4f6c_dd1d) >> 33) as usize % bound
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn order(&mut self) -> TermOrder {
        self.pick(&[TermOrder::DegRevLex, TermOrder::DegLex])
    }

    pub fn ring(&mut self, nvars: &[usize], fields: &[u64]) -> Ring {
        let names = &["x", "y", "z", "u", "v", "w"][..self.pick(nvars)];
        Ring::new(names.iter().copied(), self.pick(fields)).unwrap()
    }

    pub fn term(&mut self, ring: &Ring, degree: usize) -> Vec<u32> {
        let mut term = vec![0; ring.nvars()];
        (0..degree).for_each(|_| term[self.below(ring.nvars())] += 1);
        term
    }

    /// A sum of monomials as text in parentheses. About half of them have the top degree.
    fn sum(&mut self, ring: &Ring, [low, top]: [usize; 2], length: usize) -> String {
        let monomials = (0..length).map(|_| {
            let degree = if self.below(2) == 0 { top } else { low + self.below(top - low + 1) };
            let term = ring.term_text(&self.term(ring, degree));
            format!("({})*{term}", self.pick(&[-3, -2, -1, -1, 1, 1, 1, 2, 3, 5]))
        });
        format!("({})", monomials.collect::<Vec<_>>().join("+"))
    }

    pub fn polynomial(&mut self, ring: &Ring, degree: usize) -> Polynomial {
        let length = 1 + self.below(6);
        polynomial(ring, &self.sum(ring, [0, degree], length))
    }

    /// An unmarked ideal of any dimension, small enough for the paper's algorithm.
    pub fn ideal(&mut self, ring: &Ring) -> Ideal {
        let (n, p) = (ring.nvars(), ring.characteristic());
        let highest = [0, 8, 5, 3, 2, 2, 2][n];
        let family = self.below(12);
        let mut generators: Vec<String> = Vec::new();
        for x in ring.variables() {
            let top = if self.below(8) == 0 { 1 } else { 2 + self.below(highest - 1) };
            let length = 3 + self.below(6);
            generators.push(match family {
                0 => self.sum(ring, [0, top], 25),
                1 => self.sum(ring, [0, top], 2),
                2 => self.sum(ring, [top, top], length),
                // A pure power makes the dimension zero; these also have a multiple zero at 0.
                3 => format!("{x}^{top} + {}", self.sum(ring, [top / 2, top - 1], 2)),
                4 if generators.is_empty() => format!("{}^2", self.sum(ring, [0, top / 2], 3)),
                _ => self.sum(ring, [0, top], length),
            });
        }
        match family {
            // The top-degree forms hide relations of lower degree.
            5 | 6 if n > 1 => {
                for i in 1..n.min(family - 3) {
                    let factor = self.sum(ring, [0, 1], 2);
                    generators[i] = format!("{} + {factor}*{}", generators[i], generators[0]);
                }
            }
            // More equations than unknowns: mostly the unit ideal, or a few points.
            2 | 3 | 7 => generators.push(self.sum(ring, [1 + family % 2, 2 + n % 2], 3)),
            // A common factor: positive dimension.
            8 if self.below(2) == 0 => {
                let factor = self.sum(ring, [0, 1], 2);
                generators.iter_mut().for_each(|f| *f = format!("{factor}*{f}"));
            }
            9 if p == 2 || p == 3 => {
                generators.truncate(self.below(n) + 1);
                generators.extend(ring.variables().iter().map(|x| format!("{x}^{p} - {x}")));
            }
            9 => generators[0].push_str(" + 100000000000000000039/1000003"),
            10 => generators.insert(self.below(n), self.pick(&["0", &generators[0]]).to_owned()),
            _ => {}
        }
        let mut ideal = Ideal::new(ring);
        generators.iter().for_each(|text| ideal.add(polynomial(ring, text)).unwrap());
        ideal
    }

    /// The same with marks on most generators.
    pub fn marked_ideal(&mut self, ring: &Ring) -> Ideal {
        let ideal = self.ideal(ring);
        self.mark(ideal)
    }

    pub fn mark(&mut self, mut ideal: Ideal) -> Ideal {
        for (index, f) in ideal.generators().to_vec().iter().enumerate() {
            let markable = f.terms().iter().filter(|term| Some(degree(term)) == f.degree());
            let markable: Vec<&[u32]> = markable.collect();
            if !markable.is_empty() && self.below(6) > 0 {
                ideal.set_mark(index, Some(self.pick(&markable))).unwrap();
            }
        }
        ideal
    }

    /// A marked ideal of dimension zero with at most this many zeros, and the basis that it has
    /// without its marks.
    pub fn small(&mut self, nvars: &[usize], fields: &[u64], most: usize) -> (Ideal, Basis) {
        loop {
            let ring = self.ring(nvars, fields);
            let ideal = self.marked_ideal(&ring);
            match compute(&unmarked(&ideal), &Options::new()) {
                Ok(basis) if basis.dimension() <= most && basis.dimension() >= self.below(4) => {
                    return (ideal, basis);
                }
                Ok(_) => {}
                Err(error) => assert!(error.kind().is_mathematical(), "{error}\n{ideal}"),
            }
        }
    }
}
