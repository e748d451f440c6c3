// The loop over primes in pieces, for a host that spreads a solve over Q across its own workers.
#ifndef BORDERBASIS_LIFTING_HPP
#define BORDERBASIS_LIFTING_HPP

#include "system.hpp"

namespace borderbasis {

/// What answers one question modulo any prime. Equal plans give equal images in any process, so
/// each worker makes its own, and only primes and images travel.
template <class P> struct Plan : detail::Hosted<P, bb_plan> {
    using Base = detail::Hosted<P, bb_plan>;
    using Base::Base;

    /// Bytes, which are not text, for a prime that a Lifting has named.
    std::string image(std::uint64_t prime, const Options &options = {}) const {
        const auto made =
            detail::Call(options).make(bb_image_free, bb_plan_image, this->get(), prime);
        return {bb_image_bytes(made.get()), bb_image_length(made.get())};
    }
};

/// For the solutions, and for their parametrization.
template <class P>
Plan<P> plan_for_solutions(const System<P> &system, const Options &options = {}) {
    return {system.host(),
            detail::Call(options).make(bb_plan_free, bb_plan_for_solutions, system.get())};
}

template <class P>
Plan<P> plan_for_groebner_basis(const System<P> &system, Order order = Order::DegRevLex,
                                const Options &options = {}) {
    return {system.host(), detail::Call(options).make(bb_plan_free, bb_plan_for_groebner_basis,
                                                      system.get(), bb_order(order))};
}

/// The images of a plan so far. It can be moved, and serves one thread at a time.
template <class P> class Lifting {
public:
    /// Computes the first images, and takes and keeps others in `options.checkpoint`.
    explicit Lifting(const Plan<P> &plan, const Options &options = {})
        : host_(plan.host()),
          handle_(detail::Call(options).make(bb_lifting_free, bb_lifting_new, plan.get())) {}

    /// A prime that it has not named before, or 0 once it wants no more images.
    std::uint64_t next_prime(const Options &options = {}) {
        return detail::Call(options).number<std::uint64_t>(bb_lifting_next_prime, get());
    }
    /// Images may come in any order. One that is damaged or of another plan is InvalidInput.
    void add(const std::string &image, const Options &options = {}) {
        detail::Call(options).perform(bb_lifting_add, get(), image.data(), image.size());
    }
    std::size_t image_count() const { return bb_lifting_image_count(handle_.get()); }

    /// This and the next two compute the images that are missing, and give what System's do.
    Solutions<P> solve(const Options &options = {}) {
        return {host_, detail::Call(options).make(bb_solutions_free, bb_lifting_solve, get())};
    }
    Parametrization<P> parametrize(const Options &options = {}) {
        return {host_,
                detail::Call(options).make(bb_parametrization_free, bb_lifting_parametrize, get())};
    }
    Answer<std::vector<P>> groebner_basis(const Options &options = {}) {
        const auto found =
            detail::Call(options).answer(bb_polys_free, bb_lifting_groebner_basis, get());
        return {host_.make_polys(found.value.get()), found.certainty};
    }
    bb_lifting *get() noexcept { return handle_.get(); }

private:
    detail::Host<P> host_;
    detail::Owned<bb_lifting> handle_;
};

} // namespace borderbasis

#endif
