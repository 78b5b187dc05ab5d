"""Where the prestress enters the beam, and the zones in which it spreads over the section."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Formula
from prestress_wb.core.codes.common.anchor_zones import HOOP_GAP, PLANES, hoop_of
from prestress_wb.core.codes.common.places import station_past
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import SHORT_TRANSFER
from prestress_wb.core.message import Message, joined
from prestress_wb.core.model.units import LENGTH, STRESS
from prestress_wb.core.reinforcement.anchors import Plate, Slices, prisms, slices
from prestress_wb.core.reinforcement.requirements import ACROSS, UPRIGHT, Cut

END_ROLES = ("equilibrium", "surface", "bursting")
_ANYWHERE = (-np.inf, np.inf)


class Source(NamedTuple):
    """Forces that enter the beam at one place."""

    x: float
    way: int
    places: Array
    """(force, 2)."""
    sizes: Array
    """(force, 2): what each is spread over."""
    phases: Array
    """(phase, force): those that act as each tendon in turn is stressed."""
    grades: Array
    """(phase, 3): the concrete then."""
    least_length: float = 0.0
    hoops: tuple[tuple[float, float, float, float], ...] = ()
    entry: float = 0.0
    """The length over which the forces enter: nil for plates."""

    @property
    def tensile(self) -> Array:
        return self.grades[:, 1:2]

    def name(self, direction: int) -> str:
        return joined(Message("x = {x:.0f} mm", x=self.x), PLANES[direction])

    def face_cut(self, direction: int, reach: float) -> Cut:
        """Through the middle of the forces, near the loaded face."""
        level = float(self.places[:, direction].mean())
        return Cut(("surface",), direction, level, _ANYWHERE, (self.x, self.x + self.way * reach))


def plate_source(state: State, plates: tuple[Plate, ...], forces: Sequence[float], *, spread: bool) -> Source:
    way = plates[0].way
    return Source(
        way * min(way * plate.x for plate in plates),
        way,
        np.array([plate.place for plate in plates]),
        np.array([plate.size for plate in plates]) * spread,
        np.tri(len(plates)) * forces,
        np.array([state.concrete_at(float(state.member.ages[plate.cable, 0])) for plate in plates]),
        hoops=tuple(map(hoop_of, plates, prisms(state.model.geometry, plates))),
    )


def strand_sources(state: State, forces: Array) -> list[Source]:
    """Both ends, from the force of each cable. Debonded strands are taken to act at the end too."""
    member = state.member
    own = member.cables.pretensioned[member.strands.cable, 0]
    if not own.any():
        return []
    cable, found = member.strands.cable[own], []
    each = forces[cable] / np.bincount(cable)[cable]
    length = SHORT_TRANSFER * float(state.prestress.transfer_length[cable].min())
    young = np.array([state.concrete_at(float(member.ages[cable].min()))])
    for way, at in ((1, 0), (-1, -1)):
        places = np.stack([member.strands.y[own, at], member.strands.z[own, at]], axis=1)
        dispersion = float(np.hypot(length, member.outline.top[at] - places[:, 1].mean()))
        found.append(
            Source(float(member.x[at]), way, places, 0 * places, each[None], young, dispersion, entry=length)
        )
    return found


class Zone:
    """The length in which a source's forces spread in one plane, cut parallel to the axis."""

    def __init__(self, member: Member, source: Source, direction: int, even_cuts: int, cover: float) -> None:
        self.source, self.direction, self.name = source, direction, source.name(direction)
        corners = member.outline.edges[station_past(member, source.x, source.way), :, direction]
        low, high, inset = float(corners.min()), float(corners.max()), cover + 20
        self._reached = low + inset, high - inset
        self.length = max(high - low, source.least_length)
        self.end = source.x + source.way * self.length
        # Between the links round anchors, only the bars that run through hold.
        marks: list[float] = [
            round(hoop[direction] + side * (hoop[2 + direction] + HOOP_GAP) / 2)
            for hoop in source.hoops
            for side in (-1, 1)
        ]
        marks += [low + (high - low) * step / even_cuts for step in range(1, even_cuts)]
        forces = zip(source.places[:, direction].tolist(), source.sizes[:, direction].tolist(), strict=True)
        self.cuts: Slices = slices(
            member.model.geometry, source.x, self.end, direction, tuple(forces), tuple(marks)
        )
        self.shear: Array = source.phases @ self.cuts.transfer
        """(phase, cut)."""

    @property
    def stretch(self) -> tuple[float, float]:
        return self.source.x + self.source.way * 0.01, self.end

    def crossed(self, rows: Array, share: float, roles: tuple[str, ...] = END_ROLES) -> tuple[Cut, ...]:
        """Some cuts, over a share of the length. The nearest that a bar can cross stands for one in the
        cover."""
        source = self.source
        stretch = (source.x, source.x + source.way * share * self.length)
        levels = np.clip(self.cuts.level[rows], *self._reached).tolist()
        return tuple(Cut(roles, self.direction, level, _ANYWHERE, stretch, source.hoops) for level in levels)


def zones_of(
    member: Member, sources: Sequence[Source], even_cuts: int = 0, cover: float | None = None
) -> Iterator[Zone]:
    """`cover` is that of the bars, where the code asks more than the beam's own."""
    cover = cover or member.model.beam.cover
    return (Zone(member, source, way, even_cuts, cover) for source in sources for way in (UPRIGHT, ACROSS))


def cut_steps(level: Array, length: Array) -> tuple[Formula, Formula]:
    return (
        Formula(
            "c", level, LENGTH, meaning="Position of the worst cut: its z, or its y in the horizontal plane"
        ),
        Formula("lr", length, LENGTH, meaning="Length over which the prestress spreads"),
    )


def spreading_stress(force: Array, thickness: Array, length: Array) -> Formula:
    values = {"Vx": force, "e": thickness, "lr": length}
    stress = 2 * force / (thickness * length)
    return Formula("τd", stress, STRESS, "2 * Vx / (e * lr)", values, "Shear stress from the spreading")
