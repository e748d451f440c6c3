/* A basis at work, prebases, points, and the list of order ideals. */
#include "../suite.h"

static const char SQUARE_ROOTS[] = "x,y\n0\nx^2 - 2, y^2 - 3";

TEST(normal_forms_come_singly_or_together) {
    bb_basis *basis = basis_of(SQUARE_ROOTS);
    bb_ring *ring = plane(0);
    const bb_poly *polys[] = {poly(ring, "(x + y)^2"), poly(ring, "x^21"), poly(ring, "0"), NULL};
    CHECK(is_poly(NEW(poly, bb_basis_normal_form, basis, polys[0], NULL), "2*x*y + 5"));
    bb_polys *forms = NEW(polys, bb_basis_normal_forms, basis, polys, 3, NULL);
    CHECK(bb_polys_length(forms) == 3 && !bb_polys_get(forms, 3));
    CHECK(is_poly(bb_polys_get(forms, 1), "1024*x") && is_poly(bb_polys_get(forms, 2), "0"));
    CHECK(VALUE(int, bb_basis_contains, basis, poly(ring, "x^2*y^2 - 6"), NULL) == 1);
    CHECK(VALUE(int, bb_basis_contains, basis, polys[0], NULL) == 0);
    REFUSED(BB_INVALID_INPUT, "polys[3]", polys, bb_basis_normal_forms, basis, polys, 4, NULL);
    REFUSED(BB_INVALID_INPUT, "rings", poly, bb_basis_normal_form, basis, poly(plane(5), "x"),
            NULL);
}

static const char *dense_text(const bb_matrix *matrix) {
    return numbers_text(NEW(coefficients, bb_matrix_dense, matrix, NULL));
}

TEST(a_row_of_a_matrix_is_a_normal_form) {
    bb_basis *basis = basis_of(SQUARE_ROOTS); /* 1, y, x, x*y */
    bb_poly *sum = poly(plane(0), "x + y");
    SAME(dense_text(NEW(matrix, bb_basis_variable_matrix, basis, 0, NULL)),
         "0,0,1,0,0,0,0,1,2,0,0,0,0,2,0,0");
    SAME(dense_text(NEW(matrix, bb_basis_multiplication_matrix, basis, sum, NULL)),
         "0,1,1,0,3,0,0,1,2,0,0,1,0,2,3,0");
    SAME(numbers_text(NEW(coefficients, bb_basis_minimal_polynomial, basis, sum, NULL)),
         "1,0,-10,0,1");
}

TEST(the_lex_groebner_basis_eliminates) {
    bb_basis *basis = basis_of("x,y\n0\ny^2 - x, x^2 - 2");
    bb_polys *lex = NEW(polys, bb_basis_groebner_basis, basis, BB_ORDER_LEX, NULL);
    CHECK(bb_polys_length(lex) == 2);
    CHECK(is_poly(bb_polys_get(lex, 0), "y^4 - 2") && is_poly(bb_polys_get(lex, 1), "x - y^2"));
}

static bb_prebasis *on_a_line(const char *xy_rule) {
    bb_ring *ring = plane(0);
    const bb_poly *polys[] = {poly(ring, "2*x^2 - 2"), poly(ring, xy_rule), poly(ring, "y - x")};
    return NEW(prebasis, bb_prebasis_new, order_ideal_of(ring, "1,x"), polys, 3, NULL);
}

TEST(a_prebasis_is_a_basis_or_has_a_failing_pair) {
    bb_prebasis *good = on_a_line("x*y - 1"), *bad = on_a_line("x*y - 2");
    CHECK(bb_terms_length(bb_order_ideal_border(bb_prebasis_order_ideal(good))) == 3);
    CHECK(is_poly(NEW(poly, bb_prebasis_polynomial, good, 2), "x^2 - 1"));
    bb_poly *remainder;
    size_t first, second;
    OK(bb_prebasis_failing_pair, good, NULL, &remainder, &first, &second);
    CHECK(remainder == NULL);
    CHECK(bb_basis_dimension(NEW(basis, bb_prebasis_to_basis, good, NULL)) == 2);

    OK(bb_prebasis_failing_pair, bad, NULL, &remainder, &first, &second);
    CHECK(bb_poly_length(KEEP(poly, remainder)) > 0 && first != second && first < 3 && second < 3);
    REFUSED(BB_NO_BASIS, "", basis, bb_prebasis_to_basis, bad, NULL);
    REFUSED(BB_INVALID_INPUT, "", prebasis, bb_prebasis_new, bb_prebasis_order_ideal(good), NULL, 0,
            NULL);
}

/* Whether f is the remainder plus the sum of the quotients times the divisors. */
static int adds_up(const bb_poly *f, const bb_polys *quotients, const bb_poly *const *divisors,
                   const bb_poly *remainder) {
    char sum[2000];
    int length = sprintf(sum, "%s", TEXT(bb_poly_text, remainder, NULL));
    for (size_t i = 0; i < bb_polys_length(quotients); i++)
        length += sprintf(sum + length, " + (%s)*(%s)", TEXT(bb_poly_text, divisors[i], NULL),
                          TEXT(bb_poly_text, bb_polys_get(quotients, i), NULL));
    return is_poly(f, sum);
}

TEST(division_by_a_basis_leaves_the_normal_form) {
    bb_basis *basis = basis_of(FIVE_POINTS);
    const bb_poly *f = poly(plane(0), "(x + 2*y - 1/3)^5"), *divisors[5];
    for (size_t i = 0; i < 5; i++) divisors[i] = NEW(poly, bb_basis_polynomial, basis, i);
    bb_polys *quotients;
    bb_poly *remainder, *form = NEW(poly, bb_basis_normal_form, basis, f, NULL);
    OK(bb_basis_divide, basis, f, NULL, &quotients, &remainder);
    CHECK(adds_up(f, KEEP(polys, quotients), divisors, KEEP(poly, remainder)));
    CHECK(VALUE(int, bb_poly_equal, remainder, form));
    FAILS(BB_INVALID_INPUT, "rings", bb_basis_divide, basis, poly(plane(5), "x"), NULL, &quotients,
          &remainder);
    CHECK(!quotients && !remainder);
}

TEST(quotients_follow_the_order_and_scale_of_the_callers_prebasis) {
    const uint64_t fields[] = {0, 7, 9223372036854775783};
    for (size_t i = 0; i < COUNT(fields); i++) {
        bb_ring *ring = plane(fields[i]);
        const bb_poly *f = poly(ring, "(x - y + 2)^4 + x^5");
        const bb_poly *given[] = {poly(ring, "2*x^2 - 3"), poly(ring, "x - y/5"),
                                  poly(ring, "-3*x*y + x + 1")};
        bb_prebasis *prebasis =
            NEW(prebasis, bb_prebasis_new, order_ideal_of(ring, "1,x"), given, 3, NULL);
        bb_polys *quotients;
        bb_poly *remainder;
        OK(bb_prebasis_divide, prebasis, f, NULL, &quotients, &remainder);
        CHECK(adds_up(f, KEEP(polys, quotients), given, KEEP(poly, remainder)));
        CHECK(bb_polys_length(quotients) == 3 && bb_poly_length(remainder) <= 2);
    }
}

TEST(weights_give_an_order_ideal) {
    bb_weighting *yes =
        NEW(weighting, bb_basis_term_ordering, basis_of("x,y\n0\nx^2 + [y^2], x^3"), NULL);
    const uint64_t *weights = bb_weighting_weights(yes);
    CHECK(weights && weights[0] > 0 && weights[1] > weights[0]);
    CHECK(bb_terms_length(bb_weighting_corners(yes)) == 0);
}

TEST(no_term_ordering_gives_the_order_ideal_of_the_five_points) {
    bb_weighting *no = NEW(weighting, bb_basis_term_ordering, basis_of(FIVE_POINTS), NULL);
    const bb_terms *corners = bb_weighting_corners(no), *terms = bb_weighting_terms(no);
    size_t count = bb_terms_length(corners);
    CHECK(!bb_weighting_weights(no) && count > 0 && bb_terms_length(terms) == count);
    for (size_t variable = 0; variable < 2; variable++) {
        uint64_t in_corners = 0, in_terms = 0;
        for (size_t i = 0; i < count; i++) {
            uint64_t multiplier = bb_weighting_multipliers(no)[i];
            CHECK(multiplier > 0);
            in_corners += multiplier * bb_terms_exponents(corners)[2 * i + variable];
            in_terms += multiplier * bb_terms_exponents(terms)[2 * i + variable];
        }
        CHECK(in_corners <= in_terms);
    }
}

TEST(the_five_points_give_the_papers_basis_from_their_coordinates) {
    const char *text = "-1,1, 1,1, 0,0, 1,0, 0,-1, 2/2,0";
    bb_coefficients *coordinates = NEW(coefficients, bb_coefficients_parse, text, NULL);
    bb_points *points = NEW(points, bb_points_new, plane(0), coordinates, NULL);
    CHECK(bb_points_length(points) == 5 && bb_points_repeats(points) == 1);
    CHECK(bb_ring_nvars(bb_points_ring(points)) == 2 && !bb_points_get(points, 5));
    SAME(numbers_text(bb_points_get(points, 4)), "0,-1");
    uint32_t xy[] = {1, 1};
    SAME(fingerprint(NEW(basis, bb_points_vanishing_ideal, points, xy, 1, NULL)),
         fingerprint(basis_of(FIVE_POINTS)));

    bb_coefficients *ragged = NEW(coefficients, bb_coefficients_parse, "1,2,3", NULL);
    REFUSED(BB_INVALID_INPUT, "coordinates", points, bb_points_new, plane(0), ragged, NULL);
}

TEST(the_order_ideals_are_listed_and_counted) {
    bb_orders *orders =
        NEW(orders, bb_orders_new, ideal_of(NEEDS_SEARCH), BB_SCOPE_DEGREE_COMPATIBLE, NULL);
    CHECK(VALUE(uint64_t, bb_orders_count, orders, NULL) == 6);
    CHECK(bb_orders_certainty(orders) != BB_CERTAINTY_NONE);
    const char *seen[6];
    for (size_t i = 0; i < 6; i++) {
        bb_order_ideal *next = NEW(order_ideal, bb_orders_next, orders, NULL);
        seen[i] = fingerprint(NEW(basis, bb_orders_basis, orders, next, NULL));
        for (size_t j = 0; j < i; j++) CHECK(strcmp(seen[i], seen[j]) != 0);
    }
    CHECK(!NEW(order_ideal, bb_orders_next, orders, NULL));
    CHECK(!NEW(order_ideal, bb_orders_next, orders, NULL));
}

TEST(the_heaviest_order_ideal_is_found) {
    /* The order ideals are 1, y, x, x*y and the powers of y. */
    bb_basis *basis = basis_of("x,y\n0\ny^2 - x, x^2 - 2");
    bb_orders *orders = NEW(orders, bb_orders_of_basis, basis, NULL, 0, BB_SCOPE_ALL, NULL);
    uint32_t terms[] = {0, 3, 0, 2, 1, 0};
    int64_t weights[] = {5, -1, 3}, weight;
    int optimal;
    bb_order_ideal *best;
    OK(bb_orders_best, orders, terms, weights, 3, NULL, &best, &weight, &optimal);
    SAME(terms_text(plane(0), bb_order_ideal_terms(KEEP(order_ideal, best))), "1,y,y^2,y^3");
    CHECK(weight == 4 && optimal == 1);
    weights[0] = weights[1] = INT64_MAX;
    FAILS(BB_LIMIT, "64 bits", bb_orders_best, orders, terms, weights, 3, NULL, &best, &weight,
          NULL);

    bb_orders *without = NEW(orders, bb_orders_of_basis, basis, terms, 1, BB_SCOPE_ALL, NULL);
    uint64_t all = VALUE(uint64_t, bb_orders_count, orders, NULL);
    CHECK(VALUE(uint64_t, bb_orders_count, without, NULL) == all - 1);
}

TEST(division_as_listed_gives_the_result_in_the_manual_of_apcocoa) {
    bb_ring *ring = plane(0);
    const bb_poly *f = poly(ring, "x^3*y^2 - x*y^2 + x^2 + 2");
    const bb_poly *g[] = {poly(ring, "x^2+x+1"), poly(ring, "x*y+y"), poly(ring, "y^2+x+1")};
    bb_prebasis *prebasis = NEW(prebasis, bb_prebasis_new, order_ideal_of(ring, "1,x,y"), g, 3, NULL);
    bb_polys *quotients;
    bb_poly *remainder;
    OK(bb_prebasis_divide_as_listed, prebasis, f, NULL, &quotients, &remainder);
    CHECK(is_poly(KEEP(poly, remainder), "-3*x - 1"));
    CHECK(is_poly(bb_polys_get(KEEP(polys, quotients), 0), "x*y^2 - y^2 + 1"));
    CHECK(is_poly(bb_polys_get(quotients, 1), "-y") && is_poly(bb_polys_get(quotients, 2), "2"));
    OK(bb_prebasis_divide, prebasis, f, NULL, &quotients, &remainder);
    CHECK(is_poly(KEEP(poly, remainder), "-2*x - 1") && KEEP(polys, quotients));
}

TEST(a_cheap_proof_can_be_turned_off) {
    bb_ideal *ideal = ideal_of("x,y\n0\nx - 1, y - 2");
    bb_options *options = NEW(options, bb_options_new);
    CHECK(bb_basis_certainty(NEW(basis, bb_compute, ideal, options)) == BB_CERTAINTY_PROVED);
    CHECK(bb_basis_method_certainty(basis_of(FIVE_POINTS)) == BB_CERTAINTY_PROVED);
    OK(bb_options_set_cheap_proofs, options, 0);
    CHECK(bb_basis_certainty(NEW(basis, bb_compute, ideal, options)) == BB_CERTAINTY_PROBABLE);
}
