"""BPEL's shear at the ultimate state."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.effects import SHEAR, Effects
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER, pull
from prestress_wb.core.mechanics.shear_flow import (
    elastic_lever_arms,
    least_width,
    web_cuts,
    web_shear,
)
from prestress_wb.core.message import joined
from prestress_wb.core.model.units import ANGLE, FORCE, LENGTH, STRESS

ULTIMATE_CLAUSE = "BPEL 91: shear at the ultimate limit state"
LEAST_STRUT_ANGLE = np.radians(30)
SLIVER = 1e-3
"""The net width, in mm, given to a web that its ducts cut through, so that it fails."""
OPENING = "An opening splits the section."


def duct_shares(member: Member, in_service: bool) -> Array:
    """What each duct takes from a web, over its diameter: half once grouted."""
    return column([0.5 if in_service and cable.tendon.bonded else 1 for cable in member.cables.items])


def strut_angle(shear_stress: Array, normal: Array) -> Array:
    return np.maximum(LEAST_STRUT_ANGLE, np.arctan2(2 * shear_stress, normal) / 2)


def strut_angle_step(shear_stress: Array, normal: Array, angle: Array) -> Formula:
    values = {"τu": shear_stress, "σx": normal}
    return Formula("β", angle, ANGLE, "max(pi / 6, atan2(2 * τu, σx) / 2)", values, "Angle of the struts")


class Shear:
    """At the ultimate state, in service or else at each stage. Arrays are (case, station), for `cases`."""

    def __init__(self, state: State, *, in_service: bool = True) -> None:
        self._state = state
        member = state.member
        if in_service:
            names = ["Pm when service begins", "Pm after all losses"]
            self._ages = [state.service_age, FOR_EVER]
            loads = [state.ultimate_shear] * 2
            grades = [state.concrete] * 2
        else:
            names = [stage.title for stage in state.stages]
            self._ages = [stage.age for stage in state.stages]
            loads = [state.ultimate(SHEAR, stage) for stage in state.stages]
            grades = [state.concrete_at(age) for age in self._ages]
        self.cases = tuple(joined(name, load) for name in names for load in ("greatest shear", "least shear"))
        self._each = np.arange(len(self.cases)) // 2
        self._loads = Effects(np.concatenate([load.data for load in loads]), len(member.x))
        self.strength: Array = column([grade.strength for grade in grades])[self._each]
        self.tensile: Array = column([grade.tensile for grade in grades])[self._each]
        self.web_width: Array = web_cuts(member).width[1]
        """b0, of all webs together."""
        self.net_width: Array = np.maximum(least_width(member, duct_shares(member, in_service)), SLIVER)
        """bn."""
        bare, composite = elastic_lever_arms(member)
        topping = state.model.topping
        self._composite = column([topping is not None and age > topping.age for age in self._ages])[
            self._each
        ]
        self.lever_arm: Array = composite if in_service else np.where(self._composite, composite, bare)
        """I / S at the centroid."""

    @cached_property
    def _effects(self) -> Effects:
        """With the prestress. Strands do not count until their force has spread over the depth."""
        state, member, cables = self._state, self._state.member, self._state.member.cables
        spread = np.hypot(LONG_TRANSFER * state.prestress.transfer_length, member.outline.top - cables.z)
        counted = ~cables.pretensioned | (cables.embedded >= spread)
        stresses = np.array([state.forces.mean(age) * counted for age in self._ages])
        return self._loads + pull(member, stresses, restrained=False).primary.total[self._each]

    @cached_property
    def reduced(self) -> Array:
        """Vred: the design shear less what the tendons' slope takes."""
        return web_shear(self._state.member, self._effects, self.lever_arm)

    @cached_property
    def stress(self) -> Array:
        """τu."""
        return np.abs(self.reduced) / (self.lever_arm * self.net_width)

    @cached_property
    def normal(self) -> Array:
        """σx at the centroid."""
        sections = self._state.member.sections
        area = np.where(self._composite, sections.late.axial.area, sections.early.axial.area)
        return np.asarray(self._effects.axial / area)

    @cached_property
    def angle(self) -> Array:
        """β."""
        return strut_angle(self.stress, self.normal)

    @cached_property
    def steps(self) -> tuple[Formula, ...]:
        return (
            Formula("Vred", self.reduced, FORCE, meaning="Design shear less the tendons' vertical force"),
            Formula("bn", self.net_width, LENGTH, meaning="Width of the webs less their ducts"),
            Formula("Z", self.lever_arm, LENGTH, meaning="I / S at the centroid"),
            Formula("σx", self.normal, STRESS, meaning="Mean compression"),
            strut_angle_step(self.stress, self.normal, self.angle),
        )

    @property
    def demand(self) -> Formula:
        values = {"Vred": self.reduced, "Z": self.lever_arm, "bn": self.net_width}
        return Formula("τu", self.stress, STRESS, "abs(Vred) / (Z * bn)", values, "Ultimate shear stress")

    def struts(self, id: str, title: str) -> Check:
        state = self._state
        strength, gamma = self.strength, state.parameters.gamma_concrete
        values: dict[str, Array | float] = {"fcj": strength, "β": self.angle, "γb": gamma}
        limit = Formula(
            "τmax",
            0.85 * strength * np.sin(2 * self.angle) / (3 * gamma),
            STRESS,
            "0.85 * fcj * sin(2 * β) / (3 * γb)",
            values,
            "Shear stress that crushes the struts",
        )
        split = state.member.outline.split
        return Check(
            id,
            title,
            ULTIMATE_CLAUSE,
            state.member.x,
            self.demand,
            limit,
            "ultimate combination",
            self.cases,
            steps=self.steps,
            unchecked=split,
            reason=OPENING * bool(split.any()),
        )
