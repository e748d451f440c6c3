/* The threads that the library starts. This file stands in for pthread_create, to count them and to
 * refuse them; the sanitizers do the same, and so go without it. */
#include "../suite.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>

static atomic_int attempts, refusing, joined;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*body)(void *),
                   void *argument) {
    attempts++;
    __typeof__(pthread_create) *real = dlsym(RTLD_NEXT, "pthread_create");
    return refusing ? EAGAIN : real(thread, attributes, body, argument);
}

int pthread_join(pthread_t thread, void **result) {
    joined++;
    __typeof__(pthread_join) *real = dlsym(RTLD_NEXT, "pthread_join");
    return real(thread, result);
}

/* A computation that is large enough to ask for threads. */
static const char *threaded(void) {
    bb_options *options = with_method(BB_METHOD_AUTO);
    OK(bb_options_set_threads, options, 3);
    attempts = joined = 0;
    const char *file =
        instrumented ? katsura(6, 0) : katsura(9, 1073741827);
    bb_basis *basis = NEW(basis, bb_compute, ideal_of(file), options);
    CHECK(attempts > 0);
    CHECK(joined == (refusing ? 0 : attempts));
    return fingerprint(basis);
}

TEST(a_small_call_starts_no_thread) {
    basis_of(FIVE_POINTS);
    basis_of(DIMENSION_18);
    NEW(basis, bb_compute, ideal_of(FIVE_POINTS), with_method(BB_METHOD_SEARCH));
    CHECK(attempts == 0);
}

TEST(the_result_is_the_same_where_no_thread_can_be_started) {
    const char *expected = threaded();
    refusing = 1;
    SAME(threaded(), expected);
}

static int compute_again(void *expected) {
    SAME(threaded(), expected);
    return 0;
}

TEST(a_child_computes_after_its_parent_used_threads) {
    CHECK(in_child(compute_again, (void *)threaded()) == 0);
}
