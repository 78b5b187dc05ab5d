"""The stresses between the tendons of one day."""

import numpy as np
import pytest

from prestress_wb.core.model import Bed, Concrete, Load, StrandRow, Tendon
from tests.core.beams import lossless, plain, straight
from tests.core.mechanics.worked import characteristic, ids, run, same, strength

AREA, INERTIA = 400 * 1100, 400 * 1100**3 / 12


def tendon(name, z, force, **changes):
    return lossless(straight(20000, z), force, name=name, **changes)


def fibres(forces, levels, moment):
    """At the top then at the soffit."""
    bending = ((forces * (levels - 550)).sum(axis=0) + moment) * 550 / INERTIA
    return forces.sum(axis=0) / AREA + bending, forces.sum(axis=0) / AREA - bending


def steps(check):
    return [str(case).split(",")[0] for case in check.cases[: len(check.cases) // 2]]


def test_each_step_has_its_share_of_the_shortening_and_of_the_weight():
    tendons = [
        tendon("A", 700, 4e5, with_previous=True),
        tendon("B", 300, 5e5),
        tendon("C", 380, 3e5, with_previous=True),
        tendon("D", 150, 11e5),
        tendon("E", 230, 6e5),
    ]
    results = run(plain(tendons=tendons, concrete=Concrete(fck=40, shrinkage=2e-4)), "stress.")
    x, sizes, levels = results.x, np.c_[[4e5, 5e5, 3e5, 11e5, 6e5]] / 1200, np.c_[[700, 300, 380, 150, 230]]
    weight, found, shares = 5.5 * x * (20000 - x), [], []
    for number, count in enumerate((1, 3, 4)):
        mean = 1200 - number / 3 * (1200 - results.prestress.initial)
        forces = (sizes * characteristic(mean, 1200, 1))[:count]
        # The least squares of the curvature. The weight has no moment at the ends, so sums are integrals.
        lift = -(forces * (levels[:count] - 550)).sum(axis=0)
        shares.append(np.clip(lift @ weight / (weight @ weight), 0, 1))
        found.append(fibres(forces, levels[:count], shares[-1] * weight))
    assert shares[0] == 0 < shares[1] < 1 == shares[2]
    for kind, limit in (("compression", 0.6 * strength(14)), ("tension", -1.5 * (0.6 + 0.06 * strength(14)))):
        check = results.check(f"stress.transfer_in_turn.{kind}")
        same(check.demand.result, np.concatenate(np.swapaxes(found, 0, 1)))
        same(check.limit.result, limit)
        assert steps(check) == ["after A", "after C", "after D"]
        assert not check.situation
        assert "in the order listed" in check.reason
    assert "stress.transfer_in_turn.cover" not in ids(results)
    assert results.check("stress.transfer.tension").situation == "transfer"
    assert not results.check("stress.transfer.tension").reason


def test_on_a_later_day_the_beam_carries_all_its_weight_and_its_earlier_tendons():
    tendons = [
        tendon("B", 700, 4e5, stressing_age=30),
        tendon("A", 400, 6e5),
        tendon("C", 300, 5e5, stressing_age=30),
    ]
    results = run(plain(tendons=tendons, loads=[Load(uniform=8, age=0)]), "stress.")
    assert "stress.transfer_in_turn.tension" not in ids(results)
    earlier = results.situations["transfer_2"].prestress.forces[0, 1]
    forces = np.array([4e5 * 1.02 + 0 * earlier, earlier])
    expected = fibres(forces, np.c_[[700, 400]], 4 * results.x * (20000 - results.x))
    same(results.check("stress.transfer_2_in_turn.tension").demand.result, expected)


def test_the_secondary_moment_acts_between_the_tendons_too():
    results = run(plain((8000, 12000), tendons=[tendon("A", 350, 6e5), tendon("B", 300, 5e5)]), "stress.")
    secondary = np.interp(results.x, [0, 8000, 20000], [0, 1.5 * 1.02 * 6e5 * 200, 0])
    expected = fibres(np.array([[1.02 * 6e5]]), 350, secondary)
    same(results.check("stress.transfer_in_turn.tension").demand.result, expected)


def test_all_strands_are_released_first_with_all_their_shortening():
    def row(name, z):
        fields = {"kind": "pre-tensioned", "rows": [StrandRow(strands=3)], "bed": Bed(length=50000)}
        return Tendon(name=name, path=straight(20000, z), **fields)

    tendons = [tendon("A", 500, 5e5, with_previous=True), row("S", 100), tendon("B", 400, 5e5), row("T", 170)]
    results = run(plain(tendons=tendons), "stress.")
    check = results.check("stress.transfer_in_turn.tension")
    assert steps(check) == ["after T", "after A"]
    released = results.situations["transfer"].prestress.forces[0, [1, 3]]
    same(check.demand.result[[0, 2]], fibres(released, np.c_[[100, 170]], 0))


@pytest.mark.parametrize("together", [False, True])
def test_tendons_jacked_together_have_no_state_between_them(together):
    model = plain(tendons=[tendon("A", 350, 6e5), tendon("B", 300, 5e5, with_previous=together)])
    assert ("stress.transfer_in_turn.tension" in ids(run(model, "stress."))) != together
