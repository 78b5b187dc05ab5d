"""Class III along the whole beam, against a cracked rectangle solved here."""

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import Bars, Bed, Load, StrandRow, Topping
from prestress_wb.core.reinforcement.requirements import Lengthwise
from tests.core.bpel.worked import (
    FT28,
    case,
    ftj,
    ids,
    model,
    needs,
    p1,
    p2,
    parameters,
    printed_right,
    same,
    shown,
    statics,
    strands,
    tendon,
    where,
)

DEAD, LIVE = Load(uniform=16, age=0), Load(case="variable", point=260e3, at=4200, psi1=0.8, psi2=0.5)
BARS = [
    Bars(name="thick", area=600, z=50),
    Bars(name="six", area=100, z=100, diameter=6),
    Bars(name="five", area=100, z=160, diameter=5.9),
    Bars(name="plain", area=100, z=200, ribbed=False, fyk=400),
    Bars(name="mild", area=100, z=850, ribbed=False, fyk=215),
]
DUCT = tendon((-350, 130), (11500, 130))


def run(**changes):
    fields = {"beam": {"verification_class": 3}, "tendons": [DUCT], "bars": BARS, "loads": [DEAD, LIVE]}
    return analyse(model(**fields | changes), only=("crack.",))


@pytest.fixture(scope="module")
def results():
    return run(parameters=parameters(frequent_bar_stress=70, frequent_tendon_rise=90, rare_tendon_rise=0.08))


def solved(force, moment, bond):
    """The stress at the soffit and its slope, for a force at the tendon's level and a sagging moment."""
    steel = [(15 * layer.area, layer.z) for layer in BARS] + [(15 * bond * 900, 130)]
    low, high = 0, 900
    for _ in range(40):
        b, s, i = (320 * (high**n - low**n) / n + sum(a * z ** (n - 1) for a, z in steel) for n in (1, 2, 3))
        turning = moment + force * 130
        soffit, slope = (
            (force * i - turning * s) / (b * i - s * s),
            (turning * b - force * s) / (b * i - s * s),
        )
        axis = np.clip(-soffit / slope, 0, 900)
        low, high = np.where(slope > 0, axis, 0), np.where(slope > 0, 900, axis)
    return soffit, slope


@pytest.mark.parametrize(("name", "share"), [("rare", 1), ("frequent", 0.8)])
def test_stresses_in_service(results, name, share):
    force, dead = 900 * p2(results)[0], statics(results, DEAD)[1]
    before = force / 288e3 + (force * 320 - dead) * 320 / (320 * 900**3 / 12)
    soffit, slope = solved(force + 5 * 0.5 * 900 * before, dead + share * statics(results, LIVE)[1], 0.5)
    concrete, bars, rise = (results.check(f"crack.{name}.{kind}") for kind in ("concrete", "bars", "tendons"))
    row = case(concrete, "P2", "greatest")
    cracked = where(concrete)[row]
    assert (soffit[cracked] < 0).any()
    same(shown(concrete, "σb")[row, cracked], np.maximum(soffit, soffit + 900 * slope)[cracked])
    same(
        shown(bars, "σs")[case(bars, "P2", "greatest", "six"), cracked], -15 * (soffit + 100 * slope)[cracked]
    )
    same(shown(rise, "Δσp")[row, cracked], 0.5 * (5 * before - 15 * (soffit + 130 * slope))[cracked])
    same(where(rise), where(concrete))
    same(shown(rise, "Δσp_max"), 0.08 * 1860 if name == "rare" else 90)
    for check in (concrete, bars, rise):
        printed_right(check)


def test_an_empty_duct_holds_no_crack_at_transfer(results):
    soffit, slope = solved(900 * p1(results, 10)[0], statics(results, DEAD)[1], 0)
    bars = results.check("crack.transfer.bars")
    row = case(bars, "P1", "mild")
    cracked = where(bars)[row]
    # The solver leaves the cracked concrete a trace of stiffness.
    same(shown(bars, "σs")[row, cracked], -15 * (soffit + 850 * slope)[cracked], tiny=1e-4)
    assert "crack.transfer.tendons" not in ids(results)


def test_which_checks_each_class_and_combination_has(results):
    assert {id for id in ids(results) if "quasi" in id} == {"crack.quasi_permanent.concrete"}
    assert not any(id.startswith("crack.rare") for id in ids(run(beam={"verification_class": 2})))
    assert "crack.transfer_in_turn.concrete" in ids(run(tendons=[DUCT, tendon((-350, 600), (11500, 600))]))


@pytest.mark.parametrize(("k1", "k2"), [(150, 110), (170, 95)])
def test_the_limit_on_bars_follows_their_bond(k1, k2):
    results = run(parameters=parameters(rare_bar_stress=k1, rare_bar_factor=k2))
    for name, tensile in (("rare", FT28), ("transfer", ftj(10))):
        check = results.check(f"crack.{name}.bars")
        for layer, eta in zip(BARS, (1.6, 1.6, 1.3, 1, 1), strict=True):
            rows = [row for row, title in enumerate(check.cases) if layer.name in title]
            limit = min(2 * layer.fyk / 3, k1 * eta, k2 * (eta * tensile) ** 0.5)
            same(shown(check, "σs_max")[rows], limit)
            same(where(check)[rows], where(results.check(f"crack.{name}.concrete")))


def test_the_frequent_limit_holds_in_the_cover_section_only(results):
    check = results.check("crack.frequent.bars")
    same(shown(check, "σs_max"), 70)
    assert where(check).reshape(len(BARS), -1).any(axis=1).tolist() == [False, True, True, False, False]


def test_bars_are_checked_only_where_they_run():
    results = run(bars=[BARS[0], Bars(name="short", area=200, z=100, start=3000, end=5000)])
    check = results.check("crack.rare.bars")
    same(where(check)[case(check, "P2", "greatest", "short")], (results.x > 3000) & (results.x < 5000))


@pytest.mark.parametrize(("share", "limit"), [(0.1, 150), (0.07, 0.07 * 1860)])
def test_the_rise_in_strands_is_also_limited_like_plain_bars(share, limit):
    steel = [
        strands([StrandRow(strands=5)], bed=Bed(length=40e3)),
        tendon((-350, 200), (11500, 200), area=200),
    ]
    check = run(tendons=steel, parameters=parameters(rare_tendon_rise=share)).check("crack.rare.tendons")
    same(shown(check, "Δσp_max")[[0, -1]], [[limit], [share * 1860]])


def more_bars(results, face):
    """The requirements within a quarter of the depth of a face."""
    return [need.area for need in needs(results, Lengthwise, role=face) if np.all(need.depth == 225)]


@pytest.mark.parametrize("bars", [BARS, [Bars(area=60, z=50), Bars(area=4000, z=240)]])
def test_overstressed_steel_asks_for_more_bars_at_the_face_that_is_stretched(bars):
    results = run(bars=bars)
    steel = [check.utilisation for check in results.checks if check.id.endswith((".bars", ".tendons"))]
    used = np.nan_to_num(np.fmax.reduce(steel))
    situations = results.situations.values()
    bottom, top = (np.min([each.stress(z).min(axis=0) for each in situations], axis=0) for z in (0, 900))
    provided = max(sum(layer.area * min(layer.fyk / 450, 1) for layer in bars if layer.z < 225), 100)
    same(more_bars(results, "bottom"), (used > 1) * (bottom < top) * np.minimum(1.05 * used**2, 3) * provided)


def test_a_crack_that_nothing_holds_asks_for_bars_unless_there_is_a_topping():
    unheld = run(tendons=[], bars=[Bars(area=100, z=850)])
    lost = unheld.check("crack.rare.bars").missing
    same(more_bars(unheld, "bottom")[0][lost], 3 * 100)
    heavy = [Load(uniform=30, age=0), Load(uniform=60)]
    topped = run(
        tendons=[tendon((-350, 290), (11500, 290), area=1500)],
        loads=heavy,
        topping=Topping(width=600, thickness=100),
    )
    assert topped.check("crack.rare.bars").status == "not checked"
    assert not more_bars(topped, "bottom")
