"""Nodes over bearings (6.5.4), bottom steel at supports (9.2.1.4) and the shift rule (9.2.1.3)."""

import numpy as np
import pytest

from prestress_wb.core.model import Analysis, BarGroup, Bars, Load, Polyline, Support
from prestress_wb.core.reinforcement.requirements import Lengthwise, Tie
from tests.core.beams import at, lossless
from tests.core.eurocode.worked import (
    FCD,
    FCTD,
    FCTM,
    FYD,
    MODULUS,
    B,
    H,
    L,
    agree,
    anchorage,
    applies,
    applies_just,
    asks,
    national,
    run,
    same,
    step,
)

SUPPORTS = [Support(length=240, horizontal=30e3), Support(length=400), Support(length=300, width=280)]
BARS = [
    Bars(area=1500, z=70),
    Bars(area=900, z=290, start=1000, end=6000),
    Bars(area=50, z=310),
    Bars(area=1800, z=830),
]
LOOPS = BarGroup(
    role="corner", diameter=16, positions=((0, 120),), width=200, start=-400, end=1400, mirrored=True
)


@pytest.fixture(scope="module")
def continuous():
    return run(
        "support. shear. bending.",
        (7300, 4700),
        beam={"supports": SUPPORTS, "overhangs": (450, 450)},
        bars=BARS,
        loads=[Load(uniform=70, start=0, end=L), Load(case="variable", uniform=40, start=0, end=L)],
        parameters=national(pressed_node=1.1, steel_at_supports=0.3),
        reinforcement=[LOOPS],
        analysis=Analysis(intervals=16, stations=(-100, 100, 120, 7100, 7120, 7480, 7500, 11850, 11870)),
    )


def shift(results):
    """ΔM, from the shear check, for the greatest shear in service."""
    check = results.check("shear.stirrups")
    shear, plain, depth, arm, slope = (step(check, name)[:4] for name in ("VEd", "VRd_c", "d", "z", "θ"))
    each = shear * np.where(shear > plain, arm / np.tan(slope) / 2, depth)
    return np.take_along_axis(each, shear.argmax(axis=0)[None], axis=0)[0], arm.min(axis=0)


def test_both_faces_of_the_nodes(continuous):
    pressure, node = continuous.check("support.pressure"), continuous.check("support.node")
    length = np.array([[240], [400], [300]])
    stress = continuous.reactions["ultimate_max"][:, None] / (length * [[B], [B], [280]])
    agree(pressure.demand.result, stress)
    agree(node.demand.result, 2 * stress * length / (length + H / 5))
    for check in (pressure, node):
        agree(check.limit.result, np.array([[0.85], [1.1], [0.85]]) * 0.82 * FCD)
    applies_just(node, applies(pressure) & np.array([[True], [False], [True]]))


def test_the_tie_at_each_end_bearing(continuous):
    check, (moment, arm) = continuous.check("support.strut"), shift(continuous)
    reactions = continuous.reactions["ultimate_max"]
    for row, (x, side, reaction, length, pull) in enumerate(
        ((0, 1, reactions[0], 240, 30e3), (L, -1, reactions[2], 300, 0))
    ):
        force = (at(continuous, moment, x, side) + reaction * length / 2) / at(
            continuous, arm, x, side
        ) + pull
        agree(check.demand.result[row], force / FYD)
        tie = asks(continuous, Tie, "corner", force / FYD)
        assert (tie.x, tie.window.bottom, tie.window.top) == same((x + side * length / 2, 0, 300))
        agree(check.limit.result[row], 1500 + 128 * np.pi * min((400 + length / 2) / anchorage(16), 1))
        agree(applies(check)[row], np.abs(continuous.x - x) < length / 2 + 1)


def test_a_share_of_each_spans_bars_reaches_the_faces_of_its_supports(continuous):
    check = continuous.check("support.minimum_tie")
    area, faces = (
        0.3 * np.array([[2400], [2400], [1500], [1500]]),
        continuous.x == np.array([[120], [7100], [7500], [11850]]),
    )
    agree(check.demand.result, area)
    agree(check.limit.result, 1500, faces)
    applies_just(check, faces)
    asks(continuous, Lengthwise, "bottom", (area * faces).sum(axis=0))


def test_a_cantilever_has_no_bars_to_carry_through():
    supports = [Support(), Support(), Support(kind="free")]
    results = run(
        "support.", (9000, 3000), beam={"supports": supports}, bars=BARS[:1], loads=[Load(uniform=9)]
    )
    assert [len(results.check(f"support.{id}").cases) for id in ("minimum_tie", "strut")] == [2, 1]


@pytest.mark.parametrize(("levels", "force"), [((70, 500), 120e3), ((300, 200), 120e3), ((300, 200), 1800e3)])
def test_a_tendon_relieves_the_tie_by_the_lever_rule(levels, force):
    tendon = lossless(Polyline(points=[(0, 0, levels[0]), (L, 0, levels[1])]), force)
    results = run("support. shear.", tendons=[tendon], loads=[Load(uniform=40)])
    check, (moment, arm) = results.check("support.strut"), shift(results)
    along = force / 1200 * results.prestress.final[0] * L / np.hypot(L, levels[1] - levels[0])
    held = np.interp([100, L - 100], results.x, along) * np.minimum((810 - np.array(levels)) / 720, 1)
    pull = (moment[[0, -1]] + 1.35 * 40 * L / 2 * 100) / arm[[0, -1]]
    agree(step(check, "Fp")[:, 0], held, rel=1e-5)
    agree(check.demand.result[:, 0], np.maximum(pull - held, 0) / FYD, rel=1e-5)


def test_a_bearing_that_lifts_puts_no_moment_on_the_tie():
    agree(step(run("support.", loads=[Load(uniform=-10)]).check("support.strut"), "MEd"), 0)


def test_the_shifted_moment_stops_at_the_peak_of_its_span_or_support(continuous):
    check, x, probe = continuous.check("bending.shifted"), continuous.x, continuous.member.stations.probe
    sagging, hogging = moments = continuous.ultimate_moment.moment * [[1], [-1]]
    nearest, spans = np.searchsorted([3650, 9650], x), (probe > 0) & (probe < L)
    peaks = [
        np.where(probe < 7300, sagging[probe < 7300].max(), sagging[probe > 7300].max()) * spans,
        np.array([hogging[nearest == n].max() for n in range(3)])[nearest],
    ]
    expected = np.maximum(np.minimum(moments + shift(continuous)[0], peaks), 0)
    agree(check.demand.result, expected, abs=1)
    links = continuous.check("shear.stirrups")
    cracks = (step(links, "VEd") > step(links, "VRd_c"))[:4].any(axis=0) | (
        moments.max(axis=0) > FCTD * MODULUS
    )
    clear = (np.abs(x - np.array([[0], [7300], [L]])) >= [[120], [200], [150]]).all(axis=0)
    applies_just(check, cracks & clear & (expected > 1e3))


def test_loops_over_the_bearings_add_to_the_sagging_resistance(continuous):
    inwards = np.minimum(continuous.x, L - continuous.x)
    share = np.clip(
        np.minimum((inwards + 400) / anchorage(16), (1400 - inwards) / anchorage(16, eta=0.7)), 0, 1
    )
    own = np.maximum(continuous.bending.resistance * [[1], [-1]], 0)
    agree(
        continuous.check("bending.shifted").limit.result,
        own + np.outer([1, 0], 128 * np.pi * FYD * share * (810 - 120)),
    )


@pytest.mark.parametrize(("share", "opens"), [(0.98, False), (1.02, True)])
def test_slight_hogging_over_an_end_support_opens_no_crack(share, opens):
    loads = [Load(point=share * FCTM / 3 * MODULUS / (1.35 * 500), at=-500), Load(uniform=60, start=0, end=L)]
    results = run("bending.", beam={"overhangs": (500, 0)}, loads=loads, bars=BARS[:1])
    assert applies(results.check("bending.shifted"))[1].any() == opens


def test_bars_are_asked_for_where_the_shifted_moment_is_not_resisted():
    results = run("bending.", loads=[Load(uniform=40)], bars=[Bars(area=1500, z=70)])
    shifted, steel = results.check("bending.shifted"), results.check("bending.steel.bottom")
    lack = np.maximum(shifted.demand.result - shifted.limit.result, 0)[0] * applies(shifted)[0]
    agree(step(steel, "ΔM")[-1], lack)
    agree(steel.demand.result[-1], 1500 + lack / (0.7 * H * FYD), lack > 0)
    agree(step(results.check("bending.steel.top"), "ΔM"), 0)
