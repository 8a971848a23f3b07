"""The invented lists and images of tests/data/photos, and the blocks that go with them."""

from support.examples import DATA
from support.maps import lines, points, polygon, run
from support.plans import corners

PHOTOS = DATA / "photos"
DMC = "Leica DMC III"
IN_GRID = {"CRS": "EPSG:25832"}


def imported(name, log=None, **parameters):
    """The layer of a list or folder: one of the cases by its name, or any other by its path."""
    path = PHOTOS / name
    source = {"FOLDER" if path.is_dir() else "INPUT": str(path)}
    return run("importphotos", log, **source, **parameters)["OUTPUT"]


def from_photos(layer, log=None, **parameters):
    return run("bundleaccuracy", log, **{"PHOTOS": layer, "GROUND_HEIGHT": 300} | parameters)


def agency_block(**parameters):
    """8 by 7.2 km at 20 cm GSD and 60/30%, with a control point in each corner."""
    drawn = lines([[-1200 + 3600j * k, 9200 + 3600j * k] for k in range(3)])
    layers = {"CONTROL": points(corners(8000, 7200)), "AREA": polygon(corners(8000, 7200))}
    flight = {"CAMERA": DMC, "HEIGHT": 4718, "FORWARD_OVERLAP": 60, "PIXEL": 400}
    return {"LINES": drawn, **layers, **flight, **parameters}


def errors(results):
    return [results[name] for name in ("RMS_SIGMA_H", "RMS_SIGMA_Z", "MAX_SIGMA_H", "MAX_SIGMA_Z")]


def said(log, *words):
    """Whether one message of the log has all these words."""
    return any(all(word in line for word in words) for line in log.infos + log.warnings)


def warned(log, *words):
    return any(all(word in line for word in words) for line in log.warnings)
