"""The record of one verification. Colours, tables, the note and the exit code all read it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from prestress_wb.core.arrays import Array
from prestress_wb.core.model.units import NUMBER, Unit

MOST_UTILISATION = 999.0
"""Stands for a demand that meets no resistance at all."""
PASS_LIMIT = 1 + 1e-9
"""A demand equal to its limit passes, whatever the rounding."""

FAMILIES = (
    "stress", "crack", "bending", "shear", "deflection", "support", "anchorage", "layout", "stability",
    "local", "durability", "input",
)  # fmt: skip
"""The first word of a check's id, in the order in which results list them."""


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_CHECKED = "not checked"
    WAIVED = "waived"


class Formula(NamedTuple):
    """`symbol = expression`, in N, mm and MPa. The result and each value broadcast to (case, station).

    The expression is Python, with sqrt, exp, sin, cos, tan, atan2, abs, min, max and pi. It is empty
    where the result is an input or comes from a solver; `meaning` then says what it is.
    """

    symbol: str
    result: ArrayLike
    unit: Unit = NUMBER
    expression: str = ""
    values: Mapping[str, ArrayLike] = {}
    meaning: str = ""


def picked(formulas: Iterable[Formula], pick: Callable[[ArrayLike], float]) -> list[Formula]:
    """Formulas with one number in place of each array; those with no result there are left out."""
    plain = (
        f._replace(result=pick(f.result), values={name: pick(value) for name, value in f.values.items()})
        for f in formulas
    )
    return [formula for formula in plain if np.isfinite(formula.result)]


@dataclass(frozen=True, eq=False)
class Check:
    id: str
    title: str
    clause: str
    x: Array
    demand: Formula
    limit: Formula
    combination: str = ""
    cases: tuple[str, ...] = ("",)
    """Names along the first axis of the arrays; the worst case governs at each station."""
    at_least: bool = False
    """The demand must reach the limit, as a cover must, instead of staying under it."""
    measure: Formula | None = None
    """The utilisation, where the plain ratio of demand and limit would mean nothing."""
    steps: tuple[Formula, ...] = ()
    """Intermediate results that a checker needs, in order."""
    applies: ArrayLike = True
    unchecked: ArrayLike = False
    """Where the check is needed but could not be made."""
    reason: str = ""
    """Why it could not be made, or what a reader must know of it."""
    situation: str = ""
    """The id of the situation whose stresses are checked, if any."""
    detailing: bool = False
    """A rule that is simply met or not, such as a cover. It colours the beam only where it fails."""
    waiver: str = ""
    """The engineer's reason for taking over what was not made. It never covers a failure."""
    utilisation: Array = field(init=False)
    """The worst case at each station; NaN where the check does not apply or was not made."""
    missing: Array = field(init=False)
    """Stations where the check is needed and was not made. NaN counts as not made."""
    _by_case: tuple[Array, Array] = field(init=False)
    _rank: Array = field(init=False)

    def __post_init__(self) -> None:
        ratios = np.empty((len(self.cases), len(self.x)))
        ratios[:] = self._ratio() if self.measure is None else self.measure.result
        needed = np.asarray(self.applies, bool)
        missing = needed & (np.isnan(ratios) | np.asarray(self.unchecked, bool))
        ranked = np.where(needed & ~missing, np.maximum(ratios, -MOST_UTILISATION), -np.inf)
        worst = ranked.max(axis=0)
        utilisation = np.where(worst == -np.inf, np.nan, np.clip(worst, 0, MOST_UTILISATION) + 0.0)
        object.__setattr__(self, "utilisation", utilisation)
        object.__setattr__(self, "_rank", worst)
        object.__setattr__(self, "missing", missing.any(axis=0))
        object.__setattr__(self, "_by_case", (ranked, missing))
        if not self.reason and missing.any():
            object.__setattr__(self, "reason", "The calculation gave no result.")

    @classmethod
    def not_made(
        cls, id: str, title: str, clause: str, x: Array, reason: str, where: ArrayLike = True
    ) -> Check:
        nothing = Formula("", np.nan)
        return cls(id, title, clause, x, nothing, nothing, applies=where, unchecked=True, reason=reason)

    @cached_property
    def case(self) -> Array:
        """The index of the governing case at each station."""
        ranked, missing = self._by_case
        if not missing.any():
            return np.asarray(ranked.argmax(axis=0))
        # Where it was not made, the greatest demand tells what is still needed.
        demand = np.nan_to_num(np.abs(np.asarray(self.demand.result, float)))
        neediest = np.where(missing, demand, -1).argmax(axis=0)
        return np.where(self.missing & (self._rank <= PASS_LIMIT), neediest, ranked.argmax(axis=0))

    @property
    def relevant(self) -> bool:
        """Whether the check is needed anywhere on this beam."""
        return bool(self._rank.max() > -np.inf or self.missing.any())

    @cached_property
    def station(self) -> int | None:
        """The index of the worst station among those checked; the middle one of a level stretch."""
        ranked = self._rank
        if ranked.max() == -np.inf:
            return None
        first = int(ranked.argmax())
        level = np.append(ranked[first:] == ranked[first], False)
        return first + (int(level.argmin()) - 1) // 2

    @cached_property
    def worst(self) -> float | None:
        rank = float(self._rank.max())
        return None if rank == -np.inf else min(max(0.0, rank), MOST_UTILISATION)

    @property
    def governing_utilisation(self) -> Array:
        return (
            np.where(self.utilisation > PASS_LIMIT, self.utilisation, 0 * self.utilisation)
            if self.detailing
            else self.utilisation
        )

    @cached_property
    def status(self) -> Status:
        if self.worst is not None and self.worst > PASS_LIMIT:
            return Status.FAIL
        if self.worst is not None and not self.missing.any():
            return Status.PASS
        return Status.WAIVED if self.waiver else Status.NOT_CHECKED

    @property
    def telling_station(self) -> int:
        """The station to show: the worst one, or one of those not checked if that is the verdict."""
        if self.station is not None and self.status in (Status.PASS, Status.FAIL):
            return self.station
        demand = np.nan_to_num(np.abs(self.along(self.demand.result)))
        return int(np.where(self.missing, demand, -1).argmax())

    def along(self, values: ArrayLike) -> Array:
        """Any of the formulas' arrays, for the governing case of each station."""
        every = np.broadcast_to(np.asarray(values, float), (len(self.cases), len(self.x)))
        return every[self.case, np.arange(len(self.x))]

    def workings(self, station: int) -> list[Formula]:
        """The steps, demand, limit and utilisation at one station, with plain numbers as values."""
        formulas = [*self.steps, self.demand, self.limit]
        if not np.isnan(self.utilisation[station]):
            measure = self.measure or self._ratio_formula()
            if self._rank[station] < 0:
                measure = measure._replace(
                    result=np.maximum(measure.result, 0), expression=f"max({measure.expression}, 0)"
                )
            formulas.append(measure)

        def pick(values: ArrayLike) -> float:
            return float(self.along(values)[station])

        return picked(formulas, pick)

    def _ratio_formula(self) -> Formula:
        top, bottom = (self.limit, self.demand) if self.at_least else (self.demand, self.limit)
        values = {top.symbol: top.result, bottom.symbol: bottom.result}
        with np.errstate(divide="ignore", invalid="ignore"):
            plain = np.divide(top.result, bottom.result)
        return Formula(
            "u",
            np.where(np.isclose(plain, self._ratio()), plain, np.nan),
            NUMBER,
            f"{top.symbol} / {bottom.symbol}",
            values,
        )

    def _ratio(self) -> Array:
        demand, limit = np.asarray(self.demand.result, float), np.asarray(self.limit.result, float)
        top, bottom = (limit, demand) if self.at_least else (demand, limit)
        # With no positive resistance a ratio would mislead: the check is then plainly met or not.
        usable = bottom > 0
        if usable.all():
            return np.asarray(top / bottom)
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(usable, top / bottom, np.where(top > bottom, np.inf, 0 * (top + bottom)))


def in_order(checks: Iterable[Check]) -> tuple[Check, ...]:
    return tuple(sorted(checks, key=lambda check: FAMILIES.index(check.id.split(".")[0])))
