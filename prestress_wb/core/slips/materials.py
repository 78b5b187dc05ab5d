"""Weights in tonnes and stresses in ksi."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.model import Composite, Concrete
from prestress_wb.core.model.shapes import Shape
from prestress_wb.core.model.units import STRESS, UNIT_WEIGHT
from prestress_wb.core.slips.slip import Slip, Subject


def of_materials(concrete: Concrete, shape: Shape) -> Iterator[Slip]:
    subject = Subject("concrete")
    yield from _of_weight(subject, concrete.unit_weight, 8e-6, 60e-6)
    if isinstance(shape, Composite):
        yield from _of_weight(Subject("section.girder"), shape.girder.unit_weight, 20e-6, 200e-6)
    strength = concrete.stressing_strength
    if strength and strength < 9 and strength * STRESS.others["ksi"] <= concrete.fck:
        yield subject.misread("stress", "stressing_strength", [strength], STRESS, "ksi")
    if concrete.modulus and concrete.modulus < 8000:
        yield subject.misread("stress", "modulus", [concrete.modulus], STRESS, "ksi")


def _of_weight(subject: Subject, weight: float, least: float, most: float) -> Iterator[Slip]:
    if 0 < weight < least:
        number = weight / UNIT_WEIGHT.scale
        fitting = (
            symbol
            for symbol in ("kcf", "MN/m³", "N/mm³")
            if 2 * least <= number * UNIT_WEIGHT.others[symbol] <= most
        )
        yield subject.misread("weight", "unit_weight", [weight], UNIT_WEIGHT, next(fitting, "t/m³"))
