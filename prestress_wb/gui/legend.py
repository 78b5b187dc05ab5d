"""The legend over the 3D view: the current beam's verdict, the check shown, and the scale."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from prestress_wb.gui import display, palette, selection
from prestress_wb.gui.qt import Qt, QtCore, QtGui, QtWidgets, later
from prestress_wb.gui.text import tr
from prestress_wb.gui.verdict import UNKNOWN, VerdictLine, level_of, swatch, verdict

WIDTH, MARGIN = 390, 8
_STYLE = """
#PrestressLegend { background: rgb(250, 250, 250); border: 1px solid #999; border-radius: 4px }
#PrestressLegend QLabel { color: #202020; background: transparent }
"""


class Legend(QtWidgets.QFrame):
    def __init__(self, area: Any) -> None:
        super().__init__(area)
        self.setObjectName("PrestressLegend")
        self.setStyleSheet(_STYLE)
        self.verdict, self.selector = VerdictLine(), QtWidgets.QComboBox()
        self.selector.setToolTip(tr("The check that colours the beams"))
        self.selector.setFocusPolicy(Qt.NoFocus)
        self.selector.setMaxVisibleItems(30)
        self.selector.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.selector.activated.connect(self._choose)
        self._listed: list[tuple[str, str, int | None]] = []
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(8, 6, 8, 6)
        column.setSpacing(4)
        column.addWidget(self.verdict)
        column.addWidget(self.selector)
        column.addLayout(_scale())
        area.subWindowActivated.connect(lambda *_: later(display.notify))

    def refresh(self) -> None:
        beam, view = selection.current_beam(), getattr(FreeCADGui.ActiveDocument, "ActiveView", None)
        in_3d = hasattr(view, "getCameraNode") and hasattr(
            FreeCADGui.getMainWindow().getActiveWindow(), "getCameraNode"
        )
        self.setVisible(bool(beam and beam.Visibility and in_3d))
        if beam is None:
            return
        self.verdict.show_verdict(verdict(display.shown(beam)), beam.Label)
        results = display.results_shown(beam)
        self.selector.setEnabled(results is not None)
        self._list(results.checks if results else ())
        self.selector.setCurrentIndex(max(self.selector.findData(display.chosen_check(beam.Document)), 0))
        width = max(WIDTH, self.layout().minimumSize().width())
        self.resize(width, self.heightForWidth(width))
        self.move(self.parent().viewport().pos() + QtCore.QPoint(MARGIN, MARGIN))
        self.raise_()

    def _list(self, checks: Any) -> None:
        entries: list[tuple[str, str, int | None]] = [
            (display.GOVERNING, tr("Governing check at each section"), None)
        ]
        entries += [(check.id, tr(check.title), level_of(check)) for check in checks]
        if entries != self._listed:
            self._listed = entries
            self.selector.clear()
            for check_id, title, level in entries:
                self.selector.addItem(
                    QtGui.QIcon() if level is None else QtGui.QIcon(swatch(level)), title, check_id
                )

    def _choose(self, index: int) -> None:
        display.choose_check(FreeCAD.ActiveDocument, self.selector.itemData(index))


def _scale() -> Any:
    names = [f"≤ {step:z.1f}" for step in palette.STEPS] + [tr("fails")]
    grid = QtWidgets.QGridLayout()
    grid.setVerticalSpacing(0)
    grid.setHorizontalSpacing(4)
    entries = [*enumerate(names, start=1), (UNKNOWN, tr("not checked")), (0, tr("no check"))]
    for place, (level, name) in enumerate(entries):
        patch, label = QtWidgets.QLabel(), QtWidgets.QLabel(name)
        patch.setPixmap(swatch(level, 48, 12))
        label.setStyleSheet("font-size: 8pt")
        grid.addWidget(patch, 0, place, Qt.AlignHCenter)
        grid.addWidget(label, 1, place, Qt.AlignHCenter)
    return grid


@cache
def instance() -> Legend:
    return Legend(FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea))
