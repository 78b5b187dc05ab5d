"""The screen of a curved tendon bursting out through a face that it pushes towards."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.coverage.screen import Screen, design_tensile, limits_of
from prestress_wb.core.message import Message
from prestress_wb.core.results import Results

LOCAL_FACTOR = 1.2
"""On the tendon's force, for local effects."""
_HALF_LENGTH = 250.0
"""The push is the mean over twice this length, so that a kink counts too."""


def tendon_curvature(results: Results) -> Screen:
    """The concrete ahead of a duct holds it on two planes. Further than half the depth, the links do."""
    member = results.member
    cables = member.cables
    rows = np.flatnonzero(~(cables.pretensioned | cables.external)[:, 0])
    if not len(rows):
        return Screen("The beam has 0 ducts in its concrete.")
    push = _pushes(results, rows)
    size = np.linalg.norm(push, axis=-1)
    way = ratio(push, size[..., None])
    place = np.stack([cables.y[rows], cables.z[rows]], axis=-1)
    ahead = _distance_to_face(member.outline.edges, place, way)
    near = (ahead < member.outline.height / 2) & (size > 0)
    depth = np.maximum(ahead - cables.duct[rows] / 2, 1)
    stress = np.zeros(size.shape)
    for row in np.flatnonzero(near.any(axis=1)):
        # Ducts that are close together push out one piece of concrete.
        beside = np.linalg.norm(place - place[row], axis=-1) < depth[row] + cables.duct[rows[row]]
        together = (np.maximum((push * way[row]).sum(axis=-1), 0) * beside).sum(axis=0)
        stress[row] = near[row] * together / (2 * depth[row])
    tensile = results.situations["transfer"].concrete.tensile
    limit = limits_of(results).curvature_shear * design_tensile(results, tensile)
    return Screen(
        Message(
            "Where a curved duct pushes towards a near face, it shears the concrete by at most {stress:.2f} "
            "MPa; {limit:.2f} MPa is allowed without ties.",
            stress=stress.max(),
            limit=limit,
        ),
        (stress > limit).any(axis=0),
        "Ease the curve, move it away from the face, or design ties that hold the duct back.",
    )


def _pushes(results: Results, rows: Array) -> Array:
    """(duct, station, 2): the force on the concrete for each mm, across and upwards, at jacking."""
    cables = results.member.cables
    x = results.x
    turns = []
    for row in rows:
        before, after = cables.items[row].trajectory.tangent(np.array([x - _HALF_LENGTH, x + _HALF_LENGTH]))
        turns.append((after - before)[:, 1:] / (2 * _HALF_LENGTH))
    force = LOCAL_FACTOR * cables.area * results.prestress.friction * cables.present
    return np.asarray(force[rows, :, None] * turns)


def _distance_to_face(edges: Array, place: Array, way: Array) -> Array:
    """From points (item, station, 2), along unit directions, to the first side met."""

    def cross(first: Array, second: Array) -> Array:
        return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])

    side = edges[..., 2:] - edges[..., :2]
    to_start = edges[..., :2] - place[:, :, None]
    slant = cross(way[:, :, None], side)
    distance = ratio(cross(to_start, side), slant, -1)
    along_side = ratio(cross(to_start, way[:, :, None]), slant, -1)
    met = (distance > 0) & (along_side >= 0) & (along_side <= 1)
    return np.asarray(np.where(met, distance, np.inf).min(axis=-1))
