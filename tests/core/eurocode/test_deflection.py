"""Deflections from the closed forms of a simple span, with creep, stages and cracks."""

import numpy as np
import pytest

from prestress_wb.core.model import Bars, Load, Support
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    AREA,
    ECM,
    ES,
    FCK,
    FCTM,
    INERTIA,
    MODULUS,
    B,
    L,
    agree,
    applies_just,
    creep,
    ids,
    maturity,
    progress,
    run,
)

RIGIDITY, PHI = ECM * INERTIA, creep(14)
LIMITS = {"deflection_limit": 300, "live_deflection_limit": 700, "finishes_deflection_limit": 450}


def under_load(x):
    return x * (L**3 - 2 * L * x**2 + x**3) / (24 * RIGIDITY)


def under_moment(x):
    return x * (L - x) / (2 * RIGIDITY)


def from_curvature(x, curvature):
    """For a curvature that is linear between stations."""
    steps = np.diff(x)
    slope = np.append(0, np.cumsum(steps * (curvature[:-1] + curvature[1:]) / 2))
    rise = np.append(0, np.cumsum(steps * slope[:-1] + steps**2 * (2 * curvature[:-1] + curvature[1:]) / 6))
    return rise[-1] * x / L - rise


def variable(load):
    return Load(case="variable", uniform=load, category="shopping")


def both_ways(down, up):
    return np.maximum([down, -up], 0)


def demand(results, id):
    return results.check(f"deflection.{id}").demand.result


def test_camber_through_two_stressings_and_creep():
    tendons = [lossless(straight(L, z), 900e3, stressing_age=age) for z, age in ((330, 14), (380, 20))]
    results = run("deflection.", tendons=tendons, loads=[variable(12), variable(-3)], beam=LIMITS)
    x, prestress = results.x, results.prestress

    def camber(*stresses):
        return -750 * np.dot(stresses, (120, 70)) * under_moment(x)

    def lost(age):
        return progress(age) * (prestress.initial[0, 0] - prestress.final[0, 0])

    ages = [each.age for each in results.situations.values() if not each.in_service]
    elastic = [
        camber(1200, 0),
        camber(1200 - lost(ages[1]), 0),
        camber(prestress.initial[0, 0] - lost(20), 1200),
    ]
    stages = np.cumsum(np.diff(elastic, axis=0, prepend=0) / maturity(np.array(ages))[:, None] ** 0.3, axis=0)
    agree(demand(results, "construction"), np.abs(stages))
    final = camber(*prestress.final[:, 0])
    lasting = stages[-1] + final - elastic[-1] + PHI * (elastic[-1] + final) / 2
    agree(results.deflections["long term"], lasting)
    down, up = (lasting + 0.6 * load * (1 + PHI) * under_load(x) for load in (12, -3))
    agree(results.deflections["long term, with quasi-permanent loads"], down)
    agree(demand(results, "long_term"), both_ways(down, up))
    agree(demand(results, "variable"), np.outer([0.7 * 12, 0.7 * 3], under_load(x)))
    agree(results.deflections["frequent variable loads alone"], 0.7 * 12 * under_load(x))
    agree(demand(results, "after_finishes"), np.maximum(down - stages[-1], 0))
    for id, divisor in (
        ("construction", 300),
        ("long_term", 300),
        ("variable", 700),
        ("after_finishes", 450),
    ):
        agree(results.check(f"deflection.{id}").limit.result, L / divisor)


def test_early_loads_meet_young_concrete_and_only_creep_follows_the_finishes():
    results = run("deflection.", loads=[Load(uniform=3, age=0), Load(uniform=4)])
    unit, young = under_load(results.x), 3 / maturity(14) ** 0.3
    agree(demand(results, "construction"), young * unit)
    agree(demand(results, "long_term"), [(young + 4 + 7 * PHI) * unit, 0 * unit])
    agree(demand(results, "after_finishes"), 7 * PHI * unit)
    assert "deflection.variable" not in ids(results)
    assert "deflection.after_finishes" not in ids(run("deflection.", beam={"use": "road bridge"}))


def test_a_high_lasting_stress_quickens_the_creep():
    results = run("deflection.", tendons=[lossless(straight(L, 450), 6500e3)], loads=[Load(uniform=12)])
    stress = results.situations["quasi_permanent"].force.max() / AREA + 1.5 * L**2 / MODULUS
    growth = np.exp(1.5 * (stress / FCK - 0.45))
    assert growth > 1.05
    agree(results.deflections["long term"], 12 * (1 + growth * PHI) * under_load(results.x))


@pytest.mark.parametrize("sense", [1, -1])
def test_cracks_add_their_curvature(sense):
    results = run(
        "deflection.",
        bars=[Bars(area=2500, z=450 - 390 * sense)],
        loads=[Load(uniform=9 * sense), variable(8 * sense)],
    )
    x, steel = results.x, 2500 * ES / ECM * (1 + PHI)
    depth = (-steel + (steel**2 + 2 * B * steel * 840) ** 0.5) / B
    extra = (1 / (B * depth**3 / 3 + steel * (840 - depth) ** 2) - 1 / INERTIA) * (1 + PHI) / ECM
    moment = x * (L - x) / 2
    cracks = from_curvature(x, extra * moment * (17 * moment > FCTM * MODULUS))
    side = int(sense < 0)
    agree(demand(results, "long_term")[side], 13.8 * ((1 + PHI) * under_load(x) + cracks))
    agree(demand(results, "variable")[side], 5.6 * under_load(x) + 0.8 * cracks)
    agree(demand(results, "variable")[1 - side], 0)


def test_the_sag_is_measured_from_the_line_of_sinking_supports():
    supports = [Support(kind="spring", stiffness=2e4), Support(kind="spring", stiffness=5e4)]
    results = run("deflection.", beam={"supports": supports}, loads=[variable(6)])
    agree(demand(results, "variable")[0], 4.2 * under_load(results.x))


def test_a_cantilever_is_measured_from_its_root_and_counts_twice():
    results = run(
        "deflection.",
        (4000,),
        beam={"supports": [Support(kind="fixed"), Support(kind="free")]},
        loads=[variable(6)],
    )
    x = results.x
    expected = 4.2 * x**2 * (6 * 4000**2 - 16000 * x + x**2) / (24 * RIGIDITY)
    agree(results.check("deflection.variable").utilisation, expected / (8000 / 500))


@pytest.mark.parametrize("overhangs", [(1790, 1810), (1810, 1790)])
def test_an_overhang_is_checked_from_twice_the_depth(overhangs):
    results = run("deflection.", beam={"overhangs": overhangs})
    probe = results.member.stations.probe
    applies_just(results.check("deflection.long_term"), probe > 0 if overhangs[0] < 1800 else probe < L)
