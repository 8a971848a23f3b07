"""A result raster: written tile by tile to a draft, and moved into place when whole."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from glob import escape
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
)

from ....core.arrays import AnyArray, Floats, Indices
from ....core.errors import ellipse
from ....core.errors.verdict import BAND_NAMES, HEIGHT, PLAN, Axis
from ...run import Run
from ..display.classes import ErrorClass, classes_of
from ..display.styles import style_raster
from ..summary.grid import Grid, Tile
from . import packages
from .destinations import draft_of
from .drafts import Draft, unwritable, writing
from .loading import open_when_done
from .record import IN_PACKAGE, RASTER_ITEM, Record, store_record
from .side_files import store_beside

NO_DATA = -9999.0
OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]


ACCURACY_BANDS = dict.fromkeys(BAND_NAMES, "m")
COVERAGE_BANDS = {"photos": "", "gsd": "m", "lean": "m/m"}
FURTHER_STYLES = (HEIGHT.sigma, "gsd", "lean")


@dataclass(frozen=True)
class Look:
    """One way to show a raster: a band, the layer's name, and its classes."""

    band: str
    title: str
    classes: list[ErrorClass]

    @classmethod
    def of(cls, record: Record, axis: Axis) -> Look:
        return cls(axis.sigma, axis.title, classes_of(record.figures, axis))


def accuracy_values(covariance: Floats) -> list[Floats]:
    """In the order of `BAND_NAMES`; the height only if the covariance has one."""
    east, north, *height = np.sqrt(np.delete(covariance, 2, axis=1)).T
    return [
        ellipse.sigma_h(covariance),
        east,
        north,
        ellipse.circular_error(covariance, 0.95),
        *height,
    ]


def band_of(source: str, name: str) -> tuple[str, int]:
    """Where a result raster keeps one of its bands: a source, and the band's number in it."""
    if IN_PACKAGE in source:
        return f"{source.partition(IN_PACKAGE)[0]}{IN_PACKAGE}{name}", 1
    return source, list(COVERAGE_BANDS if name in COVERAGE_BANDS else BAND_NAMES).index(name) + 1


def styled_raster(source: str, record: Record, look: Look) -> QgsRasterLayer:
    return _styled(*band_of(source, look.band), record, look)


def _styled(source: str, band: int, record: Record, look: Look) -> QgsRasterLayer:
    layer = QgsRasterLayer(source, look.title, "gdal", QgsRasterLayer.LayerOptions(False))
    style_raster(layer, look.classes, band)
    store_record(layer, look.title, record)
    return layer


def add_look(first: QgsMapLayer, record: Record, look: Look, project: QgsProject) -> None:
    """Above the `first` layer of the raster, and switched off so that the two do not mix."""
    layer = project.addMapLayer(styled_raster(first.source(), record, look), False)
    layer.setName(layer.name() + "".join(first.name().partition(" – ")[1:]))
    below = project.layerTreeRoot().findLayer(first)
    group = project.layerTreeRoot() if below is None else below.parent()
    position = 0 if below is None else group.children().index(below)
    group.insertLayer(position, layer).setItemVisibilityChecked(False)


class RasterDraft:
    """The raster of the output `RASTER` while it is computed. `bands` gives each one's unit."""

    def __init__(self, run: Run, grid: Grid, bands: dict[str, str]) -> None:
        self._run, self._grid = run, grid
        self._path = str(run.scratch_folder() / "draft.tif")
        run.tidy.callback(self._close)
        self._bands = list(bands)
        shape = grid.columns, grid.rows, len(self._bands)
        self._file = self._create("GTiff", self._path, *shape, gdal.GDT_Float32, OPTIONS)
        for number, name in enumerate(self._bands, 1):
            band = self._file.GetRasterBand(number)
            band.SetDescription(name)
            band.SetNoDataValue(NO_DATA)
            band.SetUnitType(bands[name])

    def _create(self, driver: str, path: str, *layout: object) -> gdal.Dataset:
        if (file := gdal.GetDriverByName(driver).Create(path, *layout)) is None:
            raise unwritable(self._run.label("RASTER"), path, gdal.GetLastErrorMsg())
        file.SetGeoTransform(self._grid.geotransform)
        variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
        file.SetProjection(self._grid.ground.crs.toWkt(variant))
        return file

    def _close(self) -> None:
        self._file = None

    def write(self, tile: Tile, pixels: Indices, bands: Sequence[AnyArray]) -> None:
        """Write those pixels of a tile that have a value."""
        if not len(pixels):
            return
        values = np.full((len(self._bands), len(tile.places)), NO_DATA, np.float32)
        values[:, pixels] = np.nan_to_num(bands, nan=NO_DATA)
        if self._file.WriteRaster(tile.column, tile.row, *tile.shape[::-1], values.tobytes()):
            raise unwritable(self._run.label("RASTER"), self._path, gdal.GetLastErrorMsg())
        self._file.FlushCache()

    def finish(self, record: Record, looks: list[Look]) -> str:
        """Make the raster the output's draft, styled, and return its source."""
        run, draft = self._run, draft_of(self._run, "RASTER")
        self._file.SetMetadata({RASTER_ITEM: record.as_json()})
        self._close()
        with writing(draft.label, draft.final):
            packaged = draft.path.suffix.lower() == ".gpkg"
            source = self._into_package(draft, record) if packaged else self._into_file(draft)
            source = band_of(source, looks[0].band)[0]
        store_beside(run, self._swatch(source, record, looks[0]), draft)
        # A file has one default style, so other bands get theirs beside it, and layers on loading.
        for band in FURTHER_STYLES:
            style = draft.final.resolve().with_name(f"{draft.final.stem}_{band}.qml")
            is_alone = list(style.parent.glob(f"{escape(style.stem)}.*")) == [style]
            is_ours = draft.final.exists() and is_alone
            for look in looks[1:] if is_ours or not style.exists() else ():
                if look.band == band:
                    path = draft.path.with_name(f"{draft.path.stem}_{band}.qml")
                    self._swatch(source, record, look).saveNamedStyle(str(path))
            draft.stale += [style] * is_ours

        def add_looks(layer: QgsMapLayer, project: QgsProject) -> None:
            for look in looks[1:]:
                add_look(layer, record, look, project)

        open_when_done(run, "RASTER", source, looks[0].title, add_looks)
        return source

    def _swatch(self, source: str, record: Record, look: Look) -> QgsRasterLayer:
        """A pixel of bytes to save the style from, since for real numbers QGIS makes histograms."""
        path = str(Path(self._path).with_name(f"{look.band}.vrt"))
        self._create("VRT", path, 1, 1, len(self._bands), gdal.GDT_Byte)
        return _styled(path, band_of(source, look.band)[1], record, look)

    def _into_file(self, draft: Draft) -> str:
        # Statistics and overviews of an earlier file would be taken for this one's.
        draft.stale += [Path(f"{draft.final.resolve()}{ending}") for ending in (".aux.xml", ".ovr")]
        return str(shutil.move(self._path, draft.path))

    def _into_package(self, draft: Draft, record: Record) -> str:
        """A GeoPackage holds one band of real numbers to a table. All earlier bands go."""
        for name in {*self._bands, *(BAND_NAMES if PLAN.sigma in self._bands else ())} & set(
            packages.tables(draft.path)
        ):
            packages.drop_table(draft.path, name)
        path = str(draft.path)
        for number, name in enumerate(self._bands, 1):
            options = ["APPEND_SUBDATASET=YES", f"RASTER_TABLE={name}", f"RASTER_IDENTIFIER={name}"]
            if not gdal.Translate(
                path, self._path, format="GPKG", bandList=[number], creationOptions=options
            ):
                raise RuntimeError(gdal.GetLastErrorMsg())
            packages.store_raster_record(draft.path, name, record.as_json())
        draft.renamed[f"{draft.path.name}.aux.xml"] = None
        return f"{path}{IN_PACKAGE}{self._bands[0]}"
