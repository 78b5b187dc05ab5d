"""Where each rule comes from. A rule of mixed origin is given its weakest."""

from __future__ import annotations

from fnmatch import fnmatchcase

from prestress_wb.core.check import Check
from prestress_wb.core.model import Model
from prestress_wb.core.model.fields import Record, specs
from prestress_wb.core.provenance import Provenance

READ = Provenance.READ
SECOND_HAND = Provenance.SECOND_HAND
RECALLED = Provenance.RECALLED
OWN = Provenance.OWN
MECHANICS = Provenance.MECHANICS

Rules = tuple[tuple[Provenance, str], ...]
"""Patterns of check ids. The first that matches counts."""

_EVERY_CODE: Rules = (
    (MECHANICS, "layout.clash layout.bar_clash layout.bar_recess layout.bar_overlap layout.external_clash"),
    (MECHANICS, "layout.stiffener_clash layout.strand_* support.uplift"),
    (RECALLED, "layout.duct_fill layout.radius stability.lifting stability.equilibrium"),
    (OWN, "input.* local.* stability.* *.skipped layout.jack_access layout.straight_length"),
    (OWN, "anchorage.edge_distance anchorage.spacing anchorage.tie_back anchorage.deviators"),
    (OWN, "bending.steel.* bending.biaxial bending.deep_beam bending.second_order bending.warning"),
    (OWN, "stress.discontinuity stress.early_service stress.fatigue stress.steel_fatigue"),
    (OWN, "stress.propped deflection.springs"),
    (OWN, "shear.opening shear.fatigue crack.control crack.slab deflection.construction deflection.variable"),
    (READ, "shear.flange_* shear.topping_* shear.interface*"),
    (READ, "layout.bar_spacing layout.bar_pitch layout.layer_fit"),
)
_BY_CODE: dict[str, Rules] = {
    "EC2": (
        (OWN, "stress.*.tension stress.*.topping_tension stress.fatigue.tendons anchorage.strand_end"),
        (OWN, "stress.quasi_permanent.*compression crack.quasi_permanent.concrete"),
        (OWN, "anchorage.equilibrium* anchorage.spalling"),
        (RECALLED, "bending.robustness anchorage.compression anchorage.surface anchorage.bursting"),
        (READ, "stress.* crack.* bending.* shear.* support.* layout.* durability.* anchorage.bearing"),
        (READ, "deflection.long_term deflection.after_finishes"),
    ),
    "BPEL91": (
        (OWN, "deflection.* crack.skin_spread"),
        (RECALLED, "crack.*.bars crack.*.tendons support.pressure layout.bar_bends"),
        (SECOND_HAND, "shear.*struts shear.*stirrups shear.minimum shear.spacing shear.transverse_skin"),
        (RECALLED, "shear.* bending.*"),
        (SECOND_HAND, "stress.* crack.* support.* anchorage.* layout.* durability.*"),
    ),
    "composite": (
        (READ, "layout.jacking_stress"),
        (OWN, "deflection.* layout.* stress.rare.tendon"),
        (SECOND_HAND, "stress.* bending.sagging bending.hogging"),
        (RECALLED, "bending.* shear.* support.*"),
    ),
}


def source_of_check(model: Model, check: Check) -> Provenance:
    """A check that no pattern names is never taken for a read one."""
    for source, patterns in (*_EVERY_CODE, *_BY_CODE["composite" if model.composite else model.ruling_code]):
        if any(fnmatchcase(check.id, pattern) for pattern in patterns.split()):
            return source
    return OWN


def source_of_parameter(record: Record, name: str) -> Provenance:
    """For the `Parameters` of a code, or the rules of a composite girder."""
    spec = specs(type(record))[name]
    return spec.source or (RECALLED if spec.unconfirmed else getattr(record, "source", SECOND_HAND))
