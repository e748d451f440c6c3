// The adapter of borderbasis.hpp for CoCoALib's RingElem, in a sparse polynomial ring over QQ or a
// prime field. Link with -lborderbasis -lcocoa -lgmp. The ring's ordering plays no part.
#ifndef BORDERBASIS_COCOALIB_HPP
#define BORDERBASIS_COCOALIB_HPP

#include <borderbasis.hpp>

#include <CoCoA/library.H>

namespace borderbasis {

template <> struct Adapter<CoCoA::RingElem> {
    static Ring ring(const CoCoA::RingElem &f) {
        if (!CoCoA::IsSparsePolyRing(owner(f)))
            throw InvalidInput("an element must lie in a sparse polynomial ring");
        const CoCoA::SparsePolyRing R = owner(f);
        if (!is_prime_field(CoeffRing(R)))
            throw InvalidInput("the coefficients must be QQ, or ZZ modulo a prime");
        Numbers prime;
        append(prime, characteristic(R));
        return Ring::from_limbs(detail::map(symbols(PPM(R)), name), prime.limbs);
    }

    static bool same_ring(const CoCoA::RingElem &f, const CoCoA::RingElem &g) {
        return owner(f) == owner(g);
    }

    static Summands read(const CoCoA::RingElem &f) {
        Summands summands;
        std::vector<CoCoA::BigInt> exponents;
        CoCoA::BigRat value;
        for (CoCoA::SparsePolyIter term = BeginIter(f); !IsEnded(term); ++term) {
            for (const CoCoA::BigInt &exponent : BigExponents(exponents, PP(term))) {
                if (mpz_sizeinbase(mpzref(exponent), 2) > 32)
                    throw InvalidInput("an exponent outgrows 32 bits");
                summands.exponents.push_back(std::uint32_t(mpz_get_ui(mpzref(exponent))));
            }
            if (!IsRational(value, coeff(term))) throw InvalidInput("a coefficient is no number");
            append(summands.coefficients, num(value));
            append(summands.coefficients, den(value));
        }
        return summands;
    }

    /// The terms are not in the ring's order, and a plain sum of them would take quadratic time.
    static CoCoA::RingElem make(const CoCoA::RingElem &like, const Summands &summands) {
        const CoCoA::SparsePolyRing R = owner(like);
        const std::vector<std::int64_t> &sizes = summands.coefficients.sizes;
        const std::uint64_t *limbs = summands.coefficients.limbs.data();
        const std::uint32_t *exponents = summands.exponents.data();
        CoCoA::geobucket sum(R);
        for (std::size_t i = 0; i < sizes.size(); i += 2, exponents += NumIndets(R)) {
            const CoCoA::BigInt top = take(sizes[i], limbs), bottom = take(sizes[i + 1], limbs);
            const CoCoA::BigRat value(top, bottom, CoCoA::BigRat::AlreadyReduced);
            CoCoA::RingElem summand =
                monomial(R, value, std::vector<long>(exponents, exponents + NumIndets(R)));
            sum.myAddClear(summand, 1);
        }
        CoCoA::RingElem f(R);
        AddClear(f, sum);
        return f;
    }

private:
    static bool is_prime_field(const CoCoA::ring &K) {
        return IsQQ(K) || (IsQuotientRing(K) && IsZZ(BaseRing(K)) && IsField(K));
    }

    /// As CoCoALib prints it, but that an anonymous symbol needs a name that the library reads.
    static std::string name(const CoCoA::symbol &symbol) {
        const bool named = CoCoA::symbol::IsValidHead(head(symbol));
        std::string text = named ? head(symbol) : "anonymous";
        for (long i = 0; i < NumSubscripts(symbol); i++)
            text += (i == 0 ? "[" : ",") + std::to_string(subscript(symbol, i));
        return NumSubscripts(symbol) == 0 ? text : text + "]";
    }

    static void append(Numbers &numbers, const CoCoA::BigInt &integer) {
        const std::size_t start = numbers.limbs.size();
        std::size_t count = (mpz_sizeinbase(mpzref(integer), 2) + 63) / 64;
        numbers.limbs.resize(start + count);
        mpz_export(&numbers.limbs[start], &count, -1, 8, 0, 0, mpzref(integer));
        numbers.limbs.resize(start + count);
        numbers.sizes.push_back(sign(integer) * static_cast<std::int64_t>(count));
    }

    /// Takes an integer off the front of the limbs.
    static CoCoA::BigInt take(std::int64_t size, const std::uint64_t *&limbs) {
        CoCoA::BigInt integer;
        mpz_import(mpzref(integer), static_cast<std::size_t>(std::abs(size)), -1, 8, 0, 0, limbs);
        limbs += std::abs(size);
        if (size < 0) mpz_neg(mpzref(integer), mpzref(integer));
        return integer;
    }
};

namespace cocoalib {

/// The generators of an ideal as a system. The zero ideal may have none, and still has a ring.
inline System<CoCoA::RingElem> system(const CoCoA::ideal &I) {
    using List = std::vector<CoCoA::RingElem>;
    return System<CoCoA::RingElem>(gens(I).empty() ? List{zero(RingOf(I))} : gens(I));
}

/// Power products, such as QuotientBasis gives, as terms of a ring.
inline std::vector<CoCoA::RingElem> terms(const CoCoA::SparsePolyRing &R,
                                          const std::vector<CoCoA::PPMonoidElem> &products) {
    return detail::map(products, [&](const CoCoA::PPMonoidElem &t) { return monomial(R, t); });
}

/// Options under which a signal that a CoCoA::SignalWatcher has caught ends the call, with the
/// exception that CoCoALib's own functions throw.
inline Options interruptible(Options options = {}) {
    const auto progress = options.progress;
    options.progress = [progress](bb_phase phase, std::uint64_t done, std::uint64_t total) {
        CoCoA::CheckForInterrupt("borderbasis");
        if (progress) progress(phase, done, total);
    };
    return options;
}

} // namespace cocoalib

/// The border basis of an ideal, ascending by border terms.
inline std::vector<CoCoA::RingElem> BBasis(const CoCoA::ideal &I, const Options &options = {}) {
    return cocoalib::system(I).basis(options).polynomials(options);
}

} // namespace borderbasis

#endif
