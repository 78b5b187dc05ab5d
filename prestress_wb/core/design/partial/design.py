"""Bachmann's five steps on a whole beam: real tendons, then the bars of each face."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.design.demand import critical_sections
from prestress_wb.core.design.layout.cracking import may_crack
from prestress_wb.core.design.layout.fullest import fullest_layout
from prestress_wb.core.design.partial.section import PartialSection
from prestress_wb.core.design.partial.settings import PartialSettings
from prestress_wb.core.design.partial.study import Study, study, swing
from prestress_wb.core.design.room import Room
from prestress_wb.core.design.sizing import guessed
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.actions import AS_GIVEN
from prestress_wb.core.mechanics.effects import SHEAR
from prestress_wb.core.message import Message
from prestress_wb.core.model import Bars, Model
from prestress_wb.core.model.reinforcement import bar_area
from prestress_wb.core.model.units import NUMBER, STRESS, Unit
from prestress_wb.core.results import Results

LAYER_NAME = "Partial prestress"
"""Layers whose name starts so are replaced each time."""
LINK = 10.0
"""The diameter allowed for the links, outside the bars."""
_USUAL_DEGREE = 0.7
_MEDIUM_DEGREE, _HIGH_DEGREE = 0.4, 0.7
"""Where the advice on detailing, and the size of the bars, change."""


class Criterion(NamedTuple):
    title: str
    value: float
    limit: float
    unit: Unit
    at_least: bool = False

    @property
    def met(self) -> bool:
        """Never for NaN."""
        return self.value >= self.limit * (1 - 1e-6) if self.at_least else self.value <= self.limit


class Face(NamedTuple):
    """The passive steel of the soffit (sense +1) or of the top (-1), from its most stressed section."""

    sense: int
    x: float
    section: PartialSection
    degree: float
    """That the whole strands give."""
    for_failure: float
    minimum: float
    for_shear: float
    layers: tuple[Bars, ...]
    criteria: tuple[Criterion, ...]

    @property
    def provided(self) -> float:
        return sum(layer.steel_area for layer in self.layers)

    @property
    def detailing(self) -> str:
        if self.degree > _HIGH_DEGREE:
            return Message("High degree: the minimum governs. Use many small bars, well spread.")
        if self.degree >= _MEDIUM_DEGREE:
            return Message("Medium degree: put larger bars in the outer layer.")
        return Message("Low degree: detail as reinforced concrete.")


@dataclass(frozen=True, eq=False)
class PartialDesign:
    model: Model
    """With the new tendons and layers of bars. Groups of placed bars are left out."""
    force_needed: float
    strands: int
    faces: tuple[Face, ...]
    """The one that sized the tendons comes first."""


class PartialPrestress:
    """For one beam. It keeps the layouts that it has analysed, so that a slider is quick."""

    def __init__(self, model: Model) -> None:
        if model.topping:
            raise InputError("the study of partial prestress does not cover a beam with one", "topping")
        kept = tuple(layer for layer in model.bars if not layer.name.startswith(LAYER_NAME))
        self._room = Room(replace(model, bars=kept))
        self._layouts: dict[int, Results] = {}
        stations, senses = critical_sections(self._room.bare)
        self._critical = [
            (float(self._room.bare.x[n]), int(sense)) for n, sense in zip(stations, senses, strict=True)
        ]
        if self._sections(self._room.probe, PartialSettings(), 1)[0].total_moment <= 0:
            raise InputError("the loads bend no section of this beam", "load")
        self._usual = self._layout(1)
        for strands in (guessed(self._room).strands // 2, 0):
            try:
                self._usual = self._layout(
                    max(strands or self._strands_for(_USUAL_DEGREE, self._usual, PartialSettings()), 1)
                )
            except InputError:
                break  # The last that fitted gives the losses.

    @property
    def may_crack(self) -> bool:
        """Whether the beam's code and class let it."""
        return bool(may_crack(self._room.probe))

    @property
    def x(self) -> float:
        """Of the section that is studied."""
        return self._critical[0][0]

    def study(self, settings: PartialSettings) -> Study:
        """Of the most stressed section, with the tendons' level and losses at a usual degree."""
        return study(self._sections(self._usual, settings, _USUAL_DEGREE)[0])

    def design(self, degree: float, settings: PartialSettings) -> PartialDesign:
        """The fewest strands that reach the degree at the most stressed section."""
        if not 0 <= degree <= 1.5:
            raise InputError(f"must be from 0 to 1.5, not {degree:g}", "degree")
        results, strands = self._usual, self._strands_for(degree, self._usual, settings)
        while (
            strands
            and (wanted := self._strands_for(degree, results := self._layout(strands), settings)) > strands
        ):
            strands = wanted
        while (
            strands > 1 and self._strands_for(degree, fewer := self._layout(strands - 1), settings) < strands
        ):
            results, strands = fewer, strands - 1
        tendons = results.model.tendons if strands else ()
        area = sum(tendon.steel_area for tendon in tendons)
        options = [self._face(results, x, sense, area, degree, settings) for x, sense in self._critical]
        faces = [
            max((face for face in options if face.sense == sense), key=lambda face: face.provided)
            for sense in dict.fromkeys(face.sense for face in options)
        ]
        bars = (*self._room.model.bars, *(layer for face in faces for layer in face.layers))
        return PartialDesign(
            replace(self._room.model, tendons=tendons, bars=bars),
            float(options[0].section.force_for(degree)),
            round(area / self._room.stock.strand_area),
            tuple(faces),
        )

    def _layout(self, strands: int) -> Results:
        if strands not in self._layouts:
            self._layouts[strands] = fullest_layout(self._room, strands)
        return self._layouts[strands]

    def _sections(self, results: Results, settings: PartialSettings, degree: float) -> list[PartialSection]:
        level = results.model.beam.cover + LINK + _diameter(degree, settings) / 2
        nearest = results.member.stations.nearest
        return [PartialSection.of(results, nearest(x), sense, level, settings) for x, sense in self._critical]

    def _strands_for(self, degree: float, results: Results, settings: PartialSettings) -> int:
        section = self._sections(results, settings, degree)[0]
        if section.arm <= 0:
            raise InputError("the tendons cannot reach the side of the section that the loads stretch")
        return self._room.stock.strands_for(float(section.force_for(degree)) / section.final_stress)

    def _face(
        self, results: Results, x: float, sense: int, area: float, degree: float, settings: PartialSettings
    ) -> Face:
        section = self._sections(results, settings, degree)[self._critical.index((x, sense))]
        station, tendons = results.member.stations.nearest(x), np.array([area])
        for_shear = 0.0 if section.pretensioned or not area else _shear_bars(results, x, settings)
        minimum = float(section.least_bars(tendons)[0])
        diameter = _diameter(degree, settings)
        outer = section.bar_level
        levels: list[tuple[int, float]] = []
        outline = results.member.outline
        strands = results.member.strands
        stretched = (outline.bottom if sense > 0 else outline.top)[station]
        ducts = (
            sense * (strands.z[:, station] - stretched),
            results.member.cables.diameter[strands.cable, 0] * bool(area),
        )
        # More layers shorten the lever arm, which may call for more bars.
        while True:
            for_failure = float(section.bars_for_failure(tendons)[0])
            if math.isnan(for_failure):
                raise InputError("the concrete would crush before the steel yields: enlarge the section")
            number = math.ceil(max(for_failure, minimum, for_shear) / bar_area(diameter))
            if number <= sum(count for count, _ in levels):
                break
            levels = _stacked(section, max(number, 2), diameter, outer, ducts)
            section = replace(
                section, bar_level=float(np.average([z for _, z in levels], weights=[n for n, _ in levels]))
            )
        # A level layer must stay inside a haunched beam all along it.
        face = float(outline.bottom.max() if sense > 0 else outline.top.min())
        if abs(face - stretched) > 1:
            raise InputError("the study of partial prestress needs the stretched face to be level", "segment")
        side = "bottom" if sense > 0 else "top"
        layers = tuple(
            Bars(
                name=f"{LAYER_NAME}, {side} {n}",
                number=count,
                diameter=diameter,
                fyk=settings.fyk,
                z=face + sense * z,
            )
            for n, (count, z) in enumerate(levels, start=1)
        )
        criteria = _criteria(section, area, sum(layer.steel_area for layer in layers))
        return Face(
            sense, x, section, section.degree_of(area), for_failure, minimum, for_shear, layers, criteria
        )


def _diameter(degree: float, settings: PartialSettings) -> float:
    return settings.diameter or (
        12.0 if degree > _HIGH_DEGREE else 20.0 if degree >= _MEDIUM_DEGREE else 25.0
    )


def _stacked(
    section: PartialSection, number: int, diameter: float, outer: float, ducts: tuple[Array, Array]
) -> list[tuple[int, float]]:
    """Layers as (bars, level), filled from the face, with a diameter and at least 25 mm between bars.

    `ducts` holds the levels and the sizes of the tendons, which take their share of a layer.
    """
    pitch, levels, z = diameter + max(diameter, 25), [], outer
    while number > 0:
        if z > section.height / 2:
            raise InputError("the bars do not fit in the section: choose a higher degree or larger bars")
        levels_of_ducts, sizes = ducts
        beside = (sizes > 0) & (np.abs(levels_of_ducts - z) < (sizes + diameter) / 2)
        width = float(section.profile.width_at(z)[0] - (beside * (sizes + pitch - diameter)).sum())
        count = min(max(int((width - 2 * outer) / pitch) + 1, 1), number)
        levels.append((count, z))
        number, z = number - count, z + pitch
    return levels


def _shear_bars(results: Results, x: float, settings: PartialSettings) -> float:
    """Inclined tendons leave the face before the support, so bars must anchor the shear there."""
    beam = results.model.beam
    held = [
        at
        for at, support in zip(beam.support_positions, beam.supports, strict=True)
        if support.kind != "free"
    ]
    # They run along the whole face, so the supports on either side both count.
    beside = [max((at for at in held if at <= x), default=x), min((at for at in held if at >= x), default=x)]
    near = (np.abs(results.x - np.array(beside)[:, None]) < 1).any(axis=0)
    shear = max(
        np.abs(results.actions.extreme(SHEAR, sign, AS_GIVEN).total.shear[near]).max() for sign in (1, -1)
    )
    return float(shear) / settings.shear_stress * (5 / 6 if settings.reduced_shear else 1)


def _criteria(section: PartialSection, tendon_area: float, bars: float) -> tuple[Criterion, ...]:
    settings, steel = section.settings, (np.array([tendon_area]), np.array([bars]))
    full = section.stresses(*steel, section.total_moment)
    ranges = swing(full, section.stresses(*steel, section.permanent_moment))
    rows = [
        (bars, "Stress in the bars", full.bars, settings.bar_limit),
        (tendon_area, "Rise in the tendons", full.tendons, settings.tendon_limit),
        (True, "Stress in the concrete", full.concrete, settings.concrete_share * section.strength),
        (bars, "Range in the bars", ranges.bars, settings.bar_range),
        (tendon_area, "Range in the tendons", ranges.tendons, settings.tendon_range),
    ]
    criteria = [
        Criterion("Safety at failure", float(section.safety(*steel)[0]), settings.safety, NUMBER, True)
    ]
    criteria += [
        Criterion(title, float(value[0]), limit, STRESS) for there, title, value, limit in rows if there
    ]
    if settings.closed_at_rest:
        share = section.permanent_moment / section.total_moment
        criteria.append(Criterion("κ against Mg / Mq", section.degree_of(tendon_area), share, NUMBER, True))
    return tuple(criteria)
