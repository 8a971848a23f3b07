import atexit
import gc
import os
import shutil
import sys
import tempfile
from pathlib import Path

import checkout  # noqa: F401
import pytest


def keep_qgis_s_profile_out_of_the_checkout():
    """pytest-qgis 4 writes it beside pyproject.toml, and has no option for that."""
    harness = sys.modules.get("pytest_qgis.pytest_qgis")
    if load := getattr(harness, "_load_qgis_settings", None):
        folder = Path(tempfile.mkdtemp(prefix="qgis-settings-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        harness._load_qgis_settings = lambda config: load(_Elsewhere(config, folder))


class _Elsewhere:
    def __init__(self, config, rootpath):
        self._config, self.rootpath = config, rootpath

    def __getattr__(self, name):
        return getattr(self._config, name)


keep_qgis_s_profile_out_of_the_checkout()


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    from qgis.core import QgsMapLayer
    from qgis.PyQt import sip

    from flight_accuracy import classFactory
    from flight_accuracy.processing_algs.wording import Wording, set_wording

    loaded = classFactory(None)
    loaded.initProcessing()
    set_wording(Wording.NAMES)  # they are shorter, and stay when a label changes
    yield loaded
    loaded.unload()
    # Layers that outlive QGIS crash at exit, and it never lets go of a failed run's traceback.
    gc.collect()
    for layer in [own for own in gc.get_objects() if issubclass(type(own), QgsMapLayer)]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)
    gc.freeze()
    # After hundreds of tests in one worker, QGIS's exit sometimes crashes, and xdist would blame
    # the last test. Serial runs and the tests of installing still go through that exit.
    if "PYTEST_XDIST_WORKER" in os.environ:
        qgis_app.exitQgis = lambda: None


@pytest.fixture
def project(plugin):
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()
