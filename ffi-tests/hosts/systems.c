/* The main job at its real size. Each basis has the known size, and holds the generators. */
#include "../suite.h"

enum { PRIME = 1073741827 };

static bb_basis *solve(const bb_ideal *ideal, size_t dimension, size_t border) {
    bb_basis *basis = NEW(basis, bb_compute, ideal, NULL);
    CHECK(bb_basis_dimension(basis) == dimension);
    CHECK(border == 0 || bb_basis_length(basis) == border);
    for (size_t i = 0; i < bb_ideal_length(ideal); i++)
        CHECK(VALUE(int, bb_basis_contains, basis, NEW(poly, bb_ideal_generator, ideal, i), NULL));
    return basis;
}

/* A system of benches/systems.py. */
static bb_ideal *named(const char *name, uint64_t characteristic) {
    char command[200], *file = NULL;
    size_t capacity = 0;
    if (getenv("WITHOUT_PYTHON")) skip("Python 3.10");
    snprintf(command, sizeof command, "${PYTHON:-python3} benches/systems.py %s %llu", name,
             (unsigned long long)characteristic);
    FILE *pipe = popen(command, "r");
    CHECK(pipe && getdelim(&file, &capacity, 0, pipe) > 0 && pclose(pipe) == 0);
    return ideal_of(keep(file, free));
}

NATIVE_TEST(system_katsura_12) { solve(named("katsura-12", PRIME), 4096, 22839); }
NATIVE_TEST(system_eco_12) { solve(named("eco-12", PRIME), 1024, 6684); }
NATIVE_TEST(system_reimer_7) { solve(named("reimer-7", PRIME), 2880, 6294); }
NATIVE_TEST(system_noon_7) { solve(named("noon-7", PRIME), 2173, 4251); }
NATIVE_TEST(system_cyclic_7) { solve(named("cyclic-7", PRIME), 924, 2160); }
NATIVE_TEST(system_grid_5_10) { solve(named("grid-5-10", PRIME), 100000, 50000); }
NATIVE_TEST(system_katsura_8_over_q) { solve(named("katsura-8", 0), 256, 0); }
NATIVE_TEST(system_cyclic_7_over_q) { solve(named("cyclic-7", 0), 924, 2160); }

/* No term ordering gives the marks x1*x2, x2*x3, ..., x9*x10, x10^2. */
NATIVE_TEST(system_dense_10_with_marks) {
    bb_ideal *ideal = named("dense-10", PRIME);
    uint32_t marks[10][10] = {{0}};
    for (size_t i = 0; i < 10; i++) {
        marks[i][i]++;
        marks[i][i < 9 ? i + 1 : i]++;
        OK(bb_ideal_set_mark, ideal, i, marks[i]);
    }
    bb_basis *basis = solve(ideal, 1024, 0);
    CHECK(bb_terms_length(bb_basis_binding_marks(basis)) == 10);
    for (size_t i = 0; i < 10; i++)
        CHECK(VALUE(uint64_t, bb_order_ideal_index, bb_basis_order_ideal_handle(basis), marks[i]) >
              0);
}
