"""Stresses in a beam that also bends sideways, because it is unsymmetric or its prestress is off-centre."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.mechanics.effects import Staged
from prestress_wb.core.mechanics.member import Member


class StressPlane(NamedTuple):
    """The stress is `at_origin + across * y + upward * z`."""

    biaxial: Array
    """Where the beam does bend sideways."""
    at_origin: Array
    across: Array
    upward: Array


def stress_plane(member: Member, tendon_forces: Array, effects: Staged) -> StressPlane:
    """The beam is taken as free to bend sideways. `effects` include those of the tendons."""
    force, moment, late_force, late_moment = member.resultants(effects)
    plane = np.zeros((3, *force.shape))
    biaxial = np.zeros(force.shape, bool)
    for section, late, axial, upright in (
        (member.sections.early, False, force, moment),
        (member.sections.late, True, late_force, late_moment),
    ):
        shape = section.bending
        forces = tendon_forces * (member.late == late)
        sideways = (forces * (member.cables.y - section.axial.centroid_y)).sum(axis=-2)
        biaxial |= np.abs(sideways) > 1e-3 * np.abs(axial) + 1
        biaxial |= shape.product**2 > 1e-12 * shape.inertia * shape.lateral_inertia
        determinant = shape.inertia * shape.lateral_inertia - shape.product**2
        across = (sideways * shape.inertia - upright * shape.product) / determinant
        upward = (upright * shape.lateral_inertia - sideways * shape.product) / determinant
        at_origin = axial / section.axial.area - across * shape.centroid_y - upward * shape.centroid
        plane += [at_origin, across, upward]
    return StressPlane(biaxial, *plane)


def beside_cables(member: Member, tendon_forces: Array, effects: Staged) -> Array:
    """The concrete's stress at each cable, as (cable, station)."""
    cables = member.cables
    if member.in_one_plane:
        return member.stress(effects, cables.z)
    plane = stress_plane(member, tendon_forces, effects)
    return np.asarray(plane.at_origin + plane.across * cables.y + plane.upward * cables.z)
