"""The header of a JPEG, TIFF or DNG image: its size, its EXIF tags and its XMP packet.

GDAL gives a DNG's thumbnail for its size, leaves out a TIFF's make and model, and rounds EXIF's
fractions to six digits, which can move a photo by metres.
"""

from __future__ import annotations

import re
import struct
from dataclasses import dataclass, field
from typing import Any, BinaryIO

_TAGS = {
    **{256: "Width", 257: "Height", 271: "Make", 272: "Model", 330: "Images"},
    **{700: "XMP", 34665: "Exif", 34853: "GPS", 36867: "DateTimeOriginal", 37386: "FocalLength"},
    **{40962: "PixelXDimension", 41486: "FocalPlaneXResolution", 41488: "FocalPlaneResolutionUnit"},
    **{41989: "FocalLengthIn35mmFilm", 42112: "GDAL"},
}
_GPS_TAGS = {
    **{1: "GPSLatitudeRef", 2: "GPSLatitude", 3: "GPSLongitudeRef", 4: "GPSLongitude"},
    **{5: "GPSAltitudeRef", 6: "GPSAltitude", 31: "GPSHPositioningError"},
}
# TIFF's types of value as `struct` has them. Two codes make a fraction.
_TYPES = {1: "B", 2: "B", 3: "H", 4: "I", 5: "II", 7: "B", 9: "i", 10: "ii", 11: "f", 12: "d"}
_TYPES |= {13: "I", 16: "Q", 18: "Q"}
_XMP_MARK, _EXIF_MARK = b"http://ns.adobe.com/xap/1.0/\0", b"Exif\0\0"
MAX_VALUE_BYTES, MAX_TAGS, MAX_SEGMENTS = 1_000_000, 1000, 1000

Tags = dict[str, Any]


@dataclass
class ImageHeader:
    """`tags` have EXIF's names. Their values are bytes, or lists of numbers."""

    width: int = 0
    height: int = 0
    tags: Tags = field(default_factory=dict)
    xmp: bytes = b""

    def text(self, name: str) -> str:
        value = self.tags.get(name, b"")
        return (
            value.partition(b"\0")[0].decode("utf-8", "replace").strip()
            if isinstance(value, bytes)
            else ""
        )

    def numbers(self, name: str) -> list[float]:
        return list(self.tags.get(name, []))

    def number(self, name: str) -> float | None:
        return next(map(float, self.numbers(name)), None)


def read_header(stream: BinaryIO) -> ImageHeader:
    """Raises `ValueError` or `struct.error` for a file that is damaged, or no such image."""
    if stream.read(2) == b"\xff\xd8":
        return _jpeg(stream)
    tiff = _Tiff(stream, 0)
    tags = tiff.all_tags()
    # A DNG starts with a thumbnail, and has the photo itself among its further images.
    images = [tags, *(tiff.directory(int(at), _TAGS) for at in tags.get("Images", [])[:8])]
    sizes = [
        (int([*one.get("Width", []), 0][0]), int([*one.get("Height", []), 0][0])) for one in images
    ]
    return ImageHeader(*max(sizes), _written_by_gdal(tags) | tags, _as_bytes(tags.get("XMP")))


def _as_bytes(value: object) -> bytes:
    return value if isinstance(value, bytes) else b""


def _written_by_gdal(tags: Tags) -> Tags:
    """GDAL keeps the EXIF of an image that it converts to TIFF as text in a tag of its own."""
    found: Tags = {}
    for name, text in re.findall(rb'name="EXIF_(\w+)"[^>]*>([^<]*)', _as_bytes(tags.get("GDAL"))):
        is_text = re.search(rb"Make|Model|Date|itudeRef", name) and b"Altitude" not in name
        numbers = re.findall(rb"-?\d+\.?\d*(?:e[-+]?\d+)?", text.replace(b"0x", b""))
        found[name.decode()] = text if is_text else list(map(float, numbers))
    return found


def _jpeg(stream: BinaryIO) -> ImageHeader:
    header = ImageHeader()
    for _ in range(MAX_SEGMENTS):
        mark, kind, length = struct.unpack(">BBH", stream.read(4))
        start = stream.tell()
        if mark != 0xFF or length < 2:
            break
        if 0xC0 <= kind <= 0xCF and kind not in (0xC4, 0xC8, 0xCC):  # the frame, after all tags
            header.height, header.width = struct.unpack(">xHH", stream.read(5))
            return header
        content = stream.read(length - 2) if kind == 0xE1 else b""
        if content.startswith(_XMP_MARK):
            header.xmp = header.xmp or content[len(_XMP_MARK) :]
        elif content.startswith(_EXIF_MARK) and not header.tags:
            header.tags = _Tiff(stream, start + len(_EXIF_MARK)).all_tags()
        stream.seek(start + length - 2)
    raise ValueError


class _Tiff:
    """The directories of tags of a TIFF or BigTIFF that begins at `start`."""

    def __init__(self, stream: BinaryIO, start: int) -> None:
        self._stream, self._start = stream, start
        mark = self._read(0, 2)
        self._order = "<" if mark == b"II" else ">"
        (version,) = self._unpack(2, "H")
        if mark not in (b"II", b"MM") or version not in (42, 43):
            raise ValueError
        self._count, self._offset = ("H", "I") if version == 42 else ("Q", "Q")

    def all_tags(self) -> Tags:
        (first,) = self._unpack(self._size(self._offset), self._offset)
        tags = self.directory(first, _TAGS)
        for pointer, names in (("Exif", _TAGS), ("GPS", _GPS_TAGS)):
            for at in tags.get(pointer, [])[:1]:
                tags = self.directory(int(at), names) | tags
        return tags

    def directory(self, at: int, names: dict[int, str]) -> Tags:
        entry, word = f"HH{self._offset}{self._offset}", self._size(self._offset)
        (count,), tags = self._unpack(at, self._count), {}
        for number in range(min(count, MAX_TAGS)):
            position = at + self._size(self._count) + number * self._size(entry)
            tag, kind, length, offset = self._unpack(position, entry)
            size = length * self._size(_TYPES.get(kind, ""))
            if tag in names and 0 < size <= MAX_VALUE_BYTES:
                content = self._read(offset if size > word else position + 4 + word, size)
                tags[names[tag]] = self._value(content, _TYPES[kind])
        return tags

    def _value(self, content: bytes, codes: str) -> bytes | list[float]:
        if codes == "B":
            return content
        values = struct.iter_unpack(self._order + codes, content)
        return [top / rest[0] if rest and rest[0] else 0 if rest else top for top, *rest in values]

    def _size(self, codes: str) -> int:
        return struct.calcsize(self._order + codes)

    def _read(self, at: int, size: int) -> bytes:
        self._stream.seek(self._start + at)
        return self._stream.read(size)

    def _unpack(self, at: int, codes: str) -> tuple[Any, ...]:
        return struct.unpack(self._order + codes, self._read(at, self._size(codes)))
