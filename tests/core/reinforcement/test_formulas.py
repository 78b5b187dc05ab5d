"""Each rule against model-worked numbers, or those printed in the worked example."""

import math
from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse, reinforced
from prestress_wb.core.codes.bpel.longitudinal import tension_steel
from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.bpel.stirrups import stirrup_area
from prestress_wb.core.codes.common.faces import tension_zone
from prestress_wb.core.model import (
    Analysis,
    Anchor,
    BarGroup,
    Bars,
    Detailing,
    Load,
    StrandRow,
    Support,
    Topping,
)
from tests.core.beams import lossless, plain, post_tensioned, pre_tensioned, straight, worked_example

FYD = 500 / 1.15
FT14 = 0.6 + 0.06 * 40 * 14 / (4.76 + 0.83 * 14)


def shown(results, id, x=None, case=None):
    """The symbols of a check's formulas with their values, at its worst station or at x."""
    check = results.check(id)
    station = check.telling_station if x is None else results.member.stations.nearest(x)
    row = (
        check.case[station] if case is None else next(n for n, name in enumerate(check.cases) if case in name)
    )
    formulas = (*check.steps, check.demand, check.limit)
    values = [
        pair for formula in formulas for pair in (*formula.values.items(), (formula.symbol, formula.result))
    ]
    return {
        name: np.broadcast_to(value, (len(check.cases), len(check.x)))[row, station] for name, value in values
    }


def block(*tendons, load=20, beam=None, **changes):
    """10 m of 400 x 1000 with 300 mm overhangs, whose reactions are 1.35 x 5 m x the load."""
    loads = [Load(uniform=load, start=0, end=10000)]
    return plain(
        (10000,), 400, 1000, {"overhangs": (300, 300)} | (beam or {}), tendons=tendons, loads=loads, **changes
    )


def anchored(z, force=1000e3, y=0, **changes):
    return lossless(straight(10300, z, y, start=-300), force, **{"anchor": Anchor(width=200)} | changes)


@pytest.fixture(scope="module")
def example():
    stirrups = BarGroup(diameter=20 / math.sqrt(2), start=-200, end=10200, spacing=260)
    return analyse(replace(worked_example(), detailing=Detailing(fyk=400), reinforcement=[stirrups]))


def test_worked_example_stirrups(example):
    least = shown(example, "shear.minimum", 5000)
    assert least["bn"] == 130
    assert 260 * least["Amin"] == pytest.approx(58.3, rel=1e-3)
    assert least["Aprov"] * 400 / 1.15 / 130 == pytest.approx(3.23, rel=1e-3)
    assert shown(example, "shear.spacing", 5000)["smax"] == pytest.approx(264)
    state = State(example.member, Parameters())
    # The example's stirrups, 314 mm² at 260 mm, resist a shear stress of 6.597 MPa.
    area = stirrup_area(state, np.array(6.597), np.array(6.2), np.radians(30), np.array(130), 3.0)[1].result
    assert 260 * area == pytest.approx(314, rel=1e-3)


@pytest.mark.parametrize(
    ("face", "tension", "opposite", "tensile", "expected"),
    [("top", 2.438, 16.933, 2.48, (7060, 8605, 29.0)), ("bottom", 3.0, 13.486, 3.0, (10209, 15313, 48.5))],
)
def test_worked_example_zones_in_tension(example, face, tension, opposite, tensile, expected):
    stresses = (np.full((1, len(example.x)), value) for value in (tension, opposite))
    _, area, force = (values[0, 0] for values in tension_zone(example.member.outline, face, *stresses))
    assert (area, force, tension_steel(area, force, tension, tensile, 400)) == pytest.approx(
        expected, rel=4e-3
    )
    assert shown(example, "crack.skin", 5000)["Amin"] == pytest.approx(300)


def test_stirrups_of_a_beam_with_no_prestress():
    found = shown(analyse(block(load=100)), "shear.stirrups", 1000)
    stress = 135 * 4000 / (400 * 2000 / 3)
    assert found["At"] == pytest.approx((stress - 1) * 400 / FYD)


def test_tension_across_the_section_takes_away_the_concretes_share(example):
    state = State(example.member, Parameters())
    concrete, area = stirrup_area(state, np.array(1.0), np.array(-2.0), np.radians(67.5), np.array(200), 3.0)
    assert concrete.result == 0
    assert area.result == pytest.approx((1 + math.sqrt(2)) * 200 * 1.15 / 400)


def test_steel_in_the_zone_that_the_load_stretches():
    found = shown(analyse(block(load=8)), "crack.tension_zone.bottom", 5000)
    assert found["σBt"] == pytest.approx(1.5)
    assert found["Areq"] == pytest.approx(200 + 150e3 / 500 * 3 / 1.5)


def test_the_ultimate_moment_asks_for_enough_steel():
    weak = block(load=30, bars=[Bars(area=500, z=50)])
    needed = shown(analyse(weak), "bending.steel.bottom", 5000)["Areq"]
    exact = 1.35 * 30 * 10000**2 / 8 / (0.96 * 950 * FYD)
    assert exact < needed < 1.3 * exact
    assert analyse(replace(weak, bars=[Bars(area=needed, z=50)])).check("bending.sagging").status == "pass"


def test_bursting_of_one_anchor():
    results = analyse(block(anchored(400)))
    upright = shown(results, "anchorage.bursting_stress", -300, "vertical")
    assert (upright["d"], upright["e"]) == pytest.approx((800, 400))
    assert upright["σte"] == pytest.approx(0.5 * 0.75 * 1e6 / 320e3)
    assert upright["σmax"] == pytest.approx(1.25 * FT14)
    assert shown(results, "anchorage.bursting_stress", -300, "horizontal")["σte"] == pytest.approx(
        0.25e6 / 320e3
    )
    assert shown(results, "anchorage.compression")["σm"] == pytest.approx(3.125)
    assert shown(results, "anchorage.surface")["As"] == pytest.approx(120)
    assert shown(results, "anchorage.bursting", -300, "vertical")["Ae"] == pytest.approx(187.5e3 * 0.003)
    assert shown(results, "anchorage.bursting", -300, "horizontal")["Ae"] == pytest.approx(450)


def test_neighbouring_anchors_share_the_concrete():
    results = analyse(block(anchored(300), anchored(520)))
    assert shown(results, "anchorage.compression")["σm"] == pytest.approx(1e6 / (220 * 400))
    assert results.check("anchorage.spacing").worst == pytest.approx(230 / 220)
    assert analyse(block(anchored(120))).check("anchorage.edge_distance").worst == pytest.approx(130 / 120)
    approved = anchored(120, anchor=Anchor(width=200, edge_distance=110))
    assert analyse(block(approved)).check("anchorage.edge_distance").status == "pass"


@pytest.mark.parametrize(("spread", "level"), [(True, 200), (False, 300)])
def test_general_equilibrium_under_an_eccentric_anchor(spread, level):
    results = analyse(block(anchored(300, 2000e3), load=0, parameters=Parameters(spread_on_plates=spread)))
    found = shown(results, "anchorage.equilibrium", -300, "vertical")
    # Linear stresses from a force 200 mm below the middle: 2.2 times the mean at the soffit, -0.2 at the top.
    # The worst cut is just under the force, and carries the stresses below it.
    share = 2.2 * level / 1000 - 1.2 * (level / 1000) ** 2
    force = 1.02 * 2000e3 * share
    assert (found["c"], found["Vx"]) == pytest.approx((level, force), rel=1e-3)
    stress = 2 * force / 400e3
    assert found["Ac"] == pytest.approx(force * (1 - (FT14 / 3 / stress) ** 2) * 0.003, rel=1e-3)
    assert shown(results, "anchorage.equilibrium_shear", -300, "vertical")["τg"] == pytest.approx(
        stress, rel=1e-3
    )


def test_a_corner_under_a_high_anchor_is_held_by_bars_alone():
    supports = (Support(horizontal=30e3), Support())
    found = shown(analyse(block(anchored(800), beam={"supports": supports})), "support.corner", 0)
    assert (found["t"], found["Ph"]) == pytest.approx((0.5, 0))
    assert found["Areq"] == pytest.approx((135e3 / 1.75 + 30e3) / FYD)


def test_a_strut_with_no_tendon_behind_the_bearing_needs_a_full_tie():
    inside = lossless(straight(8000, 400, start=2000), 1000e3)
    results = analyse(block(inside))
    assert shown(results, "support.strut", 0)["Areq"] == pytest.approx(135e3 / FYD)
    assert shown(results, "support.corner", 0)["Areq"] == pytest.approx(1.5 * 135e3 / FYD)
    assert shown(results, "anchorage.tie_back")["Areq"] == pytest.approx(0.25 * 1000e3 * 0.003)


def test_a_strut_that_needs_the_upper_tendon_gets_tighter_stirrups():
    found = shown(
        analyse(block(anchored(200, 500e3), anchored(600, 1500e3), load=100)), "support.stirrups", 0
    )
    assert (found["r"], found["Zr"]) == pytest.approx((2, 300))
    stress = 675e3 / (400 * 2000 / 3)
    assert found["Areq"] == pytest.approx((stress - 1) * math.tan(math.pi / 6) * 400 / FYD * 2000 / 3 / 300)


def test_the_ends_of_strands():
    rows = [StrandRow(strands=4), StrandRow(strands=2, offset=50)]
    results = analyse(pre_tensioned(rows, loads=[Load(uniform=30)]))
    end = shown(results, "anchorage.strand_end")
    assert 0.8 * 140e3 < end["Pk"] < 1.02 * 140e3
    assert end["Ae"] == pytest.approx(0.4 * end["Pk"] * 0.003)
    strut = shown(results, "support.strut", 0)
    # 100 mm of bond is so little that bars alone, at their full stress, need less steel.
    assert (strut["Fh"], strut["Areq"]) == pytest.approx((0, 1.35 * (30 + 4.5) * 5000 / FYD))
    stirrups = shown(results, "support.stirrups", 0)
    assert (stirrups["β"], stirrups["Zr"]) == pytest.approx((math.pi / 4, 540 - 500 / 3))
    assert "support.minimum_tie" not in [check.id for check in results.checks]


def test_the_joint_with_a_topping():
    topping = Topping(width=1200, thickness=150, fck=30, interface="rough")
    results = analyse(block(anchored(400), load=100, topping=topping))
    found = shown(results, "shear.interface_links", 1000)
    assert found["VEd"] == pytest.approx(shear := 1.35 * (100 + 4.5) * 4000)
    assert 750 < found["z"] < 900
    assert found["Areq"] == pytest.approx((shear / found["z"] - 0.4 * 1.3517 * 400) / (0.7 * FYD), rel=1e-3)
    assert shown(results, "shear.interface")["vmax"] == pytest.approx(5.28)


def test_an_inner_bearing_and_an_end_that_lifts():
    model = plain((10000, 2000), 400, 1000, loads=[Load(uniform=20, start=0, end=10000)])
    results, moment = analyse(model), 1.35 * 20 * 10000**3 / (8 * 12000)
    reaction = 135e3 + moment / 10000 + moment / 2000
    assert shown(results, "support.pressure", 10000)["σ"] == pytest.approx(reaction / 80e3, rel=1e-3)
    assert shown(results, "support.uplift")["T"] == pytest.approx(moment / 2000, rel=1e-3)
    assert results.check("support.uplift").status == "not checked"


def test_missing_bars_are_not_checked_and_too_few_fail():
    check = analyse(post_tensioned()).check("shear.minimum")
    assert check.status == "not checked"
    assert check.reason.startswith("497 mm²/m of steel is required and none is provided")
    for spacing, status in ((200, "pass"), (210, "fail")):
        model = post_tensioned(reinforcement=[BarGroup(diameter=8, spacing=spacing)])
        assert analyse(model).check("shear.minimum").status == status
    half = post_tensioned(reinforcement=[BarGroup(diameter=12, end=10000)])
    assert analyse(half).check("shear.minimum").status == "fail"


def test_bars_beside_strands_share_their_stress():
    rows = [StrandRow(strands=4, debonded=2, debonded_length=2000), StrandRow(strands=2, offset=50)]
    model = pre_tensioned(rows, loads=[Load(uniform=30)])
    supports = (Support(length=600),) * 2
    strut = shown(analyse(replace(model, beam=replace(model.beam, supports=supports))), "support.strut", 0)
    assert 200 < strut["σs"] < FYD
    assert (400 + strut["Areq"]) * strut["σs"] == pytest.approx(1.35 * (30 + 4.5) * 5000)


def test_an_unbonded_tendon_gives_the_strut_no_more_than_its_force():
    for kind, gain in (("post-tensioned", 1.2), ("unbonded", 1)):
        results = analyse(block(anchored(200, kind=kind)))
        force = results.prestress.final[0, 0] * 1000e3 / 1200
        assert shown(results, "support.strut", 0)["Fh"] == pytest.approx(gain * force)


def test_a_great_horizontal_reaction_pulls_the_corner_off_under_a_low_anchor():
    supports = (Support(horizontal=100e3), Support())
    found = shown(analyse(block(anchored(160), beam={"supports": supports})), "support.corner", 0)
    assert found["t"] == pytest.approx(2.5)
    assert found["Areq"] == pytest.approx((100e3 - 135e3 / 4.75) / FYD)


def test_corner_bars_are_anchored_from_where_they_cross_the_plane():
    bar = BarGroup(role="bottom", diameter=20, positions=[(0, 200)])
    found = shown(analyse(block(anchored(800), reinforcement=[bar])), "support.corner", 0)
    # The plane of tan θ = 0.5 meets the bar at x = 0, and the bar ends at -270.
    assert found["Aprov"] == pytest.approx(100 * math.pi * 270 / (20 * 500 / (4 * 0.6 * 2.25 * 3)))


def test_bottom_bars_take_over_a_strut_that_would_rest_on_a_high_tendon():
    bare = block(anchored(850), load=100)
    assert shown(analyse(bare), "support.stirrups", 0)["Zr"] == pytest.approx(50)
    found = shown(analyse(reinforced(bare)), "support.stirrups", 0)
    assert (found["r"], found["Zr"], found["β"]) == pytest.approx((0, 800, math.pi / 4))
    assert found["Areq"] == pytest.approx((675e3 / (400 * 2000 / 3) - 1) * 400 / FYD)
    assert found["Areq"] <= found["Aprov"] < 2 * found["Areq"]


@pytest.mark.parametrize("end", [-300, 10300])
def test_the_shear_of_the_loads_adds_to_the_spreading_from_a_low_anchor(end):
    loads = [Load(case="variable", uniform=150, start=0, end=10000)]
    model = replace(block(anchored(300, 2000e3)), loads=loads)
    found = shown(analyse(model), "anchorage.equilibrium_shear", end, f"{end} mm, vertical")
    assert found["τmax"] == pytest.approx(4.5)
    # The cut lies over the plate, where Jourawski's stress is 6 u (1 - u) times the mean; V is at x = 700.
    assert found["c"] == pytest.approx(400, abs=0.1)
    assert found["τ"] == pytest.approx(6 * 0.4 * 0.6 * 150 * 4300 / 400e3, rel=0.03)


def test_a_gap_between_two_zones_of_stirrups_cannot_hide_between_stations():
    zones = [BarGroup(end=5100), BarGroup(start=5900)]
    model = post_tensioned(reinforcement=zones, analysis=Analysis(intervals=20))
    assert analyse(model).check("shear.minimum").status == "fail"


def test_main_bars_do_not_stand_for_the_skin_steel_of_other_faces():
    results = analyse(block(bars=[Bars(area=3000, z=50)]))
    assert (results.check("crack.skin").status, results.check("crack.skin_spread").status) == (
        "pass",
        "not checked",
    )
    assert shown(results, "crack.skin_spread", 5000, "middle")["Amin"] == pytest.approx(200)
    assert shown(results, "crack.skin_spread", 5000, "top")["Amin"] == pytest.approx(320)
    assert analyse(reinforced(results.model)).check("crack.skin_spread").status == "pass"


def test_inner_legs_count_in_shear_but_not_along_the_faces():
    results = analyse(block(reinforcement=[BarGroup(start=0, end=10000, inner_legs=(-60, 60))]))
    assert shown(results, "shear.stirrups", 1000)["Aprov"] == pytest.approx(4 * 25 * math.pi / 200)
    assert shown(results, "shear.transverse_skin", 1000, "web")["Aprov"] == pytest.approx(
        2 * 25 * math.pi / 200
    )


def test_each_turn_of_a_spiral_but_one_gives_two_legs():
    coil = BarGroup(
        role="bursting",
        part="anchor",
        spiral=True,
        start=-260,
        end=40,
        spacing=50,
        width=300,
        positions=[(0, 400)],
    )
    results = analyse(block(anchored(400), reinforcement=[coil]))
    for plane in ("horizontal", "vertical"):
        assert shown(results, "anchorage.bursting", -300, plane)["Aprov"] == pytest.approx(
            2 * 5 * 25 * math.pi
        )
