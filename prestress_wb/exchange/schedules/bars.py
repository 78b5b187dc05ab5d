"""The bar bending schedule."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from prestress_wb.core.mechanics.parts import layer_bars, whole_bars
from prestress_wb.core.model import Bars
from prestress_wb.core.model.reinforcement import bar_area
from prestress_wb.core.reinforcement.bent_bar import LENGTH_CONVENTION, STEEL_DENSITY
from prestress_wb.core.reinforcement.spiral import Spiral
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.schedules.sketches import sketch
from prestress_wb.exchange.schedules.table import Cell, Column, Table

_MOST_ALIKE = 2


class GivenLayer(NamedTuple):
    """A layer that the user gave by its level and its area or number, as whole straight bars."""

    layer: Bars
    number: int
    start: float
    end: float
    offsets: tuple[float, ...]
    """Where the bars are drawn across the beam."""

    @property
    def mass(self) -> float:
        return self.number * (self.end - self.start) * bar_area(self.layer.diameter) * STEEL_DENSITY


def given_layers(results: Results) -> Iterator[GivenLayer]:
    for layer in results.model.bars:
        start, end, offsets = layer_bars(layer, results.model)
        if offsets:
            yield GivenLayer(layer, whole_bars(layer), start, end, offsets)


def bar_schedule(results: Results, tr: Language) -> Table:
    columns = (
        Column(tr("Mark")),
        Column(tr("Role")),
        Column("Ø", "mm"),
        Column(tr("Number")),
        Column(tr("Shape")),
        Column(tr("Legs"), "mm"),
        Column(tr("Bends"), "°"),
        Column(tr("Bend radius"), "mm", 0),
        Column(tr("Cut length"), "mm", 0),
        Column(tr("Total length"), "m", 2),
        Column(tr("Mass"), "kg", 1),
    )
    rows: list[tuple[Cell, ...]] = []
    sketched: Counter[object] = Counter()
    for bars in results.reinforcement.sets:
        bar, group = bars.bar, bars.group
        role = tr(f"{group.role} bars")
        if "part" not in group.unused_fields():
            role = tr("{first}, {second}", first=role, second=tr(group.part))
        shape: tuple[Cell, Cell] = (
            sketch(bar.sketch, bar.legs, tr(bar.shape), closed=bar.shape == "closed link"),
            " / ".join(f"{leg:z.0f}" for leg in bar.legs),
        )
        # Links along a haunch differ only in their legs, and would fill pages with the same sketch.
        sketched[kind := (group.name, bar.shape, len(bar.legs))] += group.is_link
        if sketched[kind] > _MOST_ALIKE:
            shape = tr(bar.shape), shape[1]
        angles = [f"{math.degrees(angle):z.0f}" for angle in bar.angles]
        bends = " / ".join(angles[:1] if len(set(angles)) == 1 else angles) or None
        if isinstance(bar, Spiral):
            template = "{turns} turns at {pitch:.0f}, Ø{size:.0f} outside"
            legs = tr(template, turns=bar.turns, pitch=bar.pitch, size=bar.legs[1])
            shape, bends = (sketch(bar.sketch, (), tr(bar.shape)), legs), None
        lengths = bends, bar.bend_radius or None, bar.cut_length, bars.count * bar.cut_length / 1000
        rows.append((Verbatim(bars.mark), role, bar.diameter, bars.count, *shape, *lengths, bars.mass))
    notes = [
        tr(LENGTH_CONVENTION),
        tr("Bends are changes of direction, in order; their radius is the inner one."),
    ]
    if max(sketched.values(), default=0) > _MOST_ALIKE:
        notes.append(tr("A bar with no sketch has the shape of its group's first bars, with its own legs."))
    if rows:
        notes.append(
            tr("Placed bars are ribbed, with a yield stress of {fyk:g} MPa.", fyk=results.model.detailing.fyk)
        )
    layers = list(given_layers(results))
    for given in layers:
        layer, length = given.layer, given.end - given.start
        role = tr(
            "given layer, {surface}, {fyk:g} MPa",
            surface=tr("ribbed" if layer.ribbed else "plain"),
            fyk=layer.fyk,
        )
        shape = sketch(np.array([[0, 0], [length, 0]]), [length], tr("straight")), f"{length:z.0f}"
        lengths = None, None, length, given.number * length / 1000
        rows.append((Verbatim(layer.name), role, layer.diameter, given.number, *shape, *lengths, given.mass))
    if layers:
        notes.append(tr("Given layers are listed in one piece, without their laps and end anchorages."))
    if rows:
        total = results.reinforcement.mass + sum(given.mass for given in layers)
        rows.append((tr("Total"), *[None] * (len(columns) - 2), total))
    return Table("bars", tr("Bar bending schedule"), columns, tuple(rows), tuple(notes))
