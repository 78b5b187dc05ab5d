"""The beam as bars are added to it, and what stands in their way."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress
from typing import Any, TypeVar

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.mechanics.parts import layer_bars
from prestress_wb.core.mechanics.spacing import covers
from prestress_wb.core.model import BarGroup
from prestress_wb.core.reinforcement.bars import Placed
from prestress_wb.core.reinforcement.cage import Cage
from prestress_wb.core.reinforcement.clashes import (
    Pieces,
    bounds_of,
    recess_contacts,
    recesses,
    tendon_contacts,
)
from prestress_wb.core.reinforcement.requirements import Lengthwise, Requirement, Spread
from prestress_wb.core.reinforcement.summary import Reinforcement

R = TypeVar("R")
LARGEST_LINK = 20.0
RECESS_MARGIN = 5.0
_FAR = 5000.0
"""No recess reaches this far from its seat."""
INSETS = range(0, 40, 3)
"""How far the legs of web links may be drawn in to miss a tendon."""


def _with_margin(need: Any, target: float) -> Requirement:
    exact = isinstance(need, Lengthwise) or (isinstance(need, Spread) and need.least)
    raised: Requirement = need if exact else need._replace(area=need.area / target)
    return raised


class Site:
    def __init__(
        self, found: Reinforcement, requirements: list[Requirement], kept: tuple[BarGroup, ...]
    ) -> None:
        self.member, self.formwork, self.kept = found.member, found.cage.formwork, kept
        self.detailing, self.rules = self.member.model.detailing, self.formwork.rules
        self.added: list[BarGroup] = []
        self.layers = [(layer, layer_bars(layer, self.member.model)) for layer in self.member.model.bars]
        """The user's own, with where their bars are drawn."""
        self._requirements = [_with_margin(need, self.detailing.target) for need in requirements]
        cables = self.member.cables
        self._recesses = [
            recess for cable in cables.items for recess in recesses(self.formwork.geometry, cable)
        ]
        self._bounds = np.array([bounds_of(cable) for cable in cables.items]).reshape(-1, 2, 3)
        self.diameters = sorted(set(self.detailing.diameters))
        room = np.min(covers(self.member), where=cables.inside[self.member.strands.cable], initial=np.inf)
        fitting = [size for size in self.diameters if size <= min(room - self.rules.cover, LARGEST_LINK)]
        self.link_diameters = fitting or self.diameters[:1]
        """Those that pass between the tendons and the cover."""

    def needs(self, kind: type[R]) -> Iterator[R]:
        return (need for need in self._requirements if isinstance(need, kind))

    @property
    def groups(self) -> tuple[BarGroup, ...]:
        return (*self.kept, *self.added)

    def cage(self, *groups: BarGroup) -> Cage:
        """Of the given groups alone, or else of all so far."""
        return Cage(groups or self.groups, self.formwork)

    def blocked(self, pieces: Pieces, gap: float = 0.0, *, tendons: bool = True) -> Array:
        """Which pieces come nearer than a gap to a tendon, or enter a recess."""
        found = np.zeros(len(pieces.radius), bool)
        if not len(found):
            return found
        low, high = pieces.low.min(axis=1) - gap, pieces.high.max(axis=1) + gap
        near = ((self._bounds[:, 0] <= high) & (self._bounds[:, 1] >= low)).all(axis=1) & tendons
        for cable in compress(self.member.cables.items, near):
            index, gaps = tendon_contacts(pieces, cable)
            found[index[gaps < gap]] = True
        for recess in (each for each in self._recesses if low[0] - _FAR < each.seat[0] < high[0] + _FAR):
            found[recess_contacts(pieces, recess, RECESS_MARGIN).pieces] = True
        return found

    def faults(self, group: BarGroup, *, tendons: bool = True) -> Array:
        """Positions along the beam where a group clashes or has no room."""
        bars = Placed(group, self.formwork)
        pieces = Pieces.of([bars])
        tight = [
            x
            for each in bars.sets
            if len(each.bar.angles) and each.bar.bend_radius < each.bar.mandrel / 2 - 1e-6
            for x in each.placed(each.bar.corners[:1])[:, 0, 0]
        ]
        return np.unique([*pieces.ends[self.blocked(pieces, tendons=tendons), 0, 0], *bars.unplaced, *tight])

    def rounded(self, x: float, step: float = 10.0, outward: int = 0) -> float:
        """To a round distance from the nearer end, so that the two ends of a symmetric beam match."""
        start, end = self.formwork.ends
        origin = start if x - start <= end - x else end
        steps = (x - origin) / step
        return float(
            round(
                origin + step * (round(steps) if not outward else outward * np.ceil(outward * steps - 1e-9)),
                3,
            )
        )
