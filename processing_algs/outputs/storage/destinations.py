"""Where each output goes, checked before the work starts."""

from __future__ import annotations

import os
import re
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ....core.errors.verdict import BAND_NAMES
from ....core.problems import InputError
from ....core.text import tr
from ...gdal_state import quiet_gdal
from ...run import Run
from . import packages
from .drafts import Draft, drafts_of, writing
from .side_files import SHAPEFILE_PARTS, SIDE_SUFFIXES

MAX_SOURCES = 100_000
RASTERS = (".tif", ".tiff", ".gpkg")
NOT_FILES = ("memory:", "postgres:", "postgis:", "spatialite:", "mssql:", "oracle:", "hana:")


@dataclass(frozen=True)
class Destination:
    """A file, and the table in it if it is a package. `alone` if nothing else is in that."""

    path: Path
    table: str | None = None
    alone: bool = True
    geometry_column: str = "geom"

    def is_same_file(self, other: Path) -> bool:
        both_exist = self.path.exists() and other.exists()
        return self.path.samefile(other) if both_exist else self.path.resolve() == other.resolve()

    def sink_text(self, path: Path) -> str:
        """How Processing is told to write this, to the file at `path`."""
        if self.table is None:
            return str(path)
        uri = QgsDataSourceUri()
        uri.setDatabase(str(path))
        uri.setDataSource("", self.table, self.geometry_column)
        return f"ogr:{uri.uri()}"


def given(run: Run, name: str) -> str:
    value = run.value(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.value(run.context.expressionContext())[0]
    return str(value or "")


def is_wanted(run: Run, name: str) -> bool:
    return bool(given(run, name))


def _named_file(run: Run, name: str) -> Destination | None:
    """As the user wrote it, with the extension that QGIS would add."""
    text, definition = given(run, name), run.algorithm.parameterDefinition(name)
    value = run.value(name)
    appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    if not text or text == "TEMPORARY_OUTPUT" or text.startswith(NOT_FILES) or appends:
        return None
    if text.startswith("ogr:") and (uri := QgsDataSourceUri(text[4:])).database():
        return Destination(
            Path(uri.database()), uri.table() or None, False, uri.geometryColumn() or "geom"
        )
    file, _, table = text.removeprefix("ogr:").partition("|layername=")
    path = Path(file)
    if definition.type() == "sink" and not QgsVectorFileWriter.driverForExtension(path.suffix[1:]):
        path = Path(f"{file}.gpkg")
    elif (
        path.suffix.lower() == ".shp"
        and definition.type() == "sink"
        and definition.dataType() == QgsProcessing.SourceType.TypeVector
    ):
        path = path.with_suffix(".dbf")  # which is all that GDAL writes of such a shapefile
    elif not re.fullmatch(r"\.[A-Za-z]{2,}\d?", path.suffix) and definition.type() not in (
        "sink",
        "folderDestination",
    ):
        path = Path(f"{file}.{definition.defaultFileExtension()}")
    return Destination(path, table or None, not table)


def destination(run: Run, name: str) -> Destination | None:
    """The file of an output, and its table in a package.

    That is named after the file; or after the output, if others share the package or the name is
    that of a user's table among several.
    """
    named = _named_file(run, name)
    is_sink = run.algorithm.parameterDefinition(name).type() == "sink"
    if named is None or named.table or not (is_sink and packages.is_package(named.path)):
        return named
    others = [d.name() for d in run.algorithm.destinationParameterDefinitions() if d.name() != name]
    shared = any(
        file and named.is_same_file(file.path) for file in (_named_file(run, o) for o in others)
    )
    output = name.rpartition(":")[2].lower()  # a model's outputs start with their step
    with writing(run.label(name), named.path):
        there = packages.tables(named.path)
    table = output if shared else packages.table_name(named.path)
    alone = not shared and set(there) <= {table.lower()}
    while not alone and there.get(table.lower()) is False:
        table = f"{table}_{'result' if shared else output}"
    return replace(named, table=table, alone=alone)


def draft_of(run: Run, name: str) -> Draft:
    """For an output that is a file of its own kind, or a temporary one."""
    file = destination(run, name)
    temporary = run.algorithm.parameterDefinition(name).generateTemporaryDestination
    return drafts_of(run).draft(file.path if file else Path(temporary()), run.label(name))


def sink_value(run: Run, name: str) -> Any:
    """What a model hands to its step, which cannot know that others share its package."""
    value, file = run.value(name), destination(run, name)
    if file is None or file.alone:
        return value
    project = getattr(value, "destinationProject", None)
    return QgsProcessingOutputLayerDefinition(file.sink_text(file.path), project)


def check_destinations(run: Run) -> None:
    """Refuse at once an output that cannot be written, or would replace an input or a sibling."""
    taken = _input_files(run)
    drafts_of(run).inputs |= {file.path.resolve() for file, _ in taken}
    for definition in run.algorithm.destinationParameterDefinitions():
        name, named = definition.name(), _named_file(run, definition.name())
        if named is None:
            continue
        if definition.type() == "rasterDestination" and named.path.suffix.lower() not in RASTERS:
            raise InputError(
                tr("{label} cannot be a {suffix} file. Name it .tif or .gpkg.").format(
                    label=run.label(name), suffix=named.path.suffix
                )
            )
        with writing(run.label(name), named.path):
            _probe(named.path, definition.type())
        for file in _written(run, name, definition.type()):
            for other, owner in taken:
                apart = file.table and other.table and file.table.lower() != other.table.lower()
                if file.is_same_file(other.path) and not apart:
                    raise _overwrites(run, name, run.label(owner), file)
            taken.append((file, name))


def _written(run: Run, name: str, kind: str) -> list[Destination]:
    """The files and tables that an output replaces."""
    file = destination(run, name)
    if file is None:
        return []
    if kind != "rasterDestination" or not packages.is_package(file.path):
        return [file, *map(Destination, _parts(file.path))]
    for table, is_ours in packages.tables(file.path).items():
        if table in BAND_NAMES and not is_ours:
            raise _overwrites(run, name, tr("your table {name}").format(name=table), file)
    return [Destination(file.path, band) for band in BAND_NAMES]


def _overwrites(run: Run, name: str, other: str, file: Destination) -> InputError:
    return InputError(
        tr("{label} would overwrite {other} in {path}. Choose another file.").format(
            label=run.label(name), other=other, path=file.path
        )
    )


def _parts(path: Path) -> list[Path]:
    return [path.with_suffix(part) for part in SHAPEFILE_PARTS if path.suffix.lower() == ".shp"]


def _probe(path: Path, kind: str) -> None:
    """Leaves no trace."""
    is_folder = kind == "folderDestination"
    folder = path.resolve() if is_folder else path.resolve().parent
    tempfile.TemporaryFile(dir=next(p for p in (folder, *folder.parents) if p.exists())).close()
    if is_folder:
        return
    if len(os.fsencode(path.name)) > 240:
        raise OSError(tr("its name is too long"))
    sides = (
        [] if kind == "fileDestination" else [path.with_suffix(suffix) for suffix in SIDE_SUFFIXES]
    )
    for file in (path, *_parts(path), *filter(Path.is_dir, sides)):
        if packages.is_package(file) and packages.has_content(file):
            packages.probe(file)  # opening it by other means would drop this process's locks
        elif file.exists():
            file.open("r+b").close()


def _input_files(run: Run) -> list[tuple[Destination, str]]:
    files = []
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        value = run.value(name)
        if value is not None and kind == "file":
            files.append((Destination(Path(run.text(name))), name))
        elif kind in ("source", "vector", "raster", "layer"):
            layer = run.whole_layer(name)
            files += [] if layer is None else [(file, name) for file in _files_of(layer)]
    return files


def _files_of(layer: QgsMapLayer) -> list[Destination]:
    """Whatever its provider: a delimited text has a file too, and a virtual raster several."""
    uri = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not uri.get("path"):
        return []
    path = Path(uri["path"])
    if packages.is_package(path):
        table = uri.get("layerName") or layer.source().partition("TABLE=")[2]
        return [Destination(path, table or _opened_table(layer, path))]
    return [Destination(file) for file in (path, *_parts(path), *_sources(path, set()))]


def _sources(path: Path, seen: set[Path]) -> set[Path]:
    """The files behind a virtual raster or layer, and behind those."""
    if path.suffix.lower() == ".vrt" and path.is_file() and len(seen) < MAX_SOURCES:
        with quiet_gdal():
            virtual = gdal.OpenEx(str(path))
            files = set(map(Path, virtual.GetFileList() or [])) if virtual else set()
        for file in files - seen:
            seen |= {file, *_parts(file)}
            _sources(file, seen)
    return seen


def _opened_table(layer: QgsMapLayer, path: Path) -> str | None:
    """Of a package that was given without one. None stands for any."""
    if layer.providerType() != "ogr" or "layerid=" in layer.source():
        return None
    with quiet_gdal():
        package = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        return package.GetLayer(0).GetName() if package and package.GetLayerCount() else None


def write_text(run: Run, name: str, text: str) -> str | None:
    """Write a file output unless it was skipped, and return its draft's path."""
    if not is_wanted(run, name):
        return None
    draft = draft_of(run, name)
    with writing(draft.label, draft.final):
        draft.path.write_text(text, encoding="utf-8")
    return str(draft.path)
