"""The results dock. It follows the current beam, and can stay open while that is edited."""

from __future__ import annotations

from functools import cache

import FreeCADGui

from prestress_wb.gui import display, plugins, selection
from prestress_wb.gui.qt import Qt, QtCore, QtWidgets
from prestress_wb.gui.results import marks
from prestress_wb.gui.results.check_list import CheckList
from prestress_wb.gui.results.waiving import WaiverBar
from prestress_wb.gui.text import tr
from prestress_wb.gui.verdict import UNKNOWN, Verdict, VerdictLine, verdict

_HEIGHT = 360
_PAUSE_MS = 120
"""During a drag, the dock is redrawn no more often than this."""


class ResultsDock(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Prestress results"), FreeCADGui.getMainWindow())
        self.setObjectName("PrestressResults")
        self.verdict, self.checks, self.pages = VerdictLine(), CheckList(), QtWidgets.QTabWidget()
        self.waivers = WaiverBar(self.checks)
        found = [tab for module in plugins.contributions("result_tabs") for tab in module.TABS]
        self.tabs = sorted(found, key=lambda tab: tab.order)
        for tab in self.tabs:
            self.pages.addTab(tab.build(), tr(tab.title))
        policy = self.pages.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.pages.setSizePolicy(policy)
        left, right, splitter = QtWidgets.QWidget(), QtWidgets.QWidget(), QtWidgets.QSplitter()
        for side, widgets in ((left, (self.verdict, self.checks, self.waivers)), (right, (self.pages,))):
            column = QtWidgets.QVBoxLayout(side)
            column.setContentsMargins(4, 2, 0, 0)
            for widget in widgets:
                column.addWidget(widget, widget in (self.checks, self.pages))
            splitter.addWidget(side)
        splitter.setSizes([1000, 1900])
        self.setWidget(splitter)
        self._chosen, self._listed = "", object()
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.refresh)
        self.pages.currentChanged.connect(lambda *_: self.refresh())
        self.checks.itemSelectionChanged.connect(self._check_chosen)
        self.visibilityChanged.connect(lambda *_: self._soon())
        display.listeners.append(self._soon)

    def refresh(self) -> None:
        self._timer.stop()
        marks.clear()
        if not self.isVisible():
            return
        beam = selection.current_beam()
        results = display.results_shown(beam)
        if beam is None:
            self.verdict.show_verdict(
                Verdict(tr("No beam"), tr("Create a beam, or open an example."), UNKNOWN)
            )
        else:
            # The list below gives the waivers in full.
            self.verdict.show_verdict(verdict(display.shown(beam))._replace(waivers=()), beam.Label)
        if results is not self._listed:
            self._listed = results
            self.checks.fill(results, self._chosen)
            self.waivers.refresh()
        self.pages.setVisible(results is not None)
        if results is None:
            return
        check = next((check for check in results.checks if check.id == self._chosen), None)
        if check:
            marks.mark_section(beam, results, check.telling_station)
        for tab in self.tabs:
            tab.check = check
            tab.annotate(beam, results)
        self.tabs[self.pages.currentIndex()].show(beam, results)

    def _soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start(_PAUSE_MS)

    def _check_chosen(self) -> None:
        self._chosen = self.checks.chosen()
        if self._chosen in self.checks.rows:
            self.pages.setCurrentIndex(0)
        self.refresh()


@cache
def instance() -> ResultsDock:
    dock, window = ResultsDock(), FreeCADGui.getMainWindow()
    window.addDockWidget(Qt.BottomDockWidgetArea, dock)
    window.resizeDocks([dock], [min(_HEIGHT, window.height() * 2 // 5)], Qt.Vertical)
    return dock


def show() -> ResultsDock:
    dock = instance()
    dock.show()
    dock.raise_()
    display.refresh()
    dock.refresh()
    return dock
