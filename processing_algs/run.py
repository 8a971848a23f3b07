"""One run of an algorithm: its parameter values, its log, and what to undo if it fails."""

from __future__ import annotations

import math
import shutil
import sys
import tempfile
import uuid
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt import sip

from ..core.cores import one_blas_thread
from ..core.problems import InputError
from ..core.progress import Progress
from ..core.text import listing, tr
from .crs_cache import release_from_thread
from .gdal_state import plain_gdal
from .settings import Origin, Settings
from .wording import quoted, worded

Results = dict[str, Any]
T = TypeVar("T")

SMALL_THREAD_STACKS = sys.platform == "darwin"


# The outermost run in each Processing context, whose steps share that context.
_running: dict[int, Run] = {}


class Run:
    """Used as a context: `undo` runs if it ends in an error or is cancelled, `tidy` always."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.progress = Progress(
            lambda done: feedback.setProgress(100 * done), feedback.isCanceled, self.warn
        )
        self.assumptions: list[tuple[str, str]] = []
        self.warnings: list[str] = []
        self.figures: dict[str, Any] = {}  # about the inputs, for the record
        self.undo, self.tidy = ExitStack(), ExitStack()
        outer = _running.get(sip.unwrapinstance(context))
        self._outer = outer
        self.key = uuid.uuid4().hex
        self.drafts: Any = None  # the files that the outermost run has written so far
        self.settings: Settings = Settings(
            algorithm, parameters, context, outer.settings if outer else None
        )

    @property
    def outermost(self) -> Run:
        """The model or the comparison that this run is a step of, else the run itself."""
        return self._outer or self

    def __enter__(self) -> Run:
        self.check_numbers()
        if self.outermost is self:
            _running[key := sip.unwrapinstance(self.context)] = self
            self.tidy.callback(_running.pop, key)
            self._log_profile()
        self.tidy.callback(release_from_thread)
        self.tidy.enter_context(plain_gdal())
        self.tidy.enter_context(one_blas_thread())
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        with self.tidy:
            if failure:
                self.undo.close()

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter at all."""
        return self.algorithm.parameterDefinition(name) is not None

    def value(self, name: str) -> Any:
        """A parameter's value, wherever it comes from; or None."""
        return self.settings.value(name)

    def is_typed(self, name: str) -> bool:
        """Whether the user entered it, so that it holds whatever a layer's fields say."""
        return self.settings.typed(name) is not None

    def typed_number(self, name: str) -> float | None:
        return self.optional_number(name) if self.is_typed(name) else None

    def _log_profile(self) -> None:
        profile = self.settings.profile
        if profile.layers:
            self.warn(
                tr("Not used, since a profile gives no layers, files or outputs: {names}.").format(
                    names=listing(profile.layers)
                )
            )

    def check_numbers(self) -> None:
        for definition in self.algorithm.parameterDefinitions():
            if definition.type() == "number":
                self.optional_number(definition.name())

    def optional_number(self, name: str) -> float | None:
        value = self.value(name)
        if value is None:
            return None
        definition = self.algorithm.parameterDefinition(name)
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if not definition.minimum() <= number <= definition.maximum():
            raise InputError(
                tr("{label} is {value}. Give a number from {low:g} to {high:g}.").format(
                    label=self.label(name),
                    value=value,
                    low=definition.minimum(),
                    high=definition.maximum(),
                )
            )
        return number

    def number(self, name: str, fallback: float = math.nan) -> float:
        """A number that has a default, or else `fallback`."""
        number = self.optional_number(name)
        return fallback if number is None else number

    def text(self, name: str) -> str:
        return "" if self.value(name) is None else self._as(self.algorithm.parameterAsString, name)

    def choice(self, name: str) -> int:
        return self._as(self.algorithm.parameterAsEnum, name)

    def choices(self, name: str) -> list[int]:
        return self._as(self.algorithm.parameterAsEnums, name)

    def flag(self, name: str) -> bool:
        return self._as(self.algorithm.parameterAsBoolean, name)

    def _as(self, convert: Callable[..., T], name: str) -> T:
        return convert({name: self.value(name)}, name, self.context)

    def source(self, name: str) -> Any:
        """The features of a parameter, or None if it was left empty."""
        if self.value(name) is None:
            return None
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise self.unreadable(name)
        return source

    def whole_layer(self, name: str) -> Any:
        return self.settings.whole_layer(name)

    def layer(self, name: str) -> Any:
        """The vector or raster layer of a parameter, or None if it was left empty."""
        if self.value(name) is None:
            return None
        read = {
            "raster": self.algorithm.parameterAsRasterLayer,
            "layer": self.algorithm.parameterAsLayer,
        }.get(
            self.algorithm.parameterDefinition(name).type(), self.algorithm.parameterAsVectorLayer
        )
        layer = read(self.parameters, name, self.context)
        if layer is None or not layer.isValid():
            raise self.unreadable(name)
        return layer

    def unreadable(self, name: str) -> InputError:
        return InputError(
            tr("{label} cannot be opened. Check that the layer or file exists.").format(
                label=self.label(name)
            )
        )

    def label(self, name: str) -> str:
        """A parameter as both the dialog and a script know it."""
        return f"{quoted(self.algorithm.parameterDefinition(name).description())} ({name})"

    def info(self, message: str) -> None:
        self.feedback.pushInfo(worded(message, self.algorithm))

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            self.feedback.pushWarning(worded(message, self.algorithm))

    def is_set(self, name: str) -> bool:
        """Whether the user typed a parameter, other than at its default."""
        return self.is_typed(name) and not self.settings.is_default(name, self.value(name))

    def unused(self, names: Iterable[str], reason: str) -> None:
        """Warn of those that the user typed. A profile serves many runs, so its are only logged."""
        names, form = list(filter(self.has, names)), tr("Not used, since {reason}: {names}.")
        if given := [name for name in names if self.is_set(name)]:
            self.warn(form.format(reason=reason, names=listing(given)))
        if given := [name for name in names if self.settings.origin(name) is Origin.PROFILE]:
            profile = tr("the profile's {names}").format(names=listing(given))
            self.info(form.format(reason=reason, names=profile))
        if given := [name for name in names if self.settings.origin(name) is Origin.CARRIED]:
            carried = tr("the earlier step's {names}").format(names=listing(given))
            self.info(form.format(reason=reason, names=carried))
        self.settings.unused.update(names)

    def assume(self, label: str, value: str) -> None:
        """Log an assumption, and keep it for the outputs' metadata."""
        self.assumptions.append((label, value))
        self.info(f"{label}: {value}")

    def scratch_folder(self) -> Path:
        """A new one, which is removed when the run ends."""
        folder = tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())
        self.tidy.callback(shutil.rmtree, folder, ignore_errors=True)
        return Path(folder)

    def compute(self, job: Callable[..., T], *arguments: Any) -> T:
        """Call into core. On macOS, OpenBLAS can overflow a Qt thread's stack, but not Python's."""
        if not SMALL_THREAD_STACKS:
            return job(*arguments)
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(job, *arguments).result()
