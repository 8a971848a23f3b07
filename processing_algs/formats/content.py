"""A file's bytes as text, as an archive or as XML, within size limits."""

from __future__ import annotations

import codecs
import io
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from xml.parsers import expat

from ...core.problems import InputError
from ...core.text import tr

MAX_BYTES = 100_000_000
MAX_XML_BYTES = 20_000_000
MAX_UNPACKED = 100_000_000
MAX_PACKING = 200  # unpacked over packed size. Missions and spreadsheets stay well under this
MAX_TEXT_LINES = 1_000_000
MAX_XML_TAGS = 1_000_000
MAX_NESTING = 50
# UTF-32 first: its mark starts like that of UTF-16.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class File:
    """A file that has been read, and where to send warnings about it."""

    name: str
    content: bytes
    warn: Callable[[str], None]

    @property
    def is_archive(self) -> bool:
        return self.content.startswith(b"PK\x03\x04")

    def error(self, message: str) -> InputError:
        return InputError(f"{self.name}: {message}")

    def note(self, message: str) -> None:
        self.warn(f"{self.name}: {message}")


def read_file(path: str, warn: Callable[[str], None]) -> File:
    try:
        with Path(path).open("rb") as stream:
            file = File(Path(path).name, stream.read(MAX_BYTES + 1), warn)
    except OSError as error:
        raise InputError(
            tr("{path} cannot be read ({reason}). Choose another file.").format(
                path=path, reason=error.strerror
            )
        ) from error
    if len(file.content) > MAX_BYTES:
        raise file.error(
            tr("it is larger than the limit of {size} MB. Split it.").format(
                size=MAX_BYTES // 10**6
            )
        )
    return file


def decode(file: File) -> str:
    """The text, with \\n for every kind of line end."""
    data = file.content
    if (lines := max(data.count(b"\n"), data.count(b"\r") // 2)) > MAX_TEXT_LINES:
        raise too_many_lines(file, lines, MAX_TEXT_LINES)
    encoding = next((name for mark, name in MARKS if data.startswith(mark)), "utf-8")
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if encoding == "utf-8" and max(even, odd) > len(data[:2000]) / 4 > min(even, odd):
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = _decode_legacy(file)
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if "\0" in text:
        raise file.error(tr("this is not text. Save it as CSV, .xlsx or .ods."))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def too_many_lines(file: File, count: int, limit: int) -> InputError:
    return file.error(
        tr("it has {count:,} rows, and the limit is {limit:,}. Split it.").format(
            count=count, limit=limit
        )
    )


def _decode_legacy(file: File) -> str:
    text = file.content.decode("utf-8", "replace")
    if 0 < 2 * text.count("\ufffd") < sum(letter > "\x7f" for letter in text):
        file.note(tr("some of its bytes are not UTF-8, and show as a replacement mark in names."))
        return text
    file.note(
        tr(
            "it is not in Unicode, so it is read as Western European (Windows-1252). If names look "
            "wrong, save it as UTF-8, or set ENCODING where there is that parameter."
        )
    )
    return file.content.decode("cp1252", "replace")


def recode(file: File, encoding: str) -> File:
    """The file in UTF-8, from the encoding that the user named."""
    try:
        return replace(file, content=file.content.decode(encoding).encode())
    except (LookupError, ValueError) as error:
        raise file.error(
            tr("it cannot be read as “{name}”. Give a code page such as cp1251, or none.").format(
                name=encoding
            )
        ) from error


def unpack(file: File, endings: tuple[str, ...]) -> dict[str, bytes]:
    """The members of a zip archive whose names end so."""
    try:
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            wanted = [m for m in archive.infolist() if m.filename.lower().endswith(endings)]
            size = sum(member.file_size for member in wanted)
            limit = min(MAX_UNPACKED, max(MAX_PACKING * len(file.content), MAX_XML_BYTES // 4))
            if size > limit:
                raise file.error(
                    tr(
                        "it unpacks to more than the limit for an archive of its size: {size:.0f} "
                        "MB against {limit:.0f}. Export it again, or split it."
                    ).format(size=size / 1e6, limit=limit / 1e6)
                )
            members = {}
            for member in wanted:
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise NotImplementedError  # these unpack without regard to the stated size
                with archive.open(member) as stream:
                    members[member.filename] = stream.read(member.file_size)
            return members
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise file.error(tr("the archive is damaged or locked. Export it again.")) from error


@dataclass
class Element:
    """Named in lower case, without its namespace."""

    name: str
    text: str = ""
    children: list[Element] = field(default_factory=list)

    def all(self, name: str) -> list[Element]:
        """Descendants of this name, without looking inside them."""
        return [
            found
            for child in self.children
            for found in ([child] if child.name == name else child.all(name))
        ]

    def value(self, name: str) -> str:
        return next((element.text.strip() for element in self.all(name)), "")


def refuse_entities(file: File, text: str) -> None:
    if "<!ENTITY" in text:
        raise file.error(tr("it declares XML entities, which are not read. Export it again."))


def parse_xml(file: File) -> Element:
    if len(file.content) > MAX_XML_BYTES or file.content.count(b"<") > MAX_XML_TAGS:
        raise file.error(
            tr("its XML is larger than the limit of {size} MB or {tags:,} tags. Split it.").format(
                size=MAX_XML_BYTES // 10**6, tags=MAX_XML_TAGS
            )
        )
    text = decode(file).strip()
    refuse_entities(file, text)
    path = [Element("")]

    def start(name: str, _: object) -> None:
        if len(path) > MAX_NESTING:
            raise expat.ExpatError(tr("nested too deeply"))
        path.append(Element(name.rpartition(":")[2].lower()))
        path[-2].children.append(path[-1])

    def characters(data: str) -> None:
        path[-1].text += data

    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = start, characters
    parser.EndElementHandler = lambda _: path.pop()
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        raise file.error(
            tr("its XML is broken ({reason}). Export it again.").format(reason=error)
        ) from error
    return path[0]
