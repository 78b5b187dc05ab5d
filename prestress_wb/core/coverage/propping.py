"""Screens of what holds the beam up besides its bearings: props, and springs."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.codes.common.limits_of_theory import equivalent_span
from prestress_wb.core.codes.common.places import stretches
from prestress_wb.core.coverage.screen import Screen
from prestress_wb.core.mechanics.actions import TOPPING_WEIGHT
from prestress_wb.core.message import Message
from prestress_wb.core.results import Results


def props(results: Results) -> Screen:
    """The props are not described, so the wet slab is taken to hog the beam over one in mid-span."""
    model = results.model
    if not (model.topping and model.topping.propped):
        return Screen("The beam has 0 propped toppings.")
    member = results.member
    casting = results.situations["topping"]
    weight = (model.concrete.unit_weight or TOPPING_WEIGHT) * model.topping.width * model.topping.thickness
    hogging = weight * equivalent_span(member) ** 2 / 32
    section = member.sections.early.bending
    top = member.outline.top
    tension = hogging * (top - section.centroid) / section.inertia - casting.stress(top).min(axis=0)
    nodes = member.structure.nodes
    middles = stretches(member, [(x, x) for x in (nodes[1:] + nodes[:-1]) / 2]).any(axis=0)
    return Screen(
        Message(
            "Over a single prop in mid-span, the wet topping leaves {tension:.2f} MPa of tension in the "
            "beam's top; it cracks at {limit:.2f} MPa.",
            tension=max(tension[middles].max(), 0),
            limit=casting.concrete.tensile,
        ),
        middles & (tension > casting.concrete.tensile),
        "Check the beam on its real props.",
    )


def springs(results: Results) -> Screen:
    """Deflections are measured from the supports, so their own movement must be small."""
    beam = results.model.beam
    stiffness = np.array(
        [support.stiffness if support.kind == "spring" else np.inf for support in beam.supports]
    )
    if np.isinf(stiffness).all():
        return Screen("The beam rests on 0 springs.")
    reactions = results.reactions
    sinking = np.abs(reactions["permanent"] + reactions["variable_max"]) / stiffness
    limit = max(beam.spans) / beam.deflection_limit
    return Screen(
        Message(
            "A spring sinks by {sinking:.1f} mm under the loads; the span may deflect by {limit:.1f} mm.",
            sinking=sinking.max(),
            limit=limit,
        ),
        stretches(results.member, [(x, x) for x in beam.support_positions])[sinking > limit].any(axis=0),
        "Check the unit of its stiffness, or stiffen it.",
    )
