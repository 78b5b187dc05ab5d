"""Whether the layers of bars that the user gives by their level have cover, and room side by side."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.edges import face
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.parts import whole_bars
from prestress_wb.core.model.polygon import Section, clearance
from prestress_wb.core.model.units import LENGTH

_SAMPLES = 801


def least_clear(diameter: Array, aggregate: float) -> Array:
    """Between parallel bars: EN 1992-1-1, 8.2."""
    return np.maximum(diameter, max(aggregate + 5, 20))


def layer_checks(member: Member, clause: str, least_cover: Array, aggregate: float) -> Iterator[Check]:
    """`least_cover` is (layer, 1)."""
    layers = member.model.bars
    if not layers:
        return
    names = tuple(layer.name for layer in layers)
    present = member.bar_areas[: len(layers)] > 0
    diameter = column([layer.diameter for layer in layers])
    level = column([layer.z for layer in layers])
    found = [
        _room(member, layer.z, layer.diameter, float(cover))
        for layer, cover in zip(layers, least_cover[:, 0], strict=True)
    ]
    cover, width, stretches = np.array(found).swapaxes(0, 1)
    yield Check(
        "layout.layer_cover",
        "Cover to the layers of bars",
        clause,
        member.x,
        Formula("c", cover, LENGTH, meaning="Most cover that a bar can have at this level"),
        Formula("cmin", least_cover, LENGTH, meaning="Least cover"),
        cases=names,
        at_least=True,
        applies=present,
        detailing=True,
    )
    clear = least_clear(diameter, aggregate)
    taken = column([whole_bars(layer) for layer in layers]) * (diameter + clear) * present
    # Layers too close to pass one above the other share one row, and so do the tendons at that level.
    sharing = np.abs(level - level.T) < (diameter + diameter.T) / 2 + np.minimum(clear, clear.T) - 1e-6
    gaps = clear * np.maximum(stretches, 1)
    needed = sharing @ taken + _others(member, level, diameter, clear) - gaps
    crowded = (present & (needed > width + 1e-6)).any()
    yield Check(
        "layout.layer_fit",
        "Room for the layers of bars",
        clause,
        member.x,
        Formula("b", needed, LENGTH, meaning="Width of the bars and tendons at this level, with their gaps"),
        Formula("bmax", width, LENGTH, meaning="Width inside the cover"),
        cases=names,
        applies=present,
        reason="The bars do not fit in one row: use thicker ones, or split them between levels."
        * bool(crowded),
        detailing=True,
    )


def _others(member: Member, level: Array, diameter: Array, clear: Array) -> Array:
    """(layer, station): the width that tendons, with their gaps, and placed bars take at each level."""
    own = member.strands.cable
    size = member.cables.diameter[own]
    beside = np.abs(member.strands.z - level[..., None]) < (size + diameter[..., None]) / 2
    tendons = (beside * member.cables.inside[own] * (size + clear[..., None])).sum(axis=1)
    placed = slice(len(level), None)
    size = column([layer.diameter for layer in member.model.longitudinal_bars[placed]])
    beside = np.abs(member.bar_levels[placed] - level[..., None]) < (size + diameter[..., None]) / 2
    return np.asarray(tendons + (beside * member.bar_areas[placed] / (np.pi * size / 4)).sum(axis=1))


def _room(member: Member, z: float, diameter: float, cover: float) -> Array:
    """Along the stations: the best cover at a level, the width for bars, and in how many stretches."""
    outline = member.outline
    topping = member.model.topping
    geometry = outline.geometry
    index = geometry.piece_index(outline.probe)
    pieces = [geometry.pieces[number] for number in index.tolist()]
    found = np.array(
        [
            _room_in(piece.at(x), z, diameter, cover)
            for piece, x in zip(pieces, outline.probe.tolist(), strict=True)
        ]
    ).T
    if topping is None:
        return found
    # The slab runs on past this beam, and its bars may lie on the joint.
    under = np.where(face(outline.edges, outline.top)[1] < topping.width, z - outline.top, np.inf)
    slab_cover = np.minimum(outline.overall_top - z, under) - diameter / 2
    in_slab = np.broadcast_arrays(slab_cover, topping.width, 1)
    return np.where(z > outline.top, in_slab, found)


@lru_cache(maxsize=1024)
def _room_in(section: Section, z: float, diameter: float, cover: float) -> tuple[float, float, int]:
    edges = section.edges
    y0, z0, y1, z1 = edges[(edges[:, 1] <= z) != (edges[:, 3] <= z)].T
    chords = np.sort(y0 + (z - z0) * (y1 - y0) / (z1 - z0)).reshape(-1, 2)
    if not len(chords):
        return 0.0, 0.0, 0
    y = np.linspace(chords[:, 0], chords[:, 1], _SAMPLES, axis=1)
    covers = clearance(edges, y, np.full(y.shape, z)) - diameter / 2
    # A layer that lacks cover above or below is still given the width between the side covers.
    free = covers >= min(cover, covers.max()) - 1e-9
    count = int((free[:, 1:] & ~free[:, :-1]).sum())
    # Each end of a stretch lies somewhere in the next step, so a row that just fits is never refused.
    step = np.diff(chords) / (_SAMPLES - 1)
    width = ((free[:, 1:] | free[:, :-1]) * step).sum()
    return float(covers.max()), float(width + count * diameter), count
