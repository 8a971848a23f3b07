"""The report's page on the coverage."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsPrintLayout, QgsRasterLayer

from ....core.coverage.achieved import Achieved, share_range
from ....core.errors.verdict import percent
from ....core.text import range_text, tr
from ...outputs.display.styles import style_lines, style_photos, style_raster, style_thin_ground
from ...outputs.storage.raster import Look, band_of, styled_raster
from ...outputs.storage.record import Record
from ...outputs.tables.coverage import coverage_looks
from ...outputs.tables.flown import flown_layers
from ...run import Run
from .items import set_texts
from .maps import Shown, View, choose_view, fill_map

COVERAGE = "_c"  # the suffix of the page's items, and of its layers


def _look(record: Record) -> Look:
    """The GSD where it varies, and else the number of photos."""
    achieved = Achieved(**record.figures["achieved"])
    photos, gsd, _ = coverage_looks(achieved)
    return gsd if achieved.gsd[1] > 1.05 * achieved.gsd[0] else photos


def coverage_layers(raster: QgsRasterLayer, record: Record) -> dict[str, Any]:
    layers = flown_layers(record.figures, raster.crs())
    shown = {**layers, "RASTER": styled_raster(raster.source(), record, _look(record))}
    return {name + COVERAGE: layer for name, layer in shown.items()}


def fill_coverage_page(
    run: Run, layout: QgsPrintLayout, view: View, layers: dict[str, Any], record: Record
) -> None:
    achieved, look = Achieved(**record.figures["achieved"]), _look(record)
    texts = {
        "verdict": achieved.sentence(),
        "gsd": range_text(achieved.gsd),
        "gsd_caption": tr("GSD"),
        "forward": share_range(achieved.forward),
        "forward_caption": tr("forward overlap"),
        "side": share_range(achieved.side),
        "side_caption": tr("side overlap"),
        "where": tr("{share} of the area has all that is needed: {asked}.").format(
            share=percent(achieved.share), asked=achieved.asked()
        ),
        "note": " ".join(
            [
                tr(
                    "Each place is in {fewest} to {most} photos. Buildings lean by up to "
                    "{lean:.0%} of their height."
                ).format(fewest=achieved.photos[0], most=achieved.photos[1], lean=achieved.lean[1]),
                f"{achieved.obliques().capitalize()}." if achieved.obliques() else "",
                achieved.cure(),
            ]
        ),
        "subtitle": tr("Coverage, as the photos achieve it on the terrain."),
    }
    set_texts(layout, {name + COVERAGE: text for name, text in texts.items()})
    raster = layers[f"RASTER{COVERAGE}"]
    band = band_of(raster.source(), look.band)[1] if raster.bandCount() > 1 else 1
    order: dict[str, Any] = {
        f"THIN{COVERAGE}": (style_thin_ground, tr("Gap in the coverage")),
        f"PHOTOS{COVERAGE}": (style_photos, tr("Photo")),
        "LINES": (style_lines, tr("Flight line")),
        f"RASTER{COVERAGE}": (partial(style_raster, classes=look.classes, band=band), look.title),
        "BACKGROUND": (None, None),
    }
    if not view.wraps:
        view = choose_view(run, [raster, layers[f"PHOTOS{COVERAGE}"]])
    shown = [Shown(layers[name], *how) for name, how in order.items() if name in layers]
    fill_map(layout, COVERAGE, view, shown)
