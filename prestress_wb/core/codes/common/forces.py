"""The mean, upper and lower prestress at any age."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER, SHORT_TRANSFER, Prestress


class Forces:
    """Tendon stresses as (cable, station), and zero where a cable does not act.

    `characteristic` turns mean stresses into upper (+1) or lower (-1) ones; `progress` gives the share
    of each cable's delayed losses that is over at an age. `upper` is the prestress with every doubt taken
    on the high side.
    """

    def __init__(
        self,
        prestress: Prestress,
        upper: Prestress,
        characteristic: Callable[[Array, int], Array],
        progress: Callable[[float], Array],
    ) -> None:
        self._prestress, self._characteristic, self._progress = prestress, characteristic, progress
        self._upper = upper

    def mean(self, age: float = FOR_EVER, transfer: float = 1.0) -> Array:
        return self._mean(self._prestress, age) * _acting(self._prestress, age, transfer)

    def upper_mean(self, age: float = FOR_EVER) -> Array:
        """For the limits on the mean stress."""
        return self._mean(self._upper, age) * _acting(self._upper, age, 1.0)

    def high(self, age: float = FOR_EVER, shortened: Array | float = 1.0) -> Array:
        """`shortened` is the share of their elastic loss that the ducts stressed that day have had."""
        member = self._upper.member
        today = (member.ages == age) & ~member.cables.pretensioned
        mean = self._mean(self._upper, age)
        mean = mean + today * (1 - shortened) * (self._upper.anchor_set - mean)
        return self._characteristic(mean, 1) * _acting(self._upper, age, SHORT_TRANSFER)

    def low(self, age: float = FOR_EVER) -> Array:
        mean = self._mean(self._prestress, age)
        return self._characteristic(mean, -1) * _acting(self._prestress, age, LONG_TRANSFER)

    def _mean(self, prestress: Prestress, age: float) -> Array:
        if age == FOR_EVER:
            return prestress.final
        return np.asarray(prestress.after(age) - self._progress(age) * (prestress.initial - prestress.final))


def _acting(prestress: Prestress, age: float, transfer: float) -> Array:
    return np.asarray(prestress.bond(transfer) * (prestress.member.ages <= age))
