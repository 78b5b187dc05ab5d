"""Where along the beam everything is worked out."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.trajectory import SMOOTH
from prestress_wb.core.model import Model
from prestress_wb.core.model.geometry import SAME_PLACE, Piece

if TYPE_CHECKING:
    from prestress_wb.core.mechanics.cables import Cable

MOST_STATIONS = 10_000
_TRANSFER_ZONE = np.arange(0, 181, 15)
"""In strand diameters: close enough to catch the peak where the force has built up."""


@dataclass(frozen=True)
class Stations:
    """Positions that never decrease. One where a value jumps comes twice, with sides -1 and +1."""

    places: tuple[tuple[float, int], ...]

    @cached_property
    def x(self) -> Array:
        return np.array([x for x, _ in self.places])

    @cached_property
    def probe(self) -> Array:
        """x nudged to the station's side, for deciding what lies before it."""
        return self.x + 2 * SAME_PLACE * np.array([side for _, side in self.places])

    def nearest(self, x: float) -> int:
        return int(np.abs(self.probe - x).argmin())


def place_stations(model: Model, cables: Iterable[Cable]) -> Stations:
    beam, pieces = model.beam, model.geometry.pieces
    jumps = [*beam.support_positions, *(load.at for load in model.loads if load.at is not None)]
    jumps += [after.start for before, after in pairwise(pieces) if _breaks(before, after)]
    jumps += [x for stage in model.handling for x in stage.points]
    jumps += [x for zone in model.cracked_zones for x in zone]
    jumps += [x for group in model.stiffeners for x in group.positions(beam.support_positions)]
    jumps += [x for group in model.reinforcement for x in group.zone_limits(beam)]
    marks = [*model.analysis.stations, *model.geometry.joints]
    marks += [(piece.start + piece.end) / 2 for piece in pieces if piece.first != piece.last]
    marks += [x for load in model.loads for x in model.extent(load)]
    marks += [x for layer in model.longitudinal_bars for x in model.extent(layer)]
    for cable in cables:
        axis = cable.trajectory
        jumps += [axis.start, axis.end, *axis.joints[1:-1][(axis.kinks > SMOOTH) | cable.tendon.external]]
        marks += list(axis.joints)
        if cable.tendon.pretensioned:
            reach = cable.sleeve + _TRANSFER_ZONE * cable.tendon.outer_diameter
            marks += [*(axis.start + reach), *(axis.end - reach)]
    return _merge(beam.start, beam.end, jumps, [*marks, *_regular(model)])


def _breaks(before: Piece, after: Piece) -> bool:
    """Whether the section jumps between two pieces, or the shear that their sloping faces carry."""

    def slopes(piece: Piece) -> Array:
        rise = np.subtract(piece.last.bounds, piece.first.bounds)[1::2]
        return np.asarray(rise / (piece.end - piece.start))

    return before.last != after.first or not np.allclose(slopes(before), slopes(after), rtol=0, atol=SMOOTH)


def _regular(model: Model) -> list[float]:
    beam = model.beam
    intervals = model.analysis.intervals or (100 if len(beam.spans) == 1 else 50)
    supports = beam.support_positions
    stretches = [(start, end, intervals) for start, end in pairwise(supports)]
    for start, end in ((beam.start, 0.0), (supports[-1], beam.end)):
        stretches.append(
            (start, end, min(intervals, int(np.ceil(intervals * (end - start) / max(beam.spans)))))
        )
    return [x for start, end, steps in stretches for x in np.linspace(start, end, steps + 1).tolist()]


def _merge(start: float, end: float, jumps: list[float], marks: list[float]) -> Stations:
    """Keep one station for each cluster, a jump in preference to a plain mark."""
    gap = 4 * SAME_PLACE

    def spaced(values: list[float]) -> Array:
        inside = np.unique(values)
        inside = inside[(inside > start + gap) & (inside < end - gap)]
        return inside[np.diff(inside, prepend=-np.inf) > SAME_PLACE]

    doubled, single = spaced(jumps), spaced(marks)
    single = single[np.searchsorted(doubled, single - gap) == np.searchsorted(doubled, single + gap)]
    if (total := 2 + 2 * len(doubled) + len(single)) > MOST_STATIONS:
        raise InputError(f"this beam would need {total} stations; the limit is {MOST_STATIONS}", "analysis")
    places = [(x, side) for x in doubled.tolist() for side in (-1, 1)] + [(x, 0) for x in single.tolist()]
    return Stations(((start, 1), *sorted(places), (end, -1)))
