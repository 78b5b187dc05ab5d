"""A bent bar's shape, small enough for a cell."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.exchange.schedules.table import HEIGHT, LETTER, WIDTH, Sketch

_ROOM = np.array([WIDTH - 18, HEIGHT - 4 * LETTER + 1])
"""What the labels round the shape leave to it."""
_MOST_DISTORTION, _LEAST_HOOK = 2.5, 2.0
_DIGIT = 0.66 * LETTER


def sketch(corners: Array, legs: Sequence[float], text: str, *, closed: bool = False) -> Sketch:
    """`corners` is (point, 2). The longest legs are labelled first, and others where there is room."""
    extent = np.ptp(corners, axis=0)
    scale = ratio(_ROOM, extent, np.inf)
    scale = np.minimum(
        scale, scale.min() * (_MOST_DISTORTION if extent[0] < 3 * extent[1] or extent[0] < 2000 else 20)
    )
    centre = np.array([WIDTH, HEIGHT]) / 2
    points = (corners - corners.min(axis=0) - extent / 2) * scale + centre
    labels: list[tuple[float, float, str]] = []
    for leg in sorted(range(len(legs)), key=lambda leg: -legs[leg]):
        label, middle = f"{legs[leg]:z.0f}", (points[leg] + points[leg + 1]) / 2
        run, rise = abs(points[leg + 1] - points[leg])
        low, high = points.min(axis=0), points.max(axis=0)
        if run >= rise:
            x, y = (
                middle[0],
                high[1] + 0.9 * LETTER if middle[1] >= centre[1] - 1e-6 else low[1] - 0.9 * LETTER,
            )
        else:
            reach = 1 + _DIGIT * len(label) / 2
            x, y = high[0] + reach if middle[0] > centre[0] else low[0] - reach, middle[1]
        on_edge = min(*abs(middle - low), *abs(middle - high)) < 0.6 or len(legs) <= 3
        if on_edge and all(
            abs(x - u) > _DIGIT * (len(label) + len(other) + 1) / 2 or abs(y - v) > 2 * LETTER
            for u, v, other in labels
        ):
            labels.append((float(x), float(y), label))
    if closed:  # Its hooks lie along its sides, which would hide them.
        for tip, bend in ((0, 1), (-1, -2)):
            hook = points[tip] - points[bend]
            points[bend, 0] += np.clip((centre[0] - points[bend, 0]) / 2, -0.8, 0.8)
            points[tip] = points[bend] + hook * max(_LEAST_HOOK / float(np.hypot(*hook)), 1)
    return Sketch((tuple((x, y) for x, y in points.tolist()),), tuple(labels), text)
