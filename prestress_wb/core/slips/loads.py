"""Slips in the loads: their places, their units, their sign, and a self-weight given twice."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from prestress_wb.core.message import Message
from prestress_wb.core.model import Load, Traffic
from prestress_wb.core.model.units import FORCE, LENGTH, LINE_LOAD
from prestress_wb.core.slips import positions
from prestress_wb.core.slips.scale import Scale
from prestress_wb.core.slips.slip import AsIs, Slip, Subject

_CRUSHING = 20.0
"""In MPa on the whole section: no beam was ever meant to carry such a load across a span."""
_UPLIFT = re.compile(
    r"wind|\bvent\b|uplift|upward|suction|soul[eè]vement|buoyan|\bprop\b|\bjack", re.IGNORECASE
)
_SELF_WEIGHT = re.compile(r"(self|own|beam|girder)[ _-]?weight|poids propre|^(sw|pp)$", re.IGNORECASE)
_UNTELLING = re.compile(r"(load|charge|dead|dead load|permanent|dl|g|gk)[ _]?\d*", re.IGNORECASE)


def of_load(load: Load, scale: Scale) -> Iterator[Slip]:
    subject = Subject("load", load.name)
    if load.point is not None and load.at is not None:
        yield from positions.of_points(subject, "at", [load.at], scale)
        yield from _of_force(subject, "point", load.point, scale)
    elif load.uniform is not None:
        yield from positions.of_stretch(subject, load.start, load.end, scale)
        first = scale.start if load.start is None else load.start
        last = scale.end if load.end is None else load.end
        yield from _of_line_load(subject, "uniform", load.uniform, min(last - first, scale.span), scale)


def of_traffic(traffic: Traffic, scale: Scale, *, on_bridge: bool) -> Iterator[Slip]:
    subject = Subject("traffic", traffic.name)
    heaviest = max(traffic.axles, default=0)
    # Many close axles stand for a track or a spread load, and each may be light.
    few = len(traffic.axles) <= 8
    light = 0 < heaviest < (35e3 if on_bridge else 25e3) and sum(traffic.axles) < scale.weight / 2
    if light and traffic.category != "light vehicles":
        yield subject.misread("weight", "axles", traffic.axles, FORCE, "t" if heaviest > 1e3 else "MN")
    elif heaviest > 2e6:
        yield subject.misread("weight", "axles", traffic.axles, FORCE, "kg" if heaviest < 4e7 else "N")
    if few and traffic.spacings and max(traffic.spacings) < 700 and min(traffic.spacings) < 500:
        yield subject.misread("size", "spacings", traffic.spacings, LENGTH, "cm")
    yield from _of_line_load(subject, "lane", traffic.lane, scale.span, scale)


def of_signs(loads: Sequence[Load]) -> Iterator[Slip]:
    """Other programs count z upwards, and their users carry the minus over."""
    forces = [load for load in loads if load.uniform or load.point]
    if any((load.uniform or load.point or 0) > 0 for load in forces):
        return
    for load in forces:
        if load.category == "wind" or _UPLIFT.search(f"{load.name} {load.action}"):
            continue
        key, unit = ("uniform", LINE_LOAD) if load.uniform else ("point", FORCE)
        value = getattr(load, key) / unit.scale
        sentence = Message(
            "{place} = {value:g} {unit} acts upwards, and no load acts downwards: it probably means "
            "{meant:g} {unit}, since loads are positive downwards.",
            place=Subject("load", load.name).place(key),
            value=value,
            unit=AsIs(unit.symbol),
            meant=-value,
        )
        yield Slip("sign", sentence)


def of_self_weight(load: Load, weight: float, scale: Scale) -> Iterator[Slip]:
    """A load that is round, or named for something else, may equal the self-weight by chance."""
    if load.case != "permanent" or not load.uniform or not weight:
        return
    first = scale.start if load.start is None else load.start
    last = scale.end if load.end is None else load.end
    gap = abs(load.uniform / weight - 1)
    named = _SELF_WEIGHT.search(load.name) and gap < 0.15
    unnamed = _UNTELLING.fullmatch(load.name) and gap < 0.005 and not _is_round(load.uniform)
    if last - first > 0.9 * scale.length and (named or unnamed):
        sentence = Message(
            "{place} = {value:g} kN/m probably repeats the self-weight of {weight:.4g} kN/m, which is always "
            "counted: remove it, or name it for what it is.",
            place=Subject("load", load.name).place("uniform"),
            value=load.uniform,
            weight=weight,
        )
        yield Slip("self_weight", sentence)


def _absurd(scale: Scale) -> float:
    """A section typed in centimetres must not make sound loads look absurd."""
    return _CRUSHING * max(scale.area, (scale.span / 70) ** 2)


def _is_round(load: float) -> bool:
    return load % 0.5 == 0 if load <= 10 else load % 2 == 0 or load % 5 == 0


def _of_force(subject: Subject, key: str, force: float, scale: Scale) -> Iterator[Slip]:
    if abs(force) > _absurd(scale):
        yield subject.misread("load", key, [force], FORCE, "N", "kg")
    elif 0 < abs(force) < min(500, scale.weight / 200):
        yield subject.misread("load", key, [force], FORCE, "MN")


def _of_line_load(subject: Subject, key: str, load: float, length: float, scale: Scale) -> Iterator[Slip]:
    if abs(load) * length > _absurd(scale):
        yield subject.misread("load", key, [load], LINE_LOAD, "N/m", "kg/m")
    elif 0 < abs(load) < min(0.05, scale.weight / scale.span / 200):
        yield subject.misread("load", key, [load], LINE_LOAD, "MN/m")
