"""Fatigue by the simplified rules of EN 1992-1-1, 6.8.6 and 6.8.7, under the frequent combination."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.codes.ec2.concrete import maturity
from prestress_wb.core.codes.ec2.crack_width import bond_of
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.laws import BAR_MODULUS
from prestress_wb.core.model.units import STRESS

_SITUATION = "frequent combination"


def fatigue_checks(state: State) -> Iterator[Check]:
    """Concrete takes no tension at all here (6.8.2)."""
    if not state.actions.variable:
        return
    section = CrackedSection(state, state.situations["frequent"], BAR_MODULUS / state.concrete.modulus, 1)
    yield _concrete(state, section)
    parameters, cables, layers = state.parameters, state.member.cables, state.model.longitudinal_bars
    if layers:
        swing = _bond_factor(state, section) * _range(section, section.bar_levels)
        yield _steel(
            section,
            "bars",
            "Fatigue of the bars",
            [layer.name for layer in layers],
            swing,
            parameters.fatigue_bar_range,
            section.bar_areas > 0,
        )
    if len(cables):
        names = [cable.tendon.name for cable in cables.items]
        yield _steel(
            section,
            "tendons",
            "Fatigue of the tendons",
            names,
            _range(section, cables.z),
            parameters.fatigue_tendon_range,
            section.bond > 0,
        )


def _extremes(section: CrackedSection, levels: Array) -> tuple[Array, Array]:
    """(level, case of prestress, station): the greatest and least concrete stress under the loads."""
    stress = np.where(
        section.cracked, section.stress(levels[:, None]), section.situation.stress(levels[:, None])
    )
    pairs = stress.reshape(len(levels), -1, 2, stress.shape[-1])
    return pairs.max(axis=2), pairs.min(axis=2)


def _range(section: CrackedSection, levels: Array) -> Array:
    most, least = _extremes(section, levels)
    return np.asarray(section.ratio * (most - least).max(axis=1))


def _bond_factor(state: State, section: CrackedSection) -> Array:
    """η (6.64): bars bond better than tendons, and take more than their share."""
    cables, layers = state.member.cables, state.model.longitudinal_bars
    bars, tendons = section.bar_areas.sum(axis=0), cables.area * section.bond
    largest = max(layer.diameter for layer in layers)
    bonds = [bond_of(cable.tendon, state.concrete.strength) for cable in cables.items]
    weaker = column([min(xi * largest / size, 1) ** 0.5 for xi, size in bonds])
    return ratio(bars + tendons.sum(axis=0), bars + (tendons * weaker).sum(axis=0), 1)


def _steel(
    section: CrackedSection,
    kind: str,
    title: str,
    names: list[str],
    swing: Array,
    limit: float,
    present: Array,
) -> Check:
    """Steel in a section that stays compressed needs no check."""
    return Check(
        f"stress.fatigue.{kind}",
        title,
        "EN 1992-1-1, 6.8.6",
        section.state.member.x,
        Formula("Δσs", swing, STRESS, meaning="Stress range on the cracked section"),
        Formula("Δσs_max", limit, STRESS, meaning="Range that needs no count of cycles"),
        _SITUATION,
        tuple(names),
        applies=present & section.cracked.any(axis=0),
        reason=section.reason,
    )


def _concrete(state: State, section: CrackedSection) -> Check:
    outline, fck = state.member.outline, state.concrete.strength
    most, least = (
        np.maximum(values, 0).reshape(-1, len(outline.top))
        for values in _extremes(section, np.array([outline.top, outline.bottom]))
    )
    k1, design = state.parameters.fatigue_concrete, float(state.design_strength(fck))
    gain = maturity(state.service_age, state.model.concrete.cement)
    strength = k1 * gain * design * (1 - fck / 250)
    cap = 0.9 if fck <= 50 else 0.8
    step = Formula(
        "fcd_fat",
        strength,
        STRESS,
        "k1 * βcc * fcd * (1 - fck / 250)",
        {"k1": k1, "βcc": gain, "fcd": design, "fck": fck},
        "Fatigue strength, at the age when service begins",
    )
    values: dict[str, Array | float] = {"fcd_fat": strength, "σc_min": least, "k": cap}
    bound = np.minimum(0.5 * strength + 0.45 * least, cap * strength)
    return Check(
        "stress.fatigue.concrete",
        "Fatigue of the concrete",
        "EN 1992-1-1, 6.8.7",
        state.member.x,
        Formula("σc_max", most, STRESS, meaning="Highest compression of the fibre"),
        Formula(
            "σmax",
            bound,
            STRESS,
            "min(0.5 * fcd_fat + 0.45 * σc_min, k * fcd_fat)",
            values,
            "Highest compression allowed",
        ),
        _SITUATION,
        tuple(fibre for fibre in ("top", "soffit") for _ in range(len(most) // 2)),
        steps=(step,),
        reason=section.reason,
    )
