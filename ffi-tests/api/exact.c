/* Coordinates as algebraic numbers, and the components of an ideal. */
#include "../suite.h"

static const char DOUBLE_POINT_AND_PAIR[] = "x,y\n0\n(x - 1)^2*(x^2 - 12), 2*y - x";

static bb_solutions *exactly(const char *file) {
    bb_options *options = NEW(options, bb_options_new);
    OK(bb_options_set_exact, options, 1);
    return NEW(solutions, bb_ideal_solve, ideal_of(file), options);
}

static const char *component(const bb_decomposition *found, size_t index) {
    return fingerprint(NEW(basis, bb_decomposition_basis, found, index));
}

TEST(exact_coordinates_have_minimal_polynomials_and_radicals) {
    bb_solutions *found = exactly(DOUBLE_POINT_AND_PAIR);
    SAME(numbers_text(bb_solutions_minimal_polynomial(found, 0, 0)), "-12,0,1");
    SAME(numbers_text(bb_solutions_minimal_polynomial(found, 1, 1)), "-1,2");
    SAME(TEXT(bb_solutions_radicals, found, 0, 0, NULL), "-2*sqrt(3)");
    SAME(TEXT(bb_solutions_radicals, found, 1, 1, NULL), "1/2");
    SAME(TEXT(bb_solutions_radicals, found, 2, 1, NULL), "sqrt(3)");
    CHECK(!bb_solutions_minimal_polynomial(found, 3, 0));
    CHECK(!bb_solutions_minimal_polynomial(found, 0, 2));
    REFUSED(BB_INVALID_INPUT, "", string, bb_solutions_radicals, found, 3, 0, NULL);
    REFUSED(BB_INVALID_INPUT, "", string, bb_solutions_radicals, found, 0, 2, NULL);
}

TEST(radicals_are_empty_where_there_are_none_or_none_were_asked_for) {
    bb_solutions *quintic = exactly("x\n0\nx^5 - x - 1");
    SAME(numbers_text(bb_solutions_minimal_polynomial(quintic, 4, 0)), "-1,-1,0,0,0,1");
    SAME(TEXT(bb_solutions_radicals, quintic, 0, 0, NULL), "");
    bb_solutions *plain = NEW(solutions, bb_ideal_solve, ideal_of(DOUBLE_POINT_AND_PAIR), NULL);
    CHECK(!bb_solutions_minimal_polynomial(plain, 0, 0));
    SAME(TEXT(bb_solutions_radicals, plain, 0, 0, NULL), "");
}

TEST(components_are_primary_or_prime_or_only_counted) {
    bb_ideal *ideal = ideal_of(DOUBLE_POINT_AND_PAIR);
    bb_options *options = NEW(options, bb_options_new);
    OK(bb_options_set_certify, options, 1);
    bb_decomposition *primary =
        NEW(decomposition, bb_ideal_decompose, ideal, BB_PARTS_PRIMARY, options);
    bb_decomposition *prime =
        NEW(decomposition, bb_ideal_decompose, ideal, BB_PARTS_PRIME, options);
    bb_decomposition *summary =
        NEW(decomposition, bb_ideal_decompose, ideal, BB_PARTS_SUMMARY, options);
    const bb_decomposition *all[] = {primary, prime, summary};
    for (size_t i = 0; i < COUNT(all); i++) {
        CHECK(bb_decomposition_length(all[i]) == 2);
        CHECK(bb_decomposition_certainty(all[i]) == BB_CERTAINTY_PROVED);
        CHECK(bb_decomposition_degree(all[i], 0) == 1 && bb_decomposition_degree(all[i], 1) == 2);
        CHECK(bb_decomposition_multiplicity(all[i], 0) == 2);
        CHECK(bb_decomposition_multiplicity(all[i], 1) == 1);
        CHECK(!bb_decomposition_degree(all[i], 2) && !bb_decomposition_multiplicity(all[i], 2));
    }
    SAME(component(primary, 0), fingerprint(basis_of("x,y\n0\n(2*y - 1)^2, x - 2*y")));
    SAME(component(prime, 0), fingerprint(basis_of("x,y\n0\n2*y - 1, x - 1")));
    SAME(component(primary, 1), fingerprint(basis_of("x,y\n0\ny^2 - 3, x - 2*y")));
    REFUSED(BB_INVALID_INPUT, "summary", basis, bb_decomposition_basis, summary, 0);
    REFUSED(BB_INVALID_INPUT, "", basis, bb_decomposition_basis, primary, 2);
    CHECK(strstr(TEXT(bb_decomposition_write, primary, BB_FORMAT_JSON, NULL), "\"components\""));
}

TEST(a_component_outlives_its_decomposition) {
    bb_decomposition *found;
    OK(bb_basis_decompose, basis_of("x\n2\nx^4 + x"), BB_PARTS_PRIMARY, NULL, &found);
    CHECK(bb_decomposition_length(found) == 3);
    bb_basis *last = NEW(basis, bb_decomposition_basis, found, 2);
    bb_decomposition_free(found);
    CHECK(is_poly(NEW(poly, bb_basis_polynomial, last, 0), "x^2 + x + 1"));
}

TEST(the_unit_ideal_has_no_components_and_a_curve_is_refused) {
    bb_ideal *unit = ideal_of("x\n0\n1"), *curve = ideal_of("x,y\n0\nx*y");
    bb_decomposition *none = NEW(decomposition, bb_ideal_decompose, unit, BB_PARTS_PRIME, NULL);
    CHECK(bb_decomposition_length(none) == 0);
    REFUSED(BB_NOT_ZERO_DIMENSIONAL, "", decomposition, bb_ideal_decompose, curve, BB_PARTS_PRIME,
            NULL);
}
