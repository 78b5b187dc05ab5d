"""Magnel's diagram, with a point that the user drags to try a force and an eccentricity."""

from __future__ import annotations

from typing import Any

import numpy as np

from prestress_wb.core.arrays import ratio
from prestress_wb.core.design.magnel import Line
from prestress_wb.core.design.sizing import Sizing
from prestress_wb.gui.plot import GRID, INK, SERIES, Canvas, pen, polygon, ticks
from prestress_wb.gui.qt import Qt, QtCore, QtGui, Signal, position_of
from prestress_wb.gui.text import tr

_ALLOWED, _COVER = (0, 158, 115), (235, 235, 235)
_TENSION, _COMPRESSION = SERIES[0], SERIES[1]
_LABEL_SIDES = {_ALLOWED: (True, True), INK: (True, False), SERIES[6]: (False, True)}
"""Each point's name goes its own way, right or left and down or up, since they often lie close."""


class MagnelDiagram(Canvas):
    """The eccentricity is upright, as in the section. The force grows to the left, on a scale of 1 / P."""

    picked = Signal(float, float)

    def __init__(self) -> None:
        super().__init__()
        self.sizing: Sizing | None = None
        self.present: tuple[float, float] | None = None
        self.trial: tuple[float, float] | None = None
        self.setMinimumWidth(260)
        self.setFixedHeight(290)
        self.setCursor(Qt.CrossCursor)
        self.setToolTip(tr("Click or drag to try a force and an eccentricity"))

    def show_sizing(self, sizing: Sizing, present: tuple[float, float] | None) -> None:
        self.sizing, self.present, self.trial = sizing, present, None
        formulas = sizing.formulas
        forces = [max(sizing.force, 0.05 * formulas.economic_force), *([present[0]] if present else [])]
        self._inverses, self._levels = (0.0, 1.35 / min(forces)), (-formulas.below, formulas.above)
        self.update()

    def place(self, force: Any, eccentricity: Any) -> tuple[Any, Any]:
        (left, right), (bottom, top), (low, high) = *self._frame(), self._levels
        across = left + (right - left) * ratio(1, force) / self._inverses[1]
        return across, bottom + (top - bottom) * (np.asarray(eccentricity) - low) / (high - low)

    def mousePressEvent(self, event: Any) -> None:
        if self.sizing:
            across, upright = self._frame()
            inverse = max(
                float(np.interp(position_of(event).x(), across, self._inverses)), self._inverses[1] / 50
            )
            self.trial = (
                1 / inverse,
                float(np.interp(position_of(event).y(), upright[::-1], self._levels[::-1])),
            )
            self.picked.emit(*self.trial)
            self.update()

    mouseMoveEvent = mousePressEvent

    def draw(self, painter: Any) -> None:
        if not self.sizing:
            return
        (left, right), (bottom, top) = self._frame()
        self._draw_axes(painter)
        painter.save()
        painter.setClipRect(QtCore.QRectF(left, top, right - left, bottom - top))
        self._draw_limits(painter, self.sizing)
        painter.restore()
        least = self.sizing.magnel.least_force
        for point, text, colour in (
            (least if least and least[0] else None, tr("least"), _ALLOWED),
            (self.present, tr("present"), INK),
            (self.trial, tr("trial"), SERIES[6]),
        ):
            if point:
                x, y = map(float, self.place(*point))
                painter.setPen(pen((255, 255, 255), 1.5))
                painter.setBrush(QtGui.QColor(*colour))
                painter.drawEllipse(QtCore.QPointF(x, y), 5, 5)
                right, down = _LABEL_SIDES[colour]
                self.write(
                    painter, x + (7 if right else -7), y + (10 if down else -11), text, 1 - right, colour
                )

    def _frame(self) -> tuple[tuple[float, float], tuple[float, float]]:
        line = self.fontMetrics().height()
        return (46.0, self.width() - 10.0), (self.height() - 2.6 * line, 1.5 * line)

    def _draw_axes(self, painter: Any) -> None:
        (left, right), (bottom, top) = self._frame()
        line = self.fontMetrics().height()
        self.write(painter, 4, 0.7 * line, tr("e (mm)"))
        self.write(painter, right, 0.7 * line, tr("tension"), 1, _TENSION)
        shift = self.fontMetrics().horizontalAdvance(tr("tension")) + 12
        self.write(painter, right - shift, 0.7 * line, tr("compression"), 1, _COMPRESSION)
        self.write(
            painter,
            (left + right) / 2,
            bottom + 1.9 * line,
            tr("Force in service (kN), to the scale 1 / P"),
            0.5,
        )
        for level in ticks(*self._levels, 7):
            y = float(self.place(1, level)[1])
            painter.setPen(pen(INK if level == 0 else GRID))
            painter.drawPolyline(polygon((left, right), (y, y)))
            self.write(painter, left - 4, y, f"{level:zg}", 1)
        for share in (0.2, 0.45, 0.7, 0.92):
            force = float(f"{1 / (share * self._inverses[1]):z.2g}")
            x = float(self.place(force, 0)[0])
            painter.setPen(pen(GRID))
            painter.drawPolyline(polygon((x, x), (top, bottom)))
            self.write(painter, x, bottom + 0.8 * line, f"{force / 1000:zg}", 0.5)

    def _draw_limits(self, painter: Any, sizing: Sizing) -> None:
        magnel, (left, right), widest = sizing.magnel, self._frame()[0], self._inverses[1]
        painter.setPen(Qt.NoPen)
        painter.setBrush(QtGui.QColor(*_COVER))
        for band in zip(self._levels, (magnel.lowest, magnel.highest), strict=True):
            painter.drawPolygon(polygon((left, right, right, left), self.place(1, np.repeat(band, 2))[1]))
        if len(region := magnel.region):
            painter.setBrush(QtGui.QColor(*_ALLOWED, 70))
            painter.drawPolygon(
                polygon(*self.place(ratio(1, np.minimum(region[:, 1], 1e4 * widest)), region[:, 0]))
            )
        for line in _telling_lines(sizing):
            inverses = np.array([0, widest])
            painter.setPen(pen(_COMPRESSION if line.level > 0 else _TENSION, 1.5))
            painter.drawPolyline(
                polygon(*self.place(ratio(1, inverses), (line.spare * inverses - line.level) / line.slope))
            )


def _telling_lines(sizing: Sizing) -> set[Line]:
    """Those that bound the region, and the nearest limit of each of Magnel's four kinds."""
    magnel, force = sizing.magnel, max(sizing.force, 1.0)
    lines, (eccentricity, inverse) = [line for line in magnel.lines if line.slope], magnel.region.T
    nearest = {
        (line.level > 0, line.slope > 0): line
        for line in sorted(lines, key=lambda line: -line.margin(force, 0) / abs(line.slope))
    }
    return set(nearest.values()) | {
        line
        for line in lines
        if np.isclose(line.spare * inverse - line.slope * eccentricity, line.level, rtol=1e-6, atol=0).any()
    }
