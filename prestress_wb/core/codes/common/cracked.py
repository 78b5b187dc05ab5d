"""The elastic section with no concrete in tension."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.mechanics.laws import BAR_MODULUS, Cracking, SteelLaw
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER
from prestress_wb.core.mechanics.section_solver import CrossSection, Region, Steel
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.message import joined, titled
from prestress_wb.core.model.units import STRESS

_BROKEN_STRAIN = 0.1


class CrackedSection:
    """Solved with a concrete modulus of 1, so that its strains are the concrete's stresses.

    It is cracked where it is in tension and `opened` says that a crack has formed. A grouted tendon counts
    for `grouted_bond` of its area. Arrays are (case, station), or (item, case, station).
    """

    def __init__(
        self,
        state: State,
        situation: Situation,
        ratio: float,
        grouted_bond: float,
        opened: Array | bool = True,
    ) -> None:
        member, cables = state.member, state.member.cables
        self.state, self.situation, self.ratio = state, situation, ratio
        least = np.minimum(*situation.fibres(-1))
        self.cracked: Array = opened & (least < np.where(member.stub, -situation.concrete.tensile / 3, -1e-6))
        grip = np.where(
            cables.pretensioned, state.prestress.bond(LONG_TRANSFER), grouted_bond * situation.in_service
        )
        self.bond: Array = grip * cables.bonded * (member.ages <= situation.age)
        self.bar_areas: Array = member.bar_areas * state.anchored_shares(situation.age)
        self.bar_levels = member.bar_levels
        topping = state.model.topping
        self.composite = topping is not None and situation.age > topping.age

    @property
    def reason(self) -> str:
        """Why its checks may not be made."""
        if self.composite:
            return "The cracked section of a beam with a topping is not covered." * bool(self.cracked.any())
        if self.unheld.any():
            return "Once cracked, the section has no equilibrium: add bonded bars at the face in tension."
        return ""

    @property
    def unheld(self) -> Array:
        """Where no bonded steel holds the crack, and the prestress is too little to close it."""
        return np.asarray(np.isnan(self.plane[0]) & (not self.composite))

    @cached_property
    def precompression(self) -> Array:
        """The concrete's stress beside each cable under the prestress and the weight in place."""
        state, situation = self.state, self.situation
        lasting = situation.prestress.whole + state.actions.permanent_at(situation.age)
        return state.member.stress(lasting, state.member.cables.z[:, None])

    @cached_property
    def plane(self) -> tuple[Array, Array]:
        """The stress at z = 0 and its slope; zero where nothing is cracked, and NaN if it is unknown."""
        member, cables, total = self.state.member, self.state.member.cables, self.situation.effects.total
        if self.composite or not self.cracked.any():
            return np.where(self.cracked, np.nan, 0), np.where(self.cracked, np.nan, 0)
        law, bonded = SteelLaw.elastic(self.ratio), cables.area * self.bond
        levels = [*cables.z, *self.bar_levels]
        steel = [Steel(z, area, law) for z, area in zip(levels, [*bonded, *self.bar_areas], strict=True)]
        regained = member.sections.steel_ratio * bonded[:, None] * self.precompression
        force = total.axial + regained.sum(axis=0)
        moment = (
            total.moment
            + total.axial * member.sections.gross.centroid
            + (regained * cables.z[:, None]).sum(axis=0)
        )
        section = CrossSection([Region(member.net_profile, Cracking(1.0))], steel)
        at_origin, slope = section.equilibrium(force * self.cracked, moment * self.cracked)
        # Only the trace of stiffness that keeps the solver going balances such a crack.
        tension = -np.minimum(
            at_origin + slope * member.outline.bottom, at_origin + slope * member.outline.top
        )
        lost = ~(self.ratio * tension < _BROKEN_STRAIN * BAR_MODULUS)
        if lost.any():
            # Beside such a crack, the figures of a section with no bars mean nothing either.
            lost |= self.cracked & ~(bonded.any(axis=0) | self.bar_areas.any(axis=0))
        return np.where(lost, np.nan, at_origin), np.where(lost, np.nan, slope)

    def stress(self, z: Array | float) -> Array:
        """Of the concrete, real where it is positive and imaginary where it is not."""
        return np.asarray(self.plane[0] + self.plane[1] * z)

    def flat(self, values: Array) -> Array:
        """From (item, case, station) to the cases of a check."""
        return np.broadcast_to(values, (len(values), *self.cracked.shape)).reshape(-1, self.cracked.shape[1])

    def bar_stress(self) -> Formula:
        tension = self.flat(-self.stress(self.bar_levels[:, None]))
        meaning = "Tension in the bars; σt is that of imaginary concrete beside them"
        return Formula(
            "σs", self.ratio * tension, STRESS, "n * σt", {"n": self.ratio, "σt": tension}, meaning
        )

    def compression_check(self, clause: str) -> Check:
        outline = self.state.member.outline
        stress = np.maximum(self.stress(outline.top), self.stress(outline.bottom))
        demand = Formula("σb", stress, STRESS, meaning="Highest compression on the cracked section")
        return self.check(
            "concrete", "Cracked compression", clause, [""], demand, self.situation.limits.compression
        )

    def check(
        self,
        kind: str,
        title: str,
        clause: str,
        items: Sequence[str],
        demand: Formula,
        limit: Formula,
        applies: Array | bool = True,
        steps: tuple[Formula, ...] = (),
    ) -> Check:
        situation = self.situation
        return Check(
            f"crack.{situation.id}.{kind}",
            titled(title, situation.title),
            clause,
            situation.member.x,
            demand,
            limit,
            situation.title,
            tuple(joined(case, item) for item in items for case in situation.cases),
            steps=steps,
            applies=applies & np.tile(self.cracked, (len(items), 1)),
            unchecked=np.tile(self.unheld, (len(items), 1)),
            reason=self.reason,
        )
