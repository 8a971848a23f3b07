"""The normal equations of a chain network."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices, Places, transposed
from ..chain.state import carry
from ..solver import BlockMatrix
from .nodes import Nodes
from .observations import Observations

Blocks = tuple[Indices, Indices, Floats]


def normal_equations(
    nodes: Nodes, measured: list[Observations], attached: Indices, offset: float
) -> BlockMatrix:
    """`attached` has the node of every station in `measured`, in order.

    An `offset` variance adds a last node, whose position shifts all of the last observations.
    """
    count = len(nodes.places)
    ends, weight = nodes.links()
    parts = _blocks(ends, nodes.places[ends[:, :1]] - nodes.places[ends], weight)
    for measurement, node in zip(
        measured, np.split(attached, np.cumsum([m.strip.size for m in measured]))
    ):
        node = node.reshape(measurement.strip.shape)
        levers = measurement.place[:, None] - nodes.places[node]
        if offset and measurement is measured[-1]:
            node = np.column_stack([node, np.full(len(node), count)])
            levers = np.column_stack([levers, np.zeros(len(node))])
            common = np.array([count])
            parts.append((common, common, np.diag([1 / offset, 1 / offset, 1, 1])[None]))
        parts += _blocks(node, levers, measurement.weight[:, :, None] * np.eye(4))
    return BlockMatrix.assemble(count + bool(offset), *map(np.concatenate, zip(*parts)))


def _blocks(node: Indices, levers: Places, weight: Floats) -> list[Blocks]:
    """Normal blocks for the state of one node, or the difference of two, carried over levers."""
    design = carry(levers)
    weighted = transposed(design) @ weight[:, None]
    with_itself = (node.ravel(), node.ravel(), (weighted @ design).reshape(-1, 4, 4))
    if node.shape[1] == 1:
        return [with_itself]
    mixed = -weighted[:, 0] @ design[:, 1]
    same = node[:, 0] == node[:, 1]
    mixed[same] += transposed(mixed[same])
    return [with_itself, (node[:, 0], node[:, 1], mixed)]
