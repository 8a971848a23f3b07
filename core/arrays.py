"""Index arithmetic on ragged arrays, which keeps the models free of Python loops."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Places = NDArray[np.complexfloating[Any, Any]]  # east + i·north, or any vector in the plane
    Indices = NDArray[np.signedinteger[Any]]
    Mask = NDArray[np.bool_]
    Labels = NDArray[np.object_]  # text, or None
    AnyArray = NDArray[Any]  # where the kind does not matter
else:  # numpy 1.20 has no NDArray
    Floats = Places = Indices = Mask = Labels = AnyArray = np.ndarray


def ranges(starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Concatenate `range(start, start + count)`: which range each value is from, and the values."""
    owner = np.repeat(np.arange(len(counts)), counts)
    shift = starts - (np.cumsum(counts) - counts)
    return owner, np.arange(len(owner)) + shift[owner]


def run_starts(keys: AnyArray) -> Mask:
    """True at the first of each run of equal keys."""
    first = np.ones(len(keys), bool)
    first[1:] = keys[1:] != keys[:-1]
    return first


def run_minima(keys: Indices, values: Floats) -> Indices:
    """The index of the smallest value in each run of equal keys."""
    if not len(keys):
        return np.zeros(0, np.int64)
    first = run_starts(keys)
    run = np.cumsum(first) - 1
    lowest = np.flatnonzero(values == np.minimum.reduceat(values, np.flatnonzero(first))[run])
    return lowest[run_starts(run[lowest])]


def run_pairs(keys: Indices) -> tuple[Indices, Indices]:
    """All index pairs i < j within each run of equal keys."""
    index = np.arange(len(keys))
    first = run_starts(keys)
    ends = np.append(np.flatnonzero(first)[1:], len(keys))[np.cumsum(first) - 1]
    return ranges(index + 1, ends - index - 1)


def group_rows(labels: AnyArray) -> list[tuple[int, Indices]]:
    """Each distinct label, in ascending order, with the indices that have it."""
    order = np.argsort(labels, kind="stable")
    starts = np.flatnonzero(run_starts(labels[order]))
    bounds = zip(starts.tolist(), [*starts[1:].tolist(), len(order)])
    return list(zip(labels[order[starts]].tolist(), (order[start:end] for start, end in bounds)))


def path_length(vertices: Places) -> float:
    return float(np.abs(np.diff(vertices)).sum())


def transposed(matrices: Floats) -> Floats:
    return np.swapaxes(matrices, -1, -2)


def chunks(count: int, size: int) -> Iterator[slice]:
    """Slices that cover `count` items."""
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def components(count: int, first: Indices, second: Indices) -> Indices:
    """Label the connected components of a graph 0, 1, ... in order of their lowest member."""
    label = np.arange(count)
    while np.any(label[first] != label[second]):
        one, other = label[first], label[second]
        np.minimum.at(label, np.maximum(one, other), np.minimum(one, other))
        while np.any(label != label[label]):
            label = label[label]
    return np.unique(label, return_inverse=True)[1]


def inverse_root_3x3(matrices: Floats) -> Floats:
    """The inverses of the Cholesky factors of (..., 3, 3) matrices, far quicker than LAPACK's."""
    (a, _, _), (b, c, _), (d, e, f) = np.moveaxis(matrices, (-2, -1), (0, 1))
    root = np.zeros_like(matrices)
    root[..., 0, 0] = p = a**-0.5
    b, d = b * p, d * p
    root[..., 1, 1] = q = np.maximum(c - b * b, 1e-15 * c) ** -0.5
    e = (e - d * b) * q
    root[..., 2, 2] = r = np.maximum(f - d * d - e * e, 1e-15 * f) ** -0.5
    root[..., 1, 0] = -b * p * q
    root[..., 2, 1] = -e * q * r
    root[..., 2, 0] = (e * b * q - d) * p * r
    return root


def largest_near(values: Floats, reach: int) -> Floats:
    """The largest value within `reach` places along each axis. A NaN spreads."""
    for axis in range(values.ndim if reach else 0):
        values, done = np.swapaxes(values, 0, axis), 0
        while done < min(reach, len(values)):
            shift = min(done + 1, reach - done)
            wider = values.copy(order="K")
            np.maximum(wider[shift:], values[:-shift], out=wider[shift:])
            np.maximum(wider[:-shift], values[shift:], out=wider[:-shift])
            values, done = wider, done + shift
        values = np.swapaxes(values, 0, axis)
    return values


def evenly(weights: Floats, count: int) -> Indices:
    """Up to `count` indices that each stand for an equal share of the weights.

    Each is offset by the golden ratio within its share, or rows of pixels would give one column.
    """
    steps = np.arange(count)
    shares = (steps + (0.5 + 0.6180339887 * steps) % 1) / count
    return np.unique(np.searchsorted(np.cumsum(weights) / weights.sum(), shares))
