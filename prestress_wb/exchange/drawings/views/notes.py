"""The notes on the sheets."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from prestress_wb.core.model.units import AREA_PER_LENGTH
from prestress_wb.exchange.drawings.figure import SLEEVES, Line, Text, View
from prestress_wb.exchange.drawings.lettering import LARGE, LINE, SMALL, wrapped
from prestress_wb.exchange.drawings.subject import Subject
from prestress_wb.exchange.drawings.views import steel, steelwork
from prestress_wb.exchange.drawings.views.tendons import end_symbol
from prestress_wb.exchange.language import Verbatim
from prestress_wb.exchange.verdict import waiver_lines

_WIDTH = 112.0
_MOST_LINES = 36


def general(subject: Subject) -> Iterator[View]:
    model, tr = subject.model, subject.tr
    notes = [
        tr("Dimensions are in mm. Do not scale from this drawing."),
        tr("x runs from the first support's axis. Sections look towards the start, with y to the right."),
        tr("Concrete: {fck:g} MPa at 28 days, on cylinders.", fck=model.concrete.fck),
        *_covers(subject),
    ]
    notes += map(Verbatim, steelwork.notes(subject))
    if topping := model.topping:
        template = "Topping: {fck:g} MPa, cast when the beam is {age:g} days old."
        propping = (
            "The beam is propped until it has hardened." if topping.propped else "The beam is not propped."
        )
        notes.append(Verbatim(f"{tr(template, fck=topping.fck, age=topping.age)} {tr(propping)}"))
        notes += _topping_ties(subject)
    if any(support.kind == "column" for support in model.beam.supports):
        notes.append(tr("Columns are shown for their size only. They are not designed here."))
    if model.handling:
        notes.append(
            tr("Lift and store the beam only at the points shown. Lifting inserts are not designed here.")
        )
    if any(end.seat.depth for end in subject.ends):
        notes.append(tr("Anchor recesses are shown dashed. Their sizes are on the end-zone details."))
    yield block("general-notes", tr("Notes"), notes)


def waivers(subject: Subject) -> Iterator[View]:
    """Reasons are never cut short, so a long list goes on in further blocks."""
    batches: list[list[str]] = []
    taken = _MOST_LINES
    for line in waiver_lines(subject.results, subject.tr):
        height = len(wrapped(line, _WIDTH - 6, SMALL))
        if taken + height > _MOST_LINES:
            batches.append([])
            taken = 0
        batches[-1].append(line)
        taken += height
    for number, batch in enumerate(batches, start=1):
        yield block(f"waivers-{number}", subject.tr("Waived by the engineer"), batch, most=_MOST_LINES)


def _topping_ties(subject: Subject) -> Iterator[str]:
    """The program does not place the slab's bars, so the sheet must ask for them."""
    topping = subject.model.topping
    for check in subject.results.checks:
        if topping and check.id == "shear.topping_ties":
            needed = np.where(check.applies, check.demand.result, 0)
            area = math.ceil(np.nan_to_num(needed).max() / AREA_PER_LENGTH.scale - 1e-6)
            if area > 0:
                yield subject.tr(
                    "Transverse bars of the topping: at least {area} {unit}, top and bottom together, "
                    "anchored on both sides of the beam, for the shear beside it. They are not scheduled.",
                    area=area,
                    unit=Verbatim(AREA_PER_LENGTH.symbol),
                )


def reinforcement(subject: Subject) -> Iterator[View]:
    if not subject.bars:
        return
    tr = subject.tr
    notes = [*_covers(subject), tr("A mark in brackets refers to the bar bending schedule.")]
    if any(bars.pitch and not bars.coil for bars in subject.bars):
        notes.append(
            tr(
                "Space the links of a zone evenly, no further apart than stated. "
                "The table of positions gives the first and the last."
            )
        )
    if any(g.inner_legs or (g.is_link and g.positions[1:]) for g in subject.model.reinforcement):
        notes.append(tr("A count such as 12×3 means 12 sets of 3 links side by side."))
    yield block("bar-notes", tr("Notes"), notes)


def _covers(subject: Subject) -> Iterator[str]:
    """Those that the checks ask for, which may exceed the beam's own."""
    tr = subject.tr
    yield tr("Cover to bars, links included: {cover:g} mm.", cover=subject.cover)
    for check in subject.results.checks:
        if check.id == "layout.cover":
            asked = np.broadcast_to(check.limit.result, (len(subject.cables), len(check.x))).max(axis=1)
            names: dict[int, list[str]] = {}
            for cable, cover in zip(subject.cables, asked.tolist(), strict=True):
                if not cable.tendon.external:
                    names.setdefault(math.ceil(cover - 1e-6), []).append(cable.tendon.name)
            for cover, marks in names.items():
                template = "Cover to ducts and strands: {cover} mm."
                if len(names) > 1:
                    template = "Cover to the ducts or strands of {names}: {cover} mm."
                yield tr(template, names=steel.names(marks), cover=cover)


def prestress(subject: Subject) -> Iterator[View]:
    model, tr = subject.model, subject.tr
    if not model.tendons:
        return
    ages = Verbatim(" / ".join(tr.number(age) for age in sorted(set(model.stressing_ages))))
    notes: list[str] = [tr("Age of the concrete at stressing or release, in days: {ages}.", ages=ages)]
    if strength := model.concrete.stressing_strength:
        notes.append(tr("The concrete must first have reached {strength:g} MPa.", strength=strength))
    notes.append(tr("Forces and elongations are in the stressing record."))
    notes += _patterns(subject)
    view = block("prestress-notes", tr("Notes"), notes)
    y = view.box.bottom - 4
    keys = [(end_symbol((2, y), 1, True), tr("live end")), (end_symbol((3, y - 5), 1, False), tr("dead end"))]
    keys = keys if subject.ends else []
    if any(cable.sleeve for cable in subject.cables):
        level = y - 5 * len(keys)
        keys.append((Line(SLEEVES, ((0, level), (6, level))), tr("debonded length")))
    for n, (symbol, meaning) in enumerate(keys):
        view.add(symbol, Text(meaning, (8, y - 5 * n - 0.9), SMALL))
    yield view


def _patterns(subject: Subject) -> Iterator[str]:
    tr, template = subject.tr, "{name}, row {row}: {count} {strand} at {spacing:g} mm."
    for tendon in subject.model.tendons:
        words = {"name": Verbatim(tendon.name), "strand": Verbatim(tendon.strand)}
        for number, row in enumerate(tendon.rows, start=1):
            text = tr(template, row=number, count=row.strands, spacing=row.spacing, **words)
            sleeves = tr(
                "Debonded: {count}, over {length:g} mm at each end.",
                count=row.debonded,
                length=row.debonded_length,
            )
            yield f"{text} {sleeves}" if row.debonded else text


def block(id: str, title: str, notes: Iterable[str], most: int = 4) -> View:
    view, y = View(id, title), -5.5
    view.add(Text(title, (0, 0), LARGE, bold=True))
    for number, note in enumerate(notes, start=1):
        view.add(Text(f"{number}.", (4.5, y), SMALL, 1.0))
        for line in wrapped(note, _WIDTH - 6, SMALL, most=most):
            view.add(Text(line, (6, y), SMALL))
            y -= SMALL * LINE
        y -= 1
    return view
