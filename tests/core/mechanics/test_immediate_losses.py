"""Elastic shortening, later loads and creep, and the forces that each stage takes from them."""

from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.model import Bed, Concrete, Load, StrandRow, Tendon
from tests.core.beams import lossless, plain, straight
from tests.core.mechanics.worked import characteristic, modulus, run, same, sided, spent

AREA, INERTIA, STEEL = 400 * 1100, 400 * 1100**3 / 12, 190000
SIZES, LEVELS = np.c_[[700, 500, 600, 450, 350]], np.c_[[200, 330, 260, 420, 900]]
JACKING = np.c_[[1400, 1350, 1300, 1380, 1250]]
FIRST = np.c_[[True, True, True, False, False]]


def beside(stress, moment, sizes=SIZES, levels=LEVELS):
    """The concrete's stress at each tendon."""
    force, arm = sizes * stress, levels - 550
    return force.sum(axis=0) / AREA + ((force * arm).sum(axis=0) + moment) * arm / INERTIA


@pytest.fixture(scope="module")
def staged():
    """Three tendons at 10 days, of which one stops short, and two at 21."""
    paths = [straight(20000, 200), straight(20000, 330), straight(15000, 260, start=3000)]
    paths += [straight(20000, 420), straight(20000, 900)]
    tendons = [
        Tendon(path=path, area=size, jacking_stress=stress, duct=0, stressing_age=age, anchor_set=0)
        for path, size, stress, age in zip(
            paths, SIZES[:, 0].tolist(), JACKING[:, 0].tolist(), (10, 10, 10, 21, 21), strict=True
        )
    ]
    loads = [Load(uniform=3, age=16), Load(uniform=5)]
    concrete = Concrete(fck=40, shrinkage=2e-4, service_age=70)
    results = run(plain(tendons=tendons, loads=loads, concrete=concrete))
    x, side = results.x, sided(results)
    unit, there = x * (20000 - x) / 2, np.ones((5, len(x)), bool)
    there[2] = (side > 3000) & (side < 15000)
    seated = JACKING * np.exp(-2e-6 * (x - np.c_[[0, 0, 3000, 0, 0]])) * there

    number = there[:3].sum(axis=0)
    rise = beside(seated * FIRST, 11 * unit)
    first = (seated - FIRST * (number - 1) / (2 * number) * STEEL / modulus(10) * rise) * there
    before = beside(first * FIRST, 11 * unit)
    rise = beside(first, 14 * unit) - before
    second = (first - np.where(FIRST, 1, 1 / 4) * STEEL / modulus(21) * rise) * there
    return results, there, unit, seated, first, second


def test_a_group_shortens_its_own_tendons_by_how_many_run_there_and_the_earlier_ones_in_full(staged):
    results, there, _, seated, first, second = staged
    prestress = results.prestress
    same(prestress.friction * there, seated)
    same(prestress.after(15) * there, first)
    same(prestress.after(3) * there, first)
    same(prestress.after(21) * there, second)
    same(prestress.initial * there, second)
    same(prestress.losses["Elastic shortening"] * there, seated - second)


def test_later_loads_stretch_the_low_tendons_and_slacken_the_high_one(staged):
    results, there, unit, *_ = staged
    expected = STEEL / modulus(28) * 5 * unit * (LEVELS - 550) / INERTIA
    same(results.prestress.losses["Later permanent loads"] * there, expected * there)


def test_creep_follows_the_highest_stress_since_a_tendon_was_stressed(staged):
    results, there, unit, _, first, second = staged
    prestress = results.prestress
    stages = [beside(first * FIRST, 11 * unit) * FIRST, beside(second, 14 * unit), beside(second, 19 * unit)]
    lasting = beside(prestress.final * there, 19 * unit)
    rate = STEEL / np.where(FIRST, modulus(10), modulus(21))
    # Creep is iterated to a thousandth of a MPa.
    same(prestress.losses["Creep"] * there, rate * (np.max(stages, axis=0) + lasting) * there, tiny=1e-3)
    same(JACKING - sum(prestress.losses.values()), prestress.final)


@pytest.mark.parametrize(
    ("situation", "upper_age", "lower_age"),
    [("transfer", 10, 10), ("loading_1", 16, 16), ("transfer_2", 21, 21), ("rare", 70, None)],
)
def test_each_situation_takes_the_delayed_losses_that_are_over(staged, situation, upper_age, lower_age):
    results, there, _, _, first, second = staged
    ages, final = np.where(FIRST, 10, 21), results.prestress.final

    def force(age, sign):
        if age is None:
            return SIZES * characteristic(final, JACKING, sign) * there
        mean = (first if age < 21 else second) - spent(np.maximum(age - ages, 0)) * (second - final)
        return SIZES * characteristic(mean, JACKING, sign) * there * (ages <= age)

    same(results.situations[situation].prestress.forces[[0, -1]], [force(upper_age, 1), force(lower_age, -1)])


def test_service_begins_no_earlier_than_the_last_stage():
    model = plain(tendons=[lossless(straight(20000, 300), stressing_age=age, force=6e5) for age in (10, 130)])
    results = run(model)
    initial, final = results.prestress.initial, results.prestress.final
    mean = initial - np.c_[[spent(120), 0]] * (initial - final)
    same(results.situations["rare"].prestress.forces[0], 500 * characteristic(mean, 1200, 1))


def test_tendons_gain_nothing_from_their_own_group_where_the_concrete_is_stretched():
    model = plain(tendons=[lossless(straight(20000, 300), 3e5)] * 2, loads=[Load(uniform=9, age=0)])
    results = run(model)
    rise = beside(1200, 4.5 * results.x * (20000 - results.x), np.c_[[250, 250]], np.c_[[300, 300]])
    assert rise.min() < 0 < rise.max()
    same(results.prestress.initial, 1200 - STEEL / modulus(14) / 4 * np.maximum(rise, 0))


@pytest.mark.parametrize("kind", ["unbonded", "external"])
def test_a_tendon_that_slides_feels_the_mean_stress_along_its_length(kind):
    tendon = lossless(straight(16000, 300, start=2000), kind=kind)
    results = run(plain(tendons=[tendon], loads=[Load(point=9e4, at=6000)]))
    # The moment is 126, 378 and 108 kN·m at 2, 6 and 16 m.
    mean = ((126e6 + 378e6) / 2 * 4 + (378e6 + 108e6) / 2 * 10) / 14
    same(results.prestress.losses["Later permanent loads"], STEEL / modulus(28) * mean * -250 / INERTIA)


def test_an_off_centre_tendon_is_shortened_by_the_sideways_bending_too():
    results = run(plain(tendons=[lossless(straight(20000, 300, y), 6e5) for y in (120, -30)]))
    sideways = 6e5 * 90 * np.c_[[120, -30]] / (1100 * 400**3 / 12)
    rise = 1.2e6 * (1 / AREA + 250**2 / INERTIA) + sideways
    same(results.prestress.initial, 1200 - STEEL / modulus(14) / 4 * rise)


def strands(**changes):
    fields = {
        "kind": "pre-tensioned",
        "jacking_stress": 1400,
        "rows": [StrandRow(strands=6)],
        "relaxation": 0,
    }
    return Tendon(path=straight(20000, 250), **fields | changes)


def test_strands_are_released_before_the_ducts_of_that_day_are_stressed():
    tendons = [lossless(straight(20000, 400), 7e5), strands(bed=Bed(length=60000, heating=20))]
    results = run(plain(tendons=tendons))
    middle = np.abs(results.x - 10000) < 7000
    on_bed = STEEL * (2e-4 * spent(14) + 0.9 * 1e-5 * 20)
    seated, ratio = 1400 * 0.99 - 6 * STEEL / 60000 - on_bed, STEEL / modulus(14)
    released = seated / (1 + ratio * 900 * (1 / AREA + 300**2 / INERTIA))
    expected = [1200, released - ratio * 7e5 * (1 / AREA + 150 * 300 / INERTIA)]
    same(results.prestress.losses["Shrinkage, relaxation and heat on the bed"].T, [0, on_bed])
    same(results.prestress.anchor_set.T, [1200, seated + on_bed])
    same(results.prestress.initial[:, middle].T, expected, tiny=1e-3)


def test_later_strands_shorten_an_earlier_tendon_in_full():
    tendons = [lossless(straight(20000, 400), 7e5, stressing_age=8), strands(bed=Bed(length=60000))]
    results = run(plain(tendons=tendons))
    sizes, arms = np.array([7e5 / 1200, 900]), np.array([-150, -300])
    shortening = STEEL / modulus(14) * sizes * (1 / AREA + np.outer(arms, arms) / INERTIA)
    seated = np.array([1200, 1400 * 0.99 - STEEL * (6 / 60000 + 2e-4 * spent(14))])
    expected = np.linalg.solve(np.eye(2) + shortening, seated + shortening @ [1200, 0])
    same(results.prestress.initial[:, np.abs(results.x - 10000) < 7000].T, expected, tiny=1e-3)


def test_the_upper_force_of_strands_has_the_longest_bed_and_the_shortest_transfer():
    model = plain(tendons=[strands()], parameters=Parameters(longest_bed=90000))
    unknown = run(model)
    x, forces = unknown.x, unknown.situations["transfer"].prestress.forces
    for found, bed, sign, stretch in ((forces[0], 90000, 1, 0.8), (forces[1], 20000, -1, 1.2)):
        known = run(replace(model, tendons=[strands(bed=Bed(length=bed))])).prestress
        built = np.minimum(np.minimum(x, 20000 - x) / (stretch * known.transfer_length), 1)
        same(found, 900 * characteristic(known.initial, 1400, sign) * built * (2 - built))
