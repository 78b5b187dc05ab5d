"""Limits on the stress in the tendons."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from prestress_wb.core.check import PASS_LIMIT, Check, Formula
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.message import Message
from prestress_wb.core.model import Tendon
from prestress_wb.core.model.units import STRESS


def jacking_check(state: State, clause: str) -> Check:
    stress = Formula("σp0", state.prestress.jacking, STRESS, meaning="Jacking stress")
    return tendon_stress_check(
        state, "layout.jacking_stress", "Jacking stress", clause, stress, state.jacking_shares
    )


def tendon_stress_check(
    state: State,
    id: str,
    title: str,
    clause: str,
    stress: Formula,
    shares: Callable[[Tendon], tuple[float, float]],
) -> Check:
    """Against shares of the breaking and the proof stress. Tendons are stressed to their limit as a rule,
    so meeting it does not colour the beam."""
    cables = state.member.cables
    tendons = [cable.tendon for cable in cables.items]
    first, second = np.array([shares(tendon) for tendon in tendons]).T[..., None]
    breaking, proof = column([t.fpk for t in tendons]), column([t.proof_stress for t in tendons])
    values = {"k1": first, "fpk": breaking, "k2": second, "fp01": proof}
    bound = np.minimum(first * breaking, second * proof)
    limit = Formula("σp_max", bound, STRESS, "min(k1 * fpk, k2 * fp01)", values, "Highest stress allowed")
    names = tuple(tendon.name for tendon in tendons)
    used = (cables.present * stress.result / bound).max(axis=1)
    worst = int(used.argmax())
    reason = ""
    if used[worst] > PASS_LIMIT:
        reason = Message(
            "Lower the jacking stress of {name} to about {stress:.0f} MPa.",
            name=names[worst],
            stress=10 * np.floor(state.prestress.jacking[worst, 0] / used[worst] / 10),
        )
    return Check(
        id,
        title,
        clause,
        state.member.x,
        stress,
        limit,
        cases=names,
        applies=cables.present,
        reason=reason,
        detailing=True,
    )
