"""Users' text in files that other programs interpret: XML, and tables for spreadsheets."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable
from html import escape
from textwrap import indent

XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'


def one_line(text: str) -> str:
    """Without the control characters that XML forbids, and that end a table's row."""
    return re.sub(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]+", " ", text).strip()


def tag(name: str, content: str | list[str] = "", /, **attributes: str) -> str:
    """An element with text, or with a list of elements."""
    start = "".join([name, *(f' {key}="{escape(one_line(v))}"' for key, v in attributes.items())])
    if isinstance(content, str):
        return f"<{start}>{escape(one_line(content))}</{name}>\n"
    return f"<{start}>\n{indent(''.join(content), '  ')}</{name}>\n"


def as_text(text: str) -> str:
    """A spreadsheet would take these first characters for a formula."""
    return re.sub(r"^(?=[=+@-])", "'", one_line(text))


def csv_text(rows: Iterable[Iterable[str]]) -> str:
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue()
