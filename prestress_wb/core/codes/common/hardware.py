"""Whether the tendons can be threaded, grouted and stressed as given."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.layout import APPROVAL
from prestress_wb.core.codes.common.parameters import CommonParameters
from prestress_wb.core.codes.common.places import stretches
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.parts import Seat, seats
from prestress_wb.core.message import Message
from prestress_wb.core.model import Model, Tendon
from prestress_wb.core.model.units import LENGTH, NUMBER

_GEOMETRY = "Geometry"
_TIGHTEST_FILL = 0.8
"""A seven-wire strand fills about this much of the circle round it."""
_GROUTED_BAR_FILL = 0.7


def hardware_checks(member: Member, parameters: CommonParameters) -> Iterator[Check]:
    yield from _duct_fill(member, parameters)
    yield from _jack_access(member, parameters)
    yield from _strands(member, parameters)


def _most_fill(tendon: Tendon, parameters: CommonParameters) -> float:
    """Grout must flow round the steel; otherwise the steel must only fit."""
    if not tendon.bonded:
        return 1.0 if tendon.form == "bar" else _TIGHTEST_FILL
    return _GROUTED_BAR_FILL if tendon.form == "bar" or tendon.strand_count == 1 else parameters.duct_fill


def _duct_fill(member: Member, parameters: CommonParameters) -> Iterator[Check]:
    cables = member.cables
    # An external tendon may run bare.
    rows = [
        row
        for row, cable in enumerate(cables.items)
        if cable.tendon.duct_diameter or not (cable.tendon.pretensioned or cable.tendon.external)
    ]
    if not rows:
        return
    tendons = [cables.items[row].tendon for row in rows]
    steel = cables.area[rows]
    duct = column([tendon.duct_diameter or np.nan for tendon in tendons])
    most = column([_most_fill(tendon, parameters) for tendon in tendons])
    fill = 4 * steel / (np.pi * duct**2)
    reason = ""
    if not (fill <= most).all():
        worst = int(np.nan_to_num(fill / most, nan=np.inf).argmax())
        reason = Message(
            "{name} needs a duct of at least {size:.0f} mm.",
            name=tendons[worst].name,
            size=np.ceil(np.sqrt(4 * steel / (np.pi * most)))[worst, 0],
        )
    yield Check(
        "layout.duct_fill",
        "Steel in the ducts",
        APPROVAL,
        member.x,
        Formula(
            "k", fill, NUMBER, "4 * Ap / (pi * D ** 2)", {"Ap": steel, "D": duct}, "Share of the duct filled"
        ),
        Formula("kmax", most, NUMBER, meaning="Most that can be threaded and grouted"),
        cases=tuple(tendon.name for tendon in tendons),
        applies=cables.present[rows],
        reason=reason,
        detailing=True,
    )


def _depth_in_concrete(seat: Seat, model: Model) -> float:
    """Along the anchor's axis to the end of the beam; nil for a pocket that opens in another face."""
    end = model.beam.end if seat.outward[0] > 0 else model.beam.start
    to_end = (end - seat.centre[0]) / seat.outward[0]
    return 0.0 if 0 < seat.depth < to_end - 1 else max(to_end, 0)


def _jack_access(member: Member, parameters: CommonParameters) -> Iterator[Check]:
    model = member.model
    live = [
        (Message("start of {tendon}" if end == "start" else "end of {tendon}", tendon=tendon.name), seat)
        for tendon in model.tendons
        if not (tendon.pretensioned or tendon.external)
        for end, seat in zip(("start", "end"), seats(tendon, model), strict=True)
        if tendon.jacked_at in (end, "both")
    ]
    if not live:
        return
    depth = column([_depth_in_concrete(seat, model) for _, seat in live])
    buried = depth.max() > parameters.deepest_recess
    yield Check(
        "layout.jack_access",
        "Room for the jack",
        _GEOMETRY,
        member.x,
        Formula(
            "a", depth, LENGTH, meaning="Concrete between a live anchor and the open air, along its axis"
        ),
        Formula("amax", parameters.deepest_recess, LENGTH, meaning="Deepest recess that a jack can reach"),
        cases=tuple(name for name, _ in live),
        applies=stretches(member, [(seat.centre[0],) * 2 for _, seat in live]),
        reason="No jack reaches this anchor: jack the other end, or lead it out to a face or a pocket."
        * bool(buried),
        detailing=True,
    )


def _strands(member: Member, parameters: CommonParameters) -> Iterator[Check]:
    """Pre-tensioned strands each need a place of their own, and run straight between hold-downs."""
    cables = member.cables
    rows = np.flatnonzero(cables.pretensioned)
    if not len(rows):
        return
    items = [cables.items[row] for row in rows]
    names = tuple(cable.tendon.name for cable in items)
    together = column([1 if cable.tendon.rows else cable.tendon.strand_count for cable in items])
    yield Check(
        "layout.strand_pattern",
        "Pattern of the strands",
        _GEOMETRY,
        member.x,
        Formula("n", together, NUMBER, meaning="Strands on one axis"),
        Formula("nmax", 1.0, NUMBER, meaning="Each strand needs concrete all round it"),
        cases=names,
        applies=cables.present[rows],
        reason="Several strands cannot share one point: give their rows." * bool(together.max() > 1),
        detailing=True,
    )
    first, last = np.array([(cable.trajectory.start, cable.trajectory.end) for cable in items]).T
    depth = member.outline.height
    short = [*first[first > member.x[0] + depth[0]], *last[last < member.x[-1] - depth[-1]]]
    yield Check.not_made(
        "layout.strand_ends",
        "Strands that stop inside the beam",
        _GEOMETRY,
        member.x,
        "A strand runs from one abutment to the other: take it to the ends, and give its sleeves as "
        "debonded.",
        stretches(member, [(x, x) for x in short]).any(axis=0),
    )
    bow = np.array(
        [
            _bow(cable.trajectory.joints, cables.y[row], cables.z[row], member.x)
            for row, cable in zip(rows, items, strict=True)
        ]
    )
    curved = bow.max() > parameters.straight_tolerance
    yield Check(
        "layout.strand_straight",
        "Straightness of the strands",
        _GEOMETRY,
        member.x,
        Formula("δ", bow, LENGTH, meaning="Offset from the straight line between hold-downs"),
        Formula("δmax", parameters.straight_tolerance, LENGTH, meaning="Placing tolerance"),
        cases=names,
        applies=cables.present[rows],
        reason="A strand on its bed cannot curve: use a polyline, or harp its rows." * bool(curved),
        detailing=True,
    )


def _bow(joints: Array, y: Array, z: Array, x: Array) -> Array:
    chords = [np.interp(x, joints, np.interp(joints, x, values)) for values in (y, z)]
    return np.asarray(np.hypot(y - chords[0], z - chords[1]))
