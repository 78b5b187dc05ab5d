"""Defaults, concrete, steel and the rules for bars."""

import math

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel import materials
from prestress_wb.core.codes.bpel.code import Bpel
from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Concrete, Load, StrandRow, Topping
from tests.core.bpel.worked import FE, FT28, concrete, eij, fcj, model, parameters, same, strands, tendon

DEFAULTS = {
    "gamma_permanent": 1.35, "gamma_concrete": 1.5, "gamma_steel": 1.15, "bed_friction": 0.01,
    "harp_friction": 0.25, "heat_loss": 0.9, "heat_ageing": 1.14, "strand_spacing": 2, "kink_tolerance": 5,
    "straight_tolerance": 10, "longest_bed": 200e3, "duct_fill": 0.5, "deepest_recess": 1000,
    "buckling_margin": 4, "sweep": 960, "tipping_heavier": 1.1, "tipping_lighter": 0.9,
    "curvature_shear": 0.5, "strength_law": "BPEL91", "wire_modulus": 200e3, "factory": False,
    "mean_prestress": False, "young_compression": 0.55, "gamma_variable": 1.5, "gamma_accompanying": 1.3,
    "road_service": 1.2, "road_ultimate": 1.07, "floor_psi0": 0.77, "floor_psi1": 0.75, "floor_psi2": 0.65,
    "aggregate": 15, "theta": 1, "concrete_law": "parabola-rectangle", "tendon_law": "flat",
    "steel_strain_limit": 0.01, "bar_bond": 1.5, "creep": 1, "relaxation_share": 5 / 6, "mu0_other": 0.3,
    "early_losses": 1, "pretension_losses": "one step", "release_exponent": 2, "transfer_diameters": 75,
    "flexural_bond": 0.4, "rare_bar_stress": 150, "rare_bar_factor": 110, "frequent_bar_stress": 60,
    "rare_tendon_rise": 0.1, "frequent_tendon_rise": 100, "shear_normal_factor": 2 / 3,
    "minimum_stirrups": 0.6, "transverse_skin": 0.2, "bearing_cover": 0, "bearing_pressure": 1.3,
    "spread_on_plates": True, "tie_back": 0.25, "link_mandrel": 4, "bar_mandrel": 10, "link_hook": 15,
    "loop_anchorage": 0.4, "lap_length": 1.5,
}  # fmt: skip
LINE = (-350, 300), (11500, 300)


def test_the_defaults_are_those_of_the_method():
    assert {name: getattr(Parameters(), name) for name in DEFAULTS} == pytest.approx(DEFAULTS)


@pytest.mark.parametrize(
    ("fck", "age", "law", "share"),
    [
        (40, 7, "BPEL91", 7 / (4.76 + 0.83 * 7)),
        (40.1, 7, "BPEL91", 7 / (1.40 + 0.95 * 7)),
        (30, 27.9, "BPEL91", 27.9 / (4.76 + 0.83 * 27.9)),
        (30, 28, "BPEL91", 1),
        (55, 300, "BPEL91", 1),
        (35, 6, "logarithmic", 0.685 * math.log10(7)),
        (35, 27.5, "logarithmic", 0.685 * math.log10(28.5)),
        (35, 27.95, "logarithmic", 1),
    ],
)
def test_strength_with_age(fck, age, law, share):
    grade = materials.concrete_at(Concrete(fck=fck), age, Parameters(strength_law=law))
    same(grade, (share * fck, 0.6 + 0.06 * share * fck, 11000 * (share * fck) ** (1 / 3)), 1e-12)


@pytest.mark.parametrize(
    ("specified", "age", "strength"),
    [(42, 9, fcj(9)), (42, 10, 42), (42, 11, 42), (42, 25, fcj(25)), (30, 10, 30), (30, 11, fcj(11))],
)
def test_a_specified_strength_holds_from_the_stressing_on(specified, age, strength):
    grade = materials.concrete_at(concrete(stressing_strength=specified, modulus=33000), age, Parameters())
    same(grade, (strength, 0.6 + 0.06 * strength, 33000 * (strength / 45) ** (1 / 3)))


def test_concrete_goes_up_to_60_mpa():
    analyse(model(concrete=concrete(fck=60)), only=("stress.",))
    with pytest.raises(InputError):
        analyse(model(concrete=concrete(fck=60.1)), only=("stress.",))


def test_the_stiffness_of_the_parts():
    same(Bpel(model()).elasticity()[:3], (eij(28), 5, 0))
    topping = Topping(width=900, thickness=140, fck=25)
    same(Bpel(model(topping=topping)).elasticity().topping_ratio, (25 / 45) ** (1 / 3))


def test_a_lasting_load_deflects_with_the_long_term_modulus():
    results = analyse(model(loads=[Load(uniform=3, start=0, end=11000)]), only=("deflection.",))
    sag = 5 * 3 * 11000**4 / (384 * 3700 * 45 ** (1 / 3) * 320 * 900**3 / 12)
    same(max(shape.max() for shape in results.deflections.values()), sag, 1e-4)


@pytest.mark.parametrize(
    ("steel", "modulus"),
    [({}, 190e3), ({"form": "wire"}, 205e3), ({"form": "bar"}, 205e3), ({"modulus": 195e3}, 195e3)],
)
def test_the_modulus_of_tendons(steel, modulus):
    beam = model(tendons=[tendon(*LINE, **steel)], parameters=parameters(wire_modulus=205e3))
    same(analyse(beam, only=("stress.",)).prestress.modulus, modulus)


def law(name, **steel):
    return materials.tendon_law(tendon(*LINE, **{"fp01": 1620} | steel), parameters(tendon_law=name)).stress


def test_the_straight_laws_of_tendons():
    fd, broken = 1620 / 1.2, 1860 / 1.2
    knee, level = 0.9 * fd / 190e3, fd / 190e3 + 0.001
    strains = np.array([knee / 2, knee, (knee + level) / 2, level, (level + 0.02) / 2, 0.02, 0.04])
    start = [0.45 * fd, 0.9 * fd, 0.95 * fd, fd]
    same(law("flat")(strains), [*start, fd, fd, fd])
    same(law("rising")(strains), [*start, (fd + broken) / 2, broken, broken])
    same(law("elastic-plastic")(strains), np.minimum(190e3 * strains, fd))


def test_a_steel_that_yields_beyond_two_per_cent_does_not_rise():
    steel = {"fpk": 2900, "modulus": 1e5}
    same(law("rising", fp01=2300, **steel)(np.array(0.05)), 2300 / 1.2)
    same(law("rising", fp01=2260, **steel)(np.array(0.05)), 2900 / 1.2)


@pytest.mark.parametrize(("proof", "top"), [(1620, 1.06), (1800, 1860 / 1800)])
def test_the_fifth_power_stops_at_1_06_fd_or_at_the_breaking_stress(proof, top):
    fd, shares = proof / 1.2, np.array([0.5, *np.linspace(0.9, top, 5)])
    strains = shares * fd / 190e3 + 100 * np.maximum(shares - 0.9, 0) ** 5
    same(law("fifth power", fp01=proof)(np.append(strains, 0.1)), np.append(shares, top) * fd)


def test_anchorages_laps_and_bends():
    given = {"link_mandrel": 5, "bar_mandrel": 11, "link_hook": 13, "loop_anchorage": 0.6, "lap_length": 1.7}
    own = parameters(bar_bond=1.3, **given)
    straight = FE / (4 * 0.6 * 1.3**2 * FT28)
    rules = Bpel(model(beam={"cover": 42}, parameters=own)).bar_rules()
    same(rules[:7], (42, 5, 11, 13, straight, 0.6 * straight, 1.7 * straight))
    same(materials.anchorage_length(14, 235, 2.1, own, ribbed=False), 14 * 235 / (4 * 0.6 * 2.1))


@pytest.mark.parametrize(
    ("kind", "factory", "of_breaking", "of_proof"),
    [
        ("strand", False, 0.8, 0.9),
        ("strand", True, 0.8, 0.9),
        ("bar", False, 0.7, 0.9),
        ("pre-tensioned", False, 0.8, 0.9),
        ("pre-tensioned", True, 0.85, 0.95),
    ],
)
def test_the_highest_jacking_stress(kind, factory, of_breaking, of_proof):
    steels = [{"fp01": proof, "jacking_stress": None} for proof in (1800, 1300)]
    tendons = [
        strands([StrandRow(strands=2)], z=z, **steel)
        if kind == "pre-tensioned"
        else tendon((-350, z), (11500, z), area=200, form=kind, **steel)
        for z, steel in zip((200, 500), steels, strict=True)
    ]
    results = analyse(model(tendons=tendons, parameters=parameters(factory=factory)), only=("stress.",))
    same(results.prestress.jacking, [[of_breaking * 1860], [of_proof * 1300]])
