// The header on its own: ownership, exceptions, prime fields and interrupts.
#include <borderbasis.hpp>

#include <csignal>
#include <map>

#include "check.hpp"

namespace bb = borderbasis;

/// A host in miniature: polynomials in x and y modulo 32003.
struct Modular {
    std::map<bb::Term, std::uint64_t> terms;
    bool operator==(const Modular &other) const { return terms == other.terms; }
};

namespace borderbasis {
template <> struct Adapter<Modular> {
    static Ring ring(const Modular &) { return Ring({"x", "y"}, 32003); }
    static Summands read(const Modular &f) {
        Summands all;
        for (const auto &term : f.terms) {
            all.exponents.insert(all.exponents.end(), term.first.begin(), term.first.end());
            all.coefficients.sizes.insert(all.coefficients.sizes.end(), {1, 1});
            all.coefficients.limbs.insert(all.coefficients.limbs.end(), {term.second, 1});
        }
        return all;
    }
    static Modular make(const Modular &, const Summands &all) {
        Modular f;
        for (std::size_t i = 0; i < all.exponents.size(); i += 2)
            f.terms[{all.exponents[i], all.exponents[i + 1]}] = all.coefficients.limbs[i];
        return f;
    }
};
} // namespace borderbasis

static const std::string five_points =
    "x,y\n0\nx^2 + [x*y] - 1/2*y^2 - x - 1/2*y, [y^3] - y, [x*y^2] - x*y";

static Modular modular(std::map<bb::Term, std::uint64_t> terms) { return {terms}; }

static void prime_field() {
    const Modular f = modular({{{1, 0}, 3}, {{0, 0}, 1}}), g = modular({{{0, 2}, 1}, {{1, 0}, 1}});
    const auto basis = bb::compute(std::vector<Modular>{f, g});
    const Modular third = modular({{{0, 0}, 10668}}), one = modular({{{0, 0}, 1}}), zero{};
    CHECK(basis.normal_form(modular({{{0, 2}, 1}})) == third);
    const std::vector<std::vector<Modular>> times_y{{zero, one}, {third, zero}};
    CHECK(basis.multiplication_matrix(modular({{{0, 1}, 1}})) == times_y);
}

static std::string text(const std::vector<bb::Poly> &list) {
    std::string joined;
    for (const bb::Poly &f : list) joined += (joined.empty() ? "" : ",") + f.text();
    return joined;
}

static void results_outlive_their_sources() {
    const auto order_ideal = bb::compute(bb::Ideal(five_points)).order_ideal();
    const bb::Ring ring = bb::compute(bb::Ideal(five_points)).polynomial(0).ring();
    CHECK(text(order_ideal) == "1,y,x,y^2,x^2");
    CHECK(ring.variable(1) == "y" && ring == bb::Ring({"x", "y"}));
}

static void division_modulo_a_prime() {
    const bb::Ring ring({"x"}, 7);
    const auto divided = bb::BorderDivAlg<bb::Poly>({ring, "x^2"}, {{ring, "1"}}, {{ring, "2*x-1"}});
    CHECK(divided.remainder.text() == "2" && text(divided.quotients) == "4*x + 2");
}

static void options_arrive() {
    bb::Options options;
    options.method = bb::Method::Search;
    options.certify = true;
    const auto searched = bb::compute(bb::Ideal(five_points), options);
    CHECK(searched.method() == bb::Method::Search && searched.proved());
    CHECK(bb::compute(bb::Ideal(five_points)).method() == bb::Method::Marking);
    const bb::Ring ring({"x", "y", "z"});
    options.order = bb::Order::DegLex;
    const std::vector<bb::Poly> linear{{ring, "1"}, {ring, "x"}, {ring, "y"}, {ring, "z"}};
    CHECK(text(bb::Border(linear, options)) == "z^2,y*z,y^2,x*z,x*y,x^2");
    CHECK(text(bb::Border(linear)) == "z^2,y*z,x*z,y^2,x*y,x^2");
    options.time_limit = 0;
    CHECK_THROWS(bb::Cancelled, bb::compute(bb::Ideal(five_points), options));
}

static void failures_are_exceptions() {
    const bb::Ring ring({"x", "y"});
    CHECK_THROWS(bb::InvalidInput, bb::Ring({"x"}, 6));
    CHECK_THROWS(bb::InvalidInput, bb::Poly(ring, std::string("x\0+1", 4)));
    CHECK_THROWS(bb::InvalidInput, bb::Poly(ring, bb::Summands{{1}, {{1, 1}, {1, 1}}}));
    CHECK_THROWS(bb::InvalidInput, bb::Ideal(five_points).mark(0, {2}));
    CHECK_THROWS(bb::InvalidInput, bb::compute(bb::Ideal(five_points)).polynomial(5));
    CHECK_THROWS(bb::NotZeroDimensional, bb::compute(bb::Ideal("x,y\n7\nx*y")));
    CHECK_THROWS(bb::LimitReached, bb::Poly(ring, "(x+y+1)^500000"));
    std::size_t column = 0;
    try {
        bb::Poly(ring, "x + z");
    } catch (const bb::Error &error) {
        column = bb_error_column(error.get());
    }
    CHECK(column == 5);
}

static void interrupts() {
    const bb::Ideal ideal(five_points);
    bb::Options options;
    options.sigint = true;
    options.progress = [](bb_phase, std::uint64_t, std::uint64_t) { std::raise(SIGINT); };
    std::signal(SIGINT, SIG_IGN);
    CHECK(bb::compute(ideal, options).order_ideal().size() == 5);
    // A background job starts with the signal ignored, so the default is not taken for granted.
    std::signal(SIGINT, SIG_DFL);
    CHECK_THROWS(bb::Cancelled, bb::compute(ideal, options));
    struct HostInterrupt {};
    options.progress = [](bb_phase, std::uint64_t, std::uint64_t) { throw HostInterrupt(); };
    CHECK_THROWS(HostInterrupt, bb::compute(ideal, options));
    CHECK_THROWS(HostInterrupt, bb::compute(ideal).polynomials(options));
    CHECK(bb::compute(ideal).polynomial(0).text() == "x^2 + x*y - 1/2*y^2 - x - 1/2*y");
}

int main() {
    prime_field();
    results_outlive_their_sources();
    division_modulo_a_prime();
    options_arrive();
    failures_are_exceptions();
    interrupts();
}
