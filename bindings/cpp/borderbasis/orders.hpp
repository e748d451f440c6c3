// Listing, counting and ranking the order ideals that carry a basis of an ideal.
#ifndef BORDERBASIS_ORDERS_HPP
#define BORDERBASIS_ORDERS_HPP

#include "system.hpp"

namespace borderbasis {

enum class Scope { DegreeCompatible = BB_SCOPE_DEGREE_COMPATIBLE, All = BB_SCOPE_ALL };

template <class P> struct BestOrderIdeal {
    std::vector<P> order_ideal;
    std::int64_t weight;
    /// Whether the search ended within its steps, so that none is heavier.
    bool optimal;
};

/// A search that finds them one at a time. It can be moved, and serves one thread at a time.
template <class P> class Orders {
public:
    /// Those that avoid the binding marks.
    explicit Orders(const System<P> &system, Scope scope = Scope::DegreeCompatible,
                    const Options &options = {})
        : host_(system.host()),
          handle_(detail::Call(options).make(bb_orders_free, bb_orders_new, system.get(),
                                             bb_scope(scope))) {}
    /// Those that avoid the given terms.
    explicit Orders(const Basis<P> &basis, const std::vector<P> &avoid = {},
                    Scope scope = Scope::DegreeCompatible, const Options &options = {})
        : host_(basis.host()),
          handle_(detail::Call(options).make(bb_orders_free, bb_orders_of_basis, basis.get(),
                                             host_.read_terms(avoid).data(), avoid.size(),
                                             bb_scope(scope))) {}

    Certainty certainty() const { return Certainty(bb_orders_certainty(handle_.get())); }
    bool proved() const { return certainty() == Certainty::Proved; }

    /// Sets O to the next, or gives false. After Undecided, it goes on where it stopped.
    bool next(std::vector<P> &O, const Options &options = {}) {
        const auto found = detail::Call(options).make(bb_order_ideal_free, bb_orders_next, get());
        if (found) O = host_.make_terms(bb_order_ideal_terms(found.get()));
        return found != nullptr;
    }
    /// The next ones, up to a limit. If this throws, those that it had found are lost.
    std::vector<std::vector<P>> list(std::size_t limit = SIZE_MAX, const Options &options = {}) {
        std::vector<std::vector<P>> all;
        for (std::vector<P> O; all.size() < limit && next(O, options);) all.push_back(O);
        return all;
    }
    /// How many there are, listed already or not.
    std::uint64_t count(const Options &options = {}) {
        return detail::Call(options).number<std::uint64_t>(bb_orders_count, get());
    }
    /// The heaviest, where all other terms weigh 0. If there is none, NoBasis.
    BestOrderIdeal<P> best(const std::vector<std::pair<P, std::int64_t>> &weights,
                           const Options &options = {}) {
        const auto terms =
            host_.read_terms(detail::map(weights, [](const auto &pair) { return pair.first; }));
        const auto values = detail::map(weights, [](const auto &pair) { return pair.second; });
        std::int64_t weight = 0;
        int optimal = 0;
        const auto found =
            detail::Call(options).make(bb_order_ideal_free, [&](auto settings, auto out, auto err) {
                return bb_orders_best(this->get(), terms.data(), values.data(), values.size(),
                                      settings, out, &weight, &optimal, err);
            });
        return {host_.make_terms(bb_order_ideal_terms(found.get())), weight, optimal != 0};
    }
    Basis<P> basis_for(const std::vector<P> &O, const Options &options = {}) {
        return {host_, detail::Call(options).make(bb_basis_free, bb_orders_basis, get(),
                                                  host_.read_order_ideal(O, options).get())};
    }
    bb_orders *get() noexcept { return handle_.get(); }

private:
    detail::Host<P> host_;
    detail::Owned<bb_orders> handle_;
};

} // namespace borderbasis

#endif
