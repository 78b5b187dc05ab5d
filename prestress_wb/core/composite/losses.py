"""The stress in the external tendons of a composite girder, from the jack to the end of its life."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.codes.common.bed import LIFE_HOURS
from prestress_wb.core.codes.ec2 import time_laws
from prestress_wb.core.composite.elastic import Ageing, mean_along_cables, plane_under
from prestress_wb.core.composite.girder import Girder
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.actions import FOR_EVER, Actions
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.friction import stress_cable
from prestress_wb.core.mechanics.prestress import Prestress, pull
from prestress_wb.core.model import Tendon

STRAND_MODULUS, BAR_OR_WIRE_MODULUS = 195_000.0, 205_000.0


def highest_jacking_stress(tendon: Tendon) -> float:
    """EN 1992-1-1, 5.10.2.1."""
    return min(0.8 * tendon.fpk, 0.9 * tendon.proof_stress)


def jacking_and_modulus(tendons: tuple[Tendon, ...]) -> tuple[Array, Array]:
    return (
        column([tendon.jacking_stress or highest_jacking_stress(tendon) for tendon in tendons]),
        column(
            [t.modulus or (STRAND_MODULUS if t.form == "strand" else BAR_OR_WIRE_MODULUS) for t in tendons]
        ),
    )


def relaxation(tendon: Tendon, stress: Array) -> Array:
    """EN 1992-1-1, 3.3.2."""
    rho = time_laws.relaxation_at_1000_hours(tendon)
    return time_laws.relaxation(stress, tendon.fpk, rho, time_laws.relaxation_class(tendon), LIFE_HOURS)


def prestress_of(girder: Girder, actions: Actions) -> tuple[Prestress, Ageing]:
    cables, tendons = girder.cables, girder.model.tendons
    jacking, modulus = jacking_and_modulus(tendons)
    friction, seated = np.zeros((2, *cables.z.shape))
    live_ends = []
    for row, cable in enumerate(cables.items):
        stressing = stress_cable(cable, float(jacking[row, 0]), float(modulus[row, 0]))
        friction[row], seated[row] = stressing.stresses(girder.x, girder.stations.probe)
        live_ends.append(stressing.live_ends)

    def shortened(stress: Array, age: float) -> Array:
        """The stress that each cable would lose by following the girder from rest."""
        effects = (pull(girder, stress * cables.present).whole + actions.permanent_at(age)).total
        return modulus * mean_along_cables(girder, plane_under(girder, effects).at(cables.z))

    by_stage, stress, before = {}, seated, 0 * modulus
    for age in sorted(set(girder.model.stressing_ages)):
        group, done = girder.ages == age, girder.ages < age
        # Each tendon is shortened by those of its group that follow it: the mean share is (n - 1) / 2n.
        share = (1 - 1 / max(int(group.sum()), 1)) / 2
        after = shortened(stress * (done | group), age)
        own = np.maximum(after - shortened(stress * done, age), 0)
        stress = by_stage[age] = stress - group * share * own - done * (after - before)
        before = shortened(stress * (done | group), age)
    ageing = Ageing(girder, (pull(girder, stress * cables.present).whole + actions.permanent_at()).total)
    losses = {
        "Friction": jacking - friction,
        "Anchor set": friction - seated,
        "Elastic shortening": seated - stress,
        "Later permanent loads": shortened(stress, FOR_EVER) - before + 0 * stress,
        "Creep and shrinkage of the slab": modulus * mean_along_cables(girder, ageing.change.at(cables.z))
        + 0 * stress,
        "Relaxation": np.array([relaxation(*pair) for pair in zip(tendons, stress, strict=True)]).reshape(
            stress.shape
        ),
    }
    final = jacking - sum(losses.values())
    for tendon, left, present in zip(tendons, final, cables.present, strict=True):
        if not (left[present] > 0).all():
            raise InputError(
                "the losses take all of it: raise it", f'tendon "{tendon.name}"', "jacking_stress"
            )
    return Prestress(
        girder,
        modulus,
        jacking,
        friction,
        seated,
        stress,
        final,
        by_stage,
        losses,
        0 * modulus,
        tuple(live_ends),
        column([time_laws.relaxation_at_1000_hours(tendon) for tendon in tendons]),
    ), ageing
