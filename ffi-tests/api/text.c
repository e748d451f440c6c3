/* Reading and writing. The syntax and the formats have their own tests, in Rust. */
#include "../suite.h"

TEST(a_fault_in_a_text_has_its_place) {
    const char file[] = "x,y\n0\nx^2,\ny + w";
    bb_error *error =
        REFUSED(BB_INVALID_INPUT, "line 4", ideal, bb_ideal_parse_with, file, strlen(file), NULL);
    CHECK(bb_error_line(error) == 4 && bb_error_column(error) == 5);
    error = REFUSED(BB_INVALID_INPUT, "", poly, bb_poly_parse_with, plane(0), "x + w", NULL);
    CHECK(bb_error_line(error) == 1 && bb_error_column(error) == 5);
    REFUSED(BB_INVALID_INPUT, "empty", ideal, bb_ideal_parse, NULL, 0);
    REFUSED(BB_INVALID_INPUT, "UTF-8", poly, bb_poly_parse, plane(0), "x + \xff");
}

TEST(a_file_is_read_to_its_length_and_no_further) {
    const char utf16[] = "\xff\xfex\0\n\0\x30\0\n\0x\0", with_nul[] = "x\n0\nx\0 + 1";
    CHECK(bb_ideal_length(NEW(ideal, bb_ideal_parse, utf16, 12)) == 1);
    CHECK(bb_ideal_length(NEW(ideal, bb_ideal_parse, "x\n0\nx, x^2", 5)) == 1);
    REFUSED(BB_INVALID_INPUT, "", ideal, bb_ideal_parse, with_nul, sizeof with_nul - 1);
}

TEST(a_generator_is_added_as_text_with_its_mark) {
    bb_ideal *ideal = NEW(ideal, bb_ideal_new, plane(0));
    OK(bb_ideal_add_text, ideal, "x^2 + 3*[x*y]", NULL);
    FAILS(BB_INVALID_INPUT, "one polynomial", bb_ideal_add_text, ideal, "x, y", NULL);
    FAILS(BB_INVALID_INPUT, "top-degree", bb_ideal_add_text, ideal, "x^2 + [y]", NULL);
    OK(bb_ideal_add_text, ideal, "y^2", NULL);
    SAME(TEXT(bb_ideal_write, ideal, BB_FORMAT_TEXT, NULL), "x, y\n0\nx^2 + 3*[x*y],\ny^2\n");
}

TEST(points_are_read_from_a_table) {
    const char table[] = "dose;time\n0,5;1\n2;3\n";
    bb_points *points = NEW(points, bb_points_parse_csv, table, strlen(table), 0, NULL);
    SAME(TEXT(bb_ring_variable, bb_points_ring(points), 1), "time");
    SAME(numbers_text(bb_points_get(points, 0)), "1/2,1");
}

TEST(each_format_has_its_number) {
    const char *traits[] = {
        [BB_FORMAT_TEXT] = "[x^3] - x", [BB_FORMAT_JSON] = "\"basis\"",
        [BB_FORMAT_SINGULAR] = "ring ", [BB_FORMAT_MACAULAY2] = "QQ[",
        [BB_FORMAT_COCOA] = ":=",       [BB_FORMAT_LATEX] = "\\frac",
        [BB_FORMAT_SVG] = "<svg",
    };
    bb_basis *basis = basis_of(FIVE_POINTS);
    for (bb_format format = 0; format < (bb_format)COUNT(traits); format++)
        CHECK(strstr(TEXT(bb_basis_write, basis, format, NULL), traits[format]));
    const char *summary = TEXT(bb_basis_write_summary, basis, BB_FORMAT_JSON, NULL);
    CHECK(strstr(summary, "\"dimension\"") && !strstr(summary, "\"basis\""));
}

TEST(all_that_rust_can_write_c_can) {
    bb_ring *ring = plane(0);
    SAME(TEXT(bb_poly_write, poly(ring, "x/2"), BB_FORMAT_JSON, NULL), "\"1/2*x\"");
    CHECK(strstr(TEXT(bb_order_ideal_write, order_ideal_of(ring, "1,x"), BB_FORMAT_JSON, NULL),
                 "\"corners\""));
    bb_error *stop = REFUSED(BB_NOT_ORDER_IDEAL, "", basis, bb_compute, ideal_of(STOPS_IN_T7),
                             with_method(BB_METHOD_MARKING));
    CHECK(strstr(TEXT(bb_error_write, stop, NULL, BB_FORMAT_JSON, NULL), "not_order_ideal"));
    CHECK(strstr(TEXT(bb_error_write, stop, ring, BB_FORMAT_SVG, NULL), "<svg"));

    const char *code[] = {"quit"};
    bb_ring *unsafe = NEW(ring, bb_ring_new, code, 1, 0);
    OK(bb_ring_check_format, unsafe, BB_FORMAT_JSON);
    FAILS(BB_INVALID_INPUT, "quit", bb_ring_check_format, unsafe, BB_FORMAT_SINGULAR);
}

static void check_reserved(const char *word, bb_format format) {
    FAILS(BB_INVALID_INPUT, "reserved", bb_ring_check_format, NEW(ring, bb_ring_new, &word, 1, 0),
          format);
}

/* The hosts that are installed may be older than Singular 4.4 and Macaulay2 1.26. */
TEST(the_words_of_newer_hosts_are_reserved) {
    const char *singular[] = {"bigintvec", "mres_map", "prune_map"};
    const char *macaulay2[] = {"lock", "parse", "trap", "except", "finish", "Mutex", "complex"};
    for (size_t i = 0; i < COUNT(singular); i++) check_reserved(singular[i], BB_FORMAT_SINGULAR);
    for (size_t i = 0; i < COUNT(macaulay2); i++) check_reserved(macaulay2[i], BB_FORMAT_MACAULAY2);
}

TEST(the_reader_takes_settings_and_leaves_notes) {
    const char bare[] = "x*y = 1\ny^2 = x", table[] = "run,x,y\na,1,4\nb,2,3";
    bb_options *options = NEW(options, bb_options_new);
    bb_ideal *ideal = NEW(ideal, bb_ideal_parse_with, bare, strlen(bare), options);
    SAME(TEXT(bb_ideal_notes, ideal), "the file declares no ring, so it is read in x, y, over Q\n");
    bb_points *points = NEW(points, bb_points_parse_csv, table, strlen(table), 0, options);
    SAME(TEXT(bb_points_notes, points), "the column \"run\" holds no number, and is passed over\n");

    OK(bb_options_set_labels, options, 1);
    SAME(TEXT(bb_ideal_write, NEW(ideal, bb_ideal_parse_with, "e1 = x - 1", 10, options), BB_FORMAT_TEXT, NULL),
         "x\n0\nx - 1\n");

    OK(bb_options_set_variables, options, "y, x");
    OK(bb_options_set_characteristic, options, "GF(7)");
    OK(bb_options_set_columns, options, "y");
    ideal = NEW(ideal, bb_ideal_parse_with, bare, strlen(bare), options);
    SAME(TEXT(bb_ideal_write, ideal, BB_FORMAT_TEXT, NULL), "y, x\n7\ny*x + 6,\ny^2 + 6*x\n");
    SAME(TEXT(bb_ideal_notes, ideal), "");
    points = NEW(points, bb_points_parse_csv, table, strlen(table), 0, options);
    SAME(numbers_text(bb_points_get(points, 1)), "3");
}
