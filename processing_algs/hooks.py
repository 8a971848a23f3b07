"""Where the desktop listens. Processing itself shows neither a verdict nor a report."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm


@dataclass(frozen=True)
class Step:
    """A run whose results are opened. `layers` are its inputs as given, and `typed` its settings.

    A setting that the run `has` and that is not typed was left open. Its results bear the `title`.
    """

    algorithm: str
    layers: dict[str, str]
    typed: dict[str, Any]
    has: frozenset[str]
    title: str
    key: str


before_dialog: list[Callable[[QgsProcessingAlgorithm], None]] = []
after_opening: list[Callable[[Step, str, QgsMapLayer], None]] = []  # with the output's name
# With the layout's name, the PDF, the verdict, and whether the targets are met.
after_report: list[Callable[[str, str, str, bool | None], None]] = []
