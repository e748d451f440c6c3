"""The sections of the benchmark, in the order in which they run. Each gives one table."""

from collections.abc import Callable

from harness.bench import Bench
from harness.report import Report

from . import embedding, engine, marks, peers, solving

SECTIONS: dict[str, Callable[[Bench], Report]] = {
    section.__name__: section
    for section in (
        *(solving.solving, solving.growth),
        *(peers.summary, peers.printed, peers.rationals, peers.singular),
        *(marks.marked, engine.threads, engine.kernels, engine.memory, engine.large),
        *(peers.scaling, marks.markings, marks.paper, engine.certification, engine.points),
        *(embedding.api, embedding.calls, embedding.cancellation),
        *(embedding.refusals, embedding.reading),
    )
}
