"""Dense arithmetic on triangles, from matrix products alone."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable

import numpy as np

from ..arrays import Floats, chunks
from ..cores import in_parallel
from ..progress import Progress

DIVIDED = 4e9  # multiplications in a front, from which its bands go to several cores
SMALLEST_PIVOT = 1e-14  # of the diagonal entry
BAND = 192  # rows at a time, so that products skip most of an empty or a repeated triangle
DIRECT = 48  # unknowns that LAPACK takes whole
SMALL = 20_000  # numbers in an array that is not worth keeping


class Singular(Exception):
    """The equations leave something free. `loose_nodes` says what."""


class Scratch:
    """Lends the fronts their working arrays, and runs their products band by band.

    Memory fresh from the system must be mapped page by page, which would cost a fifth of the time.
    """

    def __init__(self, progress: Progress, kind: type = np.float64) -> None:
        self._free: list[Floats] = []
        self._lock, self._progress, self._kind = threading.Lock(), progress, kind

    def take(self, *shape: int) -> Floats:
        if (needed := math.prod(shape)) < SMALL:
            return np.empty(shape, self._kind)
        with self._lock:
            self._free.sort(key=len)
            fitting = [at for at, flat in enumerate(self._free) if len(flat) >= needed]
            # The largest of those that are too small makes way, so that they do not pile up.
            flat = self._free.pop(fitting[0] if fitting else -1) if self._free else None
        if flat is None or not fitting:
            flat = np.empty(3 * needed // 2, self._kind)  # what is never touched costs nothing
        return flat[:needed].reshape(shape)

    def give_back(self, *arrays: Floats) -> None:
        with self._lock:
            self._free += [array.base for array in arrays if array.base is not None]

    def in_bands(
        self, job: Callable[[slice], None], length: int, work: float, band: int = BAND
    ) -> None:
        """Near the root, fronts are too few to keep the cores busy, and too large to wait for."""
        if work <= DIVIDED:
            list(map(job, chunks(length, band)))
            return
        for _ in in_parallel(job, chunks(length, min(band, max(BAND, length // 4 + 1)))):
            self._progress.check()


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
    half, work = len(matrix) // 2, float(len(matrix)) ** 3
    upper, coupling, lower = root[:half, :half], root[half:, :half], root[half:, half:]
    below, rest = matrix[half:, :half], matrix[half:, half:]
    root[:half, half:] = 0

    def couple(band: slice) -> None:
        np.matmul(below[:, : band.stop], upper[band, : band.stop].T, out=coupling[:, band])

    def reduce(band: slice) -> None:
        with np.errstate(all="ignore"):  # as in any thread that meets the upper triangle
            rest[band, : band.stop] -= coupling[band] @ coupling[: band.stop].T

    def carry(band: slice) -> None:
        np.matmul(coupling[:, band.start :], upper[band.start :, band], out=below[:, band])

    def close(band: slice) -> None:
        np.matmul(-lower[band, : band.stop], below[: band.stop], out=coupling[band])

    invert_root(matrix[:half, :half], upper, scratch)
    for job, length in ((couple, half), (reduce, len(rest)), (carry, half)):
        scratch.in_bands(job, length, work)
    invert_root(rest, lower, scratch)
    scratch.in_bands(close, len(rest), work)
