"""A steel I-girder under a concrete slab, and the stiffeners of its web."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import (
    MOST_ITEMS,
    Record,
    choice,
    factor,
    flag,
    position,
    quantity,
    record,
    size,
    text,
)
from prestress_wb.core.model.polygon import Ring, Section, mirrored


@dataclass(frozen=True, kw_only=True)
class Slab(Record):
    width: float = size("Slab width", "Width of slab that this girder carries.", 20)
    thickness: float = size("Slab thickness", "Thickness of the slab, which lies on the top flange.", 20)

    def ring(self, level: float) -> Ring:
        return mirrored((self.width / 2, level), (self.width / 2, level + self.thickness))


@dataclass(frozen=True, kw_only=True)
class SteelGirder(Record):
    height: float = size("Girder height", "Depth of the steel, over both flanges.", 50)
    web: float = size("Web thickness", "Thickness of the web plate.")
    top_flange: tuple[float, float] = size("Top flange", "Width, then thickness.", shape=(2,))
    bottom_flange: tuple[float, float] = size("Bottom flange", "Width, then thickness.", shape=(2,))
    fy: float = quantity(
        "Yield stress",
        "Yield stress of all the plates.",
        units.STRESS,
        150,
        700,
        default=355.0,
        notation="steel",
    )
    fu: float | None = quantity(
        "Tensile strength",
        "Stress at the end of hardening; only the collapse analysis uses it.",
        units.STRESS,
        150,
        1000,
        default=None,
        automatic="the yield stress: no hardening",
    )
    modulus: float = quantity(
        "Steel modulus", "Modulus of the plates.", units.STRESS, 1e5, 2.5e5, default=2.1e5
    )
    unit_weight: float = quantity(
        "Steel unit weight",
        "Gives the steel's weight; 0 leaves it out.",
        units.UNIT_WEIGHT,
        0,
        200,
        default=78.5e-6,
    )

    def validate(self) -> None:
        for key in ("top_flange", "bottom_flange"):
            width, thickness = getattr(self, key)
            if width < max(self.web, thickness):
                raise InputError("is narrower than the web or than it is thick: give its width first", key)
        if self.web_height <= 0:
            raise InputError("leaves no room for a web", "height")
        if self.fu is not None and self.fu < self.fy:
            raise InputError(f"is below the yield stress of {self.fy:g} MPa", "fu")

    @property
    def web_height(self) -> float:
        return self.height - self.top_flange[1] - self.bottom_flange[1]

    @property
    def web_levels(self) -> tuple[float, float]:
        """The foot and the head of the web."""
        return self.bottom_flange[1], self.height - self.top_flange[1]

    @property
    def plates(self) -> tuple[tuple[float, float, float], ...]:
        """(width, lowest z, highest z) of the bottom flange, the web and the top flange."""
        foot, head = self.web_levels
        return (
            (self.bottom_flange[0], 0.0, foot),
            (self.web, foot, head),
            (self.top_flange[0], head, self.height),
        )

    @property
    def area(self) -> float:
        return sum(width * (high - low) for width, low, high in self.plates)

    @property
    def ring(self) -> Ring:
        return mirrored(*((width / 2, z) for width, low, high in self.plates for z in (low, high)))


def _recalled(label: str, doc: str, low: float, high: float, default: float) -> Any:
    return factor(label, doc, low, high, default=default, unconfirmed=True)


@dataclass(frozen=True, kw_only=True)
class CompositeRules(Record):
    """Those of Aribert, Hamadeh and Chabrolin (IABSE Reports 60, 1990), with today's web buckling."""

    gamma_permanent: float = factor(
        "γG", "Ultimate factor on permanent loads that do harm.", 1, 2, default=1.35
    )
    gamma_variable: float = factor("γQ", "Ultimate factor on variable loads.", 1, 2, default=1.5)
    gamma_concrete: float = factor(
        "γC", "Partial factor on the slab; Eurocode 4 takes 1.5.", 1, 2, default=1.0
    )
    gamma_bars: float = factor("γS", "Partial factor on the bars; Eurocode 4 takes 1.15.", 1, 2, default=1.0)
    gamma_steel: float = factor("γM0", "Partial factor on the yield of the plates.", 1, 2, default=1.0)
    gamma_buckling: float = factor(
        "γM1", "Partial factor on web buckling; bridges take 1.1.", 1, 2, default=1.0
    )
    web_buckling: str = choice(
        "Web buckling",
        "Today's rule, or the simple post-critical method of the 1989 draft of Eurocode 3.",
        "EN 1993-1-5",
        "post-critical",
    )
    rigid_end_post: bool = flag(
        "Rigid end posts", "Each end has a post that can anchor a tension field.", False
    )
    eta: float = _recalled(
        "η", "Shear strength of a stocky web over its yield; 1 above 460 MPa.", 1, 1.2, 1.2
    )
    cracked_share: float = factor(
        "Cracked length",
        "Share of each span that is cracked beside a support that holds a moment.",
        0,
        0.5,
        default=0.2,
    )
    creep: float = _recalled("Creep", "The slab's lasting modulus is Ec / (1 + this).", 0, 6, 2.0)
    ultimate_deflection: float = _recalled(
        "Deflection at failure",
        "The loads' deflection at the plastic moment over the elastic one.",
        1,
        10,
        2.0,
    )


@dataclass(frozen=True, kw_only=True)
class Composite(Record):
    tag = "composite"
    slab: Slab = record("Slab", "The concrete slab, fully connected to the girder.", Slab)
    girder: SteelGirder = record("Steel girder", "The steel I, from z = 0.", SteelGirder)
    rules: CompositeRules = record(
        "Composite rules", "Adjustable values of the design checks.", CompositeRules, default=CompositeRules()
    )

    def validate(self) -> None:
        if self.slab.width < self.girder.top_flange[0]:
            raise InputError("is narrower than the top flange", "slab", "width")

    def section(self, web: float | None = None) -> Section:
        """The steel and the slab in one outline."""
        if web is not None:
            raise InputError("a composite girder has none", "end_block")
        steel, slab = self.girder.ring, self.slab.ring(self.girder.height)
        return Section.of([mirrored(*dict.fromkeys((*steel[:6], *slab[:2])))])


@dataclass(frozen=True, kw_only=True)
class Stiffeners(Record):
    """Pairs of upright flats, one on each side of the web. Every support has its own besides."""

    name: str = text("Name", "Shown in the checks.")
    at: tuple[float, ...] = position(
        "Positions", "Where they stand. Give this or a spacing.", shape=(None,), default=()
    )
    spacing: float | None = size("Spacing", "Greatest distance from one to the next.", 100, default=None)
    start: float | None = position(
        "From", "The first of a spaced row.", default=None, automatic="the first support"
    )
    end: float | None = position(
        "To", "The last of a spaced row.", default=None, automatic="the last support"
    )
    width: float = size("Width", "How far each flat stands out from the web.", 10, default=100.0)
    thickness: float = size("Thickness", "Thickness of each flat.", 2, default=12.0)
    pierced: bool = flag("Pierced", "They have holes where tendons pass.", False)

    def validate(self) -> None:
        if bool(self.at) == (self.spacing is not None):
            raise InputError("give either their positions or a spacing", "at")
        if self.at and (self.start is not None or self.end is not None):
            raise InputError("only a spaced row has a start and an end", "start")

    def unused_fields(self) -> set[str]:
        return {"start", "end"} if self.at else set()

    def positions(self, supports: tuple[float, ...]) -> tuple[float, ...]:
        """A spaced row starts afresh at each support."""
        if self.spacing is None:
            return tuple(sorted(set(self.at)))
        start = supports[0] if self.start is None else self.start
        end = supports[-1] if self.end is None else self.end
        if end <= start:
            raise InputError("must lie beyond the start", "end")
        if (end - start) / self.spacing > MOST_ITEMS:
            raise InputError(f"gives more than {MOST_ITEMS} stiffeners", "spacing")
        places = [start]
        for stop in (*(x for x in supports if start < x < end), end):
            first = places[-1]
            panels = max(math.ceil((stop - first) / self.spacing - 1e-9), 1)
            places += [first + (stop - first) * (number + 1) / panels for number in range(panels)]
        return tuple(places)
