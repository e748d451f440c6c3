// Solutions, large primes and the loop over primes, against tests/cases/ and planted answers. Its
// argument is an empty directory.
#include "polys.hpp"

template class bb::Lifting<P>;
template class bb::Solutions<P>;

static const bb::Ring xy({"x", "y"});

static bool matches(const bb::Solution<P> &found, const Json &expected) {
    if (text(found.exact) != expected["exact"].joined()) return false;
    if (!expected.has("near")) return true;
    for (std::size_t k = 0; k < found.approximate.size(); k++) {
        const std::vector<Json> &parts = expected["near"].items.at(k).items;
        const std::complex<double> near(std::stod(parts[0].text), std::stod(parts[1].text));
        if (std::abs(found.approximate[k] - near) > 1e-14 * std::abs(near)) return false;
    }
    return found.multiplicity == expected["multiplicity"].number() &&
           found.real == (expected["real"].text == "true");
}

static void solved_case(const Json &expected) {
    const auto system = bb::read_system(expected["input"].text);
    const auto solutions = system.solve();
    CHECK(solutions.dimension() == expected["dimension"].number());
    std::vector<bb::Solution<P>> left(solutions.begin(), solutions.end());
    std::size_t real = 0, exact = 0;
    for (const Json &one : expected["solutions"].items) {
        const auto found = std::find_if(left.begin(), left.end(),
                                        [&](const bb::Solution<P> &s) { return matches(s, one); });
        CHECK(found != left.end());
        real += found->real;
        exact += !found->exact.empty();
        left.erase(found);
    }
    CHECK(left.empty());
    bb::Options options;
    options.over = bb::Over::Field;
    CHECK(system.solve(options).size() == exact);
    if (!expected.has("distinct")) return;
    CHECK(solutions.over() == bb::Over::Complex);
    CHECK(solutions.distinct() == expected["distinct"].number());
    options.over = bb::Over::Real;
    CHECK(system.count_solutions(options).value == real);
}

/// The sign of an expression in exact numbers.
static int sign(const std::string &expression) {
    const std::string value = P(xy, expression).text();
    return value == "0" ? 0 : value[0] == '-' ? -1 : 1;
}

static void boxes() {
    bb::Options options;
    options.digits = 60;
    options.certify = true;
    const auto solutions = bb::System<P>(list(xy, "x^2-2, y^2+3")).basis().solve(options);
    CHECK(solutions.size() == 4 && solutions.proved());
    // The last has x = sqrt(2) and y = sqrt(-3).
    const auto box = solutions.box(3);
    const auto encloses = [](const P &low, const P &high, const std::string &square) {
        const std::string a = "(" + low.text() + ")", b = "(" + high.text() + ")";
        return sign(a) > 0 && sign(a + "^2-" + square) < 0 && sign(b + "^2-" + square) > 0 &&
               sign(b + "-" + a + "-2/10^60") < 0;
    };
    CHECK(box.size() == 2 && encloses(box[0].real_low, box[0].real_high, "2"));
    CHECK(encloses(box[1].imaginary_low, box[1].imaginary_high, "3"));
    CHECK(sign(box[1].real_low.text()) <= 0 && sign(box[1].real_high.text()) >= 0);
    CHECK(holds(solutions.text(3, 0), "1.414213562373095048801688724209698078569671875376"));
    CHECK(holds(solutions.write(bb::Format::Csv), "x_re") && holds(solutions.plot(1, 0), "<svg"));
    CHECK_THROWS(bb::InvalidInput, solutions[4]);
    CHECK_THROWS(bb::InvalidInput, solutions.box(4));
    CHECK_THROWS(bb::InvalidInput, bb::read_system("x\n7\nx-1").solve().box(0));
}

/// A polynomial in t, or its derivative, with an expression for t.
static std::string at(const List &coefficients, const std::string &t, bool derivative = false) {
    std::string sum = "(0";
    for (std::size_t k = derivative; k < coefficients.size(); k++)
        sum += "+" + std::to_string(derivative ? k : 1) + "*(" + coefficients[k].text() + ")*(" + t +
               ")^" + std::to_string(k - derivative);
    return sum + ")";
}

static void parametrization() {
    // (1, 2) and (1, -2) are double, and (3, 2) and (3, -2) simple. No variable separates them.
    const bb::System<P> system(list(xy, "(x-1)^2*(x-3), y^2-4"));
    for (const auto &found : {system.parametrize(), system.basis().parametrize()}) {
        const auto factors = found.factors();
        CHECK(found.dimension() == 6 && found.polynomial().size() == 5 && factors.size() == 2);
        CHECK(factors[0].multiplicity == 1 && factors[1].multiplicity == 2);
        for (const std::string x : {"1", "3"}) {
            for (const std::string y : {"(2)", "(-2)"}) {
                const std::string t = x + "*" + found.form()[0].text() + "+" + y + "*(" +
                                      found.form()[1].text() + ")";
                const std::string slope = at(found.polynomial(), t, true);
                CHECK(sign(at(found.polynomial(), t)) == 0 && sign(slope) != 0);
                CHECK(sign(at(factors[x == "1"].polynomial, t)) == 0);
                CHECK(sign(at(found.numerators()[0], t) + "-" + x + "*" + slope) == 0);
                CHECK(sign(at(found.numerators()[1], t) + "-" + y + "*" + slope) == 0);
            }
        }
        CHECK(holds(found.write(bb::Format::Json), "\"numerators\""));
    }
    CHECK_THROWS(bb::NoSeparatingForm, bb::read_system("x,y\n2\nx^2+x, y^2+y").parametrize());
}

static void large_rings() {
    const std::vector<std::uint64_t> limbs{~18ull, ~0ull, ~0ull, ~0ull >> 1};
    const bb::Ring ring = bb::Ring::from_text({"x", "y"}, "2^255 - 19");
    CHECK(ring.characteristic() == BB_LARGE_CHARACTERISTIC && ring.characteristic_limbs() == limbs);
    CHECK(ring == bb::Ring::from_limbs({"x", "y"}, limbs));
    CHECK(xy.characteristic_limbs().empty() && xy == bb::Ring::from_limbs({"x", "y"}, {}));
    const bb::Ring other = bb::Ring::from_text({"x", "y"}, "2^127 - 1");
    CHECK(other.characteristic_text() == "170141183460469231731687303715884105727");
    CHECK(!(ring == other));
    CHECK_THROWS(bb::InvalidInput, bb::compute(List{{ring, "x"}, {other, "y"}}));
    CHECK_THROWS(bb::InvalidInput, bb::Ring::from_text({"x"}, "2^255 - 21"));
}

/// The double point (a, 1/a) and the point (b, 1/b), for a = 3^200 and b = -1/7.
static void planted(const char *prime) {
    current_case() = prime;
    const bb::Ring ring = bb::Ring::from_text({"x", "y"}, prime);
    const List first = list(ring, "3^200, 1/3^200"), second = list(ring, "-1/7, -7");
    const bb::System<P> system(list(ring, "(x-3^200)^2*(7*x+1), x*y-1"));
    const auto solutions = system.solve();
    CHECK(solutions.size() == 2 && solutions.dimension() == 3);
    CHECK(solutions[0].multiplicity + solutions[1].multiplicity == 3);
    for (const auto &solution : solutions)
        CHECK(text(solution.exact) == text(solution.multiplicity == 2 ? first : second));

    const auto radical = system.radical();
    CHECK(text(radical.polynomials()) == text(bb::Points<P>({first, second}).basis().polynomials()));
    CHECK(same(radical.minimal_polynomial({ring, "x"}), "-3^200/7, 1/7-3^200, 1"));
    CHECK(same(radical.multiplication_matrix({ring, "y"})[1], "7/3^200, 1/3^200-7"));
    CHECK(same({system.groebner_basis(bb::Order::Lex).value.at(0)}, "(y-1/3^200)^2*(y+7)"));
    CHECK(system.parametrize().factors().size() == 2);
    CHECK(bb::Orders<P>(system, bb::Scope::All).count() == 3);
    CHECK(bb::Prebasis<P>(radical.order_ideal(), radical.polynomials()).check().is_basis);
    CHECK(same(bb::read_points_like(first[0], "x,y\n-1/7,-7\n").coordinates().at(0), "-1/7,-7"));
    current_case().clear();
}

// Its numbers are long, so that a lifting needs many primes.
static const std::string long_system = "x,y\n0\n(y-3^300)*(y+1/5^200), x-2*y";

static bool are_planted(const bb::Solutions<P> &solutions) {
    return solutions.size() == 2 && same(solutions[0].exact, "-2/5^200, -1/5^200") &&
           same(solutions[1].exact, "2*3^300, 3^300");
}

/// Feeds a lifting three images at a time, the last first, and gives the last image.
static std::string feed(bb::Lifting<P> &lifting, const bb::Plan<P> &worker) {
    std::string image;
    const std::size_t before = lifting.image_count();
    for (std::vector<std::uint64_t> primes;; primes.clear()) {
        for (std::uint64_t p; primes.size() < 3 && (p = lifting.next_prime());) primes.push_back(p);
        if (primes.empty()) break;
        for (auto p = primes.rbegin(); p != primes.rend(); ++p) lifting.add(image = worker.image(*p));
    }
    CHECK(lifting.image_count() > before + 10);
    return image;
}

static void pieces() {
    const auto system = bb::read_system(long_system);
    bb::Lifting<P> roots(bb::plan_for_solutions(system));
    std::string image = feed(roots, bb::plan_for_solutions(bb::read_system(long_system)));
    CHECK(are_planted(roots.solve()));
    CHECK(same(roots.parametrize().polynomial(), "-3^300/5^200, 1/5^200-3^300, 1"));
    CHECK_THROWS(bb::InvalidInput, roots.groebner_basis());

    const auto plan = bb::plan_for_groebner_basis(system, bb::Order::Lex);
    bb::Lifting<P> groebner(plan);
    CHECK_THROWS(bb::InvalidInput, groebner.add(image));
    image = plan.image(groebner.next_prime());
    image[image.size() / 2] ^= 1;
    CHECK_THROWS(bb::InvalidInput, groebner.add(image));
    feed(groebner, plan);
    CHECK(same(groebner.groebner_basis().value, "(y-3^300)*(y+1/5^200), x-2*y"));
    CHECK_THROWS(bb::InvalidInput, plan.image(7));
    CHECK_THROWS(bb::InvalidInput, bb::plan_for_solutions(bb::read_system("x\n7\nx")));
}

static void checkpoint(const std::string &directory) {
    const auto system = bb::read_system(long_system);
    const auto plan = bb::plan_for_solutions(system);
    const std::size_t at_first = bb::Lifting<P>(plan).image_count();
    bb::Options options;
    options.checkpoint = directory;
    CHECK(are_planted(system.solve(options)));
    bb::Lifting<P> resumed(plan, options);
    CHECK(resumed.image_count() > at_first + 10 && resumed.next_prime() == 0);
    CHECK(are_planted(resumed.solve()));

    std::ofstream(directory + "/file") << "no directory";
    options.checkpoint = directory + "/file";
    CHECK_THROWS(bb::LimitReached, system.solve(options));
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    each_case("solutions", 26, solved_case);
    for (auto test : {boxes, parametrization, large_rings, pieces}) test();
    for (auto prime : {"0", "2^61-1", "2^64-2^32+1", "2^255-19", "2^521-1"}) planted(prime);
    checkpoint(argv[1]);
}
