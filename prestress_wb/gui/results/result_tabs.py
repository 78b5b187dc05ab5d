"""The tabs that every beam has."""

from __future__ import annotations

from typing import Any

from prestress_wb.core.results import Results
from prestress_wb.document.properties import Object
from prestress_wb.gui import display
from prestress_wb.gui.qt import QtWidgets
from prestress_wb.gui.results import charts, marks
from prestress_wb.gui.results.comparison import ComparisonTab
from prestress_wb.gui.results.failure_modes import FailureModesTab
from prestress_wb.gui.results.reactions import ReactionsTab
from prestress_wb.gui.results.section_tab import SectionTab
from prestress_wb.gui.results.tabs import ChartTab, offer
from prestress_wb.gui.text import sentence, tr


class DeflectionTab(ChartTab):
    def build(self) -> Any:
        widget = super().build()
        self.draw, self.stage = QtWidgets.QCheckBox(tr("Draw on the beam")), QtWidgets.QComboBox()
        self.stage.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        self._factor = QtWidgets.QLabel()
        for place, each in enumerate((self.draw, self.stage, self._factor)):
            self.tools.insertWidget(place, each)
        for signal in (self.draw.clicked, self.stage.activated):
            signal.connect(lambda *_: display.notify())
        return widget

    def annotate(self, beam: Object, results: Results) -> None:
        offer(self.stage, [sentence(name) for name in results.deflections])
        self._factor.clear()
        if self.draw.isChecked() and results.deflections:
            deflection = list(results.deflections.values())[self.stage.currentIndex()]
            self._factor.setText(
                tr("magnified {factor:g} times", factor=marks.draw_deflected(beam, results, deflection))
            )


TABS = [
    SectionTab(),
    FailureModesTab(),
    ChartTab("Moments", charts.moments, 10),
    ChartTab("Shear", charts.shear, 20),
    ChartTab("Stresses", charts.stresses, 30),
    ChartTab("Tendons", charts.tendons, 40),
    DeflectionTab("Deflections", charts.deflections, 50),
    ReactionsTab(),
    ComparisonTab(),
]
