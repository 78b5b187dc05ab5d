"""Groups of real bars placed in the beam."""

from __future__ import annotations

import math
import zlib
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, TypeVar

from prestress_wb.core.arrays import Array
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.bars import Bars
from prestress_wb.core.model.fields import Record, choice, factor, flag, position, quantity, size, text
from prestress_wb.core.model.plain import to_table

if TYPE_CHECKING:
    from prestress_wb.core.model.beam import Beam
    from prestress_wb.core.model.model import Model

LINK_ROLES = ("stirrup", "interface", "surface", "bursting", "equilibrium")
STRAIGHT_ROLES = ("bottom", "top", "skin", "tie-back")
ROLES = (*LINK_ROLES, "corner", *STRAIGHT_ROLES)
MOST_POSITIONS = 400
_Level = TypeVar("_Level", float, Array)


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def datum_level(datum: str, bottom: _Level, top: _Level) -> _Level:
    return {"soffit": bottom, "top": top, "level": 0 * top}[datum]


@dataclass(frozen=True, kw_only=True)
class Detailing(Record):
    """Choices that hold for all the bars placed in a beam."""

    fyk: float = quantity(
        "Bar steel",
        "Yield stress (fe) of the placed bars, all ribbed.",
        units.STRESS,
        200,
        800,
        default=500.0,
        notation="steel",
    )
    diameters: tuple[float, ...] = quantity(
        "Diameters",
        "The sizes that the program may choose.",
        units.LENGTH,
        4,
        60,
        shape=(None,),
        default=(8.0, 10.0, 12.0, 14.0, 16.0, 20.0, 25.0, 32.0),
    )
    target: float = factor(
        "Target utilisation",
        "Links and ties that carry a force are sized to be used no more than this.",
        0.3,
        1,
        default=0.85,
    )
    stock_length: float = size("Stock length", "Longer straight bars are lapped.", 4000, default=12000.0)
    least_spacing: float = size("Least spacing", "Closest spacing chosen for stirrups.", 50, default=75.0)
    greatest_spacing: float = size(
        "Greatest spacing", "Widest spacing chosen for stirrups and for skin bars.", 100, default=300.0
    )
    leg_spacing: float = size(
        "Leg spacing", "A web wider than this between its stirrup's legs gets more legs.", 150, default=600.0
    )
    bursting: str = choice(
        "Bursting steel",
        "What is placed behind anchors. Links stand in for a spiral with no room.",
        "links",
        "spirals",
    )

    def validate(self) -> None:
        if not self.diameters:
            raise InputError("give at least one", "diameters")
        if self.least_spacing > self.greatest_spacing:
            raise InputError("exceeds the greatest spacing", "least_spacing")


@dataclass(frozen=True, kw_only=True)
class Layer(Bars):
    """Placed bars as steel for bending. They follow a face; `z` is their level at mid-length."""

    datum: str = "soffit"
    offset: float = 0.0

    def levels(self, bottom: Array, top: Array) -> Array:
        return datum_level(self.datum, bottom, top) + self.offset


@dataclass(frozen=True, kw_only=True)
class BarGroup(Record):
    """Links take their shape from the concrete where they stand; other bars follow a face."""

    name: str = text("Mark", "The group's mark on drawings and schedules.")
    role: str = choice(
        "Role",
        "What the bars are for, and so which checks count them. Stirrup, surface, bursting and equilibrium "
        "bars are links; interface bars loop into the topping; corner bars are level U-bars; "
        "the rest are straight.",
        *ROLES,
    )
    part: str = choice("Part", "What the links go round.", "web", "bottom flange", "top flange", "anchor")
    diameter: float = quantity("Diameter", "Diameter of each bar.", units.LENGTH, 4, 60, default=10.0)
    start: float | None = position(
        "From",
        "Start of the bars, or of a zone of links.",
        default=None,
        automatic="the beam's start, less the cover",
    )
    end: float | None = position(
        "To",
        "End of the bars, or of a zone of links.",
        default=None,
        automatic="the beam's end, less the cover",
    )
    spacing: float = size(
        "Spacing",
        "The zone is cut into equal steps no longer than this, with a link in the middle of each.",
        20,
        default=200.0,
    )
    offset: float = quantity(
        "Offset",
        "Shift of a zone's links along the beam, to lie beside others.",
        units.LENGTH,
        -50,
        50,
        default=0.0,
    )
    at: tuple[float, ...] = position(
        "At", "Position of each link along the beam, in place of a zone.", shape=(None,), default=()
    )
    positions: tuple[tuple[float, float], ...] = position(
        "Positions",
        "(y, z) of each straight bar, or of the middle of each U-bar or link round an anchor.",
        shape=(None, 2),
        default=(),
    )
    datum: str = choice(
        "Datum",
        "The face that the bars follow, and from which their z is measured upwards. "
        "Level bars follow neither, and their z is the beam's.",
        "soffit",
        "top",
        "level",
    )
    width: float | None = size(
        "Width",
        "Between the axes of the legs of a U-bar or anchor link, or across a spiral. "
        "For web links, the most that it may be.",
        20,
        default=None,
    )
    height: float | None = size(
        "Height", "Between the axes of the level legs of an anchor link.", 20, default=None
    )
    inset: float = size(
        "Inset", "How much further in the legs of web links lie than the cover asks.", 0, default=0.0
    )
    inner_legs: tuple[float, ...] = position(
        "Inner legs",
        "y of more legs in a wide web. Each pair, from the left, makes one more link.",
        shape=(None,),
        default=(),
    )
    spiral: bool = flag(
        "Spiral", "One spiral round each anchor, in place of links. The spacing is its pitch.", False
    )
    mirrored: bool = flag("Mirrored", "The same bars are also placed from the other end of the beam.", False)
    stamp: str = text(
        "Stamp",
        "Digest of a group as the program placed it. A group that no longer matches is yours, and is kept "
        "when bars are placed again.",
    )

    def validate(self) -> None:
        if self.start is not None and self.end is not None and self.end - self.start < 1:
            raise InputError("must lie beyond the start", "end")
        if self.role == "stirrup" and self.part == "anchor":
            raise InputError("stirrups go round the web or a flange", "part")
        if (self.role in ("stirrup", "interface") or self.is_spiral) and self.at:
            raise InputError("these links are given by a zone and a spacing", "at")
        if self.is_spiral and self.spacing <= self.diameter:
            raise InputError("the pitch of a spiral must exceed the bar's diameter", "spacing")
        if self.is_spiral and None in (self.start, self.end):
            raise InputError("is needed for a spiral", "start" if self.start is None else "end")
        if len(self.inner_legs) % 2 or len(self.inner_legs) > MOST_POSITIONS:
            raise InputError(f"expected pairs of legs, {MOST_POSITIONS // 2} at most", "inner_legs")
        if any(b - a < self.diameter for a, b in pairwise(sorted(self.inner_legs))):
            raise InputError("two legs lie in the same place", "inner_legs")
        if len(self.positions) > MOST_POSITIONS:
            raise InputError(f"{len(self.positions)} of them; the limit is {MOST_POSITIONS}", "positions")
        if len(set(self.positions)) < len(self.positions) or len(set(self.at)) < len(self.at):
            raise InputError("two bars lie in the same place", "at" if self.is_link else "positions")
        for name in sorted({"positions", "width", "height"} - self._foreign_fields()):
            if not getattr(self, name) and "positions" not in self._foreign_fields():
                raise InputError(f"is needed for {self.role} bars", name)

    def unused_fields(self) -> set[str]:
        zone = {"start", "end", "spacing", "offset"} if self.is_link and self.at else set()
        return self._foreign_fields() | zone | {"stamp"}

    def _foreign_fields(self) -> set[str]:
        if not self.is_link:
            width = set() if self.role == "corner" else {"width"}
            return {"part", "spacing", "offset", "at", "height", "inset", "inner_legs", "spiral"} | width
        if self.role == "interface":
            return {"part", "at", "positions", "datum", "height", "spiral"}
        if self.part == "anchor":
            return {"datum", "inset", "inner_legs"} | ({"at", "offset", "height"} if self.spiral else set())
        return (
            {"positions", "datum", "height", "spiral"}
            | ({"at"} if self.role == "stirrup" else set())
            | (set() if self.part == "web" else {"inner_legs", "width"})
        )

    @property
    def is_spiral(self) -> bool:
        return self.spiral and self.is_link and self.role != "interface" and self.part == "anchor"

    @property
    def is_link(self) -> bool:
        return self.role in LINK_ROLES

    @property
    def is_users(self) -> bool:
        """Made or changed by the user, as opposed to just as the program placed it."""
        return self.stamp != self._digest()

    def stamped(self) -> BarGroup:
        return replace(self, stamp=self._digest())

    def _digest(self) -> str:
        table = {key: value for key, value in to_table(self).items() if key != "stamp"}
        return f"{zlib.crc32(repr(sorted(table.items())).encode()):08x}"

    def extents(self, start: float, end: float, cover: float) -> tuple[tuple[float, float], ...]:
        """The stretch of the group, and that of its mirror image, in a beam that runs from start to end."""
        if self.is_link and self.at:
            low, high = min(self.at), max(self.at)
        else:
            low = start + cover if self.start is None else self.start
            high = end - cover if self.end is None else self.end
        if self.mirrored and abs(low + high - start - end) > 1:
            return (low, high), (start + end - high, start + end - low)
        return ((low, high),)

    def zone_limits(self, beam: Beam) -> list[float]:
        """Where the steel for shear changes, so that no gap or weak zone may hide between two stations."""
        zones = (
            self.extents(beam.start, beam.end, beam.cover) if self.role in ("stirrup", "interface") else ()
        )
        first, last = beam.start + 2 * beam.cover, beam.end - 2 * beam.cover
        return [x for zone in zones for x in zone if first < x < last]

    def layers(self, model: Model) -> tuple[Bars, ...]:
        """The bottom and top bars as steel for bending. Those that reach a fixed end carry on into it."""
        if self.role not in ("bottom", "top"):
            return ()
        beam, found = model.beam, []
        first, last = (beam.supports[end].kind in ("fixed", "column") for end in (0, -1))
        for low, high in self.extents(beam.start, beam.end, beam.cover):
            bounds = model.geometry.section_at((low + high) / 2).bounds
            levels = [z for _, z in self.positions]
            found += [
                Layer(
                    name=self.name,
                    z=z + datum_level(self.datum, bounds.bottom, bounds.top),
                    datum=self.datum,
                    offset=z,
                    number=levels.count(z),
                    diameter=self.diameter,
                    fyk=model.detailing.fyk,
                    start=None if first and low <= beam.start + 2 * beam.cover else low,
                    end=None if last and high >= beam.end - 2 * beam.cover else high,
                )
                for z in sorted(set(levels))
            ]
        return tuple(found)
