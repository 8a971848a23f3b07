import pytest
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProxyProgressTask,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from support.examples import EXAMPLES
from support.maps import PAPER, Log, lines, pdf_text, points, rows, run, wait_until

SETTINGS = PAPER | {"POINTING_SIGMA": 0.25}


def test_plan_to_report(tmp_path):
    outputs = {
        "predict:ELLIPSES": str(tmp_path / "a.gpkg"),
        "predict:RASTER": str(tmp_path / "b.tif"),
    }
    layers = {"LINES": lines([[0, 9000]]), "CONTROL": points([0, 9000])}
    result = run("plantoreport", TITLE="North road", TARGET=50, **SETTINGS | layers | outputs)
    text = pdf_text(result["report:OUTPUT"])
    assert "North road" in text
    assert "meet the target of 50 m everywhere" in text
    assert QgsVectorLayer(result["predict:ELLIPSES"]).renderer().type() == "graduatedSymbol"
    assert QgsRasterLayer(result["predict:RASTER"]).renderer().type() == "singlebandpseudocolor"
    model = QgsApplication.processingRegistry().algorithmById("flightaccuracy:plantoreport")
    assert not model.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading


def test_blocks_to_table_finishes_around_a_bad_block(tmp_path):
    drawn = [[0, 9000], [9000j, 30_000 + 9000j], [20_000j, 9000 + 20_000j], [2000j, 9000 + 2000j]]
    blocks = lines(drawn, job=["short", "../long", "bare", "short"])
    control = points([0, 9000, 9000j, 30_000 + 9000j])
    log, folder = Log(), {"compare:FOLDER": str(tmp_path / "each")}
    result = run(
        "blockstotable", log, LINES=blocks, CONTROL=control, BLOCK_FIELD="job", **SETTINGS | folder
    )
    bare, long, short = rows(result["compare:OUTPUT"])
    assert (bare["block"], bare["max_h"], short["lines"]) == ("bare", None, 2)
    assert "no control point" in bare["note"]
    alone = run("blockaccuracy", LINES=lines(drawn[1:2]), CONTROL=control, **SETTINGS)
    assert long["max_h"] == pytest.approx(alone["MAX_SIGMA_H"])
    packages = sorted((tmp_path / "each").glob("*.gpkg"))
    assert [path.stem for path in packages] == ["1-short", "2-___long"]
    assert QgsVectorLayer(str(packages[0])).renderer().type() == "graduatedSymbol"


def test_control_with_the_block_field_is_split_too():
    blocks = lines([[0, 9000], [0, 9000]], job=[1.0, 2.0])
    control = points([0, 9000, 0, 4500], job=["1", "1", "2", "2"])
    found = rows(
        run("compareblocks", LINES=blocks, CONTROL=control, BLOCK_FIELD="job", **SETTINGS)["OUTPUT"]
    )
    assert [row["block"] for row in found] == ["2", "1"]
    assert found[0]["max_h"] > 2 * found[1]["max_h"]


def test_a_batch_with_one_bad_row_finishes_the_others(project, tmp_path, monkeypatch):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    drawn, good, bad = project.addMapLayers([lines([[0, 9000]]), points([0, 9000]), points([0])])
    model = QgsApplication.processingRegistry().createAlgorithmById("flightaccuracy:plantoreport")
    batch = [
        {
            **SETTINGS,
            "LINES": drawn.id(),
            "CONTROL": control.id(),
            "predict:ELLIPSES": str(tmp_path / f"{row}.gpkg"),
            "report:OUTPUT": str(tmp_path / f"{row}.pdf"),
        }
        for row, control in enumerate([good, bad, good])
    ]
    dialog = BatchAlgorithmDialog(model)
    panel = dialog.mainWidget()
    while panel.batchRowCount() < len(batch):
        panel.addRow()
    # What the user would have typed into each row of the table.
    monkeypatch.setattr(panel, "parametersForRow", lambda row, *_, **__: (batch[row], True))
    dialog.runAlgorithm()
    if Qgis.QGIS_VERSION_INT < 32600:  # which leaves its progress task running, and waits at exit
        for task in QgsApplication.taskManager().activeTasks():
            sip.cast(task, QgsProxyProgressTask).finalize(True)
    else:
        wait_until(lambda: not dialog.cancelButton().isEnabled())
    assert sorted(path.name for path in tmp_path.glob("*.pdf")) == ["0.pdf", "2.pdf"]


def test_control_of_no_block_serves_all_and_that_of_an_unknown_one_is_named():
    blocks = lines([[0, 9000]], job=["a"])
    control = points([0, 9000, 4500], job=["a", None, "b"])
    found = run(
        "compareblocks", log := Log(), LINES=blocks, CONTROL=control, BLOCK_FIELD="job", **SETTINGS
    )
    alone = run("blockaccuracy", LINES=blocks, CONTROL=points([0, 9000]), **SETTINGS)
    assert rows(found["OUTPUT"])[0]["max_h"] == pytest.approx(alone["MAX_SIGMA_H"])
    assert log.warnings == ["Control of blocks that have no lines is not used: b."]


@pytest.mark.parametrize("model, share, met", [(1, 0, 0), (0, 1, None)])
def test_a_block_that_misses_in_height_has_not_met_its_targets(model, share, met):
    inputs = EXAMPLES["compareblocks"]() | {"TARGET": 50, "TARGET_Z": 0.001, "MODEL": model}
    (row,) = rows(run("compareblocks", **inputs)["OUTPUT"])
    assert (row["share"], row["share_h"], row["met"]) == (share, 1, met)
