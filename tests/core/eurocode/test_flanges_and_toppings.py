"""Shear into flanges (6.2.4) and across the joint with a topping (6.2.5)."""

import numpy as np
import pytest

from prestress_wb.core.codes.common.flange_shear import Strengths
from prestress_wb.core.model import BarGroup, Bars, Box, IShape, Load, Polyline, Tee, Topping, Traffic
from prestress_wb.core.reinforcement.requirements import Spread
from tests.core.beams import lossless
from tests.core.eurocode.worked import (
    FCK,
    FYD,
    B,
    H,
    L,
    Stack,
    agree,
    applies,
    applies_just,
    asks,
    fcd,
    fctd,
    fctm,
    ids,
    maturity,
    national,
    needs,
    run,
    same,
    step,
)

WHOLE = {"effective_flange": False}
SLAB = {"width": 1500, "thickness": 140, "fck": 30, "age": 40}
WEIGHT = 25e-6 * 1500 * 140
RATIO = (38 / 53) ** 0.3


def crushing(fck):
    return 0.3 * (1 - fck / 250) * fcd(fck)


def ties(stress, thickness, fck, flattest, free=0.4):
    """(6.21), on the flattest struts that (6.22) allows."""
    cotangent = 1 / np.tan(np.arcsin(np.clip(stress / crushing(fck), 1e-9, 1)) / 2)
    return stress * thickness / (FYD * np.minimum(cotangent, flattest)) * (stress > free * fctd(fctm(fck)))


def lever_arm(ratio=RATIO):
    """I / S of the rectangle with its slab."""
    section = Stack(((B, 0, H), (1500 * ratio, H, H + 140)))
    return section.inertia / section.first_moment(section.centroid)


def test_design_strengths():
    fck = np.array([50, 51])
    assert Strengths(1.4, FYD, 0.9, 0.85).fctd(fck) == same([fctd(fctm(each)) for each in fck])
    plain = Strengths(1.4, FYD)
    assert (plain.fcd(fck), plain.fctd(fck)[0], plain.without_ties) == (
        same(fck / 1.4),
        same(fctm(50) / 2),
        0.4,
    )


@pytest.mark.parametrize("load", [60, 480])
def test_both_flanges_of_a_continuous_girder(load):
    section = IShape(
        height=H, web=180, top_width=900, top_thickness=110, bottom_width=500, bottom_thickness=160
    )
    results = run(
        "shear.",
        (7300, 4700),
        section=section,
        beam=WHOLE,
        loads=[Load(uniform=load)],
        reinforcement=[BarGroup(part="top flange", start=1000, end=7000, spacing=150)],
        parameters=national(flange_shear_without_ties=0.3),
    )
    flow = np.abs(results.ultimate_shear.shear).max(axis=0) / (0.72 * H)
    greatest, least = results.ultimate_moment.moment
    struts, check = results.check("shear.flange_struts"), results.check("shear.flange_ties")
    bent, minimum = np.abs(greatest) > 1e3, 0.08 * FCK**0.5 / 500
    asked = [need for need in needs(results, Spread) if need.part != "web"]
    for row, share, thickness, pressed in ((0, 360 / 900, 110, least > 0), (2, 160 / 500, 160, greatest < 0)):
        stress = flow * share / thickness
        agree(struts.demand.result[row], stress)
        agree(struts.limit.result[row], crushing(FCK))
        area = ties(stress, thickness, FCK, np.where(pressed, 2, 1.25), 0.3)
        agree(check.demand.result[row], np.maximum(area, minimum * thickness), bent)
        agree(asked[row].area, area, bent)
        agree(asked[row + 1].area, minimum * thickness)
    assert [(need.part, need.least) for need in asked] == [
        (f"{face} flange", each) for face in ("top", "bottom") for each in (False, True)
    ]
    probe = results.member.stations.probe
    agree(check.limit.result, np.outer([1, 1, 0, 0], (probe > 1000) & (probe < 7000)) * 25 * np.pi / 150)
    assert applies(check).all() and applies(struts).all() and check.status == "fail" and check.missing.all()


def test_a_flange_that_any_case_stretches_takes_the_steeper_struts():
    section = Tee(height=H, web=180, top_width=900, top_thickness=100)
    loads = [Load(case="variable", uniform=50), Load(case="variable", uniform=-5)]
    results = run("shear.", section=section, beam=WHOLE, loads=loads)
    check = results.check("shear.flange_ties")
    agree(step(check, "θ")[0], np.arctan(0.8), (results.x > 0) & (results.x < L))
    for each in (check, results.check("shear.flange_struts")):
        applies_just(each, [[True], [True], [False], [False]])


def test_a_narrow_flange_needs_no_ties_of_its_own_and_a_rectangle_has_none():
    narrow = ids(run("shear.", section=Tee(height=H, web=180, top_width=270, top_thickness=100)))
    assert {id for id in narrow if "flange" in id} == {"shear.flange_struts"}
    assert not any("flange" in id for id in ids(run("shear.")))


def test_a_box_shares_its_flange_between_two_webs():
    section = Box(width=1200, height=H, web=200, top_thickness=150, bottom_thickness=120)
    results = run("shear.", section=section, beam=WHOLE, loads=[Load(uniform=60)], reinforcement=[BarGroup()])
    flow = 1.35 * 60 * np.abs(L / 2 - results.x) / (0.72 * H)
    agree(results.check("shear.flange_struts").demand.result[::2], [flow / 3 / 150, flow / 3 / 120])
    agree(results.check("shear.leg_spacing").demand.result, 120)


@pytest.mark.parametrize(
    ("interface", "c", "mu"),
    [("very smooth", 0.025, 0.5), ("smooth", 0.2, 0.6), ("rough", 0.4, 0.7), ("indented", 0.5, 0.9)],
)
def test_the_joint_in_service_and_while_the_slab_is_young(interface, c, mu):
    results = run(
        "shear.",
        beam=WHOLE,
        topping=Topping(interface=interface, **SLAB),
        loads=[Load(uniform=25, age=47), Load(case="variable", point=200e3, at=4100)],
        reinforcement=[BarGroup(role="interface", start=1000, end=7000, spacing=150)],
    )
    x, probe = results.x, results.member.stations.probe
    shear = np.array(
        [np.abs(results.ultimate_shear.shear).max(axis=0), 1.35 * (25 + WEIGHT) * np.abs(L / 2 - x)]
    )
    young = 38 * maturity(7) - 8
    stress, joint, links = (
        shear / (lever_arm() * B),
        results.check("shear.interface"),
        results.check("shear.interface_links"),
    )
    agree(joint.demand.result, stress)
    agree(joint.limit.result, [[crushing(30)], [crushing(young)]])
    area = np.maximum(stress - c * fctd(np.array([[fctm(30)], [fctm(young)]])), 0) * B / (mu * FYD)
    agree(links.demand.result, area)
    asks(results, Spread, "interface", area.max(axis=0))
    agree(links.limit.result, ((probe > 1000) & (probe < 7000)) * 50 * np.pi / 150)
    assert links.status == "fail" and applies(links).all() and applies(joint).all()


@pytest.mark.parametrize(
    ("changes", "c"),
    [
        ({}, 0.4),
        ({"traffic": [Traffic(axles=(50e3,))]}, 0.2),
        ({"beam": WHOLE | {"use": "road bridge"}}, 0.2),
        ({"parameters": national(fatigue=True)}, 0.2),
    ],
)
def test_cohesion_is_halved_under_repeated_loads(changes, c):
    fields = {"beam": WHOLE, "topping": Topping(interface="rough", **SLAB), "loads": [Load(uniform=40)]}
    results = run("shear.", **fields | changes)
    flow = np.abs(results.ultimate_shear.shear).max(axis=0) / lever_arm()
    agree(
        results.check("shear.interface_links").demand.result,
        np.maximum(flow - c * fctd(fctm(30)) * B, 0) / (0.7 * FYD),
    )


def test_the_weaker_concrete_and_the_narrower_face_make_the_joint():
    results = run(
        "shear.", beam=WHOLE, topping=Topping(width=300, thickness=140, fck=60), loads=[Load(uniform=40)]
    )
    joint = results.check("shear.interface")
    agree(joint.limit.result, crushing(FCK))
    agree(step(joint, "bi"), 300)
    assert not any("topping" in id for id in ids(results))


def test_a_tendon_never_relieves_the_joint_but_may_load_it():
    tendon = lossless(Polyline(points=[(0, 0, 600), (L, 0, 240)]), 1500e3)
    results = run("shear.", beam=WHOLE, topping=Topping(**SLAB), tendons=[tendon], loads=[Load(uniform=20)])
    net = step(results.check("shear.stirrups"), "VEd")[:4].max(axis=0)
    gross = np.abs(results.ultimate_shear.shear).max(axis=0)
    assert (net > gross).any() and (net < gross).any()
    agree(step(results.check("shear.interface"), "VEd"), np.maximum(net, gross))


@pytest.mark.parametrize(("given", "load", "flattest"), [(None, 70, 2), (0.9, -70, 1.25), (0, 70, 2)])
def test_the_overhangs_of_a_topping(given, load, flattest):
    results = run(
        "shear.",
        beam=WHOLE,
        topping=Topping(transverse_bars=given, **SLAB),
        loads=[Load(uniform=load)],
        bars=[Bars(area=900, z=60)],
    )
    stress = (
        max(1.35 * (load + WEIGHT), -1.35 * load - WEIGHT)
        * np.abs(L / 2 - results.x)
        / lever_arm()
        * (1500 - B)
        / 3000
        / 140
    )
    struts, bars = results.check("shear.topping_struts"), results.check("shear.topping_ties")
    agree(struts.utilisation, stress / crushing(30))
    inner = (results.x > 0) & (results.x < L)
    agree(bars.demand.result, ties(stress, 140, 30, flattest), inner)
    assert bars.limit.result == same(1.4 if given is None else given) and applies(bars).all()
    assert bars.reason.count(f"needs {np.ceil(1e3 * np.max(bars.demand.result)):.0f} mm²/m") == (
        given is None
    )
