"""Results that Processing opens in the project: named, styled, and in a sensible order."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)

from ...gis.provenance import load_metadata
from ...hooks import Step, after_opening
from ...profile import PLAIN_TYPES
from ...run import Run
from ..display.layer_order import cover_area, put_in_order
from .destinations import destination
from .drafts import drafts_of
from .side_files import load_style

# QGIS does not keep the Python side of a post-processor alive.
_waiting: list[QgsProcessingLayerPostProcessorInterface] = []

Extra = Callable[[QgsMapLayer, QgsProject], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Processing opens result files without their stored style, and in any order."""

    def __init__(self, extra: Extra | None, step: Step, output: str, group: str) -> None:
        super().__init__()
        self._extra, self._step, self._output, self._group = extra, step, output, group

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, _: object
    ) -> None:
        if layer.providerType() != "memory":
            load_style(layer)
            load_metadata(layer)
            layer.triggerRepaint()
        if project := context.project():
            step, is_alone = self._step, len(context.layersToLoadOnCompletion()) < 2
            group = None if is_alone else (step.key, self._group)
            put_in_order(project, layer, set(step.layers.values()), group)
            before = set(project.mapLayers())
            if self._extra:
                self._extra(layer, project)
            for one in (layer, *map(project.mapLayer, set(project.mapLayers()) - before)):
                if isinstance(one, QgsRasterLayer):
                    cover_area(one, project.mapLayer(step.layers.get("AREA", "")))
            for tell in after_opening:
                tell(step, self._output, layer)
        _waiting.remove(self)


def _step_of(run: Run) -> Step:
    """The outermost run's, since a model's steps are its own business."""
    whole, layers, typed = run.outermost, {}, dict[str, object]()
    for definition in whole.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind in ("source", "vector", "raster") and (layer := whole.whole_layer(name)):
            layers[name] = layer.id()
        elif (kind in PLAIN_TYPES or name == "PROFILE") and name not in whole.settings.unused:
            is_plain = whole.is_set(name) and isinstance(whole.value(name), (int, float, str))
            typed |= {name: whole.value(name)} if is_plain else {}
    names = frozenset(definition.name() for definition in whole.algorithm.parameterDefinitions())
    return Step(whole.algorithm.name(), layers, typed, names, _title(run), whole.key)


def _title(run: Run) -> str:
    """What tells this run's results from another's: its title, else its first file."""
    whole = run.outermost
    if whole.has("TITLE") and whole.is_set("TITLE"):
        return whole.text("TITLE")
    files = (
        destination(whole, d.name()) for d in whole.algorithm.destinationParameterDefinitions()
    )
    temporary = Path(QgsProcessingUtils.tempFolder())
    return next((f.path.stem for f in files if f and temporary not in f.path.parents), "")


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

    step = _step_of(run)
    title = f"{title} – {step.title}" if step.title else title
    group = step.title or run.outermost.algorithm.displayName()

    def register() -> None:
        hint = hints.Vector if is_sink else hints.Raster
        final = drafts.final(source)
        context.addLayerToLoadOnCompletion(
            final, QgsProcessingContext.LayerDetails(title, project, name, hint)
        )
        details = context.layerToLoadOnCompletionDetails(final)
        details.forceName = True
        _waiting.append(_Styler(extra, step, f"{run.algorithm.name()}:{name}", group))
        details.setPostProcessor(_waiting[-1])

    drafts.afterwards.append(register)
