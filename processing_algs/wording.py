"""Messages are written with the parameters' names. Each reader gets what they know them by."""

from __future__ import annotations

import re
from enum import Enum
from typing import Any

from qgis.core import QgsApplication

from ..core.text import tr
from .resources import PROVIDER

_WORDS = ("DEM", "CRS", "GSD")  # names that are the field's own words too
_NAME = r"[A-Z][A-Z_]{2,}"
# Text in quotation marks stays, as does a name that is part of a path or of NAME=VALUE.
_PARTS = re.compile(
    rf"(?P<quoted>[“„][^“”]*[”“])(?: \((?P<aside>{_NAME}|[a-z]+)\))?"
    rf"|(?<![\w/\\.=-])(?P<name>{_NAME})(?![\w/\\=]|\.\w)"
)


class Wording(Enum):
    NAMES = "for the command line"
    LABELS = "for the desktop, and for reports"
    BOTH = "for a script, whose reader may be either"


_chosen: Wording | None = None


def set_wording(wording: Wording | None) -> None:
    global _chosen
    _chosen = wording


def quoted(text: str) -> str:
    return tr("“{text}”").format(text=text)


def labelled(text: str, labels: dict[str, str], keeps_names: bool = False) -> str:
    def reword(part: re.Match[str]) -> str:
        if part["quoted"]:
            is_name = part["aside"] in labels or _is_algorithm(part["aside"])
            return part["quoted"] if is_name and not keeps_names else part[0]
        if part["name"] not in labels or part["name"] in _WORDS:
            return part[0]
        return quoted(labels[part["name"]]) + f" ({part['name']})" * keeps_names

    return _PARTS.sub(reword, text)


def _is_algorithm(name: str | None) -> bool:
    return bool(name and QgsApplication.processingRegistry().algorithmById(f"{PROVIDER}:{name}"))


def labels_of(algorithm: Any) -> dict[str, str]:
    """Of an algorithm or its id. Messages also name what only the bundle or the planner has."""
    registry = QgsApplication.processingRegistry()
    every = [
        registry.algorithmById(f"{PROVIDER}:{one}") if isinstance(one, str) else one
        for one in ("planflightlines", "bundleaccuracy", algorithm)
    ]
    return {d.name(): d.description() for one in every if one for d in one.parameterDefinitions()}


def worded(text: str, algorithm: Any, wording: Wording | None = None) -> str:
    is_command = QgsApplication.platform() == "qgis_process"
    wording = wording or _chosen or (Wording.NAMES if is_command else Wording.BOTH)
    if wording is Wording.NAMES or not re.search(rf"{_NAME}|[”“] \(", text):
        return text
    return labelled(text, labels_of(algorithm), wording is Wording.BOTH)
