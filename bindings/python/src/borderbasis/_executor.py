"""The loop over primes, with the images computed by an executor.

The library names the primes and judges the result, and the executor schedules. All that is left is
to keep enough primes in flight, and to tell a loss from a lasting failure.
"""

import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Executor, Future
from queue import Empty, SimpleQueue
from typing import TypeAlias

from ._errors import Cancelled, Error, InvalidInput
from ._ideal import refuse_conditions
from ._library import Handle, ffi, from_c, lib, make, run
from ._options import POLL_SECONDS, Effort, Options
from ._ring import Ring
from ._worker import Job, Worker, compute_image, forget, log, prepare

# An executor does not say how many workers it has. With several tasks for each one that has
# answered, all are soon found, and none runs dry while the caller reconstructs.
TASKS_PER_WORKER = 4
FEWEST_TASKS = 32

# One accident can lose every task in flight. A failure lasts if it does so this often in a row.
MOST_ROUNDS_LOST = 2

Reply: TypeAlias = tuple[Worker, bytes | None]
Task: TypeAlias = Future[Reply]


def lift(
    executor: Executor | None,
    ring: Ring,
    ideal: Handle,
    effort: Effort,
    options: Options,
    order: int | None = None,
    any_dimension: bool = False,
) -> Handle | None:
    """A `bb_lifting` that has its images, for the solutions or for the Gröbner basis of an order.
    None leaves the work to the ordinary call, as over a prime field, which has no images."""
    if not isinstance(executor, Executor | None):
        raise TypeError(
            "executor must be a concurrent.futures.Executor, such as Dask's client.get_executor(), "
            f"and not of the type {type(executor).__name__}"
        )
    if executor is None or ring.characteristic:
        return None
    refuse_conditions(ideal, "an executor")
    if any_dimension or effort.get("isolated"):
        raise InvalidInput("an executor cannot be combined with isolated or any_dimension")
    text = _ideal_file(ideal, len(ring.variables), options)
    job = Job(
        ideal=text, order=order, seed=effort.get("seed"), memory_limit=effort.get("memory_limit")
    )
    options.tries_briefly = False
    tasks = _Tasks(executor, job, options)
    try:
        tasks.ask_for_plans()
        lifting = options.make("lifting", lib.bb_lifting_new, job.plan(ideal, options))
        while tasks.ask_for_images(lifting):
            tasks.receive(lifting)
    finally:
        tasks.cancel()
        # A pool of threads keeps its plan in this process.
        forget(job.name)
    tasks.report(lifting)
    return lifting


def _ideal_file(ideal: Handle, nvars: int, options: Options) -> bytes:
    """The generators in the variables x0, x1 and so on. A file cannot hold every name that a ring
    can, and an image depends on neither names nor marks."""
    ring = Ring.of([f"x{index}" for index in range(nvars)], 0, "text")
    renamed = make("ideal", lib.bb_ideal_new, ring.handle)
    for index in range(lib.bb_ideal_length(ideal)):
        poly = make("poly", lib.bb_ideal_generator, ideal, index)
        terms = lib.bb_poly_exponents(poly), lib.bb_poly_length(poly)
        coefficients = lib.bb_poly_coefficients(poly)
        copy = options.make("poly", lib.bb_poly_new, ring.handle, *terms, coefficients)
        run(lib.bb_ideal_add, renamed, copy)
    text = options.make("string", lib.bb_ideal_write, renamed, lib.BB_FORMAT_TEXT)
    return from_c(text).encode()


class _Tasks:
    """Those of one job."""

    def __init__(self, executor: Executor, job: Job, options: Options) -> None:
        self._executor, self._job, self._options = executor, job, options
        self._pending: set[Task] = set()
        self._finished: SimpleQueue[Task] = SimpleQueue()
        self._workers: set[Worker] = set()
        self._received = self._lost = self._lost_in_a_row = 0
        self._seconds_waited = 0.0

    @property
    def _window(self) -> int:
        return max(TASKS_PER_WORKER * len(self._workers), FEWEST_TASKS)

    def _submit(self, work: Callable[[Job, int, float], Reply], number: int) -> None:
        task = self._executor.submit(work, self._job, number, self._options.seconds_left())
        self._pending.add(task)
        task.add_done_callback(self._finished.put)

    def ask_for_plans(self) -> None:
        """So the workers plan while the caller does."""
        for index in range(self._window):
            self._submit(prepare, index)

    def ask_for_images(self, lifting: Handle) -> bool:
        """False once the lifting wants no more."""
        prime = ffi.new("uint64_t *")
        while len(self._pending) < self._window:
            self._options.run(lib.bb_lifting_next_prime, lifting, outputs=[prime])
            if not prime[0]:
                return False
            self._submit(compute_image, prime[0])
        return True

    def _wait(self) -> Task:
        start = time.monotonic()
        while self._options.seconds_left():
            try:
                task = self._finished.get(timeout=POLL_SECONDS)
            except Empty:
                continue
            self._seconds_waited += time.monotonic() - start
            self._pending.remove(task)
            return task
        raise Cancelled("the time limit has passed")

    def receive(self, lifting: Handle) -> None:
        task = self._wait()
        failure = CancelledError() if task.cancelled() else task.exception()
        if isinstance(failure, Error):
            # The library would say the same for another prime.
            raise failure
        if failure is not None:
            return self._lose(failure)
        worker, image = task.result()
        if image is not None:
            try:
                self._options.run(lib.bb_lifting_add, lifting, image, len(image))
            except InvalidInput as damage:
                return self._lose(damage)
            self._received, self._lost_in_a_row = self._received + 1, 0
        self._workers.add(worker)

    def _lose(self, failure: BaseException) -> None:
        self._lost, self._lost_in_a_row = self._lost + 1, self._lost_in_a_row + 1
        log.info("a task is lost: %r", failure)
        if self._lost_in_a_row > MOST_ROUNDS_LOST * self._window:
            failure.add_note(f"The executor has lost {self._lost_in_a_row} tasks in a row.")
            raise failure

    def cancel(self) -> None:
        for task in self._pending:
            task.cancel()

    def report(self, lifting: Handle) -> None:
        log.info(
            "%(images)d images are lifted; %(workers)d workers sent %(received)d, "
            "%(lost)d tasks were lost, and the caller waited %(waited).1f s",
            {
                "images": lib.bb_lifting_image_count(lifting),
                "workers": len(self._workers),
                "received": self._received,
                "lost": self._lost,
                "waited": self._seconds_waited,
            },
        )
