"""The figures that follow a handle: where it is, the cover, the radius and the worst check."""

from __future__ import annotations

import math
from functools import cache
from typing import Any

import FreeCADGui

from prestress_wb.core.design.path_editing.handles import X
from prestress_wb.core.design.path_editing.readings import reading
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.spacing import STRAIGHT
from prestress_wb.core.model import Courtot
from prestress_wb.gui import display
from prestress_wb.gui.editing.session import Session
from prestress_wb.gui.feedback import error_text
from prestress_wb.gui.qt import Qt, QtCore, QtGui, QtWidgets
from prestress_wb.gui.text import tr
from prestress_wb.gui.verdict import swatch, utilisation_text, verdict

_WIDTH, _PADDING, _AWAY = 340, 6, 26


def figures(session: Session) -> list[str]:
    handle, path = session.handle, session.tendon.path
    lines: list[str] = []
    if handle is None:
        return lines
    x, y, z = (round(part, 1) + 0.0 for part in handle.point)
    if isinstance(path, Courtot) and handle.axes == (X,):
        lines.append(tr("R = {r:g}, Q = {q:g}", r=path.r, q=path.q))
    else:
        lines.append(tr("{role}: x {x:.8g}, y {y:g}, z {z:g} mm", role=tr(handle.role.value), x=x, y=y, z=z))
    if session.drag and session.drag.snap:
        lines.append(tr("Snapped {where}", where=tr(session.drag.snap.value)))
    results = display.results_shown(session.beam)
    if results and (cover := reading(results, "layout.cover", session.tendon.name, x)):
        # Rounded down, so that a cover that falls short never reads as enough.
        here, least = (math.floor(value + 1e-6) for value in cover[:2])
        text = "Cover {here} mm (least {least}, needs {required:g})"
        lines.append(tr(text, here=here, least=least, required=cover.required))
    if results and (radius := reading(results, "layout.radius", session.tendon.name, x)):
        bends, tightest, required = map(_metres, radius)
        lines.append(
            tr(
                "Radius {here} m (least {least}, needs {required})",
                here=bends,
                least=tightest,
                required=required,
            )
        )
    return lines


def _metres(radius: float) -> str:
    return "∞" if radius > STRAIGHT / 100 else f"{radius / 1000:z.{0 if radius > 1e5 else 1}f}"


class Readout(QtWidgets.QWidget):
    """It floats beside the pointer while a handle is dragged."""

    def __init__(self, window: Any) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WA_TransparentForMouseEvents)
        self.text, self._level = "", 0
        self.hide()

    def refresh(self) -> None:
        session = Session.active
        if session is None or session.drag is None:
            self.hide()
            return
        outcome = display.shown(session.beam)
        word, detail, self._level, _ = verdict(outcome)
        if isinstance(outcome, InputError):
            word, detail = tr("Refused"), error_text(outcome)
        elif outcome is not None:
            worst = outcome.governing
            detail = f"{tr(worst.title)}, {utilisation_text(worst)}"
        self.text = "\n".join([*figures(session), tr("{verdict}: {detail}", verdict=word, detail=detail)])
        inner = self.fontMetrics().boundingRect(0, 0, _WIDTH, 0, int(Qt.TextWordWrap), self.text)
        width, height = _WIDTH + 4 * _PADDING, inner.height() + 2 * _PADDING
        window = self.parentWidget()
        pointer = window.mapFromGlobal(QtGui.QCursor.pos())
        left = (
            pointer.x() + _AWAY
            if pointer.x() + _AWAY + width < window.width()
            else pointer.x() - _AWAY - width
        )
        # Above the pointer, clear of the beam that it is dragging through.
        self.setGeometry(max(left, 0), max(pointer.y() - 2 * _AWAY - height, 0), width, height)
        self.show()
        self.raise_()
        self.update()

    def paintEvent(self, _: object) -> None:
        painter = QtGui.QPainter(self)
        painter.setPen(QtGui.QColor(150, 150, 150))
        painter.setBrush(QtGui.QColor(252, 252, 250))
        painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
        painter.drawTiledPixmap(
            QtCore.QRect(1, 1, 2 * _PADDING, self.height() - 2), swatch(self._level, 16, 16)
        )
        painter.setPen(QtGui.QColor(32, 32, 32))
        painter.drawText(
            QtCore.QRect(3 * _PADDING, _PADDING, _WIDTH, self.height()), int(Qt.TextWordWrap), self.text
        )
        painter.end()


@cache
def instance() -> Readout:
    return Readout(FreeCADGui.getMainWindow())
