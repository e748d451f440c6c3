//! Shoup's multiplication: products with a fixed factor modulo p, with one division for them all.

/// A factor w with the ratio ⌊2ᵇw/p⌋, in words of b bits, for a prime p below 2ᵇ⁻¹.
#[derive(Clone, Copy)]
pub(crate) struct Shoup<W> {
    factor: W,
    ratio: W,
}

macro_rules! shoup {
    ($word:ty, $double:ty) => {
        impl Shoup<$word> {
            #[inline(always)]
            pub(crate) fn new(factor: $word, p: $word) -> Self {
                let ratio = (<$double>::from(factor) << <$word>::BITS) / <$double>::from(p);
                Self { factor, ratio: ratio as $word }
            }

            /// The product with any word x, modulo p. The estimate of ⌊wx/p⌋ is at most one short, so the
            /// remainder lies below 2p.
            #[inline(always)]
            pub(crate) fn times(self, x: $word, p: $word) -> $word {
                let estimate = (<$double>::from(x) * <$double>::from(self.ratio)) >> <$word>::BITS;
                let rest =
                    x.wrapping_mul(self.factor).wrapping_sub((estimate as $word).wrapping_mul(p));
                rest.min(rest.wrapping_sub(p))
            }
        }
    };
}

shoup!(u32, u64);
shoup!(u64, u128);
