"""RTKLIB's .pos of a camera's events, as Emlid Studio writes it too."""

from __future__ import annotations

import re

import numpy as np

from ....core.text import tr
from ...gis.geodesy import geodesics
from ..cells import MAX_ROWS
from ..content import File
from ..numbers import parse_angle, readings
from ..table import TextTable
from .headings import Values, table_of

_HEADINGS = re.compile(
    r"^\W*%\W*(?:GPST|UTC|JST)\b.*?(latitude\(d(?:eg)?|x-ecef|e-baseline).*$",
    re.MULTILINE | re.IGNORECASE,
)
_SOLUTIONS = {1: "fixed", 2: "float", 3: "sbas", 4: "dgps", 5: "single", 6: "ppp"}
EPOCHS_LOOKED_AT = 3000


def is_rtklib(text: str) -> bool:
    return bool(_HEADINGS.search(text[:20_000]))


def read_rtklib(file: File, text: str) -> TextTable:
    """A row has the time in two words, latitude, longitude, height, Q, satellites and sigmas."""
    kind = _HEADINGS.findall(text[:20_000])[0].lower()
    if not kind.startswith("latitude"):
        raise file.error(
            tr(
                "this RTKLIB solution is geocentric, or a baseline. Have it written as latitude, "
                "longitude and height."
            )
        )
    records: list[Values] = []
    seconds = []
    for number, line in enumerate(text.split("\n"), 1):
        if not re.match(r"\W*\d", line) or line.lstrip(' \t"').startswith(("%", "#")):
            continue
        words = re.split(r'[\s;|"]+' if "." not in line else r'[\s,;|"]+', line.strip(' \t"'))
        records.append(_record(file, number, words, 1 if kind.endswith("deg") else 3))
        seconds.append(_seconds(words[1]))
        if len(records) in (EPOCHS_LOOKED_AT, MAX_ROWS + 1):
            _refuse_track(file, records[:EPOCHS_LOOKED_AT], seconds[:EPOCHS_LOOKED_AT])
        if len(records) > MAX_ROWS:
            break
    if not records:
        raise file.error(tr("this RTKLIB solution has no rows. Check that events were logged."))
    _refuse_track(file, records, seconds)
    return table_of(file, records)


def _number(word: str) -> float:
    return readings(word.replace(",", ".")).get(".", np.nan)


def _seconds(word: str) -> float:
    """Of the day or of the week."""
    return sum(_number(part) * 60**at for at, part in enumerate(word.split(":")[::-1][:3]))


def _record(file: File, number: int, words: list[str], parts: int) -> Values:
    """Latitude and longitude have so many `parts` each."""
    after = 2 + 2 * parts
    values = list(map(_number, words[2 : after + 6]))
    if len(values) < after + 4 or np.isnan(values).any():
        raise file.error(
            tr("line {line} is not a whole RTKLIB solution. Correct it, or remove it.").format(
                line=number
            )
        )
    latitude, longitude = (parse_angle(" ".join(words[at : at + parts])) for at in (2, 2 + parts))
    z, quality, _, *sigmas = values[-6:]
    return {
        "time": " ".join(words[:2]),
        "latitude": latitude,
        "longitude": longitude,
        "z": z,
        "status": _SOLUTIONS.get(int(quality), "none"),
        **dict(zip(("sigma_n", "sigma_e", "sigma_z"), sigmas)),
    }


def _refuse_track(file: File, records: list[Values], seconds: list[float]) -> None:
    """A receiver logs at an even pace and on round times, even at rest. A camera does not."""
    if len(records) < 5:
        return
    degrees = np.array([[record["longitude"], record["latitude"]] for record in records]) @ [1, 1j]
    steps, intervals = np.abs(geodesics(degrees[:-1], degrees[1:])), np.diff(seconds)
    usual, twentieths = np.median(intervals), 20 * np.array(seconds)
    is_even = np.mean(np.abs(intervals - usual) < 0.0025) > 0.9
    is_round = np.mean(np.abs(twentieths - np.round(twentieths)) < 0.01) > 0.9
    is_at_rest = np.mean(steps < 0.2) > 0.1
    is_like_epochs = is_round and usual <= 1.001 and "event" not in file.name.lower()
    if is_even and (usual < 0.25 or is_at_rest or is_like_epochs):
        raise file.error(
            tr(
                "it is the receiver's whole track, with a position every {interval:.3g} s, and not "
                "the camera's events. Choose the file whose name ends in _events.pos."
            ).format(interval=usual)
        )
