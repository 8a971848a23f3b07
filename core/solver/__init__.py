"""Covariances of large sparse normal equations: nested dissection and selected inversion.

`matrix` holds the equations, `ordering` chooses the order of `elimination`, and `factor` does the
arithmetic, `front` by front. Where that fails, `diagnosis` finds the unknowns to blame.
"""

from .dense import Singular
from .diagnosis import loose_nodes
from .elimination import Elimination
from .factor import Cholesky
from .matrix import BlockMatrix

__all__ = ["BlockMatrix", "Cholesky", "Elimination", "Singular", "loose_nodes"]
