/* Records the steps of Kaspar's algorithm, which the library hands to a callback: Macaulay2 cannot
 * safely be called back. trace.m2 reads the recording.
 *
 * A recording is a string of fields, each ended by a form feed. A step has: its text; its number
 * and the next; the exponents of U; those of O; the lengths of V and W; and for each polynomial of
 * those its mark, its exponents and its coefficients. Numbers have commas between them. */

#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>

#include "borderbasis.h"

struct recorder {
    FILE *stream;
    size_t nvars;
    int failed;
};

/* Takes the text that a call of the library has made, which is NULL if that call failed. */
static void put_text(struct recorder *r, char *text) {
    r->failed |= !text || fprintf(r->stream, "%s\f", text) < 0;
    bb_string_free(text);
}

static void put_exponents(struct recorder *r, const uint32_t *exponents, size_t terms) {
    char *text;
    bb_integers_text(exponents, terms * r->nvars, sizeof *exponents, NULL, &text, NULL);
    put_text(r, text);
}

static void put_terms(struct recorder *r, const bb_terms *terms) {
    put_exponents(r, bb_terms_exponents(terms), bb_terms_length(terms));
}

static void put_pair(struct recorder *r, size_t first, size_t second) {
    r->failed |= fprintf(r->stream, "%zu,%zu\f", first, second) < 0;
}

static void put_polynomials(struct recorder *r, const bb_trace *trace, bb_trace_list list) {
    for (size_t i = 0; i < bb_trace_length(trace, list); i++) {
        const bb_poly *poly = bb_trace_polynomial(trace, list, i);
        char *text;
        put_exponents(r, bb_trace_mark(trace, list, i), 1);
        put_exponents(r, bb_poly_exponents(poly), bb_poly_length(poly));
        bb_coefficients_text(bb_poly_coefficients(poly), NULL, &text, NULL);
        put_text(r, text);
    }
}

static void put_step(const bb_trace *trace, void *recorder) {
    struct recorder *r = recorder;
    char *text;
    bb_trace_text(trace, &text, NULL);
    put_text(r, text);
    put_pair(r, bb_trace_step(trace), bb_trace_next_step(trace));
    put_terms(r, bb_trace_universe(trace));
    put_terms(r, bb_trace_order_ideal(trace));
    put_pair(r, bb_trace_length(trace, BB_TRACE_V), bb_trace_length(trace, BB_TRACE_W));
    put_polynomials(r, trace, BB_TRACE_V);
    put_polynomials(r, trace, BB_TRACE_W);
}

void bb_recording_free(char *recording) {
    free(recording);
}

/* Runs bb_compute, for which a stop in T7 is a success here. If there was no memory for the
 * recording, the status is BB_OK and *out is NULL. */
bb_status bb_recording_new(const bb_ideal *ideal, bb_options *options, char **out, bb_error **err) {
    char *recording = NULL;
    size_t length;
    struct recorder r = {open_memstream(&recording, &length), bb_ring_nvars(bb_ideal_ring(ideal)), 0};
    *out = NULL;
    if (!r.stream) return BB_OK;

    bb_basis *basis;
    bb_options_set_trace(options, put_step, &r, NULL);
    bb_status status = bb_compute(ideal, options, &basis, err);
    bb_options_set_trace(options, NULL, NULL, NULL);
    bb_basis_free(basis);
    if (status == BB_NOT_ORDER_IDEAL) {
        bb_error_free(*err);
        *err = NULL;
        status = BB_OK;
    }

    r.failed |= fclose(r.stream) != 0;
    if (status == BB_OK && !r.failed) *out = recording;
    else free(recording);
    return status;
}
