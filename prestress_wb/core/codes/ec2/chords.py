"""What a section must resist beyond its design moment: the pull of inclined cracks, and its own cracking."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.ec2.shear import COMBINATION, NIL_MOMENT, Shear
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.section_solver import SAGGING_AND_HOGGING
from prestress_wb.core.mechanics.sections import section_moduli
from prestress_wb.core.model.reinforcement import bar_area
from prestress_wb.core.model.units import MOMENT, STRESS
from prestress_wb.core.reinforcement.cage import Cage
from prestress_wb.core.results import Bending

_SENSES = ("sagging", "hogging")


def as_bending(check: Check) -> Bending:
    """The demand and limit of one of these checks, for choosing bars."""
    limit = np.asarray(check.limit.result)
    demand = np.where(check.applies, check.demand.result, np.minimum(limit, 0))
    return Bending(SAGGING_AND_HOGGING * demand, SAGGING_AND_HOGGING * limit)


def shifted_check(state: State, shear: Shear, cage: Cage, bending: Bending) -> Check:
    """Inclined cracks add ΔFtd (6.18) to the chord, or shift its force by d where there are no links."""
    member, nodes = state.member, state.member.structure.nodes
    moment, nearest = SAGGING_AND_HOGGING * bending.design, np.abs(member.x - nodes[:, None]).argmin(axis=0)
    peak = np.zeros(moment.shape)
    for side, group in enumerate((member.structure.region, nearest)):
        most = np.zeros(group.max() + 1)
        np.maximum.at(most, group, moment[side])
        peak[side] = most[group]
    demand = np.maximum(np.minimum(moment + shear.shift, peak), 0)
    half = np.array([support.length / 2 * (support.kind != "free") for support in member.model.beam.supports])
    in_span = (np.abs(member.x - nodes[nearest]) >= half[nearest]) & ~state.recessed
    # The slight hogging from a short overhang opens no crack for the shear to follow.
    opens = (demand > NIL_MOMENT) & (
        peak > state.concrete.tensile / 3 * section_moduli(member.sections, member.outline)
    )
    loops = np.array([_loop_moment(state, cage), 0 * member.x])
    resistance = np.array([bending.sagging, bending.hogging])
    return Check(
        "bending.shifted",
        "Tension in the chords, with shear",
        "EN 1992-1-1, 6.2.3 and 9.2.1.3",
        member.x,
        Formula(
            "M",
            demand,
            MOMENT,
            "max(min(MEd + ΔM, MEd_max), 0)",
            {"MEd": moment, "ΔM": shear.shift, "MEd_max": peak},
            "Design moment with ΔM = 0.5 VEd z cot θ, or VEd d without links",
        ),
        Formula(
            "MRd",
            resistance + loops,
            MOMENT,
            "MRs + MU",
            {"MRs": resistance, "MU": loops},
            "Resisting moment",
        ),
        COMBINATION,
        _SENSES,
        applies=in_span & shear.cracks & opens,
    )


def _loop_moment(state: State, cage: Cage) -> Array:
    """What the U-bars over the bearings add, as far as they are anchored."""
    member, rules, total = state.member, cage.formwork.rules, 0 * state.member.x
    outline, x = member.outline, member.x
    for group in (group for group in cage.groups if group.role == "corner" and group.datum == "soffit"):
        arm = sum(np.maximum(0.9 * outline.height - z, 0) for _, z in group.positions)
        for start, end in cage.formwork.extents(group):
            first, last = (rules.loop_anchorage, rules.anchorage)[:: 1 if start + end <= x[0] + x[-1] else -1]
            share = np.clip(np.minimum((x - start) / first, (end - x) / last) / group.diameter, 0, 1)
            total = total + 2 * bar_area(group.diameter) * state.bar_strength * share * arm
    return total


def brittle_checks(state: State, shear: Shear, bending: Bending) -> Iterator[Check]:
    """With unbonded or external tendons a section must not fail as it cracks (9.2.1.1)."""
    member, cables = state.member, state.member.cables
    unbonded = np.array([not cable.tendon.bonded for cable in cables.items], bool)
    if not unbonded.any():
        return
    weight, pulls = state.actions.permanent_at(), state.mean_pulls
    stress = member.stress(pulls.whole[1] + weight, np.array([member.outline.bottom, member.outline.top]))
    lasting = SAGGING_AND_HOGGING * (pulls.secondary[1] + weight).total.moment
    moduli, fctm = section_moduli(member.sections, member.outline), state.concrete.tensile
    cracking = lasting + (stress + fctm) * moduli
    values: dict[str, Array | float] = {"MG": lasting, "σG": stress, "fctm": fctm, "W": moduli}
    yield Check(
        "bending.brittle",
        "Resistance beyond the cracking moment",
        "EN 1992-1-1, 9.2.1.1",
        member.x,
        Formula("M", 1.15 * cracking, MOMENT, "1.15 * Mcr", {"Mcr": cracking}, "Least resistance"),
        Formula("MRd", np.array([bending.sagging, bending.hogging]), MOMENT, meaning="Resisting moment"),
        COMBINATION,
        _SENSES,
        steps=(
            Formula(
                "σG", stress, STRESS, meaning="Stress at the face under the prestress and the permanent loads"
            ),
            Formula("Mcr", cracking, MOMENT, "MG + (σG + fctm) * W", values, "Cracking moment"),
        ),
        applies=cables.present[unbonded].any(axis=0) & stretched_faces(member, shear, bending),
        detailing=True,
    )


def stretched_faces(member: Member, shear: Shear, bending: Bending) -> Array:
    """(face, station): where the design loads bend a face into tension."""
    bent = SAGGING_AND_HOGGING * bending.design > NIL_MOMENT
    return np.asarray(bent & (shear.least_stresses < 0) & ~member.stub)
