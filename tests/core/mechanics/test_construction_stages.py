"""Which stages a beam goes through, and what its weight does when it is lifted."""

from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Bars, Concrete, Handling, Load, Topping
from tests.core.beams import lossless, plain, straight
from tests.core.mechanics.worked import hanging_moment, run, same, sided

SLAB = Topping(width=900, thickness=150, age=50)


def beam(ages=(10,), loads=(), **changes):
    tendons = [lossless(straight(20000, 300 + 90 * n), 4e5, stressing_age=age) for n, age in enumerate(ages)]
    return plain(tendons=tendons, loads=[Load(uniform=1, age=age) for age in loads], **changes)


def stages(model):
    found = run(model).situations.values()
    return [(each.id, round(each.age, 6)) for each in found if not each.in_service]


def test_each_later_stressing_is_checked_before_and_after():
    assert stages(beam((35, 10, 20, 20))) == [
        ("transfer", 10),
        ("before_transfer_2", 20),
        ("transfer_2", 20),
        ("before_transfer_3", 35),
        ("transfer_3", 35),
    ]


def test_a_load_of_the_day_of_a_later_stressing_is_there_before_the_tendon():
    results = run(beam((10, 20), loads=[20]))
    before, x = results.situations["before_transfer_2"], results.x
    same(before.loads.total.moment, x * (20000 - x) / 2, tiny=1e-3)
    assert before.prestress.forces[:, 0].all()
    assert not before.prestress.forces[:, 1].any()


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        (beam(loads=[5, 10, 27.5, 12, 12, 28, None]), [12, 27.5]),
        (beam((10, 45), loads=[44.5, 45, 46]), [44.5]),
        (beam(loads=[40, 50, 77.5, 78], topping=SLAB), [40, 77.5]),
        (beam(loads=[15], handling=[Handling(points=(1000, 19000), age=15)]), [15]),
    ],
)
def test_a_load_is_a_stage_until_the_beam_is_finished_and_hardened(model, expected):
    found = [stage for stage in stages(model) if stage[0].startswith("loading")]
    assert found == [(f"loading_{n}", age) for n, age in enumerate(expected, 1)]


def test_handling_takes_its_own_age_or_that_of_the_first_stressing():
    lifts = [Handling(points=(900, 19000), age=49.5), Handling(points=(900, 19000))]
    expected = [("transfer", 10), ("handling_2", 10), ("handling_1", 49.5), ("topping", 50)]
    assert stages(beam(handling=lifts, topping=SLAB)) == expected


@pytest.mark.parametrize("age", [9.5, 50, 60])
def test_handling_before_stressing_or_under_a_topping_is_refused(age):
    with pytest.raises(InputError, match="between the first stressing and any topping"):
        run(beam(handling=[Handling(points=(900, 19000), age=age)], topping=SLAB))


@pytest.fixture(scope="module")
def lifted():
    """Continuous in service, so that its real supports and its secondary moments must be left out."""
    model = replace(
        beam(),
        beam=plain((8000, 12000)).beam,
        concrete=Concrete(fck=40, shrinkage=2e-4),
        loads=[Load(uniform=5, age=0)],
        bars=[Bars(area=900, z=50), Bars(area=700, z=1050)],
        handling=[Handling(points=(2300, 16100), dynamic=0.3)],
        parameters=Parameters(gamma_permanent=1.4),
    )
    results = run(model, "bending.")
    return results, 11 * hanging_moment(results.x, 0, 20000, 2300, 16100)


def test_a_lifted_beam_carries_only_its_own_weight_heavier_then_lighter(lifted):
    results, moment = lifted
    loads, side = results.situations["handling_1"].loads, sided(results)
    shares = np.array([1.3, 0.7, 1.3, 0.7])[:, None]
    same(loads.early.moment, shares * moment, tiny=1e-3)
    right = 11 * 20000 * 7700 / 13800
    shear = (11 * 20000 - right) * (side > 2300) + right * (side > 16100) - 11 * results.x
    same(loads.early.shear, shares * shear)
    assert not loads.late.data.any()
    assert not loads.early.reaction.any()


def test_the_design_moment_in_lifting_takes_gamma_g_on_the_heavier_weight(lifted):
    results, moment = lifted
    heavy, light = 1.4 * 1.3 * moment, 0.7 * moment
    same(results.check("bending.handling_1.sagging").demand.result, np.maximum(heavy, light), tiny=1e-3)
    same(results.check("bending.handling_1.hogging").demand.result, -np.minimum(heavy, light), tiny=1e-3)
