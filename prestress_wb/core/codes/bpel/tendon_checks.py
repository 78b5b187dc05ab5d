"""BPEL's rules for the tendons themselves."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.bpel.losses import HIGHEST_RELEASE
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.common.jacking import jacking_check
from prestress_wb.core.codes.common.layout import LayoutRules, layout_checks
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.prestress import stress_at_cables
from prestress_wb.core.message import Message
from prestress_wb.core.model.units import LENGTH, STRESS

LEAST_COVER = 30.0
"""Over tendons, in the mildest exposure."""
RELAXATION_RANGE = 0.55, 0.75


def tendon_checks(state: State) -> Iterator[Check]:
    member, cables, parameters = state.member, state.member.cables, state.parameters
    if not len(cables):
        return
    diameter, exposure = np.where(cables.pretensioned, 0, cables.diameter), state.model.beam.cover
    cover = Formula(
        "cmin",
        np.maximum(diameter, exposure),
        LENGTH,
        "max(D, cexp)",
        {"D": diameter, "cexp": exposure},
        "Least cover: the duct's diameter, and what the exposure asks",
    )
    spacing = cables.diameter * np.where(cables.pretensioned, parameters.strand_spacing, 1)
    yield from layout_checks(
        member,
        LayoutRules(
            "BPEL 91: cover and spacing of tendons",
            cover,
            spacing,
            parameters.kink_tolerance,
            parameters.straight_tolerance,
        ),
    )
    yield Check(
        "durability.cover",
        "Cover for the exposure",
        "BPEL 91: cover and spacing of tendons",
        member.x,
        Formula("cexp", exposure, LENGTH, meaning="The beam's cover"),
        Formula("cmin", LEAST_COVER, LENGTH, meaning="Least cover"),
        at_least=True,
        applies=cables.inside.any(axis=0),
        detailing=True,
    )
    yield jacking_check(state, "BPEL 91: stress at the jack")
    if cables.pretensioned.any():
        yield _release(state)


def relaxation_warnings(state: State) -> Iterator[str]:
    for index, tendon in enumerate(state.model.tendons):
        share = state.prestress.of_tendon(index, state.prestress.initial) / tendon.fpk
        low, high = float(np.nanmin(share)), float(np.nanmax(share))
        if not tendon.pretensioned and (low < RELAXATION_RANGE[0] or high > RELAXATION_RANGE[1]):
            yield Message(
                "{name}: the initial stress runs from {low:.2f} to {high:.2f} fpr; the relaxation"
                " formula is stated for 0.55 to 0.75.",
                name=tendon.name,
                low=low,
                high=high,
            )


def _release(state: State) -> Check:
    member, cables = state.member, state.member.cables
    stress = np.zeros(cables.z.shape)
    for age in state.prestress.by_stage:
        beside = stress_at_cables(member, state.forces.upper_mean(age), state.actions.permanent_at(age))
        stress = np.where(member.ages == age, beside, stress)
    strength = column([state.concrete_at(age).strength for age in member.ages[:, 0]])
    return Check(
        "stress.release",
        "Compression beside the strands at release",
        "BPEL 91: elastic loss of pre-tensioned strands",
        member.x,
        Formula("σb", stress, STRESS, meaning="Concrete stress beside the strands, under the mean force"),
        Formula(
            "σmax",
            HIGHEST_RELEASE * strength,
            STRESS,
            "0.66 * fcj",
            {"fcj": strength},
            "Beyond this the loss at release is unknown",
        ),
        "transfer",
        tuple(cable.tendon.name for cable in cables.items),
        applies=cables.pretensioned & cables.present,
    )
