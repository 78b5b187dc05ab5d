"""Shear along the whole of an unsymmetric beam: in service, at failure, and the stirrups for it."""

from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.service_shear import service_limit_squared
from prestress_wb.core.model import BarGroup, Bed, Box, Load, Polygon, Segment, StrandRow, Topping, Traffic
from prestress_wb.core.reinforcement.requirements import Spread
from tests.core.beams import GIRDER
from tests.core.bpel.worked import (
    FT28,
    FYD,
    GAMMA_B,
    bar,
    between,
    built_up,
    case,
    design,
    fcj,
    ftj,
    ids,
    model,
    needs,
    p1,
    p2,
    parameters,
    pm,
    printed_right,
    same,
    shown,
    sided,
    statics,
    strands,
    tendon,
    where,
)

EARLY, LATE = Load(uniform=38, age=0), Load(point=420e3, at=3100)
LIVE = Load(case="variable", uniform=61, start=2500, end=11000)
POINTS = (-350, 560), (4300, 170), (11500, 610)
LINKS = [BarGroup(diameter=12, start=0, end=3000, spacing=150), BarGroup(start=3000, end=10200, spacing=240)]
LOW = tendon((-350, 150), (11500, 150), area=200)
BEAM = model(
    tendons=[tendon(*POINTS, area=1100)],
    loads=[EARLY, LATE, LIVE],
    reinforcement=LINKS,
    parameters=parameters(shear_normal_factor=0.8, minimum_stirrups=0.45, transverse_skin=0.26),
)


def run(beam):
    return analyse(beam, only=("shear.",))


@pytest.fixture(scope="module")
def results():
    return run(BEAM)


def pull(results, stress, area=1100):
    """The tendon's force along the beam and upwards."""
    angle = np.where(sided(results) < 4300, np.arctan2(-390, 4650), np.arctan2(440, 7200))
    return area * stress[0] * np.cos(angle), area * stress[0] * np.sin(angle)


def assert_ultimate(results, prefix, rows, loads, age, arm=600, area=320 * 900):
    """Two rows of the struts and of the stirrups. Gives the stirrups required."""
    thrust, lift = pull(results, pm(results, age))
    reduced = design(results, loads) + lift
    stress, normal = abs(reduced) / (arm * 320), thrust / area
    angle = np.maximum(np.arctan(2 * stress / normal) / 2, np.pi / 6)
    struts, stirrups = (results.check(f"shear.{prefix}{name}") for name in ("struts", "stirrups"))
    for symbol, expected in {"Vred": reduced, "Z": arm, "σx": normal, "β": angle, "τu": stress}.items():
        same(shown(struts, symbol)[rows], expected, tiny=1e-5)
    same(shown(struts, "τmax")[rows], 0.85 * fcj(age) * np.sin(2 * angle) / (3 * GAMMA_B))
    required = np.maximum(stress - ftj(age) / 3, 0) * np.tan(angle) * 320 / FYD
    same(shown(stirrups, "At")[rows], required)
    assert where(struts).all()
    assert where(stirrups).all()
    return required


def test_struts_and_stirrups_in_service_and_at_transfer(results):
    loads = [EARLY, LATE, LIVE]
    early = assert_ultimate(results, "", slice(0, 2), loads, 70)
    final = assert_ultimate(results, "", slice(2, 4), loads, np.inf)
    young = assert_ultimate(results, "construction_", slice(0, 2), [EARLY], 10)
    in_service, at_stages = needs(results, Spread, role="stirrup", part="web", least=False)
    same(in_service.area, np.max([*early, *final], axis=0))
    same(at_stages.area, young.max(axis=0))
    for check in results.checks:
        printed_right(check)


def test_with_a_topping_the_section_is_composite_only_once_it_has_hardened():
    arriving = replace(LATE, age=50)
    topping = Topping(width=700, thickness=120, fck=25, age=40)
    results = run(replace(BEAM, topping=topping, loads=[EARLY, arriving, LIVE]))
    slab, steel = (25 / 45) ** (1 / 3) * 700 * 120, 5 * 1100
    z = np.interp(results.x, *np.transpose(POINTS))
    area = 320 * 900 + slab + steel
    c = (320 * 900 * 450 + slab * 960 + steel * z) / area
    inertia = 320 * 900 * (900**2 / 12 + (450 - c) ** 2) + slab * (120**2 / 12 + (960 - c) ** 2)
    moment = 320 * (900 - c) ** 2 / 2 + slab * (960 - c) + steel * np.maximum(z - c, 0)
    arm = (inertia + steel * (z - c) ** 2) / moment
    wet = [EARLY, Load(uniform=25e-6 * 700 * 120)]
    assert_ultimate(results, "construction_", slice(2, 4), wet, 40)
    assert_ultimate(results, "construction_", slice(4, 6), [*wet, arriving], 50, arm, area)
    assert_ultimate(results, "", slice(2, 4), [*wet, arriving, LIVE], np.inf, arm, area)


@pytest.mark.parametrize(
    ("changes", "use", "cohesion"),
    [({}, "building", 0.4), ({"traffic": [Traffic(lane=1)]}, "building", 0.2), ({}, "road bridge", 0.2)],
)
def test_traffic_halves_the_cohesion_of_the_joint(changes, use, cohesion):
    topping = Topping(width=700, thickness=120, interface="rough")
    check = run(model(topping=topping, beam={"use": use}, **changes)).check("shear.interface_links")
    same(shown(check, "c"), cohesion)
    same(shown(check, "fyd"), FYD)


def test_flanges_take_the_greatest_flow_of_each_stage():
    results = run(replace(BEAM, section=GIRDER))
    flows = [
        (abs(shown(check, "Vred")) / shown(check, "Z")).max(axis=0)
        for check in map(results.check, ("shear.struts", "shear.construction_struts"))
    ]
    checks = [check for check in results.checks if "flange" in check.id and "fcd" in check.limit.values]
    assert checks
    for check in checks:
        for row, name in enumerate(check.cases):
            same(shown(check, "q")[row], flows["transfer" in name])
            same(shown(check, "fcd")[row], fcj(10 if "transfer" in name else 28) / GAMMA_B)


def test_strands_count_once_their_force_has_spread_over_the_depth():
    rows = [StrandRow(strands=4), StrandRow(strands=2, offset=500)]
    stations = tuple(range(200, 1300, 25))
    results = run(model(tendons=[strands(rows)], loads=[EARLY], stations=stations))
    spread = np.hypot(1.2 * results.prestress.transfer_length, [[830], [330]])
    counted = np.minimum(results.x + 350, 11500 - results.x) >= spread
    force = (np.array([[400], [200]]) * pm(results) * counted).sum(axis=0)
    same(shown(results.check("shear.struts"), "σx")[2:], force / (320 * 900))


@pytest.mark.parametrize(("kind", "share"), [("post-tensioned", 0.5), ("unbonded", 1)])
def test_a_duct_takes_its_width_from_the_web_and_half_once_grouted(kind, share):
    results = run(
        model(
            tendons=[tendon((-350, 400), (11500, 400), duct=70, kind=kind)],
            loads=[EARLY],
            reinforcement=LINKS,
        )
    )
    for id, width in (("struts", 320 - share * 70), ("construction_struts", 250)):
        check = results.check(f"shear.{id}")
        same(shown(check, "bn"), width)
        same(shown(check, "τu"), abs(shown(check, "Vred")) / shown(check, "Z") / width)
    for id, width in (("rare", 320 - share * 70), ("transfer", 250)):
        same(shown(results.check(f"shear.{id}"), "bn")[0], width)
    same(shown(results.check("shear.minimum"), "Amin"), 0.6 * (320 - share * 70) / FYD)
    same(shown(results.check("shear.spacing"), "b0"), 320)


def test_a_web_that_its_ducts_cut_through_fails():
    tendons = [tendon((-350, 400), (11500, 400), y=y, duct=90, kind="unbonded", area=200) for y in (-40, 40)]
    results = run(model(width=170, tendons=tendons, loads=[Load(uniform=1, age=0)]))
    assert {results.check(f"shear.{id}").status for id in ("struts", "rare", "transfer")} == {"fail"}


def test_shear_is_not_checked_beside_an_opening():
    def box(low, high):
        return [(-160, low), (160, low), (160, high), (-160, high)]

    opening = Segment(start=5000, end=5600, section=Polygon(outline=box(0, 300), parts=[box(600, 900)]))
    results = run(model(segments=[opening], tendons=[LOW], loads=[EARLY]))
    split = between(results, 5000, 5600)
    for id in ("shear.struts", "shear.rare"):
        same(results.check(id).missing, split)
        assert "opening" in results.check(id).reason
    for id in ("shear.stirrups", "shear.minimum"):
        same(where(results.check(id)), ~split)
    assert not any(need.area[split].any() for need in needs(results, Spread, part="web"))


def test_the_service_limit_from_cracking_to_crushing():
    normal = np.array([0, 10, 20, 26, 28])
    first = [0.4 * 3.3, 0.4 * 3.3, 6.6 / 45 * 7, 6.6 / 45, 0]
    same(service_limit_squared(normal, 45, 3.3, 0.7), first * (3.3 + 0.7 * normal))


def service_ratio(results, area, forces, loads, live, age):
    """The worst of the tenths of the depth. The live load acts on the section homogenised with 5 Ap."""
    level, z = np.arange(90, 900, 90)[:, None], np.interp(results.x, *np.transpose(POINTS))
    inertia, steel = 320 * 900**3 / 12, 5 * area
    c = (320 * 900 * 450 + steel * z) / (320 * 900 + steel)
    late_inertia = inertia + 320 * 900 * (450 - c) ** 2 + steel * (z - c) ** 2
    late_moment = 320 * (900 - level) * ((900 + level) / 2 - c) + steel * (z - c) * (z > level)
    shear, moment = np.sum([statics(results, load)[:2] for load in loads], axis=0)
    more_shear, more_moment, _ = statics(results, LIVE)
    found = []
    for stress in forces:
        thrust, lift = pull(results, stress, area)
        for on in live:
            flow = (shear + lift) * 160 * level * (900 - level) / inertia
            flow = flow + on * more_shear * late_moment / late_inertia
            normal = thrust / (320 * 900) + (thrust * (z - 450) + moment) * (level - 450) / inertia
            normal = np.maximum(normal + on * more_moment * (level - c) / late_inertia, 0)
            bracket = np.minimum(0.4, 2 * (0.6 - normal / fcj(age))) * ftj(age) * (ftj(age) + 0.8 * normal)
            counted = normal < 0.57 * fcj(age)
            found.append(counted * abs(flow) / 320 / np.sqrt(np.where(counted, bracket, 1)))
    return np.max(found, axis=(0, 1))


@pytest.mark.parametrize("area", [1100, 3600])
def test_the_service_shear_stress_at_the_worst_level(area):
    results = run(replace(BEAM, tendons=[tendon(*POINTS, area=area)]))
    rare = service_ratio(results, area, (p1(results, 70), p2(results)), [EARLY, LATE], (0, 1), 28)
    same(results.check("shear.rare").utilisation, rare)
    young = service_ratio(results, area, (p1(results, 10), p2(results, 10)), [EARLY], (0,), 10)
    same(results.check("shear.transfer").utilisation, young)


def test_least_stirrups_and_their_spacing(results):
    zones = between(results, 0, 3000), between(results, 3000, 10200)
    provided = zones[0] * 2 * bar(12) / 150 + zones[1] * 2 * bar(10) / 240
    least, spacing, skin = (results.check(f"shear.{id}") for id in ("minimum", "spacing", "transverse_skin"))
    for check in (least, results.check("shear.stirrups")):
        same(shown(check, "Aprov"), provided)
    same(shown(least, "Amin"), 0.45 * 320 / FYD)
    same(spacing.utilisation, np.select(zones, [150 / 720, 240 / 720], np.nan))
    same(shown(skin, "Amin"), [[0.52], [0], [0]])
    same(shown(skin, "Aprov")[0], provided)
    same(where(skin), [[True], [False], [False]])
    (need,) = needs(results, Spread, part="web", least=True, faces=False)
    same([need.area, need.spacing], [[0.45 * 320 / FYD], [720]])
    assert [check.detailing for check in (least, spacing, skin)] == [True] * 3
    assert {check.status for check in (least, skin, results.check("shear.stirrups"))} == {"fail"}
    same(shown(results.check("shear.stirrups"), "τb"), FT28 / 3)


@pytest.mark.parametrize(
    ("changes", "widest"),
    [
        ({"width": 200}, 600),
        ({"width": 400, "height": 1400}, 1000),
        ({"topping": Topping(width=700, thickness=120)}, 0.8 * 1020),
        ({"section": Box(width=900, height=1200, web=170, top_thickness=150, bottom_thickness=150)}, 510),
    ],
)
def test_the_widest_spacing(changes, widest):
    same(shown(run(model(reinforcement=LINKS, **changes)).check("shear.spacing"), "smax"), widest)


@pytest.mark.parametrize(
    ("width", "height", "needed"), [(400, 400, False), (401, 300, True), (300, 401, True)]
)
def test_a_small_section_needs_no_transverse_skin_steel(width, height, needed):
    results = run(model(width, height, tendons=[LOW]))
    assert ("shear.transverse_skin" in ids(results)) == needed
    same(needs(results, Spread, part="web", faces=True)[0].area, 0.4 * needed)


def test_each_web_has_two_faces_and_each_flange_one():
    girder = run(
        model(section=GIRDER, tendons=[LOW], reinforcement=[BarGroup(part="top flange", start=0, end=4000)])
    )
    check = girder.check("shear.transverse_skin")
    same(shown(check, "Amin"), [[0.4], [0.2], [0.2]])
    same(shown(check, "Aprov")[case(check, "top")], between(girder, 0, 4000) * bar(10) / 200)
    same([need.area for need in needs(girder, Spread, faces=True, least=True)], [[0.4], [0.2], [0.2]])
    box = Box(width=900, height=1200, web=170, top_thickness=150, bottom_thickness=150)
    same(shown(run(model(section=box)).check("shear.transverse_skin"), "Amin")[0], 0.8)


def test_the_stub_beyond_a_recessed_anchor_needs_no_least_stirrups():
    results = run(model(tendons=[tendon((-150, 400), (11500, 400))], loads=[EARLY]))
    stressed = between(results, -150, 11500)
    for id in ("shear.minimum", "shear.transverse_skin"):
        same(where(results.check(id))[0], stressed)
    same(needs(results, Spread, least=True, faces=False)[0].area, stressed * 0.6 * 320 / FYD)


def test_strands_compress_the_web_in_service_as_they_build_up():
    results = run(
        model(tendons=[strands([StrandRow(strands=4)], z=450, bed=Bed(length=40e3))], loads=[EARLY])
    )
    share = built_up(
        np.minimum(results.x + 350, 11500 - results.x), 1.2 * results.prestress.transfer_length[0]
    )
    check = results.check("shear.transfer")
    same(shown(check, "σx")[case(check, "P2", "centroid")], 400 * p2(results, 10)[0] * share / (320 * 900))


def test_the_stirrups_over_an_end_strut_stop_at_a_recessed_anchor():
    beam = model(tendons=[tendon((-40, 300), (11500, 300))], loads=[EARLY], stations=(-100,))
    results = analyse(beam, only=("support.",))
    near = results.x < 200
    same(where(results.check("support.stirrups"))[0, near], between(results, -40, 200)[near])
