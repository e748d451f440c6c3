// Order ideals on their own, and prebases: the test for a border basis, and border division.
#ifndef BORDERBASIS_PREBASIS_HPP
#define BORDERBASIS_PREBASIS_HPP

#include "basis.hpp"

namespace borderbasis {

/// The terms outside the order ideal O whose proper divisors all lie inside.
template <class P> std::vector<P> corners(const std::vector<P> &O, const Options &options = {}) {
    const detail::Host<P> host(O);
    const auto terms = detail::Call(options).make(bb_terms_free, bb_order_ideal_corners,
                                                  host.read_order_ideal(O, options).get());
    return host.make_terms(terms.get());
}

/// O with its border and its corners.
template <class P>
std::string write_order_ideal(const std::vector<P> &O, Format format, const Options &options = {}) {
    const auto order_ideal = detail::Host<P>(O).read_order_ideal(O, options);
    return detail::Call(options).text(bb_order_ideal_write, order_ideal.get(), bb_format(format));
}

/// Whether a prebasis is a border basis. Either answer is proved.
template <class P> struct PrebasisCheck {
    bool is_basis;
    /// If not, two neighbours on the border and what remains of their S-polynomial. Otherwise 0.
    P first, second, remainder;
};

/// One polynomial for each border term of an order ideal, with its other terms inside.
template <class P> class Prebasis : public detail::Hosted<P, bb_prebasis> {
    using Base = detail::Hosted<P, bb_prebasis>;

public:
    using Base::get;
    using Base::host;

    /// The polynomials may come in any order, and need not be monic.
    Prebasis(const std::vector<P> &O, const std::vector<P> &polynomials,
             const Options &options = {})
        : Prebasis(detail::Host<P>(polynomials), O, polynomials, options) {}

    PrebasisCheck<P> check(const Options &options = {}) const {
        std::size_t first = 0, second = 0;
        const auto remainder =
            detail::Call(options).make(bb_poly_free, [&](auto settings, auto out, auto err) {
                return bb_prebasis_failing_pair(this->get(), settings, out, &first, &second, err);
            });
        if (!remainder) return {true, host().zero(), host().zero(), host().zero()};
        return {false, border_term(first), border_term(second), host().make_poly(remainder.get())};
    }
    /// The proved basis that it is, or else NoBasis.
    Basis<P> to_basis(const Options &options = {}) const {
        return {host(), detail::Call(options).make(bb_basis_free, bb_prebasis_to_basis, get())};
    }
    /// The quotients go with the polynomials as they were given. Of the border terms that could
    /// rewrite a term, the smallest does.
    Division<P> divide(const P &f, const Options &options = {}) const {
        return detail::divide(bb_prebasis_divide, *this, f, options);
    }
    /// The same by ApCoCoA's rule: the one whose polynomial was given first does.
    Division<P> divide_as_listed(const P &f, const Options &options = {}) const {
        return detail::divide(bb_prebasis_divide_as_listed, *this, f, options);
    }

private:
    Prebasis(const detail::Host<P> &conversions, const std::vector<P> &O,
             const std::vector<P> &polynomials, const Options &options)
        : Base(conversions,
               detail::Call(options).make(bb_prebasis_free, bb_prebasis_new,
                                          conversions.read_order_ideal(O, options).get(),
                                          conversions.read_polys(polynomials).handles.data(),
                                          polynomials.size())) {}

    P border_term(std::size_t i) const {
        const bb_terms *border = bb_order_ideal_border(bb_prebasis_order_ideal(get()));
        return host().make_term(bb_terms_exponents(border) + i * host().n());
    }
};

} // namespace borderbasis

#endif
