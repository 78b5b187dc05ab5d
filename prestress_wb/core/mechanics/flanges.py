"""The overhangs of the top and bottom flanges of any outline."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.mechanics.profile import Profile
from prestress_wb.core.mechanics.sections import Outline
from prestress_wb.core.mechanics.webs import piece_webs
from prestress_wb.core.model.geometry import Piece

FLANGES = ("top flange", "bottom flange")
_MOST_CUTS = 40


class Flanges(NamedTuple):
    """Arrays are (flange, station), in the order of FLANGES."""

    reach: Array
    """Of the longest overhang, from a web's face to the tip or halfway to the next web."""
    outstand: Array
    """Of all the overhangs together."""
    thickness: Array
    """Their mean, since a haunch only moves the weakest cut outwards; less if a groove governs."""
    share: Array
    """Of the flange's force, that one cut beside a web must pass."""

    @property
    def present(self) -> Array:
        return np.asarray((self.thickness > 1) & (self.share > 0.01))


@lru_cache(maxsize=16)
def flanges_of(outline: Outline, profile: Profile | None = None) -> Flanges:
    """`profile` is the part of the section that counts; all of it by default."""
    profile = profile or outline.whole_profile
    foot, _, head = outline.webs.levels.T
    depth = np.array([outline.top - head, foot - outline.bottom])
    areas = [profile.quadrature(*levels)[1].sum(axis=-1) for levels in ((head, np.inf), (-np.inf, foot))]
    roots = np.array([profile.width_at(head - 1e-3), profile.width_at(foot + 1e-3)])
    faces = np.array([outline.top - depth[0] / 20, outline.bottom + depth[1] / 20])
    outstand = np.maximum(profile.width_at(faces) - roots, 0)
    overhangs = np.maximum(areas - roots * depth, 0)
    # One web has two overhangs; the webs of a box may have only one each.
    cuts = np.maximum(outline.webs.number, 2)
    reach, intensity = _overhangs(outline)
    thickness = np.minimum(ratio(overhangs, outstand), depth)
    thickness = np.minimum(thickness, ratio(thickness * reach, intensity, np.inf))
    return Flanges(reach, outstand, thickness, ratio(overhangs, areas) / cuts)


def _overhangs(outline: Outline) -> tuple[Array, Array]:
    """The longest reach; and the greatest area beyond an upright cut over that cut's height, which is the
    reach itself unless a groove weakens the flange."""
    geometry = outline.geometry
    index = geometry.piece_index(outline.probe)
    share = np.clip((outline.probe - geometry.joints[index]) / np.diff(geometry.joints)[index], 0, 1)
    first, last = np.array([_piece_overhangs(piece) for piece in geometry.pieces])[index].transpose(
        1, 3, 2, 0
    )
    reach, intensity = first + share * (last - first)
    return reach, intensity


@lru_cache(maxsize=4096)
def _piece_overhangs(piece: Piece) -> list[list[tuple[float, float]]]:
    """At each end, for each flange."""
    found = []
    for section, (levels, faces) in zip((piece.first, piece.last), piece_webs(piece), strict=True):
        top = _overhang(section.edges, faces[1], levels[2], 1)
        found.append([top, _overhang(section.edges, faces[0], levels[0], -1)])
    return found


def _overhang(edges: Array, faces: Array, level: float, sign: int) -> tuple[float, float]:
    """Of the concrete above a level (sign +1) or below it, in one section."""
    y0, y1 = edges[:, 0], edges[:, 2]
    z0, z1 = (np.maximum(sign * (edges[:, column] - level), 0) for column in (1, 3))
    corners = np.concatenate([y0[z0 > 1e-6], y1[z1 > 1e-6]])
    if not len(corners):
        return 0.0, 0.0
    limits = np.array([corners.min(), *(faces[:-1, 1] + faces[1:, 0]) / 2, corners.max()])
    marks = np.unique(corners)
    if len(marks) > _MOST_CUTS:
        marks = np.linspace(marks[0], marks[-1], _MOST_CUTS)
    longest = 0.0
    intensity = 0.0
    for root, tip in (
        *zip(faces[:, 0], limits[:-1], strict=True),
        *zip(faces[:, 1], limits[1:], strict=True),
    ):
        inside = marks[(marks - root) * (marks - tip) < 0]
        steps = np.array([tip, *inside[np.argsort(np.abs(inside - tip))], root])
        if abs(tip - root) < 1:
            continue
        # Two cuts in each strip, just inside its ends, since the height may jump between strips.
        cuts = (steps[:-1, None] + np.diff(steps)[:, None] * [1e-6, 1 - 1e-6])[..., None]
        met = (y0 < cuts) != (y1 < cuts)
        height = -sign * (met * np.sign(y1 - y0) * (z0 + (z1 - z0) * ratio(cuts - y0, y1 - y0))).sum(axis=-1)
        strips = height.mean(axis=1) * np.abs(np.diff(steps))
        beyond = np.cumsum(strips)[:, None] - strips[:, None] * [1, 0]
        if strips.sum() > 1:
            longest = max(longest, abs(tip - root))
            intensity = max(intensity, float(ratio(beyond, height * (height > 1e-3)).max()))
    return longest, intensity
