"""A tendon: its steel, its path and how it is stressed."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import (
    Record,
    choice,
    count,
    factor,
    flag,
    quantity,
    record,
    records,
    size,
    stated,
    text,
)
from prestress_wb.core.model.hardware import Anchor, Deviator
from prestress_wb.core.model.paths import PATHS, Path, Polyline
from prestress_wb.core.model.pretension import Bed, StrandRow


class Strand(NamedTuple):
    diameter: float
    area: float


STRANDS = {
    "T9": Strand(9.3, 52.0),
    "T13": Strand(12.5, 93.0),
    "T13S": Strand(12.9, 100.0),
    "T15": Strand(15.2, 139.0),
    "T15S": Strand(15.7, 150.0),
}
"""Seven-wire strands by their French trade names, with nominal sizes."""


@dataclass(frozen=True, kw_only=True)
class Tendon(Record):
    name: str = text("Name", "The tendon's mark on drawings and in the note.")
    kind: str = choice(
        "Kind",
        "Grouted in a duct, cast in as bare strand, greased in a sheath, or in the open between deviators.",
        "post-tensioned",
        "pre-tensioned",
        "unbonded",
        "external",
    )
    path: Path = record("Path", "The axis of the tendon.", *PATHS, selector="type")
    strand: str = choice("Strand", "Strand from the catalogue.", *STRANDS, default="T15S")
    strands: int | None = count(
        "Strands", "Number of strands. Give this or the area.", 1, 500, default=None, notation="strands"
    )
    area: float | None = quantity(
        "Area", "Area of steel. Give this or the number of strands.", units.AREA, 1, 1e6, default=None
    )
    form: str = choice("Form", "Sets the default modulus, jacking limit and bond.", "strand", "wire", "bar")
    fpk: float = quantity(
        "Breaking stress", "Guaranteed breaking stress.", units.STRESS, 500, 3000, default=1860.0
    )
    fp01: float | None = quantity(
        "Proof stress",
        "Guaranteed 0.1 % proof stress.",
        units.STRESS,
        400,
        3000,
        default=None,
        automatic="0.85 fpk",
        notation="share of fpk",
    )
    modulus: float | None = quantity(
        "Modulus", "Modulus of the steel.", units.STRESS, 1e5, 2.5e5, default=None, automatic="the code's"
    )
    relaxation: float = quantity(
        "Relaxation",
        "Relaxation at 1000 hours.",
        units.PERCENT,
        0,
        15,
        default=None,
        stand_in=2.5,
        automatic="2.5 %; under Eurocode 2, 8 % in class 1 and 4 % in class 3",
    )
    relaxation_given: bool = field(init=False, repr=False)
    relaxation_class: int | None = count(
        "Relaxation class",
        "Eurocode 2 class: 1 ordinary, 2 low relaxation, 3 bars.",
        1,
        3,
        default=None,
        automatic="3 for bars, 2 up to 2.5 %, otherwise 1",
        notation="class",
        code="EC2",
    )
    jacking_stress: float | None = quantity(
        "Jacking stress",
        "Stress behind the jack.",
        units.STRESS,
        1,
        3000,
        default=None,
        automatic="the code's limit",
        notation="share of fpk",
    )
    jacked_at: str = choice("Jacked at", "The live end or ends.", "start", "end", "both")
    stressing_age: float | None = quantity(
        "Stressing age",
        "The concrete's age when this tendon is stressed.",
        units.AGE,
        0.25,
        1e4,
        default=None,
        automatic="the beam's",
    )
    with_previous: bool = flag(
        "With the previous", "Stressed at the same time as the tendon before it, by another jack.", False
    )
    duct: float | None = quantity(
        "Duct",
        "Outer diameter of the duct.",
        units.LENGTH,
        0,
        500,
        default=None,
        automatic="2.5 times the steel's area",
    )
    friction: float = factor("Friction", "Friction coefficient, per radian.", 0, 1, default=0.18)
    wobble: float = quantity(
        "Wobble",
        "Loss per metre: the exponent is friction × angle + wobble × length.",
        units.PER_LENGTH,
        0,
        0.1,
        default=2e-6,
    )
    unintended_angle: float | None = quantity(
        "Unintended angle",
        "Eurocode 2's k, in radians per metre. Give this or the wobble, which is friction × k.",
        units.PER_LENGTH,
        0,
        0.1,
        default=None,
        automatic="wobble / friction",
    )
    anchor_set: float = quantity("Anchor set", "Draw-in of the wedges.", units.LENGTH, 0, 50, default=6.0)
    min_radius: float | None = size(
        "Least radius",
        "Least radius of curvature, from the maker's approval.",
        100,
        default=None,
        automatic="3 m × √(breaking force in MN), and at least 2.5 m",
    )
    straight_length: float = size(
        "Straight length", "Length behind each anchor that must be straight.", 0, default=500.0
    )
    anchor: Anchor = record("Anchor", "The anchor at the start of the path.", Anchor, default=Anchor())
    end_anchor: Anchor | None = record(
        "End anchor", "The anchor at the end of the path.", Anchor, default=None, automatic="as at the start"
    )
    rows: tuple[StrandRow, ...] = records(
        "Rows", "Pattern of pre-tensioned strands about the path.", StrandRow
    )
    bed: Bed = record("Bed", "The casting bed of pre-tensioned strands.", Bed, default=Bed())
    deviators: tuple[Deviator, ...] = records("Deviators", "Those with a friction of their own.", Deviator)

    def validate(self) -> None:
        object.__setattr__(self, "relaxation_given", stated(self, "relaxation") is not None)
        self._validate_deviators()
        if self.rows and not self.pretensioned:
            raise InputError("only pre-tensioned strands come in rows", "rows")
        given = [key for key in ("area", "strands", "rows") if getattr(self, key)]
        if len(given) != 1:
            found = f", not {' and '.join(given)}" if given else ""
            raise InputError(f"give one of area, strands or rows{found}", "area")
        if self.unintended_angle is not None and self.wobble != Tendon.wobble:
            raise InputError("give this or the wobble, not both", "unintended_angle")
        if self.proof_stress > self.fpk:
            raise InputError(f"exceeds the breaking stress of {self.fpk:g} MPa", "fp01")
        if (self.jacking_stress or 0) >= self.fpk:
            raise InputError(f"would break the steel, whose fpk is {self.fpk:g} MPa", "jacking_stress")

    def _validate_deviators(self) -> None:
        if not self.external:
            if self.deviators:
                raise InputError("only an external tendon has them", "deviators")
            return
        if not isinstance(self.path, Polyline):
            raise InputError("an external tendon runs straight between deviators: use a polyline", "path")
        numbers, inner = [deviator.number for deviator in self.deviators], len(self.path.points) - 2
        if max(numbers, default=0) > inner:
            raise InputError(
                f"there is no deviator {max(numbers)}: the path has {inner} inner points", "deviators"
            )
        if len(set(numbers)) < len(numbers):
            raise InputError("one of them is given twice", "deviators")

    def unused_fields(self) -> set[str]:
        if self.external:
            return {"rows", "bed", "wobble", "unintended_angle"}
        if not self.pretensioned:
            return {"rows", "bed", "deviators"} | ({"wobble"} if self.unintended_angle is not None else set())
        return {
            "deviators",
            "jacked_at",
            "with_previous",
            "duct",
            "friction",
            "wobble",
            "unintended_angle",
            "min_radius",
            "straight_length",
            "anchor",
            "end_anchor",
        }

    @property
    def pretensioned(self) -> bool:
        return self.kind == "pre-tensioned"

    @property
    def external(self) -> bool:
        return self.kind == "external"

    @property
    def deviator_frictions(self) -> tuple[float, ...]:
        """The coefficient at each inner point of an external tendon."""
        own = {item.number: item.friction for item in self.deviators if item.friction is not None}
        return tuple(
            own.get(number, self.friction) for number in range(1, len(self.path.arc_points(())) // 2)
        )

    @property
    def bonded(self) -> bool:
        return self.kind in ("post-tensioned", "pre-tensioned")

    @property
    def strand_count(self) -> int:
        """The number of strands; for a free area, the nearest number of the catalogue's."""
        return max(1, round(self.steel_area / STRANDS[self.strand].area))

    @property
    def steel_area(self) -> float:
        return self.area or STRANDS[self.strand].area * (
            self.strands or sum(row.strands for row in self.rows)
        )

    @property
    def length_loss(self) -> float:
        """The friction exponent per mm."""
        return self.wobble if self.unintended_angle is None else self.friction * self.unintended_angle

    @property
    def proof_stress(self) -> float:
        return self.fp01 or 0.85 * self.fpk

    @property
    def duct_diameter(self) -> float:
        if self.pretensioned:
            return 0.0
        return (
            5.0 * math.ceil(math.sqrt(10 * self.steel_area / math.pi) / 5) if self.duct is None else self.duct
        )

    @property
    def outer_diameter(self) -> float:
        """What cover is measured to: the duct, one bare strand, or the steel if no duct is given."""
        if self.pretensioned:
            return STRANDS[self.strand].diameter
        return self.duct_diameter or math.sqrt(4 * self.steel_area / math.pi)

    @property
    def least_radius(self) -> float:
        return self.min_radius or max(2500.0, 3 * math.sqrt(self.fpk * self.steel_area))

    @property
    def anchors(self) -> tuple[Anchor, Anchor]:
        return self.anchor, self.end_anchor or self.anchor
