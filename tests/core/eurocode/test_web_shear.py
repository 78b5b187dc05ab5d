"""6.2.2, 6.2.3 and 9.2.2 along whole beams."""

import numpy as np
import pytest

from prestress_wb.core.codes.ec2 import shear_formulas
from prestress_wb.core.model import (
    Analysis,
    BarGroup,
    Bars,
    Detailing,
    IShape,
    Load,
    Polyline,
    Rectangle,
    Support,
    Topping,
)
from prestress_wb.core.reinforcement.requirements import Spread
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    AREA,
    ECM,
    EP,
    FCK,
    FCTM,
    FYD,
    INERTIA,
    NATIONAL,
    YOUNG_FCK,
    YOUNG_FCTM,
    B,
    H,
    L,
    Stack,
    agree,
    anchorage,
    applies,
    applies_just,
    asks,
    built_up,
    fcd,
    fctd,
    mean_stresses,
    national,
    needs,
    run,
    same,
    step,
    strands,
)

GIRDER = IShape(height=H, web=180, top_width=700, top_thickness=130, bottom_width=420, bottom_thickness=170)
PARTS = (420, 0, 170), (180, 170, 770), (700, 770, H)
GIRDER_SIZE = 2 * Stack(PARTS).area / (2 * H + 2 * 700 + 2 * 420 - 2 * 180)
STRENGTHS = np.array([FCK] * 4 + [YOUNG_FCK] * 2)[:, None]
TENSILE = fctd(np.array([FCTM] * 4 + [YOUNG_FCTM] * 2))[:, None]
G, PEAK = 9, 4100
"""A load that is there at transfer, and the place of a point load."""


def cracked(fck, width, depth, steel, normal):
    """(6.2)."""
    k = np.minimum(1 + (200 / depth) ** 0.5, 2)
    dowel = 0.18 / 1.4 * k * (100 * np.minimum(steel / (width * depth), 0.02) * fck) ** (1 / 3)
    return (
        (np.maximum(dowel, 0.035 * k**1.5 * fck**0.5) + 0.15 * np.minimum(normal, 0.2 * fcd(fck)))
        * width
        * depth
    )


def crushing(fck, normal):
    """αcw ν fcd."""
    share = normal / fcd(fck)
    return np.minimum(np.minimum(1 + share, 1.25), 2.5 * (1 - share)) * 0.6 * (1 - fck / 250) * fcd(fck)


def flattest(shear, capacity, low=1.0, high=2.5):
    """cot θ, from sin 2θ = 2 VEd / (αcw bw z ν fcd)."""
    return np.clip(1 / np.tan(np.arcsin(np.clip(2 * shear / capacity, 1e-6, 1)) / 2), low, high)


def design_forces(results):
    """Shears as (case, station), and the greatest and least moments of each case."""
    x = results.x
    shear, moment = G * (L / 2 - x), G * x * (L - x) / 2
    young = [np.maximum(1.35 * shear, shear), np.minimum(1.35 * shear, shear)]
    moments = [results.ultimate_moment.moment] * 4 + [[1.35 * moment, moment]] * 2
    return np.vstack([results.ultimate_shear.shear] * 2 + young), np.moveaxis(moments, 1, 0)


@pytest.mark.parametrize(
    ("kind", "plastic", "taken", "point"),
    [
        ("post-tensioned", False, 0.5, 330e3),
        ("post-tensioned", True, 1.2, 420e3),
        ("unbonded", False, 1.2, 330e3),
    ],
)
def test_a_girder_with_a_sloping_duct(kind, plastic, taken, point):
    tendon = lossless(Polyline(points=[(0, 0, 215), (L, 0, 335)]), 1500e3, duct=60, kind=kind)
    results = run(
        "shear. bending.",
        section=GIRDER,
        beam={"effective_flange": False},
        tendons=[tendon],
        loads=[Load(uniform=G, age=0), Load(case="variable", point=point, at=PEAK)],
        parameters=national(plastic_ducts=plastic, least_depth=0.7),
    )
    x, links, struts = results.x, results.check("shear.stirrups"), results.check("shear.struts")
    z = 215 + x / 100
    net, force = (
        Stack(PARTS, 60, z),
        1250 * mean_stresses(results, GIRDER_SIZE).repeat(2, axis=0) / np.hypot(1, 0.01),
    )
    shear, moments = design_forces(results)
    shear = np.abs(shear + force / 100)
    agree(step(links, "VEd"), shear)

    # An empty duct takes 1.2 diameters, and its tendon is no bonded steel.
    share = np.array([taken] * 4 + [1.2] * 2)[:, None]
    bonded = np.array([kind != "unbonded"] * 4 + [False] * 2)[:, None]
    width, depth = 180 - 60 * share, np.maximum((H - z) * bonded, 0.7 * H)
    agree(step(links, "d"), depth)
    agree(struts.limit.values["bw"], width)

    def stress(level):
        return net.stress(force, z, moments, level).min(axis=0)

    def principal(level, width):
        return (
            net.inertia
            * width
            / net.first_moment(level)
            * np.sqrt(np.maximum(TENSILE * (TENSILE + stress(level)), 0))
        )

    waist = results.member.outline.webs.levels[:, 1]
    cuts = [principal(level, width) for level in (net.centroid, 170, 770, z, waist)]
    cuts += [principal(level, 180 - 60 * share * (np.abs(level - z) < 30)) for level in range(180, 770, 90)]
    whole = np.minimum(stress(0), stress(H)) > -TENSILE
    resistance = np.where(
        whole, np.min(cuts, axis=0), cracked(STRENGTHS, width, depth, 1250 * bonded, force / net.area)
    )
    assert whole.any() and not whole.all() and (np.min(cuts, axis=0) < 0.97 * cuts[0])[whole].any()
    agree(step(links, "VRd_c"), resistance, ~whole)
    # The profile stands for a round duct by a few strips.
    agree(step(links, "VRd_c"), resistance, whole, rel=1e-3)

    arm = np.minimum(net.inertia / net.first_moment(net.centroid), 0.9 * depth)
    agree(step(links, "z"), arm, whole, rel=1e-5)
    failing = np.minimum(results.ultimate_section.lever_arms[0], 0.9 * depth)
    agree(step(links, "z")[:4], failing[:4], (stress(0) < -TENSILE)[:4])
    arm = step(links, "z")
    capacity = crushing(STRENGTHS, force / net.area) * width * arm
    cotangent = flattest(shear, capacity)
    agree(struts.limit.result, capacity / 2)
    agree(step(links, "θ"), np.arctan(1 / cotangent))
    area = shear / (arm * cotangent * FYD) * (shear > resistance)
    agree(links.demand.result, area)
    asks(results, Spread, "stirrup", area.max(axis=0))
    assert applies(links).all() and applies(struts).all() and not struts.missing.any()
    agree(results.check("shear.minimum").demand.result, 0.08 * FCK**0.5 / 500 * 180)

    # The flanges take the greatest flow in service, then that at transfer.
    flow, flanges = shear / arm, results.check("shear.flange_struts")
    agree(flanges.demand.values["q"], [flow[:4].max(axis=0), flow[4:].max(axis=0)] * 2)
    agree(flanges.limit.result, crushing(STRENGTHS[[0, 4, 0, 4]], 0) / 2)

    # The chord takes the shift of the greatest shear in service, where something cracks.
    shifts = shear * np.where(shear > resistance, arm * cotangent / 2, depth)
    shifted = results.check("bending.shifted")
    agree(shifted.demand.values["ΔM"], shifts[shear[:4].argmax(axis=0), np.arange(len(x))])
    cracks = (~whole | (shear > resistance))[:4].any(axis=0)
    applies_just(shifted, [cracks & (np.minimum(x, L - x) >= 100), np.zeros(len(x), bool)])


@pytest.mark.parametrize(
    "changes",
    [
        {"spans": (7000, 5000)},
        {"beam": {"supports": [Support(kind="fixed"), Support()]}},
        {"spans": (10000, 2000), "beam": {"supports": [Support(), Support(), Support(kind="free")]}},
    ],
)
def test_6_4_is_for_single_spans_alone(changes):
    results = run("shear.", tendons=[lossless(straight(L, 450), 1500e3)], loads=[Load(uniform=G)], **changes)
    normal = 1250 * mean_stresses(results).repeat(2, axis=0) / AREA
    agree(step(results.check("shear.stirrups"), "VRd_c"), cracked(STRENGTHS, B, 0.8 * H, 0, normal))
    agree(step(results.check("shear.stirrups"), "z"), 2 / 3 * H)


def test_a_topping_deepens_the_section_in_service_and_rules_out_6_4():
    topping = Topping(width=B, thickness=200, fck=FCK, shrinkage=1e-4)
    results = run(
        "shear.", tendons=[lossless(straight(L, 150), 600e3)], topping=topping, loads=[Load(uniform=G)]
    )
    links, steel = results.check("shear.stirrups"), 500 * EP / ECM
    normal = 500 * mean_stresses(results)[:2].repeat(2, axis=0) / (B * 1100 + steel)
    agree(step(links, "VRd_c")[:4], cracked(FCK, B, 950, 500, normal))
    agree(step(links, "d"), np.array([950] * 4 + [0.8 * H] * 4)[:, None])
    agree(step(links, "z")[4:], 2 / 3 * H)
    centroid = (B * 1100 * 550 + steel * 150) / (B * 1100 + steel)
    inertia = B * 1100**3 / 12 + B * 1100 * (550 - centroid) ** 2 + steel * (centroid - 150) ** 2
    agree(step(links, "z")[:4], inertia / (B * (1100 - centroid) ** 2 / 2))


def test_strands_that_still_build_up_cap_6_4_by_6_2():
    results = run("shear.", tendons=[strands(z=240)], loads=[Load(uniform=G, age=0)])
    share, found = built_up(results, 1.2), step(results.check("shear.stirrups"), "VRd_c")
    force = 500 * share * mean_stresses(results).repeat(2, axis=0)
    plain, moments = Stack(), design_forces(results)[1]
    stresses = [(z, plain.stress(force, 240, moments, z).min(axis=0)) for z in range(90, H, 90)]
    whole = np.min(
        [INERTIA * B / plain.first_moment(z) * np.sqrt(TENSILE * (TENSILE + each)) for z, each in stresses],
        axis=0,
    )
    agree(found, whole, share == 1)
    capped = np.minimum(whole, cracked(STRENGTHS, B, 0.8 * H, 500 * share, force / AREA))
    agree(found, capped, (share > 0) & (share < 1))


def test_reinforced_concrete_takes_the_bars_of_the_half_in_tension():
    bars = [Bars(area=2400, z=70), Bars(area=900, z=430), Bars(area=1700, z=810), Bars(area=300, z=470)]
    results = run(
        "shear.",
        (7300, 4700),
        bars=bars,
        loads=[Load(uniform=170)],
        parameters=national(least_depth=0.6, steepest_strut=1.2, flattest_strut=2.2),
    )
    links, shear = results.check("shear.stirrups"), np.abs(results.ultimate_shear.shear)
    sagging = results.ultimate_shear.moment > -1
    depth = np.where(sagging, (2400 * 830 + 900 * 470) / 3300, (1700 * 810 + 300 * 470) / 2000)
    resistance = cracked(FCK, B, depth, np.where(sagging, 3300, 2000), 0)
    capacity = crushing(FCK, 0) * B * 0.9 * depth
    agree(step(links, "VRd_c")[:2], resistance)
    agree(
        links.demand.result[:2],
        shear / (0.9 * depth * FYD * flattest(shear, capacity, 1.2, 2.2)) * (shear > resistance),
    )
    agree(results.check("shear.struts").limit.result[:2], capacity / (1.2 + 1 / 1.2))


def test_the_struts_are_no_steeper_than_allowed():
    results = run("shear.", loads=[Load(uniform=400)], parameters=national(steepest_strut=1.3))
    cotangent = flattest(np.abs(results.ultimate_shear.shear), crushing(FCK, 0) * B * 0.72 * H, 1.3)
    agree(step(results.check("shear.stirrups"), "θ")[:2], np.arctan(1 / cotangent))


def test_a_bar_counts_only_if_it_is_anchored_beyond_the_section():
    """With stations 90 mm apart, 0.9 h beyond a station is another station."""
    results = run(
        "shear.",
        (9000,),
        bars=[Bars(area=5000, z=80, diameter=25, start=900, end=7200)],
        loads=[Load(uniform=30)],
        analysis=Analysis(intervals=100),
    )
    x = results.x
    share = np.clip((np.minimum(x - 900, 7200 - x) - 810) / anchorage(25), 0, 1)
    expected = cracked(FCK, B, np.where(share > 0, 820, 720), 5000 * share, 0)
    agree(
        step(results.check("shear.stirrups"), "VRd_c")[:4],
        expected,
        np.abs(np.minimum(x - 900, 7200 - x) - 810) > 1,
    )


def test_the_caps_of_the_formulas():
    given = np.array([30.0]), np.array([150.0]), np.array([0.03])
    found = shear_formulas.cracked_resistance(*given, np.array([5, -20]), 20, NATIONAL)
    assert found == same([0.18 / 1.4 * 2 * 60 ** (1 / 3) + 0.15 * 4, 0])
    assert shear_formulas.uncracked_resistance(2, np.array([6, -3])) == same([4, 0])
    assert shear_formulas.compression_factor(np.array([-2, 2, 8, 15, 22]), 20) == same(
        [1, 1.1, 1.25, 0.625, 0]
    )


@pytest.mark.parametrize(("width", "height", "play"), [(B, 700, 1), (1190, 1100, 1), (1210, 1100, 0.85)])
def test_spacing_of_links_along_and_across(width, height, play):
    results = run(
        "shear.",
        section=Rectangle(width=width, height=height),
        bars=[Bars(area=1500, z=60)],
        loads=[Load(uniform=5)],
        reinforcement=[BarGroup(start=1000, end=7000, spacing=250)],
        parameters=national(widest_links=0.6, least_links=0.1),
        detailing=Detailing(fyk=450),
    )
    along, across = results.check("shear.spacing"), results.check("shear.leg_spacing")
    depth, probe = height - 60, results.member.stations.probe
    linked = (probe > 1000) & (probe < 7000)
    for check in (along, across):
        applies_just(check, linked)
    agree(along.utilisation, 250 / (0.6 * depth), linked)
    agree(across.utilisation, (width - 80) / min(0.75 * depth, 600), linked)
    least = results.check("shear.minimum")
    agree(least.demand.result, 0.1 * FCK**0.5 / 450 * width)
    agree(least.limit.result, linked * 50 * np.pi / 250)
    assert least.status == "fail" and least.detailing and along.detailing and applies(least).all()
    force, minimum = needs(results, Spread)
    assert (force.least, minimum.least) == (False, True)
    agree(minimum.area, least.demand.result)
    agree([force.spacing, minimum.spacing], 0.6 * depth)
    agree(force.across, play * min(0.75 * depth, 600))


def test_each_zone_of_links_has_its_own_gap_and_overlapping_zones_work_together():
    groups = [
        BarGroup(start=100, end=8000),
        BarGroup(start=4000, end=11900, inner_legs=(-200, 100), offset=20),
    ]
    results = run("shear.", section=Rectangle(width=1000, height=H), reinforcement=groups)
    gap, x = results.check("shear.leg_spacing").demand.result, results.x
    agree(gap, 920, x < 3700)
    agree(gap, 360, x > 4300)


@pytest.mark.parametrize("sense", [1, -1])
def test_links_hold_the_compressed_bars_that_the_resistance_needs(sense):
    bars = [
        Bars(area=9000, z=450 - sense * 370, diameter=10),
        Bars(area=400, z=450 + sense * 390, diameter=14),
        Bars(area=400, z=450 + sense * 350, diameter=20),
    ]
    results = run("shear. bending.", bars=bars, loads=[Load(uniform=sense * 105)], reinforcement=[BarGroup()])
    side = int(sense < 0)
    needed = results.bending.design[side] / results.bending.resistance[side] > 0.8
    assert needed.any()
    inner = (results.x > 0) & (results.x < L)
    agree(results.check("shear.spacing").limit.result, np.where(needed, 15 * 14, 0.75 * 820), inner)
