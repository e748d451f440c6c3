//! Rows over Q: integers over one denominator. Lowest terms are found only on the way out.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::Primes;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::field::Rationals;
use crate::field::{Euclid, Field, PrimeField, gcd, to_dashu};
use crate::limits::MAX_COEFFICIENT_BITS;
use crate::linalg::{Entries, Row, Word, refs, total_bytes};
use crate::quotient::Quotient;
use crate::univariate::Integral;

/// Equal values are equal rows, but equal rows can differ by a common factor.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RationalRow {
    numerators: Entries<BigInt>,
    /// Positive.
    denominator: BigInt,
    /// The bits of the largest numerator.
    height: u64,
}

impl Default for RationalRow {
    fn default() -> Self {
        Self::new(Entries::default(), BigInt::one())
    }
}

impl Row for RationalRow {
    type Value = BigInt;

    fn entries(&self) -> &Entries<BigInt> {
        &self.numerators
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + (self.numerators.stored() + 1) * (56 + self.height as usize / 8)
    }
}

impl RationalRow {
    pub(super) fn new(numerators: Entries<BigInt>, denominator: BigInt) -> Self {
        let height = numerators.values().iter().map(BigInt::bits).max().unwrap_or(0);
        Self { numerators, denominator, height }
    }

    /// The row without a factor common to the denominator and all numerators.
    pub(super) fn primitive(
        numerators: Entries<BigInt>,
        denominator: BigInt,
        control: &Control,
    ) -> Result<Self> {
        let mut common = denominator.clone();
        for (_, numerator) in numerators.iter() {
            if common.is_one() {
                break;
            }
            common = common_factor(numerator, &common, control)?;
        }
        Ok(if common.is_one() {
            Self::new(numerators, denominator)
        } else {
            Self::new(numerators.map(|numerator| numerator / &common), denominator / common)
        })
    }

    pub(super) fn into_primitive(self, control: &Control) -> Result<Self> {
        Self::primitive(self.numerators, self.denominator, control)
    }

    /// All entries up to the last in lowest terms, with check points. It suits a long row.
    pub(crate) fn dense_fractions(&self, control: &Control) -> Result<Vec<BigRational>> {
        control.reserve(2 * self.bytes())?;
        let mut values = vec![BigRational::zero(); self.numerators.span().end];
        let (entries, words) =
            (self.numerators.iter().collect::<Vec<_>>(), self.height as usize / 64 + 1);
        // About ten milliseconds of work.
        let pieces: Vec<_> = entries.chunks((1 << 21) / (words * words) + 1).collect();
        let fractions =
            control.map(pieces.len(), 4 * entries.len() * words * words, |i, control| {
                control.check()?;
                let numerators = Entries::collect(pieces[i].iter().map(|&(k, n)| (k, n.clone())));
                Ok(Self::primitive(numerators, self.denominator.clone(), control)?.fractions())
            })?;
        entries
            .iter()
            .zip(fractions.into_iter().flatten())
            .for_each(|(entry, c)| values[entry.0] = c);
        Ok(values)
    }

    /// The polynomial in one variable with these coefficients, times a multiple of the denominator.
    pub(super) fn integral(&self, multiple: &BigInt, control: &Control) -> Result<Integral> {
        let factor = to_dashu(&(multiple / &self.denominator));
        control.reserve(
            self.numerators.stored() * (32 + (self.height + multiple.bits()) as usize / 8),
        )?;
        let mut coefficients = vec![Default::default(); self.numerators.span().end];
        for (power, numerator) in self.numerators.iter() {
            control.check()?;
            coefficients[power] = to_dashu(numerator) * &factor;
        }
        Ok(Integral(coefficients))
    }

    /// The derivative of the polynomial in one variable with these coefficients.
    pub(super) fn derivative(&self) -> Self {
        let terms = self.numerators.iter_from(1).map(|(power, c)| (power - 1, c * power));
        Self::new(Entries::collect(terms), self.denominator.clone())
    }

    pub(super) fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    pub(super) fn height(&self) -> u64 {
        self.height
    }

    pub(crate) fn is_long(&self) -> bool {
        self.height.max(self.denominator.bits()) > super::LONG_COEFFICIENT
    }

    /// A bound on the bits of the entries' integer parts.
    pub(super) fn excess(&self) -> u64 {
        (self.height + 1).saturating_sub(self.denominator.bits())
    }

    /// The non-zero entries in lowest terms. The later ones belong to higher terms, and tend to
    /// share much of the denominator. So the row is cut, from its end, where that share falls.
    pub(super) fn fractions(&self) -> Vec<BigRational> {
        let (mut fractions, mut run) = (Vec::with_capacity(self.numerators.stored()), Vec::new());
        let mut share = self.denominator.clone();
        for numerator in self.numerators.values().iter().rev().filter(|n| !n.is_zero()) {
            let (mut quotient, remainder) = numerator.div_rem(&share);
            if !remainder.is_zero() {
                fractions
                    .extend(lowest_terms(std::mem::take(&mut run), &self.denominator / &share));
                share = gcd(&remainder, &share);
                quotient = numerator / &share;
            }
            run.push(quotient);
        }
        fractions.extend(lowest_terms(run, &self.denominator / share));
        fractions.reverse();
        fractions
    }
}

/// What any numerator shares with the denominator, their product shares too. So one large gcd
/// serves them all, and leaves small ones for each.
fn lowest_terms(numerators: Vec<BigInt>, denominator: BigInt) -> impl Iterator<Item = BigRational> {
    let product = || numerators.iter().fold(BigInt::one(), |product, n| product * n % &denominator);
    let shared = match denominator.bits() {
        0..=64 => denominator.clone(),
        _ => gcd(&product(), &denominator),
    };
    numerators.into_iter().map(move |numerator| match gcd(&numerator, &shared) {
        common if common.is_one() => BigRational::new_raw(numerator, denominator.clone()),
        common => BigRational::new_raw(numerator / &common, &denominator / common),
    })
}

pub(super) fn check_height(bits: u64) -> Result<()> {
    if bits <= MAX_COEFFICIENT_BITS {
        return Ok(());
    }
    Err(Error::limit(format!("a number outgrows the limit of {MAX_COEFFICIENT_BITS} bits")))
}

/// The greatest common divisor, with check points where it takes long.
pub(super) fn common_factor(a: &BigInt, b: &BigInt, control: &Control) -> Result<BigInt> {
    control.charge(100 + (a.bits() / 32 * (4 + b.bits() / 32)) as usize);
    if a.bits().min(b.bits()) < 1 << 15 {
        return Ok(gcd(a, b));
    }
    let mut euclid = Euclid::plain(a, b);
    while !euclid.remainders[1].is_zero() {
        control.check()?;
        euclid.advance();
    }
    Ok(std::mem::take(&mut euclid.remainders[0]).into())
}

/// The least common multiple of positive integers.
pub(super) fn common_multiple<'a>(
    numbers: impl Iterator<Item = &'a BigInt>,
    control: &Control,
) -> Result<BigInt> {
    let mut common = BigInt::one();
    for number in numbers {
        if !number.is_one() && *number != common {
            common *= number / common_factor(&common, number, control)?;
            check_height(common.bits() / 4)?;
            control.check()?;
        }
    }
    Ok(common)
}

/// Reduces rows modulo a prime, with one division for each number.
pub(super) struct Reducer<W> {
    field: PrimeField<W>,
    /// The powers of 2³² modulo p.
    powers: Vec<u64>,
}

impl<W: Word> Reducer<W> {
    /// The images of the rows, unless the prime divides a denominator.
    pub(super) fn rows(
        field: &PrimeField<W>,
        rows: &[&RationalRow],
        control: &Control,
    ) -> Result<Option<Vec<Entries<W>>>> {
        let bits = rows.iter().map(|row| row.height.max(row.denominator.bits())).max().unwrap_or(0);
        let radix = (1 << 32) % field.characteristic();
        let powers = std::iter::successors(Some(1), |power| Some(field.mul(power, &radix)));
        let reducer =
            Self { field: *field, powers: powers.take(2 * bits.div_ceil(64) as usize).collect() };
        let effort = rows.iter().map(|row| row.bytes()).sum::<usize>() / 4;
        control.charge(effort / 2 + 100 * rows.len());
        let chunks: Vec<_> =
            rows.chunks(rows.len().div_ceil(effort / 200_000 + 1).max(1)).collect();
        let images = control.map(chunks.len(), effort, |chunk, control| {
            let images: Option<Vec<_>> = chunks[chunk].iter().map(|row| reducer.row(row)).collect();
            control.reserve(images.as_deref().map_or(0, total_bytes))?;
            Ok(images)
        })?;
        Ok(images
            .into_iter()
            .collect::<Option<Vec<_>>>()
            .map(|images| images.into_iter().flatten().collect()))
    }

    fn row(&self, row: &RationalRow) -> Option<Entries<W>> {
        let denominator = Some(self.integer(&row.denominator)).filter(|&residue| residue != 0)?;
        let scale = self.field.inverse(&denominator);
        Some(
            row.numerators
                .map(|numerator| W::store(self.field.mul(&self.integer(numerator), &scale))),
        )
    }

    fn integer(&self, value: &BigInt) -> u64 {
        // Each product is below 2⁹⁵, and there are fewer than 2³² of them.
        let limbs = value.iter_u64_digits().zip(self.powers.as_chunks().0);
        let part = |half: u64, power: u64| u128::from(half) * u128::from(power);
        let sum: u128 = if W::BOUND >> 32 == 0 {
            limbs.map(|(limb, &[power, _])| part(limb, power)).sum()
        } else {
            limbs
                .map(|(limb, &[low, high])| part(limb & 0xffff_ffff, low) + part(limb >> 32, high))
                .sum()
        };
        let residue = (sum % u128::from(self.field.characteristic())) as u64;
        if value.sign() == num_bigint::Sign::Minus { self.field.neg(&residue) } else { residue }
    }
}

/// The image of a basis, unless the prime divides a denominator.
pub(super) fn reduce<W: Word>(
    quotient: &Quotient<Rationals>,
    field: PrimeField<W>,
    control: &Control,
) -> Result<Option<Quotient<PrimeField<W>>>> {
    let rules = Reducer::rows(&field, &refs(&quotient.rules), control)?;
    Ok(rules.map(|rules| Quotient { field, order_ideal: quotient.order_ideal.clone(), rules }))
}

/// The image of a basis modulo a random wide prime. What is independent there is independent over
/// Q, and the converse is probable.
pub(crate) fn random_image(
    quotient: &Quotient<Rationals>,

    control: &Control,
) -> Result<Quotient<PrimeField>> {
    let mut primes = Primes::new(control);
    loop {
        if let Some(image) = reduce(quotient, primes.wide(), control)? {
            return Ok(image);
        }
    }
}
