"""What the user gave, from the records' own declarations, so that new fields appear by themselves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from prestress_wb.core.model import Model
from prestress_wb.core.model.fields import Record, Spec, specs, stated
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.note.chapters.factors import left_to_the_factors, load_factors
from prestress_wb.exchange.note.chapters.views import elevation
from prestress_wb.exchange.note.content import Block, Figure, Grid, Heading, Paragraph
from prestress_wb.exchange.note.picture import elided

_SHOWN_ELSEWHERE = {"name", "code", "project", "reinforcement", "waivers"}
_SIDE_BY_SIDE = 4
_LONGEST_PAIRED = 100
"""Longer text, such as a list of points, takes a whole line."""


def inputs(results: Results, tr: Language) -> Iterator[Block]:
    yield Paragraph(
        tr(
            "x runs along the beam from the first support, y across it, and z upwards from the soffit of "
            "the typical section. Loads are positive downwards."
        )
    )
    yield elevation_figure(results, tr)
    for name, spec in specs(Model).items():
        value = getattr(results.model, name)
        if name in _SHOWN_ELSEWHERE or value in (None, ()):
            continue
        if spec.kind != "record":
            yield Grid((), [(label_of(spec, tr), value_text(value, spec, tr))], "l")
        elif tables := list(_tables(value, spec, results.model.ruling_code, tr)):
            yield Heading(tr(spec.label))
            yield from tables
    yield from load_factors(results, tr)


def elevation_figure(results: Results, tr: Language) -> Figure:
    drawn, stretch = elevation(results, tr)
    caption = "Elevation; depths are drawn at {factor:g} times the scale of lengths"
    return Figure(drawn, tr(caption if stretch > 1 else "Elevation", factor=stretch))


def label_of(spec: Spec, tr: Language) -> str:
    unit = tr.unit(spec.unit.symbol)
    return f"{tr(spec.label)} ({unit})" if unit else tr(spec.label)


def value_text(value: Any, spec: Spec, tr: Language) -> str:
    """In the unit of the field's label."""
    if value is None:
        return tr(spec.automatic)
    if isinstance(value, tuple):
        parts = [value_text(item, spec, tr) for item in value]
        if value and isinstance(value[0], tuple):
            return " ".join(
                f"({part})" if len(part) > 40 else f"({part})".replace(" ", "\u00a0") for part in parts
            )
        return "; ".join(parts)
    if spec.kind == "flag":
        return tr("yes" if value else "no")
    if spec.kind == "text":
        return Verbatim(value)
    return tr(value) if spec.kind == "choice" else tr.number(value / spec.unit.scale)


def _tables(value: Record | tuple[Record, ...], spec: Spec, code: str, tr: Language) -> Iterator[Grid]:
    if isinstance(value, tuple):
        yield from _side_by_side(value, spec, code, tr)
        return
    lists = {name: own for name, own in specs(type(value)).items() if own.kind == "record" and own.shape}
    if entries := _entries(value, spec, code, tr, skip=tuple(lists)):
        cells = [text for entry in entries.items() for text in entry]
        if max(map(len, cells)) > _LONGEST_PAIRED:
            yield Grid((), list(entries.items()), "l")
        else:
            yield Grid((), [[*cells, "", ""][n : n + 4] for n in range(0, len(cells), 4)], "l", even=True)
    for name, own in lists.items():
        yield from _side_by_side(getattr(value, name), own, code, tr)


def _side_by_side(items: Sequence[Record], spec: Spec, code: str, tr: Language) -> Iterator[Grid]:
    for first in range(0, len(items), _SIDE_BY_SIDE):
        batch = items[first : first + _SIDE_BY_SIDE]
        columns = [_entries(item, spec, code, tr, skip=("name",)) for item in batch]
        names = [getattr(item, "name", "") or str(n) for n, item in enumerate(batch, first + 1)]
        labels = dict.fromkeys(label for column in columns for label in column)
        rows = [[label, *(column.get(label, "–") for column in columns)] for label in labels]
        yield Grid([tr(spec.label), *(Verbatim(elided(name, 80)) for name in names)], rows, "l")


def _entries(
    record: Record, holder: Spec, code: str, tr: Language, skip: Sequence[str] = ()
) -> dict[str, str]:
    """Label and value of each field in use, those of nested records included."""
    found: dict[str, str] = (
        {tr(holder.selector.capitalize()): tr(record.tag.capitalize())} if holder.selector else {}
    )
    unused = {*record.unused_fields(), *skip}
    for name, spec in specs(type(record)).items():
        value = stated(record, name)
        if name in unused or not spec.used_under(code) or left_to_the_factors(record, name):
            continue
        if spec.kind != "record" or value is None:
            if text := value_text(value, spec, tr):
                found[label_of(spec, tr)] = text
            continue
        for number, item in enumerate(value if spec.shape else (value,), start=1):
            prefix = f"{tr(spec.label)} {number}" if spec.shape else tr(spec.label)
            found |= {f"{prefix} › {label}": text for label, text in _entries(item, spec, code, tr).items()}
    return found
