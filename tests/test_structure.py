"""Imports go one way: plugin, algorithms, their inputs and outputs, core."""

import ast
import graphlib
import re
import sys
from collections import Counter

import pytest
from checkout import ROOT, sources


def name_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts)


def imports(path):
    names = set()
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            start = name_of(path).split(".")[: -node.level] if node.level else []
            module = ".".join([*start, *filter(None, [node.module])])
            names |= {module, *(f"{module}.{alias.name}" for alias in node.names)}
    return names


IMPORTS = {name_of(path): imports(path) for path in sources()}
HOST = {"qgis", "osgeo", "core", "numpy", "shapely", "pyproj"}


@pytest.mark.parametrize(
    "package, allowed",
    [
        ("core", {"core", "numpy", "shapely"}),
        ("processing_algs", {*HOST, "processing_algs"}),
        ("plugin", {*HOST, "processing_algs", "plugin"}),
    ],
)
def test_a_layer_imports_only_those_below_it(package, allowed):
    used = {n.split(".")[0] for m, names in IMPORTS.items() if m.startswith(package) for n in names}
    assert used - sys.stdlib_module_names <= allowed


@pytest.mark.parametrize(
    "package, forbidden",
    [
        ("core.solver", ("core.chain", "core.network", "core.bundle", "core.plan", "core.errors")),
        ("core.chain", ("core.network", "core.bundle", "core.design")),
        ("core.network", ("core.bundle", "core.design")),
        ("core.geometry", ("core.errors", "core.chain", "core.network", "core.bundle")),
        ("core.errors", ("core.chain", "core.network", "core.bundle", "core.design")),
        ("core.bundle", ("core.chain", "core.network", "core.design")),
    ],
)
def test_packages_keep_their_order(package, forbidden):
    found = [
        (module, name)
        for module, names in IMPORTS.items()
        for name in names
        if module.startswith(package) and name.startswith(forbidden)
    ]
    assert not found


# Each may import those before it, and `run` with what that stands on.
ORDER = [
    "gis",
    "formats",
    "handover",
    "inputs",
    "outputs.display",
    "outputs.summary",
    "outputs.storage",
    "outputs.tables",
    "outputs.results",
    "report.pages",
    "algorithm",
]


def imported_by(package):
    prefix = f"processing_algs.{package}"
    return {
        name for module, names in IMPORTS.items() if module.startswith(prefix) for name in names
    }


@pytest.mark.parametrize("position", range(len(ORDER)), ids=ORDER)
def test_a_prediction_goes_in_and_out_without_turning_back(position):
    later = [*ORDER[position + 1 :], "plan", "predict", "survey", "workflows"]
    if ORDER[position].startswith(("outputs", "report")):
        later.append("inputs")
    forbidden = tuple(f"processing_algs.{package}" for package in later)
    assert not [name for name in imported_by(ORDER[position]) if name.startswith(forbidden)]


def test_formats_know_no_parameter():
    readers = re.compile(r"run\.(value|number|optional_number|text|choice|flag|layer|source)\(")
    paths = [path for path in sources() if "formats" in path.parts]
    assert not [path for path in paths if readers.search(path.read_text(encoding="utf-8"))]


def test_no_folder_is_a_hall_and_no_import_climbs_five_levels():
    folders = Counter(path.parent for path in sources() if not name_of(path).startswith("core"))
    assert max(folders.values()) <= 14
    assert not [path for path in sources() if "from ....." in path.read_text(encoding="utf-8")]


def test_there_is_no_cycle():
    assert set(graphlib.TopologicalSorter(IMPORTS).static_order()) >= set(IMPORTS)


def test_the_wheel_lists_every_package():
    listed = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    packages = {name.rpartition(".")[0] for name in IMPORTS}
    assert not [name for name in packages if f'"flight_accuracy.{name}"' not in listed]


def test_no_name_means_two_things():
    defined = Counter(
        name
        for path in sources()
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        for name in defined_names(node)
        if not name.startswith("_")
    )
    alike = {"T", "main"}  # the same thing, in several places
    assert {name for name, count in defined.items() if count > 1} <= alike


def defined_names(node):
    if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
        return [node.name]
    targets = node.targets if isinstance(node, ast.Assign) else []
    return [name.id for target in targets for name in ast.walk(target) if hasattr(name, "id")]


def test_the_tests_leave_no_qgis_profile_in_the_checkout(qgis_app):
    assert not (ROOT / ".qgis-settings").exists()
