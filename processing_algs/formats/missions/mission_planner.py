"""The plain-text waypoints file of Mission Planner and MAVProxy."""

from __future__ import annotations

from ....core.geometry.mission import Mission, Route
from ....core.text import tr
from ..cells import Cells
from ..table import TextTable, data_rows
from .mavlink import SET_HOME, WAYPOINT, Aircraft, Item, enables_trigger, in_flown_order
from .values import note_ignored, place, read_number

COLUMNS = ["seq", "current", "frame", "command", "p1", "p2", "p3", "p4", "lat", "lon", "alt", "go"]


def read_waypoints_file(cells: Cells, start: int) -> Mission:
    """`start` is the row after the one that names the format."""
    rows = data_rows(cells, cells.rows[start:])
    table = TextTable(cells, rows, {key: at for at, key in enumerate(COLUMNS)})
    for row in rows:
        if len(list(filter(None, row.cells))) != len(COLUMNS):
            raise table.error(row, "go", tr("a mission item has twelve values. Export it again."))
    numbers, frames, commands = (
        table.required(key, read_number) for key in ("seq", "frame", "command")
    )
    parameters = zip(*(table.optional(key, read_number) for key in COLUMNS[4:11]))
    items = [Item(*values) for values in zip(numbers, frames, commands, parameters)]
    if len(set(numbers)) == len(numbers):  # numbers that repeat cannot give the order
        items.sort(key=lambda item: item.number)
    home = None
    if items[0].number == 0 and items[0].command in (WAYPOINT, SET_HOME):
        latitude, longitude = items[0].parameters[4:6]
        home = place(longitude, latitude) if latitude and longitude else None
        items[0] = Item(0, 0, SET_HOME, items[0].parameters)
    aircraft = Aircraft(None, enables_trigger(items))
    for item in in_flown_order(cells.file, items):
        aircraft.obey(item)
    note_ignored(cells.file, aircraft.ignored)
    flights = aircraft.take_flights()
    # Where one flight of several says when it takes photos, those that do not take none.
    with_photos = [f for f in flights if any(point.shooting or point.photo for point in f)]
    return Mission([Route(flight) for flight in with_photos or flights], home)
