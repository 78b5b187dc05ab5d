"""Results as a few lines for a terminal."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Iterator

from prestress_wb.core.check import Check, Status
from prestress_wb.core.coverage.row import Covered
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.verdict import waiver_lines

_MARKS = {
    Status.PASS: "pass",
    Status.FAIL: "FAIL",
    Status.NOT_CHECKED: "NOT CHECKED",
    Status.WAIVED: "WAIVED",
}
_MODES = {
    Covered.SCREENED: "Failure modes screened out",
    Covered.WAIVED: "Failure modes waived",
    Covered.OUTSIDE: "Outside the program's scope",
}
_COLUMNS = 110


def summary(results: Results) -> str:
    tr = Language()
    width = max(len(check.id) for check in results.checks)
    lines = [f"{results.model.name} ({results.model.code})", ""]
    lines.append(f"  {'check':{width}}  {'status':11}  {'use':>6}  {'x (m)':>7}  demand / limit")
    lines += [_row(check, width, tr) for check in results.checks]
    lines += ["", *(f"Warning: {tr(warning)}" for warning in results.warnings)]
    lines += [*_modes(results, tr), "", *waiver_list(results), _tally(results)]
    return "\n".join(lines)


def waiver_list(results: Results) -> list[str]:
    """A heading and a line for each reason, or nothing."""
    lines = [f"  - {line}" for line in waiver_lines(results, Language())]
    return ["Waived by the engineer:", *lines] if lines else []


def _modes(results: Results, tr: Language) -> Iterator[str]:
    for state, heading in _MODES.items():
        if titles := [tr(row.title) for row in results.coverage if row.state is state]:
            yield f"{heading}:"
            yield from textwrap.wrap("; ".join(titles), _COLUMNS, initial_indent="  ", subsequent_indent="  ")


def _tally(results: Results) -> str:
    counts = Counter(check.status for check in results.checks)
    line = (
        f"{results.status.upper()}: {counts[Status.PASS]} checks pass, {counts[Status.FAIL]} fail, "
        f"{counts[Status.NOT_CHECKED]} not checked"
    )
    return f"{line}, {counts[Status.WAIVED]} waived" if results.waived else line


def _row(check: Check, width: int, tr: Language) -> str:
    station = check.telling_station
    start = f"  {check.id:{width}}  {_MARKS[check.status]:11}"
    place = f"{check.x[station] / 1000:z7.2f}"
    if check.status in (Status.NOT_CHECKED, Status.WAIVED):
        return f"{start}  {'':6}  {place}  {tr(check.reason)}"
    unit = check.demand.unit
    demand, limit = (
        check.along(formula.result)[station] / unit.scale for formula in (check.demand, check.limit)
    )
    return (
        f"{start}  {check.worst:z6.3f}  {place}  {_number(demand)} / {_number(limit)} {unit.symbol}".rstrip()
    )


def _number(value: float) -> str:
    return f"{value:z.0f}" if abs(value) >= 100 else f"{value:z.2f}"
