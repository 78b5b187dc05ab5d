"""Plates, the prisms behind them, and the steel that they need."""

import math

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import Anchor, BarGroup, Rectangle, Segment
from prestress_wb.core.reinforcement.requirements import ACROSS, UPRIGHT, Crossing, Tie
from tests.core.bpel.worked import (
    ANCHORAGE,
    FE,
    bar,
    between,
    case,
    fcj,
    ftj,
    ids,
    model,
    needs,
    parameters,
    past,
    printed_right,
    same,
    shown,
    tendon,
    where,
)

ALLOWED = 2 * FE / 3
LOW = tendon((-350, 280), (11500, 350), name="A", y=40, area=1100, anchor=Anchor(width=220, height=120))
HIGH = tendon(
    (-350, 740),
    (11500, 950),
    name="B",
    y=40,
    area=700,
    stressing_age=20,
    anchor=Anchor(width=150, height=260),
)
LINKS = [
    BarGroup(role="surface", diameter=12, at=[-300, -225, -205, 11400]),
    BarGroup(role="bursting", diameter=14, at=[-100, 100, 120, 10890, 10910, 11200, 11300]),
]
# The force, the age, and the plate and its prism in the vertical and the horizontal plane.
PLATES = {
    "start of A": (1100 * 1350, 10, (120, 220), (460, 620)),
    "start of B": (700 * 1350, 20, (260, 150), (460, 620)),
    "end of A": (1100 * 1350, 10, (120, 220), (600, 620)),
    "end of B": (700 * 1350, 20, (260, 150), (500, 620)),
}
STATIONS = (-225, -215, 100, 120, 260, 280, 10870, 10890, 10910, 10990, 11365, 11375)


def run(*tendons, **changes):
    fields = {"width": 700, "height": 1200, "tendons": tendons, "stations": STATIONS}
    return analyse(model(**fields | changes), only=("anchorage.",))


@pytest.fixture(scope="module")
def results():
    return run(LOW, HIGH, reinforcement=LINKS)


@pytest.mark.parametrize("plane", [0, 1])
@pytest.mark.parametrize("name", PLATES)
def test_each_prism_in_each_plane(results, name, plane):
    force, age, size, prism = PLATES[name]
    x, way = (-350, 1) if "start" in name else (11500, -1)
    checks = [
        results.check(f"anchorage.{id}") for id in ("bursting_stress", "compression", "surface", "bursting")
    ]
    splitting, pressure, surface, bursting = checks
    row, mean = case(splitting, name, ("vertical", "horizontal")[plane]), force / math.prod(prism)
    same(shown(splitting, "σte")[row], 0.5 * (1 - size[plane] / prism[plane]) * mean)
    same(shown(splitting, "σmax")[row], 1.25 * ftj(age))
    same(shown(pressure, "σm")[row], mean)
    same(shown(pressure, "σmax")[row], 2 / 3 * fcj(age))
    same(shown(surface, "As")[row], 0.04 * 1100 * 1350 / ALLOWED)
    cluster = [plate for key, plate in PLATES.items() if key[:3] == name[:3]]
    tension = max(0.25 * (1 - a[plane] / d[plane]) * f for f, _, a, d in cluster)
    same(shown(bursting, "Ae")[row], max(tension, 0.15 * 1100 * 1350) / ALLOWED)
    reaches = prism[plane], prism[plane], 130, max(d[plane] for *_, d in cluster)
    for check, reach in zip(checks, reaches, strict=True):
        same(where(check)[row], between(results, x, x + way * reach))
        printed_right(check)
    if not plane:
        same(shown(surface, "Aprov")[row], 2 * bar(12) * (2 if way > 0 else 1))
        same(shown(bursting, "Aprov")[row], 2 * bar(14) * (2 if way > 0 else 3))


def test_what_the_prisms_ask_of_the_links(results):
    asked = [need for need in needs(results, Crossing) if need.cut.roles == ("bursting",)]
    same([need.area for need in asked], shown(results.check("anchorage.bursting"), "Ae")[:, 0])
    upright, across = (need.cut for need in asked[:2])
    assert (upright.direction, across.direction) == (UPRIGHT, ACROSS)
    same([upright.level, *upright.stretch, *upright.hoops[0]], [280, -350, 110, 40, 280, 590, 430])
    same([across.level, across.sides[1], *across.stretch], [40, 510, -350, 270])
    assert results.check("anchorage.bursting").status == "fail"


def test_a_plate_wider_than_its_prism_needs_the_least_bursting_steel():
    wide = [tendon((-350, z), (11500, z), anchor=Anchor(width=680, height=200)) for z in (560, 600, 640)]
    results = run(*wide)
    check = results.check("anchorage.bursting_stress")
    same(shown(check, "σte")[::2], 0)
    same(shown(results.check("anchorage.bursting"), "Ae"), 0.15 * 900 * 1350 / ALLOWED)
    assert results.check("anchorage.bursting").status == "not checked"
    same(needs(results, Crossing)[0].cut.hoops[0], (0, 560, 670, 20))


@pytest.mark.parametrize(("given", "least"), [(None, 110 + 45), (190, 190), (60, 110)])
def test_the_distance_to_an_edge(given, least):
    anchor = Anchor(width=220, height=120, edge_distance=given)
    results = run(tendon((-200, 600), (11500, 600), y=170, anchor=anchor), beam={"cover": 45})
    check = results.check("anchorage.edge_distance")
    same(shown(check, "d"), 180)
    same(shown(check, "dmin"), least)
    same(check.worst, least / 180)
    assert [np.flatnonzero(row).tolist() for row in where(check)] == [
        [past(results, -200, 1)],
        [len(results.x) - 1],
    ]
    assert check.detailing
    assert "anchorage.spacing" not in ids(results)


@pytest.mark.parametrize(
    ("apart", "given", "least"),
    [
        ((0, 300), (None, None), 190 + 30),
        ((250, 0), (None, None), 170 + 30),
        ((240, 180), (None, None), 200 * 300 / 240),
        ((90, 120), (None, None), 220 * 150 / 120),
        ((0, 300), (280, None), 280),
        ((0, 300), (150, 260), 260),
        ((0, 300), (None, 100), 190),
    ],
)
def test_the_spacing_of_two_plates(apart, given, least):
    y, z = apart
    first = tendon((-350, 400), (11500, 400), y=-100, anchor=Anchor(width=200, height=120, spacing=given[0]))
    second = tendon(
        (-350, 400 + z), (11500, 400 + z), y=y - 100, anchor=Anchor(width=140, height=260, spacing=given[1])
    )
    check = run(first, second).check("anchorage.spacing")
    same(shown(check, "d"), math.hypot(y, z))
    same(shown(check, "dmin"), least)


def test_only_an_anchor_more_than_a_depth_from_its_end_is_tied_back():
    shallow = Segment(start=9000, end=11500, section=Rectangle(width=700, height=800))
    for start, end, names in ((840, 10690, ("end of T1",)), (860, 10710, ("start of T1",))):
        assert (
            run(tendon((start, 400), (end, 400)), segments=[shallow]).check("anchorage.tie_back").cases
            == names
        )
    assert "anchorage.tie_back" not in ids(run(LOW))


def test_tie_back_bars_lie_within_two_plates_of_their_anchor_and_in_its_own_share():
    small = Anchor(width=100, height=80)
    tendons = [
        LOW,
        tendon((3000, 650), (11500, 650), name="B", y=-20, area=300, anchor=small),
        tendon((3000, 950), (11500, 950), name="C", y=-20, area=200, anchor=small),
    ]
    places = [(170, 460), (-210, 790), (190, 600), (0, 440), (-230, 600), (0, 810)]
    bars = BarGroup(role="tie-back", diameter=16, start=2800, end=4000, positions=places)
    results = run(*tendons, reinforcement=[bars], parameters=parameters(tie_back=0.2))
    check, required = results.check("anchorage.tie_back"), 0.2 * 1350 * np.array([[300], [200]]) / ALLOWED
    same(shown(check, "Areq"), required)
    same(shown(check, "Aprov"), np.array([[2], [1]]) * bar(16) * 200 / (16 * ANCHORAGE))
    same(where(check), results.x == 3000)
    ties = [(tie.x, *tie.window, tie.area) for tie in needs(results, Tie, role="tie-back")]
    same(ties, [(3000, -220, 450, 180, 800, required[0, 0]), (3000, -220, 800, 180, 1150, required[1, 0])])
    assert check.status == "fail"
    assert run(*tendons).check("anchorage.tie_back").status == "not checked"
    printed_right(check)
