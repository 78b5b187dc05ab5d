"""Screens of failures that give no warning: fatigue, and a section that breaks as it cracks."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.arrays import ratio
from prestress_wb.core.check import MOST_UTILISATION
from prestress_wb.core.coverage.screen import Screen
from prestress_wb.core.mechanics.effects import SHEAR
from prestress_wb.core.mechanics.section_solver import SAGGING_AND_HOGGING
from prestress_wb.core.mechanics.sections import section_moduli
from prestress_wb.core.mechanics.shear_flow import web_cuts
from prestress_wb.core.message import Message
from prestress_wb.core.results import Results

AMPLE_RESISTANCE = 1.33
"""Over the design moment: a section with this much is not expected to reach its cracking moment."""
_NO_TRAFFIC = "The beam carries 0 moving loads."


def brittle_failure(results: Results) -> Screen:
    member = results.member
    rare = results.situations["rare"]
    faces = np.array([member.outline.bottom, member.outline.top])
    moment = SAGGING_AND_HOGGING[..., None] * rare.loads.total.moment
    reserve = rare.stress(faces[:, None]) + rare.concrete.tensile
    cracking = (moment + reserve * section_moduli(member.sections, member.outline)[:, None]).min(axis=1)
    design = SAGGING_AND_HOGGING * results.bending.design
    needed = np.maximum(np.minimum(cracking, AMPLE_RESISTANCE * design), 0) * ~member.stub
    resistance = np.array([results.bending.sagging, results.bending.hogging])
    # The slight moment of a short overhang cannot crack anything.
    stressed = design > rare.concrete.tensile / 3 * section_moduli(member.sections, member.outline)
    used = stressed * np.minimum(ratio(needed, resistance, MOST_UTILISATION), MOST_UTILISATION)
    return Screen(
        Message(
            "The lesser of the cracking moment and 1.33 times the design moment is at most {used:.2f} of the "
            "resistance; 1 is allowed.",
            used=np.nan_to_num(used).max(),
        ),
        (used > 1).any(axis=0),
        "Add bars at the face in tension.",
    )


def fatigue_in_bending(results: Results) -> Screen:
    """Steel hardly feels the traffic where no crack opens."""
    if not results.model.traffic:
        return Screen(_NO_TRAFFIC)
    ids = {check.id for check in results.checks}
    if "crack.frequent.tendons" in ids:
        return Screen(
            Message(
                "Under the frequent combination the tendons use {used:.2f} of the rise in stress that class "
                "III allows, which stands for a check of fatigue.",
                used=results.check("crack.frequent.tendons").worst or 0.0,
            )
        )
    rare = results.situations["rare"]
    limit = rare.concrete.tensile
    if rare.limits.tension is not None:
        limit = max(-float(np.asarray(rare.limits.tension.result)), limit)
    tension = -np.minimum(*rare.fibres(-1)).min(axis=0)
    return Screen(
        Message(
            "The greatest tension in service is {tension:.2f} MPa; up to {limit:.2f} MPa the section is "
            "taken as uncracked, and its steel as free of fatigue.",
            tension=max(tension.max(), 0),
            limit=limit,
        ),
        tension > limit,
        "Add prestress, or under Eurocode 2 set the parameter that makes the checks of fatigue.",
    )


def fatigue_in_shear(results: Results) -> Screen:
    """Links and struts hardly feel the traffic while the web is uncracked."""
    if not results.model.traffic:
        return Screen(_NO_TRAFFIC)
    member = results.member
    frequent = results.situations["frequent"]
    cuts = web_cuts(member)
    loads = [
        results.actions.extreme(SHEAR, sign, results.factors["frequent"]).total.shear for sign in (1, -1)
    ]
    shear = np.abs(frequent.prestress.whole.total.shear[:, None] + loads).max(axis=(0, 1))
    stress = ratio(shear * cuts.late_first_moment[0], member.sections.late.bending.inertia * cuts.width[1])
    normal = frequent.stress(cuts.level[0]).min(axis=0)
    principal = np.hypot(normal / 2, stress) - normal / 2
    return Screen(
        Message(
            "Under the frequent combination the principal tension at the centroid is {tension:.2f} MPa; up "
            "to {limit:.2f} MPa the web is uncracked.",
            tension=principal.max(),
            limit=frequent.concrete.tensile,
        ),
        principal > frequent.concrete.tensile,
        "Thicken the web, or check its links and struts for fatigue.",
    )


def steel_girder_fatigue(results: Results) -> Screen:
    count = len(results.model.traffic)
    if not count:
        return Screen(_NO_TRAFFIC)
    return Screen(
        Message("Moving loads on the girder: {count}.", count=count),
        True,
        "Its welds, studs and tendons need a check of fatigue.",
    )
