"""The accuracy raster: written tile by tile to a draft, and moved into place when whole."""

from __future__ import annotations

import shutil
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

from ....core.arrays import Floats, Indices
from ....core.errors import ellipse
from ....core.errors.verdict import BAND_NAMES, HEIGHT, PLAN, Axis
from ...run import Run
from ..display.classes import classes_of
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


def _band_values(covariance: Floats) -> list[Floats]:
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
    """Where an accuracy raster keeps one of its bands: a source, and the band's number in it."""
    if IN_PACKAGE in source:
        return f"{source.partition(IN_PACKAGE)[0]}{IN_PACKAGE}{name}", 1
    return source, BAND_NAMES.index(name) + 1


def styled_raster(source: str, record: Record, axis: Axis) -> QgsRasterLayer:
    return _styled(*band_of(source, axis.sigma), record, axis)


def _styled(source: str, band: int, record: Record, axis: Axis) -> QgsRasterLayer:
    layer = QgsRasterLayer(source, axis.title, "gdal", QgsRasterLayer.LayerOptions(False))
    style_raster(layer, classes_of(record.figures, axis), band)
    store_record(layer, axis.title, record)
    return layer


def add_height_layer(plan: QgsMapLayer, record: Record, project: QgsProject) -> None:
    """Above the errors in `plan`, and switched off so that the two do not mix."""
    layer = project.addMapLayer(styled_raster(plan.source(), record, HEIGHT), False)
    below = project.layerTreeRoot().findLayer(plan)
    group = project.layerTreeRoot() if below is None else below.parent()
    position = 0 if below is None else group.children().index(below)
    group.insertLayer(position, layer).setItemVisibilityChecked(False)


class RasterDraft:
    """The raster of the output `RASTER` while it is computed."""

    def __init__(self, run: Run, grid: Grid, heights: bool) -> None:
        self._run, self._grid = run, grid
        self._path = str(run.scratch_folder() / "draft.tif")
        run.tidy.callback(self._close)
        self._bands = [name for name in BAND_NAMES if heights or name != HEIGHT.sigma]
        shape = grid.columns, grid.rows, len(self._bands)
        self._file = self._create("GTiff", self._path, *shape, gdal.GDT_Float32, OPTIONS)
        for number, name in enumerate(self._bands, 1):
            band = self._file.GetRasterBand(number)
            band.SetDescription(name)
            band.SetNoDataValue(NO_DATA)
            band.SetUnitType("m")

    def _create(self, driver: str, path: str, *layout: object) -> gdal.Dataset:
        if (file := gdal.GetDriverByName(driver).Create(path, *layout)) is None:
            raise unwritable(self._run.label("RASTER"), path, gdal.GetLastErrorMsg())
        file.SetGeoTransform(self._grid.geotransform)
        variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
        file.SetProjection(self._grid.ground.crs.toWkt(variant))
        return file

    def _close(self) -> None:
        self._file = None

    def write(self, tile: Tile, pixels: Indices, covariance: Floats) -> None:
        """Write a tile's pixels that have a value, from their covariances about true north."""
        if not len(pixels):
            return
        values = np.full((len(self._bands), len(tile.places)), NO_DATA, np.float32)
        values[:, pixels] = _band_values(covariance)
        if self._file.WriteRaster(tile.column, tile.row, *tile.shape[::-1], values.tobytes()):
            raise unwritable(self._run.label("RASTER"), self._path, gdal.GetLastErrorMsg())
        self._file.FlushCache()

    def finish(self, record: Record) -> str:
        """Make the raster the output's draft, styled, and return its source."""
        run, draft = self._run, draft_of(self._run, "RASTER")
        self._file.SetMetadata({RASTER_ITEM: record.as_json()})
        self._close()
        with writing(draft.label, draft.final):
            packaged = draft.path.suffix.lower() == ".gpkg"
            source = self._into_package(draft, record) if packaged else self._into_file(draft)
        store_beside(run, self._swatch(source, record, PLAN), draft)
        # A file has one default style, so heights get a second one, and a second layer on loading.
        style = draft.final.resolve().with_name(f"{draft.final.stem}_sigma_z.qml")
        is_ours = draft.final.exists() and list(style.parent.glob(f"{escape(style.stem)}.*")) == [
            style
        ]
        has_height = HEIGHT.sigma in self._bands
        if has_height and (is_ours or not style.exists()):
            self._swatch(source, record, HEIGHT).saveNamedStyle(
                str(draft.path.with_name(f"{draft.path.stem}_sigma_z.qml"))
            )
        draft.stale += [style] * is_ours

        def add_heights(layer: QgsMapLayer, project: QgsProject) -> None:
            add_height_layer(layer, record, project)

        open_when_done(run, "RASTER", source, PLAN.title, add_heights if has_height else None)
        return source

    def _swatch(self, source: str, record: Record, axis: Axis) -> QgsRasterLayer:
        """A pixel of bytes to save the style from, since for real numbers QGIS makes histograms."""
        path = str(Path(self._path).with_name(f"{axis.sigma}.vrt"))
        self._create("VRT", path, 1, 1, len(self._bands), gdal.GDT_Byte)
        return _styled(path, band_of(source, axis.sigma)[1], record, axis)

    def _into_file(self, draft: Draft) -> str:
        # Statistics and overviews of an earlier file would be taken for this one's.
        draft.stale += [Path(f"{draft.final.resolve()}{ending}") for ending in (".aux.xml", ".ovr")]
        return str(shutil.move(self._path, draft.path))

    def _into_package(self, draft: Draft, record: Record) -> str:
        """A GeoPackage holds one band of real numbers to a table. All earlier bands go."""
        for name in set(BAND_NAMES) & set(packages.tables(draft.path)):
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
        return f"{path}{IN_PACKAGE}{PLAN.sigma}"
