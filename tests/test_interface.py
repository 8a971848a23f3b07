"""What scripts and models may rely on. Additions pass; with FREEZE=1 they join the snapshot."""

import json
import os

import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes
from support.examples import DATA, EXAMPLES, every_output
from support.maps import algorithm, run

SNAPSHOT = DATA / "interface.json"
KINDS = {2: "integer", 4: "integer", 6: "real", 10: "text"}
# Left empty, these come from the lines, and else are what their default was.
FROM_LINES = [f"parameter {name}" for name in ("CAMERA", "HEIGHT", "FORWARD_OVERLAP", "TILT")]
# Left empty, these come from the profile or the camera's class, and else are what they were.
FROM_CLASS = [
    f"parameter {name}"
    for name in ("IMAGE_SIGMA", "CALIBRATION", "PLATFORM", "GNSS_OFFSET_SIGMA", "MODEL")
]
FROZEN = json.loads(SNAPSHOT.read_text(encoding="utf-8"))


def parameter(definition):
    facts = {"type": definition.type(), "default": definition.defaultValue()}
    facts["needed"] = facts["default"] is None and not definition.flags() & definition.FlagOptional
    if definition.type() == "number":
        facts |= {"minimum": definition.minimum(), "maximum": definition.maximum()}
    if definition.type() == "enum":
        facts |= {f"option {i}": option for i, option in enumerate(definition.options())}
    return facts


def output(definition, value):
    facts = {"type": definition.type()}
    if definition.type() == "outputVector":
        layer = QgsVectorLayer(value) if isinstance(value, str) else value
        facts["geometry"] = QgsWkbTypes.displayString(layer.wkbType())
        facts |= {f"field {field.name()}": KINDS[field.type()] for field in layer.fields()}
    if definition.type() == "outputRaster":
        file = gdal.Open(value.source() if isinstance(value, QgsRasterLayer) else value)
        bands = range(1, file.RasterCount + 1)
        facts |= {f"band {i}": file.GetRasterBand(i).GetDescription() for i in bands}
    return facts


def describe(name):
    own, results = algorithm(name), run(name, **EXAMPLES[name]() | every_output(name))
    facts = {f"parameter {d.name()}": parameter(d) for d in own.parameterDefinitions()}
    outputs = {f"output {d.name()}": output(d, results[d.name()]) for d in own.outputDefinitions()}
    return facts | outputs


def breaks(old, new):
    found = [f"{key} is new and needed" for key in new if key not in old and new[key].get("needed")]
    for key, facts in old.items():
        for fact, was in facts.items():
            now = new.get(key, {}).get(fact, "gone")
            eased = now != "gone" and (
                (fact in ("minimum", "needed") and now < was) or (fact == "maximum" and now > was)
            )
            if now != was and not eased and not (key in FROM_LINES + FROM_CLASS and now is None):
                found.append(f"{key}: {fact} was {was}, is {now}")
    return found


def test_every_algorithm_has_an_example_and_none_is_gone(plugin):
    provider = QgsApplication.processingRegistry().providerById("flightaccuracy")
    assert {own.name() for own in provider.algorithms()} == set(EXAMPLES) >= set(FROZEN)


@pytest.mark.parametrize("name", EXAMPLES)
def test_nothing_was_removed_or_changed(name, project):
    now = describe(name)
    assert breaks(FROZEN.get(name, now), now) == []
    if os.environ.get("FREEZE"):
        FROZEN[name] = now
        write_snapshot()


def write_snapshot():
    def block(facts):
        return ",\n".join(f'  "{k}": {json.dumps(v, ensure_ascii=False)}' for k, v in facts.items())

    text = ",\n".join(f'"{name}": {{\n{block(FROZEN[name])}\n}}' for name in sorted(FROZEN))
    SNAPSHOT.write_text(f"{{\n{text}\n}}\n", encoding="utf-8")


OLD = {"A": {"option 0": "x", "option 1": "y", "maximum": 5}}


@pytest.mark.parametrize(
    "new, is_break",
    [
        ({"A": OLD["A"] | {"option 2": "z", "maximum": 6}, "B": {"needed": False}}, False),
        ({"A": OLD["A"] | {"option 0": "y", "option 1": "x"}}, True),
        ({"A": OLD["A"] | {"maximum": 4}}, True),
        (OLD | {"B": {"needed": True}}, True),
        ({}, True),
    ],
)
def test_what_counts_as_a_break(new, is_break):
    assert bool(breaks(OLD, new)) == is_break
