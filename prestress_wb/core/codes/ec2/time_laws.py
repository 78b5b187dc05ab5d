"""Creep and shrinkage by EN 1992-1-1, 3.1.4 and annex B, and relaxation by 3.3.2."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from prestress_wb.core.arrays import Array
from prestress_wb.core.codes.ec2.concrete import MARGIN
from prestress_wb.core.model import Concrete, Tendon

_CEMENTS = {"S": (-1, 3, 0.13), "N": (0, 4, 0.12), "R": (1, 6, 0.11)}
"""α, αds1 and αds2."""
_USUAL_RELAXATION = {1: 8.0, 2: 2.5, 3: 4.0}
_RELAXATION = np.array([(5.39, 6.7), (0.66, 9.1), (1.98, 8.0)])


@dataclass(frozen=True)
class Ageing:
    concrete: Concrete
    notional_size: float
    """h0, in mm."""

    def creep(self, loading_age: ArrayLike) -> Array:
        """φ(∞, t0) (B.2), with the age adjusted for the cement (B.9)."""
        mean, age = self.concrete.fck + MARGIN, np.asarray(loading_age, float)
        strong = min(35 / mean, 1)
        drying = (1 - self.concrete.humidity / 100) / (0.1 * self.notional_size ** (1 / 3))
        adjusted = np.maximum(age * (9 / (2 + age**1.2) + 1) ** _CEMENTS[self.concrete.cement][0], 0.5)
        return np.asarray((1 + drying * strong**0.7) * strong**0.2 * 16.8 / mean**0.5 / (0.1 + adjusted**0.2))

    def creep_progress(self, duration: ArrayLike) -> Array:
        """βc (B.7)."""
        strong = min(35 / (self.concrete.fck + MARGIN), 1) ** 0.5
        size = 1.5 * (1 + (0.012 * self.concrete.humidity) ** 18) * self.notional_size
        delay = min(size + 250 * strong, 1500 * strong)
        return np.asarray((1 - delay / (delay + np.asarray(duration))) ** 0.3)

    def shrinkage(self, age: ArrayLike) -> Array:
        """εcs (3.8): drying and autogenous."""
        concrete, size, age = self.concrete, self.notional_size, np.asarray(age, float)
        _, first, second = _CEMENTS[concrete.cement]
        dryness = 1.55 * (1 - (concrete.humidity / 100) ** 3)
        basic = 0.85e-6 * (220 + 110 * first) * np.exp(-second * (concrete.fck + MARGIN) / 10) * dryness
        delay = 0.04 * size**1.5
        progress = 1 - delay / (np.maximum(age - concrete.curing, 0) + delay)
        drying = progress * np.interp(size, (100, 200, 300, 500), (1, 0.85, 0.75, 0.7)) * basic
        return np.asarray(drying + (1 - np.exp(-0.2 * np.sqrt(age))) * 2.5e-6 * (concrete.fck - 10))


def non_linear_creep(stress_ratio: ArrayLike, linear_limit: float) -> Array:
    """The factor of (3.7) on the creep coefficient, from the lasting stress over the strength."""
    return np.asarray(np.exp(1.5 * np.maximum(np.asarray(stress_ratio) - linear_limit, 0)))


def relaxation_at_1000_hours(tendon: Tendon) -> float:
    """ρ1000 in %: the certificate's, or else that of the steel's class (3.3.2)."""
    return tendon.relaxation if tendon.relaxation_given else _USUAL_RELAXATION[relaxation_class(tendon)]


def relaxation_class(tendon: Tendon) -> int:
    return tendon.relaxation_class or (3 if tendon.form == "bar" else 2 if tendon.relaxation <= 2.5 else 1)


def relaxation(
    stress: ArrayLike, breaking: ArrayLike, rho: ArrayLike, kind: ArrayLike, hours: ArrayLike
) -> Array:
    """Δσpr for classes 1 to 3: (3.28) to (3.30)."""
    stress = np.maximum(stress, 0)
    mu, constants = stress / np.asarray(breaking), _RELAXATION[np.asarray(kind, int) - 1]
    growth = (np.asarray(hours) / 1000) ** (0.75 * (1 - mu))
    return np.asarray(
        1e-5 * constants[..., 0] * np.asarray(rho) * np.exp(constants[..., 1] * mu) * growth * stress
    )
