"""The spreading of the prestress in a rectangle, cut by cut, and the links at the ends of strands."""

import math

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.common.spreading import plate_source, zones_of
from prestress_wb.core.model import Anchor, BarGroup, Bed, Handling, Load, StrandRow
from prestress_wb.core.reinforcement.anchors import clusters
from prestress_wb.core.reinforcement.requirements import ACROSS, UPRIGHT, Crossing
from tests.core.bpel.worked import (
    FE,
    FT28,
    bar,
    between,
    built_up,
    case,
    ftj,
    model,
    needs,
    p1,
    p2,
    parameters,
    past,
    printed_right,
    same,
    shown,
    statics,
    strands,
    tendon,
    where,
)

ALLOWED = 2 * FE / 3
EARLY, LATE = Load(uniform=20, age=0), Load(point=150e3, at=4000)
TENDONS = [
    tendon((-350, 700), (11500, 620), y=30, area=800, stressing_age=20, anchor=Anchor(width=180, height=140)),
    tendon((-350, 200), (11400, 260), y=30, area=1500, anchor=Anchor(width=240, height=200)),
]
"""The second is stressed first."""
LINKS = [
    BarGroup(role="surface", at=[-300, 11440]),
    BarGroup(role="bursting", diameter=12, at=[-200, 11200]),
    BarGroup(role="equilibrium", diameter=14, at=[240, 260, 10890, 10910, 11000]),
]
STATIONS = (550, 570, 150, 170, 10580, 10600, 10980)


def run(**changes):
    return analyse(model(**{"width": 500, "stations": STATIONS} | changes), only=("anchorage.",))


def cuts(places, sizes, low, high, marks=()):
    """The levels, the shear along each cut from a unit force at each place, and Jourawski's flow."""
    places, sizes, depth = np.array(places)[:, None], np.array(sizes)[:, None], high - low
    level = np.unique([*(places - sizes / 2).ravel(), *(places + sizes / 2).ravel(), *marks, low, high])
    level = np.sort([*level - 0.01, *level + 0.01])
    level = level[(level > low) & (level < high)]
    u = (level - low) / depth
    flow = 6 * u * (1 - u) / depth
    above = np.clip(0.5 + (places - level) / np.maximum(sizes, 1e-9), 0, 1)
    return level, above - (1 - u) - (places - (low + high) / 2) * flow, flow


def assert_zone(results, row, way, found, phases, tensile, thickness, length, young_shear, service_shears):
    """The last phase is that of service. Gives the steel that each cut needs."""
    level, transfer, flow = found
    force, tensile = np.array(phases) @ transfer, np.array(tensile)[:, None]
    spreading = 2 * force / (thickness * length)
    total = abs(spreading) + young_shear * flow / thickness
    total[-1] = np.max(
        [abs(shear * flow / thickness - way * spreading[-1]) for shear in service_shears], axis=0
    )
    stress, steel = results.check("anchorage.equilibrium_shear"), results.check("anchorage.equilibrium")
    same(shown(stress, "τg")[row] / shown(stress, "τmax")[row], (total / (1.5 * tensile)).max())
    same(shown(stress, "lr")[row], length)
    areas = abs(force) * np.maximum(1 - (tensile / 3 / spreading) ** 2, 0) / ALLOWED
    same(shown(steel, "Ac")[row], areas.max())
    if areas.any():
        same(shown(steel, "Vx")[row], abs(force).ravel()[areas.argmax()])
    printed_right(stress)
    printed_right(steel)
    return level, areas.max(axis=0)


@pytest.fixture(scope="module", params=[(True, 0), (True, 160), (True, -220), (False, 160)])
def post(request):
    spread, live = request.param
    loads = [EARLY, LATE, Load(case="variable", uniform=live, start=0, end=11000)]
    lifted = [Handling(points=(2000, 9000))]
    own = parameters(spread_on_plates=spread)
    return run(tendons=TENDONS, loads=loads, reinforcement=LINKS, parameters=own, handling=lifted), spread


@pytest.mark.parametrize("plane", ["vertical", "horizontal"])
@pytest.mark.parametrize("way", [1, -1])
def test_two_anchors_stressed_in_turn_and_then_in_service(post, way, plane):
    results, spread = post
    x, upright = (-350 if way > 0 else 11500), plane == "vertical"
    anchors = [TENDONS[row].path.points[0 if way > 0 else -1] for row in (1, 0)]
    behind = [past(results, anchor[0], way) for anchor in anchors]
    first, second = 1500 * p1(results, 10)[1, behind[0]], 800 * p1(results, 20)[0, behind[1]]
    phases = [
        (first, 0),
        (first, second),
        (1500 * p1(results, 70)[1, behind[0]], 800 * p1(results, 70)[0, behind[1]]),
    ]
    (_, _, low), (_, _, high) = anchors
    if upright:
        halves = min(low, (high - low) / 2), min(900 - high, (high - low) / 2)
        marks = [z + side * half for z, half in zip((low, high), halves, strict=True) for side in (-1, 1)]
        found, length = cuts([low, high], [200 * spread, 140 * spread], 0, 900, marks), 900
    else:
        found, length = cuts([30, 30], [240 * spread, 180 * spread], -250, 250, [-190]), 500
    at = past(results, x + way * length, way)
    slopes = np.array([-80 / 11850, 60 / 11750])
    lifts = np.array([800, 1500]) * slopes / np.hypot(1, slopes)

    def lift(stress):
        return lifts @ stress[:, at]

    early, late, live = (statics(results, load)[0][at] for load in results.model.loads)
    young = max(
        abs(early + lift(force(results, age) * (results.member.ages <= age)))
        for force in (p1, p2)
        for age in (10, 20)
    )
    # Just before the second stressing, the first tendon is alone.
    young = max(young, *(abs(early + lift(force(results, 20) * [[0], [1]])) for force in (p1, p2)))
    serving = [upright * (early + late + lift(p1(results, 70)) + on * live) for on in (0, 1)]
    steel = results.check("anchorage.equilibrium")
    row, tensile = case(steel, f"= {x} mm", plane), (ftj(10), ftj(20), FT28)
    level, areas = assert_zone(
        results, row, way, found, phases, tensile, 450e3 / length, length, upright * young, serving
    )
    same(where(steel)[row], between(results, x, x + way * length))
    same(where(results.check("anchorage.equilibrium_shear")), where(steel))
    asked = [
        need
        for need in needs(results, Crossing)
        if need.cut.roles[0] == "equilibrium" and (need.cut.stretch[0], need.cut.direction) == (x, upright)
    ]
    same([need.cut.stretch[1] for need in asked], x + way * 2 / 3 * length)
    if areas.any():
        same([need.area for need in asked], areas[areas > 0])
        bounds = (50, 850) if upright else (-200, 200)
        same([need.cut.level for need in asked], np.clip(level[areas > 0], *bounds))
    if upright:
        same(shown(steel, "Aprov")[row], 2 * (bar(10) + bar(12) + (1 if way > 0 else 2) * bar(14)))


def test_the_worst_cut_is_the_one_with_least_steel_for_its_need():
    hoop = BarGroup(
        role="bursting",
        part="anchor",
        diameter=20,
        at=[-250, -150],
        positions=[(0, 200)],
        width=300,
        height=300,
    )
    steel = tendon((-350, 200), (11500, 200), area=2400, anchor=Anchor(width=240))
    results = run(tendons=[steel], reinforcement=[hoop, BarGroup(role="equilibrium", at=[0])])
    check = results.check("anchorage.equilibrium")
    row = case(check, "-350", "vertical")
    # The cut over the plate needs more, but crosses the hoops; the one over the prism does not.
    same(shown(check, "c")[row], 400, 1e-4)
    same(shown(check, "Aprov")[row], 2 * bar(10))
    assert check.status == "fail"
    assert run(tendons=[steel]).check("anchorage.equilibrium").status == "not checked"


def test_a_code_may_ask_for_even_cuts_and_more_cover():
    results = run(tendons=[tendon((-350, 200), (11500, 200), anchor=Anchor(width=240))])
    state = State(results.member, parameters())
    source = plate_source(state, clusters(results.member)[0], [1e6], spread=True)
    upright, across = zones_of(results.member, [source], 4, 70)
    assert (upright.direction, across.direction) == (UPRIGHT, ACROSS)
    assert set(upright.cuts.level.round()) == {0, 80, 225, 320, 400, 450, 675, 900}
    assert set(across.cuts.level.round()) == {-250, -125, -120, 0, 120, 125, 250}
    same([cut.level for cut in upright.crossed(np.array([0, -1]), 0.5)], [90, 810])


@pytest.mark.parametrize(
    ("rows", "share"),
    [
        ([(7, 0), (5, 60)], 0.7),
        ([(5, 0), (5, 60), (5, 120), (3, 180)], 0.72),
        ([(1, 0), (1, 60), (1, 120)], 0.3),
    ],
)
def test_the_ends_of_strands(rows, share):
    """`share` is the greater of 0.04 N and 0.10 n."""
    pattern = [StrandRow(strands=number, offset=offset) for number, offset in rows]
    live = Load(case="variable", uniform=90, start=0, end=11000)
    results = run(
        tendons=[strands(pattern, bed=Bed(length=40e3))],
        loads=[EARLY, live],
        reinforcement=[BarGroup(role="surface", diameter=6, at=[-300, -200, -100, 11440])],
        stations=(*range(-300, 1000, 50), *range(10000, 11500, 50)),
    )
    bond = built_up(np.minimum(results.x + 350, 11500 - results.x), 0.8 * results.prestress.transfer_length)
    each, later = (100 * (bond * p1(results, age)).max(axis=1) for age in (10, 70))
    lsn, check = results.prestress.transfer_length.min(), results.check("anchorage.strand_end")
    assert 150 < lsn / 4 < 250
    same(shown(check, "Ae"), share * each.max() / ALLOWED)
    same(
        [need.area for need in needs(results, Crossing) if need.cut.roles == ("surface",)],
        share * each.max() / ALLOWED,
    )
    assert check.status == "fail"
    printed_right(check)
    counts, levels = np.array([number for number, _ in rows]), [70 + offset for _, offset in rows]
    spread = math.hypot(0.8 * lsn, 900 - counts @ levels / counts.sum())
    for x, way, links in ((-350, 1, 2), (11500, -1, 1)):
        row = case(check, f"= {x} mm", "vertical")
        same(shown(check, "Aprov")[row], 2 * links * bar(6))
        same(where(check)[row], between(results, x, x + way * lsn / 4))
        length = max(spread, 900)
        at = past(results, x + way * length, way)
        early, more = (statics(results, load)[0][at] for load in (EARLY, live))
        phases, found = [counts * each / 2, counts * later / 2], cuts(levels, 0 * counts, 0, 900)
        assert_zone(
            results, row, way, found, phases, (ftj(10), FT28), 500, length, abs(early), (early, early + more)
        )
        same(shown(results.check("anchorage.equilibrium"), "lr")[row + 1], spread)
