"""Loads, positive downwards."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import Record, choice, factor, position, quantity, stated, text

MOST_AXLES = 40


CATEGORIES = (
    "offices", "dwellings", "congregation", "shopping", "storage", "light vehicles", "heavy vehicles", "roof",
    "snow", "snow above 1000 m", "wind", "temperature", "bridge axles", "bridge lane", "bridge temperature",
)  # fmt: skip


def _psi(name: str, use: str) -> Any:
    return factor(name, f"Share of a variable load in {use}.", 0, 1, default=None, automatic="the category's")


@dataclass(frozen=True, kw_only=True)
class Factored(Record):
    """What the combinations need to know of a load."""

    name: str = text("Name", "Shown in the note.")
    action: str = text(
        "Action", "Variable loads with the same action name lead together; different actions lead in turn."
    )
    category: str | None = choice(
        "Category",
        "Gives the ψ factors that EN 1990 recommends.",
        *CATEGORIES,
        default=None,
        automatic="the code's usual ψ factors",
    )
    psi0: float | None = _psi("ψ0", "a combination that another action leads")
    psi1: float | None = _psi("ψ1", "the frequent combination")
    psi2: float | None = _psi("ψ2", "the quasi-permanent combination")
    gamma: float | None = factor(
        "Ultimate factor",
        "Partial factor where the load does harm.",
        1,
        3,
        default=None,
        automatic="the code's",
    )

    def validate(self) -> None:
        if self.psi1 is not None and (self.psi2 or 0) > self.psi1:
            raise InputError(f"exceeds psi1, which is {self.psi1:g}: raise that too", "psi2")


@dataclass(frozen=True, kw_only=True)
class Load(Factored):
    case: str = choice(
        "Case",
        "A variable load is patterned span by span; a construction load may act only before service.",
        "permanent",
        "variable",
        "construction",
    )
    uniform: float | None = quantity("Uniform", "Load per length.", units.LINE_LOAD, -1e5, 1e5, default=None)
    start: float | None = position(
        "From", "Start of a uniform load.", default=None, automatic="the beam's start"
    )
    end: float | None = position("To", "End of a uniform load.", default=None, automatic="the beam's end")
    point: float | None = quantity("Point", "Concentrated load.", units.FORCE, -1e6, 1e6, default=None)
    at: float | None = position("At", "Position of a point load.", default=None)
    gradient: float | None = quantity(
        "Thermal gradient",
        "How much warmer the top is than the soffit.",
        units.TEMPERATURE,
        -100,
        100,
        default=None,
    )
    age: float | None = quantity(
        "Age",
        "The concrete's age when a permanent load arrives; 0 puts it in place before stressing.",
        units.AGE,
        0,
        1e5,
        default=None,
        automatic="after all stressing and any topping",
    )

    def validate(self) -> None:
        super().validate()
        given = [key for key in ("uniform", "point", "gradient") if getattr(self, key) is not None]
        if len(given) != 1:
            raise InputError(
                "give one of uniform, point or gradient, not several"
                if given
                else "give one of uniform, point or gradient"
            )
        if (self.point is None) != (self.at is None):
            raise InputError("a point load needs its position, and only a point load has one", "at")
        if self.uniform is None and (self.start is not None or self.end is not None):
            raise InputError("only a uniform load has a start and an end", "start")
        if self.gradient is not None and self.case != "variable":
            raise InputError("a thermal gradient is a variable load", "case")
        if self.age is not None and self.case != "permanent":
            raise InputError("only a permanent load has one", "age")

    def unused_fields(self) -> set[str]:
        unused = set() if self.case == "variable" else {"action", "category", "psi0", "psi1", "psi2"}
        unused |= set() if self.case == "permanent" else {"age"}
        unused |= set() if self.uniform is not None else {"start", "end"}
        return unused | (set() if self.point is not None else {"at"})


@dataclass(frozen=True, kw_only=True)
class Traffic(Factored):
    """Axles that travel either way along the beam, with a lane load wherever it does harm."""

    system: str = choice(
        "System",
        "Your own axles, the first lane of Eurocode load model 1, or the French A or Bc system.",
        "axles",
        "LM1",
        "A",
        "Bc",
    )
    share: float = factor(
        "Share",
        "How many lanes' worth of the system this girder carries, with any class and dynamic factors.",
        0,
        50,
        default=None,
        stand_in=1.0,
        automatic="one lane, with the class factor of A and Bc and the dynamic factor of Bc",
    )
    share_given: bool = field(init=False, repr=False)
    axles: tuple[float, ...] = quantity(
        "Axles", "Load on each axle.", units.FORCE, 0, 1e5, shape=(None,), default=()
    )
    spacings: tuple[float, ...] = quantity(
        "Spacings", "Distance from each axle to the next.", units.LENGTH, 100, 1e5, shape=(None,), default=()
    )
    lane: float = quantity(
        "Lane load", "Uniform load that goes with your axles.", units.LINE_LOAD, 0, 1e4, default=0.0
    )
    lane_width: float = quantity(
        "Lane width", "Width that the LM1 or A surface load covers.", units.LENGTH, 500, 5e4, default=3000.0
    )

    def validate(self) -> None:
        super().validate()
        object.__setattr__(self, "share_given", stated(self, "share") is not None)
        if self.system != "axles" and (self.axles or self.spacings or self.lane):
            raise InputError(f"{self.system} brings its own axles and lane load", "system")
        if self.system == "axles" and not (self.axles or self.lane):
            raise InputError("give axles, a lane load or a system", "axles")
        if len(self.axles) > MOST_AXLES:
            raise InputError(f"{len(self.axles)} axles; the limit is {MOST_AXLES}", "axles")
        if len(self.spacings) != max(len(self.axles) - 1, 0):
            raise InputError("expected one fewer than the axles", "spacings")

    def unused_fields(self) -> set[str]:
        unused = set() if self.system == "axles" else {"axles", "spacings", "lane"}
        return unused | (set() if self.system in ("LM1", "A") else {"lane_width"})
