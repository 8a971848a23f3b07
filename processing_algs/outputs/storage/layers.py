"""Write columns and geometries to a vector output, with its style and metadata."""

from __future__ import annotations

import math
import re
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsMemoryProviderUtils,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant
from shapely.geometry.base import BaseGeometry

from ....core.arrays import AnyArray, Floats, Places
from ....core.text import tr
from ...gdal_state import gdal_options, quiet_gdal
from ...gis.wkb import geometry_of
from ...run import Run
from . import packages
from .destinations import Destination, destination, given, is_wanted
from .drafts import Draft, drafts_of, unwritable, writing
from .loading import open_when_done
from .record import Record, store_record
from .side_files import SHAPEFILE_PARTS, store_beside

NO_GEOMETRY, LINE_Z = QgsWkbTypes.Type.NoGeometry, QgsWkbTypes.Type.LineStringZ
STYLE_NAME = "Flight Accuracy"

Style = Callable[[QgsVectorLayer], None]


@dataclass(frozen=True)
class Column:
    """`kind` is float, int or str, or a field to copy. NaN and None are written as NULL."""

    name: str
    alias: str
    values: Sequence[Any] | AnyArray
    kind: Any = float


@dataclass(frozen=True)
class ResultTable:
    """A layer to write. `shapes` has a row of map coordinates, or None, for each feature.

    Lines with a Z have a row of `heights` each. A polygon with holes is a shapely geometry.
    """

    title: str
    columns: list[Column]
    geometry: Any = NO_GEOMETRY
    shapes: Places | Sequence[Places | BaseGeometry | None] | None = None
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    style: Style | None = None
    heights: Sequence[Floats] | None = None

    def column(self, name: str) -> Floats:
        return np.array(
            next(column.values for column in self.columns if column.name == name), float
        )


def write_table(run: Run, name: str, table: ResultTable, record: Record) -> str | None:
    """Write an output unless it was skipped, and return the source of the layer or its draft."""
    if not is_wanted(run, name):
        return None
    file = destination(run, name)
    # For a draft, GDAL need not wait for the disk at each commit. Its final copy does.
    with gdal_options(OGR_SQLITE_SYNCHRONOUS="OFF") if file else nullcontext():
        return _write_layer(run, name, file, table, record)


def _write_layer(
    run: Run, name: str, file: Destination | None, table: ResultTable, record: Record
) -> str:
    draft = file and drafts_of(run).draft(file.path, run.label(name))
    value = run.value(name)
    if file and draft:
        value = QgsProcessingOutputLayerDefinition(file.sink_text(draft.path))
        value.createOptions = getattr(run.value(name), "createOptions", {})
        _prepare(file, draft)
    source = _write_features(run, name, value, table, file.path.suffix.lower() if file else "")
    layer = run.context.temporaryLayerStore().mapLayer(source)
    if layer is None:
        options = QgsVectorLayer.LayerOptions(run.context.transformContext(), False)
        layer = QgsVectorLayer(source, table.title, "ogr", options)
    layer.setName(table.title)
    if not table.crs.isValid():  # QGIS would give it WGS 84
        layer.setCrs(table.crs)
    for column in table.columns:
        layer.setFieldAlias(layer.fields().lookupField(column.name), column.alias)
    if table.style:
        table.style(layer)
    store_record(layer, table.title, record)
    if file and draft:
        if layer.isValid():
            _store_style(run, layer, draft)
        if file.table and file.alone:
            source = str(draft.path)
        elif file.table:
            run.info(
                tr("{label} is the table {table}.").format(label=run.label(name), table=file.table)
            )
    open_when_done(run, name, source, table.title)
    return source


def _prepare(file: Destination, draft: Draft) -> None:
    """Clear away what is left of an earlier layer, and keep the tables beside it."""
    with writing(draft.label, file.path):
        if file.path.suffix.lower() == ".shp":
            draft.stale += [file.path.resolve().with_suffix(part) for part in SHAPEFILE_PARTS]
        elif file.table and packages.is_package(file.path):
            if draft.path.exists():
                packages.drop_style(draft.path, file.table, STYLE_NAME)
        elif file.table and packages.has_content(file.path):
            shutil.copyfile(file.path, draft.path)


def _write_features(run: Run, name: str, value: Any, table: ResultTable, suffix: str) -> str:
    fields = _fields(table)
    # GPX, which GNSS receivers read, would refuse all fields but its own.
    options = {"datasourceOptions": ["GPX_USE_EXTENSIONS=YES"]} if suffix == ".gpx" else {}
    try:
        sink, output = run.algorithm.parameterAsSink(
            {name: value}, name, run.context, fields, table.geometry, table.crs, **options
        )
    except QgsProcessingException as error:
        raise unwritable(run.label(name), given(run, name), error) from error
    spreadsheet = suffix in (".csv", ".ods")
    try:
        for index, feature in enumerate(_features(table, fields, spreadsheet)):
            if index % 1000 == 0:
                run.progress.step(1)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise unwritable(run.label(name), given(run, name), sink.lastError())
        sink.flushBuffer()
    finally:
        # QGIS asks a table without geometry for its extent, of which GDAL complains.
        with quiet_gdal() if table.geometry == NO_GEOMETRY else nullcontext():
            del sink  # closes the file, which a traceback would otherwise hold open
    return output


def memory_layer(table: ResultTable) -> QgsVectorLayer:
    """For a report that draws what is no output of its run."""
    fields = _fields(table)
    layer = QgsMemoryProviderUtils.createMemoryLayer(table.title, fields, table.geometry, table.crs)
    layer.dataProvider().addFeatures(list(_features(table, fields, spreadsheet=False)))
    layer.updateExtents()
    return layer


def _features(table: ResultTable, fields: QgsFields, spreadsheet: bool) -> Iterator[QgsFeature]:
    for index, row in enumerate(zip(*(_values(c, spreadsheet) for c in table.columns))):
        feature = QgsFeature(fields)
        feature.setAttributes(list(row))
        line = None if table.shapes is None else table.shapes[index]
        if isinstance(line, BaseGeometry):
            feature.setGeometry(QgsGeometry.fromWkt(line.wkt))
        elif line is not None and table.heights is not None:
            vertices = line.real.tolist(), line.imag.tolist(), table.heights[index].tolist()
            feature.setGeometry(QgsGeometry(QgsLineString(*vertices)))
        elif line is not None:
            feature.setGeometry(_geometry(table.geometry, line))
        yield feature


def _fields(table: ResultTable) -> QgsFields:
    fields = QgsFields()
    for column in table.columns:
        fields.append(_field(column))
    return fields


def _field(column: Column) -> QgsField:
    if isinstance(column.kind, QgsField):
        copy = QgsField(column.kind)
        copy.setName(column.name)
        return copy
    length = max([80, *(len(str(value)) for value in column.values)]) if column.kind is str else 0
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QMetaType.Type.Double, QMetaType.Type.LongLong, QMetaType.Type.QString
    else:
        types = QVariant.Double, QVariant.LongLong, QVariant.String  # noqa: QGS402
    return QgsField(column.name, types[(float, int, str).index(column.kind)], len=length)


def _values(column: Column, spreadsheet: bool) -> list[Any]:
    """Plain Python values: a sink silently drops a feature that holds a numpy scalar."""
    values = list(column.values)
    if not isinstance(column.kind, QgsField):
        values = [
            None
            if v is None or (column.kind is not str and not math.isfinite(v))
            else column.kind(v)
            for v in values
        ]
    if spreadsheet:
        formula = re.compile(r"[=+\-@\t\r]|of:=")
        values = [f"'{v}" if isinstance(v, str) and formula.match(v) else v for v in values]
    return values


def _geometry(kind: Any, coordinates: Places) -> QgsGeometry:
    points = np.atleast_1d(coordinates)
    return geometry_of(kind, points) if np.isfinite(points).all() else QgsGeometry()


def _store_style(run: Run, layer: QgsVectorLayer, draft: Draft) -> None:
    """Keep style and metadata with the file, so that it opens finished anywhere."""
    if draft.path.suffix.lower() != ".gpkg":
        store_beside(run, layer, draft)
        return
    # Later QGIS reads without locks, which fails once the style's writer has changed the journal.
    layer.dataProvider().enterUpdateMode()
    # QGIS 3.44 deprecates the first form.
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(STYLE_NAME, "", True, "")
    QgsProviderRegistry.instance().saveLayerMetadata("ogr", layer.source(), layer.metadata())
