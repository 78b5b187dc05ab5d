"""Skin steel, and steel in the zones in tension."""

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.common.faces import nearest_depth
from prestress_wb.core.model import BarGroup, Bars, Load, Tee
from prestress_wb.core.reinforcement.requirements import Lengthwise
from tests.core.bpel.worked import (
    FE,
    between,
    case,
    ftj,
    model,
    needs,
    printed_right,
    same,
    shown,
    statics,
    tendon,
    where,
)

BARS = [Bars(area=10 + z, z=z) for z in (50, 145, 155, 260, 445, 455, 640, 745, 755, 850)]
LOADS = [Load(uniform=9, age=0), Load(case="variable", point=340e3, at=4200)]
RECESSED = tendon((-150, 330), (4300, 130), (11500, 700))


def run(**changes):
    return analyse(model(**changes), only=("crack.",))


@pytest.fixture(scope="module")
def results():
    return run(tendons=[RECESSED], bars=BARS, loads=LOADS)


def test_skin_steel_in_all_and_by_thirds(results):
    stressed, faces = between(results, -150, 11500), np.array([[920], [600], [920]])
    total, thirds = results.check("crack.skin"), results.check("crack.skin_spread")
    same(shown(total, "Amin"), 0.3 * 2440)
    same(shown(total, "Aprov")[0, stressed], sum(layer.area for layer in BARS))
    same(shown(thirds, "Amin"), 0.3 * faces)
    bands = (-np.inf, 450), (150, 750), (450, np.inf)
    provided = [[sum(layer.area for layer in BARS if low < layer.z < high)] for low, high in bands]
    same(shown(thirds, "Aprov"), provided)
    same(
        [need.area for need in needs(results, Lengthwise, role="skin")],
        0.3 * np.vstack([2440, faces]) * stressed,
    )
    for check in (total, thirds):
        same(where(check), stressed)
        assert check.detailing
        printed_right(check)


def test_a_massive_section_needs_a_thousandth_of_its_area():
    same(shown(run(width=1500, height=1300).check("crack.skin"), "Amin"), 1950)


@pytest.mark.parametrize(
    ("role", "status"), [("skin", "fail"), ("bottom", "fail"), ("tie-back", "not checked")]
)
def test_too_little_skin_steel_fails_once_some_is_placed(role, status):
    results = run(reinforcement=[BarGroup(role=role, positions=[(0, 60)])])
    assert results.check("crack.skin").status == results.check("crack.skin_spread").status == status


@pytest.mark.parametrize("face", ["bottom", "top"])
def test_zones_in_tension_at_every_stage(results, face):
    level, check = 900 * (face == "top"), results.check(f"crack.tension_zone.{face}")
    required, depths = [], []
    for situation in results.situations.values():
        tension = np.maximum(-situation.stress(level), 0) * between(results, -150, 11500)
        depth = 900 * tension / np.maximum(tension + situation.stress(900 - level), 1e-9)
        tensile = ftj(situation.age)
        required += list(320 * depth / 1000 + 320 * depth / 2 * tensile / FE)
        depths += list(np.clip(depth, 150, 450))
    provided = sum(layer.area * (abs(layer.z - level) <= np.array(depths)) for layer in BARS)
    same(shown(check, "Areq").max(axis=0), np.max(required, axis=0))
    same(check.utilisation, np.max(required / provided, axis=0))
    (need,) = needs(results, Lengthwise, role=face)
    same(need.area, shown(check, "Areq"))
    assert check.detailing
    printed_right(check)


def test_the_zone_in_tension_of_a_tee_runs_through_its_flange_into_the_web():
    load = Load(point=-50e3, at=4000)
    results = run(section=Tee(height=900, web=200, top_width=800, top_thickness=100), loads=[load])
    check, hogging = results.check("crack.tension_zone.top"), -statics(results, load)[1]
    depth = (80e3 * 50 + 160e3 * 500) / 240e3
    inertia = 800 * 100**3 / 12 + 80e3 * (depth - 50) ** 2 + 200 * 800**3 / 12 + 160e3 * (500 - depth) ** 2
    span = hogging > 1
    same(shown(check, "Bt")[:, span], 80e3 + 200 * (depth - 100))
    moment = 80e3 * (depth - 50) + 100 * (depth - 100) ** 2
    same(shown(check, "NBt")[:, span], hogging[span] * moment / inertia)
    assert check.status == "not checked"


def test_a_faint_tension_needs_the_steel_too_and_bars_of_that_face_make_it_a_failure():
    load = Load(point=0.003 * 320 * 900**2 / 6 * 4 / 11000, at=5500)
    far = BarGroup(role="bottom", positions=[(0, 60)], start=0, end=1000)
    for changes in ({"reinforcement": [far]}, {"bars": [Bars(area=20, z=60)]}):
        check = run(loads=[load], **changes).check("crack.tension_zone.bottom")
        same(shown(check, "Areq").max(), 144 + 72e3 * 3.3 / FE)
        assert check.status == "fail"


@pytest.mark.parametrize(("area", "cracks"), [(300, False), (1200, True)])
def test_the_moment_between_two_tendons_asks_for_bars_only_if_it_can_crack(area, cracks):
    tendons = [tendon((-350, z), (11500, z), area=area) for z in (100, 800)]
    check = run(tendons=tendons).check("crack.tension_zone.top")
    assert bool(shown(check, "Areq").any()) == cracks
    if cracks:
        same(shown(check, "ftj")[case(check, "tendon by tendon")], ftj(10))


@pytest.mark.parametrize(
    ("height", "cover", "depth"), [(900, None, 150), (400, None, 95), (400, 50, 110), (160, None, 80)]
)
def test_the_depth_within_which_bars_always_serve_a_face(height, cover, depth):
    same(nearest_depth(run(height=height, beam={"cover": 35}).member, cover), depth)
