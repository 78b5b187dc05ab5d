"""What time takes from the tendons, along the whole of a 320 x 900 beam."""

import math

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.time_laws import Ageing, final_relaxation, relaxation
from prestress_wb.core.model import Bars, Bed, Load, StrandRow, Topping
from tests.core.bpel.worked import (
    built_up,
    concrete,
    eij,
    fcj,
    ids,
    model,
    p1,
    p2,
    parameters,
    pm,
    same,
    shown,
    statics,
    strands,
    tendon,
    where,
)

AREA, INERTIA, RM, EP = 320 * 900, 320 * 900**3 / 12, 320 * 900 / 24400, 190e3
FIRST, LATER = Load(uniform=7, age=0), Load(point=90e3, at=3700)
BED = Bed(length=40e3)


def run(**changes):
    return analyse(model(**changes), only=("stress.",))


def spent(age):
    return 1 if age == math.inf else age / (age + 9 * RM)


def relaxed(stress, hours):
    mu = stress / 1860
    return 0.015 * (hours / 1000) ** (0.75 * (1 - mu)) * np.exp((10 * mu - 7.5) / 1.1) * stress


def from_end(results):
    return np.minimum(results.x + 350, 11500 - results.x)


@pytest.mark.parametrize(
    ("rho", "stress", "k1", "k2"),
    [
        (2.5, 1300, 0.006, 1.1),
        (2.6, 1300, 0.008, 1.25),
        (7.9, 1300, 0.008, 1.25),
        (8, 1300, 0.008, 1.5),
        (8, 1450, 0.008, 1.25),
    ],
)
def test_relaxation_with_time(rho, stress, k1, k2):
    mu = stress / 1800
    expected = k1 * rho * 7 ** (0.75 * (1 - mu)) * math.exp((10 * mu - 7.5) / k2) * stress
    same(relaxation(stress, 1800, rho, 7000), expected)


def test_the_threshold_of_relaxation_changes_above_2_5_per_cent():
    found = final_relaxation(np.array([1260, 1260, 600]), 1800, np.array([2.5, 2.51, 5]), 0.35)
    same(found, [0.06 * 2.5 * 0.27 * 1260, 0.06 * 2.51 * 0.35 * 1260, 0])


def test_shrinkage_and_creep_in_dry_air():
    ageing = Ageing(mean_radius=13, humidity=55, steel_ratio=0.007)
    same(ageing.shrinkage, 45 * (6 + 80 / 49) * 1e-6 / 1.14)
    same(ageing.creep_coefficient(17), (0.4 + (65 / 30 + 2 / 3 * 45 / 33) * 100 / 117) / 1.14)
    same(ageing.creep_progress(49), 7 / (7 + 5 * math.sqrt(13)))
    assert Ageing(13, 55, 0.007, 0.0).shrinkage == 0


def test_only_bonded_steel_holds_back_shrinkage():
    tendons = [tendon((-350, 300), (11500, 300)), tendon((-350, 500), (11500, 500), kind="unbonded")]
    results = run(
        tendons=tendons, bars=[Bars(area=700, z=50)], concrete=concrete(shrinkage=None, humidity=60)
    )
    strain = 40 * (6 + 80 / (10 + 3 * RM)) * 1e-6 / (1 + 20 * 1600 / AREA)
    same(results.prestress.losses["Shrinkage"], EP * strain * (1 - spent(10)))
    same(next(value.result for value in results.materials if value.symbol == "rm"), 10 * RM)


@pytest.mark.parametrize("point", [90e3, -60e3, 900e3])
def test_delayed_losses_of_a_post_tensioned_tendon(point):
    later = Load(point=point, at=3700)
    own = parameters(creep=1.3, relaxation_share=0.7, mu0_other=0.33)
    results = run(
        tendons=[tendon((-350, 220), (11500, 220), relaxation=5)], loads=[FIRST, later], parameters=own
    )
    initial, unit = results.prestress.initial[0], 900 * (1 / AREA + 230**2 / INERTIA)
    first, added = (-statics(results, load)[1] * 230 / INERTIA for load in (FIRST, later))
    peak = np.maximum(unit * initial + first + np.maximum(added, 0), 0)
    shrinkage = EP * 2.5e-4 * (1 - spent(10))
    eased = 0.7 * 0.06 * 5 * (initial / 1860 - 0.33) * initial
    rest, rate = initial - EP / eij(28) * added - shrinkage - eased, 1.3 * EP / eij(10)
    creep = np.maximum(rate * (peak + unit * rest + first + added) / (1 + rate * unit), 0)
    same(results.prestress.final[0], rest - creep)
    expected = {
        "σpi": initial,
        "Δσr": shrinkage + 0 * creep,
        "σM": peak,
        "σb": unit * (rest - creep) + first + added,
        "Δσfl": creep,
        "Δσρ": eased,
    }
    for station in (0, 6, 13):
        workings = results.prestress.workings_at(0, station)
        same([f.result for f in workings], [values[station] for values in expected.values()], tiny=1e-3)
        for formula in workings:
            if formula.expression:
                same(eval(formula.expression, dict(formula.values)), formula.result)


@pytest.mark.parametrize(
    ("form", "strength", "diameters", "mean"),
    [
        ("strand", 18, 70, 25),
        ("strand", 26, 70, 32.5),
        ("wire", 26, 70 * 4 / 3, 32.5),
        ("strand", 38, 70, 40),
    ],
)
def test_the_transfer_length(form, strength, diameters, mean):
    results = run(
        tendons=[strands([StrandRow(strands=3)], form=form, modulus=EP, bed=BED)],
        concrete=concrete(stressing_strength=strength),
        parameters=parameters(transfer_diameters=70),
    )
    seated = 0.99 * 1400 - 6 * EP / 40e3
    released = seated - EP * 2.5e-4 * spent(10) - relaxed(seated, 240)
    same(results.prestress.transfer_length, released / 1860 / 0.85 * (diameters * 12.9 + 20 * (40 - mean)))


@pytest.mark.parametrize(("strength", "power"), [(30, 2), (17, 2), (17, 1.5), (12, 2)])
def test_the_loss_at_release_grows_from_0_5_to_0_66_fcj(strength, power):
    results = run(
        tendons=[strands([StrandRow(strands=9, spacing=30)], bed=BED)],
        loads=[FIRST],
        concrete=concrete(stressing_strength=strength),
        parameters=parameters(release_exponent=power),
    )
    prestress = results.prestress
    force = 900 * prestress.initial[0] * built_up(from_end(results), prestress.transfer_length[0])
    beside = force * (1 / AREA + 380**2 / INERTIA) - statics(results, FIRST)[1] * 380 / INERTIA
    growth = 1 + 4 * (np.clip(beside / strength, 0.5, 0.66) - 0.5) ** power
    loss = growth * EP / (11000 * strength ** (1 / 3)) * beside
    same(prestress.losses["Elastic shortening"][0], loss, tiny=2e-3)  # The iteration stops at 0.001 MPa.
    check = results.check("stress.release")
    same(shown(check, "σb"), beside)
    same(shown(check, "σmax"), 0.66 * strength)
    assert where(check).all()


def test_release_is_checked_for_strands_alone_on_their_own_day():
    duct = tendon((-350, 450), (11500, 450), stressing_age=20)
    results = run(tendons=[strands([StrandRow(strands=4)], bed=BED), duct])
    check, prestress = results.check("stress.release"), results.prestress
    force = 400 * prestress.by_stage[10][0] * built_up(from_end(results), prestress.transfer_length[0])
    same(shown(check, "σb")[0], force * (1 / AREA + 380**2 / INERTIA))
    same(shown(check, "σmax")[0], 0.66 * fcj(10))
    same(where(check), [[True], [False]])
    assert "stress.release" not in ids(run(tendons=[duct]))


@pytest.mark.parametrize("method", ["one step", "phases"])
def test_strands_and_ducts_in_one_beam_each_keep_their_own_law(method):
    tendons = [strands([StrandRow(strands=4)], bed=BED), tendon((-350, 450), (11500, 450))]
    prestress = run(tendons=tendons, parameters=parameters(pretension_losses=method)).prestress
    strand, duct = prestress.initial
    same(prestress.losses["Relaxation"][1], 5 / 6 * 0.15 * (duct / 1860 - 0.43) * duct)
    symbols = [[formula.symbol for formula in prestress.workings_at(row, 20)] for row in (0, 1)]
    assert symbols[1] == ["σpi", "Δσr", "σM", "σb", "Δσfl", "Δσρ"]
    assert symbols[0] == symbols[1][: 5 if method == "one step" else 1]
    if method == "one step":
        same(prestress.losses["Relaxation"][0], 5 / 6 * (relaxed(strand, 5e5) - relaxed(strand, 240)))


def root(function, low, high):
    for _ in range(80):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


def by_phases(initial, unit, phases):
    """`phases` holds each one's first day and the concrete's stress from the loads then in place."""
    drying, held = 50 / 30 + 20 / (20 + RM), 1 + 20 * 600 / AREA
    shrinkage = creep = eased = 0
    pure = relaxed(initial, 240)
    for (start, weight), end in zip(phases, [*(day for day, _ in phases[1:]), math.inf], strict=True):
        stress = initial - shrinkage - creep - eased - EP / eij(28) * (weight - phases[0][1])
        elastic = EP * (unit * stress + weight) / eij(28)

        def crept(before, more=0, elastic=elastic, start=start):
            progress = 1 - 5 * RM**0.5 / ((before + more) ** 0.5 + 5 * RM**0.5)
            return elastic * (0.4 + drying * 100 / (100 + start - before)) / held * progress

        days = root(lambda days, creep=creep: crept(days) - creep, 0, start)
        step = crept(days, end - start) - creep if elastic > 0 and crept(start) >= creep else 0
        shrunk = EP * 2.5e-4 * (spent(end) - spent(start))
        hours = root(lambda hours, s=stress, d=pure: relaxed(s + d, hours) - d, 0, 1e9)
        more = relaxed(stress + pure, hours + min(24 * end, 5e5) - 24 * start) - pure
        shrinkage, creep, pure = shrinkage + shrunk, creep + step, pure + more
        eased += more * (1 - 2 * (shrunk + step) / stress)
    return shrinkage, creep, eased


@pytest.mark.parametrize(("age", "last_day", "point"), [(35, 70, 40e3), (120, 120, 40e3), (35, 70, 200e3)])
def test_losses_phase_by_phase(age, last_day, point):
    """A load with no age arrives when service begins, or with the last that has one."""
    loads = [FIRST, Load(uniform=-2, start=0, end=8000, age=age), Load(point=point, at=3700)]
    results = run(
        tendons=[strands([StrandRow(strands=6)], bed=BED)],
        loads=loads,
        parameters=parameters(pretension_losses="phases"),
    )
    prestress = results.prestress
    unit = 600 * (1 / AREA + 380**2 / INERTIA) * built_up(from_end(results), prestress.transfer_length[0])
    weights = np.cumsum([-statics(results, load)[1] * 380 / INERTIA for load in loads], axis=0)
    for station in range(1, len(results.x) - 1, 3):
        phases = list(zip((10, age, last_day), weights[:, station], strict=True))
        expected = by_phases(prestress.initial[0, station], unit[station], phases)
        found = [prestress.losses[name][0, station] for name in ("Shrinkage", "Creep", "Relaxation")]
        same(found, expected, 1e-5, 1e-4)


def test_strands_released_later_shrink_from_their_own_day():
    tendons = [
        strands([StrandRow(strands=3)], z=z, bed=BED, stressing_age=age) for z, age in ((70, 10), (150, 21))
    ]
    losses = run(tendons=tendons, parameters=parameters(pretension_losses="phases")).prestress.losses
    same(losses["Shrinkage"], EP * 2.5e-4 * np.array([[1 - spent(10)], [1 - spent(21)]]))


@pytest.mark.parametrize("mean", [False, True])
def test_upper_and_lower_forces(mean):
    own = parameters(mean_prestress=mean, early_losses=0.6)
    results = run(tendons=[tendon((-350, 220), (11500, 220))], loads=[FIRST], parameters=own)
    high, low = (pm, pm) if mean else (p1, p2)
    same(results.situations["transfer"].force, 900 * np.vstack([high(results, 10), low(results, 10)]))
    early = 0.4 * high(results, 10) + 0.6 * high(results, 70)
    same(results.situations["rare"].force[::2], 900 * np.vstack([early, low(results)]))


def test_the_lower_force_is_never_a_push():
    results = run(
        tendons=[tendon((-350, 220), (11500, 220), wobble=1e-4, jacking_stress=500)],
        concrete=concrete(shrinkage=6e-4),
    )
    assert p2(results).min() < 0
    same(results.situations["rare"].force[-1], 900 * np.maximum(p2(results)[0], 0))


def test_a_topping_is_stretched_by_what_it_shrinks_more_than_the_beam_still_will():
    def tension(extra):
        topping = Topping(width=900, thickness=140, age=40, shrinkage=2.5e-4 * (1 - spent(40)) + extra)
        return np.max(run(topping=topping).situations["rare"].topping_tension)

    assert tension(1e-4) > 0
    same(tension(1e-6), tension(1e-4) / 100)
