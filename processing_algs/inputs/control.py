"""Control points: their parameters, and what each one fixes how well."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.plan import (
    FIXES,
    MAX_SIGMA,
    ControlPoint,
    fixes_text,
    parse_fixes,
    places_of,
    sigma_in_range,
)
from ...core.text import listing, local, points_text, range_text, tr
from ...core.units import ARC_SECOND, PPM
from ..formats.numbers import parse_decimal, readings
from ..gis.features import Layer, Shape, find_field, read_cell
from ..gis.ground import Ground
from ..gis.point_heights import point_heights
from ..run import Run
from ..settings import Origin, is_empty
from . import parameters as declare

MAX_RECORDED = 2000  # points that a result lists for its report
POINT_PARAMETERS = (
    "CONTROL_SIGMA",
    "CONTROL_SIGMA_Z",
    "CONTROL_FIXES",
    "CONTROL_DIRECTION_SIGMA",
    "CONTROL_SCALE_SIGMA",
    "SIGMA_FIELD",
    "FIXES_FIELD",
)
SAME_PLACE = 1e-4  # metres


def control_parameters(optional: bool) -> list[declare.Definition]:
    return [
        declare.layer(
            "CONTROL",
            tr("Control points"),
            tr(
                "Ground control points (GCPs), in any CRS. Each strip uses those that lie "
                "within half its width of the flight line."
            ),
            [declare.POINTS],
            optional,
        ),
        declare.number(
            "CONTROL_SIGMA",
            tr("Control accuracy (m)"),
            tr(
                "One standard deviation of each plan coordinate. 0 means error-free. Left as it "
                "is, a metric camera raises it to 0.4 GSD, for the error of marking the points."
            ),
            (0, MAX_SIGMA),
            0.02,
        ),
        *declare.advanced(
            declare.choice(
                "CONTROL_FIXES",
                tr("What a control point fixes"),
                tr(
                    "For the chain models. A point fixes direction and scale too if a base was "
                    "measured there, or the strip is tied on to a map. In the bundle a point "
                    "fixes position and height, unless its field fixes says otherwise."
                ),
                [tr("position"), tr("direction"), tr("scale")],
                [0],
            ),
            declare.number(
                "CONTROL_DIRECTION_SIGMA",
                tr("Control direction accuracy (″)"),
                tr("Where a point fixes direction. The default is Finsterwalder's 1 in 1000."),
                (0, 100_000),
                206.265,
            ),
            declare.number(
                "CONTROL_SCALE_SIGMA",
                tr("Control scale accuracy (ppm)"),
                tr("Where a point fixes scale. The default is Finsterwalder's 1 in 1000."),
                (0, 500_000),
                1000,
            ),
            declare.field(
                "SIGMA_FIELD",
                tr("Field with each point's accuracy (m)"),
                tr(
                    "A point with an empty cell gets the control accuracy above. If no field is "
                    "chosen, one named sigma is used."
                ),
                "CONTROL",
            ),
            declare.field(
                "FIXES_FIELD",
                tr("Field with what each point fixes"),
                tr(
                    "Each cell joins some of the words position, direction, scale and height "
                    "with +. The word check marks a check point, which stays out of the "
                    "adjustment. If no field is chosen, one named fixes is used."
                ),
                "CONTROL",
            ),
        ),
    ]


def default_point(run: Run, heights: bool) -> ControlPoint:
    """A control point as the dialog describes it."""
    fixes = {FIXES[index] for index in run.choices("CONTROL_FIXES")}
    return ControlPoint(
        0j,
        run.number("CONTROL_SIGMA"),
        frozenset(fixes | {"position", "height"} if heights else fixes),
        run.number("CONTROL_DIRECTION_SIGMA", 0) * ARC_SECOND,
        run.number("CONTROL_SCALE_SIGMA", 0) * PPM,
        sigma_z=run.number("CONTROL_SIGMA_Z", 2 * run.number("CONTROL_SIGMA")),
    )


def read_control(
    run: Run, layer: Layer | None, ground: Ground, heights: bool = False
) -> list[ControlPoint]:
    """All points of the layer, check points too, each place once."""
    if layer is None or not layer.shapes:
        run.assume(tr("Control"), tr("none"))
        run.figures |= {"control_rmse_h": 0.0, "control_rmse_z": 0.0}
        if not _adds_points(run):
            run.unused(POINT_PARAMETERS, tr("there is no control"))
        return []
    default = default_point(run, heights)
    sigmas = find_field(run, layer, "SIGMA_FIELD", "sigma")
    sigmas_z = (
        find_field(run, layer, None, "sigma_z") if heights else layer.fields.lookupField("sigma_z")
    )
    z_field = layer.fields.lookupField("z")
    stated = np.array([read_cell(s, z_field, _height, None) for s in layer.points()], float)
    surveyed = point_heights(layer, stated, lambda _: None)  # they are only listed
    fixes = find_field(run, layer, "FIXES_FIELD", "fixes")
    is_twice = run.settings.origin("CONTROL_SIGMA_Z") in (Origin.CLASS, Origin.DEFAULT)
    points = []
    for shape, place, z in zip(layer.points(), ground.places(layer), surveyed.tolist()):
        sigma = read_sigma(shape, sigmas, default.sigma)
        stated_fixes = read_cell(shape, fixes, parse_fixes, None)
        usual_z = 2 * sigma if is_twice and sigma != default.sigma else default.sigma_z
        points.append(
            replace(
                default,
                place=complex(place),
                name=shape.name,
                sigma=sigma,
                sigma_z=read_sigma(shape, sigmas_z, usual_z),
                fixes=default.fixes if stated_fixes is None else stated_fixes,
                own_fixes=stated_fixes is not None,
                z=None if math.isnan(z) else z,
            )
        )
    if exact := [p.name for p in points if default.sigma and 0 in (p.sigma, p.sigma_z) and p.fixes]:
        run.warn(
            tr(
                "These control points have an accuracy of 0, and count as error-free: {names}. If "
                "it is not known, empty the cell."
            ).format(names=listing(exact))
        )
    points = _once(run, points)
    _describe(run, points, default, heights)
    _note_unused(
        run,
        layer,
        points,
        heights,
        {
            "CONTROL_SIGMA": sigmas,
            "CONTROL_SIGMA_Z": sigmas_z if heights else -1,
            "CONTROL_FIXES": fixes,
        },
    )
    run.figures["control"] = [
        [p.name, float(xy.real), float(xy.imag), p.z, p.sigma, p.sigma_z, fixes_text(p.fixes)]
        for p, xy in zip(points[:MAX_RECORDED], ground.to_map(places_of(points[:MAX_RECORDED])))
    ]
    for key, word, variance in (
        ("control_rmse_h", "position", lambda p: 2 * p.sigma**2),
        ("control_rmse_z", "height", lambda p: p.sigma_z**2),
    ):
        variances = [variance(point) for point in points if word in point.fixes]
        run.figures[key] = math.sqrt(sum(variances) / len(variances)) if variances else 0.0
    return points


def _adds_points(run: Run) -> bool:
    """New points take the dialog's values, whatever the given ones do."""
    return run.has("CANDIDATES") or run.has("MORE_CONTROL")


def _height(text: str) -> float | None:
    """It is only listed, so a field z that holds something else does no harm."""
    return next(iter(readings(text.replace(",", ".")).values()), None)


def _note_unused(
    run: Run, layer: Layer, points: list[ControlPoint], heights: bool, fields: dict[str, int]
) -> None:
    for word, name in (("direction", "CONTROL_DIRECTION_SIGMA"), ("scale", "CONTROL_SCALE_SIGMA")):
        if heights:
            run.unused([name], tr("the bundle takes only positions and heights from control"))
        elif not any(word in point.fixes for point in points):
            run.unused([name], tr("no control point fixes that"))
    for name, field in fields.items():
        stated = [s.name for s in layer.shapes if field >= 0 and not is_empty(s.feature[field])]
        if not stated or not (run.is_set(name) or run.settings.origin(name) is Origin.PROFILE):
            continue
        if len(stated) == len(layer.shapes) and not _adds_points(run):
            reason = tr("every point has its own value in the field {field}")
            run.unused([name], reason.format(field=layer.fields[field].name()))
        elif run.is_set(name):
            run.warn(
                tr(
                    "{name} is not used for the points that have their own value in the field "
                    "{field}: {points}."
                ).format(name=name, field=layer.fields[field].name(), points=listing(stated))
            )


def read_sigma(shape: Shape, field: int, default: float) -> float:
    """A point's sigma in metres, stored as a number or as text."""
    return read_cell(shape, field, lambda text: sigma_in_range(parse_decimal(text)), default)


def _once(run: Run, points: list[ControlPoint]) -> list[ControlPoint]:
    """A repeated point counts once, with all that its entries fix and the best of their sigmas."""
    kept: dict[complex, ControlPoint] = {}
    repeated = []
    for point in points:
        key = complex(np.round(point.place / SAME_PLACE))
        if key in kept:
            first = kept[key]
            if first.fixes & point.fixes:
                repeated.append(point.name)
            better = min(first, point, key=lambda p: ("position" not in p.fixes, p.sigma))
            level = min(first, point, key=lambda p: ("height" not in p.fixes, p.sigma_z))
            fixes = first.fixes | point.fixes
            point = replace(better, name=first.name, fixes=fixes, sigma_z=level.sigma_z)
        kept[key] = point
    if repeated:
        run.warn(
            tr("Control entered twice at the same place is counted once: {names}.").format(
                names=listing(repeated)
            )
        )
    return list(kept.values())


def _describe(run: Run, points: list[ControlPoint], default: ControlPoint, heights: bool) -> None:
    for fixes in dict.fromkeys(point.fixes for point in points):
        alike = [point for point in points if point.fixes == fixes]
        sigmas = {
            "position": range_text([point.sigma for point in alike]),
            "direction": local(f"{default.direction_sigma / ARC_SECOND:.6g}″"),
            "scale": local(f"{default.scale_sigma / PPM:.6g} ppm"),
        }
        if heights:
            sigmas["height"] = range_text([point.sigma_z for point in alike])
        words = {"position": tr("position"), "direction": tr("direction"), "scale": tr("scale")}
        words["height"] = tr("height")
        fixed = ", ".join(
            f"{words[word]} σ {text}" for word, text in sigmas.items() if word in fixes
        )
        run.assume(
            tr("Control"),
            f"{points_text(len(alike))}, {fixed or tr('fixing nothing here')}",
        )
