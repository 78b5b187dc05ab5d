"""The register of failure modes, for every code and kind of beam."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache

from prestress_wb.core.coverage import (
    columns,
    curvature,
    equilibrium,
    features,
    lateral,
    load_entry,
    propping,
    toughness,
)
from prestress_wb.core.coverage.screen import Screen
from prestress_wb.core.results import Results

CONCRETE = "concrete"
STEEL = "steel-concrete"


@dataclass(frozen=True)
class Mode:
    """One way to fail. With no check, no screen and nothing unknowable, it is reported as not checked."""

    id: str
    """Also that of the check that is reported as not made when its screen is missed."""
    title: str
    checks: str = ""
    """Patterns of the ids of its checks. A check belongs to the first mode that names it."""
    screen: Callable[[Results], Screen] | None = None
    """Asked when the beam has none of those checks."""
    unknown: str = ""
    """What the program would have to know."""
    only: str = ""
    """The kind of beam that can fail so, if not both."""


MODES = (
    Mode("input.values", "Input that was not meant", "input.*", features.slips),
    Mode(
        "stress.plane_sections",
        "Zones where sections do not stay plane",
        "bending.deep_beam stress.discontinuity",
        features.plane_sections,
    ),
    Mode(
        "stress.fatigue",
        "Fatigue in bending",
        "stress.fatigue.*",
        toughness.fatigue_in_bending,
        only=CONCRETE,
    ),
    Mode("shear.fatigue", "Fatigue of links and struts", screen=toughness.fatigue_in_shear, only=CONCRETE),
    Mode("stress.steel_fatigue", "Fatigue", screen=toughness.steel_girder_fatigue, only=STEEL),
    Mode(
        "stress.service",
        "Stresses in service",
        "stress.rare.* stress.frequent.* stress.quasi_permanent.* stress.early_service",
    ),
    Mode("stress.propped", "Cracking over the props", screen=propping.props, only=CONCRETE),
    Mode("stress.construction", "Stresses at each stage of construction", "stress.*"),
    Mode("crack.control", "Cracking", "crack.*", features.uncracked, only=CONCRETE),
    Mode("crack.slab", "Cracking of the slab", screen=features.slab_in_tension, only=STEEL),
    Mode("bending.torsion", "Torsion and biaxial bending", "bending.biaxial", features.symmetry),
    Mode(
        "bending.lever_arm",
        "External tendons losing their lever arm",
        "bending.second_order",
        features.free_lengths,
        only=CONCRETE,
    ),
    Mode(
        "bending.warning",
        "Failure as the first crack opens",
        "bending.minimum bending.brittle bending.robustness",
        toughness.brittle_failure,
        only=CONCRETE,
    ),
    Mode("stability.steel", "Lateral-torsional buckling", "bending.lateral_torsional", only=STEEL),
    Mode("bending.resistance", "Failure in bending", "bending.*"),
    Mode("shear.openings", "Web openings", "shear.opening", features.openings, only=CONCRETE),
    Mode(
        "shear.flanges", "Shear between flanges and webs", "shear.flange_*", features.flanges, only=CONCRETE
    ),
    Mode(
        "shear.topping",
        "Shear in the topping and its joint",
        "shear.interface* shear.topping_*",
        features.topping,
        only=CONCRETE,
    ),
    Mode("shear.studs", "Shear connection", "shear.connection", only=STEEL),
    Mode("shear.webs", "Shear in the webs", "shear.*"),
    Mode("deflection.springs", "Sinking of springs", screen=propping.springs),
    Mode("deflection.limits", "Deflection and camber", "deflection.*"),
    Mode(
        "support.bearings",
        "Crushing or uplift at the bearings",
        "support.pressure support.uplift support.web_bearing",
        features.bearings,
    ),
    Mode("support.ends", "Struts and ties at the supports", "support.*", features.simple_ends, only=CONCRETE),
    Mode(
        "anchorage.external", "Deviators and anchor blocks", "anchorage.deviators", features.external_tendons
    ),
    Mode(
        "anchorage.zones",
        "Bursting and spreading of the prestress",
        "anchorage.*",
        features.internal_tendons,
        only=CONCRETE,
    ),
    Mode("layout.bars", "Bars that cannot be fixed", "layout.bar_* layout.layer_*", features.bars),
    Mode("layout.tendons", "Tendons that cannot be laid or stressed", "layout.*", features.tendons),
    Mode(
        "stability.lateral",
        "Lateral buckling on the supports",
        screen=lateral.lateral_stability,
        only=CONCRETE,
    ),
    Mode("stability.lifting", "Rolling over when lifted", screen=lateral.lifting_stability, only=CONCRETE),
    Mode("stability.equilibrium", "Tipping off the bearings", screen=equilibrium.static_equilibrium),
    Mode("stability.columns", "Buckling or crushing of the columns", screen=columns.columns, only=CONCRETE),
    Mode("local.curvature", "Curved tendons bursting out", screen=curvature.tendon_curvature, only=CONCRETE),
    Mode("local.plates", "Crushing under the anchor plates", screen=load_entry.anchor_plates, only=CONCRETE),
    Mode("local.flange_bending", "Transverse bending of the flange", screen=load_entry.flange_bending),
    Mode("local.wheels", "Punching under wheels", screen=load_entry.wheels),
    Mode("local.point_loads", "Crushing under point loads", screen=load_entry.point_loads, only=CONCRETE),
    Mode("local.ledges", "Loads on ledges", screen=load_entry.ledges, only=CONCRETE),
    Mode(
        "durability.exposure",
        "Concrete or cover too poor for the exposure",
        "durability.*",
        features.internal_tendons,
        only=CONCRETE,
    ),
    Mode(
        "outside.erection",
        "The bare steel before the slab has hardened",
        unknown="The girder is taken as propped; the props and the bracing on site are not described.",
        only=STEEL,
    ),
    Mode(
        "outside.steelwork",
        "Welds, splices, bracing and corrosion",
        unknown="They are not described.",
        only=STEEL,
    ),
    Mode(
        "outside.cage",
        "Crossings of bars with one another, and transverse steel at laps",
        unknown="Each group of bars is checked, but not how the fixer threads one through another.",
        only=CONCRETE,
    ),
    Mode(
        "outside.floor",
        "The floor or deck between beams, and loads hung from below",
        unknown="Only this beam is described, and every load is taken to act on its top.",
    ),
    Mode(
        "outside.supports",
        "Bearings, the joints at fixed supports, and foundations",
        unknown="Their forces are reported. They are taken to stop the beam from twisting or rolling "
        "sideways.",
    ),
    Mode(
        "outside.hardware",
        "Anchor hardware, couplers and lifting loops",
        unknown="Their makers prove them, with their own local reinforcement.",
    ),
    Mode("outside.fire", "Fire", unknown="No period of fire resistance is given."),
    Mode("outside.vibration", "Vibration", unknown="It depends on the whole floor or deck, and on its use."),
    Mode(
        "outside.horizontal",
        "Earthquake, wind from the side, impact and other accidents",
        unknown="Only the loads that are listed are known, and they are all vertical.",
    ),
    Mode(
        "outside.attack",
        "Chemical attack and abrasion",
        unknown="The site and the concrete's mix are not described.",
    ),
)


def modes_of(kind: str) -> list[Mode]:
    return [mode for mode in MODES if mode.only in ("", kind)]


@cache
def mode_of(check_id: str, kind: str) -> Mode:
    """A check that no mode names is a fault of the program, and raises LookupError."""
    for mode in modes_of(kind):
        if any(fnmatchcase(check_id, pattern) for pattern in (mode.id, *mode.checks.split())):
            return mode
    raise LookupError(f"no failure mode names the check {check_id}")
