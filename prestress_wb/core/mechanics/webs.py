"""Telling webs from flanges in any polygon, and cutting flanges down to their effective width."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.mechanics.edges import between_levels, between_verticals, without_level_sides
from prestress_wb.core.model.geometry import Geometry, Piece
from prestress_wb.core.model.polygon import Section

_LEDGE = 25.0
"""A step in a web's face smaller than this, in mm, does not start a flange."""
_FAR = 1e9


class Reach(NamedTuple):
    """An effective overhang that grows with the real one: `base + share * real`, up to `cap`."""

    base: Array
    share: float = 0.0
    cap: Array | float = _FAR


@dataclass(frozen=True, eq=False)
class Webs:
    """The webs at each station: the narrowest part of the section, as far as its faces are steeper than
    45°."""

    levels: Array
    """(station, 3): the foot of the webs, their narrowest level and their head."""
    faces: Array
    """(station, half, web, 2): left and right of each web, below and above the narrowest level."""
    number: Array

    @classmethod
    def along(cls, geometry: Geometry, x: Array) -> Webs:
        index = geometry.piece_index(x)
        share = np.clip((x - geometry.joints[index]) / np.diff(geometry.joints)[index], 0, 1)
        ends = [piece_webs(piece) for piece in geometry.pieces]
        number = np.array([pair[0][1].shape[1] for pair in ends])
        levels = np.array([[end[0] for end in pair] for pair in ends])[index]
        faces = np.full((len(ends), 2, 2, number.max(), 2), _FAR)
        for row, pair in zip(faces, ends, strict=True):
            row[:, :, : pair[0][1].shape[1]] = [end[1] for end in pair]
        faces = faces[index]
        return cls(
            levels[:, 0] + share[:, None] * (levels[:, 1] - levels[:, 0]),
            faces[:, 0] + share[:, None, None, None] * (faces[:, 1] - faces[:, 0]),
            number[index],
        )

    def effective(self, edges: Array, overhang: Array | Reach) -> tuple[Array, Array]:
        """The sides of what lies within `overhang` of a web, and nearer to it than to the next; then its
        limits across the beam, laid out like `faces`."""
        waist = self.levels[:, 1]
        base, share, cap = overhang if isinstance(overhang, Reach) else Reach(overhang)
        parts, kept = [], np.empty(self.faces.shape)
        for half, (low, high) in enumerate(((waist - _FAR, waist), (waist, waist + _FAR))):
            sides = without_level_sides(between_levels(edges, low, high)[0])
            left, right = self.faces[:, half, :, 0], self.faces[:, half, :, 1]
            rising = np.abs(sides[..., 3:] - sides[..., 1:2]) > 1e-9
            y = np.where(rising, sides[..., ::2], left[:, :1, None])
            tips, midway = (y.min(axis=(1, 2)), y.max(axis=(1, 2))), (right[:, :-1] + left[:, 1:]) / 2
            limits = np.minimum(np.column_stack([tips[0], midway, tips[1]]), tips[1][:, None])
            real = np.maximum([left - limits[:, :-1], limits[:, 1:] - right], 0)
            reach = np.minimum(real, np.minimum(base[:, None] + share * real, np.asarray(cap)[..., None]))
            left, right = left - reach[0], right + reach[1]
            kept[:, half, :, 0], kept[:, half, :, 1] = left, right
            for web in range(left.shape[1]):
                there = web < self.number
                parts.append(between_verticals(sides, left[:, web] * there, right[:, web] * there))
        return without_level_sides(np.concatenate(parts, axis=1)), kept


@lru_cache(maxsize=4096)
def piece_webs(piece: Piece) -> tuple[tuple[Array, Array], tuple[Array, Array]]:
    """Found just inside each end, where a flange that tapers to nothing is still told apart."""
    if piece.first == piece.last:
        return (webs := _section_webs(piece.first)), webs
    near, far = (_section_webs(piece.first.towards(piece.last, share)) for share in (1e-4, 1 - 1e-4))
    if near[1].shape == far[1].shape:
        return near, far
    return (webs := _section_webs(piece.first.towards(piece.last, 0.5))), webs


def _section_webs(section: Section) -> tuple[Array, Array]:
    levels = np.unique(section.edges[:, 1].round(6))
    strips = [_strip(section.edges, low, high) for low, high in pairwise(levels)]
    waist, level = _narrowest(levels, strips)
    foot = head = waist
    while head + 1 < len(strips) and _continues(strips[head][1], strips[head + 1], np.diff(levels)[head + 1]):
        head += 1
    while foot > 0 and _continues(strips[foot][0], strips[foot - 1][::-1], np.diff(levels)[foot - 1]):
        foot -= 1
    halves = np.concatenate(strips[foot : waist + 1]), np.concatenate(strips[waist : head + 1])
    faces = np.array(
        [np.stack([half[..., 0].min(axis=0), half[..., 1].max(axis=0)], axis=-1) for half in halves]
    )
    return np.array([levels[foot], level, levels[head + 1]]), faces


def _strip(edges: Array, low: float, high: float) -> Array:
    """(end, web, 2): the left and right faces of the concrete at the bottom and top of a strip."""
    middle = (low + high) / 2
    y0, z0, y1, z1 = edges[(edges[:, 1] < middle) != (edges[:, 3] < middle)].T
    y = y0 + (np.array([[low], [high]]) - z0) * (y1 - y0) / (z1 - z0)
    return y[:, y.sum(axis=0).argsort()].reshape(2, -1, 2)


def _narrowest(levels: Array, strips: list[Array]) -> tuple[int, float]:
    """The narrowest steep-sided strip of the middle half, so that a pointed top or soffit is not taken for
    a web."""
    quarter = (levels[-1] - levels[0]) / 4
    found = []
    for index, strip in enumerate(strips):
        low, high = levels[index : index + 2]
        if not strip.size:
            continue
        zone = np.clip([levels[0] + quarter, levels[-1] - quarter], low, high)
        widths = np.interp(zone, (low, high), np.diff(strip, axis=-1).sum(axis=(1, 2)))
        level = zone.mean() if np.ptp(widths) < 1e-6 else zone[widths.argmin()]
        flat = not _continues(strip[0], strip, high - low)
        found.append((bool(zone[0] == zone[1]), flat, round(float(widths.min()), 3), index, float(level)))
    return min(found)[3:]


def _continues(faces: Array, strip: Array, height: float) -> bool:
    if faces.shape != strip[0].shape:
        return False
    return bool(
        np.abs(strip[0] - faces).max() < _LEDGE and np.abs(strip[1] - strip[0]).max() <= height * 1.001
    )
