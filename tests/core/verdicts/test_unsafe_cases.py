"""Beams that must not pass, each for its own reason. The reference figures are model-worked."""

import math
from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse, reinforced
from prestress_wb.core.model import BarGroup, Bars, Bed, Load, Waiver
from prestress_wb.exchange.results_json import results_to_json
from tests.core.beams import at, with_tendon
from tests.core.verdicts.beams import case, checked, row, step


@pytest.mark.parametrize(
    ("name", "id", "utilisation"),
    [
        ("lm1_as_building", "stress.frequent.cover", 1.11),
        ("relaxation_class", "stress.quasi_permanent.cover", 1.08),
        ("heat_loss", "stress.transfer.compression", 1.02),
        ("office_psi", "stress.frequent.cover", 1.09),
        ("weak_concrete_xs3", "durability.strength", 35 / 20),
        ("duct_too_small", "layout.duct_fill", 12 * 150 / (math.pi / 4 * 49**2) / 0.5),
        ("strands_at_a_point", "layout.strand_pattern", 16),
        ("buried_live_end", "layout.jack_access", 4500 / 1000),
        ("bars_without_cover", "layout.layer_cover", (30 + 10) / 2),
    ],
)
def test_it_fails_by_the_right_amount(name, id, utilisation):
    check = checked(name).check(id)
    assert (check.status, check.worst) == ("fail", pytest.approx(utilisation, abs=0.006))


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("load_at_in_metres", "input.position"),
        ("overturning", "stability.equilibrium"),
        ("slender_45m", "stability.lifting"),
        ("slender_45m", "stability.lateral"),
        ("thin_flange", "local.flange_bending"),
        ("curve_near_face", "local.curvature"),
        ("pencil_columns", "stability.columns"),
    ],
)
def test_what_is_at_stake_and_has_no_check_is_not_a_pass(name, id):
    assert checked(name).check(id).status == "not checked"


def test_floors_that_arrive_between_two_stressings_meet_only_the_first_tendon():
    results = checked("load_between_stressings")
    check = results.check("bending.loading_1.sagging")
    weight = 25 * 0.7 * 1.4 + 78
    assert at(results, check.demand.result, 8000) / 1e6 == pytest.approx(
        1.35 * weight * (16**2 / 8 - 0.5**2 / 2)
    )
    assert check.status == "fail" and at(results, check.limit.result, 8000) < 1901e6


def test_a_load_on_the_day_of_a_later_stressing_may_come_before_it():
    model = replace(case("load_between_stressings"), loads=[Load(uniform=78, age=60)])
    assert analyse(model).check("bending.before_transfer_2.sagging").status == "fail"


def test_each_tendon_of_the_day_is_a_stage():
    check = checked("stressing_order").check("stress.transfer_in_turn.tension")
    after_two = np.asarray(check.measure.result)[check.cases.index("after Low 150, top")]
    assert after_two.max() == pytest.approx(1.30, abs=0.02)
    # The first alone is worse still, since it also bends the beam sideways.
    assert check.status == "fail" and check.cases[check.case[check.station]] == "after Low -150, top"


def test_a_better_order_of_stressing_passes():
    model = case("stressing_order")
    first, second, high = model.tendons
    better = replace(model, tendons=[high, first, replace(second, with_previous=True)])
    check = analyse(better).check("stress.transfer_in_turn.tension")
    assert check.status == "pass" and check.cases == ("after High, top", "after High, soffit")


def test_a_neck_outside_the_middle_of_the_depth_is_the_web():
    results = checked("web_neck")
    check = results.check("shear.struts")
    assert check.status == "fail" and check.limit.values["bw"][0, check.station] == pytest.approx(50)


def test_under_bpel_the_shear_stress_in_that_neck_is_found():
    results = analyse(replace(case("web_neck"), code="BPEL91"))
    check = results.check("shear.rare")
    assert check.status == "fail" and 910 < step(check, "z") < 1020
    assert check.along(check.demand.values["bn"])[check.station] == pytest.approx(50)


def test_twenty_thick_bars_do_not_fit_in_a_row():
    check = analyse(replace(case("bars_without_cover"), bars=[Bars(z=60, number=20, diameter=25)])).check(
        "layout.layer_fit"
    )
    assert check.worst == pytest.approx((20 * 25 + 19 * 25) / (400 - 2 * 40), rel=5e-3)


def test_a_bed_that_is_not_given_is_long_for_the_upper_force_and_short_for_the_lower():
    model = case("bed_not_given")
    unknown = checked("bed_not_given")
    short, usual, longest = (
        analyse(with_tendon(model, bed=Bed(length=length))) for length in (9600, 1e5, 2e5)
    )
    assert usual.check("stress.transfer.compression").worst == pytest.approx(1.003, abs=0.002)
    upper, lower = unknown.situations["transfer"].force
    assert upper == pytest.approx(longest.situations["transfer"].force[0])
    assert lower == pytest.approx(short.situations["transfer"].force[1])


def test_bc_takes_its_class_and_dynamic_factors_unless_its_share_is_given():
    model = case("bc_without_dynamic")
    weight = (25 * 0.95 + 6) * 15
    lorries = 1.2 * (120 + 120 + 60 + 120 + 120)
    dynamic = 1 + 0.4 / (1 + 0.2 * 15) + 0.6 / (1 + 4 * weight / lorries)
    assert checked("bc_without_dynamic").actions.shares == pytest.approx([1.2 * dynamic])
    assert checked("bc_without_dynamic").check("stress.rare.cover").status == "fail"
    given = analyse(replace(model, traffic=[replace(model.traffic[0], share=1)]))
    assert given.actions.shares == (1,) and given.check("stress.rare.cover").status == "pass"


def test_a_relaxation_that_is_given_keeps_its_meaning():
    results = analyse(with_tendon(case("relaxation_class"), relaxation=2.5))
    assert results.check("stress.quasi_permanent.cover").worst == pytest.approx(0.97, abs=0.006)


def test_the_lever_arm_under_prestress_is_that_of_the_section_at_failure():
    links = BarGroup(diameter=8, spacing=150)
    results = analyse(replace(case("lever_arm"), reinforcement=[links]))
    check = results.check("shear.stirrups")
    station = results.member.stations.nearest(2999)
    # Model-worked with the placed bars: 514 mm. With none, the tendon lies 600 mm down.
    assert step(check, "z", station) == pytest.approx(500, abs=15)
    assert check.status == "fail" and step(check, "Asw", station) > 0.833


def test_a_sloping_chord_pushes_with_m_over_z():
    """Model-worked with z = 0.8 h: about 410 kN. Here z is 0.9 d, and d is 0.8 h."""
    results = checked("haunch")
    check = results.check("shear.struts")
    case = check.cases.index("Pm after all losses, greatest shear")
    loads = results.ultimate_shear[0]
    station = results.member.stations.nearest(3999.99)
    force = 600 * results.prestress.final[0, station]
    chords = 0.2 * (loads.moment[station] / (0.72 * 900) - force / 2)
    assert check.demand.result[case, station] == pytest.approx(loads.shear[station] + chords, rel=1e-3)
    assert check.demand.result[case, station] > 410e3


def test_the_overhangs_of_a_topping_are_sheared():
    check = checked("topping_overhang_shear").check("shear.topping_struts")
    assert step(check, "vRd") == pytest.approx(0.5 * 0.6 * (1 - 20 / 250) * 20 / 1.5)
    assert check.status == "fail" and step(check, "vEd") == pytest.approx(4.7, rel=0.06)


def test_a_flange_is_sheared_under_bpel_too():
    """Model-worked: 2.95 MPa."""
    check = checked("thin_flange").check("shear.flange_struts")
    webs = checked("thin_flange").check("shear.struts")
    flow = step(webs, "τu", check.station) * step(webs, "bn", check.station)
    assert step(check, "vEd") == pytest.approx(flow * 1200 / 3000 / 100) and step(check, "vEd") > 2.95
    assert checked("thin_flange").check("shear.flange_ties").status == "not checked"


def test_the_sag_after_the_finishes_is_limited():
    """Model-worked: creep and losses add 32 mm. The quasi-permanent load also comes after the finishes."""
    check = checked("deflection_after_finishes").check("deflection.after_finishes")
    modulus = 22000 * 4.3**0.3
    imposed = 5 * 0.8 * 5.5 * 14000**4 / (384 * modulus * 900 * 480**3 / 12)
    assert (step(check, "f"), step(check, "fmax")) == pytest.approx((32 + imposed, 28), rel=0.02)


def test_sideways_bending_adds_to_the_elastic_loss():
    results = checked("ledge_beam_losses")
    assert at(results, results.prestress.losses["Elastic shortening"][0], 5000) == pytest.approx(
        85.6, abs=0.05
    )


def test_a_check_that_waits_for_bars_shows_what_it_needs():
    checks = {check["id"]: check for check in results_to_json(checked("links_not_placed"))["checks"]}
    stirrups = checks["shear.stirrups"]
    assert stirrups["demand"] == pytest.approx(1660, abs=1) and "1660" in stirrups["reason"]
    assert "transfer" not in stirrups["case"]


def test_a_crack_that_nothing_holds_has_no_width():
    check = checked("unbonded_without_bars").check("crack.quasi_permanent.width")
    assert check.status == "not checked" and "no equilibrium" in check.reason and "bars" in check.reason
    assert np.isnan(check.along(check.demand.result)[check.telling_station])


def test_the_factor_against_tipping():
    weight = 25 * 0.5 * 0.9
    lifting = 1.1 * weight * 6.4**2 / 2 / 6
    holding = 0.9 * weight * (3 + 0.5 * 6.25 / 6)
    assert f"{lifting / holding:.2f}" in row(checked("overturning"), "stability.equilibrium").detail


def test_a_missed_screen_can_be_taken_over():
    model = reinforced(case("overturning"))
    assert analyse(model).status == "incomplete"
    waiver = Waiver(id="stability.equilibrium", reason="Held down by two bars; see note 4")
    assert analyse(replace(model, waivers=[waiver])).status == "pass"
