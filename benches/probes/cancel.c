/* cancel FILE [solve]: how long a request to cancel a basis, or a proved solve, can take.
 *
 * All runs have one thread. A whole one gives the longest gap between check points, with its start and its end counted as
 * such. Further runs are cancelled at check points spread over it, and timed until they return. */
#include "probe.h"

typedef struct {
    size_t passed, cancel_at;
    double last, longest_gap;
} watch;

static int check_point(bb_phase phase, uint64_t done, uint64_t total, void *userdata) {
    (void)phase, (void)done, (void)total;
    watch *seen = userdata;
    if (seen->passed == seen->cancel_at) return 1;
    double time = now();
    if (time - seen->last > seen->longest_gap) seen->longest_gap = time - seen->last;
    seen->last = time;
    return ++seen->passed == seen->cancel_at;
}

/* Returns the time from the last check point to the end of the call. */
static double run(const bb_ideal *ideal, int solves, watch *seen, bb_status expected) {
    bb_options *options;
    bb_basis *basis = NULL;
    bb_solutions *solutions = NULL;
    must(bb_options_new(&options, &error));
    must(bb_options_set_threads(options, 1, &error));
    must(bb_options_set_progress(options, check_point, seen, &error));
    must(bb_options_set_certify(options, solves, &error));
    seen->last = now();
    bb_status status = solves ? bb_ideal_solve(ideal, options, &solutions, NULL)
                              : bb_compute(ideal, options, &basis, NULL);
    if (status != expected) exit(1);
    double rest = now() - seen->last;
    bb_basis_free(basis);
    bb_solutions_free(solutions);
    bb_options_free(options);
    return rest;
}

static double larger(double a, double b) { return a > b ? a : b; }

int main(int argc, char **argv) {
    if (argc < 2) return 2;
    bb_ideal *ideal = read_ideal(argv[1]);
    watch whole = {.cancel_at = SIZE_MAX};
    double rest = run(ideal, argc > 2, &whole, BB_OK), unwinding = 0;
    for (size_t percent = 15; percent < 100; percent += 40) {
        watch part = {.cancel_at = 1 + whole.passed * percent / 100};
        unwinding = larger(unwinding, run(ideal, argc > 2, &part, BB_CANCELLED));
    }
    printf("{\"check_points\": %zu, \"gap\": %.9f, \"unwinding\": %.9f}\n", whole.passed,
           larger(whole.longest_gap, rest), unwinding);
    return 0;
}
