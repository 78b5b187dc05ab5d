"""What only pre-tensioned strands have: their rows and their casting bed."""

from __future__ import annotations

from dataclasses import dataclass

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import (
    Record,
    count,
    position,
    quantity,
    size,
)


@dataclass(frozen=True, kw_only=True)
class StrandRow(Record):
    """A level row of pre-tensioned strands, centred on the tendon's path."""

    strands: int = count("Strands", "Number of strands in the row.", 1, 200, notation="strands")
    spacing: float = size("Spacing", "Distance between the axes of neighbouring strands.", 5, default=50.0)
    offset: float = position("Offset", "Height of the row above the path.", default=0.0)
    debonded: int = count(
        "Debonded",
        "How many strands are sleeved at both ends, taken from the middle of the row.",
        0,
        200,
        default=0,
    )
    debonded_length: float = size("Debonded length", "Length of each sleeve.", 0, default=0.0)
    harp: float = position(
        "Harp", "How much higher the row is at the ends than at the hold-downs.", default=0.0
    )

    def validate(self) -> None:
        if self.debonded > self.strands:
            raise InputError("exceeds the number of strands in the row", "debonded")
        if self.debonded and not self.debonded_length:
            raise InputError("debonded strands need one", "debonded_length")
        if self.debonded % 2 and not self.strands % 2:
            raise InputError("must be even in a row with no middle strand, to keep it symmetric", "debonded")

    def offsets(self, *, debonded: bool) -> tuple[float, ...]:
        """Positions across the beam of the sleeved strands, or of the others."""
        places = sorted((self.spacing * (n - (self.strands - 1) / 2) for n in range(self.strands)), key=abs)
        if self.strands % 2 and not self.debonded % 2:
            places = [*places[1:], places[0]]
        return tuple(sorted(places[: self.debonded] if debonded else places[self.debonded :]))


@dataclass(frozen=True, kw_only=True)
class Bed(Record):
    """The casting bed of pre-tensioned strands."""

    length: float | None = quantity(
        "Bed length",
        "Length between abutments.",
        units.LENGTH,
        500,
        5e5,
        default=None,
        automatic="the tendon's for the lower force, a long bed for the upper",
    )
    duration: float | None = quantity(
        "Time on the bed",
        "From jacking to release.",
        units.AGE,
        0.1,
        1e3,
        default=None,
        automatic="the age at release",
    )
    heating: float = quantity(
        "Heat curing",
        "Highest curing temperature less that at jacking.",
        units.TEMPERATURE,
        0,
        90,
        default=0.0,
    )
    hold_down: float | None = size(
        "Hold-down",
        "Distance from each end to the hold-down of harped rows.",
        100,
        default=None,
        automatic="0.4 of the length",
    )
