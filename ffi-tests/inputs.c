/* Inputs that many tests share, and short ways to make and compare handles. */
#include "suite.h"

const char FIVE_POINTS[] =
    "x, y\n0\nx^2 + [x*y] - 1/2*y^2 - x - 1/2*y,\n[y^3] - y,\n[x*y^2] - x*y\n";
const char DIMENSION_18[] =
    "x,y,z\n0\n[x^3] + x - 1, y^2 + y*z + z^2 + [x*z] + x^2, z^3 + [x^2*z] + x*y*z - y";
const char STOPS_IN_T7[] = "x,y\n0\n[x^3], [y^3], x^2 + [x*y] + y^2";
const char NEEDS_SEARCH[] = "x,y,z\n0\n-2*[x*z^2] + x^3 + y^3, [y*z] + 2*x*z + y^2 - 2*x, -2*[z^2]";

bb_ring *plane(uint64_t characteristic) {
    const char *names[] = {"x", "y"};
    return NEW(ring, bb_ring_new, names, 2, characteristic);
}

bb_poly *poly(const bb_ring *ring, const char *text) {
    return NEW(poly, bb_poly_parse, ring, text);
}

bb_ideal *ideal_of(const char *file) { return NEW(ideal, bb_ideal_parse, file, strlen(file)); }

bb_basis *basis_of(const char *file) { return NEW(basis, bb_compute, ideal_of(file), NULL); }

bb_order_ideal *order_ideal_of(const bb_ring *ring, const char *text) {
    bb_terms *terms = NEW(terms, bb_terms_parse, ring, text, NULL);
    return NEW(order_ideal, bb_order_ideal_new, ring, bb_terms_exponents(terms),
               bb_terms_length(terms), NULL);
}

bb_options *with_method(bb_method method) {
    bb_options *options = NEW(options, bb_options_new);
    OK(bb_options_set_method, options, method);
    return options;
}

const char *katsura(int n, uint64_t characteristic) {
    char *file = keep(malloc(20 * (n + 2) * (2 * n + 2)), free), *end = file;
    for (int i = 0; i <= n; i++) end += sprintf(end, "%su%d", i ? "," : "", i);
    end += sprintf(end, "\n%llu\n", (unsigned long long)characteristic);
    for (int m = 0; m < n; m++) {
        for (int i = m - n; i <= n; i++) end += sprintf(end, "+u%d*u%d", abs(i), abs(m - i));
        end += sprintf(end, "-u%d,", m);
    }
    for (int i = -n; i <= n; i++) end += sprintf(end, "+u%d", abs(i));
    strcpy(end, "-1");
    return file;
}

const char *terms_text(const bb_ring *ring, const bb_terms *terms) {
    CHECK(terms);
    return TEXT(bb_terms_text, ring, bb_terms_exponents(terms), bb_terms_length(terms), NULL);
}

const char *numbers_text(const bb_coefficients *numbers) {
    return TEXT(bb_coefficients_text, numbers, NULL);
}

const char *fingerprint(const bb_basis *basis) {
    size_t length = bb_basis_length(basis);
    bb_matrix *tails = NEW(matrix, bb_basis_tails, basis, 0, length, NULL);
    const char *border =
        TEXT(bb_terms_text, bb_basis_ring(basis), bb_basis_border(basis), length, NULL);
    const char *values = numbers_text(NEW(coefficients, bb_matrix_dense, tails, NULL));
    char *text;
    CHECK(asprintf(&text, "%s;%s", border, values) > 0);
    return keep(text, free);
}

int is_poly(const bb_poly *found, const char *expected) {
    return VALUE(int, bb_poly_equal, found, poly(bb_poly_ring(found), expected));
}
