"""The screen of a beam tipping off its bearings."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import MOST_UTILISATION
from prestress_wb.core.codes.common.bearings import bearings_of
from prestress_wb.core.codes.common.places import stretches
from prestress_wb.core.coverage.screen import Screen, limits_of
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.effects import SHEAR
from prestress_wb.core.mechanics.loading import cut_at
from prestress_wb.core.message import Message
from prestress_wb.core.results import Results


def static_equilibrium(results: Results) -> Screen:
    """Here even one permanent load is split: heavier where it lifts a bearing, and lighter elsewhere."""
    member = results.member
    bearings = bearings_of(results.model.beam)
    if not bearings:
        return Screen("The beam rests on 0 plain bearings, so it cannot tip.")
    by_state = [
        ratio(lifting, holding, MOST_UTILISATION) * (lifting > 1) for lifting, holding in _reactions(results)
    ]
    used = np.max(by_state, axis=0)[[bearing.number for bearing in bearings]]
    places = stretches(member, [bearing.stretch for bearing in bearings])
    return Screen(
        Message(
            "What lifts the beam off a bearing is at most {used:.2f} of what holds it down, with the factors "
            "of static equilibrium; 1 is allowed.",
            used=used.max(),
        ),
        places[used > 1].any(axis=0),
        "Shorten the overhang, add weight to the span, or design a hold-down.",
    )


def _reactions(results: Results) -> Iterator[tuple[Array, Array]]:
    """For each stage on the bearings, then in service: what lifts each support, and what holds it down."""
    member = results.member
    actions = results.actions
    limits = limits_of(results)
    by_span = [
        (part, member.structure.carry(cut_at(part.loading, member.stations, member.structure.nodes)).reaction)
        for part in actions.permanent
        if part.loading is not None
    ]
    for id, situation in results.situations.items():
        if id.startswith("handling") or (situation.in_service and id != "rare"):
            continue
        variables = actions.variable if situation.age == FOR_EVER else actions.construction
        lifting = -actions.live(SHEAR, -1, results.factors["ultimate"], variables).reaction
        secondary = situation.prestress.secondary.total.reaction.min(axis=0)
        lifting = lifting + np.maximum(-secondary, 0)
        holding = np.maximum(secondary, 0)
        for part, reactions in by_span:
            if part.age <= situation.age:
                lifting = lifting + limits.tipping_heavier * np.maximum(-reactions, 0).sum(axis=0)
                if not (part.uncertain and situation.in_service):
                    holding = holding + limits.tipping_lighter * np.maximum(reactions, 0).sum(axis=0)
        yield lifting, holding
