"""What every issued document says of its beam: one line, and the waivers that go with it."""

from __future__ import annotations

from prestress_wb.core.check import Status
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim


def verdict(results: Results, tr: Language) -> str:
    found = [check.status for check in results.checks]
    waived = found.count(Status.WAIVED)
    if results.status == "pass" and waived:
        template = "PASSES WITH WAIVERS: {count} checks met, {waived} waived."
        return tr(template, count=found.count(Status.PASS), waived=waived)
    if results.status == "pass":
        return tr("PASSES: all {total} checks are met.", total=len(found))
    if results.status == "fail":
        template = "FAILS: {count} of {total} checks not met. Not for construction."
        counted = Status.FAIL
    else:
        template = "INCOMPLETE: {count} of {total} checks not made. Not for construction."
        counted = Status.NOT_CHECKED
    line = tr(template, count=found.count(counted), total=len(found))
    return Verbatim(f"{line} {tr('Waived: {count}.', count=waived)}") if waived else line


def waiver_lines(results: Results, tr: Language) -> list[Verbatim]:
    """One for each reason, after the titles of the checks that it takes over."""
    titles: dict[str, list[str]] = {}
    for check in results.waived:
        titles.setdefault(check.waiver, []).append(tr(check.title))
    return [
        tr("{checks} — “{reason}”", checks=Verbatim("; ".join(own)), reason=Verbatim(reason))
        for reason, own in titles.items()
    ]


def waiver_sentence(results: Results, tr: Language) -> str:
    """All the waivers, for a place that holds one text; empty if there is none."""
    lines = Verbatim(" · ".join(waiver_lines(results, tr)))
    return lines and tr("Waived by the engineer: {waivers}", waivers=lines)
