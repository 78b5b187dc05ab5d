"""Eurocode 2's recommended values and tables, entry by entry."""

from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.codes.ec2 import bond, durability
from prestress_wb.core.codes.ec2.bar_rules import bar_rules
from prestress_wb.core.codes.ec2.concrete import concrete_at, mean_tensile, parabola
from prestress_wb.core.codes.ec2.crack_width import bond_of
from prestress_wb.core.codes.ec2.flanges import zero_moment_length
from prestress_wb.core.codes.ec2.parameters import Parameters
from prestress_wb.core.codes.ec2.time_laws import (
    Ageing,
    relaxation,
    relaxation_at_1000_hours,
    relaxation_class,
)
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Bars, Beam, Concrete, Detailing, Load, Support, Tee, Tendon, Topping
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    ECM,
    FCTM,
    NATIONAL,
    agree,
    anchorage,
    fctd,
    fctm,
    maturity,
    member,
    national,
    run,
    same,
    strands,
)

DEFAULTS = {
    "gamma_permanent": 1.35, "gamma_variable": 1.5, "gamma_traffic": 1.35, "gamma_concrete": 1.5,
    "gamma_steel": 1.15, "alpha_cc": 1, "alpha_ct": 1, "tendon_law": "flat", "tendon_strain_limit": 0.02,
    "unbonded_gain": 100, "jacking_breaking": 0.8, "jacking_proof": 0.9, "initial_breaking": 0.75,
    "initial_proof": 0.85, "grouted_scatter": 0.1, "other_scatter": 0.05, "transfer_compression": 0.6,
    "transfer_tension": 1, "characteristic_compression": 0.6, "lasting_compression": 0.45,
    "highest_lasting_compression": 0.6, "heat_loss": 0.5, "strand_spacing": 2, "inspectable_tendons": False,
    "bar_stress": 0.8, "tendon_stress": 0.75, "bonded_crack_width": 0.2, "crack_width": None,
    "decompression_depth": None, "crack_cover_factor": 3.4, "crack_bond_factor": 0.425, "fatigue": False,
    "fatigue_bar_range": 70, "fatigue_tendon_range": 70, "fatigue_concrete": 0.85, "shear_factor": 0.18,
    "shear_normal_factor": 0.15, "least_shear_factor": 0.035, "flattest_strut": 2.5, "steepest_strut": 1,
    "plastic_ducts": False, "least_depth": 0.8, "least_links": 0.08, "flange_shear_without_ties": 0.4,
    "widest_links": 0.75, "widest_legs": 600, "uncracked_tension": 1, "least_steel": 0.26, "most_steel": 0.04,
    "steel_at_supports": 0.25, "pressed_node": 1, "tied_node": 0.85, "gamma_local": 1.2,
    "anchorage_bar_stress": 300, "bridge_anchorage_bar_stress": 250, "prism_compression": 0.6,
    "least_bursting": 0.15, "spalling": 0.03, "strand_splitting": 0.04, "tie_back": 0.25,
    "structural_class": 4, "cover_deviation": 10, "aggregate": 20, "good_bond": True, "sudden_release": False,
}  # fmt: skip

# Tables 4.4N and 4.5N from S1 to S6, the combination of table 7.1N, and fck of table E.1N.
EXPOSURES = {
    "X0": ((10, 10, 10, 10, 15, 20), (10, 10, 10, 10, 15, 20), None, 12),
    "XC1": ((10, 10, 10, 15, 20, 25), (15, 15, 20, 25, 30, 35), None, 20),
    "XC2": (range(10, 36, 5), range(20, 46, 5), "quasi_permanent", 25),
    "XC3": (range(10, 36, 5), range(20, 46, 5), "quasi_permanent", 30),
    "XC4": (range(15, 41, 5), range(25, 51, 5), "quasi_permanent", 30),
    "XD1": (range(20, 46, 5), range(30, 56, 5), "frequent", 30),
    "XS1": (range(20, 46, 5), range(30, 56, 5), "frequent", 30),
    "XD2": (range(25, 51, 5), range(35, 61, 5), "frequent", 30),
    "XS2": (range(25, 51, 5), range(35, 61, 5), "frequent", 35),
    "XD3": (range(30, 56, 5), range(40, 66, 5), "frequent", 35),
    "XS3": (range(30, 56, 5), range(40, 66, 5), "frequent", 35),
}  # fmt: skip
PATH = straight(9000, 200)


def test_the_defaults_are_the_recommended_values():
    assert {name: getattr(Parameters(), name) for name in DEFAULTS} == DEFAULTS


def test_the_struts_may_have_one_slope_but_not_none():
    Parameters(steepest_strut=2, flattest_strut=2)
    with pytest.raises(InputError, match="flattest_strut"):
        Parameters(steepest_strut=2.01, flattest_strut=2)


@pytest.mark.parametrize("exposure", EXPOSURES)
def test_what_each_exposure_asks(exposure):
    bars, tendons, combination, strength = EXPOSURES[exposure]
    model = member(beam={"exposure": exposure, "frost": "none"})
    for prestressing, covers in ((False, bars), (True, tendons)):
        assert list(covers) == [
            durability.durability_cover(model.beam, Parameters(structural_class=n), prestressing=prestressing)
            for n in range(1, 7)
        ]
    assert durability.decompression_combination(model.beam) == combination
    assert durability.strength_check(model, np.zeros(1)).limit.result == strength
    assert durability.limits_compression(model) == (exposure[1] in "DS")
    assert durability.unbonded_crack_width(model, NATIONAL) == (0.4 if exposure in ("X0", "XC1") else 0.3)
    assert durability.frost_class(member(beam={"exposure": exposure})) == (
        "XF1" if exposure == "XC4" else "none"
    )


@pytest.mark.parametrize(("frost", "least"), [("XF1", 30), ("XF2", 25), ("XF3", 30), ("XF4", 30)])
def test_frost_asks_for_a_strength_and_limits_the_compression(frost, least):
    for fck, status in ((least, "pass"), (least - 1, "fail")):
        results = run("durability.", beam={"exposure": "X0", "frost": frost}, fck=fck)
        check = results.check("durability.strength")
        assert (check.status, bool(check.reason), check.detailing) == (status, status == "fail", True)
    assert durability.limits_compression(results.model)


def test_a_bridge_has_its_own_limits_and_the_user_may_set_them():
    bridge, given = (
        member(beam={"exposure": "XC1", "use": "road bridge"}),
        national(crack_width=0.15, decompression_depth=40),
    )
    assert durability.frost_class(bridge) == "XF1"
    assert [durability.unbonded_crack_width(bridge, each) for each in (NATIONAL, given)] == [0.3, 0.15]
    assert [durability.decompression_depth(bridge, each) for each in (NATIONAL, given)] == [100, 40]
    assert durability.decompression_depth(member(), NATIONAL) == 25
    assert [durability.coarse_allowance(national(aggregate=size)) for size in (32, 32.5)] == [0, 5]


def test_table_3_1_changes_above_c50():
    assert [mean_tensile(fck) for fck in (50, 50.5)] == same([fctm(50), fctm(50.5)])
    assert parabola(50) == (0.002, 0.0035, 2)
    for fck in (50.5, 70):
        rest = ((90 - fck) / 100) ** 4
        expected = 2e-3 + 85e-6 * (fck - 50) ** 0.53, 2.6e-3 + 35e-3 * rest, 1.4 + 23.4 * rest
        assert parabola(fck) == same(expected, abs=0)


@pytest.mark.parametrize(
    ("specified", "age", "share"),
    [(20, 10, 28 / 53), (20, 11, maturity(11)), (43, 11, 51 / 53), (43, 9, maturity(9)), (43, 29, 1)],
)
def test_a_specified_strength_holds_from_its_age_until_the_curve_overtakes_it(specified, age, share):
    concrete = Concrete(fck=45, stressing_age=10, stressing_strength=specified)
    assert concrete_at(concrete, age) == same((53 * share - 8, share * FCTM, share**0.3 * ECM))
    assert concrete_at(replace(concrete, modulus=31000), age).modulus == same(share**0.3 * 31000)


def test_very_young_concrete_is_refused():
    concrete_at(Concrete(fck=45), 3.05)
    with pytest.raises(InputError, match="up to 3 days"):
        concrete_at(Concrete(fck=45), 3)
    for days, refused in ((3.0, True), (3.1, False)):
        changes = {
            "topping": Topping(width=900, thickness=150, age=40),
            "loads": [Load(uniform=1, age=40 + days)],
        }
        if refused:
            with pytest.raises(InputError, match="within 3 days"):
                run("stress.", **changes)
        else:
            run("stress.", **changes)


@pytest.mark.parametrize(("fyk", "covered"), [(399, False), (400, True), (600, True), (601, False)])
def test_bars_run_from_400_to_600_mpa(fyk, covered):
    for changes in ({"detailing": Detailing(fyk=fyk)}, {"bars": [Bars(area=500, z=60, fyk=fyk)]}):
        if covered:
            run("durability.", **changes)
        else:
            with pytest.raises(InputError, match="400 to 600"):
                run("durability.", **changes)


def test_concrete_stops_at_c90():
    run("durability.", fck=90)
    with pytest.raises(InputError):
        run("durability.", fck=90.5)


def test_the_loading_age_counts_for_half_a_day_at_least():
    ageing = Ageing(Concrete(fck=25, cement="S", humidity=60), 216)
    assert ageing.creep(1) == same((1 + 0.4 / 0.6) * 16.8 / 33**0.5 / (0.1 + 0.5**0.2))


@pytest.mark.parametrize(("size", "kh"), [(80, 1), (150, 0.925), (250, 0.8), (400, 0.725), (600, 0.7)])
def test_drying_starts_after_curing_and_follows_table_3_3(size, kh):
    ageing, autogenous = Ageing(Concrete(fck=30, curing=9, humidity=50), size), 50e-6
    assert ageing.shrinkage(4) == same(autogenous * (1 - np.exp(-0.4)), abs=0)
    drying = 0.85e-6 * 660 * np.exp(-0.12 * 3.8) * 1.55 * (1 - 0.125)
    assert ageing.shrinkage(np.inf) == same(autogenous + kh * drying, abs=0)


@pytest.mark.parametrize(
    ("steel", "kind", "rho"),
    [
        ({}, 2, 2.5),
        ({"form": "bar"}, 3, 4),
        ({"relaxation": 2.5}, 2, 2.5),
        ({"relaxation": 2.55}, 1, 2.55),
        ({"relaxation_class": 1}, 1, 8),
    ],
)
def test_relaxation_by_class(steel, kind, rho):
    tendon = Tendon(area=500, path=PATH, **steel)
    assert (relaxation_class(tendon), relaxation_at_1000_hours(tendon)) == (kind, rho)
    factor, exponent = {1: (5.39, 6.7), 2: (0.66, 9.1), 3: (1.98, 8)}[kind]
    expected = 1e-5 * factor * rho * np.exp(0.6 * exponent) * 7**0.3 * 900
    assert relaxation(np.array([900, -5]), 1500, rho, kind, 7000) == same([expected, 0])


@pytest.mark.parametrize(
    ("level", "height", "good"),
    [(250, 500, True), (251, 500, False), (251, 600, False), (301, 601, True), (302, 601, False)],
)
def test_figure_8_2(level, height, good):
    assert bond.lies_well(level, height) == good


def test_bond_of_wires_and_of_thick_or_weak_bars():
    wire = strands(form="wire")
    assert bond.transmission_length(wire, 1100, 3.2, NATIONAL) == same(0.25 * 12.9 * 1100 / (2.7 * fctd(3.2)))
    assert bond.anchorage_gain(wire, 3.2, NATIONAL) == same(1.4 * fctd(3.2) / (0.25 * 12.9))
    assert bond.bar_anchorage(40, 450, 3.2, NATIONAL) == same(anchorage(40, 450, 3.2) / 0.92)
    assert bond.bar_anchorage(20, 450, 9, NATIONAL) == same(anchorage(20, 450, fctm(60)))
    assert bond.bar_anchorage(20, 100, 4, NATIONAL) == 200


@pytest.mark.parametrize(("fck", "share"), [(45, 1), (55, 0.875), (80, 0.5)])
def test_table_6_2(fck, share):
    assert bond_of(strands(), fck) == same((0.6, 1.75 * 12.9 / 3))
    assert bond_of(strands(form="wire"), fck) == same((0.7, 12.9))
    assert bond_of(Tendon(area=900, path=PATH), fck) == same((0.5 * share, 48))
    assert bond_of(Tendon(area=900, path=PATH, form="bar"), fck) == same((0.3 * share, 48))


@pytest.mark.parametrize(
    ("sizes", "beam", "cover", "hook"),
    [
        ((6, 32), {}, 26 + 12, 70 / 6),
        ((10, 25), {}, 20 + 12, 10),
        ((8, 16), {}, 16 + 12, 10),
        ((8, 16), {"exposure": "XD1"}, 35 + 7, 10),
        ((8, 16), {"cover": 55}, 55, 10),
    ],
)
def test_rules_for_placed_bars(sizes, beam, cover, hook):
    model = member(beam={"exposure": "X0", "cover": 15} | beam, detailing=Detailing(diameters=sizes, fyk=450))
    good = anchorage(1, 450)
    expected = cover, 4, 7, hook, good / 0.7, good, 1.5 * good / 0.7, 16
    assert tuple(bar_rules(model, national(cover_deviation=7, aggregate=40))) == same(expected)


@pytest.mark.parametrize(
    ("beam", "lengths"),
    [
        (
            {"overhangs": (1500, 3000)},
            {-1000: 8500, 8499: 8500, 8501: 4500, 12999: 4500, 13001: 17000, 32000: 17000},
        ),
        (
            {"overhangs": (1510, 3010)},
            {-1500: 3010, 1499: 3010, 1501: 7000, 26999: 14000, 27001: 6010, 33000: 6010},
        ),
        ({"supports": ("free", "pinned", "fixed")}, {0: 13000, 12999: 13000, 20000: 14000, 28000: 3000}),
        ({"supports": ("fixed", "pinned", "free")}, {0: 1500, 5000: 7000, 8501: 21500, 30000: 21500}),
    ],
)
def test_figure_5_2(beam, lengths):
    beam = beam | {"supports": [Support(kind=kind) for kind in beam.get("supports", ())]}
    assert zero_moment_length(Beam(spans=(10000, 20000), **beam), np.array(list(lengths))) == same(
        list(lengths.values())
    )


@pytest.mark.parametrize(("span", "overhang"), [(6000, 0.2 * 1000 + 600), (1500, 0.2 * 1500), (12000, 1000)])
def test_the_effective_overhang_and_its_two_caps(span, overhang):
    results = run("durability.", (span,), section=Tee(height=700, web=200, top_width=2200, top_thickness=100))
    agree(results.member.sections.early.bending.area, 200 * 700 + 2 * overhang * 100)


@pytest.mark.parametrize(
    ("words", "warned", "silent"),
    [
        ("is BPEL's", {"concrete": Concrete(fck=45, shrinkage=2e-4)}, {}),
        (
            "Indoors",
            {"beam": {"exposure": "XC1"}},
            {"beam": {"exposure": "X0"}, "concrete": Concrete(fck=45, humidity=69)},
        ),
        (
            "ductility",
            {"tendons": [lossless(straight(12000, 300), fp01=1691)]},
            {"tendons": [lossless(straight(12000, 300), fp01=1690)]},
        ),
        (
            "αcc = 0.85",
            {"beam": {"use": "road bridge"}, "parameters": national(alpha_cc=0.86)},
            {"beam": {"use": "road bridge"}, "parameters": national(alpha_cc=0.85)},
        ),
        ("class S4", {"beam": {"use": "road bridge"}}, {}),
        (
            "of offices",
            {"loads": [Load(case="variable", uniform=1, psi0=0.5)]},
            {
                "loads": [
                    Load(uniform=1),
                    Load(case="variable", uniform=1, category="roof"),
                    Load(case="variable", gradient=5),
                ]
            },
        ),
    ],
)
def test_warnings(words, warned, silent):
    assert [
        any(words in text for text in run("durability.", **each).warnings) for each in (warned, silent)
    ] == [True, False]
