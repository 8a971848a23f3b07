"""The CSV of Litchi's Mission Hub."""

from __future__ import annotations

from ....core.geometry.mission import TAKE_OFF, TERRAIN, Mission, Route, Waypoint
from ....core.text import tr
from ....core.units import FOOT
from ..cells import Cells
from ..table import Names, find_table
from .values import note_ignored, place, read_number, tilt_of

SETTINGS: Names = {
    "mode": ("altitudemode",),
    "speed": ("speed",),
    "distance": ("photodistinterval",),
    "time": ("phototimeinterval",),
    "heading": ("heading",),
    "gimbal": ("gimbalmode",),
    "pitch": ("gimbalpitchangle",),
    "poi_north": ("poilatitude",),
    "poi_east": ("poilongitude",),
    "poi_height": ("poialtitude",),
    **{f"action{n}": (f"actiontype{n}",) for n in range(1, 16)},
    **{f"value{n}": (f"actionparam{n}",) for n in range(1, 16)},
}
LITCHI_COLUMNS: Names = {key: (key,) for key in ("latitude", "longitude", "altitude")} | SETTINGS
WAIT, PHOTO, START_VIDEO, STOP_VIDEO, TURN, TILT = range(6)  # actions
FOCUS_ON_POINT, INTERPOLATE = 1, 2  # gimbal modes


def read_litchi(cells: Cells) -> Mission | None:
    table = find_table(cells, LITCHI_COLUMNS, lambda found: {"latitude", "longitude"} <= set(found))
    if table is None:
        return None
    unit = FOOT if table.unit("altitude") in ("ft", "feet") else 1.0
    rows = zip(*(table.optional(key, read_number) for key in SETTINGS))
    places = zip(table.angles("longitude"), table.angles("latitude"))
    points, ignored, tilt, home = list[Waypoint](), [], None, None
    for degrees, altitude, values in zip(places, table.optional_numbers("altitude"), rows):
        row = dict(zip(SETTINGS, values))
        # The format has no take-off place. Our own files mark it as a point of interest below.
        if not points and (row["poi_east"], row["poi_north"], row["poi_height"]) == (*degrees, 0):
            home = place(*degrees)
        distance, time, speed = (max(row[key] or 0, 0) for key in ("distance", "time", "speed"))
        actions = {row[f"action{n}"]: row[f"value{n}"] for n in range(1, 16)}
        pitch = actions.get(TILT, row["pitch"] if row["gimbal"] == INTERPOLATE else None)
        tilt = tilt if pitch is None else tilt_of(pitch)
        ignored += [tr("the gimbal's focus on a point")] * (row["gimbal"] == FOCUS_ON_POINT)
        ignored += [
            tr("action {number:g}").format(number=action)
            for action in actions
            if action is not None and action not in (-1, WAIT, PHOTO, STOP_VIDEO, TURN, TILT)
        ]
        points.append(
            Waypoint(
                place(*degrees),
                None if altitude is None else altitude * unit,
                TERRAIN if row["mode"] == 1 else TAKE_OFF,
                distance or time * speed or None,
                bool(distance or time),
                PHOTO in actions,
                tilt,
                # The file does not say whether its headings are flown. They matter with a tilt.
                actions.get(TURN, row["heading"]) if tilt else None,
            )
        )
    note_ignored(cells.file, ignored)
    return Mission([Route(points)], home)
