"""Results that Processing opens in the project: named, styled, and in a sensible order."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
)

from ...gis.provenance import load_metadata
from ...run import Run
from ..display.layer_order import put_in_order
from .drafts import drafts_of
from .side_files import load_style

# QGIS does not keep the Python side of a post-processor alive.
_waiting: list[QgsProcessingLayerPostProcessorInterface] = []

Extra = Callable[[QgsMapLayer, QgsProject], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Processing opens result files without their stored style, and in any order."""

    def __init__(self, extra: Extra | None, inputs: set[str]) -> None:
        super().__init__()
        self._extra, self._inputs = extra, inputs

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, _: object
    ) -> None:
        if layer.providerType() != "memory":
            load_style(layer)
            load_metadata(layer)
            layer.triggerRepaint()
        if project := context.project():
            put_in_order(project, layer, self._inputs)
            if self._extra:
                self._extra(layer, project)
        _waiting.remove(self)


def _input_names(run: Run) -> set[str]:
    """What the run's input layers were given as: ids, sources or names."""
    names = set()
    for definition in run.algorithm.parameterDefinitions():
        value = run.value(definition.name()) if definition.type() in ("source", "vector") else None
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        names.add(value.id() if isinstance(value, QgsMapLayer) else str(value))
    return names


def open_when_done(
    run: Run, name: str, source: str, title: str, extra: Extra | None = None
) -> None:
    """If the user asked for an output to be opened, have it named and styled, and call `extra`.

    `source` may be a draft's. A raster is told from a layer by the parameter's type.
    """
    project = getattr(run.value(name), "destinationProject", None)
    if project is None:
        return
    drafts, context, hints = drafts_of(run), run.context, QgsProcessingUtils.LayerHint
    is_sink = run.algorithm.parameterDefinition(name).type() == "sink"

    inputs = _input_names(run)

    def register() -> None:
        hint = hints.Vector if is_sink else hints.Raster
        final = drafts.final(source)
        context.addLayerToLoadOnCompletion(
            final, QgsProcessingContext.LayerDetails(title, project, name, hint)
        )
        details = context.layerToLoadOnCompletionDetails(final)
        details.forceName = True
        _waiting.append(_Styler(extra, inputs))
        details.setPostProcessor(_waiting[-1])

    drafts.afterwards.append(register)
