/* Cancellation by callback, token and clock, and callbacks that call the library. */
#include "../suite.h"

#include <math.h>

struct countdown {
    size_t left;
    bb_phase last;
};

static int count_down(bb_phase phase, uint64_t done, uint64_t total, void *userdata) {
    struct countdown *countdown = userdata;
    (void)done, (void)total;
    countdown->last = phase;
    return countdown->left-- == 0;
}

/* Cancels at each check point in turn, until the run gets through. Returns the phases as bits. */
static unsigned cancel_everywhere(const char *file, bb_options *options) {
    bb_ideal *ideal = ideal_of(file);
    const char *expected = fingerprint(NEW(basis, bb_compute, ideal, options));
    struct countdown countdown;
    OK(bb_options_set_progress, options, count_down, &countdown);
    unsigned phases = 0;
    for (size_t stop = 0;; stop += instrumented ? 1 + stop / 8 : 1) {
        countdown.left = stop;
        bb_basis *basis;
        bb_status status = bb_compute(ideal, options, &basis, NULL);
        if (status == BB_OK) {
            CHECK(countdown.left <= stop);
            SAME(fingerprint(KEEP(basis, basis)), expected);
            return phases;
        }
        CHECK(status == BB_CANCELLED && basis == NULL && countdown.left == SIZE_MAX);
        phases |= 1u << countdown.last;
    }
}

TEST(cancel_the_papers_algorithm_at_each_check_point) {
    CHECK(cancel_everywhere(FIVE_POINTS, with_method(BB_METHOD_MARKING)) >> BB_PHASE_MARKING & 1);
    bb_options *backtracking = with_method(BB_METHOD_MARKING);
    OK(bb_options_set_backtrack, backtracking, 1);
    CHECK(cancel_everywhere(NEEDS_SEARCH, backtracking) >> BB_PHASE_MARKING & 1);
}

TEST(cancel_a_certified_search_over_q_at_each_check_point) {
    bb_options *options = with_method(BB_METHOD_SEARCH);
    OK(bb_options_set_certify, options, 1);
    OK(bb_options_set_threads, options, 1);
    unsigned phases = cancel_everywhere(NEEDS_SEARCH, options);
    bb_phase expected[] = {BB_PHASE_ENGINE, BB_PHASE_SEARCH, BB_PHASE_LIFTING, BB_PHASE_CERTIFYING};
    for (size_t i = 0; i < COUNT(expected); i++)
        if (!(phases >> expected[i] & 1)) fail(HERE, "no check point in phase %d", expected[i]);
}

NATIVE_TEST(cancel_a_run_on_several_threads) {
    bb_ideal *ideal = ideal_of(katsura(9, 1073741827));
    bb_options *options = with_method(BB_METHOD_AUTO);
    OK(bb_options_set_threads, options, 4);
    struct countdown countdown;
    OK(bb_options_set_progress, options, count_down, &countdown);
    bb_basis *basis = NULL;
    for (size_t stop = 0; !basis; stop += 1 + stop / 3) {
        countdown.left = stop;
        bb_status status = bb_compute(ideal, options, &basis, NULL);
        CHECK(status == (countdown.left > stop ? BB_CANCELLED : BB_OK));
    }
    SAME(fingerprint(KEEP(basis, basis)), fingerprint(NEW(basis, bb_compute, ideal, NULL)));
}

TEST(reading_and_writing_name_their_phases) {
    bb_options *options = with_method(BB_METHOD_AUTO);
    struct countdown countdown = {.left = SIZE_MAX, .last = -1};
    OK(bb_options_set_progress, options, count_down, &countdown);
    bb_ideal *ideal = NEW(ideal, bb_ideal_parse_with, FIVE_POINTS, strlen(FIVE_POINTS), options);
    CHECK(countdown.last == BB_PHASE_PARSING);
    TEXT(bb_ideal_write, ideal, BB_FORMAT_TEXT, options);
    CHECK(countdown.last == BB_PHASE_PRINTING);
}

TEST(a_cancelled_iterator_goes_on_where_it_stopped) {
    bb_orders *orders =
        NEW(orders, bb_orders_new, ideal_of(NEEDS_SEARCH), BB_SCOPE_DEGREE_COMPATIBLE, NULL);
    bb_options *options = with_method(BB_METHOD_AUTO);
    struct countdown countdown;
    OK(bb_options_set_progress, options, count_down, &countdown);
    size_t found = 0, cancelled = 0;
    for (size_t stop = 0;; stop++) {
        countdown.left = stop;
        bb_order_ideal *next;
        bb_status status = bb_orders_next(orders, options, &next, NULL);
        CHECK(status == BB_OK || status == BB_CANCELLED);
        cancelled += status == BB_CANCELLED;
        if (status == BB_CANCELLED) continue;
        if (!KEEP(order_ideal, next)) break;
        found++;
        stop = SIZE_MAX;
    }
    CHECK(found == 6 && cancelled > 0);
}

TEST(a_token_cancels_until_it_is_reset) {
    bb_ideal *ideal = ideal_of(FIVE_POINTS);
    bb_options *options = with_method(BB_METHOD_AUTO);
    bb_cancel *token = VALUE(bb_cancel *, bb_cancel_new);
    OK(bb_options_set_cancel, options, token);
    bb_cancel_request(token);
    CHECK(bb_cancel_is_requested(token));
    REFUSED(BB_CANCELLED, "cancelled", basis, bb_compute, ideal, options);
    bb_cancel_reset(token);
    NEW(basis, bb_compute, ideal, options);

    bb_cancel_request(token);
    bb_cancel_free(token);
    REFUSED(BB_CANCELLED, "cancelled", basis, bb_compute, ideal, options);
    OK(bb_options_set_cancel, options, NULL);
    NEW(basis, bb_compute, ideal, options);
}

TEST(the_time_limit_cancels) {
    bb_options *options = with_method(BB_METHOD_AUTO);
    OK(bb_options_set_time_limit, options, 0.05);
    FAILS(BB_INVALID_INPUT, "time", bb_options_set_time_limit, options, NAN);
    FAILS(BB_INVALID_INPUT, "time", bb_options_set_time_limit, options, -1);
    REFUSED(BB_CANCELLED, "time", basis, bb_compute, ideal_of(katsura(14, 0)),
            options);
    OK(bb_options_set_time_limit, options, INFINITY);
    NEW(basis, bb_compute, ideal_of(FIVE_POINTS), options);
}

struct visit {
    bb_options *options;
    bb_ideal *ideal;
    bb_orders *orders;
};

static int reenter(bb_phase phase, uint64_t done, uint64_t total, void *userdata) {
    struct visit *visit = userdata;
    (void)phase, (void)done, (void)total;
    if (!visit->options) return 0;
    OK(bb_options_set_progress, visit->options, NULL, NULL);
    CHECK(bb_basis_dimension(NEW(basis, bb_compute, visit->ideal, visit->options)) == 12);
    bb_options_free(visit->options);
    visit->options = NULL;
    if (visit->orders)
        REFUSED(BB_INVALID_INPUT, "in use", order_ideal, bb_orders_next, visit->orders, NULL);
    return 0;
}

static bb_options *reentering(struct visit *visit) {
    visit->options = VALUE(bb_options *, bb_options_new);
    OK(bb_options_set_progress, visit->options, reenter, visit);
    return visit->options;
}

TEST(a_callback_may_compute_and_free_the_options) {
    struct visit visit = {.ideal = ideal_of(NEEDS_SEARCH)};
    CHECK(bb_basis_dimension(NEW(basis, bb_compute, visit.ideal, reentering(&visit))) == 12);
    CHECK(visit.options == NULL);
    visit.orders = NEW(orders, bb_orders_new, visit.ideal, BB_SCOPE_DEGREE_COMPATIBLE, NULL);
    CHECK(VALUE(uint64_t, bb_orders_count, visit.orders, reentering(&visit)) == 6);
    CHECK(visit.options == NULL);
}
