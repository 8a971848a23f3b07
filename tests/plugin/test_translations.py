"""With a language in which every text is marked, no text of a dialog or a log stays unmarked."""

import re
from string import Formatter
from xml.etree import ElementTree

import make_translation
import pytest
from qgis.core import QgsApplication
from support.maps import Log, lines, pdf_text, points, polygon, run
from support.plans import corners, parallel_lines
from support.profiles import shell

from flight_accuracy.plugin.translations import Translations
from flight_accuracy.processing_algs.resources import TRANSLATIONS

PROPER_NAMES = ("CAMERA", "DRONE", "FORMAT")
GERMAN = TRANSLATIONS / "de.ts"


@pytest.fixture
def marked(project, tmp_path):
    source = tmp_path / "eo.ts"
    make_translation.update(source)
    tree = ElementTree.parse(source)
    for message in tree.iter("message"):
        message.find("translation").attrib.clear()
        message.find("translation").text = f"«{message.findtext('source')}»"
    tree.write(source, encoding="utf-8")
    make_translation.update(source)
    shell("lrelease", source)
    translations = Translations(tmp_path, "eo")
    yield
    translations.remove()


def test_the_dialogs(marked):
    texts = []
    for listed in QgsApplication.processingRegistry().providerById("flightaccuracy").algorithms():
        algorithm = listed.create()
        texts += [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for definition in algorithm.parameterDefinitions():
            texts += [definition.description(), definition.help()]
            if definition.type() == "enum" and definition.name() not in PROPER_NAMES:
                texts += definition.options()
    assert {text for text in texts if not re.fullmatch(r"«.*|\d+%", text, re.DOTALL)} == set()


@pytest.mark.parametrize("name", ["bundleaccuracy", "blockaccuracy", "areasurvey"])
def test_the_log_and_the_results(marked, name):
    log, plan = Log(), {"LINES": lines(parallel_lines(3, 200, 50))}
    result = run(name, log, CONTROL=points(corners(200, 100)), TARGET=0.1, **plan)
    assert log.infos[-1].startswith("Results")  # QGIS's own
    aliases = [field.alias() for field in result["ELLIPSES"].fields() if field.alias()]
    texts = [*log.infos[:-1], *log.warnings, *aliases, result["ELLIPSES"].metadata().title()]
    assert [text for text in texts if "«" not in text] == []


def fixed_parts(text):
    """What a translation must keep: placeholders with their formats, and parameters' names."""
    places = sorted(
        (name, form) for _, name, form, _ in Formatter().parse(text) if form is not None
    )
    return places, set(re.findall(r"\b[A-Z]+_[A-Z_]+\b", text))


def test_german_is_complete_keeps_every_placeholder_and_is_compiled(tmp_path):
    known = {
        m.findtext("source"): m.find("translation")
        for m in ElementTree.parse(GERMAN).iter("message")
    }
    assert set(known) == set(make_translation.texts())
    assert [text for text, german in known.items() if german.attrib or not german.text] == []
    assert [
        text for text, german in known.items() if fixed_parts(text) != fixed_parts(german.text)
    ] == []
    shell("lrelease", GERMAN, "-qm", tmp_path / "de.qm")
    assert (tmp_path / "de.qm").read_bytes() == GERMAN.with_suffix(".qm").read_bytes()


def test_a_german_report_has_the_profession_s_terms_and_decimal_commas(project):
    translations = Translations(language="de")
    try:
        planned = run("planflightlines", INPUT=polygon(corners(160, 60)))["OUTPUT"]
        inputs = {
            "LINES": planned,
            "CONTROL": points(corners(160, 60)),
            "TARGET": 0.075,
            "PIXEL": 9,
        }
        text = pdf_text(run("bundletoreport", TITLE="Feld 1.5", **inputs)["report:OUTPUT"])
    finally:
        translations.remove()
    for words in ("Passpunkt", "Bodenauflösung 2,67 cm", "Längsüberdeckung", "7,5 cm", "Feld 1.5"):
        assert words in text
    assert not re.findall(r"\d\.\d\d? ?(?:cm|m\b|%)| the ", text)
