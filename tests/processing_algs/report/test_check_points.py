import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer
from support.examples import DATA, predicted
from support.maps import HERE, Log, Site, column, lines, memory_layer, pdf_text, points, rows, run
from support.plans import corners, parallel_lines

from flight_accuracy.core.errors.verdict import HEIGHT, PLAN
from flight_accuracy.processing_algs.outputs.storage.record import raster_record
from flight_accuracy.processing_algs.outputs.summary.joint import shared_errors


def test_a_planted_factor_bias_and_blunder_come_back():
    random = np.random.default_rng(8)
    places = random.uniform(0, 300, 400) + 1j * random.uniform(0, 240, 400)
    plan = {"LINES": lines(parallel_lines(5, 300, 60)), "CONTROL": points(corners(300, 240))}
    prediction = run(
        "bundleaccuracy", CALIBRATION=0, SITES=points(places), RASTER="TEMPORARY_OUTPUT", **plan
    )
    sigmas = np.column_stack([column(prediction["ELLIPSES"], f"sigma_{axis}") for axis in "enz"])
    figures = raster_record(QgsRasterLayer(prediction["RASTER"]), "").figures
    parts = []
    for axis, own in ((PLAN, sigmas[:, :2]), (HEIGHT, sigmas[:, 2:])):
        shared = shared_errors(figures, axis, HERE.xy(places), np.linalg.norm(own, axis=1), False)
        rest = np.sqrt(np.maximum(own**2 - np.sum(shared**2, axis=2), 0))
        assert 0.5 < np.sum(shared**2) / np.sum(own**2) < 1
        parts.append(shared @ random.normal(size=shared.shape[2]) + random.normal(0, rest))
    errors = np.hstack(parts) * [1.8, 1.8, 1.3] + [0.25, -0.15, 0.6]
    errors[7, 0] += 1.5
    survey = random.normal(0, [0.03, 0.03, 0.06], (400, 3))
    names, log = [f"P{k}" for k in range(400)], Log()
    result = run(
        "checkpoints",
        log,
        SURVEYED=points(
            places + survey[:, :2] @ [1, 1j], name=names, z=(500 + survey[:, 2]).tolist()
        ),
        MEASURED=Site("EPSG:4326").points(
            places + errors[:, :2] @ [1, 1j],
            name=[n.lower() for n in names],
            z=(500 + errors[:, 2]).tolist(),
        ),
        RASTER=prediction["RASTER"],
        SURVEY_SIGMA=0.03,
    )
    assert result["FACTOR_LOW"] < 1.8 < result["FACTOR_HIGH"] < 3 * result["FACTOR_LOW"]
    assert result["FACTOR_TOTAL"] > 1.2 * result["FACTOR"]
    assert result["FACTOR_V"] == pytest.approx(1.3, rel=0.5)
    assert [result[f"BIAS_{axis}"] for axis in "ENV"] == pytest.approx(
        np.mean(errors - survey, axis=0), abs=0.012
    )
    assert [row["name"] for row in rows(result["OUTPUT"]) if row["blunder"]] == ["P7"]
    sound = np.delete(errors - survey, 7, axis=0)
    assert result["RMSE_H"] == pytest.approx(np.sqrt(2 * np.mean(sound[:, :2] ** 2)), rel=1e-3)
    assert "left out: P7" in log.warnings[0]


def with_z(places, heights, names):
    wkts = [f"PointZ({HERE.text(place)} {z})" for place, z in zip(places, heights)]
    return memory_layer("PointZ", HERE.crs, wkts, id=names)


def test_unmatched_names_are_listed_and_heights_come_from_the_geometry():
    log = Log()
    surveyed = with_z([0, 100, 200], [5, 6, 7], [1.0, 2.0, 3.0])
    measured = with_z([0.03j, 100.04, 300], [5.1, 5.9, 7], ["1", "2", "4"])
    result = run("checkpoints", log, SURVEYED=surveyed, MEASURED=measured, NAME_FIELD="id")
    assert [result["RMSE_H"], result["RMSE_V"]] == pytest.approx([0.05 / 2**0.5, 0.1], rel=1e-4)
    assert result["FACTOR"] is None
    assert [warning[-2] for warning in log.warnings[:2]] == ["3", "4"]
    assert "ask for 30" in log.warnings[2]
    assert result["OUTPUT"].renderer().type() == "categorizedSymbol"


@pytest.mark.parametrize(
    "names, message", [("AA", "two points named “A”"), ("CD", "No name is in both")]
)
def test_names_that_cannot_be_joined(names, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "checkpoints",
            SURVEYED=points([0, 90], name=list("AB")),
            MEASURED=points([0, 90], name=list(names)),
        )


def layers(places, errors):
    names, errors = [f"P{k}" for k in range(len(places))], np.asarray(errors)
    return {
        "SURVEYED": points(places, name=names, z=[500.0] * len(places)),
        "MEASURED": points(
            places + errors[:, :2] @ [1, 1j], name=names, z=(500 + errors[:, 2]).tolist()
        ),
    }


def test_the_figures_of_the_standard_and_the_report(tmp_path):
    random = np.random.default_rng(2)
    places = random.uniform(0, 160, 30) + 1j * random.uniform(0, 60, 30)
    errors = random.normal(0, [0.02, 0.02, 0.04], (30, 3))
    errors[4] = [0.6, 0, -0.9]
    inputs = layers(places, errors) | {"RASTER": predicted()["RASTER"]}
    result = run(
        "checkpoints", log := Log(), SURVEY_SIGMA=0.01, REPORT=str(tmp_path / "check.pdf"), **inputs
    )
    plan, height = np.mean(errors[:, :2] ** 2) * 2, np.mean(errors[:, 2] ** 2)
    expected = np.sqrt([plan, height, plan + 2e-4, height + 4e-4, plan + height + 6e-4])
    names = "RMSE_H_ALL RMSE_V_ALL ASPRS_RMSE_H ASPRS_RMSE_V ASPRS_RMSE_3D"
    assert [result[name] for name in names.split()] == pytest.approx(expected, rel=1e-3)
    assert result["RMSE_H"] < 0.4 * result["RMSE_H_ALL"]
    assert not any("ask for 30" in warning for warning in log.warnings)
    text = pdf_text(result["REPORT"])
    for words in ("P29", "blunder", "ASPRS RMSE in 3D", "Measured against predicted"):
        assert words in text


def test_a_raster_of_the_first_release_allows_no_test_for_bias(tmp_path):
    raster = QgsRasterLayer(
        str(shutil.copytree(DATA / "format-1", tmp_path / "old") / "bundle.tif")
    )
    middle = raster.extent().center()
    places = complex(middle.x(), middle.y()) + np.arange(8) * (3 + 2j)
    errors = 0.3 + np.random.default_rng(0).normal(0, 0.02, (8, 2)) @ [1, 1j]

    def layer(own):
        wkts = [f"Point({z.real} {z.imag})" for z in own]
        return memory_layer("Point", raster.crs().authid(), wkts, name=list("ABCDEFGH"))

    result = run(
        "checkpoints",
        log := Log(),
        SURVEYED=layer(places),
        MEASURED=layer(places + errors),
        RASTER=raster,
    )
    assert any("test for bias cannot be made" in warning for warning in log.warnings)
    assert result["FACTOR"] == result["FACTOR_TOTAL"] > 1
    assert result["FACTOR_LOW"] is None
