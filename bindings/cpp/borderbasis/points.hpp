// Finite sets of points, and their vanishing ideals.
#ifndef BORDERBASIS_POINTS_HPP
#define BORDERBASIS_POINTS_HPP

#include "basis.hpp"

namespace borderbasis {

/// Distinct points, each with a constant P for each variable.
template <class P> struct Points : detail::Hosted<P, bb_points> {
    using Base = detail::Hosted<P, bb_points>;
    using Base::Base;
    using Base::get;
    using Base::host;

    /// A repeated point counts once.
    explicit Points(const std::vector<std::vector<P>> &points, const Options &options = {})
        : Points(detail::Host<P>(points.empty() ? std::vector<P>() : points.front()), points,
                 options) {}
    Points(const detail::Host<P> &conversions, const std::vector<std::vector<P>> &points,
           const Options &options)
        : Base(conversions, detail::Call(options).make(bb_points_free, bb_points_new,
                                                       conversions.ring.get(),
                                                       pack(conversions, points).get())) {}

    std::size_t size() const { return bb_points_length(get()); }
    /// How many were given that were there already.
    std::size_t repeats() const { return bb_points_repeats(get()); }
    std::vector<std::vector<P>> coordinates() const {
        return detail::tabulate(
            size(), [&](std::size_t i) { return host().make_numbers(bb_points_get(get(), i)); });
    }
    /// What the reader has passed over in a table. Show them.
    std::vector<std::string> notes() const { return detail::notes(bb_points_notes, get()); }

    /// The basis of their ideal, for an order ideal that avoids the given terms.
    Basis<P> basis(const std::vector<P> &avoid = {}, const Options &options = {}) const {
        return {host(), detail::Call(options).make(bb_basis_free, bb_points_vanishing_ideal, get(),
                                                   host().read_terms(avoid).data(), avoid.size())};
    }
    /// The same for the order ideal O, or NoBasis if the points do not identify that model.
    Basis<P> basis_for(const std::vector<P> &O, const Options &options = {}) const {
        detail::Call call(options, host().read_order_ideal(O, options).get());
        return {host(), call.make(bb_basis_free, bb_points_vanishing_ideal, get(), nullptr, 0u)};
    }

private:
    static detail::Owned<bb_coefficients> pack(const detail::Host<P> &conversions,
                                               const std::vector<std::vector<P>> &points) {
        Numbers all;
        for (const std::vector<P> &point : points) {
            if (point.size() != conversions.n())
                throw InvalidInput("a point needs one coordinate for each variable");
            for (const P &coordinate : point) {
                const Numbers number = conversions.read_number(coordinate);
                detail::append(all.sizes, number.sizes);
                detail::append(all.limbs, number.limbs);
            }
        }
        return detail::pack(all);
    }
};

namespace detail {
inline Owned<bb_points> parse_points(const std::string &table, const Options &options) {
    return Call(options).make(bb_points_free, bb_points_parse_csv, table.data(), table.size(), 0u);
}
} // namespace detail

/// Reads the text of a table, whose header names the variables, over `options.characteristic` or Q.
inline Points<Poly> read_points(const std::string &table, const Options &options = {}) {
    auto points = detail::parse_points(table, options);
    const detail::Host<Poly> host(Poly(Ring(*bb_points_ring(points.get())), Summands{}));
    return {host, std::move(points)};
}

/// The same over the field of `like`, whose variables the table must have.
template <class P>
Points<P> read_points_like(const P &like, const std::string &table, Options options = {}) {
    options.characteristic = Adapter<P>::ring(like).characteristic_text();
    auto points = detail::parse_points(table, options);
    const detail::Host<P> host(like, bb_points_ring(points.get()));
    return {host, std::move(points)};
}

/// The basis of the ideal of some points, for an order ideal that avoids the given terms.
template <class P>
Basis<P> vanishing_ideal(const std::vector<std::vector<P>> &points,
                         const std::vector<P> &avoid = {}, const Options &options = {}) {
    const detail::Host<P> host(points.empty() ? avoid : points.front());
    return Points<P>(host, points, options).basis(avoid, options);
}

} // namespace borderbasis

#endif
