/* Memory stays flat, and a call keeps to its budget. */
#include "../suite.h"

#include <malloc.h>

static void compute_small(int count) {
    const char *files[] = {FIVE_POINTS, "x,y\n32003\nx^2 - y, y^2 - 3", "x,y\n0\nx*y", "x\n0\nx +"};
    for (int i = 0; i < count; i++) {
        const char *file = files[i % 16 < 4 ? i % 16 : i % 2];
        bb_ideal *ideal;
        bb_basis *basis = NULL;
        bb_error *error;
        if (bb_ideal_parse(file, strlen(file), &ideal, &error) == BB_OK)
            bb_compute(ideal, NULL, &basis, &error);
        CHECK((basis != NULL) == (file == files[0] || file == files[1]));
        bb_ideal_free(ideal);
        bb_basis_free(basis);
        bb_error_free(error);
    }
}

NATIVE_TEST(memory_is_flat_over_100000_computations) {
    compute_small(1000);
    struct mallinfo2 before = mallinfo2();
    compute_small(115000); /* seven in eight give a basis */
    struct mallinfo2 after = mallinfo2();
    /* The allocator's caches count as used. One lost block in each call would be 3 MB. */
    CHECK(after.uordblks + after.hblkhd < before.uordblks + before.hblkhd + (64 << 10));
}

TEST(the_memory_budget_is_a_limit) {
    bb_options *options = with_method(BB_METHOD_AUTO);
    OK(bb_options_set_memory_limit, options, 200000);
    bb_ideal *large = ideal_of(katsura(10, 32003));
    REFUSED(BB_LIMIT, "budget", basis, bb_compute, large, options);
    NEW(basis, bb_compute, ideal_of(FIVE_POINTS), options);
    OK(bb_options_set_memory_limit, options, 1);
    REFUSED(BB_LIMIT, "budget", basis, bb_compute, ideal_of(FIVE_POINTS), options);
    OK(bb_options_set_memory_limit, options, 0);
    NEW(basis, bb_compute, ideal_of(FIVE_POINTS), options);
}
