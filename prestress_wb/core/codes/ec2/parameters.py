"""Nationally determined values, with the recommended ones as defaults, and the program's own choices."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from prestress_wb.core.codes.common.parameters import CommonParameters, own_rule, unconfirmed
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import choice, count, factor, flag, quantity
from prestress_wb.core.provenance import Provenance


def _share(label: str, doc: str, default: float) -> Any:
    return factor(label, doc, 0.3, 1, default=default)


def _length(label: str, doc: str, high: float, default: float | None, **more: Any) -> Any:
    return quantity(label, doc, units.LENGTH, 0, high, default=default, **more)


@dataclass(frozen=True, kw_only=True)
class Parameters(CommonParameters):
    source = Provenance.READ
    """Of the values that do not name another."""

    gamma_permanent: float = factor(
        "γG",
        "Ultimate factor on permanent loads that do harm.",
        1,
        2,
        default=1.35,
        source=Provenance.SECOND_HAND,
    )
    gamma_variable: float = factor(
        "γQ", "Ultimate factor on variable loads.", 1, 2, default=1.5, source=Provenance.SECOND_HAND
    )
    gamma_traffic: float = factor(
        "γQ, traffic",
        "Ultimate factor on the traffic of a road bridge.",
        1,
        2,
        default=1.35,
        source=Provenance.SECOND_HAND,
    )
    alpha_cc: float = factor("αcc", "Factor on the design compressive strength (3.1.6).", 0.8, 1, default=1.0)
    alpha_ct: float = factor("αct", "Factor on the design tensile strength (3.1.6).", 0.8, 1, default=1.0)
    tendon_law: str = choice(
        "Ultimate tendon law", "The top branch of the design diagram (3.3.6).", "flat", "inclined"
    )
    tendon_strain_limit: float = factor(
        "εud", "Strain at the end of the inclined branch (3.3.6).", 0.01, 0.045, default=0.02
    )
    unbonded_gain: float = quantity(
        "Δσp,ULS",
        "Stress that an internal unbonded tendon gains at failure (5.10.8).",
        units.STRESS,
        0,
        300,
        default=100.0,
    )
    jacking_breaking: float = _share("k1, jacking", "Highest jacking stress over fpk (5.10.2.1).", 0.8)
    jacking_proof: float = _share("k2, jacking", "Highest jacking stress over fp0.1k (5.10.2.1).", 0.9)
    initial_breaking: float = _share("k7, initial", "Highest stress after transfer over fpk (5.10.3).", 0.75)
    initial_proof: float = _share("k8, initial", "Highest stress after transfer over fp0.1k (5.10.3).", 0.85)
    grouted_scatter: float = factor(
        "r, grouted", "rsup - 1 and 1 - rinf of grouted tendons (5.10.9).", 0, 0.2, default=0.1
    )
    other_scatter: float = factor(
        "r, others", "The same for pre-tensioned and unbonded tendons (5.10.9).", 0, 0.2, default=0.05
    )
    transfer_compression: float = _share(
        "Compression at transfer", "Over fck(t); up to 0.7 for pre-tension if justified (5.10.2.2).", 0.6
    )
    transfer_tension: float = own_rule(
        "Tension at transfer",
        "Over fctm(t): the program keeps the beam uncracked until service.",
        0,
        1.5,
        1.0,
    )
    characteristic_compression: float = _share(
        "k1, concrete",
        "Compression over fck under the characteristic combination, in XD, XF or XS (7.2).",
        0.6,
    )
    lasting_compression: float = _share(
        "k2, concrete", "Lasting compression over fck beyond which creep grows faster (3.1.4, 7.2).", 0.45
    )
    highest_lasting_compression: float = own_rule(
        "Highest lasting compression", "Over fck: beyond it the creep is taken as unknown.", 0.3, 0.8, 0.6
    )
    heat_loss: float = factor(
        "Heat curing loss", "Factor on Ep × 1e-5 × the rise in temperature (10.5.2).", 0, 1, default=0.5
    )
    strand_spacing: float = factor(
        "Spacing of strands", "Least clear distance, in diameters (8.10.1.2).", 1, 5, default=2.0
    )
    inspectable_tendons: bool = flag(
        "Tendons known to be reliable",
        "They can be inspected or are proved reliable, so grouted ones count as least steel (5.10.1).",
        False,
    )
    bar_stress: float = _share(
        "k3, bars", "Tension over fyk under the characteristic combination (7.2).", 0.8
    )
    tendon_stress: float = _share(
        "k5, tendons", "Mean stress over fpk under the characteristic combination (7.2).", 0.75
    )
    bonded_crack_width: float = _length(
        "wmax, bonded", "With bonded tendons, under the frequent combination (7.3.1).", 1, 0.2
    )
    crack_width: float | None = _length(
        "wmax, others",
        "Without bonded tendons, under the quasi-permanent combination (7.3.1).",
        1,
        None,
        automatic="0.3 mm; 0.4 mm for a building in X0 or XC1",
    )
    decompression_depth: float | None = _length(
        "Decompression",
        "Depth of compressed concrete around bonded tendons (7.3.1).",
        300,
        None,
        automatic="25 mm; 100 mm for a bridge",
        source=Provenance.SECOND_HAND,
    )
    crack_cover_factor: float = factor("k3, crack spacing", "Factor on the cover (7.3.4).", 0, 5, default=3.4)
    crack_bond_factor: float = factor("k4, crack spacing", "Factor on φ/ρ (7.3.4).", 0.1, 1, default=0.425)
    fatigue: bool = flag("Fatigue in buildings", "Make the fatigue checks for a building too.", False)
    fatigue_bar_range: float = quantity(
        "k1, fatigue of bars",
        "Stress range under the frequent combination (6.8.6).",
        units.STRESS,
        10,
        200,
        default=70.0,
    )
    fatigue_tendon_range: float = own_rule(
        "Fatigue of tendons",
        "Stress range allowed where the section cracks; 6.8.6 gives a simple limit for bars alone.",
        10,
        200,
        70.0,
        units.STRESS,
    )
    fatigue_concrete: float = _share("k1, fatigue of concrete", "Factor in fcd,fat (6.8.7).", 0.85)
    shear_factor: float = factor(
        "CRd,c γc", "Factor in the shear resistance without links (6.2.2).", 0.1, 0.25, default=0.18
    )
    shear_normal_factor: float = factor(
        "k1, shear", "Factor on the mean compression (6.2.2).", 0, 0.3, default=0.15
    )
    least_shear_factor: float = factor("vmin", "Factor in vmin (6.2.2).", 0.01, 0.06, default=0.035)
    flattest_strut: float = factor("cot θ, greatest", "Flattest struts in webs (6.2.3).", 1, 3, default=2.5)
    steepest_strut: float = factor("cot θ, least", "Steepest struts in webs (6.2.3).", 1, 3, default=1.0)
    plastic_ducts: bool = flag(
        "Plastic ducts", "Grouted ducts are plastic, and take 1.2 diameters from a web (6.2.3).", False
    )
    least_depth: float = own_rule(
        "Least effective depth",
        "d in shear is at least this share of the depth, since the links reach the corner bars.",
        0.5,
        0.95,
        0.8,
    )
    least_links: float = factor("ρw,min", "Factor on √fck / fyk (9.2.2).", 0.04, 0.2, default=0.08)
    flange_shear_without_ties: float = factor(
        "k, flanges", "Shear over fctd that needs no extra ties (6.2.4).", 0, 1, default=0.4
    )
    widest_links: float = factor(
        "sl,max", "Widest spacing of links along the beam, over d (9.2.2).", 0.3, 1, default=0.75
    )
    widest_legs: float = _length(
        "st,max", "Widest spacing of legs across a web, and no more than 0.75 d (9.2.2).", 1000, 600.0
    )
    uncracked_tension: float = factor(
        "σct,p",
        "Tension over fctm below which a prestressed beam needs no steel for cracking (7.3.2).",
        0,
        1,
        default=1.0,
    )
    least_steel: float = factor("As,min", "Factor on fctm / fyk (9.2.1.1).", 0.1, 0.5, default=0.26)
    most_steel: float = factor("As,max", "Share of the concrete's area (9.2.1.1).", 0.01, 0.08, default=0.04)
    steel_at_supports: float = factor(
        "β2", "Share of a span's bottom bars that reaches its supports (9.2.1.4).", 0, 1, default=0.25
    )
    pressed_node: float = factor(
        "k1, nodes", "Factor on ν' fcd over an inner bearing (6.5.4).", 0.5, 1.5, default=1.0
    )
    tied_node: float = factor(
        "k2, nodes", "Factor on ν' fcd over an end bearing (6.5.4).", 0.5, 1.5, default=0.85
    )
    gamma_local: float = factor(
        "γP,unfav", "Factor on the prestress for local effects (2.4.2.2).", 1, 1.5, default=1.2
    )
    anchorage_bar_stress: float = quantity(
        "Bars behind anchors",
        "Stress up to which their crack width needs no check (8.10.3).",
        units.STRESS,
        100,
        300,
        default=300.0,
    )
    bridge_anchorage_bar_stress: float = unconfirmed(
        "Bars behind anchors, bridges", "The same limit in EN 1992-2 (8.10.3).", 100, 300, 250.0, units.STRESS
    )
    prism_compression: float = unconfirmed(
        "Compression behind anchors",
        "Over fck(t), on the rectangle of each anchor (EN 1992-2, annex J).",
        0.3,
        1,
        0.6,
    )
    least_bursting: float = unconfirmed(
        "Least bursting steel", "Share of an anchor's force (EN 1992-2, annex J).", 0, 0.5, 0.15
    )
    spalling: float = unconfirmed(
        "Spalling steel", "Share of an anchor's force (EN 1992-2, annex J).", 0, 0.2, 0.03
    )
    strand_splitting: float = own_rule(
        "Splitting at strand ends", "Share of the strands' force; the code gives no figure.", 0, 0.2, 0.04
    )
    tie_back: float = own_rule(
        "Tie-back", "Share of the force of an anchor inside the beam that bars must hold back.", 0, 1, 0.25
    )
    structural_class: int = count("Structural class", "S1 to S6, for the cover (4.4.1.2).", 1, 6, default=4)
    cover_deviation: float = _length("Δcdev", "Allowance for deviation in the cover (4.4.1.3).", 20, 10.0)
    aggregate: float = _length(
        "Aggregate", "Largest size of the aggregate, for clear spacings (8.2, 8.10.1).", 63, 20.0
    )
    good_bond: bool = flag(
        "Good bond", "Bond is good except near the top (8.4.2); otherwise η1 = 0.7 everywhere.", True
    )
    sudden_release: bool = flag("Sudden release", "Strands are cut, not eased off (8.10.2.2).", False)

    def validate(self) -> None:
        if self.steepest_strut > self.flattest_strut:
            raise InputError("exceeds flattest_strut", "steepest_strut")
