"""Sideways buckling of a beam on its supports, and its roll when it hangs. N, mm and MPa."""

from __future__ import annotations

import math

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.mechanics.properties import Properties

_SHEAR_OVER_YOUNG = 1 / 2.4


def torsion_constant(section: Properties) -> Array:
    """Saint-Venant's estimate for a solid section. It is far on the low side for a box."""
    return np.asarray(section.area**4 / (40 * (section.inertia + section.lateral_inertia)))


def critical_moment(modulus: float, lateral_inertia: Array, torsion: Array, length: Array) -> Array:
    """Of a beam between forks under a uniform moment, the worst shape of moment."""
    return np.asarray(np.pi / length * modulus * np.sqrt(lateral_inertia * _SHEAR_OVER_YOUNG * torsion))


def sideways_sag(weight: float, length: float, overhang: float, rigidity: float) -> float:
    """z0: how far the centre of mass moves when the weight, per length, acts sideways (Mast, 1989)."""
    span = length - 2 * overhang
    shape = span**5 / 10 - overhang**2 * span**3 + 3 * overhang**4 * span + 6 * overhang**5 / 5
    return weight * shape / (12 * rigidity * length)


def rolling_factor(roll_height: float, sag: float, offset: float) -> float:
    """Against a hanging beam rolling over (Mast, 1993). `offset` is that of its centre of mass."""
    tilt = min(math.sqrt(offset / (2.5 * sag)), 0.4) if sag else 0.4
    return max(roll_height, 0) * tilt / (sag * (1 + 2.5 * tilt) * tilt + offset)


def cracking_factor(roll_height: float, sag: float, offset: float, cracking_tilt: float) -> float:
    """Against a hanging beam tilting until a top corner cracks (Mast, 1989)."""
    if cracking_tilt <= 0:
        return 0.0
    return max(roll_height, 0) / (sag + offset / cracking_tilt)
