"""The one way from a model to its results."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from prestress_wb.core.codes import code_named
from prestress_wb.core.composite.verification import verify_girder
from prestress_wb.core.coverage.accounting import accounted
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.model import Model
from prestress_wb.core.reinforcement.selection.placing import MOST_ROUNDS, place_bars
from prestress_wb.core.reinforcement.summary import Reinforcement
from prestress_wb.core.results import Results


def analyse(model: Model, only: tuple[str, ...] = ()) -> Results:
    """Run every check. Raises InputError for a beam that cannot exist or is out of scope.

    `only` keeps the checks whose ids start with one of its prefixes; such results are never a pass,
    and have no coverage.
    A composite girder always gets all its checks.
    """
    if model.composite:
        return accounted(verify_girder(model))
    code = code_named(model.code)(model)
    results = code.verify(Member(model, code.elasticity()), only)
    return results if only else accounted(results)


def reinforced(model: Model, progress: Callable[[float], bool | None] | None = None) -> Model:
    """The model with the bars that its code asks for. Groups that the user made or changed are kept."""
    rounds = count()

    def requirements_of(trial: Model) -> Reinforcement:
        if progress and progress(next(rounds) / (MOST_ROUNDS + 1)) is False:
            raise InputError("cancelled: no bar was changed")
        return analyse(trial).reinforcement

    return model if model.composite else place_bars(model, requirements_of)
