"""Work through the positions on several cores, and give the outcomes in the rows' order."""

import contextlib
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from typing import NamedTuple

from wizard.batch.outcome import Outcome, outcome_of
from wizard.batch.positions import Position, positions_of
from wizard.catalogue.store import active_catalogue
from wizard.inference.loading import rule_base
from wizard.tables.corrections import TableFile
from wizard.tables.reading import Table

_CHUNK = 10
_WORTH_PROCESSES = 100  # rows; a shorter list is done before they have started
_MOST_JOBS = 3  # by default: each holds its own catalogue and rules
_Handler = Callable[[int, object], None] | signal.Handlers


class CatalogueFiles(NamedTuple):
    """Where each process finds the catalogue."""

    files: tuple[TableFile, ...] = ()
    only: bool = False


def outcomes(
    table: Table, sources: CatalogueFiles, jobs: int | None = None
) -> Generator[Outcome, None, None]:
    # A bad catalogue or rule file is the whole run's fault, and not each row's.
    active_catalogue(sources.files, only=sources.only)
    rule_base()
    if jobs is None:
        jobs = min(_cores(), _MOST_JOBS) if len(table.rows) >= _WORTH_PROCESSES else 1
    unread = positions_of(table)
    chunks = iter(lambda: list(islice(unread, _CHUNK)), [])
    if jobs > 1:
        yield from _in_processes(chunks, sources, jobs)
    for chunk in chunks:
        yield from _work(chunk, sources)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_processes(chunks: Iterator[list[Position]], sources: CatalogueFiles, jobs: int) -> Iterator[Outcome]:
    """The outcomes from a pool. If it breaks, those in hand are done here and the rest stay in `chunks`."""
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    in_hand: deque[list[Position]] = deque(islice(chunks, 3 * jobs))
    try:
        with _signals_deferred(), _deaf_to_interrupts():
            futures: deque[Future[list[Outcome]]] = deque(pool.submit(_work, c, sources) for c in in_hand)
        while futures:
            with _signals_deferred():
                done = futures.popleft().result()
            in_hand.popleft()
            yield from done
            if chunk := next(chunks, None):
                in_hand.append(chunk)
                with _signals_deferred():
                    futures.append(pool.submit(_work, chunk, sources))
    except BrokenProcessPool:
        for chunk in in_hand:
            yield from _work(chunk, sources)
    finally:
        with _signals_deferred(), _deaf_to_interrupts():
            pool.shutdown(cancel_futures=True)


@contextlib.contextmanager
def _handling(handler: _Handler, *numbers: int) -> Iterator[None]:
    """Give these signals to the handler within the block. Only the main thread can, or needs to."""
    is_main = threading.current_thread() is threading.main_thread()
    before = {number: signal.signal(number, handler) for number in numbers if is_main}
    try:
        yield
    finally:
        for number, earlier in before.items():
            signal.signal(number, earlier)


@contextlib.contextmanager
def _signals_deferred() -> Iterator[None]:
    """Ctrl-C and SIGTERM wait for the block's end: within a pool's call they could leave its lock held."""
    arrived: list[int] = []
    try:
        with _handling(lambda sent, _: arrived.append(sent), signal.SIGINT, signal.SIGTERM):
            yield
    finally:
        if arrived:
            signal.raise_signal(arrived[0])


def _deaf_to_interrupts() -> contextlib.AbstractContextManager[None]:
    """Ignore Ctrl-C. A process started meanwhile inherits this, so it cannot be caught importing."""
    return _handling(signal.SIG_IGN, signal.SIGINT)


def terminated_as_interrupted() -> contextlib.AbstractContextManager[None]:
    """SIGTERM, as from a scheduler or `timeout`, stops the run as Ctrl-C does."""

    def interrupt(number: int, frame: object) -> None:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a second one must not cut the saving short
        raise KeyboardInterrupt

    return _handling(interrupt, signal.SIGTERM)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(chunk: list[Position], sources: CatalogueFiles) -> list[Outcome]:
    catalogue = active_catalogue(sources.files, only=sources.only)
    return [outcome_of(position, catalogue) for position in chunk]
