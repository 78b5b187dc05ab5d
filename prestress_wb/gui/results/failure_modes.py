"""The tab that says what became of each way in which the beam can fail."""

from __future__ import annotations

from html import escape
from typing import Any

from prestress_wb.core.coverage.row import Coverage, Covered
from prestress_wb.core.results import Results
from prestress_wb.document.properties import Object
from prestress_wb.gui.qt import QtWidgets
from prestress_wb.gui.results.tabs import Tab, stacked
from prestress_wb.gui.text import tr

_HEADINGS = {
    Covered.NOT_CHECKED: "Not checked",
    Covered.WAIVED: "Waived by the engineer",
    Covered.OUTSIDE: "Outside the program's scope",
    Covered.SCREENED: "Screened out: no check is needed",
    Covered.CHECKED: "Checked: the list gives the result",
}
"""Those that need the engineer come first."""


class FailureModesTab(Tab):
    title = "Failure modes"
    order = 5

    def build(self) -> Any:
        self.text = QtWidgets.QTextBrowser()
        self._shown: tuple[Coverage, ...] | None = None
        return stacked(self.text)

    def show(self, beam: Object, results: Results) -> None:
        if results.coverage == self._shown:
            return
        self._shown = results.coverage
        scrolled = self.text.verticalScrollBar().value()
        self.text.setHtml(_table(results.coverage))
        self.text.verticalScrollBar().setValue(scrolled)


def _table(coverage: tuple[Coverage, ...]) -> str:
    lines = []
    for state, heading in _HEADINGS.items():
        rows = [row for row in coverage if row.state is state]
        if rows:
            lines.append(f'<tr><td colspan="2"><b>{escape(tr(heading))} ({len(rows)})</b></td></tr>')
        for row in rows:
            name = escape(tr(row.title))
            if state in (Covered.NOT_CHECKED, Covered.WAIVED):  # A waiver of the whole mode needs its id.
                name += f" <small>({escape(row.id)})</small>"
            title = f'<td width="36%" style="padding-left: 14px">{name}</td>'
            lines.append(f"<tr>{title}<td>{escape(tr(row.detail))}</td></tr>")
    return f'<table width="100%" cellspacing="0" cellpadding="3">{"".join(lines)}</table>'
