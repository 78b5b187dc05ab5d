"""The path's points as cells: typed exactly, copied to a spreadsheet and pasted from one."""

from __future__ import annotations

from typing import Any

from prestress_wb.core.design.path_editing.cells import read_cells, with_cells
from prestress_wb.core.design.path_editing.handles import X
from prestress_wb.core.errors import within
from prestress_wb.core.model import Courtot
from prestress_wb.core.model.paths import Points
from prestress_wb.core.model.units import LENGTH
from prestress_wb.gui import palette
from prestress_wb.gui.editing.session import Session
from prestress_wb.gui.forms.numbers import number_text, read_cell
from prestress_wb.gui.qt import Qt, QtGui, QtWidgets
from prestress_wb.gui.text import tr

_MOST_ROWS_SHOWN = 9


class PointTable(QtWidgets.QTableWidget):
    def __init__(self, session: Session) -> None:
        super().__init__(0, 3)
        self._session, self._filling = session, False
        self._shown: Points = ()
        self._kind = type(session.tendon.path)
        self.setHorizontalHeaderLabels([tr("{axis} (mm)", axis=axis) for axis in "xyz"])
        self.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.setToolTip(tr("Type a length in any unit, such as 0,12 m, or paste cells from a spreadsheet"))
        self.itemChanged.connect(self._typed)
        self.currentCellChanged.connect(self._entered)

    def refresh(self) -> None:
        session, points = self._session, self._points()
        self._filling = True
        if type(session.tendon.path) is not self._kind:
            self._kind, self._shown = type(session.tendon.path), ()
        if len(points) != self.rowCount():
            self.setRowCount(len(points))
            rows = min(len(points), _MOST_ROWS_SHOWN) * self.verticalHeader().defaultSectionSize()
            self.setFixedHeight(rows + self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth())
        for row, point in enumerate(points):
            if self._shown[row : row + 1] != (point,):
                for axis, value in enumerate(point):
                    self._fill(row, axis, value)
        self._shown = points
        if session.handle and session.handle.row != self.currentRow():
            self.setCurrentCell(session.handle.row, 2)
        self._filling = False

    def event(self, event: Any) -> bool:
        if event.type() == event.Type.ShortcutOverride and _is_ours(event):
            event.accept()  # Or FreeCAD would paste objects, and turn the view at each digit.
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QtGui.QKeySequence.Paste):
            self.paste()
        elif event.matches(QtGui.QKeySequence.Copy):
            self._copy()
        elif event.matches(QtGui.QKeySequence.Delete):
            self._session.remove_point()
        elif event.key() not in (Qt.Key_Return, Qt.Key_Enter):  # These would close the panel.
            super().keyPressEvent(event)

    def paste(self, *, whole: bool = False) -> None:
        """At the first selected cell or, for a whole path, at the top."""
        session, cells = self._session, [(index.row(), index.column()) for index in self.selectedIndexes()]
        row, column = (0, 0) if whole else min(cells, default=(0, 0))
        with session.attempt(), within(tr("Pasted cells")):
            pasted = read_cells(QtWidgets.QApplication.clipboard().text(), column)
            session.set_path(with_cells(session.tendon.path, pasted, row), tr("Paste tendon points"))

    def _points(self) -> Points:
        path = self._session.tendon.path
        if isinstance(path, Courtot):
            return tuple(handle.point for handle in self._session.handles[: len(path.heights)])
        return path.points

    def _fill(self, row: int, axis: int, value: float) -> None:
        if self.item(row, axis) is None:
            self.setItem(row, axis, QtWidgets.QTableWidgetItem())
        item = self.item(row, axis)
        item.setText(_text(value))
        item.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
        derived = axis == X and isinstance(self._session.tendon.path, Courtot)
        shown = Qt.ItemIsSelectable | Qt.ItemIsEnabled
        item.setFlags(shown if derived else shown | Qt.ItemIsEditable)
        item.setData(Qt.ForegroundRole, QtGui.QColor(*palette.GREY) if derived else None)

    def _typed(self, item: Any) -> None:
        if self._filling or Session.active is not self._session:
            return
        session, row, axis = self._session, item.row(), item.column()
        self._shown = ()  # A refused cell goes back to its value.
        with session.attempt(), within(tr("Point {number}", number=row + 1)):
            cells = [{axis: read_cell(item.text(), LENGTH)}]
            session.set_path(with_cells(session.tendon.path, cells, row), tr("Edit tendon point"))

    def _entered(self, row: int, *_: int) -> None:
        if not self._filling:
            self._session.select_row(row)

    def _copy(self) -> None:
        rows: dict[int, list[str]] = {}
        for row, axis in sorted((index.row(), index.column()) for index in self.selectedIndexes()):
            rows.setdefault(row, []).append(self.item(row, axis).text())
        QtWidgets.QApplication.clipboard().setText("\n".join("\t".join(cells) for cells in rows.values()))


def _text(value: float) -> str:
    """Two decimals at most: "123,456" could not be told from thousands when it is pasted back."""
    return number_text(round(value, 2), LENGTH)


def _is_ours(event: Any) -> bool:
    keys = QtGui.QKeySequence
    typing = event.text().strip() and not event.modifiers() & (Qt.ControlModifier | Qt.AltModifier)
    return bool(typing) or any(event.matches(key) for key in (keys.Paste, keys.Copy, keys.Delete))
