"""The tab that explains one check at one section."""

from __future__ import annotations

from html import escape
from typing import Any

import numpy as np

from prestress_wb.core.check import Check, Formula, Status
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.results import Results
from prestress_wb.document.properties import Object
from prestress_wb.gui.qt import Qt, QtWidgets
from prestress_wb.gui.results import marks
from prestress_wb.gui.results.stress_diagram import StressDiagram
from prestress_wb.gui.results.tabs import Tab, offer
from prestress_wb.gui.text import sentence, tr


class SectionTab(Tab):
    title, order = "Section", 0

    def build(self) -> Any:
        widget = QtWidgets.QWidget()
        self.diagram, self.workings = StressDiagram(), QtWidgets.QTextBrowser()
        self.situations, self.place = QtWidgets.QComboBox(), QtWidgets.QLabel()
        self.slider = QtWidgets.QSlider(Qt.Horizontal)
        self.slider.setToolTip(tr("Move the section along the beam"))
        self.situations.setToolTip(tr("The stage or combination whose stresses are drawn"))
        self.situations.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        self.slider.valueChanged.connect(lambda *_: self._draw(moved=True))
        self.situations.activated.connect(lambda *_: self._draw(moved=False))
        tools = QtWidgets.QHBoxLayout()
        for each, stretch in ((self.situations, 0), (self.slider, 1), (self.place, 0)):
            tools.addWidget(each, stretch)
        grid = QtWidgets.QGridLayout(widget)
        grid.setContentsMargins(4, 4, 4, 4)
        grid.addLayout(tools, 0, 0, 1, 2)
        grid.addWidget(self.diagram, 1, 0)
        grid.addWidget(self.workings, 1, 1)
        for column in (0, 1):
            grid.setColumnStretch(column, 1)
        return widget

    def show(self, beam: Object, results: Results) -> None:
        self._beam, self._results, self._check = beam, results, self.check or results.governing
        names = list(results.situations)
        offer(self.situations, [sentence(situation.title) for situation in results.situations.values()])
        named = [name for name in (self._check.situation, *self._check.id.split(".")) if name in names]
        in_service = [name for name in names if results.situations[name].in_service]
        self.situations.setCurrentIndex(names.index((named + in_service + names)[0]))
        self.slider.blockSignals(True)
        self.slider.setRange(0, len(results.x) - 1)
        self.slider.setValue(self._check.telling_station)
        self.slider.blockSignals(False)
        self._draw(moved=False)

    def _draw(self, *, moved: bool) -> None:
        station = self.slider.value()
        situation = list(self._results.situations.values())[self.situations.currentIndex()]
        self.place.setText(tr("x = {x:.2f} m", x=self._results.x[station] / 1000))
        self.diagram.show_stresses(situation, station, _case(self._check, situation, station))
        self.workings.setHtml(workings_html(self._check, station))
        if moved:
            marks.mark_section(self._beam, self._results, station)


def _case(check: Check, situation: Situation, station: int) -> int:
    """The case that governs the check, or else the one with the least stress at a fibre."""
    governing = check.cases[check.case[station]]
    named = [case for case in situation.cases if governing == case or governing.startswith(case + ",")]
    if check.situation == situation.id and named:
        return situation.cases.index(max(named, key=len))
    return int(np.minimum(*situation.fibres(-1))[:, station].argmin())


def workings_html(check: Check, station: int) -> str:
    parts = (check.clause, check.combination, check.cases[check.case[station]])
    lines = [f"<b>{escape(tr(check.title))}</b><br>{escape('; '.join(tr(part) for part in parts if part))}"]
    if check.missing[station]:
        lines.append(f"<b>{escape(tr('Not checked here.'))}</b>")
    elif np.isnan(check.utilisation[station]):
        lines.append(escape(tr("This check does not apply here.")))
    if check.reason:
        lines.append(escape(tr(check.reason)))
    if check.status is Status.WAIVED:
        lines.append(f"<b>{escape(tr('Waived by the engineer'))}</b><br>{escape(check.waiver)}")
    if check.missing[station] or not np.isnan(check.utilisation[station]):
        lines += map(_formula_html, check.workings(station))
    return "".join(f'<p style="margin: 0 0 5px 0">{line}</p>' for line in lines)


def _formula_html(formula: Formula) -> str:
    result = f"{float(np.asarray(formula.result)) / formula.unit.scale:z.5g} {tr(formula.unit.symbol)}"
    head = " = ".join(
        escape(part) for part in (formula.symbol, formula.expression.replace("**", "^")) if part
    )
    values = ", ".join(f"{name} = {float(np.asarray(value)):z.5g}" for name, value in formula.values.items())
    notes = [tr(formula.meaning), values and tr("in N, mm and MPa: {values}", values=values)]
    small = "".join(f"<br><small>{escape(note)}</small>" for note in notes if note)
    return f"{head} = <b>{escape(result)}</b>{small}"
