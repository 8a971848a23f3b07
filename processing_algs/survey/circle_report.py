"""The circle test as one HTML page."""

from __future__ import annotations

import math
from collections.abc import Iterable
from html import escape

import numpy as np

from ...core.survey.circle import Fit, Term, line_errors
from ...core.text import local, tr
from ..outputs.display.charts import Panel, Series, chart
from ..outputs.display.classes import INK

STYLE = (
    "body{font-family:Arial,sans-serif;color:#22262b;max-width:200mm;margin:2em auto}"
    "table{border-collapse:collapse;margin:1em 0}"
    "td,th{padding:.25em .8em;text-align:right;border-bottom:1px solid #c9ced3}"
)


def circle_report(
    even: Fit | None, odd: Fit | None, terms: list[Term], unit: float, warnings: list[str]
) -> str:
    """`unit` is that of the settings, in radians."""
    title = tr("Test of a circle's graduation")
    fits = [(even, tr("Angles, less their mean")), (odd, tr("Diametral readings ε"))]
    panels = [_panel(fit, heading, unit) for fit, heading in fits if fit]
    parts = [
        _tag("h1", title),
        _tag("p", tr("After Aregger (1921). All errors are in arc seconds.")),
        *(_tag("p", tr("Warning: {text}").format(text=warning)) for warning in warnings),
        chart(panels, 200, 70 * len(panels), same_scale=False),
        _tag("h2", tr("Regular error: the sum of r · sin(kφ − O)")),
        _table(
            [tr("order k"), tr("amplitude r"), tr("its error"), tr("phase O (°)")],
            [(str(term.order), [term.amplitude, term.sigma, term.phase]) for term in terms],
        ),
    ]
    steps = [tr("terms taken out"), "0", "1", "2", "3"]
    if even:
        rows = [(tr("angle, M"), even.mean_errors), (tr("diameter, τ"), even.graduation)]
        text = tr("Observation error μ = {mu:.2f}. Drag error γ/2 = {drag:.2f}.")
        parts += [
            _tag("h2", tr("Mean errors from the angles")),
            _tag("p", text.format(mu=even.observation, drag=even.drag)),
            _table(steps, rows),
        ]
    if odd:
        rows = [(tr("reading, E"), odd.mean_errors), (tr("half difference, t"), odd.graduation)]
        text = tr("Observation error q = {q:.2f}. The first term is the eccentricity.")
        parts += [
            _tag("h2", tr("Mean errors from the diameters")),
            _tag("p", text.format(q=odd.observation)),
            _table(steps, rows),
        ]
    if even and odd:
        parts += [
            _tag("h2", tr("Mean error of one line")),
            _table([*steps, "4", "5", "6"], [("T", line_errors(even, odd))]),
        ]
    head = f'<meta charset="utf-8">{_tag("title", title)}<style>{STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{''.join(parts)}\n</body></html>\n"


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _table(headings: list[str], rows: Iterable[tuple[str, Iterable[float]]]) -> str:
    lines = ["".join(_tag("th", heading) for heading in headings)]
    for name, values in rows:
        cells = ("–" if math.isnan(value) else local(f"{value:.2f}") for value in values)
        lines.append(_tag("th", name) + "".join(_tag("td", cell) for cell in cells))
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"


def _panel(fit: Fit, title: str, unit: float) -> Panel:
    settings = fit.settings % (2 * np.pi)
    around = np.linspace(0, np.pi if settings.max() <= np.pi else 2 * np.pi, 361)
    series = [
        Series(tr("fitted curve"), around / unit, fit.curve(around), "#0072b2", width=2),
        Series(tr("readings"), settings / unit, fit.readings, INK, "dots", 2.2),
    ]
    return Panel(title, tr("setting φ"), "″", series)
