"""What a pre-tensioned strand loses between its jack and the bed's far abutment."""

from __future__ import annotations

import math
from typing import NamedTuple

from prestress_wb.core.codes.common.parameters import CommonParameters
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.actions import THERMAL_EXPANSION
from prestress_wb.core.mechanics.cables import Cable
from prestress_wb.core.mechanics.friction import LiveEnd

LIFE_HOURS = 500_000.0
_HEATED_HOURS = 24


class OnBed(NamedTuple):
    friction: float
    anchor_set: float
    heat: float
    hours: float
    """Of relaxation before release, as if at 20 °C."""
    live_end: LiveEnd


def on_bed(
    cable: Cable,
    jacking: float,
    modulus: float,
    age: float,
    parameters: CommonParameters,
    usual_length: float = 0.0,
) -> OnBed:
    """`usual_length` serves if the bed is not given."""
    tendon, axis, bed = cable.tendon, cable.trajectory, cable.tendon.bed
    where = f'tendon "{tendon.name}"'
    length = bed.length or max(usual_length, axis.length)
    if length < axis.end - axis.start - 1:
        raise InputError("is shorter than the strands", where, "bed", "length")
    turned = float(axis.turned(axis.joints[-1:])[0])
    kept = (1 - parameters.bed_friction) * math.exp(-parameters.harp_friction * turned)
    anchor_set = tendon.anchor_set * modulus / length
    if anchor_set >= kept * jacking:
        raise InputError("is more than the elongation: the strands would go slack", where, "anchor_set")
    hours = 24 * (bed.duration or age)
    hours += (parameters.heat_ageing**bed.heating - 1) * min(hours, _HEATED_HOURS)
    drawn = kept * jacking * length / modulus
    return OnBed(
        (1 - kept) * jacking,
        anchor_set,
        parameters.heat_loss * modulus * THERMAL_EXPANSION * bed.heating,
        min(hours, LIFE_HOURS),
        LiveEnd("start", jacking * cable.area, drawn, drawn - tendon.anchor_set, length),
    )
