"""What all algorithms share: their place in the toolbox, and how a run ends."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..core.problems import Cancelled, InputError, out_of_memory
from ..core.text import tr
from .carried import TRAVELLING
from .formats.presets import preset_camera
from .hooks import before_dialog
from .inputs import parameters as declare
from .inputs.flight.camera import with_camera_name
from .inputs.raw_files import refuse_raw_files
from .outputs.storage.destinations import check_destinations
from .outputs.storage.drafts import with_drafts
from .profile import shipped_profiles
from .resources import ICON
from .run import Results, Run
from .wording import labelled, worded


def group_name(group_id: str) -> str:
    return {
        "plan": tr("1. Plan"),
        "predict": tr("2. Predict"),
        "report": tr("3. Report and check"),
        "export": tr("4. Export"),
        "models": tr("All in one go"),
        "survey": tr("Survey computations"),
    }[group_id]


def help_page(summary: str, definitions: list[Any]) -> str:
    """For the dialog's side panel: what the algorithm does, and what its main inputs mean."""
    hidden = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    main = [d for d in definitions if not d.isDestination() and not d.flags() & hidden]
    inputs = [f"<b>{escape(d.description())}</b><br>{escape(d.help())}" for d in main]
    return "\n".join([escape(summary), *inputs])


def _with_profile(definitions: list[Any]) -> list[Any]:
    """Whatever takes a camera or a target takes a profile, just before the first of them."""
    for position, definition in enumerate(definitions):
        if definition.name() in ("CAMERA", "TARGET"):
            profile = declare.file(
                "PROFILE",
                tr("Profile"),
                tr(
                    "A JSON file with your office's camera, navigation and specification, or the "
                    "name of a shipped one: {names}. It fills in what you leave empty or at its "
                    "default."
                ).format(names=", ".join(shipped_profiles())),
                optional=True,
            )
            return [*definitions[:position], profile, *definitions[position:]]
    return definitions


def _with_inheritance(definitions: list[Any]) -> list[Any]:
    """Whatever flies lines with a camera takes up the settings that those carry."""
    names = {definition.name() for definition in definitions}
    if not (names >= {"LINES", "CAMERA"} and names & set(TRAVELLING)):
        return definitions
    inherit = declare.flag(
        "INHERIT",
        tr("Take up the lines' settings"),
        tr(
            "Planned lines and centres remember the equipment and the targets that they were "
            "planned with. These fill in what you and the profile leave open."
        ),
        default=True,
    )
    return [*definitions, *declare.advanced(inherit)]


def with_main_inputs(definitions: list[Any], main: tuple[str, ...]) -> list[Any]:
    """These come first, and all other inputs are advanced."""
    hidden = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    for one in definitions if main else ():
        if isinstance(one, QgsProcessingParameterDefinition) and not one.isDestination():
            one.setFlags(one.flags() & ~hidden if one.name() in main else one.flags() | hidden)
    return sorted(
        definitions, key=lambda d: main.index(d.name()) if d.name() in main else len(main)
    )


def objection(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> tuple[bool, str] | None:
    """QGIS would only say 'incorrect parameter value'. This gives the cause and the cure."""
    run = Run(algorithm, parameters, context, QgsProcessingFeedback())
    try:
        run.check_numbers()
        refuse_raw_files(run)
        if isinstance(camera := run.value("CAMERA"), (str, int)):
            preset_camera(str(camera))
    except InputError as error:
        return False, worded(str(error), algorithm)
    return None


def carry_out(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback | None,
    work: Callable[[Run], Results],
) -> Results:
    """Refuse bad numbers and destinations at once, and then do the `work`.

    Outputs are drafts until that returns. An `InputError` becomes QGIS's own exception.
    """

    def checked(run: Run) -> Results:
        check_destinations(run)
        results = work(run)
        # A model's steps have said this for themselves.
        for label, names in run.settings.described() if isinstance(algorithm, Algorithm) else ():
            run.info(f"{label}: {names}")
        return results

    try:
        parameters = with_camera_name(parameters)
        with Run(algorithm, parameters, context, feedback or QgsProcessingFeedback()) as run:
            return with_drafts(run, partial(checked, run))
    except Cancelled:
        return {}
    except InputError as error:
        message = str(error)
    except MemoryError:
        message = out_of_memory()
    raise QgsProcessingException(worded(message, algorithm))


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names itself, lists its `definitions` and does its job in `execute`."""

    ID = ""
    MAIN: tuple[str, ...] = ()  # if given: the inputs that are not advanced, in the dialog's order

    def summary(self) -> str:
        raise NotImplementedError

    def definitions(self) -> list[Any]:
        """Parameters in dialog order, and outputs that are not destinations."""
        raise NotImplementedError

    def execute(self, run: Run) -> Results:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def shortHelpString(self) -> str:
        return help_page(self.summary(), self.parameterDefinitions())

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]  # the folder that it lies in

    def group(self) -> str:
        return group_name(self.groupId())

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, _configuration: Any = None) -> None:
        definitions = _with_inheritance(_with_profile(self.definitions()))
        labels = {definition.name(): definition.description() for definition in definitions}
        for definition in with_main_inputs(definitions, self.MAIN):
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                definition.setHelp(labelled(definition.help(), labels))
                self.addParameter(definition)

    def createCustomParametersWidget(self, _parent: Any = None) -> None:
        """Processing asks just before it opens its own dialog."""
        for prepare in before_dialog:
            prepare(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        parameters = with_camera_name(parameters)
        return objection(self, parameters, context) or super().checkParameterValues(
            parameters, context
        )

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> Results:
        """What the dialog, a batch, a model or a script calls: `execute`, inside a `Run`."""
        return carry_out(self, parameters, context, feedback, self.execute)
