/* Under `ulimit -v` and `ulimit -d`, running out of memory is a status. */
#include "../suite.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum { PRIME = 1073741827 };

/* Leaves the process this much more than it has, as `ulimit -v` or `ulimit -d` would. */
static void confine(int resource, size_t megabytes) {
    size_t pages[6];
    FILE *statm = fopen("/proc/self/statm", "r");
    for (size_t i = 0; i < COUNT(pages); i++) CHECK(statm && fscanf(statm, "%zu", &pages[i]) == 1);
    fclose(statm);
    size_t used = pages[resource == RLIMIT_AS ? 0 : 5] * getpagesize();
    struct rlimit limit = {used + (megabytes << 20), RLIM_INFINITY};
    CHECK(setrlimit(resource, &limit) == 0);
}

/* Some calls on an input. Each runs in a process of its own, and so frees nothing. */
typedef bb_status job(const void *input, bb_error **err);

struct trial {
    job *job;
    const void *input;
    size_t megabytes;
    int resource, on_thread;
    bb_status status;
};

static void *run_confined(void *argument) {
    struct trial *trial = argument;
    bb_error *error;
    confine(trial->resource, trial->megabytes);
    trial->status = trial->job(trial->input, &error);
    if (trial->status != BB_OK) check_status(HERE, trial->status, BB_LIMIT, error, "memory");
    return NULL;
}

static int run_trial(void *argument) {
    struct trial *trial = argument;
    pthread_t thread;
    if (trial->on_thread)
        CHECK(!pthread_create(&thread, NULL, run_confined, trial) && !pthread_join(thread, NULL));
    else
        run_confined(trial);
    return trial->status;
}

/* Raises the limit from nothing until the job gets through. Until then it must say BB_LIMIT. */
static void under_rising_limits(job *job, const void *input) {
    struct trial trial = {.job = job, .input = input};
    for (size_t size = 0, step = 0;; size += 4 + size / 6, step++) {
        trial.megabytes = size;
        trial.resource = step % 3 == 1 ? RLIMIT_DATA : RLIMIT_AS;
        trial.on_thread = step % 3 == 2;
        int code = in_child(run_trial, &trial);
        if (code == BB_OK && size > 0) return;
        if (code != BB_LIMIT || size > 4000)
            fail(HERE, "the job ends with code %d at step %zu, with %zu MB", code, step, size);
    }
}

#define TRY(function, ...)                                                                         \
    if (function(__VA_ARGS__, err) != BB_OK) return bb_error_status(*err)

static const bb_options *settings;

static bb_status solve(const void *file, bb_error **err) {
    bb_ideal *ideal;
    bb_basis *basis;
    TRY(bb_ideal_parse, file, strlen(file), &ideal);
    return bb_compute(ideal, settings, &basis, err);
}

/* Solves, and takes the basis out in each of the large ways. */
static bb_status solve_and_export(const void *file, bb_error **err) {
    bb_ideal *ideal;
    bb_basis *basis;
    bb_matrix *tails;
    bb_coefficients *dense;
    char *text;
    TRY(bb_ideal_parse, file, strlen(file), &ideal);
    TRY(bb_compute, ideal, NULL, &basis);
    TRY(bb_basis_tails, basis, 0, bb_basis_length(basis), NULL, &tails);
    TRY(bb_matrix_dense, tails, NULL, &dense);
    return bb_basis_write(basis, BB_FORMAT_JSON, NULL, &text, err);
}

NATIVE_TEST(memory_runs_out_cleanly_over_a_prime_field) {
    under_rising_limits(solve_and_export, katsura(10, PRIME));
}

NATIVE_TEST(memory_runs_out_cleanly_over_q) {
    under_rising_limits(solve_and_export, katsura(7, 0));
}

NATIVE_TEST(memory_runs_out_cleanly_on_a_vast_sparse_quotient) {
    under_rising_limits(solve, "a,b,c,d,e\n101\na^14 - b, b^14 - 1, c^14 - 1, d^14 - 1, e^14 - 1");
}

NATIVE_TEST(memory_runs_out_cleanly_in_the_papers_algorithm) {
    settings = with_method(BB_METHOD_MARKING);
    under_rising_limits(solve, "a,b,c,d,e\n101\na^5 - b, b^5 - 1, c^5 - d, d^5 - 1, e^5 - a*b");
}

static bb_status expand(const void *ring, bb_error **err) {
    bb_poly *power;
    char *text;
    TRY(bb_poly_parse, ring, "(x + 1)^400 * (y + 1)^400", &power);
    return bb_poly_text(power, NULL, &text, err);
}

NATIVE_TEST(memory_runs_out_cleanly_in_the_parser) { under_rising_limits(expand, plane(0)); }

static bb_status work_in_quotient(const void *basis, bb_error **err) {
    bb_poly *f;
    bb_matrix *matrix;
    bb_coefficients *minimal;
    bb_polys *lex;
    TRY(bb_poly_parse, bb_basis_ring(basis), "u1*u2 + u3", &f);
    TRY(bb_basis_multiplication_matrix, basis, f, NULL, &matrix);
    TRY(bb_basis_minimal_polynomial, basis, f, NULL, &minimal);
    return bb_basis_groebner_basis(basis, BB_ORDER_LEX, NULL, &lex, err);
}

NATIVE_TEST(memory_runs_out_cleanly_in_the_quotient) {
    under_rising_limits(work_in_quotient, basis_of(katsura(10, PRIME)));
}

static bb_status divide(const void *basis, bb_error **err) {
    bb_poly *f;
    bb_polys *quotients;
    TRY(bb_poly_parse, bb_basis_ring(basis), "x^400*y^400", &f);
    return bb_basis_divide(basis, f, NULL, &quotients, NULL, err);
}

NATIVE_TEST(memory_runs_out_cleanly_in_division) {
    under_rising_limits(divide, basis_of("x,y\n32003\nx^2 - y - 1, y^2 - x - 3"));
}

static bb_status interpolate(const void *points, bb_error **err) {
    bb_basis *basis;
    return bb_points_vanishing_ideal(points, NULL, 0, NULL, &basis, err);
}

NATIVE_TEST(memory_runs_out_cleanly_on_points) {
    uint64_t residues[2 * 1500], state = 1;
    for (size_t i = 0; i < COUNT(residues); i++) residues[i] = state = state * 48271 % 2147483647;
    bb_coefficients *all =
        NEW(coefficients, bb_coefficients_from_residues, residues, COUNT(residues));
    under_rising_limits(interpolate, NEW(points, bb_points_new, plane(PRIME), all, NULL));
}

NATIVE_TEST(input_past_a_stated_limit_is_refused_within_4_gb) {
    const char *files[] = {
        "a,b,c,d,e,f,g,h\n0\n(a + b + c + d + e + f + g + h + 1)^5000",
        "x\n0\nx - ((((9^99)^99)^99)^99)^99",
        "x\n7\nx^1000000000 - 1",
        "a,b,c,d,e,f,g,h\n7\na^1000, b^1000, c^1000, d^1000, e^1000, f^1000, g^1000, h^1000",
    };
    confine(RLIMIT_AS, 4000);
    for (size_t i = 0; i < COUNT(files); i++) {
        bb_error *error = FAILS(BB_LIMIT, "", solve, files[i]);
        if (strstr(bb_error_message(error), "memory")) fail(HERE, "no limit refuses %s", files[i]);
    }
}

NATIVE_TEST(memory_runs_out_cleanly_for_a_host_that_hoards_small_results) {
    bb_basis *basis = basis_of(DIMENSION_18);
    bb_poly *hoarded;
    bb_error *error;
    size_t count = 0;
    confine(RLIMIT_AS, 64);
    while (bb_basis_polynomial(basis, 7, &hoarded, &error) == BB_OK) count++;
    CHECK(count > 1000 && bb_error_status(error) == BB_LIMIT);

    /* With not a byte left, there is still an error to read. */
    while ((hoarded = malloc(16))) __asm__ volatile("" ::"r"(hoarded));
    CHECK(bb_basis_polynomial(basis, 7, &hoarded, &error) == BB_LIMIT);
    CHECK(strstr(bb_error_message(error), "memory"));
    bb_error_free(error);
}

NATIVE_TEST(memory_for_a_copy_of_a_vast_array_is_refused) {
    size_t bytes = (size_t)8 << 30;
    void *zeros = mmap(NULL, bytes, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    CHECK(zeros != MAP_FAILED);
    confine(RLIMIT_AS, 1000);
    REFUSED(BB_LIMIT, "memory", coefficients, bb_coefficients_from_residues, zeros, bytes / 8);
    REFUSED(BB_LIMIT, "memory", coefficients, bb_coefficients_from_int64, zeros, NULL, bytes / 8);
    REFUSED(BB_LIMIT, "", order_ideal, bb_order_ideal_new, plane(0), zeros, bytes / 8, NULL);
    REFUSED(BB_LIMIT, "memory", string, bb_integers_text, zeros, bytes / 4, 4, NULL);
    REFUSED(BB_LIMIT, "variables", ring, bb_ring_new, zeros, bytes / 8, 0);
}
