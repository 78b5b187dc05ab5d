"""BPEL's adjustable values. Those marked unconfirmed could not be checked against the code's text."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from prestress_wb.core.codes.common.parameters import CommonParameters, own_rule, unconfirmed
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import choice, factor, flag, quantity


def _stress(label: str, doc: str, low: float, high: float, default: float) -> Any:
    return unconfirmed(label, doc, low, high, default, units.STRESS)


@dataclass(frozen=True, kw_only=True)
class Parameters(CommonParameters):
    strength_law: str = choice(
        "Strength with age", "BPEL 91's law, or the older logarithmic one.", "BPEL91", "logarithmic"
    )
    wire_modulus: float = _stress(
        "Modulus of wire and bar", "Used when a tendon gives none.", 1e5, 2.5e5, 2e5
    )
    factory: bool = flag(
        "Factory product",
        "Made under quality assurance: strands may be jacked higher, and 2/3 fcj is allowed in construction.",
        False,
        unconfirmed=True,
    )
    mean_prestress: bool = flag(
        "Mean prestress",
        "The contract sets Pd = Pm, with compression limits 10 % lower.",
        False,
        unconfirmed=True,
    )
    young_compression: float = unconfirmed(
        "Young concrete", "Compression limit over fcj before 3 days.", 0.3, 0.7, 0.55
    )
    gamma_variable: float = unconfirmed("γQ", "Ultimate factor on the leading variable action.", 1, 2, 1.5)
    gamma_accompanying: float = unconfirmed(
        "γQ, others", "Ultimate factor on the other actions, before ψ0.", 1, 2, 1.3
    )
    road_service: float = unconfirmed("A and Bc in service", "Characteristic over nominal load.", 1, 1.5, 1.2)
    road_ultimate: float = unconfirmed(
        "A and Bc at failure", "Characteristic over nominal load, before γQ.", 1, 1.5, 1.07
    )
    floor_psi0: float = unconfirmed("ψ0 of floors", "Least ψ0 of a floor's imposed load.", 0, 1, 0.77)
    floor_psi1: float = unconfirmed("ψ1 of floors", "Least ψ1 of a floor's imposed load.", 0, 1, 0.75)
    floor_psi2: float = unconfirmed("ψ2 of floors", "Least ψ2 of a floor's imposed load.", 0, 1, 0.65)
    aggregate: float = own_rule(
        "Aggregate",
        "Largest size of the aggregate, for the clear spacing of bars.",
        0,
        63,
        15.0,
        units.LENGTH,
    )
    theta: float = factor("θ", "Factor for the duration of loading in fbu.", 0.85, 1, default=1.0)
    concrete_law: str = choice(
        "Ultimate concrete law",
        "The block gives way to the parabola in pivot C.",
        "parabola-rectangle",
        "block",
    )
    tendon_law: str = choice(
        "Ultimate tendon law",
        "Flat beyond fpe/γp after a knee at 90 %; the same rising to fpr/γp; BPEL's fifth power; or no knee.",
        "flat",
        "rising",
        "fifth power",
        "elastic-plastic",
        unconfirmed=True,
    )
    steel_strain_limit: float = unconfirmed(
        "Pivot A", "Strain that the lowest bonded steel may gain.", 0.005, 0.05, 0.01
    )
    bar_bond: float = unconfirmed("Bond of ribbed bars", "ψs in the bond stress 0.6 ψs² ftj.", 1, 1.5, 1.5)
    creep: float = unconfirmed("Creep", "Factor on (σb + σM) Ep/Eij.", 0.5, 3, 1.0)
    relaxation_share: float = unconfirmed(
        "Relaxation share", "Share of the pure relaxation that is lost.", 0.5, 1, 5 / 6
    )
    mu0_other: float = unconfirmed(
        "μ0", "Relaxation threshold for steel with ρ1000 above 2.5 %.", 0.2, 0.45, 0.3
    )
    early_losses: float = unconfirmed(
        "Early losses",
        "Share of r(t) × the delayed losses that is counted on when service begins.",
        0,
        1,
        1.0,
    )
    pretension_losses: str = choice(
        "Delayed losses of strands", "In one step, or by phases with equivalent time.", "one step", "phases"
    )
    release_exponent: float = unconfirmed("Release exponent", "n in ki = 4 (σb/fcj - 0.5)^n.", 1, 2, 2.0)
    transfer_diameters: float = unconfirmed(
        "Transfer length", "lcs in diameters for seven-wire strand; wire takes 4/3 of it.", 40, 150, 75.0
    )
    flexural_bond: float = unconfirmed(
        "Flexural bond",
        "Bond beyond the transfer length, as a share of the mean bond within it.",
        0.1,
        1,
        0.4,
    )
    rare_bar_stress: float = _stress(
        "Class III bars, rare", "Limit for η = 1; it is multiplied by η.", 50, 400, 150.0
    )
    rare_bar_factor: float = unconfirmed("Class III bars, bond", "k in the limit k √(η ftj).", 50, 200, 110.0)
    frequent_bar_stress: float = _stress(
        "Class III bars, frequent", "Limit in the cover section.", 20, 300, 60.0
    )
    rare_tendon_rise: float = unconfirmed(
        "Class III tendons, rare", "Limit on the stress rise, over fpr.", 0.02, 0.2, 0.1
    )
    frequent_tendon_rise: float = _stress(
        "Class III tendons, frequent", "Limit on the stress rise.", 20, 300, 100.0
    )
    shear_normal_factor: float = unconfirmed("Service shear", "k in the bracket ftj + k σx.", 0.5, 1, 2 / 3)
    minimum_stirrups: float = _stress("Least stirrups", "Lowest At fe / (γs bn s).", 0.2, 2, 0.6)
    transverse_skin: float = quantity(
        "Transverse skin steel",
        "Least links along each face of a section over 400 mm.",
        units.AREA_PER_LENGTH,
        0,
        2000,
        default=200.0e-3,
        unconfirmed=True,
    )
    bearing_cover: float = unconfirmed(
        "Least bottom tie", "k in the least tie 0.04 (5 - 4k) R of a post-tensioned end.", 0, 1, 0.0
    )
    bearing_pressure: float = unconfirmed(
        "Bearing pressure", "Limit over a support, as a multiple of fcj/γb.", 0.5, 3, 1.3
    )
    spread_on_plates: bool = flag(
        "Forces spread on plates",
        "In the general equilibrium, each anchor's force is spread over its plate and not at a point.",
        True,
        unconfirmed=True,
    )
    tie_back: float = unconfirmed(
        "Tie-back", "Share of the force of an anchor inside the beam that bars must hold back.", 0, 1, 0.25
    )
    link_mandrel: float = unconfirmed("Mandrel of links", "In bar diameters.", 3, 12, 4.0)
    bar_mandrel: float = unconfirmed("Mandrel of other bars", "In bar diameters.", 4, 20, 10.0)
    link_hook: float = unconfirmed(
        "Hooks of links", "Straight length after a right angle, in diameters.", 5, 30, 15.0
    )
    loop_anchorage: float = unconfirmed(
        "Anchorage of a loop", "As a share of the straight anchorage length.", 0.2, 1, 0.4
    )
    lap_length: float = unconfirmed("Laps", "As a multiple of the straight anchorage length.", 1, 3, 1.5)
