"""The list of a beam's checks, with those that need the engineer first."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from html import escape
from typing import Any, NamedTuple

from prestress_wb.core.check import Check, Status
from prestress_wb.core.codes.sources import source_of_check
from prestress_wb.core.results import Results
from prestress_wb.gui.qt import Qt, QtGui, QtWidgets
from prestress_wb.gui.text import source_text, tr
from prestress_wb.gui.verdict import level_of, swatch, utilisation_text


class Waivable(NamedTuple):
    """A check that can be taken over, or a waiver that the beam has."""

    id: str
    title: str
    why: str = ""
    """Why the program did not make the check."""
    reason: str = ""
    """The engineer's, once it is waived."""


class CheckList(QtWidgets.QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setHeaderLabels([tr("Check"), tr("Ratio"), tr("x (m)")])
        self.setIndentation(10)
        self.setWordWrap(True)
        self.header().setStretchLastSection(False)
        for column, mode in enumerate(
            (QtWidgets.QHeaderView.Stretch, *[QtWidgets.QHeaderView.ResizeToContents] * 2)
        ):
            self.header().setSectionResizeMode(column, mode)
        self.header().sectionResized.connect(lambda *_: self.scheduleDelayedItemsLayout())
        self.rows: dict[str, Any] = {}
        self.waivable: dict[str, Waivable] = {}
        """By the key of their row."""
        self._groups: dict[str, Any] = {}
        self._closed = {"Assumptions"}

    def chosen(self) -> str:
        """The key of the chosen row, if it has one. That of a check is its id."""
        return (self.currentItem() and self.currentItem().data(0, Qt.UserRole)) or ""

    def chosen_waivable(self) -> Waivable | None:
        return self.waivable.get(self.chosen())

    def fill(self, results: Results | None, chosen: str) -> None:
        scrolled = self.verticalScrollBar().value()
        for title, group in self._groups.items():
            (self._closed.discard if group.isExpanded() else self._closed.add)(title)
        self.blockSignals(True)
        self.rows, self._groups = {}, {}
        self.waivable = {}
        self.clear()
        if results:
            ranked = sorted(results.checks, key=lambda check: (check.detailing, -(check.worst or 0)))
            for title, status in (("Failing", Status.FAIL), ("Not checked", Status.NOT_CHECKED)):
                self._group(title, (self._row(check, results) for check in ranked if check.status is status))
            self._group("Waived by the engineer", self._waivers(results))
            self._group("Warnings", map(_note, results.warnings))
            passing = (check for check in ranked if check.status is Status.PASS)
            self._group("Passing", (self._row(check, results) for check in passing))
            self._group("Outside the program's scope", map(_note, results.out_of_scope))
            self._group("Assumptions", map(_note, results.assumptions))
        if chosen in self.rows:
            self.setCurrentItem(self.rows[chosen])
        self.blockSignals(False)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def _group(self, title: str, items: Iterable[Any]) -> None:
        if children := list(items):
            group = self._groups[title] = QtWidgets.QTreeWidgetItem(self, [f"{tr(title)} ({len(children)})"])
            font = group.font(0)
            font.setBold(True)
            group.setFont(0, font)
            for child in children:
                group.addChild(child)
            group.setExpanded(title not in self._closed)

    def _waivers(self, results: Results) -> Iterator[Any]:
        """The waived checks, then the waivers that name none of them: a failure mode's, or an idle one."""
        others = {waiver.id: waiver for waiver in results.model.waivers}
        for check in results.waived:
            if others.pop(check.id.lower(), None):
                subject = Waivable(check.id.lower(), tr(check.title), tr(check.reason), check.waiver)
                self.waivable[check.id] = subject
            yield self._row(check, results)
        titles = {row.id: tr(row.title) for row in results.coverage}
        titles |= {check.id: tr(check.title) for check in results.checks}
        used = {check.waiver for check in results.waived}
        modes = {row.id for row in results.coverage}
        for id, waiver in others.items():
            title = titles.get(id, id)
            in_use = id in modes and waiver.reason in used
            heading = tr("Waiver of a failure mode: {title}" if in_use else "No effect: {title}", title=title)
            row = QtWidgets.QTreeWidgetItem([f"{heading}\n“{waiver.reason}”"])
            row.setData(0, Qt.UserRole, f"waiver {id}")
            row.setToolTip(0, tip(heading, waiver.reason))
            self.waivable[f"waiver {id}"] = Waivable(id, title, reason=waiver.reason)
            yield row

    def _row(self, check: Check, results: Results) -> Any:
        reason = tr(check.reason) if check.status is not Status.PASS else ""
        if check.status is Status.WAIVED:
            reason = f"“{check.waiver}”"
        elif check.status is Status.NOT_CHECKED:
            self.waivable[check.id] = Waivable(check.id, tr(check.title), reason)
        place = f"{check.x[check.telling_station] / 1000:z.2f}"
        title = "\n".join(filter(None, (tr(check.title), reason)))
        row = self.rows[check.id] = QtWidgets.QTreeWidgetItem([title, utilisation_text(check), place])
        row.setIcon(0, QtGui.QIcon(swatch(level_of(check))))
        row.setData(0, Qt.UserRole, check.id)
        row.setToolTip(0, check_tip(check, results))
        for column in (1, 2):
            row.setTextAlignment(column, Qt.AlignRight | Qt.AlignVCenter)
        return row


def _note(text: str) -> Any:
    row = QtWidgets.QTreeWidgetItem([tr(text)])
    row.setToolTip(0, tip(tr(text)))
    return row


def check_tip(check: Check, results: Results) -> str:
    source = source_text(source_of_check(results.model, check))
    return tip(tr(check.title), tr(check.clause), source, tr(check.reason), check.waiver)


def tip(*lines: str) -> str:
    return "<p>" + "<br>".join(escape(line) for line in lines if line) + "</p>"
