"""Eurocode 2's rules for the tendons themselves."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.jacking import jacking_check, tendon_stress_check
from prestress_wb.core.codes.common.layout import LayoutRules, layout_checks
from prestress_wb.core.codes.ec2.durability import coarse_allowance, durability_cover
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.prestress import SHORT_TRANSFER
from prestress_wb.core.model.units import LENGTH, STRESS


def tendon_checks(state: State) -> Iterator[Check]:
    member, cables, parameters = state.member, state.member.cables, state.parameters
    if not len(cables):
        return
    beam = state.model.beam
    diameters = column([1.5 if cable.tendon.form == "strand" else 2.5 for cable in cables.items])
    bond = np.where(cables.pretensioned, diameters * cables.diameter, np.minimum(cables.diameter, 80))
    bond = bond + coarse_allowance(parameters)
    durable = durability_cover(beam, parameters, prestressing=True)
    values = {"cmin_b": bond, "cmin_dur": durable, "Δcdev": parameters.cover_deviation, "cexp": beam.cover}
    nominal = np.maximum(np.maximum(bond, durable) + parameters.cover_deviation, beam.cover)
    cover = Formula(
        "cnom",
        nominal,
        LENGTH,
        "max(max(cmin_b, cmin_dur) + Δcdev, cexp)",
        values,
        "Nominal cover, and no less than the beam's own",
    )
    by_size = np.where(
        cables.pretensioned,
        np.maximum(parameters.strand_spacing * cables.diameter, 20),
        np.maximum(cables.diameter, 50),
    )
    spacing = np.maximum(by_size, parameters.aggregate + 5)
    clause = "EN 1992-1-1, 4.4.1 and 8.10.1"
    yield from layout_checks(
        member, LayoutRules(clause, cover, spacing, parameters.kink_tolerance, parameters.straight_tolerance)
    )
    yield jacking_check(state, "EN 1992-1-1, 5.10.2.1")
    prestress = state.upper_prestress
    own_stage = sum(stress * (member.ages == age) for age, stress in prestress.by_stage.items())
    # A strand carries nothing at its end, and its whole stress only past its transmission length.
    carried = own_stage * prestress.bond(SHORT_TRANSFER)
    stress = Formula("σpm0", carried, STRESS, meaning="Stress just after transfer")
    shares = parameters.initial_breaking, parameters.initial_proof
    yield tendon_stress_check(
        state,
        "layout.initial_stress",
        "Stress after transfer",
        "EN 1992-1-1, 5.10.3",
        stress,
        lambda _: shares,
    )
