"""The covariance between the errors at several places of a chain network."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Places
from ..chain.state import carry
from ..chain.strip_field import StripField
from ..errors.field import LinearFunction, shared_covariance
from ..solver import Cholesky
from .nodes import Nodes


def network_joint(nodes: Nodes, cholesky: Cholesky, field: StripField, places: Places) -> Floats:
    """As `ErrorField.joint`: through the nodes, and through the chain between two of them."""
    place, piece, station, lever = field.best(places)
    out = carry(lever * nodes.pieces.tangent[piece])[:, :2]
    jacobians = out @ nodes.influence(piece, station)[0]
    ends = np.column_stack([nodes.first[piece], nodes.last[piece]])
    functions = [
        LinearFunction(np.array([row]), strip_ends, jacobian[None], np.zeros((1, 2, 2)))
        for row, strip_ends, jacobian in zip(place, ends, jacobians)
    ]
    joint = shared_covariance(functions, cholesky, len(places), 2)
    between = np.einsum("aij,abjk,blk->aibl", out, nodes.between(piece, station), out)
    joint[np.ix_(place, np.arange(2), place)] += between
    return joint
