"""The prestress drawn as loads on the concrete, under the elevation."""

from __future__ import annotations

from typing import Any

import numpy as np

from prestress_wb.core.arrays import runs
from prestress_wb.core.mechanics.equivalent_loads import EquivalentLoads, equivalent_loads
from prestress_wb.gui import palette
from prestress_wb.gui.editing import guides, look
from prestress_wb.gui.editing.strip import Strip, Subject, label, text_box
from prestress_wb.gui.qt import QtCore, QtGui
from prestress_wb.gui.text import tr

_LEAST_FORCE, _LEAST_LINE_LOAD = 500.0, 0.05
_ARROW, _ARROW_SPACING, _ROW = 26, 22, 13


class LoadsStrip(Strip):
    """A load stands on the side that it pushes from. Text that would cover other text is left out."""

    margins = (16, 16)

    def draw(self, painter: Any, subject: Subject) -> None:
        results = subject.results
        if results is None or not len(results.member.cables):
            return
        situation, prestress = guides.situation_of(results), results.prestress
        early = situation is not None and not situation.in_service
        loads = equivalent_loads(
            results.member, (prestress.initial if early else prestress.final) * prestress.bond()
        )
        spread = ~loads.concentrated
        peak = max(float(np.abs(loads.line_load[spread]).max()), _LEAST_LINE_LOAD)
        self.limits = -peak, peak
        self._taken: list[Any] = []
        middle = self.height() / 2
        label(painter, 4, middle - _ROW / 2, tr("Initial") if early else tr("Long-term"), 1)
        self.stroke(painter, results.x[[0, -1]], 0, palette.GREY, 2)
        x = np.column_stack([loads.x - loads.length / 2, loads.x + loads.length / 2])[spread].ravel()
        lift = loads.line_load[spread].repeat(2)
        self.shade(painter, x, 0 * x, -lift, look.LOADS, 0.18)
        places = np.arange(x[0], x[-1], _ARROW_SPACING / self.frame[1][0])[1:]
        for left, tail in self.place(places, -np.interp(places, x, lift)).tolist():
            if abs(tail - middle) > 7:
                _arrow(painter, left, tail, left, middle, 1)
        self._draw_concentrated(painter, loads)
        self._name_line_loads(painter, loads)

    def _draw_concentrated(self, painter: Any, loads: EquivalentLoads) -> None:
        middle = self.height() / 2
        sizes = np.hypot(loads.axial, loads.upward) * loads.concentrated
        for n in np.argsort(-sizes)[: int((sizes > _LEAST_FORCE).sum())]:
            left, texts = float(self.place(loads.x[n], 0)[0]), []
            axial, upward, couple = loads.axial[n], loads.upward[n], loads.couple[n]
            if abs(axial) > max(abs(upward), _LEAST_FORCE):
                _arrow(painter, left - np.sign(axial) * 20, middle, left, middle, 2.2)
                texts.append(f"{'→' if axial > 0 else '←'} {abs(axial) / 1e3:z.0f} kN")
                if abs(couple) > 5e5:
                    texts.append(f"{'↺' if couple > 0 else '↻'} {abs(couple) / 1e6:z.0f} kN·m")
            if abs(upward) > _LEAST_FORCE:
                _arrow(painter, left, middle + np.sign(upward) * _ARROW, left, middle, 2.2)
                texts.append(f"{'↑' if upward > 0 else '↓'} {abs(upward) / 1e3:z.0f} kN")
            side = 1 if left < self.width() / 2 else -1
            for row, text in enumerate(reversed(texts)):
                self._write(painter, left + 6 * side, middle - 9 - row * _ROW, text, side)

    def _name_line_loads(self, painter: Any, loads: EquivalentLoads) -> None:
        """The mean over each stretch that pushes one way."""
        spread = ~loads.concentrated
        x, length, upward = loads.x[spread], loads.length[spread], loads.upward[spread]
        for sign in (1, -1):
            for run in runs(sign * upward / length > _LEAST_LINE_LOAD):
                mean = upward[run].sum() / length[run].sum()
                left, top = self.place(x[run][[0, -1]].mean(), -mean).tolist()
                self._write(
                    painter, left, top + 8 * sign, f"{'↑' if sign > 0 else '↓'} {abs(mean):z.1f} kN/m", 0
                )

    def _write(self, painter: Any, x: float, y: float, text: str, side: int) -> None:
        box = text_box(painter, x, y, text, side).adjusted(0, 2, 0, -2)
        if not any(box.intersects(other) for other in self._taken):
            self._taken.append(box)
            label(painter, x, y, text, side)


def _arrow(painter: Any, x0: float, y0: float, x1: float, y1: float, width: float) -> None:
    painter.setPen(QtGui.QPen(QtGui.QColor(*look.LOADS), width))
    shaft = QtCore.QLineF(x1, y1, float(x0), float(y0))
    painter.drawLine(shaft)
    for turn in (-25, 25):
        barb = QtCore.QLineF(shaft)
        barb.setLength(4 + 2 * width)
        barb.setAngle(shaft.angle() + turn)
        painter.drawLine(barb)
