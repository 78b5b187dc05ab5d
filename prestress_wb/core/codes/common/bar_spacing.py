"""Clear distances between longitudinal bars: EN 1992-1-1, 8.2."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.layers import least_clear
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.stations import Stations
from prestress_wb.core.message import Message
from prestress_wb.core.model.reinforcement import STRAIGHT_ROLES
from prestress_wb.core.model.units import LENGTH
from prestress_wb.core.reinforcement.cage import Cage

_LEAST = "The greatest of the diameter, the aggregate plus 5 mm, and 20 mm"


@lru_cache(maxsize=16)
def bar_spacing_checks(cage: Cage, stations: Stations, aggregate: float) -> tuple[Check, ...]:
    """Between straight bars, but not at their laps, where they may touch; and within each zone of links."""
    links = _link_pitch(cage, stations, aggregate)
    if not cage.has(*STRAIGHT_ROLES):
        return links
    joints, clear, least = _closest(cage, aggregate)
    piece = np.clip(np.searchsorted(joints, stations.probe) - 1, 0, len(clear) - 1)
    # A stretch too short to hold a station is shown at the nearest one.
    for index, middle in enumerate(((joints[1:] + joints[:-1]) / 2).tolist()):
        at = stations.nearest(middle)
        if clear[index] - least[index] < clear[piece[at]] - least[piece[at]]:
            piece[at] = index
    check = Check(
        "layout.bar_spacing",
        "Clear spacing of bars",
        "EN 1992-1-1, 8.2",
        stations.x,
        Formula("a", clear[piece], LENGTH, meaning="Clear distance"),
        Formula(
            "amin",
            least[piece],
            LENGTH,
            meaning=_LEAST,
        ),
        at_least=True,
        applies=np.isfinite(clear[piece]),
        detailing=True,
    )
    return (check, *links)


def _link_pitch(cage: Cage, stations: Stations, aggregate: float) -> tuple[Check, ...]:
    zones = [group for group in cage.groups if group.role in ("stirrup", "interface")]
    if not zones:
        return ()
    diameter = column([group.diameter for group in zones])
    clear = column([group.spacing for group in zones]) - diameter
    check = Check(
        "layout.bar_pitch",
        "Clear spacing of links",
        "EN 1992-1-1, 8.2",
        stations.x,
        Formula("a", clear, LENGTH, meaning="Clear distance"),
        Formula("amin", least_clear(diameter, aggregate), LENGTH, meaning=_LEAST),
        cases=tuple(Message("mark {mark}", mark=group.name) for group in zones),
        at_least=True,
        applies=np.array([cage.reaches(group, stations.probe) for group in zones]),
        detailing=True,
    )
    return (check,)


@lru_cache(maxsize=16)
def _closest(cage: Cage, aggregate: float) -> tuple[Array, Array, Array]:
    """Where bars start or stop; and between those places, the worst pair's distance and its least value."""
    formwork, groups = cage.formwork, [group for group in cage.groups if group.role in STRAIGHT_ROLES]
    joints = np.unique(
        [*formwork.ends, *(x for group in groups for ends in formwork.extents(group) for x in ends)]
    )
    middles = (joints[1:] + joints[:-1]) / 2
    faces = {datum: formwork.face(datum, middles) for datum in {group.datum for group in groups}}
    found = np.full((2, len(middles)), [[np.inf], [0]])
    for index, x in enumerate(middles.tolist()):
        bars = [
            (y, z + faces[group.datum][index], group.diameter)
            for group in groups
            if any(low < x < high for low, high in formwork.extents(group))
            for y, z in group.positions
        ]
        if len(bars) > 1:
            y, z, size = np.array(bars).T
            clear = np.hypot(y - y[:, None], z - z[:, None]) - (size + size[:, None]) / 2
            np.fill_diagonal(clear, np.inf)
            least = least_clear(np.maximum(size, size[:, None]), aggregate)
            worst = (clear - least).argmin()
            found[:, index] = clear.flat[worst], least.flat[worst]
    return joints, found[0], found[1]
