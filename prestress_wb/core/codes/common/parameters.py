"""Adjustable values that every code has."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from prestress_wb.core.model import units
from prestress_wb.core.model.fields import Record, factor, quantity
from prestress_wb.core.provenance import Provenance


def unconfirmed(
    label: str, doc: str, low: float, high: float, default: float, unit: units.Unit = units.NUMBER
) -> Any:
    return quantity(label, doc, unit, low, high, default=default, unconfirmed=True)


def own_rule(
    label: str, doc: str, low: float, high: float, default: float, unit: units.Unit = units.NUMBER
) -> Any:
    """A value that no code gives."""
    return quantity(label, doc, unit, low, high, default=default, unconfirmed=True, source=Provenance.OWN)


@dataclass(frozen=True, kw_only=True)
class CommonParameters(Record):
    gamma_permanent: float = unconfirmed("γG", "Ultimate factor on permanent loads that do harm.", 1, 2, 1.35)
    gamma_concrete: float = factor("γ concrete", "Partial factor on concrete.", 1, 2, default=1.5)
    gamma_steel: float = factor("γ steel", "Partial factor on bars and tendons.", 1, 2, default=1.15)
    bed_friction: float = unconfirmed(
        "Friction on the bed", "Share of the jacking stress lost.", 0, 0.2, 0.01
    )
    harp_friction: float = unconfirmed(
        "Friction of harped strands", "Coefficient per radian at hold-downs; best found by test.", 0, 1, 0.25
    )
    heat_loss: float = unconfirmed(
        "Heat curing loss", "Factor on Ep × 1e-5 × the rise in temperature.", 0, 1, 0.9
    )
    heat_ageing: float = unconfirmed(
        "Heat and relaxation",
        "Relaxation on a heated bed runs this much faster for each kelvin.",
        1,
        1.3,
        1.14,
    )
    strand_spacing: float = unconfirmed(
        "Spacing of strands", "Least clear distance, in diameters.", 1, 5, 2.0
    )
    kink_tolerance: float = own_rule(
        "Kink tolerance", "How far a duct may stray from a drawn kink to round it.", 0, 50, 5.0, units.LENGTH
    )
    straight_tolerance: float = own_rule(
        "Straightness",
        "How far a duct may stray from an anchor's axis within its straight length.",
        1,
        50,
        10.0,
        units.LENGTH,
    )
    longest_bed: float = own_rule(
        "Longest bed",
        "Gives the upper force of strands whose bed is not known.",
        1e4,
        5e5,
        2e5,
        units.LENGTH,
    )
    duct_fill: float = unconfirmed(
        "Duct fill",
        "Most steel over the area of a grouted duct, for several strands or wires.",
        0.3,
        0.75,
        0.5,
    )
    deepest_recess: float = own_rule(
        "Deepest recess", "How far a jack can reach into the end of the beam.", 0, 2000, 1000.0, units.LENGTH
    )
    buckling_margin: float = own_rule(
        "Buckling margin",
        "Elastic moment of lateral buckling over the design moment that screens buckling out.",
        2,
        20,
        4.0,
    )
    sweep: float = unconfirmed("Sweep", "A lifted beam's length over its sideways bow.", 100, 5000, 960.0)
    tipping_heavier: float = unconfirmed(
        "γG, tipping", "Factor on the weight that tips the beam, for static equilibrium.", 1, 1.5, 1.1
    )
    tipping_lighter: float = unconfirmed(
        "γG, holding", "Factor on the weight that holds it down, for static equilibrium.", 0.5, 1, 0.9
    )
    curvature_shear: float = own_rule(
        "Curved ducts", "Shear over fctd that holds a curved duct without ties.", 0.1, 1, 0.5
    )
