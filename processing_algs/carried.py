"""The settings that travel with a result, so that the next step need not be told them again."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsVectorLayer

from .gis.provenance import stored_record

# The equipment and the specification. How a line is flown stands in its own fields.
TRAVELLING = (
    *("PLATFORM", "WOBBLE", "CLIMB_RATE", "IMAGE_SIGMA", "TIE_POINTS", "CALIBRATION", "GEOTAGS"),
    *("GNSS_SIGMA", "GNSS_SIGMA_Z", "GNSS_OFFSET_SIGMA", "STRIP_SHIFT_SIGMA", "STRIP_DRIFT_SIGMA"),
    *("IMU_SIGMA", "IMU_HEADING_SIGMA", "BORESIGHT_SIGMA", "CONTROL_SIGMA", "CONTROL_SIGMA_Z"),
    *("TARGET", "TARGET_Z", "STATISTIC", "CHECK_COUNT", "SURVEY_SIGMA", "SURVEY_SIGMA_Z"),
)


@dataclass(frozen=True)
class Carried:
    """What was `typed` in earlier steps, and what their `profile` had. A new one replaces that."""

    typed: dict[str, Any] = field(default_factory=dict)
    profile: dict[str, Any] = field(default_factory=dict)

    @property
    def values(self) -> dict[str, Any]:
        return self.profile | self.typed


def travelling(values: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    return {n: v for n, v in values if n in TRAVELLING and isinstance(v, (int, float, str))}


def carried_by(layer: Any) -> Carried:
    """Nothing, unless it is a result that was stored with its settings."""
    try:
        stored = stored_record(layer if isinstance(layer, QgsVectorLayer) else None)["figures"]
        return Carried(*(travelling(stored["carried"][k].items()) for k in ("typed", "profile")))
    except (AttributeError, KeyError, TypeError):
        return Carried()
