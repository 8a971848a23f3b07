"""The headings that receivers and office software give to the columns of a point list."""

from __future__ import annotations

from ..table import Names


def _joined(stems: str, additions: str) -> str:
    """Each stem with each addition, before or after it."""
    return " ".join(f"{a}{b} {b}{a}" for a in stems.split() for b in additions.split())


_QUALITY = (
    "sigma accuracy rms rmse sd std stdev stddev sdev acc precision prec quality qlty cq "
    "uncertainty sig"
)
_GRID = "grid local coord coordinate utm"
_DEGREES = "wgs84 global gps dd deg degrees decimal"
_HEADINGS = {
    "name": "name label pointname point gcp gcplabel pointid id station nr no pt pnt ptid pid "
    "marker target punkt punktnummer pktnr punto nombre nom "
    + _joined("point pt pnt gcp local marker target station", "name label id no nr num number"),
    "east": "easting xeasting east eastings e rechtswert eastingx rechts ost este est "
    + _joined("easting east", _GRID),
    "north": "northing ynorthing north northings n hochwert northingy hoch nord norte "
    + _joined("northing north", _GRID),
    "longitude": "longitude xlongitude lon long lng " + _joined("longitude lon long", _DEGREES),
    "latitude": "latitude ylatitude lat " + _joined("latitude lat", _DEGREES),
    "x": "x pointx " + _joined("x", _GRID),
    "y": "y pointy " + _joined("y", _GRID),
    "z": "elevation zaltitude z height altitude elev alt h zelevation zheight elv el level rl "
    "reducedlevel höhe hoehe hohe cota altura msl pointz "
    + _joined("height elevation elev ht hgt h z", f"orthometric ortho normal msl {_GRID}"),
    "ellipsoidal": _joined(
        "ellipsoidal ellipsoid ellips ellip ell wgs84 global", "height ht hgt h"
    ),
    "sigma": "sigma "
    + _joined(
        _QUALITY, "h horz horizontal hor horiz hz xy 2d lateral plan position pos posn xyz 3d"
    )
    + " accuracy rms precision",
    "sigma_e": _joined(_QUALITY, "easting east e x longitude lon") + " sx",
    "sigma_n": _joined(_QUALITY, "northing north n y latitude lat") + " sy",
    "sigma_z": _joined(
        _QUALITY,
        "z v vert vertical vt ver elevation elev height hgt ht altitude alt up u 1d xyz 3d",
    )
    + " sz",
    "fixes": "fixes",
    "role": "role type pointtype gcptype use usage purpose category kind class typ tipo",
    "enabled": "enable enabled active used usedascontrol iscontrol control",
    "check": "check checkpoint ischeck ischeckpoint",
    "calibration_type": "calibrationtype",
    "status": "solutionstatus solution solutiontype fixtype fixstatus fix status",
    "unit": "heightunit heightunits verticalunit verticalunits zunit zunits unit units",
    "antenna_unit": "antennaheightunits antennaheightunit",
    "crs": "csname crs coordinatesystem epsg",
}
NAMES: Names = {key: tuple(names.split()) for key, names in _HEADINGS.items()}
