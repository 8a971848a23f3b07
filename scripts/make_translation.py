"""Write or update resources/i18n/LANGUAGE.ts with every text that the plugin shows."""

from __future__ import annotations

import argparse
import ast
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import checkout

from flight_accuracy.core.text import SAMPLE_NUMBER
from flight_accuracy.plugin.translations import CONTEXT
from flight_accuracy.processing_algs.resources import TRANSLATIONS


def texts() -> Iterator[str]:
    yield SAMPLE_NUMBER
    for path in checkout.sources():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "tr":
                yield ast.literal_eval(node.args[0])


def update(path: Path) -> None:
    """Keeps the translations that are there, and drops those of texts that are gone."""
    old = ElementTree.parse(path).iter("message") if path.exists() else []
    known = {message.findtext("source"): message.find("translation") for message in old}
    root = ElementTree.Element("TS", version="2.1", language=path.stem)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in dict.fromkeys(texts()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        message.append(known.get(text, ElementTree.Element("translation", type="unfinished")))
    ElementTree.indent(root)
    path.parent.mkdir(exist_ok=True)
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", help="such as de or pt_BR")
    update(TRANSLATIONS / f"{parser.parse_args().language}.ts")
