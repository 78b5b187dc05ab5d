"""The elevation and the plan, stretched so that a slender beam fills them. Handles are dragged here too."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from prestress_wb.core.arrays import Array, runs
from prestress_wb.core.design.path_editing.handles import X, Y, Z
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.cables import Cable, cables_of
from prestress_wb.core.mechanics.properties import Properties
from prestress_wb.core.model.geometry import SAME_PLACE
from prestress_wb.document import family
from prestress_wb.gui import palette, selection
from prestress_wb.gui.editing import guides, look
from prestress_wb.gui.editing.pointer import KEY_EVENTS, MOUSE_EVENTS, PULL, Pointer, nearest, pixel_of
from prestress_wb.gui.editing.session import Session
from prestress_wb.gui.editing.strip import LEFT, Strip, Subject, label
from prestress_wb.gui.editing.viewport import open_editor
from prestress_wb.gui.plot import ticks
from prestress_wb.gui.qt import Qt, QtCore, QtGui, later
from prestress_wb.gui.scene import pattern
from prestress_wb.gui.text import tr
from prestress_wb.gui.verdict import UNKNOWN, swatch

VERDICT_TOP, VERDICT_HEIGHT = 4, 14
_CONCRETE, _FAINT = (241, 240, 236), (175, 175, 175)


class Diagram(Strip):
    axes = (X, Z)

    def __init__(self, least_height: int) -> None:
        super().__init__(least_height)
        self._pointer = Pointer()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.ClickFocus)
        self.setContextMenuPolicy(Qt.PreventContextMenu)

    def show_subject(self, subject: Subject | None) -> None:
        if subject:
            bounds = np.array([s.bounds for p in subject.model.geometry.pieces for s in (p.first, p.last)])
            low, high = bounds[:, self.axes[1] - 1].min(), bounds[:, self.axes[1] + 1].max()
            topping = subject.model.topping if self.axes[1] == Z else None
            self.limits = low, high + (topping.thickness if topping else 0)
            # An external tendon may pass under the soffit. The scale never changes under a drag.
            if session := subject.session:
                held = session.drag.move.tendon if session.drag else session.tendon
                values = [point[self.axes[1]] for point in getattr(held.path, "points", ())]
                self.limits = min([self.limits[0], *values]), max([self.limits[1], *values])
        super().show_subject(subject)

    def pixels(self, points: Array) -> Array:
        return self.place(points[..., X], points[..., self.axes[1]])

    def point(self, pixel: Array, through: Array) -> Array:
        origin, scale = self.frame
        found = np.array(through, float)
        found[list(self.axes)] = (pixel - origin) / scale
        return found

    def event(self, event: Any) -> bool:
        kind = event.type()
        if kind in MOUSE_EVENTS:
            self._mouse(event)
            return True
        return (kind in KEY_EVENTS and self._key(event)) or bool(super().event(event))

    def draw(self, painter: Any, subject: Subject) -> None:
        geometry = subject.model.geometry
        x = np.column_stack([geometry.joints[:-1] + SAME_PLACE, geometry.joints[1:] - SAME_PLACE]).ravel()
        edges = geometry.edges_at(x)
        corners = edges[..., self.axes[1] - 1]
        low, high = corners.min(axis=1), corners.max(axis=1)
        self.shade(painter, x, low, high, _CONCRETE)
        for piece in range(0, len(x), 2):
            for levels in {*map(tuple, corners[piece : piece + 2].T.tolist())}:
                self.stroke(painter, x[piece : piece + 2], levels, (215, 215, 212))
        self.stroke(painter, [*x, *x[::-1], x[0]], [*low, *high[::-1], low[0]], palette.GREY)
        section = Properties.of_edges(edges)
        centre = section.centroid if self.axes[1] == Z else section.centroid_y
        self.stroke(painter, x, centre, _FAINT, 1, Qt.DashDotLine)
        for value in ticks(*self.limits, (self.height() - sum(self.margins)) / 22):
            label(painter, LEFT - 10, self.place(0, value)[1], f"{value:zg}", -1, palette.GREY)
        self.annotate(painter, subject, x, low, high)
        self._draw_tendons(painter, subject)

    def annotate(self, painter: Any, subject: Subject, x: Array, low: Array, high: Array) -> None:
        self._title(painter, tr("Plan, y"))

    def _title(self, painter: Any, text: str) -> None:
        painter.save()
        painter.translate(14, (self.height() + self.margins[0] - self.margins[1]) / 2)
        painter.rotate(-90)
        label(painter, 0, 0, text)
        painter.restore()

    def _draw_tendons(self, painter: Any, subject: Subject) -> None:
        session, supports = subject.session, subject.model.beam.support_positions
        for index, cable in _cables(subject):
            if not (session and index == session.index):
                self._draw_cable(painter, cable, look.OTHERS, 1.2)
        if session is None:
            return
        for cable in cables_of(session.drag.move.tendon, supports) if session.drag else ():
            self._draw_cable(painter, cable, look.EDITED, 1, Qt.DotLine)
        for cable in session.cables:
            self._draw_cable(painter, cable, look.EDITED, 2.4 if len(cable.offsets) == 1 else 1.4)
        for number, handle in enumerate(session.handles):
            picture = look.handle_picture(handle.role, number == session.selected, self.devicePixelRatioF())
            corner = self.pixels(np.array(handle.point)) - look.HANDLE_SIZE / 2
            painter.drawImage(QtCore.QPointF(*corner.tolist()), picture)

    def _draw_cable(self, painter: Any, cable: Cable, *pen: Any) -> None:
        points = look.curve(cable.trajectory, max(8, 40 // len(cable.trajectory.joints)))
        for offset in cable.offsets if self.axes[1] == Y else (0.0,):
            self.stroke(painter, points[:, X], points[:, self.axes[1]] + offset, *pen)

    def _session(self) -> Session | None:
        return Session.active if self.subject and self.subject.session is Session.active else None

    def _mouse(self, event: Any) -> None:
        session, subject = self._session(), self.subject
        if session is None:
            self._pointer.let_go(self)
        elif self._pointer.mouse(session, self, self, event):
            return
        if subject and event.type() == QtCore.QEvent.MouseButtonDblClick:
            near = [(nearest(cable.trajectory, self, pixel_of(event))[0], n) for n, cable in _cables(subject)]
            distance, index = min(near, default=(np.inf, 0))
            if distance <= PULL:
                beam = session.beam if session else selection.current_beam()
                later(lambda: open_editor(family.children(beam, "Tendon")[index]))

    def _key(self, event: Any) -> bool:
        session, across = self._session(), self.axes[1]
        if session is None:
            return False
        if self._pointer.key(session, event):
            return True
        arrows = {
            Qt.Key_Left: (X, -1),
            Qt.Key_Right: (X, 1),
            Qt.Key_Up: (across, 1),
            Qt.Key_Down: (across, -1),
        }
        step = next((step for key, step in arrows.items() if event.key() == key), None)
        if step and event.type() == QtCore.QEvent.KeyPress:
            session.nudge(*step)
            return True
        return False


class Plan(Diagram):
    axes = (X, Y)


class Elevation(Diagram):
    margins = (VERDICT_TOP + VERDICT_HEIGHT + 10, 28)

    def annotate(self, painter: Any, subject: Subject, x: Array, low: Array, high: Array) -> None:
        model, scale = subject.model, self.frame[1]
        self._title(painter, tr("z, depth × {times:.1f}", times=-scale[1] / scale[0]))
        if model.topping:
            self.shade(painter, x, high, high + model.topping.thickness, palette.CONCRETE, 0.55)
        for support, place in zip(model.beam.supports, model.beam.support_positions, strict=True):
            if support.kind != "free":
                left, top = self.place(place, np.interp(place, x, low)).tolist()
                painter.setPen(Qt.NoPen)
                painter.setBrush(QtGui.QColor(*palette.GREY))
                corners = (left, top), (left - 6, top + 10), (left + 6, top + 10)
                painter.drawPolygon(QtGui.QPolygonF([QtCore.QPointF(*corner) for corner in corners]))
        for value in ticks(x[0] - 1, x[-1] + 1, self.width() / 70):
            label(painter, self.place(value, 0)[0], self.height() - 9, f"{value / 1000:zg}", 0, palette.GREY)
        label(painter, 4, self.height() - 9, tr("x (m)"), 1)
        self._draw_verdict(painter, subject)
        bands, lines = guides.figure(subject.results) if subject.results else ((), ())
        for band in bands:
            self.shade(painter, *band)
        for line in lines:
            self.stroke(
                painter, line.x, line.z, line.colour, 1.4, Qt.DashLine if line.dashed else Qt.SolidLine
            )

    def _draw_verdict(self, painter: Any, subject: Subject) -> None:
        label(painter, 4, VERDICT_TOP + VERDICT_HEIGHT / 2, tr("Verdict"), 1)
        levels, missing = subject.verdict
        left, right = self.place(subject.model.geometry.joints[[0, -1]], 0)[:, 0]
        step = (right - left) / pattern.COLUMNS
        layers = [(level, levels == level, 0) for level in range(len(palette.COLOURS))]
        layers += [(UNKNOWN, missing & (levels == 0), 0), (UNKNOWN, missing, VERDICT_HEIGHT * 2 // 3)]
        for level, flags, inset in layers:
            for run in runs(flags):
                start, end = int(left + run.start * step), int(left + run.stop * step) + 1
                box = QtCore.QRect(start, VERDICT_TOP + inset, end - start, VERDICT_HEIGHT - inset)
                painter.drawTiledPixmap(box, swatch(level, 16, 16))


def _cables(subject: Subject) -> Iterator[tuple[int, Cable]]:
    for index, tendon in enumerate(subject.model.tendons):
        with suppress(InputError):
            for cable in cables_of(tendon, subject.model.beam.support_positions):
                yield index, cable
