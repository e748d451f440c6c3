/* Ctrl-C, by the host's handler and by the library's. Signals are raised from callbacks, so that
 * each comes at a known point of a call. */
#include "../suite.h"

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>

static volatile sig_atomic_t heard;
static bb_cancel *token;

static void hosts_handler(int number) {
    (void)number;
    heard++;
    bb_cancel_request(token);
}

static int host_has_the_handler(void) {
    struct sigaction action;
    sigaction(SIGINT, NULL, &action);
    return action.sa_handler == hosts_handler;
}

static int press_ctrl_c(bb_phase phase, uint64_t done, uint64_t total, void *userdata) {
    (void)phase, (void)done, (void)total, (void)userdata;
    return raise(SIGINT);
}

static bb_options *interruptible(bb_progress_callback callback, void *userdata) {
    bb_options *options = with_method(BB_METHOD_AUTO);
    OK(bb_options_set_sigint, options, 1);
    OK(bb_options_set_progress, options, callback, userdata);
    return options;
}

TEST(the_hosts_signal_handler_can_use_a_token) {
    signal(SIGINT, hosts_handler);
    token = NEW(cancel, bb_cancel_new);
    bb_options *options = interruptible(press_ctrl_c, NULL);
    OK(bb_options_set_sigint, options, 0);
    OK(bb_options_set_cancel, options, token);
    REFUSED(BB_CANCELLED, "", basis, bb_compute, ideal_of(FIVE_POINTS), options);
    CHECK(heard > 0);
}

TEST(sigint_cancels_one_call_and_the_host_gets_its_handler_back) {
    signal(SIGINT, hosts_handler);
    bb_options *pressing = interruptible(press_ctrl_c, NULL);
    REFUSED(BB_CANCELLED, "interrupted", basis, bb_compute, ideal_of(FIVE_POINTS), pressing);
    CHECK(heard == 0 && host_has_the_handler());
    NEW(basis, bb_compute, ideal_of(FIVE_POINTS), interruptible(NULL, NULL));
    CHECK(host_has_the_handler());
}

TEST(a_signal_that_the_host_ignores_cancels_nothing) {
    signal(SIGINT, SIG_IGN);
    NEW(basis, bb_compute, ideal_of(FIVE_POINTS), interruptible(press_ctrl_c, NULL));
    CHECK(signal(SIGINT, SIG_DFL) == SIG_IGN);
}

/* A call on a thread of its own, held at its first check point until it is let go. */
struct held {
    pthread_t thread;
    sem_t arrived, go;
    int has_waited;
    bb_status status;
};

static void await(sem_t *semaphore) {
    while (sem_wait(semaphore) != 0) continue;
}

static int hold(bb_phase phase, uint64_t done, uint64_t total, void *userdata) {
    struct held *call = userdata;
    (void)phase, (void)done, (void)total;
    if (call->has_waited++) return 0;
    sem_post(&call->arrived);
    await(&call->go);
    return 0;
}

static void *compute_held(void *argument) {
    struct held *call = argument;
    bb_basis *basis;
    call->status = bb_compute(ideal_of(FIVE_POINTS), interruptible(hold, call), &basis, NULL);
    bb_basis_free(basis);
    release();
    return NULL;
}

static void start(struct held *call) {
    *call = (struct held){0};
    sem_init(&call->arrived, 0, 0);
    sem_init(&call->go, 0, 0);
    CHECK(pthread_create(&call->thread, NULL, compute_held, call) == 0);
    await(&call->arrived);
}

static bb_status finish(struct held *call) {
    sem_post(&call->go);
    pthread_join(call->thread, NULL);
    return call->status;
}

TEST(sigint_cancels_the_calls_that_overlap_it_and_no_later_one) {
    signal(SIGINT, hosts_handler);
    struct held first, second, later;
    start(&first);
    start(&second);
    raise(SIGINT);
    start(&later);
    CHECK(finish(&first) == BB_CANCELLED && !host_has_the_handler());
    CHECK(finish(&later) == BB_OK && !host_has_the_handler());
    CHECK(finish(&second) == BB_CANCELLED && host_has_the_handler() && heard == 0);
}

TEST(a_handler_that_the_host_installs_during_a_call_stays) {
    struct held call;
    start(&call);
    signal(SIGINT, hosts_handler);
    CHECK(finish(&call) == BB_OK && host_has_the_handler());
}
