"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..processing_algs.export.export_control import ExportControl
from ..processing_algs.export.export_flight import ExportFlight
from ..processing_algs.plan.check_coverage import CheckCoverage
from ..processing_algs.plan.compare_options import CompareOptions
from ..processing_algs.plan.design_survey import DesignSurvey
from ..processing_algs.plan.import_control import ImportControl
from ..processing_algs.plan.import_mission import ImportMission
from ..processing_algs.plan.import_photos import ImportPhotos
from ..processing_algs.plan.plan_flight_lines import PlanFlightLines
from ..processing_algs.plan.suggest_control import SuggestControl
from ..processing_algs.predict.area_survey import AreaSurvey
from ..processing_algs.predict.block_accuracy import BlockAccuracy
from ..processing_algs.predict.bundle_accuracy import BundleAccuracy
from ..processing_algs.predict.chain_errors import ChainErrors
from ..processing_algs.predict.compare_blocks import CompareBlocks
from ..processing_algs.predict.triangle_chain import TriangleChainErrors
from ..processing_algs.report.accuracy_report import AccuracyReport
from ..processing_algs.report.check_points import CheckPoints
from ..processing_algs.report.specification_to_report import SpecificationToReport
from ..processing_algs.resources import ICON, PROVIDER, TITLE
from ..processing_algs.survey.adjust_rhombus_chain import AdjustRhombusChain
from ..processing_algs.survey.circle_test import CircleTest
from ..processing_algs.survey.fix_point import FixPoint
from ..processing_algs.workflows import workflows

ALGORITHMS = (
    ImportControl,
    ImportMission,
    ImportPhotos,
    DesignSurvey,
    PlanFlightLines,
    CheckCoverage,
    SuggestControl,
    CompareOptions,
    BundleAccuracy,
    BlockAccuracy,
    ChainErrors,
    AreaSurvey,
    TriangleChainErrors,
    CompareBlocks,
    AccuracyReport,
    CheckPoints,
    ExportFlight,
    ExportControl,
    SpecificationToReport,
    FixPoint,
    AdjustRhombusChain,
    CircleTest,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return PROVIDER

    def name(self) -> str:
        return TITLE

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff", "gpkg"]

    def loadAlgorithms(self) -> None:
        # Models find their steps through the registry, so all waits until it has this provider.
        if not QgsApplication.processingRegistry().providerById(self.id()):
            return
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for model in workflows():
            self.addAlgorithm(model)
