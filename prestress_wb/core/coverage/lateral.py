"""Screens of a slender beam's lateral stability, on its supports and under the crane."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio, running_integral
from prestress_wb.core.codes.common.limits_of_theory import equivalent_span
from prestress_wb.core.coverage.screen import Screen, limits_of
from prestress_wb.core.mechanics import buckling
from prestress_wb.core.mechanics.effects import MOMENT
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.properties import Properties
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.message import Message
from prestress_wb.core.results import Results

LEAST_ROLLING_FACTOR = 1.5
AMPLE_ROLLING_FACTOR = 3.0
"""With this much, a top that the code lets crack at transfer does not matter."""
LOOP_TOLERANCE = 6.0
"""How far a lifting loop may lie off the centre line, in mm."""


def lateral_stability(results: Results) -> Screen:
    """EN 1992-1-1, 5.9 first. Many sound beams miss it, so a wide margin against buckling also serves."""
    member = results.member
    outline = member.outline
    length = equivalent_span(member)
    width = outline.concrete.profile.width_at(outline.top - outline.height / 50)
    depth_ratio = ratio(outline.height, width, np.inf)
    slenderness = ratio(length, width, np.inf) * np.cbrt(depth_ratio)
    top_is_compressed = results.ultimate_moment.moment.min() >= -0.1 * results.ultimate_moment.moment.max()
    if top_is_compressed and slenderness.max() <= 50 and depth_ratio.max() <= 2.5:
        return Screen(
            Message(
                "(l / b) (h / b)^(1/3) is {slenderness:.0f} and h / b is {depth:.1f}: EN 1992-1-1, 5.9 "
                "allows 50 and 2.5.",
                slenderness=slenderness.max(),
                depth=depth_ratio.max(),
            )
        )
    used = _share_of_buckling(results, np.maximum(length, 1))
    limit = 1 / limits_of(results).buckling_margin
    return Screen(
        Message(
            "The design moment is {used:.3f} of the elastic moment of lateral buckling between supports that "
            "stop the beam from twisting; {limit:.3f} is allowed.",
            used=used.max(),
            limit=limit,
        ),
        used > limit,
        "Widen the compressed flange; or waive this check if the beam is braced, or checked to the "
        "second order.",
    )


def _share_of_buckling(results: Results, length: Array) -> Array:
    """In service, and on the bare beam while its topping is wet."""
    member = results.member
    modulus = member.structure.modulus
    states = [(member.late_structure.section, results.ultimate_moment.moment)]
    if topping := results.model.topping:
        factors = results.factors["ultimate"]
        wet = [results.actions.extreme(MOMENT, sign, factors, topping.age).total.moment for sign in (1, -1)]
        states.append((member.structure.section, np.array(wet)))
    torsion = _softest(member, buckling.torsion_constant(member.sections.gross))
    shares = []
    for section, moments in states:
        critical = buckling.critical_moment(
            modulus, _softest(member, section.lateral_inertia), torsion, length
        )
        shares.append(np.abs(moments).max(axis=0) / critical)
    return np.asarray(np.max(shares, axis=0))


def _softest(member: Member, stiffness: Array) -> Array:
    """The least value in each station's span."""
    region = member.structure.region
    least = np.full(region.max() + 1, np.inf)
    np.minimum.at(least, region, stiffness)
    return np.asarray(least[region])


class _Lift(NamedTuple):
    name: str
    points: tuple[float, float]
    situation: Situation


def lifting_stability(results: Results) -> Screen:
    """A beam that is evidently precast, but has no lifting points, is taken to hang above its supports."""
    model = results.model
    lifts = [
        _Lift(item.name, item.points, results.situations[f"handling_{number}"])
        for number, item in enumerate(model.handling, start=1)
    ]
    precast = model.topping is not None or any(tendon.pretensioned for tendon in model.tendons)
    if precast and not lifts:
        supports = model.beam.support_positions
        points = supports[0], supports[-1]
        if len(supports) > 2:
            inset = (model.beam.end - model.beam.start) / 5
            points = model.beam.start + inset, model.beam.end - inset
        name = Message("lifted at x = {first:.0f} and {second:.0f} mm", first=points[0], second=points[1])
        lifts = [_Lift(name, points, results.situations["transfer"])]
    if not lifts:
        return Screen("The beam has 0 lifts, strands or toppings, so it is taken as cast in place.")
    factors = [_lifting_factors(results, lift) for lift in lifts]
    margins = [
        max(min(rolling / LEAST_ROLLING_FACTOR, cracking), rolling / AMPLE_ROLLING_FACTOR)
        for rolling, cracking in factors
    ]
    worst = int(np.argmin(margins))
    return Screen(
        Message(
            "Hanging from its top face ({name}), the beam has a factor of {rolling:.2f} against rolling "
            "over and {cracking:.2f} against cracking as it tilts; Mast's method asks 1.5 and 1. "
            "With 3 against rolling over, cracks do not count.",
            name=lifts[worst].name,
            rolling=factors[worst][0],
            cracking=factors[worst][1],
        ),
        margins[worst] < 1,
        "Give lifting points further from the ends, widen the flanges, or design a lifting frame.",
    )


def _lifting_factors(results: Results, lift: _Lift) -> tuple[float, float]:
    """Against rolling over and against cracking, from the section midway between the points."""
    member = results.member
    x = member.x
    gross: Properties = member.sections.gross
    volume, first_moment = running_integral(np.array([gross.area, gross.area * x]), x)[:, -1]
    if not lift.points[0] < first_moment / volume < lift.points[1]:
        return 0.0, 0.0
    middle = member.stations.nearest(sum(lift.points) / 2)
    length = float(x[-1] - x[0])
    overhang = min(lift.points[0] - x[0], x[-1] - lift.points[1])
    span = length - 2 * overhang
    weight = (results.model.concrete.unit_weight or 25e-6) * gross.area[middle]
    grade = lift.situation.concrete
    sag = buckling.sideways_sag(weight, length, overhang, grade.modulus * gross.lateral_inertia[middle])
    bow_share = abs((span / length) ** 2 - 1 / 3)
    camber = max(-float(results.deflections["transfer"].min()), 0)
    roll_height = member.outline.top[middle] - gross.centroid[middle] - bow_share * camber
    offset = bow_share * length / limits_of(results).sweep + LOOP_TOLERANCE
    moment = max(abs(weight * (span**2 / 8 - overhang**2 / 2)), 1)
    reserve = lift.situation.stress(member.outline.top)[:, middle].min() + grade.tensile
    corner = member.outline.concrete.profile.width_at(member.outline.top - 1)[middle] / 2
    cracking_tilt = reserve * gross.lateral_inertia[middle] / (corner * moment)
    return (
        buckling.rolling_factor(roll_height, sag, offset),
        buckling.cracking_factor(roll_height, sag, offset, cracking_tilt),
    )
