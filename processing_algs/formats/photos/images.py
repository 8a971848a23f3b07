"""A folder of images as a table of photos. Only their headers are read."""

from __future__ import annotations

import os
import struct
from pathlib import Path

from ....core.problems import InputError
from ....core.progress import Progress
from ....core.text import listing, tr
from ..content import File
from ..table import TextTable
from .exif import ImageHeader, read_header
from .headings import Values, table_of
from .xmp import read_xmp

MAX_IMAGES = 200_000
MAX_ENTRIES_SEARCHED = 500_000
IMAGE_SUFFIXES = (".jpg", ".jpeg", ".tif", ".tiff", ".dng")


def read_images(folder: Path, progress: Progress) -> TextTable:
    file, paths = File(folder.name, b"", progress.warn), _images(folder)
    records, skipped, without_xmp = [], [], []
    for number, path in enumerate(paths):
        progress.step(number / len(paths))
        name = os.fsencode(path.relative_to(folder).as_posix()).decode("utf-8", "replace")
        header = _header(path)
        xmp = read_xmp(header.xmp) if header.xmp else {}
        record = _exif(header) | (xmp or {})
        if _has_position(record):
            records.append({"name": name, **record})
            without_xmp += [name] * (xmp is None)
        else:
            skipped.append(name)
    if not records:
        raise file.error(
            tr(
                "it has no JPEG, TIFF or DNG image with a position. Choose another folder, or a "
                "list."
            )
        )
    for names, form in (
        (skipped, tr("left out, as unreadable or without a position: {names}.")),
        (without_xmp, tr("the XMP is damaged, so angles and accuracies are lost: {names}.")),
    ):
        if names:
            file.note(form.format(names=listing(names)))
    return table_of(file, records)


def _images(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError(tr("{path} is not a folder. Choose another.").format(path=folder))
    found: list[Path] = []
    searched = 0
    for parent, folders, names in os.walk(folder):
        found += [
            Path(parent, n) for n in names if n.lower().endswith(IMAGE_SUFFIXES) and n[0] != "."
        ]
        searched += len(folders) + len(names)
        if len(found) > MAX_IMAGES or searched > MAX_ENTRIES_SEARCHED:
            raise InputError(
                tr(
                    "{path} has more than {limit:,} images, or too many other files. Choose the "
                    "folder of one flight."
                ).format(path=folder, limit=MAX_IMAGES)
            )
    return sorted(found)


def _header(path: Path) -> ImageHeader:
    """An empty one for a file that cannot be read."""
    try:
        if path.is_file():
            with path.open("rb") as stream:
                return read_header(stream)
    except (OSError, OverflowError, TypeError, ValueError, struct.error):
        return ImageHeader()
    return ImageHeader()


def _exif(header: ImageHeader) -> Values:
    record: Values = {"px_along": header.height, "px_across": header.width}
    for key, tag in (("time", "DateTimeOriginal"), ("camera", "Model"), ("make", "Make")):
        record[key] = header.text(tag)
    for key, tag in (("latitude", "GPSLatitude"), ("longitude", "GPSLongitude")):
        degrees = float(sum(part / 60**at for at, part in enumerate(header.numbers(tag)[:3])))
        record[key] = -degrees if header.text(f"{tag}Ref") in ("S", "W") else degrees
    if (altitude := header.number("GPSAltitude")) is not None:
        record["z"] = -altitude if header.number("GPSAltitudeRef") == 1 else altitude
    for key, tag in (
        ("sigma", "GPSHPositioningError"),
        ("focal_mm", "FocalLength"),
        ("focal_35", "FocalLengthIn35mmFilm"),
        ("plane_resolution", "FocalPlaneXResolution"),
        ("full_width", "PixelXDimension"),
    ):
        if value := header.number(tag):
            record[key] = value
    if unit := header.number("FocalPlaneResolutionUnit"):
        record["plane_unit"] = f"{unit:g}"
    return record


def _has_position(record: Values) -> bool:
    """A receiver without a fix writes zeros."""
    latitude, longitude = (abs(float(str(record[key]))) for key in ("latitude", "longitude"))
    return latitude + longitude > 0 and latitude <= 90 and longitude <= 360
