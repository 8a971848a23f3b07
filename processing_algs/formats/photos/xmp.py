"""What the makers of drones and cameras write into a photo's XMP, known by its namespace."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from xml.parsers import expat

from .headings import Values

# DJI's names, which Autel, Parrot and Skydio share in part.
_DRONE = {
    **dict.fromkeys(["GpsLatitude", "Latitude"], "latitude"),
    # The Phantom 4 RTK has the second spelling.
    **dict.fromkeys(["GpsLongitude", "GpsLongtitude", "Longitude"], "longitude"),
    "AbsoluteAltitude": "z",
    "RelativeAltitude": "relative",
    **dict.fromkeys(["GimbalYawDegree", "CameraYawDegree"], "gimbal_yaw"),
    **dict.fromkeys(["GimbalPitchDegree", "CameraPitchDegree"], "gimbal_pitch"),
    **dict.fromkeys(["GimbalRollDegree", "CameraRollDegree"], "gimbal_roll"),
    "FlightYawDegree": "flight_yaw",
    "RtkStdLon": "sigma_e",
    "RtkStdLat": "sigma_n",
    "RtkStdHgt": "sigma_z",
    "RtkFlag": "rtk_flag",
    "CalibratedFocalLength": "focal_px",
    "CalibratedOpticalCenterX": "centre_x",
    # Skydio has Yaw, Pitch and Roll in several frames, of which this one is the gimbal's.
    **{
        f"CameraOrientationNED/{name}": f"gimbal_{name.lower()}"
        for name in ("Yaw", "Pitch", "Roll")
    },
}
# PIX4D's, which senseFly, Wingtra, MicaSense, Teal and others write.
_CAMERA = {
    **{name: name.lower() for name in ("Yaw", "Pitch", "Roll")},
    "GPSXYAccuracy": "sigma",
    "GPSZAccuracy": "sigma_z",
    "AboveGroundAltitude": "relative",
}
_NAMESPACES = (
    (re.compile(r"(pix4d|sensefly)\.com/camera|^camera$", re.IGNORECASE), _CAMERA),
    (re.compile(r"dji|autel|parrot|skydio|^drone$", re.IGNORECASE), _DRONE),
)


def read_xmp(packet: bytes) -> Values | None:
    """None if it is not sound XML."""
    found: Values = {}
    try:
        properties = _properties(packet)
    except (expat.ExpatError, ValueError):
        return None
    for namespace, name, text in properties:
        keys = next((keys for pattern, keys in _NAMESPACES if pattern.search(namespace)), {})
        if name in keys and (value := _number(text)) is not None:
            found.setdefault(keys[name], value)
    return found


def _number(text: str) -> float | None:
    """XMP's rationals are written as fractions."""
    top, _, bottom = text.replace(",", ".").partition("/")
    with suppress(ValueError, ZeroDivisionError):
        if math.isfinite(value := float(top) / float(bottom or 1)):
            return value
    return None


def _properties(packet: bytes) -> list[tuple[str, str, str]]:
    """The namespace, path and text of each attribute and element, without RDF's own.

    Prefixes are resolved here, since some cameras leave them undeclared. The prefix then stands in.
    """
    found: list[tuple[str, str, str]] = []
    scopes: list[dict[str, str]] = [{}]
    path: list[str] = []
    texts: list[str] = []

    def note(name: str, text: str) -> None:
        prefix, _, local = name.rpartition(":")
        found.append((scopes[-1].get(prefix, prefix), "/".join([*filter(None, path), local]), text))

    def start(name: str, attributes: dict[str, str]) -> None:
        declared = {key[6:]: uri for key, uri in attributes.items() if key.startswith("xmlns")}
        scopes.append(scopes[-1] | declared)
        local = name.rpartition(":")[2]
        path.append("" if local in ("xmpmeta", "xapmeta", "RDF", "Description") else local)
        if len(path) > 50:
            raise ValueError
        texts.clear()
        for key, text in attributes.items():
            note(key, text)

    def end(name: str) -> None:
        path.pop()
        note(name, "".join(texts))
        scopes.pop()
        texts.clear()

    if b"<!ENTITY" in packet:
        raise ValueError
    parser = expat.ParserCreate("utf-8")
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = texts.append
    content = packet[max(packet.find(b"<"), 0) : packet.rfind(b">") + 1]
    parser.Parse(content.decode("utf-8", "replace").encode(), True)
    return found
