//! Lists of elements of one field, whichever that is.

use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use dashu_int::{IBig, UBig};

use super::{Coefficients, Fraction, Size, is_negative};
use crate::control::{Digest, Input};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Values {
    /// Elements of F_p for p below 2⁶³, each in `0..p`.
    Residues(Vec<u64>),
    /// Elements of F_p for a larger p, each in `0..p`.
    LargeResidues(Vec<UBig>),
    Fractions(Vec<Fraction>),
}

impl Values {
    /// A caller's list, in which large residues look like fractions.
    pub(crate) fn from_public(list: &Coefficients) -> Self {
        match list {
            Coefficients::Residues(values) => Self::Residues(values.clone()),
            Coefficients::Rationals(values) => {
                Self::Fractions(values.iter().map(Fraction::from_public).collect())
            }
        }
    }

    pub(crate) fn to_public(&self) -> Coefficients {
        match self {
            Self::Residues(values) => Coefficients::Residues(values.clone()),
            Self::LargeResidues(_) => {
                Coefficients::Rationals(self.iter().map(|value| value.to_public()).collect())
            }
            Self::Fractions(values) => {
                Coefficients::Rationals(values.iter().map(Fraction::to_public).collect())
            }
        }
    }

    pub(crate) fn into_public(self) -> Coefficients {
        match self {
            Self::Residues(values) => Coefficients::Residues(values),
            other => other.to_public(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Residues(values) => values.len(),
            Self::LargeResidues(values) => values.len(),
            Self::Fractions(values) => values.len(),
        }
    }

    /// One element, a residue as its integer.
    pub(crate) fn get(&self, index: usize) -> Option<Fraction> {
        match self {
            Self::Residues(values) => Some(Fraction::integer((*values.get(index)?).into())),
            Self::LargeResidues(values) => {
                Some(Fraction::integer(values.get(index)?.clone().into()))
            }
            Self::Fractions(values) => values.get(index).cloned(),
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Fraction> {
        (0..).map_while(|index| self.get(index))
    }

    /// The elements from this position on.
    pub(crate) fn after(&self, first: usize) -> Self {
        match self {
            Self::Residues(values) => Self::Residues(values[first..].to_vec()),
            Self::LargeResidues(values) => Self::LargeResidues(values[first..].to_vec()),
            Self::Fractions(values) => Self::Fractions(values[first..].to_vec()),
        }
    }

    /// The elements if they are fractions, and else none.
    pub(crate) fn fractions(&self) -> &[Fraction] {
        if let Self::Fractions(values) = self { values } else { &[] }
    }

    /// The bits of the largest numerator or denominator, or 0 for residues.
    pub(crate) fn height(&self) -> u64 {
        self.fractions().iter().map(Fraction::height).max().unwrap_or(0)
    }

    /// About the memory that it holds, or that its public form does if that is more.
    pub(crate) fn bytes(&self) -> usize {
        /// A public fraction, and what the allocator adds to its two integers.
        const FRACTION: usize = 128;
        match self {
            Self::Residues(values) => size_of_val(&values[..]),
            Self::LargeResidues(values) => {
                values.iter().map(|value| FRACTION + size_of_val(value.limbs())).sum()
            }
            Self::Fractions(values) => {
                values.iter().map(|value| FRACTION + value.bits() as usize / 8).sum()
            }
        }
    }
}

impl Input for IBig {
    fn digest(&self, digest: &mut Digest) {
        digest.word(2 * self.bits() + u64::from(is_negative(self)));
        self.limbs().iter().for_each(|&limb| digest.word(limb));
    }
}

impl Input for Values {
    fn digest(&self, digest: &mut Digest) {
        match self {
            Self::Residues(values) => values.iter().for_each(|&value| digest.word(value)),
            Self::LargeResidues(values) => {
                values.iter().for_each(|value| value.as_ibig().digest(digest))
            }
            Self::Fractions(values) => {
                values.iter().flat_map(|v| [v.numer(), v.denom()]).for_each(|n| n.digest(digest));
            }
        }
    }
}

/// Values that a public type lends to callers. They are converted when they are first asked for.
#[derive(Debug)]
pub(crate) struct LentValues {
    pub(crate) values: Values,
    public: OnceLock<Coefficients>,
}

impl LentValues {
    pub(crate) fn public(&self) -> &Coefficients {
        self.public.get_or_init(|| self.values.to_public())
    }
}

impl From<Values> for LentValues {
    fn from(values: Values) -> Self {
        Self { values, public: OnceLock::new() }
    }
}

impl Clone for LentValues {
    fn clone(&self) -> Self {
        self.values.clone().into()
    }
}

impl PartialEq for LentValues {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl Eq for LentValues {}

impl Hash for LentValues {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.values.hash(hasher);
    }
}
