"""BPEL's laws and pivots at the ultimate state, and the bars that the moment still needs."""

import math

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import Bars, Bed, Load, Polygon, StrandRow
from prestress_wb.core.reinforcement.requirements import Lengthwise
from tests.core.bpel.worked import (
    FT28,
    FYD,
    GAMMA_B,
    between,
    built_up,
    design,
    model,
    needs,
    parameters,
    past,
    printed_right,
    same,
    shown,
    strands,
    tendon,
)

FBU = 0.85 * 45 / GAMMA_B


def run(**changes):
    return analyse(model(**changes), only=("bending.",))


def resistance(area, thrust, fbu, pivot_a):
    """Of 320 x 900, with bars 830 mm deep and a constant force at mid-depth."""
    depth = (np.arange(9000) + 0.5) / 10
    low, high = 0, 1e4
    for _ in range(45):
        y = (low + high) / 2
        slope = 0.002 / (y - 2700 / 7) if y > 900 else min(0.0035 / y, pivot_a / max(830 - y, 1e-9))
        share = np.clip(slope * (y - depth) / 0.002, 0, 1)
        concrete = 32 * fbu * share * (2 - share)
        steel = area * np.clip(200e3 * slope * (830 - y), -500 / 1.2, 500 / 1.2)
        low, high = (y, high) if concrete.sum() < steel + thrust else (low, y)
    return steel * 830 + thrust * 450 - concrete @ depth


@pytest.mark.parametrize(
    ("area", "tendon_area", "theta", "pivot_a"),
    [
        (900, 1, 1, 0.01),
        (900, 1, 0.9, 0.006),
        (6000, 1, 0.9, 0.01),
        (14000, 1, 1, 0.01),
        (900, 8500, 1, 0.01),
    ],
)
def test_the_three_pivots(area, tendon_area, theta, pivot_a):
    results = run(
        bars=[Bars(area=area, z=70)],
        tendons=[tendon((-350, 450), (11500, 450), area=tendon_area, kind="unbonded")],
        parameters=parameters(theta=theta, steel_strain_limit=pivot_a),
    )
    at = past(results, 5500, 1)
    thrust = tendon_area * results.prestress.final[0, at]
    same(results.bending.sagging[at], resistance(area, thrust, FBU / theta, pivot_a))


@pytest.mark.parametrize("hogging", [False, True])
@pytest.mark.parametrize(("far", "factor"), [(120, 0.85), (415, 0.85), (430, 0.80)])
def test_the_block_is_weaker_where_the_section_narrows_towards_the_compressed_face(far, factor, hogging):
    bottom, top = (100, far / 2) if hogging else (far / 2, 100)
    results = run(
        section=Polygon(outline=[(-bottom, 0), (bottom, 0), (top, 900), (-top, 900)]),
        bars=[Bars(area=1500, z=830 if hogging else 70)],
        parameters=parameters(concrete_law="block"),
    )
    pull, flare = 1500 * 500 / 1.2, (far - 200) / 900
    area = pull / (factor * 45 / GAMMA_B)
    depth = (math.sqrt(200**2 + 2 * flare * area) - 200) / flare
    arm = 830 - (100 * depth**2 + flare * depth**3 / 3) / area
    same(results.bending.hogging if hogging else results.bending.sagging, pull * arm)


def test_the_block_is_four_fifths_of_the_compressed_depth():
    results = run(bars=[Bars(area=14000, z=70)], parameters=parameters(concrete_law="block"))
    # The bars stay elastic, at 700 (d - y) / y.
    y = max(np.roots([0.8 * 320 * FBU, 14000 * 700, -14000 * 700 * 830]))
    same(results.bending.sagging, 0.8 * 320 * FBU * y * (830 - 0.4 * y))


def test_strands_gain_slowly_beyond_their_transfer_length():
    results = run(
        tendons=[strands([StrandRow(strands=4)], bed=Bed(length=40e3))],
        parameters=parameters(concrete_law="block", flexural_bond=0.3),
    )
    prestress, embedded = results.prestress, np.minimum(results.x + 350, 11500 - results.x)
    length = 1.2 * prestress.transfer_length[0]
    gain = 0.3 * prestress.initial[0] / length * np.maximum(embedded - length, 0)
    pull = 400 * np.minimum(prestress.final[0] * built_up(embedded, length) + gain, 0.85 * 1860 / 1.2)
    same(results.bending.sagging, pull * (830 - pull / (2 * 320 * FBU)), tiny=100)


@pytest.mark.parametrize(("ribbed", "bond"), [(True, 1.5), (False, 1)])
def test_bars_that_stop_develop_their_strength_over_the_anchorage_length(ribbed, bond):
    layer = Bars(area=900, z=70, diameter=20, fyk=400, ribbed=ribbed, start=1000)
    results = run(bars=[layer], parameters=parameters(concrete_law="block"), stations=(1200,))
    pull = 900 * 400 / 1.2 * 200 / (20 * 400 / (2.4 * bond**2 * FT28))
    same(results.bending.sagging[past(results, 1200, 1)], pull * (830 - pull / (2 * 320 * FBU)))


@pytest.mark.parametrize(("face", "sign"), [("bottom", 1), ("top", -1)])
def test_the_steel_still_needed(face, sign):
    loads = [Load(point=sign * 330e3, at=4000)]
    bars = [Bars(area=area, z=450 - sign * arm) for area, arm in ((500, 380), (200, 155), (100, 145))]
    results = run(bars=bars, loads=loads, tendons=[tendon((-350, 450), (11500, 450), area=100)])
    side, check = int(sign < 0), results.check(f"bending.steel.{face}")
    moment = sign * design(results, loads, 1)[side]
    lack = np.maximum(moment - sign * results.bending.resistance[side], 0)
    required = (lack > 0) * (700 + lack / (0.7 * 900 * FYD))
    assert 0 < (lack > 0).mean() < 1
    same(shown(check, "Areq")[0], required)
    same(shown(check, "Aprov"), 700)
    same(check.utilisation, (lack > 0) + lack / np.maximum(moment, 1))
    assert (check.status, check.detailing) == ("fail", True)
    (need,) = needs(results, Lengthwise, role=face)
    same(need.area[0], required)
    same(need.depth, 300)
    printed_right(check)


def test_with_no_bars_the_steel_needed_is_not_checked_and_a_stub_needs_none():
    results = run(
        loads=[Load(uniform=60)], tendons=[tendon((-100, 450), (11500, 450), area=100)], stations=(-200,)
    )
    assert results.check("bending.steel.bottom").status == "not checked"
    same(shown(results.check("bending.steel.top"), "Areq")[:, between(results, -350, -100)], 0)
