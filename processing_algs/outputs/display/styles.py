"""How result layers, and the plan beneath them, are drawn."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCentroidFillSymbolLayer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ....core.text import local, tr
from .classes import ACCENT, INK, OVER_TARGET, ErrorClass

WARNING = "#e6550d"
FEW_ARROWS = 40


def style_ellipses(layer: QgsVectorLayer, classes: list[ErrorClass], judged: bool = False) -> None:
    """If they are `judged` against a target, those outside the area neither pass nor fail."""

    def fill(colour: str) -> QgsFillSymbol:
        return QgsFillSymbol.createSimple(
            {"color": colour, "outline_color": INK, "outline_width": "0.2"}
        )

    _classify(layer, "sigma_h", classes, fill, judged)


def style_heights(layer: QgsVectorLayer, classes: list[ErrorClass], judged: bool = False) -> None:
    """Dots in place of the ellipses, whose shape says nothing about height."""

    def dot(colour: str) -> QgsFillSymbol:
        centre = QgsCentroidFillSymbolLayer()
        centre.setSubSymbol(marker("circle", colour, 2.6))
        symbol = QgsFillSymbol()
        symbol.changeSymbolLayer(0, centre)  # the constructor would not take ownership
        return symbol

    _classify(layer, "sigma_z", classes, dot, judged)


def _classify(
    layer: QgsVectorLayer,
    field: str,
    classes: list[ErrorClass],
    draw: Callable[[str], QgsFillSymbol],
    judged: bool,
) -> None:
    if judged:
        field = f"if(in_area = 1, {field}, -1)"
        classes = [*classes, ErrorClass(-1.5, -0.5, QColor(OVER_TARGET), tr("outside the area"))]
    ranges = []
    for group in classes:
        symbol = draw(group.colour.name())
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromField("on_map")
        )
        ranges.append(QgsRendererRange(group.low, group.high, symbol, group.label))
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))


def style_raster(layer: QgsRasterLayer, classes: list[ErrorClass], band: int = 1) -> None:
    ramp = QgsColorRampShader(0, classes[-1].low)
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(c.high, c.colour, c.label) for c in classes]
    )
    shader = QgsRasterShader(0, classes[-1].low)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
    renderer.setOpacity(0.5)  # paler than the ellipses on it, and a base map shows through
    layer.setRenderer(renderer)


def marker(shape: str, colour: str, size: float) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_color": "white",
            "outline_width": "0.3",
        }
    )


def stroke(colour: str, width: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"line_color": colour, "line_width": str(width)})


def plain_font() -> QFont:
    """Arial, or whatever stands in for it here: QGIS would fall back on a far wider font."""
    return QFont(QFontInfo(QFont("Arial")).family())


def add_labels(layer: QgsVectorLayer, expression: str, at: str = "") -> None:
    """Label with an expression of ours. What it reads from fields stays plain text.

    `at` is an expression for the point to label, if that is not the geometry.
    """
    text = QgsTextFormat()
    text.setFont(plain_font())
    text.setSize(8)
    text.setColor(QColor(INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.dist = 2
    if at:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = at, True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def length_expression(field: str) -> str:
    """An expression that prints a field of metres in a unit that suits it."""
    text = f"if({field} < 1, round({field} * 100, 1) || ' cm', round({field}, 1) || ' m')"
    # format_number would follow the system's locale, which need not be the report's language.
    return f"replace({text}, '.', '{local('.')}')"


def style_area(layer: QgsVectorLayer, is_filled: bool = False) -> None:
    outline = {"style": "no", "outline_color": INK, "outline_style": "dash"}
    if is_filled:
        outline |= {"style": "solid", "color": "134,197,234,70"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(outline)))


def style_points(
    layer: QgsVectorLayer,
    label: str,
    shape: str = "circle",
    size: float = 3.2,
    colour: str = ACCENT,
) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker(shape, colour, size)))
    add_labels(layer, label)


def style_checks(layer: QgsVectorLayer, size: float = 2.4, is_labelled: bool = True) -> None:
    style_points(layer, "name", "square", size, "#0072b2")
    layer.setLabelsEnabled(is_labelled)


def style_kinds(layer: QgsVectorLayer, kinds: dict[str, str], label: str, at: str = "") -> None:
    """Points or lines of two kinds, by the field kind and with these names in the legend."""
    points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    categories = [
        QgsRendererCategory(
            kind, marker("circle", colour, 3) if points else stroke(colour, width), name
        )
        for (kind, name), colour, width in zip(kinds.items(), (INK, ACCENT), (0.25, 0.5))
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
    add_labels(layer, label, at)


def style_vectors(layer: QgsVectorLayer) -> None:
    categories = []
    for value, colour, label in (
        (0, "#2171b5", tr("error")),
        (1, WARNING, tr("blunder (cut short)")),
    ):
        symbol = stroke(colour, 0.5)
        for shape, size, place in (
            ("circle", 1.6, "firstvertex"),
            ("filled_arrowhead", 3.4, "lastvertex"),
        ):
            end = QgsMarkerLineSymbolLayer.create({"placement": place, "rotate": "1"})
            end.setSubSymbol(
                QgsMarkerSymbol.createSimple(
                    {"name": shape, "color": colour, "size": str(size), "outline_style": "no"}
                )
            )
            symbol.appendSymbolLayer(end)
        categories.append(QgsRendererCategory(value, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer("blunder", categories))
    add_labels(layer, f"name || ': ' || {length_expression('d_h')}", at="start_point($geometry)")


def style_lines(layer: QgsVectorLayer) -> None:
    symbol = stroke(INK, 0.18)
    symbol.setOpacity(min(1.0, max(0.15, 30 / max(len(layer), 1))))  # many lines would hide the map
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_control(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("triangle", ACCENT, 3.8)))
    add_labels(layer, _name_of(layer))


def style_photos(layer: QgsVectorLayer) -> None:
    """Dots. Those with the field poor set, as in a report, stand out."""
    usual = marker("circle", INK, min(1.3, max(0.7, 25 / max(len(layer), 1) ** 0.5)))
    usual.symbolLayer(0).setStrokeWidth(0.1)
    field = layer.fields().lookupField("poor")
    if field < 0 or 1 not in layer.uniqueValues(field):
        layer.setRenderer(QgsSingleSymbolRenderer(usual))
        return
    categories = [
        QgsRendererCategory(0, usual, tr("position as usual")),
        QgsRendererCategory(1, marker("square", WARNING, 2), tr("poorer position")),
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("poor", categories))


def _hatched(colour: str, pattern: str = "b_diagonal") -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour, "style": pattern, "outline_color": colour, "outline_width": "0.4"}
    )


def style_thin_ground(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_hatched(WARNING)))


def style_gaps(layer: QgsVectorLayer, kinds: dict[str, str]) -> None:
    """By the field lack, with these names in the legend."""
    looks = {
        "terrain": ("#6a6f76", "cross"),
        "hidden": ("#54278f", "diagonal_x"),
        "photos": ("#d7191c", "diagonal_x"),
        "forward": (WARNING, "b_diagonal"),
        "side": (ACCENT, "f_diagonal"),
        "gsd": ("#7f2704", "horizontal"),
    }
    categories = [
        QgsRendererCategory(kind, _hatched(*looks[kind]), name) for kind, name in kinds.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("lack", categories))


def style_footprints(layer: QgsVectorLayer) -> None:
    outline = {"style": "no", "outline_color": INK, "outline_width": "0.15"}
    symbol = QgsFillSymbol.createSimple(outline)
    symbol.setOpacity(min(0.7, max(0.12, 60 / max(len(layer), 1))))  # many would hide the map
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_numbered_lines(layer: QgsVectorLayer) -> None:
    """Each has its name at its start, and an arrow if they are few."""
    style_lines(layer)
    if len(layer) <= FEW_ARROWS:
        symbol, arrow = (
            stroke(INK, 0.3),
            QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"}),
        )
        arrow.setSubSymbol(marker("filled_arrowhead", INK, 4))
        symbol.appendSymbolLayer(arrow)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    add_labels(layer, _name_of(layer), at="start_point($geometry)")


def style_planned_lines(layer: QgsVectorLayer) -> None:
    """With the altitude of each too, if they are few."""
    style_numbered_lines(layer)
    if len(layer) <= FEW_ARROWS:
        add_labels(layer, "name || ': ' || round(height) || ' m'", at="start_point($geometry)")


def _name_of(layer: QgsVectorLayer) -> str:
    return 'coalesce("name", $id)' if layer.fields().lookupField("name") >= 0 else "$id"


def state_names() -> dict[str, str]:
    """Of control points, by the values of the field state."""
    return {
        "checked": tr("checked"),
        "weak": tr("weakly checked"),
        "unchecked": tr("not checked"),
        "essential": tr("essential"),
        "unused": tr("not used"),
    }


def style_reliability(layer: QgsVectorLayer) -> None:
    looks = (
        ("triangle", "#009e73", 3.4),
        ("triangle", "#e69f00", 4.2),
        ("diamond", "#d7191c", 5.4),
        ("star", "#d7191c", 6.5),
        ("circle", "#9aa0a6", 2),
    )
    present = layer.uniqueValues(layer.fields().lookupField("state"))
    categories = [
        QgsRendererCategory(state, marker(*look), name)
        for (state, name), look in zip(state_names().items(), looks)
        if state in present
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("state", categories))
    add_labels(layer, "name")
