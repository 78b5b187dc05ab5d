"""The results that the site and the designer of the supports need, as tables."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.model.units import FORCE, MOMENT
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.schedules.table import Cell, Column, Table

REACTIONS = {
    "permanent": "Permanent",
    "variable_max": "Variable, greatest",
    "variable_min": "Variable, least",
    "secondary_final": "Secondary prestress",
    "ultimate_max": "Ultimate, greatest",
    "ultimate_min": "Ultimate, least",
}
_NIL = 0.05
"""A deflection that would print as 0.0 has no place."""


def deflection_table(results: Results, tr: Language) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for name, shape in results.deflections.items():
        row: list[Cell] = [tr.name(name)]
        for movement in (-shape, shape):
            n = int(np.argmax(movement.round(8)))  # A NaN wins, so that a shape with gaps gives no figure.
            row += [float(movement[n]), float(results.x[n])] if movement[n] >= _NIL else ["–", "–"]
        rows.append(tuple(row))
    place = Column("x", "mm", 0)
    rise, sag = (Column(tr(title), "mm", 1) for title in ("Greatest rise", "Greatest sag"))
    columns = Column(tr("Stage")), rise, place, sag, place
    note = tr("From the shape as cast, overhangs included. Real cambers scatter widely about these.")
    return Table("deflections", tr("Calculated deflections"), columns, tuple(rows), (note,))


def support_table(results: Results, tr: Language) -> Table:
    beam, found = results.model.beam, results.reactions
    columns = [Column(tr("Support")), Column("x", "mm", 0)]
    columns += [Column(tr(title), "kN", 1) for title in REACTIONS.values()]
    notes: list[str] = [tr("Reactions are positive upwards, and unfactored but for the ultimate ones.")]
    values = [found[key] / FORCE.scale for key in REACTIONS]
    if any(beam.holding_moment) or any(support.kind == "column" for support in beam.supports):
        # Of the two sides of a support, an overhang's has none.
        moment = results.moments["secondary_final"] / MOMENT.scale
        sides = [moment[np.abs(results.x - x) < 0.5] for x in beam.support_positions]
        values.append(np.array([side[np.abs(side).argmax()] for side in sides]))
        columns.append(Column(tr("Secondary moment"), MOMENT.symbol, 1))
        notes.append(tr("The secondary moment is that in the beam after all losses, positive when sagging."))
    if any(support.holds_rotation or support.kind == "column" for support in beam.supports):
        notes.append(tr("The calculation note gives the moments and thrusts on columns and fixed supports."))
    for item, share in zip(results.model.traffic, results.actions.shares, strict=True):
        template = "The variable reactions include the moving load {name}: {system} × {share:g}."
        notes.append(tr(template, name=Verbatim(item.name), system=tr(item.system), share=share))
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (str(n + 1), x, *(float(column[n]) for column in values))
        for n, x in enumerate(beam.support_positions)
        if beam.supports[n].kind != "free"
    )
    return Table("supports", tr("Loads on the supports"), tuple(columns), rows, tuple(notes))
