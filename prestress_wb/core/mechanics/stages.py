"""The stages that a beam goes through before service."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.actions import Actions, arrival
from prestress_wb.core.mechanics.effects import Effects, Staged
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.structure import Structure
from prestress_wb.core.message import Message
from prestress_wb.core.model import Handling, Model, Support

MATURE_AGE = 28
"""When concrete has its specified strength, in days."""


class Stage(NamedTuple):
    id: str
    title: str
    age: float
    handling: Handling | None = None
    stressing: bool = False


def construction_stages(model: Model) -> list[Stage]:
    """In order of age; the first is always "transfer"."""
    first, *later = sorted(set(model.stressing_ages))
    stages = [Stage("transfer", "transfer", first, stressing=True)]
    stages += [
        Stage(f"transfer_{n}", Message("stressing at {age:g} days", age=age), age, stressing=True)
        for n, age in enumerate(later, 2)
    ]
    # The earlier tendons are at their weakest, and that day's loads may already be there.
    stages += [
        Stage(
            f"before_transfer_{n}", Message("before stressing at {age:g} days", age=age), arrival(model, age)
        )
        for n, age in enumerate(later, 2)
    ]
    for number, item in enumerate(model.handling, start=1):
        age = item.age or first
        if age < first or (model.topping and age >= model.topping.age):
            raise InputError(
                "must fall between the first stressing and any topping", f'handling "{item.name}"', "age"
            )
        stages.append(Stage(f"handling_{number}", item.name, age, item))
    if model.topping:
        stages.append(Stage("topping", "casting of the topping", model.topping.age))
    # The checks in service cover only what arrives on the finished and hardened beam.
    finished = max(MATURE_AGE, *later, model.topping.age + MATURE_AGE if model.topping else 0)
    young = {load.age for load in model.loads if load.age and first < load.age < finished}
    young -= {stage.age for stage in stages if not stage.handling}
    stages += [
        Stage(f"loading_{n}", Message("loading at {age:g} days", age=age), age)
        for n, age in enumerate(sorted(young), 1)
    ]
    return sorted(stages, key=lambda stage: stage.age)


def handled_weight(member: Member, actions: Actions, handling: Handling) -> Staged:
    """The self-weight on the temporary supports, heavier then lighter. The real supports carry nothing."""
    supports = (Support(), Support())
    structure = Structure(
        member.stations,
        member.outline,
        member.sections.gross,
        member.structure.modulus,
        handling.points,
        supports,
    )
    count = len(member.x)
    data = np.zeros(member.nothing().early.data.shape)
    data[:, :count] = structure.carry(actions.self_weight).data[0, :, :count]
    shares = 1 + handling.dynamic * np.array([1, -1])
    return Staged.on(Effects(shares[:, None, None] * data, count), late=False)
