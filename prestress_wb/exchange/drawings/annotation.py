"""Dimensions and labels. Each call takes a band beyond all that the view holds, so texts cannot meet."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from prestress_wb.exchange.drawings.figure import DIMENSIONS, Circle, Dimension, Line, Point, Text, View
from prestress_wb.exchange.drawings.lettering import ASCENT, CAPITAL, DESCENT, LINE, SMALL, width, wrapped

Side = Literal["left", "right", "above", "below"]
LABEL_WIDTH = 28.0
_PITCH = SMALL * LINE


class Label(NamedTuple):
    target: Point
    """On paper."""
    mark: str
    detail: str = ""


def spread(
    wanted: Sequence[float], sizes: Sequence[float], low: float = -math.inf, high: float = math.inf
) -> list[float]:
    """Centres as near as can be to the wanted ones, which ascend, for things that may not overlap.

    They stay between `low` and `high` if there is room.
    """
    offsets, reach = [], 0.0
    for size in sizes:
        offsets.append(reach + size / 2)
        reach += size
    # Things that touch move as one group, to the mean of what its members want.
    groups: list[tuple[float, int]] = []
    for place, offset in zip(wanted, offsets, strict=True):
        total, count = place - offset, 1
        while groups and groups[-1][0] / groups[-1][1] > total / count:
            before = groups.pop()
            total, count = total + before[0], count + before[1]
        groups.append((total, count))
    shifts = [total / count for total, count in groups for _ in range(count)]
    if reach <= high - low:
        shifts = [min(max(shift, low), high - reach) for shift in shifts]
    return [shift + offset for shift, offset in zip(shifts, offsets, strict=True)]


def chain(view: View, side: Side, places: Iterable[float], origin: float | None = None) -> None:
    """Dimension the gaps between model coordinates. Extension lines start at `origin`, in the model."""
    upright = side in ("left", "right")
    per_mm = (view.stretch if upright else 1) / view.scale
    stops = _legible(sorted(p for p in places if upright or view.shows(p)), per_mm)
    if len(stops) < 2:
        return
    box, outward = view.box, -1 if side in ("left", "below") else 1
    edge = {"left": box.left, "right": box.right, "above": box.top, "below": box.bottom}[side]
    level = edge + outward * (5.5 if side in ("below", "right") else 3.0)
    start = level - 3 * outward if origin is None else view.at(origin, origin)[not upright] + outward
    texts = [f"{b - a:z.0f}" for a, b in pairwise(stops)]
    middles = [(a + b) / 2 * per_mm for a, b in pairwise(stops)]
    sizes = [width(text, SMALL) + 1.2 for text in texts]
    # A figure too wide for its gap goes past the line, where no extension line crosses it.
    past = [
        side in ("below", "right") and size > (b - a) * per_mm + 0.6
        for size, (a, b) in zip(sizes, pairwise(stops), strict=True)
    ]
    centres: dict[int, float] = {}
    for row in (False, True):
        members = [n for n, outside in enumerate(past) if outside == row]
        wanted, taken = [middles[n] for n in members], [sizes[n] for n in members]
        centres.update(zip(members, spread(wanted, taken), strict=True))

    def point(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    for n, (a, b) in enumerate(pairwise(stops)):
        baseline = level + (-1 if upright else 1) * (-1.3 - CAPITAL * SMALL if past[n] else 1.2)
        label = Text(texts[n], point(centres[n], baseline), SMALL, 0.5, upright, layer=DIMENSIONS)
        view.add(Dimension(point(a * per_mm, start), point(b * per_mm, start), level, label))


def chains(view: View, side: Side, places: Iterable[float], origin: float | None = None) -> None:
    """A chain, then its total if it has several links."""
    stops = sorted(places)
    chain(view, side, stops, origin)
    if any(stops[0] + 1 < stop < stops[-1] - 1 for stop in stops):
        chain(view, side, (stops[0], stops[-1]))


def _legible(places: list[float], per_mm: float) -> list[float]:
    """Drop repeats, then the closest places while their figures need far more room than the chain has."""
    stops = [p for before, p in pairwise([-1e99, *places]) if p - before >= 0.5]
    while len(stops) > 3:
        need = sum(width(f"{b - a:z.0f}", SMALL) + 1.2 for a, b in pairwise(stops))
        if need <= (stops[-1] - stops[0]) * per_mm + 16:
            break
        stops.pop(min(range(1, len(stops) - 1), key=lambda n: stops[n + 1] - stops[n - 1]))
    return stops


def labels_beside(view: View, side: Side, labels: Iterable[Label], room: float = LABEL_WIDTH) -> None:
    """A column of labels, on the left or the right, with leaders."""
    ordered = sorted(labels, key=lambda label: (label.target[1], label.target[0]))
    outward = -1 if side == "left" else 1
    x = (view.box.left if side == "left" else view.box.right) + 5 * outward
    blocks = [wrapped(f"{label.mark} {label.detail}", room, SMALL, most=4) for label in ordered]
    heights = spread([label.target[1] for label in ordered], [len(lines) * _PITCH + 0.5 for lines in blocks])
    for label, lines, y in zip(ordered, blocks, heights, strict=True):
        _leader(view, label.target, (x - 2 * outward, y), (x - 0.6 * outward, y))
        top = y + (len(lines) - 1) * _PITCH / 2 - 0.35 * SMALL
        view.add(*(Text(t, (x, top - n * _PITCH), SMALL, float(side == "left")) for n, t in enumerate(lines)))


def labels_along(view: View, side: Side, labels: Iterable[Label]) -> None:
    """A row of labels, above or below, with leaders. They stand upright if they are too many."""
    ordered = sorted(labels, key=lambda label: label.target)
    outward = 1 if side == "above" else -1
    y = (view.box.top if side == "above" else view.box.bottom) + 5 * outward
    blocks = [
        [(text, True) for text in wrapped(label.mark, LABEL_WIDTH, SMALL, True, 2)]
        + [(text, False) for text in wrapped(label.detail, LABEL_WIDTH + 8, SMALL, most=2) if text]
        for label in ordered
    ]
    sizes = [max(width(text, SMALL, bold) for text, bold in lines) + 2.5 for lines in blocks]
    upright = sum(sizes) > view.box.width + 20
    if upright:
        blocks = [
            [(text, False) for text in wrapped(f"{label.mark} {label.detail}", 45, SMALL, most=2)]
            for label in ordered
        ]
        sizes = [len(lines) * _PITCH + 0.5 for lines in blocks]
    places = spread([label.target[0] for label in ordered], sizes, view.box.left - 20, view.box.right + 20)
    for label, lines, x in zip(ordered, blocks, places, strict=True):
        _leader(view, label.target, (x, y - 2 * outward), (x, y - 0.6 * outward))
        for n, (text, bold) in enumerate(lines):
            if upright:
                across = x + (n - (len(lines) - 1) / 2) * _PITCH + 0.35 * SMALL
                view.add(Text(text, (across, y), SMALL, float(side == "below"), True))
            else:
                first = DESCENT * SMALL + (len(lines) - 1) * _PITCH if side == "above" else -ASCENT * SMALL
                view.add(Text(text, (x, y + first - n * _PITCH), SMALL, 0.5, bold=bold))


def _leader(view: View, *points: Point) -> None:
    view.add(Line(DIMENSIONS, points), Circle(DIMENSIONS, points[0], 0.25, True))
