"""KML and GPX, through GDAL."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr, osr

from .markup import one_line

Vertex = Sequence[float]  # longitude, latitude, and a height if there is one


@dataclass(frozen=True)
class Mark:
    """A point, or a line if it has several vertices. Its first value is its name."""

    vertices: Sequence[Vertex]
    values: dict[str, str]


def write_kml(path: Path, folders: dict[str, list[Mark]], altitude_mode: str) -> None:
    _write(path, "KML", folders, [f"AltitudeMode={altitude_mode}", "NameField=name"])


def write_gpx(path: Path, marks: list[Mark]) -> None:
    _write(path, "GPX", {"waypoints": marks}, [])


def _write(path: Path, driver: str, layers: dict[str, list[Mark]], options: list[str]) -> None:
    """Raises an `OSError` if GDAL fails."""
    degrees = osr.SpatialReference()
    degrees.SetWellKnownGeogCS("WGS84")
    degrees.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    file = ogr.GetDriverByName(driver).CreateDataSource(str(path), options)
    if file is None:
        raise OSError(f"GDAL: {driver}")
    for name, marks in layers.items():
        kind = ogr.wkbLineString if len(marks[0].vertices) > 1 else ogr.wkbPoint
        layer = file.CreateLayer(name, degrees, kind)
        for field in marks[0].values:
            if layer.GetLayerDefn().GetFieldIndex(field) < 0:
                layer.CreateField(ogr.FieldDefn(field, ogr.OFTString))
        for mark in marks:
            feature, shape = ogr.Feature(layer.GetLayerDefn()), ogr.Geometry(kind)
            for vertex in mark.vertices:
                (shape.AddPoint if len(vertex) == 3 else shape.AddPoint_2D)(*vertex)
            feature.SetGeometry(shape)
            for field, value in mark.values.items():
                if value:
                    feature.SetField(field, one_line(value))
            if layer.CreateFeature(feature):
                raise OSError(f"GDAL: {driver}")
