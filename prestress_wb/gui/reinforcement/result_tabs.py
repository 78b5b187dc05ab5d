"""The tab that lists the groups of bars, with the steel that each must give."""

from __future__ import annotations

from typing import Any

from prestress_wb.core.check import PASS_LIMIT
from prestress_wb.core.results import Results
from prestress_wb.document import family
from prestress_wb.document.properties import Object
from prestress_wb.gui import command, selection
from prestress_wb.gui.qt import Qt, QtGui, QtWidgets, plain_label
from prestress_wb.gui.results.tabs import Tab, stacked
from prestress_wb.gui.text import sentence, tr

_HEADINGS = ("Mark", "Role", "Bars", "Number", "Mass (kg)", "Required", "Provided", "Origin")
_FIGURES = range(3, 7)


class BarsTab(Tab):
    title, order = "Bars", 58

    def build(self) -> Any:
        self.table, self._note = QtWidgets.QTableWidget(0, len(_HEADINGS)), plain_label()
        self.table.setHorizontalHeaderLabels([tr(heading) for heading in _HEADINGS])
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.table.fontMetrics().height() + 8)
        self.table.cellDoubleClicked.connect(self._edit)
        return stacked(self.table, self._note)

    def show(self, beam: Object, results: Results) -> None:
        found = results.reinforcement
        self.table.setRowCount(len(found.cage.groups))
        for row, bars in enumerate(found.cage.placed):
            group, size = bars.group, f"Ø{bars.group.diameter:zg}"
            required, provided, unit = found.areas(group)
            if group.is_link and not group.at:
                size = tr("{size} at {pitch:.0f} mm", size=size, pitch=bars.formwork.pitch(group))
            cells = (
                group.name,
                sentence(group.role) + (f", {tr(group.part)}" if "part" not in group.unused_fields() else ""),
                size,
                str(sum(each.count for each in bars.sets)),
                f"{sum(each.mass for each in bars.sets):z.0f}",
                *(f"{area / unit.scale:z.0f} {unit.symbol}" for area in (required, provided)),
                tr("Yours") if group.is_users else tr("Automatic"),
            )
            for column, text in enumerate(cells):
                cell = QtWidgets.QTableWidgetItem(text)
                if column in _FIGURES:
                    cell.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
                if required > provided * PASS_LIMIT:
                    cell.setForeground(QtGui.QColor(200, 0, 0))
                self.table.setItem(row, column, cell)
        self.table.resizeColumnsToContents()
        self._note.setText(
            tr("{mass:.0f} kg in all. Double-click a group to change it.", mass=found.mass)
            if found.cage.groups
            else tr("No bars are placed yet.")
        )

    def _edit(self, row: int, _: int) -> None:
        beam = selection.current_beam()
        for obj in family.children(beam, "BarGroup")[row : row + 1] if beam else ():
            command.edit(obj)


TABS = [BarsTab()]
