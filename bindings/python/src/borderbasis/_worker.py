"""What a worker of an executor runs. It makes a job's plan once, then an image for each prime."""

import logging
import math
import os
import threading
import time
import uuid
from dataclasses import dataclass, field
from typing import TypeAlias

from ._library import Handle, ffi, lib
from ._options import Options, Settings

log = logging.getLogger("borderbasis")

# No executor can tell its workers that a job is over. So a new job drops the plans that have lain
# idle for this many times as long as they took to make, which bounds the cost of a wrong guess.
IDLE_PER_PLANNING = 10
LEAST_IDLE_SECONDS = 10

Worker: TypeAlias = tuple[int, int, int]
"""Tells apart the threads of all processes: a random number, the process and the thread."""


@dataclass(frozen=True, kw_only=True)
class Job:
    """All that a plan is made from. It travels with each prime, since any worker may be new."""

    ideal: bytes = field(repr=False)
    """An ideal file, in variables that stand for the caller's."""
    order: int | None
    """That of a Gröbner basis, or None for the solutions."""
    seed: int | None
    memory_limit: int | None
    name: str = field(default_factory=lambda: uuid.uuid4().hex)

    def plan(self, ideal: Handle, options: Options) -> Handle:
        if self.order is None:
            return options.make("plan", lib.bb_plan_for_solutions, ideal)
        return options.make("plan", lib.bb_plan_for_groebner_basis, ideal, self.order)


class _Kept:
    """The plan of one job, which the threads of a process share."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._plan: Handle | None = None
        self._patience = self.expiry = math.inf

    def plan(self, job: Job, options: Options) -> Handle:
        with self._lock:
            if self._plan is None:
                start = time.monotonic()
                ideal = options.make("ideal", lib.bb_ideal_parse_with, job.ideal, len(job.ideal))
                self._plan = job.plan(ideal, options)
                seconds = time.monotonic() - start
                self._patience = max(IDLE_PER_PLANNING * seconds, LEAST_IDLE_SECONDS)
                log.debug("a worker has made its plan in %.1f s", seconds)
            self.expiry = time.monotonic() + self._patience
            return self._plan


_kept: dict[str, _Kept] = {}
_RANDOM = uuid.uuid4().int


def _plan(job: Job, options: Options) -> Handle:
    if job.name not in _kept:
        for name, kept in _kept.copy().items():
            if kept.expiry < time.monotonic():
                forget(name)
    return _kept.setdefault(job.name, _Kept()).plan(job, options)


def forget(name: str) -> None:
    _kept.pop(name, None)


def _options(job: Job, seconds: float) -> Options:
    budget = {"threads": 1, "time_limit": seconds, "memory_limit": job.memory_limit}
    options = Options(budget | {"seed": job.seed}, Settings)
    options.tries_briefly = False
    return options


def _worker() -> Worker:
    return _RANDOM, os.getpid(), threading.get_ident()


def prepare(job: Job, _index: int, seconds: float) -> tuple[Worker, None]:
    """Only makes the plan. The index keeps Dask from taking several such tasks for one."""
    _plan(job, _options(job, seconds))
    return _worker(), None


def compute_image(job: Job, prime: int, seconds: float) -> tuple[Worker, bytes]:
    options = _options(job, seconds)
    image = options.make("image", lib.bb_plan_image, _plan(job, options), prime)
    return _worker(), ffi.buffer(lib.bb_image_bytes(image), lib.bb_image_length(image))[:]
