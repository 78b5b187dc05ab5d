"""The effects of each load, and their combination into extremes."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.mechanics.effects import Effects, Staged
from prestress_wb.core.mechanics.loading import (
    Loading,
    point_loads,
    side_by_side,
    together,
    uniform_load,
    varying_load,
)
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.traffic import components, lanes_carried, traffic_envelope
from prestress_wb.core.model import Load, Model
from prestress_wb.core.model.loads import Factored

THERMAL_EXPANSION = 1e-5
TOPPING_WEIGHT = 25e-6
"""Used when the beam's own weight is left out."""
FOR_EVER = np.inf


def arrival(model: Model, age: float) -> float:
    """A load that comes on the day of a later stressing is there just before it."""
    ages = model.stressing_ages
    return float(np.nextafter(age, 0)) if age in ages and age > min(ages) else age


class Permanent(NamedTuple):
    name: str
    effects: Staged
    age: float
    """When it arrives; FOR_EVER stands for some time between construction and service."""
    gamma: float | None = None
    uncertain: bool = False
    """It may be absent in service, so it never counts in the beam's favour."""
    loading: Loading | None = None
    """None for a settlement."""


class Variable(NamedTuple):
    load: Factored
    envelope: Array
    """(row made extreme, greatest then least, 4, stations + supports)."""


class Factors(NamedTuple):
    """One combination."""

    permanent: Callable[[Permanent], float]
    """For a permanent load that does harm; one that helps counts once."""
    leading: Callable[[Factored], float]
    accompanying: Callable[[Factored], float]


AS_GIVEN = Factors(lambda _: 1.0, lambda _: 1.0, lambda _: 1.0)


class Actions:
    def __init__(self, member: Member, creep_ratio: float) -> None:
        """`creep_ratio` is the long-term modulus over the instantaneous one."""
        self._member = member
        model = member.model
        self.self_weight = varying_load(
            member.stations, model.concrete.unit_weight * member.sections.gross.area
        )
        self.permanent = [*self._dead_loads(), *self._settlements(creep_ratio)]
        self.variable = [*self._patterned("variable", late=True)]
        weight = self.permanent_at().total.reaction.sum() / (model.beam.end - model.beam.start)
        self.shares = tuple(lanes_carried(item, model.beam.spans, weight) for item in model.traffic)
        """How many lanes' worth of each moving load the beam takes, with its factors."""
        self.variable += [
            Variable(item, share * traffic_envelope(item, member.late_structure))
            for whole, share in zip(model.traffic, self.shares, strict=True)
            for item in components(whole)
        ]
        self.construction = [*self._patterned("construction", late=False)]

    def permanent_at(self, age: float = FOR_EVER) -> Staged:
        """The weight in place at an age."""
        present = (part.effects for part in self.permanent if part.age <= age and part.name != _SETTLEMENT)
        return sum(present, self._member.nothing())

    def extreme(self, row: int, sign: int, factors: Factors, age: float = FOR_EVER) -> Staged:
        """The greatest (sign +1) or least value of a row, with the other rows as they are at the time.

        At a given age the beam is under construction; otherwise it is in service.
        """
        total, building = self._member.nothing(), age < FOR_EVER
        for part in self.permanent:
            if part.age <= age:
                harmful = part.effects.total.pushes(row, sign)
                helping = 0.0 if part.uncertain and not building else 1.0
                total = total + part.effects * np.where(harmful, factors.permanent(part), helping)
        live = self.live(row, sign, factors, self.construction if building else self.variable)
        return total + Staged.on(live, late=not building)

    def live(self, row: int, sign: int, factors: Factors, variables: Sequence[Variable]) -> Effects:
        """Each action leads in turn, and the worst is kept at each station."""
        best = self._member.nothing().early
        for leader in dict.fromkeys(variable.load.action for variable in variables):
            data = sum(
                (factors.leading if load.action == leader else factors.accompanying)(load)
                * envelope[row, int(sign < 0)]
                for load, envelope in variables
            )
            best = best.like(np.where(best.like(data - best.data).pushes(row, sign), data, best.data))
        return best

    def _dead_loads(self) -> Iterator[Permanent]:
        member, model = self._member, self._member.model
        topping = model.topping
        yield self._weight("Self-weight", self.self_weight, 0)
        if topping:
            weight = (model.concrete.unit_weight or TOPPING_WEIGHT) * topping.width * topping.thickness
            loading = uniform_load(member.stations, weight, model.beam.start, model.beam.end)
            # Props hand the slab's weight to the beam only once the two work together.
            age = np.nextafter(topping.age, FOR_EVER) if topping.propped else arrival(model, topping.age)
            yield self._weight("Topping", loading, age)
        for load in model.loads:
            if load.case == "permanent":
                age = FOR_EVER if load.age is None else arrival(model, load.age)
                part = self._weight(load.name, self.loading(load), age)
                yield part._replace(gamma=load.gamma, uncertain=model.concrete.service_age < age < FOR_EVER)

    def _weight(self, name: str, loading: Loading, age: float) -> Permanent:
        topping = self._member.model.topping
        late = topping is not None and age > topping.age
        effects = self._member.structure_for(late=late).carry(loading)[0]
        return Permanent(name, Staged.on(effects, late=late), age, loading=loading)

    def _settlements(self, creep_ratio: float) -> Iterator[Permanent]:
        sinking = np.diag([support.settlement for support in self._member.model.beam.supports])
        for case in sinking[sinking.any(axis=1)]:
            effects = self._member.late_structure.settle(case[None])[0] * creep_ratio
            # A support that sinks carries the beam with it; that is not the beam's deflection.
            effects.deflection[:] = 0
            yield Permanent(_SETTLEMENT, Staged.on(effects, late=True), FOR_EVER, uncertain=True)

    def _patterned(self, case: str, *, late: bool) -> Iterator[Variable]:
        """Loads with the same factors come and go together, span by span; an uplift never relieves a
        weight."""
        member, structure = self._member, self._member.structure_for(late=late)
        groups: dict[tuple[object, ...], list[Load]] = {}
        for load in member.model.loads:
            if load.case == case and load.gradient is None:
                factors = load.action, load.category, load.psi0, load.psi1, load.psi2, load.gamma
                groups.setdefault((factors, (load.uniform or load.point or 0) < 0), []).append(load)
            elif load.case == case and load.gradient is not None:
                depth = member.outline.overall_top - member.outline.bottom
                yield _variable(load, structure.restrain((-THERMAL_EXPANSION * load.gradient / depth)[None]))
        limits = [-np.inf, *structure.nodes, np.inf]
        # A point load on the last support belongs to the span before it, like one on the first.
        limits[-2] = np.nextafter(limits[-2], np.inf)
        for loads in groups.values():
            spans = [together([self.loading(load, *span) for load in loads]) for span in pairwise(limits)]
            yield _variable(loads[0], structure.carry(side_by_side(spans)))

    def loading(self, load: Load, first: float = -np.inf, last: float = np.inf) -> Loading:
        """The part of a load that lies between two positions."""
        stations = self._member.stations
        if load.point is not None and load.at is not None:
            return point_loads(
                stations, np.array([[load.point * (first <= load.at < last)]]), np.array([[load.at]])
            )
        start, end = self._member.model.extent(load)
        start, end = min(max(start, first), end), max(min(end, last), start)
        return uniform_load(stations, load.uniform or 0.0, start, max(start, end))


_SETTLEMENT = "Settlement"


def _variable(load: Load, parts: Effects) -> Variable:
    return Variable(
        load, np.array([[parts.harmful(row, sign).summed().data for sign in (1, -1)] for row in range(4)])
    )
