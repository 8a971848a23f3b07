"""Fly a list of MAVLink mission items, after the common message set's MAV_CMD."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ....core.geometry.mission import SEA_LEVEL, TAKE_OFF, TERRAIN, Waypoint
from ....core.problems import InputError
from ....core.text import listing, tr
from ...gis.geodesy import WGS84
from ..content import File
from .values import leg, place, tilt_of

FRAMES = {0: SEA_LEVEL, 5: SEA_LEVEL, 3: TAKE_OFF, 6: TAKE_OFF, 10: TERRAIN, 11: TERRAIN}
WAYPOINT, CONDITION_YAW, JUMP, CHANGE_SPEED, SET_HOME = 16, 115, 177, 178, 179
ONE_PHOTO, MOUNT, TRIGGER_DISTANCE, TRIGGER_INTERVAL, OBLIQUE_SURVEY = 203, 205, 206, 214, 260
JUMP_TAG, JUMP_TO_TAG, GIMBAL, START_PHOTOS, STOP_PHOTOS, TRIGGER_CONTROL = (
    600,
    601,
    1000,
    2000,
    2001,
    2003,
)
PLACES = {WAYPOINT, 17, 18, 19, 31, 82, 4501}  # loiters, a spline's waypoint and a gate too
ON_THE_GROUND = {20, 21, 22, 84, 85}  # return, landings and take-offs
# Delays, settings and markers, which move neither the aircraft nor the camera.
HARMLESS = {
    93,
    112,
    114,
    SET_HOME,
    189,
    197,
    202,
    204,
    207,
    400,
    530,
    532,
    JUMP_TAG,
    1001,
    2501,
    3000,
}
COMMAND_NAMES = {
    30: "NAV_CONTINUE_AND_CHANGE_ALT",
    34: "DO_ORBIT",
    80: "NAV_ROI",
    113: "CONDITION_CHANGE_ALT",
    181: "DO_SET_RELAY",
    182: "DO_REPEAT_RELAY",
    183: "DO_SET_SERVO",
    184: "DO_REPEAT_SERVO",
    186: "DO_CHANGE_ALTITUDE",
    192: "DO_REPOSITION",
    195: "DO_SET_ROI_LOCATION",
    196: "DO_SET_ROI_WPNEXT_OFFSET",
    201: "DO_SET_ROI",
    MOUNT: "DO_MOUNT_CONTROL",
    OBLIQUE_SURVEY: "OBLIQUE_SURVEY",
    531: "SET_CAMERA_ZOOM",
    START_PHOTOS: "IMAGE_START_CAPTURE",
    2500: "VIDEO_START_CAPTURE",
}
YAW_FROM_NORTH = 16 | 64  # the gimbal manager's flags
MAX_STEPS = 200_000


@dataclass(frozen=True)
class Item:
    """`number` is what a jump names it by. A complex item keeps its JSON in `pattern`."""

    number: float
    frame: float
    command: float
    parameters: tuple[float | None, ...]
    pattern: dict[str, Any] | None = None

    @property
    def is_place(self) -> bool:
        return self.command in PLACES and any(self.parameters[4:6])


def in_flown_order(file: File, items: list[Item]) -> Iterator[Item]:
    """Follow the jumps. One that repeats for ever ends the mission."""
    first = next((i for i, item in enumerate(items) if item.is_place or item.pattern), 0)
    if sum(item.command == JUMP for item in items[:first]) > 1:
        # Mission Planner splits a mission so: each of these jumps starts one flight of it.
        items = [item for at, item in enumerate(items) if at >= first or item.command != JUMP]
    numbers = {item.number: at for at, item in reversed(list(enumerate(items)))}
    tags = {item.parameters[0]: at for at, item in enumerate(items) if item.command == JUMP_TAG}
    taken: dict[int, int] = {}
    visited, at = set(), 0
    for _ in range(MAX_STEPS + len(items)):
        if at >= len(items):
            break
        item = items[at]
        visited.add(at)
        at += 1
        if item.command not in (JUMP, JUMP_TO_TAG):
            yield item
            continue
        name, repeats = (value or 0 for value in item.parameters[:2])
        target = (numbers if item.command == JUMP else tags).get(name)
        if target is None:
            raise InputError(
                tr("item {number:g} jumps to {target:g}, which does not exist. Correct it.").format(
                    number=item.number, target=name
                )
            )
        if repeats < 0 and target < at:
            file.note(
                tr("item {number:g} repeats for ever. One lap is read.").format(number=item.number)
            )
            break
        if repeats < 0 or taken.get(at, 0) < repeats:
            taken[at], at = taken.get(at, 0) + 1, target
    else:
        raise InputError(
            tr("its jumps fly more than {limit:,} items. Repeat them less often.").format(
                limit=MAX_STEPS
            )
        )
    unvisited = [item for at, item in enumerate(items) if at not in visited]
    if skipped := [f"{item.number:g}" for item in unvisited if item.is_place or item.pattern]:
        file.note(tr("a jump skips the items {numbers}.").format(numbers=listing(skipped)))


class Aircraft:
    """Obeys items one by one, and keeps the waypoints that it passes in `flights`.

    `speed` is in m/s. With `needs_enabling`, setting the trigger's interval does not start it.
    """

    def __init__(self, speed: float | None, needs_enabling: bool) -> None:
        self.flights: list[list[Waypoint]] = [[]]
        self.ignored: list[str] = []
        self._speed, self._needs_enabling = speed, needs_enabling
        self._distance = self._interval = 0.0
        self._on = self._paused = False
        self._seconds_left: float | None = None
        self._tilt: float | None = None
        self._yaw = 0.0
        self._locked: float | None = None

    @property
    def is_shooting(self) -> bool:
        return self._on and not self._paused

    def take_flights(self) -> list[list[Waypoint]]:
        flights, self.flights = self.flights, [[]]
        return [flight for flight in flights if flight]

    def stop_photos(self) -> None:
        self._on, self._seconds_left = False, None

    def obey(self, item: Item) -> None:
        first, second, third, fourth, *_ = (value or 0 for value in item.parameters)
        if item.is_place:
            self._fly_to(item)
        elif item.command in ON_THE_GROUND:
            self.flights.append([])
        elif item.command == CHANGE_SPEED:
            self._speed = second if second > 0 and first < 2 else self._speed
        elif item.command == CONDITION_YAW:
            self._change_last(**({"yaw": first * (third or 1)} if fourth else {"heading": first}))
            return
        elif item.command in (MOUNT, GIMBAL):
            self._turn_gimbal(item)
        elif not self._trigger(item) and item.command not in HARMLESS | PLACES:
            self._ignore(item)
        spacing = self._distance or self._interval * (self._speed or 0)
        self._change_last(
            shooting=self.is_shooting,
            spacing=spacing if self.is_shooting and spacing > 0 else None,
            tilt=self._tilt,
            **({"heading": self._locked} if self._locked is not None else {}),
            **({"yaw": self._yaw} if self._yaw or item.command in (MOUNT, GIMBAL) else {}),
        )

    def _change_last(self, **changes: Any) -> None:
        flight = self.flights[-1]
        flight[-1:] = [replace(last, **changes) for last in flight[-1:]]

    def _ignore(self, item: Item, what: str = "") -> None:
        name = tr("command {number:g}").format(number=item.command)
        details = ", ".join(filter(None, [COMMAND_NAMES.get(int(item.command)), what]))
        self.ignored.append(f"{name} ({details})" if details else name)

    def _fly_to(self, item: Item) -> None:
        if item.frame not in FRAMES:
            raise InputError(
                tr(
                    "frame {frame:g} has no latitude and longitude. Export global waypoints."
                ).format(frame=item.frame)
            )
        yaw, latitude, longitude, height = item.parameters[3:]
        point = Waypoint(place(longitude, latitude), height, FRAMES[int(item.frame)])
        # ArduPilot writes 0 for no yaw.
        if yaw and item.command == WAYPOINT and self._locked is None:
            self._change_last(heading=yaw)
        if self._seconds_left is not None and self._speed and self.flights[-1]:
            self._count_down(self.flights[-1][-1], point, self._seconds_left * self._speed)
        self.flights[-1].append(point)

    def _count_down(self, start: Waypoint, end: Waypoint, metres_left: float) -> None:
        """A set number of photos may run out on the way."""
        azimuth, length = leg(start.degrees, end.degrees)
        if length <= metres_left:
            self._seconds_left = (metres_left - length) / (self._speed or 1)
            return
        x, y, _ = WGS84.fwd(start.degrees.real, start.degrees.imag, azimuth, metres_left)
        self.flights[-1].append(replace(start, degrees=complex(x, y), shooting=False, photo=False))
        self.stop_photos()

    def _turn_gimbal(self, item: Item) -> None:
        pitch, second, third, _, flags, _, mode = item.parameters
        if item.command == MOUNT and mode not in (None, 0, 2):
            self._ignore(item, tr("mode {mode:g}").format(mode=mode))
            return
        if item.command == MOUNT and second:
            self._ignore(item, tr("its roll"))
        self._tilt = self._tilt if pitch is None else tilt_of(pitch)
        yaw = third if item.command == MOUNT else second
        if yaw is not None:
            from_north = item.command == GIMBAL and int(flags or 0) & YAW_FROM_NORTH
            self._locked, self._yaw = (yaw, 0.0) if from_north else (None, yaw)

    def _trigger(self, item: Item) -> bool:
        """Start, stop or take photos. False for a command that does none of these."""
        first, second, third, *_ = (value or 0 for value in item.parameters)
        if item.command in (TRIGGER_DISTANCE, OBLIQUE_SURVEY):
            if first >= 0:
                self._start(first, 0, first > 0)
            if item.command == OBLIQUE_SURVEY and first > 0:
                self._ignore(item, tr("the camera's sweep"))
        elif item.command == TRIGGER_INTERVAL:
            if first > 0:
                self._start(0, first / 1000, self._on or not self._needs_enabling)
        elif item.command == TRIGGER_CONTROL:
            self._on = self._on if item.parameters[0] is None or first < 0 else first > 0
            self._paused = self._paused if item.parameters[2] is None or third < 0 else third > 0
        elif item.command == ONE_PHOTO or (item.command == START_PHOTOS and third == 1):
            self._change_last(photo=True)
        elif item.command == START_PHOTOS:
            self._start(0, second, True)
            self._seconds_left = (third - 1) * second if third > 1 and second > 0 else None
            if third > 1 and not self._speed:
                self._ignore(item, tr("its count, since no speed is stated"))
        elif item.command == STOP_PHOTOS:
            self.stop_photos()
        else:
            return False
        return True

    def _start(self, distance: float, interval: float, on: bool) -> None:
        if distance or interval or on:
            self._distance, self._interval = distance, interval
        self._on, self._paused, self._seconds_left = on, False, None


def enables_trigger(items: list[Item]) -> bool:
    return any(item.command == TRIGGER_CONTROL and item.parameters[0] == 1 for item in items)
