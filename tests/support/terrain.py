"""Flights over terrain, and the same as a separate ray caster sees them."""

from dataclasses import dataclass

import numpy as np
from pyproj import Transformer
from shapely.geometry import Point
from support.caster import cast
from support.maps import HERE, Site, column, run

from flight_accuracy.processing_algs.formats.presets import preset_camera

DRONE, EAGLE = "DJI Mavic 3 Enterprise", "Vexcel UltraCam Eagle M3 (80 mm)"
FOCAL = preset_camera(DRONE).focal


def places_of(layer, site=HERE):
    """All vertices, in ground metres about the site."""
    plane = f"+proj=aeqd +lon_0={site.longitude} +lat_0={site.latitude} +datum=WGS84"
    found = [(v.x(), v.y()) for f in layer.getFeatures() for v in f.geometry().vertices()]
    x, y = Transformer.from_crs(site.crs, plane, always_xy=True).transform(*zip(*found))
    return np.array(x) + 1j * np.array(y)


def samples(area, count=1500, seed=0):
    """Seeded places in a shapely area, and its corners."""
    west, south, east, north = area.bounds
    tried = np.random.default_rng(seed).uniform((west, south), (east, north), (4 * count, 2))
    inside = [place for place in tried if area.contains(Point(place))][:count]
    return np.concatenate([inside, area.exterior.coords]) @ [1, 1j]


@dataclass
class Flown:
    results: dict
    ground: object
    camera: str
    site: Site = HERE

    @property
    def centres(self):
        return places_of(self.results["CENTRES"], self.site)

    def column(self, name):
        return column(self.results["CENTRES"], name)

    def cast(self, places):
        camera = preset_camera(self.camera)
        photos = self.centres, self.column("z"), self.column("yaw")
        return cast(places, self.ground, *photos, camera.focal, camera.along, camera.across)

    def clearance(self):
        """The least, all along the lines."""
        first = np.flatnonzero(np.diff(self.column("strip")) == 0)
        shares = np.linspace(0, 1, 20)[:, None]
        place, z = (
            v[first] + shares * (v[first + 1] - v[first]) for v in (self.centres, self.column("z"))
        )
        return (z - self.ground(place)).min()


def plan(ground, site=HERE, log=None, **parameters):
    parameters = {"CAMERA": DRONE, "CENTRES": "TEMPORARY_OUTPUT"} | parameters
    return Flown(run("planflightlines", log, **parameters), ground, parameters["CAMERA"], site)
