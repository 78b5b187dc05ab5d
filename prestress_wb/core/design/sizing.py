"""Sizing one section of a beam: first from guessed losses, then from those of real tendons."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.design.demand import critical_sections, service_moments
from prestress_wb.core.design.layout.arrangement import anchor_room
from prestress_wb.core.design.layout.fullest import fullest_layout
from prestress_wb.core.design.magnel import Line, Magnel, limited_fibres, tension_limit
from prestress_wb.core.design.presizing import NET_AREA, NET_FIRST_MOMENT, NET_INERTIA, Guess, Presizing
from prestress_wb.core.design.room import Room
from prestress_wb.core.design.scope import Stock
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.effects import Staged
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.model import EndBlock, IShape, Model, Rectangle
from prestress_wb.core.results import Results

_WORKING_COMPRESSION = 0.6
"""Over the strength. A section sized for more than this in service would hardly stand its ultimate moment."""
_MOST_STEPS = 6


class _Net(NamedTuple):
    """What ducts that the results do not yet hold would leave of each property."""

    area: float = 1.0
    inertia: float = 1.0
    first_moment: float = 1.0


@dataclass(frozen=True, eq=False)
class Sizing:
    x: float
    formulas: Presizing
    """Under the rare combination."""
    first_moment: float
    """Of the part above the centroid."""
    shares: Guess
    magnel: Magnel
    """With every stage and combination."""
    jacking_stress: float
    strand_area: float
    present: tuple[float, float] | None
    """The force and the eccentricity of the tendons whose losses were used; None for the first guess."""

    @property
    def feasible(self) -> bool:
        return self.magnel.least_force is not None

    @property
    def force(self) -> float:
        """The least in service that meets every limit or, if none does, that of the formulas."""
        return self.magnel.least_force[0] if self.magnel.least_force else self.formulas.force

    @property
    def jacking_force(self) -> float:
        return self.force / self.shares.k2

    @property
    def steel_area(self) -> float:
        return self.jacking_force / self.jacking_stress

    @property
    def strands(self) -> int:
        return self.strands_for(self.force)

    def strands_for(self, force: float) -> int:
        return math.ceil(force / self.shares.k2 / self.jacking_stress / self.strand_area - 1e-9)


def size(model: Model, x: float | None = None, distance: float | None = None) -> list[Sizing]:
    """The first guess, then each step on real losses until the number of strands repeats.

    `x` is the most stressed section unless given. `distance` is from a face to the tendons' centroid.
    """
    room = Room(model)
    steps = [guessed(room, x, distance)]
    tried: set[int] = set()
    while (strands := max(steps[-1].strands, 1)) not in tried and len(tried) < _MOST_STEPS:
        tried.add(strands)
        try:
            steps.append(measured(fullest_layout(room, strands), steps[0].x, distance))
        except InputError:
            break  # They do not fit, which the last step shows.
    return steps


def guessed(room: Room, x: float | None = None, distance: float | None = None) -> Sizing:
    """With the usual shares for the losses and for the ducts, and one layer of tendons."""
    results, template = room.bare, room.stock.template
    station = int(critical_sections(results)[0][0]) if x is None else results.member.stations.nearest(x)
    clear, shares = room.clearances(template), Guess.of(template, max(results.model.beam.spans))
    edge = distance or clear.cover + clear.diameter / 2
    net = _Net() if template.pretensioned else _Net(NET_AREA, NET_INERTIA, NET_FIRST_MOMENT)
    section = _Section(results, station, room.stock, net)
    forces = {
        id: np.full(len(s.cases), 1 if s.in_service else shares.k1 / shares.k2)
        for id, s in results.situations.items()
    }
    return section.sizing(forces, shares, (edge, edge), float(room.probe.prestress.jacking[0, 0]), None)


def measured(results: Results, x: float, distance: float | None = None) -> Sizing:
    """With the losses, net section and secondary moments of the beam's own tendons."""
    member, cables = results.member, results.member.cables
    station, stock = member.stations.nearest(x), Stock.of(results.model)
    by_case = {id: situation.prestress.forces[..., station] for id, situation in results.situations.items()}
    service = np.concatenate(
        [by_case[id] for id, situation in results.situations.items() if situation.in_service]
    )
    weakest = service[service.sum(axis=1).argmin()]
    force, there, z = float(weakest.sum()), cables.present[:, station], cables.z[:, station]
    if force <= 0:
        raise InputError("no tendon acts on this section")
    jacked = (cables.area * results.prestress.jacking)[there].sum()
    shares = Guess(float(by_case["transfer"].sum(axis=1).max() / jacked), force / float(jacked))
    level = float(weakest @ z) / force
    cover = np.asarray(results.check("layout.cover").limit.result) + cables.diameter / 2
    edges = (z + cover[:, 0])[there].max() - level, level - (z - cover[:, 0])[there].min()
    return _Section(results, station, stock, _Net()).sizing(
        {id: forces.sum(axis=1) / force for id, forces in by_case.items()},
        shares,
        (distance, distance) if distance else edges,
        float(jacked / cables.area[there].sum()),
        (force, level),
    )


class _Section:
    def __init__(self, results: Results, station: int, stock: Stock, net: _Net) -> None:
        self._results, self._station, self._stock, self._net = results, station, stock, net
        member = results.member
        carrying = member.sections.late if member.late.size and member.late.all() else member.sections.early
        self._area = net.area * float(carrying.axial.area[station])
        self._inertia = net.inertia * float(carrying.bending.inertia[station])
        self._centroid = float(carrying.axial.centroid[station])
        self._axis = float(carrying.bending.centroid[station])
        self._sense = 1 if service_moments(results)[:, station].sum() >= 0 else -1

    def sizing(
        self,
        forces: dict[str, Array],
        shares: Guess,
        edges: tuple[float, float],
        jacking: float,
        present: tuple[float, float] | None,
    ) -> Sizing:
        """`forces` holds, by situation, each case's force over the lowest in service."""
        results, station = self._results, self._station
        member = results.member
        rare = next(situation for situation in results.situations.values() if situation.in_service)
        moments = rare.loads.total.moment[:, station]
        around = -np.inf if rare.limits.cover is None else float(np.asarray(rare.limits.cover.result))
        formulas = Presizing(
            self._area,
            self._inertia,
            float(member.outline.top[station]) - self._centroid,
            self._centroid - float(member.outline.bottom[station]),
            *edges,
            float(moments.min()),
            float(moments.max()),
            min(
                float(np.asarray(rare.limits.compression.result)),
                _WORKING_COMPRESSION * rare.concrete.strength,
            ),
            max(tension_limit(rare), around),
            1.35 if self._stock.template.pretensioned else 1.2,
        )
        lines = [
            line
            for id, situation in results.situations.items()
            for line in self._lines(situation, forces[id])
        ]
        magnel = Magnel(tuple(lines), edges[1] - formulas.below, formulas.above - edges[0])
        axis = member.sections.early.bending.centroid
        first_moment = self._net.first_moment * float(
            member.net_profile.first_moment_above(axis, axis)[station]
        )
        point = present and (present[0], present[1] - self._centroid)
        return Sizing(
            float(results.x[station]),
            formulas,
            first_moment,
            shares,
            magnel,
            jacking,
            self._stock.strand_area,
            point,
        )

    def _lines(self, situation: Situation, forces: Array) -> Iterator[Line]:
        """One for each limit and force, under the load that suits it least."""
        member, station = situation.member, self._station
        loads: Staged = situation.loads
        for fibre in limited_fibres(situation, station, self._sense):
            loaded = member.stress(loads, fibre.z + 0 * member.x)[:, station] / self._net.inertia
            spare = fibre.sign * (fibre.limit - loaded)
            for share in np.unique(forces):
                level, slope = (
                    fibre.sign * share * ratio([1, fibre.z - self._axis], [self._area, self._inertia])
                )
                yield Line(
                    fibre.cause,
                    float(level),
                    float(slope),
                    float(spare[forces == share].min()),
                    fibre.notional,
                )


def first_section(model: Model) -> Model:
    """The beam with a section from the rules of thumb, deepened until its most stressed section can be
    prestressed with no more than the economic force. Its tendons and bars still have to follow."""
    span = max(model.beam.spans)
    height = span / 25 + 100 if span <= 36e3 else span / 20
    height = 50 * math.ceil((span / 25 if len(model.beam.spans) > 1 else height) / 50)
    room = Room(_with_section(model, height, 1e3))
    template = room.stock.template
    clear = room.clearances(template)
    while height < span / 6:
        trial = _with_section(model, height, clear.diameter + 2 * clear.cover + 5)
        guess = guessed(Room(trial))
        formulas = guess.formulas
        if (
            guess.feasible
            and guess.force <= formulas.economic_force
            and min(formulas.moduli) >= formulas.modulus_needed
        ):
            return replace(trial, bars=model.bars)
        height = 50 * math.ceil(1.04 * height / 50)
    raise InputError("no usual section carries these loads: it would be deeper than a sixth of the span")


def _with_section(model: Model, height: float, least_web: float) -> Model:
    def rounded(size: float) -> float:
        return 10.0 * math.ceil(size / 10)

    template = Stock.of(model).template
    web = rounded(max(90 + height / 40, least_web))
    anchor = 0 if template.pretensioned else 2 * anchor_room(template, 0, model.beam.cover)[0] + 10
    bare = replace(model, segments=(), bars=(), reinforcement=(), end_block=None)
    if height < 800:
        return replace(bare, section=Rectangle(width=rounded(max(0.45 * height, web, anchor)), height=height))
    heel = rounded(max(0.5 * height, web + 200, anchor))
    section = IShape(
        height=height,
        web=web,
        top_width=rounded(max(0.75 * height, heel)),
        top_thickness=rounded(max(height / 12, 120)),
        top_haunch=rounded(height / 20),
        bottom_width=heel,
        bottom_thickness=rounded(max(height / 9, 150)),
        bottom_haunch=rounded(height / 10),
    )
    block = EndBlock(length=height, web=heel, taper=height / 2) if anchor else None
    return replace(bare, section=section, end_block=block)
