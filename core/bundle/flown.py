"""A block from photos that were flown, or that were planned one by one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import LineString

from ..arrays import Floats, Indices, Places, group_rows
from ..geometry.region import coordinates, vertices
from ..geometry.tracks import between_tracks, usual_step
from ..plan import Strip
from .attitude import tilts
from .block import Block
from .flight import Above, Camera, Flight, StochasticModel
from .navigation import Navigation
from .photos import Photos
from .rig import as_listed_heads, stations_of, with_heads
from .terrain import Terrain
from .wobble import wobble_angles


@dataclass(frozen=True)
class Exposures:
    """A row for each photo, in the order flown, with fields as `Photos` has them.

    `clearance` is in metres above the ground below. `strip` counts from 0, and indexes `names`.
    """

    camera: list[Camera]
    strip: Indices
    names: list[str]
    place: Places
    clearance: Floats
    rotation: Floats
    sigma: Floats

    def flights(self) -> list[Flight]:
        """Each strip as if it were flown evenly, at its largest tilt."""
        found = []
        for _, rows in group_rows(self.strip):
            height, tilt = (
                float(self.clearance[rows].mean()),
                float(tilts(self.rotation[rows]).max()),
            )
            flight = Flight(self.camera[rows[0]], height, 0, tilt, above=Above.DATUM)
            base = usual_step(np.abs(np.diff(self.place[rows]))) or flight.length / 5
            found.append(replace(flight, base=max(base, flight.length / 100)))
        return found

    def strips(self) -> list[Strip]:
        """The tracks, without the jitter of the positions. A lone photo gets a metre of one."""
        found = []
        for number, rows in group_rows(self.strip):
            positions = self.place[rows]
            if np.abs(positions - positions[0]).max() < 0.01:
                positions = positions[0] + np.array([-0.5, 0.5])
            track = LineString(coordinates(positions))
            simple = vertices(track.simplify(0.02 * self.clearance[rows].mean()))
            simple = simple[np.abs(np.diff(simple, prepend=np.inf)) > 1e-6]
            found.append(Strip(simple, number + 1, self.names[number]))
        return found


def flown_block(
    strips: list[Strip],
    photos: Photos,
    terrain: Terrain,
    model: StochasticModel,
    navigation: Navigation,
) -> Block:
    block = Block.of(strips, photos, terrain, model, navigation)
    return replace(block, interior=between_tracks(strips, photos.poses.width))


def flown_photos(exposures: Exposures, terrain: Terrain, wobble: float = 0.0) -> Photos:
    """`wobble` is in radians, and zero where the rotations already hold the real one.

    A rig's photos may be listed head by head, or once for each exposure.
    """
    flights, strip = exposures.flights(), exposures.strip
    cameras = {camera: k for k, camera in enumerate(dict.fromkeys(exposures.camera))}
    station = np.zeros(len(strip))
    for _, rows in group_rows(strip):
        station[rows[1:]] = np.cumsum(np.abs(np.diff(exposures.place[rows])))
    photos = Photos(
        tuple(cameras),
        np.array([cameras[camera] for camera in exposures.camera]),
        strip,
        exposures.place,
        exposures.clearance + terrain.at(exposures.place),
        exposures.rotation,
        np.array([flight.height for flight in flights])[strip],
        np.array([flight.base for flight in flights])[strip],
        station,
        exposures.sigma,
        wobble_angles(np.arange(len(strip)), wobble),
        np.arange(len(strip)),
    )
    if any(camera.heads for camera in cameras) and stations_of(photos).max() < 0.6 * len(photos):
        return as_listed_heads(photos)
    return with_heads(photos)


def fewest_photos(counts: Indices) -> int:
    """That should see a place: three, so that matches are checked, unless it is a stereo flight."""
    return 3 if counts.any() and np.median(counts[counts > 0]) >= 5 else 2
