//! Rows over Q: integers over one denominator. Lowest terms are found only on the way out.

use super::row::Pattern;
use super::word::with_word;
use super::{Support, Typed, typed};
use crate::control::Control;
use crate::error::Result;
use crate::field::{Field, PrimeField, gcd};
use crate::field::{Fraction, Size, Storage, common_factor, is_negative};
use crate::linalg::{Entries, Row, Word, total_bytes};
use dashu_int::IBig;
use dashu_int::ops::DivRem;

/// A number of more bits than this is long: lifting would reduce it modulo very many primes.
pub(crate) const LONG_COEFFICIENT: u64 = 1 << 13;

/// Rows that compare equal are the same vector. The converse fails, since a common factor need not be cancelled.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RationalRow {
    numerators: Entries<IBig>,
    /// Positive.
    denominator: IBig,
    /// The bits of the largest numerator.
    height: u64,
}

impl Default for RationalRow {
    fn default() -> Self {
        Self::new(Entries::default(), IBig::ONE)
    }
}

impl Support for RationalRow {
    fn pattern(&self) -> Pattern<'_> {
        self.numerators.pattern()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + (self.numerators.stored() + 1) * (56 + self.height as usize / 8)
    }
}

impl RationalRow {
    pub(crate) fn new(numerators: Entries<IBig>, denominator: IBig) -> Self {
        let height = numerators.values().iter().map(IBig::bits).max().unwrap_or(0);
        Self { numerators, denominator, height }
    }

    /// The row without a factor common to the denominator and all numerators.
    pub(crate) fn primitive(
        numerators: Entries<IBig>,
        denominator: IBig,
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

    /// All entries up to the last in lowest terms, with check points. It suits a long row.
    pub(crate) fn dense_fractions(&self, control: &Control) -> Result<Vec<Fraction>> {
        control.reserve(2 * self.bytes())?;
        let mut values = vec![Fraction::ZERO; self.numerators.span().end];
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

    /// The derivative of the polynomial in one variable with these coefficients.
    pub(crate) fn derivative(&self) -> Row {
        let terms = self.numerators.iter_from(1).map(|(power, c)| (power - 1, c * power));
        Self::new(Entries::collect(terms), self.denominator.clone()).into_row()
    }

    /// The numerators.
    pub(crate) fn entries(&self) -> &Entries<IBig> {
        &self.numerators
    }

    pub(crate) fn denominator(&self) -> &IBig {
        &self.denominator
    }

    pub(crate) fn height(&self) -> u64 {
        self.height
    }

    pub(crate) fn is_long(&self) -> bool {
        self.height.max(self.denominator.bits()) > LONG_COEFFICIENT
    }

    /// A bound on the bits of the entries' integer parts.
    pub(crate) fn excess(&self) -> u64 {
        (self.height + 1).saturating_sub(self.denominator.bits())
    }

    /// The non-zero entries in lowest terms. Later entries belong to higher terms, and tend to share a
    /// large factor with the denominator. So the row is split, from its end, into runs over which that
    /// factor is constant.
    pub(crate) fn fractions(&self) -> Vec<Fraction> {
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

/// The fractions in lowest terms. A factor that a numerator shares with the denominator also divides the
/// product of all numerators. So one large gcd serves them all, and leaves a small gcd for each.
fn lowest_terms(numerators: Vec<IBig>, denominator: IBig) -> impl Iterator<Item = Fraction> {
    let product = || numerators.iter().fold(IBig::ONE, |product, n| product * n % &denominator);
    let shared = match denominator.bits() {
        0..=64 => denominator.clone(),
        _ => gcd(&product(), &denominator),
    };
    numerators.into_iter().map(move |numerator| match gcd(&numerator, &shared) {
        common if common.is_one() => Fraction::new_raw(numerator, denominator.clone()),
        common => Fraction::new_raw(numerator / &common, &denominator / common),
    })
}

/// The images of rows over Q modulo a prime, unless that divides a denominator.
pub(crate) fn reduce_rows(
    field: &PrimeField,
    rows: &[&Row],
    control: &Control,
) -> Result<Option<Vec<Row>>> {
    Reducer::rows(field, &typed(rows), control)
}

/// Reduces rows modulo a prime, with one division for each number.
struct Reducer {
    field: PrimeField,
    /// The powers of 2³² modulo p.
    powers: Vec<u64>,
}

impl Reducer {
    fn rows(
        field: &PrimeField,
        rows: &[&RationalRow],
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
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

    fn row(&self, row: &RationalRow) -> Option<Row> {
        let denominator = Some(self.integer(&row.denominator)).filter(|&residue| residue != 0)?;
        let scale = self.field.inverse(&denominator);
        let residue = |numerator: &IBig| self.field.mul(&self.integer(numerator), &scale);
        Some(
            with_word!(self.field, W => W::row(row.numerators.map(|numerator| W::store(residue(numerator))))),
        )
    }

    fn integer(&self, value: &IBig) -> u64 {
        // Each product is below 2⁹⁵, and there are fewer than 2³² of them.
        let limbs = value.limbs().iter().copied().zip(self.powers.as_chunks().0);
        let part = |half: u64, power: u64| u128::from(half) * u128::from(power);
        let sum: u128 = if self.field.has_short_residues() {
            limbs.map(|(limb, &[power, _])| part(limb, power)).sum()
        } else {
            limbs
                .map(|(limb, &[low, high])| part(limb & 0xffff_ffff, low) + part(limb >> 32, high))
                .sum()
        };
        let residue = (sum % u128::from(self.field.characteristic())) as u64;
        if is_negative(value) { self.field.neg(&residue) } else { residue }
    }
}

impl Row {
    /// A row over Q without a factor common to its denominator and all its numerators.
    pub(crate) fn into_primitive(self, control: &Control) -> Result<Self> {
        let Self::Rational(row) = self else { return Ok(self) };
        RationalRow::primitive(row.numerators, row.denominator, control).map(Typed::into_row)
    }
}
