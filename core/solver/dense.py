"""Dense arithmetic on triangles, from matrix products alone."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Iterable
from typing import TypeVar

import numpy as np

from ..arrays import Floats, chunks
from ..cores import with_help
from ..progress import Progress

T = TypeVar("T")
DIVIDED = 2e8  # multiplications in a front, from which idle cores take some of its bands
BAND_WORK = 1e10  # of them in one band, so that a cancel is soon noticed
SMALLEST_PIVOT = 1e-14  # of the diagonal entry
BAND = 192  # rows at a time, so that products skip most of an empty or a repeated triangle
DIRECT = 48  # unknowns that LAPACK takes whole
SMALL = 20_000  # numbers in an array that is not worth keeping


class Singular(Exception):
    """The equations leave something free. `loose_nodes` says what."""


class Scratch:
    """Lends the fronts their working arrays, and runs their arithmetic band by band.

    Memory fresh from the system must be mapped page by page, which would cost a fifth of the time.
    So arrays take the first gap in one piece of `room` numbers, whose end is seldom touched.
    """

    def __init__(self, room: int, progress: Progress, kind: type = np.float64) -> None:
        self._room: Floats = np.empty(room, kind)
        self._lent: dict[int, tuple[int, int, Floats]] = {}  # by identity: start, end, array
        self._lock, self._progress = threading.Lock(), progress

    def take(self, *shape: int) -> Floats:
        if (needed := math.prod(shape)) >= SMALL:
            with self._lock:
                start = 0
                for first, end, _ in sorted(self._lent.values()):
                    if first - start >= needed:
                        break
                    start = end
                if start + needed <= len(self._room):
                    array = self._room[start : start + needed].reshape(shape)
                    self._lent[id(array)] = start, start + needed, array
                    return array
        return np.empty(shape, self._room.dtype)

    def give_back(self, *arrays: Floats) -> None:
        with self._lock:
            for array in arrays:
                self._lent.pop(id(array), None)

    def share(self, job: Callable[[T], None], items: Iterable[T], work: float) -> None:
        """Near the root, fronts are too few to keep the cores busy, and too large to wait for."""

        def checked(item: T) -> None:
            self._progress.check()
            with np.errstate(all="ignore"):  # above its diagonal, an array keeps what it held
                job(item)

        if work > DIVIDED:
            with_help(checked, items)
        else:
            list(map(job, items))

    def in_bands(
        self,
        job: Callable[[slice], None],
        length: int,
        work: float,
        band: int = BAND,
        widening: bool = False,
    ) -> None:
        """In a `widening` triangle the last band goes first, so that all threads end together."""
        if work > DIVIDED:
            band = min(band, length // max(4, int(work / BAND_WORK)) + 1)
        self.share(job, list(chunks(length, max(band, 1)))[:: -1 if widening else 1], work)


def narrow_band(inside: int) -> int:
    """Of a front's own unknowns. One band of `BAND` would do a small triangle's work twice."""
    return BAND // 2 if inside < 4 * BAND else BAND


def lower_square(columns: Floats, square: Floats) -> None:
    """Fill the lower triangle with columnsᵀ·columns. Large products repack their factors less."""
    if len(square) <= 2 * BAND:
        np.matmul(columns.T, columns, out=square)
        return
    half = len(square) // 16 * 8
    np.matmul(columns[:, half:].T, columns[:, :half], out=square[half:, :half])
    lower_square(columns[:, :half], square[:half, :half])
    lower_square(columns[:, half:], square[half:, half:])


def invert_root(matrix: Floats, root: Floats, scratch: Scratch) -> None:
    """Fill `root` with the inverse of the Cholesky factor. Reads and spoils the lower triangle.

    By halves: numpy has no triangular solver, and products are quicker than its factorisation.
    """
    if len(matrix) <= DIRECT:
        try:
            factor = np.linalg.cholesky(np.tril(matrix))
        except np.linalg.LinAlgError:
            raise Singular from None
        if not factor.diagonal().min() ** 2 > SMALLEST_PIVOT:
            raise Singular
        root[:] = np.linalg.inv(factor)
        return
    half, work = len(matrix) // 2, len(matrix) ** 3 / 2
    upper, coupling, lower = root[:half, :half], root[half:, :half], root[half:, half:]
    below, rest = matrix[half:, :half], matrix[half:, half:]
    root[:half, half:] = 0

    def couple(band: slice) -> None:
        np.matmul(below[:, : band.stop], upper[band, : band.stop].T, out=coupling[:, band])

    def reduce(band: slice) -> None:
        rest[band, : band.stop] -= coupling[band] @ coupling[: band.stop].T

    def carry(band: slice) -> None:
        np.matmul(coupling[:, band.start :], upper[band.start :, band], out=below[:, band])

    def close(band: slice) -> None:
        np.matmul(-lower[band, : band.stop], below[: band.stop], out=coupling[band])

    invert_root(matrix[:half, :half], upper, scratch)
    scratch.in_bands(couple, half, work, widening=True)
    scratch.in_bands(reduce, len(rest), work, widening=True)
    scratch.in_bands(carry, half, work)
    invert_root(rest, lower, scratch)
    scratch.in_bands(close, len(rest), work, widening=True)
