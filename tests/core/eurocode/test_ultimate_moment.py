"""6.1 by strain compatibility, with the stress block integrated in closed form."""

import numpy as np
import pytest

from prestress_wb.core.model import Bars, Load, Polyline, Topping
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    ECM,
    EP,
    ES,
    FCD,
    FCK,
    FCTD,
    FCTM,
    FYD,
    SIZE,
    YOUNG_FCK,
    YOUNG_FCTM,
    B,
    H,
    L,
    Stack,
    agree,
    anchorage,
    built_up,
    creep,
    fcd,
    national,
    run,
    same,
    strands,
)

FPD = 0.85 * 1860 / 1.1


def resistance(steel, fck=FCK, width=B, law=(0.002, 0.0035, 2), most=np.inf):
    """`steel` holds (depth, force from the strain gained); `most` limits that strain at the first."""
    peak, crushing, n = law
    low, high = 1e-3, float(H)
    for _ in range(50):
        x = (low + high) / 2
        curvature = np.minimum(crushing / x, most / np.maximum(steel[0][0] - x, 1e-9))
        strain = curvature * x / peak
        rest = np.maximum(1 - strain, 0)
        first, second = (1 - rest ** (n + 1)) / (n + 1), (1 - rest ** (n + 2)) / (n + 2)
        area, moment = strain - first, strain**2 / 2 - first + second
        thrust = fcd(fck) * width * x * area / strain
        pulls = [(depth, force(curvature * (depth - x))) for depth, force in steel]
        deeper = sum(pull for _, pull in pulls) > thrust
        low, high = np.where(deeper, x, low), np.where(deeper, high, x)
    return sum(pull * (depth - x * (1 - moment / (area * strain))) for depth, pull in pulls)


def bar(depth, area, cap=FYD):
    return depth, lambda strain: area * np.clip(ES * strain, -cap, cap)


def limit(results, id="bending.sagging"):
    return results.check(id).limit.result


def prestrain(results, area, z, moment):
    """With the strain that decompresses the concrete beside the tendon."""
    stress = results.prestress.final[0]
    return stress / EP + Stack().stress(area * stress, z, moment, z) / ECM


@pytest.mark.parametrize("area", [700, 4200])
def test_a_grouted_tendon_yields_at_its_design_stress_or_stays_elastic(area):
    results = run(
        "bending.", tendons=[lossless(straight(L, 280), 1200 * area)], loads=[Load(uniform=9, age=0)]
    )
    initial = prestrain(results, area, 280, 4.5 * results.x * (L - results.x))
    agree(limit(results), resistance([(620, lambda e: area * np.minimum(EP * (initial + e), FPD))]), rel=1e-5)


@pytest.mark.parametrize("area", [300, 1500])
def test_the_inclined_branch_ends_at_the_strain_limit(area):
    parameters = national(tendon_law="inclined", tendon_strain_limit=0.018)
    results = run("bending.", tendons=[lossless(straight(L, 130), 1200 * area)], parameters=parameters)
    initial, knots = prestrain(results, area, 130, 0), ((0, FPD / EP, 0.02), (0, FPD, 1860 / 1.1))
    steel = [(770, lambda strain: area * np.interp(initial + strain, *knots))]
    agree(limit(results), resistance(steel, most=0.018 - 1200 / EP), rel=1e-5)


def test_before_grouting_a_tendon_keeps_its_force_and_the_concrete_is_young():
    tendon = lossless(Polyline(points=[(0, 0, 150), (L, 0, 390)]), 900e3, duct=70)
    results = run("bending.", tendons=[tendon], bars=[Bars(area=800, z=60, fyk=450)])
    cosine, depth = 1 / np.hypot(1, 0.02), 750 - results.x / 50
    steel = bar(840, 800, 450 / 1.1)
    expected = resistance([(depth, lambda _: 900e3 * cosine), steel], YOUNG_FCK)
    agree(limit(results, "bending.transfer.sagging"), expected, rel=1e-5)
    agree(limit(results), resistance([(depth, lambda _: 750 * FPD * cosine), steel]), rel=1e-5)


@pytest.mark.parametrize(
    ("kind", "jacking", "gain"), [("unbonded", 1200, 80), ("unbonded", 1650, 300), ("external", 1200, 0)]
)
def test_what_a_tendon_with_no_bond_gains(kind, jacking, gain):
    tendon = lossless(straight(L, 200), 900e3, kind=kind, jacking_stress=jacking)
    results = run("bending.", tendons=[tendon], parameters=national(unbonded_gain=gain or 80))
    stress = np.minimum(results.prestress.final[0] + gain, FPD)
    agree(limit(results), resistance([(700, lambda _: 750 * stress)]), rel=1e-5)
    expected = resistance([(700, lambda _: 750 * jacking)], YOUNG_FCK)
    agree(limit(results, "bending.transfer.sagging"), expected, rel=1e-5)


@pytest.mark.parametrize(("z", "eta", "id"), [(120, 1, "sagging"), (780, 0.7, "hogging")])
def test_strands_gain_their_strength_by_figure_8_17(z, eta, id):
    results = run("bending.", tendons=[strands(z)])
    x, length = results.x, results.prestress.transfer_length[0, 0]
    gain = 1.2 * eta * FCTD / (0.19 * 12.9)
    beyond = gain * np.maximum(np.minimum(x, L - x) - 1.2 * length, 0)
    for name, stress, fck in (
        (id, results.prestress.final[0], FCK),
        (f"transfer.{id}", results.prestress.initial[0], YOUNG_FCK),
    ):
        force = 500 * np.minimum(stress * built_up(results, 1.2) + beyond, FPD)
        expected = resistance([(780, lambda _, force=force: force)], fck)
        agree(limit(results, f"bending.{name}"), expected, force > 0, rel=1e-5)
    values = {each.symbol: each.result for each in results.materials}
    expected = length, np.hypot(length, H - z), 1.2 * length + (FPD - results.prestress.final.min()) / gain
    assert [values[symbol] for symbol in ("lpt", "ldisp", "lbpd")] == same(expected)
    assert [values[symbol] for symbol in ("fcd", "fctd", "h0", "φ")] == same([FCD, FCTD, SIZE, creep(14)])


@pytest.mark.parametrize(("z", "eta", "id"), [(70, 1, "sagging"), (830, 0.7, "hogging")])
def test_cut_bars_work_as_far_as_they_are_anchored(z, eta, id):
    results = run("bending.", bars=[Bars(area=1900, z=z, diameter=32, start=1300, end=9900, fyk=550)])
    reach = np.minimum(results.x - 1300, 9900 - results.x)
    for name, fck, mean in ((id, FCK, FCTM), (f"transfer.{id}", YOUNG_FCK, YOUNG_FCTM)):
        cap = 500 * np.clip(reach / anchorage(32, 550, mean, eta), 0, 1)
        agree(limit(results, f"bending.{name}"), resistance([bar(830, 1900, cap)], fck), reach > 0, rel=1e-5)


def test_a_topping_and_its_bars_count_once_it_has_hardened():
    topping = Topping(width=800, thickness=200, fck=28)
    results = run("bending.", topping=topping, bars=[Bars(area=2500, z=70), Bars(area=600, z=1070)])
    agree(limit(results), resistance([bar(1030, 2500), bar(30, 600)], 28, 800), rel=1e-5)
    agree(limit(results, "bending.topping.sagging"), resistance([bar(830, 2500)]), rel=1e-5)


def test_a_strong_beam_makes_its_weak_topping_crush_at_its_own_strain():
    results = run(
        "bending.", fck=70, topping=Topping(width=800, thickness=200, fck=28), bars=[Bars(area=2500, z=70)]
    )
    law = 0.002, 2.6e-3 + 35e-3 * 0.2**4, 2
    agree(limit(results), resistance([bar(1030, 2500)], 28, 800, law), rel=1e-5)


def test_high_strength_concrete_has_its_own_curve():
    law = 2e-3 + 85e-6 * 20**0.53, 2.6e-3 + 35e-3 * 0.2**4, 1.4 + 23.4 * 0.2**4
    results = run("bending.", fck=70, bars=[Bars(area=9000, z=90)])
    agree(limit(results), resistance([bar(810, 9000)], 70, law=law), rel=1e-4)
