"""A model laid out along its stations: everything that does not depend on the tendons' forces."""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.cables import Cables, cables_of, column
from prestress_wb.core.mechanics.effects import Effects, Staged
from prestress_wb.core.mechanics.profile import Profile
from prestress_wb.core.mechanics.sections import FlangeRule, Outline, Sections, outline_of
from prestress_wb.core.mechanics.stations import Stations, place_stations
from prestress_wb.core.mechanics.structure import Structure
from prestress_wb.core.mechanics.workload import require_affordable
from prestress_wb.core.message import Message
from prestress_wb.core.model import Beam, Model
from prestress_wb.core.model.hints import hinted, shallow_section
from prestress_wb.core.model.polygon import clearance

MOST_STRANDS = 500


class Elasticity(NamedTuple):
    """What a code says of stiffness."""

    modulus: float
    steel_ratio: float
    """Steel over concrete, in the homogenised section."""
    topping_ratio: float
    flanges: FlangeRule


class Strands(NamedTuple):
    """Every duct and every single strand."""

    cable: Array
    y: Array
    z: Array


class Member:
    def __init__(self, model: Model, elasticity: Elasticity) -> None:
        beam = model.beam
        by_tendon = [cables_of(tendon, beam.support_positions) for tendon in model.tendons]
        self.model = model
        self.stations = place_stations(model, [cable for cables in by_tendon for cable in cables])
        self.x = self.stations.x
        require_affordable(model, sum(map(len, by_tendon)), len(self.x))
        self.outline = outline_of(model.geometry, beam, model.topping, self.stations, elasticity.flanges)
        self.cables = Cables(by_tendon, self.stations)
        self.ages = column([model.stressing_ages[owner] for owner in self.cables.owner])
        """When each cable is stressed."""
        self.late: Array = self.ages > (model.topping.age if model.topping else np.inf)
        """Cables stressed once the topping has hardened."""
        try:
            self._require_steel_inside()
        except InputError as error:
            raise hinted(error, shallow_section(float(self.outline.height.max()), beam)) from None
        self.sections = Sections(self.outline, self.cables, elasticity.steel_ratio, elasticity.topping_ratio)
        self._require_concrete_left()
        self.structure = _structure(self.stations, self.outline, beam, elasticity.modulus, 0)
        self.late_structure = _structure(
            self.stations, self.outline, beam, elasticity.modulus, elasticity.topping_ratio
        )

    def structure_for(self, *, late: bool) -> Structure:
        return self.late_structure if late else self.structure

    def nothing(self) -> Staged:
        zero = Effects(np.zeros((4, len(self.x) + len(self.structure.nodes))), len(self.x))
        return Staged(zero, zero)

    def resultants(self, staged: Staged) -> tuple[Array, Array, Array, Array]:
        """Force and moment on the early section, then on the late, each about its own centroid."""
        early, late, sections = staged.early, staged.late, self.sections
        return (
            early.axial,
            early.moment + early.axial * (self.structure.section.centroid - sections.early.axial.centroid),
            late.axial,
            late.moment + late.axial * (self.late_structure.section.centroid - sections.late.axial.centroid),
        )

    def stress(self, staged: Staged, z: Array) -> Array:
        """The concrete stress at levels that broadcast with the effects, for bending in the vertical
        plane."""
        at_origin, slope = self.stress_plane(staged)
        return np.asarray(at_origin + slope * z)

    def stress_plane(self, staged: Staged) -> tuple[Array, Array]:
        """The stress at z = 0, and its slope."""
        force, moment, late_force, late_moment = self.resultants(staged)
        early, late = self.sections.early, self.sections.late
        first, second = moment / early.bending.inertia, late_moment / late.bending.inertia
        mean = force / early.axial.area + late_force / late.axial.area
        return mean - first * early.bending.centroid - second * late.bending.centroid, first + second

    @cached_property
    def in_one_plane(self) -> bool:
        """Whether the section, and the tendons of each age, are balanced about an upright axis."""
        cables = self.cables
        gross = self.sections.gross
        if (gross.product**2 > 1e-12 * gross.inertia * gross.lateral_inertia).any():
            return False
        jacking = column([cable.tendon.jacking_stress or cable.tendon.fpk for cable in cables.items])
        weight = cables.area * jacking * cables.present
        offsets = (self.ages == self.ages.T) @ (weight * (cables.y - gross.centroid_y))
        return bool((np.abs(offsets) <= 1e-3 * weight.sum(axis=0)).all())

    @cached_property
    def strands(self) -> Strands:
        offsets = [
            (index, offset) for index, cable in enumerate(self.cables.items) for offset in cable.offsets
        ]
        if len(offsets) > MOST_STRANDS:
            raise InputError(f"{len(offsets)} strands and ducts; the limit is {MOST_STRANDS}", "tendon")
        cable = np.array([index for index, _ in offsets], int)
        return Strands(
            cable, self.cables.y[cable] + column([offset for _, offset in offsets]), self.cables.z[cable]
        )

    @cached_property
    def clearances(self) -> Array:
        """(strand, station): from its axis to the nearest face, in the plane of the section."""
        rows = [
            clearance(self.outline.edges, y, z) for y, z in zip(self.strands.y, self.strands.z, strict=True)
        ]
        return np.array(rows).reshape(-1, len(self.x))

    @cached_property
    def net_profile(self) -> Profile:
        """What is effective for bending, with the ducts empty."""
        ducts = self.cables.duct[:, 0] > 0
        return self.outline.concrete.profile.less_ducts(
            self.cables.z[ducts],
            (self.cables.duct * self.cables.present)[ducts],
            self.sections.duct_share[ducts],
        )

    @cached_property
    def bar_areas(self) -> Array:
        """(layer, station), for the model's longitudinal bars."""
        probe, model = self.stations.probe, self.model
        rows = [
            layer.steel_area * ((probe > model.extent(layer)[0]) & (probe < model.extent(layer)[1]))
            for layer in model.longitudinal_bars
        ]
        return np.array(rows).reshape(-1, len(self.x))

    @cached_property
    def bar_levels(self) -> Array:
        """(layer, station), like `bar_areas`."""
        rows = [layer.levels(self.outline.bottom, self.outline.top) for layer in self.model.longitudinal_bars]
        return np.array(rows).reshape(-1, len(self.x))

    @cached_property
    def stub(self) -> Array:
        """The short ends of the beam beyond recessed anchors, which no tendon reaches.

        With no tendon at all, they are those beyond the bearings.
        """
        near_end = np.minimum(self.x - self.x[0], self.x[-1] - self.x) <= self.outline.height / 2
        if len(self.cables):
            return np.asarray(near_end & ~self.cables.present.any(axis=0))
        beam = self.model.beam
        before = (self.x <= 0) & (not beam.supports[0].restrains_rotation)
        beyond = (self.x >= beam.support_positions[-1]) & (not beam.supports[-1].restrains_rotation)
        return np.asarray(near_end & (before | beyond))

    def _require_steel_inside(self) -> None:
        strands, outline = self.strands, self.outline
        depth = np.where(self.cables.inside[strands.cable], self.clearances, np.inf)
        if depth.size and depth.min() <= 0:
            strand, station = np.unravel_index(depth.argmin(), depth.shape)
            place = (
                f"x = {self.x[station]:.0f}, y = {strands.y[strand, station]:.0f}, z = "
                f"{strands.z[strand, station]:.0f} mm"
            )
            name = self.cables.items[strands.cable[strand]].tendon.name
            raise InputError(
                Message("lies outside the concrete at {place}", place=place), f'tendon "{name}"', "path"
            )
        for layer, area, z in zip(self.model.longitudinal_bars, self.bar_areas, self.bar_levels, strict=True):
            outside = (area > 0) & ((z <= outline.bottom) | (z >= outline.overall_top))
            if outside.any():
                raise InputError(
                    f"lies outside the concrete at x = {self.x[outside][0]:.0f} mm",
                    f'bars "{layer.name}"',
                    "z",
                )

    def _require_concrete_left(self) -> None:
        early = self.sections.early.bending
        with np.errstate(divide="ignore", invalid="ignore"):
            sound = (early.area > 0) & (early.inertia > 0)
        if not sound.all():
            raise InputError(
                f"the ducts leave no concrete at x = {self.x[~sound][0]:.0f} mm", "tendon", "duct"
            )


@lru_cache(maxsize=16)
def _structure(
    stations: Stations, outline: Outline, beam: Beam, modulus: float, topping_ratio: float
) -> Structure:
    section = outline.concrete.whole
    if outline.topping:
        section = section + outline.topping.whole * topping_ratio
    return Structure(stations, outline, section, modulus, beam.support_positions, beam.supports)
