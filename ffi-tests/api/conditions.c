/* Denominators, conditions and roots, and ideals of positive dimension. */
#include "../suite.h"

static const char LINE_AND_POINTS[] = "x,y\n0\n(x - y)*(x^2 - 2), (x - y)*(y - 5)";
static const char CIRCLE[] = "x,y\n0\nx^2 + y^2 - 1";

/* The first coordinates of solutions that are all rational. */
static const char *first_coordinates(const bb_ideal *ideal) {
    static _Thread_local char text[100];
    bb_solutions *found = NEW(solutions, bb_ideal_solve, ideal, NULL);
    *text = 0;
    for (size_t i = 0; i < bb_solutions_length(found); i++)
        strcat(strcat(text, i ? "," : ""), TEXT(bb_solutions_text, found, i, 0, NULL));
    return text;
}

static bb_ideal *requiring(const char *file, const char *text, bb_condition condition) {
    bb_ideal *ideal = ideal_of(file);
    CHECK(!bb_ideal_has_conditions(ideal));
    OK(bb_ideal_require, ideal, poly(bb_ideal_ring(ideal), text), condition);
    CHECK(bb_ideal_has_conditions(ideal) && bb_ideal_length(ideal) == 1);
    return ideal;
}

TEST(each_condition_selects_its_solutions) {
    const char *cubic = "x\n0\nx^3 - x";
    SAME(first_coordinates(requiring(cubic, "x", BB_CONDITION_NONZERO)), "-1,1");
    SAME(first_coordinates(requiring(cubic, "x", BB_CONDITION_POSITIVE)), "1");
    SAME(first_coordinates(requiring(cubic, "x", BB_CONDITION_NONNEGATIVE)), "0,1");
    SAME(first_coordinates(requiring("x\n7\nx^3 - x", "x", BB_CONDITION_NONZERO)), "1,6");
}

TEST(a_refused_condition_leaves_the_ideal_as_it_was) {
    bb_ideal *ideal = ideal_of("x,y\n7\nx, y");
    bb_poly *x = poly(bb_ideal_ring(ideal), "x");
    FAILS(BB_INVALID_INPUT, "no order", bb_ideal_require, ideal, x, BB_CONDITION_POSITIVE);
    FAILS(BB_INVALID_INPUT, "condition", bb_ideal_require, ideal, x, 3);
    FAILS(BB_INVALID_INPUT, "", bb_ideal_require, ideal, poly(plane(0), "x"), BB_CONDITION_NONZERO);
    FAILS(BB_INVALID_INPUT, "", bb_ideal_add_text, ideal, "1/x +", NULL);
    CHECK(!bb_ideal_has_conditions(ideal) && bb_ideal_length(ideal) == 2);
}

TEST(conditions_in_text_stand_as_zero_and_read_back) {
    bb_ideal *ideal = ideal_of("x,y\n0\nx^2 = 4/y");
    OK(bb_ideal_add_text, ideal, "sqrt(y + 3) = 2", NULL);
    OK(bb_ideal_add_text, ideal, "-3 < x <= 0", NULL);
    CHECK(bb_ideal_has_conditions(ideal) && bb_ideal_length(ideal) == 3);
    CHECK(is_poly(NEW(poly, bb_ideal_generator, ideal, 0), "0"));
    SAME(first_coordinates(ideal), "-2");
    SAME(first_coordinates(ideal_of(TEXT(bb_ideal_write, ideal, BB_FORMAT_TEXT, NULL))), "-2");
    REFUSED(BB_INVALID_INPUT, "inequality", basis, bb_compute, ideal, NULL);
}

TEST(a_denominator_saturates_the_ideal_or_is_refused) {
    bb_ideal *ideal = ideal_of("x,y\n0\nx*(y - 1), x*(x - 2), x != 0");
    SAME(fingerprint(NEW(basis, bb_compute, ideal, NULL)),
         fingerprint(basis_of("x,y\n0\ny - 1, x - 2")));
    REFUSED(BB_INVALID_INPUT, "", string, bb_ideal_write, ideal, BB_FORMAT_SINGULAR, NULL);
    REFUSED(BB_INVALID_INPUT, "", plan, bb_plan_for_solutions, ideal, NULL);
    REFUSED(BB_INVALID_INPUT, "", plan, bb_plan_for_groebner_basis, ideal, BB_ORDER_LEX, NULL);
    REFUSED(BB_INVALID_INPUT, "", ideal, bb_ideal_interreduce, ideal, NULL, 0, NULL);
}

TEST(any_ideal_has_a_dimension_and_a_degree) {
    const struct {
        const char *file;
        int64_t dimension;
        uint64_t degree;
        int is_free[2];
    } cases[] = {
        {CIRCLE, 1, 2, {0, 1}},         {FIVE_POINTS, 0, 5, {0, 0}},
        {"x,y\n7\ny^3", 1, 3, {1, 0}},  {"x,y\n0\n0", 2, 1, {1, 1}},
        {"x,y\n0\n1", -1, 0, {0, 0}},
    };
    bb_options *options = NEW(options, bb_options_new);
    OK(bb_options_set_certify, options, 1);
    int is_free[2] = {9, 9};
    int64_t dimension;
    for (size_t i = 0; i < COUNT(cases); i++) {
        uint64_t degree;
        bb_certainty certainty;
        OK(bb_ideal_dimension, ideal_of(cases[i].file), is_free, 2, options, &dimension, &degree,
           &certainty);
        CHECK(dimension == cases[i].dimension && degree == cases[i].degree);
        CHECK(!memcmp(is_free, cases[i].is_free, sizeof is_free));
        CHECK(certainty == BB_CERTAINTY_PROVED);
    }
    FAILS(BB_INVALID_INPUT, "nvars", bb_ideal_dimension, ideal_of(CIRCLE), is_free, 1, NULL,
          &dimension, NULL, NULL);
}

TEST(isolated_solutions_say_whether_others_were_left_out) {
    bb_ideal *mixed = ideal_of(LINE_AND_POINTS), *finite = ideal_of(FIVE_POINTS);
    bb_options *options = NEW(options, bb_options_new);
    OK(bb_options_set_isolated, options, 1);
    bb_solutions *found = NEW(solutions, bb_ideal_solve, mixed, options);
    CHECK(bb_solutions_length(found) == 2 && bb_solutions_has_left_out(found));
    bb_basis *basis = NEW(basis, bb_compute, mixed, options);
    CHECK(bb_basis_has_left_out(basis));
    SAME(fingerprint(basis), fingerprint(basis_of("x,y\n0\nx^2 - 2, y - 5")));
    CHECK(!bb_solutions_has_left_out(NEW(solutions, bb_ideal_solve, finite, options)));
    CHECK(!bb_basis_has_left_out(NEW(basis, bb_compute, finite, options)));
    OK(bb_options_set_isolated, options, 0);
    REFUSED(BB_NOT_ZERO_DIMENSIONAL, "", solutions, bb_ideal_solve, mixed, options);
}

TEST(a_curve_has_a_groebner_basis_and_normal_forms_on_request) {
    bb_ideal *circle = ideal_of(CIRCLE);
    const bb_poly *power = poly(bb_ideal_ring(circle), "x^4");
    bb_options *options = NEW(options, bb_options_new);
    bb_polys *found;
    FAILS(BB_NOT_ZERO_DIMENSIONAL, "", bb_ideal_groebner_basis, circle, BB_ORDER_DEGREVLEX, options,
          &found, NULL);
    OK(bb_options_set_any_dimension, options, 1);
    OK(bb_ideal_groebner_basis, circle, BB_ORDER_DEGREVLEX, options, &found, NULL);
    CHECK(bb_polys_length(KEEP(polys, found)) == 1);
    CHECK(is_poly(bb_polys_get(found, 0), "x^2 + y^2 - 1"));
    OK(bb_ideal_normal_forms, circle, &power, 1, options, &found, NULL);
    CHECK(is_poly(bb_polys_get(KEEP(polys, found), 0), "y^4 - 2*y^2 + 1"));
    FAILS(BB_INVALID_INPUT, "degrevlex", bb_ideal_groebner_basis, circle, BB_ORDER_LEX, options,
          &found, NULL);
}
