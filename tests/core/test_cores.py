import threading
import time

import pytest

from flight_accuracy.core.cores import (
    in_parallel,
    one_blas_thread,
    openblas_threads,
    thread_count,
    when_ready,
    with_help,
)


def test_openblas_is_left_as_it_was_found_even_after_a_failure():
    get, put = openblas_threads()
    before = get()
    put(2)
    try:
        with one_blas_thread():
            assert list(in_parallel(lambda _: get(), range(9))) == [1] * 9
            assert get() == 1
        with pytest.raises(ZeroDivisionError):
            list(in_parallel(lambda number: 1 / number, range(9)))
        assert get() == 2
    finally:
        put(before)


def test_jobs_that_divide_keep_their_order_and_share_the_cores():
    running, most = [], []

    def leaf(number):
        running.append(number)
        most.append(len(running))
        time.sleep(0.001)
        running.remove(number)
        return number

    def part(start):
        return list(in_parallel(leaf, range(start, start + 10)))

    parts = in_parallel(part, range(0, 60, 10), divides=True)
    assert sum(parts, []) == list(range(60))
    assert max(most) <= thread_count()


def test_a_job_waits_for_those_that_it_needs():
    needs, done = [[], [], [0, 1], [], [2, 3], [0]], []

    def job(number):
        assert set(needs[number]) <= set(done)
        done.append(number)

    assert sorted(when_ready(job, needs)) == sorted(done) == list(range(6))


def test_jobs_that_fill_all_cores_need_no_help_to_end():
    done = []

    def job(number):
        with_help(done.append, range(10 * number, 10 * number + 10))

    list(when_ready(job, [[]] * 9))
    assert sorted(done) == list(range(90))


@pytest.mark.skipif(thread_count() < 2, reason="no core can help")
def test_an_idle_core_helps_and_its_failure_is_not_lost():
    both, threads = threading.Barrier(2, timeout=60), threading.active_count()

    def job(_):
        both.wait()
        if threading.current_thread() is not caller:
            raise KeyError

    caller = threading.current_thread()
    with pytest.raises(KeyError):
        with_help(job, range(2))
    assert threading.active_count() == threads
