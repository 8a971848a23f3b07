"""From the waypoints of a mission to the strips along which it takes photos."""

from __future__ import annotations

from dataclasses import dataclass, field
from statistics import median

import numpy as np

from ..arrays import Floats, Indices, Mask, Places
from .strips import indices_along, split_into_strips

TAKE_OFF, SEA_LEVEL, TERRAIN, ELLIPSOID = "take-off", "sea level", "terrain", "ellipsoid"
AT_VERTICES = "vertices"  # where a line takes its photos, in its field photos_at
USUAL_WIDTH = 150.0  # metres, to tell turns from strips where the height says nothing
PHOTO_STOPS = 0.3  # with photos at fewer of its waypoints, a mission takes them some other way
MOST_PHOTOS = 10_000  # in one strip, for each to get a vertex
SAME_TILT, SAME_LOOK = 3.0, 10.0  # degrees by which they may vary within one strip


@dataclass(frozen=True)
class Waypoint:
    """At longitude + i·latitude, `height` metres above `reference`. `photo` is one taken here.

    The rest describes the leg that starts here: whether it is `shooting`, the metres from photo to
    photo, and the camera's degrees from the nadir. The camera faces `yaw` degrees to the right of
    the azimuth `heading`, or of the course where that is None. A fixed wing `circles` here until it
    has reached the height.
    """

    degrees: complex
    height: float | None
    reference: str
    spacing: float | None = None
    shooting: bool = False
    photo: bool = False
    tilt: float | None = None
    heading: float | None = None
    yaw: float = 0.0
    circles: bool = False


@dataclass(frozen=True)
class Route:
    """Waypoints flown in one go.

    `camera` holds the values of the camera's fields on flight lines. A route that `stops_in_turns`
    takes no photos there, so nothing has to be cut from it.
    """

    waypoints: list[Waypoint]
    camera: dict[str, str | float] = field(default_factory=dict)
    stops_in_turns: bool = False


@dataclass(frozen=True)
class Mission:
    """`home` is the take-off place as longitude + i·latitude."""

    routes: list[Route]
    home: complex | None = None


@dataclass(frozen=True)
class FlownStrip:
    """Vertices as longitude + i·latitude, with their `heights` (NaN if not stated).

    `look` is an azimuth in degrees, or None for a vertical camera that faces ahead. Where each leg
    holds a whole number of bases, `exposures` has the place and the height of every photo.
    """

    degrees: Places
    heights: Floats
    reference: str
    spacing: float | None
    tilt: float | None
    look: float | None
    camera: dict[str, str | float]
    exposures: tuple[Places, Floats] | None = None
    is_uneven: bool = False  # whether its legs differ in their spacing

    @property
    def height(self) -> float | None:
        """The median, in metres above `reference`."""
        return None if np.isnan(self.heights).all() else float(np.nanmedian(self.heights))

    @property
    def climbs(self) -> bool:
        return bool(np.ptp(self.heights) > 0.5)


def photo_legs(points: list[Waypoint]) -> Mask:
    """The legs along which photos are taken; all of them if the waypoints do not say."""
    photos = np.array([point.photo for point in points])
    shooting = np.array([point.shooting for point in points[:-1]], bool)
    if not shooting.any() and photos.mean() < PHOTO_STOPS:
        return ~shooting
    return shooting | (photos[:-1] & photos[1:])


def flown_strips(
    route: Route, places: Places, north: Places, as_drawn: bool
) -> tuple[list[FlownStrip], list[Places]]:
    """The strips, and the turns and transit legs cut from where photos are taken.

    `places` are the waypoints in ground metres. `north` turns a step from each into true east and
    north.
    """
    points = route.waypoints
    low = [p.height for p in points if p.height and p.reference in (TAKE_OFF, TERRAIN)]
    width = max(USUAL_WIDTH, 1.5 * median(low or [0]))
    steps = np.diff(places)
    tilts, looks = _attitudes(points, 90 - np.degrees(np.angle(steps * north[:-1])))
    legs = np.flatnonzero(photo_legs(points))
    strips, dropped = [], []
    for run in np.split(legs, np.flatnonzero(np.diff(legs) > 1) + 1) if len(legs) else []:
        at, path = int(run[0]), places[: run[-1] + 2]
        split = split_into_strips([path[at:]], width, as_drawn or route.stops_in_turns)
        dropped += split.dropped
        for vertices in split.strips:
            corners = indices_along(path, vertices, at) or []
            at = corners[-1]
            moving = np.arange(corners[0], at)[np.abs(steps[corners[0] : at]) > 1e-6]
            for alike in _alike(moving, points, tilts, looks):
                strips.append(_describe(route, places, alike, corners, tilts, looks))
    return strips, dropped


def _attitudes(points: list[Waypoint], courses: Floats) -> tuple[Floats, Floats]:
    """Each leg's tilt (NaN if not stated) and look, in degrees. Past the nadir it looks back."""
    tilts = np.array([point.tilt for point in points[:-1]], float)
    headings = np.array([point.heading for point in points[:-1]], float)
    looks = np.where(np.isnan(headings), courses, headings) + [point.yaw for point in points[:-1]]
    return np.abs(tilts), (looks + 180 * (tilts < 0)) % 360


def _alike(legs: Indices, points: list[Waypoint], tilts: Floats, looks: Floats) -> list[list[int]]:
    """Cut a strip where its height's reference changes, or the view of a tilted camera."""
    tilts = np.nan_to_num(tilts)
    groups: list[list[int]] = []
    for leg in legs.tolist():
        first = groups[-1][0] if groups else leg
        turned = abs((looks[leg] - looks[first] + 180) % 360 - 180) > SAME_LOOK
        if (
            not groups
            or abs(tilts[leg] - tilts[first]) > SAME_TILT
            or (turned and tilts[leg] > SAME_TILT)
            or points[leg + 1].reference != points[first + 1].reference
        ):
            groups.append([])
        groups[-1].append(leg)
    return groups


def _describe(
    route: Route, places: Places, legs: list[int], corners: list[int], tilts: Floats, looks: Floats
) -> FlownStrip:
    span = range(legs[0], legs[-1] + 2)
    points = [route.waypoints[index] for index in span]
    reference = points[-1].reference
    heights = np.array([p.height if p.reference == reference else None for p in points], float)
    # A climbing strip keeps every waypoint, since each has its own height.
    shown = [
        index - legs[0]
        for index in span
        if np.ptp(heights) > 0.5 or index in (legs[0], span[-1]) or index in corners
    ]
    lengths = np.abs(places[np.add(legs, 1)] - places[legs])
    main = legs[int(np.searchsorted(np.cumsum(lengths), lengths.sum() / 2))]
    tilt, leg = float(tilts[main]), route.waypoints[main]
    faces_ahead = leg.heading is None and not leg.yaw and not tilt > 0
    return FlownStrip(
        np.array([points[index].degrees for index in shown]),
        heights[shown],
        reference,
        _spacing(
            [route.waypoints[index] for index in legs],
            lengths,
            places[span][[p.photo for p in points]],
        ),
        None if np.isnan(tilt) else tilt,
        None if faces_ahead else round(float(looks[main]), 2) % 360,
        route.camera,
        _exposures(points, heights, np.abs(np.diff(places[span]))),
        len({point.spacing for point in points[:-1]}) > 1,
    )


def _exposures(
    points: list[Waypoint], heights: Floats, lengths: Floats
) -> tuple[Places, Floats] | None:
    bases = lengths / np.array([point.spacing or np.nan for point in points[:-1]])
    counts = bases.round()
    if not (np.all((np.abs(bases - counts) < 0.05) & (counts > 0)) and counts.sum() < MOST_PHOTOS):
        return None
    degrees, at = np.array([point.degrees for point in points]), np.append(0, np.cumsum(counts))
    if np.ptp(degrees.real) > 180:
        degrees = degrees.real % 360 + 1j * degrees.imag
    every = np.arange(at[-1] + 1)
    return np.interp(every, at, degrees), np.interp(every, at, heights)


def _spacing(legs: list[Waypoint], lengths: Floats, photos: Places) -> float | None:
    """That which gives as many photos as the legs take; else from the photos at waypoints."""
    stated = np.array([leg.spacing or 0 for leg in legs], float)
    if (known := stated > 0).any():
        return round(float(lengths[known].sum() / np.sum(lengths[known] / stated[known])), 9)
    return float(np.median(np.abs(np.diff(photos)))) or None if len(photos) > 2 else None
