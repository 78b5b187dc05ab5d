"""Page one: what was waived, what fails, what governs, and what was not checked."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb import __version__
from prestress_wb.core.check import Check, Status
from prestress_wb.core.model import Project
from prestress_wb.core.model.fields import specs
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.note.chapters.checks import check_table, extent_not_checked, families
from prestress_wb.exchange.note.content import Block, Bullets, Grid, Heading, Paragraph
from prestress_wb.exchange.note.picture import elided
from prestress_wb.exchange.verdict import waiver_lines

_MOST_FAILURES = 10
"""More would push what was not checked off the first page."""


def summary(results: Results, tr: Language) -> Iterator[Block]:
    if waivers := waiver_lines(results, tr):
        yield Heading(tr("Waived by the engineer"))
        yield Paragraph(tr("The program did not make these checks; the engineer does:"), tone="open")
        yield Bullets(waivers)
    yield Heading(tr("Governing checks"))
    failed = _worst_first([check for check in results.checks if check.status is Status.FAIL])
    if failed:
        yield check_table(failed[:_MOST_FAILURES], tr)
    else:
        worst = (
            _worst_first([c for c in own if c.status is Status.PASS]) for own in families(results).values()
        )
        yield check_table(_worst_first([own[0] for own in worst if own]), tr)
    if len(failed) > _MOST_FAILURES:
        more = "Other checks that fail, listed in the chapter of checks: {count}."
        yield Paragraph(tr(more, count=len(failed) - _MOST_FAILURES), tone="fail")
    yield Heading(tr("Not checked"))
    yield from _not_checked(results, tr)
    if results.warnings:
        yield Heading(tr("Warnings"))
        yield Bullets([tr(warning) for warning in results.warnings])
    yield Heading(tr("Issue"))
    yield _issue(results, tr)
    if tr.code != "en":
        yield Paragraph(tr("This translation was written by a language model."), small=True)


def _not_checked(results: Results, tr: Language) -> Iterator[Block]:
    open_checks = [c for c in results.checks if c.missing.any() and c.status is not Status.WAIVED]
    if open_checks:
        yield Paragraph(tr("These checks are needed and could not be made:"), tone="open")
        yield Bullets([_open_line(check, tr) for check in open_checks])
    yield Paragraph(tr("Outside the program's scope, and left to the engineer:"))
    yield Bullets([Verbatim(" · ".join(map(tr, results.out_of_scope)))])


def _worst_first(checks: list[Check]) -> list[Check]:
    """A rule that is simply met, such as a cover, comes last."""
    return sorted(checks, key=lambda c: (c.detailing and c.status is not Status.FAIL, -(c.worst or 0)))


def _open_line(check: Check, tr: Language) -> str:
    extent = extent_not_checked(check, tr)
    return tr("{title} ({extent}): {reason}", title=tr(check.title), extent=extent, reason=tr(check.reason))


def _issue(results: Results, tr: Language) -> Grid:
    project, labels = results.model.project, specs(Project)

    def entry(name: str) -> list[str]:
        return [tr(labels[name].label), Verbatim(elided(getattr(project, name), 200))]

    signature = [tr("Signature"), "…" * 14]
    rows = [
        entry("title") + entry("number"),
        entry("client") + entry("revision"),
        entry("office") + entry("date"),
        [tr("Code"), Verbatim(results.model.code), tr("Program"), f"Prestress {__version__}"],
        entry("author") + signature,
        entry("checker") + signature,
    ]
    return Grid((), rows, "l", even=True)
