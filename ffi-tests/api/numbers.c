/* Coefficients cross in each of their four forms, and come back as they went. */
#include "../suite.h"

TEST(integers_come_back_in_lowest_terms) {
    int64_t numerators[] = {6, INT64_MIN, 0, 3}, denominators[] = {-4, 1, 5, 1};
    bb_coefficients *list =
        NEW(coefficients, bb_coefficients_from_int64, numerators, denominators, 4);
    CHECK(bb_coefficients_length(list) == 4 && bb_coefficients_residues(list) == NULL);
    SAME(numbers_text(list), "-3/2,-9223372036854775808,0,3");
    OK(bb_coefficients_to_int64, list, numerators, denominators, 4);
    SAME_ARRAY(int64_t, numerators, -3, INT64_MIN, 0, 3);
    SAME_ARRAY(int64_t, denominators, 2, 1, 1, 1);

    SAME(numbers_text(NEW(coefficients, bb_coefficients_from_int64, numerators, NULL, 1)), "-3");
    FAILS(BB_INVALID_INPUT, "must be 4", bb_coefficients_to_int64, list, numerators, denominators,
          3);
    REFUSED(BB_INVALID_INPUT, "denominator", coefficients, bb_coefficients_from_int64, denominators,
            numerators, 4);
}

TEST(a_number_that_outgrows_64_bits_is_not_cut) {
    int64_t numerator = INT64_MIN, denominator = -1;
    bb_coefficients *list =
        NEW(coefficients, bb_coefficients_from_int64, &numerator, &denominator, 1);
    SAME(numbers_text(list), "9223372036854775808");
    FAILS(BB_LIMIT, "64 bits", bb_coefficients_to_int64, list, &numerator, &denominator, 1);
}

TEST(limbs_cross_both_ways) {
    /* -(2^64 + 2)/3 with a top limb of 0, then 0, then 7/-2^64. */
    int64_t sizes[] = {-3, 1, 0, 1, 1, -2};
    uint64_t limbs[] = {2, 1, 0, 3, 1, 7, 0, 1};
    bb_coefficients *list = NEW(coefficients, bb_coefficients_from_limbs, sizes, 3, limbs, 8, NULL);
    SAME(numbers_text(list), "-6148914691236517206,0,-7/18446744073709551616");
    REFUSED(BB_INVALID_INPUT, "more limbs", coefficients, bb_coefficients_from_limbs, sizes, 3,
            limbs, 7, NULL);
    REFUSED(BB_INVALID_INPUT, "fewer limbs", coefficients, bb_coefficients_from_limbs, sizes, 2,
            limbs, 8, NULL);
    int64_t absurd[] = {INT64_MIN, 1};
    REFUSED(BB_INVALID_INPUT, "more limbs", coefficients, bb_coefficients_from_limbs, absurd, 1,
            limbs, 8, NULL);

    CHECK(bb_coefficients_limb_count(list) == 6);
    FAILS(BB_INVALID_INPUT, "must be 6", bb_coefficients_to_limbs, list, sizes, 3, limbs, 5);
    OK(bb_coefficients_to_limbs, list, sizes, 3, limbs, 6);
    SAME_ARRAY(int64_t, sizes, -1, 1, 0, 1, -1, 2);
    SAME_ARRAY(uint64_t, limbs, 6148914691236517206u, 1, 1, 7, 0, 1);
}

TEST(residues_read_as_integers_too) {
    uint64_t residues[] = {0, UINT64_MAX, 5}, limbs[5];
    int64_t sizes[6];
    bb_coefficients *list = NEW(coefficients, bb_coefficients_from_residues, residues, 3);
    SAME_ARRAY(uint64_t, bb_coefficients_residues(list), 0, UINT64_MAX, 5);
    SAME(numbers_text(list), "0,18446744073709551615,5");
    OK(bb_coefficients_to_limbs, list, sizes, 3, limbs, bb_coefficients_limb_count(list));
    SAME_ARRAY(int64_t, sizes, 0, 1, 1, 1, 1, 1);
    SAME_ARRAY(uint64_t, limbs, 1, UINT64_MAX, 1, 5, 1);
}

TEST(numbers_as_text_are_read_strictly) {
    SAME(numbers_text(NEW(coefficients, bb_coefficients_parse, " +7, -2/4,\n3/-1", NULL)),
         "7,-1/2,-3");
    CHECK(bb_coefficients_length(NEW(coefficients, bb_coefficients_parse, " ", NULL)) == 0);
    const char *wrong[] = {"1,", ",", "1_000", "1 2", "1.5", "1/0", "1/2/3", "--1", "-", "\xff"};
    for (size_t i = 0; i < COUNT(wrong); i++)
        REFUSED(BB_INVALID_INPUT, "", coefficients, bb_coefficients_parse, wrong[i], NULL);

    char *long_number = keep(calloc(2000001, 1), free);
    memset(long_number, '9', 200);
    SAME(numbers_text(NEW(coefficients, bb_coefficients_parse, long_number, NULL)), long_number);
    memset(long_number, '9', 2000000);
    REFUSED(BB_LIMIT, "bits", coefficients, bb_coefficients_parse, long_number, NULL);
}

TEST(arrays_of_integers_become_text) {
    uint32_t narrow[] = {2, 0, UINT32_MAX};
    uint64_t wide[] = {1, UINT64_MAX};
    SAME(TEXT(bb_integers_text, narrow, 3, 4, NULL), "2,0,4294967295");
    SAME(TEXT(bb_integers_text, wide, 2, 8, NULL), "1,18446744073709551615");
    SAME(TEXT(bb_integers_text, NULL, 0, 4, NULL), "");
    REFUSED(BB_INVALID_INPUT, "width", string, bb_integers_text, narrow, 3, 2, NULL);
    REFUSED(BB_INVALID_INPUT, "aligned", string, bb_integers_text, (char *)wide + 1, 1, 8, NULL);
}

TEST(a_large_prime_travels_as_text_or_as_limbs) {
    const char *names[] = {"x"};
    const uint64_t limbs[] = {UINT64_MAX, UINT64_MAX >> 1, 0};
    bb_ring *ring = NEW(ring, bb_ring_new_from_text, names, 1, "2^127 - 1");
    CHECK(bb_ring_characteristic(ring) == BB_LARGE_CHARACTERISTIC);
    SAME(numbers_text(NEW(coefficients, bb_ring_exact_characteristic, ring)),
         "170141183460469231731687303715884105727");
    bb_poly *half = poly(NEW(ring, bb_ring_new_from_limbs, names, 1, limbs, 3), "x/2");
    CHECK(VALUE(int, bb_poly_equal, half, poly(ring, "2^126*x")));
    SAME(numbers_text(bb_poly_coefficients(half)), "85070591730234615865843651857942052864");
    CHECK(bb_coefficients_residues(bb_poly_coefficients(half)) == NULL);
    REFUSED(BB_INVALID_INPUT, "prime", ring, bb_ring_new, names, 1, BB_LARGE_CHARACTERISTIC);
    REFUSED(BB_INVALID_INPUT, "prime", ring, bb_ring_new_from_text, names, 1, "2^128 + 1");
}
