"""Shear between the webs and their flanges or topping, by EN 1992-1-1, 6.2.4."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.mechanics.flanges import FLANGES, flanges_of
from prestress_wb.core.mechanics.profile import Profile
from prestress_wb.core.message import joined
from prestress_wb.core.model.units import ANGLE, AREA_PER_LENGTH, STRESS
from prestress_wb.core.reinforcement.cage import Cage, spread
from prestress_wb.core.reinforcement.links import LEAST_OUTSTAND
from prestress_wb.core.reinforcement.requirements import Spread

CLAUSE = "EN 1992-1-1, 6.2.4"
COMBINATION = "ultimate combination"
FLATTEST_IN_TENSION = 1.25
FLATTEST_IN_COMPRESSION = 2.0
"""cot θf."""


class Flows(NamedTuple):
    """What passes from the webs into a chord, in service and at stages. Arrays are (case, station)."""

    cases: tuple[str, ...]
    flow: Array
    """VEd / z."""
    fck: Array
    """(case, 1)."""


class Strengths(NamedTuple):
    """Eurocode 2's design strengths, which serve the rules that are borrowed from it too."""

    gamma_concrete: float
    fyd: float
    alpha_cc: float = 1.0
    alpha_ct: float = 1.0
    without_ties: float = 0.4
    """The shear over fctd that needs no ties."""

    def fcd(self, fck: Array) -> Array:
        return np.asarray(self.alpha_cc * fck / self.gamma_concrete)

    def fctd(self, fck: Array) -> Array:
        mean = np.where(fck <= 50, 0.3 * fck ** (2 / 3), 2.12 * np.log(1.8 + fck / 10))
        return np.asarray(self.alpha_ct * 0.7 * mean / self.gamma_concrete)


class Junction:
    """Upright cuts through overhangs, each with its share of the chord's flow, as (case, station)."""

    def __init__(
        self, flows: Flows, share: Array, thickness: Array, flattest: Array, strengths: Strengths
    ) -> None:
        self.cases = flows.cases
        self.thickness = thickness
        self._strengths = strengths
        self._nu = 0.6 * (1 - flows.fck / 250)
        self._fcd = strengths.fcd(flows.fck)
        self._free = strengths.without_ties * strengths.fctd(flows.fck)
        self.stress: Array = ratio(flows.flow * share, thickness)
        room = np.maximum(ratio(self._nu * self._fcd / 2, self.stress, 1e3), 1)
        self._cotangent = np.minimum(room + np.sqrt(room**2 - 1), flattest)
        given = {"q": flows.flow, "k": share, "hf": thickness}
        meaning = "q = VEd / z, and k is one overhang's share of the flange"
        self.demand = Formula("vEd", self.stress, STRESS, "q * k / hf", given, meaning)

    @property
    def ties(self) -> Array:
        """Asf / sf (6.21)."""
        force = self.stress * self.thickness / self._cotangent
        return np.asarray(force / self._strengths.fyd * (self.stress > self._free))

    @property
    def tie_steps(self) -> tuple[Formula, ...]:
        slope = np.arctan(1 / self._cotangent)
        return self.demand, Formula("θ", slope, ANGLE, meaning="Slope of the struts in the flange")

    def tie_formula(self, least: Array | float = 0.0) -> Formula:
        """`least` is a ratio of steel."""
        values: dict[str, Any] = {step.symbol: step.result for step in self.tie_steps}
        values |= {"v0": self._free, "hf": self.thickness, "fyd": self._strengths.fyd, "ρw_min": least}
        return Formula(
            "Asf",
            np.maximum(self.ties, least * self.thickness),
            AREA_PER_LENGTH,
            "max(vEd * hf * tan(θ) / fyd if vEd > v0 else 0, ρw_min * hf)",
            values,
            "Steel across the flange",
        )

    def struts(self, id: str, title: str, x: Array, applies: Array) -> Check:
        """(6.22), with the struts at 45°."""
        values = {"ν": self._nu, "fcd": self._fcd}
        meaning = "Shear stress that crushes the struts"
        limit = Formula("vRd", 0.5 * self._nu * self._fcd, STRESS, "0.5 * ν * fcd", values, meaning)
        return Check(id, title, CLAUSE, x, self.demand, limit, COMBINATION, self.cases, applies=applies)


def flattest_struts(state: State) -> Array:
    """(flange, station). A flange counts as compressed only where no design moment stretches it."""
    greatest, least = state.ultimate_moment.moment
    return np.where([least >= 0, greatest <= 0], FLATTEST_IN_COMPRESSION, FLATTEST_IN_TENSION)


def flange_findings(
    state: State, cage: Cage, flows: Flows, strengths: Strengths, profile: Profile, least: float = 0.0
) -> Iterator[Finding]:
    """The chord's whole force is spread evenly over the flange of `profile`. `least` is a ratio of ties."""
    member = state.member
    flanges = flanges_of(member.outline, profile)
    if not flanges.present.any():
        return
    count = len(flows.cases)

    def by_case(values: Array) -> Array:
        return np.repeat(values, count, axis=0)

    both = Flows(
        tuple(joined(flange, case) for flange in FLANGES for case in flows.cases),
        np.tile(flows.flow, (2, 1)),
        np.tile(flows.fck, (2, 1)),
    )
    share = by_case(flanges.share * flanges.present)
    junction = Junction(both, share, by_case(flanges.thickness), by_case(flattest_struts(state)), strengths)
    title = "Crushing of the struts in the flanges"
    yield junction.struts("shear.flange_struts", title, member.x, by_case(flanges.present))
    # The links of the webs serve a narrow flange too.
    applies = flanges.present & (flanges.outstand >= LEAST_OUTSTAND) & ~state.recessed & ~member.outline.split
    if not applies.any():
        return
    ties = junction.ties.reshape(2, count, -1).max(axis=1)
    anywhere = np.full(len(member.x), np.inf)
    for row, part in enumerate(FLANGES):
        yield Spread("stirrup", part, (ties * applies)[row], anywhere)
        yield Spread("stirrup", part, (least * flanges.thickness * applies)[row], anywhere, least=True)
    provided = by_case(np.array([spread(cage, "stirrup", part, member.stations)[0] for part in FLANGES]))
    yield steel_check(
        "shear.flange_ties",
        "Ties in the flanges",
        CLAUSE,
        member.x,
        junction.tie_formula(least),
        provided,
        placed=provided.any(axis=1, keepdims=True),
        applies=by_case(applies),
        combination=COMBINATION,
        cases=both.cases,
        steps=junction.tie_steps,
        detailing=True,
    )
