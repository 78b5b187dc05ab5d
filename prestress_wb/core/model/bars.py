"""Longitudinal passive steel that the user gives by area and level."""

from __future__ import annotations

import math
from dataclasses import dataclass

from prestress_wb.core.arrays import Array
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import Record, count, flag, position, quantity, text


@dataclass(frozen=True, kw_only=True)
class Bars(Record):
    name: str = text("Name", "Shown in the note.")
    z: float = position("Level", "Height of the axis of the bars.")
    area: float | None = quantity(
        "Area", "Area of the layer. Give this or a number.", units.AREA, 1, 1e6, default=None
    )
    number: int | None = count("Number", "Number of bars. Give this or the area.", 1, 1000, default=None)
    diameter: float = quantity("Diameter", "Diameter of each bar.", units.LENGTH, 4, 60, default=16.0)
    fyk: float = quantity(
        "Yield stress",
        "Characteristic yield stress (fe).",
        units.STRESS,
        200,
        800,
        default=500.0,
        notation="steel",
    )
    ribbed: bool = flag("Ribbed", "High-bond bars, as opposed to plain ones.", True)
    start: float | None = position(
        "From", "Where the bars start.", default=None, automatic="anchored at the beam's start"
    )
    end: float | None = position(
        "To", "Where the bars end.", default=None, automatic="anchored at the beam's end"
    )

    def validate(self) -> None:
        if (self.area is None) == (self.number is None):
            raise InputError("give either the area or the number of bars", "area")

    def levels(self, bottom: Array, top: Array) -> Array:
        """The level of the bars at stations, given those of the soffit and the top there."""
        return self.z + 0 * bottom

    @property
    def steel_area(self) -> float:
        return self.area or (self.number or 0) * math.pi * self.diameter**2 / 4

    @property
    def cut_ends(self) -> tuple[float, float]:
        """Where the bars stop and must develop their strength; infinitely far at an anchored end."""
        return -math.inf if self.start is None else self.start, math.inf if self.end is None else self.end
