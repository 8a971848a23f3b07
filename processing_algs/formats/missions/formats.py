"""Tell a mission's format by its content."""

from __future__ import annotations

import json
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from ....core.geometry.mission import Mission
from ....core.problems import InputError
from ....core.text import tr
from ..cells import read_cells
from ..content import File, decode, unpack
from .dji import read_waylines
from .flightplan import read_flightplan
from .ground_control import read_plan_file
from .litchi import read_litchi
from .mission_planner import read_waypoints_file


def read_mission(file: File) -> Mission:
    try:
        mission = _read(file)
    except InputError as error:
        raise file.error(str(error).removeprefix(f"{file.name}: ")) from error
    if mission is None:
        raise file.error(
            tr(
                "this is not a mission of QGroundControl, Mission Planner, Litchi, DJI or "
                "drone-flightplan. Open other lines in QGIS, and give them as LINES."
            )
        )
    return mission


def is_mission(path: str) -> bool:
    """Whether a file starts like a mission, sound or not. It reads little, and never fails."""
    try:
        with Path(path).open("rb") as stream:
            start = stream.read(20_000).replace(b"\0", b"").lower()
    except (OSError, ValueError):
        return False
    marks = rb'qgc wpl|wpmz|wpml|"(mission|groundstation|take_photo)"|photo_\w+interval|actiontype1'
    return bool(re.search(marks, start))


def _read(file: File) -> Mission | None:
    if file.is_archive and (found := unpack(file, ("waylines.wpml", "template.kml"))):
        waylines, template = (
            [
                replace(file, content=found[name])
                for name in sorted(found, key=len)
                if name.lower().endswith(end)
            ]
            for end in (".wpml", ".kml")
        )
        if waylines:
            return read_waylines(waylines[0], template[0] if template else None)
    if file.is_archive and unpack(file, (".kml",)):
        raise file.error(tr("it has no wpmz/waylines.wpml. Export the mission with its waylines."))
    start = "" if file.is_archive else decode(file).lstrip()[:1]
    if start == "<":
        return read_waylines(file, None)
    if start == "{":
        return _json(file)
    cells = read_cells(file)
    for index, row in enumerate(cells.rows[:10]):
        if re.match(r"QGC WPL 1[12]0", " ".join(row.cells), re.IGNORECASE):
            return read_waypoints_file(cells, index + 1)
    return read_litchi(cells)


def _json(file: File) -> Mission | None:
    def lower_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        return {key.strip().lower(): value for key, value in pairs}

    try:
        data = json.loads(decode(file), object_pairs_hook=lower_keys)
    except (ValueError, RecursionError) as error:
        raise file.error(
            tr("its JSON is broken ({reason}). Export it again.").format(reason=error)
        ) from error
    try:
        return read_plan_file(file, data) if "mission" in data else read_flightplan(data)
    except (AttributeError, LookupError, TypeError, ValueError):
        return None
