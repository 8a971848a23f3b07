"""Map layers from plans in ground metres, and algorithms run through Processing."""

import time
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from osgeo import gdal
from pyproj import Transformer
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from support.profiles import shell

from flight_accuracy.processing_algs.settings import is_empty

PAPER = {
    "BASE": 1000,
    "STRIP_WIDTH": 2700,
    "ANGLE_SIGMA": 51.566,
    "SCALE_VARIANCE_RATIO": 5,
    "CONTROL_SIGMA": 2,
}


def memory_layer(kind, crs, wkts, **columns):
    types = {
        name: "string" if any(isinstance(value, str) for value in values) else "double"
        for name, values in columns.items()
    }
    fields = "".join(f"&field={name}:{kind}" for name, kind in types.items())
    layer = QgsVectorLayer(f"{kind}?crs={crs}{fields}", kind, "memory")
    features = [QgsFeature(layer.fields()) for _ in wkts]
    for index, (feature, wkt) in enumerate(zip(features, wkts)):
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([values[index] for values in columns.values()])
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


@dataclass(frozen=True)
class Site:
    """A place on Earth, from which ground metres are laid out by geodesic distance and azimuth."""

    crs: str = "EPSG:25832"
    longitude: float = 11.0
    latitude: float = 48.0

    @cached_property
    def _transformer(self):
        plane = f"+proj=aeqd +lon_0={self.longitude} +lat_0={self.latitude} +datum=WGS84"
        return Transformer.from_crs(plane, self.crs, always_xy=True)

    def xy(self, places):
        places = np.atleast_1d(places).astype(complex)
        if not self.crs:
            return places
        x, y = self._transformer.transform(places.real.tolist(), places.imag.tolist())
        return np.asarray(x) + 1j * np.asarray(y)

    def text(self, places):
        return ", ".join(f"{z.real!r} {z.imag!r}" for z in self.xy(places).tolist())

    def lines(self, lines, **columns):
        wkts = [f"LineString({self.text(line)})" for line in lines]
        return memory_layer("LineString", self.crs, wkts, **columns)

    def points(self, places, **columns):
        wkts = [f"Point({pair})" for pair in self.text(places).split(", ") if pair]
        return memory_layer("Point", self.crs, wkts, **columns)

    def polygon(self, *rings):
        text = ", ".join(f"({self.text([*ring, ring[0]])})" for ring in rings)
        return memory_layer("Polygon", self.crs, [f"Polygon({text})"])


HERE = Site()
lines, points, polygon = HERE.lines, HERE.points, HERE.polygon


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, message):
        self.infos.append(message)

    def pushWarning(self, message):
        self.warnings.append(message)

    def reportError(self, message, fatal=False):
        self.errors.append(message)


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"flightaccuracy:{name}")


def run(name, log=None, **parameters):
    """Run an algorithm, with a temporary layer for each output that it must have."""
    import processing

    own = algorithm(name)
    for output in own.destinationParameterDefinitions():
        if not output.flags() & output.FlagOptional:
            parameters.setdefault(output.name(), "TEMPORARY_OUTPUT")
    return processing.run(own, parameters, feedback=log or Log(), context=new_context())


def rows(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    names = layer.fields().names()
    return [
        {name: None if is_empty(feature[name]) else feature[name] for name in names}
        for feature in layer.getFeatures()
    ]


def column(layer, name):
    return np.array([row[name] for row in rows(layer)], float)


def band(path, number=1):
    file = gdal.Open(path)
    values = file.GetRasterBand(number).ReadAsArray()
    return np.where(values == file.GetRasterBand(number).GetNoDataValue(), np.nan, values)


def pixel_at(path, xy, number=1):
    left, width, _, top, _, height = gdal.Open(path).GetGeoTransform()
    return band(path, number)[int((xy.imag - top) / height), int((xy.real - left) / width)]


def pdf_text(path):
    """The words of a PDF, with single spaces between them."""
    return " ".join(shell("pdftotext", "-layout", path, "-").split())


def wait_until(done, seconds=120):
    """Let QGIS work. The limit only ends a test that would hang."""
    limit = time.monotonic() + seconds
    while not done():
        assert time.monotonic() < limit
        QgsApplication.processEvents()
        time.sleep(0.005)
