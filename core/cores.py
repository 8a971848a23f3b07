"""Work on several cores.

numpy lets go of Python's lock while it computes, so threads serve. OpenBLAS's own threads gain
little on small matrices, and spin for each other when a core is busy, so they rest meanwhile.
"""

from __future__ import annotations

import bisect
import ctypes
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import cache
from itertools import chain, islice, product
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")
R = TypeVar("R")
MOST_THREADS = 4  # more would wait for the lock, and each holds its own large matrices

_lock = threading.Lock()
_found_threads: list[int] = []  # an entry for each holder of `one_blas_thread`
_pools: list[ThreadPoolExecutor] = []  # the same one, for each holder of `_shared_pool`


def thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_THREADS)


@cache
def openblas_threads() -> tuple[Any, Any] | None:
    """The functions that get and set them in numpy's library; None if that is no OpenBLAS."""
    modules = [sys.modules.get(f"numpy.{core}._multiarray_umath") for core in ("_core", "core")]
    paths = [module.__file__ for module in modules if module]
    # Windows does not look for a function in a library's dependencies.
    folder = Path(np.__file__).parent
    paths += map(str, [*folder.parent.glob("numpy.libs/*blas*"), *folder.glob(".libs/*blas*")])
    for path, prefix, suffix in product(paths, ("", "scipy_"), ("", "64_")):
        try:
            library = ctypes.CDLL(path)
            get, put = (f"{prefix}openblas_{verb}_num_threads{suffix}" for verb in ("get", "set"))
            return library[get], library[put]
        except (OSError, AttributeError):
            continue
    return None


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """The setting is the whole process's, so the last holder puts back what the first found."""
    if (functions := openblas_threads()) is None:
        yield
        return
    get, put = functions
    with _lock:
        _found_threads.append(get())
        put(1)
    try:
        yield
    finally:
        with _lock:
            put(_found_threads.pop())


@contextmanager
def _shared_pool() -> Iterator[ThreadPoolExecutor]:
    """A thread for each core, however many callers there are. The last one ends them."""
    with _lock:
        _pools.append(pool := _pools[0] if _pools else ThreadPoolExecutor(thread_count()))
    try:
        yield pool
    finally:
        with _lock:
            _pools.pop()
            is_last = not _pools
        if is_last:
            pool.shutdown()


def in_parallel(job: Callable[[T], R], items: Iterable[T], divides: bool = False) -> Iterator[R]:
    """As `map`, in order. Only a few results ever wait.

    A job that itself calls this must say that it `divides`. It then waits in a thread of its own.
    """
    first = list(islice(rest := iter(items), 3))
    if len(first) < 3:  # too few to pay for the threads
        yield from map(job, first)
        return
    threads, running = thread_count(), deque[Future[R]]()
    with one_blas_thread(), _shared_pool() as shared, ThreadPoolExecutor(threads) as waiting_pool:
        try:
            for item in chain(first, rest):
                running.append((waiting_pool if divides else shared).submit(job, item))
                if len(running) > 2 * threads:
                    yield running.popleft().result()
            while running:
                yield running.popleft().result()
        finally:
            wait([future for future in running if not future.cancel()])


def with_help(job: Callable[[T], None], items: Iterable[T]) -> None:
    """In this thread, joined by those that are idle. It waits for none that has not begun."""
    waiting = deque(items)

    def work() -> None:
        try:
            while True:
                try:
                    item = waiting.popleft()
                except IndexError:
                    return
                job(item)
        finally:
            waiting.clear()  # after a failure, the others stop too

    with one_blas_thread(), _shared_pool() as pool:
        helpers = [pool.submit(work) for _ in range(min(thread_count(), len(waiting)) - 1)]
        try:
            work()
        finally:
            wait(begun := [helper for helper in helpers if not helper.cancel()])
    for helper in begun:
        helper.result()


def when_ready(job: Callable[[int], None], needs: list[list[int]]) -> Iterator[int]:
    """Do each numbered job after those that it needs, and yield it once it is done.

    The lowest number that is ready goes first, so that few branches of a tree are held at once.
    Where too few are ready, the jobs can take the idle threads `with_help`.
    """
    waiting, freed = [len(dependencies) for dependencies in needs], [list[int]() for _ in needs]
    for number, dependencies in enumerate(needs):
        for needed in dependencies:
            freed[needed].append(number)
    ready = [number for number, count in enumerate(waiting) if not count]
    running: dict[Future[None], int] = {}
    with one_blas_thread(), _shared_pool() as pool:
        try:
            while ready or running:
                while ready and len(running) < thread_count():
                    number = ready.pop(0)
                    running[pool.submit(job, number)] = number
                for done in wait(running, return_when=FIRST_COMPLETED).done:
                    done.result()
                    for later in freed[number := running.pop(done)]:
                        waiting[later] -= 1
                        if not waiting[later]:
                            bisect.insort(ready, later)
                    yield number
        finally:
            wait(running)
