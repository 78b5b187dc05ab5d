"""What the note must tell its reader about the checks of a composite girder."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Formula
from prestress_wb.core.composite.girder import Girder
from prestress_wb.core.composite.state import State
from prestress_wb.core.message import Message
from prestress_wb.core.model.units import LENGTH, NUMBER, STRESS


def material_values(state: State) -> Iterator[Formula]:
    girder, slab = state.girder, state.ageing.slab
    yield Formula("fy", girder.steel.fy, STRESS, meaning="Yield stress")
    yield Formula("Ea", girder.steel.modulus, STRESS, meaning="Modulus of the steel girder")
    yield Formula("fc", state.model.concrete.fck, STRESS, meaning="Compressive strength")
    yield Formula("Ec", girder.slab_modulus, STRESS, meaning="Instantaneous modulus")
    yield Formula("Ev", slab.modulus, STRESS, meaning="Long-term modulus")
    yield Formula("εr", slab.shrinkage, NUMBER, meaning="Final shrinkage")
    yield Formula("beff", float(girder.slab_width.min()), LENGTH, meaning="Least effective width of the slab")


def warnings(girder: Girder, slender: Array) -> Iterator[str]:
    if slender.any():
        yield Message(
            "Between x = {start:.2f} and {end:.2f} m, some sections are too slender for plastic resistance;"
            " their elastic resistance is checked instead.",
            start=girder.x[slender][0] / 1000,
            end=girder.x[slender][-1] / 1000,
        )
    if girder.rules.gamma_concrete == 1:
        yield (
            "The slab's strength carries no partial factor, as in the method's paper. Eurocode 4 takes 1.5 "
            "on concrete and 1.15 on bars: set them in the section's rules."
        )


def assumptions(girder: Girder) -> Iterator[str]:
    yield (
        "A composite girder is checked by the simplified method of Aribert, Hamadeh and Chabrolin (IABSE "
        "Reports 60, 1990), whatever the beam's code. The tendons' losses follow EN 1992-1-1."
    )
    yield (
        "The girder is propped until the slab has hardened, so the two carry every load together, with no "
        "slip."
    )
    yield "Section properties are in units of steel. The slab carries no tension."
    if girder.cracked.any():
        yield Message(
            "Moments are elastic, with no redistribution, and the slab cracked over {share:.0f} % of each "
            "span beside the supports that hold a moment.",
            share=100 * girder.rules.cracked_share,
        )
    yield (
        "Service stresses are checked with the short-term modulus, then after the slab's creep and shrinkage."
    )
    if len(girder.cables):
        yield "External tendons rub only on their deviators, with no wobble, and gain no stress at failure."
        yield "The tendons' gain of stress under load counts only where it does harm."
        yield Message(
            "Between deviators the lever arm is reduced by the girder's deflection; at the ultimate state, "
            "that under the loads is taken as {factor:g} times the elastic one.",
            factor=girder.rules.ultimate_deflection,
        )
