"""Screens of the failure modes that only come with some feature of the beam."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.codes.common import limits_of_theory as theory
from prestress_wb.core.codes.common.bearings import bearings_of, end_bearings
from prestress_wb.core.codes.common.external import LONGEST_FREE_LENGTH
from prestress_wb.core.coverage.screen import Screen
from prestress_wb.core.mechanics.flanges import flanges_of
from prestress_wb.core.message import Message
from prestress_wb.core.results import Results

NO_CHECK = "No check of them could be made."


def _none_of(what: str, count: int) -> Screen:
    """A beam that has the feature should have had its checks: if it has none, that is never a pass."""
    criterion = Message("Applies to {what}; the beam has {count}.", what=what, count=count)
    return Screen(criterion, count > 0, NO_CHECK)


def tendons(results: Results) -> Screen:
    return _none_of("tendons", len(results.model.tendons))


def internal_tendons(results: Results) -> Screen:
    return _none_of("tendons in the concrete", sum(not tendon.external for tendon in results.model.tendons))


def external_tendons(results: Results) -> Screen:
    return _none_of("external tendons", sum(tendon.external for tendon in results.model.tendons))


def bars(results: Results) -> Screen:
    return _none_of("bars", len(results.model.bars) + len(results.model.reinforcement))


def topping(results: Results) -> Screen:
    return _none_of("toppings", int(results.model.topping is not None))


def bearings(results: Results) -> Screen:
    return _none_of("plain bearings", len(bearings_of(results.model.beam)))


def simple_ends(results: Results) -> Screen:
    return _none_of("simply supported ends", len(end_bearings(results.member)))


def flanges(results: Results) -> Screen:
    return _none_of("flanges", int(flanges_of(results.member.outline).present.any(axis=1).sum()))


def openings(results: Results) -> Screen:
    return _none_of("openings through the webs", int(results.member.outline.split.any()))


def slips(results: Results) -> Screen:
    return Screen("Values that look like a slip of unit or of typing: 0.")


def uncracked(results: Results) -> Screen:
    """For a beam that asks for no steel against cracking."""
    tension = -min(
        np.minimum(*each.fibres(-1)).min() for each in results.situations.values() if each.in_service
    )
    tensile = results.situations["rare"].concrete.tensile
    criterion = Message(
        "The greatest tension is {tension:.2f} MPa, and the concrete cracks at {limit:.2f} MPa.",
        tension=max(tension, 0),
        limit=tensile,
    )
    return Screen(criterion, bool(tension > tensile), NO_CHECK)


def symmetry(results: Results) -> Screen:
    offset = theory.off_centre(results.member, results.situations.values())
    return Screen(
        Message(
            "The section and the prestress are off-centre by {offset:.1f} % of the width, and 1 % is "
            "allowed. The loads are taken to act through the shear centre.",
            offset=100 * offset.max(),
        )
    )


def plane_sections(results: Results) -> Screen:
    return Screen(
        Message(
            "The shortest span is {slenderness:.1f} depths long and the depth steps by {step:.0f} % at most; "
            "3 and 10 % are allowed.",
            slenderness=theory.slenderness(results.member).min(),
            step=100 * theory.depth_steps(results.member).max(),
        )
    )


def free_lengths(results: Results) -> Screen:
    member = results.member
    lengths = [
        np.diff(cable.trajectory.joints).max() for cable in member.cables.items if cable.tendon.external
    ]
    if not lengths:
        return external_tendons(results)
    return Screen(
        Message(
            "An external tendon runs free for {depths:.1f} depths at most; {most} are allowed.",
            depths=max(lengths) / member.outline.height.max(),
            most=LONGEST_FREE_LENGTH,
        )
    )


def slab_in_tension(results: Results) -> Screen:
    """Of a composite girder."""
    cracked = np.zeros(len(results.x), bool)
    for start, end in results.model.cracked_zones:
        cracked |= (results.x >= start) & (results.x <= end)
    count = len(results.model.cracked_zones)
    return Screen(
        Message("Supports over which the slab is cracked: {count}.", count=count),
        cracked,
        "The width of those cracks, and the anchorage of the slab's bars, need a check of their own.",
    )
