"""Values that no real beam has, though no unit explains them."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.message import Message
from prestress_wb.core.model import Model, Tendon
from prestress_wb.core.slips.scale import Scale
from prestress_wb.core.slips.slip import Slip, Subject

_STRONGEST = {"strand": 2400, "wire": 2100, "bar": 1400}
_LEAST_FRICTION = 0.05
_LEAST_SHRINKAGE = 2e-5
_LEAST_RELAXATION = 0.5


def _too(kind: str, subject: Subject, key: str, value: float, usual: str) -> Slip:
    sentence = Message(
        "{place} = {value:g} is unlikely: {usual}.", place=subject.place(key), value=value, usual=usual
    )
    return Slip(kind, sentence)


def of_tendon(tendon: Tendon, scale: Scale) -> Iterator[Slip]:
    """A loss that is typed as nil was meant; one that is ten times too small was not."""
    subject = Subject("tendon", tendon.name)
    if tendon.fpk > (most := _STRONGEST[tendon.form]):
        usual = Message("no prestressing steel of this form is stronger than {most} MPa", most=most)
        yield _too("material", subject, "fpk", tendon.fpk, usual)
    if tendon.kind == "post-tensioned" and 0 < tendon.friction < _LEAST_FRICTION:
        yield _too("material", subject, "friction", tendon.friction, Message("ducts have 0.1 to 0.3"))
    if 0.2 <= tendon.relaxation < _LEAST_RELAXATION:
        yield _too("material", subject, "relaxation", tendon.relaxation, Message("steel relaxes by 1 to 8 %"))


def of_concretes(model: Model, scale: Scale) -> Iterator[Slip]:
    for key, concrete in (("concrete", model.concrete), ("topping", model.topping)):
        if concrete and concrete.shrinkage and concrete.shrinkage < _LEAST_SHRINKAGE:
            usual = Message("concrete shrinks by 0.0001 to 0.0006")
            yield _too("material", Subject(key), "shrinkage", concrete.shrinkage, usual)
    if model.concrete.unit_weight or model.composite:
        return
    given = 0.0
    for load in model.loads:
        start, end = model.extent(load)
        if load.case == "permanent":
            given += (load.point or 0) + (load.uniform or 0) * (end - start)
    # Lightweight concrete may weigh little more than half as much.
    if given < scale.weight / 2:
        usual = Message("the permanent loads are too small to stand for the beam's own weight")
        yield _too("weight", Subject("concrete"), "unit_weight", 0, usual)
