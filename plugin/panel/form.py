"""The bundle's parameters as a form: a few in view, and the rest one click away."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsProcessingContext,
    QgsProject,
)
from qgis.gui import (
    QgsCollapsibleGroupBoxBasic,
    QgsFieldComboBox,
    QgsGui,
    QgsMapLayerComboBox,
    QgsProcessingGui,
)
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QLabel, QVBoxLayout, QWidget

from ...core.text import tr
from ...processing_algs.gis.features import POINT
from ...processing_algs.inputs.flight.camera import sort_cameras
from ...processing_algs.predict.bundle_accuracy import BundleAccuracy
from ...processing_algs.report.pages.tender import value_text
from ...processing_algs.settings import Settings, is_empty
from ..remembered import FLIGHTS, for_another_flight

# They moved in QGIS 3.34, which calls a bare number here deprecated.
Filter = getattr(Qgis, "LayerFilter", None) or QgsMapLayerProxyModel.Filter
Filters = getattr(Qgis, "LayerFilters", None) or QgsMapLayerProxyModel.Filters
LAYERS = {
    "LINES": Filter.LineLayer | Filter.PointLayer,
    "CONTROL": Filter.PointLayer,
    "AREA": Filter.PolygonLayer,
    "DEM": Filter.RasterLayer,
}
IN_VIEW = ("LINES", "CONTROL", "AREA", "PROFILE", "TARGET", "TARGET_Z", "STATISTIC")
# They concern the ellipses or the chain models. Photos are chosen in place of the lines.
LEFT_OUT = {"PHOTOS", "SITES", "SPACING", "EXAGGERATION", "CONFIDENCE", "CONTROL_FIXES"}
LEFT_OUT |= {"CONTROL_DIRECTION_SIGMA", "CONTROL_SCALE_SIGMA"}


class Form(QWidget):
    """`changed` comes only from the user's own changes."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._algorithm, self._context = BundleAccuracy().create(), QgsProcessingContext()
        self.boxes: dict[str, Any] = {}
        self.wrappers: dict[str, Any] = {}
        self._fields: dict[str, Any] = {}
        self._known: dict[str, Any] = {}
        self._is_restoring = False
        self.more = more = QgsCollapsibleGroupBoxBasic(tr("Camera, RTK and more"))
        first, rest = QFormLayout(), QFormLayout(more)
        rest.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
        inputs = [
            definition
            for definition in self._algorithm.parameterDefinitions()
            if not definition.isDestination()
        ]
        for definition in sorted(
            inputs, key=lambda definition: bool(definition.flags() & definition.Flag.FlagAdvanced)
        ):
            if definition.name() not in LEFT_OUT:
                label = QLabel(
                    tr("Lines or photos")
                    if definition.name() == "LINES"
                    else definition.description()
                )
                widget = self._widget(definition)
                widget.setToolTip(definition.toolTip())
                label.setWordWrap(definition.name() not in IN_VIEW)
                (first if definition.name() in IN_VIEW else rest).addRow(label, widget)
        for box in self.findChildren(QComboBox):
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            box.setMinimumContentsLength(10)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(first)
        layout.addWidget(more)
        more.setCollapsed(True)

    def _widget(self, definition: Any) -> QWidget:
        name = definition.name()
        if name in LAYERS:
            box = self.boxes[name] = QgsMapLayerComboBox()
            box.setFilters(Filters(LAYERS[name]))
            box.setAllowEmptyLayer(True)
            box.setLayer(None)
            box.layerChanged.connect(self._on_change)
            return box
        if definition.type() == "field":
            box = self._fields[name] = QgsFieldComboBox()
            box.setAllowEmptyFieldName(True)
            box.activated.connect(self._on_change)
            return box
        if name == "CAMERA":
            sort_cameras(definition)
        registry, kind = QgsGui.processingGuiRegistry(), QgsProcessingGui.WidgetType.Standard
        wrapper = self.wrappers[name] = registry.createParameterWidgetWrapper(definition, kind)
        wrapper.setParent(self)
        widget = wrapper.createWrappedWidget(self._context)
        wrapper.widgetValueHasChanged.connect(self._on_change)
        return widget

    def _on_change(self, *_: object) -> None:
        if self._is_restoring:
            return
        for box in self._fields.values():
            if box.layer() is not self.layer("CONTROL"):
                box.setLayer(self.layer("CONTROL"))
                box.setField("")
        # The boxes also signal when layers are added to the project.
        if (settings := self.settings()) != self._known:
            before, now = ([one.get(name) for name in FLIGHTS] for one in (self._known, settings))
            if any(before) and now != before:
                self.restore(for_another_flight(settings))
            self._known = self.settings()
            self.changed.emit()

    def layer(self, name: str) -> Any:
        return self.boxes[name].currentLayer()

    def values(self) -> dict[str, Any]:
        """As the bundle takes them, without the empty ones."""
        values = {name: self.layer(name) for name in self.boxes}
        values |= {name: box.currentField() for name, box in self._fields.items()}
        values |= {name: wrapper.parameterValue() for name, wrapper in self.wrappers.items()}
        if values["LINES"] is not None and values["LINES"].geometryType() == POINT:
            values["PHOTOS"] = values.pop("LINES")
        return {name: value for name, value in values.items() if not is_empty(value)}

    def settings(self) -> dict[str, Any]:
        return {
            name: value.id() if isinstance(value, QgsMapLayer) else value
            for name, value in self.values().items()
        }

    def typed(self) -> dict[str, Any]:
        """The settings other than layers that are not at their defaults."""
        is_default = Settings(self._algorithm, {}, self._context).is_default
        values = self.settings().items()
        return {n: v for n, v in values if n not in (*LAYERS, "PHOTOS") and not is_default(n, v)}

    def out_of_view(self) -> list[tuple[str, str]]:
        """The labels and values of what is in force behind the closed box."""
        found = {name: value for name, value in self.typed().items() if name not in IN_VIEW}
        found |= {"DEM": self.layer("DEM").name()} if self.layer("DEM") else {}
        definitions = map(self._algorithm.parameterDefinition, found)
        return [(one.description(), value_text(one, found[one.name()])) for one in definitions]

    def change(self, values: dict[str, Any]) -> None:
        """As if the user had entered them. None empties a setting."""
        settings = self.settings() | values
        self.restore({name: value for name, value in settings.items() if value is not None})
        self.changed.emit()

    def clear_rest(self) -> None:
        self.change({name: None for name in self.settings() if name not in (*IN_VIEW, "PHOTOS")})

    def restore(self, settings: dict[str, Any]) -> None:
        blocked, project = self.blockSignals(True), QgsProject.instance()
        self._is_restoring = True
        settings = {"LINES": settings.get("PHOTOS")} | settings
        for name, box in self.boxes.items():
            box.setLayer(project.mapLayer(str(settings.get(name))))
        for name, box in self._fields.items():
            box.setLayer(self.layer("CONTROL"))
            box.setField(settings.get(name, ""))
        for name, wrapper in self.wrappers.items():
            value = settings.get(name, wrapper.parameterDefinition().defaultValue())
            wrapper.setParameterValue(value, self._context)
        self._known, self._is_restoring = self.settings(), False
        self.blockSignals(blocked)
