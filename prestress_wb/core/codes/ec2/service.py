"""Eurocode 2 in service: stress limits (7.2), decompression and crack width (7.3)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.codes.common.stresses import share_of, stress_checks, topping_checks
from prestress_wb.core.codes.ec2 import durability
from prestress_wb.core.codes.ec2.crack_width import CLAUSE as CRACK_CLAUSE
from prestress_wb.core.codes.ec2.crack_width import crack_width_check
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.laws import BAR_MODULUS
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.message import joined, titled
from prestress_wb.core.model.units import LENGTH, STRESS

_STRESS_CLAUSE = "EN 1992-1-1, 7.2"


def _as_decompression(check: Check, situation: Situation) -> Check:
    """The shared check of the concrete round the tendons, in this code's words."""
    cases = tuple(
        joined(case, side) for side in ("above the tendons", "below the tendons") for case in situation.cases
    )
    return replace(check, title=titled("Decompression", situation.title), cases=cases)


class Service:
    def __init__(self, state: State) -> None:
        self._state = state
        least = np.minimum(*state.situations["rare"].fibres(-1))
        self.opened: Array = least.min(axis=0) < -state.concrete.tensile
        """Stations that the characteristic combination cracks (7.1). They stay cracked under the others."""

    @cached_property
    def lasting(self) -> dict[str, CrackedSection]:
        """At the long-term modulus, which is the worse for steel, cracks and deflection."""
        return self._sections(self._state.creep_ratio)

    @cached_property
    def brief(self) -> dict[str, CrackedSection]:
        """At the instantaneous modulus, which is the worse for concrete."""
        return self._sections(1)

    def stress_checks(self) -> Iterator[Check]:
        state, topping = self._state, self._state.model.topping
        for situation in (*state.situations.values(), *state.in_turn):
            clause = "EN 1992-1-1, 7.2 and 7.3.1" if situation.in_service else "EN 1992-1-1, 5.10.2.2"
            for check in stress_checks(situation, clause):
                yield _as_decompression(check, situation) if check.id.endswith(".cover") else check
            if topping and situation.age > topping.age:
                grade = state.topping_at(topping, situation.age)
                compression = state.compression_limit(situation.id, grade.strength)
                tension = share_of("σmin", -1, "fctm", grade.tensile, "Lowest stress allowed")
                yield from topping_checks(situation, _STRESS_CLAUSE, compression, tension)
        if len(state.member.cables):
            yield self._tendon_stress()

    def crack_checks(self) -> Iterator[Check]:
        if not self.opened.any():
            return
        state, parameters, layers = self._state, self._state.parameters, self._state.model.longitudinal_bars
        for id in ("rare", "quasi_permanent"):
            yield self.brief[id].compression_check(_STRESS_CLAUSE)
        rare = self.lasting["rare"]
        if layers:
            fyk = rare.flat(column([layer.fyk for layer in layers])[:, None])
            limit = Formula(
                "σs_max",
                parameters.bar_stress * fyk,
                STRESS,
                "k3 * fyk",
                {"k3": parameters.bar_stress, "fyk": fyk},
                "Limit for bars",
            )
            yield rare.check(
                "bars",
                "Stress in the bars",
                _STRESS_CLAUSE,
                [layer.name for layer in layers],
                rare.bar_stress(),
                limit,
                rare.flat(rare.bar_areas[:, None] > 0),
            )
        bonded = np.asarray(state.member.cables.bonded.any(axis=0))
        for id, width, where in (
            ("frequent", parameters.bonded_crack_width, bonded),
            ("quasi_permanent", durability.unbonded_crack_width(state.model, parameters), ~bonded),
        ):
            limit = Formula("wmax", width, LENGTH, meaning="Widest crack allowed")
            yield crack_width_check(state, self.lasting[id], limit, where)
        yield from self._decompression()

    def _sections(self, creep_ratio: float) -> dict[str, CrackedSection]:
        state = self._state
        ratio = BAR_MODULUS / (creep_ratio * state.concrete.modulus)
        return {
            id: CrackedSection(state, state.situations[id], ratio, 1, self.opened)
            for id in state.service_titles
        }

    def _decompression(self) -> Iterator[Check]:
        """An open crack runs deeper than the tension of the uncracked section."""
        if id := durability.decompression_combination(self._state.model.beam):
            section = self.brief[id]
            low, high, present = section.situation.cover_band
            tension = np.maximum(-section.stress(low), -section.stress(high))
            demand = Formula(
                "σt",
                tension,
                STRESS,
                meaning="Imaginary tension at the edge of the concrete around the tendons",
            )
            limit = Formula("σt_max", 0.0, STRESS, meaning="No crack may reach that concrete")
            yield section.check(
                "decompression",
                "Decompression of the cracked section",
                CRACK_CLAUSE,
                [""],
                demand,
                limit,
                present,
            )

    def _tendon_stress(self) -> Check:
        """The mean stress when service begins, plus the greatest rise under the characteristic loads."""
        state, section = self._state, self.lasting["rare"]
        cables, situation = state.member.cables, section.situation
        level, modular = cables.z[:, None], state.member.sections.steel_ratio
        rise = np.where(
            section.cracked,
            modular * section.precompression - section.ratio * section.stress(level),
            modular * (section.precompression - situation.stress(level)),
        )
        means = np.array([state.forces.upper_mean(state.service_age), state.forces.upper_mean()])
        # The cases come in pairs of loads: when service begins, then after all losses.
        mean = np.moveaxis(means[np.arange(len(situation.cases)) // 2 % 2], 0, 1)
        mean, rise = section.flat(mean), section.flat(rise * section.bond[:, None])
        breaking = section.flat(column([cable.tendon.fpk for cable in cables.items])[:, None])
        share = state.parameters.tendon_stress
        return Check(
            "stress.rare.tendons",
            "Stress in the tendons in service",
            _STRESS_CLAUSE,
            state.member.x,
            Formula(
                "σp",
                mean + rise,
                STRESS,
                "σpm + Δσp",
                {"σpm": mean, "Δσp": rise},
                "Mean stress and its rise under load",
            ),
            Formula(
                "σp_max",
                share * breaking,
                STRESS,
                "k5 * fpk",
                {"k5": share, "fpk": breaking},
                "Highest stress allowed",
            ),
            situation.title,
            tuple(joined(case, cable.tendon.name) for cable in cables.items for case in situation.cases),
            applies=section.flat(cables.present[:, None]),
            reason=section.reason,
            detailing=True,
        )
