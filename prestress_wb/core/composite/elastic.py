"""Elastic behaviour of a composite girder: stresses with no concrete in tension, creep and second order."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio, running_integral
from prestress_wb.core.composite.girder import Girder
from prestress_wb.core.mechanics.actions import Actions
from prestress_wb.core.mechanics.effects import Effects
from prestress_wb.core.mechanics.laws import BAR_MODULUS, Cracking, Metal, SteelLaw
from prestress_wb.core.mechanics.loading import uniform_load
from prestress_wb.core.mechanics.situation import Situation

DRY_SHRINKAGE = 3.25e-4
"""Of normal concrete in dry air: EN 1994-1-1, annex C."""
_ROUNDS = 200


class GirderActions(Actions):
    def __init__(self, girder: Girder) -> None:
        super().__init__(girder, 1.0)
        model, slab = girder.model, girder.shape.slab
        weight = (
            girder.steel.unit_weight * girder.steel.area
            + model.concrete.unit_weight * slab.width * slab.thickness
        )
        self.self_weight = uniform_load(girder.stations, weight, model.beam.start, model.beam.end)
        self.permanent[0] = self._weight("Self-weight", self.self_weight, 0)


class Plane(NamedTuple):
    """The strain at z = 0 and the curvature, with the slab's law."""

    strain: Array
    curvature: Array
    slab: Cracking

    def at(self, z: Array | float) -> Array:
        return np.asarray(self.strain + self.curvature * z)


class Stresses(NamedTuple):
    """Positive in compression, as (case, station)."""

    slab_top: Array
    slab_bottom: Array
    steel_top: Array
    steel_bottom: Array

    @classmethod
    def of(cls, girder: Girder, plane: Plane) -> Stresses:
        joint, slab = plane.at(girder.steel.height), plane.slab
        return cls(
            slab.modulus * np.maximum(plane.at(girder.outline.top) - slab.shrinkage, 0),
            slab.modulus * np.maximum(joint - slab.shrinkage, 0),
            girder.steel.modulus * joint,
            girder.steel.modulus * plane.strain,
        )

    def bars(self, girder: Girder) -> Array:
        """(layer, case, station), positive in tension. The bars follow the steel's plane of strain."""
        share = girder.bar_levels[:, None] / girder.steel.height
        return np.asarray(
            (share * (self.steel_bottom - self.steel_top) - self.steel_bottom)
            * BAR_MODULUS
            / girder.steel.modulus
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class GirderSituation(Situation):
    stresses: Stresses

    def stress(self, z: Array) -> Array:
        """In whichever material lies at the level."""
        assert isinstance(self.member, Girder)
        joint, (slab_top, slab_bottom, top, bottom) = self.member.steel.height, self.stresses
        in_slab = slab_bottom + (slab_top - slab_bottom) * (z - joint) / self.member.shape.slab.thickness
        return np.where(z > joint, in_slab, bottom + (top - bottom) * z / joint)

    def extreme_stress(self, z: Array, low: Array, high: Array, sign: int) -> Array:
        return self.stress(z)


def plane_under(girder: Girder, effects: Effects, slab: Cracking | None = None) -> Plane:
    """With the slab's short-term law, unless another is given."""
    slab = slab or Cracking(girder.slab_modulus)
    bars = [SteelLaw.elastic(BAR_MODULUS)] * len(girder.bar_areas)
    section = girder.cross_section(Metal(SteelLaw.elastic(girder.steel.modulus)), slab, bars)
    moment = effects.moment + effects.axial * girder.structure.section.centroid
    return Plane(*section.equilibrium(effects.axial, moment), slab)


class Ageing:
    """What the slab's creep and shrinkage do under lasting effects."""

    def __init__(self, girder: Girder, lasting: Effects) -> None:
        shrinkage = girder.model.concrete.shrinkage
        self.slab = Cracking(
            girder.slab_modulus / (1 + girder.rules.creep), DRY_SHRINKAGE if shrinkage is None else shrinkage
        )
        young, free = plane_under(girder, lasting), plane_under(girder, lasting, self.slab)
        structure = girder.structure_with(self.slab.modulus)
        self.secondary = structure.restrain((free.curvature - young.curvature)[None])[0]
        """The supports' restraint, with the whole of the added deflection."""
        old = plane_under(girder, lasting + self.secondary, self.slab)
        self.change = Plane(old.strain - young.strain, old.curvature - young.curvature, self.slab)
        self.stresses = np.subtract(
            Stresses.of(girder, old), Stresses.of(girder, plane_under(girder, lasting + self.secondary))
        )
        """To add to short-term stresses that include `secondary`."""


def mean_along_cables(girder: Girder, values: Array) -> Array:
    """(cable, 1): the mean of (cable, station) values over each cable's length."""
    present = girder.cables.present
    return ratio(running_integral(values * present, girder.x), running_integral(1.0 * present, girder.x))[
        :, -1:
    ]


def second_order(girder: Girder, forces: Array, deflection: Array) -> Effects:
    """What the tendons add by staying straight between deviators while the girder deflects.

    `forces` is (case, cable, station) and `deflection` (case, station). NaN if the girder buckles.
    """
    structure, x = girder.structure, girder.x
    effects = structure.restrain(0 * deflection)
    for _ in range(_ROUNDS):
        shape, moment = deflection + effects.deflection, 0 * deflection
        for row, cable in enumerate(girder.cables.items):
            joints = cable.trajectory.joints
            chords = np.array([np.interp(x, joints, np.interp(joints, x, case)) for case in shape])
            moment += forces[:, row] * (shape - chords)
        previous, effects = effects, structure.restrain(moment / structure.rigidity)
        effects.moment[:] += moment
        change = np.abs(effects.deflection - previous.deflection).max()
        if change <= 1e-6 * np.abs(deflection).max():
            return effects
        if not change < x[-1] - x[0]:
            break
    return effects * np.nan
