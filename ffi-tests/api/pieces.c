/* The loop over primes in pieces, and checkpoints. */
#include "../suite.h"

#include <dirent.h>
#include <unistd.h>

static const char LONG[] = "x,y\n0\nx^2 - 10^30*y + 1/3, y^2 - 7*x*y - 5";

/* Hands in images from the worker's plan until no more are wanted. */
static bb_lifting *lifted(const bb_plan *plan, const bb_plan *worker, const bb_options *options) {
    bb_lifting *lifting = NEW(lifting, bb_lifting_new, plan, options);
    for (uint64_t prime; (prime = VALUE(uint64_t, bb_lifting_next_prime, lifting, options));) {
        bb_image *image = NEW(image, bb_plan_image, worker, prime, NULL);
        size_t length = bb_image_length(image), before = bb_lifting_image_count(lifting);
        FAILS(BB_INVALID_INPUT, "damaged", bb_lifting_add, lifting, bb_image_bytes(image),
              length - 1, options);
        OK(bb_lifting_add, lifting, bb_image_bytes(image), length, options);
        CHECK(bb_lifting_image_count(lifting) == before + 1);
    }
    CHECK(bb_lifting_image_count(lifting) > 5);
    return lifting;
}

static const char *text_of(const bb_solutions *solutions) {
    return TEXT(bb_solutions_write, solutions, BB_FORMAT_JSON, NULL);
}

TEST(the_pieces_give_what_the_ordinary_calls_give) {
    bb_ideal *ideal = ideal_of(LONG);
    bb_plan *plan = NEW(plan, bb_plan_for_solutions, ideal, NULL);
    bb_lifting *lifting = lifted(plan, NEW(plan, bb_plan_for_solutions, ideal_of(LONG), NULL), NULL);
    SAME(text_of(NEW(solutions, bb_lifting_solve, lifting, NULL)),
         text_of(NEW(solutions, bb_ideal_solve, ideal, NULL)));
    bb_parametrization *ours = NEW(parametrization, bb_lifting_parametrize, lifting, NULL);
    bb_parametrization *plain = NEW(parametrization, bb_ideal_parametrize, ideal, NULL);
    SAME(TEXT(bb_parametrization_write, ours, BB_FORMAT_JSON, NULL),
         TEXT(bb_parametrization_write, plain, BB_FORMAT_JSON, NULL));

    bb_polys *basis;
    FAILS(BB_INVALID_INPUT, "for solutions", bb_lifting_groebner_basis, lifting, NULL, &basis, NULL);
    plan = NEW(plan, bb_plan_for_groebner_basis, ideal, BB_ORDER_LEX, NULL);
    OK(bb_lifting_groebner_basis, lifted(plan, plan, NULL), NULL, &basis, NULL);
    CHECK(is_poly(bb_polys_get(KEEP(polys, basis), 0), "(y^2 - 5)^2 + 49*y^2*(1/3 - 10^30*y)"));

    REFUSED(BB_INVALID_INPUT, "not a prime", image, bb_plan_image, plan, 7, NULL);
    REFUSED(BB_INVALID_INPUT, "over Q", plan, bb_plan_for_solutions, ideal_of("x\n7\nx"), NULL);
}

TEST(a_checkpoint_holds_the_images_of_a_call) {
    char directory[40], path[400];
    sprintf(directory, "build/checkpoint-%d", (int)getpid());
    bb_options *options = NEW(options, bb_options_new);
    OK(bb_options_set_threads, options, 1);
    OK(bb_options_set_checkpoint, options, directory);
    NEW(solutions, bb_ideal_solve, ideal_of(LONG), options);
    /* With no worker, any image that is still wanted fails the test. */
    lifted(NEW(plan, bb_plan_for_solutions, ideal_of(LONG), NULL), NULL, options);

    DIR *files = opendir(directory);
    for (struct dirent *file; (file = readdir(files));) {
        sprintf(path, "%s/%s", directory, file->d_name);
        CHECK(file->d_name[0] == '.' || remove(path) == 0);
    }
    CHECK(closedir(files) == 0 && rmdir(directory) == 0);
    OK(bb_options_set_checkpoint, options, "Makefile");
    REFUSED(BB_LIMIT, "checkpoint", solutions, bb_ideal_solve, ideal_of(LONG), options);
}
