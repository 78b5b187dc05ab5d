"""Widgets for fields that hold several values."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from prestress_wb.core.errors import within
from prestress_wb.core.model.units import Unit
from prestress_wb.gui.forms.editor import ComboBox, Editor, small_button
from prestress_wb.gui.forms.numbers import number_text, read_cell
from prestress_wb.gui.qt import Qt, QtWidgets
from prestress_wb.gui.text import tr

_COLUMN_NAMES = {2: ("y", "z"), 3: ("x", "y", "z")}
_TABLE_ROWS = 8


class FixedList(Editor):
    """So many values, one under the other."""

    def __init__(self, items: Sequence[Editor]) -> None:
        super().__init__(stacked=True)
        self._items = items
        for item in items:
            item.changed.connect(self.announce)
            self.box.addWidget(item)

    def value(self) -> tuple[Any, ...]:
        return tuple(item.value() for item in self._items)

    def set_value(self, value: Sequence[Any]) -> None:
        for item, each in zip(self._items, value, strict=True):
            item.set_value(each)

    def part(self, name: str) -> Editor:
        return self._items[int(name) - 1]


class _Growing(Editor):
    """A list with buttons that add and remove an item."""

    def __init__(self, *, fixed: bool = False) -> None:
        super().__init__(stacked=True)
        self.add_button = small_button("+", tr("Add an item"), self._add)
        self.remove_button = small_button("−", tr("Remove an item"), self._remove)
        self.buttons = QtWidgets.QHBoxLayout()
        for button in () if fixed else (self.add_button, self.remove_button):
            self.buttons.addWidget(button)
        self.box.addLayout(self.buttons)

    def grow(self) -> None:
        raise NotImplementedError

    def shrink(self) -> None:
        raise NotImplementedError

    def _add(self, *_: object) -> None:
        self.grow()
        self.announce()

    def _remove(self, *_: object) -> None:
        self.shrink()
        self.announce()


class Column(_Growing):
    """Any number of plain values, one under the other."""

    def __init__(self, make: Callable[[], Editor], first: Any) -> None:
        super().__init__()
        self._make, self._last = make, first
        self._items: list[Editor] = []
        self.buttons.addStretch()

    def value(self) -> tuple[Any, ...]:
        values = tuple(item.value() for item in self._items)
        self._last = values[-1] if values else self._last
        return values

    def set_value(self, value: Sequence[Any]) -> None:
        while len(self._items) != len(value):
            self.grow() if len(self._items) < len(value) else self.shrink()
        for item, each in zip(self._items, value, strict=True):
            item.set_value(each)
            self._last = each

    def part(self, name: str) -> Editor:
        return self._items[int(name) - 1]

    def grow(self) -> None:
        item = self._make()
        item.set_value(self._last)
        item.changed.connect(self.announce)
        self.box.insertWidget(len(self._items), item)
        self._items.append(item)

    def shrink(self) -> None:
        if self._items:
            _discard(self._items.pop())


class Table(_Growing):
    """Rows of numbers, such as points."""

    wide = True

    def __init__(self, columns: int, unit: Unit) -> None:
        super().__init__()
        self._unit = unit
        self.input = QtWidgets.QTableWidget(0, columns)
        names = _COLUMN_NAMES.get(columns) or [str(number + 1) for number in range(columns)]
        self.input.setHorizontalHeaderLabels([f"{name} ({tr(unit.symbol)})" for name in names])
        self.input.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.input.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.input.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.input.itemChanged.connect(self.announce)
        self.box.insertWidget(0, self.input)
        self.buttons.addStretch()

    def value(self) -> tuple[tuple[float, ...], ...]:
        rows = []
        for row in range(self.input.rowCount()):
            with within(tr("row {number}", number=row + 1)):
                rows.append(tuple(self._read(row, column) for column in range(self.input.columnCount())))
        return tuple(rows)

    def set_value(self, value: Sequence[Sequence[float]]) -> None:
        if self.input.state() != QtWidgets.QAbstractItemView.EditingState:
            self.input.setRowCount(len(value))
            for row, numbers in enumerate(value):
                self._fill(row, numbers)
            self._fit()

    def grow(self) -> None:
        """The new row comes after the current one, half-way to the next."""
        count, current = self.input.rowCount(), self.input.currentRow()
        row = current if current >= 0 else count - 1
        near = [each for each in (row, row + 1) if 0 <= each < count]
        numbers = [
            sum(self.input.item(each, column).data(Qt.UserRole) for each in near) / max(len(near), 1)
            for column in range(self.input.columnCount())
        ]
        self.input.insertRow(row + 1)
        self._fill(row + 1, numbers)
        self._fit()

    def shrink(self) -> None:
        current = self.input.currentRow()
        self.input.removeRow(current if current >= 0 else self.input.rowCount() - 1)
        self._fit()

    def _read(self, row: int, column: int) -> float:
        cell = self.input.item(row, column)
        exact = float(cell.data(Qt.UserRole))
        return exact if cell.text() == number_text(exact, self._unit) else read_cell(cell.text(), self._unit)

    def _fill(self, row: int, numbers: Sequence[float]) -> None:
        self.input.blockSignals(True)
        for column, number in enumerate(numbers):
            cell = QtWidgets.QTableWidgetItem(number_text(number, self._unit))
            cell.setData(Qt.UserRole, float(number))
            cell.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
            self.input.setItem(row, column, cell)
        self.input.blockSignals(False)

    def _fit(self) -> None:
        rows = min(self.input.rowCount(), _TABLE_ROWS) * self.input.verticalHeader().defaultSectionSize()
        self.input.setFixedHeight(rows + self.input.horizontalHeader().sizeHint().height() + 4)


class Pages(_Growing):
    """Records or tables, shown one at a time. An item gets its widget when it is first shown."""

    wide = True

    def __init__(self, make: Callable[[], Editor], start: Callable[[Editor], None], *, fixed: bool) -> None:
        super().__init__(fixed=fixed)
        self._make, self._start = make, start
        self._items: list[Any] = []
        self.input = ComboBox()
        self.input.activated.connect(self._turn_to)
        self.buttons.insertWidget(0, self.input, 1)

    def value(self) -> tuple[Any, ...]:
        values = []
        for number, item in enumerate(self._items, start=1):
            with within(str(number)):
                values.append(item.value() if isinstance(item, Editor) else item)
        return tuple(values)

    def set_value(self, value: Sequence[Any]) -> None:
        for spare in self._items[len(value) :]:
            _discard(spare)
        kept, self._items = self._items[: len(value)], list(value)
        for index, item in enumerate(kept):
            if isinstance(item, Editor):
                item.set_value(value[index])
                self._items[index] = item
        self._turn_to(self.input.currentIndex())

    def part(self, name: str) -> Editor:
        self._turn_to(int(name) - 1)
        page: Editor = self._items[int(name) - 1]
        return page

    def grow(self) -> None:
        self._items.append(self._page())
        self._start(self._items[-1])
        self._turn_to(len(self._items) - 1)

    def shrink(self) -> None:
        if self._items:
            _discard(self._items.pop(self.input.currentIndex()))
            self._turn_to(self.input.currentIndex())

    def _page(self) -> Editor:
        page = self._make()
        page.changed.connect(self.announce)
        self.box.addWidget(page)
        return page

    def _turn_to(self, index: int) -> None:
        count = len(self._items)
        index = min(max(index, 0), count - 1)
        names = [tr("{number} of {count}", number=number + 1, count=count) for number in range(count)]
        if [self.input.itemText(row) for row in range(self.input.count())] != (names or [tr("none")]):
            self.input.clear()
            self.input.addItems(names or [tr("none")])
        self.input.setCurrentIndex(max(index, 0))
        if count and not isinstance(value := self._items[index], Editor):
            self._items[index] = self._page()
            self._items[index].set_value(value)
        for number, item in enumerate(self._items):
            if isinstance(item, Editor):
                item.setVisible(number == index)


def _discard(item: Any) -> None:
    if isinstance(item, Editor):
        item.hide()
        item.deleteLater()
