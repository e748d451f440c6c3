/* Hosts with threads of their own, and with small stacks. */
#include "../suite.h"

#include <pthread.h>

static const uint64_t FIELDS[] = {0, 2, 3, 251, 32003, 1073741827, 4294967311, 9223372036854775783};

struct job {
    const char *file, *expected, *expected_power;
    const bb_basis *shared;
    const bb_options *options;
    pthread_t thread;
};

static const char *high_power(const bb_basis *basis) {
    bb_poly *power = poly(bb_basis_ring(basis), "x^30*y^7");
    return TEXT(bb_poly_text, NEW(poly, bb_basis_normal_form, basis, power, NULL), NULL);
}

static void *work(void *argument) {
    struct job *job = argument;
    for (int round = 0; round < (instrumented ? 1 : 10); round++) {
        SAME(high_power(job->shared), job->expected_power);
        SAME(fingerprint(NEW(basis, bb_compute, ideal_of(job->file), job->options)), job->expected);
        release();
    }
    return NULL;
}

TEST(eight_threads_compute_in_different_fields_and_share_one_basis) {
    /* The expected value is from another handle, so that the threads find the shared one unused. */
    struct job jobs[COUNT(FIELDS)], common = {.expected_power = high_power(basis_of(DIMENSION_18)),
                                              .shared = basis_of(DIMENSION_18),
                                              .options = with_method(BB_METHOD_SEARCH)};
    for (size_t i = 0; i < COUNT(jobs); i++) {
        char *file = keep(malloc(200), free);
        sprintf(file, "x,y,z\n%llu\nx^4 + y*z^2 - 7*x + 1, y^3 + 5*x*z - y, z^3 + x*y + 11",
                (unsigned long long)FIELDS[i]);
        jobs[i] = common;
        jobs[i].file = file;
        jobs[i].expected = fingerprint(basis_of(file));
    }
    for (size_t i = 0; i < COUNT(jobs); i++)
        CHECK(pthread_create(&jobs[i].thread, NULL, work, &jobs[i]) == 0);
    for (size_t i = 0; i < COUNT(jobs); i++) pthread_join(jobs[i].thread, NULL);
}

static int check_thread(bb_phase phase, uint64_t done, uint64_t total, void *caller) {
    (void)phase, (void)done, (void)total;
    CHECK(pthread_equal(pthread_self(), *(pthread_t *)caller));
    return 0;
}

TEST(threads_change_neither_the_result_nor_where_callbacks_run) {
    bb_ideal *ideal = ideal_of(katsura(instrumented ? 4 : 6, 0));
    bb_options *options = with_method(BB_METHOD_AUTO);
    pthread_t caller = pthread_self();
    OK(bb_options_set_progress, options, check_thread, &caller);
    OK(bb_options_set_threads, options, 1);
    const char *alone = fingerprint(NEW(basis, bb_compute, ideal, options));
    OK(bb_options_set_threads, options, 4);
    SAME(fingerprint(NEW(basis, bb_compute, ideal, options)), alone);
}

static char *nested(size_t depth) {
    char *text = keep(calloc(2 * depth + 2, 1), free);
    memset(text, '(', depth);
    text[depth] = 'x';
    memset(text + depth + 1, ')', depth);
    return text;
}

static void *go_deep(void *unused) {
    for (size_t depth = 10; depth <= 1000000; depth *= 10) {
        bb_poly *f;
        bb_status status = bb_poly_parse(plane(0), nested(depth), &f, NULL);
        CHECK(status == BB_OK ? is_poly(KEEP(poly, f), "x") : status == BB_LIMIT);
    }
    bb_options *options = with_method(BB_METHOD_AUTO);
    OK(bb_options_set_certify, options, 1);
    CHECK(bb_basis_dimension(NEW(basis, bb_compute, ideal_of(NEEDS_SEARCH), options)) == 12);
    const char *wide = katsura(instrumented ? 5 : 9, 1073741827);
    CHECK(bb_basis_dimension(basis_of(wide)) == (instrumented ? 32 : 512));

    bb_basis *tall = basis_of(instrumented ? "x\n101\nx^300 - 1" : "x\n101\nx^5000 - 1");
    CHECK(VALUE(int, bb_basis_contains, tall, poly(bb_basis_ring(tall), "x^15000000 - 1"), NULL));
    bb_orders *orders = NEW(orders, bb_orders_of_basis, tall, NULL, 0, BB_SCOPE_ALL, NULL);
    CHECK(VALUE(uint64_t, bb_orders_count, orders, NULL) == 1);
    release();
    return unused;
}

TEST(a_stack_of_256_kb_is_enough) {
    pthread_attr_t small;
    pthread_t thread;
    CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, 256 << 10) == 0);
    CHECK(pthread_create(&thread, &small, go_deep, NULL) == 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&small);
}
