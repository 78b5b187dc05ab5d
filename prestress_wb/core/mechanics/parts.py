"""Where the plates, the topping and the bars of a layer lie, as plain geometry."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.mechanics.trajectory import Trajectory
from prestress_wb.core.model import Bars, Beam, Model, Tendon
from prestress_wb.core.model.geometry import SAME_PLACE, Geometry, Piece
from prestress_wb.core.model.paths import Point
from prestress_wb.core.model.polygon import Section, clearance
from prestress_wb.core.model.reinforcement import bar_area

PLATE_THICKNESS = 30.0
HEAD_LENGTH = 60.0
DEEPEST_RECESS = 2000.0
"""An anchor that lies further than this from the open air, along its axis, is buried."""
MOST_DRAWN = 200


class Seat(NamedTuple):
    """Where a plate bears on the concrete."""

    centre: Point
    outward: Point
    width: float
    height: float
    margin: float
    depth: float
    """Length of the recess along the axis; 0 if there is none."""


def seats(tendon: Tendon, model: Model) -> list[Seat]:
    """The seats at the start and at the end; none for pre-tensioned strands."""
    return [] if tendon.pretensioned else list(_seats(tendon, model.beam, model.geometry))


@lru_cache(maxsize=256)
def _seats(tendon: Tendon, beam: Beam, geometry: Geometry) -> tuple[Seat, ...]:
    axis = Trajectory(tendon.path.arc_points(beam.support_positions))
    ways = axis.tangent(np.array([axis.start, axis.end])) * [[-1], [1]]
    return tuple(
        Seat(
            centre,
            tuple(way.tolist()),
            *anchor.plate(tendon),
            anchor.recess_margin,
            _depth(centre, way, beam, geometry),
        )
        for anchor, centre, way in zip(tendon.anchors, (axis.points[0], axis.points[-1]), ways, strict=True)
    )


def _depth(centre: Point, outward: Array, beam: Beam, geometry: Geometry) -> float:
    end = beam.end if outward[0] > 0 else beam.start
    to_end = float((end - centre[0]) / outward[0])
    if to_end <= SAME_PLACE:
        return 0.0
    steps = np.linspace(0, min(to_end, DEEPEST_RECESS), 101)
    x, y, z = (start + way * steps for start, way in zip(centre, outward, strict=True))
    outside = clearance(geometry.edges_at(x), y, z) < 0
    if outside.any():
        return float(steps[outside.argmax()])
    return to_end if to_end <= DEEPEST_RECESS else 0.0


def topping_pieces(model: Model) -> list[Piece]:
    """The slab lies on the top of each piece, centred on it."""
    if not model.topping:
        return []
    half, thickness = model.topping.width / 2, model.topping.thickness

    def slab(section: Section) -> Section:
        left, _, right, top = section.bounds
        y = (left + right) / 2
        return Section.of(
            [((y - half, top), (y + half, top), (y + half, top + thickness), (y - half, top + thickness))]
        )

    return [
        Piece(piece.start, piece.end, slab(piece.first), slab(piece.last)) for piece in model.geometry.pieces
    ]


def whole_bars(layer: Bars) -> int:
    """Rounded up, so that the site places no less steel than was checked; 0.5 % allows for a rounded area."""
    return layer.number or math.ceil(0.995 * layer.steel_area / bar_area(layer.diameter))


def layer_bars(layer: Bars, model: Model) -> tuple[float, float, tuple[float, ...]]:
    """Start, end and the y of each bar."""
    start, end = model.extent(layer)
    start = max(start, model.beam.start + model.beam.cover)
    end = min(end, model.beam.end - model.beam.cover)
    if end <= start:
        return start, end, ()
    number = min(whole_bars(layer), MOST_DRAWN)
    edges = model.geometry.edges_at(np.linspace(start, end, 21))
    across = np.linspace(edges[..., 0].min(), edges[..., 0].max(), 401)
    room = np.min([clearance(sides, across, np.full_like(across, layer.z)) for sides in edges], axis=0)
    free = across[room >= min(model.beam.cover + layer.diameter / 2, room.max()) - 1e-6]
    shares = np.linspace(0, 1, number) if number > 1 else np.array([0.5])
    return start, end, tuple(free[np.rint(shares * (len(free) - 1)).astype(int)].tolist())
