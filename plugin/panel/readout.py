"""The panel's figures, in words."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QVBoxLayout, QWidget

from ...core.arrays import Floats, chunks
from ...core.errors.budget import Budget
from ...core.errors.outlook import lead_sentence
from ...core.errors.verdict import HEIGHT, PLAN, Verdict
from ...core.plan import ControlPoint
from ...core.text import length_text, tr
from ...processing_algs.outputs.display.classes import FAIL, PASS, ErrorClass
from ...processing_algs.report.pages.design_tables import option_rows, options_by_gain
from ...processing_algs.wording import Wording, worded


def _link(target: str, text: str) -> str:
    return f'<a href="{escape(target)}">{escape(text)}</a>'


def _table(rows: list[list[str]], links: Sequence[str] = ()) -> str:
    """The first row is the header. The first column is aligned left, and has the rows' `links`."""
    lines = []
    for number, row in enumerate(rows):
        tag = "td" if number else "th"
        styles = ['align="left"', *['align="right" style="padding-left: 5px"'] * len(row)]
        texts = list(map(escape, row))
        if number < len(links) and links[number]:
            texts[0] = _link(links[number], row[0])
        cells = (f"<{tag} {style}>{text}</{tag}>" for style, text in zip(styles, texts))
        lines.append(f"<tr>{''.join(cells)}</tr>")
    return f'<table width="100%" cellspacing="3">{"".join(lines)}</table>'


RESET = "reset"


def _worded(message: str) -> str:
    return escape(worded(message, "bundleaccuracy", Wording.LABELS))


class Readout(QWidget):
    """`figures` are those on show, or empty. The `head` has what must always stay in view.

    `chosen` has the key of an option that was clicked, or `RESET`.
    """

    chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.figures: dict[str, Any] = {}
        names = (
            "verdict",
            "in_force",
            "outlook",
            "errors",
            "legend",
            "budget",
            "loss",
            "options",
            "origins",
            "warnings",
        )
        self.labels = {name: QLabel() for name in names}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        self.head = QWidget()
        head = QVBoxLayout(self.head)
        for name, label in self.labels.items():
            label.setTextFormat(Qt.TextFormat.RichText)
            label.setWordWrap(True)
            label.linkActivated.connect(self.chosen)
            (head if name in ("verdict", "in_force") else layout).addWidget(label)

    def _set(self, name: str, html: str) -> None:
        self.labels[name].setText(html)
        self.labels[name].setVisible(bool(html))

    def say(self, message: str) -> None:
        """In place of all figures."""
        self.figures = {}
        for name in self.labels.keys() - {"in_force"}:
            self._set(name, _worded(message) if name == "verdict" else "")

    def note(self, messages: list[str]) -> None:
        self._set("warnings", "".join(f"<p>⚠ {_worded(message)}</p>" for message in messages))

    def show_figures(
        self, figures: dict[str, Any], classes: list[ErrorClass], is_exact: bool
    ) -> None:
        self.figures, verdict = figures, Verdict.of(figures)
        sentence = f"{verdict.sentence() or tr('Give a target for a verdict.')} {verdict.gap()}"
        colour = {True: PASS[2], False: FAIL[1], None: ""}[verdict.met]
        self._set("verdict", f'<b style="color: {colour}">{escape(sentence)}</b>')
        if is_exact:
            self._set("outlook", escape(lead_sentence(figures)))
        rows = [[tr("Error") if is_exact else tr("Error, estimated"), tr("worst"), tr("RMS")]]
        for axis in (PLAN, HEIGHT):
            rows.append(
                [
                    axis.word,
                    *(length_text(figures[f"{which}_{axis.sigma}"]) for which in ("max", "rms")),
                ]
            )
        self._set("errors", _table(rows))
        keys = [
            f'<span style="color: {error_class.colour.name()}">■</span> {escape(error_class.label)}'
            for error_class in classes
        ]
        cells = [f"<td>{key}</td>" for key in [*keys, f"○ {escape(tr('worst place'))}"]]
        lines = (f"<tr>{''.join(cells[part])}</tr>" for part in chunks(len(cells), 2))
        self._set("legend", f'<table width="100%">{"".join(lines)}</table>')
        for name in ("outlook", "budget", "loss", "options", "warnings"):
            self.labels[name].setEnabled(is_exact)  # greyed until the next full run

    def show_in_force(self, settings: list[tuple[str, str]]) -> None:
        """Those that the form does not show."""
        listed = escape("; ".join(f"{label}: {value}" for label, value in settings))
        text = f"{escape(tr('In force:'))} {listed}. {_link(RESET, tr('Clear'))}"
        self._set("in_force", f"<small>{text}</small>" if settings else "")

    def show_origins(self, origins: list[tuple[str, str]]) -> None:
        lines = (f"<b>{escape(label)}:</b> {_worded(names)}" for label, names in origins)
        self._set("origins", f"<small>{'<br>'.join(lines)}</small>" if origins else "")

    def show_budget(self, budget: Budget) -> None:
        self._set(
            "budget", f"<b>{escape(tr('Budget of the worst error:'))}</b> {escape(budget.text())}"
        )

    def show_loss(self, loss: tuple[ControlPoint, Floats | None] | None) -> None:
        if loss is None:
            self._set("loss", "")
            return
        point, variances = loss
        text = tr("{name}. Without it the block is not fixed.").format(name=point.name)
        if variances is not None:
            plan, height = (length_text(float(variance) ** 0.5) for variance in variances)
            form = tr("{name}. Without it, about {plan} in plan and {height} in height at worst.")
            text = form.format(name=point.name, plan=plan, height=height)
        self._set("loss", f"<b>{escape(tr('Weakest point:'))}</b> {escape(text)}")

    def show_options(self, layer: QgsVectorLayer | None) -> None:
        if layer is None:
            self._set("options", "")
            return
        rows = [[tr("Worst error"), tr("plan"), tr("height"), tr("photos"), tr("within")]]
        for row in option_rows(layer)[1:]:
            rows.append(
                [row[0], *(row[k].replace(" ", "\N{NO-BREAK SPACE}") for k in (1, 3, 5, 7))]
            )
        links = ["", "", *(str(row["option"]) for row in options_by_gain(layer)[1:])]
        hint = escape(tr("Click an option to apply it."))
        self._set("options", f"{_table(rows, links)}<small>{hint}</small>")
