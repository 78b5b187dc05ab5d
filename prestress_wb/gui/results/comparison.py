"""The tab that puts the beam's checks under every code side by side."""

from __future__ import annotations

from typing import Any

from prestress_wb.core.check import Check
from prestress_wb.core.comparison import Comparison, compare_codes
from prestress_wb.core.errors import InputError
from prestress_wb.core.results import Results
from prestress_wb.document.properties import Object
from prestress_wb.gui.feedback import error_text
from prestress_wb.gui.qt import QtGui, QtWidgets, plain_label
from prestress_wb.gui.results.check_list import check_tip
from prestress_wb.gui.results.tabs import Tab, stacked
from prestress_wb.gui.text import tr
from prestress_wb.gui.verdict import level_of, swatch, utilisation_text, verdict


class ComparisonTab(Tab):
    title, order = "Compare codes", 90

    def build(self) -> Any:
        self.table, self.note = QtWidgets.QTreeWidget(), plain_label()
        self.table.setRootIsDecorated(False)
        self.table.setAlternatingRowColors(True)
        self._compared: Results | None = None
        return stacked(self.table, self.note)

    def show(self, beam: Object, results: Results) -> None:
        if results is self._compared:
            return
        scrolled = self.table.verticalScrollBar().value()
        self.table.clear()
        try:
            self._fill(compare_codes(results.model), results.model.code)
        except InputError as error:
            self.note.setText(error_text(error))
        self._compared = results
        self.table.doItemsLayout()
        self.table.verticalScrollBar().setValue(scrolled)

    def _fill(self, comparison: Comparison, own: str) -> None:
        self.table.setHeaderLabels([tr("Check"), *comparison.outcomes])
        notes = [tr("Codes other than {code} take their default parameters.", code=own)]
        head = QtWidgets.QTreeWidgetItem(self.table, [tr("Verdict")])
        for column, (code, outcome) in enumerate(comparison.outcomes.items(), start=1):
            found = verdict(outcome)
            head.setText(column, found.word)
            head.setIcon(column, QtGui.QIcon(swatch(found.level)))
            if isinstance(outcome, InputError):
                notes.append(f"{code}: {found.detail}")
        for row in comparison.rows:
            item = QtWidgets.QTreeWidgetItem(self.table, [tr(row.title)])
            pairs = zip(row.checks, comparison.outcomes.values(), strict=True)
            for column, (check, outcome) in enumerate(pairs, start=1):
                _show_check(item, column, check, outcome)
        self.table.resizeColumnToContents(0)
        for column in range(1, self.table.columnCount()):
            self.table.setColumnWidth(column, 170)
        self.note.setText(" ".join(notes))


def _show_check(item: Any, column: int, check: Check | None, outcome: Results | InputError) -> None:
    if check is None or isinstance(outcome, InputError):
        item.setText(column, "–")
        return
    item.setText(
        column,
        f"{tr(check.status.value)}  {utilisation_text(check).strip('–')}".strip(),
    )
    item.setIcon(column, QtGui.QIcon(swatch(level_of(check))))
    item.setToolTip(column, check_tip(check, outcome))
