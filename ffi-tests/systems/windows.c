/* Child processes on Windows, and the tests of what the library asks of that system. */
#include "../suite.h"

#include <io.h>
#include <windows.h>

/* Each test has a hidden console of its own, so that its Ctrl-C reaches no other process. */
int run_apart(const char *name, void (*body)(void), FILE **output) {
    (void)body;
    char folder[MAX_PATH], path[MAX_PATH];
    CHECK(GetTempPathA(sizeof folder, folder) && GetTempFileNameA(folder, "bb", 0, path));
    CHECK(*output = fopen(path, "w+bD"));
    HANDLE file = (HANDLE)_get_osfhandle(fileno(*output));
    STARTUPINFOA start = {
        .cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = file, .hStdError = file};
    PROCESS_INFORMATION child;
    DWORD code;
    CHECK(SetEnvironmentVariableA("SUITE_TEST", name));
    CHECK(CreateProcessA(NULL, GetCommandLineA(), NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL,
                         &start, &child));
    if (WaitForSingleObject(child.hProcess, 1000 * PATIENCE_SECONDS) == WAIT_TIMEOUT)
        TerminateProcess(child.hProcess, 1);
    CHECK(GetExitCodeProcess(child.hProcess, &code));
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    return (int)code;
}

static HANDLE heard;

static BOOL WINAPI hosts_handler(DWORD event) { return event == CTRL_C_EVENT && SetEvent(heard); }

static int press_ctrl_c(bb_phase phase, uint64_t done, uint64_t total, void *is_pressed) {
    (void)phase, (void)done, (void)total;
    if (!*(int *)is_pressed) CHECK(GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0));
    *(int *)is_pressed = 1;
    return 0;
}

TEST(ctrl_c_cancels_one_call_and_then_reaches_the_host_again) {
    heard = CreateEventA(NULL, FALSE, FALSE, NULL);
    CHECK(SetConsoleCtrlHandler(NULL, FALSE) && SetConsoleCtrlHandler(hosts_handler, TRUE));
    bb_options *options = with_method(BB_METHOD_AUTO);
    int is_pressed = 0;
    OK(bb_options_set_sigint, options, 1);
    OK(bb_options_set_progress, options, press_ctrl_c, &is_pressed);
    /* The event comes on a thread of its own, so the call must last until then. */
    REFUSED(BB_CANCELLED, "interrupted", basis, bb_compute, ideal_of(katsura(14, 0)), options);
    CHECK(WaitForSingleObject(heard, 0) == WAIT_TIMEOUT);
    NEW(basis, bb_compute, ideal_of(FIVE_POINTS), options);
    CHECK(GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0));
    CHECK(WaitForSingleObject(heard, INFINITE) == WAIT_OBJECT_0);
}

TEST(the_memory_budget_is_three_quarters_of_what_windows_has) {
    MEMORYSTATUSEX status = {.dwLength = sizeof status};
    CHECK(GlobalMemoryStatusEx(&status));
    char budget[30];
    sprintf(budget, "%llu bytes", min(status.ullTotalPhys, status.ullTotalPageFile) / 4 * 3);
    /* The dense form of this matrix takes 700 GB. */
    bb_basis *basis = basis_of("x,y\n7\nx^550 - 1, y^550 - 1");
    bb_matrix *matrix = NEW(matrix, bb_basis_variable_matrix, basis, 0, NULL);
    REFUSED(BB_LIMIT, budget, coefficients, bb_matrix_dense, matrix, NULL);
}
