"""One stage or combination: the cases of prestress and load that bound it, and their stresses."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Formula
from prestress_wb.core.mechanics.biaxial import StressPlane, stress_plane
from prestress_wb.core.mechanics.edges import between_levels
from prestress_wb.core.mechanics.effects import Staged
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import Pull
from prestress_wb.core.message import joined


class StressLimits(NamedTuple):
    """Signed, with compression positive. None where the code sets no limit on the uncracked section."""

    compression: Formula
    tension: Formula | None
    cover: Formula | None
    """In the band of concrete around the tendons."""
    reach: float | None = None
    """How far that band goes beyond bonded tendons. If None: the required cover, beyond any tendon."""


class Grade(NamedTuple):
    """The concrete at one age."""

    strength: float
    tensile: float
    modulus: float


@dataclass(frozen=True, eq=False)
class Situation:
    """Arrays are (case, station)."""

    member: Member
    id: str
    title: str
    age: float
    """Infinite in service."""
    concrete: Grade
    limits: StressLimits
    cases: tuple[str, ...]
    prestress: Pull
    loads: Staged
    """With the secondary effects of the prestress."""
    topping_tension: Array | float = 0.0

    @property
    def in_service(self) -> bool:
        return self.age == np.inf

    @cached_property
    def effects(self) -> Staged:
        return self.prestress.primary + self.loads

    @property
    def force(self) -> Array:
        """The prestress on the early section."""
        return self.prestress.primary.early.axial

    @cached_property
    def eccentricity(self) -> Array:
        force, moment = self.member.resultants(self.prestress.primary)[:2]
        return ratio(moment, force)

    @cached_property
    def pressure_line(self) -> Array:
        """The level of the compression's resultant; NaN where there is none."""
        early, late, member = self.effects.early, self.effects.late, self.member
        moment = early.moment + early.axial * member.structure.section.centroid
        moment = moment + late.moment + late.axial * member.late_structure.section.centroid
        return ratio(moment, np.maximum(early.axial + late.axial, 0), np.nan)

    def stress(self, z: Array) -> Array:
        """In the beam's concrete, on the vertical through the centroid."""
        at_origin, slope = self._plane
        return np.asarray(at_origin + slope * z)

    @cached_property
    def _plane(self) -> tuple[Array, Array]:
        return self.member.stress_plane(self.effects)

    def topping_stress(self, z: Array) -> Array:
        sections = self.member.sections
        force, moment = self.member.resultants(self.effects)[2:]
        return sections.topping_ratio * sections.late.stress(force, moment, z) - self.topping_tension

    def extreme_stress(self, z: Array, low: Array, high: Array, sign: int) -> Array:
        """The stress at level z or, under biaxial bending, the greatest (+1) or least between two levels."""
        plain = self.stress(z)
        if self._biaxial is None:
            return plain
        active, at_origin, across, upward = self._biaxial
        edges, inside = between_levels(self.member.outline.edges, low, high)
        y, level = edges[..., ::2].reshape(len(z), -1), edges[..., 1::2].reshape(len(z), -1)
        stress = at_origin[..., None] + across[..., None] * y + upward[..., None] * level
        worst = sign * np.where(inside.repeat(2, axis=1), sign * stress, -np.inf).max(axis=-1)
        return np.where(active & inside.any(axis=1), worst, plain)

    def fibres(self, sign: int) -> tuple[Array, Array]:
        """The stresses at the top and at the soffit; with biaxial bending, the greatest (+1) or least."""
        outline, middle = self.member.outline, self.member.sections.net.centroid
        return (
            self.extreme_stress(outline.top, middle, outline.top, sign),
            self.extreme_stress(outline.bottom, outline.bottom, middle, sign),
        )

    @cached_property
    def cover_band(self) -> tuple[Array, Array, Array]:
        """Lowest and highest level of the concrete around the stressed tendons, and where there is any."""
        member, cables = self.member, self.member.cables
        active = cables.inside & (member.ages <= self.age)
        reach = cables.diameter / 2 + np.maximum(cables.duct, member.model.beam.cover)
        if self.limits.reach is not None:
            active, reach = active & cables.bonded, cables.diameter / 2 + self.limits.reach
        low = np.where(active, cables.z - reach, np.inf).min(axis=0, initial=np.inf)
        high = np.where(active, cables.z + reach, -np.inf).max(axis=0, initial=-np.inf)
        bottom, top = member.outline.bottom, member.outline.top
        return np.clip(low, bottom, top), np.clip(high, bottom, top), np.asarray(active.any(axis=0))

    @cached_property
    def _biaxial(self) -> StressPlane | None:
        plane = stress_plane(self.member, self.prestress.forces, self.effects)
        return plane if plane.biaxial.any() else None


def crossed(
    force_names: Sequence[str], forces: Pull, loads: Mapping[str, Staged]
) -> tuple[tuple[str, ...], Pull, Staged]:
    """Every case of prestress with every case of load: the names, prestress and loads of a situation."""
    names = tuple(joined(first, second) for first in force_names for second in loads)
    which, load = np.divmod(np.arange(len(names)), len(loads))
    chosen = Pull(forces.forces[which], forces.primary[which], forces.secondary[which])
    return names, chosen, Staged.stack(list(loads.values()))[load] + chosen.secondary
