"""The reinforcement as results carry it: the bars, and what each group has to do."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.model import BarGroup
from prestress_wb.core.model.units import AREA, AREA_PER_LENGTH, Unit
from prestress_wb.core.reinforcement.bent_bar import BarSet
from prestress_wb.core.reinforcement.cage import Cage, cage_of, rows, serving, spread, tied, zones_of
from prestress_wb.core.reinforcement.requirements import Crossing, Lengthwise, Requirement, Spread


class Areas(NamedTuple):
    """Where a group is most needed. `provided` counts all the bars that work with it there."""

    required: float
    provided: float
    unit: Unit


@dataclass(frozen=True, eq=False)
class Reinforcement:
    member: Member
    cage: Cage
    requirements: tuple[Requirement, ...]

    @property
    def sets(self) -> tuple[BarSet, ...]:
        """Every line of the schedule, in the order of the model's groups."""
        return self.cage.sets

    @property
    def mass(self) -> float:
        """In kg."""
        return sum(bars.mass for bars in self.sets)

    def areas(self, group: BarGroup) -> Areas:
        unit = AREA_PER_LENGTH if group.role in ("stirrup", "interface") else AREA
        alone, stations = cage_of((group,), self.cage.formwork), self.member.stations
        here = alone.reaches(group, stations.probe)
        here[stations.nearest(sum(alone.formwork.extents(group)[0]) / 2)] = True
        found = [np.zeros((2, 0))]
        for need, provided in zip(self.requirements, self._provided, strict=True):
            if _serves(alone, need):
                both = np.array(np.broadcast_arrays(need.area, provided))
                found.append((both[..., here] if both.ndim > 1 else both).reshape(2, -1))
        required, have = np.concatenate(found, axis=1)
        if not len(have):
            return Areas(0.0, 0.0, unit)
        worst = np.lexsort((-have, required / np.maximum(have, 1e-9)))[-1]
        return Areas(float(required[worst]), float(have[worst]), unit)

    def shortfall(self) -> float:
        """The sum, over all requirements, of the greatest share of each that is lacking."""
        areas = sum(
            float(np.maximum(ratio(need.area - provided * (1 + 1e-9), need.area), 0).max())
            for need, provided in zip(self.requirements, self._provided, strict=True)
        )
        return areas + sum(self._too_wide(need) for need in self.requirements if isinstance(need, Spread))

    def _too_wide(self, need: Spread) -> float:
        spacing = spread(self.cage, need.role, need.part, self.member.stations, need.faces)[1]
        placed = np.isfinite(spacing) & (need.area > 0)
        return float(np.maximum(1 - need.spacing[placed] * (1 + 1e-9) / spacing[placed], 0).max(initial=0))

    @cached_property
    def _provided(self) -> list[Array | float]:
        cage, member, found = self.cage, self.member, rows(self.cage, self.member)

        def provided(need: Requirement) -> Array | float:
            if isinstance(need, Spread):
                return spread(cage, need.role, need.part, member.stations, need.faces)[0]
            if isinstance(need, Lengthwise):
                return serving(found, member, need)
            return cage.crossing(need.cut) if isinstance(need, Crossing) else tied(cage, member, need)

        return [provided(need) for need in self.requirements]


def _serves(alone: Cage, need: Requirement) -> bool:
    group = alone.groups[0]
    if isinstance(need, Spread):
        return any(zones_of([group], need.role, need.part))
    if isinstance(need, Crossing):
        return need.cut.roles[0] == group.role and alone.crossing(need.cut) > 0
    return need.role == group.role and (isinstance(need, Lengthwise) or alone.anchored(need) > 0)
