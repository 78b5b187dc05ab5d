"""BPEL's limits on the shear stress, in service and at each stage."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.bpel.shear import OPENING, SLIVER, duct_shares
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.shear_flow import (
    CUT_NAMES,
    Cuts,
    duct_loss,
    elastic_lever_arms,
    net_widths,
    other_cuts,
    staged_web_shear,
    web_cuts,
)
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.message import joined, titled
from prestress_wb.core.model.units import LENGTH, STRESS

CLAUSE = "BPEL 91: shear at the serviceability limit state"
COMPRESSED = 0.57
"""Over fcj. The allowed shear falls to nothing at 0.6, which the concrete near a face may reach."""


def service_limit_squared(normal: Array, strength: float, tensile: float, k: float) -> Array:
    crushing = 2 * tensile / strength * (0.6 * strength - normal)
    return np.asarray(np.maximum(np.minimum(0.4 * tensile, crushing), 0) * (tensile + k * normal))


def service_shear_checks(state: State) -> Iterator[Check]:
    member = state.member
    cuts = {in_service: _net_cuts(member, in_service) for in_service in (False, True)}
    lever_arms = elastic_lever_arms(member)
    for situation in state.shear_situations():
        yield _check(situation, cuts[situation.in_service], lever_arms, state.parameters.shear_normal_factor)


def _net_cuts(member: Member, in_service: bool) -> Cuts:
    """The named cuts, less their web's ducts at any level; then the others, less those that they meet."""
    shares = duct_shares(member, in_service)
    named = web_cuts(member)
    others = other_cuts(member)
    width = np.concatenate([named.width - duct_loss(member, shares), net_widths(member, others, shares)])
    cuts = Cuts(*(np.concatenate(pair) for pair in zip(named, others, strict=True)))
    return cuts._replace(width=np.maximum(width, SLIVER))


def _check(situation: Situation, cuts: Cuts, lever_arms: tuple[Array, Array], k: float) -> Check:
    member = situation.member
    grade = situation.concrete
    inertia = member.sections.early.bending.inertia
    late_inertia = member.sections.late.bending.inertia
    early, late = staged_web_shear(member, situation.effects, lever_arms)
    level, width, moment, late_moment, inner = (values[:, None] for values in cuts)
    stress = np.abs(early * (moment / inertia) + late * (late_moment / late_inertia)) / width
    normal = np.maximum(situation.stress(level), 0)
    allowed = np.sqrt(service_limit_squared(normal, grade.strength, grade.tensile, k))
    named = len(web_cuts(member).level)
    counted = inner[named:] & (normal[named:] < COMPRESSED * grade.strength)
    worst = named + (counted * ratio(stress[named:], allowed[named:])).argmax(axis=0)[None]

    def shown(values: Array) -> Array:
        """The cases of the named cuts, then those of the worst other one."""
        every = np.broadcast_to(values, stress.shape)
        return np.concatenate([every[:named], np.take_along_axis(every, worst, axis=0)]).reshape(
            -1, len(inertia)
        )

    values = {
        "V": shown(early),
        "S": shown(moment),
        "I": inertia,
        "Vq": shown(late),
        "Sh": shown(late_moment),
        "Ih": late_inertia,
        "bn": shown(width),
    }
    split = member.outline.split
    names = (*CUT_NAMES[:named], "worst other level")
    return Check(
        f"shear.{situation.id}",
        titled("Shear stress", situation.title),
        CLAUSE,
        member.x,
        Formula(
            "τ",
            shown(stress),
            STRESS,
            "abs(V * S / I + Vq * Sh / Ih) / bn",
            values,
            "Shear stress, net of the tendons' relief",
        ),
        Formula(
            "τmax",
            shown(allowed),
            STRESS,
            "sqrt(max(min(0.4 * ftj, 2 * ftj / fcj * (0.6 * fcj - σx)), 0) * (ftj + k * σx))",
            {"ftj": grade.tensile, "fcj": grade.strength, "σx": shown(normal), "k": k},
            "Shear stress allowed with the normal stress at this level",
        ),
        situation.title,
        tuple(joined(case, cut) for cut in names for case in situation.cases),
        steps=(Formula("z", shown(level), LENGTH, meaning="Level of the cut"),),
        applies=shown(np.concatenate([np.broadcast_to(inner[:named], stress[:named].shape), counted]))
        | split,
        unchecked=split,
        reason=OPENING * bool(split.any()),
    )
