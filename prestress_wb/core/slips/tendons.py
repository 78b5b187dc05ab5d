"""Slips in a tendon: its path, its hardware, its steel and how it is stressed."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

from prestress_wb.core.message import Message
from prestress_wb.core.model import Courtot, Tendon
from prestress_wb.core.model.tendon import STRANDS
from prestress_wb.core.model.units import AREA, LENGTH, PER_LENGTH, PERCENT, STRESS
from prestress_wb.core.slips.scale import Scale
from prestress_wb.core.slips.slip import Slip, Subject, amount

_STRAND_AREAS = {strand.area for strand in STRANDS.values()}


def of_tendon(tendon: Tendon, scale: Scale) -> Iterator[Slip]:
    subject = Subject("tendon", tendon.name)
    yield from _of_path(subject.under("path"), tendon, scale)
    yield from _of_steel(subject, tendon, scale)
    yield from _of_jacking(subject, tendon)
    # Wedges draw in by millimetres; the nut of a bar may not.
    yield from subject.too_short("anchor_set", tendon.anchor_set, 1 if tendon.form == "strand" else 0.1, 25)
    if tendon.pretensioned:
        yield from _of_bed(subject, tendon, scale)
    else:
        yield from _of_hardware(subject, tendon)


def _of_path(subject: Subject, tendon: Tendon, scale: Scale) -> Iterator[Slip]:
    path = tendon.path
    if isinstance(path, Courtot):
        for extension in dict.fromkeys(path.extensions):
            yield from subject.too_short("extensions", extension, 5, 5000, "position")
        yield from _of_offsets(subject, "y", (path.y,), scale)
        yield from _of_levels(subject, "heights", path.heights, tendon, scale)
        return
    xs, ys, zs = zip(*path.points, strict=True)
    yield from _of_stations(subject, xs, scale)
    yield from _of_offsets(subject, "points", ys, scale)
    yield from _of_levels(subject, "points", zs, tendon, scale)


def _of_stations(subject: Subject, xs: tuple[float, ...], scale: Scale) -> Iterator[Slip]:
    if scale.in_metres(xs[-1]):
        yield subject.misread("position", "points", xs, LENGTH, "m")
    elif 10 * xs[-1] <= scale.end + 1 and 10 * (xs[-1] - xs[0]) > 0.8 * scale.length:
        yield subject.misread("position", "points", xs, LENGTH, "cm")
    else:
        # One point among others in millimetres. An anchor may well lie just inside the beam.
        inner = pairwise(xs[1:])
        suspects = [x for x, after in inner if scale.in_metres(x) and after > 1000 * x > scale.span / 10]
        suspects += [xs[0]] if xs[0] < 0 and scale.in_metres(xs[0]) else []
        if suspects:
            yield subject.misread("position", "points", suspects, LENGTH, "m")


def _of_offsets(subject: Subject, key: str, ys: tuple[float, ...], scale: Scale) -> Iterator[Slip]:
    widest = max(ys, key=abs)
    if abs(widest) >= 0.04 and scale.bounds.left < 1000 * widest < scale.bounds.right:
        yield subject.misread("position", key, ys, LENGTH, "m")


def _of_levels(
    subject: Subject, key: str, zs: tuple[float, ...], tendon: Tendon, scale: Scale
) -> Iterator[Slip]:
    if not scale.from_soffit:
        return
    top = scale.bounds.top
    suspects = [z for z in zs if z > 0.02 and 1000 * z <= top]
    lowest = min(zs) + min((row.offset for row in tendon.rows), default=0)
    if suspects and (not tendon.external or len(suspects) == len(zs)):
        yield subject.misread("position", key, suspects, LENGTH, "m")
    elif (
        not tendon.external and min(zs) > 0 and 10 * max(zs) <= top and lowest < tendon.outer_diameter / 2 + 2
    ):
        yield subject.misread("position", key, zs, LENGTH, "cm")


def _of_steel(subject: Subject, tendon: Tendon, scale: Scale) -> Iterator[Slip]:
    # One wire of 3 mm has 7 mm², and one strand of 12.5 mm has 93.
    least = 7 if tendon.form == "wire" else min(90, scale.area / 5000)
    if tendon.area and tendon.area < least and tendon.area not in _STRAND_AREAS:
        yield subject.misread("area", "area", [tendon.area], AREA, "cm²")
    if 0 < tendon.relaxation < 0.2:
        meant = amount(100 * tendon.relaxation, "%")
        yield subject.slip("percentage", "relaxation", [tendon.relaxation], PERCENT, meant)


def _of_jacking(subject: Subject, tendon: Tendon) -> Iterator[Slip]:
    stress = tendon.jacking_stress
    if stress is None or stress > tendon.fpk / 6:
        return
    if 40 <= stress <= 100:
        meant = Message("{share:g} % of fpk", share=stress)
        yield subject.slip("stress", "jacking_stress", [stress], STRESS, meant)
        return
    for symbol in ("GPa", "ksi", "kN/cm²"):
        if 0.3 < stress * STRESS.others.get(symbol, 10) / tendon.fpk < 1:
            yield subject.misread("stress", "jacking_stress", [stress], STRESS, symbol)
            return


def _of_hardware(subject: Subject, tendon: Tendon) -> Iterator[Slip]:
    steel = math.sqrt(4 * tendon.steel_area / math.pi)
    if tendon.duct and tendon.duct < steel:
        for symbol in ("cm", "m", "in"):
            if steel <= tendon.duct * LENGTH.others[symbol] <= 3 * steel + 50:
                yield subject.misread("duct", "duct", [tendon.duct], LENGTH, symbol)
                break
    key = "wobble" if tendon.unintended_angle is None else "unintended_angle"
    rate = getattr(tendon, key)
    if not tendon.external and 0 < rate < 3e-5 * PER_LENGTH.scale:
        yield subject.misread("friction", key, [rate], PER_LENGTH, "/mm")
    # A single strand can be looped tightly.
    yield from subject.too_short("min_radius", tendon.min_radius, 1000 if steel > 20 else 400, 2e4)
    yield from subject.too_short("straight_length", tendon.straight_length, 100, 3000)
    for key, anchor in (("anchor", tendon.anchor), ("end_anchor", tendon.end_anchor)):
        if anchor:
            plate = subject.under(key)
            for name in ("width", "height", "spacing"):
                yield from plate.too_short(name, getattr(anchor, name), max(40, steel), 1000)
            yield from plate.too_short("edge_distance", anchor.edge_distance, max(25, steel), 1000)
            yield from plate.too_short("recess_margin", anchor.recess_margin, 1, 200)


def _of_bed(subject: Subject, tendon: Tendon, scale: Scale) -> Iterator[Slip]:
    rows = subject.under("rows")
    for row in tendon.rows:
        if row.strands > 1:
            yield from rows.too_short("spacing", row.spacing, tendon.outer_diameter, 500)
        yield from rows.too_short("offset", row.offset, 10, scale.depth, "position")
        yield from rows.too_short("harp", row.harp, 10, scale.depth, "position")
        if row.debonded:
            least = min(400, scale.length / 50)
            yield from rows.too_short("debonded_length", row.debonded_length, least, scale.length / 2)
    bed = subject.under("bed")
    yield from bed.too_short("length", tendon.bed.length, 0.8 * scale.span, 2e5)
    if any(row.harp for row in tendon.rows):
        yield from bed.too_short(
            "hold_down", tendon.bed.hold_down, scale.length / 20, scale.length / 2, "position"
        )
