"""The tendons' stresses through time, and what their forces do to the beam."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Formula, picked
from prestress_wb.core.mechanics.biaxial import beside_cables
from prestress_wb.core.mechanics.effects import Effects, Staged
from prestress_wb.core.mechanics.friction import LiveEnd
from prestress_wb.core.mechanics.member import Member

SHORT_TRANSFER, LONG_TRANSFER = 0.8, 1.2
"""The transfer length is taken this much shorter or longer, whichever does more harm."""


@dataclass(frozen=True, eq=False)
class Prestress:
    """Mean stresses as (cable, station), before allowing for the transfer length: see `bond`."""

    member: Member
    modulus: Array
    jacking: Array
    friction: Array
    anchor_set: Array
    initial: Array
    """After all elastic shortening."""
    final: Array
    by_stage: Mapping[float, Array]
    """Just after the stressing at each age; it holds the jacking stress of cables yet to come."""
    losses: Mapping[str, Array]
    """Each loss by name, in order. They add up to the jacking stress less the final one."""
    transfer_length: Array
    """(cable, 1); zero for anchored tendons."""
    live_ends: tuple[tuple[LiveEnd, ...], ...]
    """For each cable."""
    relaxation: Array
    """(cable, 1): at 1000 hours, in %."""
    linear_transfer: bool = False
    workings: tuple[Formula, ...] = ()
    """Of the delayed losses, over (cable, station); NaN where a formula is not the one used."""

    _bonds: dict[float, Array] = field(default_factory=dict, init=False)

    def after(self, age: float) -> Array:
        """The stresses that the last stressing up to an age left."""
        return self.by_stage[
            max((stage for stage in self.by_stage if stage <= age), default=min(self.by_stage))
        ]

    def bond(self, stretch: float = 1.0) -> Array:
        if stretch not in self._bonds:
            self._bonds[stretch] = bond(
                self.member, stretch * self.transfer_length, linear=self.linear_transfer
            )
        return self._bonds[stretch]

    def workings_at(self, cable: int, station: int) -> list[Formula]:
        def pick(values: ArrayLike) -> float:
            return float(np.broadcast_to(values, self.final.shape)[cable, station])

        return picked(self.workings, pick)

    def of_tendon(self, index: int, stress: Array, *, built_up: bool = False) -> Array:
        """The mean of a stress over one of the model's tendons; NaN where it does not run."""
        cables = self.member.cables
        own = cables.owner == index
        area = (cables.area * cables.present)[own]
        return ratio(
            (area * (stress * self.bond() if built_up else stress)[own]).sum(axis=0), area.sum(axis=0), np.nan
        )


def bond(member: Member, transfer_length: Array, *, linear: bool = False) -> Array:
    """The share of each cable's force that has reached the concrete; it builds up in a line or a parabola."""
    cables = member.cables
    if not cables.pretensioned.any():
        return cables.present * 1.0
    built = np.clip(ratio(cables.embedded, transfer_length), 0, 1)
    return np.asarray(
        cables.present * np.where(cables.pretensioned, built if linear else built * (2 - built), 1)
    )


class Pull(NamedTuple):
    """What the tendons do to the concrete, for each case of their forces."""

    forces: Array
    """(..., cable, station), along the beam."""
    primary: Staged
    secondary: Staged
    """From the supports' restraint. It also holds the whole of the camber."""

    @property
    def whole(self) -> Staged:
        return self.primary + self.secondary


def pull(member: Member, stress: Array, *, restrained: bool = True, camber: bool = False) -> Pull:
    """`stress` is (..., cable, station) and zero wherever a cable does not act."""
    cables, count = member.cables, len(member.x)
    forces, lifts = (cables.area * stress * cables.tangent[..., axis] for axis in (0, 2))
    primary, secondary = [], []
    for late in (False, True):
        structure, own = member.structure_for(late=late), member.late[:, 0] == late
        effects, restraint = (
            Effects(np.zeros((*stress.shape[:-2], 4, count + len(structure.nodes))), count) for _ in "ab"
        )
        if own.any():
            mine = forces[..., own, :]
            effects.axial[:] = mine.sum(axis=-2)
            effects.moment[:] = (mine * (cables.z[own] - structure.section.centroid)).sum(axis=-2)
            effects.shear[:] = lifts[..., own, :].sum(axis=-2)
            if camber or (restrained and not structure.determinate):
                free = (
                    effects.moment / structure.rigidity,
                    effects.axial / structure.axial_rigidity,
                    effects.shear / structure.rigidity,
                )
                restraint.data[:] = structure.restrain(
                    *(part.reshape(-1, count) for part in free)
                ).data.reshape(restraint.data.shape)
        primary.append(effects)
        secondary.append(restraint)
    return Pull(forces, Staged(*primary), Staged(*secondary))


def stress_at_cables(member: Member, stress: Array, loads: Staged) -> Array:
    """The concrete's stress beside each cable. An unbonded one feels only the mean along its length."""
    cables = member.cables
    tendons = pull(member, stress)
    local = beside_cables(member, tendons.forces, tendons.whole + loads)
    sliding = np.array([not cable.tendon.bonded for cable in cables.items], bool)
    if sliding.any():
        steps = np.diff(member.x) * (cables.present[sliding, 1:] & cables.present[sliding, :-1])
        local[sliding] = (
            ((local[sliding, 1:] + local[sliding, :-1]) / 2 * steps).sum(axis=1) / steps.sum(axis=1)
        )[:, None]
    return local
