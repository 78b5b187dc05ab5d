"""The states that a beam goes through while the tendons of one day are stressed in turn."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from prestress_wb.core.arrays import Array, ratio, running_integral
from prestress_wb.core.mechanics.effects import Staged
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import Pull, pull
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.mechanics.stages import Stage
from prestress_wb.core.message import Message, joined

if TYPE_CHECKING:
    from prestress_wb.core.codes.common.state import State


def part_stressed(state: State) -> Iterator[Situation]:
    """One for each day of several steps. Its cases are the steps but the last, which is the day's stage."""
    for stage in state.stages:
        steps = _steps(state.member, stage.age) if stage.stressing else []
        if len(steps) > 1:
            yield _situation(state, stage, steps)


def _steps(member: Member, age: float) -> list[list[int]]:
    """The tendons of each step: all strands are released together, before any duct is stressed."""
    tendons = member.model.tendons
    today = [index for index in range(len(tendons)) if member.model.stressing_ages[index] == age]
    released = [index for index in today if tendons[index].pretensioned]
    jacked: list[list[int]] = []
    for index in today:
        if tendons[index].pretensioned:
            continue
        if not (jacked and tendons[index].with_previous):
            jacked.append([])
        jacked[-1].append(index)
    return [released, *jacked] if released else jacked


def _situation(state: State, stage: Stage, steps: list[list[int]]) -> Situation:
    member = state.member
    tendons = member.model.tendons
    step_of = np.full(len(tendons), -1)
    for number, step in enumerate(steps):
        step_of[step] = number
    numbers = np.arange(len(steps) - 1)[:, None, None]
    stressed = step_of[member.cables.owner, None] <= numbers
    prestress = pull(member, stressed * state.forces.high(stage.age, numbers / (len(steps) - 1)))
    weight = state.actions.permanent_at(stage.age)
    share = _lifted_share(member, prestress, weight) if stage.id == "transfer" else np.ones(len(numbers))
    names = tuple(Message("after {tendon}", tendon=tendons[step[-1]].name) for step in steps[:-1])
    grade = state.concrete_at(stage.age)
    # The concrete round a stressed tendon is compressed, and an empty duct has no steel to protect.
    limits = state.stress_limits("construction", grade, stage.age)._replace(cover=None)
    return Situation(
        member,
        f"{stage.id}_in_turn",
        joined(stage.title, "tendon by tendon"),
        stage.age,
        grade,
        limits,
        names,
        prestress,
        weight * share[:, None, None] + prestress.secondary,
    )


def _lifted_share(member: Member, prestress: Pull, weight: Staged) -> Array:
    """The share of its weight that leaves the beam straightest. Its formwork carries the rest."""
    curvature = weight.total.moment / member.structure.rigidity
    lifting = -running_integral(prestress.whole.total.moment * curvature, member.x)[:, -1]
    sagging = running_integral(weight.total.moment * curvature, member.x)[-1]
    return np.clip(ratio(lifting, sagging), 0, 1)
