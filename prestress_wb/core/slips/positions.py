"""Positions along the beam that were typed in metres or centimetres."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from prestress_wb.core.model import Handling, Segment
from prestress_wb.core.model.geometry import SAME_PLACE
from prestress_wb.core.model.units import LENGTH
from prestress_wb.core.slips.scale import Scale
from prestress_wb.core.slips.slip import Slip, Subject

_COVERS = (15, 100)


def of_points(subject: Subject, key: str, xs: Sequence[float], scale: Scale) -> Iterator[Slip]:
    if suspects := [x for x in xs if scale.in_metres(x)]:
        yield subject.misread("position", key, suspects, LENGTH, "m")


def of_stretch(
    subject: Subject, start: float | None, end: float | None, scale: Scale, *, steel: bool = False
) -> Iterator[Slip]:
    """Steel may well start one cover from the end face."""
    first = scale.start if start is None else start
    last = scale.end if end is None else end
    if scale.in_metres(last) and (start is None or first >= 0 or scale.in_metres(first)):
        yield subject.misread("position", "end", [last], LENGTH, "m")
        last *= 1000
    elif steel and first >= _COVERS[0] and first - scale.start <= _COVERS[1]:
        return
    if scale.in_metres(start) and 1000 * first < last:
        yield subject.misread("position", "start", [first], LENGTH, "m")


def of_row(subject: Subject, key: str, xs: Sequence[float], scale: Scale) -> Iterator[Slip]:
    """Things that are spread along the beam, and that all lie in its first tenth."""
    if len(xs) > 2 and _in_centimetres(xs, scale):
        yield subject.misread("position", key, xs, LENGTH, "cm")
    else:
        yield from of_points(subject, key, xs, scale)


def of_handling(stage: Handling, scale: Scale) -> Iterator[Slip]:
    subject = Subject("handling", stage.name)
    first, second = stage.points
    if _in_centimetres(stage.points, scale):
        yield subject.misread("position", "points", stage.points, LENGTH, "cm")
    elif scale.in_metres(second) or 1000 * first < second:
        yield from of_points(subject, "points", stage.points, scale)


def of_segments(segments: Sequence[Segment], scale: Scale) -> Iterator[Slip]:
    # The slices of a solid lie end to end, and a joint may fall anywhere.
    if len(segments) > 1 and max(segment.end for segment in segments) > scale.end / 10:
        ends = [segment.end for segment in segments]
        starts = [segment.start for segment in segments]
    else:
        ends = starts = []
    for number, segment in enumerate(segments, start=1):
        subject = Subject("segment", number)
        for slip in of_stretch(subject, segment.start, segment.end, scale):
            neighbours = starts if slip.key.endswith("end") else ends
            if all(abs(x - slip.values[0]) > SAME_PLACE for x in neighbours):
                yield slip
        lift = max(segment.lift, key=abs)
        if 0.02 <= abs(lift) < min(3, scale.depth / 300):
            yield subject.misread("size", "lift", segment.lift, LENGTH, "m")


def _in_centimetres(xs: Sequence[float], scale: Scale) -> bool:
    return scale.start <= 10 * min(xs) and scale.end / 2 < 10 * max(xs) <= scale.end
