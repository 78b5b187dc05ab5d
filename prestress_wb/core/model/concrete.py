"""The concrete of the beam, and that of a slab cast on it."""

from __future__ import annotations

from dataclasses import dataclass

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import (
    Record,
    choice,
    factor,
    flag,
    quantity,
    size,
)


@dataclass(frozen=True, kw_only=True)
class Concrete(Record):
    fck: float = quantity(
        "Strength",
        "Characteristic cylinder strength at 28 days (fc28).",
        units.STRESS,
        12,
        120,
        notation="concrete",
    )
    stressing_age: float = quantity(
        "Stressing age",
        "Age when tendons are stressed or strands released.",
        units.AGE,
        0.25,
        1e4,
        default=14.0,
    )
    service_age: float = quantity(
        "Service age",
        "Age when the beam enters service, with only part of its delayed losses.",
        units.AGE,
        1,
        1e5,
        default=90.0,
    )
    unit_weight: float = quantity(
        "Unit weight", "Gives the self-weight; 0 leaves it out.", units.UNIT_WEIGHT, 0, 60, default=25e-6
    )
    shrinkage: float | None = factor(
        "Shrinkage",
        "BPEL's final shrinkage strain.",
        0,
        2e-3,
        default=None,
        automatic="the code's, from the humidity",
        code="BPEL91",
    )
    cement: str = choice(
        "Cement", "Eurocode 2 class: normal, slow or rapid hardening.", "N", "S", "R", code="EC2"
    )
    curing: float = quantity(
        "Curing", "Age when drying starts, for Eurocode 2.", units.AGE, 0, 365, default=3.0, code="EC2"
    )
    humidity: float = quantity(
        "Humidity", "Relative humidity of the air.", units.PERCENT, 20, 100, default=70.0
    )
    modulus: float | None = quantity(
        "Modulus",
        "Instantaneous modulus at 28 days.",
        units.STRESS,
        5e3,
        1e5,
        default=None,
        automatic="the code's",
    )
    stressing_strength: float | None = quantity(
        "Strength at stressing",
        "Strength specified for stressing or release, as reached by heat curing.",
        units.STRESS,
        5,
        120,
        default=None,
        automatic="the code's, from the age",
        notation="concrete",
    )

    def validate(self) -> None:
        if (self.stressing_strength or 0) > self.fck:
            raise InputError("exceeds the strength at 28 days", "stressing_strength")


@dataclass(frozen=True, kw_only=True)
class Topping(Record):
    """A slab cast on the precast beam, which then works with it."""

    width: float = size("Width", "Width of slab that this beam carries.", 20)
    thickness: float = size("Thickness", "Thickness of the slab above the beam.", 20)
    fck: float = quantity(
        "Strength",
        "Strength of the slab at 28 days.",
        units.STRESS,
        12,
        120,
        default=30.0,
        notation="concrete",
    )
    age: float = quantity(
        "Casting age", "The beam's age when the slab is cast.", units.AGE, 1, 1e4, default=60.0
    )
    propped: bool = flag("Propped", "The beam is propped until the slab has hardened.", False)
    shrinkage: float = factor("Shrinkage", "Final shrinkage strain of the slab.", 0, 2e-3, default=3e-4)
    interface: str = choice(
        "Interface", "Finish of the beam's top face.", "smooth", "very smooth", "rough", "indented"
    )
    transverse_bars: float | None = quantity(
        "Transverse bars",
        "Bars across the slab, top and bottom together, that are there for the shear beside the beam.",
        units.AREA_PER_LENGTH,
        0,
        1e5,
        default=None,
        automatic="what that shear needs, as the note and drawings state",
    )
