"""The section at the ultimate state, built from a code's laws."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check
from prestress_wb.core.codes.common.bending import UltimateBending
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.effects import MOMENT
from prestress_wb.core.mechanics.laws import BAR_MODULUS, ConcreteLaw, SteelLaw
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER, stress_at_cables
from prestress_wb.core.mechanics.profile import Profile
from prestress_wb.core.mechanics.section_solver import CrossSection, Pivots, Region, Steel
from prestress_wb.core.mechanics.stages import Stage
from prestress_wb.core.model import Tendon


class UltimateRules(NamedTuple):
    clause: str
    concrete_law: Callable[[float, Profile], ConcreteLaw]
    """From the characteristic strength."""
    pivots: Callable[[float], Pivots]
    tendon_law: Callable[[Tendon], SteelLaw]
    strand_gain: Array
    """The stress that a strand can gain for each mm beyond its transfer length."""
    unbonded_gain: Array | float = 0.0
    """What a tendon that is never bonded gains at failure."""
    symbols: tuple[str, str] = "Mu", "MRu"
    """Of the design moment and the resistance."""


def bending_checks(
    state: State, rules: UltimateRules, in_service: UltimateBending, at_stages: Sequence[UltimateBending]
) -> Iterator[Check]:
    yield from in_service.checks("bending", "ultimate combination", rules.clause, state.concrete.tensile)
    for stage, bending in zip(state.stages, at_stages, strict=True):
        tensile = state.concrete_at(stage.age).tensile
        yield from bending.checks(f"bending.{stage.id}", stage.title, rules.clause, tensile)


def ultimate_bending(state: State, rules: UltimateRules, stage: Stage | None = None) -> UltimateBending:
    """In service, or at a stage: the concrete is then young and the ducts are empty."""
    member, cables = state.member, state.member.cables
    age, outline, topping = stage.age if stage else FOR_EVER, member.outline, state.model.topping
    parts = [(state.concrete_at(age).strength, member.net_profile if stage else outline.concrete.profile)]
    if topping and outline.topping and age > topping.age:
        parts.append((state.topping_at(topping, age).strength, outline.topping.profile))
    regions = [Region(profile, rules.concrete_law(strength, profile)) for strength, profile in parts]
    stress = state.forces.mean(age, LONG_TRANSFER)
    bonded = cables.bonded & (member.ages <= age) & (cables.pretensioned | (stage is None))
    steel = [*_tendons(state, rules, stress, bonded, age), *_bars(state, age, parts[-1][1].top)]
    yielding = column([cable.tendon.proof_stress for cable in cables.items]) / state.parameters.gamma_steel
    gain = 0 if stage else np.clip(yielding - stress, 0, rules.unbonded_gain) * cables.present
    unbonded = cables.area * (stress + gain) * cables.tangent[..., 0] * ~bonded
    # Of two concretes, the stronger is the more brittle.
    pivots = rules.pivots(max(strength for strength, _ in parts))
    design = state.ultimate(MOMENT, stage) if stage else state.ultimate_moment
    return UltimateBending(member, CrossSection(regions, steel), pivots, design, unbonded, rules.symbols)


def _tendons(state: State, rules: UltimateRules, stress: Array, bonded: Array, age: float) -> list[Steel]:
    if not bonded.any():
        return []
    member, cables, prestress = state.member, state.member.cables, state.prestress
    beside = stress_at_cables(member, stress, state.actions.permanent_at(age))
    prestrain = (stress + member.sections.steel_ratio * beside) / prestress.modulus
    # A strand has only its prestress within the transfer length, and gains more slowly beyond it.
    beyond = np.maximum(cables.embedded - LONG_TRANSFER * prestress.transfer_length, 0)
    cap = np.where(cables.pretensioned, stress + rules.strand_gain * beyond, np.inf)
    area = cables.area * cables.tangent[..., 0] * bonded * (cap > 0)
    return [
        Steel(cables.z[row], area[row], rules.tendon_law(cable.tendon), prestrain[row], cap[row], True)
        for row, cable in enumerate(cables.items)
    ]


def _bars(state: State, age: float, top: Array) -> list[Steel]:
    steel = []
    member, shares = state.member, state.anchored_shares(age)
    for layer, area, z, share in zip(
        state.model.longitudinal_bars, member.bar_areas, member.bar_levels, shares, strict=True
    ):
        design = layer.fyk / state.parameters.gamma_steel
        law = SteelLaw.elastic_plastic(BAR_MODULUS, design)
        steel.append(Steel(z, area * (z < top) * (share > 0), law, cap=design * share))
    return steel
