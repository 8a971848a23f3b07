"""The one place that decides a parameter's value, and remembers where that came from.

The first of these counts: what was typed, the layer's fields, the profile, what the lines carry
from the step that made them, the camera's class, the default. The reader of a layer asks for what
is `typed` first, and for the `value` only where the fields are empty.
"""

from __future__ import annotations

from enum import Enum
from functools import cached_property
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ..core.text import listing, tr
from .carried import TRAVELLING, Carried, carried_by, travelling
from .profile import NO_PROFILE, PLAIN_TYPES, Profile, read_profile


class Origin(Enum):
    """The values are stored with results."""

    TYPED = "typed"
    FIELDS = "fields"
    PROFILE = "profile"
    CARRIED = "carried"
    CLASS = "class"
    DEFAULT = "default"


def origin_labels(profile: str = "") -> dict[Origin, str]:
    return {
        Origin.TYPED: tr("Settings as typed"),
        Origin.FIELDS: tr("From the layer's fields"),
        Origin.PROFILE: tr("From the profile “{name}”").format(name=profile),
        Origin.CARRIED: tr("From the step that made the lines"),
        Origin.CLASS: tr("From the camera's class"),
    }


def is_empty(value: Any) -> bool:
    """None, NULL of either Qt, or blank text."""
    if isinstance(value, QVariant):
        return value.isNull()
    return value is None or (isinstance(value, str) and not value.strip())


class Settings:
    """`outer` are those of the model or the comparison that this run is a step of."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        outer: Settings | None = None,
    ) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._context, self._outer = context, outer
        self.class_defaults: dict[str, Any] = {}
        self.from_fields: set[str] = set()
        self.unused: set[str] = set()

    @cached_property
    def profile(self) -> Profile:
        path = self._given("PROFILE")
        return NO_PROFILE if path is None else read_profile(str(path), self._algorithm)

    @cached_property
    def carried(self) -> Carried:
        """The steps of a model or a comparison have lines of their own, so they ask the whole."""
        if self._outer:
            return self._outer.carried
        wanted = self.value("INHERIT")
        if wanted is None or not self.is_default("INHERIT", wanted):
            return Carried()
        found = carried_by(self.whole_layer("LINES") or self.whole_layer("PHOTOS"))
        return found if self.profile is NO_PROFILE else Carried(found.typed)

    def to_carry(self) -> Carried:
        """What this run's results hand on."""
        used = [(n, self.typed(n)) for n in self._parameters if n not in self.unused]
        kept = {n: v for n, v in self.carried.typed.items() if n not in self.profile.stated}
        typed = kept | travelling(used)
        if self.origin("STATISTIC") is Origin.DEFAULT and self.value("STATISTIC"):
            typed["STATISTIC"] = self.value("STATISTIC")  # a target means nothing without it
        return Carried(typed, self.carried.profile | travelling(self.profile.stated.items()))

    def whole_layer(self, name: str) -> Any:
        """The layer behind a parameter's features, which may be a selection of it; or None."""
        value = self._given(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.value(self._context.expressionContext())[0]
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, self._context)
        return value if isinstance(value, QgsMapLayer) else None

    def typed(self, name: str) -> Any:
        """What the user entered, or None.

        A dialog passes every value that it shows. So where all defaults are filled in, one that
        is unchanged was not typed.
        """
        value = self._given(name)
        if value is None:
            return None
        if self._outer and self._outer.hands_on(name, value):
            return None if self._outer.typed(name) is None else value
        return None if self.is_default(name, value) and self._is_from_dialog else value

    def value(self, name: str) -> Any:
        """None if nothing gives one, or the algorithm has no such parameter."""
        return self._resolve(name)[0]

    def origin(self, name: str) -> Origin:
        origin = self._resolve(name)[1]
        return Origin.FIELDS if name in self.from_fields and origin is not Origin.TYPED else origin

    def changed(self, changes: dict[str, Any]) -> Settings:
        """Those of a run in which the user typed these `changes` too."""
        typed = {name: self.typed(name) for name in self._parameters}
        kept = {name: value for name, value in typed.items() if value is not None}
        return Settings(self._algorithm, kept | changes, self._context)

    def hands_on(self, name: str, value: Any) -> bool:
        """Whether a step got this plain value from here."""
        definition = self._algorithm.parameterDefinition(name)
        is_plain = definition is not None and definition.type() in PLAIN_TYPES
        return is_plain and value in (self._given(name), self.value(name))

    def is_default(self, name: str, value: Any) -> bool:
        definition = self._algorithm.parameterDefinition(name)
        if (default := definition.defaultValue()) is None:
            return False
        given = {name: value}, name, self._context
        if definition.type() == "number":
            # A dialog rounds the default to the decimals that it shows.
            decimals = definition.metadata().get("widget_wrapper", {}).get("decimals", 6)
            try:
                return bool(abs(float(value) - default) < 0.51 / 10**decimals)
            except (TypeError, ValueError):
                return False
        if definition.type() == "boolean":
            return bool(self._algorithm.parameterAsBoolean(*given) == default)
        if definition.type() == "enum" and definition.allowMultiple():
            return bool(self._algorithm.parameterAsEnums(*given) == default)
        return str(value) == str(default)

    def stored(self) -> dict[str, list[Any]]:
        """Each plain value with its origin, for a result's record."""
        found = {}
        for definition in self._algorithm.parameterDefinitions():
            value, origin = self.value(name := definition.name()), self.origin(name)
            if origin is Origin.FIELDS:
                found[name] = [None, origin.value]
            elif definition.type() in PLAIN_TYPES and isinstance(value, (int, float, str, list)):
                found[name] = [value, origin.value]
        return found

    def described(self) -> list[tuple[str, str]]:
        """Which settings come from where, as assumptions. Nothing is said of the defaults."""
        labels = origin_labels(self.profile.name)
        names: dict[Origin, list[str]] = {origin: [] for origin in Origin}
        for name, (value, origin) in self.stored().items():
            is_usual = origin == Origin.TYPED.value and self.is_default(name, value)
            if name not in self.unused and (not is_usual or name in self.profile.values):
                names[Origin(origin)].append(name)
        if not any(names[key] for key in (Origin.PROFILE, Origin.CARRIED, Origin.CLASS)):
            return []
        return [(label, listing(names[key])) for key, label in labels.items() if names[key]]

    def _resolve(self, name: str) -> tuple[Any, Origin]:
        definition = self._algorithm.parameterDefinition(name)
        if definition is None:
            return None, Origin.DEFAULT
        if (typed := self.typed(name)) is not None:
            return typed, Origin.TYPED
        if name in self.profile.values:
            return self.profile.values[name], Origin.PROFILE
        if name in TRAVELLING and name in self.carried.values:
            return self.carried.values[name], Origin.CARRIED
        if name in self.class_defaults:
            return self.class_defaults[name], Origin.CLASS
        given = self._given(name)  # a model may have a default of its own
        value = (
            definition.defaultValue() if given is None or self.is_default(name, given) else given
        )
        return None if is_empty(value) else value, Origin.DEFAULT

    def _given(self, name: str) -> Any:
        value = self._parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        has_it = self._algorithm.parameterDefinition(name) is not None
        return value if has_it and not is_empty(value) else None

    @cached_property
    def _is_from_dialog(self) -> bool:
        return self._outer is not None or all(
            definition.name() in self._parameters
            for definition in self._algorithm.parameterDefinitions()
            if definition.defaultValue() is not None
        )
