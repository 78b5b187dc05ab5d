"""The deformed beam at one step, coloured by the state of its material, drawn under the real one."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from prestress_wb.core.arrays import Array
from prestress_wb.core.collapse.curve import Curve
from prestress_wb.core.collapse.materials import Condition
from prestress_wb.gui.scene.nodes import fill, group, lines, node

COLOURS = {
    Condition.ELASTIC: (205, 210, 218),
    Condition.CRACKED: (70, 140, 225),
    Condition.YIELDED: (200, 50, 175),
    Condition.CRUSHING: (60, 30, 90),
}
"""None of them is a colour of the verdicts."""
TITLES = {
    Condition.ELASTIC: "Elastic",
    Condition.CRACKED: "Cracked",
    Condition.YIELDED: "Yielded",
    Condition.CRUSHING: "Crushing",
}
_BANDS = 12
_LARGEST_SAG = 1 / 18
"""As drawn, over the longest span."""


class Deformed:
    def __init__(self, curve: Curve) -> None:
        self._curve, model, x = curve, curve.member.model, curve.member.x
        outline = curve.member.outline
        exact = _LARGEST_SAG * max(model.beam.spans) / max(np.abs(curve.sag).max(), 1e-9)
        self.magnification = max(float(f"{exact:z.1g}"), 1.0)
        self._axis = float((outline.top.max() + outline.bottom.min()) / 2)
        self.drop = 2.2 * float(outline.height.max()) - self.magnification * float(curve.sag.min())
        links = np.flatnonzero(np.diff(x) > 0.1)
        first, last = model.geometry.edges_at(x[links] + 0.03), model.geometry.edges_at(x[links + 1] - 0.03)
        rise = np.abs(first[..., 3] - first[..., 1]).max(axis=0) / outline.height.max()
        first, last = (_banded(edges, rise) for edges in (first, last))
        self._corners = np.stack([first[..., :2], first[..., 2:], last[..., 2:], last[..., :2]], axis=2)
        self._stations = np.broadcast_to(links[:, None, None] + [0, 0, 1, 1], self._corners.shape[:3])
        self._links, self._levels = links, np.zeros((first.shape[1], len(x)))
        middles = self._corners[..., 1].mean(axis=2).T
        self._levels[:, links + 1], self._levels[:, links] = middles, middles
        upright = np.abs(first[..., 3] - first[..., 1]) > np.abs(first[..., 2] - first[..., 0])
        self._shades = np.where(upright, 0.85, 1.0)[..., None] / 255
        self._points, self._material, faces = node("SoCoordinate3"), node("SoMaterial"), node("SoFaceSet")
        fill(faces.numVertices, np.full(upright.size, 4))
        self._strokes = group()
        self.root = group(
            node("SoPickStyle", style=coin.SoPickStyle.UNPICKABLE),
            group(
                node("SoLightModel", model=coin.SoLightModel.BASE_COLOR),
                node("SoMaterialBinding", value=coin.SoMaterialBinding.PER_FACE),
                node("SoPolygonOffset"),
                self._material,
                self._points,
                faces,
            ),
            self._strokes,
        )

    def show(self, step: int) -> None:
        curve = self._curve
        corners = self.placed(step, self._stations, *np.moveaxis(self._corners, -1, 0))
        fill(self._points.point, corners.reshape(-1, 3))
        found = curve.condition(step, self._levels)
        worst = np.maximum(found[:, self._links], found[:, self._links + 1]).T
        fill(
            self._material.diffuseColor,
            (np.array(list(COLOURS.values()))[worst] * self._shades).reshape(-1, 3),
        )
        tendons = [
            self.placed(step, np.abs(curve.member.x - points[:, :1]).argmin(axis=1), *points.T[1:])
            for points in (history.points for history in curve.tendons)
        ]
        ends: list[Any] = [*corners[0, :, :2], *corners[-1, :, 2:]]
        self._strokes.removeAllChildren()
        self._strokes.addChild(lines(tendons, (20, 45, 130), 2.5))
        self._strokes.addChild(lines(ends, (60, 60, 60), 1))

    def placed(self, step: int, stations: Array, y: Array, z: Array) -> Array:
        curve, factor = self._curve, self.magnification
        along = curve.member.x[stations] - factor * curve.turn[step, stations] * (z - self._axis)
        return np.stack([along, y, z - factor * curve.sag[step, stations] - self.drop], axis=-1)


def _banded(edges: Array, rise: Array) -> Array:
    """Tall sides cut into bands, so that yielding can be seen to climb."""
    parts = []
    for side, share in enumerate(rise):
        cuts = np.linspace(0, 1, 2 + int(share * _BANDS) + 2 * (share > 0.08))[:, None]
        points = edges[:, side, None, :2] + cuts * (edges[:, side, None, 2:] - edges[:, side, None, :2])
        parts.append(np.concatenate([points[:, :-1], points[:, 1:]], axis=-1))
    return np.concatenate(parts, axis=1)
