/* suite [--instrumented] [WORD...] runs the tests whose names hold one of the words, or all. */
#include "suite.h"

#include <stdarg.h>
#include <unistd.h>

/* The exit code of a test that is skipped. It has printed what it lacks. */
enum { SKIPPED = 77 };

static struct test {
    const char *name;
    void (*body)(void);
    int native;
} tests[512];
static size_t test_count;
int instrumented;

void add_test(const char *name, void (*body)(void), int native) {
    CHECK(test_count < COUNT(tests));
    tests[test_count++] = (struct test){name, body, native};
}

void fail(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d: ", file, line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    _exit(1);
}

void skip(const char *program) {
    fputs(program, stderr);
    _exit(SKIPPED);
}

void check_text(const char *file, int line, const char *found, const char *expected) {
    if (!found || strcmp(found, expected) != 0)
        fail(file, line, "found \"%.300s\", not \"%.300s\"", found ? found : "(NULL)", expected);
}

void check_status(const char *file, int line, bb_status found, bb_status expected, bb_error *error,
                  const char *words) {
    if (error == (bb_error *)1 || (error == NULL) != (found == BB_OK) ||
        bb_error_status(error) != found)
        fail(file, line, "the error object does not go with the status %d", found);
    const char *message = bb_error_message(error);
    if (found != expected || !strstr(message, words) || (error && !*message))
        fail(file, line, "found %s (%s), not %s (%s)", bb_status_name(found), message,
             bb_status_name(expected), words);
}

static _Thread_local struct kept {
    void *handle;
    void (*destroy)(void *);
    struct kept *next;
} *oldest, *newest;

void *keep(void *handle, void (*destroy)(void *)) {
    if (!handle) return NULL;
    struct kept *entry = malloc(sizeof *entry);
    CHECK(entry);
    *entry = (struct kept){handle, destroy, NULL};
    *(oldest ? &newest->next : &oldest) = entry;
    newest = entry;
    return handle;
}

void release(void) {
    while (oldest) {
        struct kept *entry = oldest;
        oldest = entry->next;
        entry->destroy(entry->handle);
        free(entry);
    }
    newest = NULL;
}

/* Returns 0 for a pass, SKIPPED, or 1. */
static int outcome(struct test *test) {
    FILE *output;
    int code = run_apart(test->name, test->body, &output);
    long printed = lseek(fileno(output), 0, SEEK_END);
    if (code == SKIPPED)
        printf("SKIPPED: %s (needs ", test->name);
    else if (code || printed)
        printf("FAILED: %s (exit code %d)\n", test->name, code);
    rewind(output);
    for (int c; (c = getc(output)) != EOF;) putchar(c);
    fclose(output);
    if (code != SKIPPED) return code || printed;
    puts(")");
    const char *forbidden = getenv("BORDERBASIS_NO_SKIP");
    return forbidden && strcmp(forbidden, "1") == 0 ? 1 : SKIPPED;
}

int main(int argc, char **argv) {
    instrumented = argc > 1 && strcmp(argv[1], "--instrumented") == 0;
    /* Where there is no fork, the runner starts itself again for each test. */
    for (struct test *test = tests; getenv("SUITE_TEST") && test < tests + test_count; test++)
        if (strcmp(test->name, getenv("SUITE_TEST")) == 0) return test->body(), release(), 0;
    int first_word = 1 + instrumented, run = 0, passed = 0, skipped = 0;
    for (struct test *test = tests; test < tests + test_count; test++) {
        int wanted = first_word == argc;
        for (int i = first_word; i < argc; i++) wanted |= strstr(test->name, argv[i]) != NULL;
        if (!wanted || (instrumented && test->native)) continue;
        run++;
        int code = outcome(test);
        passed += code == 0;
        skipped += code == SKIPPED;
    }
    printf("%d of %d C tests passed\n", passed, run);
    return run == 0 || passed + skipped < run;
}
