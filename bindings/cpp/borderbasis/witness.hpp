// The evidence for a mathematical "no", in the host's polynomials.
#ifndef BORDERBASIS_WITNESS_HPP
#define BORDERBASIS_WITNESS_HPP

#include "host.hpp"

namespace borderbasis {

/// What the functions bb_error_witness_... give. Members of another kind are empty or 0.
template <class P> struct Witness {
    /// One of BB_WITNESS_...
    bb_witness kind;
    /// MISSING_DIVISOR: the set holds the term, and not its divisor.
    std::vector<P> set;
    P term, divisor;
    std::size_t universe_size;
    /// SPAN: the degree.
    std::uint32_t degree;
    /// SPAN and SIZE: a dimension, and what it would have to be.
    std::size_t found, needed;
    /// RELATION: it lies in the ideal, and its terms lie in the order ideal.
    P relation;
};

/// `like` must lie in the ring of the call that failed, which an error does not record.
template <class P> Witness<P> witness(const Error &error, const P &like) {
    const detail::Host<P> host(like);
    const bb_error *const cause = error.get();
    const auto term = [&](const std::uint32_t *t) { return t ? host.make_term(t) : host.zero(); };
    const bb_poly *const relation = bb_error_witness_relation(cause);
    return {bb_error_witness(cause),
            host.make_terms(bb_error_witness_set(cause)),
            term(bb_error_witness_term(cause)),
            term(bb_error_witness_divisor(cause)),
            bb_error_witness_universe_size(cause),
            bb_error_witness_degree(cause),
            bb_error_witness_found(cause),
            bb_error_witness_needed(cause),
            relation ? host.make_poly(relation) : host.zero()};
}

} // namespace borderbasis

#endif
