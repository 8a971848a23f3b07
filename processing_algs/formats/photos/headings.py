"""The headings of photo lists, and a table made of them."""

from __future__ import annotations

from ....core.text import tr
from ..cells import MAX_ROWS, Cells, Row
from ..content import File
from ..points.headings import NAMES
from ..table import Names, TextTable

Values = dict[str, object]  # of one photo, under the keys of `PHOTO_NAMES`

_OWN = {
    "name": "filename imagename image imagelabel photo photoname photoid imageid file sourcefile "
    "raster photonumber photono photonum frame frameid bild bildnummer",
    "x": "x0 xo xs xl xc perspectivex",
    "y": "y0 yo ys yl yc perspectivey",
    "longitude": "gpslongitude longitudex gpslongtitude",
    "latitude": "gpslatitude latitudey",
    "east": "eastingx",
    "north": "northingy",
    "z": "absolutealtitude gpsaltitude heightz altitudez z0 zo zs zl zc perspectivez altasl "
    "altitudeamsl",
    "ellipsoidal": "altitudewgs84 altwgs84",
    "sigma": "gpsxyaccuracy gpshpositioningerror",
    "sigma_e": "rtkstdlon",
    "sigma_n": "rtkstdlat",
    "sigma_z": "rtkstdhgt gpszaccuracy",
    "longitude_sign": "gpslongituderef",
    "latitude_sign": "gpslatituderef",
    "relative": "relativealtitude altagl altitudeagl",
    "omega": "omega o om ω",
    "phi": "phi p ph φ",
    "kappa": "kappa k ka κ",
    "yaw": "yaw heading camerayaw",
    "pitch": "pitch camerapitch",
    "roll": "roll cameraroll",
    "gimbal_yaw": "gimbalyawdegree gimbalyaw camerayawdegree cameraorientationnedyaw",
    "gimbal_pitch": "gimbalpitchdegree gimbalpitch camerapitchdegree cameraorientationnedpitch",
    "gimbal_roll": "gimbalrolldegree gimbalroll camerarolldegree cameraorientationnedroll",
    "flight_yaw": "flightyawdegree flightyaw",
    "time": "datetimeoriginal createdate datetime timestamp gpstime time",
    "strip": "strip stripid stripno stripnumber flightline run streifen",
    "camera": "camera model cameramodel cameramodelname cameraname cameraid",
    "make": "make",
    "focal_px": "focalpx calibratedfocallength",
    "focal_mm": "focallength focalmm",
    "pixel_um": "pixelum",
    "plane_resolution": "focalplanexresolution",
    "plane_unit": "focalplaneresolutionunit",
    "centre_x": "calibratedopticalcenterx",
    "full_width": "exifimagewidth",
    "status": "solutionstatus solution solutiontype fixtype fixstatus fix status gpsstatus",
    "rtk_flag": "rtkflag",
    "focal_35": "focallengthin35mmformat focallengthin35mmfilm",
    "px_along": "pxalong imageheight exifimageheight",
    "px_across": "pxacross imagewidth exifimagewidth",
}
_SHARED = (
    *("name", "east", "north", "longitude", "latitude", "x", "y", "z", "ellipsoidal"),
    *("sigma", "sigma_e", "sigma_n", "sigma_z", "unit", "crs"),
)
PHOTO_NAMES: Names = {
    key: (*_OWN.get(key, "").split(), *(NAMES[key] if key in _SHARED else ()))
    for key in dict.fromkeys([*_SHARED, *_OWN])
}


def table_of(file: File, records: list[Values]) -> TextTable:
    """For a format that is no table, so that all go on in the same way."""
    if len(records) > MAX_ROWS:
        raise file.error(tr("it has more than {limit:,} photos. Split it.").format(limit=MAX_ROWS))
    keys = list(dict.fromkeys(key for record in records for key in record))
    rows = [
        Row(number, [_text(record.get(key)) for key in keys])
        for number, record in enumerate(records, 1)
    ]
    return TextTable(Cells(file, rows, None, ""), rows, {k: at for at, k in enumerate(keys)}, keys)


def _text(value: object) -> str:
    # With twelve decimals, no reader takes the point for a thousands separator.
    return f"{value:.12f}" if isinstance(value, float) else "" if value is None else str(value)
