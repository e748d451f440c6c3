/* Child processes, by fork. */
#include "../suite.h"

#include <sys/wait.h>
#include <unistd.h>

int in_child(int (*body)(void *), void *argument) {
    fflush(NULL);
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(PATIENCE_SECONDS);
        int code = body(argument);
        release();
        exit(code);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

struct captured {
    void (*body)(void);
    FILE *output;
};

static int run_captured(void *argument) {
    struct captured *test = argument;
    dup2(fileno(test->output), STDOUT_FILENO);
    dup2(fileno(test->output), STDERR_FILENO);
    test->body();
    return 0;
}

int run_apart(const char *name, void (*body)(void), FILE **output) {
    (void)name;
    CHECK(*output = tmpfile());
    return in_child(run_captured, &(struct captured){body, *output});
}
