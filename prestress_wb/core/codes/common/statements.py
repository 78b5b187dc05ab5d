"""What the note must tell its reader, whatever the code."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.mechanics.stages import MATURE_AGE
from prestress_wb.core.message import Message, titled
from prestress_wb.core.model.units import NUMBER, STRESS


def concrete_values(state: State) -> Iterator[Formula]:
    young = {stage.age: stage.title for stage in reversed(state.stages) if stage.age < MATURE_AGE}
    names = "Compressive strength", "Tensile strength", "Instantaneous modulus"
    for age, when in sorted({**young, MATURE_AGE: "28 days"}.items()):
        for symbol, value, what in zip(state.concrete_symbols, state.concrete_at(age), names, strict=True):
            yield Formula(symbol, value, STRESS, meaning=titled(what, when))
    yield Formula("Ev", state.creep_ratio * state.concrete.modulus, STRESS, meaning="Long-term modulus")
    yield Formula("εr", state.shrinkage_after(0), NUMBER, meaning="Final shrinkage")


def assumptions(state: State) -> Iterator[str]:
    yield (
        "Sections stay plane. Stiffness and self-weight come from the gross section; shear strain is ignored."
    )
    yield (
        "Only the self-weight, and permanent loads given an earlier age, are in place when the "
        "tendons are stressed."
    )
    yield (
        "Vertical loads act through the shear centre. Variable loads are placed span by span where "
        "they do harm."
    )
    yield (
        "Deflections take the long-term modulus for lasting loads; expect real cambers to scatter "
        "widely about them."
    )
    if state.model.topping:
        yield (
            "The topping stays uncracked. All delayed losses of the tendons stressed before it act on"
            " the precast section, and creep does not move stress between the two concretes."
        )
    if any(None in (layer.start, layer.end) for layer in state.model.bars):
        yield "Layers of bars with no start or end are fully anchored at the beam's ends, by hooks or plates."
    if state.upper_prestress is not state.prestress:
        yield "The bed is not given: it is taken short for the lower force, and long for the upper."
    if state.in_turn:
        yield (
            "The tendons of one day are stressed in the order listed. Until they lift the beam, its formwork "
            "carries the rest of its weight."
        )
    if state.member.cables.external.any():
        yield "External tendons rub only on their deviators, with no wobble, and gain no stress at failure."
    if not state.member.structure.determinate:
        yield (
            "The beam is continuous from its first stressing. Moments are elastic, with no "
            "redistribution, and include the secondary moments of the prestress."
        )


def warnings(state: State, checks: Iterable[Check]) -> Iterator[str]:
    yield from (check.reason for check in checks if check.id == "shear.topping_ties" and check.reason)
    for item in state.model.traffic:
        if item.system == "Bc" and item.share_given:
            yield Message(
                "{name}: its share of {share:g} must include the class factor and the dynamic factor.",
                name=item.name,
                share=item.share,
            )
