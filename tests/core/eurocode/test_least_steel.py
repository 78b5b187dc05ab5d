"""Least and most longitudinal steel: 7.3.2, 7.3.3, 9.2.1.1, and EN 1992-2 against brittle failure."""

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as peer

from prestress_wb.core.model import Analysis, BarGroup, Bars, Detailing, IShape, Load, Rectangle, Tee, Topping
from prestress_wb.core.reinforcement.requirements import Lengthwise
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    AREA,
    ECM,
    EP,
    FCK,
    FCTM,
    INERTIA,
    MODULUS,
    B,
    H,
    L,
    Stack,
    agree,
    applies,
    applies_just,
    asks,
    built_up,
    fctm,
    ids,
    national,
    run,
    same,
    step,
    strands,
)

TEE = Tee(height=H, web=250, top_width=700, top_thickness=150)
PARTS = Stack(((250, 0, 750), (700, 750, H)))
BRIDGE = {"use": "road bridge", "effective_flange": False, "cover": 50}
STEEL = Detailing(fyk=450)


@pytest.mark.parametrize(("fck", "ratio"), [(FCK, 0.26 * FCTM / 450), (16, 0.0013)])
def test_9_1n_at_each_face_that_the_design_moment_stretches(fck, ratio):
    bars = [Bars(area=area, z=z, fyk=450) for area, z in ((700, 295), (90, 305), (500, 605), (40, 595))]
    results = run(
        "bending.",
        (7300, 4700),
        section=TEE,
        beam=BRIDGE,
        fck=fck,
        bars=bars,
        loads=[Load(uniform=20)],
        detailing=STEEL,
        analysis=Analysis(intervals=10),
    )
    check, above = results.check("bending.minimum"), H - PARTS.centroid
    area = ratio * 850 * np.array([[250], [250 + 450 * 150 / above]])
    stretched = results.ultimate_moment.moment * [[1], [-1]] > 1e3
    agree(check.demand.result, area)
    agree(check.limit.result, [[700], [500]])
    applies_just(check, stretched)
    for face, needed in zip(("bottom", "top"), area * stretched, strict=True):
        agree(asks(results, Lengthwise, face, needed).depth, 300)
    most = results.check("bending.maximum")
    agree(most.demand.result, [[790], [540]])
    agree(most.limit.result, 0.04 * PARTS.area)
    assert "bending.robustness" not in ids(results) and check.detailing and most.detailing


@pytest.mark.parametrize(
    ("kind", "z", "changes", "counted"),
    [
        ("post-tensioned", 295, {}, 0),
        ("post-tensioned", 295, {"beam": BRIDGE}, 200),
        ("post-tensioned", 305, {"beam": BRIDGE}, 0),
        ("post-tensioned", 295, {"parameters": national(inspectable_tendons=True)}, 200),
        ("unbonded", 295, {"beam": BRIDGE}, 0),
    ],
)
def test_which_tendons_count_as_least_steel(kind, z, changes, counted):
    tendon = lossless(straight(L, z), 240e3, kind=kind)
    results = run("bending.", tendons=[tendon], loads=[Load(uniform=6)], **{"beam": {"cover": 50}} | changes)
    check, x = results.check("bending.minimum"), results.x
    agree(check.demand.result, 0.26 * FCTM / 500 * B * 850 - np.array([[counted], [0]]))
    soffit = Stack().stress(200 * results.prestress.final[0], z, 1.35 * 3 * x * (L - x), 0)
    applies_just(check, [soffit < 0, x < 0])
    assert ("bending.brittle" in ids(results)) == (kind == "unbonded")


@pytest.mark.parametrize(
    ("z", "number", "row"), [(100, 2, 0), (780, 2, 1), (100, 3, 0), (74, 2, 0), (310, 2, 0)]
)
def test_strands_count_in_a_bridge_as_far_as_they_are_anchored_and_well_covered(z, number, row):
    results = run(
        "bending.", beam=BRIDGE, tendons=[strands(z, number)], loads=[Load(uniform=9)], detailing=STEEL
    )
    distance, least = min(z, H - z), results.check("bending.minimum")
    area = 100 * number * built_up(results, 1.2) * (distance <= 300)
    agree(least.demand.result[row], np.maximum(0.26 * FCTM / 450 * B * 850 - area, 0))
    kept = area * 0.85 * 1860 * 0.9 * (H - distance) * (distance - 12.9 / 2 >= 70)
    check = results.check("bending.robustness")
    agree(
        check.demand.result[row],
        np.maximum(FCTM * MODULUS * late_gain(z, number)[row] - kept, 0) / (0.9 * 850 * 450),
    )
    agree(step(check, "Mp")[1 - row], 0)


def late_gain(z, number):
    """What bonded strands add to the moduli at the soffit and at the top."""
    steel = 100 * number * EP / ECM
    centroid = (AREA * 450 + steel * z) / (AREA + steel)
    inertia = INERTIA + AREA * (450 - centroid) ** 2 + steel * (z - centroid) ** 2
    return inertia / np.array([centroid, H - centroid]) / MODULUS


@pytest.mark.parametrize("spans", [(L,), (7300, 4700), (2000, 8000, 2000)])
def test_where_a_bridge_needs_bars_against_brittle_failure(spans):
    tendon = lossless(straight(L, 450), kind="unbonded")
    loads = [Load(uniform=8), Load(case="variable", uniform=2)]
    results = run(
        "bending.", spans, beam=BRIDGE, tendons=[tendon], loads=loads, analysis=Analysis(intervals=60)
    )
    x, moments = results.x, results.moments
    bent = np.array(
        [moments["permanent"] + moments["variable_max"], -moments["permanent"] - moments["variable_min"]]
    )
    expected = bent > 0.1 * FCTM * MODULUS
    if len(spans) > 1:
        ends = [*x[expected[0]], *np.cumsum(spans)[:-1]]
        expected[0] = (x >= min(ends)) & (x <= max(ends))
    applies_just(results.check("bending.robustness"), expected)


def test_a_topping_adds_to_the_depth_of_9_1n():
    results = run(
        "bending.", beam={"cover": 50}, topping=Topping(width=900, thickness=150), loads=[Load(uniform=9)]
    )
    agree(results.check("bending.minimum").demand.result[0], 0.26 * FCTM / 500 * B * 1000)


@pytest.mark.parametrize(("height", "sense"), [(1300, 1), (1000, -1), (990, 1), (500, -1)])
def test_7_1_and_the_skin_under_prestress(height, sense):
    def level(distance):
        return distance if sense > 0 else height - distance

    area, face = B * height, "bottom" if sense > 0 else "top"
    layers = {60: 1000, 125: 1, 135: 2, 0.49 * height: 4, 0.51 * height: 8}
    results = run(
        "crack.",
        section=Rectangle(width=B, height=height),
        tendons=[lossless(straight(L, height / 2), 2 * area)],
        loads=[Load(uniform=sense * 3e-5 * height**2)],
        bars=[Bars(area=each, z=level(a)) for a, each in layers.items()],
        beam={"cover": 50},
        detailing=STEEL,
        parameters=national(uncracked_tension=0.7),
    )
    x, normal = results.x, 0.9 * results.prestress.final[0] * 2 / 1200
    needed = normal - 3e-5 * 3 * x * (L - x) / B < -0.7 * FCTM
    depth = height / 2 * FCTM / (FCTM + normal)
    kc = 0.4 * (1 - normal / (1.5 * max(height / 1000, 1) * FCTM))
    required = kc * np.interp(height, (300, 800), (1, 0.65)) * FCTM * B * depth / 450
    check = results.check(f"crack.tension_zone.{face}")
    agree(check.demand.result, required)
    agree(check.limit.result, sum(each * (a < depth) for a, each in layers.items()))
    applies_just(check, needed)
    agree(asks(results, Lengthwise, face, required * needed).depth, depth)
    asks(results, Lengthwise, "skin", 1015 + 64 * np.pi)
    assert ("crack.skin" in ids(results)) == (height >= 1000) and check.detailing
    if height >= 1000:
        skin, required = results.check("crack.skin"), kc * 0.5 * FCTM * B * depth / 450 * needed
        agree(skin.demand.result, required)
        agree(skin.limit.result, 6)
        applies_just(skin, needed)
        agree(
            asks(results, Lengthwise, "skin", required).band,
            np.sort([[level(130)], [level(height / 2)]], axis=0),
        )


def test_7_1_for_the_heel_and_the_flange_of_a_bridge_in_weak_concrete():
    section = IShape(
        height=H, web=200, top_width=760, top_thickness=60, bottom_width=450, bottom_thickness=220
    )
    parts = Stack(((450, 0, 220), (200, 220, 840), (760, 840, H)))
    results = run("crack.", (7300, 4700), section=section, beam=BRIDGE, fck=25, loads=[Load(uniform=10)])
    for face, depth, width, thickness, sense in (
        ("bottom", parts.centroid, 450, 220, 1),
        ("top", H - parts.centroid, 760, 60, -1),
    ):
        web = 0.4 * 0.65 * 200 * depth * peer.kc_rect_area(H, 1, 2.9, 2.9 * (450 / depth - 1) * 0.9) / 0.4
        flange = (
            max(0.9 * (1 - thickness / 2 / depth), 0.5)
            * (1 - 0.35 * (width - 300) / 500)
            * (width - 200)
            * thickness
        )
        check = results.check(f"crack.tension_zone.{face}")
        agree(check.demand.result, (web + flange) * 2.9 / 500)
        stress = sense * results.moments["permanent"] * depth / parts.inertia
        applies_just(check, stress > fctm(25) / 30)
        assert check.status == "not checked"


def test_skin_bars_that_are_too_few_fail():
    skin = BarGroup(role="skin", diameter=8, positions=((-120, 300), (120, 300)))
    results = run(
        "crack.", section=Rectangle(width=B, height=1200), loads=[Load(uniform=10)], reinforcement=[skin]
    )
    assert results.check("crack.skin").worst == same(0.2 * FCTM * B * 600 / 500 / (32 * np.pi))
    assert results.check("crack.tension_zone.bottom").status == "fail"


def test_an_unbonded_beam_outlasts_its_cracking_at_both_faces():
    tendon = lossless(straight(9000, 380), 300e3, kind="unbonded")
    results = run(
        "bending.", (7300, 4700), tendons=[tendon], loads=[Load(uniform=30)], bars=[Bars(area=500, z=60)]
    )
    check, probe = results.check("bending.brittle"), results.member.stations.probe
    force = 250 * results.prestress.final[0] * (probe < 9000)
    agree(check.demand.result, 1.15 * ((FCTM + force / AREA) * MODULUS + force * np.array([[70], [-70]])))
    agree(check.limit.result, np.maximum(results.bending.resistance * [[1], [-1]], 0))
    applies_just(check, applies(results.check("bending.minimum")) & (probe < 9000))
    assert applies(check).any(axis=1).all()
