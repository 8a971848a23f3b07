"""A run touches only its own files and tables, and only once it has succeeded."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from checkout import ROOT
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from support.examples import EXAMPLES
from support.maps import Log, algorithm, new_context, points, rows, run
from support.rasters import dem

from flight_accuracy.processing_algs.outputs.storage import drafts


def save(layer, path, table=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    if table:
        options.layerName = table
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), new_context().transformContext(), options
    )
    return f"{path}|layername={table}" if table else str(path)


def contents(folder):
    """Every file's bytes, and every table's rows."""
    found = {}
    for path in folder.rglob("*"):
        name = str(path.relative_to(folder))
        if path.suffix == ".gpkg":
            with closing(sqlite3.connect(path)) as package:
                for (table,) in package.execute("SELECT table_name FROM gpkg_contents").fetchall():
                    found[name, table] = package.execute(f'SELECT * FROM "{table}"').fetchall()
        elif not name.endswith(("-wal", "-shm")):
            found[name] = path.is_file() and path.read_bytes()
    return found


def users_files(folder):
    for table in ("notes", "ellipses", "output"):
        save(points([5], note=["mine"]), folder / "all.gpkg", table)
    save(points([5]), folder / "site.shp")
    for name in ("site.qml", "site.qmd", "all.qml", "readme.txt"):
        (folder / name).write_text("mine")
    return contents(folder)


def outputs(name, folder, shared):
    found, held = {}, algorithm(name)
    for number, own in enumerate(held.destinationParameterDefinitions()):
        file = {
            "sink": "all.gpkg" if shared else f"{number}.shp",
            "rasterDestination": "all.gpkg" if shared else "site.tif",
            "folderDestination": "blocks",
        }.get(own.type(), f"site.{own.defaultFileExtension()}")
        found[own.name()] = str(folder / file)
    return found


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize(
    "shared", [pytest.param(True, marks=pytest.mark.slow), False], ids=["one package", "files"]
)
def test_success_failure_and_cancellation(name, shared, tmp_path, monkeypatch, project):
    mine, inputs = users_files(tmp_path), EXAMPLES[name]() | outputs(name, tmp_path, shared)
    run(name, **inputs)
    earlier = contents(tmp_path)
    assert {key: earlier.get(key) for key in mine} == mine
    assert len(earlier) > len(mine)
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert not [
        x
        for x in project.mapLayers().values()
        if "/tmp" in x.source() and not Path(x.source().split("|")[0]).exists()
    ]
    layouts = len(project.layoutManager().layouts())

    log = Log()
    log.progressChanged.connect(
        lambda done: done == 100 and log.cancel(), Qt.ConnectionType.DirectConnection
    )
    assert not run(name, log, **inputs)
    assert contents(tmp_path) == earlier

    # The disk fills up as the last thing is put in place.
    replace, copy, left = (
        drafts._replace,
        drafts.packages.copy,
        [sum(not p.endswith("gpkg") for p in outputs(name, tmp_path, shared).values())],
    )

    def full(real, is_last):
        def failing(*arguments):
            if is_last(*arguments):
                raise OSError(28, "No space left on device")
            return real(*arguments)

        return failing

    def counted_down(*_):
        left[0] -= 1
        return left[0] == 0

    monkeypatch.setattr(drafts, "_replace", full(replace, counted_down))
    monkeypatch.setattr(
        drafts.packages, "copy", full(copy, lambda _, to, *__: to.parent.is_relative_to(tmp_path))
    )
    with pytest.raises(QgsProcessingException, match="No space left"):
        run(name, **inputs)
    assert contents(tmp_path) == earlier
    assert len(project.layoutManager().layouts()) == layouts


START = """
import os, sys
import checkout
from flight_accuracy.plugin.command import start_qgis
started = start_qgis()
sys.path.append(started[0].pkgDataPath() + "/python/plugins")
from support.examples import EXAMPLES
from support.maps import run
"""
KILLED = """
from flight_accuracy.processing_algs.outputs.storage.drafts import Drafts
Drafts.place = lambda _: os._exit(9)
run("bundleaccuracy", ELLIPSES="all.gpkg", RASTER="a.tif", HEIGHT=120,
**EXAMPLES["bundleaccuracy"]())
"""


REOPENED = """
from qgis.core import QgsVectorLayer
counts = []
for spacing in (50, 10):
    result = run("blockaccuracy", ELLIPSES="a.gpkg", SPACING=spacing, **EXAMPLES["blockaccuracy"]())
    counts.append(len(list(QgsVectorLayer(result["ELLIPSES"]).getFeatures())))
os._exit(0 if counts[1] > counts[0] > 0 else 1)
"""


def exit_code(script, folder, **environment):
    environment["PYTHONPATH"] = f"{ROOT / 'scripts'}:{ROOT / 'tests'}"
    command = [sys.executable, "-c", START + script]
    return subprocess.run(command, cwd=folder, env=os.environ | environment).returncode


def test_a_replaced_geopackage_opens_without_reading_freed_memory(tmp_path):
    poisoned = {"MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    assert exit_code(REOPENED, tmp_path, **poisoned) == 0


def test_a_killed_run(tmp_path):
    users_files(tmp_path)
    run(
        "bundleaccuracy",
        ELLIPSES=str(tmp_path / "all.gpkg"),
        RASTER=str(tmp_path / "a.tif"),
        **EXAMPLES["bundleaccuracy"](),
    )
    before = contents(tmp_path)
    assert exit_code(KILLED, tmp_path) == 9
    assert contents(tmp_path) == before


def test_the_file_behind_any_input_is_safe(tmp_path):
    shutil.copy(ROOT / "resources/samples/mission/control.csv", tmp_path)
    uri = f"file://{tmp_path}/control.csv?xField=easting&yField=northing&crs=EPSG:25832"
    inputs = EXAMPLES["suggestcontrol"]() | {"CONTROL": QgsVectorLayer(uri, "", "delimitedtext")}
    with pytest.raises(QgsProcessingException, match="would overwrite “Control points”"):
        run("suggestcontrol", ALL_CONTROL=str(tmp_path / "control.csv"), **inputs)
    gdal.BuildVRT(str(tmp_path / "a.vrt"), dem(tmp_path / "a.tif", abs)).FlushCache()
    with pytest.raises(QgsProcessingException, match="would overwrite “Terrain"):
        run(
            "bundleaccuracy",
            DEM=str(tmp_path / "a.vrt"),
            RASTER=str(tmp_path / "a.tif"),
            **EXAMPLES["bundleaccuracy"](),
        )


def test_an_output_without_an_extension_joins_the_inputs_package(tmp_path):
    inputs = EXAMPLES["blockaccuracy"]()
    for name in ("LINES", "CONTROL"):
        inputs[name] = save(inputs[name], tmp_path / "plan.gpkg", name.lower())
    before = contents(tmp_path)
    for _ in range(2):
        found = run("blockaccuracy", ELLIPSES=str(tmp_path / "plan"), **inputs)["ELLIPSES"]
    assert found == f"{tmp_path}/plan.gpkg|layername=plan"
    assert rows(found)[0]["sigma_h"] > 0
    assert before.items() <= contents(tmp_path).items()


def test_outputs_with_one_stem_each_keep_their_style_and_record(tmp_path):
    files = {"ELLIPSES": str(tmp_path / "acc.shp"), "RASTER": str(tmp_path / "acc.tif")}
    for _ in range(2):
        run("blockaccuracy", log := Log(), **EXAMPLES["blockaccuracy"]() | files)
    assert QgsVectorLayer(files["ELLIPSES"]).renderer().type() == "graduatedSymbol"
    assert "singlebandpseudocolor" in (tmp_path / "acc.tif.qml").read_text()
    assert "acc.tif.qml" in log.warnings[0]
    assert run("accuracyreport", **files)["LAYOUT"]


def test_heights_of_an_earlier_run_do_not_stay(tmp_path):
    for path in (tmp_path / "a.gpkg", tmp_path / "b.tif"):
        for name in ("bundleaccuracy", "blockaccuracy"):
            raster = run(name, RASTER=str(path), **EXAMPLES[name]())["RASTER"]
        assert not [key for key in contents(tmp_path) if "sigma_z" in str(key)]
        assert (
            run("checkpoints", **EXAMPLES["checkpoints"]() | {"RASTER": raster})["FACTOR_V"] is None
        )


def test_what_cannot_be_replaced_is_found_before_the_work(tmp_path):
    (tmp_path / "text.gpkg").write_text("not a database at all")
    (tmp_path / "folder.tif").mkdir()
    save(points([5]), tmp_path / "own.gpkg", "sigma_z")
    save(points([5]), tmp_path / "busy.gpkg")
    with closing(sqlite3.connect(tmp_path / "busy.gpkg")) as other:
        other.execute("BEGIN IMMEDIATE")
        for name, file in (
            ("ELLIPSES", "text.gpkg"),
            ("RASTER", "folder.tif"),
            ("RASTER", "own.gpkg"),
            ("ELLIPSES", "busy.gpkg"),
        ):
            with pytest.raises(QgsProcessingException, match=file):
                run(
                    "blockaccuracy",
                    log := Log(),
                    **EXAMPLES["blockaccuracy"]() | {name: str(tmp_path / file)},
                )
            assert not log.infos


def test_a_package_that_is_open_in_the_project(tmp_path, project):
    inputs, path = EXAMPLES["bundletoreport"](), tmp_path / "plan.gpkg"
    for name in ("LINES", "CONTROL"):
        inputs[name] = project.addMapLayer(QgsVectorLayer(save(inputs[name], path, name.lower())))
    inputs["CONTROL"].startEditing()
    for _ in range(2):
        found = run(
            "bundletoreport",
            **inputs | {"predict:ELLIPSES": str(path), "predict:RASTER": str(path)},
        )
    assert inputs["CONTROL"].deleteFeature(1)
    assert inputs["CONTROL"].commitChanges()
    assert rows(found["predict:ELLIPSES"])
    assert len(rows(f"{path}|layername=control")) == 3
