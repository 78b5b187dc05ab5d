"""A beam with its losses and situations worked out: what every check starts from."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.codes.common.forces import Forces
from prestress_wb.core.codes.common.parameters import CommonParameters
from prestress_wb.core.codes.common.stressing_order import part_stressed
from prestress_wb.core.mechanics.actions import AS_GIVEN, FOR_EVER, Actions, Factors
from prestress_wb.core.mechanics.effects import MOMENT, SHEAR, Effects, Staged
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import Prestress, Pull, pull
from prestress_wb.core.mechanics.shrinkage import restrained_shrinkage
from prestress_wb.core.mechanics.situation import Grade, Situation, StressLimits, crossed
from prestress_wb.core.mechanics.stages import Stage, construction_stages, handled_weight
from prestress_wb.core.message import Message
from prestress_wb.core.model import Bars, Tendon, Topping

UPPER, LOWER, MEAN = range(3)
"""Indices into `State.force_names`."""
EXTREMES = {
    MOMENT: {"greatest moment": 1, "least moment": -1},
    SHEAR: {"greatest shear": 1, "least shear": -1},
}


class State(ABC):
    """A code sets the attributes declared here, then calls this constructor."""

    force_names: ClassVar[tuple[str, str, str]]
    """Of the upper, lower and mean prestress."""
    service_titles: ClassVar[Mapping[str, str]]
    """Of "rare", "frequent" and "quasi_permanent"."""
    concrete_symbols: ClassVar[tuple[str, str, str]]
    """Of the values of a Grade."""
    parameters: CommonParameters
    creep_ratio: float
    """The long-term modulus over the instantaneous one."""
    service_factors: Mapping[str, Factors]
    ultimate_factors: Factors

    def __init__(self, member: Member) -> None:
        self.member, self.model = member, member.model
        self._ultimates: dict[tuple[int, Stage | None], Effects] = {}
        self.concrete = self.concrete_at(FOR_EVER)
        self.actions = Actions(member, self.creep_ratio)
        self.prestress = self._losses(long_bed=False)
        unknown_bed = any(tendon.pretensioned and not tendon.bed.length for tendon in self.model.tendons)
        self.upper_prestress = self._losses(long_bed=True) if unknown_bed else self.prestress
        """A long bed loses less to the wedges than a short one."""
        self.forces = Forces(self.prestress, self.upper_prestress, self._characteristic, self._loss_progress)
        self.stages = construction_stages(self.model)
        self.service_age = max(self.model.concrete.service_age, *(stage.age for stage in self.stages))
        topping = self.model.topping
        extra = topping.shrinkage - self.shrinkage_after(topping.age) if topping else 0
        self.shrinkage = restrained_shrinkage(member, self.shrinkage_after(0), extra, self.creep_ratio)
        self.situations = {situation.id: situation for situation in self._situations()}

    @abstractmethod
    def concrete_at(self, age: float) -> Grade: ...

    @abstractmethod
    def topping_at(self, topping: Topping, age: float) -> Grade:
        """The topping's concrete at an age of the beam."""

    @abstractmethod
    def shrinkage_after(self, age: float) -> float:
        """The strain that is still to come at an age."""

    @abstractmethod
    def steel_modulus(self, tendon: Tendon) -> float: ...

    @abstractmethod
    def jacking_shares(self, tendon: Tendon) -> tuple[float, float]:
        """The highest jacking stress, as shares of the breaking and of the proof stress."""

    @abstractmethod
    def bar_anchorage(self, layer: Bars, tensile: float) -> float:
        """The straight length that develops the strength of these bars."""

    @abstractmethod
    def stress_limits(self, combination: str, grade: Grade, age: float) -> StressLimits:
        """For "construction" or a service combination."""

    @abstractmethod
    def _losses(self, *, long_bed: bool) -> Prestress: ...

    @abstractmethod
    def _characteristic(self, mean: Array, sign: int) -> Array: ...

    @abstractmethod
    def _loss_progress(self, age: float) -> Array: ...

    def jacking_stress(self, tendon: Tendon) -> float:
        breaking, proof = self.jacking_shares(tendon)
        return tendon.jacking_stress or min(breaking * tendon.fpk, proof * tendon.proof_stress)

    def relaxation(self, tendon: Tendon) -> float:
        """At 1000 hours, in %."""
        return float(tendon.relaxation)

    @cached_property
    def creep_growth(self) -> float:
        """How much more than in proportion to its stress the concrete creeps."""
        return 1.0

    @property
    def gamma_shrinkage(self) -> float:
        return self.parameters.gamma_permanent

    @property
    def recessed(self) -> Array:
        """The ends beyond recessed anchors. A beam with no tendon has none."""
        return np.asarray(self.member.stub & bool(len(self.member.cables)))

    @cached_property
    def in_turn(self) -> list[Situation]:
        """The states between the tendons of each day's stressing."""
        return list(part_stressed(self))

    def force_name(self, which: int, when: str) -> str:
        return Message("{force} " + when, force=self.force_names[which])

    def anchored_shares(self, age: float) -> Array:
        """(layer, station): how much of their strength the longitudinal bars have, near where they stop."""
        x, tensile = self.member.x, self.concrete_at(age).tensile
        shares = np.ones(self.member.bar_areas.shape)
        for share, layer in zip(shares, self.model.longitudinal_bars, strict=True):
            start, end = layer.cut_ends
            share[:] = np.clip(np.minimum(x - start, end - x) / self.bar_anchorage(layer, tensile), 0, 1)
        return shares

    def shear_situations(self) -> Iterator[Situation]:
        """The stages and the rare combination, with the extremes of shear as well as of moment."""
        for stage in self.stages:
            yield (
                self._construction(stage, (SHEAR, MOMENT))
                if self.actions.construction
                else self.situations[stage.id]
            )
        yield from self.in_turn
        yield self._service("rare", (SHEAR, MOMENT))

    def ultimate(self, row: int, stage: Stage | None = None) -> Effects:
        """The greatest then the least design value of a row, with the secondary effects that do most harm."""
        if (row, stage) not in self._ultimates:
            self._ultimates[row, stage] = self._ultimate(row, stage)
        return self._ultimates[row, stage]

    def _ultimate(self, row: int, stage: Stage | None) -> Effects:
        factors, cases = self.ultimate_factors, []
        for sign in (1, -1):
            if stage and stage.handling:
                weights = handled_weight(self.member, self.actions, stage.handling)
                heavy, light = weights[0].total * self.parameters.gamma_permanent, weights[1].total
                cases.append(light + (heavy + light * -1).harmful(row, sign))
                continue
            loads = self.actions.extreme(row, sign, factors, stage.age if stage else FOR_EVER).total
            if stage:
                cases.append(loads + pull(self.member, self.forces.mean(stage.age)).secondary.total)
                continue
            early, final = self.mean_pulls.secondary.total[0], self.mean_pulls.secondary.total[1]
            shrinkage = self.shrinkage.secondary.total.harmful(row, sign) * self.gamma_shrinkage
            cases.append(loads + final + (early + final * -1).harmful(row, sign) + shrinkage)
        return Effects.stack(cases)

    @cached_property
    def mean_pulls(self) -> Pull:
        """Pm when service begins, then after all losses."""
        return pull(self.member, np.array([self.forces.mean(self.service_age), self.forces.mean()]))

    @cached_property
    def ultimate_moment(self) -> Effects:
        return self.ultimate(MOMENT)

    @cached_property
    def ultimate_shear(self) -> Effects:
        return self.ultimate(SHEAR)

    def _situations(self) -> Iterator[Situation]:
        for stage in self.stages:
            yield self._construction(stage, (MOMENT,))
        for combination in self.service_titles:
            yield self._service(combination, (MOMENT,))

    def _extremes(self, rows: Sequence[int], factors: Factors, age: float) -> Mapping[str, Staged]:
        return {
            name: self.actions.extreme(row, sign, factors, age)
            for row in rows
            for name, sign in EXTREMES[row].items()
        }

    def _construction(self, stage: Stage, rows: Sequence[int]) -> Situation:
        loads: Mapping[str, Staged] = {"": self.actions.permanent_at(stage.age)}
        if stage.handling:
            weights = handled_weight(self.member, self.actions, stage.handling)
            loads = {"heavier": weights[0], "lighter": weights[1]}
        elif self.actions.construction:
            loads = self._extremes(rows, AS_GIVEN, stage.age)
        stresses = np.array([self.forces.high(stage.age), self.forces.low(stage.age)])
        cases = crossed(
            self.force_names[:2], pull(self.member, stresses, restrained=not stage.handling), loads
        )
        grade = self.concrete_at(stage.age)
        limits = self.stress_limits("construction", grade, stage.age)
        return Situation(self.member, stage.id, stage.title, stage.age, grade, limits, *cases)

    @cached_property
    def _service_forces(self) -> tuple[tuple[str, ...], Pull, list[bool]]:
        """The names of the cases, their effects, and which come after all shrinkage."""
        forces, early = self.forces, self.service_age
        stresses = {
            self.force_name(UPPER, "when service begins"): forces.high(early),
            self.force_name(LOWER, "after all losses"): forces.low(),
        }
        if self.shrinkage.acts:
            stresses |= {
                self.force_name(LOWER, "when service begins"): forces.low(early),
                self.force_name(UPPER, "after all losses"): forces.high(),
            }
        return (
            tuple(stresses),
            pull(self.member, np.array(list(stresses.values()))),
            [False, True] * (len(stresses) // 2),
        )

    def _service(self, combination: str, rows: Sequence[int]) -> Situation:
        names, pulls, aged = self._service_forces
        extremes = self._extremes(rows, self.service_factors[combination], FOR_EVER)
        cases, prestress, loads = crossed(names, pulls, extremes)
        shrunk = np.repeat(aged, len(extremes))[:, None]
        if self.shrinkage.acts:
            loads = loads + (self.shrinkage.locked + self.shrinkage.secondary) * shrunk[..., None]
        limits = self.stress_limits(combination, self.concrete, FOR_EVER)
        title, tension = self.service_titles[combination], self.shrinkage.topping_tension * shrunk
        return Situation(
            self.member, combination, title, FOR_EVER, self.concrete, limits, cases, prestress, loads, tension
        )
