"""Every way in which the beam can fail, and what became of each."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.coverage.row import Covered
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.note.content import Block, Cell, Grid, Marked, Paragraph

_TONES = {Covered.NOT_CHECKED: "open", Covered.WAIVED: "open"}
"""None is green: a mode that is checked may still fail."""


def coverage(results: Results, tr: Language) -> Iterator[Block]:
    if not results.coverage:
        return
    yield Paragraph(
        tr(
            "Each way in which the beam can fail is in one of five states. Checked: the chapter of checks "
            "gives the result. Screened: the criterion stated shows that no check is needed. Not checked: a "
            "check is needed and was not made. Waived: the engineer takes it over. Outside: the program "
            "cannot know, and it is left to the engineer. Screened and outside modes are not counted as "
            "checks that are met."
        )
    )
    rows: list[list[Cell]] = [
        [tr(row.title), Marked(tr(row.state.value), _TONES.get(row.state, "")), tr.name(row.detail)]
        for row in results.coverage
    ]
    yield Grid([tr("Failure mode"), tr("State"), tr("Detail")], rows, "l")
