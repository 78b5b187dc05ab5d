"""Shear into a topping, by EN 1992-1-1: across its joint (6.2.5), and on into its overhangs (6.2.4)."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common import flange_shear
from prestress_wb.core.codes.common.flange_shear import (
    COMBINATION,
    Flows,
    Junction,
    Strengths,
    flattest_struts,
)
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.edges import face
from prestress_wb.core.mechanics.effects import SHEAR
from prestress_wb.core.message import Message
from prestress_wb.core.model import Topping
from prestress_wb.core.model.units import AREA_PER_LENGTH, FORCE, LENGTH, NUMBER, STRESS
from prestress_wb.core.reinforcement.cage import Cage, spread
from prestress_wb.core.reinforcement.requirements import Spread

CLAUSE = "EN 1992-1-1, 6.2.5"
MOST_SLAB_STEEL = 0.01
"""The ratio of transverse bars that a slab is taken to hold, if they are left to the drawings."""
_COHESION_AND_FRICTION = {
    "very smooth": (0.025, 0.5),
    "smooth": (0.20, 0.6),
    "rough": (0.40, 0.7),
    "indented": (0.50, 0.9),
}


def topping_findings(
    state: State, cage: Cage, net_shear: Array, lever_arm: Array, strengths: Strengths, *, fatigue: bool
) -> Iterator[Finding]:
    """The whole compression is taken to lie in the topping, and no pressure to act on the joint.

    `net_shear` holds the design shears in service less the tendons' relief, which counts only where it harms.
    """
    topping = state.model.topping
    if topping is None:
        return
    stages = [stage for stage in state.stages if stage.age > topping.age]
    shears = [np.concatenate([state.ultimate_shear.shear, net_shear])]
    shears += [state.ultimate(SHEAR, stage).shear for stage in stages]
    shear = np.array([np.abs(each).max(axis=0) for each in shears])
    ages = [FOR_EVER, *(stage.age for stage in stages)]
    flows = Flows(
        ("in service", *(stage.title for stage in stages)),
        shear / lever_arm,
        column([state.topping_at(topping, age).strength for age in ages]),
    )
    weaker = np.minimum(flows.fck, column([state.concrete_at(age).strength for age in ages]))
    outline = state.member.outline
    width = np.clip(face(outline.edges, outline.top)[1], 1e-3, topping.width)
    steps = (
        Formula("VEd", shear, FORCE, meaning="Design shear, with no relief from the tendons"),
        Formula("z", lever_arm, LENGTH, meaning="I / S of the composite section"),
        Formula("bi", width, LENGTH, meaning="Width of the joint"),
    )
    cohesion, friction = _COHESION_AND_FRICTION[topping.interface]
    cohesion /= 2 if fatigue else 1
    yield from _joint(state, cage, flows._replace(fck=weaker), width, steps, (cohesion, friction), strengths)
    yield from _overhangs(state, topping, flows, width, strengths)


def _joint(
    state: State,
    cage: Cage,
    flows: Flows,
    width: Array,
    steps: tuple[Formula, ...],
    roughness: tuple[float, float],
    strengths: Strengths,
) -> Iterator[Finding]:
    x = state.member.x
    fck = flows.fck
    stress = flows.flow / width
    values = {step.symbol: step.result for step in steps}
    demand = Formula("vEdi", stress, STRESS, "VEd / (z * bi)", values, "Shear stress on the joint")
    limit = Formula(
        "vmax",
        0.3 * (1 - fck / 250) * strengths.fcd(fck),
        STRESS,
        "0.5 * 0.6 * (1 - fck / 250) * αcc * fck / γc",
        {"fck": fck, "αcc": strengths.alpha_cc, "γc": strengths.gamma_concrete},
        "Shear stress that crushes the weaker concrete",
    )
    title = "Crushing of the joint with the topping"
    yield Check("shear.interface", title, CLAUSE, x, demand, limit, COMBINATION, flows.cases, steps=steps)
    cohesion, friction = roughness
    fctd = strengths.fctd(fck)
    area = np.maximum(stress - cohesion * fctd, 0) * width / (friction * strengths.fyd)
    yield Spread("interface", "web", area.max(axis=0), np.full(len(x), np.inf))
    yield steel_check(
        "shear.interface_links",
        "Links into the topping",
        CLAUSE,
        x,
        Formula(
            "Areq",
            area,
            AREA_PER_LENGTH,
            "max(vEdi - c * fctd, 0) * bi / (μ * fyd)",
            {"vEdi": stress, "c": cohesion, "fctd": fctd, "bi": width, "μ": friction, "fyd": strengths.fyd},
            "Steel across the joint",
        ),
        spread(cage, "interface", "web", state.member.stations)[0],
        placed=cage.has("interface"),
        combination=COMBINATION,
        cases=flows.cases,
        steps=(
            *steps,
            demand,
            Formula("c", cohesion, NUMBER, meaning="Cohesion factor, halved under traffic"),
        ),
    )


def _overhangs(
    state: State, topping: Topping, flows: Flows, joint: Array, strengths: Strengths
) -> Iterator[Check]:
    member = state.member
    assert member.outline.topping
    # The slab's force builds up to what its widest effective part carries.
    width = member.outline.topping.bending.area.max() / topping.thickness
    share = np.maximum(ratio(width - joint, 2 * width), 0)
    if not share.any():
        return
    junction = Junction(flows, share, np.asarray(topping.thickness), flattest_struts(state)[0], strengths)
    yield junction.struts(
        "shear.topping_struts", "Crushing of the struts in the topping", member.x, share > 0
    )
    limit = Formula("Aprov", topping.transverse_bars or 0.0, AREA_PER_LENGTH, meaning="Steel provided")
    reason = ""
    if topping.transverse_bars is None:
        most = MOST_SLAB_STEEL * topping.thickness
        limit = Formula("Amax", most, AREA_PER_LENGTH, meaning="Most that the slab is taken to hold: 1 %")
        reason = Message(
            "The topping needs {area:.0f} mm²/m of bars across it for this shear: they are not in the "
            "schedule.",
            area=np.ceil(1e3 * junction.ties.max()),
        )
    yield Check(
        "shear.topping_ties",
        "Bars across the topping",
        flange_shear.CLAUSE,
        member.x,
        junction.tie_formula(),
        limit,
        COMBINATION,
        flows.cases,
        steps=junction.tie_steps,
        applies=share > 0,
        reason=reason if junction.ties.any() else "",
        detailing=True,
    )
