"""The photos of a flight as a layer."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Indices, Places
from ...core.bundle.attitude import to_yaw_pitch_roll
from ...core.bundle.flight import Camera
from ...core.bundle.plausible import believed_sigmas, distinct_photos, dji_solution
from ...core.geometry.tracks import (
    flight_order,
    labelled_strips,
    station_courses,
    strip_numbers,
    usual_step,
)
from ...core.problems import InputError
from ...core.text import counted, tr
from ..algorithm import Algorithm
from ..formats.numbers import parse_decimal, readings
from ..formats.photos.angles import Attitudes, Track, angle_options, read_attitudes
from ..formats.photos.cameras import CAMERA_KEYS, CameraFields, listed_cameras, unknown_camera
from ..formats.photos.headings import PHOTO_NAMES
from ..formats.photos.images import read_images
from ..formats.photos.lists import read_photo_list
from ..formats.points.columns import log_columns, parse_columns
from ..formats.points.crs import Located
from ..formats.points.lengths import Lengths
from ..formats.points.reading import Reading, headed_readings
from ..formats.presets import preset_camera
from ..formats.table import TextTable
from ..gis.ground import centred_plane, is_on_earth, to_true_north, transform, wgs84
from ..gis.wkb import WKB_POINT
from ..inputs import parameters as declare
from ..inputs.point_lists import list_parameters, locate_list, read_list_file, with_crs_beside
from ..outputs.display.styles import style_photos
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.flight_lines import camera_columns
from ..run import Results, Run
from ..wording import worded


class ImportPhotos(Algorithm):
    ID = "importphotos"

    def displayName(self) -> str:
        return tr("Import flown photos")

    def summary(self) -> str:
        return tr(
            "Turns a folder of images, or a list of photo positions or exterior orientations, into "
            "a layer that the bundle takes in place of flight lines. It reads omega-phi-kappa "
            "tables, Inpho projects, PAT-B, POSPac, RTKLIB's events, DJI's .MRK, and the lists of "
            "OpenDroneMap, Metashape, PIX4D, MicMac and ExifTool."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.file(
                "INPUT",
                tr("Photo list or exterior orientations"),
                tr("Text, .xlsx or .ods."),
                optional=True,
            ),
            declare.folder(
                "FOLDER",
                tr("Or a folder of images"),
                tr("JPEG, TIFF or DNG, with its subfolders. Only headers are read."),
            ),
            *list_parameters(),
            *declare.advanced(
                declare.choice(
                    "ANGLES",
                    tr("Convention of the angles"),
                    tr(
                        "Detected from the format, the headings and the track. Angles whose "
                        "convention cannot be told are not used."
                    ),
                    angle_options(),
                )
            ),
            declare.sink(
                "OUTPUT",
                tr("Photos"),
                tr("In the order flown. Yaw counts from true north, and pitch from the nadir."),
                declare.POINTS,
            ),
        ]

    def execute(self, run: Run) -> Results:
        found, lengths = locate_list(run, _readings(run))
        table, cameras = found.reading.table, listed_cameras(found.reading.table)
        places, north, grid_turn = _on_ground(run, found)
        names = _names(table)
        order = _order(table, places, names)
        # The track of all stations serves to read the angles, which then tell the copies.
        course = station_courses(places, order, partial(_strips, table, places))
        base = usual_step(np.abs(np.diff(places[order])))
        attitudes = read_attitudes(
            table, run.choice("ANGLES"), Track(course * north, grid_turn, base)
        )
        _log(run, found, lengths, attitudes)
        order = order[
            distinct_photos(
                places[order],
                lengths.z[order],
                attitudes.rotation[order],
                [_as_camera(cameras[row]) for row in order],
                [names[row] for row in order],
                table.file.note,
            )
        ]
        strip = _strips(table, places, order)
        sigmas = np.column_stack([lengths.sigma, lengths.sigma_z])
        sigmas = believed_sigmas(sigmas, names, _solutions(table), table.file.note)[order]
        relative = table.optional("relative", parse_decimal)
        yaw, pitch, roll = np.degrees(to_yaw_pitch_roll(attitudes.rotation[order])).round(7).T
        columns = [
            Column("name", tr("Name"), [names[row] for row in order], str),
            Column("z", tr("Height (m)"), lengths.z[order]),
            Column(
                "height", tr("Height above the take-off place (m)"), [relative[r] for r in order]
            ),
            Column("strip", tr("Strip"), strip + 1, int),
            Column("yaw", tr("Yaw (°)"), yaw),
            Column("pitch", tr("Pitch from the nadir (°)"), pitch),
            Column("roll", tr("Roll (°)"), roll),
            Column("sigma", tr("Accuracy in plan (m)"), sigmas[:, 0]),
            Column("sigma_z", tr("Accuracy in height (m)"), sigmas[:, 1]),
            *camera_columns([cameras[row] for row in order]),
            Column(
                "x_along",
                tr("Image x runs along the track"),
                [attitudes.is_x_along] * len(order),
                int,
            ),
        ]
        run.info(
            tr("Read {photos} in {strips}.").format(
                photos=counted(len(order), tr("1 photo"), tr("{count} photos")),
                strips=counted(int(strip.max()) + 1, tr("1 strip"), tr("{count} strips")),
            )
        )
        if not all(cameras[row] for row in order):
            _ask_for_camera(run, table, unknown_camera(table, cameras))
        layer = ResultTable(
            tr("Photos"), columns, WKB_POINT, found.points[order], found.crs, style_photos
        )
        return {"OUTPUT": write_table(run, "OUTPUT", layer, record_of(run))}


def _readings(run: Run) -> list[Reading]:
    if bool(run.text("INPUT")) == bool(run.text("FOLDER")):
        raise InputError(tr("Give either a photo list (INPUT) or a folder of images (FOLDER)."))
    if not run.text("INPUT"):
        run.unused(["ENCODING", "COLUMNS"], tr("images are read"))
        return headed_readings(read_images(Path(run.text("FOLDER")), run.progress.part(0, 0.9)), "")
    found = read_photo_list(read_list_file(run), parse_columns(run.text("COLUMNS"), PHOTO_NAMES))
    return [_right_handed(reading) for reading in with_crs_beside(run, found)]


def _right_handed(reading: Reading) -> Reading:
    """Omega, phi and kappa are angles of a system whose X runs east."""
    if reading.east_first is None and "omega" in reading.table.columns:
        return replace(reading, east_first=reading.pair[0] == "x")
    return reading


def _names(table: TextTable) -> list[str]:
    """Where each strip numbers its photos afresh, a name starts with the strip's."""
    names = [name or str(row.number) for name, row in zip(table.texts("name"), table.rows)]
    if len(set(names)) < len(names) and table.is_filled("strip"):
        return [f"{strip}_{name}" for strip, name in zip(table.texts("strip"), names)]
    return names


def _solutions(table: TextTable) -> list[str]:
    flags = table.optional("rtk_flag", parse_decimal)
    return [dji_solution(flag) or text for flag, text in zip(flags, table.texts("status"))]


def _as_camera(fields: CameraFields) -> Camera | None:
    if "focal_px" not in fields:
        return preset_camera(str(fields["camera"])) if fields else None
    return Camera(float(fields["focal_px"]), float(fields["px_along"]), float(fields["px_across"]))


def _log(run: Run, found: Located, lengths: Lengths, attitudes: Attitudes) -> None:
    table = found.reading.table
    convention = angle_options()[attitudes.option] if attitudes.columns else tr("none")
    if attitudes.is_x_along:
        convention += tr("; by kappa, the image's x runs along the track")
    run.assume(tr("Angles"), convention)
    used = {"name": table.positions("name"), **lengths.columns, tr("angles"): attitudes.columns}
    used |= {key: table.positions(key) for key in ("relative", "time", "strip")}
    used[tr("solution")] = table.positions("status", "rtk_flag")
    used[tr("camera")] = table.positions(*CAMERA_KEYS)
    log_columns(run, found.reading, found.east_first, used)


def _ask_for_camera(run: Run, table: TextTable, said: str) -> None:
    """This warning stays out of the layer, since the prediction knows whether it was heeded."""
    message = tr("it does not give its camera's figures{names}. Choose CAMERA in the prediction.")
    message = message.format(names=f" ({said})" if said else "")
    run.feedback.pushWarning(f"{table.file.name}: {worded(message, run.algorithm)}")


def _on_ground(run: Run, found: Located) -> tuple[Places, Places, Places]:
    """The places in metres, and the turns to true north from their plane and from the CRS."""
    points, level = found.points, np.ones(len(found.points), complex)
    if not is_on_earth(found.crs):
        return points, level, level
    degrees = transform(run, points, found.crs, wgs84())
    if not np.all(np.abs(degrees.imag) <= 90):
        raise found.reading.table.file.error(
            tr("some photos are not on the Earth. Check CRS and AXIS_ORDER.")
        )
    plane = centred_plane(degrees, found.reading.table.file.name)
    north_of = partial(to_true_north, run)
    places = transform(run, degrees, wgs84(), plane)
    in_grid = not found.crs.isGeographic() and "latitude" not in found.reading.pair
    return places, north_of(places, plane), north_of(points, found.crs) if in_grid else level


def _order(table: TextTable, places: Places, names: list[str]) -> Indices:
    """By time where all photos have one. Those of one second keep the order of the others."""
    order, times = flight_order(places, names), table.texts("time")
    numbers = [readings(text.replace(",", ".")).get(".") for text in times]
    if None not in numbers:
        return order[np.argsort(np.array(numbers, float)[order], kind="stable")]
    if all(text[:4].isdecimal() for text in times):  # the year first, so that text sorts right
        return order[np.argsort(np.array(times)[order], kind="stable")]
    return order


def _strips(table: TextTable, places: Places, order: Indices) -> Indices:
    """From 0, for the rows in this order: as the list has them, else from the track."""
    stated = np.array(table.texts("strip"))[order].tolist()
    return labelled_strips(places[order], stated) if all(stated) else strip_numbers(places[order])
