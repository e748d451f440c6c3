/* The C test suite: how a test is declared, what it can assert, and inputs that many share. */
#ifndef SUITE_H
#define SUITE_H

#define _GNU_SOURCE
#include <borderbasis.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each test runs in a process of its own, and fails if anything at all is printed. A NATIVE_TEST
 * is left out under valgrind and the sanitizers, for which it is too long or too close to the
 * system. */
#define TEST(name) DECLARE_TEST(name, 0)
#define NATIVE_TEST(name) DECLARE_TEST(name, 1)
#define DECLARE_TEST(name, native)                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void add_##name(void) { add_test(#name, name, native); }   \
    static void name(void)

void add_test(const char *name, void (*body)(void), int native);
extern int instrumented;

/* Ends a test for want of an outside program. */
_Noreturn void skip(const char *program);

/* A test that hangs is ended after this long. */
enum { PATIENCE_SECONDS = 300 };

/* Runs a test in a process of its own, and gives its exit code and all that it has printed. */
int run_apart(const char *name, void (*body)(void), FILE **output);

/* Not on Windows: runs a function in a child process, and returns its exit code, or 128 + its
 * signal. */
int in_child(int (*body)(void *), void *argument);

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define HERE __FILE__, __LINE__

_Noreturn void fail(const char *file, int line, const char *format, ...);
void check_text(const char *file, int line, const char *found, const char *expected);
void check_status(const char *file, int line, bb_status found, bb_status expected, bb_error *error,
                  const char *words);

#define CHECK(condition) ((condition) ? (void)0 : fail(HERE, "%s", #condition))
#define SAME(found, expected) check_text(HERE, found, expected)
#define SAME_ARRAY(type, found, ...)                                                               \
    CHECK(memcmp(found, (type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__})) == 0)

/* These call a function with `err` appended. FAILS also looks for words in the message, and gives
 * the error. */
#define OK(function, ...) ((void)FAILS(BB_OK, "", function, __VA_ARGS__))
#define FAILS(status, words, function, ...)                                                        \
    ({                                                                                             \
        bb_error *error_ = (bb_error *)1;                                                          \
        bb_status status_ = function(__VA_ARGS__, &error_);                                        \
        check_status(HERE, status_, status, error_, words);                                        \
        KEEP(error, error_);                                                                       \
    })

/* These append `out` too, and give the result, which lives until `release`. */
#define NEW(type, ...)                                                                             \
    ({                                                                                             \
        bb_##type *new_;                                                                           \
        OK(__VA_ARGS__, &new_);                                                                    \
        KEEP(type, new_);                                                                          \
    })
#define TEXT(...) NEW(string, __VA_ARGS__)
#define VALUE(type, ...)                                                                           \
    ({                                                                                             \
        type value_;                                                                               \
        OK(__VA_ARGS__, &value_);                                                                  \
        value_;                                                                                    \
    })
#define REFUSED(status, words, type, function, ...)                                                \
    ({                                                                                             \
        bb_##type *out_ = (bb_##type *)1;                                                          \
        bb_error *refusal_ = FAILS(status, words, function, __VA_ARGS__, &out_);                   \
        CHECK(out_ == NULL);                                                                       \
        refusal_;                                                                                  \
    })

typedef char bb_string;
#define KEEP(type, handle) ((bb_##type *)keep(handle, (void (*)(void *))bb_##type##_free))
void *keep(void *handle, void (*destroy)(void *));

/* Frees what this thread has kept, the oldest first, so that rings go before their polynomials. */
void release(void);

/* The paper's five points, its example of dimension 18, and its example without a basis. */
extern const char FIVE_POINTS[], DIMENSION_18[], STOPS_IN_T7[];
/* The paper's algorithm stops in T7 on this one, whose marks six order ideals avoid. */
extern const char NEEDS_SEARCH[];

bb_ring *plane(uint64_t characteristic);
bb_poly *poly(const bb_ring *ring, const char *text);
bb_ideal *ideal_of(const char *file);
bb_basis *basis_of(const char *file);
bb_order_ideal *order_ideal_of(const bb_ring *ring, const char *terms);
bb_options *with_method(bb_method method);
/* The file of Katsura's system with 2^n solutions. */
const char *katsura(int n, uint64_t characteristic);

const char *terms_text(const bb_ring *ring, const bb_terms *terms);
const char *numbers_text(const bb_coefficients *numbers);
/* The border and every coefficient, so that equal texts mean equal bases. */
const char *fingerprint(const bb_basis *basis);
int is_poly(const bb_poly *found, const char *expected);

#endif
