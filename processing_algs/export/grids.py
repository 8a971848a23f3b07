"""The projected CRS in which an export lists its coordinates."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingParameterCrs

from ...core.arrays import Places
from ...core.problems import InputError
from ...core.text import tr
from ..crs_cache import revived
from ..gis.ground import crs_name, is_on_earth, require_known_datum, transform, utm_code, wgs84
from ..inputs import parameters as declare
from ..run import Run


def grid_parameter(help_text: str) -> declare.Definition:
    crs = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True)
    return declare.explained(crs, help_text)


def read_grid(
    run: Run, own: QgsCoordinateReferenceSystem, points: Places
) -> QgsCoordinateReferenceSystem:
    """The projected CRS that is asked for, else that of these `points`, else their UTM zone."""
    crs = own
    if run.value("CRS") is not None:
        crs = revived(run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context))
        if not (is_on_earth(crs) and is_on_earth(own)):
            raise InputError(
                tr(
                    "The coordinates cannot be converted to CRS. Assign the layer its CRS, and "
                    "choose a known one."
                )
            )
    elif own.isGeographic():
        code = utm_code(transform(run, points[:1], own, wgs84())[0])
        form = tr(
            "The layer is in degrees, so the list is in UTM, EPSG:{code}. CRS chooses another grid."
        )
        run.warn(form.format(code=code))
        crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    if crs.isGeographic():
        raise InputError(tr("This format has grid coordinates. Choose a projected CRS as CRS."))
    if crs != own:
        _check_conversion(run, own, crs, points)
    if is_on_earth(crs) and re.search(r"\+axis=(w|.s)", crs.toProj()):
        run.warn(tr("The axes of this CRS count west or south. Check their order in the receiver."))
    run.assume(tr("CRS"), crs_name(crs) or tr("none"))
    return crs


def _check_conversion(
    run: Run, own: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem, points: Places
) -> None:
    if np.isnan(transform(run, points, own, crs)).any():
        raise InputError(
            tr("{crs} has no coordinates for this place. Choose another CRS.").format(
                crs=crs_name(crs)
            )
        )
    bounds, first = crs.bounds(), transform(run, points[:1], own, wgs84())[0]
    if not bounds.isEmpty() and not bounds.buffered(3).contains(QgsPointXY(first.real, first.imag)):
        run.warn(
            tr("The place lies outside the area that {crs} is meant for.").format(crs=crs_name(crs))
        )
    if own.geographicCrsAuthId() != crs.geographicCrsAuthId():
        for one in (own, crs):
            require_known_datum(one, crs_name(one))
        run.info(
            tr(
                "The two CRSs have different datums. The project's transformation is used, which "
                "may be metres out."
            )
        )
