import pytest
from qgis.core import QgsProcessingException
from support.maps import Log, lines, pdf_text, points, polygon, rows, run
from support.plans import corners, parallel_lines

SIX = [*corners(300, 240), 140 + 130j, 40 + 20j]


def block():
    return {
        "LINES": lines(parallel_lines(5, 300, 60)),
        "AREA": polygon(corners(300, 240)),
        "PIXEL": 6,
    }


def reliability(name, places, log=None, **columns):
    control = points(places, name=list("ABCDEFGH")[: len(places)], **columns)
    return run(name, log, CONTROL=control, RELIABILITY="TEMPORARY_OUTPUT", **block())


@pytest.mark.parametrize("name, axes", [("blockaccuracy", "h"), ("bundleaccuracy", "hz")])
def test_the_error_after_a_loss_is_that_of_a_fresh_run(name, axes):
    for lost, row in enumerate(rows(reliability(name, SIX)["RELIABILITY"])):
        fresh = run(name, CONTROL=points(SIX[:lost] + SIX[lost + 1 :]), **block())
        for axis in axes:
            assert row[f"lost_{axis}"] == pytest.approx(
                fresh[f"MAX_SIGMA_{axis.upper()}"], rel=0.01
            )


@pytest.mark.parametrize("name, count", [("blockaccuracy", 2), ("bundleaccuracy", 3)])
def test_points_without_which_the_block_is_not_fixed_are_named(name, count):
    found = rows(reliability(name, SIX[:count], log := Log())["RELIABILITY"])
    assert [(row["state"], row["lost_h"]) for row in found] == [("essential", None)] * count
    assert any("block is not fixed" in warning and "A, B" in warning for warning in log.warnings)


def test_rows_keep_the_order_of_the_control_and_reach_the_report(tmp_path):
    fixes = ["check", *["position+height"] * 4, "height", "position"]
    result = reliability("bundleaccuracy", [99, *SIX], fixes=fixes)
    found = rows(result["RELIABILITY"])
    assert [row["name"] for row in found] == list("ABCDEFG")
    assert [row["r_e"] is None for row in found] == [True, *[False] * 4, True, False]
    assert [row["r_z"] is None for row in found] == [True, *[False] * 5, True]
    assert result["RELIABILITY"].renderer().classAttribute() == "state"
    layers = {key: result[key] for key in ("ELLIPSES", "RELIABILITY")}
    report = run("accuracyreport", OUTPUT=str(tmp_path / "report.pdf"), **layers)
    assert f"B {found[1]['r_e']:.2f} {found[1]['r_n']:.2f}" in pdf_text(report["OUTPUT"])


def test_too_many_points_are_refused_at_once():
    many = points([k % 25 * 12 + k // 25 * 3.6j for k in range(1501)])
    with pytest.raises(QgsProcessingException, match="limit for testing their loss is 1,?500"):
        run("bundleaccuracy", CONTROL=many, RELIABILITY="TEMPORARY_OUTPUT", **block())
