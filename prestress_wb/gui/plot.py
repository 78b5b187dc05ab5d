"""A light line chart, painted by Qt."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, runs
from prestress_wb.gui.palette import Colour
from prestress_wb.gui.qt import Qt, QtCore, QtGui, QtWidgets, position_of
from prestress_wb.gui.text import tr

SERIES = (
    (0, 114, 178),
    (213, 94, 0),
    (0, 158, 115),
    (204, 121, 167),
    (230, 159, 0),
    (86, 180, 233),
    (90, 60, 150),
    (0, 0, 0),
)
"""Told apart by colour-blind readers too (Okabe and Ito, with a violet for their yellow)."""
INK, GRID = (40, 40, 40), (228, 228, 228)
_NARROW = 420


class Curve(NamedTuple):
    """NaN leaves a gap. A curve with no label is left out of the key."""

    label: str
    x: Array
    y: Array
    colour: Colour | None = None
    dashed: bool = False
    filled: bool = False


class Chart(NamedTuple):
    """Its texts are already translated, and its values in the units that it names."""

    title: str
    unit: str
    curves: Sequence[Curve]
    x_label: str = "x (m)"
    downwards: bool = False
    marker: float | None = None
    """An abscissa to point out."""


def pen(colour: Colour, width: float = 1.0, *, dashed: bool = False) -> Any:
    return QtGui.QPen(QtGui.QBrush(QtGui.QColor(*colour)), width, Qt.DashLine if dashed else Qt.SolidLine)


def polygon(x: Any, y: Any) -> Any:
    return QtGui.QPolygonF([QtCore.QPointF(float(a), float(b)) for a, b in zip(x, y, strict=True)])


def ticks(low: float, high: float, most: float) -> Array:
    """Round values inside a range, which they cut into no more than `most` steps."""
    rough = (high - low) / max(most, 2)
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return np.arange(math.ceil(low / step), math.floor(high / step) + 1) * step + 0.0


def figure(value: float) -> str:
    """To about three significant digits."""
    text = f"{value:z.0f}" if abs(value) >= 100 else f"{round(value, 1 if abs(value) >= 10 else 2):zg}"
    return text.replace(".", QtCore.QLocale().decimalPoint())


class Canvas(QtWidgets.QWidget):
    """White paper to draw on."""

    def paintEvent(self, _: object) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.fillRect(self.rect(), Qt.white)
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            self.draw(painter)
        finally:
            painter.end()

    def draw(self, painter: Any) -> None:
        raise NotImplementedError

    def write(
        self, painter: Any, x: Any, y: float, text: str, anchor: float = 0.0, colour: Colour = INK
    ) -> None:
        """Centred on y; `anchor` is 0 for text that starts at x, 1 for text that ends there."""
        width = self.fontMetrics().horizontalAdvance(text)
        left = min(max(x - anchor * width, 1), max(self.width() - width - 1, 1))
        painter.setPen(pen(colour))
        painter.drawText(QtCore.QPointF(float(left), float(y) + self.fontMetrics().ascent() / 2 - 1), text)


class Plot(Canvas):
    """Under the pointer, the key gives each curve's value."""

    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self._pointer: float | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(260, 140)
        self.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Expanding)

    def show_chart(self, chart: Chart | None) -> None:
        self.chart = chart
        self.update()

    def mouseMoveEvent(self, event: Any) -> None:
        self._pointer = position_of(event).x()
        self.update()

    def leaveEvent(self, _: object) -> None:
        self._pointer = None
        self.update()

    def draw(self, painter: Any) -> None:
        chart = self.chart
        if chart is None or not any(np.isfinite(curve.y).any() for curve in chart.curves):
            self.write(painter, self.width() / 2, self.height() / 2, tr("Nothing to plot"), 0.5)
            return
        metrics, line = self.fontMetrics(), self.fontMetrics().height()
        key = min(
            max(metrics.horizontalAdvance(f"{curve.label}  -00000") for curve in chart.curves) + 40,
            self.width() // 3,
        )
        left, right, top, bottom = 58, self.width() - key, 1.6 * line, self.height() - 1.6 * line
        places = [(right + 8, self.width() - 4, top + (n + 0.5) * line) for n in range(len(chart.curves))]
        if self.width() < _NARROW:  # As in a task panel: the key goes underneath, in two columns.
            labelled, half = sum(bool(curve.label) for curve in chart.curves), self.width() // 2
            right = self.width() - metrics.horizontalAdvance(chart.x_label) - 18
            bottom -= line * math.ceil(labelled / 2)
            places = [
                (n % 2 * half + 8, (n % 2 + 1) * half - 4, bottom + (n // 2 + 1.9) * line)
                for n in range(labelled)
            ]
        xs = _extent([curve.x for curve in chart.curves], 0)
        ys = _extent(
            [*(curve.y for curve in chart.curves), *([np.zeros(1)] * any(c.filled for c in chart.curves))],
            0.06,
        )
        ends = (top, bottom) if chart.downwards else (bottom, top)

        def place(x: Any, y: Any) -> tuple[Any, Any]:
            return np.interp(x, xs, (left, right)), np.interp(y, ys, ends)

        self.write(painter, 6, 0.7 * line, f"{chart.title} ({chart.unit})" if chart.unit else chart.title)
        self.write(painter, right + 14, bottom + 0.8 * line, chart.x_label)
        for value in ticks(*ys, int((bottom - top) / (1.8 * line))):
            y = place(0, value)[1]
            painter.setPen(pen(INK if value == 0 else GRID))
            painter.drawPolyline(polygon((left, right), (y, y)))
            self.write(painter, left - 5, y, f"{value:zg}", 1)
        for value in ticks(*xs, int((right - left) / 60)):
            x = place(value, 0)[0]
            painter.setPen(pen(GRID))
            painter.drawPolyline(polygon((x, x), (top, bottom)))
            self.write(painter, x, bottom + 0.8 * line, f"{value:zg}", 0.5)
        probe = chart.marker
        if self._pointer is not None and left <= self._pointer <= right:
            probe = float(np.interp(self._pointer, (left, right), xs))
        if probe is not None:
            x = place(probe, 0)[0]
            painter.setPen(pen(INK, dashed=True))
            painter.drawPolyline(polygon((x, x), (top, bottom)))
            self.write(painter, self.width() - 4, 0.7 * line, tr("at {place}", place=figure(probe)), 1)
        for number, curve in enumerate(chart.curves):
            colour = curve.colour or SERIES[number % len(SERIES)]
            _trace(painter, curve, colour, place)
            if curve.label:
                start, end, row = places.pop(0)
                painter.drawPolyline(polygon((start, start + 20), (row, row)))
                room = end - start - 28 - metrics.horizontalAdvance("-00000")
                self.write(painter, start + 25, row, metrics.elidedText(curve.label, Qt.ElideRight, room))
                if probe is not None and np.isfinite(value := np.interp(probe, curve.x, curve.y)):
                    self.write(painter, end, row, figure(float(value)), 1)


def _trace(painter: Any, curve: Curve, colour: Colour, place: Any) -> None:
    for run in runs(np.isfinite(curve.y)):
        x, y = place(curve.x[run], curve.y[run])
        if curve.filled:
            zero = place(0, 0)[1]
            painter.setPen(Qt.NoPen)
            painter.setBrush(QtGui.QColor(*colour, 40))
            painter.drawPolygon(polygon([x[0], *x, x[-1]], [zero, *y, zero]))
        painter.setPen(pen(colour, 1.8, dashed=curve.dashed))
        painter.drawPolyline(polygon(x, y))
    painter.setPen(pen(colour, 1.8, dashed=curve.dashed))


def _extent(arrays: Sequence[Array], margin: float) -> tuple[float, float]:
    values = np.concatenate(arrays)
    low, high = float(values[np.isfinite(values)].min()), float(values[np.isfinite(values)].max())
    room = margin * (high - low) if high - low > 1e-6 else 1.0
    return low - room, high + room
