"""DJI's waylines, after its WPML reference, with the template that they were made from."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.geometry.mission import (
    ELLIPSOID,
    SEA_LEVEL,
    TAKE_OFF,
    TERRAIN,
    Mission,
    Route,
    Waypoint,
)
from ....core.problems import InputError
from ....core.text import tr
from ..content import Element, File, parse_xml
from .values import is_true, leg, note_ignored, optional, place, read_number, tilt_of

HEIGHT_MODES = {
    "relativetostartpoint": TAKE_OFF,
    "wgs84": ELLIPSOID,
    "egm96": SEA_LEVEL,
    "realtimefollowsurface": TERRAIN,
    "abovegroundlevel": TERRAIN,
}
MAVIC, MATRICE_4, MATRICE_30 = (
    "DJI Mavic 3 Enterprise",
    "DJI Matrice 4E",
    "DJI Matrice 30 / 30T (wide)",
)
# By type and, where it matters, subtype. The Mavic 3M has the 3E's colour camera.
PAYLOADS = {"66": MAVIC, "68": MAVIC, "88": MATRICE_4, "52": MATRICE_30, "53": MATRICE_30}
DRONES = {"77-0": MAVIC, "77-2": MAVIC, "99-0": MATRICE_4, "67-0": MATRICE_30, "67-1": MATRICE_30}
P1_TYPE, P1_LENSES = "50", {"0": 24, "1": 35, "2": 50}
PHOTOS = ("takePhoto", "orientedShoot", "accurateShoot")
STARTS, STOPS = (
    ("startTimeLapse", "startContinuousShooting"),
    ("stopTimeLapse", "stopContinuousShooting"),
)
TURNS = ("gimbalRotate", "gimbalEvenlyRotate", "rotateYaw", "orientedShoot", "accurateShoot")
HARMLESS_ACTIONS = (
    "hover",
    "focus",
    "setFocusType",
    "customDirName",
    "stopRecord",
    "gimbalAngleLock",
    "gimbalAngleUnlock",
)
COLOUR_LENSES = ("wide", "visable", "visible")  # the reference has both spellings


def read_waylines(file: File, template_file: File | None) -> Mission | None:
    root = parse_xml(file)
    folders = [folder for folder in root.all("folder") if folder.all("executeheight")]
    if not folders:
        return None
    template = parse_xml(template_file) if template_file else Element("")
    camera = _camera(file, root if root.all("payloadinfo") or not template_file else template)
    plans = {folder.value("templateid"): folder for folder in template.all("folder")}
    routes, ignored = [], []
    for folder in folders:
        wayline = _Wayline(folder)
        points = _over_surface(wayline.fly(), plans.get(folder.value("templateid"), Element("")))
        routes.append(Route(points, camera))
        ignored += wayline.ignored
    note_ignored(file, ignored)
    home = template.value("takeoffrefpoint").split(",")
    with_photos = [r for r in routes if any(p.shooting or p.photo for p in r.waypoints)]
    return Mission(with_photos or routes, place(home[1], home[0]) if len(home) == 3 else None)


def _camera(file: File, root: Element) -> dict[str, str | float]:
    payload, lens = root.value("payloadenumvalue"), root.value("payloadsubenumvalue")
    drone = f"{root.value('droneenumvalue')}-{root.value('dronesubenumvalue') or 0}"
    if payload == P1_TYPE and lens in P1_LENSES:
        return {"camera": f"DJI Zenmuse P1 ({P1_LENSES[lens]} mm)"}
    if name := PAYLOADS.get(payload) if payload else DRONES.get(drone):
        return {"camera": name}
    if payload:
        file.note(
            tr("its payload of type {type} is not known. Choose CAMERA in the prediction.").format(
                type=payload[:20]
            )
        )
    return {}


def _over_surface(points: list[Waypoint], plan: Element) -> list[Waypoint]:
    """Waylines that follow the terrain hold what that came to. The template has the height."""
    height = optional(plan.value("surfacerelativeheight"))
    if height is None or not is_true(plan.value("surfacefollowmodeenable")):
        return points
    return [replace(point, height=height, reference=TERRAIN) for point in points]


class _Wayline:
    """Flies one folder's waypoints in order, and does what their action groups say."""

    def __init__(self, folder: Element) -> None:
        self.ignored: list[str] = []
        self._folder = folder
        marks = {read_number(mark.value("index")): mark for mark in folder.all("placemark")}
        self._marks = dict(sorted(marks.items()))
        self._tilt: float | None = None
        self._heading: float | None = None
        self._yaw = 0.0
        self._lapse: float | None = None  # seconds between photos, 0 if not stated

    def fly(self) -> list[Waypoint]:
        mode = self._folder.value("executeheightmode")
        if (reference := HEIGHT_MODES.get(mode.lower(), TAKE_OFF if not mode else "")) == "":
            raise InputError(
                tr("its height mode “{mode}” is not known. Export it with another.").format(
                    mode=mode[:40]
                )
            )
        usual_speed = optional(self._folder.value("autoflightspeed"))
        waiting = [
            (
                read_number(group.value("actiongroupstartindex")),
                read_number(group.value("actiongroupendindex")),
                group,
            )
            for group in self._folder.all("actiongroup")
        ]
        waiting.sort(key=lambda entry: entry[0])
        active: list[tuple[float, float, Element]] = []
        points = []
        for index, mark in self._marks.items():
            while waiting and waiting[0][0] <= index:
                active.append(waiting.pop(0))
            active = [entry for entry in active if entry[1] >= index]
            degrees = _coordinates(mark)
            self._steer(mark, degrees)
            speed = optional(mark.value("waypointspeed")) or usual_speed or 0
            changes: dict[str, Any] = {}
            for start, end, group in active:
                changes |= self._act(group, index == start, index < end, speed)
            if self._lapse is not None:
                changes = {"shooting": True, "spacing": self._lapse * speed or None} | changes
            attitude: dict[str, Any] = {
                "tilt": self._tilt,
                "heading": self._heading,
                "yaw": self._yaw,
            }
            height = optional(mark.value("executeheight"))
            points.append(Waypoint(degrees, height, reference, **attitude | changes))
        return points

    def _steer(self, mark: Element, degrees: complex) -> None:
        mode, angle = (
            mark.value("waypointheadingmode"),
            optional(mark.value("waypointheadingangle")),
        )
        if mode == "smoothTransition" or (
            mode == "fixed" and is_true(mark.value("waypointheadingangleenable"))
        ):
            self._heading = angle
        elif mode == "towardPOI" and len(point := mark.value("waypointpoipoint").split(",")) == 3:
            self._heading = leg(degrees, place(point[1], point[0]))[0]
            self.ignored.append(tr("the turning towards a point of interest between waypoints"))
        elif mode in ("", "followWayline"):
            self._heading = None
        elif mode != "fixed":
            self.ignored.append(tr("heading mode {name}").format(name=mode[:40]))

    def _act(self, group: Element, is_first: bool, has_leg: bool, speed: float) -> dict[str, Any]:
        """What a group that holds at this waypoint changes of it."""
        trigger = group.value("actiontriggertype")
        changes: dict[str, Any] = {}
        for action in group.all("action"):
            name = action.value("actionactuatorfunc")
            if name in TURNS:
                changes |= self._turn(action, name)
            if name in PHOTOS and trigger in ("multipleDistance", "multipleTiming"):
                step = read_number(group.value("actiontriggerparam"))
                spacing = step * (1 if trigger == "multipleDistance" else speed)
                changes |= {"shooting": True, "spacing": max(spacing, 0) or None} if has_leg else {}
            elif name in PHOTOS:
                changes["photo"] = True
            elif name in STARTS and is_first:
                self._lapse = max(optional(action.value("minshootinterval")) or 0, 0)
            elif name in STOPS and not has_leg:
                self._lapse = None
            elif name not in (*STARTS, *STOPS, *TURNS, *HARMLESS_ACTIONS):
                self.ignored.append(tr("action {name}").format(name=name[:40]))
            lenses = action.value("payloadlensindex")
            if lenses and not any(lens in lenses for lens in COLOUR_LENSES):
                self.ignored.append(tr("the choice of the lens {name}").format(name=lenses[:40]))
        return changes

    def _turn(self, action: Element, name: str) -> dict[str, Any]:
        pitch, yaw, roll, aircraft = (
            optional(action.value(key))
            for key in (
                "gimbalpitchrotateangle",
                "gimbalyawrotateangle",
                "gimbalrollrotateangle",
                "aircraftheading",
            )
        )
        if pitch is not None and action.value("gimbalpitchrotateenable") != "0":
            self._tilt = tilt_of(pitch)
        if roll and action.value("gimbalrollrotateenable") != "0":
            self.ignored.append(tr("the gimbal's roll"))
        if name == "rotateYaw":
            # It lasts for this waypoint's photos, and beyond them only with a fixed heading.
            self._heading = aircraft
        if yaw is None or action.value("gimbalyawrotateenable") == "0":
            return {}
        if action.value("gimbalheadingyawbase") == "aircraft":
            self._yaw = yaw
            return {}
        # The gimbal turns with the aircraft again once its group has ended.
        return {"heading": yaw, "yaw": 0.0} if self._tilt else {}


def _coordinates(mark: Element) -> complex:
    parts = mark.value("coordinates").split(",")
    if len(parts) not in (2, 3):
        raise InputError(
            tr("“{text}” is not longitude,latitude. Export it again.").format(
                text=",".join(parts)[:60]
            )
        )
    return place(*parts[:2])
