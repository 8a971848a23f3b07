"""A short order in which to visit places."""

from __future__ import annotations

import numpy as np

from ..arrays import Indices, Places
from ..progress import SILENT, Progress


def visiting_order(places: Places, progress: Progress = SILENT) -> Indices:
    """An open path: to the nearest place each time, and then shortened by reversals (2-opt)."""
    starts = np.argsort(-np.abs(places - places.mean()).round(3), kind="stable")
    paths = [
        _untangled(places, _nearest_first(places, int(start)), progress)
        for start in starts[: max(1, min(8, 1000 // len(places)))]
    ]
    return min(paths, key=lambda order: round(np.abs(np.diff(places[order])).sum(), 3))


def _nearest_first(places: Places, start: int) -> Indices:
    order, is_visited = [start], np.zeros(len(places), bool)
    for _ in places[1:]:
        is_visited[order[-1]] = True
        order.append(int(np.where(is_visited, np.inf, np.abs(places - places[order[-1]])).argmin()))
    return np.array(order)


def _untangled(places: Places, order: Indices, progress: Progress) -> Indices:
    is_shorter = True
    while is_shorter:
        is_shorter = False
        for first in range(len(order) - 1):
            progress.check()
            path = places[order]
            # Reversing from `first` to each later place changes the steps before and after.
            gains = np.append(
                np.abs(np.diff(path[first:])) - np.abs(path[first + 1 :] - path[first]), 0
            )
            if first:
                gains += abs(path[first] - path[first - 1]) - np.abs(path[first:] - path[first - 1])
            if gains[last := int(gains.argmax())] > 1e-6:
                order[first : first + last + 1] = order[first : first + last + 1][::-1].copy()
                is_shorter = True
    return order
