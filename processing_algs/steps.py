"""One algorithm as a step of another, and work that only QGIS's main thread may do."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import partial
from itertools import count
from typing import Any, TypeVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ..core.problems import Cancelled, InputError
from ..core.progress import Progress
from ..core.text import tr
from .run import Results, Run

T = TypeVar("T")
HeldLog = list[Callable[[], None]]  # each logs one message
_PATIENCE = 600  # seconds for which the main thread may be busy with something else


class _StepLog(QgsProcessingFeedback):
    def __init__(self, run: Run, progress: Progress, held: HeldLog | None) -> None:
        super().__init__()
        self._run, self._held = run, held
        direct = Qt.ConnectionType.DirectConnection
        self.progressChanged.connect(
            lambda done: progress.report(progress.start + progress.span * done / 100), direct
        )
        run.feedback.canceled.connect(self.cancel, direct)

    def pushInfo(self, message: str) -> None:
        self._tell(partial(self._run.info, message))

    def pushWarning(self, message: str) -> None:
        self._tell(partial(self._run.warn, message))

    def _tell(self, entry: Callable[[], None]) -> None:
        if self._held is None:
            entry()
        else:
            self._held.append(entry)


def run_step(
    run: Run,
    kind: Callable[[], QgsProcessingAlgorithm],
    handed_on: list[str],
    inputs: dict[str, Any],
    progress: Progress,
    held: HeldLog | None = None,
) -> Results:
    """With some of the run's parameters, and further `inputs`. Its files go with the run's.

    What it says goes into the run's log, unless it is `held` back.
    """
    step = kind().create()
    names = [
        name for name in handed_on if step.parameterDefinition(name) and name in run.parameters
    ]
    progress.step(0)
    log = _StepLog(run, progress, held)
    try:
        results = step.run(
            {n: run.parameters[n] for n in names} | inputs, run.context, log, {}, False
        )[0]
    except QgsProcessingException as error:
        raise InputError(str(error)) from error
    finally:
        run.feedback.canceled.disconnect(log.cancel)
    progress.check()
    return dict(results)


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, job: Callable[[], Any]) -> None:
        super().__init__()
        self._job, self.outcome = job, Future[Any]()
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._carry_out, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot()
    def _carry_out(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._job())
            except BaseException as error:  # the waiting thread raises it
                self.outcome.set_exception(error)


def on_main_thread(job: Callable[[], T], is_cancelled: Callable[[], bool] = bool) -> T:
    """Layouts and projects belong to it. The run waits, so its layers are safe to read."""
    if QThread.currentThread() == QCoreApplication.instance().thread():
        return job()
    errand = _Errand(job)
    errand.sent.emit()
    for tenths in count():
        if wait([errand.outcome], 0.1).done:
            break
        if is_cancelled() and errand.outcome.cancel():
            raise Cancelled
        if tenths > 10 * _PATIENCE and errand.outcome.cancel():
            raise InputError(tr("QGIS's main thread does not answer. Run this from there."))
    result: T = errand.outcome.result()
    return result
