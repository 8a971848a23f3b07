"""The camera, and how it is flown."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ....core.bundle.flight import Camera, StochasticModel
from ....core.problems import InputError
from ....core.text import figure, tr
from ...formats.heads import sound_camera
from ...formats.presets import default_camera, find_preset, preset_camera, presets
from ...run import Run
from .. import parameters as declare

FLYING_HEIGHTS = (1, 50_000)
OVERLAPS, USUAL_OVERLAP = (55, 95), 80
FIGURES = ("FOCAL_LENGTH", "PIXEL_SIZE", "PIXELS_ALONG", "PIXELS_ACROSS")


def camera_parameters(from_lines: bool = True) -> list[declare.Definition]:
    """With `from_lines`, the camera, height and overlap may be left to the lines' fields."""

    def explained(text: str, default: str) -> str:
        empty = tr("Empty: as the lines say, else {default}.").format(default=default)
        return f"{text} {empty}" if from_lines else text

    camera = QgsProcessingParameterEnum(
        "CAMERA",
        tr("Camera"),
        list(presets()),
        defaultValue=None if from_lines else default_camera(),
        optional=from_lines,
        usesStaticStrings=True,
    )
    from_camera = tr("Empty: that of the camera chosen.")
    return [
        declare.explained(
            camera,
            explained(
                tr(
                    "A preset. For another camera, give its focal length, pixel size and image "
                    "size among the advanced parameters."
                ),
                default_camera(),
            ),
        ),
        declare.number(
            "HEIGHT",
            tr("Flying height (m)"),
            explained(
                tr("Above the ground. With the camera it sets the ground sample distance (GSD)."),
                "100 m",
            ),
            FLYING_HEIGHTS,
            default=None if from_lines else 100,
        ),
        declare.number(
            "FORWARD_OVERLAP",
            tr("Forward overlap (%)"),
            explained(
                tr("The share of a photo that the next one along the strip also covers (end lap)."),
                f"{USUAL_OVERLAP}%",
            ),
            OVERLAPS,
            default=None if from_lines else USUAL_OVERLAP,
        ),
        *declare.advanced(
            declare.number("FOCAL_LENGTH", tr("Focal length (mm)"), from_camera, (0.5, 5000)),
            declare.number("PIXEL_SIZE", tr("Sensor pixel size (µm)"), from_camera, (0.1, 1000)),
            declare.count("PIXELS_ALONG", tr("Pixels along the line"), from_camera, (100, 200_000)),
            declare.count(
                "PIXELS_ACROSS", tr("Pixels across the line"), from_camera, (100, 200_000)
            ),
            declare.number(
                "IMAGE_SIGMA",
                tr("Image measurement error (pixels)"),
                tr(
                    "Empty: 0.3 for a metric camera. For any other 2, which allows for the "
                    "systematic error that drone field trials show."
                ),
                (0.01, 100),
            ),
            declare.number(
                "TIE_POINTS",
                tr("Tie points in one photo"),
                tr(
                    "The number of tie points whose errors are independent. That is far fewer "
                    "than matching software finds."
                ),
                (6, 100_000),
                default=100,
            ),
        ),
    ]


def with_camera_name(parameters: dict[str, Any]) -> dict[str, Any]:
    """The reference numbers the presets, but QGIS accepts only their names."""
    number, names = str(parameters.get("CAMERA")).strip(), list(presets())
    if number.isdecimal() and int(number) < len(names):
        return parameters | {"CAMERA": names[int(number)]}
    if preset := find_preset(number):
        return parameters | {"CAMERA": preset.name}
    return parameters


def chosen_camera(run: Run, stated: Camera | None = None) -> Camera:
    """The typed camera, else the one `stated` by a layer, else the profile's or the default.

    Figures replace those of that camera, unless they come from a profile that it overrides.
    """
    is_overriding = run.is_typed("CAMERA") or stated is not None
    rig = run.settings.profile.rig
    if rig and not is_overriding:
        run.unused(["CAMERA"], tr("the profile has heads"))
        camera, is_overriding = rig, True
    elif stated is None or run.is_typed("CAMERA"):
        camera = preset_camera(str(run.value("CAMERA") or default_camera()))
    else:
        camera = stated
    if rig and not camera.heads:
        run.warn(
            tr(
                "The profile's heads are not used, since the camera is typed, or the layer states "
                "it."
            )
        )
    focal, pixel, along, across = map(
        run.typed_number if is_overriding else run.optional_number, FIGURES
    )
    if is_overriding:
        lost = [name for name in FIGURES if not run.is_typed(name)]
        run.unused(lost, tr("another camera is typed, stated by the layer or given by heads"))
    if not (focal or pixel or along or across):
        return camera
    if camera.heads:
        raise InputError(
            tr(
                "The camera is a rig, whose figures cannot be changed one by one. Clear {names}, "
                "or list all its heads in a profile."
            ).format(names=", ".join(FIGURES))
        )
    if preset := presets().get(camera.name):
        focal, pixel = focal or preset.focal_mm, pixel or preset.pixel_um
    if bool(focal) != bool(pixel):
        raise InputError(
            tr("The lines give the focal length in pixels. Give both FOCAL_LENGTH and PIXEL_SIZE.")
        )
    pixels = 1000 * focal / pixel if focal and pixel else camera.focal
    sides = along or camera.along, across or camera.across
    return sound_camera(Camera(pixels, *sides, pixel_um=pixel or camera.pixel_um))


def describe_camera(run: Run, camera: Camera) -> None:
    lens = tr("focal length {focal:,.0f} pixels").format(focal=camera.focal)
    if (preset := presets().get(camera.name)) and preset.camera.focal == camera.focal:
        lens = f"{figure(preset.focal_mm, 4)} mm, {figure(preset.pixel_um)} µm"
    run.assume(
        tr("Camera"),
        tr("{name}: {lens}, {along:.0f} by {across:.0f} pixels").format(
            name=camera.name or tr("own figures"),
            lens=lens,
            along=camera.along,
            across=camera.across,
        ),
    )
    if camera.heads:
        form = tr("{focal} mm, {tilt:.0f}° from the nadir towards {look:.0f}°")
        heads = [
            form.format(
                focal=figure(head.camera.focal * head.camera.pixel_um / 1000, 4),
                tilt=math.degrees(head.tilt),
                look=math.degrees(head.look) % 360,
            )
            for head in camera.heads
        ]
        run.assume(tr("Heads"), "; ".join(heads))


def read_stochastic_model(run: Run) -> StochasticModel:
    """With a calibration that is known. The run must have adopted its camera's class."""
    model = StochasticModel(run.number("IMAGE_SIGMA"), run.number("TIE_POINTS"))
    run.assume(
        tr("Measuring"),
        tr("image error {sigma:g} px, {ties:g} tie points a photo").format(
            sigma=model.image_sigma, ties=model.tie_points
        ),
    )
    return model


def sort_cameras(definition: QgsProcessingParameterEnum) -> None:
    """By maker, for a list to choose from. Scripts count them in the order in which they came."""
    definition.setOptions(sorted(definition.options(), key=str.casefold))
