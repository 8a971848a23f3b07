"""What a result remembers of its run, in the layer's metadata."""

from __future__ import annotations

import json
import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsLayerMetadata, QgsMapLayer, QgsRasterLayer

from ....core.problems import InputError
from ....core.text import tr
from ...gdal_state import quiet_gdal
from ...gis.provenance import VOCABULARY, load_metadata
from ...run import Run
from ...wording import labelled, labels_of
from .packages import has_content, is_package, stored_raster_record

FORMAT = 3
OF_COVERAGE = "gap_outlines"  # a figure that only the record of a coverage check has
RASTER_ITEM = "FLIGHT_ACCURACY"
IN_PACKAGE = "|option:TABLE="  # Processing cannot open GDAL's own form, GPKG:path:table


@dataclass(frozen=True)
class Record:
    """`figures` are for programs; the assumptions and warnings are for people."""

    figures: dict[str, Any] = field(default_factory=dict)
    assumptions: list[tuple[str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def lines(self) -> list[str]:
        warnings = [tr("Warning: {text}").format(text=warning) for warning in self.warnings]
        lines = [*(f"{label}: {value}" for label, value in self.assumptions), *warnings]
        labels = labels_of(self.figures.get("algorithm"))
        return [labelled(line, labels) for line in lines]

    def as_json(self) -> str:
        return json.dumps({"format": FORMAT, **vars(self)}, ensure_ascii=False)


def record_of(run: Run, **figures: Any) -> Record:
    about = {"algorithm": run.algorithm.name(), "settings": run.settings.stored(), **run.figures}
    about["carried"] = vars(run.settings.to_carry())
    return Record(about | figures, [*run.assumptions, *run.settings.described()], run.warnings)


def store_record(layer: QgsMapLayer, title: str, record: Record) -> None:
    metadata = QgsLayerMetadata()
    metadata.setTitle(title)
    metadata.setType("dataset")
    metadata.setCrs(layer.crs())
    metadata.setAbstract("\n".join(record.lines()))
    metadata.addKeywords(VOCABULARY, [record.as_json()])
    layer.setMetadata(metadata)


def read_record(layer: QgsMapLayer, label: str) -> Record:
    """The record of a prediction. Every format ever written must stay readable here."""
    load_metadata(layer)
    return _parsed("".join(layer.metadata().keywords(VOCABULARY)[:1]), label)


def _parsed(text: str, label: str, needed: str = "max_sigma_h") -> Record:
    try:
        stored = json.loads(text)
        newer, figures = stored["format"] > FORMAT, stored["figures"]
        record = Record(figures, [(a, b) for a, b in stored["assumptions"]], stored["warnings"])
        is_prediction = needed in figures
    except (IndexError, KeyError, TypeError, ValueError):
        newer = is_prediction = False
    if newer:
        raise InputError(
            tr("{label} was made by a newer Flight Accuracy. Update the plugin.").format(
                label=label
            )
        )
    if not is_prediction and needed == OF_COVERAGE:
        raise _no_coverage(label)
    if not is_prediction:
        raise InputError(
            tr(
                "{label} lacks the metadata of a prediction. Choose the error ellipses that an "
                "algorithm wrote, with their .qmd file unless they are in a GeoPackage."
            ).format(label=label)
        )
    return record


def _no_coverage(label: str) -> InputError:
    return InputError(
        tr("{label} is no coverage raster. Choose the one that “Check the coverage” wrote.").format(
            label=label
        )
    )


def raster_record(layer: QgsRasterLayer, label: str, needed: str = "max_sigma_h") -> Record:
    """What an accuracy raster holds inside, or a coverage raster. Any other is refused."""
    file, _, table = layer.source().partition(IN_PACKAGE)
    if source := re.fullmatch(r"GPKG:(.*):([^:]*)", file):
        file, table = source.groups()
    is_packaged = is_package(Path(file)) and has_content(Path(file))
    if is_packaged and (stored := stored_raster_record(Path(file), table)):
        return _parsed(stored, label, needed)
    stored = None
    with suppress(RuntimeError), quiet_gdal():
        if layer.providerType() == "gdal" and (
            raster := gdal.Open(f"GPKG:{file}:{table}" if table else file)
        ):
            stored = raster.GetMetadataItem(RASTER_ITEM)
            is_bare = stored is None and raster.GetRasterBand(1).GetDescription() == "sigma_h"
            if is_bare and needed != OF_COVERAGE:
                return Record()
    if stored is None and needed == OF_COVERAGE:
        raise _no_coverage(label)
    if stored is None:
        raise InputError(
            tr("{label} is no accuracy raster. Choose the one that a prediction wrote.").format(
                label=label
            )
        )
    return _parsed(stored, label, needed)
