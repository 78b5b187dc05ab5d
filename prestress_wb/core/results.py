"""Everything known about a beam. Nothing downstream of it calculates."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula, Status
from prestress_wb.core.coverage.row import Coverage, Covered
from prestress_wb.core.design.cable_zone import CableZone, cable_zone
from prestress_wb.core.design.demand import degree_of_prestress
from prestress_wb.core.mechanics.actions import AS_GIVEN, Actions, Factors
from prestress_wb.core.mechanics.effects import MOMENT, SHEAR, Effects
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import Prestress, pull
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.model import Model
from prestress_wb.core.reinforcement.summary import Reinforcement

if TYPE_CHECKING:
    from prestress_wb.core.codes.common.bending import UltimateBending


class Bending(NamedTuple):
    """The ultimate state, as (greatest then least moment, station), signed."""

    design: Array
    resistance: Array

    @property
    def sagging(self) -> Array:
        return np.maximum(self.resistance[0], 0)

    @property
    def hogging(self) -> Array:
        return np.maximum(-self.resistance[1], 0)


class SupportForces(NamedTuple):
    """What acts together on the beam at its soffit, with one value for each support."""

    vertical: Array
    horizontal: Array
    moment: Array
    """Turning x towards z."""
    foot_moment: Array
    """On a column at its foot, in the same sense; NaN at any other support."""


@dataclass(frozen=True, eq=False)
class Results:
    """Arrays follow `x`, in N, mm and MPa."""

    member: Member
    actions: Actions
    factors: Mapping[str, Factors]
    """Of each combination: "rare", "frequent", "quasi_permanent" and "ultimate"."""
    prestress: Prestress
    situations: Mapping[str, Situation]
    """The stages in order, then the service combinations."""
    bending: Bending
    ultimate_moment: Effects
    """Greatest and least design moment, with secondary effects and the extreme moments in supports."""
    ultimate_shear: Effects
    """Greatest and least design shear, with secondary effects and the extreme reactions."""
    deflections: Mapping[str, Array]
    """By name of stage, positive downwards."""
    reinforcement: Reinforcement
    checks: tuple[Check, ...]
    materials: tuple[Formula, ...]
    """The values that the code gave to the materials."""
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]
    coverage: tuple[Coverage, ...] = ()
    """One row for each way in which the beam can fail."""
    ultimate_section: UltimateBending | None = None
    """The concrete section behind `bending`, which also gives moment-curvature curves."""

    @property
    def model(self) -> Model:
        return self.member.model

    @property
    def x(self) -> Array:
        return self.member.x

    @cached_property
    def status(self) -> str:
        """One of "pass", "fail", or "incomplete" if nothing fails but a check was neither made nor waived."""
        found = {check.status for check in self.checks}
        if Status.FAIL in found:
            return "fail"
        return "pass" if found - {Status.WAIVED} == {Status.PASS} else "incomplete"

    @property
    def out_of_scope(self) -> tuple[str, ...]:
        """What the program cannot know, and the engineer still must."""
        return tuple(row.title for row in self.coverage if row.state is Covered.OUTSIDE)

    @property
    def waived(self) -> tuple[Check, ...]:
        """The checks that the engineer has taken over. Every verdict is given with them."""
        return tuple(check for check in self.checks if check.status is Status.WAIVED)

    def check(self, id: str) -> Check:
        return {check.id: check for check in self.checks}[id]

    @cached_property
    def utilisation(self) -> Array:
        """The worst of the checks made at each station. Read it together with `missing`."""
        return np.asarray(np.fmax.reduce([check.governing_utilisation for check in self.checks]))

    @cached_property
    def missing(self) -> Array:
        """Stations where some check was neither made nor waived."""
        return np.asarray(np.any([check.missing & (not check.waiver) for check in self.checks], axis=0))

    @cached_property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: np.fmax.reduce(check.governing_utilisation, initial=0))

    @cached_property
    def cable_zone(self) -> CableZone:
        return cable_zone(self.prestress, list(self.situations.values()))

    @cached_property
    def degree_of_prestress(self) -> Array:
        return degree_of_prestress(self)

    @cached_property
    def moments(self) -> dict[str, Array]:
        """Unfactored. The prestress moments are those of the mean force, about the net centroid."""
        actions, prestress = self.actions, self.prestress
        moments = {"permanent": actions.permanent_at().total.moment}
        for name, sign in (("variable_max", 1), ("variable_min", -1)):
            moments[name] = actions.live(MOMENT, sign, AS_GIVEN, actions.variable).moment
        for name, stress in (("initial", prestress.initial), ("final", prestress.final)):
            effects = pull(self.member, stress * prestress.bond())
            arm = self.member.cables.z - self.member.sections.net.centroid
            moments[f"primary_{name}"] = (effects.forces * arm).sum(axis=0)
            moments[f"secondary_{name}"] = effects.secondary.total.moment
        return moments

    @cached_property
    def reactions(self) -> dict[str, Array]:
        """Upwards, one value for each support; unfactored but for the ultimate ones."""
        actions = self.actions
        return {
            "permanent": actions.permanent_at().total.reaction,
            "variable_max": actions.live(SHEAR, 1, AS_GIVEN, actions.variable).reaction,
            "variable_min": actions.live(SHEAR, -1, AS_GIVEN, actions.variable).reaction,
            "secondary_final": pull(
                self.member, self.prestress.final * self.prestress.bond()
            ).secondary.total.reaction,
            "ultimate_max": self.ultimate_shear.reaction[0],
            "ultimate_min": self.ultimate_shear.reaction[1],
        }

    @cached_property
    def ultimate_support_forces(self) -> dict[str, SupportForces]:
        """Each support is under its own worst case, so one case's forces need not balance the loads."""
        return {
            f"{name}_{extreme}": self.support_forces(effects[case])
            for name, effects in (("vertical", self.ultimate_shear), ("moment", self.ultimate_moment))
            for case, extreme in enumerate(("max", "min"))
        }

    def support_forces(self, effects: Effects) -> SupportForces:
        supports = self.model.beam.supports
        heights = np.array([item.height if item.kind == "column" else None for item in supports], float)
        thrust, moment = effects.horizontal_reaction, effects.reaction_moment
        return SupportForces(effects.reaction, thrust, moment, moment - thrust * heights)
