"""What the exposure class asks: cover (EN 1992-1-1, 4.4.1), strength (annex E) and cracks (7.2, 7.3.1)."""

from __future__ import annotations

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.ec2.parameters import Parameters
from prestress_wb.core.message import Message
from prestress_wb.core.model import Beam, Model
from prestress_wb.core.model.units import STRESS

_SEVERITY = {
    "X0": 0,
    "XC1": 1,
    "XC2": 2,
    "XC3": 2,
    "XC4": 3,
    "XD1": 4,
    "XS1": 4,
    "XD2": 5,
    "XS2": 5,
    "XD3": 6,
    "XS3": 6,
}
_S4_COVER = (10, 15, 25, 30, 35, 40, 45)
_INDICATIVE_STRENGTH = {
    "none": 12, "X0": 12, "XC1": 20, "XC2": 25, "XC3": 30, "XC4": 30, "XD1": 30, "XD2": 30, "XD3": 35,
    "XS1": 30, "XS2": 35, "XS3": 35, "XF1": 30, "XF2": 25, "XF3": 30, "XF4": 30,
}  # fmt: skip
"""fck of table E.1N. It has no XF4, which is given that of XF3."""


def durability_cover(beam: Beam, parameters: Parameters, *, prestressing: bool) -> float:
    """cmin,dur: tables 4.4N and 4.5N step by 5 mm a structural class, and by 10 mm for prestressing steel."""
    severity = _SEVERITY[beam.exposure]
    base = _S4_COVER[severity] + 10 * (prestressing and severity > 0)
    return max(base + 5 * (parameters.structural_class - 4), 15 if prestressing and severity else 10)


def coarse_allowance(parameters: Parameters) -> float:
    """What coarse aggregate adds to the cover for bond (table 4.2)."""
    return 5.0 if parameters.aggregate > 32 else 0.0


def decompression_combination(beam: Beam) -> str | None:
    severity = _SEVERITY[beam.exposure]
    return None if severity < 2 else "quasi_permanent" if severity < 4 else "frequent"


def decompression_depth(model: Model, parameters: Parameters) -> float:
    if parameters.decompression_depth is not None:
        return parameters.decompression_depth
    return 100.0 if model.road_bridge else 25.0


def unbonded_crack_width(model: Model, parameters: Parameters) -> float:
    if parameters.crack_width is not None:
        return parameters.crack_width
    return 0.4 if not model.road_bridge and _SEVERITY[model.beam.exposure] < 2 else 0.3


def frost_class(model: Model) -> str:
    """Concrete that stands in the rain may freeze, unless the user says that it does not."""
    return model.beam.frost or ("XF1" if model.road_bridge or model.beam.exposure == "XC4" else "none")


def limits_compression(model: Model) -> bool:
    """Whether cracks along the beam would harm its durability (7.2)."""
    return model.beam.exposure.startswith(("XD", "XS")) or frost_class(model) != "none"


def strength_check(model: Model, x: Array) -> Check:
    least = max(_INDICATIVE_STRENGTH[model.beam.exposure], _INDICATIVE_STRENGTH[frost_class(model)])
    weak = model.concrete.fck < least
    return Check(
        "durability.strength",
        "Strength for the exposure",
        "EN 1992-1-1, annex E",
        x,
        Formula("fck", model.concrete.fck, STRESS, meaning="Compressive strength"),
        Formula("fck_min", least, STRESS, meaning="Indicative strength for the exposure classes"),
        at_least=True,
        reason=Message("Use a concrete of at least {least} MPa.", least=least) if weak else "",
        detailing=True,
    )
