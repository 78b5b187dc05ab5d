"""Losses of prestress. Friction, seating and shortening are mechanics; a code supplies what time does."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Formula
from prestress_wb.core.codes.common.bed import on_bed
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.friction import LiveEnd, stress_cable
from prestress_wb.core.mechanics.prestress import Prestress, bond, stress_at_cables

if TYPE_CHECKING:
    from prestress_wb.core.codes.common.state import State

Delayed = tuple[dict[str, Array], tuple[Formula, ...]]
_SETTLED = 1e-3


class Losses(ABC):
    """Arrays are (cable, station), and constants (cable, 1)."""

    linear_transfer: ClassVar[bool]
    """A strand's force builds up in a straight line, not a parabola."""

    def __init__(self, state: State, *, long_bed: bool = False) -> None:
        """`long_bed` takes a bed that is not given as the longest, instead of the tendon's own length."""
        self._usual_bed = state.parameters.longest_bed if long_bed else 0.0
        member = state.member
        self._state, self._member, self._actions = state, member, state.actions
        tendons = [cable.tendon for cable in member.cables.items]
        grades = [state.concrete_at(age) for age in member.ages[:, 0]]
        self._modulus = column([state.steel_modulus(tendon) for tendon in tendons])
        self._jacking = column([state.jacking_stress(tendon) for tendon in tendons])
        self._breaking = column([tendon.fpk for tendon in tendons])
        self._rho = column([state.relaxation(tendon) for tendon in tendons])
        self._strength = column([grade.strength for grade in grades])
        self._concrete_modulus = column([grade.modulus for grade in grades])
        self._bed_hours = np.zeros((len(tendons), 1))

    @abstractmethod
    def _waiting(self, stress: Array) -> Array:
        """What strands lose to shrinkage and relaxation before their release."""

    @abstractmethod
    def _transfer_length(self, stress: Array, *, released: bool) -> Array:
        """Asked first with the stress before release, then with the stress after it."""

    @abstractmethod
    def _delayed(self, initial: Array, peak: Array) -> Delayed:
        """Shrinkage, creep and relaxation, and their workings.

        `peak` is the highest lasting stress in the concrete.
        """

    def _inelastic(self, concrete: Array) -> Array | float:
        """How much more than elastically the concrete shortens at release."""
        return 1.0

    def prestress(self) -> Prestress:
        member, strands = self._member, self._member.cables.pretensioned
        losses, live_ends = self._before_transfer()
        seated = self._jacking - sum(losses.values())
        transfer = self._transfer_length(seated, released=False) * strands
        self._bond = bond(member, transfer, linear=self.linear_transfer)
        by_stage, peak = self._shortening(seated)
        last = max(by_stage)
        initial = by_stage[last]
        loaded = self._beside(initial, FOR_EVER)
        losses["Elastic shortening"] = seated - initial
        stiffness = self._modulus / self._state.concrete.modulus
        self._later_loads = losses["Later permanent loads"] = stiffness * (
            loaded - self._beside(initial, last)
        )
        delayed, workings = self._delayed(initial, np.maximum(peak, loaded))
        # A tendon cannot lose more than it has: one that would is left slack.
        left, total = np.maximum(initial - self._later_loads, 0), sum(delayed.values())
        share = np.minimum(ratio(left, total, 1), 1)
        losses |= {name: share * loss for name, loss in delayed.items()}
        final = left - share * total
        friction = self._jacking - losses["Friction"]
        transfer = self._transfer_length(initial, released=True) * strands
        stresses = friction, friction - losses["Anchor set"], initial, final
        return Prestress(
            member,
            self._modulus,
            self._jacking,
            *stresses,
            by_stage,
            losses,
            transfer,
            live_ends,
            self._rho,
            self.linear_transfer,
            workings,
        )

    def _before_transfer(self) -> tuple[dict[str, Array], tuple[tuple[LiveEnd, ...], ...]]:
        member, strands = self._member, self._member.cables.pretensioned
        friction, seating, heat = np.zeros((3, *member.cables.z.shape))
        live_ends: list[tuple[LiveEnd, ...]] = []
        for row, cable in enumerate(member.cables.items):
            jacking, modulus = float(self._jacking[row, 0]), float(self._modulus[row, 0])
            if cable.tendon.pretensioned:
                age = float(member.ages[row, 0])
                bed = on_bed(cable, jacking, modulus, age, self._state.parameters, self._usual_bed)
                friction[row], seating[row], heat[row] = bed.friction, bed.anchor_set, bed.heat
                self._bed_hours[row] = bed.hours
                live_ends.append((bed.live_end,))
            else:
                stressing = stress_cable(cable, jacking, modulus)
                pulled, seated = stressing.stresses(member.x, member.stations.probe)
                friction[row], seating[row] = jacking - pulled, pulled - seated
                live_ends.append(stressing.live_ends)
        losses = {"Friction": friction, "Anchor set": seating}
        if strands.any():
            waiting = self._waiting(self._jacking - friction - seating)
            losses["Shrinkage, relaxation and heat on the bed"] = strands * waiting + heat
        return losses, tuple(live_ends)

    def _beside(self, stress: Array, age: float) -> Array:
        """The concrete's stress beside each cable, under these stresses and the weight in place at an age."""
        return stress_at_cables(self._member, stress * self._bond, self._actions.permanent_at(age))

    def _shortening(self, stress: Array) -> tuple[dict[float, Array], Array]:
        """Stress the groups in turn. Gives their stresses after each age, and the concrete's highest."""
        member, cables = self._member, self._member.cables
        done, before = np.zeros(cables.area.shape, bool), np.zeros(stress.shape)
        by_stage, peak = {}, np.zeros(stress.shape)
        for age in sorted(set(member.model.stressing_ages)):
            stiffness = self._modulus / self._state.concrete_at(age).modulus
            for strands in (True, False):
                group = (member.ages == age) & (cables.pretensioned == strands)
                if not group.any():
                    continue
                if strands:
                    stress = self._released(stress, group, done, age, before, stiffness)
                else:
                    # Each tendon is shortened by those of its group that follow it.
                    sharing = np.maximum((group & cables.present).sum(axis=0), 1)
                    share = np.where(group, (sharing - 1) / (2 * sharing), done)
                    rise = self._beside(stress * (done | group), age) - before
                    stress = stress - share * stiffness * np.where(group, np.maximum(rise, 0), rise)
                stress, done = np.maximum(stress, 0), done | group
                before = self._beside(stress * done, age)
                peak = np.maximum(peak, before * done)
            by_stage[age] = stress
        return by_stage, peak

    def _released(
        self, stress: Array, group: Array, done: Array, age: float, before: Array, stiffness: Array
    ) -> Array:
        """Strands shorten with the concrete all at once."""

        def after(trial: Array) -> Array:
            concrete = self._beside(trial * (done | group), age)
            share = np.where(group, self._inelastic(concrete), done)
            return np.asarray(stress - share * stiffness * (concrete - before))

        return fixed_point(after, stress)


def fixed_point(update: Callable[[Array], Array], values: Array) -> Array:
    """Losses lower the stress that causes them; secant damping keeps that loop quick and stable."""
    step, damping = update(values) - values, np.ones(values.shape[-1])
    for _ in range(200):
        if not np.abs(step).max(initial=0) > _SETTLED:
            return np.asarray(values + step)
        values = values + damping * step
        new = update(values) - values
        damping = np.clip(
            damping * ratio((step * (step - new)).sum(axis=0), ((step - new) ** 2).sum(axis=0), 1), 0.02, 1
        )
        step = new
    raise InputError("the losses do not settle: there is far too much prestress for this section", "tendon")
