"""A profile: the values that an office writes down once, in a JSON file."""

from __future__ import annotations

import difflib
import json
import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm

from ..core.bundle.flight import Camera
from ..core.problems import InputError
from ..core.text import tr
from .formats.content import File, decode, read_file
from .formats.heads import parse_rig
from .formats.presets import preset_camera, presets
from .resources import PROFILES, PROVIDER

PLAIN_TYPES = ("number", "boolean", "enum", "string", "field")
# What QGIS's “Copy as JSON” and qgis_process write beside the inputs, and room for a remark.
_OTHER_KEYS = {
    *("area_units", "distance_units", "ellipsoid", "project_path", "algorithm_details"),
    *("provider_details", "log", "results", "description", "comment"),
}


@dataclass(frozen=True)
class Profile:
    """The `values` that one algorithm takes, of all that are `stated`.

    `layers` names what a profile never gives. Its `heads` form the `rig`.
    """

    name: str = ""
    values: dict[str, Any] = field(default_factory=dict)
    layers: list[str] = field(default_factory=list)
    stated: dict[str, Any] = field(default_factory=dict)
    rig: Camera | None = None


NO_PROFILE = Profile()


def shipped_profiles() -> dict[str, Path]:
    return {path.stem: path for path in sorted(PROFILES.glob("*.json"))}


def read_profile(path: str, algorithm: QgsProcessingAlgorithm) -> Profile:
    """From a file, or by the name of a shipped one. All of it is checked, whatever is taken."""
    if path in shipped_profiles():
        path = str(shipped_profiles()[path])
    try:
        file = read_file(path, lambda _: None)
    except InputError as error:
        shipped = tr("The shipped profiles are: {names}.").format(
            names=", ".join(shipped_profiles())
        )
        raise InputError(f"PROFILE: {error} {shipped}") from error
    content, known = _content(file), _definitions(algorithm)
    values, layers = {}, []
    for name, value in content.get("inputs", {}).items():
        if name not in known:
            raise file.error(
                tr("no algorithm has an input “{key}”. {cure}").format(
                    key=name, cure=_cure(name.upper(), list(known))
                )
            )
        if value is None or value == "":
            continue
        if name == "TEMPLATE":
            value = str(Path(path).parent / str(value))
        elif known[name].type() in PLAIN_TYPES:
            value = _checked(file, known[name], value)
        else:
            layers.append(name)
            continue
        values[name] = value
    taken = {k: v for k, v in values.items() if algorithm.parameterDefinition(k) is not None}
    name = str(content.get("name") or Path(path).stem)
    try:
        rig = parse_rig(content["heads"], name) if "heads" in content else None
    except InputError as error:
        raise file.error(str(error)) from error
    return Profile(name, taken, layers, values, rig)


def _definitions(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """All inputs by name, each as this algorithm declares it, if it does."""
    provider = QgsApplication.processingRegistry().providerById(PROVIDER)
    algorithms = [*(provider.algorithms() if provider else []), algorithm]
    return {d.name(): d for one in algorithms for d in one.parameterDefinitions()}


def _content(file: File) -> dict[str, Any]:
    def once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise file.error(tr("the key “{key}” stands twice. Remove one.").format(key=key))
            found[key] = value
        return found

    example = '{"inputs": {"GNSS_SIGMA": 0.05}}'
    try:
        content = json.loads(decode(file), object_pairs_hook=once)
    except (ValueError, RecursionError) as error:
        raise file.error(
            tr("it is not JSON ({reason}). Write a profile like {example}.").format(
                reason=error, example=example
            )
        ) from error
    for key in content if isinstance(content, dict) else ():
        if key not in {"name", "inputs", "heads", *_OTHER_KEYS} and not key.endswith("_version"):
            cure = (
                tr("Move it under “inputs”.")
                if key.isupper()
                else _cure(key, ["name", "inputs", "heads"])
            )
            raise file.error(tr("a profile has no key “{key}”. {cure}").format(key=key, cure=cure))
    if isinstance(content, dict) and "heads" in content:
        content.setdefault("inputs", {})
    if not isinstance(content, dict) or not isinstance(content.get("inputs"), dict):
        raise file.error(
            tr("it has no names and values under “inputs”. Write it like {example}.").format(
                example=example
            )
        )
    return content


def _cure(key: str, known: list[str]) -> str:
    if close := difflib.get_close_matches(key[:100], known, 1):
        return tr("Write “{key}”, if that is meant.").format(key=close[0])
    return tr("Correct it, or remove it.")


def _checked(file: File, definition: Any, value: Any) -> Any:
    try:
        return _parsed(definition, value)
    except InputError as error:
        raise file.error(
            tr("“{key}” is {value}. {cure}").format(
                key=definition.name(), value=json.dumps(value, ensure_ascii=False)[:80], cure=error
            )
        ) from error


def _parsed(definition: Any, value: Any) -> Any:
    """Raises an `InputError` with the cure alone."""
    kind = definition.type()
    if kind == "number":
        return _number(definition, value)
    if kind == "boolean":
        if str(value).lower() not in ("true", "false", "1", "0"):
            raise InputError(tr("Write true or false."))
        return str(value).lower() in ("true", "1")
    if definition.name() == "CAMERA" and not str(value).isdecimal():
        return preset_camera(str(value)).name
    if definition.name() == "CAMERA":
        return list(presets())[_option(definition, value)]
    if kind == "enum" and definition.allowMultiple():
        return [_option(definition, one) for one in (value if isinstance(value, list) else [value])]
    if kind == "enum":
        return _option(definition, value)
    if isinstance(value, (dict, list, bool)):
        raise InputError(tr("Write text in quotation marks."))
    return str(value)


def _number(definition: Any, value: Any) -> float:
    try:
        number = math.nan if isinstance(value, bool) else float(value)
    except (OverflowError, TypeError, ValueError):
        number = math.nan
    if not definition.minimum() <= number <= definition.maximum():
        raise InputError(
            tr("Give a number from {low:g} to {high:g}, without a unit.").format(
                low=definition.minimum(), high=definition.maximum()
            )
        )
    return number


def _option(definition: Any, value: Any) -> int:
    """By its number or its text."""
    for number, option in enumerate(definition.options()):
        if str(value).casefold() in (str(number), f"{number}.0", option.casefold()):
            return number
    options = ", ".join(f"{number} ({text})" for number, text in enumerate(definition.options()))
    raise InputError(tr("Choose one of: {options}.").format(options=options))
