"""The strut, the corner and the stirrups at both simply supported ends."""

import math
from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import BarGroup, Bars, Bed, Load, Polygon, StrandRow, Support, Topping
from prestress_wb.core.reinforcement.requirements import Spread, Tie
from tests.core.bpel.worked import (
    ANCHORAGE,
    FT28,
    FYD,
    bar,
    between,
    built_up,
    design,
    ids,
    model,
    needs,
    p2,
    parameters,
    past,
    pm,
    printed_right,
    same,
    shown,
    strands,
    tendon,
    where,
)

SUPPORTS = Support(length=240, horizontal=45e3), Support(length=300, horizontal=-20e3)
# For each end: the way into the beam, the axis, the inner edge, and the length behind that edge.
ENDS = (1, 0, 120, 470), (-1, 11000, 10850, 650)
STATIONS = (120, 10850, *range(200, 1800, 70), *range(9210, 10800, 70))
TENDONS = [
    tendon((-350, 480), (5000, 200), (11500, 170), area=420),
    tendon((-250, 150), (5000, 90), (11300, 430), area=260, fp01=1400),
    tendon((-350, 640), (5000, 330), (11500, 600), area=330, kind="unbonded"),
    tendon((130, 300), (10840, 300), area=200),
]
"""Not in order of level; the last is anchored in front of both bearings."""


def run(load=100, supports=SUPPORTS, **changes):
    loads = [Load(uniform=load), Load(case="variable", point=2e3 * load, at=3100)]
    fields = {"beam": {"supports": supports}, "loads": loads, "stations": STATIONS}
    return analyse(model(**fields | changes), only=("support.", "shear.struts"))


def reaction(results, end):
    return design(results, results.model.loads, 2)[0, end]


def anchored(results, end):
    """Lowest first: level over the bearing, cos, sin, Pm, P2, strength, and tan θ of the plane under it."""
    way, axis, edge, _ = ENDS[end]
    found = []
    for row, steel in enumerate(results.model.tendons[:3]):
        (x, _, z), (far_x, _, far_z) = steel.path.points[::way][:2]
        slope, at = (z - far_z) / abs(far_x - x), past(results, x, way)
        mean, low = steel.area * pm(results)[row, at], steel.area * p2(results)[row, at]
        strength = min(mean * (1 if steel.kind == "unbonded" else 1.2), steel.area * steel.proof_stress / 1.2)
        angle = math.atan(slope)
        level = z - slope * abs(axis - x)
        found.append((level, math.cos(angle), math.sin(angle), mean, low, strength, abs(edge - x) / z))
    return np.array(sorted(found)).T


def strut_angle(results, end):
    return shown(results.check("shear.struts"), "β")[:, past(results, ENDS[end][1], ENDS[end][0])].min()


def corner_forces(results, end):
    _, cos, sin, _, low, _, under = anchored(results, end)
    planes = np.append(np.arange(16) / 10, under)
    held = low[:, None] * (planes < under[:, None])
    friction = (1.5 - planes) / (1 + 1.5 * planes)
    return planes, (reaction(results, end) - sin @ held) * friction + SUPPORTS[end].horizontal - cos @ held


def assert_stirrups(results, end, rank, depth, shear, thrust, reach=0, arm=600, area=288e3):
    """Gives the stirrups required along the beam."""
    way, _, edge, _ = ENDS[end]
    check, stress, normal = results.check("support.stirrups"), shear / (arm * 320), thrust / area
    angle = max(math.atan2(2 * stress, normal) / 2, math.pi / 6)
    required = max(stress - FT28 / 3, 0) * math.tan(angle) * 320 / FYD * max(arm / depth, 1)
    zone = between(
        results, edge - way * SUPPORTS[end].length, edge + way * max(depth / math.tan(angle), reach)
    )
    zone[np.abs(results.x - (edge - way * SUPPORTS[end].length)).argmin()] = True
    for symbol, value in {"r": rank, "Zr": depth, "Vred": shear, "σx": normal, "Areq": required}.items():
        same(shown(check, symbol)[end, past(results, edge, way)], value)
    inside = between(results, 0, 11000)
    same(where(check)[end, inside], zone[inside])
    return required * where(check)[end]


@pytest.fixture(scope="module", params=[(25, 0), (55, 0), (55, 900), (75, 300), (150, 500)])
def post(request):
    load, area = request.param
    # Only the layer in the bottom third counts.
    bars = [Bars(area=area, z=295), Bars(area=700, z=305)] if area else []
    return run(load, tendons=TENDONS, bars=bars, parameters=parameters(bearing_cover=0.3)), area


@pytest.mark.parametrize("end", [0, 1])
def test_the_ties_of_a_post_tensioned_end(post, end):
    results, area = post
    strut, corner, least = (results.check(f"support.{id}") for id in ("strut", "corner", "minimum_tie"))
    (_, cos, sin, _, _, strength, _), force = anchored(results, end), reaction(results, end)
    thrust = (force - strength @ sin) / math.tan(strut_angle(results, end))
    tie = max(thrust + SUPPORTS[end].horizontal - strength @ cos, 0) / FYD
    for symbol, value in {"R": force, "Fh": strength @ cos, "Fv": strength @ sin, "Areq": tie}.items():
        same(shown(strut, symbol)[end], value)
    planes, forces = corner_forces(results, end)
    same(shown(corner, "Areq")[end], max(forces.max(), 0) / FYD)
    same(shown(corner, "t")[end], planes[forces.argmax()])
    same(shown(least, "Amin")[end], 0.04 * 3.8 * force / FYD)
    way, _, edge, _ = ENDS[end]
    asked = [need.area for need in needs(results, Tie, x=edge, role="corner") if need.area > 0]
    expected = [each for each in (*forces / FYD, tie, 0.04 * 3.8 * force / FYD) if each > 0]
    # A flat strut also asks for bars that hold it alone.
    asked = [each for each in asked if each != pytest.approx((force + SUPPORTS[end].horizontal) / FYD)]
    assert sorted(asked) == pytest.approx(sorted(expected))
    for check in (strut, corner, least):
        same(shown(check, "Aprov"), area)
        same(where(check)[end], between(results, edge, edge - way * SUPPORTS[end].length))
        assert check.detailing == (check is least)
        assert check.status != "fail"
        printed_right(check)


def test_the_stirrups_of_a_post_tensioned_end(post):
    results, area = post
    required = []
    for end in (0, 1):
        (level, cos, sin, mean, _, strength, _), force = anchored(results, end), reaction(results, end)
        thrust = (force - np.cumsum(strength * sin)) / math.tan(strut_angle(results, end))
        held = np.cumsum(strength * cos) + area * FYD - SUPPORTS[end].horizontal >= thrust
        rank = [*held[:2], True].index(True) + 1
        depth, shear = 810 - level[rank - 1], force - (mean * sin)[:rank].sum()
        along = assert_stirrups(results, end, rank, depth, shear, (mean * cos)[:rank].sum())
        required.append(along * (2.5 * depth >= 600))
    need = needs(results, Spread, role="stirrup", part="web", least=False)[-1]
    same(need.area, np.max(required, axis=0))
    printed_right(results.check("support.stirrups"))


def test_the_lift_of_steep_tendons_may_exceed_the_reaction():
    steep = tendon((-350, 520), (1500, 100), (9000, 100), (11500, 520), area=1500)
    results = run(5, tendons=[steep], supports=(replace(SUPPORTS[0], horizontal=3e6), SUPPORTS[1]))
    _, (cos,), (sin,), (mean,), _, (strength,), _ = anchored(results, 0)
    same(shown(results.check("support.strut"), "Areq")[0], (3e6 - strength * cos) / FYD)
    same(shown(results.check("support.stirrups"), "Vred")[0], mean * sin - reaction(results, 0))


@pytest.mark.parametrize(("level", "flat"), [(565, False), (575, True), (895, True)])
def test_bottom_bars_take_the_strut_over_where_stirrups_would_grow_by_more_than_2_5(level, flat):
    high = [tendon((-350, level), (11500, level), area=50)]
    bare = run(tendons=high)
    tie, depth = (reaction(bare, 0) + 45e3) / FYD, max(810 - level, 9)
    assert any(need.area == pytest.approx(tie) and not need.lean for need in needs(bare, Tie, x=120)) == flat
    assert needs(bare, Spread, least=False)[-1].area.any() != flat
    same(shown(bare.check("support.stirrups"), "Zr"), depth)
    hook = BarGroup(role="corner", end=900, width=200, positions=[(0, 400)])
    short = run(tendons=high, bars=[Bars(area=0.99 * tie, z=60)], reinforcement=[hook])
    same(shown(short.check("support.stirrups"), "Zr")[0], depth)
    assert needs(short, Spread, least=False)[-1].area[past(short, 0, 1)] > 0
    if flat:
        enough = run(tendons=high, bars=[Bars(area=1.01 * tie, z=60)])
        required = assert_stirrups(enough, 0, 0, 720, reaction(enough, 0), 0)
        same(needs(enough, Spread, least=False)[-1].area[enough.x < 5000], required[enough.x < 5000])


def test_stirrups_over_the_strut_fail_once_any_are_placed():
    assert run().check("support.stirrups").status == "not checked"
    check = run(reinforcement=[BarGroup(start=0, end=3000)]).check("support.stirrups")
    assert check.status == "fail"
    same(shown(check, "Aprov").max(), 2 * bar(10) / 200)


@pytest.mark.parametrize("end", [0, 1])
def test_corner_bars_count_from_where_they_cross_each_plane(end):
    way, _, edge, behind = ENDS[end]
    bars = BarGroup(role="bottom", diameter=25, positions=[(0, 280)])
    results = run(150, tendons=TENDONS, reinforcement=[bars])
    planes, forces = corner_forces(results, end)
    lean = np.minimum(planes, behind / 450)
    provided = bar(25) * (behind - 30 - 280 * lean) / (25 * ANCHORAGE)
    worst, check = (forces / provided).argmax(), results.check("support.corner")
    for symbol, values in {"t": planes, "Areq": forces / FYD, "Aprov": provided}.items():
        same(shown(check, symbol)[end], values[worst])
    same(shown(results.check("support.strut"), "Aprov")[end], provided[0])
    leans = [need.lean for need in needs(results, Tie, x=edge) if need.lean]
    same(sorted(leans), sorted(-way * lean[(forces > 0) & (planes > 0)]))


def test_a_plane_flatter_than_the_one_through_mid_depth_takes_that_one_s_bars():
    results = run(supports=(replace(SUPPORTS[0], horizontal=2e6), SUPPORTS[1]))
    leans = sorted({-need.lean for need in needs(results, Tie, x=120)})
    same(leans, [*np.arange(11) / 10, 470 / 450])


@pytest.mark.parametrize(("room", "warned"), [(-2, True), (2, False)])
def test_a_failure_says_so_when_a_loop_has_no_room_behind_the_bearing(room, warned):
    overhang = 30 + 12 * 0.4 * ANCHORAGE - 100 + room
    hook = BarGroup(role="corner", end=900, width=200, positions=[(0, 60)])
    check = run(beam={"overhangs": (overhang, 500)}, reinforcement=[hook]).check("support.corner")
    assert (check.status, "little room" in check.reason) == ("fail", warned)
    assert "little room" not in run(beam={"overhangs": (overhang, 500)}).check("support.corner").reason


def test_an_end_that_lifts_has_no_reaction_to_tie():
    results = run(loads=[Load(point=100e3, at=11400)])
    same(shown(results.check("support.strut"), "R")[0], 0)


def test_levels_are_measured_from_the_soffit():
    def raised(by):
        outline = [(-160, by), (160, by), (160, by + 900), (-160, by + 900)]
        steel = [tendon(*((x, z + by) for x, _, z in each.path.points), area=each.area) for each in TENDONS]
        return run(section=Polygon(outline=outline), tendons=steel, bars=[Bars(area=400, z=by + 60)])

    low, high = raised(0), raised(-700)
    for id in ("support.strut", "support.corner", "support.stirrups", "support.pressure"):
        same(high.check(id).demand.result, low.check(id).demand.result)
        same(high.check(id).limit.result, low.check(id).limit.result)


def test_a_topping_deepens_the_strut_and_shares_its_compression():
    steel = tendon((-350, 200), (11500, 200), area=1500)
    results = run(tendons=[steel], topping=Topping(width=320, thickness=150, fck=45))
    check = results.check("support.stirrups")
    same(shown(check, "Zr"), 0.9 * 1050 - 200)
    same(shown(check, "σx")[0], 1500 * pm(results)[0, 0] / (320 * 1050 + 5 * 1500))


ROWS = [StrandRow(strands=4), StrandRow(strands=3, offset=370), StrandRow(strands=2, offset=390)]
"""The last lies above mid-depth, and does not count."""


@pytest.mark.parametrize("end", [0, 1])
@pytest.mark.parametrize(("load", "start"), [(25, -350), (100, -350), (100, 0), (8, 0), (3, 0)])
def test_a_pre_tensioned_end(load, start, end):
    results = run(load, tendons=[strands(ROWS, start, bed=Bed(length=40e3))])
    (_, _, edge, _), way = ENDS[end], ENDS[end][0]
    areas, levels, length = np.array([400, 300]), np.array([70, 440]), 1.2 * results.prestress.transfer_length
    low = p2(results) * built_up(np.minimum(results.x - start, 11500 - results.x), length) / 1.4
    planes = np.arange(16) / 10
    held = sum(areas[n] * np.interp(edge - way * planes * levels[n], results.x, low[n]) for n in (0, 1))
    force, horizontal = reaction(results, end), SUPPORTS[end].horizontal
    # (Ap + As) min(Pa / 1.4 Ap, fyd) must reach R + H, unless bars alone need less.
    total = force + horizontal
    tie = 0 if held[0] >= total else min(total / min(held[0] / 700, FYD) - 700, total / FYD)
    strut = results.check("support.strut")
    same(shown(strut, "Areq")[end], tie)
    same(shown(strut, "β"), math.pi / 4)
    corner = force * (1.5 - planes) / (1 + 1.5 * planes) + horizontal - held
    same(shown(results.check("support.corner"), "Areq")[end], max(corner.max(), 0) / FYD)
    level = areas @ levels / 700
    assert_stirrups(results, end, 2, 810 - level, force, 0, math.hypot(length.max(), 900 - level))
    assert "support.minimum_tie" not in ids(results)
    printed_right(strut)


def test_sleeved_and_harped_strands_at_the_strut():
    rows = [StrandRow(strands=6, spacing=40, debonded=2, debonded_length=1500, harp=200)]
    results = run(tendons=[strands(rows, bed=Bed(length=40e3))])
    strut = results.check("support.strut")
    same(shown(strut, "Fv"), 0)
    same(
        shown(strut, "Areq")[:, 0],
        [(reaction(results, n) + SUPPORTS[n].horizontal) / FYD - 400 for n in (0, 1)],
    )


def test_an_end_with_strands_and_a_duct_counts_as_post_tensioned():
    steel = [strands(ROWS[:1], bed=Bed(length=40e3)), tendon((-350, 300), (11500, 300), area=300)]
    results = run(tendons=steel)
    strut, at = results.check("support.strut"), past(results, 120, 1)
    strand = 400 * p2(results)[0, at] * built_up(470, 1.2 * results.prestress.transfer_length[0, 0]) / 1.4
    same(shown(strut, "Fh")[0], strand + 300 * min(1.2 * pm(results)[1, 0], 0.85 * 1860 / 1.2))
    same(shown(strut, "σs"), FYD)
    same(shown(results.check("support.stirrups"), "σx")[0], 300 * pm(results)[1, 0] / 288e3)
    assert "support.minimum_tie" in ids(results)
