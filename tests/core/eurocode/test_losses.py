"""Losses on the bed, the transmission length, and (5.46)."""

import numpy as np
import pytest

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Bed, Load, Polyline, StrandRow, Topping
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    ECM,
    EP,
    YOUNG_FCK,
    YOUNG_FCTM,
    H,
    L,
    Stack,
    agree,
    creep,
    fctd,
    run,
    same,
    shrinkage,
    strands,
)

WAITING = "Shrinkage, relaxation and heat on the bed"


def relaxed(stress, hours):
    mu = stress / 1860
    return 0.66e-5 * 2.5 * np.exp(9.1 * mu) * (hours / 1000) ** (0.75 * (1 - mu)) * stress


def delayed(results, area, z, later=0, hours=0):
    """The terms of (5.46), and the stress that they start from."""
    initial, x = results.prestress.initial[0], results.x
    unit, moment = Stack().stress(area, z, 0, z), later * x * (L - x) / 2
    lasting = Stack().stress(area * initial, z, moment, z)
    phi = creep(14) * np.exp(1.5 * np.maximum(np.maximum(lasting, unit * initial) / YOUNG_FCK - 0.45, 0))
    gained = EP / ECM * (unit * initial - lasting)
    highest = initial + np.maximum(gained, 0)
    terms = {
        "Shrinkage": EP * (shrinkage(1e14) - shrinkage(14)),
        "Creep": EP / ECM * phi * np.maximum(lasting, 0),
        "Relaxation": 0.8 * (relaxed(highest, 5e5) - relaxed(highest, hours)),
    }
    return {
        name: term / (1 + EP / ECM * unit * (1 + 0.8 * phi)) for name, term in terms.items()
    }, initial + gained


@pytest.mark.parametrize(("area", "later"), [(900, 45), (900, -12), (3000, 20)])
def test_delayed_losses_under_later_loads(area, later):
    results = run(
        "durability.", tendons=[lossless(straight(L, 180), 1200 * area)], loads=[Load(uniform=later)]
    )
    terms, start = delayed(results, area, 180, later)
    for name, term in terms.items():
        agree(results.prestress.losses[name], term)
    agree(results.prestress.final, start - sum(terms.values()))


@pytest.mark.parametrize(
    ("bed", "length", "hours"),
    [
        (Bed(), L, 14 * 24),
        (Bed(length=50e3, duration=3, heating=35), 50e3, 72 + 24 * (1.14**35 - 1)),
        (Bed(length=50e3, duration=0.75, heating=35), 50e3, 18 * 1.14**35),
        (Bed(length=50e3, heating=85), 50e3, 5e5),
    ],
)
def test_losses_of_strands(bed, length, hours):
    results = run("durability.", tendons=[strands(bed=bed, anchor_set=5)])
    losses, seated = results.prestress.losses, 0.99 * 1300 - 5 * EP / length
    agree(losses["Friction"], 13)
    agree(losses["Anchor set"], 5 * EP / length)
    agree(losses[WAITING], EP * shrinkage(14) + relaxed(seated, hours) + 0.5e-5 * EP * bed.heating)
    drawn = 0.99 * 1300 * length / EP
    assert tuple(results.prestress.live_ends[0][0])[1:] == same((1300 * 500, drawn, drawn - 5, length))
    anchored = np.minimum(results.x, L - results.x) > 2000
    for name, term in delayed(results, 500, 120, hours=hours)[0].items():
        agree(losses[name], term, anchored)


def test_harped_strands_rub_on_their_hold_downs():
    tendon = strands(rows=[StrandRow(strands=4, harp=300)], bed=Bed(hold_down=3000))
    kept = 0.99 * np.exp(-0.25 * 2 * np.arctan(0.1))
    agree(run("durability.", tendons=[tendon]).prestress.losses["Friction"], 1300 * (1 - kept))


def test_a_bed_must_hold_the_strands_and_leave_them_taut():
    run("durability.", tendons=[strands(bed=Bed(length=L - 0.95))])
    with pytest.raises(InputError, match="shorter than the strands"):
        run("durability.", tendons=[strands(bed=Bed(length=L - 1.05))])
    drawn = 0.99 * 600 * L / EP
    run("durability.", tendons=[strands(jacking_stress=600, anchor_set=0.995 * drawn)])
    with pytest.raises(InputError, match="slack"):
        run("durability.", tendons=[strands(jacking_stress=600, anchor_set=1.005 * drawn)])


@pytest.mark.parametrize(("ends", "eta"), [((120, 120), 1), ((120, 700), 0.7), ((700, 120), 0.7)])
def test_the_transmission_length_takes_the_worse_end(ends, eta):
    path = Polyline(points=[(0, 0, ends[0]), (L, 0, ends[1])])
    results = run("durability.", tendons=[strands(path=path)])
    per_stress = 0.19 * 12.9 / (3.2 * eta * fctd(YOUNG_FCTM))
    released = 1300 - sum(
        results.prestress.losses[name][0, 0] for name in ("Friction", "Anchor set", WAITING)
    )
    stress = results.prestress.initial[0, results.x >= per_stress * released][0]
    agree(results.prestress.transfer_length, per_stress * stress)


def test_a_topping_is_held_back_by_the_shrinkage_that_the_beam_has_already_had():
    results = run(
        "stress.", (7000, 5000), topping=Topping(width=800, thickness=150, fck=30, age=50, shrinkage=5e-4)
    )
    strain = 5e-4 - (shrinkage(1e14) - shrinkage(50))
    rare = results.situations["rare"]
    assert np.max(rare.topping_tension) == same(strain * 22000 * 3.8**0.3 / (1 + creep(14)))
    # γSH is 1.
    moments = rare.loads.total.moment[2] - rare.loads.total.moment[0]
    locked = results.member.late_structure.section.centroid - (H + 75)
    secondary = moments + rare.topping_tension[2] * 800 * 150 * locked
    inner = np.abs(results.x - 7000) < 1
    agree(results.ultimate_moment.moment[1], 1.35 * results.moments["permanent"] + secondary, inner)
