"""Screens of how the loads reach the webs: across a flange, under a wheel or a point, or from a ledge."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.codes.common.places import stretches
from prestress_wb.core.coverage.screen import Screen, limits_of
from prestress_wb.core.mechanics.edges import face
from prestress_wb.core.mechanics.flanges import Flanges, flanges_of
from prestress_wb.core.mechanics.traffic import components, heaviest_axle, system_a
from prestress_wb.core.message import Message
from prestress_wb.core.model import Load
from prestress_wb.core.results import Results

LEAST_LEDGE = 100.0
WHEEL_PRINT = 400.0
_BAR_DEPTH = 40.0


class _Deck(NamedTuple):
    """The slab that the loads land on, along the stations."""

    width: Array
    overhang: Array
    thickness: Array
    fck: float
    tensile: float


def _ledged(flanges: Flanges) -> Array:
    return np.asarray((flanges.reach[1] >= LEAST_LEDGE) & (flanges.reach[0] < flanges.reach[1] / 4))


def _deck(results: Results) -> _Deck:
    model = results.model
    outline = results.member.outline
    ones = np.ones(len(results.x))
    if model.composite:
        slab = model.composite.slab
        overhang = (slab.width - model.composite.girder.top_flange[0]) / 2
        fck = model.concrete.fck
        return _Deck(slab.width * ones, overhang * ones, slab.thickness * ones, fck, 0.3 * fck ** (2 / 3))
    flanges = flanges_of(outline)
    grade = results.situations["rare"].concrete
    if model.topping is None and _ledged(flanges).any():
        # Without a top flange, the floor of a trough or the ledges take the loads.
        width = np.where(_ledged(flanges), flanges.outstand[1], outline.width)
        return _Deck(
            width, flanges.reach[1] * _ledged(flanges), flanges.thickness[1], grade.strength, grade.tensile
        )
    if topping := model.topping:
        overhang = np.maximum(topping.width - face(outline.edges, outline.top)[1], 0) / 2
        tensile = grade.tensile * (topping.fck / grade.strength) ** (2 / 3)
        return _Deck(topping.width * ones, overhang, topping.thickness * ones, topping.fck, tensile)
    return _Deck(outline.width, flanges.reach[0], flanges.thickness[0], grade.strength, grade.tensile)


def _design_factor(results: Results, load: Load) -> float:
    if load.case == "permanent":
        return load.gamma or limits_of(results).gamma_permanent
    return results.factors["ultimate"].leading(load)


def _line_load(results: Results) -> Array:
    """The design value of all downward uniform and lane loads, in service or on site."""
    model = results.model
    probe = results.member.stations.probe
    by_case = {case: np.zeros(len(probe)) for case in ("permanent", "variable", "construction")}
    for load in model.loads:
        start, end = model.extent(load)
        weight = max(load.uniform or 0, 0) * _design_factor(results, load)
        by_case[load.case] += weight * (probe > start) * (probe < end)
    for whole, share in zip(model.traffic, results.actions.shares, strict=True):
        for part in components(whole):
            lane = part.lane_width * system_a(np.min(model.beam.spans)) if part.system == "A" else part.lane
            by_case["variable"] += share * lane * results.factors["ultimate"].leading(part)
    return np.asarray(by_case["permanent"] + np.maximum(by_case["variable"], by_case["construction"]))


def flange_bending(results: Results) -> Screen:
    """A slab that its design moment does not crack needs only the least bars."""
    deck = _deck(results)
    own_weight = limits_of(results).gamma_permanent * results.model.concrete.unit_weight * deck.thickness
    pressure = own_weight + _line_load(results) / deck.width
    stress = ratio(3 * pressure * deck.overhang**2, deck.thickness**2)
    return Screen(
        Message(
            "With the design line loads spread over its width, an overhang bends to {stress:.2f} MPa; up to "
            "the tensile strength of {limit:.2f} MPa, the least bars hold it.",
            stress=stress.max(),
            limit=deck.tensile,
        ),
        stress > deck.tensile,
        "Thicken or narrow the flange, or design its bars for that bending.",
    )


def wheels(results: Results) -> Screen:
    """Punching, against the least shear resistance of EN 1992-1-1, 6.4.4."""
    factors = results.factors["ultimate"]
    loads = [
        heaviest_axle(item) / 2 * min(2 * share, 1) * factors.leading(item)
        for item, share in zip(results.model.traffic, results.actions.shares, strict=True)
    ]
    wheel = max(loads, default=0.0)
    if not wheel:
        return Screen("The beam carries 0 axles.")
    deck = _deck(results)
    depth = np.maximum(deck.thickness - _BAR_DEPTH, 1)
    on_slab = deck.overhang > WHEEL_PRINT
    stress = on_slab * wheel / (depth * (4 * WHEEL_PRINT + 4 * np.pi * depth))
    limit = 0.035 * np.minimum(1 + np.sqrt(200 / depth), 2) ** 1.5 * np.sqrt(deck.fck)
    worst = int((stress / limit).argmax())
    return Screen(
        Message(
            "A design wheel of {wheel:.0f} kN on 400 × 400 mm punches the flange with {stress:.2f} MPa; "
            "{limit:.2f} MPa is allowed without links.",
            wheel=wheel / 1e3,
            stress=stress[worst],
            limit=limit[worst],
        ),
        stress > limit,
        "Thicken the flange, add a topping, or design the slab for its wheels.",
    )


def point_loads(results: Results) -> Screen:
    """The seat is not known, so each load is taken on a square as wide as the webs."""
    member = results.member
    loads = [
        (load, load.point, load.at) for load in results.model.loads if load.point and load.at is not None
    ]
    if not loads:
        return Screen("The beam carries 0 point loads.")
    web = member.outline.concrete.profile.width_at(member.outline.webs.levels[:, 1])
    pressure = np.array(
        [
            _design_factor(results, load) * abs(force) / web[member.stations.nearest(x)] ** 2
            for load, force, x in loads
        ]
    )
    # The area that a load spreads to along the beam lets it press harder than the design strength.
    limit = 3 * results.model.concrete.fck / limits_of(results).gamma_concrete
    return Screen(
        Message(
            "On a square as wide as the webs, a design point load presses with {pressure:.1f} MPa; no seat "
            "can take more than 3 fcd, which is {limit:.1f} MPa.",
            pressure=pressure.max(),
            limit=limit,
        ),
        stretches(member, [(x, x) for _, _, x in loads])[pressure > limit].any(axis=0),
        "Thicken the web under the load, or design a long seat with its bursting links.",
    )


def ledges(results: Results) -> Screen:
    """A beam with ledges and no top flange carries its floor on them, and its stirrups must hang it up."""
    ledged = _ledged(flanges_of(results.member.outline))
    if not ledged.any():
        return Screen("Loads are taken to rest on top: no ledge of 100 mm stands out below a bare web.")
    fyd = results.model.detailing.fyk / limits_of(results).gamma_steel
    hung = _line_load(results)
    height = results.member.outline.height
    for load in results.model.loads:
        if load.point and load.at is not None:
            near = stretches(results.member, [(load.at, load.at)])[0] | (
                np.abs(results.x - load.at) <= height / 2
            )
            hung = hung + near * max(load.point, 0) * _design_factor(results, load) / height
    for item, share in zip(results.model.traffic, results.actions.shares, strict=True):
        hung = hung + share * heaviest_axle(item) * results.factors["ultimate"].leading(item) / height
    needed = ledged * hung / fyd * ~results.member.stub
    stirrups = results.check("shear.stirrups")
    spare = np.maximum(stirrups.along(stirrups.limit.result) - stirrups.along(stirrups.demand.result), 0)
    worst = int((needed - spare).argmax())
    return Screen(
        Message(
            "If the loads rest on the ledges, hanging them up takes {needed:.0f} mm²/m of stirrups, "
            "where {spare:.0f} mm²/m is not used for shear.",
            needed=1e3 * needed[worst],
            spare=1e3 * spare[worst],
        ),
        needed > spare,
        "Add stirrups, or design the ledges and their hangers.",
    )


def anchor_plates(results: Results) -> Screen:
    """The maker proves the anchor itself, but no plate can press harder than confined concrete allows."""
    member = results.member
    rows = np.flatnonzero(~(member.cables.pretensioned | member.cables.external)[:, 0])
    if not len(rows):
        return Screen("The beam has 0 anchor plates in its concrete.")
    shares = []
    places = []
    for row in rows:
        cable = member.cables.items[row]
        grade = next(s.concrete for s in results.situations.values() if s.age >= member.ages[row, 0])
        hole = np.pi / 4 * cable.tendon.duct_diameter**2
        for anchor, x in zip(
            cable.tendon.anchors, (cable.trajectory.start, cable.trajectory.end), strict=True
        ):
            width, height = anchor.plate(cable.tendon)
            force = cable.area * results.prestress.jacking[row, 0]
            shares.append(force / max(width * height - hole, 1) / grade.strength)
            places.append((x, x))
    return Screen(
        Message(
            "At the jack, a plate less its duct presses with {share:.1f} times the concrete's strength; no "
            "anchor is taken to reach more than 3 times.",
            share=max(shares),
        ),
        stretches(member, places)[np.array(shares) > 3].any(axis=0),
        "Give the real size of the plate, or stress on stronger concrete.",
    )
