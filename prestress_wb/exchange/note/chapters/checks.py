"""Every check record: first as a list, then each with its workings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from prestress_wb.core.arrays import runs
from prestress_wb.core.check import Check, Status
from prestress_wb.core.codes.sources import source_of_check
from prestress_wb.core.provenance import Provenance
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.note import picture
from prestress_wb.exchange.note.chapters.places import metres, place
from prestress_wb.exchange.note.chart import Curve, chart
from prestress_wb.exchange.note.content import Block, Card, Cell, Figure, Grid, Heading, Marked, Paragraph
from prestress_wb.exchange.note.workings import equation, quantity_text, utilisation_text

FAMILIES = {
    "stress": "Normal stresses",
    "crack": "Cracking",
    "bending": "Ultimate bending",
    "shear": "Shear",
    "deflection": "Deflections",
    "layout": "Layout of the tendons",
    "anchorage": "Anchorage zones",
    "stability": "Stability",
    "local": "Local effects",
    "durability": "Durability",
    "input": "Doubtful input",
    "support": "Support zones",
    "bars": "Layout of the bars",
}
"""Headings, by the first word of a check's id. Any other word is its own heading."""
_VERDICTS = {
    Status.PASS: "Pass",
    Status.FAIL: "FAIL",
    Status.NOT_CHECKED: "NOT CHECKED",
    Status.WAIVED: "WAIVED",
}
_HIGHEST_DRAWN, _MOST_STRETCHES = 2.0, 2


def tone(status: str) -> str:
    return str(status) if status in ("pass", "fail") else "open"


def family(check: Check) -> str:
    return check.id.partition(".")[0]


def families(results: Results) -> dict[str, list[Check]]:
    found: dict[str, list[Check]] = {}
    for check in results.checks:
        title = FAMILIES.get(family(check)) or family(check).replace("_", " ").capitalize()
        found.setdefault(title, []).append(check)
    return found


def checks(results: Results, tr: Language) -> Iterator[Block]:
    yield Paragraph(
        tr(
            "Each check is made at every station and for every case; the workings are those of the worst. "
            "Values are substituted in N, mm, MPa and radians. A check is met while its utilisation u is "
            "at most 1."
        )
    )
    yield Figure(_utilisation(results, tr), tr("Highest utilisation along the beam, drawn up to 2"))
    yield check_table(results.checks, tr)
    for title, own in families(results).items():
        yield Heading(tr(title))
        yield from (_card(check, source_of_check(results.model, check), tr) for check in own)


def check_table(shown: Sequence[Check], tr: Language) -> Grid:
    rows: list[list[Cell]] = []
    for check in shown:
        station = check.telling_station
        demand, limit = (
            quantity_text(float(check.along(formula.result)[station]), formula.unit, tr)
            for formula in (check.demand, check.limit)
        )
        rows.append(
            [
                Marked(tr(check.title), link=check.id),
                metres(check.x[station], tr),
                demand,
                limit and ("≥\u00a0" if check.at_least else "≤\u00a0") + limit,
                _utilisation_of(check, tr),
                Marked(tr(_VERDICTS[check.status]), tone(check.status)),
            ]
        )
    return Grid([tr("Check"), "x\u00a0(m)", tr("Value"), tr("Limit"), "u", tr("Verdict")], rows)


def extent_not_checked(check: Check, tr: Language) -> Verbatim:
    stretches = [check.x[run] for run in runs(check.missing)]
    if len(stretches) > _MOST_STRETCHES:
        stretches = [check.x[check.missing]]
    template = "between x = {start:.3f} and {end:.3f} m"
    texts = (
        place(x[0], tr) if x[-1] - x[0] < 1 else tr(template, start=x[0] / 1000, end=x[-1] / 1000)
        for x in stretches
    )
    return Verbatim(", ".join(texts))


def _utilisation_of(check: Check, tr: Language) -> str:
    """A check that is not made everywhere has no worst value, unless it already fails."""
    made = check.status in (Status.PASS, Status.FAIL)
    return utilisation_text(check.worst or 0, tr) if made else ""


def _card(check: Check, source: Provenance, tr: Language) -> Card:
    station = check.telling_station
    case = check.cases[check.case[station]]
    where = " · ".join([place(check.x[station], tr), *(tr.name(n) for n in (check.combination, case) if n)])
    origin = Verbatim(" — ".join(filter(None, (tr(check.clause), tr(source.value)))))
    blocks: list[Block] = [
        Paragraph(tr("Source: {clause}", clause=origin), small=True),
        Paragraph(where),
    ]
    if check.missing.any():
        remark = tr(
            "Not checked ({extent}): {reason}", extent=extent_not_checked(check, tr), reason=tr(check.reason)
        )
        blocks.append(Paragraph(remark, tone="open"))
    elif check.reason:
        blocks.append(Paragraph(tr(check.reason)))
    if check.status is Status.WAIVED:
        waiver = tr("Waived by the engineer: {waivers}", waivers=Verbatim(check.waiver))
        blocks.append(Paragraph(waiver, tone="open"))
    blocks += [equation(formula, tr) for formula in check.workings(station)]
    used, verdict = _utilisation_of(check, tr), tr(_VERDICTS[check.status])
    return Card(
        check.id, tr(check.title), f"u = {used}  {verdict}" if used else verdict, tone(check.status), blocks
    )


def _utilisation(results: Results, tr: Language) -> picture.Picture:
    used = np.minimum(results.utilisation, _HIGHEST_DRAWN)
    curves = [Curve(tr("Utilisation"), used), Curve(tr("Limit"), 1.0, picture.RED, dashed=True)]
    if results.missing.any():
        band = np.where(results.missing, 1.0, np.nan)
        curves.append(Curve(tr("Not checked"), band, "#f7d58b", down_to=0.0))
    return chart(results, tr, "u", curves, height=90)
