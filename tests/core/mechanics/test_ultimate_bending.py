"""Ultimate moments of rectangles, from the parabola-rectangle block in closed form."""

import numpy as np
import pytest

from prestress_wb.core.model import Bars, Load, Support
from tests.core.beams import lossless, parabola, plain, straight
from tests.core.mechanics.worked import parabola_level, parabola_slope, run, same, strength

YIELD, PROOF = 500 / 1.15, 0.85 * 1860 / 1.15


def block(force, fck=40):
    """The depths of the neutral axis and of the thrust, with the face at 3.5 per thousand."""
    depth = force / (17 / 21 * 400 * 0.85 * fck / 1.5)
    return depth, 99 / 238 * depth


def steps(check):
    return {step.symbol: step.result for step in check.steps}


@pytest.mark.parametrize(
    ("kind", "check"),
    [("post-tensioned", "bending.transfer"), ("unbonded", "bending.transfer"), ("unbonded", "bending")],
)
def test_a_tendon_with_no_grout_round_it_keeps_its_force(kind, check):
    tendon = lossless(parabola(20000, 700, 90), 2.4e6, kind=kind)
    results = run(plain(tendons=[tendon], loads=[Load(uniform=8, age=0)]), "bending.")
    x, service = results.x, check == "bending"
    level, cosine = parabola_level(x, 20000, 700, 90), 1 / np.hypot(1, parabola_slope(x, 20000, 700, 90))
    force = 2000 * cosine * (results.prestress.final[0] if service else 1200)
    depth, thrust = block(force, 40 if service else strength(14))
    sagging, hogging = results.check(f"{check}.sagging"), results.check(f"{check}.hogging")
    most, least = force * (1100 - thrust - level), force * (thrust - level)
    same(sagging.limit.result, most)
    same(hogging.limit.result, -least, tiny=10)
    same([steps(sagging)[name] for name in ("y", "Fp", "zp")], [depth, force, 1100 - thrust - level])
    same([steps(hogging)[name] for name in ("Fp", "zp")], [force, level - thrust], tiny=1e-5)
    assert set(steps(sagging)) == {"y", "Fp", "zp", "Fs", "zs"}

    # Where the tendon alone would break the beam, the count starts from the middle of its range.
    moment, middle = 4 * x * (20000 - x), np.where(least < 0, 0, (most + least) / 2)
    assert (least > 0).any()
    same(sagging.utilisation, 1.35 * moment / most)
    same(hogging.utilisation, np.maximum((moment - middle) / (least - middle), 0))
    if service:
        same(results.bending.design, [1.35 * moment, moment], tiny=1e-3)
        same(results.bending.resistance, [most, least], tiny=10)


@pytest.mark.parametrize("side", [0, 1])
def test_a_section_whose_tendon_and_bars_all_yield(side):
    def level(depth):
        return depth if side else 1100 - depth

    bars = [Bars(area=1500, z=level(1040)), Bars(area=900, z=level(50))]
    load = Load(uniform=-20 if side else 20)
    results = run(
        plain(tendons=[lossless(straight(20000, level(900)), 2.4e6)], bars=bars, loads=[load]), "bending."
    )
    check = results.check("bending.hogging" if side else "bending.sagging")
    forces = np.array([2000 * PROOF, 1500 * YIELD, -900 * YIELD])
    depth, thrust = block(forces.sum())
    arms = np.array([900, 1040, 50]) - thrust
    same(check.limit.result, forces @ arms)
    same(check.demand.result, 1.35 * 10 * results.x * (20000 - results.x), tiny=1e-3)
    found = steps(check)
    same(
        np.transpose([found[name] for name in ("y", "Fp", "Fs", "Fsc", "zp", "zs", "zsc")]),
        [depth, *forces, *arms],
    )
    same(results.ultimate_section.lever_arms[side], forces[:2] @ arms[:2] / forces[:2].sum())
    curvature, moment = results.ultimate_section.moment_curvature(hogging=bool(side))
    same(np.abs(curvature), np.c_[1:21] / 20 * 3.5e-3 / depth)
    same(np.abs(moment[-1]), forces @ arms)


@pytest.mark.parametrize(("depth", "counts"), [(360, False), (372, True)])
def test_steel_in_the_compressed_third_is_no_part_of_the_lever_arm(depth, counts):
    for side in (0, 1):
        levels = [z if side else 1100 - z for z in (950, depth)]
        tendons = [lossless(straight(20000, z), 6e5, kind="unbonded") for z in levels]
        results = run(plain(tendons=tendons), "bending.")
        forces = 500 * results.prestress.final
        weights = forces * np.c_[[1, counts]]
        pull = (weights * np.c_[[950, depth]]).sum(axis=0) / weights.sum(axis=0)
        same(results.ultimate_section.lever_arms[side], pull - block(forces.sum(axis=0))[1])


def test_there_is_no_lever_arm_with_no_steel_outside_the_compressed_third():
    results = run(plain(tendons=[lossless(straight(20000, 200), kind="unbonded")]), "bending.")
    assert (np.isnan(results.ultimate_section.lever_arms).T == [False, True]).all()


@pytest.mark.parametrize(
    ("share", "used", "relies"), [(0.305, 0.81, True), (0.295, 0.81, False), (0.305, 0.79, False)]
)
def test_compressed_bars_are_relied_on_with_a_deep_axis_near_the_resistance(share, used, relies):
    force = share * 1100 / block(1)[0]
    moment = used * force * (1040 - block(force)[1])
    loads = [Load(uniform=moment / 1.35 / 5e7)]
    results = run(plain(bars=[Bars(area=force / YIELD, z=60)], loads=loads), "bending.")
    same(results.check("bending.sagging").worst, used)
    assert np.flatnonzero(results.ultimate_section.relies_on_compressed_bars).tolist() == [5] * relies


def test_bars_gain_their_strength_over_their_anchorage_from_where_they_stop():
    bars = [Bars(area=2000, z=60, diameter=25, start=1700, end=18500)]
    results = run(plain(bars=bars, loads=[Load(uniform=2)]), "bending.")
    for check, fck in (("bending.sagging", 40), ("bending.transfer.sagging", strength(14))):
        length = 25 * 500 / (4 * 0.6 * 1.5**2 * (0.6 + 0.06 * fck))
        share = np.clip(np.minimum(results.x - 1700, 18500 - results.x) / length, 0, 1)
        same(steps(results.check(check))["Fs"], 2000 * YIELD * share)
    # With no steel, a moment meets no resistance at all.
    same(results.check("bending.sagging").utilisation[[1, -2]], 999)


def test_the_thrust_of_columns_adds_to_the_resistance():
    column = Support(kind="column", height=4000, length=700, width=400, foot="pinned")
    model = plain(beam={"supports": [column] * 2}, bars=[Bars(area=6000, z=60)], loads=[Load(uniform=30)])
    results = run(model, "bending.")
    axial, check = results.ultimate_moment.axial[0], results.check("bending.sagging")
    assert axial.min() > 5e4
    thrust = block(6000 * YIELD + axial)[1]
    same(check.limit.result, 6000 * YIELD * (1040 - thrust) + axial * (550 - thrust))
    same([steps(check)["Nu"], steps(check)["zn"]], [axial, 550 - thrust])


def test_a_section_that_its_prestress_crushes_has_no_resistance():
    results = run(plain(tendons=[lossless(straight(20000, 550), 9.5e6)]), "bending.")
    for sense in ("sagging", "hogging"):
        check = results.check(f"bending.transfer.{sense}")
        same(check.limit.result, 0)
        same(check.utilisation, 999)
